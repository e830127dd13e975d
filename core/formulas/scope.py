"""The values that formulas are evaluated with."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from core.formulas.conditions import Condition
    from core.formulas.tree import Formula, Symbol

# One case or an array of them, in SI. NaN stands for "does not apply".
Value = np.float64 | NDArray[np.float64]
Mask = np.bool_ | NDArray[np.bool_]
# The same, where they are known to be arrays.
Array = NDArray[np.float64]
Flags = NDArray[np.bool_]


class Scope:
    """Given values, and each step's value from the first time it is needed."""

    def __init__(self, values: Mapping[Symbol, Any]) -> None:
        self._values: dict[Symbol, Value] = {
            symbol: np.asarray(value, dtype=float)[()] for symbol, value in values.items()
        }
        self._decided: dict[Condition, tuple[Mask, Mask]] = {}
        self._derived: dict[Hashable, Scope] = {}

    def __getitem__(self, symbol: Symbol) -> Value:
        value = self._values.get(symbol)
        if value is None:
            with np.errstate(all="ignore"):
                value = self._values[symbol] = symbol.compute(self)
        return value

    def value(self, formula: Formula) -> Value:
        with np.errstate(all="ignore"):
            return formula.evaluate(self)

    def holds(self, condition: Condition) -> Mask:
        with np.errstate(all="ignore"):
            return condition.holds(self)

    def decided(self, condition: Condition) -> tuple[Mask, Mask]:
        """Where a declared condition holds, and where it fails. Kept, since iterations ask again and again."""
        verdict = self._decided.get(condition)
        if verdict is None:
            with np.errstate(all="ignore"):
                holds = condition.holds(self)
                fails = np.False_ if not holds.ndim and holds else condition.fails(self)
            verdict = self._decided[condition] = (holds, fails)
        return verdict

    def keep(self, values: Mapping[Symbol, Value]) -> None:
        """Values found along with another one, which need not be computed again."""
        for symbol, value in values.items():
            self._values.setdefault(symbol, value)

    def note(self, values: Mapping[Symbol, Value]) -> None:
        """What a solver has just found, in place of what it found before."""
        self._values.update(values)

    def derived(self, key: Hashable, make: Callable[[], Scope]) -> Scope:
        """A scope made from this one, the first time it is needed."""
        if key not in self._derived:
            self._derived[key] = make()
        return self._derived[key]

    def varying(self, changes: Mapping[Symbol, Any]) -> Scope:
        """The same case with some values changed; what depends on them is computed again."""
        known, decided = list(self._values.items()), list(self._decided.items())
        varied = Scope(changes)
        varied._values = {s: value for s, value in known if s.needs.isdisjoint(changes)} | varied._values
        varied._decided = {when: verdict for when, verdict in decided if when.needs.isdisjoint(changes)}
        return varied

    def at(self, index: Any, shape: tuple[int, ...]) -> Scope:
        """Some of an array's cases, with what is already computed for them."""
        part = Scope({})
        for symbol, value in list(self._values.items()):
            whole: Any = value if value.shape in ((), shape) else np.broadcast_to(value, shape)
            part._values[symbol] = whole[index] if whole.ndim else whole
        return part


def some(mask: Mask) -> bool:
    """`mask.any()`, which is several times slower on a few cases."""
    return bool(np.count_nonzero(mask) if mask.ndim else mask)


def any_of(masks: Iterable[Mask]) -> Mask:
    combined: Mask = np.False_
    for mask in masks:
        if some(mask):
            combined = combined | mask
    return combined
