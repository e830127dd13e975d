"""The main things that a student does, in each of the three engines. The other files go deeper, in Chromium."""

import pytest
from selenium.webdriver import Keys

from tests.browser.engines import ENGINES
from tests.browser.network import Network
from tests.browser.tab import Tab

pytestmark = pytest.mark.slow

# critical-radius, in a room 45 K below the pipe: h × 2πr × 45 for the bare pipe, and 0.155 / h for the radius.
SLEEVE = "critical-radius?lang=en"
HEIGHTS = "[...document.querySelectorAll('#problem .whole')].map(each => each.getBoundingClientRect().height)"
MARKS = "[...document.querySelectorAll('#live .role-mark')].map(each => each.innerHTML).join()"


@pytest.fixture(scope="module", params=ENGINES, ids=lambda engine: engine.__name__)
def browser(request):
    with request.param() as started:
        yield started


@pytest.fixture
def tab(browser, server):
    browser.set_window_size(1280, 1000)
    opened = Tab(browser, server.url)
    yield opened
    try:
        opened.assert_no_fault()
    finally:
        opened.run("localStorage.clear()")
        browser.get("about:blank")


def test_a_search_leads_to_an_exercise_and_is_kept_after_back(tab):
    tab.open("?lang=fr").click("#search")
    tab.keys("colburn")
    tab.hides("#card-critical-radius")
    tab.click("#card-district-heating a")
    tab.shows("h1", "chauffage urbain")
    tab.holds("flow_rate", "9")
    tab.browser.back()
    tab.shows("#search", "colburn")
    assert len(tab.words("[data-exercise]")) == 1


def test_edits_with_a_decimal_comma_are_typeset_undone_by_back_and_translated(tab):
    tab.open("critical-radius?lang=fr").type("r_pipe", "7,5")
    tab.keys(Keys.TAB, "2", Keys.ENTER)
    tab.answers("loss_bare", "36,64")  # 8.64 × 2π × 0.0075 × 2 × 45
    tab.holds("r_pipe", "7,5")
    tab.shows('[data-step="loss_bare"] .katex-html', "36,64")
    tab.comes_to(
        "[...document.fonts].some(each => each.family.includes('KaTeX') && each.status === 'loaded')"
    )
    tab.hides(".tex:not(details *, :has(.katex))")

    tab.browser.back()
    tab.answers("loss_bare", "18,32")
    tab.holds("length", "1")
    tab.click('#language [lang="en"]')
    tab.answers("loss_bare", "18.32")
    tab.reload().holds("r_pipe", "7.5")


def test_the_chart_and_the_answers_follow_a_drag_which_back_undoes(tab):
    tab.open(SLEEVE).shows("#live .role-mark path")
    tab.comes_to("document.querySelector('#live .mark-line').getBoundingClientRect().width > 150")
    tab.run(f"window.marks = {MARKS}")
    tab.hold(16)
    tab.answers("loss_a", "20.92")  # published, at the critical radius
    tab.shows(".live-drawing", "1.8")
    tab.comes_to(f"{MARKS} !== marks").holds("r_sleeve_a", "5")
    tab.release()
    tab.holds("r_sleeve_a", "1.8")
    tab.browser.back()
    tab.holds("r_sleeve_a", "5")
    tab.shows("#slider", "33")


def test_try_first_hides_an_answer_until_it_is_asked_for(tab):
    tab.open(SLEEVE).click("#try-first")
    tab.hides(".step, .answer")
    assert "14.66" not in tab.words("body")[0]
    tab.click('[data-do="show-answer"]')
    tab.shows('[data-step="loss_bare"] .katex-html', "14.66")


def test_practice_is_marked_and_survives_a_reload(tab):
    tab.open("critical-radius?view=practice&seed=42&lang=fr")
    tab.type("loss_bare", "16,9")  # 6 × 2π × 0.007 × (88 − 24)
    tab.shows("#field-loss_bare", "Juste")
    tab.type("r_critical", "2,5", end=Keys.TAB)
    tab.settled().reload().shows("#field-loss_bare", "Juste")
    tab.holds("loss_bare", "16,9")
    tab.holds("r_critical", "2,5")


def test_a_narrow_screen_has_the_inputs_in_a_drawer(tab):
    tab.browser.set_window_size(390, 844)  # Firefox stops at 500, and WebKit near 450
    tab.open(SLEEVE).hides("#side")
    tab.click("#open-side")
    tab.type("h", "4")
    tab.shows("#strip", "3.875")
    tab.click("#close-side")
    tab.hides("#side")
    tab.answers("r_critical", "3.875")
    tab.comes_to("document.querySelector('.stMain').scrollWidth <= innerWidth")


def test_no_line_breaks_between_a_symbol_and_its_equals_sign(tab):
    tab.open(SLEEVE).shows("#problem .whole .katex")
    tab.run("document.querySelector('#problem').style.width = '1px'")
    assert tab.run(f"return {HEIGHTS}.every(height => height < 35)")


def test_explore_follows_the_inputs_beside_it(tab):
    tab.open(SLEEVE).click('#views [value="explore"]')
    tab.shows(".plot svg.marks", "Radius of sleeve A")
    tab.settled().type("explore-to-value", "20")
    tab.comes_to("location.search.includes('explore-to-value=20')").settled().type("length", "10")
    tab.shows(".plot .role-axis-label", "200")  # the loss now rises to 209 W
    tab.holds("explore-to-value", "20")


def test_what_is_typed_during_a_cut_is_answered_after_it(browser, server):
    browser.set_window_size(1280, 1000)
    with Network(server) as network:
        tab = Tab(browser, network.url).open(SLEEVE)
        tab.shows("#live[data-ready] svg.marks")
        with network.cut():
            tab.shows("#no-server", "not answering")
            tab.type("length", "2")
        tab.answers("loss_bare", "29.31")
        tab.hides("#no-server")
        tab.assert_no_fault()
