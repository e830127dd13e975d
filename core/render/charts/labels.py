"""Where a chart's labels go, so that they hide neither a curve nor each other.

Places are shares of the axes, found for the smallest size at which the chart will show. A label hangs from a point of
its own box. In a larger chart it then covers only part of the same shares, and so is still clear of everything.
"""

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
    **dict.fromkeys("mwMW%→↑↓", 0.92),
    **dict.fromkeys("_^{}", 0),
}
_REGULAR = 0.93  # the width of words that are not bold
_CELL = 3  # pixels
_SPOT = 7  # pixels kept free round a point
_NEAR, _FAR = (6, 9, 13), (22, 32, 46, 64)  # pixels from what it names. A far label has a line to it
# What a place costs, beside 1 for each pixel away and a few for coming late in a list.
_ACROSS_A_CURVE, _MISLEADING, _OVER_A_CURVE, _OVER_A_LABEL, _OUTSIDE = 30, 80, 200, 1000, 3000
_ATTEMPTS = 4
_CONFUSING = 0.15  # of an axis, between two lines
# Which way a label lies from its anchor, then which way it spreads: rightwards and upwards, the best first.
_ROUND = (
    *((0, 1, 0, 1), (0.7, 0.7, 1, 1), (-0.7, 0.7, -1, 1), (1.2, 0, 1, 0), (0, -1, 0, -1), (0.7, -0.7, 1, -1)),
    *((-0.7, -0.7, -1, -1), (-1.2, 0, -1, 0), (0, 1, 1, 1), (0, 1, -1, 1), (0, -1, 1, -1), (0, -1, -1, -1)),
    *((1, 0.35, 1, 1), (-1, 0.35, -1, 1), (1, -0.35, 1, -1), (-1, -0.35, -1, -1)),
)
_WAYS = [
    (gap * right, gap * up, across, above, gap + rank / 4)
    for gap in (*_NEAR, *_FAR)
    for rank, (right, up, across, above) in enumerate(_ROUND)
]
_ALONG = np.array([0.8, 0.7, 0.9, 0.6, 0.97, 0.5, 0.4, 0.3, 0.2, 0.1, 0.03])  # of a curve, the best first

Area = tuple[float, float, float, float]  # left, bottom, right and top, in pixels
Way = tuple[float, float, int, int, float]  # pixels from the anchor, how the label spreads, and a cost


@dataclass(frozen=True, eq=False)
class Wanted:
    label: str
    anchors: list[
        tuple[float, float, float, list[Way]]
    ]  # each with its cost and its ways; the cheapest first
    tone: int = -1  # its curve's
    leads: bool = True  # a line joins it to its anchor, if that is far


Things = tuple[tuple[Wanted, ...], tuple[tuple[float, float], ...]]  # labels, and the points to keep free


@dataclass(frozen=True)
class Placed:
    lines: list[str]
    tone: int
    at: tuple[float, float]
    spread: tuple[int, int]  # -1, 0 or 1: rightwards, then upwards
    anchor: tuple[float, float] | None = None  # where its line goes, if it is far from what it names
    is_clear: bool = True  # of curves, points and other labels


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


@lru_cache(maxsize=256)  # the same object, so that its place is found in the cache too
def beside(label: str, x: float, y: float) -> Wanted:
    return Wanted(label, [(x, y, 0, _WAYS)])


def along(label: str, tone: int, dots: Array, lines: list[Array]) -> Wanted:
    """Beside one of the lines, and if possible where no other is near enough to be taken for it."""
    x, y = dots[(_ALONG * len(dots)).astype(int)].T
    others = np.concatenate([[[9.0, 9.0]], *(each[::6] for each in lines if each is not dots)]).T[:, :, None]
    apart = np.maximum(np.abs(others[0] - x), np.abs(others[1] - y)).min(axis=0)
    costs = np.arange(x.size) + 25 * np.maximum(0, 1 - apart / _CONFUSING)
    ranked = sorted(zip(costs.tolist(), x.tolist(), y.tolist(), strict=True))
    return Wanted(label, [(x, y, cost, _WAYS) for cost, x, y in ranked], tone)


@lru_cache(maxsize=64)
def within(label: str, start: float, end: float) -> Wanted:
    """At the top or the foot of a band, or else further in."""
    middle = (start + end) / 2
    sides = ((middle, 0, 0), (start, 1, 10), (end, -1, 10), (middle, 1, 14), (middle, -1, 14))
    anchors: list[tuple[float, float, float, list[Way]]] = [
        (x, y, cost + extra, [(3 * side, up * gap, side, up, gap) for gap in range(2, 80, 8)])
        for x, side, cost in sides
        for y, up, extra in ((1, -1, 0), (0, 1, 4))
    ]
    return Wanted(label, anchors, leads=False)


def off_the_axis(label: str, is_above: bool) -> Wanted:
    """At the edge that it lies beyond."""
    sign, y, up = ("↑", 1, -1) if is_above else ("↓", 0, 1)
    ways: list[Way] = [(0, up * gap, 0, up, gap) for gap in range(2, 40, 8)]
    anchors = [(x, float(y), float(n), ways) for n, x in enumerate((0.5, 0.25, 0.75))]
    return Wanted(f"{sign}\u00a0{label}", anchors, leads=False)


def dotted(pieces: list[Array]) -> Array:
    """Dots a few pixels apart along a line, and none across its gaps."""
    line = np.concatenate([part for piece in pieces for part in (piece, [[math.nan, math.nan]])])
    steps = np.nan_to_num(np.hypot(*np.diff(line, axis=0).T), posinf=0)
    walked = np.concatenate([[0], np.cumsum(steps)])
    wanted = np.linspace(0, walked[-1], 3 + int(200 * min(walked[-1], 20)))[1:-1]
    dots = np.column_stack([np.interp(wanted, walked, line[:, axis]) for axis in (0, 1)])
    finite: Array = dots[np.isfinite(dots).all(axis=1)]
    return finite


class Screen:
    """A plot of that many pixels, with the dots of its lines."""

    def __init__(self, dots: Array, size: tuple[float, float]) -> None:
        self._width, self._height = size
        cells = np.zeros([int(side // _CELL) + 2 for side in size], dtype=np.int32)
        cells[tuple((np.clip(dots, 0, 1) * size // _CELL).astype(int).T + 1)] = 1
        # How many cells of the curves are below and left of each, from which four looks count those in any box.
        self._before = cells.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32).item
        self._still: dict[object, tuple[list[Placed], list[Area]]] = {}

    def placed(self, still: Things, moving: Things) -> list[Placed]:
        """What stays still is placed once for all of a slider's positions, and gives way only if it must."""
        fixed, passing = (
            [
                (
                    x * self._width - _SPOT,
                    y * self._height - _SPOT,
                    x * self._width + _SPOT,
                    y * self._height + _SPOT,
                )
                for x, y in each[1]
            ]
            for each in (still, moving)
        )
        labels, taken = self._still.get(still) or self._arranged(still[0], fixed, [])
        self._still = {still: (labels, taken)}
        if not any(_meets(spot, taken) for spot in passing):
            others, _ = self._arranged(moving[0], fixed + passing, taken)
            if all(each.is_clear for each in others):
                return labels + others
        return self._arranged(still[0] + moving[0], fixed + passing, [])[0]

    def _arranged(
        self, wanted: tuple[Wanted, ...], spots: list[Area], before: list[Area]
    ) -> tuple[list[Placed], list[Area]]:
        """Each takes its best free place in turn. One that finds none goes first in the next attempt."""
        attempts, order = [], list(wanted)
        for _ in range(_ATTEMPTS):
            taken = before.copy()
            best = {each: self._take_best(each, spots, taken) for each in order}
            attempts.append(
                (sum(cost for cost, _ in best.values()), [best[each][1] for each in wanted], taken)
            )
            tried, order = order, sorted(order, key=lambda each: best[each][1].is_clear)
            if order == tried:
                break
        return min(attempts, key=lambda attempt: attempt[0])[1:]

    def _take_best(self, wanted: Wanted, spots: list[Area], taken: list[Area]) -> tuple[float, Placed]:
        """Ways come in rising cost, so the first free ones end the search."""
        lines = wrapped(wanted.label, 0.45 * self._width)
        wide = 1 + max(map(text_width, lines)) / 2 * (_REGULAR if wanted.tone < 0 else 1)
        others, centres = spots + taken, [(box[0] + _SPOT, box[1] + _SPOT) for box in spots]
        high, least = LINE * len(lines) / 2, math.inf
        for share_x, share_y, own_cost, ways in wanted.anchors:
            x, y = share_x * self._width, share_y * self._height
            for right, up, across, above, cost in ways:
                is_far = wanted.leads and cost >= _FAR[0]
                if (cost := cost + own_cost) >= least:
                    break
                left, bottom = x + right + (across - 1) * wide, y + up + (above - 1) * high
                box = left, bottom, left + 2 * wide, bottom + 2 * high
                if (cost := cost + self._cost_of(box, others, least - cost)) >= least:
                    continue
                is_clear, gap, boxes = cost < _OVER_A_CURVE, math.hypot(right, up), [box]
                if is_far:
                    start = (_SPOT + 4) / gap  # clear of its own point
                    (x0, x1), (y0, y1) = (
                        sorted((x + start * right, x + right)),
                        sorted((y + start * up, y + up)),
                    )
                    boxes.append(line := (x0, y0, x1, y1))
                    cost += _OVER_A_CURVE * _meets(line, others)
                    cost += _ACROSS_A_CURVE * bool(self._crossed(line))
                elif any(math.dist((x + right, y + up), each) < gap - 1 for each in centres):
                    cost += _MISLEADING  # it would seem to name that point
                if cost < least:
                    at = (x + right) / self._width, (y + up) / self._height
                    anchor = (share_x, share_y) if is_far else None
                    least, best = cost, (boxes, at, (across, above), anchor, is_clear)
        taken += best[0]
        return least, Placed(lines, wanted.tone, *best[1:])

    def _cost_of(self, box: Area, others: list[Area], enough: float) -> float:
        if (beyond := max(-box[0], -box[1], box[2] - self._width, box[3] - self._height)) > 1:
            return _OUTSIDE + beyond
        cost = _OVER_A_CURVE + crossed if (crossed := self._crossed(box)) else 0
        return cost if cost >= enough else cost + _OVER_A_LABEL * _meets(box, others)

    def _crossed(self, box: Area) -> int:
        left, bottom = (
            int(min(max(box[0], 0), self._width) / _CELL),
            int(min(max(box[1], 0), self._height) / _CELL),
        )
        right = int(min(max(box[2], 0), self._width) / _CELL) + 1
        top = int(min(max(box[3], 0), self._height) / _CELL) + 1
        before = self._before
        return int(before(right, top) - before(left, top) - before(right, bottom) + before(left, bottom))


def _meets(box: Area, others: list[Area]) -> bool:
    left, bottom, right, top = box
    return any(left < each[2] and right > each[0] and bottom < each[3] and top > each[1] for each in others)
