"""The first page: the course's chapters, with a card for each exercise."""

from __future__ import annotations

import logging
from collections.abc import Iterable
from functools import lru_cache
from html import escape

from core.check.answers import check_answers, is_unchecked, tally
from core.errors import quoted
from core.model.course import LEVELS
from core.model.exercise import Exercise
from core.model.validation import SOURCE_CASE
from core.page.elements import hints, notice, page_link, tag, text_field
from core.page.link import Link
from core.page.messages import Reply, Request
from core.page.practice.score import standings
from core.plugins.registry import Registry
from core.render.charts.thumbnail import thumbnails
from core.render.course import in_chapters
from core.render.html import box
from core.render.search import SUMMARY, TITLE, WORD, Hit, bare, search
from core.solve.prose import spaced
from core.text import Language, Text

TAGLINE = Text(
    "Solved heat-transfer exercises that stay correct when the numbers change. Pick one, follow the working, then try your own values.",
    "Des exercices de thermique corrigés, qui restent justes quand les nombres changent. Choisissez un exercice, suivez le calcul, puis essayez vos propres valeurs.",
)
SEARCH = Text("Search the exercises", "Chercher un exercice")
SEARCH_FOR = Text("A topic, a law or a quantity", "Un thème, une loi ou une grandeur")
NOTHING_FOUND = Text("No exercise matches {search}.", "Aucun exercice ne correspond à {search}.")
FOUND = Text("Exercises found: {count}", "Exercices trouvés : {count}")
WHERE = Text("{kind}: ", "{kind}\u00a0: ")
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


def catalogue(registry: Registry, link: Link, request: Request, reply: Reply) -> str:
    """The search is not in the address, where each letter would be a step of the browser's history."""
    lang, typed = link.lang, link.memo.get("search", "")
    reply.personal = True
    progress = standings(request.saved, lang)

    def cards(found: Iterable[Hit]) -> str:
        return box("cards", *(_card(each, progress.get(each.exercise.id), lang) for each in found))

    chapters = in_chapters(registry.exercises.values())
    if typed.strip():
        found = search((each for members in chapters.values() for each in members), typed, lang)
        count = FOUND.fill(count=len(found)) if found else NOTHING_FOUND.fill(search=quoted(typed.strip()))
        said, listed = spaced(count(lang), lang), cards(found)
    else:
        sections = (
            tag("section", tag("h2", escape(title(lang))), cards(map(Hit, members)), id=f"chapter-{number}")
            for number, (title, members) in enumerate(chapters.items(), 1)
        )
        said, listed = "", _contents(list(chapters), lang) + "".join(sections)
    words = {"aria_label": SEARCH(lang), "placeholder": SEARCH_FOR(lang)}
    return box(
        "catalogue",
        tag("h1", "Calorifuge", tabindex=-1),
        tag("p", TAGLINE(lang), class_="tagline"),
        notice("warning", registry.no_such(link.page, with_ids=False).message(lang)) if link.page else "",
        *(notice("error", broken.message(lang)) for broken in registry.broken),
        text_field("search", "memo", "search", typed, type="search", data_live=True, **words),
        tag(
            "p", escape(said), id="search-status", role="status"
        ),  # always there, or it would not be read out
        listed,
        hints(spaced(KEY(lang), lang)) if "<article" in listed else "",
    )


def _contents(titles: list[Text], lang: Language) -> str:
    links = (tag("a", escape(title(lang)), href=f"#chapter-{n}") for n, title in enumerate(titles, 1))
    return tag("nav", *links, aria_label=CHAPTERS(lang)) if len(titles) > 2 else ""


def _card(found: Hit, standing: tuple[str, str] | None, lang: Language) -> str:
    exercise, facts = found.exercise, []
    if exercise.level:
        dots = "●" * exercise.level + "○" * (len(LEVELS) - exercise.level)
        facts.append(f'<span class="dots" aria-hidden="true">{dots}</span> {LEVELS[exercise.level](lang)}')
    if exercise.minutes:
        facts.append(f"{exercise.minutes}\u00a0min")
    elsewhere = (each for each in found.places if each.lang != lang or each.kind not in (TITLE, SUMMARY))
    state, progress = standing or (None, "")
    lines = {
        "facts": " · ".join(facts),
        "title": page_link(spaced(exercise.title(lang), lang), exercise.id, {"lang": lang}),
        "summary": _marked(exercise.summary(lang), found, lang),
        "found": "<br>".join(
            WHERE.fill(kind=each.kind)(lang)
            + tag("span", _marked(each.text, found, each.lang), lang=each.lang)
            for each in elsewhere
        ),
        "status": escape(spaced(_status(exercise, lang), lang)),
        "standing": escape(progress),
    }
    return tag(
        "article",
        tag("div", _picture(exercise), class_="picture", aria_hidden="true"),
        *(box(name, line) for name, line in lines.items() if line),
        id=f"card-{exercise.id}",
        class_="card",
        data_exercise=exercise.id,
        data_state=state,
    )


def _marked(text: str, found: Hit, lang: Language) -> str:
    text = spaced(text, lang)
    if not found.words:
        return escape(text)
    words = (f"<mark>{word}</mark>" if bare(word) in found.words else word for word in WORD.findall(text))
    return "".join(escape(between) + next(words, "") for between in WORD.split(text))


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
