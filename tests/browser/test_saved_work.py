"""Practice work, against all that could lose it."""

from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.network import Network
from tests.support import serving

pytestmark = pytest.mark.slow

SLEEVE = "critical-radius?view=practice&seed=42&lang=en"  # the bare pipe loses 16.9 W
KEY = "calorifuge/practice/critical-radius/42"
KEPT, NOT_KEPT = "Your answers are kept in this browser", "your new answers are not kept"
FILL = """() => {
  for (let size = 2 ** 22, count = 0; size >= 1; ) {
    try { localStorage.setItem(`other/${count++}`, "x".repeat(size)); } catch { size /= 2; }
  }
}"""
WRITE_TOGETHER = """async ([tab, start]) => {
  const { SavedWork } = await import(new URL("saved.js", document.querySelector('link[href$="/page.css"]').href));
  const saved = new SavedWork("/race/", () => {});
  for (let seed = 0, when = start; seed < 5; seed++, when += 200) {
    setTimeout(() => {
      while (Date.now() < when);
      saved.apply({ change: { name: `a/${seed}`, after: null, work: tab, moves: [tab], most: 100 } });
    }, when - Date.now() - 15);
  }
}"""


def answer(visitor, name, typed, said):
    visitor.type(name, typed)
    expect(visitor.field(name)).to_contain_text(said)


def has(visitor, score, **typed):
    expect(visitor.page.locator(".score").first).to_contain_text(score)
    for name, text in typed.items():
        expect(visitor.box(name)).to_have_value(text)


def clear(visitor):
    visitor.click("Clear my answers")
    expect(visitor.page.get_by_role("button", name="Erase everything")).to_be_in_viewport(ratio=1)
    visitor.page.keyboard.press("Tab")
    visitor.page.keyboard.press("Enter")
    has(visitor, "0 right of 0 tried", loss_bare="")


def test_a_restart_loses_nothing(visit):
    with serving() as first:
        visitor = visit(SLEEVE, at=first)
        answer(visitor, "loss_bare", "16.9", "Right")
    expect(visitor.page.get_by_text("The server is not answering")).to_be_visible()
    visitor.type("R_total_a", "4")
    visitor.box("loss_a").fill("1")
    with serving(port=urlsplit(first.url).port):
        has(visitor, "1 right of 2 tried", loss_bare="16.9", R_total_a="4", loss_a="1")
        answer(visitor, "loss_a", "16", "Follows")
        has(visitor.reload(), "1 right of 3 tried", loss_bare="16.9", R_total_a="4", loss_a="16")


def test_a_cut_loses_nothing_and_counts_nothing_twice(visit, server):
    with Network(server) as network:
        visitor = visit(SLEEVE, at=network)
        answer(visitor, "loss_bare", "16.9", "Right")
        with network.silent():
            visitor.type("R_total_a", "4")
            with network.cut():
                expect(visitor.page.get_by_text("The server is not answering")).to_be_visible()
                visitor.type("loss_a", "16")
        has(visitor, "1 right of 3 tried", loss_bare="16.9", R_total_a="4", loss_a="16")
        expect(visitor.field("R_total_a")).to_contain_text("Attempts: 1")


def test_answers_that_wait_for_the_server_outlive_going_back(visit, server):
    with Network(server) as network:
        visitor = visit("?lang=en", at=network)
        visitor.page.locator('[data-exercise="critical-radius"] a').first.click()
        visitor.click("Practice")
        visitor.type("seed", "42")
        visitor.settled()
        with network.cut():
            visitor.type("loss_bare", "16.9")
            visitor.box("loss_a").fill("1")
            visitor.page.evaluate("history.go(-3)")
            visitor.page.wait_for_function("location.pathname === '/'")
        expect(visitor.main).to_contain_text("In progress: 1 of 16 right")
        has(visitor.open(SLEEVE), "1 right of 1 tried", loss_bare="16.9", loss_a="1")


def test_two_tabs_share_their_answers_and_their_clearing(visit, server):
    with Network(server) as network:
        first = visit(SLEEVE, at=network)
        second = visit(SLEEVE, beside=first)
        answer(first, "loss_bare", "16.9", "Right")
        has(second, "1 right of 1 tried", loss_bare="16.9")
        with network.silent():
            first.type("R_total_a", "4")
            second.type("r_critical", "1")
        for tab in (first, second):
            has(tab, "1 right of 3 tried", loss_bare="16.9", R_total_a="4", r_critical="1")

        clear(first)
        assert first.page.evaluate("Object.keys(localStorage).filter((key) => /^calorifuge/.test(key))") == []
        answer(second, "loss_a", "1", "Wrong")
        for tab in (first, second):
            has(tab, "0 right of 1 tried", loss_bare="", loss_a="1")


def test_tabs_that_write_at_the_same_instant_lose_no_move(visit):
    first = visit("")
    tabs = [first, *(visit("", beside=first) for _ in range(2))]
    start = first.page.evaluate("Date.now() + 1000")
    for number, tab in enumerate(tabs):
        tab.page.evaluate(WRITE_TOGETHER, [str(number), start])
    first.page.wait_for_function(
        """[0, 1, 2, 3, 4].every((seed) => {
          const { work, later = [] } = JSON.parse(localStorage[`calorifuge@race:practice/a/${seed}`] ?? "{}");
          return [work, ...later].sort().join() === "0,1,2";
        })"""
    )


def test_with_storage_full_practice_goes_on_says_so_and_saves_when_it_can(visit):
    visitor = visit(SLEEVE)
    answer(visitor, "loss_bare", "16.9", "Right")
    expect(visitor.main).to_contain_text(KEPT)
    visitor.page.evaluate(FILL)
    answer(visitor, "R_total_a", "4", "Wrong")
    expect(visitor.main).to_contain_text(NOT_KEPT)
    expect(visitor.main).not_to_contain_text(KEPT)
    answer(visitor, "loss_a", "16", "Follows")

    second = visit(SLEEVE, beside=visitor)
    expect(second.main).to_contain_text(NOT_KEPT)
    second.page.evaluate("localStorage.removeItem('other/0')")
    answer(second, "r_critical", "1", "Wrong")
    for tab in (visitor, second):
        has(tab, "1 right of 4 tried", loss_bare="16.9", R_total_a="4", loss_a="16", r_critical="1")
        expect(tab.main).to_contain_text(KEPT)


def test_with_storage_forbidden_practice_goes_on_and_says_so(visit):
    visitor = visit("")
    visitor.page.add_init_script(
        """for (const name of ["localStorage", "sessionStorage"]) {
          Object.defineProperty(window, name, { get() { throw new DOMException("Denied", "SecurityError") } });
        }"""
    )
    expect(visitor.open(SLEEVE).main).to_contain_text(NOT_KEPT)
    answer(visitor, "loss_bare", "16.9", "Right")
    visitor.click("New numbers")
    has(visitor, "1 right of 1 tried", loss_bare="")
    visitor.type("seed", "42")
    has(visitor, "1 of 16 right", loss_bare="16.9")
    clear(visitor)
    expect(visitor.main).not_to_contain_text(KEPT)


def test_the_last_hundred_variants_are_kept_and_an_old_one_opens_whole(visit):
    visitor = visit(SLEEVE)
    answer(visitor, "loss_bare", "16.9", "Right")
    visitor.page.evaluate(
        """key => {
          const entry = JSON.parse(localStorage[key]);
          localStorage[key] = JSON.stringify({ ...entry, at: 50 });
          for (let at = 1; at < 100; at++) localStorage[`calorifuge/practice/gone/${at}`] = JSON.stringify({ ...entry, at });
        }""",
        KEY,
    )
    answer(visitor.open("critical-radius?view=practice&seed=7"), "loss_bare", "1", "Wrong")
    visitor.type("seed", "42")
    has(visitor, "99 right of 100 tried", loss_bare="16.9")
    assert visitor.page.evaluate("localStorage['calorifuge/practice/gone/1']") is None
