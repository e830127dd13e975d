"""One case as a PDF: a worked solution, or a calculation note. Both open on results, warnings and inputs."""

import math
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from importlib.metadata import version

from core.errors import shortened
from core.model.drawings import Drawing
from core.model.inputs import Field
from core.model.proposals import entered
from core.model.steps import Step
from core.render import report
from core.render.answer_groups import ANSWERS, compared
from core.render.as_text import INPUTS
from core.render.charts.plots import NOTHING_TO_DRAW
from core.render.exports.common import COLUMNS, dotted, stacked, symbol_of, variant_name
from core.render.exports.pictures import picture_of
from core.render.exports.request import LINE, PROJECT
from core.render.exports.typesetting import (
    Code,
    Inline,
    call,
    compiled,
    displayed,
    flow,
    heading,
    picture,
    run,
    table,
)
from core.render.exports.typst_maths import LINE_WIDTH, fits
from core.render.sheet.data import of_absent_parts
from core.render.working import Working
from core.solve.cases import Case
from core.solve.proposals import pending
from core.solve.prose import ILLUSTRATIVE, set_from, spaced, value_text
from core.text import Language, Text

SOLUTION = Text("Worked solution", "Corrigé détaillé")
NOTE = Text("Calculation note", "Note de calcul")
DATE, SIGNED = Text("Date"), (Text("Prepared by", "Établi par"), Text("Checked by", "Vérifié par"))
SECTION = Text("Section {id}")
LIMITS = Text("Assumptions and limits", "Hypothèses et limites")
REMARK = Text("Remark", "Remarque")
NOT_GIVEN = Text("Not given: {inputs}", "Non renseigné : {inputs}")
BY_DEFAULT = Text("changed from {value}", "modifié ; par défaut : {value}")
IS_DEFAULT = Text("Default value", "Valeur par défaut")
NO_WARNING = Text("No step raises a warning.", "Aucune étape ne donne lieu à un avertissement.")


def solution_pdf(
    case: Case,
    seed: int | None,
    lang: Language,
    progress: Callable[[float], None],
    remarks: Sequence[Text] = (),
) -> bytes:
    """`seed` is the variant that the case is, if it is one. `remarks` say how typed values were taken."""
    exercise, narrator = case.exercise, case.narrator(lang)
    title = exercise.title(lang)
    subtitle = dotted(SOLUTION(lang), variant_name(seed, lang))
    parts: list[Inline] = [
        call("title", title, subtitle),
        *_first_page(case, case.statement, report.QUESTION, remarks, lang),
    ]
    for done, question in enumerate(exercise.questions):
        progress(done / len(exercise.questions))
        parts += [
            heading(report.QUESTION.fill(id=question.id)(lang)),
            call("prompt", narrator.say(question.prompt)),
            *(_item(case, item, lang) for item in report.answer(case, question, lang)),
        ]
    if laws := report.laws(case, lang):
        parts += [heading(report.LAWS(lang)), *(_item(case, law, lang) for law in laws)]
    if exercise.notes:
        parts += [heading(report.NOTES(lang)), call("list", *map(narrator.say, exercise.notes))]
    if exercise.source:
        parts.append(call("note", report.SOURCE.fill(source=exercise.source)(lang)))
    return _document(case, dotted(title, subtitle), parts, lang)


def note_pdf(
    case: Case,
    project: str,
    line: str,
    lang: Language,
    progress: Callable[[float], None],
    remarks: Sequence[Text] = (),
) -> bytes:
    """It asks no question, and leaves out the parts in which nothing is worked out."""
    case = _in_sections(case)
    exercise, narrator = case.exercise, case.narrator(lang)
    cells = [PROJECT(lang), project, LINE(lang), line, DATE(lang), date.today().isoformat()]
    cells += [cell for each in SIGNED for cell in (each(lang), "")]
    statement = Text(*(case.statement(each).split("\n\n")[0] for each in ("en", "fr")))
    parts: list[Inline] = [
        call("title", NOTE(lang), exercise.title(lang)),
        call("title-block", *cells),
        *_first_page(case, statement, SECTION, remarks, lang),
    ]
    if exercise.notes or exercise.source:
        limits: list[Inline] = [*map(narrator.say, exercise.notes), *filter(None, [exercise.source(lang)])]
        parts += [heading(LIMITS(lang)), call("list", *limits)]
    for done, question in enumerate(exercise.questions):
        progress(done / len(exercise.questions))
        parts.append(heading(f"{question.id}. {question.title(lang)}".strip()))
        parts += [_item(case, item, lang) for item in report.answer(case, question, lang)]
    return _document(case, dotted(NOTE(lang), project, line), parts, lang, shortened(line))


def _in_sections(case: Case) -> Case:
    """With only the questions that have a step, numbered again so that none seems to be missing."""
    kept = (each for each in case.exercise.questions if any(map(case.shows, each.steps)))
    sections = tuple(each.but(id=str(number)) for number, each in enumerate(kept, 1))
    return Case(case.exercise.but(questions=sections), case.scope)


def _document(case: Case, name: str, parts: list[Inline], lang: Language, reference: str = "") -> bytes:
    made_by = f"Calorifuge {version('calorifuge')}"
    footer = dotted(made_by, case.exercise.id, date.today().isoformat(), reference)
    return compiled(name, lang, [call("sheet", footer, flow(parts))])


def _first_page(
    case: Case, problem: Text, place: Text, remarks: Sequence[Text], lang: Language
) -> Iterator[Inline]:
    exercise = case.exercise
    statement = case.narrator(lang).say(problem)
    figure = _item(case, exercise.figure, lang) if exercise.figure else ""
    yield (
        call("beside", statement, figure)
        if isinstance(exercise.figure, Drawing)
        else flow([statement, figure])
    )
    yield from (_item(case, image, lang) for image in report.images(case))
    header = [each(lang) for each in (*COLUMNS, REMARK)]
    yield heading(ANSWERS(lang))
    yield from _main_answers(case, header, lang)
    yield from (_item(case, each, lang) for each in report.beside_answers(case, lang))
    warnings = [_warning(each, lang) for each in report.warning_notices(case, lang, place)]
    yield from warnings or [call("note", NO_WARNING(lang))]
    yield from (_warning(remark(lang), lang) for remark in remarks)
    yield heading(INPUTS(lang))
    unmentioned = {each for each in of_absent_parts(case) if not case.scope.holds(entered(each))}
    listed = (field for field in case.inputs if case.applies(field) and field not in unmentioned)
    yield _quantities(header, [_input_row(case, field, lang) for field in listed])
    if empty := [field.label(lang) for field in case.inputs if not case.applies(field)]:
        yield call("note", NOT_GIVEN.fill(inputs=dotted(*empty))(lang))
    yield call("note", report.NUMBERS_ARE_SI(lang))


def _main_answers(case: Case, header: list[str], lang: Language) -> Iterator[Inline]:
    waiting = pending(case)
    steps, rows = compared(waiting, lang) if waiting else (report.main_answers(case), [])
    yield _quantities(header, [_answer_row(case, step, lang) for step in steps])
    if rows:
        yield table(
            rows[0], [[label, call("strong", first), *rest] for label, first, *rest in rows[1:]], wide=0
        )
    if waiting and waiting.has_value:
        yield call("verdict", call("strong", spaced(waiting.whose(lang), lang)))


def _quantities(header: list[str], rows: list[list[Inline]]) -> Code:
    columns = len(header) if any(row[-1] for row in rows) else -1
    return table(header[:columns], [row[:columns] for row in rows], wide=0)


def _input_row(case: Case, field: Field, lang: Language) -> list[Inline]:
    remark = ILLUSTRATIVE(lang) if field.illustrative else ""
    if case.is_as_set(field):
        remark = set_from(case.exercise, field)(lang)
    elif case.exercise.calculation_note:
        remark = "" if case.scope.holds(entered(field)) else IS_DEFAULT(lang)
    elif field in case.changed:
        was = value_text(field, field.default, lang)
        remark = "" if math.isnan(field.default) else BY_DEFAULT.fill(value=was)(lang)
    value = value_text(field, case[field], lang)
    return [field.label(lang), symbol_of(field, lang), value, remark and call("note", remark)]


def _answer_row(case: Case, step: Step, lang: Language) -> list[Inline]:
    published = report.source_answer(case, step, lang)
    value = report.answer_value(case, step, lang)
    remark = call("note", published.words(lang)) if published else ""
    return [report.answer_label(case, step, lang), symbol_of(step, lang), call("strong", value), remark]


def _warning(words: Inline, lang: Language) -> Code:
    return call("warning", run([call("strong", report.WARNING(lang)), words]))


def _item(case: Case, item: report.Item, lang: Language) -> Inline:
    if isinstance(item, report.Paragraph):
        return call("verdict", item.prose) if item.is_verdict else item.prose
    if isinstance(item, report.Line):
        return flow([item.why and call("lead-in", item.why), displayed(item.latex)])
    if isinstance(item, report.Grid):
        return call("together", table(item.rows[0], item.rows[1:]))
    if isinstance(item, report.AbsentSteps):
        labels = call("strong", item.labels(lang))
        return call("step", flow([labels, run([report.NOT_APPLICABLE(lang), " ", item.reason])]))
    if isinstance(item, report.WorkedStep):
        return call("step", flow(_step(item, lang)))
    if figure := picture_of(case, item, lang):
        return picture(figure)
    return call("note", NOTHING_TO_DRAW.fill(title=case.narrator(lang).plain(item.title))(lang))


def _step(item: report.WorkedStep, lang: Language) -> Iterator[Inline]:
    yield call(
        "lead-in", run([call("strong", item.step.label(lang)), item.why and call("linebreak"), item.why])
    )
    yield displayed(_working(item.working))
    yield from (call("note", citation) for citation in item.citations)
    yield from (_warning(each, lang) for each in item.warnings)
    if item.published:
        yield call("note", run([item.published.words(lang), ". ", item.published.reason]))


def _working(working: Working) -> str:
    """On one line where it fits, which halves the number of pages."""
    unaligned = [line.replace("&=", "=") for line in working.lines()]
    if working.is_equation:  # its left side may be long, and what comes before an & is never broken
        return r" \\ ".join(unaligned).replace("&", "")
    in_a_row = " ".join(unaligned)
    # After "R for e = 0", the next = would read as the value of e.
    is_chain = "=" not in working.formula
    return in_a_row if is_chain and fits(in_a_row, LINE_WIDTH - 2) else stacked(working)
