"""What a visitor waits for in Chromium, beside a Streamlit page with one input."""

import math
import shutil
import statistics
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from core.model.inputs import Input
from core.solve.cases import default_case
from dashboard.server import LOCAL_HOST, streamlit_flags
from tests.browser.driver import QUIET, Visitor, find_chromium
from tests.support import EXERCISES, ROOT, free_port, running, serving

EDITS, STARTS = 20, 9
FRAME = 1000 / 60  # milliseconds
WINDOW = {"width": 1280, "height": 900}

# From the key going down to the end of the first frame in which the page is changed, typeset and at rest.
# The page is patched in one go, and Vega redraws before that frame. The one-input page has only its words to change.
TIME_NEXT_ENTER = """() => {
  const answers = () => document.querySelector('#problem, .st-key-answers').textContent, before = answers();
  window.elapsed = new Promise(done => document.addEventListener('keydown', key => {
    const look = () => {
      const atRest = document.querySelector('[data-test-script-state="notRunning"]') && !document.querySelector('[data-stale="true"], [data-busy]');
      if (atRest && answers() !== before) setTimeout(() => done(performance.now() - key.timeStamp));
      else requestAnimationFrame(look);
    };
    look();
  }, {once: true, capture: true}));
}"""

# From each move of the slider to the end of the first frame that has its chart, drawing and answers.
# The panel writes the last two as it handles the move, unless it lacks that position; Vega draws later.
TIME_EACH_MOVE = """() => {
  const panel = document.querySelector('#live');
  let charted;
  new MutationObserver(() => { charted = true; })
    .observe(panel.querySelector('svg.marks'), {subtree: true, childList: true, attributes: true});
  document.addEventListener('input', move => {
    charted = false;
    window.elapsed = new Promise(done => {
      const look = () => {
        const shown = panel.hasAttribute('data-refused') || (charted && !panel.hasAttribute('data-waiting'));
        if (shown) setTimeout(() => done(performance.now() - move.timeStamp));
        else if (performance.now() - move.timeStamp > 1000) done(Infinity);
        else requestAnimationFrame(look);
      };
      requestAnimationFrame(look);
    });
  }, {capture: true});
}"""


@contextmanager
def yardstick():
    """With the dashboard's own settings."""
    port = free_port()
    with tempfile.TemporaryDirectory() as folder:
        script = shutil.copy(Path(__file__).with_name("one_input_page.py"), folder)
        shutil.copytree(ROOT / "dashboard/.streamlit", Path(folder, ".streamlit"))
        command = [sys.executable, "-m", "streamlit", "run", script, *streamlit_flags(LOCAL_HOST, port)]
        with running(command, port, cwd=folder) as server:
            yield server


def edit_times(browser, plain_url, url, exercise):
    """The medians of the one-input page and of ours. They take turns, so that both meet the same noise."""
    case = default_case(exercise)
    # Not the dragged one, whose drawing and chart the browser may have already.
    others = (each for each in case.inputs if isinstance(each, Input) and each is not exercise.live.input)
    field = next(each for each in others if abs(case[each]) > 0)
    plain, ours = (browser.new_page(viewport=WINDOW, locale="en") for _ in range(2))
    for page, address in ((plain, plain_url), (ours, f"{url}/{exercise.id}")):
        page.goto(address)
        page.wait_for_selector("#problem, .st-key-answers")
    ours.wait_for_timeout(2500)
    typed = [field.as_typed(field.default * (1 - edit / 20_000), "en") for edit in range(1, EDITS + 2)]
    rounds = [(_edit_time(plain, "length", each), _edit_time(ours, field.name, each)) for each in typed]
    plain.close()
    ours.close()
    return map(statistics.median, zip(*rounds[1:], strict=True))


def _edit_time(page, name, typed):
    box = page.locator(f"#input-{name}, .st-key-field-{name} input")
    box.fill(typed)
    page.wait_for_timeout(300)
    page.evaluate(TIME_NEXT_ENTER)
    box.press("Enter")
    return page.evaluate("window.elapsed")


def drag_times(browser, url, exercise):
    """The median and the 95th percentile, over a drag through every position."""
    with browser.new_context(viewport=WINDOW, locale="en") as context:
        visitor = Visitor(context, url).open(exercise.id).ready_to_drag()
        visitor.hold(0)
        visitor.page.evaluate(TIME_EACH_MOVE)
        times = []
        for position in range(1, int(visitor.slider.get_attribute("max")) + 1):
            visitor.page.mouse.move(*visitor.place_of(position))
            times.append(visitor.page.evaluate("window.elapsed"))
    times.sort()
    return statistics.median(times), times[math.ceil(0.95 * len(times)) - 1]


def start_time(browser, server, path, sign):
    with browser.new_context(viewport=WINDOW, locale="en") as context:
        page = context.new_page()
        start = time.perf_counter()
        with server() as started:
            page.goto(f"{started.url}/{path}")
            page.wait_for_function("sign => document.querySelector(sign)", arg=sign)
            return time.perf_counter() - start


def measure():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)
        with yardstick() as plain, serving() as ours:
            for id, exercise in EXERCISES.items():
                median, worst = drag_times(browser, ours.url, exercise)
                yield (
                    f"drag to updated panel, {id}",
                    f"median {median:.0f} ms; 95 % within {worst:.0f} ms",
                    f"one frame, {FRAME:.0f} ms; two frames",
                )
            for id, exercise in EXERCISES.items():
                least, taken = edit_times(browser, plain.url, ours.url, exercise)
                yield (
                    f"Enter to updated page, {id}",
                    f"{taken:.0f} ms; one-input page {least:.0f} ms: {taken / least:.1f}×",
                    "at most 3.5×" if id == "pipe-insulation" else "at most 2.5×",
                )
        rounds = [
            (
                start_time(browser, yardstick, "", ".st-key-field-length input"),
                start_time(browser, serving, "critical-radius", "[data-step=loss_bare] .katex-display"),
            )
            for _ in range(STARTS)
        ]
        least, taken = map(statistics.median, zip(*rounds, strict=True))
        yield (
            "start to first solution on screen",
            f"{taken:.2f} s; one-input page {least:.2f} s: {taken / least:.2f}×",
            "at most 1.5×",
        )
