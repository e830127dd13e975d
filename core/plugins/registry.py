"""Which plugin gives which exercise. A broken one never takes the others down."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from core.errors import InputError, Problem, suggestion
from core.model.exercise import Exercise
from core.plugins.folders import fingerprint
from core.plugins.sources import PluginSource, in_folder, installed, loading
from core.text import Language, Text

BUILT_IN = "built-in"
# No outside plugin ever had these. Any later built-in exercise gives way to one that has its id.
FIRST_IDS = frozenset(
    {
        "critical-radius",
        "district-heating",
        "hot-water-circuit",
        "insulation-choice",
        "pipe-insulation",
        "tube-resistance",
    }
)
NO_SUCH_EXERCISE = Text("there is no such exercise.{advice}{ids}", "cet exercice n’existe pas.{advice}{ids}")
THE_EXERCISES = Text(" The exercises are: {ids}.", " Les exercices sont : {ids}.")
IS_A_FILE = Text(
    " An exercise goes by its id, not by its file; load the file’s folder with --plugins {folder}.",
    " Un exercice se désigne par son identifiant, et non par son fichier ; chargez le dossier avec --plugins {folder}.",
)
MAY_BE_BROKEN = Text(
    " It may be in a plugin that was not loaded.",
    " Il est peut-être dans une extension qui n’a pas été chargée.",
)
NOT_LOADED = Text(
    "The plugin {origin} was not loaded: {cause}", "L’extension {origin} n’a pas été chargée : {cause}"
)

Sources = tuple[PluginSource, ...]

_built_in: dict[Path, tuple[object, Sources]] = {}  # each folder's latest fingerprint and plugins


@dataclass(frozen=True)
class BrokenPlugin:
    origin: str
    cause: Text

    def message(self, lang: Language) -> str:
        return NOT_LOADED.fill(origin=self.origin, cause=self.cause)(lang)


@dataclass(frozen=True)
class Registry:
    exercises: dict[str, Exercise] = field(default_factory=dict)
    origins: dict[str, str] = field(default_factory=dict)
    broken: list[BrokenPlugin] = field(default_factory=list)

    def get(self, id: str, lang: Language = "en") -> Exercise:
        if id not in self.exercises:
            raise InputError([self.no_such(id)], lang)
        return self.exercises[id]

    def no_such(self, id: str, with_ids: bool = True) -> Problem:
        advice = MAY_BE_BROKEN if self.broken else suggestion(id, self.exercises)
        if id.endswith(".py"):
            advice = IS_A_FILE.fill(folder=Path(id).parent)
        ids = THE_EXERCISES.fill(ids=", ".join(self.exercises)) if with_ids else ""
        return Problem(id, NO_SUCH_EXERCISE.fill(advice=advice, ids=ids))


def load_registry(built_in: Path, folders: Iterable[Path] = (), wanted: str | None = None) -> Registry:
    """The built-in folder, then installed packages, then the other folders.

    If an exercise is `wanted` and exists, the other built-in ones may be left out, which is quicker.
    """
    first, *others = dict.fromkeys(folder.resolve() for folder in (built_in, *folders))
    state = _recent_fingerprint(first, int(time.monotonic()))
    outside = tuple((folder, folder.is_dir(), fingerprint(folder)) for folder in others)
    with loading:
        if first not in _built_in or _built_in[first][0] != state:
            _built_in[first] = state, tuple(in_folder(first, cached=True))
        ours, theirs = _built_in[first][1], _outside(outside)
    for chosen in () if wanted is None else _likely_to_hold(wanted, ours):
        registry = _assembled(chosen, theirs, reserved=FIRST_IDS)
        if wanted in registry.exercises:
            return registry
    return _assembled(ours, theirs)


@lru_cache(maxsize=1)
def _recent_fingerprint(folder: Path, second: int) -> object:
    """Once a second: at each read of a file, a page would wait for its turn behind the other visitors'."""
    return fingerprint(folder)


def _likely_to_hold(id: str, ours: Sources) -> Iterator[Sources]:
    yield ()  # an outside plugin may have it
    yield tuple(source for source in ours if source.is_named_after(id))
    yield from ((source,) for source in ours if source.mentions(id))


@lru_cache(maxsize=8)
def _outside(state: tuple[tuple[Path, bool, object], ...]) -> Sources:
    """Always loaded, so that a broken one is reported; and at once, before their files change again."""
    sources = (*installed(), *(source for folder, _, _ in state for source in in_folder(folder)))
    for source in sources:
        source.loaded()
    return sources


@lru_cache(maxsize=256)
def _assembled(ours: Sources, theirs: Sources, reserved: frozenset[str] = frozenset()) -> Registry:
    """`reserved` are the ids of built-in exercises that may have been left out."""
    registry = Registry()
    given_by: dict[object, set[str]] = {}
    for source in (*ours, *theirs):
        loaded, is_ours = source.loaded(), source in ours
        # A file may import a folder's hook, and may add one of its own.
        if loaded.hooks and all(hook in given_by for hook in loaded.hooks):
            continue
        imported = {id for hook in loaded.hooks for id in given_by.get(hook, ())}
        exercises = tuple(each for each in loaded.exercises if each.id not in imported)
        given_by = {hook: {each.id for each in exercises} for hook in loaded.hooks} | given_by
        origin = BUILT_IN if is_ours else source.origin
        taken = dict.fromkeys(() if is_ours else reserved, BUILT_IN) | registry.origins
        if error := loaded.error or _duplicate(exercises, origin, taken):
            registry.broken.append(BrokenPlugin(source.origin, error))
        else:
            _add(registry, exercises, origin)
    return registry


def _duplicate(exercises: tuple[Exercise, ...], origin: str, taken: dict[str, str]) -> Text:
    for exercise in exercises:
        gives_way = taken.get(exercise.id) == BUILT_IN != origin and exercise.id not in FIRST_IDS
        if exercise.id in taken and not gives_way:
            return Text(f"duplicate id {exercise.id}, already taken by: {taken[exercise.id]}")
        taken[exercise.id] = origin
    return Text()


def _add(registry: Registry, exercises: tuple[Exercise, ...], origin: str) -> None:
    registry.origins.update({exercise.id: origin for exercise in exercises})
    registry.exercises.update({exercise.id: exercise for exercise in exercises})
    if origin == BUILT_IN:  # listed by id, whichever file or folder holds them
        for id in sorted(registry.exercises):
            registry.exercises[id] = registry.exercises.pop(id)
            registry.origins[id] = registry.origins.pop(id)
