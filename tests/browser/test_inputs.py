"""Typing in the panel of inputs. What the panel says is tested without a browser, in tests/page."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.network import Network

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("end", ["\n\t", "\t"], ids=["enter-then-tab", "tab"])
def test_values_are_typed_one_after_the_other(visit, end):
    visitor = visit("critical-radius")
    visitor.box("r_pipe").select_text()
    for key in f"8{end}2\n":
        visitor.settled().page.keyboard.press("Tab" if key == "\t" else key)
    expect(visitor.answer("loss_bare")).to_contain_text("39.09")  # 8.64 × 2π × 0.008 × 2 × 45
    expect(visitor.box("length")).to_be_focused()


def test_replies_that_come_late_overwrite_nothing_typed_since(visit, server):
    with Network(server) as network:
        visitor = visit("critical-radius", at=network)
        with network.silent():
            for name, text in [("r_pipe", "7"), ("length", "5"), ("r_pipe", "8")]:
                visitor.type(name, text)
            visitor.box("length").fill("2")
        expect(visitor.settled().answer("loss_bare")).to_contain_text("97.72")
        expect(visitor.box("length")).to_have_value("2")
        visitor.page.keyboard.press("Enter")
        expect(visitor.answer("loss_bare")).to_contain_text("39.09")


def test_a_note_that_appears_under_a_field_leaves_the_next_one_being_typed_in(visit):
    visitor = visit("critical-radius")
    visitor.box("r_pipe").fill("-1")
    visitor.box("r_pipe").press("Tab")
    visitor.box("length").fill("3")
    expect(visitor.field("r_pipe").locator(".refused")).to_be_visible()
    expect(visitor.settled().box("length")).to_be_focused()
    expect(visitor.box("length")).to_have_value("3")
    expect(visitor.box("r_pipe")).to_have_css("border-top-width", "2px")
    expect(visitor.box("length")).to_have_css("border-top-width", "1px")


def test_a_click_straight_from_a_field_takes_both_the_value_and_the_click(visit):
    visitor = visit("critical-radius")
    visitor.box("length").fill("2")
    visitor.click("Question 2 →")
    expect(visitor.body.locator("h2")).to_have_text("Question 2")
    expect(visitor.answer("loss_bare")).to_contain_text("29.31")


def test_a_phone_offers_the_inputs_only_where_there_are_some(visit):
    visitor = visit("district-heating", width=390)
    opener = visitor.page.locator("#open-side")
    expect(opener).to_be_visible()
    visitor.click("Batch")
    expect(opener).to_be_hidden()
    visitor.click("Solution")
    opener.click()
    expect(visitor.box("length")).to_be_in_viewport()
    visitor.page.keyboard.press("Escape")
    expect(visitor.box("length")).to_be_hidden()
    expect(opener).to_be_focused()


@pytest.mark.parametrize(
    ("id", "name", "typed"),
    [
        ("critical-radius", "r_sleeve_b", "x"),
        ("critical-radius", "r_pipe", "90"),  # it is the sleeve's radius, further down, that is refused
        ("pipe-insulation", "T_ambient", "-300"),
    ],
)
def test_on_a_phone_a_refusal_is_in_view_with_the_inputs_open_or_closed(visit, id, name, typed):
    visitor = visit(f"{id}?lang=fr", width=390)
    visitor.page.set_viewport_size({"width": 390, "height": 600})
    visitor.page.locator("#turn").scroll_into_view_if_needed()
    visitor.click("Données")
    visitor.type(name, typed)
    refusal = visitor.settled().page.locator("#side .refused").first
    expect(refusal).to_be_in_viewport(ratio=0.99)
    refusal.click(trial=True)  # nothing covers it
    visitor.click("Fermer")
    expect(visitor.body.locator(".notice.error p").first).to_be_in_viewport()
    expect(visitor.page).to_have_url(re.compile(f"{name}={typed}"))
