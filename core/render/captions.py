"""An author's words in and under a figure, where there is no LaTeX.

A caption is text in which `_{s}` is lowered and `^{n}` is raised. A label has only Unicode.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from html import escape

from core.formulas.plain_maths import scripted_maths
from core.solve.prose import Narrator, Span, plain
from core.text import Text

_SCRIPT = re.compile(r"([_^])\{([^{}]*)\}")
_TAGS = {"_": "sub", "^": "sup"}
_SMALL = {
    "_": dict(zip("0123456789+-aeijoruvxhklmnpst", "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑᵢⱼₒᵣᵤᵥₓₕₖₗₘₙₚₛₜ", strict=True)),
    "^": dict(zip("0123456789+-n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", strict=True)),
}


def caption_of(narrator: Narrator, text: Text) -> str:
    spans = narrator.say(text)
    return plain(tuple(Span(scripted_maths(each.text)) if each.maths else each for each in spans))


def label_of(narrator: Narrator, text: Text) -> str:
    return as_label(caption_of(narrator, text))


def chart_label(narrator: Narrator, text: Text) -> str:
    """What Unicode cannot lower or raise stays marked. Vega has only plain text, so it is set once drawn."""
    return as_label(caption_of(narrator, text), keep_marks=True)


def as_label(caption: str, keep_marks: bool = False) -> str:
    """Unicode lacks some small letters, so T_f stays as it is."""

    def small(script: re.Match[str]) -> str:
        mark, letters = script.groups()
        if all(each in _SMALL[mark] for each in letters):
            return "".join(_SMALL[mark][each] for each in letters)
        return script[0] if keep_marks else mark + (letters if letters.isalnum() else f"({letters})")

    return _SCRIPT.sub(small, caption)


def runs(caption: str) -> Iterator[tuple[str, str]]:
    """Each run of text, after `_` if it is lowered, `^` if it is raised, or nothing."""
    first, *rest = _SCRIPT.split(caption)
    yield "", first
    for mark, script, after in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        yield from ((mark, script), ("", after))


def with_scripts_set(svg: str) -> str:
    """In a drawn chart. charts.js does the same in a browser."""

    def shifted(script: re.Match[str]) -> str:
        shift = 3 if script[1] == "_" else -4
        return f'<tspan dy="{shift}" font-size="80%">{script[2]}</tspan><tspan dy="{-shift}">\u200b</tspan>'

    return re.sub(r"(?<=>)[^<]+", lambda words: _SCRIPT.sub(shifted, words[0]), svg)


def caption_html(caption: str, escaped: Callable[[str], str] = escape) -> str:
    parts = ((_TAGS.get(mark), escaped(text)) for mark, text in runs(caption))
    return "".join(f"<{tag}>{text}</{tag}>" if tag else text for tag, text in parts)
