"""The few layouts that show every chart, as Vega-Lite made by Altair. They hold nothing of a case: see feed.py."""

from functools import cache
from typing import Any

import altair as alt

from core.render.charts.feed import GREY, TABLES, Feed
from core.render.charts.labels import FONT_SIZE, LINE

# Readable on white and on near-black. The rest is in the colour of the page's text, and so follows its theme.
_COLOURS = ["#d9631e", "#2f86c9", "#2f9e6e", "#a467c9", "#b8920f", "#d1548a", "#18a0a8", "#8a8f98"]
_INK, _GREY, _MARKER, _AMBER = "currentColor", "#8a8f98", "#d1344b", "#d9a400"
_DASHES = [[1, 0], [6, 4], [2, 2], [10, 3, 2, 3], [8, 8], [14, 4], [1, 4], [6, 2, 1, 2]]
_TONE = alt.expr(
    f"datum.tone >= 0 ? {_COLOURS}[datum.tone % {len(_COLOURS)}] : datum.tone == {GREY} ? '{_GREY}' : '{_INK}'"
)
_DASH = alt.expr(f"{_DASHES}[datum.dash % {len(_DASHES)}]")
_SHARES = alt.Scale(domain=[0, 1], nice=False)
_X, _Y = alt.X("x:Q", scale=_SHARES), alt.Y("y:Q", scale=_SHARES)
_UNFED = dict.fromkeys(TABLES) | {
    "x_ticks": [[], []],
    "y_ticks": [[], []],
    "x_title": [],
    "y_title": [],
    "rows": 1,
    "heading": 0,
}


@cache
def layouts() -> dict[str, dict[str, Any]]:
    return {"lines": _finished(_lines(), has_grid=True), "bars": _finished(_bars(), has_grid=False)}


def fed_layout(feed: Feed, width: int) -> dict[str, Any]:
    """A whole chart, to be drawn once. It does what charts.js does in a browser."""
    values = feed | feed["large" if feed["large"]["least"][0] <= width else "small"]
    padding = values["padding"]
    return layouts()[feed["layout"]] | {
        "params": [{"name": name, "value": values.get(name, unfed)} for name, unfed in _UNFED.items()],
        "width": width - padding["left"] - padding["right"],
        "height": values["height"],
        "padding": padding,
    }


def _rows(table: str) -> alt.Chart:
    """Each table is a parameter of its own, so that Vega leaves alone the marks of those that have not changed."""
    columns: Any = {column: f"{table} ? {table}.{column} : []" for column in TABLES[table]}
    source = alt.Chart(alt.InlineData(values=[{"table": table}]))
    return source.transform_calculate(**columns).transform_flatten(list(columns))


def _lines() -> list[Any]:
    tint = alt.expr(f"datum.tone ? '{_GREY}' : '{_AMBER}'")
    dot = alt.expr(f"datum.moves ? '{_MARKER}' : '{_INK}'")
    shape, size = alt.expr("datum.beyond ? 'triangle-right' : 'circle'"), alt.expr("datum.moves ? 190 : 85")
    return [
        _rows("bands").mark_rect(opacity=0.16, color=tint).encode(x=_X, x2="x2:Q", tooltip="tip:N"),
        _rows("lines")
        .mark_line(strokeWidth=2.5, strokeJoin="round", color=_TONE, strokeDash=_DASH, order=False)
        .encode(x=_X, y=_Y, detail="piece:N"),
        # A line's own tooltip shows only its first point, so unseen points carry them.
        _rows("tips").mark_circle(size=400, opacity=0).encode(x=_X, y=_Y, tooltip="tip:N"),
        _rows("points")
        .mark_point(shape=shape, size=size, color=dot, filled=True, opacity=1, aria=True)
        .encode(x=_X, y=_Y, tooltip="tip:N", description="tip:N"),
    ]


def _bars() -> list[Any]:
    thickness = "clamp(height / rows - heading - 8, 4, 24) / datum.lanes"
    top = f"datum.row * height / rows + heading + datum.lane * {thickness}"
    edges: Any = {"y": alt.expr(top), "y2": alt.expr(f"{top} + {thickness}")}
    inwards = alt.expr("(datum.x2 < datum.x) == (datum.x2 > 0.05 && datum.x2 < 0.95) ? -8 : 8")
    sign = alt.expr(f"datum.x2 > 0.05 && datum.x2 < 0.95 ? {_TONE.expr} : '{_INK}'")
    middle = alt.expr(f"{top} + {thickness} / 2")
    return [
        _rows("bars").mark_rect(color=_INK, opacity=0.06, x=0, x2="width", **edges).encode(tooltip="tip:N"),
        _rows("bars")
        .mark_rect(color=_TONE, aria=True, **edges)
        .encode(x=_X, x2="x2:Q", tooltip="tip:N", description="tip:N"),
        _rows("bars")
        .mark_text(y=middle, dx=inwards, color=sign, baseline="middle")
        .encode(x=alt.X("x2:Q", scale=_SHARES), text="sign:N"),
    ]


def _axis(ticks: str, has_grid: bool) -> alt.Axis:
    return alt.Axis(
        values=alt.expr(f"{ticks}[0]"),
        labelExpr=f"{ticks}[1][indexof({ticks}[0], datum.value)]",
        title=None,
        grid=has_grid,
    )


def _finished(layers: list[Any], has_grid: bool) -> dict[str, Any]:
    """With what every chart has: its axes, their titles, its rules and its words."""
    once = alt.Chart(alt.InlineData(values=[{}]))
    y_axis = _axis("y_ticks", True) if has_grid else None
    rules = (
        _rows("rules")
        .mark_rule(color=_TONE, strokeDash=_DASH, strokeWidth=alt.expr("datum.width"))
        .encode(x=_X.axis(_axis("x_ticks", has_grid)), y=_Y.axis(y_axis), x2="x2:Q", y2="y2:Q")
    )
    words = _rows("labels").mark_text(
        text=alt.expr("datum.text"),
        dy=alt.expr("datum.dy + 1"),
        align=alt.expr("datum.align"),
        fontWeight=alt.expr("datum.tone < 0 ? 400 : 700"),
        color=_TONE,
    )
    # Upright, the vertical axis's title would be longer than a phone's chart is high.
    titles = (
        once.mark_text(
            text=alt.expr("y_title"), x=alt.expr("-padding.left"), y=alt.expr("1 - padding.top"), align="left"
        ),
        once.mark_text(
            text=alt.expr("x_title"),
            x=alt.expr("(width + padding.right - padding.left) / 2"),
            y=alt.expr("height + 25"),
        ),
    )
    chart = (
        alt.layer(*layers[:-2], rules, words.encode(x=_X, y=_Y), *titles, *layers[-2:])
        .properties(width=300, height=200, padding=0, background="transparent", autosize="none")
        .configure(font="inherit")
        .configure_view(stroke=None)
        .configure_mark(aria=False, invalid="break-paths-show-domains")
        .configure_text(fontSize=FONT_SIZE, lineHeight=LINE, baseline="top", color=_INK)
        .configure_axis(
            **dict.fromkeys(("labelColor", "gridColor", "tickColor", "domainColor"), _INK),
            gridOpacity=0.09,
            tickOpacity=0.4,
            domainOpacity=0.4,
            labelOpacity=0.8,
            labelFontSize=FONT_SIZE,
            labelLimit=0,
            labelFlush=False,
            labelOverlap=False,
            tickSize=4,
            labelPadding=4,
            tickCount=100,  # or Vega would leave out some of those that it is given
            aria=False,
        )
    )
    spec: dict[str, Any] = chart.to_dict(validate=False)
    return spec | {"params": [{"name": name, "value": unfed} for name, unfed in _UNFED.items()]}
