"""The Python functions for users."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from core.formulas.scope import Scope, Value
from core.formulas.tree import Symbol
from core.model.exercise import Exercise
from core.model.inputs import Quantity
from core.model.proposals import left_out
from core.plugins.locations import Folders, current_registry
from core.render.as_json import array_warning_lines, warning_lines
from core.solve.cases import Case, Cases, solve_cases
from core.text import LANGUAGES, Language


class Solution(Mapping[str, Any]):
    """Results by name, in SI: floats for one case, arrays for many. NaN does not apply.

    A result that is a name gives its key, or None.
    """

    def __init__(self, cases: Cases, lang: Language) -> None:
        self._cases, self._lang = cases, lang
        given = (each for field in cases.exercise.inputs for each in (field, left_out(field)))
        self._given: dict[Symbol, Value] = {each: cases.scope[each] for each in given}
        self._results = {step.name: self._plain(step, cases[step]) for step in cases.exercise.steps}

    def __getitem__(self, name: str) -> Any:
        return self._results[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def __repr__(self) -> str:
        return f"Solution({self._cases.exercise.id!r}, {self._results!r})"

    @property
    def inputs(self) -> dict[str, Any]:
        """The inputs as they were understood: SI values, and the key of a choice."""
        return {
            field.name: self._plain(field, self._cases.scope[field]) for field in self._cases.exercise.inputs
        }

    @property
    def valid(self) -> Any:
        """For arrays, which cases were accepted; the others are NaN in every result."""
        return np.broadcast_to(self._cases.valid, self._cases.shape)[()]

    @property
    def warnings(self) -> list[str]:
        """What to doubt, such as a correlation used outside its range."""
        if self._cases.shape:
            # Solved again: the caller may have changed the results, and copying them all would slow every call.
            return array_warning_lines(replace(self._cases, scope=Scope(self._given)), self._lang)
        return warning_lines(Case(self._cases.exercise, self._cases.scope), self._lang)

    def _plain(self, quantity: Quantity, value: Value) -> Any:
        if quantity.keys:
            keys = np.array([*quantity.keys, None], dtype=object)
            return keys[np.nan_to_num(value, nan=-1, posinf=-1).astype(int)]
        if not value.ndim:
            return float(value)
        is_an_input = any(np.may_share_memory(value, given) for given in self._given.values())
        return value.copy() if is_an_input and value.flags.writeable else value


def solve(
    exercise: str | Exercise, /, *, lang: Language = "en", plugins: Folders = (), **inputs: object
) -> Solution:
    """Solve an exercise, given by its id. Inputs left out keep their defaults.

    Numbers and arrays are in SI, with temperatures in kelvins. Text is read as typed in `lang`.
    A bad single value raises InputError; a bad case in an array gives NaN.

    >>> round(solve("critical-radius", r_pipe="6 mm")["loss_bare"], 2)
    14.66
    """
    return Solution(solve_cases(exercise_named(exercise, lang, plugins), inputs, lang), lang)


def exercise_named(exercise: str | Exercise, lang: Language, plugins: Folders) -> Exercise:
    if lang not in LANGUAGES:
        raise ValueError(f"lang is 'en' or 'fr', not {lang!r}")
    if isinstance(exercise, Exercise):
        return exercise
    return current_registry(plugins, wanted=str(exercise)).get(exercise, lang)
