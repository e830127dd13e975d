"""Any figure as an SVG file, black on white."""

import json
import re
from dataclasses import dataclass, replace
from functools import lru_cache
from xml.etree.ElementTree import fromstring

from core.late_imports import one_at_a_time
from core.model.charts import AnyChart
from core.model.images import Image
from core.render.captions import caption_of, with_scripts_set
from core.render.charts.feed import feed_of
from core.render.charts.plots import Plot, plot_of
from core.render.drawings.draw import drawing_svg
from core.render.exports.chart_converter import as_svg
from core.render.report import Figure
from core.solve.cases import Case
from core.text import Language

_CHART_WIDTH = 640
_LAID_OUT_WIDTH = 570  # then enlarged, since the print is smaller than a screen
_FONTS = "Libertinus Serif, Liberation Sans, Arial, sans-serif"


@dataclass(frozen=True)
class Picture:
    svg: str
    caption: str
    width: int  # pixels
    alt: str = ""  # if it says more than the caption


def picture_of(case: Case, figure: Figure, lang: Language, with_results: bool = True) -> Picture | None:
    """None for a chart that has nothing to draw."""
    if isinstance(figure, AnyChart):
        plot = plot_of(case, figure, lang)
        return None if plot.is_empty else plot_picture(plot, lang)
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
    on_paper = f'<svg font-family="{_FONTS}" style="background:white" xml:space="preserve"'
    width = int(fromstring(drawing).attrib["viewBox"].split()[2])
    return Picture(drawing.replace("<svg", on_paper, 1), caption, width)


def plot_picture(plot: Plot, lang: Language) -> Picture:
    with one_at_a_time:
        from core.render.charts.layouts import fed_layout  # late: Altair takes half a second to import

    spec = fed_layout(feed_of(plot, lang) | {"tips": None}, _LAID_OUT_WIDTH) | {"background": "white"}
    return Picture(_drawn(json.dumps(spec)), plot.title, _CHART_WIDTH)


@lru_cache(maxsize=16)
def _drawn(spec: str) -> str:
    return re.sub(r'(?<=font-family=")[^"]*', _FONTS, with_scripts_set(as_svg(spec)))
