"""Writes a workbook a row at a time. Text is always written as text, never as a formula or a link."""

import tempfile
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from traceback import walk_tb
from typing import Any, BinaryIO
from zipfile import ZipFile

from core.batch import limits
from core.batch.matching.input_names import MATCHING_SHEET
from core.batch.reading.cells import Special
from core.batch.writing.result_grid import Heading, ResultGrid, as_cells
from core.text import Language

_NARROWEST, _WIDEST = 10, 40
_LONGEST_TOOLTIP = _LONGEST_LIST = 255  # Excel's limits
_LONGEST_SHEET_NAME = 31


def write_xlsx(grid: ResultGrid, out: BinaryIO, lang: Language, name: str) -> None:
    from xlsxwriter import Workbook  # type: ignore[import-untyped]
    from xlsxwriter.exceptions import FileCreateError  # type: ignore[import-untyped]

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        book = Workbook(out, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        sheet = book.add_worksheet(name[:_LONGEST_SHEET_NAME])
        style = cache(lambda code: book.add_format({"num_format": code}))
        bold = book.add_format({"bold": True, "bottom": 1})
        for position, heading in enumerate(grid.headings):
            _write_text(sheet, 0, position, heading.text, bold)
            _explain(sheet, position, heading, lang)
        sheet.freeze_panes(1, 0)
        rows = (cells for block in grid.blocks for cells in zip(*map(as_cells, block), strict=True))
        for row, cells in enumerate(rows, 1):
            for position, cell in enumerate(cells):
                if isinstance(cell, float):
                    sheet.write_number(row, position, cell)
                elif isinstance(cell, Special) and cell.number is not None:
                    sheet.write_number(row, position, cell.number, style(cell.number_format))
                elif cell:
                    _write_text(sheet, row, position, cell.shown if isinstance(cell, Special) else cell)
        for position in grid.idle:
            sheet.set_column(position, position, _width(grid.headings[position].text), None, {"hidden": True})
        if grid.about:
            _write_about(book.add_worksheet(MATCHING_SHEET(lang)), grid.about, bold)
        try:
            book.close()
        except FileCreateError as error:
            _close_archives(error.args[0])
            raise error.args[0] from None  # the OSError that it wraps


def _close_archives(error: OSError) -> None:
    """XlsxWriter leaves its archive open when it fails, and Python would later print a traceback for it."""
    for frame, _ in walk_tb(error.__traceback__):
        for archive in (each for each in frame.f_locals.values() if isinstance(each, ZipFile)):
            with suppress(OSError, ValueError):
                archive.close()


def _write_about(sheet: Any, rows: Sequence[Sequence[str]], bold: Any) -> None:
    sheet.set_column(1, 2, _WIDEST)
    for row, cells in enumerate(rows):
        for position, text in enumerate(cells):
            _write_text(sheet, row, position, text, *([] if row else [bold]))


def _width(heading: str) -> int:
    return min(max(len(heading) + 2, _NARROWEST), _WIDEST)


def _write_text(sheet: Any, row: int, position: int, text: str, *style: Any) -> None:
    text = text[: limits.LONGEST_CELL]
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for its own markup, and put it in the file unescaped.
        sheet.write_rich_string(row, position, text[0], text[1], text[2:], *style)
    else:
        sheet.write_string(row, position, text, *style)


def _explain(sheet: Any, position: int, heading: Heading, lang: Language) -> None:
    sheet.set_column(position, position, _width(heading.text))
    if heading.about:
        tooltip = {"validate": "any", "input_message": heading.about(lang)[:_LONGEST_TOOLTIP]}
        sheet.data_validation(0, position, 0, position, tooltip)
    listed = ",".join(heading.options)
    if 0 < len(listed) <= _LONGEST_LIST and listed.count(",") < len(heading.options) and '"' not in listed:
        choices = {"validate": "list", "source": list(heading.options), "show_error": False}
        sheet.data_validation(1, position, limits.MOST_ROWS, position, choices)
