"""An exercise's place in a course: its chapter, its level, and the laws that it uses."""

from numbers import Real

from core.errors import DeclarationError, declaring
from core.model.declared import Declared, required_text, several
from core.text import LANGUAGES, Text, as_text

# In study order.
CHAPTERS = {
    "pipes": Text("Insulated pipes", "Conduites calorifugées"),
    "conduction": Text("Steady conduction", "Conduction en régime permanent"),
    "transients": Text("Transients", "Régimes variables"),
    "convection": Text("Convection", "Convection"),
    "exchangers": Text("Exchangers", "Échangeurs"),
    "radiation": Text("Radiation", "Rayonnement"),
}
LEVELS = {
    1: Text("Introductory", "Découverte"),
    2: Text("Intermediate", "Intermédiaire"),
    3: Text("Advanced", "Approfondissement"),
}


class Law(Declared):
    """A law that an exercise uses: its formula in LaTeX, its name (`en`, `fr`), and where it holds."""

    def __init__(self, formula: str, *, en: str = "", fr: str = "", limits: Text | str = "") -> None:
        with declaring(f"law {en or fr}"):
            if not isinstance(formula, str) or not formula or "$" in formula or not formula.isprintable():
                raise DeclarationError('its formula is LaTeX in a raw string, without $: r"\\frac{a}{b}"')
            self.formula = formula
            self.name = required_text(en, fr, "its name")
            several([limits], (Text, str), "limits")
            self.limits = as_text(limits)


def chapter_named(chapter: Text | str) -> Text:
    """One of the course's chapters, by its key or its name; or else the author's own."""
    several([chapter], (Text, str), "chapter")
    asked = as_text(chapter)
    for key, name in CHAPTERS.items():
        if {asked.en, asked.fr} & {key, *map(name, LANGUAGES)}:
            return name
    if isinstance(chapter, str) and chapter.islower():  # a mistyped key would open a chapter of its own
        raise DeclarationError(f"chapter is one of {', '.join(CHAPTERS)}, or a title with a capital letter")
    return asked


def check_place(order: object, level: object, minutes: object) -> None:
    if level not in (None, *LEVELS):
        raise DeclarationError("level is 1 (introductory), 2 (intermediate) or 3 (advanced)")
    if minutes is not None and not (isinstance(minutes, int) and minutes > 0):
        raise DeclarationError("minutes is a whole number, such as 30")
    if order is not None and not isinstance(order, Real):
        raise DeclarationError("order is a number: the lowest comes first in the chapter")
