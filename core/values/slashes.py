"""Tells a fraction, such as 3/4 in, from a pair of values, such as 80/60 °C or 20/27 mm."""

import re
from fractions import Fraction

from core.errors import UnreadableError, quoted
from core.text import Text
from core.values.dimensions import LENGTH, TEMPERATURE
from core.values.number_reader import LONGEST_VALUE, TypedNumber
from core.values.spelling import normalised
from core.values.units import Unit

A_PAIR = Text(
    "{typed} could be {two}, so it is not read as a fraction; write one number, with decimals if need be.",
    "{typed} peut désigner {two} et n’est donc pas lu comme une fraction ; "
    "écrivez un seul nombre, avec des décimales au besoin.",
)
_TWO = {
    TEMPERATURE: Text("two temperatures", "deux températures"),
    LENGTH: Text("two diameters or two lengths", "deux diamètres ou deux longueurs"),
}
_TWO_VALUES = Text("two values", "deux valeurs")
INCHES_OR_MILLIMETRES = Text(
    "{typed} could be in inches or in millimetres; add the unit, in or mm.",
    "{typed} peut être en pouces ou en millimètres ; ajoutez l’unité, po ou mm.",
)

# Two numbers that a fraction's own form does not cover: with decimals, signs or units, or three of them.
_NUMBER = r"[-+]?[0-9]+(?:[.,][0-9]+)?"
_PAIR = re.compile(rf"(?:Ø ?)?{_NUMBER} ?(?:[^\W\d]|[°*\"]){{0,4}} ?/ ?{_NUMBER}")
_FRACTION = re.compile(
    r"(?:Ø ?)?[-+]?(?:[0-9]+ ?/ ?[0-9]+(?![0-9]|[.,][0-9]| ?/ ?[-+]?[0-9])|[0-9]+[.,][0-9]/[248] ?[\"'ip])"
)

_PARTS_OF_AN_INCH = (2, 4, 8, 16, 32, 64)
_QUARTERS_OF_PIPES = ((3, 2), (5, 2), (5, 4), (6, 4), (7, 4))  # 5/4" is a size; 11/4" is a slip for 1 1/4"


def check_not_a_pair(typed: str, like: Unit) -> None:
    text = normalised(typed[:LONGEST_VALUE])
    if _PAIR.match(text) and not _FRACTION.match(text):
        raise _as_a_pair(typed, like)


def check_fraction(typed: str, number: TypedNumber, unit: Unit) -> None:
    """Refuse a fraction that people would not write in this unit."""
    if number.fraction is None:
        return
    whole, above, below = number.fraction
    has_slash = "/" in typed or "\u2044" in typed  # ¾ is a fraction in any unit
    if has_slash and not _is_usual(whole, above, below, unit):
        raise _as_a_pair(typed, unit)
    if not number.rest and unit.written() == "mm" and below in _PARTS_OF_AN_INCH:
        raise UnreadableError(INCHES_OR_MILLIMETRES.fill(typed=quoted(typed.strip())))


def _is_usual(whole: int, above: int, below: int, unit: Unit) -> bool:
    if not unit.terms:
        return not whole or above < below
    if unit.written() == "in" and below in _PARTS_OF_AN_INCH:
        return above < below or (not whole and (above, below) in _QUARTERS_OF_PIPES)
    in_eighths = above < below and below in (2, 3, 4, 8) and Fraction(above, below).denominator == below
    if whole:
        return in_eighths
    if unit.absolute:
        return False
    return above == 1 < below or (in_eighths and (below < 8 or unit.written() not in ("mm", "cm")))


def _as_a_pair(typed: str, unit: Unit) -> UnreadableError:
    return UnreadableError(
        A_PAIR.fill(typed=quoted(typed.strip()), two=_TWO.get(unit.dimension, _TWO_VALUES))
    )
