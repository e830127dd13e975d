"""The first page: the course's chapters, with a card for each exercise."""

from __future__ import annotations

import logging
from functools import lru_cache
from html import escape

import streamlit as st

from core.check.answers import check_answers, is_unchecked, tally
from core.errors import quoted
from core.model.course import LEVELS
from core.model.exercise import Exercise
from core.model.validation import SOURCE_CASE
from core.plugins.registry import Registry
from core.render.charts.thumbnail import thumbnails
from core.render.course import in_chapters, laws_matching, matches
from core.solve.prose import spaced
from core.text import Language, Text
from dashboard.elements import hints, language_switch, notice, page_link
from dashboard.link import Link
from dashboard.saved_work import mark_catalogue

TAGLINE = Text(
    "Solved heat-transfer exercises that stay correct when the numbers change. Pick one, follow the working, then try your own values.",
    "Des exercices de thermique corrigés, qui restent justes quand les nombres changent. Choisissez un exercice, suivez le calcul, puis essayez vos propres valeurs.",
)
SEARCH = Text("Search the exercises", "Chercher un exercice")
SEARCH_FOR = Text("A title, a topic or a law", "Un titre, un thème ou une loi")
NOTHING_FOUND = Text("No exercise matches {search}.", "Aucun exercice ne correspond à {search}.")
FOUND = Text("Exercises found: {count}", "Exercices trouvés : {count}")
CHAPTERS = Text("Chapters", "Chapitres")
CHECKED = Text("✓ Published answers: {tally}", "✓ Réponses publiées : {tally}")
DIFFERS = Text("✕ Differs from its source: {tally}", "✕ Diffère de sa source : {tally}")
NOT_CHECKED = Text("Unchecked: no published answer", "Non vérifié : aucune réponse publiée")
CANNOT_CHECK = Text(
    "✕ It stops on an error: see calorifuge check {id}",
    "✕ Il s’arrête sur une erreur : voir calorifuge check {id}",
)
KEY = Text(
    "Each published answer is recomputed. Match: equal to the last printed digit. Rounding: the source carried rounded values, and the step says which. Unverifiable: the source omits its data.",
    "Chaque réponse publiée est recalculée. Conforme : égale au dernier chiffre imprimé. Écart d’arrondi : la source a repris des valeurs arrondies, et l’étape dit lesquelles. Invérifiable : la source omet ses données.",
)


def show_catalogue(registry: Registry, link: Link, missing: str) -> None:
    lang = link.lang
    with st.container(horizontal=True, horizontal_alignment="distribute", vertical_alignment="center"):
        st.title("Calorifuge", anchor=False, width="content")
        language_switch(link)
    mark_catalogue(lang)
    st.html(f'<p class="tagline">{TAGLINE(lang)}</p>')
    if missing:
        notice("warning", registry.no_such(missing).message(lang))
    for broken in registry.broken:
        notice("error", broken.message(lang))
    # Not in the link, where each letter would be a step of the browser's history.
    search = st.text_input(
        SEARCH(lang),
        key="search",
        type="search",
        live=True,
        placeholder=SEARCH_FOR(lang),
        label_visibility="collapsed",
        autocomplete="off",
    ).strip()
    found = [each for each in registry.exercises.values() if matches(each, search)]
    if not found:
        notice("info", NOTHING_FOUND.fill(search=quoted(search))(lang))
        return
    chapters = {title(lang): members for title, members in in_chapters(found).items()}
    if search:
        top = f'<p class="hint" role="status">{FOUND.fill(count=len(found))(lang)}</p>'
    else:
        top = _contents(list(chapters), lang)
    sections = (
        f'<section id="chapter-{number}"><div role="heading" aria-level="2">{escape(title)}</div>'
        f'<div class="cards">{"".join(_card(each, search, lang) for each in members)}</div></section>'
        for number, (title, members) in enumerate(chapters.items(), 1)
    )
    # One element for all. st.html would strip the SVG; on one line, Markdown takes it all as HTML.
    page = f'<div class="catalogue">{top}{"".join(sections)}</div>'
    st.markdown(" ".join(page.splitlines()), unsafe_allow_html=True)
    hints(KEY(lang))


def _contents(titles: list[str], lang: Language) -> str:
    links = (
        f'<a href="#chapter-{n}" target="_self">{escape(title)}</a>' for n, title in enumerate(titles, 1)
    )
    return f'<nav aria-label="{CHAPTERS(lang)}">{"".join(links)}</nav>' if len(titles) > 2 else ""


def _card(exercise: Exercise, search: str, lang: Language) -> str:
    facts = []
    if exercise.level:
        dots = "●" * exercise.level + "○" * (len(LEVELS) - exercise.level)
        facts.append(f'<span class="dots" aria-hidden="true">{dots}</span> {LEVELS[exercise.level](lang)}')
    if exercise.minutes:
        facts.append(f"{exercise.minutes}\u00a0min")
    laws = " · ".join(law.name(lang) for law in laws_matching(exercise, search))
    lines = {
        "facts": " · ".join(facts),
        "title": page_link(exercise.id, spaced(exercise.title(lang), lang), lang),
        "summary": escape(spaced(exercise.summary(lang), lang)),
        "found": escape(laws),
        "status": escape(spaced(_status(exercise, lang), lang)),
    }
    words = "".join(f'<div class="{name}">{line}</div>' for name, line in lines.items() if line)
    return (
        f'<article class="card st-key-card-{exercise.id}" data-exercise="{exercise.id}">'
        f'<div class="picture" aria-hidden="true">{_picture(exercise)}</div>{words}</article>'
    )


@lru_cache(maxsize=256)
def _picture(exercise: Exercise) -> str:
    try:
        pictures = thumbnails(exercise)
    except Exception:  # one plugin's figure must not cost the others their page
        logging.getLogger(__name__).exception("The picture of %s could not be drawn", exercise.id)
        pictures = []
    return "".join(pictures) or '<span class="no-picture">Φ</span>'


@lru_cache(maxsize=512)
def _status(exercise: Exercise, lang: Language) -> str:
    try:
        answers = check_answers(exercise)
    except Exception:  # nor must its formulas
        logging.getLogger(__name__).exception("The answers of %s could not be computed", exercise.id)
        return CANNOT_CHECK.fill(id=exercise.id)(lang)
    if is_unchecked(answers):
        return NOT_CHECKED(lang)
    if any(answer.status == "mismatch" for answer in answers):
        return DIFFERS.fill(tally=tally(answers, lang))(lang)
    own = [answer for answer in answers if answer.case_id == SOURCE_CASE]
    return CHECKED.fill(tally=tally(answers if is_unchecked(own) else own, lang))(lang)
