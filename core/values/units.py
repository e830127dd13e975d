"""A unit: how it converts to SI and how it is written."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from math import prod
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from core.caching import cached_property
from core.text import LANGUAGES, Language
from core.values.dimensions import MONEY, NUMBER, TEMPERATURE, TIME, Dimension
from core.values.ladders import LADDER_OF
from core.values.unit_table import BY_SYMBOL, FRENCH_SYMBOLS, PREFIXES, SCALE_ZEROS, Atom, prefixed

Exponent = int | Fraction
Numbers = TypeVar("Numbers", float, NDArray[np.float64])
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PREFIXES = {symbols[0]: power for (symbols, _), power in PREFIXES.items() if abs(power) >= 3}
_LATEX_SYMBOLS = {
    "%": r"\%",
    "°": r"{}^{\circ}",
    "µ": r"\mu ",
    "Ω": r"\Omega ",
    "‰": r"\text{‰}",
    "¢": r"\text{¢}",
}


@dataclass(frozen=True)
class Unit:
    """A product of unit symbols. `absolute` marks a temperature, as opposed to a difference."""

    terms: tuple[tuple[Atom, Exponent], ...] = ()
    absolute: bool = False
    offset: int = 0  # in Pa, for a gauge pressure typed where an absolute one is needed, or the reverse

    @cached_property
    def factor(self) -> Fraction:
        return prod((Fraction(atom.factor**power) for atom, power in self.terms), start=Fraction(1))

    @cached_property
    def dimension(self) -> Dimension:
        return prod((atom.dimension**power for atom, power in self.terms), start=NUMBER)

    @cached_property
    def is_temperature_scale(self) -> bool:
        return len(self.terms) == 1 and self.dimension == TEMPERATURE

    @property
    def has_shifted_zero(self) -> bool:
        return self.is_temperature_scale and self.terms[0][0].symbol in SCALE_ZEROS

    @cached_property
    def zero(self) -> Fraction:
        shifted = self.absolute and self.has_shifted_zero
        return SCALE_ZEROS[self.terms[0][0].symbol] if shifted else Fraction(self.offset)

    @cached_property
    def si(self) -> Unit:
        powers: dict[str, Exponent] = {}
        for atom, power in self.terms:
            for symbol, inner in atom.si:
                powers[symbol] = powers.get(symbol, 0) + power * inner
        if self.factor != 1:
            powers = _tidied(powers)
        return Unit(tuple((BY_SYMBOL[name], n) for name, n in powers.items() if n), self.absolute)

    @property
    def is_gauge(self) -> bool:
        return any(atom.reference == "gauge" for atom, _ in self.terms)

    @property
    def is_angular(self) -> bool:
        return any(("rad", 1) in atom.si for atom, _ in self.terms)

    @property
    def currency(self) -> str:
        return next((atom.si[0][0] for atom, _ in self.terms if atom.dimension == MONEY), "")

    @cached_property
    def _other_kind(self) -> Unit:
        return replace(self, absolute=not self.absolute)

    def as_absolute(self, absolute: bool = True) -> Unit:
        return self if absolute == self.absolute else self._other_kind

    def exact_si(self, number: Fraction) -> Fraction:
        return number * self.factor + self.zero

    @cached_property
    def _as_floats(self) -> tuple[float, float]:
        return float(self.factor), float(self.zero)

    def to_si(self, number: Numbers) -> Numbers:
        factor, zero = self._as_floats
        return number * factor + zero

    def from_si(self, value: Numbers) -> Numbers:
        factor, zero = self._as_floats
        return (value - zero) / factor

    def suited_to(self, value: float) -> Unit:
        """This unit, or a multiple of it when the value would be very large or small in it."""
        ladder, size = LADDER_OF.get(self.written()), abs(value)
        if ladder is None or size == 0 or ladder.keeps(self.written(), self.from_si(size)):
            return self
        largest = self.multiples[0]
        if self.dimension == TIME and largest.from_si(size) >= 1:  # an age in seconds would say nothing
            return largest
        off_the_ladder = self.si if self.si in self.multiples else self
        return next((unit for unit in self.multiples if 1 <= unit.from_si(size) < 1e4), off_the_ladder)

    def suited_to_range(self, end: float) -> Unit:
        """For an axis or a slider that goes that far. Times are then counted in whole units: 90 s, not 1.5 min."""
        if self.dimension != TIME or not end or 2 <= abs(self.from_si(end)) < 1000:
            return self.suited_to(end)
        return next((unit for unit in self.multiples if abs(unit.from_si(end)) >= 2), self.suited_to(end))

    @cached_property
    def multiples(self) -> tuple[Unit, ...]:
        """Those that may stand in for it, largest first."""
        ladder = LADDER_OF.get(self.written())
        return () if ladder is None else tuple(map(_on_a_ladder, reversed(ladder.units)))

    def written(self, lang: Language | None = None) -> str:
        """As in `W/(m²·K)`; the reader accepts this spelling. With no language, as JSON has it."""
        return self._spellings[lang]

    @cached_property
    def _spellings(self) -> dict[Language | None, str]:
        return {
            None: self._spelt("en", _for_programs),
            **{lang: self._spelt(lang, _for_people) for lang in LANGUAGES},
        }

    def _spelt(self, lang: Language, raised: Callable[[str, Exponent], str]) -> str:
        def term(atom: Atom, power: Exponent) -> str:
            return _symbol(atom, lang) if power == 1 else raised(_symbol(atom, lang), power)

        above = [term(atom, power) for atom, power in self.terms if power > 0]
        below = [term(atom, -power) for atom, power in self.terms if power < 0]
        if not above or not below:
            return "·".join(term(atom, power) for atom, power in self.terms)
        return "·".join(above) + "/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")

    def latex(self, lang: Language = "en") -> str:
        text = self._spelt(lang, lambda symbol, power: f"{symbol}^{{{power}}}")
        for symbol, command in _LATEX_SYMBOLS.items():
            text = text.replace(symbol, command)
        return r"\mathrm{" + text.replace("·", r"{\cdot}") + "}" if text else ""


def _on_a_ladder(written: str) -> Unit:
    """From a symbol, or one over another, as in kW/m²."""
    terms = []
    for part, sign in zip(written.split("/"), (1, -1), strict=False):
        symbol = part.rstrip("²³")
        atom = BY_SYMBOL.get(symbol) or prefixed(symbol[0], _PREFIXES[symbol[0]], BY_SYMBOL[symbol[1:]])
        terms.append((atom, sign * {"²": 2, "³": 3}.get(part[-1], 1)))
    return Unit(tuple(terms))


def _tidied(powers: dict[str, Exponent]) -> dict[str, Exponent]:
    """Joules per second as watts, and watt seconds as joules."""
    for old, new, seconds in (("J", "W", -1), ("W", "J", 1)):
        if (power := powers.get(old)) and powers.get("s") == seconds * power and new not in powers:
            return {new if name == old else name: n for name, n in powers.items() if name != "s"}
    return powers


def _for_people(symbol: str, power: Exponent) -> str:
    if power.denominator == 1:
        return symbol + str(power).translate(SUPERSCRIPTS)
    return f"√{symbol}" if 2 * power == 1 else f"{symbol}^({power})"


def _for_programs(symbol: str, power: Exponent) -> str:
    if power.denominator == 1:
        return _for_people(symbol, power)
    return f"{symbol}^({power})" if 1000 % power.denominator else f"{symbol}^{float(power)}"


def _symbol(atom: Atom, lang: Language) -> str:
    return FRENCH_SYMBOLS.get(atom.symbol, atom.symbol) if lang == "fr" else atom.symbol


NO_UNIT = Unit()
KELVIN = Unit(((BY_SYMBOL["K"], 1),), absolute=True)
CELSIUS = Unit(((BY_SYMBOL["°C"], 1),), absolute=True)
