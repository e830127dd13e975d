import re
from math import log, pi

import pytest
from playwright.sync_api import expect

from core.practice.concepts import concepts
from core.practice.formulas import formula_questions
from core.practice.variants import asked, variant
from core.solve.prose import value_text
from tests.support import EXERCISES

# Variant 42: a pipe of 7 mm and 1 m at 88 °C in a room at 24 °C, with h = 6 and a conductivity of 0.175.
SLEEVE = "critical-radius?view=practice&seed=42"
R_SLEEVE_A = log(55 / 7) / (2 * pi * 0.175) + 1 / (6 * 2 * pi * 0.055)


def press(visitor, name, label):
    visitor.field(name).get_by_role("button", name=label, exact=True).click()


def score(visitor):
    return visitor.main.locator(".score").first


def test_help_comes_by_stages_and_a_half_typed_answer_costs_nothing(visit):
    visitor = visit(SLEEVE)
    box, answer = visitor.field("loss_a"), f"{64 / R_SLEEVE_A:.2f}"
    box.locator("input").fill("2")
    press(visitor, "loss_a", "Hint")
    expect(box).to_contain_text("The whole temperature difference")
    expect(box.locator(".katex-display")).to_have_count(0)
    visitor.page.keyboard.press("Enter")  # the button keeps the focus
    expect(box.locator(".katex-display")).to_have_count(1)
    expect(box).to_contain_text("The worked step also shows: Total resistance, sleeve A")
    expect(visitor.page.locator("body")).not_to_contain_text(answer)
    press(visitor, "loss_a", "Worked step")
    expect(box).to_contain_text(answer)
    expect(box).not_to_contain_text("Attempts")
    expect(box.locator("input")).to_have_value("2")
    visitor.type("loss_a", answer)
    expect(box).to_contain_text("Right")
    expect(score(visitor)).to_contain_text("0 right of 2 tried")


@pytest.mark.slow
def test_on_a_phone_the_data_are_on_the_page_and_finishing_opens_the_solution(visit):
    case = variant(EXERCISES["insulation-choice"], 42)
    visitor = visit("insulation-choice?view=practice&seed=42", width=390)
    expect(visitor.main).to_contain_text("0.025 W/(m·K)")
    expect(visitor.page.locator("body")).not_to_contain_text("0.32")
    solution = visitor.main.get_by_role("link", name="Whole solution")
    for step in asked(case):
        expect(solution).to_have_count(0)
        visitor.type(step.name, value_text(step, case[step], "en"))
        expect(visitor.field(step.name)).to_contain_text("Right")
    for question in formula_questions(case):
        box = visitor.field(question.name.replace(".", "-"))
        for label in ("Hint", "Formula"):
            box.get_by_role("button", name=label, exact=True).click()
        expect(box).to_contain_text("no point")
    for concept in concepts(case):
        visitor.field(concept.name).get_by_role("radio").last.check()
        press(visitor, concept.name, "Check")
        expect(visitor.field(concept.name)).to_contain_text(re.compile("Right|Wrong"))
    assert visitor.page.locator("#body").evaluate("body => body.scrollWidth <= body.clientWidth")
    solution.click()
    expect(visitor.answer("conductivity_from_reading")).to_contain_text(
        "0.321"
    )  # 3.9 × 5.5 × 0.015 = 0.32175


@pytest.mark.slow
def test_an_unchecked_answer_is_kept_costs_nothing_and_outdates_the_old_mark(visit):
    visitor = visit("critical-radius?view=practice&seed=42&lang=en")
    visitor.type("loss_bare", "16.9")
    expect(visitor.field("loss_bare")).to_contain_text("Right.")
    visitor.box("loss_bare").fill("999")
    visitor.box("r_critical").fill("2.5")
    expect(visitor.field("loss_bare")).not_to_contain_text("Right.")
    visitor.click("Français")
    expect(visitor.box("r_critical")).to_have_value("2,5")
    expect(visitor.field("r_critical")).not_to_contain_text("Essais")


@pytest.mark.slow
def test_answers_survive_a_reload_and_show_in_the_catalogue(visit):
    visitor = visit(SLEEVE)
    visitor.page.evaluate("localStorage.setItem('calorifuge/practice/critical-radius/7', '{]')")
    visitor.type("loss_bare", "16.9")
    expect(visitor.field("loss_bare")).to_contain_text("Right.")
    card = visitor.open("").page.locator('[data-exercise="critical-radius"]')
    expect(card).to_contain_text("In progress: 1 of 16 right")
    visitor.open("critical-radius?view=practice")
    expect(visitor.box("seed")).to_have_value("42")
    expect(visitor.box("loss_bare")).to_have_value("16.9")
    expect(visitor.field("loss_bare")).to_contain_text("Right.")


@pytest.mark.slow
def test_the_keyboard_is_enough_and_marks_are_announced(visit):
    visitor = visit(SLEEVE)
    keys, name = visitor.page.keyboard, "r_critical-formula"
    announced = visitor.field(name).locator("[aria-live]").first.element_handle()
    visitor.box(name).focus()
    keys.type("lambda/h\n\n")  # the second Enter does not wait for the preview
    expect(visitor.field(name)).to_contain_text("Right.")
    assert "Right." in announced.inner_text()  # the region that was there before
    expect(visitor.box(name)).to_be_focused()

    concept = visitor.field("total_resistance")
    concept.get_by_role("radio").first.focus()
    for key in ("ArrowDown", "ArrowDown", "Tab", "Enter"):
        keys.press(key)
    expect(concept).to_contain_text(re.compile("Right|Wrong"))
    expect(concept.get_by_role("radio").nth(2)).to_be_checked()

    visitor.main.get_by_role("button", name="New numbers").last.press("Enter")
    expect(visitor.box("seed")).not_to_have_value("42")
    expect(visitor.box("seed")).to_be_in_viewport()
    expect(concept.get_by_role("radio", checked=True)).to_have_count(0)
