"""Finds exercises by their words, in either language, the best first."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache

from core.model.exercise import Exercise
from core.model.markup import parse
from core.text import LANGUAGES, Language, Text

TITLE = Text("Title", "Titre")
ID = Text("Address", "Adresse")
SUMMARY = Text("Summary", "Résumé")
LAW = Text("Law", "Loi")
CHAPTER = Text("Chapter", "Chapitre")
QUESTION = Text("Question")
INPUT = Text("Input", "Donnée")
RESULT = Text("Result", "Résultat")
PROBLEM = Text("Statement", "Énoncé")
_WEIGHTS = {TITLE: 12, ID: 5, SUMMARY: 6, LAW: 6, CHAPTER: 6, QUESTION: 4, INPUT: 3, RESULT: 3, PROBLEM: 1}
_SAME, _AKIN = 1.0, 0.4  # a word or its plural; a word that it starts, one of its family, or a near spelling

WORD = re.compile(r"[^\W_]+")
_LINKING = re.compile("an?|and|in|of|s|the|d|des?|du|en|et|l|la|les?")
_PLURALS = (("[sx]$", ""), ("(s|x|ch|sh)es$", r"\1"), ("ies$", "y"), ("aux$", "al"), ("ii$", "ius"))
_ENDING = re.compile(r"(?<=....)(ation|at(e|ed|ing|ive|or)|ante?|age|al|elle|ing|ed|ement|ee?|y)?s?$")


@dataclass(frozen=True)
class Place:
    """Some words of an exercise."""

    kind: Text
    text: str
    lang: Language


@dataclass(frozen=True)
class Hit:
    exercise: Exercise
    places: tuple[Place, ...] = ()  # the fewest that show every word sought
    words: frozenset[str] = frozenset()  # its own that match, as `bare` writes them
    score: float = 0


def search(exercises: Iterable[Exercise], typed: str, lang: Language) -> list[Hit]:
    """Those that have every word typed. Equals keep their order."""
    words = dict.fromkeys(WORD.findall(bare(typed)))
    indexes = {each: _index(each) for each in exercises}
    known = {word for index in indexes.values() for word in index}
    having, sought = list(indexes), []
    for word in [each for each in words if not _LINKING.fullmatch(each)] or words:
        sought.append(_matching(word, known))
        if not (having := [each for each in having if indexes[each].keys() & sought[-1]]):
            break
    return sorted((_found(each, sought, lang) for each in having if sought), key=lambda each: -each.score)


def bare(text: str) -> str:
    """Without case or accents."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe"))
    return "".join(each for each in letters if not unicodedata.combining(each))


def _matching(word: str, known: set[str]) -> dict[str, float]:
    near = [each for each in known if each.startswith(word[:2])]
    same = {each: _SAME for each in near if _singulars(each) & _singulars(word)}
    if same and len(word) == 3:  # "fin" is not on its way to "find"
        return same
    family = _ENDING.sub("", word)
    akin = [each for each in near if each.startswith(word) or _ENDING.sub("", each) == family]
    return dict.fromkeys(akin if akin or same else get_close_matches(word, near, cutoff=0.85), _AKIN) | same


def _singulars(word: str) -> set[str]:
    return {word, *(re.sub(plural, singular, word) for plural, singular in _PLURALS if len(word) > 3)}


def _found(exercise: Exercise, sought: list[dict[str, float]], lang: Language) -> Hit:
    index = _index(exercise)
    worths = []  # for each word sought, that of each place which has it
    for matching in sought:
        own = sorted(index.keys() & matching, key=matching.__getitem__)
        worths.append({place: _WEIGHTS[place.kind] * matching[word] for word in own for place in index[word]})
    score = 0.0
    places: list[Place] = []
    for worth in worths:
        together = {place: sum(each.get(place, 0) for each in worths) for place in worth}
        # What an exercise says often is what it is about, but this never outweighs a better place.
        score += max(together.values()) + 1 - 0.9 ** len(worth)
        if not worth.keys() & places:
            read = [place for place in together if place.lang == lang] or list(together)
            places.append(max(read, key=lambda place: (together[place], -len(place.text), place.text)))
    return Hit(exercise, tuple(places), frozenset().union(*sought), score)


@lru_cache(maxsize=256)
def _index(exercise: Exercise) -> dict[str, list[Place]]:
    index: dict[str, list[Place]] = {}
    for lang in LANGUAGES:
        for kind, text in _texts(exercise, lang):
            for word in WORD.findall(bare(text)):
                index.setdefault(word, []).append(Place(kind, text, lang))
    return index


def _texts(exercise: Exercise, lang: Language) -> Iterator[tuple[Text, str]]:
    named = {
        TITLE: [exercise.title],
        ID: [Text(exercise.id)] if lang == "en" else [],
        SUMMARY: [exercise.summary],
        LAW: [law.name for law in exercise.laws],
        CHAPTER: [exercise.chapter],
        QUESTION: [question.title for question in exercise.questions],
        INPUT: [text for field in exercise.inputs for text in (field.label, *field.labels)],
        RESULT: [step.label for step in exercise.steps],
    }
    yield from ((kind, text(lang)) for kind, texts in named.items() for text in texts)
    for text in (exercise.statement, *(question.prompt for question in exercise.questions)):
        said = " ".join(mark.text for mark in parse(text(lang)) if mark.kind == "words")
        yield from ((PROBLEM, word) for word in WORD.findall(said))
