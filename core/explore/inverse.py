"""Solves backwards: every value of one input at which a result meets a target."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from core.explore.asymptotes import Asymptote, exact_inside, fades_in, is_on_the_fringe
from core.explore.sampling import Samples, landmarks, sample_result, size_near
from core.explore.varying import NOISE, ROUNDING, is_costly, runs, varied
from core.formulas.scope import Array, Flags
from core.model.inputs import Input
from core.model.steps import Step
from core.solve.cases import Case

Interval = tuple[float, float]

CLOSE = 1e-9  # a peak or an end that is this near the target, relatively, meets it
_APART = 1e-7  # inputs closer than this, relatively, are one solution
_WIDE = 1e-3  # on target over more than this share of the input's size: an interval, not a point
# The miss that passes for a solution, as a share of how much the result moves nearby:
_AT_A_SMOOTH_CROSSING = 1e-2
_AT_A_SWITCH = 1e-5  # where a condition changes, the crossing may be a jump
_TOUCHING_ZERO = 1e-6  # with no crossing, and only for a target of zero
_SCATTER = 4 * ROUNDING  # samples that miss by less than this, relatively, do not part two solutions
_MOST_TRUE_HITS = 3  # within the noise: a peak makes two and a wiggle three; more are the noise itself


@dataclass(frozen=True)
class Inversion:
    """Values are SI, in ascending order."""

    case: Case
    field: Input
    result: Step
    target: float
    matches: list[Interval]  # a single value is an interval with equal ends
    reachable: list[Interval]  # of the result
    closest: float | None  # the input that comes nearest; None when the result never has a value
    leaps: list[float]  # where the result passes the target without meeting it
    asymptotes: list[Asymptote]  # towards the target; with no solution, towards an end of `reachable` too

    def tends_to(self, value: float) -> Asymptote | None:
        """How the result nears this value, if it never has it."""
        near = (each for each in self.asymptotes if abs(each.limit - value) <= CLOSE * abs(value))
        return next(near, None)

    @property
    def best_miss(self) -> float | None:
        """With no solution, the input to settle for. Along an asymptote, none is the best."""
        if self.matches or self.closest is None or self.is_constant:
            return None
        nearest = float(varied(self.case, {self.field: self.closest})[self.result])
        return None if self.tends_to(nearest) else self.closest

    @property
    def solutions(self) -> list[float]:
        """An interval counts for its two ends."""
        return sorted({end for match in self.matches for end in match})

    @property
    def intervals(self) -> list[Interval]:
        return [(start, end) for start, end in self.matches if start < end]

    @property
    def is_constant(self) -> bool:
        if not self.reachable:
            return False
        lowest, highest = self.reachable[0][0], self.reachable[-1][1]
        return highest - lowest <= CLOSE * abs(highest)


def find_input(case: Case, field: Input, result: Step, target: float) -> Inversion:
    """Every solution that the samples reveal; a jump, a pole or an asymptote is none.

    The input's own value in `case` plays no part: it may be empty, or a refused one.
    """
    found = _search(case, field, result, target)
    if found.matches or not found.reachable or found.is_constant or is_costly([result], field):
        return found
    ends = (end for end in (found.reachable[0][0], found.reachable[-1][1]) if not found.tends_to(end))
    at_ends = (_search(case, field, result, end) for end in ends)
    limits = [each for other in at_ends if not other.matches for each in other.asymptotes]
    return replace(found, asymptotes=found.asymptotes + limits)


def _search(case: Case, field: Input, result: Step, target: float) -> Inversion:
    def result_at(x: float) -> float:
        return float(varied(case, {field: x})[result])

    seen = sample_result(case, field, result, target)
    with np.errstate(all="ignore"):
        met = _met(seen, field)
        marks = landmarks(case, field)
        found = [_match(seen, field, marks, group, result_at) for group in _groups(seen, met)]
        reachable = _reachable(seen, seen.crossed & ~met[1:] & ~met[:-1])
    closest = _best(seen, marks, 0, seen.x.size - 1) if reachable else None
    matches, asymptotes = [each for each in found if not isinstance(each, Asymptote)], []
    for asymptote in (each for each in found if isinstance(each, Asymptote)):
        fringe = [each for each in matches if is_on_the_fringe(seen, asymptote, each[0])]
        matches = [each for each in matches if each not in fringe]
        starts = [asymptote.start, *(each[0] for each in fringe)]
        asymptotes.append(replace(asymptote, start=min(starts) if asymptote.upwards else max(starts)))
    return Inversion(case, field, result, target, matches, reachable, closest, _leaps(seen, met), asymptotes)


def _met(seen: Samples, field: Input) -> Flags:
    """The samples that are solutions. A change of sign is not enough: jumps and poles make one too."""
    miss, size = seen.miss, abs(seen.target)
    padded = np.pad(miss, 1, constant_values=np.inf)
    nearest = np.isfinite(miss) & (miss <= padded[:-2]) & (miss <= padded[2:])
    met: Flags = (miss <= ROUNDING * size) | (nearest & (miss <= CLOSE * size))
    # Some formulas lose digits, and a target of zero has no size: the miss is then judged
    # against how much the result moves nearby.
    # Padded, `[:-1]` is the cell before each sample and `[1:]` the cell after it.
    smooth = np.pad(seen.crossed & ~seen.switched, 1)
    crossed = np.pad(seen.crossed, 1)
    allowed = np.select(
        [smooth[1:] | smooth[:-1], crossed[1:] | crossed[:-1]],
        [_AT_A_SMOOTH_CROSSING, _AT_A_SWITCH],
        0 if size else _TOUCHING_ZERO,
    )
    for first, last in runs(np.isfinite(miss)):
        for n in first + np.flatnonzero((nearest & ~met & (allowed > 0))[first : last + 1]):
            step = _WIDE * abs(seen.x[n]) or CLOSE * size_near(field, 0, 0)
            around = np.searchsorted(seen.x, [seen.x[n] - step, seen.x[n] + step]).clip(first, last)
            moves = np.abs(seen.y[around[around != n]] - seen.y[n])
            met[n] = moves.size and miss[n] <= allowed[n] * moves.min()
    return met


def _groups(seen: Samples, met: Flags) -> list[tuple[int, int]]:
    """The first and last sample of each solution. Rounding can scatter one over many samples."""
    size, joined = abs(seen.target), met.copy()
    for (_, end), (start, _) in pairwise(runs(met)):
        joined[end:start] |= (
            _touch(seen.x[end], seen.x[start]) or seen.miss[end:start].max() <= _SCATTER * size
        )
    for first, last in runs(seen.miss <= NOISE * size):
        inside = runs(joined[first : last + 1])
        if len(inside) > _MOST_TRUE_HITS:
            (start, _), (_, end) = inside[0], inside[-1]
            joined[first + start : first + end] = True
    return runs(joined)


def _touch(first: float, second: float) -> bool:
    return bool(second - first <= _APART * abs(second))


def _leaps(seen: Samples, met: Flags) -> list[float]:
    """Among the samples with a value, since a pole itself has none."""
    known = np.flatnonzero(np.isfinite(seen.y))
    sides = np.where(met, 0, np.sign(seen.y - seen.target))[known]
    cells = (seen.x[known[n : n + 2]] for n in np.flatnonzero(sides[1:] * sides[:-1] < 0))
    return [float(start) for start, end in cells if _touch(start, end)]


def _match(
    seen: Samples, field: Input, marks: Array, group: tuple[int, int], result_at: Callable[[float], float]
) -> Interval | Asymptote:
    first, last = group
    start, end = float(seen.x[first]), float(seen.x[last])
    best = _best(seen, marks, first, last)
    is_wide = end - start > _WIDE * size_near(field, start, end)
    # A single value is in doubt only as the last of the range, where a near miss counts.
    is_last = first == 0 or last == seen.x.size - 1 or np.isnan(seen.y[[first - 1, last + 1]]).any()
    if not is_wide and (not is_last or seen.miss[first : last + 1].min() <= ROUNDING * abs(seen.target)):
        return best, best
    below, above = (fades_in(seen, field, group, side, result_at) for side in (-1, 1))
    if not (below or above):
        return (
            (_snapped(start, marks, start, end), _snapped(end, marks, start, end))
            if is_wide
            else (best, best)
        )
    exact = exact_inside(seen, marks, first, last)
    if exact is None and below and above:  # a very flat peak or crossing
        exact = (start + end) / 2
    return Asymptote(seen.target, start if below else end, below) if exact is None else (exact, exact)


def _best(seen: Samples, marks: Array, first: int, last: int) -> float:
    """The sample nearest the target; among those as good as it, a landmark, else the middle one."""
    x, miss = seen.x[first : last + 1], seen.miss[first : last + 1]
    marked = x[(miss <= miss.min() * (1 + ROUNDING) + ROUNDING * abs(seen.target)) & np.isin(x, marks)]
    best = marked if marked.size else x[miss == miss.min()]
    return float(best[best.size // 2])


def _snapped(value: float, marks: Array, start: float, end: float) -> float:
    """The landmark that an interval's end all but equals, if there is one."""
    near = marks[(start <= marks) & (marks <= end) & (np.abs(marks - value) <= CLOSE * abs(value))]
    return float(near[0]) if near.size else value


def _reachable(seen: Samples, broken: Flags) -> list[Interval]:
    """The ranges that the result covers, none of them bridging a jump or a gap."""
    unbroken = runs(np.isfinite(seen.y), cut=seen.switched | broken)
    pieces = [seen.y[first : last + 1] for first, last in unbroken]
    merged: list[Interval] = []
    for low, high in sorted((float(piece.min()), float(piece.max())) for piece in pieces):
        if merged and low - merged[-1][1] <= max(CLOSE * abs(low), ROUNDING * np.nanmedian(np.abs(seen.y))):
            start, end = merged.pop()
            low, high = start, max(end, high)
        merged.append((low, high))
    return merged
