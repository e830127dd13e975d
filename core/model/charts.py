"""Charts, declared as data. The dashboard draws them."""

from core.errors import DeclarationError, declaring
from core.formulas.conditions import Condition, as_condition
from core.formulas.tree import Constant, Formula, Number, Operand, as_formula
from core.model.declared import Declared, required_text, several
from core.model.inputs import Input, Quantity, Variable
from core.model.steps import unit_for
from core.text import Text, as_text
from core.values.units import Unit

Bounds = tuple[Operand, Operand]


class Plotted(Declared):
    """A formula with a legend: `en` and `fr`, or a shared `label`. An input or a step brings its own label."""

    def __init__(self, y: Operand, *, label: Text | str = "", en: str = "", fr: str = "") -> None:
        self.y = as_formula(y)
        own = y.label if isinstance(y, Quantity) and not (en or fr) else Text()
        self.label = as_text(label) or own or required_text(en, fr, f"{type(self).__name__}(...)")


class Curve(Plotted):
    """A line, drawn where `when` holds. Curves with one label are the pieces of one line."""

    def __init__(
        self,
        y: Operand,
        *,
        between: Bounds | None = None,
        when: Condition | None = None,
        label: Text | str = "",
        en: str = "",
        fr: str = "",
    ) -> None:
        super().__init__(y, label=label, en=en, fr=fr)
        self.when = None if when is None else as_condition(when)
        self.between = tuple(as_formula(end) for end in between or ())


class Point(Plotted):
    """A marked point. It is left out when it does not apply or lies beyond the axis."""

    def __init__(self, x: Operand, y: Operand, *, label: Text | str = "", en: str = "", fr: str = "") -> None:
        super().__init__(y, label=label, en=en, fr=fr)
        self.x = as_formula(x)


class Level(Plotted):
    """A horizontal line."""


class Band(Declared):
    """A named stretch of the horizontal axis, shaded: a layer under a profile, or a part of a spectrum."""

    def __init__(
        self, start: Operand, end: Operand, *, label: Text | str = "", en: str = "", fr: str = ""
    ) -> None:
        self.between = (as_formula(start), as_formula(end))
        self.label = as_text(label) or required_text(en, fr, "Band(...)")


class Bar(Plotted):
    """One bar of `Bars`."""


class Chart(Declared):
    """Curves against a variable, or against an input: the steps are then computed along it.

    `en` and `fr` are the title; `axis` names the vertical axis, whose unit is `unit`. With `when`,
    the chart is shown only where that holds. A bare number on the horizontal axis is in the unit of `over`.
    """

    def __init__(
        self,
        *marks: Curve | Point | Level | Band,
        over: Variable | Input,
        between: Bounds,
        axis: Text | str = "",
        unit: str | None = None,
        log_x: bool = False,
        log_y: bool = False,
        when: Condition | None = None,
        en: str = "",
        fr: str = "",
    ) -> None:
        with declaring(f"chart {en or fr!r}"):
            self.title = required_text(en, fr, "its title")
            self.when = None if when is None else as_condition(when)
            several(marks, (Curve, Point, Level, Band), "it")
            several(over, (Variable, Input), "over")

            def on_axis(x: Formula) -> Formula:
                return Constant.of(over.unit.to_si(x.value), over.unit) if isinstance(x, Number) else x

            curves = (mark for mark in marks if isinstance(mark, Curve))
            self.curves = tuple(each.but(between=tuple(map(on_axis, each.between))) for each in curves)
            self.points = tuple(mark.but(x=on_axis(mark.x)) for mark in marks if isinstance(mark, Point))
            self.levels = tuple(mark for mark in marks if isinstance(mark, Level))
            bands = (mark for mark in marks if isinstance(mark, Band))
            self.bands = tuple(each.but(between=tuple(map(on_axis, each.between))) for each in bands)
            if not self.curves:
                raise DeclarationError("it needs a Curve")
            self.over, self.log_x, self.log_y = over, log_x, log_y
            self.between = tuple(on_axis(as_formula(end)) for end in between)
            self.axis = as_text(axis) or self.curves[0].label
            self.unit = _shared_unit([mark.y for mark in (*self.curves, *self.points, *self.levels)], unit)
            ends = [end for curve in self.curves for end in curve.between]
            ends += [end for band in self.bands for end in band.between]
            for x in (*self.between, *ends, *(point.x for point in self.points)):
                over.equals(x).check()


class Bars(Declared):
    """A bar chart. `en` and `fr` are the title; `axis` names the axis of the values."""

    def __init__(
        self,
        *bars: Bar,
        axis: Text | str,
        unit: str | None = None,
        when: Condition | None = None,
        en: str = "",
        fr: str = "",
    ) -> None:
        with declaring(f"chart {en or fr!r}"):
            self.title = required_text(en, fr, "its title")
            self.when = None if when is None else as_condition(when)
            self.bars: tuple[Bar, ...] = several(bars, Bar, "it")
            if not bars:
                raise DeclarationError("it needs a Bar")
            self.axis = as_text(axis)
            self.unit = _shared_unit([bar.y for bar in bars], unit)


AnyChart = Chart | Bars  # the rest of the code names only this, so a new kind is added here


def _shared_unit(formulas: list[Formula], typed: str | None) -> Unit:
    first = formulas[0]
    for other in formulas[1:]:
        first.equals(other).check()
    if typed is None and isinstance(first, Quantity):
        return first.unit
    return unit_for(first.kind(), typed or "")
