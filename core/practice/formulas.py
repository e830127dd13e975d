"""Answers that are formulas: which symbols they may use, and whether they are right."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from core.caching import cached_property
from core.errors import UnreadableError
from core.formulas.functions import Function, InKelvins
from core.formulas.plain_maths import plain_maths
from core.formulas.scope import Array, Scope, Value
from core.formulas.tree import Constant, Formula, Sum, Symbol
from core.formulas.writer import Writer
from core.model.asking import Expression
from core.model.inputs import Quantity, Variable
from core.model.steps import Step
from core.practice.marking import Marking
from core.practice.nearby import draws_near, steps_behind, variables, with_variables
from core.practice.reading.formula_ends import right_side, without_unit
from core.practice.reading.formula_reader import LONGEST_FORMULA, read_formula
from core.practice.reading.function_names import FUNCTIONS, Call
from core.practice.reading.homogeneity import as_plain_text, why_not_homogeneous
from core.practice.reading.readings import TypedFormula
from core.practice.reading.spellings import Vocabulary
from core.solve.cases import Case
from core.text import Language, Text, bilingual
from core.values.number_reader import TOO_LONG

SUFFIX = ".formula"

OWN_SYMBOL = Text(
    "{symbol} is what you are asked for: write it with other symbols.",
    "{symbol} est la grandeur demandée : exprimez-la avec d’autres symboles.",
)
NOT_USABLE = Text(
    "{symbol} cannot be used here: use the data and earlier results.",
    "{symbol} ne peut pas servir ici : utilisez les données et les résultats précédents.",
)
ONLY_NUMBERS = Text(
    "a formula is asked for, with symbols, not a number.",
    "on demande une formule, avec des symboles, et non un nombre.",
)
CHECK_THE_READING = Text(
    "This could be read in two ways. If you meant the other, write it more explicitly.",
    "Cela peut se lire de deux façons. Si ce n’est pas la lecture voulue, écrivez-la plus explicitement.",
)
NO_READING_IS_RIGHT = Text(
    "It was read as {reading}, and no other way of reading it is right.",
    "Votre formule a été lue ainsi : {reading}. Aucune autre façon de la lire n’est juste.",
)
ALREADY_KELVINS = Text(
    "In a formula, temperatures are already in kelvins.",
    "Dans une formule, les températures sont déjà en kelvins.",
)
NO_VALUE_HERE = Text(
    "It is homogeneous, but has no finite value for these data.",
    "C’est homogène, mais cela n’a pas de valeur finie pour ces données.",
)
LEFT_OUT = Text(
    "It is homogeneous, but the answer must hold for any {symbol} ({label}), which your formula does not use.",
    "C’est homogène, mais la réponse doit valoir pour tout {symbol} ({label}), qui ne figure pas dans votre formule.",
)
OPPOSITE = Text("It is right except for its sign.", "C’est juste au signe près.")
UPSIDE_DOWN = Text("It is the inverse of the answer.", "C’est l’inverse de la réponse.")
A_FACTOR = Text("It is right except for a numerical factor.", "C’est juste à un facteur numérique près.")
HOMOGENEOUS = Text(
    "It is homogeneous, but not equal to the answer.", "C’est homogène, mais différent de la réponse."
)

_EQUAL = 1e-7  # above a solver's error, and far below the smallest term that an exercise keeps
_ROUNDED_CONSTANT = 2e-3  # 9.8 for 9.81


class _NamedConstant(Symbol):
    def __init__(self, constant: Constant) -> None:
        self.name, self.symbol = plain_maths(constant.symbol), constant.symbol
        self.unit, self.value = constant.unit, constant.value

    def compute(self, scope: Scope) -> Value:
        return np.float64(self.value)


@dataclass(frozen=True, eq=False)
class FormulaQuestion:
    """What is the formula of this step, in this variant?"""

    case: Case
    step: Step

    @property
    def name(self) -> str:
        return self.step.name + SUFFIX

    @cached_property
    def own_case(self) -> Case:
        """The variant, in which an expression's variables have values."""
        return with_variables(self.case, self.step)

    @cached_property
    def needed(self) -> tuple[Symbol, ...]:
        """Symbols that are enough to write it, beside the inputs."""
        direct = self.step.formula.as_written.symbols(self.own_case.scope)
        steps = (each for each in direct if isinstance(each, Step) and each is not self.step)
        named = {each.symbol: each for each in self._nodes if isinstance(each, Constant) and each.symbol}
        return (*variables(self.step), *steps, *map(_NamedConstant, named.values()))

    @property
    def needs_kelvins(self) -> bool:
        return any(isinstance(each, InKelvins) for each in self._nodes)

    def accepts(self, symbol: Symbol) -> bool:
        return symbol in self._vocabulary.symbols.values() and symbol not in self._vocabulary.barred

    def read(self, typed: str, lang: Language) -> TypedFormula:
        """Raises UnreadableError."""
        if len(typed) > LONGEST_FORMULA:
            raise UnreadableError(TOO_LONG.fill(most=LONGEST_FORMULA))
        text = self._without_arguments(right_side(typed, self.step, self._vocabulary))
        try:
            return self._read_before_unit(text, self._vocabulary, lang)
        except UnreadableError:
            with suppress(UnreadableError):
                guess = self._read_before_unit(text, self._vocabulary.with_guesses, lang)
                if not self._unlike(guess.formula):
                    return guess
            raise

    def _read_before_unit(self, text: str, vocabulary: Vocabulary, lang: Language) -> TypedFormula:
        try:
            read = self._read(text, vocabulary, lang)
        except UnreadableError:
            if not (bare := without_unit(text, self.step.unit)):
                raise
            return self._read(bare, vocabulary, lang)
        with suppress(UnreadableError):  # a last s may be a symbol or a second
            if bare := without_unit(text, self.step.unit):
                shorter = self._read(bare, vocabulary, lang)
                if not self._unlike(shorter.formula) and (self._unlike(read.formula) or text.endswith(")")):
                    read, shorter = shorter, read
                return replace(read, faint=(*read.faint, shorter.formula))
        return read

    def _read(self, text: str, vocabulary: Vocabulary, lang: Language) -> TypedFormula:
        read = read_formula(text, vocabulary, lang, self._functions | FUNCTIONS)
        read = read.settled_by(self.step.unit.dimension)
        symbols, barred = read.formula.symbols(), vocabulary.barred
        for each in (each for each in symbols if each in barred):
            cause = OWN_SYMBOL if each is self.step else NOT_USABLE
            raise UnreadableError(cause.fill(symbol=plain_maths(each.symbol)))
        if not symbols:
            raise UnreadableError(ONLY_NUMBERS)
        return replace(read, faint=tuple(each for each in read.faint if barred.isdisjoint(each.symbols())))

    def mark(self, typed: str, lang: Language) -> Marking:
        try:
            read = self.read(typed, lang)
        except UnreadableError as error:
            return Marking("unreadable", hint=error.cause)
        if self._is_right(read.formula):
            return Marking("right")
        if other := self._perhaps_meant(read):
            return Marking("unreadable", hint=read.both(other))
        unlike = self._unlike(read.formula)
        hints = [unlike or self._left_out(read.formula) or _how_it_differs(*self._values(read.formula))]
        if unlike and self.needs_kelvins and "273" in typed:
            hints.append(ALREADY_KELVINS)
        if read.ambiguous:
            hints.append(NO_READING_IS_RIGHT.fill(reading=as_plain_text(read.formula)))
        hint = bilingual(lambda lang: " ".join(each(lang) for each in hints))
        return Marking("wrong", hint=hint, slip="dimension" if unlike else None)

    def _unlike(self, formula: Formula) -> Text:
        return why_not_homogeneous(formula, self.step.unit.dimension)

    def _is_right(self, formula: Formula) -> bool:
        given, right = self._values(formula)
        if not self._unlike(formula):
            return _equal(given, right)
        # A number may stand for a constant, as 5.67e-8 does for σ. But no faulty term may hide by being small.
        lacks_constant = any(
            isinstance(each, _NamedConstant) and each not in formula.symbols() for each in self.needed
        )
        with np.errstate(all="ignore"):
            ratio = float(given[0] / right[0])
        units = (1, float(self.step.unit.factor))  # 2898/T is in micrometres
        is_rounded = any(abs(ratio * unit - 1) < _ROUNDED_CONSTANT for unit in units)
        scale = ratio if lacks_constant and is_rounded else 1
        return _equal(given, scale * right) and not self._has_idle_term(formula)

    def _has_idle_term(self, formula: Formula) -> bool:
        draws = draws_near(self.case, self.step)
        sums = (each for each in formula.nodes() if isinstance(each, Sum))
        return any(
            _equal(np.abs(np.atleast_1d(draws.value(term))), np.abs(np.atleast_1d(draws.value(whole))))
            for whole in sums
            for term in whole.children
        )

    def _perhaps_meant(self, read: TypedFormula) -> Formula | None:
        """Another reading that is right. It is offered, never taken for granted."""
        unlisted = read.others[0] if read.others and not read.complete else None
        return next(filter(self._is_right, (*read.others, *read.faint)), unlisted)

    def written(self, formula: Formula, lang: Language, latex: bool = True) -> str:
        """As in `R = e / λ`."""
        writer = Writer(lang, latex, self.own_case.scope)
        return writer.relation(self.step.write(writer), "=", formula.write(writer)).text

    def answer(self, lang: Language) -> str:
        return self.written(self.step.formula.as_written, lang)

    def _left_out(self, formula: Formula) -> Text:
        """As when a datum stands in for a variable: one sleeve's radius for that of any."""
        reached = {each for symbol in formula.symbols() for each in (symbol, *symbol.needs)}
        direct = self.step.formula.as_written.symbols(self.own_case.scope)
        for each in (each for each in variables(self.step) if each in direct and each not in reached):
            return LEFT_OUT.fill(symbol=plain_maths(each.symbol), label=each.label)
        return Text()

    def _values(self, formula: Formula) -> tuple[Array, Array]:
        draws = draws_near(self.case, self.step)
        given, right = np.broadcast_arrays(np.atleast_1d(draws.value(formula)), draws[self.step])
        # A draw in which one of the student's symbols has no value says nothing.
        known = ~np.broadcast_to(formula.lacks_value(draws), given.shape)
        return given[known], right[known]

    def _without_arguments(self, text: str) -> str:
        """T(r) and T'(r) are functions of r, not products; and dT/dr is T'."""
        symbols, free = self._vocabulary.symbols, variables(self.step)
        arguments = "|".join(re.escape(name) for name, each in symbols.items() if each in free)
        for name, symbol in symbols.items() if arguments else ():
            is_slope = name.endswith("'") and isinstance(symbol, Variable | Expression)
            if is_slope:
                slope = rf"[d∂] ?{re.escape(name[:-1])}(?:\((?:{arguments})\))?"
                step = rf"[d∂] ?(?:{arguments})"
                forms = rf"{slope} ?/ ?{step}(?!\w)|d?frac ?\( ?{slope}\) ?\( ?{step}\)"
                forms += rf"|diff\({re.escape(name[:-1])}(?:\((?:{arguments})\))?, ?(?:{arguments})\)"
                text = re.sub(forms, f" {name} ", text)
            if is_slope or (isinstance(symbol, Expression) and variables(symbol)):
                called = rf"{re.escape(name)}\( ?(?P<of>{arguments}) ?\)"
                for found in list(re.finditer(called, text)):
                    if symbols[found["of"]] is not symbol and (
                        is_slope or symbols[found["of"]] in symbol.needs
                    ):
                        text = text.replace(found[0], f"{name} ")
        return text

    @cached_property
    def _behind(self) -> list[Step]:
        return steps_behind(self.own_case, self.step)

    @cached_property
    def _nodes(self) -> list[Formula]:
        return [node for each in self._behind for node in each.formula.as_written.nodes(self.own_case.scope)]

    @cached_property
    def _functions(self) -> dict[str, Call]:
        """Those that the answer uses, which may be beyond the usual ones."""
        used: dict[str, Call] = {
            each.name: partial(_applied, each) for each in self._nodes if isinstance(each, Function)
        }
        indexed = {re.sub(r"(?<=^[A-Z])(?=[0-9])", "_", name): call for name, call in used.items()}  # J_0
        return used | indexed

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        exercise, case = self.case.exercise, self.own_case
        candidates: list[Quantity] = [*self._behind[1:], *exercise.inputs, *self._earlier()]
        with_values = [each for each in candidates if not each.keys and case.applies(each)]
        inputs_used = [each for each in with_values if each in self._nodes]
        barred = (each for each in (self.step, *exercise.quantities.values()) if not each.keys)
        return Vocabulary.of([*self.needed, *inputs_used, *with_values], barred, self._functions)

    def _earlier(self) -> list[Step]:
        exercise = self.case.exercise
        if not isinstance(self.step, Expression):
            return list(exercise.steps[: exercise.steps.index(self.step)])
        place = exercise.questions.index(exercise.question_of(self.step))
        formulas, free = exercise.practice.formulas, set(variables(self.step))
        before = (each for each in formulas[: formulas.index(self.step)] if self.step not in each.needs)
        return [
            *(each for each in before if set(variables(each)) <= free),
            *(each for question in exercise.questions[:place] for each in question.steps),
        ]


@lru_cache(maxsize=128)
def formula_questions(case: Case) -> tuple[FormulaQuestion, ...]:
    """Those that this variant asks."""
    questions = (FormulaQuestion(case, step) for step in case.exercise.practice.formulas)
    return tuple(each for each in questions if each.own_case.applies(each.step))


def _applied(function: Function, operand: Formula) -> Formula:
    return replace(function, operand=operand)


def _equal(first: Array, second: Array | float) -> bool:
    with np.errstate(all="ignore"):
        gap = np.abs(first - second)
        size = np.maximum(np.abs(second), np.median(np.abs(second)))  # a draw may fall near a zero
        return bool(np.isfinite(gap).all() and (gap <= _EQUAL * size).all())


def _how_it_differs(given: Array, right: Array) -> Text:
    if not np.isfinite(given[0]):
        return NO_VALUE_HERE
    with np.errstate(all="ignore"):
        ratios, products = given / right, given * right
    if _equal(ratios, -1):
        return OPPOSITE
    if _equal(products, 1):
        return UPSIDE_DOWN
    return A_FACTOR if ratios[0] and _equal(ratios, float(ratios[0])) else HOMOGENEOUS
