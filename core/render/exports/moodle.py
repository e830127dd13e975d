"""Variants as Moodle XML: one category, and in it one cloze question for each."""

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator
from decimal import ROUND_CEILING, Context, Decimal

from core.errors import UnreadableError
from core.model.asking import Concept
from core.model.exercise import Exercise
from core.model.steps import Step
from core.practice.causes.diagnosis import MOST_DIGITS, half_unit, short_answers
from core.practice.causes.slips import slips
from core.practice.concepts import accepted_options, explanation, shuffled
from core.practice.tolerance import tolerance, tolerance_text, within
from core.render import report
from core.render.exports.common import COLUMNS, data_rows, dotted, symbol_of, variant_name
from core.render.exports.moodle_html import MoodleWriter, words
from core.render.sheet import Sheet
from core.solve.cases import Case
from core.solve.prose import Span, spaced
from core.text import Language, Text
from core.values.printing import unit_of_a_blank
from core.values.units import Unit

# Moodle refuses its language's thousands mark: a comma in English, a point in German.
HOW_TO_ANSWER = Text(
    "Type each number alone, in the unit shown, with the decimal mark of your Moodle’s language: 12.5 in English, 12,5 in French or German.",
    "Tapez chaque nombre seul, dans l’unité indiquée, avec le séparateur décimal de la langue de votre Moodle : 12,5 en français, 12.5 en anglais.",
)
ON_PAPER = Text(
    "Where a question asks for an expression, work it out on paper: only numbers and choices are marked here.",
    "Quand une question demande une expression, établissez-la au brouillon : seuls les nombres et les choix sont notés ici.",
)
NOTHING_ASKED = Text(
    "With these values none of the asked results applies, so a Moodle question would have no gap.",
    "Avec ces valeurs, tous les résultats demandés sont sans objet : la question Moodle n’aurait rien à remplir.",
)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_DIGITS = 7  # Moodle shows the right answer as it is written here
_EXACT_DIGITS = 9
_LONGEST_TITLE = 200  # a name of over 255 characters, its variant included, aborts the import


def moodle_xml(exercise: Exercise, cases: Iterable[tuple[int | None, Case]], lang: Language) -> bytes:
    title = _as_a_name(exercise.title(lang))
    # A plain slash would start another category.
    path = "top/Calorifuge/" + title.replace("/", "\u2215")
    lines = [f'<question type="category"><category>{_text(path)}</category></question>']
    for seed, case in cases:
        sheet = Sheet.of(case)
        problem, solution = MoodleWriter(sheet, lang), MoodleWriter(sheet.solved, lang)
        lines += [
            '<question type="cloze">',
            f"<name>{_text(dotted(title, variant_name(seed, lang)))}</name>",
            *_page("questiontext", problem, _problem(sheet, problem)),
            *_page("generalfeedback", solution, _solution(seed, solution)),
            "</question>",
        ]
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>", *lines, "</quiz>\n"]).encode()


def _text(text: str) -> str:
    """As CDATA, which ElementTree cannot write. In plain text, Moodle's importer loses some of the spaces."""
    return f"<text><![CDATA[{_NOT_IN_XML.sub(' ', text).replace(']]>', ']]]]><![CDATA[>')}]]></text>"


def _page(tag: str, writer: MoodleWriter, html: Iterable[str]) -> Iterator[str]:
    yield f'<{tag} format="html">'
    yield _text("\n".join(filter(None, html)))
    for name, svg in writer.files.items():
        yield f'<file name="{name}" path="/" encoding="base64">{b64encode(svg.encode()).decode()}</file>'
    yield f"</{tag}>"


def _problem(sheet: Sheet, writer: MoodleWriter) -> Iterator[str]:
    if not sheet.questions:
        raise UnreadableError(NOTHING_ASKED)
    case, lang = Case(sheet.exercise, sheet.scope), writer.lang
    yield writer.say(sheet.statement)
    yield from map(writer.figure, report.images(sheet))
    if sheet.drawing:
        yield writer.figure(sheet.drawing, with_results=False)
    yield writer.table([(Span(each(lang)),) for each in COLUMNS], data_rows(sheet, lang))
    yield from map(writer.item, sheet.aids(lang))
    for advice in (HOW_TO_ANSWER, ON_PAPER) if sheet.exercise.practice.formulas else (HOW_TO_ANSWER,):
        yield f"<p><em>{words(spaced(advice(lang), lang))}</em></p>"
    for question in sheet.posed:
        yield writer.prompt(question)
        for step in sheet.questions.get(question, ()):
            name = f"{words(step.label(lang))}, {writer.inline(symbol_of(step, lang))} ="
            margin = f"<small>({words(tolerance_text(case, step, lang))})</small>"
            parts = name, _gap(case, step, lang), words(unit_of_a_blank(step.unit, lang)), margin
            yield f"<p>{' '.join(filter(None, parts))}</p>"
        for concept in sheet.concepts_of(question):
            yield f"{writer.say(concept.prompt)}\n<div>{_choice(sheet, concept, writer)}</div>"


def _solution(seed: int | None, writer: MoodleWriter) -> Iterator[str]:
    case, lang = writer.case, writer.lang
    for question in case.exercise.questions:
        yield writer.prompt(question)
        yield from map(writer.item, report.answer(case, question, lang))
    origin = dotted("Calorifuge", case.exercise.id, variant_name(seed, lang))
    yield writer.ASIDE.format(f"{words(report.NUMBERS_ARE_SI(lang))}<br>{words(origin)}")


def _gap(case: Case, step: Step, lang: Language) -> str:
    """Moodle takes the first answer that matches, and does not count digits.

    So the right one leads. Then comes each short number that has a cause, and last the slips themselves.
    The limit on slips keeps a gap well under the 1100 or so answers that the importer's pattern can match.
    """
    right, margin, known = case[step], tolerance(case, step), slips(case, step)
    wrong = [
        (f"{number:.{_DIGITS}g}:0", cause)
        for number, cause in short_answers(right, known, step.unit)
        if not within(step.unit.to_si(number), right, margin)
    ]
    for slip in known:
        number = step.unit.from_si(slip.value)
        wrong.append((f"{number:.{_EXACT_DIGITS}g}:{half_unit(number, MOST_DIGITS):g}", slip))
    answers = (f"%0%{numbers}#{_in_a_gap(words(cause.hint(lang)))}" for numbers, cause in wrong)
    return "{1:NUMERICAL:" + "~".join(["=" + _interval(right, margin, step.unit), *answers]) + "}"


def _choice(sheet: Sheet, concept: Concept, writer: MoodleWriter) -> str:
    """Radio buttons, in the order of the Practice view."""

    def said(text: Text) -> str:
        return _in_a_gap(writer.inline(sheet.narrator(writer.lang).say(text)))

    accepted = accepted_options(sheet, concept)
    answers = (
        f"{'=' if each in accepted else '%0%'}{said(each.text)}#{said(explanation(sheet, concept, each))}"
        for each in shuffled(sheet, concept)
    )
    return "{1:MULTICHOICE_V:" + "~".join(answers) + "}"


def _interval(value: float, margin: float, unit: Unit) -> str:
    """`value:margin` in the unit. The margin takes in the value's rounding, so its edges still pass."""
    exact = Decimal(unit.from_si(value))
    written = Context(_DIGITS).plus(exact)
    reach = Decimal(unit.as_absolute(False).from_si(margin)) + abs(written - exact)
    return f"{float(written):.{_DIGITS}g}:{float(Context(_DIGITS, ROUND_CEILING).plus(reach)):.{_DIGITS}g}"


def _in_a_gap(html: str) -> str:
    """The importer resolves entities once, then takes the result as HTML."""
    escaped = html.replace("~", "&#126;").replace("&", "&amp;")
    return escaped.replace("#", r"\#").replace("}", r"\}")


def _as_a_name(title: str) -> str:
    title = re.sub("<(?! )", "< ", title)  # or Moodle would drop what follows, as a tag
    return title if len(title) <= _LONGEST_TITLE else title[:_LONGEST_TITLE] + "…"
