"""Looks at a function over a whole range, then more closely wherever something may hide.

Arrays have one line for each case.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from core.formulas.scope import Array, Flags
from core.formulas.solvers.numerics import RowFunction, Rows

AT_ONCE = 8192  # values computed together: few enough to stay in the processor's cache
CLOSE_BLOCK = 128  # cases looked at closely together
REACH = 1e4  # near a pole, a function moves this many times further than its neighbouring points show

_PARTS = 8  # into which a cell is cut at each closer look
_FINEST = 1e-14  # of the range
_MOST_SPOTS = 64  # followed at once in one case: rounding noise would give ever more
_STRAIGHT = 1e-6  # slopes this close, as a share of the steepest, are the same


def shares(count: int, near_ends: tuple[float, ...]) -> Array:
    """From 0 to 1, unevenly so that no wave keeps in step with them, and closer at the ends."""
    inner = np.arange(1, count)
    shifted = (inner + 0.5 * ((inner * inner * 0.6180339887) % 1 - 0.5)) / count
    return np.sort([0, 1, *shifted, *near_ends, *(1 - each for each in near_ends)])


CLOSELY = shares(256, (1e-9, 1e-7, 1e-5, 1e-4, 3e-4, 1e-3))


class Points(NamedTuple):
    """Every point tried, in one flat list. `line` says which case each is for."""

    line: Rows
    x: Array
    y: Array


class Spots(NamedTuple):
    """Points, each with its two neighbours. At an end of the range, a point is its own neighbour."""

    x_before: Array
    x: Array
    x_after: Array
    before: Array
    y: Array
    after: Array

    @property
    def at_edge(self) -> Flags:
        """Where a function starts or stops having a value."""
        return ~np.isnan(self.y) & (np.isnan(self.before) | np.isnan(self.after))


def spread_over(low: Array, high: Array, at: Array) -> Array:
    x = low[:, None] + (high - low)[:, None] * at
    x[:, -1] = high
    return x


def scanned(f: RowFunction, rows: Rows, x: Array) -> Array:
    y = np.empty(x.shape, order="F")
    width = max(1, AT_ONCE // rows.size)
    for start in range(0, x.shape[1], width):
        part = x[:, start : start + width].T
        y[:, start : start + width] = f(part.ravel(), np.tile(rows, len(part))).reshape(part.shape).T
    return y


def bends_simply(x: Array, y: Array) -> Flags:
    """Whether the curve has a value throughout, and one inflection at most: no sign of a jump or a wave."""
    slopes = np.diff(y) / np.diff(x)
    steepest = np.abs(slopes).max(axis=1, keepdims=True)
    finite: Flags = np.isfinite(steepest[:, 0])
    return finite & _turns_once_at_most(np.diff(slopes), _STRAIGHT * steepest)


def _turns_once_at_most(changes: Array, noise: Array) -> Flags:
    rises, falls = changes > noise, changes < -noise
    simple: Flags = np.asarray(~(rises.any(axis=1) & falls.any(axis=1)))
    rises, falls = rises[~simple], falls[~simple]
    peaks = (np.logical_or.accumulate(rises, axis=1) & falls).any(axis=1)
    dips = (np.logical_or.accumulate(falls, axis=1) & rises).any(axis=1)
    simple[~simple] = ~(peaks & dips)
    return simple


def zoomed(f: RowFunction, rows: Rows, x: Array, y: Array, suspect: Callable[[Spots], Array]) -> Points:
    """The scan, and more points round each suspect one, again and again until none is suspect.

    `suspect` ranks the spots: the lowest comes first, and NaN is not suspect.
    """
    line: Rows = np.arange(rows.size)
    tried = [Points(line.repeat(x.shape[1]), x.ravel(), y.ravel())]
    finest = _FINEST * np.maximum(x[:, -1] - x[:, 0], np.abs(x).max(axis=1))
    x, y = (np.pad(each, ((0, 0), (1, 1)), mode="edge") for each in (x, y))
    cuts = np.arange(1, _PARTS) / _PARTS
    while True:
        spots = Spots(x[:, :-2], x[:, 1:-1], x[:, 2:], y[:, :-2], y[:, 1:-1], y[:, 2:])
        rank = suspect(spots)
        chosen = np.nonzero(~np.isnan(rank) & (spots.x_after - spots.x_before > finest[line, None]))
        kept = _foremost(line[chosen[0]], rank[chosen])
        if not kept.size:
            return Points(*(np.concatenate(each) for each in zip(*tried, strict=True)))
        line = line[chosen[0][kept]]
        low, middle, high, at_low, at_middle, at_high = (each[chosen][kept, None] for each in spots)
        new_x = np.hstack([low + (middle - low) * cuts, middle + (high - middle) * cuts])
        new_y = scanned(f, rows[line], new_x)
        tried.append(Points(line.repeat(new_x.shape[1]), new_x.ravel(), new_y.ravel()))
        x = np.hstack([low, new_x[:, : cuts.size], middle, new_x[:, cuts.size :], high])
        y = np.hstack([at_low, new_y[:, : cuts.size], at_middle, new_y[:, cuts.size :], at_high])


def _foremost(line: Rows, rank: Array) -> Rows:
    order = np.lexsort((rank, line))
    place_in_case = np.arange(line.size) - np.searchsorted(line[order], line[order])
    return order[place_in_case < _MOST_SPOTS]


def lowest_of_each(line: Rows, key: Array, count: int) -> Rows:
    """For each case, the first position at which `key` is lowest; −1 if it has only NaN."""
    least = np.full(count, np.inf)
    known = ~np.isnan(key)
    np.minimum.at(least, line[known], key[known])
    hits = np.flatnonzero(key == least[line])
    lines, first = np.unique(line[hits], return_index=True)
    positions = np.full(count, -1, dtype=np.intp)
    positions[lines] = hits[first]
    return positions


def picked(values: Array, positions: Rows) -> Array:
    """NaN at position −1."""
    return np.append(values, np.nan)[positions]
