"""Parses the XML parts of a workbook, a block at a time. A ValueError means that it is damaged."""

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from xml.parsers import expat

from core.batch import limits
from core.batch.reading.cells import Cell, Row, Special
from core.batch.reading.number_formats import IS_A_DATE
from core.text import Text

NOT_COMPUTED = Text(
    "the formula {typed} has no saved value. Open the file in a spreadsheet, recalculate and save it.",
    "la formule {typed} n’a pas de valeur enregistrée. Ouvrez le fichier dans un tableur, recalculez et enregistrez.",
)
IS_AN_ERROR = Text("the cell shows the error {typed}.", "la cellule affiche l’erreur {typed}.")

_MOST_DECLARATIONS = 500_000  # Excel allows 65 490 cell formats, of a few tags each
_LONGEST_TAG = 5 * limits.MEGABYTE
_MERGED = re.compile(
    r"""<(?:\w+:)?mergeCell\s[^<>]*?ref\s*=\s*["']\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)["']"""
)
_LONGEST_MERGE_TAG = 300
Attributes = dict[str, str]


@dataclass(frozen=True)
class Shared:
    """What the cells of every sheet refer to."""

    strings: list[str]
    meanings: dict[str, Callable[[float], Cell]]  # by style
    never_computed: bool


class Handler:
    """`text` gathers what <t>, <v> and <f> hold."""

    def __init__(self) -> None:
        self.text, self.gathering, self.phonetic = "", False, False
        self._parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self.start
        parser.EndElementHandler = self.end
        parser.CharacterDataHandler = self._gather
        parser.StartDoctypeDeclHandler = self._refuse_entities
        self._fed = 0

    def feed(self, block: bytes) -> None:
        """An empty block ends the document."""
        self._parser.Parse(block, not block)
        self._fed += len(block)
        if self._fed - self._parser.CurrentByteIndex > _LONGEST_TAG:
            raise ValueError("an endless tag")

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = _local(tag)
        self.phonetic |= tag == "rPh"
        self.gathering = tag == "t" and not self.phonetic

    def end(self, tag: str) -> None:
        self.gathering = False

    def taken_text(self) -> str:
        text, self.text, self.phonetic = self.text, "", False
        if "_x" in text:  # how a workbook spells a control character
            text = re.sub("_x([0-9A-Fa-f]{4})_", lambda code: chr(int(code[1], 16)), text)
            text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        return text.strip()

    def _gather(self, text: str) -> None:
        if self.gathering:
            self.text += text
            if len(self.text) > 7 * limits.LONGEST_CELL:
                raise limits.past_limit(limits.CELL_TOO_LONG, limits.LONGEST_CELL)

    def _refuse_entities(self, *_: object) -> None:
        raise ValueError("a workbook has no document type")


class Declarations(Handler):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[tuple[str, Attributes]] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        self.found.append((_local(tag), {_local(name): value for name, value in attributes.items()}))
        if len(self.found) > _MOST_DECLARATIONS:
            raise ValueError("too many tags")


class SharedStrings(Handler):
    def __init__(self) -> None:
        super().__init__()
        self.strings: list[str] = []

    def end(self, tag: str) -> None:
        self.gathering = False
        if _local(tag) == "si":
            self.strings.append(self.taken_text())


class CellHandler(Handler):
    def __init__(self, shared: Shared) -> None:
        super().__init__()
        self.shared = shared
        self.rows: list[Row] = []
        self.number, self.position = 0, -1
        self.cells: list[Cell] = []
        self.attributes: Attributes = {}
        self.formula: str | None = None

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = _local(tag)
        if tag == "c":
            self.attributes, self.formula, self.text = attributes, None, ""
        elif tag in ("v", "f", "is"):  # some programs give a cell both a value and its text
            self.text, self.gathering = "", tag != "is"
        elif tag == "row":
            self.number, self.position, self.cells = int(attributes.get("r", self.number + 1)), -1, []
        else:
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        tag, self.gathering = _local(tag), False
        if tag == "c":
            reference = self.attributes.get("r")
            self.position = _column(reference.rstrip("0123456789")) if reference else self.position + 1
            if (cell := self._cell(self.taken_text())) != "":
                if self.position >= limits.MOST_COLUMNS:
                    raise limits.past_limit(limits.TOO_MANY_COLUMNS, limits.MOST_COLUMNS, row=self.number)
                self.cells += [""] * (self.position + 1 - len(self.cells))
                self.cells[self.position] = cell
        elif tag == "f":
            self.formula = self.taken_text()
        elif tag == "row" and self.cells:
            self.rows.append((self.number, self.cells))

    def _cell(self, stored: str) -> Cell:
        kind = self.attributes.get("t", "n")
        if self.formula is not None:
            # A program that writes formulas leaves no value, or a 0 to be replaced on opening.
            placeholder = stored == "0" and self.shared.never_computed
            if placeholder or (not stored and kind != "str"):
                return Special(f"={self.formula or '…'}", NOT_COMPUTED)
        if not stored:
            return ""
        if kind == "n":
            if not math.isfinite(number := float(stored)):
                return Special("#NUM!", IS_AN_ERROR)
            return self.shared.meanings.get(self.attributes.get("s", "0"), float)(number)
        if kind == "s":
            return self.shared.strings[int(stored)]
        if kind == "b":
            return "TRUE" if stored in ("1", "true") else "FALSE"
        if kind in ("d", "e"):
            return Special(stored, IS_A_DATE if kind == "d" else IS_AN_ERROR)
        return stored


def merged_cells(blocks: Iterable[bytes]) -> list[tuple[range, range]]:
    """Rows and columns. A sheet lists them after its cells, so they are searched for rather than parsed."""
    found: dict[tuple[str, ...], None] = {}
    tail = b""
    for block in blocks:
        text = tail + block.replace(b"\0", b"")  # UTF-16 too
        if b"mergeCell" in text and len(found) < _MOST_DECLARATIONS:
            found |= dict.fromkeys(_MERGED.findall(text.decode("latin-1")))
        tail = text[-_LONGEST_MERGE_TAG:]
    return [
        (range(int(top), int(bottom) + 1), range(_column(left), _column(right) + 1))
        for left, top, right, bottom in found
    ]


@lru_cache(maxsize=256)
def _local(name: str) -> str:
    return name.rpartition(":")[2]


@lru_cache(maxsize=2048)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters[::-1])) - 1
