"""What the subcommands have in common."""

import argparse
import json
import sys
from collections.abc import Iterable
from typing import Any

from core.errors import InputError, Problem
from core.model.exercise import Exercise
from core.plugins.locations import current_registry
from core.plugins.registry import Registry
from core.text import LANGUAGES, Language, Text

DONE, FAILED, BAD_INPUT = 0, 1, 2

NOT_A_PAIR = Text(
    'write NAME=VALUE, in quotes if it has a space: r_pipe="8 mm".',
    'écrivez NOM=VALEUR, entre guillemets s’il y a une espace : r_pipe="8 mm".',
)
GIVEN_TWICE = Text("it is given twice.", "cette valeur est donnée deux fois.")


class Parser(argparse.ArgumentParser):
    """A subcommand's parser, whose help follows the language."""

    def __init__(self, name: str, about: Text, lang: Language) -> None:
        super().__init__(prog=f"calorifuge {name}", description=about(lang), allow_abbrev=False)
        self.lang = lang
        self.add(
            "--lang",
            choices=LANGUAGES,
            default=lang,
            help=Text("language (default: the locale’s)", "langue (par défaut : celle du système)"),
        )
        self.add(
            "--plugins",
            action="append",
            default=[],
            metavar="DIR",
            help=Text("a folder of exercises; may be repeated", "un dossier d’exercices ; peut être répété"),
        )

    def add(self, *names: str, help: Text, **settings: Any) -> None:
        self.add_argument(*names, help=help(self.lang).replace("%", "%%"), **settings)

    def add_exercise(self) -> None:
        self.add(
            "id",
            metavar="ID",
            help=Text("an exercise, as `list` names it", "un exercice, tel que `list` le nomme"),
        )

    def add_values(self) -> None:
        self.add(
            "values",
            nargs="*",
            metavar="NAME=VALUE",
            help=Text(
                "an input; a bare number is in its displayed unit, and NAME= empties an optional one",
                "une donnée ; un nombre seul est dans son unité affichée, et NOM= vide une donnée facultative",
            ),
        )

    def add_json(self) -> None:
        self.add(
            "--json",
            action="store_true",
            help=Text("print JSON, in SI units", "écrire du JSON, en unités SI"),
        )


def complain(message: str) -> None:
    print(f"calorifuge: {message}", file=sys.stderr)


def print_json(data: object) -> None:
    print(json.dumps(data, ensure_ascii=False, allow_nan=False, indent=2))


def registry_of(options: argparse.Namespace, wanted: str | None = None) -> Registry:
    """The registry, once its broken plugins have been reported."""
    registry = current_registry(options.plugins, wanted)
    for broken in registry.broken:
        complain(broken.message(options.lang))
    return registry


def exercise_of(options: argparse.Namespace) -> Exercise:
    return registry_of(options, options.id).get(options.id, options.lang)


def named_values(pairs: Iterable[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    problems = []
    for pair in pairs:
        name, equals, typed = pair.partition("=")
        name = name.strip()
        if not equals or not name:
            problems.append(Problem(pair, NOT_A_PAIR))
        elif name in values:
            problems.append(Problem(name, GIVEN_TWICE))
        values[name] = typed
    if problems:
        raise InputError(problems)
    return values
