"""Reduces a header to a set of words, so that `Ép. couche` and `layerThickness` are the same."""

import re
import tomllib
import unicodedata
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path

from core.plugins.locations import BUILT_IN_FOLDER

Words = frozenset[str]

_FILES = [Path(__file__).with_name("header_words.toml"), *BUILT_IN_FOLDER.glob("*/header_words.toml")]
_LISTS = [tomllib.loads(each.read_text("utf-8")) for each in _FILES]  # they explain these sets
MEASURES, QUALIFIERS, THINGS, VARIANTS, LABELS = (
    Words().union(*(each.get(name, ()) for each in _LISTS))
    for name in ("measures", "qualifiers", "things", "variants", "labels")
)
_SPELLINGS = {meant: spellings for each in _LISTS for meant, spellings in each["spellings"].items()}
_MEANINGS = {
    spelling: tuple(meant.split())
    for meant, spellings in _SPELLINGS.items()
    for spelling in spellings.split()
}
_MEANINGS |= {word: (word,) for meant in _SPELLINGS for word in meant.split()}
# Without a unit, these are more often an identifier, and the French for “from”.
_WITH_A_UNIT = {"id": ("inner", "diameter"), "di": ("inner", "diameter"), "de": ("outer", "diameter")}

_CAMEL_HUMP = re.compile(r"(?<=[a-zà-ÿ\d])(?=[A-ZÀ-Þ])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_WORD = re.compile(r"[øλθε]|[^\W\d_øλθε]+|\d+|[^\s_\-–.,:/()\[\]*#\u200b\ufeff]")
_ALIKE = 0.8


def folded(text: str) -> str:
    """Without case, accents or doubled spaces."""
    letters = (char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char))
    text = "".join(letters).casefold().replace("’", "'").lstrip("#")
    return " ".join(re.sub("[-_\u200b\ufeff]", " ", text).split())


def as_written(text: str) -> Words:
    """Its words before they are given a meaning, so that one language differs from another."""
    return frozenset(_WORD.findall(folded(_CAMEL_HUMP.sub(" ", text))))


@lru_cache(maxsize=4096)
def words_of(text: str, has_unit: bool = False) -> Words:
    text = re.sub(r"\b([oi])\.d\b", r"\1d", folded(_CAMEL_HUMP.sub(" ", text)))
    typed = _WORD.findall(re.sub(r"\b[dl]'|(?<=\bt)°|(?<=\btemp)°", " ", text))
    if has_unit and typed and typed[-1] in _WITH_A_UNIT:
        return frozenset(_WITH_A_UNIT[typed.pop()]).union(*map(_meaning, typed))
    return frozenset().union(*map(_meaning, typed))


def corrected(words: Words, known: Words) -> Words:
    """With each misspelt word replaced. Good enough for a doubt, never for reading a column."""
    spellings = [*known, *_MEANINGS, *LABELS]
    close = (get_close_matches(word, spellings, 1, _ALIKE) if len(word) > 3 else [] for word in words)
    return frozenset().union(
        *(_meaning((near or [word])[0]) for word, near in zip(words, close, strict=True))
    )


def _meaning(word: str) -> tuple[str, ...]:
    for spelling in (word, word.removesuffix("s") if len(word) > 3 else word):
        if spelling in _MEANINGS:
            return _MEANINGS[spelling]
    for cut in range(1, len(word) - 2):  # two words run together: Tamb, Dext, outerdiameter
        if (first := _MEANINGS.get(word[:cut])) and (second := _MEANINGS.get(word[cut:])):
            return first + second
    return (word,)
