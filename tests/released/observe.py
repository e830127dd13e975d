"""Asks the product what users may have stored: cases, seeds, marks, tables, links, plugins and practice work.

Only numbers and names are noted, since words may be improved. To record a release, run
`python -m tests.released.observe FOLDER` on a new folder that has `asked.json` and the files that it names.
"""

import contextlib
import io
import json
import os
import re
import sys
from pathlib import Path
from unittest import mock
from urllib.parse import parse_qsl, urlsplit

from calorifuge.cli import main
from core.plugins.locations import BUILT_IN_FOLDER
from core.plugins.registry import load_registry
from core.practice.saved import from_saved
from core.practice.variants import variant
from dashboard.session import OWN_VIEWS
from tests.dashboard.driver import Dashboard
from tests.page.driver import Page


def _printed(*arguments):
    with contextlib.redirect_stdout(out := io.TextIOWrapper(io.BytesIO(), encoding="utf-8")):
        main([*map(str, arguments), "--json"])
    return out.buffer.getvalue().decode()


def _values(case):
    return {
        part: {name: each["value"] for name, each in case[part].items()} for part in ("inputs", "results")
    }


def solved(folder, *arguments):
    return _values(json.loads(_printed("solve", *arguments)))


def found(folder, *arguments):
    return json.loads(_printed("find", *arguments))["solutions"]


def graded(folder, *arguments):
    return {
        name: each["verdict"] for name, each in json.loads(_printed("grade", *arguments))["answers"].items()
    }


def variants(folder, id, *seeds):
    cases = (json.loads(_printed("variant", id, "--seed", seed)) for seed in seeds)
    return [
        {
            "inputs": _values(case)["inputs"],
            "asked": case["asked"],
            "answers": {name: case["results"][name]["value"] for name in case["asked"]},
            "tolerances": case["tolerances"],
        }
        for case in cases
    ]


def reasoning(folder, id, *seeds):
    """What each variant asks besides numbers. A key gives options by letter, so their order counts."""
    cases = (json.loads(_printed("variant", id, "--seed", seed)) for seed in seeds)
    return [
        {each["name"]: each["question"] for each in case["formulas"]}
        | {
            each["name"]: [each["answer"], *(one["key"] for one in each["options"])]
            for each in case["concepts"]
        }
        for case in cases
    ]


def saved(folder, name):
    """The file is a browser's localStorage. For each variant in it, what the student finds on coming back."""
    exercises = load_registry(BUILT_IN_FOLDER).exercises
    found = {}
    for key, entry in stored_work(folder / "saved" / name).items():
        id, seed = key.split("/")[-2:]
        work = from_saved(json.loads(entry)["work"])
        work.open(variant(exercises[id], int(seed)))
        answers = {
            name: [
                each.typed,
                each.mark and each.mark.verdict,
                each.attempts,
                int(each.help),
                each.shown,
                each.earned,
            ]
            for name, each in work.answers.items()
            if each.touched
        }
        finished = all(each.settled for each in work.answers.values())
        found[f"{id}/{seed}"] = {"answers": answers, "score": dict(work.score()), "finished": finished}
    return found


def stored_work(path):
    return json.loads(path.read_text(encoding="utf-8"))


def table(folder, name, *options):
    """The file's name is `ID.LANG.anything`."""
    id, lang = name.split(".")[:2]
    printed = _printed("batch", id, folder / "tables" / name, "--lang", lang, *options)
    rows = map(json.loads, printed.splitlines())
    return [{"row": row["row"]} | ({"refused": True} if "error" in row else _values(row)) for row in rows]


def link(folder, address):
    """What the page's widgets hold for the link's parameters, its main answers, and whether it complains."""
    id, parameters = urlsplit(address).path, dict(parse_qsl(urlsplit(address).query, keep_blank_values=True))
    is_streamlit_s = parameters.get("view") in OWN_VIEWS
    shown = Dashboard(address) if is_streamlit_s else Page(address)
    page, state = (shown.page, shown.app.session_state) if is_streamlit_s else (shown, {})
    controls = (*page.all("input"), *page.all("select"), *page.all("button", aria_pressed="true"))
    widgets = {each.attributes.get("data-name"): each.value for each in controls}
    keys = {name: f"{id}/{parameters['lang']}/{name}" for name in parameters}
    widgets |= {name: state[key] for name, key in keys.items() if key in state}
    return {
        "widgets": {name: widgets[name] for name in parameters if name in widgets},
        "answers": {each["data-result"]: _number(each.find(".value").text) for each in page.all(".answer")},
        "complains": bool(shown.notices("error") or re.search("not used|pas utilisée", shown.text)),
    }


def _number(shown):
    number = re.match(r"[-−]?\d+( \d{3})*([.,]\d+)?", shown)
    return number and float(number[0].translate({ord("−"): "-", ord(","): ".", ord(" "): None}))


KINDS = {each.__name__: each for each in (solved, found, graded, variants, reasoning, saved, table, link)}


def observe(folder, kind, *arguments):
    with mock.patch.dict(os.environ, CALORIFUGE_PLUGINS=str(folder / "plugins"), LC_ALL="C.UTF-8"):
        return KINDS[kind](folder, *arguments)


if __name__ == "__main__":
    release = Path(sys.argv[1])
    with (release / "answered.jsonl").open("x", encoding="utf-8") as file:
        for asked in json.loads((release / "asked.json").read_text(encoding="utf-8")):
            print(json.dumps([asked, observe(release, *asked)], ensure_ascii=False), file=file)
