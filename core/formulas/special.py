"""SciPy's functions, an author's own, and formulas that must be rearranged to be computed."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from core.errors import DeclarationError, declaring
from core.formulas.dummies import printed_digits
from core.formulas.functions import Function
from core.formulas.kinds import Kind
from core.formulas.scope import Scope, Value
from core.formulas.tree import Formula, Operand, Unary, as_formula, scalable
from core.formulas.writer import Piece, Writer
from core.late_imports import one_at_a_time
from core.values.dimensions import Dimension
from core.values.unit_reader import read_unit

_BESSELS = ("J0", "J1", "I0", "I1", "K0", "K1")


def from_scipy(name: str) -> Callable[..., Any]:
    """A function of scipy.special, whose slow import waits for the first call."""
    return lambda *values: getattr(_scipy_special(), name)(*values)


@cache
def _scipy_special() -> Any:
    with one_at_a_time:
        from scipy import special
    return special


def erf(operand: Operand) -> Formula:
    return Function(as_formula(operand), "erf", from_scipy("erf"))


def erfc(operand: Operand) -> Formula:
    """1 − erf, which keeps its digits where erf is nearly 1."""
    return Function(as_formula(operand), "erfc", from_scipy("erfc"))


def erfinv(operand: Operand) -> Formula:
    return Function(as_formula(operand), "erfinv", from_scipy("erfinv"))


def bessel(name: str, operand: Operand) -> Formula:
    """`bessel("J0", x)` is J₀(x). The names are J0, J1, I0, I1, K0 and K1."""
    if not isinstance(name, str) or name not in _BESSELS:
        raise DeclarationError(
            f'bessel takes a name, then a value: bessel("J0", x). Names: {", ".join(_BESSELS)}'
        )
    return Function(as_formula(operand), name, from_scipy(name.lower()))


@dataclass(frozen=True, eq=False)
class OwnFunction(Formula):
    name: str
    compute: Callable[..., Any]
    operands: tuple[Formula, ...]
    takes: tuple[Dimension, ...]
    gives: Dimension

    @property
    def children(self) -> tuple[Formula, ...]:
        return self.operands

    def evaluate(self, scope: Scope) -> Value:
        values = np.broadcast_arrays(*(each.evaluate(scope) for each in self.operands))
        given = ~np.isnan(values).any(axis=0)
        results = np.full(values[0].shape, np.nan)
        if given.any():
            results[given] = self._computed([each[given] for each in values])
        return results[()]

    def _computed(self, values: list[Any]) -> Any:
        try:
            results = np.asarray(self.compute(*(each.copy() for each in values)))
            if results.shape == values[0].shape and np.isrealobj(results):
                return results
        except Exception:  # it was not written for arrays; a real fault is raised again below
            pass
        return [self._computed_once(each) for each in zip(*(each.tolist() for each in values), strict=True)]

    def _computed_once(self, values: tuple[float, ...]) -> float:
        try:
            result = complex(self.compute(*values))
        except (ArithmeticError, ValueError):  # as math.log(-1) says that it has no value
            return np.nan
        return np.nan if result.imag else result.real

    def kind(self) -> Kind:
        for operand, needed in zip(self.operands, self.takes, strict=True):
            if (found := scalable(operand)) != needed:
                raise DeclarationError(
                    f"{self.name} needs {needed}, not {found}. Its units go in takes=[...]"
                )
        return Kind(self.gives)

    def write(self, writer: Writer) -> Piece:
        is_word = re.fullmatch(r"[A-Za-z][A-Za-z0-9]+", self.name)
        name = writer.name(rf"\operatorname{{{self.name}}}" if is_word else self.name)
        return writer.applied(name.text, *(each.write(writer) for each in self.operands))


def function(
    name: str, compute: Callable[..., Any], *, takes: Sequence[str] = (), gives: str = ""
) -> Callable[..., Formula]:
    """A Python function, for use in formulas. The working shows it as `name`, a word or LaTeX.

    `takes` and `gives` are SI units; without them, it takes and gives pure numbers.
    """
    with declaring(f"function {name}"):
        if not (
            isinstance(name, str) and name.isprintable() and name and "$" not in name and callable(compute)
        ):
            raise DeclarationError('give its name, then the function: function("Ei", scipy.special.expi)')
        *arguments, result = (
            read_unit(each) for each in (*([takes] if isinstance(takes, str) else takes), gives)
        )
        if other := next(
            (unit for unit in (*arguments, result) if unit.factor != 1 or unit.has_shifted_zero), None
        ):
            raise DeclarationError(
                f"it works in SI: write {other.si.written() or 'no unit'}, not {other.written()}"
            )

    def applied(*operands: Operand) -> Formula:
        dimensions = tuple(unit.dimension for unit in arguments) or (Dimension(),) * max(len(operands), 1)
        if len(operands) != len(dimensions):
            raise DeclarationError(f"{name} takes {len(dimensions)} value(s), not {len(operands)}")
        return OwnFunction(name, compute, tuple(map(as_formula, operands)), dimensions, result.dimension)

    return applied


@dataclass(frozen=True, eq=False)
class Rearranged(Unary):
    """Written as in the textbooks, but computed in an equal form that loses no digits."""

    stable: Formula

    def evaluate(self, scope: Scope) -> Value:
        # A line of numbers is checked as a reader would work it.
        return (self.operand if printed_digits(scope) else self.stable).evaluate(scope)

    def kind(self) -> Kind:
        return self.operand.kind()

    def write(self, writer: Writer) -> Piece:
        return self.operand.write(writer)


def expm1(operand: Formula) -> Formula:
    """exp(x) − 1, for the stable side of a `Rearranged`."""
    return Function(operand, "expm1", np.expm1)
