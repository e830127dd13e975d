"""Drives the dashboard in Chromium, as a visitor would."""

import shutil
from urllib.parse import urlsplit

from playwright.sync_api import expect

expect.set_options(timeout=60_000)

FAULTS = '.katex-error, .stException, .notice:has-text("Something went wrong"), .notice:has-text("a rencontré une erreur")'
CHROMIUMS = ["chromium", "chromium-browser", "google-chrome"]
QUIET = [
    *(f"--disable-{each}" for each in ("background-networking", "component-update", "sync", "quic")),
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
# The page has no action waiting, and Streamlit has drawn its own views.
SETTLED = """Boolean(document.querySelector('[data-test-script-state="notRunning"] .calorifuge:not([data-busy]) h1')
  && !document.querySelector('[data-testid="stSkeleton"], [data-stale="true"]'))"""
THUMB = 25.6  # the slider's, in pixels


def find_chromium():
    return next(filter(None, map(shutil.which, CHROMIUMS)), None)


def box_of(name):
    """A selector for a field's input, in the page or in one of Streamlit's own views."""
    return f':is([id="field-{name}"], .st-key-field-{name}) input[type="text"]'


class Visitor:
    def __init__(self, context, base_url):
        self.page = context.new_page()
        self.page.set_default_timeout(120_000)
        self.base_url = base_url
        self.hosts = set()
        self.script_errors = []
        self.page.on("request", lambda request: self.hosts.add(urlsplit(request.url).hostname))
        self.page.on("pageerror", lambda error: self.script_errors.append(str(error)))
        self.main = self.page.locator(".stMain")  # with the inputs, and Streamlit's own views
        self.body = self.page.locator("#body")  # with neither

    def open(self, path):
        self.page.goto(f"{self.base_url}/{path}")
        return self.settled()

    def reload(self):
        self.page.reload()
        return self.settled()

    def settled(self):
        self.page.wait_for_function(SETTLED)
        return self

    def field(self, name):
        """With what is said of it."""
        return self.page.locator(f'[id="field-{name}"], .st-key-field-{name}')

    def box(self, name):
        return self.page.locator(box_of(name))

    def type(self, name, text):
        self.box(name).fill(text)
        self.box(name).press("Enter")

    def click(self, name):
        """A button, or an option of a row of buttons."""
        worded = self.page.locator("button").filter(has=self.page.get_by_text(name, exact=True), visible=True)
        worded.first.click()

    def download(self, button):
        """The file's name and its content."""
        with self.page.expect_download() as started:
            self.click(button)
        return started.value.suggested_filename, started.value.path().read_bytes()

    def step(self, name):
        return self.page.locator(f'.step[data-step="{name}"]')

    def answer(self, name):
        return self.page.locator(f'.answer[data-result="{name}"]')

    @property
    def slider(self):
        return self.page.locator("#slider")

    def ready_to_drag(self):
        self.settled().slider.dispatch_event(
            "pointermove"
        )  # after an edit, this is what asks for its positions
        expect(self.page.locator("#live[data-ready]")).to_be_attached()
        expect(self.page.locator("#live svg.marks")).to_be_visible()
        return self.settled()

    def place_of(self, position):
        """Where the slider's thumb is on screen at a position, counted from 0."""
        box = self.slider.bounding_box()
        share = position / int(self.slider.get_attribute("max"))
        return box["x"] + THUMB / 2 + share * (box["width"] - THUMB), box["y"] + box["height"] / 2

    def hold(self, position):
        """Drag the slider there, and keep the button down."""
        self.page.mouse.move(*self.place_of(int(self.slider.input_value())))
        self.page.mouse.down()
        self.page.mouse.move(*self.place_of(position), steps=2)

    def assert_no_fault(self):
        if not self.page.is_closed():
            expect(self.page.locator(FAULTS)).to_have_count(0)
        assert not self.script_errors, self.script_errors
        assert self.hosts <= {"127.0.0.1", None}, self.hosts  # None is a data: or blob: address
