"""A batch from end to end, and the template that one starts from."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import BinaryIO, Literal

import numpy as np

from core.batch.case_file import CaseFile, read_case_file
from core.batch.limits import counted
from core.batch.matching.header_row import Instructions
from core.batch.matching.input_names import InputNames, header_text
from core.batch.reading.cells import OnProgress, text_of
from core.batch.remarks import (
    MATCHING_HEADERS,
    ColumnUse,
    doubts,
    matching,
    notes_on_defaults,
    warnings_on_columns,
)
from core.batch.solved_rows import SolvedRows, solve_rows
from core.batch.writing.csv_writer import write_csv
from core.batch.writing.json_writer import write_json_lines
from core.batch.writing.result_grid import Cells, Heading, ResultGrid, copied, results_grid
from core.batch.writing.xlsx_writer import write_xlsx
from core.errors import shortened
from core.model.exercise import Exercise
from core.model.inputs import Choice, Field, Input
from core.solve.proposals import label_at_default, note_on_default
from core.solve.prose import value_text
from core.text import Language, Text

BatchFormat = Literal["csv", "xlsx", "jsonl"]
FORMATS: tuple[BatchFormat, ...] = ("xlsx", "csv", "jsonl")

ROWS_KEPT = 10  # of each kind, in a summary
SOLVING = Text("Solving the rows", "Calcul des lignes")
COUNTS = Text(
    "Rows solved: {solved} of {rows}.{failed}{warned}{doubted}",
    "Lignes résolues : {solved} sur {rows}.{failed}{warned}{doubted}",
)
FAILED = Text(" In error: {count}.", " En erreur : {count}.")
WARNED = Text(" With a warning: {count}.", " Avec avertissement : {count}.")
DOUBTED = Text(
    " Check the columns: a default stands where the table may give a value.",
    " Vérifiez les colonnes : une valeur par défaut est utilisée alors que le tableau semble en donner une.",
)
TAG = Text("Tag", "Repère")
EXAMPLE = Text("example", "exemple")
TAKES = Text("{name}: {values}", "{name} : {values}")
RANGE = Text("{low} to {high}", "{low} à {high}")
OR_BY_NAME = Text("{values}, or {names}", "{values}, ou {names}")
MAY_BE_EMPTY = Text("{values}, or empty", "{values}, ou vide")

_READING = 0.25  # its share of the progress bar
_PREVIEW_TAGS = 2


@dataclass
class Summary:
    """What a person is told of a batch. Only the first rows of each kind are kept."""

    rows: int
    notes: list[Text]
    warnings: list[Text]
    doubts: list[Text]  # on unused columns; every row of the results repeats them
    matching: list[ColumnUse]
    failed: int = 0
    warned: int = 0
    row_errors: list[tuple[int, str]] = field(default_factory=list)
    row_warnings: list[tuple[int, str]] = field(default_factory=list)
    preview_headers: list[str] = field(default_factory=list)
    preview: list[tuple[int, list[str]]] = field(default_factory=list)  # tags, then main answers

    @property
    def counts(self) -> Text:
        return COUNTS.fill(
            solved=counted(self.rows - self.failed),
            rows=counted(self.rows),
            failed=FAILED.fill(count=counted(self.failed)) if self.failed else "",
            warned=WARNED.fill(count=counted(self.warned)) if self.warned else "",
            doubted=DOUBTED if self.doubts else "",
        )


def run_batch(
    exercise: Exercise,
    file: BinaryIO,
    out: BinaryIO,
    format: BatchFormat,
    lang: Language,
    *,
    told: Instructions | None = None,
    byte_order_mark: bool = True,
    progress: OnProgress = lambda share: None,
) -> Summary:
    """A file that is refused raises UnreadableError before anything is written."""
    told = told or Instructions()
    with read_case_file(exercise, file, lang, told, lambda share: progress(share * _READING)) as case_file:
        notes = [*case_file.notes, *notes_on_defaults(case_file.defaults)]
        warnings = [*case_file.warnings, *warnings_on_columns(case_file)]
        summary = Summary(case_file.size, notes, warnings, doubts(case_file), matching(case_file))
        in_every_row = [doubt(lang) for doubt in summary.doubts]
        solved = _tallied(case_file, summary, lang, lambda share: progress(_READING + share * (1 - _READING)))
        if format == "jsonl":
            write_json_lines(case_file, solved, in_every_row, out, lang)
        elif format == "xlsx":
            grid = results_grid(case_file, solved, in_every_row, lang)
            write_xlsx(replace(grid, about=_about(summary, lang)), out, lang, exercise.id)
        else:
            write_csv(results_grid(case_file, solved, in_every_row, lang), out, lang, byte_order_mark)
    return summary


def write_template(
    exercise: Exercise, out: BinaryIO, format: BatchFormat, lang: Language, byte_order_mark: bool = True
) -> None:
    """A column for each input, and one row that holds the defaults."""
    names = InputNames(exercise)
    headings: list[Heading] = []
    example: list[Cells] = []
    if not names.named_by(TAG(lang))[0]:
        headings, example = [Heading(TAG(lang))], [[EXAMPLE(lang)]]
    for each in exercise.inputs:
        header = header_text(each.label(lang), each.unit, lang)
        if names.named_by(header)[0] != [each]:  # two inputs share the label
            header = header_text(each.name, each.unit, lang)
        options = tuple(each.option_name(at, lang) for at in range(len(each.keys)))
        headings.append(Heading(header, TAKES.fill(name=each.name, values=accepted_values(each)), options))
        number = np.array([each.unit.from_si(each.default)])
        example.append([each.in_a_table(each.default, lang)] if isinstance(each, Choice) else number)
    if format == "xlsx":
        write_xlsx(ResultGrid(headings, [example]), out, lang, exercise.id)
    else:
        write_csv(ResultGrid(headings, [example]), out, lang, byte_order_mark)


def accepted_values(each: Field) -> Text:
    if isinstance(each, Choice):
        french = ", ".join(each.option_name(at, "fr") for at in range(len(each.keys)))
        listed = Text(each.quoted_keys, each.quoted_keys if each.is_long else french)
        return MAY_BE_EMPTY.fill(values=listed) if each.optional else listed
    assert isinstance(each, Input)
    values = RANGE.fill(**each.bounds())
    if each.standard:
        values = OR_BY_NAME.fill(values=values, names=", ".join(each.standard))
    return MAY_BE_EMPTY.fill(values=values) if each.optional else values


def _about(summary: Summary, lang: Language) -> list[list[str]]:
    """The matching and the remarks, for whoever is given only the workbook."""
    remarks = (*summary.doubts, *summary.warnings, *summary.notes)
    return [
        [header(lang) for header in MATCHING_HEADERS],
        *(use.cells(lang) for use in summary.matching),
        [],
        *([remark(lang)] for remark in remarks),
    ]


def _tallied(
    case_file: CaseFile, summary: Summary, lang: Language, progress: OnProgress
) -> Iterator[SolvedRows]:
    done = 0
    for solved in solve_rows(case_file, lang):
        if not done:
            _add_preview(summary, case_file, solved, lang)
        numbers = solved.chunk.rows
        summary.failed += len(solved.errors)
        summary.warned += len(solved.warnings)
        for index in sorted(solved.errors)[: ROWS_KEPT - len(summary.row_errors)]:
            summary.row_errors.append((numbers[index], solved.errors[index]))
        for index in sorted(solved.warnings)[: ROWS_KEPT - len(summary.row_warnings)]:
            summary.row_warnings.append((numbers[index], " ".join(solved.warnings[index])))
        yield solved
        done += len(numbers)
        progress(done / case_file.size)


def _add_preview(summary: Summary, case_file: CaseFile, solved: SolvedRows, lang: Language) -> None:
    tags = [column for column in case_file.columns if column.field is None][:_PREVIEW_TAGS]
    answers = [step for step in case_file.exercise.answers if not np.isnan(solved.result(step)).all()]
    labels = {step: step.label for step in answers}
    if proposal := solved.on_default(case_file.missing):
        summary.notes.insert(0, note_on_default(proposal))
        labels |= {step: label_at_default(proposal, step) for step in proposal.as_entered}
    summary.preview_headers = [shortened(each.header) for each in tags]
    summary.preview_headers += [labels[step](lang) for step in answers]
    columns = [
        [shortened(text_of(cell, lang)) for cell in copied(case_file, solved, each)[:ROWS_KEPT]]
        for each in tags
    ]
    for step in answers:
        values = solved.result(step)[:ROWS_KEPT].tolist()
        columns.append([value_text(step, value, lang) for value in values])
    summary.preview = [(row, cells) for row, *cells in zip(solved.chunk.rows, *columns, strict=False)]
