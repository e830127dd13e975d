"""The command line. Exit 0: done. 1: a check failed or there is no solution. 2: bad input."""

import importlib
import io
import locale
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version

from calorifuge.cli.common import BAD_INPUT, FAILED, Parser, complain
from calorifuge.cli.process import flushing_output, signals_as_interruptions, status_after
from core.broken_pipe import is_broken_pipe
from core.errors import NAMED_CAUSE, InputError, UnreadableError, quoted, suggestion
from core.files import cause_of
from core.text import LANGUAGES, Language, Text, language_of

COMMANDS = {
    "serve": Text("open the dashboard (the default)", "ouvrir le tableau de bord (par défaut)"),
    "list": Text("list the exercises", "lister les exercices"),
    "solve": Text("solve an exercise and show the working", "résoudre un exercice en détaillant le calcul"),
    "check": Text(
        "check exercises against their published answers",
        "vérifier les exercices d’après leurs réponses publiées",
    ),
    "new": Text("write a small exercise to start from", "écrire un petit exercice pour commencer"),
    "find": Text(
        "find the input that gives a target result", "trouver la donnée qui conduit à un résultat visé"
    ),
    "batch": Text("solve every row of a CSV or xlsx file", "résoudre chaque ligne d’un fichier CSV ou xlsx"),
    "variant": Text(
        "print an exercise with the numbers of a seed", "afficher un exercice avec les valeurs d’une variante"
    ),
    "grade": Text("mark answers to a variant", "corriger des réponses à une variante"),
    "export": Text(
        "write a PDF or a Moodle question bank", "écrire un PDF ou une banque de questions Moodle"
    ),
}
USAGE = Text(
    "usage: calorifuge [COMMAND] [--help]\n\nSolved heat-transfer exercises that stay correct when the numbers change.\n",
    "usage : calorifuge [COMMANDE] [--help]\n\nDes exercices de thermique corrigés, qui restent justes quand les nombres changent.\n",
)
NO_SUCH_COMMAND = Text(
    "{name} is not a command.{advice} The commands are: {names}.",
    "{name} n’est pas une commande.{advice} Les commandes sont : {names}.",
)
STOPPED = Text("the command stopped: {cause}.", "la commande s’est arrêtée : {cause}.")
NO_MEMORY = Text("there is not enough memory", "la mémoire est insuffisante")


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # the working needs λ and π
    lang = _language(arguments)
    try:
        with signals_as_interruptions(), flushing_output():
            return _run(arguments, lang)
    except InputError as error:
        for problem in error.problems:
            complain(problem.message(lang))
    except UnreadableError as error:
        complain(error.cause(lang))
    except KeyboardInterrupt as interruption:
        return status_after(interruption)
    except MemoryError:
        complain(STOPPED.fill(cause=NO_MEMORY)(lang))
    except OSError as error:
        if is_broken_pipe(error):  # as in `calorifuge solve ... | head`
            return FAILED
        cause = cause_of(error)
        named = NAMED_CAUSE.fill(field=error.filename, cause=cause) if error.filename else cause
        complain(STOPPED.fill(cause=named)(lang))
    return BAD_INPUT


def _run(arguments: list[str], lang: Language) -> int:
    if arguments[:1] == ["--version"]:
        print("calorifuge", version("calorifuge"))
        return 0
    if arguments[:1] in (["-h"], ["--help"], ["help"]):
        print(USAGE(lang), *(f"  {name:9}{about(lang)}" for name, about in COMMANDS.items()), sep="\n")
        return 0
    name = arguments.pop(0) if arguments and not arguments[0].startswith("-") else "serve"
    if name not in COMMANDS:
        advice = suggestion(name, COMMANDS)
        raise UnreadableError(
            NO_SUCH_COMMAND.fill(name=quoted(name), advice=advice, names=", ".join(COMMANDS))
        )
    command = importlib.import_module(f"calorifuge.cli.{name}")
    parser = Parser(name, COMMANDS[name], lang)
    command.configure(parser)
    status: int = command.run(parser.parse_intermixed_args(arguments))
    return status


def _language(arguments: list[str]) -> Language:
    """Found before parsing, since the help and the parser's complaints need it too."""
    for argument, following in reversed(list(zip(arguments, [*arguments[1:], ""], strict=False))):
        if argument.partition("=")[0] == "--lang":
            return language_of(argument.partition("=")[2] or following)
    for preferred in os.environ.get("LANGUAGE", "").split(":"):  # as in de:fr:en
        if preferred[:2] in LANGUAGES:
            return language_of(preferred)
    set_by_user = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    try:
        return language_of(next(filter(None, set_by_user), None) or locale.getlocale()[0])
    except ValueError:  # a locale that Python does not know
        return "en"
