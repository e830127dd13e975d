"""“Try first” hides each question's answer until it is asked for. The link holds which have been."""

from core.model.exercise import Exercise
from core.model.inputs import Field
from core.model.questions import Question
from core.page.elements import button, fold, hints, notice
from core.page.link import Link
from core.page.visit import Visit
from core.page.writer import PageWriter, heading_id
from core.practice.recompute import route
from core.render.html import box
from core.render.sheet.partly_solved import PartlySolved
from core.solve.cases import Case, default_case
from core.solve.prose import AND, spaced
from core.solve.warnings import has_warning
from core.text import Language, Text

MODE, SHOWN = "solution-try", "solution-shown"
_ON, _OFF = "1", "0"

TRY_FIRST = Text("Try first", "Chercher d’abord")
SHOW_ANSWER = Text("Show the answer", "Voir la réponse")
HIDDEN = Text(
    "Work each question out, then show its answer. The main results, the laws’ formulas and the notes come back once you have seen them all.",
    "Cherchez chaque question, puis affichez sa réponse. Les principaux résultats, les formules des lois et les notes reviendront quand vous les aurez toutes vues.",
)
GIVEN = Text("Formulas and values given", "Formules et valeurs fournies")
FOUND_IN = Text("Hidden: question {id} asks for it.", "Valeur masquée : la question {id} la demande.")
ONE, SEVERAL = Text("question {ids}", "la question {ids}"), Text("questions {ids}", "les questions {ids}")
KEPT_BACK = Text(
    "What would give away {questions} is left out of this answer for now.",
    "Ce qui dévoilerait {questions} est pour l’instant omis de cette réponse.",
)
DOUBTED = Text(
    "This answer rests on a result that carries a warning: see {questions}.",
    "Cette réponse repose sur un résultat assorti d’un avertissement : voir {questions}.",
)


def act(visit: Visit) -> None:
    link, action = visit.link, visit.request.action
    if action.do == "try-first":
        link.set(MODE, None if _is_on(link) else _ON)
        link.set(SHOWN, None)
    elif action.do == "show-answer":
        if not _is_shown(link, action.name):
            link.set(SHOWN, ";".join(filter(None, [link.values.get(SHOWN), action.name])))
        visit.reply.focus = heading_id(action.name)  # the button has gone


def switch(link: Link) -> str:
    is_on = link.option(MODE, (_ON, _OFF), _OFF) == _ON
    return button(
        TRY_FIRST(link.lang), "try-first", id="try-first", role="switch", aria_checked=str(is_on).lower()
    )


def hidden(exercise: Exercise, link: Link) -> tuple[Question, ...]:
    return tuple(each for each in exercise.questions if _is_on(link) and not _is_shown(link, each.id))


def unsolved(case: Case, link: Link) -> PartlySolved | None:
    """While an answer is hidden, the page is drawn from this alone."""
    questions = hidden(case.exercise, link)
    return PartlySolved(case.exercise, case.scope, questions) if questions else None


def withheld(exercise: Exercise, case: Case | None, link: Link) -> dict[Field, str]:
    """The inputs that a hidden question asks for, and what is said in their place. Not one that was typed."""
    kept = unsolved(case or default_case(exercise), link) if _is_on(link) else None
    return {
        field: spaced(FOUND_IN.fill(id=question.id)(link.lang), link.lang)
        for field, question in (kept.secret_inputs() if kept else {}).items()
        if field.name not in link.values
    }


def problem(case: PartlySolved, lang: Language) -> str:
    writer = PageWriter(case, lang)
    given = [
        writer.paragraphs(case.narrator(lang).say(Text(f"{{{each.name}=}}")), writer.strong(each.label(lang)))
        for each in case.told
    ]
    given += map(writer.item, case.aids(lang))
    folded = fold("given", writer.strong(GIVEN(lang)), box("stack prose", *given)) if given else ""
    return writer.statement(case.drawing, with_results=False) + hints(HIDDEN(lang)) + folded


def offer_answer(question: Question, lang: Language) -> str:
    return box("row", button(SHOW_ANSWER(lang), "show-answer", question.id, class_="primary"))


def kept_back(case: PartlySolved, question: Question, lang: Language) -> str:
    """What a shown answer owes to the hidden ones."""
    used = {each for step in question.steps if case.applies(step) for each in route(case, step)}
    doubted = [
        each
        for each in case.hidden
        if any(has_warning(step, case.scope) for step in used.intersection(each.steps))
    ]
    said = ((KEPT_BACK, case.awaited_by(question)), (DOUBTED, doubted))
    lines = [spaced(words.fill(questions=_named(its, lang))(lang), lang) for words, its in said if its]
    return notice("warning" if doubted else "info", *lines) if lines else ""


def _named(questions: list[Question], lang: Language) -> Text:
    *others, last = (each.id for each in questions)
    return SEVERAL.fill(ids=", ".join(others) + AND(lang) + last) if others else ONE.fill(ids=last)


def _is_shown(link: Link, id: str) -> bool:
    return f";{id};" in f";{link.values.get(SHOWN, '')};"


def _is_on(link: Link) -> bool:
    return link.values.get(MODE) == _ON
