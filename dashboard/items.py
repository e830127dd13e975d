"""Draws the items of an answer: prose, equations, steps, tables and figures."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import nullcontext
from html import escape
from itertools import groupby

import streamlit as st

from core.model.charts import Bars, Chart
from core.render import report
from core.render.captions import as_label, caption_html, caption_of
from core.render.charts.plots import NOTHING_TO_DRAW, BarPlot, LinePlot, bar_plot, line_plot
from core.render.drawings.draw import drawing_svg
from core.solve.cases import Case
from core.solve.prose import plain
from core.text import Language
from dashboard.charts import show_chart
from dashboard.elements import STATUS_SIGNS, notice, notice_html
from dashboard.prose import box, displayed, paragraphs, show_prose, strong


def show_items(
    case: Case, items: Iterable[report.Item | str], lang: Language, compared: bool = False
) -> None:
    """A string is HTML. `compared`: a result that has changed is given at the defaults too."""
    parts = (
        item if isinstance(item, str | report.Figure) else _html(case, item, lang, compared) for item in items
    )
    for _, group in groupby(parts, key=lambda part: isinstance(part, str)):
        run = list(group)
        if prose := [part for part in run if isinstance(part, str)]:
            show_prose(*prose)
        for figure in (part for part in run if not isinstance(part, str)):
            show_figure(case, figure, lang)


def _html(case: Case, item: report.Item, lang: Language, compared: bool) -> str:
    if isinstance(item, report.WorkedStep):
        return _step(case, item, lang, compared)
    if isinstance(item, report.AbsentSteps):
        labels = strong(" · ".join(step.label(lang) for step in item.steps))
        return box("step", paragraphs(item.reason, f"{labels} {escape(report.NOT_APPLICABLE(lang))}"))
    if isinstance(item, report.Line):
        return paragraphs(item.why) + displayed(item.latex)
    if isinstance(item, report.Grid):
        head = "".join(f'<th scope="col">{paragraphs(cell)}</th>' for cell in item.rows[0])
        rows = ("".join(f"<td>{paragraphs(cell)}</td>" for cell in row) for row in item.rows[1:])
        body = "".join(f"<tr>{row}</tr>" for row in rows)
        return f'<div class="grid" tabindex="0"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
    assert isinstance(item, report.Paragraph)
    return box("verdict", paragraphs(item.prose)) if item.is_verdict else paragraphs(item.prose)


def _step(case: Case, item: report.WorkedStep, lang: Language, compared: bool) -> str:
    step = item.step
    parts = [paragraphs(item.why, strong(step.label(lang))), displayed(item.working.flowing())]
    parts += [f'<p class="aside">{escape(citation)}</p>' for citation in item.citations]
    if published := item.published:
        status, printed = published.status, escape(report.PUBLISHED.fill(answer=published.printed)(lang))
        badge = (
            f'<span class="badge {status}">{STATUS_SIGNS[status]} {report.STATUS_WORDS[status](lang)}</span>'
        )
        parts.append(paragraphs(published.reason, f"{printed} {badge}"))
    elif compared and (was := report.at_defaults(case, step, lang)):
        parts.append(f'<p class="aside">{escape(was)}</p>')
    warnings = notice_html("warning", *map(plain, item.warnings)) if item.warnings else ""
    return box(f"step st-key-step-{step.name}", *parts) + warnings


def show_statement(case: Case, lang: Language) -> None:
    """With the author's own images, as one cell of a grid."""
    images = report.images(case)
    with st.container() if images else nullcontext():
        show_items(case, [paragraphs(case.narrator(lang).say(case.statement)), *images], lang)


def show_figure(case: Case, figure: report.Figure, lang: Language, with_results: bool = True) -> None:
    if isinstance(figure, Chart):
        show_plot(line_plot(case, figure, lang), lang)
    elif isinstance(figure, Bars):
        show_plot(bar_plot(case, figure, lang), lang)
    else:
        caption = caption_html(caption_of(case.narrator(lang), figure.title))
        # st.html would strip the SVG. On one line, Markdown takes it all as HTML.
        drawing = f'<figure class="drawing">{drawing_svg(case, figure, lang, with_results)}<figcaption>{caption}</figcaption></figure>'
        st.markdown(drawing.replace("\n", " "), unsafe_allow_html=True)


def show_plot(plot: LinePlot | BarPlot, lang: Language) -> None:
    if not (plot.series if isinstance(plot, LinePlot) else plot.bars):
        notice("info", NOTHING_TO_DRAW.fill(title=as_label(plot.title))(lang))
        return
    show_chart(plot, lang)
