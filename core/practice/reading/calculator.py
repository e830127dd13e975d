"""Works out a typed calculation, with its unit after it: `2*pi*0,007*6*64 W`. It knows nothing of marking."""

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction

from core.errors import UnreadableError, quoted, shortened
from core.formulas.scope import Scope
from core.formulas.tree import Formula
from core.practice.reading.formula_reader import read_formula
from core.practice.reading.notations import tidied
from core.practice.reading.spellings import Vocabulary
from core.text import Language, Text
from core.values.reader import TypedValue, read_value
from core.values.unit_reader import is_a_unit
from core.values.unit_words import words_of
from core.values.units import NO_UNIT, Unit

NO_RESULT = Text("{typed} has no finite value.", "{typed} n’a pas de valeur finie.")
UNKNOWN_WORD = Text(
    "{typed} cannot be read in a calculation, which is made of numbers, their units and functions.{advice}",
    "{typed} n’a pas sa place dans un calcul, fait de nombres, de leurs unités et de fonctions.{advice}",
)

NO_SYMBOLS = replace(Vocabulary.of((), ()), unknown=UNKNOWN_WORD)
_UNIT_MAY_START = re.compile(
    r"(?<=[ 0-9)\]}|π²³⁰¹⁴-⁹¼-¾])(?=[^\W\d_]|[°%‰$£\"'(\[/*×·])|(?<= )(?=1 ?/)|(?<=pi)(?=[/*])|$"
)
_MIXED_FRACTION = re.compile(r"^([-+]?) ?([0-9]+) ([0-9]+/[0-9]+)")  # 1 1/2
_ONE_NUMBER = re.compile(r"[-+]? ?[0-9 ]*[.,]?[0-9 ]*(?:[eE][-+]?[0-9]+)? ?")
_SOME_ARITHMETIC = re.compile(r"[0-9π].*[*×·/^(+]|[*×·/^(√].*[0-9π]|\w\(.*\)|[0-9]\.[0-9]+\.")
_MOST_CUTS = 12
_DIGITS = 4  # that a calculation is taken to have, since it may hold rounded results


@dataclass(frozen=True)
class Calculation:
    result: float
    unit: str  # as typed
    doubt: Text  # set when another reading has another result

    def as_value(self, like: Unit, lang: Language) -> TypedValue:
        try:
            value = read_value(f"{self.result:.14e} {self.unit}", like, lang)
        except UnreadableError as error:  # the other reading may be above absolute zero
            raise UnreadableError(self.doubt or error.cause) from None
        last_place = Fraction(10) ** (int(f"{self.result:e}".partition("e")[2]) + 1 - _DIGITS)
        return TypedValue(
            replace(value.number, last_place=last_place), value.unit, self.doubt, is_calculated=True
        )


def calculated(typed: str, lang: Language) -> Calculation | None:
    """The longest calculation that starts the text. None if it holds no arithmetic; raises UnreadableError."""
    text, refusal = _MIXED_FRACTION.sub(r"\1(\2+\3)", typed), None
    cuts = [each.start() for each in _UNIT_MAY_START.finditer(text) if _may_be_a_unit(text[each.start() :])]
    for cut in reversed(cuts[-_MOST_CUTS:]):
        if _ONE_NUMBER.fullmatch(text[:cut]):
            break
        try:
            read = read_formula(tidied(text[:cut]), NO_SYMBOLS, lang)
        except UnreadableError as error:
            # What follows the cut is only a unit if it is known as one.
            if refusal is None or (_is_known(text[cut:]) and re.search(r"[0-9)] ?$", text[:cut])):
                refusal = error
            continue
        result = result_of(read.formula)
        others = (each for each in read.others if math.isfinite(result_of(each)))
        other = next((each for each in others if not math.isclose(result_of(each), result)), None)
        doubt = read.both(other, shortened(text[cut:])) if other else Text()
        if not math.isfinite(result):
            raise UnreadableError(doubt or NO_RESULT.fill(typed=quoted(typed)))
        return Calculation(result, text[cut:], doubt)
    is_one_value = _ONE_NUMBER.fullmatch(text[: cuts[0]])  # whose unit is at fault
    if refusal and not is_one_value and _SOME_ARITHMETIC.search(text):
        raise refusal
    return None


def _may_be_a_unit(text: str) -> bool:
    """After a sign, a word is more likely a symbol than an unknown unit."""
    return _is_known(text) if text.startswith(tuple("*×·/")) else words_of(text) is not None


def _is_known(text: str) -> bool:
    return is_a_unit(text, NO_UNIT)


def result_of(formula: Formula) -> float:
    return float(Scope({}).value(formula))
