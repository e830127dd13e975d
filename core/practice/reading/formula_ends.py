"""What students write around a formula: `R =` before it, and a unit after it."""

import re
from contextlib import suppress

from core.errors import UnreadableError, quoted
from core.formulas.plain_maths import plain_maths
from core.formulas.tree import Symbol
from core.practice.reading.notations import tidied
from core.practice.reading.spellings import Vocabulary
from core.text import LANGUAGES, Text
from core.values.reader import read_value
from core.values.unit_reader import read_unit
from core.values.units import Unit

ONE_SIDE = Text("type only what follows “{symbol} =”.", "tapez seulement ce qui suit « {symbol} = ».")
NEEDS_NO_UNIT = Text(
    "a formula holds in any units: leave out {unit}, and any conversion.",
    "une formule vaut dans toutes les unités : retirez {unit}, ainsi que toute conversion.",
)

_EQUALS = re.compile(r"/?=|≈|≡")  # the : of := has been tidied into /
_DEFINITION = re.compile(r"\b(?:avec|où|ou|et|car|with|where|and)\b|;|,(?![0-9])")  # hSΔT with S = 2πrL
_UNIT_MAY_START = re.compile(r" (?:(?:en|in) )?(?=[^\W\d_]|°|1/|\()|(?<=\))(?=[^\W\d_]|[°(])")
_LONGEST_UNIT = 30


def right_side(typed: str, asked: Symbol, vocabulary: Vocabulary) -> str:
    """Tidied. Of `Φ = hSΔT = 2πrLhΔT = 35 W`, it is the last formula."""
    text, own = tidied(typed), Vocabulary.of([asked], ()).symbols
    label, colon, rest = text.partition(" / ")  # Φ : hSΔT
    members = [each.strip() for each in _EQUALS.split(rest if colon and label in own else text)]
    is_named = len(members) > 1 and _may_name(members[0], asked, vocabulary)
    *earlier, last = members[is_named:]
    if earlier and (_is_a_value(last, asked.unit) or last in own):
        last = earlier.pop()
    if earlier and (not is_named or _DEFINITION.search(earlier[-1])):
        raise UnreadableError(ONE_SIDE.fill(symbol=plain_maths(asked.symbol)))
    return last


def _is_a_value(text: str, like: Unit) -> bool:
    with suppress(UnreadableError):
        return bool(read_value(text, like, "fr"))
    return False


def _may_name(left: str, asked: Symbol, vocabulary: Vocabulary) -> bool:
    """It may be the symbol asked for, or a name that means nothing else here."""
    name, own = re.sub(r"\(\w+\)$", "", left.replace(" ", "")), Vocabulary.of([asked], ()).symbols
    if not name or name in own or name == tidied(plain_maths(asked.symbol)).replace(" ", ""):
        return True
    if name.endswith("/dr") and name[1:-3] + "'" in own:
        return True
    try:
        vocabulary.split(name, then="")
    except UnreadableError:
        return bool(re.fullmatch(r"[^\W\d][\w,'∞]*", name))
    return False


def without_unit(text: str, like: Unit) -> str:
    """The formula before a unit that ends the text, or nothing. Raises UnreadableError unless that unit is SI."""
    for gap in _UNIT_MAY_START.finditer(text, max(0, len(text) - _LONGEST_UNIT)):
        formula, unit = text[: gap.start()].strip(), text[gap.end() :]
        if not re.search(r"[\w)'|∞]$", formula):
            continue
        if _is_si(unit, like):
            return formula
        if unit.strip("()") in map(like.written, LANGUAGES):
            raise UnreadableError(NEEDS_NO_UNIT.fill(unit=quoted(unit)))
    return ""


def _is_si(unit: str, like: Unit) -> bool:
    """In the very letters of the SI unit, so that a mistyped symbol does not pass for one."""
    letters = set(re.findall(r"[^\W\d_]", unit.replace("°C", "K")))
    with suppress(UnreadableError):
        return bool(letters) and letters <= set(like.si.written()) and read_unit(unit, like).factor == 1
    return False
