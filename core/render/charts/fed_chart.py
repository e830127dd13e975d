"""An Altair chart whose data comes from the page, so that it follows a slider with no call to the server.

The chart has one Vega parameter, bound to an element's `value`: {dataset: {column: [cells]}}.
Each `FEED_EVENT` on that element makes Vega read it again and redraw what changed.
"""

from __future__ import annotations

import json
from collections.abc import Hashable
from functools import lru_cache
from typing import Any

from core.caching import Keyed
from core.late_imports import one_at_a_time
from core.render.charts.feed import chart_data, value_on
from core.render.charts.live_plots import LiveChart, Plot
from core.render.charts.plots import BarPlot
from core.text import Language

FEED_EVENT = "feed"
_DIGITS = 7  # of a coordinate: far finer than a pixel, and half as long to send

Columns = dict[str, dict[str, list[Any]]]


def columns(plot: Plot, chart: LiveChart, lang: Language) -> Columns:
    """Lines have no tooltips: hundreds of unseen points would slow every move."""
    ends: Columns = {"corners": {"x": list(map(_short, chart.span))}} if chart.span else {}
    return ends | {
        name: {key: [_short(row[key]) for row in rows] for key in _keys(rows)}
        for name, rows in chart_data(plot, lang, tooltips=False).items()
        if rows
    }


def _keys(rows: list[dict[str, Any]]) -> list[str]:
    return list(rows[0])


def _short(cell: Any) -> Any:
    return float(f"{cell:.{_DIGITS}g}") if isinstance(cell, float) else cell


def fed_spec(chart: LiveChart, element: str, lang: Language) -> dict[str, Any]:
    """`element` is a CSS selector. The spec holds no data, so an edit does not make the browser rebuild it."""
    plot = chart.fullest
    if isinstance(plot, BarPlot):
        parts: Hashable = (plot.axis, len(plot.bars))
    else:
        names = frozenset(series.label for series in plot.series)
        parts = (plot.x, plot.y, names, *map(bool, (plot.points, plot.levels, plot.bands)))
    spec: dict[str, Any] = json.loads(_fed_layout(Keyed(parts, chart), element, lang))
    return spec


@lru_cache(maxsize=256)
def _fed_layout(keyed: Keyed[LiveChart], element: str, lang: Language) -> str:
    chart = keyed.value
    with one_at_a_time:
        from core.render.charts.layouts import chart_spec

    spec = chart_spec(chart.fullest, lang, tooltips=False)
    keys = {name: _keys(rows) for name, rows in spec.pop("datasets").items()}
    if chart.span:
        keys["corners"] = ["x"]
    if shared := spec.pop("data", None):
        spec["layer"] = [{"data": shared, "layer": spec["layer"]}]
    _feed(spec, keys, has_bars=bool(chart.span), channels_met=set())
    if isinstance(chart.fullest, BarPlot):
        spec["layer"].append(_room_for_values(chart.fullest, lang))
    # One parameter a dataset: Vega leaves alone the marks of those that are the same object as before.
    spec["params"] = [
        {"name": "feed", "bind": {"element": element, "event": FEED_EVENT}},
        *({"name": f"fed_{name}", "expr": f"feed ? feed.{name} : null"} for name in keys),
        *spec.get("params", ()),
    ]
    spec.pop("height", None)
    spec["autosize"] = {"type": "fit", "contains": "padding"}
    spec["padding"] = {"left": 2, "top": 6, "right": 10, "bottom": 2}
    # Tighter than the page's other charts, since it shares a phone's screen.
    spec["config"]["axis"] = spec["config"].get("axis", {}) | {
        "labelPadding": 4,
        "titlePadding": 4,
        "titleFontSize": 12,
    }
    spec["config"]["line"] = {"aria": False}  # or Vega words a description of every sample at each move
    spec["background"] = "transparent"
    return json.dumps(spec)


def _room_for_values(plot: BarPlot, lang: Language) -> dict[str, Any]:
    """An unseen value, as long as they get: Vega sizes their column once, from those that it starts with."""
    longest = value_on(plot.axis.unit.to_si(8.888e-18), plot.axis, lang)
    mark = {"type": "text", "align": "left", "dx": 8, "fontSize": 13, "fontWeight": "bold"}
    return {
        "data": {"values": [{}]},
        "mark": mark | {"opacity": 0, "aria": False},
        "encoding": {"x": {"value": "width"}, "y": {"value": 10}, "text": {"value": longest}},
    }


def _feed(view: dict[str, Any], keys: dict[str, list[str]], has_bars: bool, channels_met: set[str]) -> None:
    if name := view.get("data", {}).get("name"):
        view["data"] = {"values": [{"dataset": name}]}
        view["transform"] = [
            *({"calculate": f"fed_{name} && fed_{name}.{key} || []", "as": key} for key in keys[name]),
            {"flatten": keys[name]},
            *view.get("transform", ()),
        ]
    for channel in ("x", "y"):
        if "field" not in (encoding := view.get("encoding", {}).get(channel, {})):
            continue
        if channel in keys.get("corners", ()):
            # Taken from all the data, the same ends would make Vega work out every tick again at each move.
            ends = {"expr": f"fed_corners ? fed_corners.{channel} : [1, 10]"}
            encoding["scale"] = encoding.get("scale", {}) | {"domain": ends, "nice": has_bars}
        if channel in channels_met:
            encoding.pop("axis", None)  # layers share the first one's, and the copies are most of the spec
        elif channel == "y":
            # Vega makes room for the labels once, and later data must fit in it.
            encoding["axis"] |= dict.fromkeys(("minExtent", "maxExtent"), 130 if has_bars else 38)
            encoding["axis"] |= {"labelLimit": 120} if has_bars else {}
        channels_met.add(channel)
    for layer in view.get("layer", ()):
        _feed(layer, keys, has_bars, channels_met)
