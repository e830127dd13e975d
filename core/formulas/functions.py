"""The mathematical functions that formulas can use."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from core.caching import cached_property
from core.errors import DeclarationError
from core.formulas.conditions import Condition, Known, as_condition
from core.formulas.kinds import Kind, common_kind
from core.formulas.scope import Mask, Scope, Value, some
from core.formulas.tree import Binary, Formula, Operand, Unary, as_formula, scalable
from core.formulas.writer import Piece, Writer
from core.values.dimensions import NUMBER, TEMPERATURE


class Pi(Formula):
    def evaluate(self, scope: Scope) -> Value:
        return np.float64(np.pi)

    def kind(self) -> Kind:
        return Kind()

    def write(self, writer: Writer) -> Piece:
        return writer.name(r"\pi")


@dataclass(frozen=True, eq=False)
class Function(Unary):
    name: str
    compute: Callable[[Value], Value]

    def evaluate(self, scope: Scope) -> Value:
        return self.compute(self.operand.evaluate(scope))

    def kind(self) -> Kind:
        dimension = scalable(self.operand)
        if self.name == "sqrt":
            return Kind(dimension ** Fraction(1, 2))
        if dimension != NUMBER:
            raise DeclarationError(f"{self.name} needs a pure number, not {dimension}")
        return Kind()

    def write(self, writer: Writer) -> Piece:
        return writer.call(self.name, self.operand.write(writer))


@dataclass(frozen=True, eq=False)
class Extreme(Binary):
    name: str

    def evaluate(self, scope: Scope) -> Value:
        pick = np.minimum if self.name == "min" else np.maximum
        return pick(self.left.evaluate(scope), self.right.evaluate(scope))

    def kind(self) -> Kind:
        return _kind_of_alternatives(self.children, "compare")

    def write(self, writer: Writer) -> Piece:
        return writer.call(self.name, self.left.write(writer), self.right.write(writer))


class InKelvins(Unary):
    def evaluate(self, scope: Scope) -> Value:
        return self.operand.evaluate(scope)

    def kind(self) -> Kind:
        if self.operand.kind() != Kind(TEMPERATURE, 1):
            raise DeclarationError(f"kelvin(...) needs a temperature, not {self.operand.kind()}")
        return Kind(TEMPERATURE)

    def write(self, writer: Writer) -> Piece:
        return self.operand.write(writer.in_kelvins())


class FromKelvins(Unary):
    def evaluate(self, scope: Scope) -> Value:
        return self.operand.evaluate(scope)

    def kind(self) -> Kind:
        if self.operand.kind() != Kind(TEMPERATURE):
            raise DeclarationError(f"from_kelvin(...) needs kelvins, not {self.operand.kind()}")
        return Kind(TEMPERATURE, 1)

    def write(self, writer: Writer) -> Piece:
        return writer.from_kelvins(self.operand.write(writer))


@dataclass(frozen=True, eq=False)
class Piecewise(Formula):
    """The first branch whose condition holds. The working shows that branch alone."""

    branches: tuple[tuple[Condition, Formula], ...]
    otherwise: Formula

    @property
    def outcomes(self) -> tuple[Formula, ...]:
        return (*(formula for _, formula in self.branches), self.otherwise)

    @property
    def children(self) -> tuple[Formula, ...]:
        return (*self.outcomes, *(part for when, _ in self.branches for part in when.formulas))

    def children_used(self, scope: Scope) -> tuple[Formula, ...]:
        for condition, formula in self.branches:
            if scope.holds(condition):
                return (formula,)
            if not scope.holds(~condition):
                return condition.formulas
        return (self.otherwise,)

    def _select(self, scope: Scope, of: Callable[[Formula], Value], undecided: float) -> Value:
        result: Value = np.float64(undecided)
        pending: Mask = np.True_
        for condition, formula in self.branches:
            holds, fails = scope.decided(condition)
            taken = pending & holds
            if some(taken):
                if not taken.ndim:
                    return of(formula)
                result = np.where(taken, of(formula), result)[()]
            pending = pending & fails
        if not some(pending):
            return result
        return np.where(pending, of(self.otherwise), result)[()] if pending.ndim else of(self.otherwise)

    def evaluate(self, scope: Scope) -> Value:
        return self._select(scope, lambda formula: formula.evaluate(scope), np.nan)

    def is_missing(self, scope: Scope) -> Mask:
        return self._select(scope, lambda _: np.float64(0), undecided=1) > 0

    def where(self, test: Callable[[Formula], Mask], scope: Scope) -> Mask:
        below = self._select(scope, lambda formula: formula.where(test, scope).astype(float), 0)
        return test(self) | (below > 0)

    def kind(self) -> Kind:
        return self._kind

    @cached_property
    def _kind(self) -> Kind:
        for condition, _ in self.branches:
            condition.check()
        return _kind_of_alternatives(self.outcomes, "choose between")

    def write(self, writer: Writer) -> Piece:
        return self.taken(writer.scope).write(writer)

    def vanishes(self, scope: Scope) -> bool:
        return self.taken(scope).is_zero

    def taken(self, scope: Scope) -> Formula:
        return next((formula for when, formula in self.branches if scope.holds(when)), self.otherwise)


def _kind_of_alternatives(formulas: tuple[Formula, ...], action: str) -> Kind:
    kinds = [formula.kind() for formula in formulas if not formula.is_zero] or [Kind()]
    zeros = [Kind(kinds[0].dimension) for formula in formulas if formula.is_zero]
    return common_kind(kinds + zeros, action)


def _function(name: str, compute: Callable[[Value], Value]) -> Callable[[Operand], Formula]:
    return lambda operand: Function(as_formula(operand), name, compute)


pi: Formula = Pi()
ln = _function("ln", np.log)
log10 = _function("log10", np.log10)
exp = _function("exp", np.exp)
sqrt = _function("sqrt", np.sqrt)
sin = _function("sin", np.sin)
cos = _function("cos", np.cos)
tan = _function("tan", np.tan)
atan = _function("arctan", np.arctan)
sinh = _function("sinh", np.sinh)
tanh = _function("tanh", np.tanh)
cosh = _function("cosh", np.cosh)
acosh = _function("arcosh", np.arccosh)


def minimum(first: Operand, second: Operand) -> Formula:
    return Extreme(as_formula(first), as_formula(second), "min")


def maximum(first: Operand, second: Operand) -> Formula:
    return Extreme(as_formula(first), as_formula(second), "max")


def kelvin(temperature: Operand) -> Formula:
    """A temperature as a thermodynamic one, which may be multiplied: the working shows kelvins."""
    return InKelvins(as_formula(temperature))


def from_kelvin(kelvins: Operand) -> Formula:
    """The reverse of `kelvin`: a computed thermodynamic temperature, which may be shown in °C."""
    return FromKelvins(as_formula(kelvins))


def cases(*branches: tuple[Condition, Operand], otherwise: Operand) -> Formula:
    """The formula of the first `(condition, formula)` pair that holds."""
    checked = tuple((as_condition(when), as_formula(formula)) for when, formula in branches)
    return Piecewise(checked, as_formula(otherwise))


def known(quantity: Formula) -> Condition:
    """Holds when an optional input is given, or when a step applies."""
    return Known(quantity)
