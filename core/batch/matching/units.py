"""Finds the unit in a header: `OD [mm]`, `Temp. fluide °C`, `flow_m3_h`, `lengthFt`."""

import re
from collections.abc import Iterator
from functools import lru_cache

from core.errors import UnreadableError
from core.values.dimensions import LENGTH
from core.values.unit_reader import read_unit
from core.values.units import Unit

CLOSING = {"(": ")", "[": "]"}

_BRACKETED = re.compile(r"\[[^\[\]]*\]|\((?:[^()]|\([^()]*\))*\)|[°º][CF]\b")
_SUFFIX_START = re.compile(
    r"(?<=[\s_.,:/-])(?=[^\s_])|(?<=[a-zà-ÿ\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?=[°º℃℉%\"])|(?=[mc]m$)"
)
_BEFORE_A_UNIT = re.compile(r"[\s_](?:in|en)[\s_]+$|(?<=[a-z])(?:In|En)$", re.I)
_LONGEST_SUFFIX = 24


def without_brackets(unit: str) -> str:
    """Also gives nothing for the dash or the 1 that stands for “no unit”."""
    if unit[:1] in CLOSING and unit.endswith(CLOSING[unit[0]]):
        unit = unit[1:-1].strip()
    return "" if unit in ("-", "–", "—", "1") else unit


def bracketed(header: str) -> Iterator[tuple[str, str]]:
    """From the last pair of brackets to the first: the words around it, and what it holds."""
    for found in reversed(list(_BRACKETED.finditer(header))):
        unit = without_brackets(found[0])
        yield f"{header[: found.start()]} {header[found.end() :]}", unit


def suffixed(header: str) -> Iterator[tuple[str, str]]:
    """Each way to cut a header into words and an ending, the longest ending first."""
    for found in _SUFFIX_START.finditer(header, max(len(header) - _LONGEST_SUFFIX, 1)):
        yield _BEFORE_A_UNIT.sub("", header[: found.start()]), header[found.start() :]


def unit_in(header: str, like: Unit | None) -> Unit | None:
    """The header's unit, if it has one of the same kind as `like`."""
    units = (unit_spelt(typed, like) for _, typed in (*bracketed(header), *suffixed(header)))
    return next(filter(None, units), None)


@lru_cache(maxsize=4096)
def unit_spelt(typed: str, like: Unit | None) -> Unit | None:
    """A column's name often cannot hold a slash or a sign: `W_mK`, `m3h`, `mps` and `pct` are units too."""
    typed = re.sub(r"(?i)^(?:pct|pc|perc)$", "%", typed.replace("_", " ").strip())
    typed = re.sub(r"(?i)^(?:in|en) (?=\S)", "", typed)
    if like is not None and like.dimension == LENGTH and typed.lower() == "ml":  # mètre linéaire
        typed = "m"
    typed = re.sub(r"(?<=[a-z\d])Per(?=[A-Z])", "/", typed)
    typed = re.sub(r"^M[mM]$", "mm", typed)  # the capital is camelCase's, not mega
    if like is not None and not like.terms:  # m/in, in `emissivity_min`, would pass for a pure number
        return _read(typed, like) if typed.lower() in ("%", "percent") else None
    unit = _read(typed, like)
    if unit or like is None or "/" in typed or all(power > 0 for _, power in like.terms):
        return unit
    cuts = range(1, min(len(typed), _LONGEST_SUFFIX))
    spellings = (f"{typed[:cut]}/{typed[cut:].removeprefix('p').strip()}" for cut in cuts)
    units = {unit.factor: unit for unit in (_read(each, like) for each in spellings) if unit}
    return units.popitem()[1] if len(units) == 1 else None


def is_unit(typed: str) -> bool:
    return len(typed) < 100 and _read(typed, None) is not None


def _read(typed: str, like: Unit | None) -> Unit | None:
    try:
        unit = read_unit(typed, like) if typed else None
    except UnreadableError:
        return None
    return unit if unit and unit.terms else None
