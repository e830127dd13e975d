"""A definite integral."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from core.errors import DeclarationError
from core.formulas.dummies import Binder, Dummy, case_by_case, check_one_formula_throughout
from core.formulas.functions import InKelvins
from core.formulas.kinds import Kind, common_kind
from core.formulas.scope import Array, Scope, Value
from core.formulas.tree import Formula, Operand, Symbol, as_formula, scalable
from core.formulas.writer import Binding, Piece, Writer
from core.late_imports import one_at_a_time

_AT_ONCE = 256
_WIDE = 1e3  # bounds further apart than this ratio are spread on a logarithmic scale
_LEVELS = (5, 10)  # from about 500 points, so that a narrow peak is seen, to 16 000
_AIM, _ENOUGH = 1e-11, 1e-6  # errors, as shares of the integral of the magnitude


class Infinity(Formula):
    def evaluate(self, scope: Scope) -> Value:
        return np.float64(np.inf)

    def kind(self) -> Kind:
        return Kind()

    def write(self, writer: Writer) -> Piece:
        return writer.name(r"\infty")


@dataclass(frozen=True, eq=False)
class Integral(Binder):
    variable: Dummy
    body: Formula
    low: Formula
    high: Formula

    @property
    def dummies(self) -> tuple[Dummy, ...]:
        return (self.variable,)

    @property
    def children(self) -> tuple[Formula, ...]:
        return (self.body, self.low, self.high)

    def kind(self) -> Kind:
        common_kind(
            [end.kind() for end in (self.low, self.high) if not end.is_zero] or [Kind()], "integrate between"
        )
        return Kind(scalable(self.body) * self.variable.kind().dimension)

    def evaluate(self, scope: Scope) -> Value:
        return case_by_case(self, scope, self._integrated, _AT_ONCE)

    def _integrated(self, values: dict[Symbol, Array], count: int) -> Array:
        with one_at_a_time:
            from scipy.integrate import tanhsinh

        low, high = (np.broadcast_to(Scope(values).value(end), count) for end in (self.low, self.high))
        wide = (low > 0) & (high > _WIDE * low) & np.isfinite(high)
        start, stop = (np.where(wide, np.log(end), end) for end in (low, high))
        has_hole = np.zeros(count, dtype=bool)

        def body(u: Array, places: Array) -> Array:
            rows = np.broadcast_to(places, u.shape).astype(int)
            x = np.where(wide[rows], np.exp(u), u)
            y = Scope({self.variable: x, **{each: value[rows] for each, value in values.items()}}).value(
                self.body
            )
            # SciPy fills in what has no value, which is right only next to a bound or far towards infinity.
            margin = 1e-6 * np.where(np.isinf(stop), 1, stop - start)[rows]
            first, last = start[rows] + margin, np.where(np.isinf(stop), start + 50, stop)[rows] - margin
            has_hole[rows[~np.isfinite(y) & ((u - first) * (last - u) > 0)]] = True
            return np.broadcast_to(y, u.shape) * np.where(wide[rows], x, 1)

        rows = np.arange(count, dtype=float)
        found = tanhsinh(body, start, stop, args=(rows,), minlevel=_LEVELS[0], maxlevel=_LEVELS[1], rtol=_AIM)
        size = np.abs(found.integral)
        if not (found.error <= _ENOUGH * size).all():  # it may be zero because its parts cancel
            size = np.abs(
                tanhsinh(lambda u, at: np.abs(body(u, at)), start, stop, args=(rows,), maxlevel=4).integral
            )
        return np.where((found.error <= _ENOUGH * size) & ~has_hole, found.integral, np.nan)

    def write(self, writer: Writer) -> Piece:
        if self.variable.unit.absolute and any(isinstance(node, InKelvins) for node in self.body.nodes()):
            writer = writer.in_kelvins()  # or the bounds would be in °C, and the variable in kelvins
        body, low, high, variable = (each.write(writer) for each in (*self.children, self.variable))
        if not writer.latex:
            return writer.applied("∫", body, variable, low, high)
        held = writer.held(body, Binding.PRODUCT)
        bounds = f"_{{{low.text}}}^{{{high.text}}}".replace(r"\dfrac", r"\frac")
        return Piece(rf"\int{bounds} {held}\,\mathrm{{d}}{variable.text}", Binding.PRODUCT)


def integral(
    body: Callable[[Formula], Operand], *, between: tuple[Operand, Operand], symbol: str = "x"
) -> Formula:
    """The integral of `body(x)` from one bound to the other. For a pure number, the second may be `math.inf`."""
    if not callable(body):
        raise DeclarationError("integral takes a function: integral(lambda x: ..., between=(low, high))")
    is_endless = isinstance(between[1], float) and between[1] == math.inf
    low, high = as_formula(between[0]), Infinity() if is_endless else as_formula(between[1])
    variable = Dummy(symbol, (low if high.is_zero else high).kind())
    formula = as_formula(body(variable))
    check_one_formula_throughout(formula, variable, "integral")
    return Integral(variable, formula, low, high)
