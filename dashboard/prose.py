"""An exercise's words and formulas as HTML, which prose.js typesets.

Streamlit's Markdown would do, but it parses and typesets a whole paragraph again when one number in it changes,
and takes several times as long. KaTeX is Streamlit's own copy; if a release moves that, Markdown takes over.
"""

from __future__ import annotations

import re
from functools import cache
from html import escape, unescape
from pathlib import Path

import streamlit as st

from core.solve.prose import Items, Prose, Span, blocks

_PARAGRAPH_BREAK = "</p><p>"
_MATHS = r'<span class="tex( display)?">([^<]*)</span>'


def show_prose(*html: str) -> None:
    """As one element, since each costs the browser time on every edit."""
    if katex_file():
        st.html(f'<div class="prose-source" hidden>{"".join(html)}</div>')
    else:
        st.markdown(_as_markdown(box("prose", *html)), unsafe_allow_html=True)


def paragraphs(prose: Prose, start: str = "") -> str:
    """`start` is HTML that opens the first one."""
    whole = f"<p>{start} </p>" if start else ""
    for place, block in enumerate(blocks(prose)):
        if isinstance(block, Items):
            tag = "ol" if block.numbered else "ul"
            items = (_inline(item).replace(_PARAGRAPH_BREAK, " ") for item in block.items)
            whole += f"<{tag}>{''.join(f'<li>{item}</li>' for item in items)}</{tag}>"
        elif start and place == 0:
            whole = f"<p>{start} {_inline(block)}</p>"
        else:
            whole += f"<p>{_inline(block)}</p>"
    return whole.replace("<p></p>", "")


def displayed(latex: str) -> str:
    return f'<span class="tex display">{escape(latex, quote=False)}</span>'


def strong(words: str) -> str:
    return f"<strong>{escape(words)}</strong>"


def box(classes: str, *html: str) -> str:
    return f'<div class="{classes}">{"".join(html)}</div>'


def _inline(prose: Prose) -> str:
    # Browsers would break the line between a symbol and its =.
    return re.sub(
        f"{_MATHS}\u00a0=(?=\u00a0)", r'<span class="whole">\g<0></span>', "".join(map(_span, prose))
    )


def _span(span: Span) -> str:
    if span.maths:
        return f'<span class="tex">{escape(span.text, quote=False)}</span>'
    parts = re.split(r"\n\s*\n", span.text)
    return _PARAGRAPH_BREAK.join(strong(part) if span.bold and part else escape(part) for part in parts)


@cache
def katex_file() -> str:
    """Its name among Streamlit's scripts, or nothing."""
    found = list((Path(st.__file__).parent / "static/static/js").glob("rehype-katex.*.js"))
    is_usable = len(found) == 1 and re.search(rb"export\{\w+ as default\};\s*$", found[0].read_bytes()[-100:])
    return found[0].name if is_usable else ""


def _as_markdown(html: str) -> str:
    def part(found: re.Match[str]) -> str:
        display, latex, words = found.groups()
        if latex is not None:
            latex = " ".join(unescape(latex).split("\n"))
            return (
                rf'<span class="katex-display">$\displaystyle {latex}$</span>'
                if display
                else f"<span>${latex}$</span>"
            )
        return re.sub(r"[^\w ]|_", lambda sign: f"&#{ord(sign[0])};", unescape(words)) if words else found[0]

    # Starting with an inline tag makes it all one paragraph, in which Markdown still finds maths.
    return "<span></span>" + re.sub(f"{_MATHS}|<[^>]*>|([^<]+)", part, html)
