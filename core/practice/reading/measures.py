"""Works out a calculation whose numbers carry their own units: `6 W/(m2.K) × 0,044 m2 × (88 °C − 24 °C)`."""

import math
import re
from dataclasses import dataclass, replace

import numpy as np

from core.errors import UnreadableError, quoted
from core.formulas.scope import Scope, Value
from core.formulas.tree import Number, Symbol
from core.practice.reading.calculator import NO_RESULT, NO_SYMBOLS, Calculation, result_of
from core.practice.reading.formula_reader import read_formula
from core.practice.reading.homogeneity import why_not_homogeneous
from core.practice.reading.notations import tidied
from core.practice.reading.readings import TypedFormula
from core.text import Language, Text, bilingual
from core.values.number_reader import read_number
from core.values.reader import as_float
from core.values.unit_reader import is_a_unit, read_unit
from core.values.units import NO_UNIT, Unit

UNITS_DO_NOT_FIT = Text(
    "the units in this calculation do not give the kind of quantity that is asked for. Give each value its unit, or write only that of the result, at the end.",
    "les unités de ce calcul ne donnent pas une grandeur de la nature demandée. Donnez son unité à chaque valeur, ou n’écrivez que celle du résultat, à la fin.",
)
TWO_SCALES = Text(
    "this calculation mixes {scales}. Write all its temperatures in one unit.",
    "ce calcul mélange {scales}. Écrivez toutes ses températures dans la même unité.",
)

_TEN = r"10 ?\^(?:[-+]?[0-9]+|\([-+]?[0-9]+\))"
_DIGITS = r"[0-9]+(?: [0-9]{3})*(?:[.,][0-9]+)?"
_BEFORE_A_UNIT = re.compile(
    rf"(?<![^\WxXπi])(?<![0-9][.,])(?<!\^)(?<!\^[-(])(?P<number>{_TEN}|{_DIGITS}(?:[eE][-+]?[0-9]+| ?[×x*·. ] ?{_TEN})?)|\)"
)
_UNIT_STARTS = re.compile(r" ?(?=[^\W\d_]|[°%‰])")
_UNIT_ENDS = re.compile(r"(?<=[\w%‰°)])(?:(?![\w^])(?<![0-9](?=[.,][0-9]))|(?=x[0-9]))")
_MORE_THAN_A_UNIT = re.compile(r"^[^ ./·*^]+ ?-(?!1$)|\+|.%")  # 88 K-4 is not in K⁻⁴
_NO_UNITS = (NO_SYMBOLS.words | {"e", "x"}) - {"min", "th"}
_LONGEST_UNIT = 24


class _Measure(Symbol):
    """A number and its unit. A temperature keeps its own zero, since it is most often part of a difference."""

    def __init__(self, number: str, unit: str, lang: Language) -> None:
        read = read_number(number or "1", lang)
        if read.ambiguity:
            raise UnreadableError(read.ambiguity)
        self.name = self.symbol = f"({number} {unit})" if number else unit
        self.unit = read_unit(unit)
        self.value = as_float(read.value * self.unit.factor)

    def compute(self, scope: Scope) -> Value:
        return np.float64(self.value)


@dataclass(frozen=True)
class Measured:
    read: TypedFormula
    measures: tuple[_Measure, ...]

    def calculation(self, typed: str, like: Unit) -> Calculation:
        """Where only some numbers have a unit, the others are taken to be in SI."""
        read, doubt = self.read.settled_by(like.dimension), Text()
        bare = [each.value for each in read.formula.nodes() if isinstance(each, Number)]
        if why_not_homogeneous(read.formula, like.dimension):
            if not bare:
                raise UnreadableError(UNITS_DO_NOT_FIT)
            doubt = UNITS_DO_NOT_FIT
        scales = [*dict.fromkeys(each.unit for each in self.measures if each.unit.is_temperature_scale)]
        if len(scales) > 1:
            doubt = TWO_SCALES.fill(scales=bilingual(lambda lang: ", ".join(u.written(lang) for u in scales)))
        result = result_of(read.formula)
        if other := next((each for each in read.others if not math.isclose(result_of(each), result)), None):
            doubt = read.both(other)
        unit = (scales[0] if scales else like) if like.absolute else like
        is_converted = like.written() == "%" and 100 in bare
        if not math.isfinite(shown := result / (1 if is_converted else float(unit.factor))):
            raise UnreadableError(NO_RESULT.fill(typed=quoted(typed)))
        return Calculation(shown, unit.written(), doubt)


def measured(typed: str, lang: Language) -> Measured | None:
    """None unless a unit stands before the end of the text. Raises UnreadableError."""
    text, plain, place, is_inside = tidied(typed), "", 0, False
    found: list[tuple[str, str]] = []
    while before := _BEFORE_A_UNIT.search(text, place):
        unit, end = _unit_at(text, before.end())
        if not unit:
            plain, place = plain + text[place : before.end()], before.end()
            continue
        plain += text[place : before.start()] + (" " if before["number"] else ") ") + f"q_{len(found)} "
        found.append((before["number"] or "", unit))
        place, is_inside = end, is_inside or bool(re.match(r" ?(?:[-+*×·./)]|x ?[0-9(])", text[end:]))
    if not is_inside:
        return None
    symbols = {f"q_{index}": _Measure(*each, lang) for index, each in enumerate(found)}
    read = read_formula(plain + text[place:], replace(NO_SYMBOLS, symbols=symbols), lang)
    return Measured(read, tuple(symbols.values()))


def _unit_at(text: str, place: int) -> tuple[str, int]:
    """The longest unit that starts here, or none, and where it ends."""
    if start := _UNIT_STARTS.match(text, place):
        ends = [each.end() for each in _UNIT_ENDS.finditer(text, start.end() + 1)]
        for end in reversed([each for each in ends if each - place <= _LONGEST_UNIT]):
            unit = text[start.end() : end]
            is_other = _MORE_THAN_A_UNIT.search(unit) or text[end : end + 1] == "("
            if not is_other and _NO_UNITS.isdisjoint(re.findall(r"\w+", unit)) and is_a_unit(unit, NO_UNIT):
                return unit, end
    return "", place
