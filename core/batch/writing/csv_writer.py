"""Writes CSV as a spreadsheet of the language expects it: in French, semicolons and decimal commas."""

import re
from typing import BinaryIO

import numpy as np

from core.batch.reading.cells import Cell, text_of
from core.batch.writing.result_grid import FORMULA_STARTS, NUMBER_FORMAT, Cells, ResultGrid
from core.text import Language
from core.values.number_reader import decimal_mark

_NEEDS_QUOTES = re.compile(r'[,;\t"\r\n]')  # any separator: the reader's spreadsheet may split at another
_NEGATIVE_NUMBER = re.compile(r"-(?:0|[1-9][0-9]*)(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?")


def write_csv(grid: ResultGrid, out: BinaryIO, lang: Language, byte_order_mark: bool = True) -> None:
    """Without the mark, Excel does not take the file for UTF-8."""
    separator = ";" if lang == "fr" else ","
    header = separator.join(_field(heading.text, lang) for heading in grid.headings)
    out.write(f"{header}\n".encode("utf-8-sig" if byte_order_mark else "utf-8"))
    for block in grid.blocks:
        rows = zip(*(_fields(column, lang) for column in block), strict=True)
        out.write(("\n".join(map(separator.join, rows)) + "\n").encode())


def _fields(column: Cells, lang: Language) -> list[str]:
    if not isinstance(column, np.ndarray):
        return [_field(cell, lang) if cell != "" else "" for cell in column]
    alike = len(column) if (column == column[0]).all() else 1
    numbers = column[: len(column) // alike].tolist()
    text = f"{NUMBER_FORMAT} " * len(numbers) % tuple(numbers)  # one call for the column
    return text.replace("nan", "").replace(".", decimal_mark(lang)).split(" ")[:-1] * alike


def _field(cell: Cell, lang: Language) -> str:
    text = text_of(cell, lang)
    if isinstance(cell, float):
        return text
    if text.startswith(FORMULA_STARTS) and not _NEGATIVE_NUMBER.fullmatch(text):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
