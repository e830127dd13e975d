"""All that the live panel shows at each position of its slider, so that a browser computes nothing."""

import dataclasses
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from statistics import median

import numpy as np

from core.caching import Keyed, cached_property
from core.errors import NAMED_CAUSE
from core.explore.inherited_warnings import why_missing
from core.explore.varying import varied
from core.formulas.tree import Formula
from core.model.drawings import Body, Drawing
from core.model.inputs import Field, Variable
from core.model.proposals import left_out
from core.model.references import parts_of
from core.model.steps import Step
from core.render.charts.live_chart import added_answers, live_chart
from core.render.charts.live_plots import column
from core.render.charts.plots import Plot
from core.render.drawings.draw import drawing_svg, frame_of
from core.solve.cases import Case
from core.solve.prose import plain, spaced, value_text
from core.solve.warnings import has_warning, warnings_on
from core.text import Language
from core.values.dimensions import TIME
from core.values.printing import as_given, exact

_SHORT = 4  # digits


@dataclass(frozen=True)
class Position:
    """A refused one has no case, and its `note` is the reason. In any other, a note is a warning."""

    case: Case | None
    drawing: str
    plot: Plot | None
    note: str


class Slider:
    """One input's positions, the others staying as they are.

    Building it finds only the scales that the positions share. `every_position` does the rest.
    """

    def __init__(
        self, case: Case, field: Field, values: tuple[float, ...], lang: Language, typed: int
    ) -> None:
        self.field, self.values, self.lang, self.typed = field, values, lang, typed
        self.labels = _labels(field, values, values[typed], lang)
        self._cases = varied(case, {field: np.array(values)[:, None]})
        self.accepted: list[bool] = np.broadcast_to(self._cases.valid, self._cases.shape).ravel().tolist()
        self.declared_chart, self.chart = live_chart(self._cases, field, typed, lang)
        self.added_answers = added_answers(self._cases, field)
        figure = case.exercise.figure
        self.drawing = figure if isinstance(figure, Drawing) else None
        self._frame = frame_of(self._extremes(self.drawing), self.drawing, lang) if self.drawing else None

    def _extremes(self, drawing: Drawing) -> list[Case]:
        """The positions at which something in the drawing is least or greatest."""
        places, views = {self.accepted.index(True)}, [self._cases]
        if isinstance(drawing, Body) and isinstance(drawing.over, Variable):  # a profile, at each face
            faces = [1e-12, *(column(self._cases, each.to) for each in drawing.layers if each.to is not None)]
            scopes = (self._cases.scope.varying({drawing.over: face}) for face in faces)
            views = [dataclasses.replace(self._cases, scope=scope) for scope in scopes]
        for cases, part in product(views, parts_of(drawing)):
            if isinstance(part, Formula) and np.isfinite(values := column(cases, part)).any():
                places |= {int(np.nanargmin(values)), int(np.nanargmax(values))}
        return [self._cases.at(place) for place in places]

    def at(self, case: Case, doubted: Iterable[Step]) -> Position:
        """`doubted` are the steps that may carry a warning. One that the slider acts on is said first."""
        lang = self.lang
        steps = sorted(doubted, key=lambda step: self.field not in step.needs)
        warnings = (
            spaced(NAMED_CAUSE.fill(field=step.label, cause=plain(warning))(lang), lang)
            for step in steps
            for warning in warnings_on(case, step, lang)
        )
        drawing = drawing_svg(case, self.drawing, lang, frame=self._frame) if self.drawing else ""
        return Position(case, drawing, self._plot(case), next(warnings, ""))

    def _plot(self, case: Case | None) -> Plot | None:
        if self.chart is None:
            return None
        return self.chart.at(case) if case else self.chart.bare

    @cached_property
    def _warned(self) -> dict[Step, list[bool]]:
        """This computes every step for all positions at once, which spares doing so for each."""
        cases = self._cases
        return {
            step: np.broadcast_to(has_warning(step, cases.scope), cases.shape).ravel().tolist()
            for step in cases.exercise.steps
        }

    def every_position(self) -> Iterator[Position]:
        warned = self._warned
        for place, accepted in enumerate(self.accepted):
            case = self._cases.at(place)
            if accepted:
                yield self.at(case, [step for step, flags in warned.items() if flags[place]])
            else:
                reason = why_missing(case, case.exercise.steps[0], self.lang)
                yield Position(None, "", self._plot(None), spaced(reason, self.lang))


def slider_for(case: Case, field: Field, values: tuple[float, ...], lang: Language, typed: float) -> Slider:
    """The same object along a drag from the value `typed`, and for all visitors with the same values."""
    others = (each for each in case.exercise.inputs if each is not field)
    fixed = tuple(None if math.isnan(case[each]) else (case[each], case[left_out(each)]) for each in others)
    return _slider(Keyed((case.exercise, fixed), case), field, values, lang, values.index(typed))


@lru_cache(maxsize=48)
def _slider(
    setting: Keyed[Case], field: Field, values: tuple[float, ...], lang: Language, typed: int
) -> Slider:
    return Slider(setting.value, field, values, lang, typed)  # the case lends the steps that it has computed


@lru_cache(maxsize=256)
def _labels(field: Field, values: tuple[float, ...], typed: float, lang: Language) -> list[str]:
    """In one unit, that in which they are roundest. A value that is not short in it takes another."""
    if field.keys:
        return [value_text(field, value, lang) for value in values]
    units = (as_given(typed, field.unit).unit, field.unit, *field.unit.multiples)
    unit = min(units, key=lambda unit: median(exact(value, unit).digits for value in values[::-7]))
    most = 3 if unit.dimension == TIME else 6  # figures, or a day would be counted in seconds

    def label(value: float) -> str:
        shown = exact(value, unit)
        if shown.digits <= _SHORT and -4 < shown.number.adjusted() < most:
            return shown.written(lang)
        ways = [as_given(value, field.unit), *(exact(value, each) for each in units)]
        return min(ways, key=lambda way: len(way.written("en"))).written(lang)  # French spells out its days

    return list(map(label, values))
