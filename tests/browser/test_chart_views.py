"""One Vega view shows a chart for as long as it is on the page."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.slow


def test_a_view_follows_an_edit_the_theme_and_the_width(visit):
    visitor = visit("critical-radius?view=explore&lang=fr")
    chart = visitor.page.locator(".plot svg.marks")
    label = chart.locator("text", has_text="Valeurs actuelles")
    expect(label).to_have_css("fill", "rgb(38, 34, 31)")
    chart.evaluate("chart => chart.dataset.seen = 'before'")

    visitor.type("length", "1 cm")  # a hundredth of the 21 W at the peak
    expect(chart).to_contain_text("0,2")
    visitor.page.emulate_media(color_scheme="dark")
    expect(label).to_have_css("fill", "rgb(236, 233, 228)")
    visitor.page.set_viewport_size({"width": 390, "height": 800})
    visitor.page.wait_for_function("document.querySelector('.plot svg.marks').getAttribute('width') < 390")
    expect(chart).to_have_attribute("data-seen", "before")
