import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

pytestmark = pytest.mark.slow

# Each view, with something that is drawn last in it.
PAGES = {
    "": "#card-tube-resistance",
    "district-heating?question=5&length=3": "svg.marks",
    "pipe-insulation?max_loss=12": "#turn",
    "critical-radius?question=6": "#turn",
    "tube-resistance?solution-try=1": "#turn",
    "critical-radius?h=x&nothing=1": "#body .notice.error",
    "critical-radius?view=practice&seed=1": ".drawing",
    "critical-radius?view=explore": "svg.marks",
    "critical-radius?view=explore&explore-tool=rank": ".plain-table",
    "critical-radius?view=explore&explore-tool=find&explore-target-value=18": ".st-key-found .notice",
    "critical-radius?view=batch": '[data-testid="stFileUploader"]',
    "critical-radius?view=export&export-kind=class": ".st-key-export-prepare",
}
# Colours have faded in, and maths.js has made what scrolls reachable by keyboard.
AT_REST = """() => document.fonts.status === "loaded"
  && document.getAnimations().every(each => each.playState !== "running" || each.timeline !== document.timeline)
  && [...document.querySelectorAll(".katex-display")].every(box => box.style.fontSize || box.scrollWidth <= box.clientWidth)
  && [...document.querySelectorAll(".plot")].every(plot => plot.querySelector("svg") || plot.closest("details"))
"""
FOCUSED = "(({ ariaLabel, labels, textContent }) => ariaLabel || labels?.[0]?.textContent || textContent)(document.activeElement)"


@pytest.mark.parametrize(("theme", "width", "lang"), [("light", 1280, "en"), ("dark", 390, "fr")])
def test_axe_finds_nothing_serious_and_nothing_overflows(visit, theme, width, lang):
    visitor = visit(color_scheme=theme, width=width, locale=lang)
    found = []
    for path, last in PAGES.items():
        expect(visitor.open(path).main.locator(last).last).to_be_visible()
        visitor.settled().page.wait_for_function(AT_REST)
        found += [
            (path, violation["id"], node["html"][:200], node["failureSummary"][:250])
            for violation in Axe().run(visitor.page).response["violations"]
            for node in violation["nodes"]
            if violation["impact"] in ("serious", "critical")
        ]
        assert visitor.main.evaluate("main => main.scrollWidth") <= width, path
    assert found == []


def test_an_exercise_can_be_opened_edited_and_read_by_keyboard(visit):
    visitor = visit()
    keyboard = visitor.page.keyboard

    def tab_to(words):
        for _ in range(80):
            keyboard.press("Tab")
            if visitor.page.evaluate(FOCUSED).startswith(words):
                return
        pytest.fail(f"Tab never reaches {words}")

    tab_to("Critical radius")
    keyboard.press("Enter")
    expect(visitor.page.locator("#turn")).to_be_visible()
    tab_to("Pipe radius")
    keyboard.type("8\n")
    expect(visitor.answer("loss_bare")).to_contain_text("19.54")
    tab_to("Question 2")
    keyboard.press("Enter")
    expect(visitor.body.locator("h2")).to_be_focused()
    expect(visitor.body.locator("h2")).to_have_text("Question 2")
    tab_to("Input to drag")
    keyboard.press("Tab")
    keyboard.press("ArrowLeft")
    expect(visitor.box("r_sleeve_a")).to_have_value("4.8")
    tab_to("Pipe radius: ↺ Reset")
    expect(visitor.page.locator(":focus")).to_be_in_viewport(ratio=1)
    keyboard.press("Enter")
    expect(visitor.answer("loss_bare")).to_contain_text("14.66")
    expect(visitor.page.locator("#side :focus")).to_have_count(1)
