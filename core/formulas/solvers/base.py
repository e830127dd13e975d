"""What the solvers have in common."""

import math
from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping

import numpy as np

from core.errors import DeclarationError
from core.formulas.functions import Piecewise
from core.formulas.scope import Array, Flags, Mask, Scope, Value, any_of
from core.formulas.solvers.numerics import Rows
from core.formulas.solvers.scanning import AT_ONCE
from core.formulas.tree import Formula, Symbol


class Trials:
    """The values that stay fixed while others are tried, with the cases in one flat list."""

    def __init__(self, fixed: Mapping[Symbol, Value], shape: tuple[int, ...]) -> None:
        self.shape = shape
        self._common = {symbol: value for symbol, value in fixed.items() if not value.ndim}
        self._own = {symbol: self.flat(value) for symbol, value in fixed.items() if value.ndim}
        self._rows: Rows = np.empty(0, dtype=np.intp)
        self._last = Scope(self._common)

    def flat(self, value: Value) -> Array:
        return np.broadcast_to(value, self.shape).ravel()

    def shaped(self, flat: Array) -> Value:
        return flat.reshape(self.shape)[()]

    @property
    def lacking(self) -> Flags:
        """The cases in which one of the fixed values is missing."""
        missing = any_of(np.isnan(value) for value in (*self._common.values(), *self._own.values()))
        return np.broadcast_to(missing, math.prod(self.shape))

    def scope(self, rows: Rows, tried: Mapping[Symbol, Array]) -> Scope:
        # One case runs several times faster as plain numbers than as arrays of one.
        pick = 0 if rows.size == 1 else slice(None)
        if not np.array_equal(rows, self._rows):
            own = {symbol: value[rows][pick] for symbol, value in self._own.items()}
            self._rows, self._last = rows, Scope({**self._common, **own})
        # What does not depend on the values tried carries over from the last trial.
        self._last = self._last.varying({symbol: value[pick] for symbol, value in tried.items()})
        return self._last

    def blocks(self, wanted: Mask, tries_per_case: int = 1) -> list[Rows]:
        rows = np.flatnonzero(np.broadcast_to(wanted, self.shape))
        size = AT_ONCE // tries_per_case
        return [rows[start : start + size] for start in range(0, rows.size, size)]


class Solver(Formula):
    """A step's whole formula, whose value comes from computing other formulas at other values.

    Its children are the quantities that stay fixed meanwhile, so that no step depends on itself.
    """

    hides_steps = True

    @abstractmethod
    def solve(self, scope: Scope, wanted: Mask) -> Value:
        """Only the cases that are wanted cost time."""

    def findings(self, scope: Scope, wanted: Mask) -> dict[Symbol, Value]:
        """The value of each of its `Finding`s."""
        return {}

    def evaluate(self, scope: Scope) -> Value:
        return self.solve(scope, np.True_)

    def where(self, test: Callable[[Formula], Mask], scope: Scope) -> Mask:
        return test(self)

    def reads(self, symbol: Symbol, scope: Scope) -> Mask:
        return np.True_  # a trial may take any branch

    def trials(self, scope: Scope, wanted: Mask) -> Trials:
        fixed = {symbol: scope[symbol] for symbol in self.symbols()}
        return Trials(fixed, np.broadcast_shapes(wanted.shape, *(value.shape for value in fixed.values())))


class Finding(Symbol):
    """Something that a solver learns on its way, such as a second root.

    As a symbol, it is kept in the scope, follows each case of an array, and is forgotten when
    something that it depends on changes.
    """

    bound = True
    solver: Solver

    def __init__(self, solver: Solver, name: str) -> None:
        self.solver, self.name = solver, name

    @property
    def uses(self) -> tuple[Symbol, ...]:
        return self.solver.symbols()

    def compute(self, scope: Scope) -> Value:
        found = self.solver.findings(scope, np.True_)
        scope.keep(found)
        return found[self]


def held_fixed(
    symbols: Iterable[Symbol], varies: Callable[[Symbol], bool], trial: Scope | None = None
) -> tuple[Symbol, ...]:
    """Going down from some quantities, the first that do not vary; in a trial, those that it uses."""
    seen: dict[Symbol, bool] = {}

    def visit(symbol: Symbol) -> None:
        if symbol not in seen:
            seen[symbol] = varies(symbol)
            if seen[symbol]:
                for each in symbol.uses if trial is None else symbol.uses_in(trial):
                    visit(each)

    for symbol in symbols:
        visit(symbol)
    return tuple(symbol for symbol, varying in seen.items() if not varying)


def check_stands_alone(formula: Formula) -> None:
    for node in () if formula.called else formula.nodes():
        if node.called:
            raise DeclarationError(f"{node.called}(...) must be the whole formula: give it a step of its own")


def switches_with(symbol: Symbol, formulas: Iterable[Formula]) -> bool:
    """Whether one of them changes branch as a quantity changes."""
    choices = (node for formula in formulas for node in formula.nodes() if isinstance(node, Piecewise))
    return any(symbol in condition.needs for node in choices for condition, _ in node.branches)
