"""A plot as the values that a layout is fed. This needs no Altair, which takes half a second to import.

A feed names its layout, and gives that layout's parameters. Most are tables, as {column: [cells]}. Places are shares
of the axes and every number is already written out, so a layout knows no unit, logarithm or language. Whatever depends
on the room is given under "small" and under "large", which the browser takes if it fits.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

import numpy as np

from core.caching import Keyed
from core.formulas.scope import Array
from core.render.captions import as_label
from core.render.charts import labels
from core.render.charts.labels import LINE, Placed, text_width, wrapped
from core.render.charts.plots import Axis, BarPlot, LinePlot, Marker, Plot, Stretch, thinned
from core.render.charts.scales import Scale, bar_scale, scales_of, ticks_on
from core.text import Language
from core.values.printing import as_given, rounded

Feed = dict[str, Any]
Size = tuple[int, int]
_Spot = tuple[Marker, tuple[float, float]]  # with its shares of the axes

# Each table's columns.
TABLES = {
    "bands": ("x", "x2", "tone", "tip"),
    "lines": ("x", "y", "piece", "tone", "dash"),
    "rules": ("x", "y", "x2", "y2", "tone", "dash", "width"),
    "tips": ("x", "y", "tip"),
    "points": ("x", "y", "moves", "beyond", "tip"),
    "bars": ("x", "x2", "row", "lane", "lanes", "tone", "sign", "tip"),
    "labels": ("text", "x", "y", "dy", "align", "tone"),
}
INK, GREY = -1, -2  # tones; the others are the curves' colours
SOLID, DASHED = 0, 1

# The least width and height of the element, in pixels. Outside the live panel, a chart sets its own height.
_SIZES, _LIVE_SIZES = {"small": (320, 0), "large": (560, 0)}, {"small": (320, 195), "large": (390, 270)}
_PLOT_HEIGHT = 240
_BELOW = 24  # pixels, for the ticks and their numbers
_BRACKET_STEP, _BRACKET_TIERS = 17, 13
_MOST_TIPS = 41  # on a curve: wording them takes most of the time
_ALIGNS = {-1: "right", 0: "center", 1: "left"}


def feed_of(plot: Plot, lang: Language, live: object = None) -> Feed:
    """In the live panel, lines have no tooltips: hundreds of unseen points would slow every move."""
    if isinstance(plot, BarPlot):
        return _bars(plot, lang, _LIVE_SIZES if live else _SIZES)
    return _lines(plot, lang, _LIVE_SIZES if live else _SIZES, has_tips=not live)


def _table(name: str, rows: Iterable[Sequence[Any]]) -> Feed:
    columns = [[_short(cell) for cell in column] for column in zip(*rows, strict=True)]
    return {name: dict(zip(TABLES[name], columns, strict=True))} if columns else {}


def _short(cell: Any) -> Any:
    """A ten-thousandth of an axis is far finer than a pixel. NaN is a gap in a line."""
    return cell if not isinstance(cell, float) else round(float(cell), 4) if math.isfinite(cell) else None


def _value(value: float, axis: Axis, lang: Language) -> str:
    return rounded(value, axis.unit).written(lang)


class _Frame:
    """What surrounds a plot at one size: its axes, their titles and its key. It then gathers the words inside."""

    def __init__(self, size: Size, height: float, x: Scale, y: Scale | None, lang: Language) -> None:
        self._least = size
        x_title, y_title = (wrapped(each.axis.title(lang), size[0] + 10) if each else [] for each in (x, y))
        self._padding = {
            "top": 10 + LINE * len(y_title) if y else 0,
            "bottom": _BELOW + LINE * len(x_title) + 2,
        }
        self.height = size[1] - sum(self._padding.values()) if size[1] else height
        y_ticks = ticks_on(y, self.height, False, lang) if y else ([], [])
        left = 9 + math.ceil(max(map(text_width, y_ticks[1]), default=0))
        x_ticks = ticks_on(x, size[0] - left - 20, True, lang)
        # A number is centred on its tick, so one at an end sticks out.
        spill = [
            (text_width(words) / 2, share * size[0] * 0.7) for share, words in zip(*x_ticks, strict=True)
        ]
        self._padding["left"] = math.ceil(max([left, *(half - at for half, at in spill)]))
        self._padding["right"] = math.ceil(max([8, *(half + at - size[0] * 0.7 for half, at in spill)]))
        self.width = size[0] - self._padding["left"] - self._padding["right"]
        self._axes = {"x_ticks": x_ticks, "y_ticks": y_ticks, "x_title": x_title, "y_title": y_title}
        self._words: list[Sequence[Any]] = []
        self.rules: list[Sequence[Any]] = []

    def write(self, label: Placed) -> None:
        lift = (1 + label.spread[1]) * LINE * len(label.lines) // 2
        self._words.append((label.lines, *label.at, -lift, _ALIGNS[label.spread[0]], label.tone))
        if label.anchor:
            self.rules.append((*label.anchor, *label.at, label.tone, SOLID, 0.8))

    def add_key(self, entries: Sequence[tuple[str, int, int]]) -> None:
        """Under the axis, each name after a stroke of its tone and dash. Only where the chart sets its height."""
        stroke = 30 / self.width
        widest = max((text_width(name) for name, _, _ in entries), default=0)
        across = max(1, int(self.width // (widest + 50)))
        for first in range(0, len(entries), across):
            y, lines = -(self._padding["bottom"] + 4) / self.height, []
            for column, (name, tone, dash) in enumerate(entries[first : first + across]):
                x, middle = column / across, y - LINE / 2 / self.height
                lines = wrapped(name, self.width - 36)
                self.rules.append((x, middle, x + stroke, middle, tone, dash, 2.5))
                self.write(Placed(lines, INK, (x + 1.2 * stroke, y), (1, -1)))
            self._padding["bottom"] += 4 + LINE * len(lines)

    def fed(self) -> Feed:
        own = {"least": self._least, "padding": self._padding, "height": self.height}
        return own | self._axes | _table("rules", self.rules) | _table("labels", self._words)


class _Backdrop:
    """A plot's lines, as shares of its axes: its curves, its levels, and the brackets of a sweep's bands."""

    def __init__(self, plot: LinePlot, x: Scale, y: Scale, lang: Language) -> None:
        rows: list[Sequence[Any]] = []
        self.curves: dict[tuple[str, int], list[Array]] = {}
        for number, each in enumerate(thinned(each, plot.x, plot.y) for each in plot.series):
            piece = np.column_stack([x.shares(each.x), y.shares(each.y)])
            self.curves.setdefault((each.label, each.tone), []).append(piece)
            style = number, each.tone, each.tone if plot.has_key else SOLID
            rows += [(*place, *style) for place in piece.tolist()]
        self.table = _table("lines", rows)
        every = [(name, value, float(y.shares(value))) for name, value in plot.levels]
        self.levels = [each for each in every if _is_within(each[2])]
        self.rules = [(0.0, height, 1.0, height, GREY, DASHED, 1.5) for *_, height in self.levels]
        # A sweep's bands may overlap, so each has a bracket at its own height, with the number of its note.
        self.numbers = []
        for tier, band in enumerate(plot.bands if plot.is_sweep else ()):
            start, end = x.shares([band.start, band.end]).tolist()
            height = 1 - (1 + tier % _BRACKET_TIERS) * _BRACKET_STEP / _PLOT_HEIGHT
            self.rules.append((start, height, end, height, GREY, SOLID, 1.5))
            self.numbers.append(Placed([str(tier + 1)], INK, ((start + end) / 2, height), (0, 1)))

        flats = [np.linspace(rule[:2], rule[2:4], 150) for rule in self.rules]
        dots = {key: labels.dotted(pieces) for key, pieces in self.curves.items()}
        lines = [*flats, *dots.values()]
        self.wanted = [
            labels.along(name, INK, flat, lines) for (name, *_), flat in zip(self.levels, flats, strict=False)
        ]
        for name, value, height in (each for each in every if each not in self.levels):
            far = rounded(value, plot.y.unit.suited_to(value)).written(lang)
            self.wanted.append(labels.off_the_axis(f"{name} ({far})", is_above=height > 1))
        for (name, tone), own in dots.items():
            if name != plot.y.name and len(own) and not plot.has_key:  # or the axis has named it already
                self.wanted.append(labels.along(name, tone, own, lines))
        self.screen = lru_cache(partial(labels.Screen, np.concatenate([np.zeros((0, 2)), *lines])))


@lru_cache(maxsize=32)
def _backdrop(plot: Keyed[LinePlot], x: Scale, y: Scale, lang: Language) -> _Backdrop:
    """Most sliders move only points, on lines that stay."""
    return _Backdrop(plot.value, x, y, lang)


def _lines(plot: LinePlot, lang: Language, sizes: dict[str, Size], has_tips: bool) -> Feed:
    x, y = scales_of(plot)
    curves = tuple((each.label, each.tone, each.x.tobytes(), each.y.tobytes()) for each in plot.series)
    backdrop = _backdrop(Keyed((curves, tuple(plot.levels), plot.is_sweep and plot.bands), plot), x, y, lang)
    spots = list(_spots(plot, x, y, lang))
    bands = (
        labels.within(band.label, *x.shares([band.start, band.end]).tolist())
        for band in plot.bands
        if not plot.is_sweep
    )
    (named, fixed), moving = (_points(spots, moves) for moves in (False, True))
    numbers = ((each.at[0], each.at[1] + LINE / 2 / _PLOT_HEIGHT) for each in backdrop.numbers)
    still = (*bands, *named, *backdrop.wanted), (*fixed, *numbers)
    frames = {name: _Frame(size, _PLOT_HEIGHT, x, y, lang) for name, size in sizes.items()}
    placed = None
    for frame in frames.values():
        frame.rules += backdrop.rules
        # The live panel's sizes are near enough to share their places, which halves the work of a drag.
        if has_tips or placed is None or not all(each.is_clear for each in placed):
            placed = backdrop.screen((frame.width, frame.height)).placed(still, moving)
        for label in (*backdrop.numbers, *placed):
            frame.write(label)
        frame.add_key([(name, tone, tone) for name, tone in backdrop.curves] if plot.has_key else [])

    def tip(label: str, at: float, value: float) -> str:
        return f"{as_label(label)}\n{_value(at, plot.x, lang)} → {_value(value, plot.y, lang)}"

    def tips() -> Iterator[Sequence[Any]]:
        for each in plot.series:
            drawn = np.flatnonzero(np.isfinite(each.y))
            kept = np.union1d(drawn[:: drawn.size // _MOST_TIPS + 1], drawn[-1:])
            words = map(tip, [each.label] * kept.size, each.x[kept], each.y[kept])
            yield from zip(x.shares(each.x[kept]), y.shares(each.y[kept]), words, strict=True)
        for label, value, height in backdrop.levels:
            yield from (
                (n / 20, height, f"{as_label(label)}\n{_value(value, plot.y, lang)}") for n in range(21)
            )

    points = ((*spot, p.moves, p.is_beyond, tip(p.label, p.x, p.y)) for p, spot in spots)
    return (
        {"layout": "lines"}
        | {name: frame.fed() for name, frame in frames.items()}
        | _table(
            "bands",
            ((*x.shares([band.start, band.end]), tone, as_label(band.label)) for band, tone in _tinted(plot)),
        )
        | backdrop.table
        | _table("points", points)
        | _table("tips", tips() if has_tips else ())
    )


def _is_within(share: float) -> bool:
    return -1e-6 <= share <= 1 + 1e-6


def _spots(plot: LinePlot, x: Scale, y: Scale, lang: Language) -> Iterator[_Spot]:
    """A point beyond the axis is an arrowhead at its end, with its value."""
    for point in plot.points:
        across, up = float(x.shares(point.x)), float(y.shares(point.y))
        if _is_within(up) and _is_within(across):
            yield replace(point, is_beyond=False), (across, up)
        elif _is_within(up):
            label = f"{point.label} ({as_given(point.x, plot.x.unit).written(lang)})"
            yield replace(point, label=label), (1.0, up)


def _points(spots: list[_Spot], moves: bool) -> labels.Things:
    """Those that move, or the others. Points of one name share a label, but for a pair that stays still."""
    own = [(point.label, spot) for point, spot in spots if point.moves == moves]
    names = [name for name, _ in own]
    wanted = (
        labels.beside(name, *spot)
        for n, (name, spot) in enumerate(own)
        if names.index(name) == n or (names.count(name) == 2 and not moves)
    )
    return tuple(dict.fromkeys(wanted)), tuple(spot for _, spot in own)


def _tinted(plot: LinePlot) -> list[tuple[Stretch, int]]:
    """Layers alternate. In a sweep, amber is a warning and grey is no value, and shades are not laid over each other."""
    if not plot.is_sweep:
        return [(band, n % 2) for n, band in enumerate(plot.bands)]
    merged: list[Stretch] = []
    for band in sorted(plot.bands, key=lambda band: (band.label, band.start)):
        if merged and merged[-1].label == band.label and band.start <= merged[-1].end:
            merged[-1] = replace(merged[-1], end=max(band.end, merged[-1].end))
        else:
            merged.append(band)
    return [(band, 0 if band.warning else 1) for band in merged]


def _bars(plot: BarPlot, lang: Language, sizes: dict[str, Size]) -> Feed:
    """Each name stands above its bars: beside them, it would leave them no room on a phone."""
    x = bar_scale(plot.axis, [*plot.ends, *(length for _, *lengths in plot.bars for length in lengths)])
    sides = list(zip(plot.sides, "▼▲", (1, 0), strict=True)) if plot.sides else [("", "", 0)]
    bars = []
    for row, (label, *lengths) in enumerate(plot.bars):
        for lane, (length, (side, sign, tone)) in enumerate(zip(lengths, sides, strict=True)):
            if math.isfinite(length):
                tip = "\n".join(filter(None, (as_label(label), side, _value(length, plot.axis, lang))))
                bars.append((*x.shares([0, length]), row, lane, len(sides), tone, sign, tip))
    fed, count = {}, len(plot.bars) or 1
    for kind, size in sizes.items():
        values = [_value(lengths[0], plot.axis, lang) * (not plot.sides) for _, *lengths in plot.bars]
        rooms = (size[0] - 20 - text_width(value) for value in values)
        names = [wrapped(label, room) for (label, *_), room in zip(plot.bars, rooms, strict=True)]
        heading = 2 + LINE * max(map(len, names), default=1)
        frame = _Frame(size, count * (heading + 16 + 6 * len(sides)), x, None, lang)
        frame.height = max(frame.height, count * (heading + 6))
        for row, (name, value) in enumerate(zip(names, values, strict=True)):
            for lines, at, spread, tone in ((name, 0.0, 1, INK), ([value], 1.0, -1, 0)):
                blank = [""] * (heading // LINE - len(lines))
                frame.write(Placed(blank + lines, tone, (at, 1 - row / count), (spread, -1)))
        frame.add_key([(f"{sign} {side}", tone, SOLID) for side, sign, tone in sides if side])
        fed[kind] = frame.fed() | {"heading": heading}
    return {"layout": "bars", "rows": count} | fed | _table("bars", bars)
