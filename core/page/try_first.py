"""“Try first” hides each question's answer until it is asked for. The link holds which have been."""

from __future__ import annotations

from core.model.exercise import Exercise
from core.model.questions import Question
from core.page.elements import button
from core.page.link import Link
from core.page.visit import Visit
from core.page.writer import heading_id
from core.render.html import box
from core.text import Text

MODE, SHOWN = "solution-try", "solution-shown"
_ON, _OFF = "1", "0"

TRY_FIRST = Text("Try first", "Chercher d’abord")
SHOW_ANSWER = Text("Show the answer", "Voir la réponse")
HIDDEN = Text(
    "Work each question out, then show its answer. The main results come back once you have seen them all.",
    "Cherchez chaque question, puis affichez sa réponse. Les principaux résultats reviendront quand vous les aurez toutes vues.",
)


def act(visit: Visit) -> None:
    link, action = visit.link, visit.request.action
    if action.do == "try-first":
        link.set(MODE, None if _is_on(link) else _ON)
        link.set(SHOWN, None)
    elif action.do == "show-answer":
        shown = [*link.values.get(SHOWN, "").split(";"), action.name]
        link.set(SHOWN, ";".join(dict.fromkeys(filter(None, shown))))
        visit.reply.focus = heading_id(action.name)  # the button has gone


def switch(link: Link) -> str:
    is_on = link.option(MODE, (_ON, _OFF), _OFF) == _ON
    return button(
        TRY_FIRST(link.lang), "try-first", id="try-first", role="switch", aria_checked=str(is_on).lower()
    )


def hides(link: Link, question: Question) -> bool:
    return _is_on(link) and question.id not in link.values.get(SHOWN, "").split(";")


def hides_any(link: Link, exercise: Exercise) -> bool:
    """While it does, nothing else on the page may give a result."""
    return any(hides(link, question) for question in exercise.questions)


def offer_answer(link: Link, question: Question) -> str:
    return box("row", button(SHOW_ANSWER(link.lang), "show-answer", question.id, class_="primary"))


def _is_on(link: Link) -> bool:
    return link.values.get(MODE) == _ON
