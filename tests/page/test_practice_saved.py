"""Saved work: between tabs, from a release, and damaged."""

import json
import random

import pytest

from core.page.practice.score import standings
from tests.page.student import Student
from tests.released.observe import stored_work
from tests.support import ROOT

SLEEVE = "critical-radius?view=practice&seed=42"  # the bare pipe loses 16.9 W
NAME = "critical-radius/42"


def two_tabs():
    first = Student(SLEEVE)
    return first, Student(SLEEVE, first.storage)


def test_two_requests_under_way_erase_nothing_of_each_other():
    first, second = two_tabs()
    second.stall()
    first.type("loss_bare", "16.9")
    second.type("R_total_a", "4")
    for tab in (second.reloaded(), first.reloaded()):
        assert [tab.box(name).value for name in ("loss_bare", "R_total_a")] == ["16.9", "4"]
        assert "1 right of 2 tried" in tab.text
    assert "later" not in first.storage[NAME]


def test_a_stale_tab_undoes_no_attempt_and_no_answer_shown():
    first, second = two_tabs()
    second.stall()
    first.type("loss_bare", "30").type("loss_bare", "31")
    assert "Attempts: 3" in second.type("loss_bare", "16.9").reloaded().field("loss_bare").text
    assert "0 at the first attempt" in second.text

    second.stall()
    first.choose("total_resistance", "rises")
    second.choose("total_resistance", "dips").stall()
    for label in ("Hint", "Formula", "Worked step"):
        first.click(label, "r_critical")
    assert "no point" in second.type("r_critical", "2.917").reloaded().field("r_critical").text
    assert "This variant: 1 of 16 right" in second.text


def test_a_stale_button_gives_no_more_help_than_it_offered():
    first, second = two_tabs()
    first.click("Hint", "loss_bare").click("Formula", "loss_bare")
    assert second.click("Hint", "loss_bare").field("loss_bare").buttons("Worked step")


def test_what_is_cleared_stays_gone_under_a_request_that_carried_it():
    first, second = two_tabs()
    second.type("loss_bare", "16.9").stall()
    first.click("Clear my answers").click("Erase everything")
    second.type("R_total_a", "4").reloaded()
    assert [second.box(name).value for name in ("loss_bare", "R_total_a")] == ["", "4"]


@pytest.mark.parametrize("seed", range(3))
def test_stale_tabs_end_with_the_work_of_one_tab_that_did_it_all(seed):
    chance, tabs, alone = random.Random(seed), two_tabs(), Student(SLEEVE)
    for _ in range(12):
        name, level = chance.choice(["loss_bare", "R_total_a", "loss_a"]), chance.choice("123")
        do = chance.choice(["enter-answer", "enter-answer", "keep-answer", "help"])
        action = (do, f"42/{name}", level if do == "help" else chance.choice(["16.9", "4", "16", "x"]))
        tab, other = chance.sample(tabs, 2)
        other.stall()
        tab.act(*action)
        alone.act(*action)
    assert Student(SLEEVE, tabs[0].storage).text == alone.text
    assert tabs[0].storage[NAME]["work"] == alone.storage[NAME]["work"]


def test_an_answer_that_waited_behind_new_numbers_goes_to_its_own_variant():
    page = Student(SLEEVE)
    box = page.box("loss_bare")
    page.click("New numbers").use(box, "16.9")
    assert page.box("loss_bare").value == ""
    assert page.box("loss_bare")["id"] != box["id"]
    assert "1 right of 1 tried" in page.text
    assert page.type("seed", "42").box("loss_bare").value == "16.9"


def test_work_sent_without_its_answers_is_counted_asked_for_and_never_replaced():
    entry = Student(SLEEVE).type("loss_bare", "16.9").storage[NAME]
    storage = {
        NAME: entry | {"abridged": True, "work": json.dumps(json.loads(entry["work"]) | {"answers": 0})}
    }
    page = Student("critical-radius?view=practice&seed=7", storage)
    assert "1 right of 1 tried, 1 at the first attempt" in page.text
    assert page.type("seed", "42").type("loss_a", "1").reply.store == {"open": NAME, "again": True}


def test_a_release_s_work_counts_in_the_score_and_on_the_cards():
    stored = stored_work(ROOT / "tests/released/v2/saved/one-visit.json")
    storage = {NAME: json.loads(stored[f"calorifuge/practice/{NAME}"]) | {"name": NAME}}
    page = Student("pin-fin?view=practice&seed=1", storage)
    assert "2 right of 5 tried, 1 at the first attempt; 1 more" in page.text
    assert standings(page.saved(), "en") == {"critical-radius": ("begun", "In progress: 2 of 16 right")}


def test_a_card_shows_the_best_finished_variant_or_else_the_latest():
    def entry(name, right, settled):
        counts = {"count": 4, "right": right, "settled": settled, "tried": 4, "first": 0, "follows": 0}
        return {"name": name, "at": 1, "work": json.dumps({"version": 1} | counts)}

    works = [("a/1", 3, 3), ("a/2", 1, 4), ("a/3", 2, 4), ("b/1", 1, 1), ("b/2", 3, 3), ("c/1", 5, 4)]
    assert standings({"entries": [entry(*each) for each in works]}, "fr") == {
        "a": ("finished", "✓ Terminé : 2 sur 4"),
        "b": ("begun", "En cours : 1 sur 4"),
    }


def test_nothing_that_comes_back_is_trusted():
    page = Student(SLEEVE).type("loss_bare", "30")
    entry, move = page.storage[NAME], ["check-answer", "R_total_a", "4", "en"]
    oddities = (None, -1, 10**400, "<b>\ud800", [[]], {})
    moves = [[*move[:at], odd, *move[at + 1 :]] for at in range(4) for odd in oddities]
    moves += [["help", "loss_a", "9", "en"], ["help", "total_resistance", "1", "en"], *oddities]
    damaged = [entry | {key: odd} for key in ("name", "at", "work", "later") for odd in oddities[2:5]]
    for sent in (7, list(oddities), [entry | {"later": moves}], *([each] for each in damaged)):
        page.sent = {"entries": sent}
        assert "0 right of" in page.act().text
        page.html.encode()
    for name in ("42/gone", "42", "-1/loss_bare", f"{'9' * 99}/loss_bare"):
        assert "change" not in page.act("enter-answer", name, "16.9").reply.store
