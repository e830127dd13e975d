"""The worked solution, question by question, with its laws and the notes on its source."""

from html import escape
from itertools import groupby

from core.model.charts import AnyChart, Chart
from core.model.questions import Question
from core.model.steps import Step
from core.page import try_first
from core.page.answers import is_compared
from core.page.elements import button, fold, tag
from core.page.link import Link
from core.page.writer import PageWriter
from core.render import report
from core.render.html import box
from core.render.outline import Repeats, outline
from core.render.sheet.partly_solved import PartlySolved
from core.solve.cases import Case
from core.solve.warnings import has_warning
from core.text import Text
from core.values.printing import localised_latex

ALL_QUESTIONS = "all"

QUESTIONS = Text("Questions")
ALL = Text("Show all", "Tout afficher")
PREVIOUS, NEXT = Text("← Question {id}"), Text("Question {id} →")
WORKING = Text("Working", "Résolution")
REPEATS = Text("{count} more steps with the same formulas", "{count} autres étapes avec les mêmes formules")
DOUBTED = Text("⚠\ufe0e See its warning below", "⚠\ufe0e Voir l’avertissement plus bas")
ABOUT_THE_SOURCE = Text("About the source", "À propos de la source")
NOT_THE_SOURCES = Text(
    "These defaults are illustrative, and come from no source: {labels}.",
    "Ces valeurs par défaut sont illustratives, et ne viennent d’aucune source : {labels}.",
)


def questions_html(case: Case, link: Link) -> str:
    questions, writer = case.exercise.questions, PageWriter(case, link.lang, is_compared(case))
    ids = [question.id for question in questions]
    chosen = link.option("question", [*ids, ALL_QUESTIONS], ids[0])
    parts = [_laws(writer), _tabs(writer, chosen)]
    given: list[Chart] = []
    for question in questions:
        if chosen in (question.id, ALL_QUESTIONS):
            if isinstance(case, PartlySolved):
                answer = _partial_answer(writer, case, question, given, chosen == ALL_QUESTIONS)
            else:
                answer = _answer(writer, question, unfolded=chosen == ALL_QUESTIONS)
            id = f"answer-{question.id}"
            parts.append(tag("section", writer.prompt(question), answer, id=id, class_="stack prose"))
    if chosen != ALL_QUESTIONS:
        parts.append(_turn(link, ids, ids.index(chosen)))
    return "".join(parts) + _small_print(writer)


def _tabs(writer: PageWriter, chosen: str) -> str:
    lang = writer.lang
    labels = {
        each.id: f"{writer.strong(each.id)} {escape(each.title(lang))}".strip()
        for each in writer.case.exercise.questions
    }
    tabs = (
        button(label, "set", "question", key, aria_pressed=str(key == chosen).lower())
        for key, label in (labels | {ALL_QUESTIONS: ALL(lang)}).items()
    )
    return tag("div", *tabs, id="questions", class_="pills", role="group", aria_label=QUESTIONS(lang))


def _laws(writer: PageWriter) -> str:
    lang, laws = writer.lang, writer.case.exercise.laws
    cards = [
        box(
            "law",
            f"<p>{writer.strong(law.name(lang))}</p>",
            writer.displayed(localised_latex(law.formula, lang)),
            writer.say(law.limits),
        )
        for law in laws
    ]
    names = escape(" · ".join(law.name(lang) for law in laws))
    title = writer.strong(report.NAMED.fill(label=report.LAWS)(lang).strip())
    if laws and isinstance(writer.case, PartlySolved):  # their formulas are often what is asked
        return tag("p", f"{title} {names}", id="law-names", class_="hint")
    return fold("laws", f"{title} {names}", box("laws prose", *cards)) if laws else ""


def _partial_answer(
    writer: PageWriter, case: PartlySolved, question: Question, given: list[Chart], unfolded: bool
) -> str:
    """`given` gathers the charts that come with the questions in view, so that each is drawn once."""
    charts = [each for each in case.given_charts(question) if each not in given]
    given += charts
    if question in case.hidden:
        drawn = (writer.figure(case.unmarked(each)) for each in charts)
        return "".join(drawn) + try_first.offer_answer(question, writer.lang)
    note = try_first.kept_back(case, question, writer.lang)
    return note + _answer(writer, case.answered(question), unfolded)


def _answer(writer: PageWriter, question: Question, unfolded: bool) -> str:
    parts = outline(writer.case, question, writer.lang)
    cards = [box("result", writer.displayed(parts.formula))] if parts.formula else []
    cards += [_result(writer, step) for step in parts.results]
    html = [box("results", *cards)] if cards else []
    for in_pairs, group in groupby(parts.lead, key=_fits_half_the_width):
        run = list(map(writer.item, group))
        html += [box("pair wide", *run)] if in_pairs and len(run) > 1 else run
    if (cards or parts.lead) and parts.working:
        html.append(f'<h3 class="working">{WORKING(writer.lang)}</h3>')
    for part in parts.working:
        if isinstance(part, Repeats):
            words = REPEATS.fill(count=len(part.steps))(writer.lang)
            id = f"repeats-{part.steps[0].step.name}"
            html.append(fold(id, words, *map(writer.item, part.steps), opened=unfolded))
        else:
            html.append(writer.item(part))
    return "".join(html)


def _fits_half_the_width(item: report.Item) -> bool:
    return isinstance(item, AnyChart) or (isinstance(item, report.Grid) and len(item.rows[0]) <= 4)


def _result(writer: PageWriter, step: Step) -> str:
    case, lang = writer.case, writer.lang
    doubt = f"<small>{DOUBTED(lang)}</small>" if has_warning(step, case.scope) else ""
    value = writer.strong(case.narrator(lang).value(step))
    return box("result", f"<small>{escape(step.label(lang))}</small> ", value, doubt)


def _turn(link: Link, ids: list[str], position: int) -> str:
    buttons = (
        button(escape(label.fill(id=ids[neighbour])(link.lang)), "turn", ids[neighbour])
        for label, neighbour in ((PREVIOUS, position - 1), (NEXT, position + 1))
        if 0 <= neighbour < len(ids)
    )
    return tag("div", *buttons, id="turn", class_="row")


def _small_print(writer: PageWriter) -> str:
    """The notes may quote answers."""
    case, lang, exercise = writer.case, writer.lang, writer.case.exercise
    notes = [writer.say(note) for note in exercise.notes if not isinstance(case, PartlySolved)]
    if assumed := [field.label(lang) for field in case.inputs if field.illustrative]:
        notes.append(escape(NOT_THE_SOURCES.fill(labels=" · ".join(assumed))(lang)))
    parts = [f"<p>{escape(report.NUMBERS_ARE_SI(lang))}</p>"]
    if exercise.source or notes:
        parts.append(f"<p>{writer.strong(ABOUT_THE_SOURCE(lang))}<br>{escape(exercise.source(lang))}</p>")
    if notes:
        parts += ["<ul>", *(f"<li>{note}</li>" for note in notes), "</ul>"]
    return tag("div", *parts, id="small-print", class_="small-print prose")
