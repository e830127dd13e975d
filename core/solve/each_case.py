"""What is wrong with each of many cases, in words. Like cases share theirs, which is much quicker."""

import math
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from core.errors import Problem
from core.formulas.scope import Mask, Scope, Value, any_of
from core.formulas.tree import Formula, Symbol
from core.model.markup import placeholders
from core.model.steps import Step
from core.solve.absence import cause_of_absence
from core.solve.cases import Case, Cases
from core.solve.prose import plain
from core.solve.unused_inputs import unused, unused_inputs
from core.solve.warnings import has_warning, warnings_on
from core.text import Language, Text

_Words = TypeVar("_Words")


@dataclass(frozen=True)
class EachCase:
    """A row of cases, which go by their index. One that has an error is NaN in every result."""

    cases: Cases
    errors: dict[int, str]
    warnings: dict[int, list[str]]

    def where(self, mask: Mask) -> list[int]:
        """The rows that have not failed and in which `mask` holds."""
        holds = np.broadcast_to(mask, self.cases.shape)
        return [index for index in np.flatnonzero(holds).tolist() if index not in self.errors]

    def case(self, index: int) -> Case:
        return Case(self.cases.exercise, _OneRow(self.cases.scope, index, self.cases.shape))

    def result(self, step: Step) -> NDArray[np.float64]:
        values = np.array(np.broadcast_to(self.cases.scope[step], self.cases.shape))
        values[list(self.errors)] = math.nan
        return values

    def about_absence(
        self, step: Step, absent: list[int], lang: Language, worded: Callable[[Case], _Words]
    ) -> list[_Words]:
        """Wording why each row lacks a step would take far longer than solving it, so like rows share."""
        scope = self.cases.scope
        lacking = [each for each in (step, *step.needs) if np.isnan(scope[each]).any()]
        signs: list[Mask] = [np.isnan(scope[each]) for each in lacking]
        with np.errstate(all="ignore"):
            for each in lacking:
                if isinstance(each, Step):
                    signs += [each.arises(scope), *(scope.holds(when.condition) for when in each.skip)]
                    used = set(each.formula.symbols()).intersection(lacking)
                    signs += [each.formula.where(partial(_is, symbol), scope) for symbol in used]
        packed = np.packbits([np.broadcast_to(sign, self.cases.shape)[absent] for sign in signs], axis=0)
        shared: dict[bytes, _Words | None] = {}  # None where the words quote the row's own values
        reasons = []
        for index, kind in zip(absent, map(np.ndarray.tobytes, packed.T), strict=True):
            if kind not in shared:
                shared[kind] = (
                    None if _quotes_values(self.case(index), step, lang) else worded(self.case(index))
                )
            reasons.append(shared[kind] or worded(self.case(index)))
        return reasons


def _quotes_values(case: Case, step: Step, lang: Language) -> bool:
    cause = cause_of_absence(case, step)
    if not isinstance(cause, Step) or not case.shows(cause):
        return False
    said = [when.text(lang) for when in cause.skip if case.scope.holds(when.condition)]
    return any(map(placeholders, said)) if said else cause.formula.reason_quotes_values


def _is(symbol: Symbol, node: Formula) -> Mask:
    return np.bool_(node is symbol)


class _OneRow(Scope):
    """Unlike `Cases.at`, it looks up only the values that are asked for."""

    def __init__(self, arrays: Scope, index: int, shape: tuple[int, ...]) -> None:
        super().__init__({})
        self._arrays, self._index, self._shape = arrays, index, shape

    def __getitem__(self, symbol: Symbol) -> Value:
        values = self._arrays[symbol]
        return values[self._index] if isinstance(values, np.ndarray) and values.ndim else values

    def derived(self, key: Hashable, make: Callable[[], Scope]) -> Scope:
        known = self._arrays._derived.get(key)
        return _OneRow(known, self._index, self._shape) if known else super().derived(key, make)

    def varying(self, changes: Mapping[Symbol, Any]) -> Scope:
        return self._arrays.at(self._index, self._shape).varying(changes)


def add_refusals(solved: EachCase, lang: Language) -> None:
    exercise = solved.cases.exercise
    messages: dict[int, dict[str, str]] = {}
    for refusal in exercise.refuse:
        field = exercise.field_of(refusal)
        for index in solved.where(solved.cases.scope.holds(refusal.condition)):
            cause = Text(solved.case(index).narrator(lang).plain(refusal.text))
            message = Problem(field.name, cause, field.label).message(lang)
            messages.setdefault(index, {}).setdefault(field.name, message)
    solved.errors.update({index: " ".join(by_field.values()) for index, by_field in messages.items()})


def add_warnings(solved: EachCase, lang: Language) -> None:
    exercise = solved.cases.exercise
    for index in solved.where(any_of(unused(field, solved.cases.scope) for field in exercise.inputs)):
        solved.warnings[index] = [
            f"{field.name}: {words}" for field, words in unused_inputs(solved.case(index), lang)
        ]
    for step in exercise.steps:
        scope, worded = solved.cases.scope, partial(_warning_lines, step, lang)
        warned = has_warning(step, scope)
        if not warned.any():
            continue
        # A search that lacks an input says the same in every row; one that failed quotes its own values.
        shared = np.isnan(scope[step]) & ~step.failed(scope)
        absent = solved.where(warned & shared)
        lines = (
            dict(zip(absent, solved.about_absence(step, absent, lang, worded), strict=True)) if absent else {}
        )
        for index in solved.where(warned):
            if found := lines.get(index) or worded(solved.case(index)):
                solved.warnings.setdefault(index, []).extend(found)


def _warning_lines(step: Step, lang: Language, case: Case) -> list[str]:
    return [f"{step.name}: {plain(warning)}" for warning in warnings_on(case, step, lang)]
