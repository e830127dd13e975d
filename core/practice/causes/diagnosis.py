"""The cause of a wrong number, or none. Practice and the Moodle export both take it from here."""

from collections.abc import Callable, Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from fractions import Fraction
from functools import lru_cache

from core.practice.causes.slips import Slip, Suspect
from core.text import Text
from core.values.number_reader import TypedNumber
from core.values.reader import TypedValue, as_float
from core.values.units import Unit

ROUNDED_TOO_FAR = Text(
    "This is right so far, but rounded too much: give more digits.",
    "Ces chiffres sont justes, mais l’arrondi est trop grossier : donnez plus de chiffres.",
)
MOST_DIGITS = 5  # further ones depend on the calculator


def cause_of(
    answer: TypedValue, right: float, slips: Sequence[Slip], others: Sequence[Suspect] = ()
) -> Slip | None:
    """For an answer outside the tolerance: the first slip that gives every digit typed, with its rivals.

    `others` are further rivals.
    """
    number = as_float(answer.number.value)
    if not number:
        return None
    gives = digits_test(answer)
    # "20" is not taken for 17.68 rounded; "1800" is for 1763.
    if gives(right, 1 if abs(number) < 10 else 2):
        return Slip(right, ROUNDED_TOO_FAR, "rounding")
    slip = next((each for each in slips if gives(each.value, each.digits)), None)
    if slip is None:
        return None
    if (typed := _digits_typed(answer.number)) >= MOST_DIGITS:
        return slip.blurred(slip.value, slip.value, others)
    reach = half_unit(number, max(typed, 2))  # no slip is recognised from one digit
    return slip.blurred(answer.unit.to_si(number - reach), answer.unit.to_si(number + reach), others)


def digits_test(answer: TypedValue) -> Callable[[float, int], bool]:
    """Whether a value in SI gives every digit typed. If there are fewer than `least`, it must be that number."""
    number, typed = as_float(answer.number.value), _digits_typed(answer.number)

    def gives(value: float, least: int) -> bool:
        shown = answer.unit.from_si(value)
        if least <= typed < MOST_DIGITS:
            # The smaller sets the last place, or 0.6 would pass for 1.006 rounded to one digit.
            return abs(shown - number) <= half_unit(min(shown, number, key=abs), typed)
        return abs(shown - number) <= half_unit(shown, MOST_DIGITS)  # one interval, as Moodle needs

    return gives


def _digits_typed(number: TypedNumber) -> int:
    """The zeros that end a whole number do not count: 2140 may be 2136 rounded."""
    digits = str(round(min(abs(number.value) / number.last_place, Fraction(10) ** MOST_DIGITS - 1)))
    return len(digits.rstrip("0") if number.last_place == 1 else digits)


@lru_cache(maxsize=1024)
def half_unit(number: float, digits: int) -> float:
    """Half of what the last of so many significant digits is worth; a hair more, so that halfway passes."""
    return float(Decimal("5.00001").scaleb(Decimal(repr(number)).adjusted() - digits))


def short_answers(right: float, slips: Sequence[Slip], unit: Unit) -> Iterator[tuple[float, Slip]]:
    """Every number of fewer than `MOST_DIGITS` digits that has a cause, in `unit`, with that cause."""
    roundings = [(right, 1), *((each.value, each.digits) for each in slips)]
    numbers = (
        Context(digits, way).create_decimal_from_float(unit.from_si(value)).normalize()
        for value, fewest in roundings
        for digits in range(fewest, MOST_DIGITS)
        for way in (ROUND_FLOOR, ROUND_CEILING)
    )
    for number in dict.fromkeys(numbers):
        last_place = Fraction(10) ** int(number.as_tuple().exponent)
        if cause := cause_of(TypedValue(TypedNumber(Fraction(number), last_place, ""), unit), right, slips):
            yield float(number), cause
