"""Says why a student's formula is not homogeneous. Temperatures are in kelvins, so they may be multiplied."""

import math
import zlib
from fractions import Fraction
from typing import NamedTuple

from core.formulas.functions import Extreme, Function
from core.formulas.scope import Scope
from core.formulas.tree import Binary, Formula, Negative, Number, Power, Product, Quotient, Sum, Symbol
from core.formulas.writer import Writer
from core.text import Text, bilingual
from core.values.dimensions import BASE_UNITS, ENERGY, NAMES, NUMBER, POWER, Dimension
from core.values.units import SUPERSCRIPTS

OTHER_DIMENSION = Text(
    "It is not homogeneous: your formula is {found}, but the answer is {wanted}.",
    "Ce n’est pas homogène : votre formule est {found}, alors que la réponse est {wanted}.",
)
UNLIKE_TERMS = Text(
    "It is not homogeneous: {left} is {first}, but {right} is {second}.",
    "Ce n’est pas homogène : {left} est {first}, alors que {right} est {second}.",
)
NOT_PURE = Text(
    "It is not homogeneous: in {whole}, {part} must be a pure number, but it is {found}.",
    "Ce n’est pas homogène : dans {whole}, {part} doit être sans dimension, or c’est {found}.",
)
IN_UNITS = Text("a quantity in {units}", "une grandeur en {units}")
NAME_AND_UNITS = Text("{name} ({units})")

_LARGEST_POWER = 10**6  # nested as deeply as can be typed, it still fits a float
_LOGARITHMS = ("ln", "log10")


def why_not_homogeneous(formula: Formula, wanted: Dimension) -> Text:
    """Nothing if it is. No value is looked at, since a faulty term may be too small to show."""
    audit = _Audit(formula)
    if audit.faults:
        return audit.faults[0].cause()
    if audit.dimension == wanted:
        return Text()
    return OTHER_DIMENSION.fill(found=_named(audit.dimension), wanted=_named(wanted))


def functions_have_meaning(formula: Formula) -> bool:
    """Whether each function and exponent that needs a pure number has one."""
    return not any(isinstance(each, _NotPure) for each in _Audit(formula).faults)


def as_plain_text(formula: Formula) -> Text:
    return bilingual(lambda lang: formula.write(Writer(lang, False, Scope({}))).text)


class _UnlikeTerms(NamedTuple):
    whole: Binary
    first: Dimension
    second: Dimension

    def cause(self) -> Text:
        left, right = map(as_plain_text, self.whole.children)
        return UNLIKE_TERMS.fill(left=left, right=right, first=_named(self.first), second=_named(self.second))


class _NotPure(NamedTuple):
    whole: Formula
    part: Formula
    found: Dimension

    def cause(self) -> Text:
        whole, part = as_plain_text(self.whole), as_plain_text(self.part)
        return NOT_PURE.fill(whole=whole, part=part, found=_named(self.found))


class _Audit:
    """The dimension of a formula, and its faults from the inside out."""

    def __init__(self, formula: Formula) -> None:
        self.faults: list[_UnlikeTerms | _NotPure] = []
        self._logarithms: dict[Formula, Dimension] = {}  # of quantities that have a dimension
        self.dimension = self._dimension(formula)
        if self._logarithms and self._stand_in(formula, 0) == self._stand_in(formula, 1):
            self.faults = [each for each in self.faults if each.whole not in self._logarithms]

    def _dimension(self, node: Formula) -> Dimension:
        if isinstance(node, Symbol):
            return node.unit.dimension
        parts = [self._dimension(each) for each in node.children]
        if isinstance(node, Product | Quotient):
            return parts[0] * parts[1] if isinstance(node, Product) else parts[0] / parts[1]
        if isinstance(node, Sum | Extreme) and parts[0] != parts[1]:
            if node.left.is_zero or node.right.is_zero:
                return parts[0] * parts[1]
            self.faults.append(_UnlikeTerms(node, *parts))
        if isinstance(node, Power):
            self._must_be_pure(node, node.right, parts[1])
            exponent = math.nan if node.right.symbols() else float(Scope({}).value(node.right))
            if abs(exponent) <= _LARGEST_POWER:
                return parts[0] ** Fraction(exponent).limit_denominator(10**6)
            return self._must_be_pure(node, node.left, parts[0])
        if isinstance(node, Function):
            if node.name == "sqrt":
                return parts[0] ** Fraction(1, 2)
            if node.name in _LOGARITHMS and parts[0] != NUMBER:
                self._logarithms[node] = parts[0]
            return self._must_be_pure(node, node.operand, parts[0])
        return parts[0] if parts else NUMBER

    def _must_be_pure(self, whole: Formula, part: Formula, found: Dimension) -> Dimension:
        if found != NUMBER:
            self.faults.append(_NotPure(whole, part, found))
        return NUMBER

    def _stand_in(self, node: Formula, change: int) -> Fraction:
        """The formula in exact fractions, with an arbitrary one for each symbol and each function's result.

        A change of units adds a constant to ln(b) and to ln(a), yet leaves ln(b) − ln(a) as it was.
        """
        if isinstance(node, Number):
            return Fraction(str(node.value))
        parts = [self._stand_in(each, change) for each in node.children]
        if isinstance(node, Sum):
            return parts[0] + node.sign * parts[1]
        if isinstance(node, Negative):
            return -parts[0]
        if isinstance(node, Product):
            return parts[0] * parts[1]
        if isinstance(node, Quotient) and parts[1]:
            return parts[0] / parts[1]
        name = getattr(node, "name", type(node).__name__)
        powers = self._logarithms.get(node, NUMBER).powers
        shift = sum(power * _arbitrary(name, unit) for unit, power in zip(BASE_UNITS, powers, strict=True))
        return Fraction(_arbitrary(name, hash(tuple(parts))) + change * shift)


def _arbitrary(*subject: object) -> int:
    return zlib.crc32(repr(subject).encode())


def _named(dimension: Dimension) -> Text:
    if dimension == NUMBER:
        return NAMES[NUMBER]
    units = _in_units(dimension)
    if dimension in NAMES:
        return NAME_AND_UNITS.fill(name=NAMES[dimension], units=units)
    return IN_UNITS.fill(units=units)


def _in_units(dimension: Dimension) -> str:
    """With watts or joules where that is shorter than kilograms and seconds."""
    mass = Fraction(dimension.powers[BASE_UNITS.index("kg")])
    ways = [list(zip(BASE_UNITS, dimension.powers, strict=True))]
    for symbol, unit in (("W", POWER), ("J", ENERGY)):
        ways.append([(symbol, mass), *zip(BASE_UNITS, (dimension / unit**mass).powers, strict=True)])
    terms = min(ways, key=lambda way: sum([abs(float(n)) for _, n in way]))
    return "·".join(unit + _exponent(Fraction(n)) for unit, n in sorted(terms, key=lambda t: t[1] < 0) if n)


def _exponent(power: Fraction) -> str:
    if power.denominator > 1:
        return f"^({power})"
    return "" if power == 1 else str(power).translate(SUPERSCRIPTS)
