"""Where a chart's labels go, so that they hide neither a curve nor each other.

Places are shares of the axes, found for the smallest size at which the chart will show. A label hangs from a point of
its own box. In a larger chart it then covers only part of the same shares, and so is still clear of everything.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from core.formulas.scope import Array

FONT_SIZE, LINE = 12, 14  # pixels
# In font sizes, for a bold Arial, which is on the wide side. Any other letter is 0.61.
_WIDTHS = {
    **dict.fromkeys("ijlIft r.,:;'’·()/-\u00a0\u202f", 0.32),
    **dict.fromkeys("ABCDGHKNOQRUVXY▶▲▼", 0.76),
    **dict.fromkeys("mwMW%→", 0.92),
}
_CELL = 3  # pixels
_SPOT = 7  # pixels kept free round a point
_NEAR, _FAR = (6, 9, 13), (22, 32, 46, 64)  # pixels from what it names. A far label has a line to it
# What a place costs, beside 1 for each pixel away and up to 10 for the last in a list.
_OVER_A_CURVE, _OVER_A_LABEL, _OUTSIDE = 150, 1000, 3000
_ATTEMPTS = 4
_CONFUSING = 0.15  # of an axis, between two lines
# Which way a label lies from its anchor, then which way it spreads: rightwards and upwards, the best first.
_ROUND = (
    *((0, 1, 0, 1), (0.7, 0.7, 1, 1), (-0.7, 0.7, -1, 1), (1.2, 0, 1, 0), (0, -1, 0, -1), (0.7, -0.7, 1, -1)),
    *((-0.7, -0.7, -1, -1), (-1.2, 0, -1, 0), (0, 1, 1, 1), (0, 1, -1, 1), (0, -1, 1, -1), (0, -1, -1, -1)),
)
_WAYS = np.array(
    [
        (gap * right, gap * up, *spread, gap + rank / 4)
        for gap in (*_NEAR, *_FAR)
        for rank, (right, up, *spread) in enumerate(_ROUND)
    ]
)
_ALONG = (0.8, 0.7, 0.9, 0.6, 0.97, 0.5, 0.4, 0.3, 0.2, 0.1, 0.03)  # of a curve, the best first


@dataclass(frozen=True, eq=False)
class Wanted:
    """Each row of `options` is an anchor, pixels from it, the way the label spreads, and a cost."""

    label: str
    options: Array
    tone: int = -1  # its curve's
    leads: bool = True  # a line joins it to its anchor, if that is far


@dataclass(frozen=True)
class Placed:
    lines: list[str]
    tone: int
    at: tuple[float, float]
    spread: tuple[int, int]  # -1, 0 or 1: rightwards, then upwards
    anchor: tuple[float, float] | None = None  # where its line goes, if it is far from what it names


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return FONT_SIZE * sum(_WIDTHS.get(letter, 0.61) for letter in text)


def wrapped(text: str, pixels: float) -> list[str]:
    first, *others = text.split(" ")
    lines = [first]
    for word in others:
        longer = f"{lines[-1]} {word}"
        lines[-1:] = [longer] if text_width(longer) <= pixels else [lines[-1], word]
    return lines


def beside(anchors: Array, costs: Array | float = 0) -> Array:
    """Round any of these."""
    options = np.empty((len(anchors), len(_WAYS), 7))
    options[:, :, :2], options[:, :, 2:] = anchors[:, None], _WAYS
    options[:, :, -1] += np.reshape(costs, (-1, 1))
    return options.reshape(-1, 7)


def along(dots: Array, lines: list[Array]) -> Array:
    """Beside one of the lines, and if possible where no other is near enough to be taken for it."""
    anchors = dots[[round(share * (len(dots) - 1)) for share in _ALONG]]
    others = np.concatenate([[[9.0, 9.0]], *(each[::4] for each in lines if each is not dots)])
    apart = np.abs(anchors[:, None] - others).max(axis=2).min(axis=1)
    return beside(anchors, np.arange(len(anchors)) + 25 * np.maximum(0, 1 - apart / _CONFUSING))


def within(start: float, end: float) -> Array:
    """At the top or the foot of a band, or else further in."""
    anchors = (((start + end) / 2, 0), (start, 1), (end, -1), ((start + end) / 2, 1), ((start + end) / 2, -1))
    return np.array(
        [
            (x, y, 3 * side, up * gap, side, up, gap + 10 * abs(side) + 4 * (1 - y))
            for gap in range(2, 80, 8)
            for y, up in ((1, -1), (0, 1))
            for x, side in anchors
        ]
    )


def dotted(pieces: list[Array]) -> Array:
    """Dots a few pixels apart along a line, and none across its gaps."""
    line = np.concatenate([part for piece in pieces for part in (piece, [[math.nan, math.nan]])])
    steps = np.nan_to_num(np.hypot(*np.diff(line, axis=0).T), posinf=0)
    walked = np.concatenate([[0], np.cumsum(steps)])
    wanted = np.linspace(0, walked[-1], 3 + int(200 * min(walked[-1], 20)))[1:-1]
    dots = np.column_stack([np.interp(wanted, walked, line[:, axis]) for axis in (0, 1)])
    finite: Array = dots[np.isfinite(dots).all(axis=1)]
    return finite


def placed(wanted: list[Wanted], dots: Array, spots: Array, size: tuple[float, float]) -> list[Placed]:
    """Clear of the lines' `dots` and the points' `spots`, in a plot of that many pixels.

    Each takes its best free place in turn. One that finds none goes first in the next attempt.
    """
    cells = np.zeros([int(side // _CELL) + 2 for side in size], dtype=np.int32)
    cells[tuple((np.clip(dots, 0, 1) * size // _CELL).astype(int).T + 1)] = 1
    summed = cells.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32)
    taken = [(x - _SPOT, y - _SPOT, x + _SPOT, y + _SPOT) for x, y in (spots * size).tolist()]
    choices = [_Choices(each, summed, taken, size) for each in wanted]
    attempts, order = [], choices
    for _ in range(_ATTEMPTS):
        labels: list[Box] = []
        best = {each: each.take_best(labels) for each in order}
        attempts.append((sum(cost for cost, _ in best.values()), [best[each][1] for each in choices]))
        before, order = order, sorted(order, key=lambda each: best[each][0] < _OVER_A_CURVE)
        if order == before:
            break
    return min(attempts, key=lambda attempt: attempt[0])[1]


Box = tuple[float, ...]  # left, bottom, right and top, in pixels


class _Choices:
    """One label's options, all costed at once. `summed` counts the curves' cells below and left of each."""

    def __init__(self, wanted: Wanted, summed: Array, spots: list[Box], size: tuple[float, float]) -> None:
        self._wanted, self._size = wanted, size
        self._lines = wrapped(wanted.label, 0.45 * size[0])
        anchors, offsets, spreads, (cost,) = np.split(wanted.options.T, (2, 4, 6))
        whole = np.array(size)[:, None]
        half = np.array([[max(map(text_width, self._lines)) / 2 + 1], [LINE * len(self._lines) / 2]])
        anchors = anchors * whole
        hooks = anchors + offsets
        middles = hooks + spreads * half
        self._boxes = np.concatenate([middles - half, middles + half])
        self._is_far = (np.hypot(*offsets) > _FAR[0] - 1) & wanted.leads
        starts = anchors + offsets * (_SPOT + 4) / np.maximum(np.hypot(*offsets), 1)  # clear of its own point
        self._leaders = np.concatenate([np.minimum(starts, hooks), np.maximum(starts, hooks)])
        self._hooks = hooks / whole
        first, last = (
            np.minimum(np.maximum(corner, 0), whole).astype(int) // _CELL
            for corner in (self._boxes[:2], self._boxes[2:])
        )
        (left, bottom), (right, top) = first, last + 1
        crossed = summed[right, top] - summed[left, top] - summed[right, bottom] + summed[left, bottom]
        beyond = np.maximum(-self._boxes[:2], self._boxes[2:] - whole).max(axis=0)
        self._costs = cost + (_OVER_A_CURVE + crossed) * (crossed > 0) + (_OUTSIDE + beyond) * (beyond > 1)
        self._costs += _OVER_A_LABEL * _overlaps(self._boxes, spots)
        self._costs += _OVER_A_CURVE / 2 * (self._is_far & _overlaps(self._leaders, spots))

    def take_best(self, labels: list[Box]) -> tuple[float, Placed]:
        costs = self._costs
        if labels:
            costs = costs + _OVER_A_LABEL * _overlaps(self._boxes, labels)
            costs += _OVER_A_CURVE * (self._is_far & _overlaps(self._leaders, labels))
        best = int(costs.argmin())
        x, y, _, _, right, up, _ = self._wanted.options[best].tolist()
        is_far = self._is_far[best]
        labels += [tuple(each[:, best]) for each in (self._boxes, self._leaders)[: 1 + int(is_far)]]
        hook = self._hooks[0, best], self._hooks[1, best]
        return costs[best], Placed(
            self._lines, self._wanted.tone, hook, (int(right), int(up)), (x, y) if is_far else None
        )


def _overlaps(boxes: Array, others: list[Box]) -> Array:
    left, bottom, right, top = np.array(others).reshape(-1, 4).T[:, :, None]
    meets: Array = ((boxes[0] < right) & (boxes[2] > left) & (boxes[1] < top) & (boxes[3] > bottom)).any(
        axis=0
    )
    return meets
