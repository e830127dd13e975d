"""What a result would be if some inputs had other values."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from core.caching import cached_property
from core.errors import DeclarationError
from core.formulas.kinds import Kind
from core.formulas.scope import Mask, Scope, Value
from core.formulas.solvers.base import Solver, held_fixed
from core.formulas.tree import Formula, Operand, Symbol, as_formula
from core.formulas.writer import Piece, Writer
from core.text import Text

Changes = tuple[tuple[Symbol, Formula], ...]

_Changed = TypeVar("_Changed", bound=Symbol)

WITH = Text("with", "pour")


@dataclass(frozen=True, eq=False)
class Supposing(Solver):
    result: Formula
    changes: Changes

    called = "supposing"

    @property
    def supposed(self) -> Changes:
        return self.changes

    def other_case(self, step: Symbol, scope: Scope) -> tuple[Formula, Scope]:
        return self.result, self.trial(scope)

    def varies(self, symbol: Symbol) -> bool:
        return any(changed is symbol or changed in symbol.needs for changed, _ in self.changes)

    @cached_property
    def _fixed(self) -> tuple[Symbol, ...]:
        return held_fixed(self.result.symbols(), self.varies)

    @property
    def children(self) -> tuple[Formula, ...]:
        return (*(value for _, value in self.changes), *self._fixed)

    def children_used(self, scope: Scope) -> tuple[Formula, ...]:
        trial = self.trial(scope)
        used = held_fixed(self.result.symbols(trial), self.varies, trial)
        return (*(value for _, value in self.changes), *used)

    @property
    def computed(self) -> frozenset[Symbol]:
        reached = (each for symbol in self.result.symbols() for each in (symbol, *symbol.needs))
        return frozenset(filter(self.varies, reached))

    def kind(self) -> Kind:
        for changed, value in self.changes:
            changed.equals(value).check()
        return self.result.kind()

    def trial(self, scope: Scope) -> Scope:
        """Kept, so that the results under one supposition share their steps."""
        changes = self.changes
        trial = scope.derived(changes, lambda: scope.varying({each: scope.value(to) for each, to in changes}))
        trial.keep({each: scope[each] for each in self._fixed})  # a scope may look its values up late
        return trial

    def solve(self, scope: Scope, wanted: Mask) -> Value:
        return self.result.evaluate(self.trial(scope))

    def is_missing(self, scope: Scope) -> Mask:
        missing: Mask = np.isnan(self.evaluate(scope))
        return missing

    def write(self, writer: Writer) -> Piece:
        changes = (
            writer.relation(changed.write(writer), "=", value.write(writer))
            for changed, value in self.changes
        )
        return writer.phrase(self.result.write(writer), WITH, *changes)


def supposing(result: Formula, changes: Mapping[_Changed, Operand]) -> Formula:
    """A result with some inputs changed, and every step between computed again: `{thickness: 0}`.

    It is a step's whole formula, or part of a condition.
    """
    if not changes or not all(isinstance(each, Symbol) for each in changes):
        raise DeclarationError("supposing(...) takes a result, then {input: value, ...}")
    return Supposing(as_formula(result), tuple((each, as_formula(to)) for each, to in changes.items()))
