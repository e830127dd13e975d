"""What programs and links rely on. A line of public_surface.txt is kept for good."""

import importlib
import inspect
import json
import re
from pathlib import Path

import pytest

from calorifuge.cli import COMMANDS
from calorifuge.cli.common import Parser
from core.page.frame import VIEWS
from tests.support import EXERCISES, ROOT

MODULES = [
    "calorifuge",
    *(f"calorifuge.{name}" for name in ("maths", "laws", "figures", "practice", "testing")),
]
PINNED = Path(__file__).with_name("public_surface.txt").read_text(encoding="utf-8").splitlines()
MANUAL = "\n".join(page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md"))
ATTRIBUTES = {
    "calorifuge.Solution": ["inputs", "valid", "warnings"],
    "calorifuge.Found": ["intervals", "reachable", "warnings"],
    "calorifuge.Choice": ["is_", "gives"],
    "calorifuge.maths.Formula": ["equals"],
}
NOT_BUILT_BY_USERS = {
    "Solution",
    "Found",
    "InputError",
    "DeclarationError",
    "Formula",
    "Condition",
    "hookimpl",
}


def python_names():
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            path, value = f"{module.__name__}.{name}", getattr(module, name)
            yield f"python {path}"
            yield from (f"python {path}.{each}" for each in ATTRIBUTES.get(path, []) if hasattr(value, each))
            if callable(value) and name not in NOT_BUILT_BY_USERS:
                parameters = inspect.signature(value).parameters.values()
                yield from (
                    f"python {path}({_described(place, each)})" for place, each in enumerate(parameters)
                )


def _described(place, parameter):
    """A line a parameter, so that a new optional one changes no other line."""
    stars = {parameter.VAR_POSITIONAL: "*", parameter.VAR_KEYWORD: "**"}.get(parameter.kind, "")
    position = f"{place}: " if parameter.kind <= parameter.POSITIONAL_OR_KEYWORD else ""
    return f"{position}{stars}{parameter.name}{'' if parameter.default is parameter.empty else '='}"


def flags():
    for name, about in COMMANDS.items():
        parser = Parser(name, about, "en")
        importlib.import_module(f"calorifuge.cli.{name}").configure(parser)
        for action in parser._actions:
            yield from (
                f"command {name} {each}"
                for each in action.option_strings or [action.metavar]
                if each not in ("-h", "--help")
            )


def quantities():
    """An exercise is pinned once it has a `questions` line, so adding one needs no edit here."""
    for line in (line for line in PINNED if line.startswith("questions ")):
        _, id, *released = line.split()
        exercise = EXERCISES[id]
        for role, members in (("input", exercise.inputs), ("result", exercise.steps)):
            for each in members:
                # An input's unit is that of a bare number in a link; a result's, of a bare answer.
                yield f"{role} {id} {each.name} {each.unit.written()}".strip()
                yield from (f"option {id} {each.name} {key}" for key in each.keys)
        yield f"questions {id} {' '.join(each.id for each in exercise.questions if each.id in released)}"


def link_parameters():
    yield from (f"link view={view}" for view in VIEWS)
    sources = (path for folder in ("core", "dashboard") for path in (ROOT / folder).rglob("*.py"))
    code = "\n".join(path.read_text(encoding="utf-8") for path in sources)
    documented = re.findall(rf"`((?:{'|'.join(VIEWS)})-[a-z-]+)`", MANUAL)
    yield from (f"link {name}" for name in documented if f'"{name}"' in code)


def json_keys(cli, folder):
    table = folder / "cases.csv"
    table.write_text("tag,r_pipe\na,6\nb,x\n")
    calls = {
        "list": [],
        "solve": ["critical-radius", "conductivity=0.04"],
        "check": ["tube-resistance"],
        "find": ["critical-radius", "--vary", "h", "--target", "loss_bare=20"],
        "batch": ["critical-radius", table],
        "variant": ["tube-resistance", "--seed", 1],
        "grade": ["critical-radius", "--seed", 1, "loss_bare=1"],
    }
    names = {name for exercise in EXERCISES.values() for name in exercise.quantities} | {"tag"}

    def paths(data, prefix):
        if isinstance(data, list):
            for item in data:
                yield from paths(item, prefix)
        elif isinstance(data, dict):
            for key, value in data.items():
                path = f"{prefix} {'NAME' if key in names else key}"
                yield from (path, *paths(value, path))

    for command, arguments in calls.items():
        out = cli(command, *arguments, "--json").out
        yield from paths(
            [*map(json.loads, out.splitlines())] if command == "batch" else json.loads(out), f"json {command}"
        )


def test_the_surface_is_as_pinned(cli, tmp_path):
    lines = [*python_names(), *flags(), *link_parameters(), *json_keys(cli, tmp_path), *quantities()]
    # An argument may become optional.
    kept = {*lines, *(line.replace("=)", ")") for line in lines)}
    assert [line for line in PINNED if line not in kept] == [], "these would break what users rely on"
    new = [line for line in dict.fromkeys(lines) if line not in PINNED]
    (tmp_path / "new.txt").write_text("\n".join(new) + "\n", encoding="utf-8")
    assert not new, (
        f"if they are meant for good, add the lines of {tmp_path / 'new.txt'} to public_surface.txt"
    )


@pytest.mark.parametrize("module", MODULES)
def test_the_manual_documents_every_public_name(module):
    in_code_spans = " ".join(re.findall(r"`([^`\n]+)`", MANUAL))
    assert [
        name
        for name in importlib.import_module(module).__all__
        if not re.search(rf"\b{name}\b", in_code_spans)
    ] == []


def test_the_manual_documents_every_flag():
    assert [
        line for line in flags() if line.split()[2].startswith("--") and line.split()[2] not in MANUAL
    ] == []
