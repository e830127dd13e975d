"""Conduction after a sudden change at the surface, with uniform properties.

Reference: Bergman, Lavine, Incropera and DeWitt, Fundamentals of Heat and Mass Transfer, 7th ed., chapter 5,
as cited by public programs; the book was not seen. The tests compare with mpmath and finite differences.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from core.errors import DeclarationError
from core.formulas.conditions import Condition
from core.formulas.dummies import Dummy, printed_digits
from core.formulas.functions import Function, cases, cos, exp, sin, sqrt, tan
from core.formulas.kinds import Kind
from core.formulas.scope import Array, Scope, Value
from core.formulas.series import InfiniteSum
from core.formulas.solvers.root import KnownRoot, Unknown
from core.formulas.special import Rearranged, bessel, erf
from core.formulas.tree import Formula, Number, Operand, Symbol, as_formula, scalable
from core.formulas.writer import Piece, Writer
from core.laws import transient_numerics as numerics
from core.model.inputs import Quantity
from core.values.dimensions import NUMBER

SHAPES = ("wall", "cylinder", "sphere")  # in order of curvature
_ROOT, _COEFFICIENT = Dummy(r"\zeta_n"), Dummy("C_n")
_INFINITE_BIOT = 1e16  # a larger one changes no digit of a root


def biot_number(h: Formula, size: Formula, conductivity: Formula) -> Formula:
    """With the solid's conductivity."""
    return h * size / conductivity


def fourier_number(diffusivity: Formula, time: Formula, size: Formula) -> Formula:
    return diffusivity * time / size**2


def semi_infinite_temperature(
    depth: Formula, time: Formula, diffusivity: Formula, T_initial: Formula, T_surface: Formula
) -> Formula:
    """In a thick solid whose surface has been held at `T_surface` for some time."""
    later = T_surface + (T_initial - T_surface) * erf(depth / (2 * sqrt(diffusivity * time)))
    return cases((time.equals(0) & (depth > 0), T_initial), (time.equals(0), T_surface), otherwise=later)


@dataclass(frozen=True, eq=False)
class _Modes(InfiniteSum):
    curvature: int
    biot: Formula
    fourier: Formula

    @property
    def dummies(self) -> tuple[Dummy, ...]:
        return (_ROOT, _COEFFICIENT)

    @property
    def children(self) -> tuple[Formula, ...]:
        return (self.biot, self.fourier)

    @property
    def decay(self) -> Formula:
        return _COEFFICIENT * exp(-(_ROOT**2) * self.fourier)

    def kind(self) -> Kind:
        if any(scalable(each) != NUMBER for each in self.children):
            raise DeclarationError(
                "Bi, Fo and the position are pure numbers: divide a distance by the half size"
            )
        return Kind()

    def range_written(self, writer: Writer) -> str:
        return writer.relation(Piece("n"), ">=", Piece("1")).text

    def first_values(self, scope: Scope, count: int) -> dict[Symbol, Array]:
        modes = numerics.modes(self.curvature, np.atleast_1d(scope.value(self.biot)))
        return {_ROOT: modes.roots[0, :count], _COEFFICIENT: modes.coefficients[0, :count]}


@dataclass(frozen=True, eq=False)
class _Temperature(_Modes):
    position: Formula

    @property
    def children(self) -> tuple[Formula, ...]:
        return (self.biot, self.fourier, self.position)

    def total(self, scope: Scope) -> Value:
        return numerics.temperature(self.curvature, *(each.evaluate(scope) for each in self.children))

    def term(self, scope: Scope | None) -> Formula:
        if self.position.is_zero or (scope is not None and scope.value(self.position) == 0):
            return self.decay
        at_surface = isinstance(self.position, Number) and self.position.value == 1
        z = _ROOT if at_surface else _ROOT * self.position
        return self.decay * _mode(z, self.curvature)


class _SurfaceFlux(_Modes):
    def total(self, scope: Scope) -> Value:
        return numerics.surface_flux(self.curvature, *(each.evaluate(scope) for each in self.children))

    def term(self, scope: Scope | None) -> Formula:
        z = _ROOT
        return self.decay * (z * sin(z), z * bessel("J1", z), sin(z) / z - cos(z))[self.curvature]


class _MeanTemperature(_Modes):
    def total(self, scope: Scope) -> Value:
        return 1 - numerics.heat_fraction(self.curvature, *(each.evaluate(scope) for each in self.children))

    def term(self, scope: Scope | None) -> Formula:
        z = _ROOT
        means = (sin(z) / z, 2 * bessel("J1", z) / z, 3 * (sin(z) - z * cos(z)) / z**3)
        return self.decay * means[self.curvature]


class _HeatFraction(_MeanTemperature):
    """Written as 1 − Σ, but computed without that subtraction, which loses a small fraction's digits."""

    def evaluate(self, scope: Scope) -> Value:
        if printed_digits(scope):
            return 1 - super().evaluate(scope)
        return numerics.heat_fraction(self.curvature, *(each.evaluate(scope) for each in self.children))

    def write(self, writer: Writer) -> Piece:
        return writer.sum(Piece("1"), super().write(writer), -1)


@dataclass(frozen=True)
class Transient:
    """The full series for one body. Each method gives a formula."""

    shape: str | Quantity
    biot: Formula
    held: Condition | None = None

    def temperature(self, fourier: Operand, position: Operand = 0) -> Formula:
        """(T − T_fluid) / (T_initial − T_fluid), at a position from 0 at the centre to 1 at the surface."""
        return self._by_shape(
            lambda n: _Temperature(n, self._biot, as_formula(fourier), as_formula(position))
        )

    def heat_fraction(self, fourier: Operand) -> Formula:
        """The heat exchanged so far, over all that will be."""
        return self._by_shape(lambda n: _HeatFraction(n, self._biot, as_formula(fourier)))

    def surface_flux(self, fourier: Operand) -> Formula:
        """Outwards, in units of λ (T_initial − T_fluid) / L."""
        return self._by_shape(lambda n: _SurfaceFlux(n, self._biot, as_formula(fourier)))

    def first_root(self) -> Formula:
        """ζ₁. It is a step's whole formula."""
        z = Unknown(Kind())
        left = self._if_held(self._by_shape(partial(_mode, z)), self._by_shape(partial(_biot_of, z)))
        highest = self._by_shape(lambda n: Number(numerics.FIRST_ZEROS[n]))
        value = self._by_shape(lambda n: Function(self._biot, "ζ", partial(numerics.first_root, n)))
        z.solver = KnownRoot(z, left, self._if_held(0, self.biot), Number(0), highest, value)
        return z.solver

    def coefficient(self, root: Formula) -> Formula:
        """The C that goes with a root."""
        return self._by_shape(partial(_coefficient_of, root))

    @property
    def _biot(self) -> Formula:
        return self._if_held(_INFINITE_BIOT, self.biot)

    def _if_held(self, then: Operand, otherwise: Formula) -> Formula:
        return otherwise if self.held is None else cases((self.held, then), otherwise=otherwise)

    def _by_shape(self, formula: Callable[[int], Formula]) -> Formula:
        if isinstance(self.shape, str):
            return formula(SHAPES.index(self.shape))
        *first, last = ((self.shape.is_(key), formula(SHAPES.index(key))) for key in self.shape.keys)
        return cases(*first, otherwise=last[1])


def _mode(z: Formula, curvature: int) -> Formula:
    return (cos(z), bessel("J0", z), sin(z) / z)[curvature]


def _biot_of(z: Formula, curvature: int) -> Formula:
    if curvature < 2:
        return z * bessel("J1", z) / bessel("J0", z) if curvature else z * tan(z)
    return Rearranged(1 - z / tan(z), z**2 * Function(z, "j1", partial(numerics.slope, 2)) / sin(z))


def _coefficient_of(z: Formula, curvature: int) -> Formula:
    written = (
        4 * sin(z) / (2 * z + sin(2 * z)),
        2 * bessel("J1", z) / (z * (bessel("J0", z) ** 2 + bessel("J1", z) ** 2)),
        4 * (sin(z) - z * cos(z)) / (2 * z - sin(2 * z)),
    )
    return Rearranged(written[curvature], Function(z, "C", partial(numerics.coefficient, curvature)))


def transient_conduction(shape: str | Quantity, biot: Operand, *, held: Condition | None = None) -> Transient:
    """A wall, a long cylinder or a sphere, at a uniform temperature, is plunged into a fluid.

    `shape` is "wall", "cylinder" or "sphere", or a Choice with such keys. Bi and Fo are on the half
    thickness or the radius. Where `held` holds, the surface is at the fluid's temperature, whatever `biot`.
    """
    keys = (shape,) if isinstance(shape, str) else getattr(shape, "keys", ())
    if not keys or not set(keys) <= set(SHAPES):
        raise DeclarationError(f"the shape is one of {', '.join(SHAPES)}, or a Choice with those keys")
    return Transient(shape, as_formula(biot), held)
