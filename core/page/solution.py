"""The solution view: the live panel, the problem, then the working question by question."""

from typing import Any

from core.model.drawings import Drawing
from core.page import live, try_first
from core.page.answers import cards_html, is_compared, moves_html, strip_html
from core.page.elements import notice, tag
from core.page.inputs import about_values, inputs_html
from core.page.link import Link
from core.page.questions import questions_html
from core.page.values import values_of
from core.page.visit import View, Visit
from core.page.writer import PageWriter, heading_id
from core.render import report
from core.render.html import box
from core.solve.cases import Case
from core.solve.proposals import pending
from core.solve.prose import spaced
from core.text import Language


def show(visit: Visit) -> View:
    exercise, link = visit.exercise, visit.link
    _act(visit)
    values = values_of(exercise, link)
    side = inputs_html(exercise, link, values, try_first.withheld(exercise, values.case, link))
    body = about_values(exercise, link, values)
    if values.case is None:
        return View(body, side)
    if unsolved := try_first.unsolved(values.case, link):
        return View(
            body + _reading(try_first.problem(unsolved, link.lang), questions_html(unsolved, link)), side
        )
    return View(body + _solved(values.case, link), strip_html(values.case, link.lang) + side)


def frames(visit: Visit) -> dict[str, Any]:
    """For every position of the page's slider."""
    case = values_of(visit.exercise, visit.link).case
    if case is None or try_first.hidden(visit.exercise, visit.link):
        return {}
    slider = live.slider_of(case, visit.link)
    return {} if slider is None else live.every_frame(slider) | {"token": live.token_of(case, slider)}


def whose_working(case: Case, lang: Language, html: str = "") -> str:
    """While a recommendation is not adopted."""
    waiting = pending(case)
    return (
        notice("info", spaced(waiting.whose(lang), lang), html=html) if waiting and waiting.has_value else ""
    )


def _act(visit: Visit) -> None:
    link, action = visit.link, visit.request.action
    try_first.act(visit)
    if action.do == "turn":  # from the foot of a question, to the head of another
        link.set("question", action.name)
        visit.reply.focus = heading_id(action.name)
    elif action.do == "drag" and (case := values_of(visit.exercise, link).case):
        live.release(case, link, action)


def _solved(case: Case, link: Link) -> str:
    lang, figure, writer = link.lang, case.exercise.figure, PageWriter(case, link.lang)
    warnings, slider = report.warning_notices(case, lang), live.slider_of(case, link)
    if slider is None:
        panel, in_panel = box("answers", cards_html(case, lang)), False
    else:
        panel = live.panel_html(case, slider, doubtful=bool(warnings))
        in_panel = isinstance(figure, Drawing) or figure is slider.declared_chart
    changes = report.changes_notice(case, lang)
    problem = [
        whose_working(case, lang),
        *map(writer.item, report.beside_answers(case, lang)),
        notice("warning", *warnings) if warnings else "",
        writer.statement(None if in_panel else figure),
        notice("info", changes) if changes else "",
        moves_html(case, lang) if changes and is_compared(case) else "",
    ]
    return panel + _reading(
        tag("div", *problem, id="problem", class_="stack prose"), questions_html(case, link)
    )


def _reading(*html: str) -> str:
    return tag("div", *html, id="reading", class_="stack")
