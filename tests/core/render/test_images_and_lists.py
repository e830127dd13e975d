"""An author's own pictures, and lists in prose, in every medium."""

import base64
import io

import PIL.Image
import pytest
from pypdf import PdfReader

from calorifuge import DeclarationError, Exercise, Question, Text
from calorifuge.figures import Image
from core.page.writer import PageWriter
from core.plugins.registry import load_registry
from core.render.as_text import problem_text, wrapped
from core.render.drawings.draw import drawing_svg
from core.render.exports import moodle_html
from core.render.sheet import Sheet
from core.solve.cases import default_case
from tests.core.render import gallery
from tests.core.render.readers import export, squeezed

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 200 80">{}</svg>'
LISTED = "Assume:\n{-} air at {T_air};\n{-} **no** loss $q$.\n\nThen:{#} think;{#} find {T_ball}."


def exercise(**settings):
    return Exercise("sample", en="Sample", questions=[Question("1", gallery.T_ball, en="Why?")], **settings)


def png():
    written = io.BytesIO()
    PIL.Image.new("RGB", (120, 60), "#00ff00").save(written, "png")
    return written.getvalue()


def on_the_page(words):
    return PageWriter(default_case(exercise(statement=words)), "en").say(Text(words))


def test_a_list_on_the_page():
    assert on_the_page(LISTED).replace("\u00a0", " ") == (
        "<p>Assume:</p><ul><li>air at 25 °C;</li>"
        '<li><strong>no</strong> loss <span class="tex">q</span>.</li></ul>'
        "<p>Then:</p><ol><li>think;</li><li>find 66.16 °C.</li></ol>"
    )


def test_a_list_in_moodle_keeps_a_result_back():
    writer = moodle_html.MoodleWriter(Sheet.of(default_case(exercise(statement=LISTED))), "en")
    assert writer.say(Text(LISTED)).replace("\u00a0", " ") == (
        r"<p>Assume:</p><ul><li>air at 25 °C;</li><li><strong>no</strong> loss \(q\).</li></ul>"
        r"<p>Then:</p><ol><li>think;</li><li>find \(T\).</li></ol>"
    )


def test_a_list_in_a_terminal_hangs_from_its_markers():
    text = problem_text(default_case(exercise(statement="Do:{#} " + "very " * 20 + "long;{#} short.")), "en")
    assert "Do:\n\n1. " + "very " * 17 + "very\n   very very long;\n2. short.\n" in text


def test_dashes_and_numbers_in_prose_are_not_a_list():
    words = "Two:\n- one\n2. two"
    assert on_the_page(words) == f"<p>{words}</p>"
    assert wrapped(words) == "Two: - one 2. two"


def test_a_plugin_finds_its_images_beside_it_and_they_reach_the_exports(tmp_path, cli, monkeypatch):
    folder = tmp_path / "plugins"
    folder.mkdir()
    (folder / "green.png").write_bytes(png())
    (folder / "words.svg").write_text(SVG.format('<text x="9" y="40" font-family="Arial">Lettering</text>'))
    (folder / "sample.py").write_text(
        """
from calorifuge import *
from calorifuge.figures import Image
e = Input("e", "e", "2 m", between=("1 m", "9 m"), en="Side")
@hookimpl
def calorifuge_exercises():
    return Exercise("sample", en="Sample", statement="Assume:{-} one;{-} two.",
        figure=Image("green.png", alt="All green", en="A field"), images=[Image("words.svg", en="Words")],
        questions=[Question("1", Step("area", "S", e * e, "m2", en="Area"), en="Area?")])
"""
    )
    monkeypatch.chdir(tmp_path)
    case = default_case(load_registry(folder).exercises["sample"])
    assert "[All green]" in problem_text(case, "en")
    assert base64.b64encode(png()).decode() in drawing_svg(case, case.exercise.images[0], "en")
    assert b'alt="All green"' in export(case.exercise, "moodle", count=1)
    assert cli("export", "sample", "--format", "pdf", "--plugins", folder, "-o", "out.pdf").status == 0
    page = PdfReader("out.pdf").pages[0]
    assert all(words in squeezed(page.extract_text()) for words in ("•one;•two.", "Lettering", "Afield"))
    assert page.images[0].image.convert("RGB").getpixel((5, 5)) == (0, 255, 0)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (SVG.format("<script>1</script>"), "<script>"),
        (SVG.format("<foreignObject/>"), "<foreignObject>"),
        (SVG.format('<g><set attributeName="href" to="other.svg"/></g>'), "<set>"),
        (SVG.format('<rect onclick="1"/>'), "run a script"),
        (SVG.format('<image href="other.png"/>'), "another file"),
        (SVG.format('<use xlink:href="other.svg#a"/>'), "another file"),
        (SVG.format('<rect style="fill: URL( other.svg#a)"/>'), "another file"),
        (SVG.format('<style>@import "other.css";</style>'), "another file"),
        ('<!DOCTYPE svg [<!ENTITY a "b">]>' + SVG.format(""), "entities"),
        ('<svg xmlns="http://www.w3.org/2000/svg"/>', "needs a viewBox"),
        ("GIF89a", "neither a PNG"),
        (png()[:-20], "damaged"),
        (b" " * 1_000_001, "larger than 1 MB"),
        (None, "cannot be read"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 20 else "",
)
def test_a_file_that_is_not_a_still_picture_is_refused(tmp_path, content, cause):
    if content is not None:
        (tmp_path / "picture").write_bytes(content if isinstance(content, bytes) else content.encode())
    with pytest.raises(DeclarationError, match=cause):
        Image(tmp_path / "picture", en="A picture")


def test_an_editors_notes_are_dropped_and_references_within_the_file_kept(tmp_path):
    inside = '<metadata/><n:view xmlns:n="urn:editor"/><path id="a" fill="url(#b)"/><use xlink:href="#a"/>'
    (tmp_path / "a.svg").write_text('<?xml-stylesheet href="other.css"?>' + SVG.format(inside))
    kept = Image(tmp_path / "a.svg", en="A").files["fr"].content.decode()
    assert kept.endswith('><path id="a" fill="url(#b)" /><use href="#a" /></svg>')
    assert "other.css" not in kept
