"""The exercises as a course: in chapters, in study order."""

import math
from collections.abc import Iterable

from core.model.course import CHAPTERS
from core.model.exercise import Exercise
from core.text import Text

OTHERS = Text("Other exercises", "Autres exercices")


def in_chapters(exercises: Iterable[Exercise]) -> dict[Text, list[Exercise]]:
    """The course's chapters, then authors' own, then the exercises that have none."""
    listed = list(exercises)
    titles = dict.fromkeys([*CHAPTERS.values(), *(each.chapter for each in listed if each.chapter), OTHERS])
    listed.sort(key=lambda each: (math.inf if each.order is None else each.order, each.level or math.inf))
    chapters = {title: [each for each in listed if (each.chapter or OTHERS) == title] for title in titles}
    return {title: members for title, members in chapters.items() if members}
