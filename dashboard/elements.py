"""The page's small parts, in Streamlit's own views. Users' text never goes through Markdown."""

import re
from collections.abc import Sequence

import streamlit as st

from core.page import elements


def literal(words: str) -> str:
    """Words that Markdown will leave as they are."""
    # Only what needs it: a screen reader is given a field's label with its backslashes.
    return re.sub(r"[!#$&*+\-.:<=>@\[\\\]_`{|}~]|(?<=^\d)\)", r"\\\g<0>", words)


def notice(tone: elements.Tone, *lines: str) -> None:
    st.html(elements.notice(tone, *lines))


def hints(*lines: str) -> None:
    if lines:
        st.html(elements.hints(*lines))


def refusal(cause: str) -> None:
    st.html(elements.refusal(cause))


def text_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    st.html(elements.text_table(header, rows))
