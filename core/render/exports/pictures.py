"""Any figure as an SVG file, black on white."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from core.model.charts import Bars, Chart
from core.model.images import Image
from core.render.captions import caption_of
from core.render.charts.plots import BarPlot, LinePlot, bar_plot, line_plot
from core.render.drawings import svg
from core.render.drawings.draw import drawing_svg
from core.render.exports.chart_converter import as_svg
from core.render.report import Figure
from core.solve.cases import Case
from core.text import Language

_LETTER_WIDTH = 0.55  # of the font’s size, on the wide side
_ANCHORS = {"start": 0, "middle": 0.5, "end": 1}
_CHART_WIDTH = 640
_CHART_HEIGHT = 230
# The converter carries this font, and measures labels with it. Typst's own is narrower.
_FONT = "Liberation Sans"
_FONTS = "Libertinus Serif, Liberation Sans, Arial, sans-serif"


@dataclass(frozen=True)
class Picture:
    svg: str
    caption: str
    width: int  # pixels
    alt: str = ""  # if it says more than the caption


def picture_of(case: Case, figure: Figure, lang: Language, with_results: bool = True) -> Picture | None:
    """None for a chart that has nothing to draw."""
    if isinstance(figure, Chart):
        lines = line_plot(case, figure, lang)
        return plot_picture(lines, lang) if lines.series else None
    if isinstance(figure, Bars):
        bars = bar_plot(case, figure, lang)
        return plot_picture(bars, lang) if bars.bars else None
    if isinstance(figure, Image):
        return image_picture(case, figure, lang)
    return _framed(
        drawing_svg(case, figure, lang, with_results), caption_of(case.narrator(lang), figure.title)
    )


def image_picture(case: Case, image: Image, lang: Language) -> Picture:
    file, narrator = image.files[lang], case.narrator(lang)
    caption, alt = caption_of(narrator, image.title), narrator.plain(image.alt)
    if file.is_svg:  # not inside another, where its text would find no font
        return Picture(file.content.decode(), caption, round(min(file.width, _CHART_WIDTH)), alt)
    return replace(_framed(drawing_svg(case, image, lang), caption), alt=alt)


def _framed(drawing: str, caption: str) -> Picture:
    """A label may stick out of a drawing on the dashboard, but an image would cut it off."""
    root = fromstring(drawing)
    left, right = 0.0, float(svg.WIDTH)
    for label in root.iterfind(".//{*}text"):
        width = _LETTER_WIDTH * _letters(label, svg.FONT_SIZE)
        start = float(label.attrib["x"]) - width * _ANCHORS[label.get("text-anchor", "start")]
        left, right = min(left, start), max(right, start + width)
    box = root.attrib["viewBox"]
    frame = f'viewBox="{left:.0f} 0 {right - left:.0f} {box.split()[-1]}" font-family="{_FONTS}"'
    framed = drawing.replace(f'viewBox="{box}"', f'{frame} style="background:white" xml:space="preserve"', 1)
    return Picture(framed, caption, round(right - left))


def _letters(node: Element, size: float) -> float:
    """The sum of the letters' sizes."""
    size = float(node.get("font-size", size))
    own = len(node.text or "") + sum(len(child.tail or "") for child in node)
    return size * own + sum(_letters(child, size) for child in node)


def plot_picture(plot: LinePlot | BarPlot, lang: Language) -> Picture:
    from core.render.charts.layouts import chart_spec  # late: Altair takes half a second to import

    return Picture(_drawn(json.dumps(_for_paper(chart_spec(plot, lang)))), plot.title, _CHART_WIDTH)


def _for_paper(spec: dict[str, Any]) -> dict[str, Any]:
    spec["layer"] = list(_seen_layers(spec))
    longest = max(len(row["label"]) for rows in spec["datasets"].values() for row in rows)
    for layer in spec["layer"]:
        layer["encoding"].pop("tooltip", None)
        for channel in layer["encoding"].values():
            if channel.get("axis"):
                channel["axis"]["labelLimit"] = 0  # no pointer can show the rest of a cut label
            if channel.get("legend"):
                channel["legend"] |= {"labelLimit": 0, "columns": max(1, 80 // (longest + 7))}
    sizes = {"labelFontSize": 13, "titleFontSize": 14, "titleFontWeight": "normal"}
    spec["config"] |= {
        "font": _FONT,
        "aria": False,
        "axis": sizes,
        "legend": spec["config"]["legend"] | sizes,
    }
    has_lines = "lines" in spec["datasets"]
    return spec | {"width": _CHART_WIDTH, "height": _CHART_HEIGHT if has_lines else spec["height"]}


def _seen_layers(spec: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Unseen marks only carry tooltips."""
    for layer in spec["layer"]:
        if "layer" in layer:
            yield from ({"data": layer.get("data", spec.get("data"))} | each for each in _seen_layers(layer))
        elif layer["mark"].get("opacity") != 0:
            yield layer


@lru_cache(maxsize=16)
def _drawn(spec: str) -> str:
    return re.sub(r'(?<=font-family=")[^"]*', _FONTS, as_svg(spec))
