"""Plots as Vega-Lite, through Altair.

Building a chart in Altair takes tens of milliseconds, so each layout is built once and only the
data changes from one edit to the next.
"""

from __future__ import annotations

import json
import math
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import altair as alt

from core.late_imports import one_at_a_time
from core.render.charts.feed import COLOURS, TINTS, chart_data, value_on
from core.render.charts.labels import BRACKET_STEP, FONT_SIZE
from core.render.charts.plots import Axis, BarPlot, LinePlot
from core.text import Language
from core.values.number_reader import decimal_mark
from core.values.units import NO_UNIT

if TYPE_CHECKING:
    from core.render.charts.sensitivity import TornadoPlot

_DASHES = [[1, 0], [8, 3], [2, 2], [10, 3, 2, 3], [5, 5], [14, 4], [1, 4], [6, 2, 1, 2]]
_SHAPES = ["circle", "square", "diamond", "triangle-up", "triangle-down", "cross"]
_MARKER = "#d1344b"
_GREY = "#8a8f98"
_AMBER = "#d99a00"
_RAISED = ", ".join(f"'{digit}'" for digit in "⁰¹²³⁴⁵⁶⁷⁸⁹")
_SHORT_LABEL = 18  # characters that fit a legend of two columns, on a phone


def chart_spec(plot: LinePlot | BarPlot, lang: Language, tooltips: bool = True) -> dict[str, Any]:
    datasets = chart_data(plot, lang, tooltips)
    with one_at_a_time:
        if isinstance(plot, BarPlot):
            layout = _bar_layout(plot.axis.title(lang), len(plot.bars), lang)
        elif plot.labelled:
            layout = _labelled_layout(plot.x, plot.y, tuple(datasets), tooltips, lang)
        else:
            long_labels = any(len(series.label) > _SHORT_LABEL for series in plot.series)
            shades = tuple({band.label: _AMBER if band.warning else _GREY for band in plot.bands}.items())
            layout = _line_layout(plot.x, plot.y, tuple(datasets), shades, long_labels, lang)
    spec: dict[str, Any] = json.loads(layout)
    return spec | {"datasets": datasets}


def tornado_spec(plot: TornadoPlot, lang: Language) -> dict[str, Any]:
    rows = [
        {
            "label": swing.label,
            "side": side,
            "x": plot.axis.unit.from_si(x),
            "x_text": value_on(x, plot.axis, lang),
        }
        for swing in plot.swings
        for side, x in zip(plot.sides, swing.changes, strict=True)
        if math.isfinite(x)
    ]
    with one_at_a_time:
        spec: dict[str, Any] = json.loads(_tornado_layout(plot.axis, plot.sides, len(plot.swings), lang))
    return spec | {"datasets": {"swings": rows}}


def _source(name: str) -> alt.Chart:
    return alt.Chart(alt.NamedData(name=name))


def _legend(long_labels: bool = False, **settings: Any) -> alt.Legend:
    settings |= {"columns": 1, "labelLimit": 330} if long_labels else {"columns": 2, "labelLimit": 170}
    return alt.Legend(title=None, orient="bottom", padding=0, rowPadding=3, **settings)


def _scale(axis: Axis) -> alt.Scale:
    return alt.Scale(type="log", nice=False) if axis.log else alt.Scale(zero=False)


def _ticks(axis: Axis, channel: str = "x") -> alt.Axis:
    """Vega would write 1e-7 as 0.0000001 and 1e20 in full, and number a log axis 1, 2, 3, 10, 20, 30."""
    size = "abs(datum.value)"
    power = f"floor(log({size}) / LN10 + 1e-9)"
    leading = f"datum.value / pow(10, {power})"
    tens, units = (f"[{_RAISED}][{digit}]" for digit in (f"floor(abs({power}) / 10)", f"abs({power}) % 10"))
    raised = f"({power} < 0 ? '⁻' : '') + (abs({power}) > 9 ? {tens} : '') + {units}"
    factor = f"(abs({leading} - 1) < 1e-9 ? '' : format({leading}, '.6~r') + '×')"
    largest = size if axis.log else f"max({size}, domain('{channel}')[1])"
    far = f"datum.value != 0 && ({largest} >= 1e6 || {size} < 1e-3)"
    label = f"{far} ? {factor} + '10' + {raised} : format(datum.value, {size} >= 1e4 ? ',.8~r' : '.8~r')"
    if axis.log:
        ratio = f"domain('{channel}')[1] / domain('{channel}')[0]"
        is_round = f"indexof({ratio} < 400 ? [10, 20, 50] : [10], round(10 * {leading})) >= 0"
        label = f"{ratio} < 6 || {is_round} ? ({label}) : ''"
    # On a log axis most labels are empty, and Vega would hide a number to make room for one of those.
    overlap: Any = alt.expr(f"{ratio} < 6 || {ratio} > 1e6") if axis.log else "parity"
    return alt.Axis(labelExpr=label, tickCount=6, labelOverlap=overlap, labelSeparation=6)


def _tooltip(x_axis: Axis, y_axis: Axis) -> list[alt.Tooltip]:
    return [
        alt.Tooltip("label:N", title=" "),
        alt.Tooltip("x_text:N", title=x_axis.name),
        alt.Tooltip("y_text:N", title=y_axis.name),
    ]


def _brackets(x: alt.X, title: str) -> Any:
    """Bands may overlap, so each has a bracket at its own height, with the number of its note."""
    source, tier = _source("brackets"), f"{BRACKET_STEP} * ((datum.number - 1) % 15)"
    rules = source.mark_rule(y=alt.expr(f"18 + {tier}"), color=_GREY, strokeWidth=1.5, aria=False)
    numbers = source.mark_text(
        y=alt.expr(f"10 + {tier}"), color=_GREY, fontSize=13, fontWeight="bold", aria=False
    )
    return alt.layer(
        rules.encode(x=x, x2="end:Q"), numbers.encode(x=alt.X("middle:Q", title=title), text="number:N")
    )


@lru_cache(maxsize=256)
def _labelled_layout(
    x_axis: Axis, y_axis: Axis, datasets: tuple[str, ...], tooltips: bool, lang: Language
) -> str:
    """The axes end at the "corners", for which the labels' places were chosen."""
    x_scale, y_scale = (
        alt.Scale(type="log", nice=False) if axis.log else alt.Scale(zero=False, nice=False)
        for axis in (x_axis, y_axis)
    )
    x = alt.X("x:Q", title=x_axis.title(lang), scale=x_scale, axis=_ticks(x_axis))
    y = alt.Y("y:Q", title=y_axis.title(lang), scale=y_scale, axis=_ticks(y_axis, "y"))
    tooltip = _tooltip(x_axis, y_axis)
    tones = alt.Scale(domain=list(range(-1, len(COLOURS))), range=["currentColor", *COLOURS])
    colour = alt.Color("tone:N", scale=tones, legend=None)
    tint = alt.Fill("tone:N", scale=alt.Scale(domain=list(range(len(TINTS))), range=TINTS), legend=None)
    layers = {
        "bands": _source("bands").mark_rect(opacity=0.16, aria=False).encode(x=x, x2="end:Q", fill=tint),
        "brackets": _brackets(x, x_axis.title(lang)),
        "corners": _source("corners").mark_point(size=0, aria=False).encode(x=x, y=y),
        "levels": _source("levels")
        .mark_rule(color=_GREY, strokeWidth=1.5, strokeDash=[6, 4])
        .encode(y=y, tooltip=[tooltip[0], tooltip[2]]),
        "lines": _source("lines")
        .mark_line(strokeWidth=2.5, strokeJoin="round", invalid="break-paths-show-domains")
        .encode(x=x, y=y, detail="piece:N", color=colour),
        "points": _source("points")
        .mark_circle(
            size=alt.expr("datum.moves ? 190 : 85"),
            color=alt.expr(f"datum.moves ? '{_MARKER}' : 'currentColor'"),
            opacity=1,
        )
        .encode(x=x, y=y, tooltip=tooltip),
        "labels": _source("labels")
        .mark_text(
            dx=alt.expr("datum.dx"),
            dy=alt.expr("datum.dy"),
            align=alt.expr("datum.align"),
            fontWeight=alt.expr("datum.tone < 0 ? 400 : 700"),
            fontSize=FONT_SIZE,
            baseline="middle",
            aria=False,
        )
        .encode(x=x, y=y, text="label:N", color=colour)
        + _source("labels")
        .mark_rule(y2Offset=alt.expr("datum.leader"), color="currentColor", strokeWidth=0.8, aria=False)
        .encode(x=x, y=y, y2="y:Q"),
    }
    if tooltips:  # a line's own tooltip shows only its first point, so unseen points carry them
        layers["lines"] += (
            _source("lines")
            .transform_filter("datum.y_text")
            .mark_circle(size=160, opacity=0, aria=False)
            .encode(x=x, y=y, tooltip=tooltip)
        )
    return _finished(alt.layer(*(layers[name] for name in datasets)).properties(height=280), lang)


@lru_cache(maxsize=256)
def _line_layout(
    x_axis: Axis,
    y_axis: Axis,
    datasets: tuple[str, ...],
    shades: tuple[tuple[str, str], ...],
    long_labels: bool,
    lang: Language,
) -> str:
    x_scale = _scale(x_axis) if x_axis.log else alt.Scale(zero=False, nice=False)
    x = alt.X("x:Q", title=x_axis.title(lang), scale=x_scale, axis=_ticks(x_axis))
    y = alt.Y("y:Q", title=y_axis.title(lang), scale=_scale(y_axis), axis=_ticks(y_axis, "y"))
    tooltip = _tooltip(x_axis, y_axis)
    line_legend = _legend(long_labels, symbolType="stroke", symbolSize=500)
    # Each layer has its own name for the label: Vega-Lite merges legends that share a field.
    layers = {
        "bands": _source("bands")
        .transform_calculate(band="datum.label")
        .mark_rect(opacity=0.2)
        .encode(
            x=x,
            x2="end:Q",
            tooltip=tooltip[:1],
            fill=alt.Fill(
                "band:N",
                sort=None,
                scale=alt.Scale(domain=[name for name, _ in shades], range=[shade for _, shade in shades]),
                legend=_legend(symbolType="square"),
            ),
        ),
        "brackets": _brackets(x, x_axis.title(lang)),
        "lines": _source("lines")
        .mark_line(strokeWidth=2.5, invalid="break-paths-show-domains")
        .encode(
            x=x,
            y=y,
            detail="piece:N",
            color=alt.Color("label:N", sort=None, scale=alt.Scale(range=COLOURS), legend=line_legend),
            strokeDash=alt.StrokeDash(
                "label:N", sort=None, scale=alt.Scale(range=_DASHES), legend=line_legend
            ),
        )
        # A line's own tooltip shows only its first point, so unseen points carry them.
        + _source("lines").mark_circle(size=160, opacity=0, aria=False).encode(x=x, y=y, tooltip=tooltip),
        "points": _source("points")
        .transform_calculate(point="datum.label")
        .mark_point(size=110, filled=True, opacity=1, color=_MARKER)
        .encode(
            x=x,
            y=y,
            tooltip=tooltip,
            shape=alt.Shape(
                "point:N", sort=None, scale=alt.Scale(range=_SHAPES), legend=_legend(symbolSize=110)
            ),
        ),
    }
    return _finished(alt.layer(*(layers[name] for name in datasets)).properties(height=280), lang)


@lru_cache(maxsize=256)
def _bar_layout(title: str, count: int, lang: Language) -> str:
    bars = _source("bars").encode(
        x=alt.X("x:Q", title=title, axis=_ticks(Axis(title, NO_UNIT))),
        y=alt.Y("label:N", sort=None, title=None, axis=alt.Axis(labelLimit=200)),
        tooltip=[alt.Tooltip("label:N", title=" "), alt.Tooltip("x_text:N", title=title)],
    )
    # The values stand in a column on the right, where a long bar cannot cover them.
    values = bars.mark_text(
        align="left", dx=8, color=_GREY, fontSize=13, fontWeight="bold", aria=False
    ).encode(x=alt.value("width"), text="x_text:N")
    return _finished((bars.mark_bar(color=COLOURS[0]) + values).properties(height=32 * count), lang)


@lru_cache(maxsize=256)
def _tornado_layout(axis: Axis, sides: tuple[str, str], count: int, lang: Language) -> str:
    # Each name stands above its bars: beside them, it would leave them no room on a phone.
    names = alt.Axis(
        labelAlign="left",
        labelPadding=0,
        labelOffset=-19,
        labelLimit=340,
        ticks=False,
        domain=False,
        zindex=1,
    )
    swings = _source("swings").encode(
        x=alt.X("x:Q", title=axis.title(lang), axis=_ticks(axis), stack=None),
        y=alt.Y(
            "label:N", sort=None, title=None, axis=names, scale=alt.Scale(paddingInner=0.55, paddingOuter=0.5)
        ),
        yOffset=alt.YOffset("side:N", scale=alt.Scale(domain=list(sides))),
        tooltip=[
            alt.Tooltip("label:N", title=" "),
            alt.Tooltip("side:N", title="  "),
            alt.Tooltip("x_text:N", title=axis.name),
        ],
    )
    colours = alt.Scale(domain=list(sides), range=[COLOURS[1], COLOURS[0]])
    shapes = alt.Scale(domain=list(sides), range=["triangle-down", "triangle-up"])
    legend = _legend(symbolSize=110)
    bars = swings.mark_bar().encode(color=alt.Color("side:N", scale=colours, legend=legend))
    tips = swings.mark_point(
        filled=True, opacity=1, size=90, aria=False, xOffset=alt.expr("datum.x < 0 ? -9 : 9")
    ).encode(
        color=alt.Color("side:N", scale=colours, legend=legend),
        shape=alt.Shape("side:N", scale=shapes, legend=legend),
    )
    return _finished((bars + tips).properties(height=48 * count + 20), lang)


def _finished(chart: Any, lang: Language) -> str:
    numbers = {"decimal": decimal_mark(lang), "thousands": "\u202f", "grouping": [3], "currency": ["", ""]}
    spec = chart.configure(locale={"number": numbers}).to_dict(validate=False)
    # Vega's own setting, which Altair's schema lacks: legends one above the other fit a phone.
    spec["config"]["legend"] = {"layout": {"bottom": {"direction": "vertical", "margin": 6, "offset": 10}}}
    # Streamlit's theme gives every mark a tooltip of its raw columns, which Vega words again at each change.
    spec["config"]["mark"] = {"tooltip": False}
    # The height is the plot's own, so that a long legend does not squeeze it.
    spec["autosize"] = {"type": "fit-x", "contains": "padding"}
    return json.dumps(spec)
