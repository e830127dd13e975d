"""`calorifuge batch`"""

import shutil
import sys
import tempfile
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from pathlib import Path
from typing import BinaryIO

from calorifuge.cli.common import DONE, FAILED, Parser, complain, exercise_of
from calorifuge.cli.progress_bar import progress_bar
from core.batch.limits import counted
from core.batch.matching.choices import ColumnChoice, read_choice
from core.batch.matching.columns import MatchingError
from core.batch.matching.header_row import Instructions
from core.batch.matching.input_names import InputNames
from core.batch.run import FORMATS, SOLVING, BatchFormat, Summary, run_batch, write_template
from core.broken_pipe import is_broken_pipe
from core.errors import InputError, Problem, UnreadableError, quoted
from core.files import CANNOT_WRITE, file_error, replacing
from core.model.exercise import Exercise
from core.model.inputs import Choice
from core.text import Text

STANDARD_INPUT = "-"

CANNOT_READ = Text("this file cannot be read: {cause}.", "impossible de lire ce fichier : {cause}.")
NEEDS_A_FILE = Text(
    "give a CSV or xlsx file, or ask for one to fill in with --template.",
    "donnez un fichier CSV ou xlsx, ou demandez-en un à remplir avec --template.",
)
TEMPLATE_ALONE = Text(
    "it reads no file, and writes CSV or xlsx: --template -o cases.xlsx.",
    "cette option ne lit aucun fichier, et écrit du CSV ou du xlsx : --template -o cas.xlsx.",
)
UNKNOWN_FORMAT = Text(
    "end the name with .csv, .xlsx or .jsonl.", "terminez le nom par .csv, .xlsx ou .jsonl."
)
NOT_JSON = Text(
    "--json writes JSON lines; end the name with .jsonl.",
    "--json écrit des lignes JSON ; terminez le nom par .jsonl.",
)
SAME_FILE = Text(
    "the results would replace the file that is read. Give them another name.",
    "les résultats remplaceraient le fichier lu. Donnez-leur un autre nom.",
)
HOW_TO_MATCH = Text(
    'say which input a column gives with --column "HEADER=NAME" or "HEADER=NAME (UNIT)"{prefixed}. Ignore one with --column "HEADER=". If the wrong row was taken for the header, give --header-row.',
    'indiquez la donnée que fournit une colonne avec --column "EN-TÊTE=NOM" ou "EN-TÊTE=NOM (UNITÉ)"{prefixed}. Ignorez-en une avec --column "EN-TÊTE=". Si l’en-tête est sur une autre ligne, donnez --header-row.',
)
IF_PREFIXED = Text(
    ', or "HEADER={name} ({prefix})" if 50 means {prefix} 50',
    ', ou "EN-TÊTE={name} ({prefix})" si 50 signifie {prefix} 50',
)
COLUMN_READ = Text("Column {letters}, {typed}: {use}.", "Colonne {letters}, {typed} : {use}.")
COLUMNS_COPIED = Text(
    "Not used, only copied: {headers}.", "Colonnes non utilisées, seulement recopiées : {headers}."
)
WARNING = Text("Warning: {words}", "Attention : {words}")
IN_ROW = Text("row {row}: {words}", "ligne {row} : {words}")
MORE_ROWS = Text("… and {count} more, in the results.", "… et {count} de plus, dans les résultats.")


def configure(parser: Parser) -> None:
    parser.add_exercise()
    parser.add(
        "file",
        nargs="?",
        metavar="FILE",
        help=Text(
            "CSV or xlsx, one case a row; - is standard input",
            "CSV ou xlsx, un cas par ligne ; - désigne l’entrée standard",
        ),
    )
    parser.add(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help=Text(
            "a .csv, .xlsx or .jsonl file (default: CSV on standard output)",
            "un fichier .csv, .xlsx ou .jsonl (par défaut : du CSV sur la sortie standard)",
        ),
    )
    parser.add(
        "--sheet",
        metavar="NAME",
        help=Text(
            "the sheet to read, if several have inputs",
            "la feuille à lire, si plusieurs contiennent des données",
        ),
    )
    parser.add(
        "--header-row",
        type=int,
        metavar="N",
        help=Text(
            "the row of the headers, as a spreadsheet numbers it",
            "la ligne des en-têtes, telle qu’un tableur la numérote",
        ),
    )
    parser.add(
        "--column",
        action="append",
        default=[],
        metavar="HEADER=NAME",
        help=Text(
            'the input that a column gives, as in "OD=d_outer (in)" or "Size=pipe (DN)"; HEADER= ignores it; may be repeated',
            'la donnée que fournit une colonne, comme "DE=d_outer (cm)" ou "Diamètre=pipe (DN)" ; HEADER= l’ignore ; peut être répété',
        ),
    )
    parser.add(
        "--template",
        action="store_true",
        help=Text("write a table to fill in", "écrire un tableau à remplir"),
    )
    parser.add_json()


def run(options: Namespace) -> int:
    exercise, lang, output = exercise_of(options), options.lang, options.output
    format = _format_of(output, options.json)
    if options.template:
        reads = (options.file, options.sheet, options.header_row) != (None, None, None) or options.column
        if reads or format == "jsonl":
            raise InputError([Problem("--template", TEMPLATE_ALONE)])
        with _destination(output) as out:
            write_template(exercise, out, format, lang, byte_order_mark=bool(output))
        return DONE
    if options.file is None:
        raise UnreadableError(NEEDS_A_FILE)
    told = Instructions(options.sheet, options.header_row, _choices(options.column, exercise))
    with _source(options.file, output) as file, _destination(output) as out, ExitStack() as bar:
        # Rows that scroll by on the same terminal would be mixed with a bar.
        shows_bar = output or not sys.stdout.isatty()
        progress = bar.enter_context(progress_bar(SOLVING(lang))) if shows_bar else lambda share: None
        try:
            summary = run_batch(
                exercise, file, out, format, lang, told=told, byte_order_mark=bool(output), progress=progress
            )
        except UnreadableError as error:
            advice = (
                [Problem("--column", _how_to_match(exercise))] if isinstance(error, MatchingError) else []
            )
            raise InputError([Problem(Path(options.file).name, error.cause), *advice]) from None
    for line in _lines(summary, exercise):
        complain(line(lang))
    return FAILED if summary.failed else DONE


def _choices(typed: list[str], exercise: Exercise) -> list[ColumnChoice]:
    names = InputNames(exercise)
    try:
        return [read_choice(each, names) for each in typed]
    except UnreadableError as error:
        raise InputError([Problem("--column", error.cause)]) from None


def _format_of(output: Path | None, json: bool) -> BatchFormat:
    if output is None:
        return "jsonl" if json else "csv"
    named = next((each for each in FORMATS if output.suffix.lower() == f".{each}"), None)
    if json and named in (None, "jsonl"):
        return "jsonl"
    if json or named is None:
        raise InputError([Problem(output.name, NOT_JSON if json else UNKNOWN_FORMAT)])
    return named


@contextmanager
def _source(name: str, output: Path | None) -> Iterator[BinaryIO]:
    with ExitStack() as files:
        try:
            file = sys.stdin.buffer if name == STANDARD_INPUT else files.enter_context(Path(name).open("rb"))
            if name != STANDARD_INPUT and output and output.exists() and output.samefile(name):
                raise InputError([Problem(output.name, SAME_FILE)])
            if not file.seekable():  # a table is read more than once
                shutil.copyfileobj(file, copy := files.enter_context(tempfile.TemporaryFile()))
                file = copy
        except OSError as error:
            raise file_error(Path(name), CANNOT_READ, error) from None
        yield file


@contextmanager
def _destination(output: Path | None) -> Iterator[BinaryIO]:
    try:
        with replacing(output) if output else nullcontext(sys.stdout.buffer) as out:
            yield out
            out.flush()
    except OSError as error:
        if is_broken_pipe(error):
            raise
        raise file_error(Path("stdout"), CANNOT_WRITE, error) from None


def _how_to_match(exercise: Exercise) -> Text:
    choices = (each for each in exercise.inputs if isinstance(each, Choice))
    examples = (IF_PREFIXED.fill(name=each.name, prefix=word) for each in choices for word in each.prefixes)
    return HOW_TO_MATCH.fill(prefixed=next(examples, ""))


def _lines(summary: Summary, exercise: Exercise) -> Iterator[Text]:
    for each in summary.matching:
        if each.is_input:
            yield COLUMN_READ.fill(letters=each.letters, typed=quoted(each.header), use=each.use)
    if copied := [each.header or each.letters for each in summary.matching if not each.is_input]:
        yield COLUMNS_COPIED.fill(headers=" | ".join(copied))
    yield from summary.notes
    yield from (WARNING.fill(words=words) for words in summary.warnings)
    warnings = [WARNING.fill(words=IN_ROW.fill(row=row, words=words)) for row, words in summary.row_warnings]
    errors = [IN_ROW.fill(row=row, words=words) for row, words in summary.row_errors]
    for first, count in ((warnings, summary.warned), (errors, summary.failed)):
        yield from first
        if count > len(first):
            yield MORE_ROWS.fill(count=counted(count - len(first)))
    yield from (WARNING.fill(words=words) for words in summary.doubts)
    if summary.doubts:
        yield Text("--column: {words}", "--column : {words}").fill(words=_how_to_match(exercise))
    yield summary.counts
