"""Stretches of an input's range, and round values in them."""

import math
from dataclasses import dataclass

import numpy as np

from core.explore.inherited_warnings import inherited_warnings
from core.explore.varying import is_costly, runs, varied
from core.formulas.scope import Array, any_of
from core.formulas.solvers.numerics import spread
from core.model.inputs import Input
from core.model.steps import Step
from core.solve.cases import Case
from core.values.printing import EXACT_DIGITS, rounded

_KELVINS_AROUND = 50
_KELVINS_APART = 20
_ENDS_TRIED = 101
_MANY_DECADES = 100  # a ratio


@dataclass(frozen=True)
class InputRange:
    """Its ends are SI."""

    field: Input
    low: float
    high: float
    log: bool

    def spread(self, count: int) -> Array:
        """Evenly along the axis, which is in the input's own unit."""
        unit = self.field.unit
        x = unit.to_si(spread(unit.from_si(self.low), unit.from_si(self.high), count, self.log))
        x[0], x[-1] = self.low, self.high
        return x


def range_around(field: Input, value: float) -> InputRange:
    """Wide enough to show the shape of a curve around a value, which may be NaN for none."""
    if field.unit.absolute and math.isfinite(value):
        low, high = value - _KELVINS_AROUND, value + _KELVINS_AROUND
    elif not abs(value) > 0:
        low, high = field.low, field.high
    elif field.low > 0:
        low, high = value / 10, value * 10
    else:
        low, high = sorted((0, 3 * value))
    low, high = (_inside(field, _round(field, end)) for end in (low, high))
    return InputRange(field, low, high, _is_wide(field, 2 * high, low))


def valid_range(case: Case, field: Input, result: Step) -> InputRange:
    """The range around the current value, cut where the case is refused.

    If the result is sound at the current value, it is also cut where that has a warning or no value.
    """
    value = case[field]
    span = range_around(field, value)
    if math.isnan(value):
        return span
    # Round values, so that the ends read well; and the other inputs', which are the usual limits.
    others = (case[each] for each in case.inputs if each.unit.dimension == field.unit.dimension)
    tried = [*(_round(field, each) for each in span.spread(_ENDS_TRIED).tolist()), *others]
    x = np.unique([each for each in tried if span.low <= each <= span.high] + [value])
    cases = varied(case, {field: x})
    tests = [np.broadcast_to(cases.valid, x.shape)]
    if not is_costly([result], field):
        doubted = any_of([np.isnan(cases[result]), *inherited_warnings(cases, result).values()])
        tests.insert(0, np.broadcast_to(~doubted, x.shape))
    stretches = ((float(x[first]), float(x[last])) for flags in tests for first, last in runs(flags))
    around = ((low, high) for low, high in stretches if low <= value <= high and low < high)
    return InputRange(field, *next(around, (span.low, span.high)), span.log)


def range_covering(field: Input, values: list[float]) -> InputRange:
    """Some values of an input, with room on each side."""
    first, last = min(values), max(values)
    if field.unit.absolute or first <= 0:
        spans = [range_around(field, each) for each in (first, last)]
        low, high = spans[0].low, spans[1].high
    else:
        low, high = _inside(field, first / 2), _inside(field, last * 2)
    return InputRange(field, low, high, _is_wide(field, 5 * high, low))


def values_around(field: Input, value: float) -> list[float]:
    """Three values for a family of curves; fewer at an end of the range."""
    if field.unit.absolute and math.isfinite(value):
        values = [value - _KELVINS_APART, value, value + _KELVINS_APART]
    elif abs(value) > 0:
        values = [value / 2, value, value * 2]
    else:
        values = [_round(field, each) for each in range_around(field, value).spread(5)[1:-1]]
        values[0] = value if value == 0 else values[0]
    return sorted({_inside(field, each) for each in values})


def middle(field: Input, low: float, high: float) -> float:
    """A value well inside a stretch, with as few digits as can be."""
    start, centre, end = InputRange(field, low, high, _is_wide(field, high, low)).spread(5)[1:-1].tolist()
    options = (rounded(centre, field.unit, digits).si for digits in range(2, EXACT_DIGITS))
    return next((each for each in options if start <= each <= end), centre)


def _is_wide(field: Input, high: float, low: float) -> bool:
    return not field.unit.absolute and low > 0 and high >= _MANY_DECADES * low


def _round(field: Input, value: float) -> float:
    return value if value in (field.low, field.high) else rounded(value, field.unit, 2).si


def _inside(field: Input, value: float) -> float:
    return float(np.clip(value, field.low, field.high))
