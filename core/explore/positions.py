"""Which inputs a slider can drag, and the round values at which it stops."""

import math
from decimal import Decimal
from itertools import count
from statistics import median_low

from core.explore.suggestions import numeric_inputs, numeric_results, suggestions
from core.formulas.tree import Formula
from core.model.inputs import Choice, Field, Input
from core.solve.cases import Case, same
from core.values.dimensions import TIME
from core.values.printing import RESULT_DIGITS, Printed, as_given, exact, rounded
from core.values.units import Unit

MOST_POSITIONS = 80  # a few pixels each, and quick to compute
_TEMPERATURE_SHARE = 0.4  # of a value in kelvins: the most that a slider goes either way
_HEADROOM = 1.25  # beyond a value that is past the range where things happen
_LOST = 30  # a value this many times smaller than the far end is lost near zero
_TIMES_LESS, _TIMES_MORE = 5, 3
_WIDE_RANGE = 100  # in the input's unit: from zero, a tenth of it is then enough to drag over
_FEWEST_BY_RATIO = 20
_NARROWEST = 1e-5  # range, beside its values: the stops of a narrower one would read alike
# The steps from 1 to 2, from 2 to 5 and from 5 to 10, in hundredths: finest first.
_DECADE_STEPS = ((2, 5, 10), (5, 10, 20), (10, 20, 50), (20, 50, 100), (50, 100, 250), (100, 300, 500))


def standing(case: Case, field: Field) -> float:
    """Where its slider stands: at its value, or while it is empty at that of the step which stands in for it."""
    live = case.exercise.live
    if case.applies(field):
        return case[field]
    if live.input is not field or live.start is None or not case.applies(live.start):
        return math.nan
    value = rounded(case[live.start], field.unit, RESULT_DIGITS).si
    return value if isinstance(field, Input) and field.accepts(value) else math.nan


def draggable(case: Case) -> list[Field]:
    """The inputs that this case uses, less those left empty, those that others set, and long lists."""
    given = (field for field in case.free_inputs if not math.isnan(standing(case, field)))
    return [field for field in given if not (isinstance(field, Choice) and field.is_long)]


def opening_field(case: Case) -> Field | None:
    exercise, fields = case.exercise, draggable(case)
    if exercise.live.input in fields:
        return exercise.live.input
    if numeric_inputs(exercise) and numeric_results(exercise) and suggestions(case).pair[0] in fields:
        return suggestions(case).pair[0]
    felt = [field for field in fields if any(field in step.needs for step in exercise.answers)]
    return next((field for field in felt if isinstance(field, Input)), next(iter(felt or fields), None))


def positions(case: Case, field: Field, value: float) -> tuple[float, ...]:
    """SI values in rising order. They include `value`, and the default if it is within their range."""
    if not isinstance(field, Input):
        return tuple(map(float, range(len(field.keys))))
    live = case.exercise.live
    between = live.between or () if live.input is field else ()
    fixed = [end for end in between if not isinstance(end, Formula)]
    declared = _declared(case, field, between)
    usual = low, high = declared or _around(case, field, value or (field.default if field.default > 0 else 0))
    fits_the_case = bool(declared) and len(fixed) < 2
    by_ratio = bool(declared) and live.log
    if field.unit.absolute:
        if fits_the_case and abs(value - (low + high) / 2) < 1.5 * (high - low):
            low, high = min(low, value), max(high, value)
        elif not low <= value <= high:
            low, high = _around(case, field, value)
    elif value > high:
        high = min(_HEADROOM * value, field.high) if fits_the_case else _around(case, field, value)[1]
    elif value < low or (0 < value < high / _LOST and not by_ratio and not same(value, field.default)):
        low, high = _around(case, field, value)

    stops = _by_ratio(field, value, low, high) if by_ratio and field.unit.from_si(low) > 0 else []
    if len(stops) < _FEWEST_BY_RATIO:
        # Far beyond the range where things happen, a few long strides lead back to it.
        is_far = fits_the_case and high > _TIMES_MORE * usual[1] > 0 and not field.unit.absolute
        strides = _by_ratio(field, value, 1.001 * usual[1], high, _FEWEST_BY_RATIO) if is_far else []
        stops = (
            _evenly(field, value, low, usual[1] if is_far else high, MOST_POSITIONS - len(strides)) + strides
        )
    kept = [value]
    for stop in (field.default, *fixed, *stops):
        inside = low <= stop <= high or same(stop, low) or same(stop, high)
        if inside and field.accepts(stop) and not any(same(stop, each) for each in kept[:4]):
            kept.append(stop)
    return tuple(sorted(kept))


def _declared(case: Case, field: Input, between: tuple[float | Formula, ...]) -> tuple[float, float] | None:
    """None where a formula has no value, or where the input would refuse all of the range."""
    ends = [float(case.scope.value(end)) if isinstance(end, Formula) else end for end in between]
    if not ends or not all(map(math.isfinite, ends)):
        return None
    low, high = max(min(ends), field.low), min(max(ends), field.high)
    return (low, high) if high - low > _NARROWEST * abs(high) else None


def _around(case: Case, field: Input, value: float) -> tuple[float, float]:
    if field.unit.absolute:  # as far as the other temperatures mostly are, since only differences matter
        others = (each for each in numeric_inputs(case.exercise) if each.unit.absolute and each is not field)
        gaps = [gap for each in others if (gap := abs(case[each] - value)) > _NARROWEST * value]
        reach = min(_TEMPERATURE_SHARE * value or 1, median_low(gaps or [math.inf]))
        low, high = value - reach, value + reach
    elif value == 0:
        share = 0.1 if field.unit.from_si(field.high - field.low) >= _WIDE_RANGE else 1
        low, high = share * field.low, share * field.high
    elif field.low > 0:
        low, high = value / _TIMES_LESS, value * _TIMES_MORE
    else:
        low, high = sorted((0, value * _TIMES_MORE))
    return max(low, field.low), min(high, field.high)


def _written(field: Input, value: float, low: float, high: float) -> tuple[Decimal, Decimal, Unit]:
    """The ends, in the unit that stops are round in. For a time, it is that of the value if it suits the range."""
    unit = field.unit
    if unit.dimension == TIME:
        own = as_given(value, unit).unit
        unit = own if 2 <= own.from_si(high) < 2000 else unit.suited_to_range(high)
    return exact(low, unit).number, exact(high, unit).number, unit


def _evenly(field: Input, value: float, low: float, high: float, most: int) -> list[float]:
    """The multiples of the finest step of 1, 2 or 5 that does not give too many."""
    first, last, unit = _written(field, value, low, high)
    least = (last - first) / most
    steps = (Decimal(digit).scaleb(power) for power in count(least.adjusted()) for digit in (1, 2, 5))
    step = next(each for each in steps if each >= least)
    return [Printed(step * n, unit).si for n in range(math.ceil(first / step), math.floor(last / step) + 1)]


def _by_ratio(field: Input, value: float, low: float, high: float, most: int = MOST_POSITIONS) -> list[float]:
    first, last, unit = _written(field, value, low, high)
    for below_2, below_5, below_10 in _DECADE_STEPS:
        decade = (*range(100, 200, below_2), *range(200, 500, below_5), *range(500, 1000, below_10))
        powers = range(first.adjusted(), last.adjusted() + 1)
        every = (Decimal(hundredths).scaleb(power - 2) for power in powers for hundredths in decade)
        numbers = [each for each in every if first <= each <= last]
        if len(numbers) <= most:
            break
    return [Printed(each, unit).si for each in numbers[:: math.ceil(len(numbers) / most) or 1]]
