from core.page.writer import PageWriter
from core.solve.cases import default_case
from core.solve.prose import Span
from tests.support import EXERCISES

WRITER = PageWriter(default_case(EXERCISES["critical-radius"]), "en")
displayed, paragraphs = WRITER.displayed, WRITER.paragraphs
ITEM, NUMBERED = Span("-", starts_item=True), Span("#", starts_item=True)


def test_neither_words_nor_latex_are_markup():
    assert paragraphs((Span("<b> & "), Span("a<b", maths=True), Span("<i>", bold=True))) == (
        '<p>&lt;b&gt; &amp; <span class="tex">a&lt;b</span><strong>&lt;i&gt;</strong></p>'
    )
    assert displayed("</span>") == '<span class="tex display">&lt;/span&gt;</span>'


def test_a_blank_line_starts_a_paragraph_even_within_bold():
    assert paragraphs((Span("a\nb\n\n"), Span("c\n \nd", bold=True))) == (
        "<p>a\nb</p><p><strong>c</strong></p><p><strong>d</strong></p>"
    )


def test_lists_keep_their_kind_and_their_place():
    prose = (Span("a\n"), ITEM, Span("b\n"), ITEM, Span("c\n\nd\n"), NUMBERED, Span("e"))
    assert paragraphs(prose) == "<p>a</p><ul><li>b</li><li>c</li></ul><p>d</p><ol><li>e</li></ol>"


def test_a_start_opens_the_first_paragraph_or_stands_alone():
    assert paragraphs((Span("a\n\nb"),), "<i>") == "<p><i> a</p><p>b</p>"
    assert paragraphs((), "<i>") == "<p><i></p>"
    assert paragraphs((ITEM, Span("a")), "<i>") == "<p><i></p><ul><li>a</li></ul>"
    assert paragraphs(()) == ""


def test_a_symbol_stays_with_its_equals_sign():
    assert paragraphs((Span("L", maths=True), Span("\u00a0=\u00a01"))) == (
        '<p><span class="whole"><span class="tex">L</span>\u00a0=</span>\u00a01</p>'
    )
