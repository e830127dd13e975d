"""Where the eye and the keyboard are after an action, and what a clumsy hand may not cost."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.slow

SLEEVE = "critical-radius?view=practice&seed=42"


def test_back_returns_to_the_card_that_was_opened_and_forward_to_the_title(visit):
    visitor = visit("", width=390)
    page, link = visitor.page, visitor.page.locator("#card-black-body a")
    link.click()
    for _ in range(2):
        expect(page.locator("#title")).to_be_focused()
        expect(page.locator("#title")).to_be_in_viewport()
        page.go_back()
        expect(link).to_be_focused()
        expect(link).to_be_in_viewport()
        page.go_forward()
    page.locator("#home").click()
    expect(page.get_by_role("heading", name="Calorifuge", exact=True)).to_be_focused()


def test_a_double_click_or_a_held_key_gives_one_stage_of_help(visit):
    visitor = visit(SLEEVE)
    page, button = visitor.page, visitor.field("loss_a").get_by_role("button").last
    button.evaluate("button => button.scrollIntoView({block: 'center'})")
    button.click()
    expect(button).to_have_text("Formula")
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    page.keyboard.press("Shift")  # the page has then taken the click, if it will
    visitor.settled()
    expect(button).to_have_text("Formula")
    page.keyboard.down("Enter")
    expect(button).to_have_text("Worked step")
    page.keyboard.down("Enter")
    expect(visitor.settled().field("loss_a")).not_to_contain_text("no point")


def test_a_mark_is_seen_from_a_field_at_the_foot_of_the_window(visit):
    visitor = visit(SLEEVE, width=390)
    visitor.box("loss_a").evaluate("field => field.scrollIntoView({block: 'end'})")
    visitor.type("loss_a", "1")
    expect(visitor.field("loss_a").locator(".notice")).to_be_in_viewport(ratio=1)
    expect(visitor.box("loss_a")).to_be_focused()


def test_a_printed_chart_stays_in_its_place(visit):
    page = visit("critical-radius").ready_to_drag().page
    page.emulate_media(media="print")
    # Paper gives a chart another size, and no time to be drawn again.
    overflow = """plot => {
      Object.assign(plot.style, {width: '200px', height: '100px'});
      const [chart, place] = [plot.querySelector('svg'), plot].map(each => each.getBoundingClientRect());
      return Math.max(chart.right - place.right, chart.bottom - place.bottom);
    }"""
    assert page.locator("#live .plot").evaluate(overflow) <= 0
