"""A solution as plain text, for the terminal."""

import re
import textwrap
from collections.abc import Iterator, Sequence

from core.formulas.plain_maths import plain_maths
from core.model.inputs import Quantity
from core.render import report
from core.solve.cases import Case
from core.solve.prose import ITEM_MARKER, plain, value_text
from core.solve.unused_inputs import unused_inputs
from core.text import Language, Text

INPUTS = Text("Inputs", "Données")
FIGURE = Text(
    "[Figure, on the page and in the PDF: {title}]", "[Figure, sur la page et dans le PDF : {title}]"
)
_WIDTH = 96


def solution_text(case: Case, lang: Language) -> str:
    exercise, narrator = case.exercise, case.narrator(lang)
    parts = [
        problem_text(case, lang),
        wrapped(report.changes_notice(case, lang)),
        *(wrapped(report.WARNING(lang) + words) for _, words in unused_inputs(case, lang)),
        wrapped(report.NUMBERS_ARE_SI(lang)),
    ]
    for question in exercise.questions:
        parts += [
            heading(report.QUESTION.fill(id=question.id)(lang)),
            wrapped(narrator.plain(question.prompt)),
        ]
        for item in report.answer(case, question, lang, latex=False):
            parts.append(_item_text(case, item, lang))
    if laws := report.laws(case, lang):
        parts += [heading(report.LAWS(lang)), *(_item_text(case, law, lang) for law in laws)]
    if exercise.notes:
        parts += [heading(report.NOTES(lang)), *(wrapped(narrator.plain(note)) for note in exercise.notes)]
    if exercise.source:
        parts.append(wrapped(report.SOURCE.fill(source=exercise.source)(lang)))
    return joined(parts)


def problem_text(case: Case, lang: Language, listed: Sequence[Quantity] | None = None) -> str:
    """The title, the statement, and the inputs or else the quantities `listed`."""
    rows = [
        [field.name, value_text(field, case[field], lang, "typed"), report.input_label(case, field, lang)]
        for field in (case.inputs if listed is None else listed)
    ]
    return joined(
        [
            heading(case.exercise.title(lang), "="),
            wrapped(case.narrator(lang).plain(case.statement)),
            *(wrapped(f"[{case.narrator(lang).plain(image.alt)}]") for image in report.images(case)),
            heading(INPUTS(lang)),
            indented_rows(rows),
        ]
    )


def aligned_rows(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def indented_rows(rows: Sequence[Sequence[str]]) -> str:
    return "\n".join("  " + line for line in aligned_rows(rows))


def _item_text(case: Case, item: report.Item, lang: Language) -> str:
    return "\n".join(_lines(case, item, lang))


def _lines(case: Case, item: report.Item, lang: Language) -> Iterator[str]:
    if isinstance(item, report.Paragraph):
        yield wrapped(plain(item.prose), "  ")
    elif isinstance(item, report.Line):
        yield from filter(None, (wrapped(plain(item.why), "  "), "      " + plain_maths(item.latex)))
    elif isinstance(item, report.Grid):
        yield from ("  " + line for line in aligned_rows([[*map(plain, row)] for row in item.rows]))
    elif isinstance(item, report.AbsentSteps):
        yield from (f"  {step.label(lang)} [{step.name}]" for step in item.steps)
        yield wrapped(f"{report.NOT_APPLICABLE(lang)} {plain(item.reason)}", "    ")
    elif isinstance(item, report.WorkedStep):
        yield f"  {item.step.label(lang)} [{item.step.name}]"
        if item.why:
            yield wrapped(plain(item.why), "    ")
        yield from ("      " + line for line in item.working.lines())
        yield from (wrapped(citation, "    ") for citation in item.citations)
        yield from (wrapped(report.WARNING(lang) + plain(each), "    ") for each in item.warnings)
        if published := item.published:
            yield wrapped(f"{published.words(lang)}. {plain(published.reason)}", "    ")
        elif was := report.at_defaults(case, item.step, lang):
            yield wrapped(was, "    ")
    else:  # the words around a figure may speak of it
        yield wrapped(FIGURE.fill(title=case.narrator(lang).plain(item.title))(lang), "  ")


def heading(title: str, rule: str = "-") -> str:
    return f"{title}\n{rule * len(title)}"


def wrapped(text: str, indent: str = "") -> str:
    def filled(line: str) -> str:
        marker = ITEM_MARKER.match(line)
        hanging = " " * (marker.end() if marker else 0)
        return textwrap.fill(line, _WIDTH, initial_indent=indent, subsequent_indent=indent + hanging)

    paragraphs = (re.split(f"\n(?={ITEM_MARKER.pattern})", paragraph) for paragraph in text.split("\n\n"))
    return "\n\n".join("\n".join(map(filled, lines)) for lines in paragraphs)


def joined(parts: list[str]) -> str:
    # No-break spaces have done their job in the wrapping, and would defeat grep.
    return "\n\n".join(filter(None, parts)).replace("\u00a0", " ").replace("\u202f", " ")
