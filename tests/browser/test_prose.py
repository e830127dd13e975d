"""prose.js, against Streamlit's own Markdown and against a page drawn afresh."""

import sys

import pytest
from playwright.sync_api import expect

from tests.support import serving

WITHOUT_KATEX = "import dashboard.prose, runpy; dashboard.prose.katex_file = str; runpy.run_module('calorifuge', run_name='__main__')"
SHOWN = """() => [...document.querySelectorAll('.prose, .prose *')].map(each => [
  each.namespaceURI, each.nodeName, each.textContent, Object.fromEntries([...each.attributes].map(one => [one.name, one.value]))
])"""
WORDS = """() => [...document.querySelectorAll('.prose')].map(prose => {
  const copy = prose.cloneNode(true);
  copy.querySelectorAll('.katex').forEach(each => each.replaceWith(each.querySelector('annotation').textContent));
  return copy.textContent.replaceAll('\\\\displaystyle', '').replace(/\\s/g, '');
})"""
# Each glyph of each formula in a step, with its font and its size.
GLYPHS = """() => [...document.querySelectorAll('.step .katex-html :is(span:not(:has(*), :empty), path)')].map(each =>
  [each.textContent, getComputedStyle(each).font, each.getBoundingClientRect().width.toFixed(1)])"""


def test_edited_working_is_that_of_a_page_drawn_afresh(visit):
    visitor = visit("district-heating?question=all&lang=fr")
    before = visitor.page.evaluate(SHOWN)
    for name, typed, result in [("flow_rate", "0,05", "569,6"), ("flow_rate", "18", "205,1")]:
        visitor.type(name, typed)  # the first is laminar, so other steps and warnings come and go
        expect(visitor.main.locator(".st-key-step-loss")).to_contain_text(result)
    edited = visitor.settled().page.evaluate(SHOWN)
    expect(visitor.reload().main.locator(".small-print")).to_be_visible()
    assert before != edited == visitor.page.evaluate(SHOWN)


def test_no_working_is_left_behind_by_a_refusal_or_another_view(visit):
    visitor = visit("critical-radius")
    visitor.type("h", "x")
    expect(visitor.main.locator(".prose")).to_have_count(0)
    visitor.type("h", "4")
    expect(visitor.main.locator(".st-key-step-loss_bare")).to_have_count(1)
    visitor.click("Batch")
    expect(visitor.page.get_by_test_id("stFileUploader")).to_be_visible()
    expect(visitor.main.locator(".prose")).to_have_count(0)


@pytest.mark.slow
@pytest.mark.parametrize("id", ["district-heating", "pin-fin"])
def test_markdown_takes_over_without_katex_and_shows_the_same(visit, id):
    seen = []
    with serving(program=[sys.executable, "-c", WITHOUT_KATEX]) as plain:
        for server, sign in ((None, ".prose-shown"), (plain, '[data-testid="stMarkdown"] .prose')):
            visitor = visit(f"{id}?question=all&lang=fr", at=server, width=2000)
            expect(visitor.main.locator(f"{sign} .small-print")).to_be_visible()
            visitor.settled().page.evaluate("document.fonts.ready")
            seen.append([visitor.page.evaluate(WORDS), visitor.page.evaluate(GLYPHS)])
    (words, glyphs), (markdown_words, markdown_glyphs) = seen
    assert words == markdown_words != []
    assert glyphs == markdown_glyphs != []
