"""A plot's rows, as Vega reads them. This needs no Altair, which takes half a second to import."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from core.formulas.solvers.numerics import spread
from core.render.charts.labels import placed_labels, window_of
from core.render.charts.plots import Axis, BarPlot, LinePlot, Series, Stretch, thinned
from core.text import Language
from core.values.printing import rounded

# Readable on white and on near-black; lines also differ by their dashes.
COLOURS = ["#d9631e", "#2f86c9", "#2f9e6e", "#a467c9", "#b8920f", "#d1548a", "#18a0a8", "#8a8f98"]
TINTS = ["#d9a400", "#8a8f98"]

Datum = dict[str, Any]


def chart_data(plot: LinePlot | BarPlot, lang: Language, tooltips: bool = True) -> dict[str, list[Datum]]:
    """The named datasets. Wording each point of a line for its tooltip takes most of the time."""
    if isinstance(plot, LinePlot):
        return {name: rows for name, rows in _line_data(plot, lang, tooltips).items() if rows}
    return {
        "bars": [
            {"label": label, "x": plot.axis.unit.from_si(value), "x_text": value_on(value, plot.axis, lang)}
            for label, value in plot.bars
        ]
    }


def value_on(value: float, axis: Axis, lang: Language) -> str:
    return rounded(value, axis.unit).written(lang) if math.isfinite(value) else ""


def _line_data(plot: LinePlot, lang: Language, tooltips: bool) -> dict[str, list[Datum]]:
    def at(label: str, x: float, y: float) -> Datum:
        return {
            "label": label,
            "x": plot.x.unit.from_si(x),
            "y": plot.y.unit.from_si(y) if math.isfinite(y) else None,
            "x_text": value_on(x, plot.x, lang),
            "y_text": value_on(y, plot.y, lang),
        }

    def samples(series: Series) -> Iterator[Datum]:
        if tooltips:
            return map(partial(at, series.label), series.x.tolist(), series.y.tolist())
        series = thinned(series, plot.x, plot.y)
        places = zip(
            plot.x.unit.from_si(series.x).tolist(), plot.y.unit.from_si(series.y).tolist(), strict=True
        )
        return ({"x": x, "y": y if math.isfinite(y) else None} for x, y in places)

    lines = [
        sample | {"piece": piece, "tone": series.tone % len(COLOURS)}
        for piece, series in enumerate(plot.series)
        for sample in samples(series)
    ]
    points = [at(point.label, point.x, point.y) | {"moves": point.moves} for point in plot.points]
    brackets = [_band(band, plot.x) | {"number": n} for n, band in enumerate(plot.bands, 1) if plot.is_sweep]
    if plot.labelled:
        window = window_of(plot)
        labels = [vars(each) for each in placed_labels(plot, window)]
        return {
            "bands": [_band(band, plot.x) | {"tone": tone} for band, tone in _tinted(plot)],
            "brackets": brackets,
            "corners": [{"label": "", "x": x, "y": y} for x, y in zip(window.x, window.y, strict=True)],
            "levels": [at(label, plot.x.unit.to_si(window.x[0]), y) for label, y in plot.levels],
            "lines": lines,
            "labels": [
                row | {"tone": row["tone"] % len(COLOURS) if row["tone"] >= 0 else -1} for row in labels
            ],
            "points": points,  # last, or a label's line would hide a point from the pointer
        }
    ends = [end(end(series.x) for series in plot.series) for end in (min, max)] if plot.series else []
    for piece, (label, y) in enumerate(plot.levels, len(plot.series)):
        lines += [at(label, float(x), y) | {"piece": piece, "tone": 0} for x in ends]
    return {
        "bands": [_band(band, plot.x) for band in _merged(plot.bands)],
        "brackets": brackets,
        "lines": lines,
        "points": points,
    }


def _tinted(plot: LinePlot) -> list[tuple[Stretch, int]]:
    """Layers alternate. In a sweep, amber is a warning and grey is no value."""
    if plot.is_sweep:
        return [(band, 0 if band.warning else 1) for band in _merged(plot.bands)]
    return [(band, n % len(TINTS)) for n, band in enumerate(plot.bands)]


def _merged(bands: Iterable[Stretch]) -> list[Stretch]:
    """Shades laid over each other would hide the curves."""
    merged: list[Stretch] = []
    for band in sorted(bands, key=lambda band: (band.label, band.start)):
        if merged and merged[-1].label == band.label and band.start <= merged[-1].end:
            merged[-1] = replace(merged[-1], end=max(band.end, merged[-1].end))
        else:
            merged.append(band)
    return merged


def _band(band: Stretch, axis: Axis) -> Datum:
    start, middle, end = spread(
        axis.unit.from_si(band.start), axis.unit.from_si(band.end), 3, axis.log
    ).tolist()
    return {"label": band.label, "x": start, "middle": middle, "end": end}
