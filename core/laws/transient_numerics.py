"""The numbers of transient conduction in a wall, a long cylinder or a sphere.

`curvature` is 0, 1 or 2 for these. Each has a mode A(ζx), and its slope −B(ζx): cos and sin, J₀ and J₁,
or the spherical j₀ and j₁. The roots then all solve ζ B(ζ) = Bi A(ζ).

The series needs ever more terms as Fo tends to zero. There, the same solution comes from its Laplace
transform, summed along Talbot's contour with the constants of Weideman and Trefethen.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from core.formulas.scope import Array, Value
from core.formulas.special import from_scipy

_TERMS, _SHORT_TIME = 32, 0.004  # from this Fo on, the last term is under exp(−38)
_FEW_TERMS = 8  # enough from Fo = 0.09 on
_UNREACHED = 50  # depth² / 4 Fo beyond which the body has not changed by a float's last digit
_SMALL_FRACTION = 1e-4  # below it, 1 − Σ would lose four digits
_NEWTON_STEPS = 6
_TINY = 1e-100  # stands in for a Bi or a Fo of zero
_AT_ONCE = 4096
FIRST_ZEROS = (np.pi / 2, 2.404825557695773, np.pi)  # of A: the first root when Bi is infinite

_ANGLES = (np.arange(12) + 0.5) * np.pi / 12
_CONTOUR = 24 * (0.5017 * _ANGLES / np.tan(0.6407 * _ANGLES) - 0.6122 + 0.2645j * _ANGLES)
_SLOPES = 0.5017 * (1 / np.tan(0.6407 * _ANGLES) - 0.6407 * _ANGLES / np.sin(0.6407 * _ANGLES) ** 2) + 0.2645j
_WEIGHTS = 2 * np.exp(_CONTOUR) * _SLOPES / _CONTOUR


class Modes(NamedTuple):
    """One line for each case, and one column for each term."""

    roots: Array
    coefficients: Array
    means: Array  # of each mode, over the body


def mode(curvature: int, z: Any) -> Any:
    if curvature == 1:
        return from_scipy("j0")(z)
    return np.sinc(z / np.pi) if curvature else np.cos(z)


def slope(curvature: int, z: Any) -> Any:
    if curvature < 2:
        return from_scipy("j1")(z) if curvature else np.sin(z)
    near_zero = z / 3 * (1 - z**2 / 10 * (1 - z**2 / 28 * (1 - z**2 / 54 * (1 - z**2 / 88))))
    return np.where(np.abs(z) < 0.2, near_zero, (np.sin(z) - z * np.cos(z)) / z**2)[()]


def coefficient(curvature: int, z: Any) -> Any:
    a, b = mode(curvature, z), slope(curvature, z)
    return 2 * b / (z * (a**2 + b**2) + (1 - curvature) * a * b)


def modes(curvature: int, biot: Array, terms: int = _TERMS) -> Modes:
    distinct, places = np.unique(biot, return_inverse=True)
    found = _modes(curvature, distinct.tobytes(), _FEW_TERMS if terms <= _FEW_TERMS else _TERMS)
    return Modes(*(each[places, :terms] for each in found))


def first_root(curvature: int, biot: Value) -> Value:
    return _in_parts(lambda curvature, biot: modes(curvature, biot, 1).roots[:, 0], curvature, biot)


@lru_cache(maxsize=16)  # a search for a time asks for the same ones again and again
def _modes(curvature: int, biots: bytes, terms: int) -> Modes:
    """Newton's method on the angle between (A, B) and (ζ, Bi), which is almost a straight line in ζ."""
    biot, turns = np.maximum(np.frombuffer(biots)[:, None], _TINY), np.arange(terms)
    z = (turns + curvature / 4) * np.pi + np.arctan(biot / ((turns + 0.5) * np.pi))
    z[:, :1] = (1 / ((curvature + 1) * biot) + FIRST_ZEROS[curvature] ** -2) ** -0.5
    for _ in range(_NEWTON_STEPS):
        a, b = (each(curvature, z) * (-1) ** turns for each in (mode, slope))
        rate = 1 - curvature * a * b / (z * (a**2 + b**2)) + biot / (z**2 + biot**2)
        z = z - np.arctan2(z * b - biot * a, z * a + biot * b) / rate
    return Modes(z, coefficient(curvature, z), (curvature + 1) * slope(curvature, z) / z)


def temperature(curvature: int, biot: Value, fourier: Value, position: Value) -> Value:
    """θ, from 1 at first to 0 in the end. NaN outside the body or before the start."""
    inside = np.abs(position) <= 1 + 1e-12
    position = np.where(inside, np.minimum(np.abs(position), 1), np.nan)
    return np.clip(_in_parts(_temperature, curvature, biot, fourier, position), 0, 1)


def heat_fraction(curvature: int, biot: Value, fourier: Value) -> Value:
    return np.clip(_in_parts(_heat_fraction, curvature, biot, fourier), 0, 1)


def surface_flux(curvature: int, biot: Value, fourier: Value) -> Value:
    """−dθ/dx at the surface. It is Bi θ there, but keeps its digits when Bi is huge."""
    return _in_parts(_surface_flux, curvature, biot, fourier)


def _in_parts(compute: Callable[..., Array], curvature: int, *values: Any) -> Value:
    arrays = np.broadcast_arrays(*values)
    flat = np.array([each.ravel() for each in arrays])
    results = np.full(flat.shape[1], np.nan)
    rows = np.flatnonzero((flat >= 0).all(axis=0))
    for start in range(0, rows.size, _AT_ONCE):
        part = rows[start : start + _AT_ONCE]
        results[part] = compute(curvature, *flat[:, part])
    return results.reshape(arrays[0].shape)[()]


def _temperature(curvature: int, biot: Array, fourier: Array, x: Array) -> Array:
    theta = np.ones(biot.size)
    moved = (biot > 0) & ((1 - x) ** 2 < 4 * _UNREACHED * fourier)
    if (late := moved & (fourier >= _SHORT_TIME)).any():
        terms = 2 + int(_TERMS * np.sqrt(_SHORT_TIME / fourier[late].min()))  # the others have died away
        z, coefficients, _ = modes(curvature, biot[late], terms)
        shape = mode(curvature, z * x[late, None]) if x.any() else 1
        theta[late] = (coefficients * np.exp(-(z**2) * fourier[late, None]) * shape).sum(axis=1)
    if (early := moved & ~late).any():
        q, skin = _skin(curvature, fourier[early])
        at, film = np.maximum(x[early, None], 1e-12), biot[early, None]
        damping = _scaled(curvature, q * at) / _scaled(curvature, q) * np.exp(q * (at - 1))
        damping = np.where(at == 1, 1, damping)
        change, left = (
            _inverted(each / (skin + film)) for each in (film * damping, skin + film * (1 - damping))
        )
        theta[early] = np.where(change < 0.5, 1 - change, left)  # the smaller of the two has more digits
    return theta


def _heat_fraction(curvature: int, biot: Array, fourier: Array) -> Array:
    z, coefficients, means = modes(curvature, biot)
    fraction: Array = 1 - (coefficients * means * np.exp(-(z**2) * fourier[:, None])).sum(axis=1)
    if (early := (fourier < _SHORT_TIME) | (fraction < _SMALL_FRACTION)).any():
        q, skin = _skin(curvature, fourier[early])
        film = biot[early, None]
        fraction[early] = _inverted((curvature + 1) * skin / q**2 * film / (skin + film))
    return np.where(fourier > 0, fraction, 0)


def _surface_flux(curvature: int, biot: Array, fourier: Array) -> Array:
    z, coefficients, _ = modes(curvature, biot)
    flux: Array = (coefficients * z * slope(curvature, z) * np.exp(-(z**2) * fourier[:, None])).sum(axis=1)
    if (early := fourier < _SHORT_TIME).any():
        _, skin = _skin(curvature, fourier[early])
        film = biot[early, None]
        flux[early] = _inverted(skin * film / (skin + film))
    return flux


def _skin(curvature: int, fourier: Array) -> tuple[Any, Any]:
    """√s along the contour, and there the body's own conductance, on the scale of Bi."""
    q = np.sqrt(_CONTOUR / np.maximum(fourier[:, None], _TINY))
    return q, q**2 * _scaled(curvature + 2, q) / _scaled(curvature, q)


def _scaled(curvature: int, z: Any) -> Any:
    """I_ν(z) exp(−z) / z^ν, with ν = (curvature − 1) / 2. SciPy gives up for a huge z."""
    order, huge = (curvature - 1) / 2, np.abs(z) > 1e6
    usual = from_scipy("ive")(order, np.where(huge, 1, z)) * np.exp(-1j * z.imag)
    return np.where(huge, (1 - (4 * order**2 - 1) / (8 * z)) / np.sqrt(2 * np.pi * z), usual) / z**order


def _inverted(transform_times_s: Any) -> Array:
    inverse: Array = (transform_times_s * _WEIGHTS).imag.sum(axis=1)
    return inverse
