"""The little markup of an exercise's prose: $maths$, **bold**, {value} and {symbol_and_value=}.

{-} or {#} starts an item of a list. A bare dash would not do: released prose that has one reads as it is.
"""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from core.errors import DeclarationError

_TOKEN = re.compile(r"\$(?P<maths>[^$]+)\$|\{(?P<name>[^{}$]*?)(?P<equals>=?)\}|(?P<bold>\*\*)")
_MANGLED = re.compile("[\a\b\f\r\t\v]")  # what \alpha, \beta, \frac, \rho, \times, \vec become


@dataclass(frozen=True)
class Token:
    kind: Literal["words", "maths", "value", "symbol and value", "item"]
    text: str
    bold: bool = False


@lru_cache(maxsize=4096)
def parse(prose: str) -> tuple[Token, ...]:
    marks: list[Token] = []
    bold, position = False, 0
    for token in _TOKEN.finditer(prose):
        marks.append(Token("words", prose[position : token.start()], bold))
        position = token.end()
        if token["bold"]:
            bold = not bold
        elif token["maths"]:
            marks.append(Token("maths", token["maths"].strip(), bold))
        elif token[0] in ("{-}", "{#}"):
            marks.append(Token("item", token["name"]))
        else:
            marks.append(Token("symbol and value" if token["equals"] else "value", token["name"], bold))
    marks.append(Token("words", prose[position:], bold))
    if bold or any(mark.kind == "words" and re.search("[${}]", mark.text) for mark in marks):
        raise DeclarationError(f"a $, ** or brace is not closed in {prose[:60]!r}")
    if any(mark.kind == "maths" and _MANGLED.search(mark.text) for mark in marks):
        raise DeclarationError(f'text with LaTeX needs a raw string, r"...": {prose[:60]!r}')
    return tuple(mark for mark in marks if mark.text or mark.kind != "words")


def placeholders(prose: str) -> list[str]:
    return [mark.text for mark in parse(prose) if mark.kind in ("value", "symbol and value")]
