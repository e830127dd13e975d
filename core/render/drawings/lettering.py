"""How wide a label is, how it is broken into lines, and how labels make room for each other."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from html import unescape

FONT_SIZE = 15
SMALL = 14  # the least size, subscripts included: over 11 pixels on a phone
LINE_HEIGHT = 19
# In ems, rounded up from Arial's, which are wider than those of the page's font and of the PDF's.
_LETTERS = {
    letter: width
    for letters, width in (
        ("\u200b", 0),
        ("ijl’'|", 0.24),
        (" \u00a0\u202fftI.,:;/!", 0.28),
        ("r()-·°⁰¹²³⁴⁵⁶⁷⁸⁹⁻", 0.38),
        ("mwMW%∞—", 0.92),
    )
    for letter in letters
}
_BOLDER = 1.1
_TAG = re.compile("<[^>]*>")


@lru_cache(maxsize=4096)
def width_of(markup: str) -> float:
    letters = unescape(_TAG.sub("", markup))
    ems = sum([_LETTERS.get(each, 0.73 if each.isupper() else 0.56) for each in letters])
    return ems * FONT_SIZE * (_BOLDER if '"bold"' in markup else 1) + 3 * markup.count('"italic"')


def widest(lines: Sequence[str]) -> float:
    return max(map(width_of, lines), default=0)


@lru_cache(maxsize=512)
def wrapped(words: str, room: float, bold: bool = False) -> tuple[str, ...]:
    """`words` are escaped already. No word is cut, so a long one may need more than the room."""
    style = '<tspan font-weight="bold">{}</tspan>' if bold else "{}"
    lines: list[str] = []
    for word in words.split(" "):
        if lines and width_of(style.format(f"{lines[-1]} {word}")) <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return tuple(map(style.format, lines))


def fitted(reading: str, room: float) -> list[str]:
    """A long `symbol = value` breaks after the sign, then before the unit."""
    if width_of(reading) <= room or " = " not in reading:
        return [reading]
    symbol, _, value = reading.partition(" = ")
    return [f"{symbol} =", *wrapped(" ".join(value.rsplit("\u00a0", 1)), room)]


def spread(wanted: Sequence[float], sizes: Sequence[float], gap: float, room: float) -> list[float]:
    """Where labels start along a line: in order, near their `wanted` starts, and in the room if they fit."""
    whole = sum(sizes) + gap * (len(sizes) - 1)
    end = max(room, whole)

    def pushed(starts: Sequence[float], sizes: Sequence[float]) -> list[float]:
        found, free, needed = [], 0.0, whole
        for start, size in zip(starts, sizes, strict=True):
            found.append(max(free, min(start, end - needed)))
            free, needed = found[-1] + size + gap, needed - size - gap
        return found

    # Pushed one way, then the other: halfway between, a crowd is centred on its place.
    mirrored = [end - start - size for start, size in zip(wanted, sizes, strict=True)]
    both = zip(pushed(wanted, sizes), pushed(mirrored[::-1], sizes[::-1])[::-1], sizes, strict=True)
    return [(forth + end - back - size) / 2 for forth, back, size in both]
