"""An exercise's picture in the catalogue: its drawing and the shape of its key chart, with no words."""

import numpy as np

from core.formulas.scope import Array
from core.model.charts import Chart
from core.model.drawings import Drawing
from core.model.exercise import Exercise
from core.render.charts.plots import Axis, LinePlot, line_plot
from core.render.drawings.draw import thumbnail_svg
from core.solve.cases import default_case

_WIDTH, _HEIGHT, _MARGIN = 150, 100, 8
_COLOURS = ("#d9631e", "#2f86c9", "currentColor")


def thumbnails(exercise: Exercise) -> list[str]:
    """As SVG, at the defaults: the drawing, the chart, both or neither."""
    case = default_case(exercise)
    blocks = [block for question in exercise.questions for block in question.blocks]
    drawing = next((each for each in (exercise.figure, *blocks) if isinstance(each, Drawing)), None)
    charts = (
        each for each in (exercise.live.chart, exercise.figure, *blocks[::-1]) if isinstance(each, Chart)
    )
    plots = (line_plot(case, each, "en") for each in charts if case.meets(each.when))
    plot = next((each for each in plots if each.series), None)
    return [*([thumbnail_svg(case, drawing)] if drawing else []), *([_sketch(plot)] if plot else [])]


def _sketch(plot: LinePlot) -> str:
    levels = np.array([y for _, y in plot.levels])
    every_x = np.concatenate([each.x for each in plot.series])
    every_y = np.concatenate([levels, *(each.y for each in plot.series)])

    def across(x: Array) -> Array:
        return _pixels(x, every_x, plot.x, _WIDTH)

    def down(y: Array) -> Array:
        return _HEIGHT - _pixels(y, every_y, plot.y, _HEIGHT)

    paths = [f'<path d="M1 0V{_HEIGHT - 1}H{_WIDTH}" opacity=".35"/>']
    paths += [f'<path d="M1 {y:.1f}H{_WIDTH}" stroke-dasharray="4 4" opacity=".6"/>' for y in down(levels)]
    labels = list(dict.fromkeys(each.label for each in plot.series))
    for series in plot.series:
        points = zip(across(series.x), down(series.y), strict=True)
        line = "".join(f"L{x:.1f} {y:.1f}" if np.isfinite(y) else "|" for x, y in points)
        pieces = "".join(f"M{piece[1:]}" for piece in line.split("|") if piece)
        colour = _COLOURS[labels.index(series.label) % len(_COLOURS)]
        paths.append(f'<path d="{pieces}" stroke="{colour}" stroke-width="2.5" stroke-linecap="round"/>')
    frame = f'viewBox="0 0 {_WIDTH} {_HEIGHT}" aria-hidden="true" fill="none" stroke="currentColor"'
    return f'<svg class="curves" {frame}>{"".join(paths)}</svg>'


def _pixels(values: Array, among: Array, axis: Axis, size: int) -> Array:
    values, among = (np.log(each) if axis.log else each for each in (values, among))
    low, high = np.nanmin(among), np.nanmax(among)
    pixels: Array = _MARGIN + (size - 2 * _MARGIN) * (values - low) / (high - low or 1)
    return pixels
