"""What the readers of files give: sheets, rows and cells."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from core.text import Language, Text
from core.values.number_reader import decimal_mark

# Signs that a spreadsheet's format puts beside a number, as patterns.
CURRENCY = "[€$£]|EUR|USD|CHF|CAD|GBP"
DIAMETER_SIGN = "[Øø⌀∅]"
# How people write that a cell has no value. A value that is not known yet, such as “?”, is not among them.
NOTHING = frozenset(
    case(words)
    for words in (
        "",
        *["-", "--", "–", "—", "/", "n/a", "na", "n.a.", "none", "s/o", "s.o.", "néant", "aucun"],
        "sans objet",
    )
    for case in (str.lower, str.upper, str.capitalize)
)


@dataclass(frozen=True)
class Special:
    """A workbook's cell that is neither text nor a bare number: 85 %, a date, #DIV/0!."""

    shown: str  # with a decimal point
    refusal: Text = Text()  # why it is no input's value; it has a field {typed}
    number: float | None = None
    number_format: str = ""


# Text has no spaces around it, and an empty cell is "". A float is a workbook's stored number.
Cell = str | float | Special
Row = tuple[int, list[Cell]]  # its number as a spreadsheet shows it, and its cells
OnProgress = Callable[[float], None]  # is told the share done, from 0 to 1


@dataclass(frozen=True)
class Worksheet:
    """A workbook's sheet, or a text file as one of the separators would split it."""

    rows: Callable[[], Iterator[Row]]  # from the top at each call, without the blank ones
    share_read: Callable[[], float]
    has_more_rows_than: Callable[[int], bool]  # quick, and False when in doubt
    name: str = ""
    separator: str = ""
    merged: Callable[[], list[tuple[range, range]]] = list  # rows and columns


def text_of(cell: Cell, lang: Language = "en") -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Special):
        return cell.shown if cell.number is None else cell.shown.replace(".", decimal_mark(lang), 1)
    return repr(cell).removesuffix(".0").replace(".", decimal_mark(lang))


def as_lines(cells: Sequence[Cell]) -> str:
    """A line for each cell, empty unless it is text, so that one search covers a whole column."""
    with suppress(TypeError):
        lines = "\n".join(cells)  # type: ignore[arg-type]
        if lines.count("\n") < len(cells):
            return lines
    return "\n".join(cell.replace("\n", " ") if isinstance(cell, str) else "" for cell in cells)


def column_letters(position: int) -> str:
    """A for 0, AA for 26."""
    before, last = divmod(position, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)
