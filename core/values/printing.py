"""Prints numbers and quantities, with the decimal comma in French."""

import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import chain
from typing import Literal

from core.text import Language
from core.values.dimensions import TIME
from core.values.number_reader import decimal_mark
from core.values.unit_table import FRENCH_SYMBOLS
from core.values.units import SUPERSCRIPTS, Unit

# `text` is for reading (2.2 × 10⁻⁴), `typed` for a field or a calculator (2.2e-4).
Style = Literal["text", "typed", "latex"]

RESULT_DIGITS = 4
EXACT_DIGITS = 12  # enough for any typed value, and short of a float's rounding noise
_LONGEST_WHOLE = 5  # 70 896 is printed whole; 839 534 would claim too much, and 839 500 would mislead
_PLAIN = (0.01, 1e4)  # numbers that are read at a glance
_SHORT = 6  # digits
_LONGEST_GIVEN = 9
_SPACES: dict[Style, str] = {"text": "\u00a0", "typed": " ", "latex": r"\ "}


@dataclass(frozen=True)
class Printed:
    """A number rounded for printing, in the unit that it is printed in."""

    number: Decimal
    unit: Unit

    @property
    def si(self) -> float:
        return float(self.unit.exact_si(Fraction(self.number)))

    @property
    def digits(self) -> int:
        return len(self.number.as_tuple().digits)

    def written(self, lang: Language, style: Style = "text") -> str:
        number = write_number(self.number, lang, style)
        unit = self.unit.latex(lang) if style == "latex" else self.unit.written(lang)
        if lang == "fr" and abs(self.number) >= 2 and (word := FRENCH_SYMBOLS.get(self.unit.written())):
            unit = unit.replace(word, f"{word}s")
        if self.unit.written() == "°":
            return number + unit
        return number + _SPACES[style] + unit if unit else number


def rounded(value: float, unit: Unit, digits: int = RESULT_DIGITS) -> Printed:
    """To significant digits; a temperature, whose zero is a convention, to fixed decimals."""
    number = unit.from_si(float(value))
    if unit.absolute and abs(number) < 1e6:
        return Printed(Decimal(f"{number:.{digits - 2}f}") + 0, unit)
    if 10**digits <= abs(number) < 10**_LONGEST_WHOLE:
        return Printed(Decimal(f"{number:.0f}"), unit)
    return Printed(Decimal(f"{number:.{digits - 1}e}") if number else Decimal(0), unit)


def exact(value: float, unit: Unit) -> Printed:
    """As it would have been typed: every digit, and no trailing zero."""
    return Printed(rounded(value, unit, EXACT_DIGITS).number.normalize(), unit)


def as_given(value: float, unit: Unit) -> Printed:
    """A value that someone gave, in a unit that they might have chosen: 30 s, not 3.47222 × 10⁻⁴ d."""
    is_plain = unit.dimension != TIME and _PLAIN[0] <= abs(unit.from_si(value)) < _PLAIN[1]
    first = exact(value, unit if is_plain else unit.suited_to(value))
    for shown in chain([first], (exact(value, each) for each in (unit, *unit.multiples))):
        smallest = _PLAIN[0] if shown is first else 1
        if shown.digits <= _SHORT and smallest <= abs(shown.number) < _PLAIN[1]:
            return shown
    return as_given_in(value, first.unit)


def as_given_in(value: float, unit: Unit) -> Printed:
    """With every digit, unless there are so many that they come from a conversion."""
    shown = exact(value, unit)
    return shown if shown.digits <= _LONGEST_GIVEN else rounded(value, unit, _SHORT)


def write_number(number: Decimal, lang: Language, style: Style = "text") -> str:
    exponent = number.adjusted()
    padded = exponent >= _LONGEST_WHOLE and len(number.as_tuple().digits) == RESULT_DIGITS
    scientific = bool(number) and (padded or not -3 <= exponent < 6)
    whole, _, part = f"{abs(number.scaleb(-exponent) if scientific else number):f}".partition(".")
    if len(whole) > 4 and style != "typed":
        whole = re.sub(r"(?<=\d)(?=(\d{3})+$)", "\u202f" if style == "text" else r"\\,", whole)
    mark = "{,}" if (lang, style) == ("fr", "latex") else decimal_mark(lang)
    sign = "" if number >= 0 else "−" if style == "text" else "-"
    text = sign + whole + (mark + part if part else "")
    if not scientific:
        return text
    if style == "typed":
        return f"{text}e{exponent}"
    if style == "latex":
        return rf"{text} \times 10^{{{exponent}}}"
    return f"{text}\u00a0×\u00a010{str(exponent).translate(SUPERSCRIPTS)}"


def localised_latex(latex: str, lang: Language) -> str:
    """An author's maths with the language's decimal mark."""
    if lang == "fr":
        return re.sub(r"(?<=\d)\.(?=\d)", "{,}", latex)
    return re.sub(r"(?<=\d)\{,\}(?=\d)", ".", latex)


def unit_of_a_blank(unit: Unit, lang: Language) -> str:
    """After a number that is not known yet, a unit that is a word is in the plural."""
    return unit.written(lang) + ("s" if lang == "fr" and unit.written() in FRENCH_SYMBOLS else "")


def unit_in_brackets(unit: str) -> str:
    """For a label or a header: square brackets when the unit has round ones of its own."""
    return f"[{unit}]" if "(" in unit else f"({unit})"
