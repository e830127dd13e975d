import re
from math import log, pi

import pytest

from core.practice.tasks import every_task
from core.practice.variants import asked, variant
from core.solve.prose import value_text
from tests.page.student import Student
from tests.support import EXERCISES, mostly_slow

# Variant 42: a pipe of 7 mm and 1 m at 88 °C in a room at 24 °C, with h = 6 and a conductivity of 0.175.
SLEEVE = "critical-radius?view=practice&seed=42"
BARE = 6 * 2 * pi * 0.007 * 64
R_SLEEVE_A = log(55 / 7) / (2 * pi * 0.175) + 1 / (6 * 2 * pi * 0.055)


def marked(page, name, typed):
    return page.type(name, typed).field(name).text


def test_answers_are_marked_and_scored_over_the_visit():
    page = Student(SLEEVE)
    assert "88 °C" in page.main.text
    assert "Tolerance ± 2 %" in page.field("loss_bare").text

    words = marked(page, "loss_bare", "<b>hot</b> $x$")
    assert "“<b>hot</b> $x$” is not a number" in words
    assert "Attempts" not in words
    assert "Unreadable" in marked(page, "loss_bare", "\uf02d16.9")  # a minus pasted from the Symbol font
    words = marked(page, "loss_bare", f"{2 * BARE:.1f}")
    assert "Wrong. Read as 33.8 W" in words
    assert "A diameter seems to have been used" in words
    words = marked(page, "loss_bare", f"{BARE / 1000:.4f} kW")
    assert "Right. Read as 16.9 W" in words
    assert "Attempts: 2" in words

    assert "Wrong" in marked(page, "R_total_a", "4")
    assert "follows from your own value" in marked(page, "loss_a", "16")
    assert "This variant: 1 of 16 right" in page.text
    assert "16" not in page.address

    page.click("New numbers")
    assert "This variant: 0 of 16 right" in page.text
    assert "1 right of 3 tried, 0 at the first attempt; 1 more" in page.text
    assert page.box("loss_bare").value == ""
    assert "This variant: 1 of 16 right" in page.type("seed", "42").text
    assert page.box("loss_bare").value == "0.0169 kW"


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_no_answer_is_on_the_page_until_it_is_asked_for(id):
    case = variant(EXERCISES[id], 5)
    page = Student(f"{id}?view=practice&seed=5&lang=fr")
    assert len(page.buttons("Vérifier") + page.buttons("Aperçu")) == len(every_task(case))
    assert page.charts == []
    last = asked(case)[-1].name
    assert page.click("Indice", last).click("Formule", last).field(last).formulas
    for step in asked(case):
        assert " ".join(value_text(step, case[step], "fr").split()) not in page.text


def test_a_visitor_gets_a_seed_that_the_link_keeps_and_a_bad_one_is_reported():
    page = Student("tube-resistance").click("Practice")
    seed = re.search(r"seed=(\d+)", page.address)[1]
    page = page.reloaded()
    assert page.box("seed").value == seed
    assert "“4.5” is not a whole number" in page.type("seed", "4.5").notices("error")
    assert page.box("seed").value == "4.5"


def test_the_language_switch_keeps_answers_and_their_meaning():
    page = Student(SLEEVE)
    assert "Right" in marked(page, "R_total_a", f"{R_SLEEVE_A:.3f}")
    assert page.click("Français").box("R_total_a").value == f"{R_SLEEVE_A:.3f}".replace(".", ",")
    assert "Juste" in page.field("R_total_a").text


@pytest.mark.parametrize(
    ("name", "typed"),
    [("loss_bare", each) for each in ("3,000", "3,000 W", "1.5*3,000", "3,000 W + 2.5 W")]
    + [("r_critical-formula", "3,000 lambda/h")],
)
def test_an_ambiguous_number_stays_refused_in_the_other_language(name, typed):
    page = Student(SLEEVE).type(name, typed).click("Français")
    shown = page.box(name).value
    for text in (page.field(name).text, marked(page, name, shown), marked(page, name, f"{shown} ")):
        assert "« 3.000 » est ambigu" in text
        assert "Essais" not in text
    assert "“3,000” is ambiguous" in page.click("English").field(name).text
    assert "ambigu" not in marked(page.click("Français"), name, typed)  # typed in French, it is 3


def test_a_formula_keeps_its_numbers_in_the_other_language():
    page, name = Student(SLEEVE), "r_critical-formula"
    page.type(name, "1.000 lambda/h").click("Français")
    assert page.box(name).value == "1,000 lambda/h"
    assert "Juste" in marked(page, name, page.box(name).value)


def test_a_half_typed_answer_is_kept_costs_nothing_and_outdates_the_old_mark():
    page = Student(SLEEVE).type("loss_bare", "16.9").leave("loss_bare", "999").reloaded()
    assert page.box("loss_bare").value == "999"
    assert page.field("loss_bare").notices() == ""
    assert "Attempts: 1" in page.field("loss_bare").text


def test_an_answer_that_follows_is_marked_again_with_the_one_before():
    page = Student(SLEEVE).type("R_total_a", "4").type("loss_a", "16")
    assert "Wrong" in page.type("R_total_a", f"{R_SLEEVE_A:.3f}").field("loss_a").text


def test_with_no_seed_it_is_this_tab_s_variant_then_the_last_begun_then_a_new_one():
    address = "critical-radius?view=practice"
    storage = Student(SLEEVE).type("loss_bare", "1").type("seed", "7").type("loss_bare", "1").storage
    Student("pin-fin?view=practice&seed=3", storage).click("Hint")
    assert Student(address, storage, memo={"seed": "9"}).parameters["seed"] == "9"
    assert Student(address, storage).parameters["seed"] == "7"
    first, second = Student(address), Student(address)
    assert first.address == second.address  # their requests are the same
    assert first.click("New numbers").address != second.address
    assert first.storage == {}


def test_a_formula_is_shown_as_read_before_it_is_marked():
    page, name = Student(SLEEVE), "r_critical-formula"
    assert "or lambda" in page.field(name).text
    words = marked(page, name, "lambda/h L")
    assert [each.strip() for each in page.field(name).formulas] == [r"r_c = \dfrac{\lambda}{h}\,L"]
    assert "two ways" in words
    assert "Wrong" not in words
    assert "your formula is an area" in page.click("Check", name).field(name).text
    assert "is not a symbol" in marked(page, name, "<b>k</b>")
    page.type(name, "λ/h").click("Check", name)
    assert "Right" in page.field(name).text
    assert "Attempts: 2" in page.field(name).text


def test_a_wrong_option_gets_its_reason_and_only_the_first_choice_counts():
    page = Student(SLEEVE)
    assert "Choose an option first" in page.click("Check", "total_resistance").text
    for key, words in (("rises", "Wrong. The surface grows too"), ("dips", "Right")):
        assert words in page.choose("total_resistance", key).field("total_resistance").text
    assert "0 right of 1 tried" in page.text


def test_clearing_asks_first_then_forgets_everything():
    page = Student(SLEEVE).type("loss_bare", "16.9").click("Clear my answers").click("Cancel")
    assert "1 right of 1 tried" in page.text
    page.click("Clear my answers")
    assert page.find(id=page.reply.focus).buttons("Erase everything")
    assert page.click("Erase everything").storage == {}
    assert "0 right of 0 tried" in page.text
    assert page.box("loss_bare").value == ""
