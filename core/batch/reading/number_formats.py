"""What a workbook's number means once its cell's format is applied."""

import operator
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal

from core.batch.reading.cells import Cell, Special, text_of
from core.text import Text

IS_A_DATE = Text(
    "{typed} is a date or a time, which the spreadsheet may have made out of a number. Format the cell as a number, and type it again.",
    "{typed} est une date ou une heure, peut-être un nombre que le tableur a converti. Mettez la cellule au format nombre, puis retapez-la.",
)
IS_SCALED = Text(
    "the cell holds {typed} but its format shows it in thousands. Format it as a plain number.",
    "la cellule contient {typed} mais son format l’affiche en milliers. Mettez-la au format nombre.",
)

# The formats that a workbook names by number only (ECMA-376, part 1, 18.8.30).
BUILT_IN_FORMATS = {
    9: "0%",
    10: "0.00%",
    **dict.fromkeys([*range(14, 18), *range(27, 37), *range(50, 59)], "yyyy-mm-dd"),
    **dict.fromkeys([*range(18, 22), *range(45, 48)], "hh:mm:ss"),
    22: "yyyy-mm-dd hh:mm",
}

# Quoted words, an escaped character, a colour or a locale, padding, or one sign of the format.
_TOKEN = re.compile(
    r'"(?P<words>[^"]*)"|\\(?P<escaped>.)|\[(?![hms]+\])[^]]*\]|[_*].|(?P<sign>General|.)', re.I
)
_SECTION = re.compile(r'(?:"[^"]*"|[\\_*].|\[[^]]*\]|[^;])+')
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?|-?\.\d+)\]")
_COMPARISONS = {
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}
_DAY_ZERO = datetime(1899, 12, 30)
_DAYS_TO_1904 = 1462


def meaning_of(code: str, dates_from_1904: bool) -> Callable[[float], Cell]:
    """The function that makes a cell out of a stored number."""
    sections = _SECTION.findall(code)[:3]
    conditions = [_CONDITION.search(section) for section in sections]
    if not any(conditions):
        return _section_meaning(code, code, dates_from_1904)
    meanings = [_section_meaning(section, code, dates_from_1904) for section in sections]

    def by_condition(number: float) -> Cell:
        """With [>=10]0" cm";0" mm", the unit that is shown depends on the number."""
        for condition, meaning in zip(conditions, meanings, strict=True):
            if condition is None or _COMPARISONS[condition[1]](number, float(condition[2])):
                return meaning(number)
        return number

    return by_condition


def _section_meaning(section: str, code: str, dates_from_1904: bool) -> Callable[[float], Cell]:
    signs, before, after = _split(section)
    if re.search("[ymdhs]", signs):
        return lambda number: _date(number + _DAYS_TO_1904 * (dates_from_1904 and number >= 1), code)
    if "%" in signs:
        return lambda number: Special(f"{Decimal(text_of(number)).scaleb(2):f} %", Text(), number, code)
    if re.search("[0#?],+(?![0#?,])", signs):
        return lambda number: Special(text_of(number), IS_SCALED, number, code)
    digits = len(signs) if re.fullmatch("00+", signs) else 0  # a tag such as 007
    if not (digits or before or after):
        return float
    # With the format 0 "mm", the reader of the sheet sees 6 mm, so that is what the cell says.
    return lambda number: Special(
        f"{before}{text_of(number).zfill(digits)} {after}".strip(), Text(), number, code
    )


def _split(code: str) -> tuple[str, str, str]:
    """Of the part for positive numbers: its signs, and the words before and after the digits."""
    signs = before = after = ""
    for token in _TOKEN.finditer(code):
        sign = (token["sign"] or "").lower().replace("general", "#")
        if sign == ";":
            break
        if sign and sign.isascii() and sign not in " $()":
            signs += sign
        elif signs:
            after += token["words"] or token["escaped"] or token["sign"] or ""
        else:
            before += token["words"] or token["escaped"] or token["sign"] or ""
    # A sign or a digit among the words would change the number that is read.
    if not re.search(r"[^\W\d]|[°%\"']", after) or re.match(r"\s*[\d.,]", after):
        after = ""
    return signs, before.lstrip() if re.search(r"[^\W\d]", before) else "", after.strip()


def _date(days: float, code: str) -> Special:
    try:
        moment = _DAY_ZERO + timedelta(seconds=round(days * 86400))
    except OverflowError:
        return Special("#####", IS_A_DATE)
    shown = f"{moment:%H:%M:%S}" if 0 <= days < 1 else moment.isoformat(" ").removesuffix(" 00:00:00")
    return Special(shown, IS_A_DATE, days, code)
