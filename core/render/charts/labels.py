"""Where a chart's axes end, and where its labels go so that they hide neither a curve nor each other.

The browser decides a chart's size, so a place must suit both a phone and a wide screen.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from core.formulas.scope import Array
from core.render.charts.plots import LinePlot, extent

FONT_SIZE = 12
BRACKET_STEP = 17  # pixels, from one band's bracket down to the next one's
_SCREENS = ((270, 190), (270, 280), (620, 280))  # pixels, of the area between the axes
_UNDER_A_SLIDER = ((270, 115), (400, 210))
_CELL = 3  # pixels
_LETTER, _LINE = 6.5, 15.0  # pixels
_MARGIN = 0.05  # of the values' range, kept free above and below them
_DOTS = 160  # that stand for a curve
_ALONG = (0.8, 0.65, 0.92, 0.5, 0.35, 0.2, 0.06)  # where a curve's label may go, the best first
# Where a label may go round its anchor, the best first: -1, 0 or 1 rightwards, then upwards.
_ROUND_A_POINT = ((0, 1), (1, 1), (-1, 1), (1, 0), (0, -1), (1, -1), (-1, -1), (-1, 0))
_ROUND_A_CURVE = ((0, 1), (-1, 1), (1, 1), (0, -1), (-1, -1), (1, -1))
_ALIGNS = {-1: "right", 0: "center", 1: "left"}
# What a place costs: the last in a label's list, a cell of a curve, a label or point, and leaving the chart.
_LAST_CHOICE, _OVER_A_CURVE, _OVER_A_LABEL, _OUTSIDE = 8, 5, 300, 600
_ATTEMPTS = 4
_FAR = 14  # pixels from its point, beyond which a label has a line to it

Placement = tuple[
    float, float, int, float, float
]  # a place, a side (-1, 0 or 1), then pixels rightwards and upwards


@dataclass(frozen=True)
class Window:
    """The axes' ends, in their units."""

    x: tuple[float, float]
    y: tuple[float, float]


@dataclass(frozen=True)
class Placed:
    """Words at a point given in the axes' units, moved from it by some pixels."""

    label: str
    tone: int  # its curve's, or -1
    x: float
    y: float
    dx: float
    dy: float
    align: str
    leader: float  # how far its line goes, in pixels downwards


def window_of(plot: LinePlot) -> Window:
    """The curves span the horizontal axis. The vertical one ends on round values."""
    (left, bottom), (right, top) = extent(plot)
    x = plot.x.unit.from_si(left), plot.x.unit.from_si(right)
    low, high = plot.y.unit.from_si(bottom), plot.y.unit.from_si(top)
    if plot.y.log and high > 3 * low > 0:
        room = (high / low) ** _MARGIN
        steps = [m * 10.0**e for end in (low, high) for e in _decades(end) for m in (1, 2, 5)]
        below = max((each for each in steps if each <= low / room), default=low)
        return Window(x, (below, min((each for each in steps if each >= high * room), default=high)))
    size = max(abs(low), abs(high))
    room = _MARGIN * (high - low) if high - low > 1e-9 * size else 0.1 * size or 1
    least = (high - low + 2 * room) / 10
    step = next(m * 10.0**e for e in _decades(least) for m in (1, 2, 5) if m * 10.0**e >= least)
    first, last = step * math.floor((low - room) / step), step * math.ceil((high + room) / step)
    floor = low / 2 if plot.y.log else 0 if low >= 0 else -math.inf  # no negative axis for positive values
    return Window(x, (max(first, floor), last))


def _decades(value: float) -> range:
    exponent = math.floor(math.log10(value))
    return range(exponent - 1, exponent + 3)


class _Screen:
    """What is drawn at one size. Each row of cells is the bits of an integer, which makes a trial very quick."""

    def __init__(self, size: tuple[int, int], dots: Array, taken: list[Placement]) -> None:
        self._width, self._height = size
        cells = np.zeros((self._height // _CELL + 3, self._width // _CELL + 3), dtype=bool)
        columns, rows = (np.clip(dots, 0, 1) * size // _CELL).astype(int).T
        cells[rows, columns] = True
        self._curves = [
            int.from_bytes(row, "little") for row in np.packbits(cells, axis=1, bitorder="little")
        ]
        self._labels = [0] * len(cells)
        for spot in taken:
            self.take(spot, width=10, height=8)

    def _cells(self, option: Placement, width: float, height: float) -> tuple[range, int, bool]:
        """The rows and the bits that it covers, and whether it leaves the chart."""
        x, y, side, right, up = option
        left = x * self._width + right + (side - 1) * width / 2
        bottom = y * self._height + up - height / 2
        leaves = (
            min(left, bottom) < -3 or left + width > self._width + 3 or bottom + height > self._height + 3
        )
        rows = range(
            max(int(bottom // _CELL), 0), min(int((bottom + height) // _CELL) + 1, len(self._labels))
        )
        return rows, ((1 << int(width // _CELL) + 1) - 1) << max(int(left // _CELL), 0), leaves

    def cost(self, option: Placement, width: float) -> float:
        rows, bits, leaves = self._cells(option, width, _LINE - _CELL)
        curves = labels = 0
        for row in rows:
            curves |= self._curves[row] & bits
            labels |= self._labels[row] & bits
        return (
            _OUTSIDE * leaves + _OVER_A_LABEL * bool(labels) + _OVER_A_CURVE * math.sqrt(curves.bit_count())
        )

    def take(self, option: Placement, width: float, height: float = _LINE - _CELL) -> None:
        rows, bits, _ = self._cells(option, width, height)
        for row in rows:
            self._labels[row] |= bits


@dataclass(frozen=True, eq=False)
class _Wanted:
    label: str
    options: list[Placement]  # the best first
    tone: int = -1
    is_point: bool = False


def placed_labels(plot: LinePlot, window: Window) -> list[Placed]:
    axes = ((plot.x, window.x), (plot.y, window.y))

    def places(x: Array | list[float], y: Array | list[float]) -> Array:
        """From SI values to shares of each axis."""
        columns = []
        for values, (axis, ends) in zip((x, y), axes, strict=True):
            shown = np.concatenate([ends, axis.unit.from_si(np.asarray(values, dtype=float))])
            shown = np.log(shown) if axis.log else shown
            columns.append((shown[2:] - shown[0]) / (shown[1] - shown[0] or 1))
        return np.stack(columns, axis=1)

    curves: dict[tuple[str, int], list[Array]] = {}
    for series in plot.series:
        curves.setdefault((series.label, series.tone), []).append(places(series.x, series.y))
    lines = {key: _evenly(pieces) for key, pieces in curves.items()}
    heights = places([math.nan] * len(plot.levels), [y for _, y in plot.levels])[:, 1].tolist()
    spots = places([point.x for point in plot.points], [point.y for point in plot.points]).tolist()

    wanted = [
        _Wanted(
            point.label,
            [o for gap in (7, 13, 22, 37) for o in _round(x, y, _ROUND_A_POINT, gap)],
            is_point=True,
        )
        for point, (x, y) in zip(plot.points, spots, strict=True)
    ]
    numbers: list[Placement] = []
    for tier, band in enumerate(plot.bands):
        start, end = places([band.start, band.end], [math.nan] * 2)[:, 0].tolist()
        if plot.is_sweep:
            numbers.append(((start + end) / 2, 1, 0, 0, -12 - BRACKET_STEP * tier))
            continue
        anchors = (((start + end) / 2, 0), (start, 1), (end, -1))
        rows = ((1, -9), (0, 9), (1, -25), (0, 25), (1, -41), (0, 41))
        wanted.append(
            _Wanted(band.label, [(x, y, side, 2 * side, up) for y, up in rows for x, side in anchors])
        )
    for (label, _), y in zip(plot.levels, heights, strict=True):
        along = ((1, -1), (0, 1), (0.5, 0), (0.85, -1), (0.15, 1), (0.7, -1), (0.3, 1))
        wanted.append(_Wanted(label, [(x, y, side, 3 * side, up) for x, side in along for up in (10, -10)]))
    for (label, tone), dots in lines.items():
        if label != plot.y.name and len(dots):  # the axis has named it already
            on_it = dots[[round(share * (len(dots) - 1)) for share in _ALONG]].tolist()
            options = [o for gap in (4, 12) for x, y in on_it for o in _round(x, y, _ROUND_A_CURVE, gap)]
            wanted.append(_Wanted(label, options, tone))

    rules = (np.column_stack([np.linspace(0, 1, _DOTS), np.full(_DOTS, y)]) for y in heights)
    sizes = _UNDER_A_SLIDER if plot.corners else _SCREENS
    taken = [*numbers, *((x, y, 0, 0, 0) for x, y in spots)]
    chosen = _chosen(wanted, np.concatenate([np.zeros((0, 2)), *lines.values(), *rules]), taken, sizes)
    placed = []
    for each in wanted:
        *place, side, right, up = chosen[each]
        x, y = (
            ends[0] * (ends[1] / ends[0]) ** share if axis.log else ends[0] + (ends[1] - ends[0]) * share
            for share, (axis, ends) in zip(place, axes, strict=True)
        )
        gap = abs(up) - _LINE / 2
        leader = -math.copysign(gap, up) if each.is_point and gap > _FAR else 0.0
        placed.append(Placed(each.label, each.tone, x, y, float(right), -float(up), _ALIGNS[side], leader))
    return placed


def _chosen(
    wanted: list[_Wanted], dots: Array, taken: list[Placement], sizes: tuple[tuple[int, int], ...]
) -> dict[_Wanted, Placement]:
    """Each takes its best free place in turn. One that finds none goes first in the next attempt."""
    attempts = []
    for _ in range(_ATTEMPTS):
        screens = [_Screen(size, dots, taken) for size in sizes]
        chosen, costs = {}, {}
        for each in wanted:
            width, costs[each] = _LETTER * len(each.label) + 2, math.inf
            for rank, option in enumerate(each.options):
                cost = _LAST_CHOICE * rank / len(each.options)
                if cost >= costs[each]:
                    break
                for screen in screens:
                    cost += screen.cost(option, width) if cost < costs[each] else 0
                if cost < costs[each]:
                    chosen[each], costs[each] = option, cost
            for screen in screens:
                screen.take(chosen[each], width)
        attempts.append((sum(costs.values()), chosen))
        if max(costs.values(), default=0) < _OVER_A_LABEL:
            break
        wanted = sorted(wanted, key=lambda each: costs[each] < _OVER_A_LABEL)
    return min(attempts, key=lambda attempt: attempt[0])[1]


def _round(x: float, y: float, ways: tuple[tuple[int, int], ...], gap: float) -> list[Placement]:
    """A label far from its point is above or below it, where a short line can join them."""
    if gap > _FAR:
        return [(x, y, side, -6 * side, up * (gap + _LINE / 2)) for side, up in ways if up]
    return [(x, y, side, side * (3 if up else gap + 1), up * (gap + _LINE / 2)) for side, up in ways]


def _evenly(pieces: list[Array]) -> Array:
    """Dots at even steps along a line, and none across its gaps."""
    line = np.concatenate([part for piece in pieces for part in (piece, [[math.nan, math.nan]])])
    steps = np.nan_to_num(np.hypot(*np.diff(line, axis=0).T), posinf=0)
    walked = np.concatenate([[0], np.cumsum(steps)])
    wanted = np.linspace(0, walked[-1], _DOTS + 2)[1:-1]
    dots = np.column_stack([np.interp(wanted, walked, line[:, axis]) for axis in (0, 1)])
    finite: Array = dots[np.isfinite(dots).all(axis=1)]
    return finite
