"""Columns that name a choice's options: whole, as bare numbers, or across two columns."""

import re

from core.batch.matching.heads import ColumnHead, is_quantity, is_value
from core.batch.matching.input_names import InputNames, tidied
from core.batch.matching.words import MEASURES, QUALIFIERS, THINGS, words_of
from core.batch.reading.cells import text_of
from core.model.inputs import Choice

_MOST_TRIED = 20
_SUBJECTS = QUALIFIERS | THINGS | {"fluid", "zone"}


def named_in_cells(head: ColumnHead, names: InputNames, share: float = 0.5) -> list[Choice]:
    """The choices of which more than this share of the cells are options, unless the header speaks of
    something else. A mere quantity names nothing, but 26/34 is none."""
    cells, words = set(head.sample), words_of(head.text)
    return [
        choice
        for choice in names.exercise.inputs
        if isinstance(choice, Choice)
        and words & MEASURES <= names.vocabulary[choice]
        and words & _SUBJECTS in (set(), *(each & _SUBJECTS for each in names.wordings[choice]))
        and len(options := [cell for cell in cells if is_value(cell, choice)]) > len(cells) * share
        and any(not is_quantity(cell) or re.fullmatch(r"\d\d+/\d+", text_of(cell)) for cell in options)
    ]


def recognised_by_cells(head: ColumnHead, names: InputNames) -> Choice | None:
    if tidied(head.header) != head.header or names.known_as(head.header) or names.is_a_result(head.header):
        return None
    # “Painted” could be said of anything: an input that may stay empty needs a header that hints at it.
    words, named = words_of(head.text), named_in_cells(head, names)
    suited = [each for each in named if not each.optional or each.prefixes or words & names.vocabulary[each]]
    # Of several choices with the same options, as for the layers of a wall, the first is meant.
    return suited[0] if len({choice.keys for choice in suited}) == 1 else None


def is_a_reminder(head: ColumnHead, choice: Choice) -> bool:
    """Beside the first input that the choice sets. Not if its cells say more than a prefix and a number."""
    cells = (text_of(cell).casefold() for cell in head.sample if is_value(cell, choice))
    prefixes = tuple(map(str.casefold, choice.prefixes))
    return not (prefixes and any(cell[0].isalpha() and not cell.startswith(prefixes) for cell in cells))


def completes(part: ColumnHead, main: ColumnHead, choice: Choice, prefix: str = "") -> bool:
    """Whether a column holds the end of the names that another starts."""
    if not (word := part.prefix(choice)) or part.gives(choice):
        return False
    starts, ends = (
        [text_of(each.spelt_out(cell, choice, before)) for cell in each.sample[:_MOST_TRIED]]
        for each, before in ((main, prefix or main.prefix(choice)), (part, word))
    )
    return any(is_value(f"{start} {end}", choice) for start in starts for end in ends)
