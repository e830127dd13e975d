"""Gives the catalogue and each exercise its address."""

from __future__ import annotations

import logging
from collections.abc import Callable
from contextlib import ExitStack
from urllib.parse import urlsplit

import streamlit as st

from core.model.exercise import ID_PATTERN
from core.plugins.locations import current_registry
from core.text import Text
from dashboard.assets import assets
from dashboard.burst import in_one_burst
from dashboard.catalogue import show_catalogue
from dashboard.elements import notice
from dashboard.exercise_page import show_exercise
from dashboard.link import Link
from dashboard.prose import katex_file
from dashboard.server import keep_offline

UNEXPECTED = Text(
    "Something went wrong in Calorifuge while drawing this page. Your values are kept in the address bar; the details are in the server’s log.",
    "Calorifuge a rencontré une erreur en affichant cette page. Vos valeurs sont conservées dans la barre d’adresse ; le détail est dans le journal du serveur.",
)


def show_site() -> None:
    keep_offline()
    is_first = not st.session_state.get("has-arrived")
    st.session_state["has-arrived"] = True
    with ExitStack() as burst:
        if not is_first:  # a first page shows its working while the chart's libraries load
            burst.enter_context(in_one_burst())
        _show_page(is_first, stop_holding=burst.close)


def _show_page(is_first: bool, stop_holding: Callable[[], None]) -> None:
    asked = urlsplit(st.context.url or "").path.rpartition("/")[2]
    # Only a visit's first address is sure to be that of the page asked for: later ones lag behind a click.
    registry = current_registry(wanted=asked if is_first and asked else None)
    home = st.Page(lambda: None, title="Calorifuge", default=True)
    pages = {id: st.Page(lambda: None, title=id, url_path=id) for id in registry.exercises}
    # A page for a mistyped id too, or Streamlit would answer with its own dialog, in English.
    stray = (
        [st.Page(lambda: None, title=asked, url_path=asked)]
        if ID_PATTERN.fullmatch(asked) and asked not in pages
        else []
    )
    id = st.navigation([home, *pages.values(), *stray], position="hidden").url_path
    exercise = registry.exercises.get(id)
    if is_first and asked in pages and exercise is None:
        st.rerun()  # the catalogue needs every exercise
    link = Link.of_visitor(exercise.id if exercise else "")
    link.publish()  # at once, so that a reload during a long page loses nothing
    if exercise is None or link.values.get("view", "solution") != "solution":
        stop_holding()  # other views have progress to show
    title = f"{exercise.title(link.lang)} · Calorifuge" if exercise else "Calorifuge"
    st.set_page_config(
        page_title=title, page_icon=assets("icon.svg"), layout="wide", initial_sidebar_state="auto"
    )
    st.html(f"<style>{assets('style.css', 'reading.css')}</style>")
    script = f'<script data-katex="{katex_file()}">{assets("patch.js", "prose.js", "page.js")}</script>'
    st.html(script, unsafe_allow_javascript=True)
    try:
        if exercise:
            show_exercise(exercise, link)
        else:
            show_catalogue(registry, link, missing=id)
    except Exception:
        logging.getLogger(__name__).exception("The page could not be drawn")
        notice("error", UNEXPECTED(link.lang))
    link.publish()
