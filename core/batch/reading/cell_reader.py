"""Reads an input's column as its field would read each cell, but many times quicker."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from core.batch.reading.cells import CURRENCY, DIAMETER_SIGN, Cell, Special, as_lines, text_of
from core.batch.reading.decimal_marks import is_ambiguous, language_for
from core.batch.reading.number_formats import IS_A_DATE
from core.errors import UnreadableError, quoted
from core.model.inputs import OUT_OF_RANGE, Field, Input
from core.text import Language, Text
from core.values.number_reader import read_number
from core.values.unit_reader import read_unit
from core.values.units import Unit

_DATE = re.compile(
    r"\d{1,4}([-/.])\d{1,2}\1\d{2,4}(?:[ T]\d.*)?|\d{1,2}:\d\d.*|(?:\d{1,2}[-./ ] ?)?"
    r"(?:jan|f[eé][bv]|mar|a[pv]r|ma[iy]|jui?[nl]|a[uo][gû]|sep|oct|nov|d[eé]c)[a-zû]*\.?(?:[-/ ]\d{2,4})?",
    re.I,
)
_MONEY_SIGN = re.compile(rf"^(?:{CURRENCY})\s*(?=[-\d.,\s]+$)|(?<=\d)\s*(?:{CURRENCY})$")
_DIAMETER_SIGN = re.compile(rf"^{DIAMETER_SIGN}\s*(?=\d)")
_BILLION, _EXACT = 10**9, 10**15
_POWERS = [10**exponent for exponent in range(200)]


class CellReader:
    def __init__(
        self, field: Field, unit: Unit, mark: str | None, commas_mark_thousands: bool = False
    ) -> None:
        """`unit` is that of a bare number, and `mark` the file's decimal mark if it has only one."""
        self.field, self.mark = field, mark
        self._commas_mark_thousands, self._sign = commas_mark_thousands, _idle_sign(field)
        self._suffix = "" if unit == field.unit else f" {unit.written()}"
        self._stored, self._typed = _plain_number("."), _plain_number(mark)
        self._scales = {"": _scale(unit)}
        self._bounds = field.bounds() if isinstance(field, Input) else {}

    def read(self, cells: Sequence[Cell]) -> tuple[NDArray[np.float64], dict[int, Text]]:
        """The SI values, with NaN for the refused cells; and by index, why each is refused."""
        values, refused = self._short_numbers(cells), {}
        known: dict[Cell, float | Text] = {}
        for index in np.flatnonzero(np.isnan(values)).tolist():
            cell = cells[index]
            if (value := known.get(cell)) is None:
                value = known[cell] = self._value(cell)
            if isinstance(value, Text):
                refused[index] = value
            else:
                values[index] = value
        return values, refused

    def accepts(self, typed: str) -> bool:
        return not isinstance(self._value(typed), Text)

    def _short_numbers(self, cells: Sequence[Cell]) -> NDArray[np.float64]:
        """All at once, the bare numbers that floats can convert without error. NaN for the rest.

        Two decimals of 15 digits never share a float. So a number that survives being rounded to
        a count of billionths is exactly that count, and the last division is the only rounding.
        """
        times, plus, over = self._scales[""]
        if not isinstance(self.field, Input) or max(times, plus, over) * _BILLION >= _EXACT:
            return np.full(len(cells), math.nan)
        lines = _all_but_short_numbers(self.mark).sub("nan", as_lines(cells))
        numbers = np.array(lines.replace(",", ".").split("\n"), dtype=float)
        for index in np.flatnonzero(np.isnan(numbers)).tolist():
            if isinstance(stored := cells[index], float):
                numbers[index] = stored
        with np.errstate(over="ignore"):
            count = np.rint(numbers * _BILLION)
            values = (count * times + plus * _BILLION) / (over * _BILLION)
            exact = (count / _BILLION == numbers) & (np.abs(count) * times < _EXACT)
        return np.where(exact & self.field.accepts(values), values, math.nan)

    def _value(self, cell: Cell) -> float | Text:
        field, is_text = self.field, isinstance(cell, str)
        typed = cell if isinstance(cell, str) else text_of(cell)
        if isinstance(cell, Special) and cell.refusal:
            return cell.refusal.fill(typed=quoted(typed))
        if self._sign:
            typed = self._sign.sub("", typed)
        if self._commas_mark_thousands and "," in typed[:5] and is_ambiguous(typed):
            typed = typed.replace(",", "", 1)
        if isinstance(field, Input) and (
            plain := (self._typed if is_text else self._stored).fullmatch(typed)
        ):
            whole, part, exponent, unit = plain.groups("")
            if scale := self._scales.get(unit) or self._scale_of(unit):
                # In whole numbers, so that the one division rounds just as the reader's fractions do.
                times, plus, over = scale
                digits, places = int(whole + part), len(part) - int(exponent or 0)
                if places < 0:
                    digits, places = digits * _POWERS[-places], 0
                value: float = (digits * times + plus * _POWERS[places]) / (over * _POWERS[places])
                if field.low <= value <= field.high:
                    return value
                if value >= 0 or not field.unit.absolute:
                    with_unit = typed if unit else typed + self._suffix
                    shown = field.quote(with_unit, bare=not (unit or self._suffix))
                    return OUT_OF_RANGE.fill(typed=shown, advice="", **self._bounds)
        return self._read_by_field(typed, language_for(typed, self.mark) if is_text else "en")

    def _read_by_field(self, typed: str, lang: Language) -> float | Text:
        try:
            if (
                self._suffix
                and typed
                and not typed.lstrip("Øø")[:1].isalpha()
                and not read_number(typed, lang).rest
            ):
                typed += self._suffix
            return self.field.read(typed, lang)
        except UnreadableError as error:
            is_date = isinstance(self.field, Input) and _DATE.fullmatch(typed) and re.search(r"\d", typed)
            return IS_A_DATE.fill(typed=quoted(typed)) if is_date else error.cause

    def _scale_of(self, typed: str) -> tuple[int, int, int] | None:
        try:
            scale = _scale(read_unit(typed, self.field.unit))
        except UnreadableError:
            return None
        if len(self._scales) < 100:
            self._scales[typed] = scale
        return scale


def _idle_sign(field: Field) -> re.Pattern[str] | None:
    """A sign that only repeats what the input is: € on a price, Ø on a diameter."""
    if field.unit.currency:
        return _MONEY_SIGN
    return _DIAMETER_SIGN if isinstance(field, Input) and field.is_diameter else None


@lru_cache(maxsize=3)
def _plain_number(mark: str | None) -> re.Pattern[str]:
    """The forms that leave no doubt. Any other goes to the field's own reader."""
    return re.compile(
        _not_thousands(mark) + r"([-+]?[0-9]{1,20})(?:[.,]([0-9]{1,25}))?(?:[eE]([-+]?[0-9]{1,2}))?"
        r"(?: ?((?![eExX])[A-Za-z°%µ](?:[A-Za-z0-9°%µ²³·/().]{0,30})))?"
    )


@lru_cache(maxsize=3)
def _all_but_short_numbers(mark: str | None) -> re.Pattern[str]:
    short = r"(?=.{1,15}$)-?[0-9]++(?:[.,][0-9]++)?(?:[eE][-+]?[0-9]{1,2})?$"
    return re.compile(rf"^(?!{_not_thousands(mark)}{short}).*", re.M)


def _not_thousands(mark: str | None) -> str:
    other = ".," if mark is None else "," if mark == "." else "."
    return rf"(?![-+]?[1-9][0-9]{{0,2}}[{other}][0-9]{{3}}(?![0-9]))"


def _scale(unit: Unit) -> tuple[int, int, int]:
    """A number x in this unit is (x × times + plus) / over in SI."""
    over = math.lcm(unit.factor.denominator, unit.zero.denominator)
    return int(unit.factor * over), int(unit.zero * over), over
