"""Solves an exercise for one case, or for arrays of cases."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real

import numpy as np

from core.caching import cached_property
from core.errors import InputError, Problem, UnreadableError, suggestion
from core.formulas.conditions import Condition
from core.formulas.scope import Mask, Scope, Value
from core.formulas.tree import Symbol
from core.model.exercise import Exercise
from core.model.inputs import Field, Input, Quantity
from core.model.proposals import left_out
from core.solve.prose import Narrator
from core.text import Language, Text, bilingual
from core.values.reader import as_float

UNKNOWN_INPUT = Text(
    "this exercise has no such input.{advice} Its inputs are: {names}.",
    "cet exercice n’a pas de donnée de ce nom.{advice} Ses données sont : {names}.",
)
NOT_A_VALUE = Text(
    "give text, a number in SI, or an array of these.",
    "donnez un texte, un nombre en unités SI, ou un tableau de ceux-ci.",
)
SHAPES_DIFFER = Text(
    "its shape {shape} does not fit that of the other arrays, {others}.",
    "sa forme {shape} ne s’accorde pas avec celle des autres tableaux, {others}.",
)
_YES = np.float64(1)


@dataclass(frozen=True, eq=False)
class Case:
    """An exercise with its inputs set. A step is computed when first asked for."""

    exercise: Exercise
    scope: Scope

    def __getitem__(self, quantity: Symbol) -> float:
        return float(self.scope[quantity])

    def applies(self, quantity: Symbol) -> bool:
        return not math.isnan(self[quantity])

    def meets(self, when: Condition | None) -> bool:
        """Whether it has what is declared with this `when`. With none, every case does."""
        return when is None or bool(self.scope.holds(when))

    def shows(self, quantity: Quantity) -> bool:
        """False for an input or a step whose `when` does not hold: this case has no such thing."""
        return bool(quantity.arises(self.scope))

    @cached_property
    def inputs(self) -> tuple[Field, ...]:
        """The inputs that this case uses."""
        return tuple(filter(self.shows, self.exercise.inputs))

    @cached_property
    def free_inputs(self) -> tuple[Field, ...]:
        """Those that can be varied alone: no other input sets them."""
        return tuple(each for each in self.inputs if not each.is_set(self.scope))

    @cached_property
    def changed(self) -> tuple[Field, ...]:
        """The inputs that differ from the source's."""
        return tuple(each for each in self.exercise.inputs if not same(self[each], each.default))

    @property
    def statement(self) -> Text:
        return self.exercise.statement_in(self.scope)

    def is_as_set(self, field: Field) -> bool:
        """Whether it has the value that other inputs give it."""
        return bool(field.is_set(self.scope)) and same(self[field], float(field.untyped(self.scope)))

    @property
    def secrets(self) -> frozenset[Symbol]:
        """The quantities whose values are kept from its reader."""
        return frozenset()

    def narrator(self, lang: Language) -> Narrator:
        return Narrator(self.exercise, self.scope, lang)


@dataclass(frozen=True, eq=False)
class Cases:
    """Arrays of cases. Those that are not valid give NaN and leave the others alone."""

    exercise: Exercise
    scope: Scope
    shape: tuple[int, ...]

    @cached_property
    def valid(self) -> Mask:
        valid: Mask = np.True_
        for field in self.exercise.inputs:
            valid = _both(valid, _accepted(field, self.scope[field]))
        for refusal in self.exercise.refuse:
            refused = self.scope.holds(refusal.condition)
            if refused.any():
                valid = _both(valid, ~refused)
        return valid

    def __getitem__(self, quantity: Symbol) -> Value:
        values = self.scope[quantity]
        if not self.valid.all():
            values = np.where(self.valid, values, np.nan)
        return values if values.shape == self.shape else np.broadcast_to(values, self.shape)

    def at(self, position: int) -> Case:
        """One of the cases, counted through the flattened arrays."""
        return Case(self.exercise, self.scope.at(np.unravel_index(position, self.shape), self.shape))


def _both(first: Mask, second: Mask) -> Mask:
    return first if second.all() else first & second


def _accepted(field: Field, values: Value) -> Mask:
    if not isinstance(field, Input):
        known: Mask = ~np.isinf(values) if field.optional else ~np.isnan(values)
        return known
    if values.size and field.low <= values.min() and values.max() <= field.high:
        return np.True_  # the usual case, and much quicker than a mask
    return field.accepts(values)


def same(first: float, second: float) -> bool:
    both_empty = math.isnan(first) and math.isnan(second)
    return both_empty or math.isclose(first, second, rel_tol=1e-12)


def default_case(exercise: Exercise) -> Case:
    return Case(exercise, completed(exercise, {}))


def solve_case(exercise: Exercise, given: Mapping[str, object], lang: Language = "en") -> Case:
    """One case. InputError names every value that is refused."""
    solved = solve_cases(exercise, given, lang)
    if solved.shape:
        raise TypeError("solve_case takes single values; solve_cases takes arrays")
    return Case(exercise, solved.scope)


def solve_cases(exercise: Exercise, given: Mapping[str, object], lang: Language = "en") -> Cases:
    """Numbers and arrays are SI, text is read as typed. A bad single value raises InputError."""
    values: dict[Symbol, Value | float] = {}
    problems: list[Problem] = []
    shape: tuple[int, ...] = ()
    for name, value in given.items():
        field = exercise.fields.get(name)
        if field is None:
            problems.append(unknown_input(exercise, name))
            continue
        try:
            values[field] = _read(field, value, lang)
            shape = _combined(shape, np.shape(values[field]))
        except UnreadableError as error:
            values[field] = math.nan  # so that no refusal between inputs is judged on it
            problems.append(Problem(name, error.cause, field.label))
    scope = completed(exercise, values)
    problems += refusals(exercise, scope)
    if problems:
        raise InputError(problems, lang)
    return Cases(exercise, scope, shape)


def completed(exercise: Exercise, given: Mapping[Symbol, Value | float]) -> Scope:
    """An input that is not given has the value that others set, or else its default."""
    scope = Scope({**{field: field.default for field in exercise.inputs if field.set_by is None}, **given})
    scope.keep({field: scope[field] for field in exercise.inputs})
    scope.keep({left_out(field): _YES for field in exercise.inputs if field not in given})
    return scope


def unknown_input(exercise: Exercise, name: str) -> Problem:
    advice = suggestion(name, exercise.fields)
    return Problem(name, UNKNOWN_INPUT.fill(advice=advice, names=", ".join(exercise.fields)))


def refusals(exercise: Exercise, scope: Scope) -> list[Problem]:
    """What is impossible about the single values of a scope: one problem a field at most."""
    problems: dict[str, Problem] = {}
    for refusal in exercise.refuse:
        needed = (each for symbol in refusal.condition.symbols() for each in (symbol, *symbol.needs))
        if any(isinstance(each, Field) and scope[each].ndim for each in needed):
            continue
        if scope.holds(refusal.condition):
            field = exercise.field_of(refusal)
            cause = _in_words(exercise, scope, refusal.text)
            problems.setdefault(field.name, Problem(field.name, cause, field.label))
    return list(problems.values())


def _in_words(exercise: Exercise, scope: Scope, text: Text) -> Text:
    return bilingual(lambda lang: Narrator(exercise, scope, lang).plain(text))


def _combined(shape: tuple[int, ...], other: tuple[int, ...]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(shape, other)
    except ValueError:
        raise UnreadableError(SHAPES_DIFFER.fill(shape=other, others=shape)) from None


def _read(field: Field, value: object, lang: Language) -> Value | float:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if value is None or isinstance(value, str):
        return field.read(value or "", lang)
    # A pint or astropy quantity would lose its unit in NumPy, and be taken for SI.
    if isinstance(value, bool | bytes) or hasattr(value, "units") or hasattr(value, "unit"):
        raise UnreadableError(NOT_A_VALUE)
    if isinstance(value, Real | Decimal) and isinstance(field, Input):
        return field.checked(as_float(value))
    is_numbered = bool(field.keys) and all(key.isdecimal() for key in field.keys)
    if isinstance(value, Real | Decimal) and (is_numbered or (field.optional and value != value)):
        return field.read("" if value != value else f"{as_float(value):.15g}", lang)
    try:
        array = np.ma.filled(value, np.nan) if np.ma.isMaskedArray(value) else np.asarray(value)
    except (ValueError, TypeError):
        raise UnreadableError(NOT_A_VALUE) from None
    if array.dtype.kind in "fiu" and isinstance(field, Input):
        return array.astype(float)  # a copy, since the caller may change theirs later
    if array.ndim == 0 or array.dtype.kind not in ("UOfiu" if is_numbered else "UO"):
        raise UnreadableError(NOT_A_VALUE)
    # As objects: in a list that mixes text and numbers, the numbers must stay SI.
    items = np.asarray(value, dtype=object)
    return np.array([_read_item(field, item, lang) for item in items.flat]).reshape(items.shape)


def _read_item(field: Field, item: object, lang: Language) -> float:
    try:
        value = _read(field, item, lang)
    except UnreadableError:
        # Out of every range. NaN would pass for "left empty" in an optional input.
        return math.inf if field.optional else math.nan
    return math.nan if np.ndim(value) else float(value)
