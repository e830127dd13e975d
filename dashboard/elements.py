"""Small parts of pages. Authors' prose goes through Markdown; users' text never does."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from html import escape
from itertools import groupby
from typing import Literal

import streamlit as st

from core.model.published import Status
from core.solve.prose import Items, Prose, blocks
from core.text import LANGUAGES, Language
from dashboard.link import Link

Tone = Literal["info", "success", "warning", "error"]

_TONE_SIGNS: dict[Tone, str] = {"info": "i", "success": "✓", "warning": "⚠\ufe0e", "error": "✕"}
STATUS_SIGNS: dict[Status, str] = {"match": "✓", "rounding": "≈", "unverifiable": "?", "mismatch": "✕"}
_LANGUAGE_NAMES = {"en": "English", "fr": "Français"}


def literal(words: str) -> str:
    """Words that Markdown will leave as they are."""
    # Only what needs it: a screen reader is given a field's label with its backslashes.
    return re.sub(r"[!#$&*+\-.:<=>@\[\\\]_`{|}~]|(?<=^\d)\)", r"\\\g<0>", words)


def markdown(prose: Prose) -> str:
    """For a widget's label, or beside one. The worked solution is HTML: see prose.py."""
    return "\n\n".join(map(_block, blocks(prose)))


def _block(block: Prose | Items) -> str:
    if isinstance(block, Items):
        marker = "1." if block.numbered else "-"
        return "\n".join(f"{marker} " + re.sub(r"\s*\n\s*", " ", _block(item)) for item in block.items)
    parts = []
    for bold, spans in groupby(block, key=lambda span: span.bold):
        run = "".join(f"${span.text}$" if span.maths else literal(span.text) for span in spans)
        # Browsers would break the line between a symbol and its =. The style sheet keeps this whole.
        run = re.sub(r"(?<![\w$])\$[^$]+\$\u00a0\\=(?=\u00a0)", r"*\g<0>*", run)
        parts.append(re.sub(r"(?s)\S(.*\S)?", r"**\g<0>**", run) if bold else run)
    return "".join(parts)


def display_maths(latex: str) -> str:
    return f"$$\n{latex}\n$$"


def page_link(id: str, words: str, lang: Language) -> str:
    """To an exercise, or with no id to the catalogue. page.js follows it without loading the app again."""
    return f'<a class="page-link" href="./{id}?lang={lang}" target="_self">{escape(words)}</a>'


def notice(tone: Tone, *lines: str) -> None:
    """A box of plain text, safe for anything that a user typed."""
    st.html(notice_html(tone, *lines))


def notice_html(tone: Tone, *lines: str) -> str:
    body = "".join(f"<p>{escape(line)}</p>" for line in lines)
    role = "alert" if tone == "error" else "status"
    sign = f'<span aria-hidden="true">{_TONE_SIGNS[tone]}</span>'
    return f'<div class="notice {tone}" role="{role}">{sign}<div>{body}</div></div>'


def hints(*lines: str) -> None:
    """Small print, as plain text."""
    if lines:
        st.html("".join(f'<p class="hint">{escape(line)}</p>' for line in lines))


def refusal(cause: str) -> None:
    """Why the field above is refused, as plain text."""
    st.html(f'<p class="echo refused" role="alert">✕ {escape(cause[0].upper() + cause[1:])}</p>')


def text_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """A table of plain text, safe for anything that a user typed."""
    head = "".join(f'<th scope="col">{escape(cell)}</th>' for cell in header)
    body = "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)
    st.html(
        f'<div class="plain-table" tabindex="0"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
    )


def language_switch(link: Link, respell: Callable[[Language, Language], None] | None = None) -> None:
    """`respell` rewrites the link's numbers from the old language into the new."""

    def switch() -> None:
        if respell:
            respell(link.lang, st.session_state["language"])
        link.set("lang", st.session_state["language"])

    if st.session_state.get("language") != link.lang:
        st.session_state["language"] = link.lang
    st.segmented_control(
        "Language / Langue",
        LANGUAGES,
        format_func=_LANGUAGE_NAMES.__getitem__,
        key="language",
        on_change=switch,
        required=True,
        label_visibility="collapsed",
    )
