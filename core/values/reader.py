"""Reads a typed value, number and unit, into SI."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Real

from core.errors import UnreadableError, quoted
from core.text import Language, Text
from core.values.dimensions import TIME, Dimension
from core.values.durations import primes_as_minutes, time_doubt
from core.values.number_reader import LONGEST_VALUE, NOT_A_NUMBER, TypedNumber, read_number
from core.values.slashes import check_fraction, check_not_a_pair
from core.values.spelling import normalised
from core.values.unit_reader import declared_unit, is_a_unit, read_unit
from core.values.units import Unit

BELOW_ABSOLUTE_ZERO = Text(
    "this temperature is below absolute zero (−273.15 °C).",
    "cette température est inférieure au zéro absolu (−273,15 °C).",
)
NO_DIAMETER = Text(
    "Ø marks a diameter; write the value that is asked for, without that sign.",
    "Ø désigne un diamètre ; écrivez la valeur demandée, sans ce signe.",
)
NO_EXCHANGE_RATE = Text(
    "No exchange rate is applied: read {shown} as your own currency, and give every price in it.",
    "Aucun taux de change n’est appliqué : lisez {shown} comme votre monnaie, et exprimez tous les prix dans celle-ci.",
)


@dataclass(frozen=True)
class TypedValue:
    number: TypedNumber
    unit: Unit
    doubt: Text = Text()  # set when the text has another reading: gives both, and how to settle it
    is_calculated: bool = False

    @property
    def si(self) -> float:
        return as_float(self.unit.exact_si(self.number.value))

    @property
    def si_if_thousands(self) -> float:
        """The value if the number's dot was a thousands mark."""
        return as_float(self.unit.exact_si(self.number.value * 1000))


def read_typed(typed: str, like: Unit, lang: Language, *, diameter: bool = False) -> TypedValue:
    """Read a user's value. Unlike an author's, it may be a pair such as 80/60, which is refused."""
    if like.dimension == TIME and (doubt := time_doubt(normalised(typed[:LONGEST_VALUE]))):
        raise UnreadableError(doubt)
    check_not_a_pair(typed, like)
    value = read_value(typed, like, lang)
    check_fraction(typed, value.number, value.unit)
    if value.number.is_diameter and not diameter:
        raise UnreadableError(NO_DIAMETER)
    return value


def currency_remark(typed: str, like: Unit, lang: Language) -> Text:
    """Says how a price in another currency than that of `like` is taken. Empty for any other text."""
    try:
        other = like.currency and read_value(typed, like, lang).unit.currency != like.currency
    except UnreadableError:
        other = False
    return NO_EXCHANGE_RATE.fill(shown=like.currency) if other else Text()


def read_value(typed: str, like: Unit, lang: Language) -> TypedValue:
    """Read a value of the same kind as `like`, which is also the unit of a bare number."""
    number = read_number(typed, lang)
    if like.dimension == TIME and re.search("['\"]", text := normalised(typed)):
        with suppress(UnreadableError):
            number = read_number(primes_as_minutes(text), lang)
    other_kind = number.in_two_parts and read_unit(number.rest).dimension != like.dimension
    if other_kind or (number.rest.startswith("*") and not is_a_unit(number.rest, like)):  # 2*pi
        raise UnreadableError(NOT_A_NUMBER.fill(typed=quoted(typed.strip())))
    value = TypedValue(number, read_unit(number.rest, like) if number.rest else like)
    if like.absolute and value.si < 0:
        raise UnreadableError(BELOW_ABSOLUTE_ZERO)
    return value


def read_declared(typed: str, dimension: Dimension | None = None) -> TypedValue:
    """Read an author's value, whose unit says what it is. °C and °F make it a temperature."""
    number = read_number(typed, "en")
    unit = declared_unit(number.rest, dimension)
    return TypedValue(number, unit.as_absolute(unit.has_shifted_zero))


def as_float(number: Fraction | Real | Decimal) -> float:
    """Infinite where it is too large."""
    try:
        return float(number)
    except OverflowError:
        return -math.inf if number < 0 else math.inf
