"""How large a table may be."""

from core.errors import UnreadableError
from core.text import Text

MEGABYTE = 1_000_000
MOST_ROWS = 1_000_000
MOST_ROWS_ABOVE_HEADER = 100
MOST_COLUMNS = 1000
LONGEST_CELL = 32_767  # as in Excel
MOST_UNPACKED = 500 * MEGABYTE
MOST_HELD = 100 * MEGABYTE  # the parts of a workbook that stay in memory, such as its shared text

TOO_MANY_ROWS = Text(
    "it has more than {most} rows. Split it into smaller files.",
    "il a plus de {most} lignes. Découpez-le en fichiers plus petits.",
)
TOO_MANY_COLUMNS = Text(
    "row {row} has more than {most} columns.", "la ligne {row} a plus de {most} colonnes."
)
CELL_TOO_LONG = Text(
    "a cell has more than {most} characters.", "une cellule contient plus de {most} caractères."
)
TOO_LARGE = Text(
    "its contents take more than {most} MB. Split it into smaller files.",
    "son contenu occupe plus de {most} Mo. Découpez-le en fichiers plus petits.",
)


def counted(number: int) -> str:
    """As in 1 000 000, which no reader of either language takes for a decimal."""
    return f"{number:,}".replace(",", "\u202f") if number > 9999 else str(number)


def past_limit(words: Text, most: int, **parts: object) -> UnreadableError:
    return UnreadableError(words.fill(most=counted(most), **parts))
