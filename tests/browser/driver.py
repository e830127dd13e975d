"""Drives the dashboard in Chromium, as a visitor would."""

import shutil
from urllib.parse import urlsplit

from playwright.sync_api import expect

expect.set_options(timeout=60_000)

FAULTS = '.katex-error, [data-testid="stException"], .notice:has-text("Something went wrong"), .notice:has-text("a rencontré une erreur")'
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def find_chromium():
    return next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)


def box_of(name):
    """A selector for a field's input."""
    return f'.st-key-field-{name} input, [data-testid="stSidebar"] [class*="-{name} "] input'


class Visitor:
    def __init__(self, context, base_url):
        self.page = context.new_page()
        self.page.set_default_timeout(120_000)
        self.base_url = base_url
        self.hosts = set()
        self.script_errors = []
        self.page.on("request", lambda request: self.hosts.add(urlsplit(request.url).hostname))
        self.page.on("pageerror", lambda error: self.script_errors.append(str(error)))
        self.main = self.page.get_by_test_id("stMain")

    def open(self, path):
        self.page.goto(f"{self.base_url}/{path}")
        return self.settled()

    def reload(self):
        self.page.reload()
        return self.settled()

    def settled(self):
        expect(self.page.locator("h1")).to_be_visible()
        expect(self.page.locator('[data-test-script-state="notRunning"]')).to_be_attached()
        expect(self.page.locator('[data-testid="stSkeleton"], [data-stale="true"]')).to_have_count(0)
        return self

    def field(self, name):
        """With what is said of it. In the sidebar, only that."""
        return self.page.locator(f".st-key-field-{name}, .st-key-notes-{name}").first

    def box(self, name):
        """`first`: while the page is redrawn, an old input can still be there beside the new one."""
        return self.page.locator(box_of(name)).first

    def type(self, name, text):
        expect(self.page.locator(box_of(name))).to_have_count(1)
        self.box(name).fill(text)
        self.box(name).press("Enter")

    def click(self, name):
        """A button, or an option of a row of buttons."""
        self.page.locator("button").filter(has=self.page.get_by_text(name, exact=True)).first.click()

    def download(self, button):
        """The file's name and its content."""
        with self.page.expect_download() as started:
            self.click(button)
        return started.value.suggested_filename, started.value.path().read_bytes()

    def answer(self, name):
        return self.page.locator(f'.answer[data-result="{name}"]')

    @property
    def slider(self):
        return self.page.locator(".live-slider")

    def ready_to_drag(self):
        expect(self.page.locator(".live[data-ready]")).to_be_attached()
        expect(self.page.locator(".st-key-live svg.marks")).to_be_visible()
        return self.settled()

    def place_of(self, position):
        """Where the slider's thumb is on screen at a position, counted from 0."""
        box, thumb = self.slider.bounding_box(), 25.6
        share = position / int(self.slider.get_attribute("max"))
        return box["x"] + thumb / 2 + share * (box["width"] - thumb), box["y"] + box["height"] / 2

    def hold(self, position):
        """Drag the slider there, and keep the button down."""
        self.page.mouse.move(*self.place_of(int(self.slider.input_value())))
        self.page.mouse.down()
        self.page.mouse.move(*self.place_of(position), steps=2)

    def assert_no_fault(self):
        expect(self.page.locator(FAULTS)).to_have_count(0)
        assert self.script_errors == []
        assert self.hosts <= {"127.0.0.1", None}  # None is a data: or blob: address
