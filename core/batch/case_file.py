"""Reads a file to its end, so that all that is wrong with it as a whole is known before solving."""

import pickle
import re
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import pairwise, zip_longest
from operator import length_hint
from typing import IO, BinaryIO

import numpy as np

from core.batch import limits
from core.batch.matching.choices import by_position
from core.batch.matching.columns import Column, input_columns, other_columns
from core.batch.matching.header_row import NO_ROWS, HeaderRow, Instructions, find_header, has_a_value
from core.batch.matching.input_names import InputNames, is_marked_default, own_positions
from core.batch.reading.cell_reader import CellReader
from core.batch.reading.cells import NOTHING, Cell, OnProgress, Row, Worksheet, column_letters, text_of
from core.batch.reading.csv_reader import text_sheets
from core.batch.reading.decimal_marks import DecimalMarks
from core.batch.reading.xlsx_reader import workbook_sheets
from core.caching import cached_property
from core.errors import UnreadableError, quoted
from core.model.exercise import Exercise
from core.model.inputs import Field, Input
from core.text import Language, Text

OLD_WORKBOOK = Text(
    "it is an old Excel file (xls), or has a password. Save it as xlsx or CSV, with no password.",
    "c’est un ancien fichier Excel (xls), ou il a un mot de passe. Enregistrez-le en xlsx ou en CSV, sans mot de passe.",
)
MERGED = Text(
    "Merged cells give their value to each of their rows, as in {letters}{first}:{letters}{last}.",
    "Les cellules fusionnées donnent leur valeur à chacune de leurs lignes, comme en {letters}{first}:{letters}{last}.",
)
SECOND_HEADER = Text(
    "row {row} starts a second table, with other headers. Put each table in a file of its own.",
    "la ligne {row} commence un second tableau, avec d’autres en-têtes. Mettez chaque tableau dans son propre fichier.",
)
SHEET_READ = Text("The sheet {typed} is read.", "La feuille {typed} est lue.")
SHEET_NOT_READ = Text(
    "The sheet {typed} seems to have inputs too, but is not read.",
    "La feuille {typed} semble aussi contenir des données, mais elle n’est pas lue.",
)
HEADER_AT = Text(
    "The header is row {row}; what is above it is not read.",
    "L’en-tête est à la ligne {row} ; ce qui précède n’est pas lu.",
)
GROUPS_AT = Text(
    "Rows {first} and {row} are read together as the header.",
    "Les lignes {first} et {row} forment ensemble l’en-tête.",
)
UNITS_AT = Text("Row {row} gives the units.", "La ligne {row} donne les unités.")
LOOKS_LIKE_TOTAL = Text(
    "Row {row} looks like a total, but is treated as a case like the others.",
    "La ligne {row} ressemble à un total, mais elle est traitée comme un cas parmi les autres.",
)

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_CHUNK_ROWS = 4000
_CHUNK_CELLS = 200_000
_CHUNK_CHARACTERS = 4_000_000
_TOTAL = re.compile(r"(?:grand )?(?:total|totaux|sum|somme|average|mean|moyenne)s?(?: général)? ?:?", re.I)
_WHOLE, _DECIMALS = re.compile(r"[-+−]?\d[\d .]*"), re.compile(r"\d")


@dataclass
class Chunk:
    """Some thousands of rows, by column."""

    rows: list[int]
    columns: list[tuple[Cell, ...]]
    overflowing: dict[int, list[Cell]]  # by index, the rows with more cells than the header

    def cells(self, position: int) -> tuple[Cell, ...]:
        return self.columns[position] if position < len(self.columns) else ("",) * len(self.rows)


@dataclass
class CaseFile:
    names: InputNames
    header: HeaderRow
    marks: DecimalMarks
    spool: IO[bytes]  # the chunks wait on disk, so that memory does not grow with the file
    columns: list[Column] = field(default_factory=list)
    filled: set[int] = field(default_factory=set)  # the positions of the columns that hold anything
    chosen: set[int] = field(default_factory=set)  # and of those that the user matched or ignored
    typed: set[Field] = field(default_factory=set)  # the inputs that have values of the user's own
    size: int = 0
    notes: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    @property
    def exercise(self) -> Exercise:
        return self.names.exercise

    @cached_property
    def given(self) -> list[Field]:
        return [column.field for column in self.columns if column.field]

    @cached_property
    def set_by_others(self) -> list[Field]:
        """The inputs that have no column, and that another column sets."""
        missing = (each for each in self.exercise.inputs if each not in self.given)
        return [each for each in missing if any(other.sets(each) for other in self.given)]

    @cached_property
    def defaults(self) -> list[Field]:
        return [each for each in self.exercise.inputs if each not in (*self.given, *self.set_by_others)]

    @cached_property
    def missing(self) -> list[Field]:
        """The defaults; and in earlier results, those that nobody has changed or set since."""
        unchanged = (each for each in self.given if each not in self.typed)
        return self.defaults + [each for each in unchanged if not self.typed.intersection(each.uses)]

    @property
    def is_earlier_output(self) -> bool:
        return bool(own_positions(self.header.headers, self.exercise))

    def chunks(self) -> Iterator[Chunk]:
        self.spool.seek(0)
        left = self.size
        while left:
            chunk: Chunk = pickle.load(self.spool)
            left -= len(chunk.rows)
            yield chunk


@contextmanager
def read_case_file(
    exercise: Exercise, file: BinaryIO, lang: Language, told: Instructions, progress: OnProgress
) -> Iterator[CaseFile]:
    """UnreadableError says why the file as a whole is refused."""
    sheets, notes = sheets_of(file)
    names = InputNames(exercise)
    header = find_header(sheets, names, told)
    if len(sheets) > 1 and header.sheet.name:
        notes.append(SHEET_READ.fill(typed=quoted(header.sheet.name)))
    notes += _notes_on(header)
    chosen = by_position(told.choices, header.heads)
    columns = input_columns(header.heads, names, chosen)
    header = replace(header, fields={each.position: each.field for each in columns if each.field})
    header_rows = len(header.above) + header.has_groups + 1 + header.last - header.number
    if header.sheet.has_more_rows_than(header_rows + limits.MOST_ROWS):
        raise limits.past_limit(limits.TOO_MANY_ROWS, limits.MOST_ROWS)
    with tempfile.TemporaryFile() as spool:
        marks = DecimalMarks(header.sheet.separator, lang)
        case_file = CaseFile(names, header, marks, spool, columns, notes=notes)
        case_file.chosen = set(chosen)
        case_file.warnings += [SHEET_NOT_READ.fill(typed=quoted(name)) for name in header.other_sheets]
        _take_in(case_file, _unmerged(header.rows_below(), case_file), progress)
        used = [*header.fields, *(each.part.position for each in columns if each.part)]
        case_file.columns += other_columns(header.heads, names, case_file.filled, used, chosen)
        case_file.columns.sort(key=lambda column: column.position)
        mark_notes, mark_warnings = case_file.marks.remark()
        case_file.notes += mark_notes
        case_file.warnings += mark_warnings
        yield case_file


def sheets_of(file: BinaryIO) -> tuple[list[Worksheet], list[Text]]:
    """By what the file holds: its name often lies."""
    file.seek(0)
    start = file.read(4)
    if start == _OLD_OFFICE:
        raise UnreadableError(OLD_WORKBOOK)
    return (workbook_sheets(file), []) if start == _ZIP else text_sheets(file)


def _notes_on(header: HeaderRow) -> Iterator[Text]:
    if header.above:
        yield HEADER_AT.fill(row=header.number - header.has_groups)
    if header.has_groups:
        yield GROUPS_AT.fill(first=header.number - 1, row=header.number)
    if header.units_row:
        yield UNITS_AT.fill(row=header.units_row)


def _take_in(case_file: CaseFile, rows: Iterator[Row], progress: OnProgress) -> None:
    widths: set[int] = set()
    for some in _in_chunks(rows):
        widths.update(len(cells) for _, cells in some)
        chunk = _by_column(some, case_file, same_width=len(widths) == 1)
        case_file.size += len(some)
        if case_file.size > limits.MOST_ROWS:
            raise limits.past_limit(limits.TOO_MANY_ROWS, limits.MOST_ROWS)
        for column in case_file.columns:
            if column.position < len(chunk.columns):
                chunk.columns[column.position] = column.whole(chunk.cells)
        _survey(chunk, case_file)
        _check_one_table(some, case_file.header, case_file.names)
        case_file.filled.update(at for at, cells in enumerate(chunk.columns) if not NOTHING.issuperset(cells))
        pickle.dump(chunk, case_file.spool)
        progress(case_file.header.sheet.share_read())
    if not case_file.size:
        raise UnreadableError(NO_ROWS)
    last, cells = some[-1]
    if any(_TOTAL.fullmatch(text_of(cell)) for cell in cells):
        case_file.warnings.append(LOOKS_LIKE_TOTAL.fill(row=last))


def _survey(chunk: Chunk, case_file: CaseFile) -> None:
    """What the cells say of the whole file: its defaults, its decimal mark, and the currency of its prices."""
    for column in case_file.columns:
        assert column.field
        cells, usual = chunk.cells(column.position), case_file.marks.usual
        if not is_marked_default(column.head.header) or not np.allclose(
            CellReader(column.field, column.unit, usual).read(list(set(cells)))[0],
            column.field.default,
            atol=0,
            equal_nan=True,
        ):
            case_file.typed.add(column.field)
        if isinstance(column.field, Input):
            case_file.marks.survey(cells, chunk.rows, CellReader(column.field, column.unit, ".").accepts)
            remark = column.remark_on_currency(cells)
            if remark and remark not in case_file.warnings:
                case_file.warnings.append(remark)
    for position, head in enumerate(case_file.header.heads):
        if position not in case_file.header.fields:
            case_file.marks.survey_unused(chunk.cells(position), head.has_a_unit)


def _in_chunks(rows: Iterable[Row]) -> Iterator[list[Row]]:
    chunk: list[Row] = []
    widest = characters = total = 0
    for row in rows:
        chunk.append(row)
        number, cells = row
        if len(cells) > limits.MOST_COLUMNS:
            if any(cells[limits.MOST_COLUMNS :]):
                raise limits.past_limit(limits.TOO_MANY_COLUMNS, limits.MOST_COLUMNS, row=number)
            del cells[limits.MOST_COLUMNS :]
        widest = max(widest, len(cells))
        characters += sum(map(length_hint, cells))  # 0 for a number
        if len(chunk) == _CHUNK_ROWS or widest * len(chunk) > _CHUNK_CELLS or characters > _CHUNK_CHARACTERS:
            total += characters + widest * len(chunk)
            if total > limits.MOST_UNPACKED:  # a workbook can show one long text in every cell
                raise limits.past_limit(limits.TOO_LARGE, limits.MOST_UNPACKED // limits.MEGABYTE)
            yield chunk
            chunk, widest, characters = [], 0, 0
    if chunk:
        yield chunk


def _by_column(rows: list[Row], case_file: CaseFile, same_width: bool) -> Chunk:
    width, separator = len(case_file.header.heads), case_file.header.sheet.separator
    overflowing = {}
    if separator:
        # Where every row ends in a value and one comma too many, that comma cuts no number.
        last = case_file.header.fields.get(width - 1)
        all_alike = last and not last.optional and same_width
        for index, (_, cells) in enumerate(rows):
            if len(cells) > width and (
                any(cells[width:]) or (separator == "," and not all_alike and _may_be_cut(cells))
            ):
                overflowing[index] = cells
    kept = ([] if index in overflowing else cells for index, (_, cells) in enumerate(rows))
    return Chunk([number for number, _ in rows], list(zip_longest(*kept, fillvalue="")), overflowing)


def _may_be_cut(cells: list[Cell]) -> bool:
    """Whether two cells could be the halves of a number, such as 6,5."""
    return any(
        _WHOLE.fullmatch(one) and _DECIMALS.match(other) for one, other in pairwise(map(text_of, cells))
    )


def _check_one_table(rows: list[Row], header: HeaderRow, names: InputNames) -> None:
    """The rows under a second header would be read with the first one's inputs and units."""
    for number, cells in rows:
        if has_a_value(cells, header.fields):
            continue
        texts = list(map(text_of, cells))
        for position in header.fields:
            head, text = header.heads[position], "".join(texts[position : position + 1])
            if not text or text in (head.header, head.group):
                continue
            if (named := names.named_by(text))[0]:
                is_other = named != names.named_by(head.header)
            else:  # one alias with no unit may be a remark, such as “ambient”
                known = names.known_as(text)
                is_header = any(known.values()) or sum(bool(names.known_as(each)) for each in texts) > 1
                is_other = bool(known) and is_header and known != names.known_as(head.header)
            if is_other:
                raise UnreadableError(SECOND_HEADER.fill(row=number))


def _unmerged(rows: Iterator[Row], case_file: CaseFile) -> Iterator[Row]:
    """Of the cells merged down an input's column, only the first holds the value that they all show."""
    header = case_file.header
    starts: dict[int, list[tuple[int, int]]] = {}  # by first row: position and last row
    for span, positions in header.sheet.merged():
        if len(span) > 1 and span.start > header.last and positions.start in header.fields:
            starts.setdefault(span.start, []).append((positions.start, span[-1]))
    if not starts:
        yield from rows
        return
    position, last = starts[min(starts)][0]
    case_file.warnings.append(MERGED.fill(letters=column_letters(position), first=min(starts), last=last))
    shown: dict[int, tuple[int, Cell]] = {}  # by position: down to which row, and what
    for number, cells in rows:
        for position, last in starts.get(number, ()):
            shown[position] = last, cells[position] if position < len(cells) else ""
        for position, (last, cell) in shown.items():
            if number <= last:
                cells += [""] * (position + 1 - len(cells))
                cells[position] = cell
        yield number, cells
