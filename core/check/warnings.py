"""What `check` warns of: the exercise works, but probably not as its author meant.

A warning never stops a plugin from loading, nor `check` from passing. To add a kind, write a function
that yields its messages, and list it in `_FINDERS`.
"""

from collections.abc import Callable, Iterable

from core.check import mistakes, notation
from core.model.exercise import Exercise
from core.text import Text

_FINDERS: tuple[Callable[[Exercise], Iterable[Text]], ...] = (
    notation.caught_by_f_strings,
    notation.faulty_latex,
    notation.shared_symbols,
    notation.converted_by_hand,
    notation.unequal_languages,
    notation.telling_statement,
    mistakes.unseen_mistakes,
)  # fmt: skip


def warnings_about(exercise: Exercise) -> list[Text]:
    return list(dict.fromkeys(warning for find in _FINDERS for warning in find(exercise)))
