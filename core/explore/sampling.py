"""Samples a result over an input's whole range, closely wherever a solution could hide."""

import math
from dataclasses import dataclass

import numpy as np

from core.caching import cached_property
from core.explore.varying import (
    NOISE,
    ROUNDING,
    Effort,
    changes,
    is_costly,
    refined,
    regimes,
    switches,
    varied,
)
from core.formulas.scope import Array, Flags
from core.model.inputs import Input
from core.model.steps import Step
from core.solve.cases import Case, Cases

_THOROUGH, _SPARING = Effort(20, 30_000, 0), Effort(20, 150, 1e-9)  # a search is no more exact than that
# Nine rounds bring a cell down to neighbouring floats. After these, only crossings are followed.
_GENERAL_ROUNDS = {_THOROUGH: 9, _SPARING: 6}
_FIRST_LOOK = {_THOROUGH: 400, _SPARING: 50}  # even samples; the geometric ones are three times as many
_CROSSING, _BY_THE_TARGET = 100, 20  # weights, against a cell that only refines the reachable range
_BEND, _BEND_ROUNDS = 0.2, 2  # a change of slope, relatively, and for how long it is followed
_MOST_TURNS = 40  # a round's share of peaks and bends; noise would make any number of them
_NEAR_ZERO = 1e-12  # of the range's size: where geometric samples start when the range reaches zero
_CLOSING_IN = (1e-6, 0.1)  # the nearest and farthest samples around a landmark, relatively
_PER_CLOSING_SAMPLE = 25  # even samples, for each one on a side of a landmark
_TWINS = 1e-8  # samples closer than this, relatively, count as one
_REACH = 4  # how many times faster than beside it a curve may move inside a cell
_SLIGHTEST_TURN = ROUNDING / 10
_SIZE_AT_ZERO = 1e-3  # of the range, for an input with no default to give it a size


@dataclass(frozen=True)
class Samples:
    """`y` is NaN where the case is refused or the result does not apply."""

    x: Array
    y: Array
    switched: Flags  # for each cell: a condition of the exercise changes across it
    target: float

    @cached_property
    def miss(self) -> Array:
        """How far each sample is from the target; infinite where it has no value."""
        return np.where(np.isnan(self.y), np.inf, np.abs(self.y - self.target))

    @cached_property
    def crossed(self) -> Flags:
        """For each cell: its ends lie on either side of the target."""
        side = np.sign(self.y - self.target)
        return side[1:] * side[:-1] < 0


def sample_result(case: Case, field: Input, result: Step, target: float) -> Samples:
    """Ascending samples, closed in on each crossing, peak and change of condition that they reveal."""
    tests = switches(case.exercise, [result], field)
    latest: Case | Cases = case

    def look(x: Array) -> Array:
        nonlocal latest
        latest = varied(latest, {field: x})  # from the last look, which knows the steps that stay put
        y = latest[result]
        return np.array([y, np.isnan(y), *regimes(latest, tests)], dtype=float)

    def wanted(x: Array, seen: Array, depth: int) -> Array:
        y = seen[0]
        side = np.where(np.abs(y - target) > ROUNDING * abs(target), np.sign(y - target), 0)
        crossing = (side[1:] != side[:-1]) & ~np.isnan(np.diff(y))
        notable = changes(seen[1:]) | _turning(x, y, target, bends=depth < _BEND_ROUNDS)
        notable &= depth < _GENERAL_ROUNDS[effort]
        near = notable & _by_the_target(x, y, target)
        return np.select([crossing, near, notable], [_CROSSING, _BY_THE_TARGET, 1]).astype(float)

    effort = _SPARING if is_costly([result], field) else _THOROUGH
    with np.errstate(all="ignore"):
        x, seen = refined(_first_look(case, field, _FIRST_LOOK[effort]), look, wanted, effort)
    return Samples(x, seen[0], changes(seen[1:]), target)


def landmarks(case: Case, field: Input) -> Array:
    """Values at which things tend to happen: the ends, zero, and the inputs of the same kind."""
    alike = [case[each] for each in case.exercise.inputs if each.kind() == field.kind()]
    values = np.array([field.low, field.high, 0, *alike])
    return np.unique(values[(field.low <= values) & (values <= field.high)])


def _first_look(case: Case, field: Input, count: int) -> Array:
    low, high = field.low, field.high
    largest = max(abs(low), abs(high))
    sizes = np.geomspace(low if low > 0 else _NEAR_ZERO * largest, largest, 3 * count)
    # A result often varies with the distance from another input, such as a difference of temperatures.
    marks = landmarks(case, field)
    closing_in = np.outer(
        marks, 1 + np.outer([-1, 1], np.geomspace(*_CLOSING_IN, count // _PER_CLOSING_SAMPLE)).ravel()
    )
    x = np.concatenate([np.linspace(low, high, count), sizes, -sizes, closing_in.ravel()])
    return _without_twins(x[(low < x) & (x < high)], marks)


def _without_twins(x: Array, marks: Array) -> Array:
    """Two samples a rounding apart have no slope, and would hide a peak that lies beside them."""
    x = np.unique(x)
    x = x[np.append(True, np.diff(x) > _TWINS * np.abs(x[1:]))]
    return np.union1d(x[~np.isclose(x[:, None], marks, rtol=_TWINS, atol=0).any(axis=1)], marks)


def _turning(x: Array, y: Array, target: float, bends: bool) -> Flags:
    """The cells on each side of a peak or a trough, or of a sharp bend, which may hide both."""
    rise, here = np.diff(y), y[1:-1]
    slope = rise / np.diff(x)
    turns = np.sign(slope[:-1]) != np.sign(slope[1:])
    bent = np.abs(np.log(slope[:-1] / slope[1:])) > _BEND
    step = np.maximum(np.abs(rise[:-1]), np.abs(rise[1:]))
    height = step / np.abs(here)
    # A slight one is probably a solver's noise. It matters only by the target, or as the extreme.
    matters = (height > NOISE) | (np.abs(here - target) <= _REACH * step)
    matters |= (here == np.fmax.reduce(y)) | (here == np.fmin.reduce(y))
    found = np.flatnonzero((turns | (bends & bent)) & matters & (height > _SLIGHTEST_TURN))
    # Peaks before bends, and the most marked first.
    found = found[np.lexsort((-height[found], ~turns[found]))][:_MOST_TURNS]
    cells = np.zeros(rise.size, dtype=bool)
    cells[found] = cells[found + 1] = True
    return cells


def _by_the_target(x: Array, y: Array, target: float) -> Flags:
    """The cells in which the curve could reach the target, at the slope that it has beside them."""
    slope = np.pad(np.abs(np.diff(y) / np.diff(x)), 1)
    reach, miss = _REACH * np.diff(x), np.abs(y - target)
    near: Flags = (miss[:-1] < reach * slope[:-2]) | (miss[1:] < reach * slope[2:])
    return near


def size_near(field: Input, start: float, end: float) -> float:
    """What a distance is small or large against, there. Zero itself gives no scale."""
    if not start <= 0 <= end:
        return max(abs(start), abs(end))
    usual = abs(field.default) if math.isfinite(field.default) else 0
    return max(-start, end, usual or _SIZE_AT_ZERO * (field.high - field.low))
