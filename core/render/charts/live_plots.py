"""A chart at each position of a slider, on axes that stay still as far as the typed case allows.

Throughout, `cases` has one row for each position of `field`, and one column. `typed` is the row of the value that
the positions were chosen for.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from core.explore.varying import NOISE, varied
from core.formulas.conditions import Condition
from core.formulas.dummies import Binder
from core.formulas.scope import Array, Flags
from core.formulas.solvers.base import Solver
from core.formulas.tree import Constant, Formula, Symbol
from core.model.charts import Bars, Chart, Curve, Point
from core.model.inputs import Field
from core.model.references import parts_of
from core.model.steps import Step
from core.render.captions import caption_of, chart_label
from core.render.charts.plots import (
    SAMPLES,
    BarPlot,
    Plot,
    Series,
    axis_for,
    bar_plot,
    extent,
    line_plot,
    plottable,
)
from core.solve.cases import Case, Cases
from core.solve.prose import value_text
from core.text import Language, Text

CURRENT = Text("Current value", "Valeur actuelle")

_ROWS_IF_SLOW = 6  # positions tried for the axes, when each sample of a curve is a series or a root
_MOST_OPTIONS = 7
_MOST_ROOM = 2, 3  # times the width of the typed case, then its height

Places = tuple[Array, Array]  # x and y, with a row for each position


@dataclass(frozen=True)
class LiveChart:
    at: Callable[[Case], Plot]
    bare: Plot  # the axes alone, for a position that has no chart


def column(cases: Cases, formula: Formula, when: Condition | None = None) -> Array:
    """Its value at each position: NaN where that is refused, or `when` does not hold."""
    kept: Flags = np.broadcast_to(
        cases.valid & (True if when is None else cases.scope.holds(when)), cases.shape
    )
    return np.where(kept, cases.scope.value(formula), np.nan)


def differs(values: Array) -> bool:
    """From one position to another. An input may be in a formula and still cancel out."""
    spread = np.fmax.reduce(values, axis=0) - np.fmin.reduce(values, axis=0)
    return bool((spread > NOISE * np.fmax.reduce(np.abs(values), axis=None)).any())


def symbols_of(parts: Iterable[object]) -> list[Symbol]:
    return [each for part in parts_of(tuple(parts)) if not isinstance(part, Text) for each in part.symbols()]


def follows(parts: Iterable[object], field: Field) -> bool:
    return any(symbol is field or field in symbol.needs for symbol in symbols_of(parts))


def live_lines(cases: Cases, field: Field, typed: int, chart: Chart, lang: Language) -> LiveChart | None:
    """None if it has no line, or if nothing on it moves."""
    is_over_field = chart.over is field
    # Curves that stay where they are, with only points moving on them, are drawn whole and computed once.
    still = is_over_field or not follows(chart.curves, field)
    if is_over_field:
        chart = _with_current_points(chart, field).but(between=(field, field))
    if not np.isfinite(np.add(*_ends(cases, chart))).any():
        return None
    if still:
        chart = _over_every_position(cases, chart)

    points = [_point_places(cases, chart, point) for point in chart.points]
    levels = [_heights(cases, chart, level.y) for level in chart.levels]
    curves = [] if still else [_curve_places(cases, chart, curve) for curve in chart.curves]
    bands = [_ends(cases, chart, band.between) for band in chart.bands]
    if not any(map(differs, (*levels, *(each for pair in (*points, *curves, *bands) for each in pair)))):
        return None

    heights = (column(cases, field, chart.when), *(y for _, y in curves))
    drawn = np.sum([np.isfinite(y).any(axis=1) for y in heights], axis=0)
    sample = cases.at(typed if drawn[typed] >= min(2, drawn.max()) else int(np.argmax(drawn)))
    plot = line_plot(sample, chart, lang)
    series = list(_where_accepted(plot.series, sample, field)) if is_over_field else plot.series
    if not series:
        return None
    places = [*points, *curves, *((each.x, each.y) for each in series)]
    x = np.concatenate([each.ravel() for each in (*_ends(cases, chart), *(x for x, _ in places))])
    log_x = plot.x.log and bool(np.nanmin(x) > 0)
    own_x, own_y = np.transpose(extent(replace(plot, series=series)))
    y = np.concatenate([each.ravel() for each in (own_y, *filter(differs, levels), *(y for _, y in places))])
    x = _room(x, x if still else own_x, _MOST_ROOM[0], log_x)
    y = _room(y, own_y, _MOST_ROOM[1], chart.log_y)
    corners = tuple(zip(x.tolist(), y.tolist(), strict=True))
    x_axis = axis_for(plot.x.name, chart.over.unit, [x], log_x)
    y_axis = axis_for(plot.y.name, chart.unit, [y], chart.log_y)
    bare = replace(plot, x=x_axis, y=y_axis, corners=corners, series=[], points=[], levels=[], bands=())
    moving = [
        point.label for point, both in zip(chart.points, points, strict=True) if any(map(differs, both))
    ]
    # Such a title says that a curve is left out, which holds at every position if the curves are still.
    title = plot.title if still and plot.title != caption_of(sample.narrator(lang), chart.title) else ""

    def at(case: Case) -> Plot:
        if not case.meets(chart.when):
            return bare
        own = line_plot(case, chart.but(curves=()) if still else chart, lang)
        labels = {chart_label(case.narrator(lang), each) for each in moving}
        return replace(
            bare,
            title=title or own.title,
            series=series if still else own.series,
            points=[replace(point, moves=point.label in labels) for point in own.points],
            levels=own.levels,
            bands=own.bands,
        )

    return LiveChart(at, bare)


def _room(every: Array, own: Array, most: float, log: bool) -> Array:
    """An axis's ends. They hold every position, unless the typed one would be lost: it then gives way to the others."""
    whole, own = (np.array([np.nanmin(each), np.nanmax(each)]) for each in (every, own))
    span, whole_span = (np.ptp(np.log(each) if log else each) for each in (own, whole))
    if not NOISE * whole_span < span < whole_span / most:
        return whole
    spare = np.array([-span, span]) * (most - 1) / 2
    ends: Array = np.clip(own * np.exp(spare) if log else own + spare, *whole)
    return ends


def _with_current_points(chart: Chart, field: Field) -> Chart:
    if any(point.x is field for point in chart.points):
        return chart
    whole = (curve for curve in chart.curves if not curve.between and curve.when is None)
    return chart.but(points=(*chart.points, *(Point(field, curve.y, label=CURRENT) for curve in whole)))


def _over_every_position(cases: Cases, chart: Chart) -> Chart:
    """A curve with ends of its own goes as far as it does at any position, but no further than the axis."""

    def widest(between: tuple[Formula, ...]) -> Array:
        low, high = _ends(cases, chart, between)
        return np.array([np.fmin.reduce(low, axis=None), np.fmax.reduce(high, axis=None)])

    def constants(ends: Array) -> tuple[Formula, ...]:
        return tuple(Constant.of(end, chart.over.unit) for end in ends.tolist())

    whole = widest(())
    own = ((curve, np.clip(np.nan_to_num(widest(curve.between)), *whole)) for curve in chart.curves)
    return chart.but(
        between=constants(whole), curves=tuple(curve.but(between=constants(ends)) for curve, ends in own)
    )


def _where_accepted(curves: list[Series], case: Case, field: Field) -> Iterator[Series]:
    for curve in curves:
        y = np.where(varied(case, {field: curve.x}).valid, curve.y, np.nan)
        if np.isfinite(y).any():
            yield replace(curve, y=y)


def _ends(cases: Cases, chart: Chart, between: tuple[Formula, ...] = ()) -> Places:
    low, high = (plottable(column(cases, end, chart.when), chart.log_x) for end in between or chart.between)
    return low, high


def _heights(cases: Cases, chart: Chart, formula: Formula) -> Array:
    return plottable(column(cases, formula, chart.when), chart.log_y)


def _point_places(cases: Cases, chart: Chart, point: Point) -> Places:
    low, high = _ends(cases, chart)
    x, y = column(cases, point.x, chart.when), _heights(cases, chart, point.y)
    drawn = (low <= x) & (x <= high) & np.isfinite(y)
    return np.where(drawn, x, np.nan), np.where(drawn, y, np.nan)


def _curve_places(cases: Cases, chart: Chart, curve: Curve) -> Places:
    """At the samples that `line_plot` starts from, but for all positions at once."""
    start, end = _ends(cases, chart, curve.between)
    share = np.linspace(0, 1, SAMPLES)
    x = start * (end / start) ** share if chart.log_x else start + (end - start) * share
    rows = np.flatnonzero(start < end)
    if rows.size > _ROWS_IF_SLOW and any(isinstance(node, Solver | Binder) for node in curve.y.nodes()):
        # A curve that peaks between these positions still shows whole: the axis then gives way to it.
        rows = rows[[0, *np.linspace(1, rows.size - 1, _ROWS_IF_SLOW - 1).astype(int)]]
    scope = cases.scope.at(rows, cases.shape).varying({chart.over: x[rows]})
    drawn = True if curve.when is None else scope.holds(curve.when)
    y = np.full(x.shape, np.nan)
    y[rows] = plottable(np.where(drawn, scope.value(curve.y), np.nan), chart.log_y)
    return np.where(np.isfinite(y), x, np.nan), y


def live_bars(cases: Cases, chart: Bars, lang: Language) -> LiveChart | None:
    """None if no bar moves."""
    lengths = plottable(np.hstack([column(cases, bar.y, chart.when) for bar in chart.bars]), False)
    if not differs(lengths):
        return None
    plot = bar_plot(cases.at(int(np.argmax(np.isfinite(lengths).sum(axis=1)))), chart, lang)
    axis = axis_for(plot.axis.name, chart.unit, [lengths.ravel()], False)
    bare = BarPlot(plot.title, axis, [], ends=(np.nanmin(lengths), np.nanmax(lengths)))

    def at(case: Case) -> Plot:
        shown = case.meets(chart.when)
        return replace(bar_plot(case, chart, lang), axis=axis, ends=bare.ends) if shown else bare

    return LiveChart(at, bare)


def bar_for_each_option(
    cases: Cases, choice: Field, result: Step, title: str, lang: Language
) -> LiveChart | None:
    lengths = plottable(column(cases, result).ravel(), False)
    if not np.isfinite(lengths).any():
        return None
    axis = axis_for(result.label(lang), result.unit, [lengths], False)
    bare = BarPlot(title, axis, [], ends=(np.nanmin(lengths), np.nanmax(lengths)))

    def at(case: Case) -> Plot:
        bars = [
            (("▶ " if option == case[choice] else "") + value_text(choice, option, lang), length)
            for option, length in enumerate(lengths.tolist())
            if np.isfinite(length)
        ]
        # A phone has room for only a few, so a long list moves along with the slider.
        place = np.isfinite(lengths[: int(case[choice])]).sum()
        first = max(0, min(place - _MOST_OPTIONS // 2, len(bars) - _MOST_OPTIONS))
        return replace(bare, bars=list(bars[first : first + _MOST_OPTIONS]))

    return LiveChart(at, bare)
