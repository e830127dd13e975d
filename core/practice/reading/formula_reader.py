"""Reads a typed formula into the formula tree. The text is never run."""

import math
import re
from collections.abc import Callable, Mapping

from core.errors import UnreadableError, quoted
from core.formulas import functions as maths
from core.formulas.tree import Formula, Negative, Number, Sum
from core.practice.reading.formula_tokens import PI_IS_NEXT, FormulaToken, tokens_of
from core.practice.reading.function_names import COMMANDS, FUNCTIONS, FUNCTIONS_OF_TWO, Call
from core.practice.reading.readings import Choices, Doubt, TypedFormula, every_reading
from core.practice.reading.spellings import NUMBER, PI, Vocabulary
from core.text import Language, Text
from core.values.dimensions import NUMBER as PURE
from core.values.number_reader import read_number
from core.values.reader import as_float

LONGEST_FORMULA = 300
DEEPEST = 20
MOST_OPERANDS = 100  # the tree is walked by recursion, and a long product is as deep as it is long

NO_FORMULA = Text("a formula is needed.", "il faut une formule.")
TOO_DEEP = Text(
    "brackets, signs and powers are nested too deeply: {most} levels at most.",
    "parenthèses, signes et puissances sont trop imbriqués : {most} niveaux au plus.",
).fill(most=DEEPEST)
TOO_MANY = Text(
    "it is too long: {most} symbols, numbers and brackets at most.",
    "c’est trop long : {most} symboles, nombres et parenthèses au plus.",
).fill(most=MOST_OPERANDS)
UNFINISHED = Text("something is missing at the end.", "il manque quelque chose à la fin.")
NOT_CLOSED = Text("a bracket is not closed.", "une parenthèse n’est pas refermée.")
NOT_OPENED = Text("a bracket is closed but was not opened.", "il manque une parenthèse ouvrante.")
MISPLACED = Text("{typed} is not expected here.", "{typed} n’est pas attendu à cet endroit.")
NO_SIGN = Text("a sign is missing before {typed}.", "il manque un opérateur avant {typed}.")
TOO_LARGE = Text("{typed} is too large a number.", "{typed} est un nombre trop grand.")
WHICH_INVERSE = Text(
    "{name}⁻¹ could be 1/{name}(…) or the inverse function; write the fraction, or that function’s name.",
    "{name}⁻¹ peut désigner 1/{name}(…) ou la fonction réciproque ; écrivez la fraction, ou le nom de cette fonction.",
)
NO_ARGUMENT = Text(
    "{name} is a function, and is given no value here.",
    "{name} est une fonction, et il lui manque ici son argument.",
)
TWO_VALUES = Text("{name} takes two values: {name}(a; b).", "{name} prend deux arguments : {name}(a ; b).")

_ROUNDED_PI = re.compile(r"3[.,]14(?:[12]|1[56][0-9]*)?")
_ROUNDED_TWO_PI = re.compile(r"6[.,]28(?:3[12]?)?")
_SIGNS = ("/", "*", "×", "·")
_NO_SIGN = " "  # between factors that are only written side by side


def read_formula(
    text: str, vocabulary: Vocabulary, lang: Language, functions: Mapping[str, Call] = FUNCTIONS
) -> TypedFormula:
    """Reads `tidied` text. Raises UnreadableError.

    In the usual reading, factors are taken from left to right, so `a/b c` is (a/b)·c. But symbols that are
    run together stay together, so `a/2πr` is a/(2πr).
    """
    if not text.strip():
        raise UnreadableError(NO_FORMULA)
    return every_reading(lambda choices: _Parser(text, vocabulary, lang, functions, choices).whole())


class _Parser:
    """By recursive descent: a sum of products of powers of operands."""

    def __init__(
        self,
        text: str,
        vocabulary: Vocabulary,
        lang: Language,
        functions: Mapping[str, Call],
        choices: Choices,
    ) -> None:
        self.tokens, self.place = [*tokens_of(text, vocabulary, lang, choices), FormulaToken("")], 0
        self.vocabulary, self.symbols, self.words = vocabulary, vocabulary.symbols, vocabulary.words
        self.lang, self.functions, self.departs = lang, functions, choices.departs
        self.depth, self.operands, self.open_bars = 0, 0, 0

    @property
    def next(self) -> str:
        return self.tokens[self.place].text

    def ahead(self, count: int) -> str:
        """The next tokens, with a space where one was typed between them."""
        tokens = self.tokens[self.place : self.place + count]
        return "".join(each.text if each.glued else f" {each.text}" for each in tokens).strip()

    def take(self, *signs: str) -> str:
        """The next token, if it is one of these signs."""
        found = self.next
        if found not in signs:
            return ""
        self.place += 1
        return found

    def whole(self) -> Formula:
        formula = self.sum()
        if self.next:
            raise UnreadableError(NOT_OPENED if self.next == ")" else MISPLACED.fill(typed=quoted(self.next)))
        return formula

    def sum(self) -> Formula:
        total = self.product()
        while sign := self.take("+", "-"):
            total = total + self.product() if sign == "+" else total - self.product()
        return total

    def product(self, goes_on: Callable[[], bool] = lambda: True) -> Formula:
        result = self.power()
        while self.joint() and goes_on():
            result = result / self.divisor() if self.take("/") else result * self.factor()
        return result

    def joint(self) -> str:
        """The sign before the next factor. Empty where the product ends."""
        if self.next in _SIGNS:
            return self.next
        return _NO_SIGN if self.starts_a_factor(self.next) or NUMBER.fullmatch(self.next) else ""

    def starts_a_factor(self, text: str) -> bool:
        return (
            text in self.symbols or text in self.words or text in ("(", "e", *("" if self.open_bars else "|"))
        )

    def factor(self) -> Formula:
        """`2 3` and `r 2` are more likely slips than products; `h 2 pi r` and `2π0,5` are products."""
        if not self.take(*_SIGNS) and NUMBER.fullmatch(self.next):
            before, after = self.tokens[self.place - 1].text, self.tokens[self.place + 1].text
            is_no_index = (
                re.match(r"10 ?\^|[0-9]+[.,][0-9]", self.ahead(2))
                or PI_IS_NEXT.match(self.ahead(3), len(self.next))
                or (before in (*PI, ")") and len(self.next) > 1)
            )
            if NUMBER.fullmatch(before) or not (is_no_index or self.starts_a_factor(after)):
                raise UnreadableError(NO_SIGN.fill(typed=quoted(self.next)))
        return self.power()

    def divisor(self) -> Formula:
        first = self.tokens[self.place]
        below = self.power()
        while self.stays_below(below, first):
            below = below * self.factor()
        return below

    def stays_below(self, below: Formula, first: FormulaToken) -> bool:
        joint, is_symbol = self.joint(), self.next in self.symbols or self.next in PI
        in_brackets, glued = first.text == "(", self.tokens[self.place].glued
        if is_symbol and glued and not in_brackets:
            return not self.departs(Doubt.OPEN)
        if isinstance(below, Number) and re.match(r"[*×] ?10 ?\^", self.ahead(3)):
            return (1 <= below.value < 10) != self.departs(Doubt.OPEN)  # 1/2.5×10^-3, but not 1/3600×10^-3
        # By hand, e/λ×S is a fraction put on one line. Between numbers, × follows the calculator's rule.
        if joint not in (_NO_SIGN, "·", *("×" if self.symbols else "")):
            return False
        # Brackets mostly say where a divisor ends, but not in 1/(R1+R2)S or 1/(2π)(λL).
        is_closed = in_brackets and not isinstance(below, Sum) and self.next != "("
        is_set_apart = joint == "×" and first.glued and not glued  # e/λ × S
        return self.departs(Doubt.FAINT if is_closed or is_set_apart else Doubt.OPEN)

    def power(self) -> Formula:
        self.depth += 1
        if self.depth > DEEPEST:
            raise UnreadableError(TOO_DEEP)
        if sign := self.take("-", "+"):
            result = -self.power() if sign == "-" else self.power()
        elif self.is_exponential():
            self.place += 2
            result = maths.exp(self.argument())
        else:
            result = self.operand()
            if self.take("^"):
                result = result ** self.exponent()
        self.depth -= 1
        return result

    def is_exponential(self) -> bool:
        """Where e is also a thickness, e^2 is its square and e^(-t/τ) is the exponential."""
        if self.next != "e" or self.tokens[self.place + 1].text != "^":
            return False
        if not self.vocabulary.is_usable("e"):
            return True
        is_numeric = re.match(r"e\^(?:-?[0-9.]|\([-0-9.,/]+\))", self.ahead(8).replace(" ", ""))
        return bool(self.symbols["e"].unit.dimension != PURE and not is_numeric) != self.departs(Doubt.FAINT)

    def exponent(self) -> Formula:
        if fraction := re.match(r"-?([1-9])/([1-9][0-9]?)(?![0-9.,])", self.ahead(4)):  # Pr^1/3
            above, below = map(int, fraction.groups())
            if above < below and math.gcd(above, below) == 1 and self.departs(Doubt.OPEN):
                exponent = self.power()
                self.take("/")
                return exponent / self.power()
        return self.power() if re.match(r"[-+]? ?[0-9.]", self.ahead(2)) else self.argument()

    def argument(self) -> Formula:
        """Without brackets, it is one factor in the usual reading."""
        if self.next in ("(", "|"):
            return self.power()
        return self.product(goes_on=lambda: self.departs(Doubt.ARGUMENT))

    def operand(self) -> Formula:
        text = self.next
        if not text:
            raise UnreadableError(UNFINISHED)
        self.place, self.operands = self.place + 1, self.operands + 1
        if self.operands > MOST_OPERANDS:
            raise UnreadableError(TOO_MANY)
        if text in self.symbols:
            return self.symbols[text]
        if text in PI or (self.symbols and _ROUNDED_PI.fullmatch(text)):
            return maths.pi
        if self.symbols and _ROUNDED_TWO_PI.fullmatch(text):
            return 2 * maths.pi
        if NUMBER.fullmatch(text):
            return self.number(text)
        if text == "(":
            return self.closed(self.sum(), ")")
        if text == "|":
            self.open_bars += 1
            inside = self.closed(self.sum(), "|")
            self.open_bars -= 1
            return abs(inside)
        if text in self.words:
            return self.call(text)
        raise UnreadableError(MISPLACED.fill(typed=quoted(text)))

    def closed(self, inside: Formula, bracket: str) -> Formula:
        if not self.take(bracket):
            raise UnreadableError(MISPLACED.fill(typed=quoted(self.next)) if self.next else NOT_CLOSED)
        return inside

    def bracketed(self, otherwise: Callable[[], Formula]) -> Formula:
        return self.closed(self.sum(), ")") if self.take("(") else otherwise()

    def call(self, name: str) -> Formula:
        if self.next in (*_SIGNS, ")", ""):  # the th of Rth
            raise UnreadableError(NO_ARGUMENT.fill(name=quoted(name)))
        if name in COMMANDS:
            return COMMANDS[name](self.bracketed(self.power), self.bracketed(self.power))
        if name in FUNCTIONS_OF_TWO:
            opened = self.take("(")
            first = self.sum() if opened else self.argument()
            if opened and self.take(";", ","):
                return FUNCTIONS_OF_TWO[name](first, self.closed(self.sum(), ")"))
            if name.lower() != "log":
                raise UnreadableError(TWO_VALUES.fill(name=name))
            logarithm = maths.log10 if self.departs(Doubt.OPEN, "log") else maths.ln
            return logarithm(self.closed(first, ")") if opened else first)
        if not self.take("^") or name.lower() == "exp":  # exp^x is written for e^x
            return self.functions[name](self.bracketed(self.argument))
        exponent = self.power()  # tanh²(x)
        if not (
            isinstance(exponent, Negative)
            and isinstance(exponent.operand, Number)
            and exponent.operand.value == 1
        ):
            return self.functions[name](self.bracketed(self.argument)) ** exponent
        if name == "erf":
            return self.functions["erfinv"](self.bracketed(self.argument))
        raise UnreadableError(WHICH_INVERSE.fill(name=name))

    def number(self, text: str) -> Number:
        number = read_number(text, self.lang)
        if number.ambiguity:
            raise UnreadableError(number.ambiguity)
        if not math.isfinite(value := as_float(number.value)):
            raise UnreadableError(TOO_LARGE.fill(typed=quoted(text)))
        return Number(value)
