"""Numerical methods on many cases at once. They know nothing of formulas.

Each takes a function of `(x, rows)`, where `rows` says which cases the values of `x` are for.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from core.formulas.scope import Array

Rows = NDArray[np.intp]
RowFunction = Callable[[Array, Rows], Array]

_MOST_NARROWINGS = 1100  # halving alone would cross the whole range of floats
_FULL_PRECISION = 1e-15  # a bracket this narrow, relatively, has neighbouring floats for ends
_SMALLEST = 1e-300  # lets a bracket close on zero, where nothing is relatively narrow
_HALFWAY = 0.5
_SLOPE_STEP = 1e-4  # of the bracket: wide enough for a slope to rise above a nested solver's noise
_MINIMUM_PRECISION = 1e-6  # a curve is flat at its minimum, so its place is known less well than a root
_QUICK_PASSES = 25  # of Broyden's method, before damped substitution takes over
_MOST_PASSES = 400
_DAMPING = 0.3  # the share of the gap that a slow pass moves by
_SETTLED = 1e-12  # the gap left, as a share of the larger bound
_SETTLED_ITSELF = 1e-8  # and as a share of the value


def narrowed(
    f: RowFunction,
    rows: Rows,
    ends: tuple[Array, Array],
    at_ends: tuple[Array, Array],
    precision: float = _FULL_PRECISION,
) -> tuple[Array, Array]:
    """Close in on a change of sign: the nearest x where f ≤ 0, and the nearest where f ≥ 0.

    The two are within `precision` of each other, relatively. Both are NaN where the ends have the same
    sign, or where f has no value on the way. A jump or a pole is a change of sign too.

    This is Chandrupatla's method, as in SciPy's
    `find_root`, against which it is tested.
    """
    below, above = np.full((2, rows.size), np.nan)
    place = np.flatnonzero(np.sign(at_ends[0]) * np.sign(at_ends[1]) <= 0)
    a, b, fa, fb = (each[place] for each in (*ends, *at_ends))
    # a is the latest point, b the other end of the bracket, and c the point last dropped.
    share = fa / (fa - fb)  # how far from a towards b the next point lies
    for _ in range(_MOST_NARROWINGS):
        least = (precision * np.maximum(np.abs(a), np.abs(b)) + _SMALLEST) / np.abs(b - a)
        done = (least > _HALFWAY) | (fa == 0) | (fb == 0) | np.isnan(fa)
        if done.any():
            a, b = np.where(fb == 0, b, a), np.where(fa == 0, a, b)
            a, b = np.where(np.isnan(fa), np.nan, [a, b])
            below[place[done]] = np.where(fa < 0, a, b)[done]
            above[place[done]] = np.where(fa < 0, b, a)[done]
            place, a, b, fa, fb, share, least = (v[~done] for v in (place, a, b, fa, fb, share, least))
        if not place.size:
            break
        x = a + np.minimum(np.maximum(np.where(np.isnan(share), _HALFWAY, share), least), 1 - least) * (b - a)
        fx = f(x, rows[place])
        same_side = (fx < 0) == (fa < 0)
        c, fc = np.where(same_side, a, b), np.where(same_side, fa, fb)
        a, fa, b, fb = x, fx, np.where(same_side, b, a), np.where(same_side, fb, fa)
        # A parabola through the three points where it keeps one direction; otherwise halfway.
        along, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        parabola = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        share = np.where((rise**2 < along) & ((1 - rise) ** 2 < 1 - along), parabola, _HALFWAY)
    return below, above


def lowest(f: RowFunction, rows: Rows, low: Array, high: Array) -> Array:
    """A local minimum of f between two ends; NaN unless f falls at the first and rises at the second."""
    step = _SLOPE_STEP * (high - low)

    def slope(x: Array, places: Rows) -> Array:
        values = f(np.concatenate([x + step[places], x - step[places]]), np.tile(rows[places], 2))
        return values[: x.size] - values[x.size :]

    places = np.arange(rows.size)
    ends = (low + step, high - step)
    at_ends = slope(np.concatenate(ends), np.tile(places, 2)).reshape(2, -1)
    falls_first = np.where(at_ends[0] < 0, at_ends[0], np.nan)
    return narrowed(slope, places, ends, (falls_first, at_ends[1]), _MINIMUM_PRECISION)[1]


def fixed_point(g: RowFunction, start: Array, low: Array, high: Array) -> Array:
    """The x that g gives back, with one line for each unknown and one column for each case.

    What is returned lies within the bounds, and g moves it by less than `_SETTLED` allows.
    Broyden's method, kept within the bounds. The rare case that it does not settle goes on by
    damped substitution, and is NaN if that fails too.
    """
    count, cases = start.shape
    found = np.full(start.shape, np.nan)
    rows: Rows = np.arange(cases)
    x = start
    tolerance = _SETTLED * np.maximum(np.abs(low), np.abs(high))
    gain = np.repeat(np.eye(count)[:, :, None], cases, axis=2)  # turns a gap into a move
    move: Array = np.zeros(start.shape)
    before = move
    for turn in range(_MOST_PASSES):
        gap = g(x, rows) - x
        if 0 < turn < _QUICK_PASSES:
            expected = (gain * (before - gap)).sum(axis=1)
            weights = (gain * move[:, None]).sum(axis=0) / (move * expected).sum(axis=0)
            gain = gain + (move - expected)[:, None] * np.where(np.isfinite(weights), weights, 0)
        move = (gain * gap).sum(axis=1) if turn < _QUICK_PASSES else _DAMPING * gap
        moved = np.minimum(np.maximum(x + move, low), high)
        going = (np.abs(gap) > tolerance).any(axis=0)
        if not going.all():  # far below its bounds, a value must settle by its own size too
            going |= (np.abs(gap) > _SETTLED_ITSELF * (np.abs(x) + tolerance)).any(axis=0)
        going &= ~np.isnan(gap).any(axis=0)
        move, before, x = moved - x, gap, moved
        if not going.all():
            found[:, rows[~going]] = x[:, ~going]
            if not going.any():
                break
            rows = rows[going]
            x, move, before, low, high, tolerance, gain = (
                each[..., going] for each in (x, move, before, low, high, tolerance, gain)
            )
    return found


def spread(low: float, high: float, count: int, log: bool) -> Array:
    return np.geomspace(low, high, count) if log else np.linspace(low, high, count)
