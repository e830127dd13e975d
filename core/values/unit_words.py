"""Splits a unit's spelling into words, and lists what each word can mean."""

import re
from collections.abc import Iterator
from enum import IntEnum
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from core.values.dimensions import NUMBER
from core.values.spelling import normalised
from core.values.unit_table import ATOMS, BY_SYMBOL, LOOSE_SPELLINGS, PREFIXES, TAKE_PREFIXES, Atom, prefixed
from core.values.units import Exponent


class Word(NamedTuple):
    spelling: str
    power: Exponent  # of its last symbol, when it runs several together
    side: Exponent  # -1 below a fraction bar


class Rank(IntEnum):
    """How a word was matched. Among the readings that suit a field, the lowest rank wins."""

    LISTED = 0
    PREFIXED = 1  # kΩ
    JOINED = 2  # kgK
    ANY_CASE = 4  # MM
    ANY_CASE_PREFIXED = 5
    ANY_CASE_JOINED = 6
    UNLIKELY_PREFIX = 7  # the millikelvin of mK/W
    LOOSE = 8


Meaning = tuple[tuple[Atom, ...], Rank]

_POWER = (
    r"(?:\^? ?[({](?=[-+]?[0-9]+[.,/][0-9]+[)}])|\^ ?| (?=1/[234]))?"
    r"[-+]?(?:(?<=-) (?=1/))?(?:[0-9][.,][0-9]{1,3}|[1-9]/[2-9]|[1-9])(?![0-9])"
)
_TOKEN = re.compile(
    rf"(?P<root>√ ?)?(?P<word>(?:[^\W\d_]|[°%‰$£¢\"'])+)(?P<power>{_POWER})?"
    rf"|(?P<close>\))(?P<group_power>{_POWER})?"
    r"|(?P<mark>[(/])|[ .*]|-(?=\D)"
)
_LENGTH = r"(?:[kcdm]?m|ft|in|yd|f(?:oo|ee)t|inch(?:es)?|[a-z]*m[eè]t(?:er|re)s?|pieds?|pouces?)"
_RESPELLINGS = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (r"\bdeg(?:rees?|r[ée]s?|s)?\.? ?(?=[CFK]|R\b|rank)|° ?(?=[CFKR])|^[*^'o] ?(?=[CF]$)", "°"),
        (r"\bdeg(?:rees?|r[ée]s?|s)?\b", "°"),
        (r"(?<![°\w])([CF])°", r"°\1"),
        (r"(?:^| )(?:per|par|le) ", "/"),
        (r"\bsf\b", "ft^2"),
        (r"''", '"'),
        (r"\*\*", "^"),
        (r"\[", "("),
        (r"\]", ")"),
        (r"^((?:\* ?)?(?:\( ?)?)1(?= ?/)", r"\1"),
        (r" x ", "*"),
        (rf"\b(?:sq\.?|square) ?({_LENGTH})\b", r"\1^2"),
        (rf"\b(?:cu\.?|cubic) ?({_LENGTH})\b", r"\1^3"),
        (r" (?:carrés?|squared)\b", "^2"),
        (r" (?:cubes?|cubed)\b", "^3"),
        (rf"\blin(?:ear|eal|\.)? ?({_LENGTH})\b|\b({_LENGTH}) linéaires?", r"\1\2"),
        (r"\bU\.?S\.? ?(gal|gp[mhd]|ton)(?:lon)?s?\b", r"US\1"),
        (r"\b(?:UK|imp\.?|imperial) ?(gal|gpm)(?:lon)?s?\b", r"UK\1"),
        (r"\b([cm]?m|in|ft)\.? ?(?:H[2₂]O|C\.?E|w\.?[cg])\b", r"\1WC"),
        (r"\b([cm]m|in)\.? Hg\b", r"\1Hg"),
        (r"\bpour ?cents?\b|^/cent$", "%"),
    )
]
_LARGEST_POWER = 9
_MOST_WORDS = 8
_MOST_JOINED = 4
_LONGEST_JOINED = 4


def words_of(typed: str) -> list[Word] | None:
    """None if it is no unit. As people mean it, all that follows `/` is below it: W/m.K is W/(m·K)."""
    text = normalised(typed)
    for pattern, plain in _RESPELLINGS:
        text = pattern.sub(plain, text)
    words: list[Word] = []
    groups: list[tuple[int, int]] = []  # each open bracket: its first word, and the side before it
    side, position = 1, 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if token is None or len(words) > _MOST_WORDS or (token["close"] and not groups):
            return None
        power = token["power"] or token["group_power"] or ""
        if power == "1":
            return None  # 5ft1 and 1m1 have a second part, not a power
        position = token.end() + bool(re.search("[({]", power))  # past the exponent's closing bracket
        if token["word"]:
            exponent = _exponent(power)
            words.append(Word(token["word"], Fraction(exponent, 2) if token["root"] else exponent, side))
        elif token["mark"] == "/":
            side = -groups[-1][1] if groups else -1
        elif token["mark"] == "(":
            groups.append((len(words), side))
        elif token["close"]:
            start, side = groups.pop()
            words[start:] = [word._replace(side=word.side * _exponent(power)) for word in words[start:]]
    if any(not 0 < abs(float(word.power * word.side)) <= _LARGEST_POWER for word in words):
        return None  # nested powers would take for ever to work out
    return None if groups or (text and not words) or text.endswith(("/", "*")) else words


def _exponent(typed: str) -> Exponent:
    power = Fraction(re.sub(r"[\^ ({]", "", typed).replace(",", ".") or 1)
    return power.numerator if power.denominator == 1 else power


def _spellings(atoms: list[Atom], any_case: bool) -> dict[str, list[Atom]]:
    table: dict[str, list[Atom]] = {}
    for atom in atoms:
        for spelling in {each.lower() if any_case else each for each in atom.spellings}:
            table.setdefault(spelling, []).append(atom)
    return table


_LISTED = {any_case: _spellings(ATOMS, any_case) for any_case in (False, True)}


@lru_cache(maxsize=1024)
def meanings(word: str) -> tuple[Meaning, ...]:
    """Letter case counts (mW, MW). It is ignored only for a word that is not listed as it stands."""
    lower = word.lower()
    loose = LOOSE_SPELLINGS.get(lower if len(word) > 1 else word)
    found: list[Meaning] = [((BY_SYMBOL[loose],), Rank.LOOSE)] if loose else []
    if word in _LISTED[False]:
        return (*(((atom,), Rank.LISTED) for atom in _LISTED[False][word]), *found)
    with_prefix = [((atom,), Rank.PREFIXED) for atom in _with_prefix(word, any_case=False)]
    found += with_prefix + [(atoms, Rank.JOINED) for atoms in _split(word, any_case=False)]
    if not with_prefix:
        found += [((atom,), Rank.ANY_CASE) for atom in _LISTED[True].get(lower, ())]
        found += [((atom,), Rank.ANY_CASE_PREFIXED) for atom in _with_prefix(lower, any_case=True)]
    if lower not in _LISTED[True]:
        found += [(atoms, Rank.ANY_CASE_JOINED) for atoms in _split(lower, any_case=True)]
    return tuple(found)


def _with_prefix(word: str, any_case: bool) -> Iterator[Atom]:
    for (symbols, names), power in PREFIXES.items():
        # Few symbols may lose their case: the N of Nm3 and Nl is for "normal", not nano.
        typed_as = symbols if not any_case else symbols.lower() if symbols in "mkMG" else ""
        for prefix in f"{typed_as} {names}".split():
            rest = word.removeprefix(prefix)
            for atom in _LISTED[any_case].get(rest, ()) if rest != word else ():
                if atom.symbol in TAKE_PREFIXES and not rest.startswith(("°", "o" + atom.symbol)):
                    yield prefixed(symbols.split()[0], power, atom)


def _split(word: str, any_case: bool, most: int = _MOST_JOINED) -> Iterator[tuple[Atom, ...]]:
    if not word:
        yield ()
    elif most:
        for length in range(min(len(word), _LONGEST_JOINED), 0, -1):
            for atom in _LISTED[any_case].get(word[:length], ()):
                for rest in _split(word[length:], any_case, most - 1) if atom.dimension != NUMBER else ():
                    # Nobody runs together two units of one kind: "mmm" is a slip, not mm·m.
                    if all(other.dimension != atom.dimension for other in rest):
                        yield (atom, *rest)
