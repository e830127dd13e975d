"""Where the two sides of an equation meet, for many cases at once.

A first scan settles the usual case: a smooth curve that goes one way. Any other is scanned closely.
Each change of sign is then narrowed, and kept only if the equation holds there.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from core.formulas.conditions import LAST_BITS
from core.formulas.scope import Array, Flags, Value
from core.formulas.solvers import scanning
from core.formulas.solvers.numerics import Rows, narrowed
from core.formulas.solvers.scanning import Points, Spots, lowest_of_each, picked

_QUICKLY, _DENSELY = scanning.shares(14, (1e-3,)), scanning.shares(256, (1e-4,))
_FEW = 200  # so few cases can afford the dense first scan
_WIDE_BRACKET = 1e3  # ends further apart than this ratio are searched on a logarithmic scale
_EQUAL = 1e-12  # relative: the two sides agree
_EQUAL_BUT_FOR_NOISE = 1e-6  # enough where they cross, if no condition can make them jump
_NEARBY, _NEAR_ZERO = 1e-6, 1e-4  # a step aside, as a share of x; the least x, as a share of the range
_CLOSING = 100  # at a root the gap is this many times less than nearby; at a pole, more
_BENT = 0.2  # slopes that differ by this share may hide more than one crossing
_STRETCH = 1e-3  # of the range: equal sides over less than this are one root, blurred by rounding
_SAME_ROOT = 1e-5  # relative


class Crossings(NamedTuple):
    """One value for each case, NaN where there is no such thing."""

    root: Array  # the nearest to the first bound
    other: Array  # the next root
    pole: Array  # where the sides change places without meeting
    jump: Array
    hole: Array  # a point at which the equation has no value
    unbracketed: Array  # 1 where the same side is the larger at both bounds


@dataclass(frozen=True)
class Bracketed:
    """An equation between two bounds. The arrays have every case, and `rows` picks among them."""

    sides: Callable[[Array, Rows], tuple[Value, Value]]
    first: Array
    second: Array
    lacking: Flags  # a quantity has no value, which may be why the equation has none
    switches: bool  # a condition in it follows the unknown

    def crossings(self, blocks: list[Rows]) -> Crossings:
        found = Crossings(*np.full((len(Crossings._fields), self.first.size), np.nan))
        for block in blocks:
            bounded = block[np.isfinite(self.first[block] + self.second[block])]
            unsettled = self._quickly(bounded, found) if bounded.size else bounded
            for start in range(0, unsettled.size, scanning.CLOSE_BLOCK):
                self._closely(unsettled[start : start + scanning.CLOSE_BLOCK], found)
        return found

    def _gap(self, x: Array, rows: Rows) -> Array:
        left, right = self.sides(x, rows)
        return np.broadcast_to(left - right, x.shape)

    def _rounded_gap(self, x: Array, rows: Rows) -> Array:
        """Rounding can hide the change of sign when the root is one of the ends."""
        left, right = self.sides(x, rows)
        gap = left - right
        return np.broadcast_to(np.where(np.abs(gap) < LAST_BITS * np.abs(right), 0, gap), x.shape)

    def _scan(self, rows: Rows, shares: Array) -> tuple[Array, Array]:
        """The points, from the lower bound up, and the gap at each."""
        first, second = self.first[rows], self.second[rows]
        low, high = np.minimum(first, second), np.maximum(first, second)
        x = (low + (high - low) * shares[:, None]).T
        wide = (low > 0) & (high > _WIDE_BRACKET * low)
        if wide.any():
            x[wide] = low[wide, None] * np.exp((np.log(high) - np.log(low))[wide, None] * shares)
        x[:, -1] = high
        return x, scanning.scanned(self._rounded_gap, rows, x)

    def _quickly(self, rows: Rows, found: Crossings) -> Rows:
        """Returns the cases that it could not settle."""
        shares = _DENSELY if self.first.size <= _FEW else _QUICKLY
        x, y = self._scan(rows, shares)
        hopeless: Flags = self.lacking[rows] & np.isnan(y).all(axis=1)
        found.hole[rows[hopeless]] = x[hopeless, 0]
        if self.switches:
            return np.compress(~hopeless, rows)
        changes = np.diff(y)
        one_way = (changes > 0).all(axis=1) | (changes < 0).all(axis=1)
        simple = one_way & scanning.bends_simply(shares, y)
        crosses = np.sign(y[:, 0]) != np.sign(y[:, -1])
        at_ends = np.abs(y[:, [0, -1]])
        settled = hopeless | (simple & ~crosses & (at_ends.min(axis=1) > _NEARBY * at_ends.max(axis=1)))
        line = np.flatnonzero(simple & crosses)
        if line.size:
            cell = (np.sign(y) == np.sign(y[:, :1])).sum(axis=1)[line] - 1
            ends, gaps = ((each[line, cell], each[line, cell + 1]) for each in (x, y))
            root = narrowed(self._gap, rows[line], ends, gaps)[0]
            holds = self._holds(root, rows[line], _EQUAL_BUT_FOR_NOISE)
            found.root[rows[line[holds]]] = root[holds]
            settled[line[holds]] = True
        return np.compress(~settled, rows)

    def _closely(self, rows: Rows, found: Crossings) -> None:
        x, y = self._scan(rows, scanning.CLOSELY)
        tried = scanning.zoomed(self._rounded_gap, rows, x, y, _may_hide_a_root)
        order = np.lexsort((tried.x, tried.line))
        order = order[np.append(True, (np.diff(tried.x[order]) != 0) | (np.diff(tried.line[order]) != 0))]
        points = Points(tried.line[order], tried.x[order], tried.y[order])
        # A gap far below those at the bounds and between them is rounding noise.
        noise = _EQUAL * np.fmin(np.fmin(np.abs(y[:, 0]), np.abs(y[:, -1])), np.median(np.abs(y), axis=1))

        def nearest(line: Rows, at: Array) -> Array:
            return picked(at, lowest_of_each(line, np.abs(at - self.first[rows[line]]), rows.size))

        line, at, holds = self._changes_of_sign(rows, points, noise)
        if not holds.all():
            here, nearby = self._gaps_around(at, rows[line])
            at = np.where(~holds & self._is_next_to_zero(at, rows[line]), 0, at)
            found.pole[rows] = nearest(line, np.where(~holds & (here > _CLOSING * nearby), at, np.nan))
            found.jump[rows] = nearest(line, np.where(~holds & (here <= _CLOSING * nearby), at, np.nan))
        parts = ((line[holds], at[holds]), self._touches(rows, points), _stretches(points, x[:, 0], x[:, -1]))
        line, at = (np.concatenate(each) for each in zip(*parts, strict=True))
        if (tiny := self._is_next_to_zero(at, rows[line])).any():
            at[tiny] = np.where(self._rounded_gap(0 * at[tiny], rows[line[tiny]]) == 0, 0, at[tiny])
        root = found.root[rows] = nearest(line, at)
        found.other[rows] = nearest(line, np.where(self.apart(at, root[line], rows[line]), at, np.nan))
        found.hole[rows] = nearest(points.line, np.where(np.isnan(points.y), points.x, np.nan))
        found.unbracketed[rows] = np.where(np.sign(y[:, 0]) * np.sign(y[:, -1]) <= 0, np.nan, 1)

    def _is_next_to_zero(self, x: Array, rows: Rows) -> Flags:
        """Narrowing only comes near zero, and 10⁻³⁰⁰ would puzzle a reader."""
        first, second = self.first[rows], self.second[rows]
        spans_zero: Flags = np.sign(first) != np.sign(second)
        return spans_zero & (np.abs(x) <= LAST_BITS * np.abs(second - first))

    def apart(self, one: Array, another: Array, rows: Rows) -> Flags:
        """Whether two roots differ by more than rounding could make them."""
        size, width = np.maximum(np.abs(one), np.abs(another)), np.abs(self.second - self.first)[rows]
        is_positive = np.minimum(self.first, self.second)[rows] > 0
        return np.abs(one - another) > _SAME_ROOT * np.minimum(size, width) + _EQUAL * np.where(
            is_positive, size, width
        )

    def _changes_of_sign(self, rows: Rows, points: Points, noise: Array) -> tuple[Rows, Array, Flags]:
        """The case and the place of each, and whether the equation holds there."""
        line, x, y = points
        cell = np.flatnonzero((np.sign(y[:-1]) * np.sign(y[1:]) < 0) & (line[:-1] == line[1:]))
        if not cell.size:
            return cell, np.empty(0), np.empty(0, dtype=bool)
        of = rows[line[cell]]
        below, above = narrowed(self._gap, of, (x[cell], x[cell + 1]), (y[cell], y[cell + 1]))
        gaps = np.abs([self._gap(below, of), self._gap(above, of)])
        at = np.where(gaps[1] < gaps[0], above, below)
        holds = self._holds(at, of, _EQUAL if self.switches else _EQUAL_BUT_FOR_NOISE)
        return line[cell], at, holds | (gaps.min(axis=0) <= noise[line[cell]])

    def _touches(self, rows: Rows, points: Points) -> tuple[Rows, Array]:
        """Where the sides meet without crossing."""
        line, x, y = points
        beside, size = line[:-1] == line[1:], np.abs(y)
        opposed = np.sign(y[:-1]) * np.sign(y[1:]) < 0
        beaten = np.append(beside & (opposed | (size[1:] < size[:-1])), False)
        beaten[1:] |= beside & (opposed | (size[:-1] <= size[1:]))
        dips = np.flatnonzero(~beaten & (size > 0))
        dips = dips[self._holds(x[dips], rows[line[dips]], LAST_BITS)] if dips.size else dips
        return line[dips], x[dips]

    def _holds(self, x: Array, rows: Rows, tolerance: float) -> Flags:
        """The sides agree; or, as when one is zero, their gap closes as x comes near."""
        left, right = self.sides(x, rows)
        close = np.abs(left - right) <= tolerance * np.minimum(np.abs(left), np.abs(right))
        holds = np.broadcast_to(close, x.shape) & ~np.isnan(x)
        if not holds.all():
            here, nearby = self._gaps_around(x[~holds], rows[~holds])
            holds[~holds] = _CLOSING * here < nearby
        return holds

    def _gaps_around(self, x: Array, rows: Rows) -> tuple[Array, Array]:
        """The size of the gap at x, and the lesser of those a step to each side."""
        first, second = self.first[rows], self.second[rows]
        width = np.abs(second - first)
        least = np.where(np.minimum(first, second) > 0, 0, _NEAR_ZERO * width)
        step = _NEARBY * np.clip(np.abs(x), least, width)
        gaps = np.abs(scanning.scanned(self._gap, rows, np.column_stack([x, x - step, x + step])))
        return gaps[:, 0], np.fmin(gaps[:, 1], gaps[:, 2])


def _may_hide_a_root(spots: Spots) -> Array:
    size, before, after = np.abs(spots.y), np.abs(spots.before), np.abs(spots.after)
    rise = np.maximum(before, after) - size
    is_dip = (size > 0) & (size <= before) & (size <= after) & (size <= scanning.REACH * rise)
    crosses = np.sign(spots.before) * np.sign(spots.after) < 0
    into = (spots.y - spots.before) / (spots.x - spots.x_before)
    out = (spots.after - spots.y) / (spots.x_after - spots.x)
    is_bent = np.abs(into - out) > _BENT * np.abs(into)
    equal_before = (before == 0) & (spots.x_before < spots.x)
    equal_after = (after == 0) & (spots.x < spots.x_after)
    ends_stretch = (size == 0) & (equal_before | equal_after) & (rise > 0)
    suspect = np.where(crosses, is_bent & (size > 0), is_dip) | ends_stretch | spots.at_edge
    return np.where(suspect, size, np.nan)


def _stretches(points: Points, low: Array, high: Array) -> tuple[Rows, Array]:
    """The points at which the sides are equal: both ends of a long run of them, one point of a short run."""
    line, x, y = points
    equal = y == 0
    joined = equal[:-1] & equal[1:] & (line[:-1] == line[1:])
    starts, ends = equal & ~np.append(False, joined), equal & ~np.append(joined, False)
    line, start, end = line[starts], x[starts], x[ends]
    low, high = low[line], high[line]
    middle = np.where(start == low, low, np.where(end == high, high, (start + end) / 2))
    is_long = end - start > _STRETCH * np.where(low > 0, np.minimum(high - low, end), high - low)
    return np.tile(line, 2), np.concatenate([np.where(is_long, each, middle) for each in (start, end)])
