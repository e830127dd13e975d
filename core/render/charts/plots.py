"""The numbers behind a chart, in the units of its axes."""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from core.formulas.plain_maths import plain_maths
from core.formulas.scope import Array
from core.formulas.solvers.numerics import spread
from core.formulas.tree import Formula
from core.model.charts import AnyChart, Bars, Chart, Curve
from core.model.inputs import Input
from core.render.captions import caption_of, chart_label
from core.solve.cases import Case
from core.text import Language, Text
from core.values.printing import unit_in_brackets
from core.values.units import Unit

NOTHING_TO_DRAW = Text(
    "{title}: nothing to draw for these values.", "{title} : rien à tracer pour ces valeurs."
)
TOO_FAST = Text(
    "{title} (“{label}” varies too fast to be drawn over this range)",
    "{title} («\u00a0{label}\u00a0» varie trop vite pour un tracé sur cette plage)",
)

SAMPLES = 81
_REFINEMENTS = 5  # each may double the samples
_OFF_CENTRE = 0.381966  # an irrational share of a step, which no wave keeps in time with
_STRAY = 0.01  # of a curve's height: how far a line may lie from the curve that it stands for
_NOISE = 1e-7  # of the values, which a solver's last digits stay under
_UNRESOLVED = 0.1  # of the horizontal axis
_KNEE, _MOST_AT_THE_KNEE = 0.05, 0.55  # shares of the horizontal axis, and of the curves' rise and fall
_FAR = 8  # times the curves' greatest size: a level there would flatten them
_THINNINGS = 3  # each may halve the samples
_UNSEEN = 0.003  # of a curve's height: under a pixel
_MOST_LABELS, _LONGEST_LABEL = 6, 32  # that a phone has room for; the second in characters
_LARGEST_PLOTTED = 1e100  # beyond this a browser's scales overflow


@dataclass(frozen=True)
class Axis:
    name: str
    unit: Unit
    log: bool = False

    def title(self, lang: Language) -> str:
        unit = self.unit.written(lang)
        return f"{self.name} {unit_in_brackets(unit)}" if unit else self.name


@dataclass(frozen=True)
class Series:
    """SI values; NaN is a gap in the line."""

    label: str
    x: NDArray[np.float64]
    y: NDArray[np.float64]
    tone: int = 0  # in a labelled plot, which colour it has


@dataclass(frozen=True)
class Marker:
    label: str
    x: float
    y: float
    moves: bool = False  # with the inputs or a slider, so it stands out
    is_beyond: bool = False  # the end of the chart, so the axes need not hold it


@dataclass(frozen=True)
class Stretch:
    """A stretch of the horizontal axis that is shaded, and why."""

    label: str
    start: float
    end: float
    warning: bool = False  # it has values, which carry a warning


@dataclass(frozen=True)
class LinePlot:
    title: str  # a caption, with its subscripts marked
    x: Axis
    y: Axis
    series: list[Series]
    points: list[Marker]
    levels: list[tuple[str, float]]
    bands: tuple[Stretch, ...] = ()
    corners: tuple[tuple[float, float], ...] = ()  # points that the axes must hold as well
    is_sweep: bool = False  # a visitor chose its parts, and its bands have numbered notes

    @property
    def is_empty(self) -> bool:
        return not self.series

    @property
    def has_key(self) -> bool:
        """A sweep may leave no room to name its curves where they are."""
        names = [each.label for each in self.series if each.label != self.y.name]
        is_crowded = len(names) + len(self.bands) + len(self.levels) >= _MOST_LABELS
        return self.is_sweep and bool(names) and (is_crowded or max(map(len, names)) > _LONGEST_LABEL)


@dataclass(frozen=True)
class BarPlot:
    title: str
    axis: Axis
    bars: list[tuple[str, *tuple[float, ...]]]  # a name, then a length for each side
    sides: tuple[str, ...] = ()  # of a ranking: an input lowered, then raised
    ends: tuple[float, ...] = ()  # lengths that the axis must hold as well

    @property
    def is_empty(self) -> bool:
        return not self.bars


Plot = LinePlot | BarPlot


def plot_of(case: Case, chart: AnyChart, lang: Language) -> Plot:
    return bar_plot(case, chart, lang) if isinstance(chart, Bars) else line_plot(case, chart, lang)


def plottable(values: NDArray[np.float64] | float, log: bool) -> NDArray[np.float64]:
    usable = (np.abs(values) < _LARGEST_PLOTTED) & (np.greater(values, 0) | (not log))
    return np.where(usable, values, np.nan)


def axis_for(name: str, unit: Unit, values: list[NDArray[np.float64]], log: bool) -> Axis:
    sizes = np.abs(np.concatenate([np.zeros(1), *values]))
    return Axis(name, unit.suited_to_range(float(np.nanmax(sizes))), log)


def line_plot(case: Case, chart: Chart, lang: Language) -> LinePlot:
    words = partial(chart_label, case.narrator(lang))

    def number(formula: Formula, log: bool) -> float:
        return float(plottable(float(case.scope.value(formula)), log))

    low, high = (number(end, chart.log_x) for end in chart.between)
    points, margin = [], 1e-9 * (high - low)
    for point in chart.points:
        x, y = number(point.x, chart.log_x), number(point.y, chart.log_y)
        is_beyond = x > high + margin
        # A reader looks for the value that they typed, however far it is.
        if x >= low - margin and math.isfinite(y) and (isinstance(point.x, Input) or not is_beyond):
            points.append(Marker(words(point.label), x, y, is_beyond=is_beyond))
    series, title = [], caption_of(case.narrator(lang), chart.title)
    labels = list(dict.fromkeys(curve.label for curve in chart.curves))
    for curve in chart.curves:
        start, end = [number(each, chart.log_x) for each in curve.between] or (low, high)
        if start < end:
            # Sampling at the marked points puts them on the line, however sharply it bends.
            marked = [point.x for point in points if start < point.x < end]
            line = _sampled(case, chart, curve, np.union1d(spread(start, end, SAMPLES, chart.log_x), marked))
            if line is None:
                title = TOO_FAST.fill(title=title, label=words(curve.label))(lang)
            elif np.isfinite(line[1]).any():
                series.append(Series(words(curve.label), *line, labels.index(curve.label)))
    if not chart.log_x and low > 0 and not chart.over.unit.absolute and _is_squeezed(series, low, high):
        return line_plot(case, chart.but(log_x=True), lang)
    bands = []
    for band in chart.bands:
        start, end = np.clip([float(case.scope.value(each)) for each in band.between], low, high).tolist()
        if start < end:
            bands.append(Stretch(words(band.label), start, end))
    levels = [(words(level.label), number(level.y, chart.log_y)) for level in chart.levels]
    x_name = f"{chart.over.label(lang)}, {plain_maths(chart.over.symbol)}"
    return LinePlot(
        title,
        axis_for(
            x_name if "_" not in x_name else chart.over.label(lang),
            chart.over.unit,
            [s.x for s in series],
            chart.log_x,
        ),
        axis_for(words(chart.axis), chart.unit, [s.y for s in series], chart.log_y),
        series,
        points,
        [(label, y) for label, y in levels if math.isfinite(y)],
        tuple(bands),
    )


def _is_squeezed(series: list[Series], low: float, high: float) -> bool:
    """Whether the curves are right angles, with most of their rise and fall at the very start of the axis."""
    early = whole = 0.0
    for each in series:
        moves = np.abs(np.diff(each.y))
        early += np.nansum(moves[each.x[1:] <= low + _KNEE * (high - low)])
        whole += np.nansum(moves)
    return early > _MOST_AT_THE_KNEE * whole


def _sampled(case: Case, chart: Chart, curve: Curve, x: Array) -> tuple[Array, Array] | None:
    """Adds samples wherever a straight line would stray from the curve. None if no number of them would do."""

    def heights(at: Array) -> Array:
        along = case.scope.varying({chart.over: at})
        drawn = True if curve.when is None else along.holds(curve.when)
        return plottable(
            np.broadcast_to(np.where(drawn, along.value(curve.y), np.nan), at.shape), chart.log_y
        )

    def shown(values: Array) -> Array:
        return np.log(values) if chart.log_y else values

    probes = x[:-1] + _OFF_CENTRE * np.diff(x)
    y, probed = np.split(heights(np.concatenate([x, probes])), [x.size])
    steps = np.arange(probes.size)  # those in doubt, each by the sample that starts it
    for refinement in range(_REFINEMENTS + 1):
        seen = shown(np.concatenate([y, probed]))
        seen = seen[np.isfinite(seen)]
        if not seen.size:
            break
        straight = (1 - _OFF_CENTRE) * shown(y[steps]) + _OFF_CENTRE * shown(y[steps + 1])
        gap = np.abs(shown(probed) - straight) / max(
            np.ptp(seen), _NOISE / _STRAY * np.abs(seen).max(), 1e-300
        )
        if refinement == _REFINEMENTS:
            far = steps[gap > 10 * _STRAY]
            widths = np.diff(np.log(x) if chart.log_x else x)
            return None if widths[far].sum() > _UNRESOLVED * widths.sum() else (x, y)
        strays = gap > _STRAY
        if not strays.any():
            break
        x, y = (
            np.insert(x, steps[strays] + 1, probes[strays]),
            np.insert(y, steps[strays] + 1, probed[strays]),
        )
        first = steps[strays] + np.arange(strays.sum())
        steps = np.column_stack([first, first + 1]).ravel()
        probes = x[steps] + _OFF_CENTRE * (x[steps + 1] - x[steps])
        probed = heights(probes)
    return x, y


def thinned(series: Series, x_axis: Axis, y_axis: Axis) -> Series:
    """The same line to the eye, without the samples that lie between their neighbours."""
    x, y = (
        np.log(values) if axis.log else values for values, axis in ((series.x, x_axis), (series.y, y_axis))
    )
    unseen = _UNSEEN / _THINNINGS * (np.fmax.reduce(y) - np.fmin.reduce(y))
    kept = np.arange(x.size)
    for _ in range(_THINNINGS):
        before, middle, after = kept[:-2:2], kept[1:-1:2], kept[2::2]
        gap = (y[middle] - y[before]) * (x[after] - x[before]) - (y[after] - y[before]) * (
            x[middle] - x[before]
        )
        kept = np.delete(kept, 1 + 2 * np.flatnonzero(np.abs(gap) <= unseen * (x[after] - x[before])))
    return replace(series, x=series.x[kept], y=series.y[kept])


def extent(plot: LinePlot) -> tuple[tuple[float, float], tuple[float, float]]:
    """The lowest x and y of a plot that has a line, then the highest. A far level does not count."""
    spots = [*plot.corners, *((point.x, point.y) for point in plot.points if not point.is_beyond)]
    x = np.concatenate([[x for x, _ in spots], *(series.x for series in plot.series)])
    y = np.concatenate([[y for _, y in spots], *(series.y for series in plot.series)])
    reach = 0 if plot.is_sweep or plot.y.log or plot.y.unit.absolute else _FAR * np.nanmax(np.abs(y))
    y = np.append(y, [level for _, level in plot.levels if not 0 < reach < abs(level)])
    return (float(np.nanmin(x)), float(np.nanmin(y))), (float(np.nanmax(x)), float(np.nanmax(y)))


def bar_plot(case: Case, chart: Bars, lang: Language) -> BarPlot:
    words = partial(chart_label, case.narrator(lang))
    bars = [(words(bar.label), float(case.scope.value(bar.y))) for bar in chart.bars]
    bars = [(label, value) for label, value in bars if abs(value) < _LARGEST_PLOTTED]
    values = np.array([value for _, value in bars])
    return BarPlot(
        caption_of(case.narrator(lang), chart.title),
        axis_for(words(chart.axis), chart.unit, [values], False),
        list(bars),
    )
