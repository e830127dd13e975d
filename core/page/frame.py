"""What surrounds a view: the title, the views, the language, and what is wrong with the link."""

from collections.abc import Iterable
from html import escape
from urllib.parse import urlencode

from core.errors import Problem
from core.model.exercise import Exercise
from core.model.inputs import RESERVED_NAMES
from core.page import try_first
from core.page.elements import button, notice, page_link, tag
from core.page.link import Link
from core.page.visit import View
from core.render.as_text import INPUTS
from core.render.html import box
from core.solve.cases import unknown_input
from core.solve.prose import spaced
from core.text import LANGUAGES, Language, Text

# A view's own link parameters are named `<view>-<something>`, which no input can be; those ending
# in `-value` hold numbers.
VIEWS = {
    "solution": Text("Solution", "Corrigé"),
    "practice": Text("Practice", "S’entraîner"),
    "explore": Text("Explore", "Explorer"),
    "batch": Text("Batch", "Par lots"),
    "export": Text("Export", "Exporter"),
}

HOME = Text("← All exercises", "← Tous les exercices")
VIEW = Text("View", "Vue")
CLOSE = Text("Close", "Fermer")
IN_THE_LINK = Text("This part of the link is not used.", "Cette partie du lien n’est pas utilisée.")
REMOVE = Text("Remove it from the link", "La retirer du lien")
NO_SERVER = Text(
    "The server is not answering. What you type is kept, and the page will carry on when it is back.",
    "Le serveur ne répond pas. Ce que vous tapez est conservé, et la page reprendra dès son retour.",
)
_LANGUAGE_NAMES = {"en": "English", "fr": "Français"}
_MOST_LISTED = 10


def page_html(link: Link, body: str, side: str = "", start: str = "") -> str:
    """`start` is HTML that opens the top bar."""
    lang = link.lang
    languages = (
        button(
            f'<span class="long">{_LANGUAGE_NAMES[each]}</span><span class="short">{each.upper()}</span>',
            "lang",
            value=each,
            lang=each,
            aria_label=_LANGUAGE_NAMES[each],
            aria_pressed=str(each == lang).lower(),
        )
        for each in LANGUAGES
    )
    switch = tag(
        "div", *languages, id="language", class_="tabs", role="group", aria_label="Language / Langue"
    )
    if side:
        start = _drawer_button(INPUTS(lang), "open-side") + start
        close = _drawer_button(CLOSE(lang), "close-side")
        side = tag("aside", close, side, id="side", class_="stack", aria_label=INPUTS(lang), tabindex=-1)
    parts = (
        side,
        tag("div", start, switch, id="top"),
        tag("div", body, id="body", class_="stack"),
        tag("div", notice("error", spaced(NO_SERVER(lang), lang)), id="no-server"),
    )
    return tag("div", *parts, id=f"page-{link.page}", class_="page", lang=lang)


def _drawer_button(words: str, id: str) -> str:
    return tag("button", words, id=id, type="button", aria_controls="side", data_drawer=True)


def exercise_html(exercise: Exercise, link: Link, name: str, view: View) -> str:
    lang = link.lang
    tabs = (
        button(
            words(lang),
            "unset" if key == "solution" else "set",
            "view",
            key,
            aria_pressed=str(key == name).lower(),
        )
        for key, words in VIEWS.items()
    )
    views = tag("div", *tabs, id="views", class_="tabs", role="group", aria_label=VIEW(lang))
    heading = tag("h1", escape(spaced(exercise.title(lang), lang)), id="title", tabindex=-1)
    head = heading + box("row apart", views, try_first.switch(link) if name == "solution" else "")
    unused = _unused(exercise, link)
    remove = button(REMOVE(lang), "unset-all", value=urlencode({each.field: "" for each in unused}))
    about = about_the_link(unused, lang, remove) if unused else ""
    shown = tag("div", view.body, id=f"view-{name}", class_="stack") if view.body else ""
    return page_html(
        link, head + about + shown, view.side, page_link(HOME(lang), "", {"lang": lang}, id="home")
    )


def about_the_link(problems: Iterable[Problem], lang: Language, html: str = "") -> str:
    messages = list(dict.fromkeys(problem.message(lang) for problem in problems))
    return notice("warning", IN_THE_LINK(lang), *messages[:_MOST_LISTED], html=html)


def _unused(exercise: Exercise, link: Link) -> list[Problem]:
    if link.values.get("lang", link.lang).lower() != link.lang:
        link.check("lang", [link.values["lang"]], LANGUAGES)
    of_a_view = tuple(f"{view}-" for view in VIEWS)
    unknown = (name for name in link.values if name not in (*exercise.fields, *RESERVED_NAMES))
    return [
        *link.ignored,
        *(unknown_input(exercise, name) for name in unknown if not name.startswith(of_a_view)),
    ]
