"""Reads a workbook's rows.

The libraries give a formula that was never computed as an empty cell, which an optional input
would accept. This reader sees each cell's formula, value and format together.
"""

import posixpath
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import BinaryIO
from urllib.parse import unquote
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from core.batch import limits
from core.batch.reading.cells import Cell, Row, Worksheet
from core.batch.reading.number_formats import BUILT_IN_FORMATS, meaning_of
from core.batch.reading.xlsx_parts import (
    Attributes,
    CellHandler,
    Declarations,
    Handler,
    Shared,
    SharedStrings,
    merged_cells,
)
from core.errors import UnreadableError
from core.text import Text

NOT_A_WORKBOOK = Text(
    "it is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.",
    "ce n’est pas un classeur xlsx, ou il est abîmé. Enregistrez-le de nouveau en xlsx ou en CSV.",
)
OTHER_FORMAT = Text(
    "it is an {format} file, which is not read. Save it as xlsx or CSV.",
    "c’est un fichier {format}, un format qui n’est pas lu. Enregistrez-le en xlsx ou en CSV.",
)

_BLOCK = 1 << 16


def workbook_sheets(file: BinaryIO) -> list[Worksheet]:
    """The visible sheets."""
    with _damage_reported():
        return _Workbook(ZipFile(file)).sheets


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except UnreadableError:
        raise
    except (
        BadZipFile,
        zlib.error,
        expat.ExpatError,
        EOFError,
        OSError,
        LookupError,
        ValueError,
        RuntimeError,
    ):
        raise UnreadableError(NOT_A_WORKBOOK) from None


def _part_name(path: str, folder: str = "") -> str:
    """Letter case does not count in a part's name, and some programs write it as Windows would."""
    path = unquote(path).replace("\\", "/")
    return posixpath.normpath(posixpath.join(folder, path)).lstrip("/").lower()


class _Workbook:
    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        self.parts = {_part_name(part.filename): part for part in archive.infolist()}
        if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in archive.infolist()):
            raise BadZipFile
        # zipfile never unpacks more than a part declares.
        if sum(part.file_size for part in archive.infolist()) > limits.MOST_UNPACKED:
            raise limits.past_limit(limits.TOO_LARGE, limits.MOST_UNPACKED // limits.MEGABYTE)
        if "mimetype" in self.parts and b"opendocument.spreadsheet" in next(self.blocks("mimetype"), b""):
            raise UnreadableError(OTHER_FORMAT.fill(format="ods"))
        if "xl/workbook.bin" in self.parts:
            raise UnreadableError(OTHER_FORMAT.fill(format="xlsb"))
        main = dict(self._links("").values()).get("officeDocument", "xl/workbook.xml")
        links = self._links(main)
        parts = dict(links.values())
        declared = self._declarations(main)
        settings = {
            name: value for tag, each in declared if tag.endswith("Pr") for name, value in each.items()
        }
        self.shared = Shared(
            self._strings(parts.get("sharedStrings")),
            self._meanings(parts.get("styles"), settings.get("date1904") in ("1", "true")),
            never_computed=settings.get("fullCalcOnLoad") in ("1", "true"),
        )
        self.sheets = [
            _SheetReader(self, links[each["id"]][1]).sheet(each["name"])
            for tag, each in declared
            if tag == "sheet" and each.get("state", "visible") == "visible"
        ]

    def blocks(self, part: str) -> Iterator[bytes]:
        with self.archive.open(self.parts[part]) as stream:
            yield from iter(partial(stream.read, _BLOCK), b"")

    def _parse_whole(self, part: str, handler: Handler) -> None:
        if self.parts[part].file_size > limits.MOST_HELD:
            raise limits.past_limit(limits.TOO_LARGE, limits.MOST_HELD // limits.MEGABYTE)
        for block in self.blocks(part):
            handler.feed(block)
        handler.feed(b"")

    def _declarations(self, part: str) -> list[tuple[str, Attributes]]:
        self._parse_whole(part, handler := Declarations())
        return handler.found

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """By id, the kind and the name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        links = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            each["Id"]: (posixpath.basename(each["Type"]), _part_name(each["Target"], folder))
            for tag, each in (self._declarations(links) if links in self.parts else [])
            if tag == "Relationship"
        }

    def _meanings(self, part: str | None, dates_from_1904: bool) -> dict[str, Callable[[float], Cell]]:
        codes, used, section = dict(BUILT_IN_FORMATS), [], ""
        for tag, each in self._declarations(part) if part else []:
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                codes[int(each["numFmtId"])] = each["formatCode"][:255]
            elif (section, tag) == ("cellXfs", "xf"):
                used.append(int(each.get("numFmtId", 0)))
        meanings = {id: meaning_of(codes.get(id, ""), dates_from_1904) for id in set(used)}
        return {str(style): meanings[id] for style, id in enumerate(used)}

    def _strings(self, part: str | None) -> list[str]:
        handler = SharedStrings()
        if part and part in self.parts:  # some programs name it but have no text to share
            self._parse_whole(part, handler)
        return handler.strings


class _SheetReader:
    def __init__(self, workbook: _Workbook, part: str) -> None:
        self.workbook, self.part = workbook, part
        self.size, self.read = workbook.parts[part].file_size, 0

    def sheet(self, name: str) -> Worksheet:
        return Worksheet(
            self.rows,
            lambda: self.read / max(self.size, 1),
            self.has_more_rows_than,
            name,
            merged=cache(self.merged),
        )

    def rows(self) -> Iterator[Row]:
        handler, self.read = CellHandler(self.workbook.shared), 0
        with _damage_reported():
            for block in self.workbook.blocks(self.part):
                handler.feed(block)
                self.read += len(block)
                yield from handler.rows
                handler.rows.clear()
            handler.feed(b"")
        yield from handler.rows

    def merged(self) -> list[tuple[range, range]]:
        with _damage_reported():
            return merged_cells(self.workbook.blocks(self.part))

    def has_more_rows_than(self, most: int) -> bool:
        """Counts the rows that end with a value, many times quicker than parsing them."""
        endings = (b"</v></c></row>", b"</is></c></row>")
        if self.size < most * len(endings[0]):
            return False
        with _damage_reported():
            return (
                sum(block.count(end) for block in self.workbook.blocks(self.part) for end in endings) > most
            )
