"""A slider's positions, as panel.js shows them. Each frame's HTML is built from escaped text."""

from __future__ import annotations

import json
from functools import lru_cache
from typing import Any

from core.render.captions import caption_html, caption_of
from core.render.charts.fed_chart import columns
from core.render.live import Position, Slider
from dashboard.views.answers import cards_html


def frame_at(position: Position, slider: Slider) -> dict[str, Any]:
    case, plot, lang = position.case, position.plot, slider.lang
    frame: dict[str, Any] = {"drawing": "", "cards": "", "title": "", "chart": {}, "note": position.note}
    if case is not None:
        frame["cards"] = cards_html(case, lang, slider.added_answers)
    if case is not None and slider.drawing:
        caption = caption_html(caption_of(case.narrator(lang), slider.drawing.title))
        frame["drawing"] = f"<figcaption>{caption}</figcaption>{position.drawing}"
    if plot is not None and slider.chart:
        frame |= {"title": caption_html(plot.title), "chart": columns(plot, slider.chart, lang)}
    return frame


@lru_cache(maxsize=16)
def every_frame(slider: Slider) -> dict[str, Any]:
    """A chart's datasets and their columns are listed once, and frames give their places in the lists."""
    cell_lists, datasets = _Shelf(), _Shelf()
    frames = [frame_at(position, slider) for position in slider.every_position()]
    for frame in frames:
        frame["chart"] = {
            name: datasets.place({key: cell_lists.place(cells) for key, cells in dataset.items()})
            for name, dataset in frame["chart"].items()
        }
    return {"token": slider.token, "frames": frames, "datasets": datasets.items, "columns": cell_lists.items}


class _Shelf:
    def __init__(self) -> None:
        self.items: list[object] = []
        self._places: dict[str, int] = {}

    def place(self, item: object) -> int:
        place = self._places.setdefault(json.dumps(item), len(self.items))
        if place == len(self.items):
            self.items.append(item)
        return place
