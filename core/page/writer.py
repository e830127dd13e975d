"""A case's words, formulas and figures, as the page's script shows them."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from core.model.charts import AnyChart
from core.model.questions import Question
from core.page.elements import notice, tag, tex
from core.render import report
from core.render.captions import as_label, caption_html, caption_of
from core.render.charts.feed import feed_of
from core.render.charts.plots import NOTHING_TO_DRAW, plot_of
from core.render.drawings.draw import drawing_svg
from core.render.html import HtmlWriter, box
from core.render.working import Working
from core.solve.prose import Prose, plain


@dataclass
class PageWriter(HtmlWriter):
    compared: bool = False  # a result that has changed is given at the defaults too

    def maths(self, latex: str) -> str:
        return tex(latex)

    def displayed(self, latex: str) -> str:
        return tex(latex, display=True)

    def working(self, working: Working) -> str:
        return self.displayed(working.flowing())

    def warnings(self, warnings: Sequence[Prose]) -> str:
        return notice("warning", *map(plain, warnings))

    def beside(self, item: report.WorkedStep) -> str:
        if item.published or not self.compared:
            return super().beside(item)
        was = report.at_defaults(self.case, item.step, self.lang)
        return was and f'<p class="aside">{escape(was)}</p>'

    def figure(self, figure: report.Figure, with_results: bool = True) -> str:
        if isinstance(figure, AnyChart):
            return self._chart(figure)
        caption = caption_html(caption_of(self.case.narrator(self.lang), figure.title))
        drawing = drawing_svg(self.case, figure, self.lang, with_results)
        return f'<figure class="drawing">{drawing}<figcaption>{caption}</figcaption></figure>'

    def _chart(self, chart: AnyChart) -> str:
        plot = plot_of(self.case, chart, self.lang)
        title = as_label(plot.title)
        if plot.is_empty:
            return notice("info", NOTHING_TO_DRAW.fill(title=title)(self.lang))
        feed = feed_of(plot, self.lang)
        if self.case.secrets:  # a curve may pass through one
            feed.pop("tips", None)
        shown = plot_box(feed, title)
        return f'<figure class="chart"><figcaption>{caption_html(plot.title)}</figcaption>{shown}</figure>'

    def statement(self, figure: report.Figure | None, with_results: bool = True) -> str:
        """The problem with the author's own images, beside a figure if there is one."""
        words = box("stack prose", self.say(self.case.statement), *map(self.figure, report.images(self.case)))
        return words if figure is None else box("pair", words, self.figure(figure, with_results))

    def prompt(self, question: Question) -> str:
        name = escape(report.QUESTION.fill(id=question.id)(self.lang))
        heading = tag("h2", name, id=heading_id(question.id), tabindex=-1)
        return box("prompt prose", heading, tag("blockquote", self.say(question.prompt)))


def heading_id(question_id: str) -> str:
    return f"question-{question_id}"


def plot_box(feed: dict[str, Any], title: str) -> str:
    return f'<div class="plot" role="figure" aria-label="{escape(title)}" data-feed={json_attribute(feed)}></div>'


def json_attribute(data: object) -> str:
    """In single quotes, since JSON is full of double ones."""
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    return "'" + escape(text, quote=False).replace("'", "&#39;") + "'"
