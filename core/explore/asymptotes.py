"""Tells a value that a result reaches from one that it only tends to.

Far along an asymptote, rounding puts the curve on its limit, as on a true plateau. But a plateau starts at a
corner or a jump: a short way before it, the result is clearly elsewhere. An asymptote fades into its limit.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from core.explore.sampling import Samples, size_near
from core.explore.varying import ROUNDING
from core.formulas.scope import Array
from core.model.inputs import Input

_SHORT_WAY = 1e-3  # of the input's value
_STILL_ON_IT, _FRINGE = 10 * ROUNDING, 1000 * ROUNDING
_NEARBY = 10  # a limit of zero has no size, so it takes the result's within this factor of the input


@dataclass(frozen=True)
class Asymptote:
    limit: float
    start: float  # the input from which the result cannot be told from its limit
    upwards: bool  # it comes closer as the input grows


def fades_in(
    seen: Samples, field: Input, stretch: tuple[int, int], outwards: int, result_at: Callable[[float], float]
) -> bool:
    """Whether the result is still on target a short way out of a stretch of samples, on one side."""
    first, last = stretch
    edge = first if outwards < 0 else last
    beyond, x = edge + outwards, float(seen.x[edge])
    if not 0 <= beyond < seen.x.size or np.isnan(seen.y[beyond]):
        return False
    around_zero = seen.x[first] <= 0 <= seen.x[last]
    way = _SHORT_WAY * max(abs(x), _SHORT_WAY * size_near(field, 0, 0) if around_zero else 0)
    miss = abs(result_at(x + outwards * way) - seen.target)
    # A zero is often a difference, whose rounding is that of its larger terms.
    allowed = (_STILL_ON_IT if seen.target else _FRINGE) * _size(seen, x)
    return bool(miss <= max(allowed, 2 * seen.miss[edge]))


def is_on_the_fringe(seen: Samples, asymptote: Asymptote, x: float) -> bool:
    """Just before it settles on its limit, rounding makes the result touch it again and again."""
    way = seen.miss[_between(seen, x, asymptote.start)]
    return bool(way.max(initial=0) <= _FRINGE * _size(seen, asymptote.start))


def _size(seen: Samples, x: float) -> float:
    return abs(seen.target) or float(np.nanmax(np.abs(seen.y[_between(seen, x / _NEARBY, x * _NEARBY)])))


def _between(seen: Samples, *ends: float) -> slice:
    return slice(seen.x.searchsorted(min(ends)), seen.x.searchsorted(max(ends), "right"))


def exact_inside(seen: Samples, marks: Array, first: int, last: int) -> float | None:
    """A true solution in a stretch that fades in: the input is zero, or equals another as the result crosses."""
    x, off = seen.x[first : last + 1], seen.y[first : last + 1] - seen.target
    if x[0] <= 0 <= x[-1]:
        return 0.0
    crosses = off[0] * off[-1] < 0
    inside = x[1:-1][np.isin(x[1:-1], marks) & (off[1:-1] == 0)]
    return float(inside[0]) if crosses and inside.size == 1 else None
