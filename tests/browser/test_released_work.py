"""Practice work that a release left in a browser."""

import json

import pytest
from playwright.sync_api import expect

from tests.released.observe import stored_work
from tests.support import EXERCISES, ROOT, serving

SAVED = ROOT / "tests/released/v2/saved"


def coming_back(visit, name):
    visitor = visit("")
    visitor.page.evaluate("stored => Object.assign(localStorage, stored)", stored_work(SAVED / name))
    return visitor


@pytest.mark.slow
def test_it_opens_where_it_was_left(visit):
    visitor = coming_back(visit, "one-visit.json").open("critical-radius?view=practice&lang=fr")
    expect(visitor.box("seed")).to_have_value("42")
    for name, typed, said in [
        ("loss_bare", "16,9", "Juste"),
        ("R_total_a", "4", "Faux"),
        ("loss_a", "16", "Cohérent"),
        ("r_critical-formula", "λ/h", "Juste"),
        ("r_critical", "2,9", "Tolérance"),
    ]:
        expect(visitor.box(name)).to_have_value(typed)
        expect(visitor.field(name)).to_contain_text(said)
    expect(visitor.field("loss_bare")).to_contain_text("Essais : 2")
    expect(visitor.field("total_resistance")).to_contain_text("Faux")
    expect(visitor.main).to_contain_text("2 sur 16")


@pytest.mark.slow
def test_what_was_finished_shows_as_finished(visit):
    visitor = coming_back(visit, "every-exercise.json").reload()
    begun = {key.split("/")[2] for key in stored_work(SAVED / "every-exercise.json")}
    assert begun <= set(EXERCISES)
    expect(visitor.page.locator('[data-exercise][data-state="finished"]')).to_have_count(len(begun))


@pytest.mark.slow
def test_a_site_under_a_path_opens_it_too_and_keeps_its_own_work_apart(visit):
    stored = stored_work(SAVED / "one-visit.json")
    (entry,) = map(json.loads, stored.values())
    stored["calorifuge/practice/pin-fin/1"] = json.dumps(entry | {"holds": []})  # today's, by the site at /
    with serving("--base-path", "course") as server:
        visitor = visit("course/", at=server)
        visitor.page.evaluate(
            "stored => { localStorage.clear(); Object.assign(localStorage, stored) }", stored
        )
        visitor.open("course/critical-radius?view=practice&lang=en")
        expect(visitor.box("loss_bare")).to_have_value("16.9")
        visitor.type("r_critical", "1")
        expect(visitor.main).to_contain_text("2 right of 6 tried")
        visitor.click("Clear my answers")
        visitor.click("Erase everything")
        expect(visitor.box("loss_bare")).to_have_value("")
        expect(visitor.reload().main).to_contain_text("0 right of 0 tried")
        assert visitor.page.evaluate("({ ...localStorage })").items() >= stored.items()
