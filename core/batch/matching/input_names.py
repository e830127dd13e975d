"""The header of one column: which input it names, and how the results spell it."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from core.batch.matching.units import CLOSING, bracketed, is_unit, suffixed, unit_spelt, without_brackets
from core.batch.matching.words import MEASURES, Words, as_written, folded, words_of
from core.model.exercise import Exercise
from core.model.inputs import Choice, Field, Input
from core.text import LANGUAGES, Language, Text
from core.values.printing import unit_in_brackets
from core.values.units import Unit

ROW, ERROR, WARNINGS = OWN_COLUMNS = ("row", "error", "warnings")
DEFAULT_MARK = Text(" [default]", " [par défaut]")
IGNORED_MARK = " [ignored]"
MATCHING_SHEET = Text("Columns read", "Colonnes lues")

_LONGEST_HEADER = 200
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")


def header_text(name: str, unit: Unit, lang: Language) -> str:
    return f"{name} {unit_in_brackets(unit.written(lang))}" if unit.terms else name


def is_marked_default(header: str) -> bool:
    return header.endswith(tuple(DEFAULT_MARK(lang) for lang in LANGUAGES))


def computed_headers(exercise: Exercise) -> set[str]:
    results = (header_text(step.name, step.unit, lang) for step in exercise.steps for lang in LANGUAGES)
    return {*OWN_COLUMNS, *results}


def own_positions(headers: Sequence[str], exercise: Exercise) -> set[int]:
    """In the results of an earlier batch, the columns that it added, which are computed afresh."""
    if not set(OWN_COLUMNS) <= set(headers):
        return set()
    computed = computed_headers(exercise)
    return {position for position, words in enumerate(headers) if words in computed}


def tidied(header: str) -> str:
    """Nothing for a header that is too long, or marked as ignored."""
    if len(header) > _LONGEST_HEADER or IGNORED_MARK in header:
        return ""
    header = " ".join(header.translate(_WIDE_BRACKETS).split())
    for lang in LANGUAGES:
        header = header.removesuffix(DEFAULT_MARK(lang))
    return header


class InputNames:
    """Finds an exercise's inputs from a header, whatever the case, accents and spacing."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self._by_label: dict[str, list[Field]] = {}
        self._by_name: dict[str, list[Field]] = {}
        self._by_words: dict[Words, list[Field]] = {}
        self.wordings: dict[Field, set[Words]] = {}
        for field in exercise.inputs:
            labels = {field.label(lang) for lang in LANGUAGES}
            self._by_name.setdefault(folded(field.name), []).append(field)
            for label in set(map(folded, labels)):
                self._by_label.setdefault(label, []).append(field)
            self.wordings[field] = set(filter(None, map(words_of, (field.name, *labels, *field.aliases))))
            for words in self.wordings[field]:
                self._by_words.setdefault(words, []).append(field)
        self.vocabulary = {field: Words().union(*wordings) for field, wordings in self.wordings.items()}
        labelled = {each: f"{each.name} {each.label('en')} {each.label('fr')}" for each in exercise.inputs}
        self.measures = {field: words_of(words) & MEASURES for field, words in labelled.items()}
        # Those that every case depends on, and that the form shows from the start.
        self.usual = [
            each
            for each in exercise.inputs
            if not each.optional and each.when is None and each.group not in exercise.folded
        ]
        self.known_as = lru_cache(maxsize=4096)(self._known_as)

    def is_a_result(self, header: str) -> bool:
        return re.split(r"[(\[]", header)[0].strip() in self.exercise.results

    def first_set_by(self, field: Field) -> Field | None:
        return next(filter(field.sets, self.exercise.inputs), None)

    def named_by(self, header: str) -> tuple[list[Field], str]:
        """The inputs whose very name or label a header is, and the unit that it gives in brackets."""
        for words, unit in _readings(tidied(header)):
            if words in self.exercise.fields:
                return [self.exercise.fields[words]], unit
            if fields := self._by_name.get(folded(words)) or self._by_label.get(folded(words)):
                return fields, unit
        return [], ""

    def _known_as(self, header: str) -> dict[Field, Unit | None]:
        """The inputs that have a header's words as a name, label or alias, each with the header's unit.

        Every word counts: “Design temperature” is not “Temperature”.
        """
        header = tidied(header)
        found: dict[Field, Unit | None] = {}
        if header.strip(",") != header:  # a whole row, split at the wrong separator
            return found
        for words, typed in (*bracketed(header), *suffixed(header), (header, "")):
            for field in self._by_words.get(words_of(words, bool(typed)), ()):
                unit = unit_spelt(typed, field.unit) if isinstance(field, Input) else None
                if unit or not typed or _is_a_cue(typed, field):
                    found.setdefault(field, unit)
        return found


def _is_a_cue(unit: str, field: Field) -> bool:
    """A choice has no unit, but a header's may tell what its bare numbers stand after."""
    cues = (cue for each in field.prefixes.values() for cue in each) if isinstance(field, Choice) else ()
    return is_unit(unit) and any(as_written(unit) <= as_written(cue) for cue in cues)


def _readings(header: str) -> Iterator[tuple[str, str]]:
    """As words alone, since a label may have brackets of its own; then as words and a unit."""
    yield header, ""
    for position in reversed(range(len(header))):
        if header[position] in CLOSING and header.endswith(CLOSING[header[position]]):
            yield header[:position].strip(), without_brackets(header[position:])
