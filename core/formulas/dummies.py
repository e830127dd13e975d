"""The variable of a sum or an integral, which has many values in one case."""

from abc import abstractmethod
from collections.abc import Callable, Iterable

import numpy as np

from core.errors import DeclarationError
from core.formulas.correlations import Correlation
from core.formulas.functions import Piecewise
from core.formulas.kinds import Kind
from core.formulas.scope import Array, Scope, Value
from core.formulas.tree import Formula, Symbol
from core.values.units import CELSIUS, NO_UNIT


class Dummy(Symbol):
    """Outside its sum or integral, it has no value."""

    bound = True

    def __init__(self, symbol: str, kind: Kind | None = None) -> None:
        self.name, self.symbol, self._kind = symbol, symbol, kind or Kind()
        self.unit = CELSIUS if self._kind.temperatures else NO_UNIT

    def kind(self) -> Kind:
        return self._kind

    def compute(self, scope: Scope) -> Value:
        return np.float64(np.nan)


# Among the numbers of a working: how many digits they have. A series prints its own with as many.
DIGITS = Dummy("digits")


def printed_digits(scope: Scope) -> int:
    """Zero, except where the scope holds a working's numbers as they are printed."""
    digits = float(scope[DIGITS])
    return 0 if np.isnan(digits) else int(digits)


class Binder(Formula):
    """A formula with variables of its own."""

    @property
    @abstractmethod
    def dummies(self) -> tuple[Dummy, ...]: ...


def free_symbols(formulas: Iterable[Formula]) -> tuple[Symbol, ...]:
    """Those that get their value from outside, even from a surrounding equation or integral."""
    nodes = [node for formula in formulas for node in formula.nodes()]
    own = {dummy for node in nodes if isinstance(node, Binder) for dummy in node.dummies}
    return tuple(dict.fromkeys(node for node in nodes if isinstance(node, Symbol) and node not in own))


def case_by_case(
    formula: Formula, scope: Scope, compute: Callable[[dict[Symbol, Array], int], Array], at_once: int
) -> Value:
    """`compute` gets some cases: a flat array for each symbol, and their number."""
    values = {symbol: scope[symbol] for symbol in free_symbols([formula])}
    shape = np.broadcast_shapes(*(value.shape for value in values.values()))
    flat = {symbol: np.broadcast_to(value, shape).ravel() for symbol, value in values.items()}
    results = np.empty(shape).ravel()
    for start in range(0, results.size, at_once):
        part = slice(start, start + at_once)
        results[part] = compute({symbol: value[part] for symbol, value in flat.items()}, results[part].size)
    return results.reshape(shape)[()]


def check_one_formula_throughout(body: Formula, dummy: Dummy, called: str) -> None:
    """The working shows one branch, and a range is checked at one value."""
    for node in body.nodes():
        tested = (
            [part for when, _ in node.branches for part in when.formulas]
            if isinstance(node, Piecewise)
            else []
        )
        tested += [each.quantity for each in node.validity] if isinstance(node, Correlation) else []
        if dummy in free_symbols(tested):
            raise DeclarationError(
                f"the variable of {called}(...) cannot choose among cases, nor enter a table or a correlation. "
                "Split the range, or wrap that part in function(...)"
            )
