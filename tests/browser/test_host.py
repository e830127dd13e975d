"""The page inside Streamlit, and what it takes from Streamlit's internals. See also test_lost_server.py."""

import re

import pytest
from playwright.sync_api import expect

from tests.support import ROOT, serving

pytestmark = pytest.mark.slow

FONT_SIZE = "each => parseFloat(getComputedStyle(each).fontSize)"
STREAMLIT_S_NAME = re.compile(r'\.st[A-Z]\w+|\[data-testid="\w+"\]|\[data-tag\]')


def test_its_copies_of_katex_and_vega_do_their_work(visit):
    visitor = visit("critical-radius").ready_to_drag()
    symbol = visitor.field("r_pipe").locator(".katex-html")
    letter, subscript = (symbol.get_by_text(each, exact=True) for each in "r1")
    assert subscript.evaluate(FONT_SIZE) == pytest.approx(0.7 * letter.evaluate(FONT_SIZE), rel=0.01)
    visitor.page.wait_for_function(
        "[...document.fonts].some(each => each.family === 'KaTeX_Math' && each.status === 'loaded')"
    )
    expect(visitor.field("r_pipe").get_by_role("math")).to_have_count(1)  # for a screen reader
    assert visitor.page.locator("#live .mark-line").first.bounding_box()["width"] > 150


def test_every_name_of_its_own_that_we_use_is_on_its_page(visit):
    files = [*(ROOT / "dashboard").glob("*.js"), *(ROOT / "dashboard").glob("*.css")]
    names = {name for path in files for name in STREAMLIT_S_NAME.findall(path.read_text(encoding="utf-8"))}
    assert ".stMain" in names
    visitor = visit("critical-radius?view=explore")
    visitor.box("explore-to-value").fill("20")
    expect(visitor.page.get_by_test_id("InputInstructions")).to_be_attached()
    missing = {name for name in names if not visitor.page.locator(name).count()}
    visitor.open("critical-radius?view=export").click("Prepare the file")
    expect(visitor.page.locator(".st-key-export-download")).to_be_visible()
    assert {name for name in missing if not visitor.page.locator(name).count()} == set()


@pytest.mark.parametrize("width", [390, 800, 1280])
def test_nothing_of_the_page_is_under_its_header_or_the_inputs(visit, width):
    visitor = visit("critical-radius?view=explore&lang=fr", width=width)
    for part in ("#home", "#language :last-child[lang]", "#views :first-child", ".stMainMenu button"):
        visitor.page.locator(part).click(trial=True)  # which fails if something covers it
    side = visitor.page.locator("#side").bounding_box() or {"width": 0}
    for part in (visitor.body, visitor.main.locator(".plot")):
        box = part.bounding_box()
        assert side["width"] < box["x"] < side["width"] + 60 and box["x"] + box["width"] < width


def test_a_new_page_opens_at_its_top(visit):
    visitor = visit()
    visitor.page.locator("[data-exercise] a").last.click()
    expect(visitor.page.locator("#title")).to_be_focused()
    expect(visitor.page.locator("#home")).to_be_in_viewport(ratio=1)


def test_the_page_follows_the_theme_chosen_in_its_menu(visit):
    visitor = visit("critical-radius").ready_to_drag()
    side, tick = visitor.page.locator("#side"), visitor.page.locator("#live .role-axis-label text").first
    expect(side).to_have_css("background-color", "rgb(246, 243, 239)")
    visitor.page.locator(".stMainMenu button").click()
    visitor.page.get_by_role("menuitemradio", name="Dark").click()
    expect(side).to_have_css("background-color", "rgb(34, 37, 43)")
    expect(tick).to_have_css("fill", "rgb(236, 233, 228)")


def test_it_leaves_the_address_alone(visit):
    visitor = visit("?lang=en")
    visitor.page.locator("#card-critical-radius a").click()
    visitor.type("length", "2")
    visitor.click("Explore")
    visitor.type("explore-to-value", "20")
    steps = ["length=2", "view=explore", "explore-to-value=20&explore-vary=r_sleeve_a"]
    while steps:
        expect(visitor.page).to_have_url(f"{visitor.base_url}/critical-radius?lang=en&{'&'.join(steps)}")
        visitor.settled().page.go_back()
        steps.pop()
        if "view=explore" in steps:
            expect(visitor.box("explore-to-value")).not_to_have_value("20")
    expect(visitor.box("length")).to_have_value("1")
    visitor.page.go_back()
    expect(visitor.body.locator("h1")).to_have_text("Calorifuge")


def test_a_site_under_a_path_asks_for_nothing_outside_it(visit):
    with serving("--base-path", "course/heat") as server:
        visitor = visit("course/heat", at=server)  # with no / at the end
        page, site, asked = visitor.page, f"{server.url}/course/heat/", []
        page.on("response", lambda response: asked.append(response.url))
        page.locator("#card-critical-radius a").click()
        visitor.type("length", "2")
        expect(page).to_have_url(f"{site}critical-radius?lang=en&length=2")
        expect(visitor.reload().ready_to_drag().answer("loss_bare")).to_contain_text("29.31")
        visitor.click("Explore")
        expect(visitor.settled().main.locator(".plot svg.marks")).to_be_visible()
        assert visitor.download("Download the data (CSV)")[1]
        page.locator("#home").click()
        expect(page).to_have_url(f"{site}?lang=en")
        expect(visitor.reload().body.locator(".notice")).to_have_count(0)
        assert [each for each in asked if not each.startswith((site, "blob:"))] == []
