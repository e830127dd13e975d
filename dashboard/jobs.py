"""Runs heavy work outside the server's process, so that one visitor cannot freeze the others."""

import os
import threading
from collections.abc import Callable

import streamlit as st

from core.model.exercise import Exercise
from core.text import Language, Text
from core.worker import BEAT_SECONDS, Result, in_child_process
from dashboard.elements import literal

WAITING = Text(
    "Waiting for other visitors’ work to finish…", "En attente de la fin des calculs d’autres visiteurs…"
)

# Two at least, so that one long job never holds up every short one; four at most, for memory.
_places = threading.BoundedSemaphore(min(4, max(2, (os.cpu_count() or 1) - 1)))


def run_job(
    work: Callable[..., Result], exercise: Exercise, *arguments: object, label: Text, lang: Language
) -> Result:
    """Return `work(exercise, *arguments, progress=...)`, with a progress bar meanwhile.

    `work` is a module's function, and calls `progress` with the share done, from 0 to 1. Its
    arguments and result are pickled; its InputError or UnreadableError is raised here.

    Streamlit interrupts a page when it next draws, so redrawing the bar is also what cancels
    the job when its visitor leaves or changes something.
    """
    bar = st.empty()

    def draw(share: float, words: Text = label) -> None:
        bar.progress(min(max(float(share), 0.0), 1.0), literal(words(lang)))

    draw(0)
    while not _places.acquire(timeout=BEAT_SECONDS):
        draw(0, WAITING)
    try:
        return in_child_process(work, exercise.id, arguments, draw)
    finally:
        _places.release()
        bar.empty()
