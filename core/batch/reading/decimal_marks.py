"""Settles whether 1,234 and 1.234 are decimals or thousands, from the rest of the file."""

import re
from collections.abc import Callable, Sequence

from core.batch.reading.cells import CURRENCY, DIAMETER_SIGN, Cell, as_lines
from core.errors import quoted
from core.text import Language, Text
from core.values.number_reader import decimal_mark

MARK_NAMES = {",": Text("comma", "la virgule"), ".": Text("dot", "le point")}
FROM_OTHER_CELLS = Text(
    "The {mark} is read as the decimal mark in {typed} (row {row}) and the like, as it is in {example}.",
    "Dans {typed} (ligne {row}) et les cellules du même type, {mark} sert de séparateur décimal, comme dans {example}.",
)
ASSUMED = Text(
    "The {mark} is read as the decimal mark in {typed} (row {row}) and the like. If it marks thousands, remove it.",
    "Dans {typed} (ligne {row}) et les cellules du même type, {mark} sert de séparateur décimal. S’il s’agit de milliers, retirez ce signe.",
)
AS_THOUSANDS = Text(
    "The comma marks thousands in {typed} (row {row}) and the like, since {reason}.",
    "Dans {typed} (ligne {row}) et les cellules du même type, la virgule sépare les milliers, puisque {reason}.",
)
DOT_IS_DECIMAL = Text("the dot marks decimals in {example}", "le point marque les décimales dans {example}")
COMMAS_GROUP = Text("it does in {example}", "c’est le cas dans {example}")
ELSE_OUT_OF_RANGE = Text("{example} would otherwise be out of range", "{example} serait sinon hors plage")

_START = rf"^(?:(?:{CURRENCY}|{DIAMETER_SIGN})[ \u00a0]?)?[-+−]? ?"
_THOUSANDS = r"[1-9]\d{{0,2}}[{mark}]\d{{3}}(?![\d.,]| \d| ?[eE][-+\d]| ?[x×*])"
_AMBIGUOUS = {mark: re.compile(_START + _THOUSANDS.format(mark=mark) + ".*", re.M) for mark in ".,"}
# Not 01.05.2024, which is a date, nor 5.10^-4, where the dot multiplies.
_DECIMAL = {
    mark: re.compile(
        rf"{_START}(?!{_THOUSANDS.format(mark=mark)})(?:\d[\d '’\u00a0\u202f{other}]{{0,30}})?"
        rf"[{mark}](?!10 ?[-+−^*⁻⁰¹²³⁴-⁹])\d+(?![\d.,]).*",
        re.M,
    )
    for mark, other in (".,", ",.")
}
_GROUPED = re.compile(_START + r"[1-9]\d{0,2}(?:(?:,\d{3}){2,}|(?:,\d{3})+\.\d+)$", re.M)
_WITH_A_DOT = re.compile(_START + r"(?![1-9]\d{0,2}\.\d{3}$)\d+\.\d+$", re.M)
_USUAL_WITH = {",": ".", ";": ","}
_MOST_TRIED = 20  # against the input's range, in each column of a chunk


class DecimalMarks:
    """Gathers the evidence of every input's cell before any is read."""

    def __init__(self, separator: str, lang: Language) -> None:
        self._separator = separator
        self.usual = _USUAL_WITH.get(separator, decimal_mark(lang))
        self._decimals: dict[str, str] = {}  # by mark, a cell where it can only be decimal
        self._ambiguous: dict[str, tuple[int, str]] = {}  # by mark, a row and its cell like 1,234
        # Where commas separate the cells and no input's cell has decimals, these decide.
        self._why_thousands, self._commas_may_be_decimal = Text(), False

    def survey(self, cells: Sequence[Cell], rows: Sequence[int], accepts: Callable[[str], bool]) -> None:
        """An input's cells. `accepts` says whether the input can take a value."""
        text = as_lines(cells)
        if self._is_open and "," in text:
            self._survey_groups(text)
            self._survey_range(text, accepts)
        for mark in ".,":
            if mark not in text:
                continue
            if mark not in self._decimals and (found := _DECIMAL[mark].search(text)):
                self._decimals[mark] = found[0]
            if mark not in self._ambiguous and (found := _AMBIGUOUS[mark].search(text)):
                self._ambiguous[mark] = rows[text.count("\n", 0, found.start())], found[0]

    def survey_unused(self, cells: Sequence[Cell], has_unit: bool) -> None:
        """A column that gives no input. Unless it has a unit, its 1.2 may be a tag."""
        if not self._is_open:
            return
        text = as_lines(cells)
        if "," in text:
            self._survey_groups(text)
            self._commas_may_be_decimal |= bool(_DECIMAL[","].search(text))
        if has_unit and not self._why_thousands and (found := _WITH_A_DOT.search(text)):
            self._why_thousands = DOT_IS_DECIMAL.fill(example=quoted(found[0]))

    @property
    def _is_open(self) -> bool:
        return self._separator == "," and not self._decimals and not self._commas_may_be_decimal

    def _survey_groups(self, text: str) -> None:
        if not self._why_thousands and (found := _GROUPED.search(text)):
            self._why_thousands = COMMAS_GROUP.fill(example=quoted(found[0]))

    def _survey_range(self, text: str, accepts: Callable[[str], bool]) -> None:
        for typed in list(dict.fromkeys(_AMBIGUOUS[","].findall(text)))[:_MOST_TRIED]:
            as_decimal, as_thousands = (accepts(typed.replace(",", mark, 1)) for mark in (".", ""))
            self._commas_may_be_decimal |= as_decimal and not as_thousands
            if as_thousands and not as_decimal and not self._why_thousands:
                self._why_thousands = ELSE_OUT_OF_RANGE.fill(example=quoted(typed))

    @property
    def mark(self) -> str | None:
        """None when the file uses both, so that neither can be trusted."""
        return None if len(self._decimals) == 2 else next(iter(self._decimals), self.usual)

    @property
    def thousands_because(self) -> Text:
        """A spreadsheet that writes commas between cells and dots in numbers writes 8760 as "8,760"."""
        if self._separator == "," and list(self._decimals) == ["."]:
            return DOT_IS_DECIMAL.fill(example=quoted(self._decimals["."]))
        return self._why_thousands if self._is_open else Text()

    def remark(self) -> tuple[list[Text], list[Text]]:
        """Notes and warnings: nothing unless the choice of mark changes a value."""
        if self.thousands_because and "," in self._ambiguous:
            row, typed = self._ambiguous[","]
            return [], [AS_THOUSANDS.fill(typed=quoted(typed), row=row, reason=self.thousands_because)]
        if self.mark not in self._ambiguous:
            return [], []
        row, typed = self._ambiguous[self.mark]
        parts = {"mark": MARK_NAMES[self.mark], "typed": quoted(typed), "row": row}
        if self._decimals and (self._separator, self.mark) == (",", "."):
            return [], []  # a plain CSV file
        if self._decimals:
            return [FROM_OTHER_CELLS.fill(example=quoted(self._decimals[self.mark]), **parts)], []
        assumed = [ASSUMED.fill(**parts)]
        return (assumed, []) if self._separator == "," else ([], assumed)


def language_for(typed: str, mark: str | None) -> Language:
    """The language to read a cell in. With no trusted mark, the one that doubts the cell's own."""
    is_french = "." in typed if mark is None else mark == ","
    return "fr" if is_french else "en"


def is_ambiguous(typed: str) -> bool:
    return any(pattern.match(typed) for pattern in _AMBIGUOUS.values())
