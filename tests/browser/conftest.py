import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driver import QUIET, Visitor, find_chromium
from tests.support import serving


@pytest.fixture(scope="session")
def chromium():
    path = find_chromium()
    if path is None:
        pytest.skip("no Chromium on PATH (chromium, chromium-browser or google-chrome)")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture(scope="session")
def server():
    with serving() as process:
        yield process


@pytest.fixture
def visit(chromium, request):
    """Opens a path as a new visitor, or `beside` one in another tab. Each page is checked for faults at the end."""
    visitors = []

    def open_path(path="", *, at=None, beside=None, locale="en-GB", width=1280, **settings):
        if beside:
            visitors.append(Visitor(beside.page.context, beside.base_url))
        else:
            window = {"width": width, "height": 900}
            context = chromium.new_context(locale=locale, viewport=window, **settings)
            visitors.append(Visitor(context, (at or request.getfixturevalue("server")).url))
        return visitors[-1].open(path)

    yield open_path
    try:
        for visitor in visitors:
            visitor.assert_no_fault()
    finally:
        for context in {visitor.page.context for visitor in visitors}:
            context.close()
