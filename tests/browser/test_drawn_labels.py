"""Every drawing's labels, as a browser lays them out on a phone."""

import numpy as np
import pytest

from calorifuge.figures import Circuit, CrossSection, Ground, Layer, Mark, Parallel, Radiation
from core.check.draws import draw_cases
from core.explore.positions import opening_field, positions, standing
from core.model.drawings import Drawing
from core.model.images import Image
from core.practice.variants import variant
from core.render.drawings.draw import drawing_svg
from core.render.live import slider_for
from core.render.sheet import Sheet
from core.solve.cases import default_case
from tests.core.render import gallery
from tests.core.render.gallery import GALLERY
from tests.support import EXERCISES

pytestmark = pytest.mark.slow

# Arial is wider than the page's own font. A white tag hides the textures under it, but may hide no line or arrow.
FAULTS = """(drawings) => drawings.map(markup => {
  document.body.innerHTML = `<div style="width: 356px; font-family: Arial, 'Liberation Sans'">${markup}</div>`;
  const svg = document.querySelector("svg"), frame = svg.getBoundingClientRect(), faults = [];
  const scale = frame.width / svg.viewBox.baseVal.width;
  const meet = (a, b) => a.left < b.right && a.right > b.left && a.top < b.bottom && a.bottom > b.top;
  const labels = [...svg.querySelectorAll("text")].map(text => {
    const { left, right } = text.getBoundingClientRect();
    const base = new DOMPoint(0, text.getAttribute("y")).matrixTransform(text.getScreenCTM()).y;
    const sizes = [text, ...text.children].map(each => parseFloat(getComputedStyle(each).fontSize) * scale);
    if (Math.min(...sizes) < 11) faults.push(`too small: ${text.textContent}`);
    const isTag = text.parentNode.previousSibling?.matches?.('rect[fill="#fff"]');
    return { left, right, top: base - 12 * scale, bottom: base + 4 * scale, words: text.textContent, isTag };
  });
  labels.forEach((label, n) => {
    const outside = Math.max(frame.left - label.left, label.right - frame.right, frame.top - label.top, label.bottom + 3 * scale - frame.bottom);
    if (outside > 0.5 || label.words.includes("…")) faults.push(`cut: ${label.words}`);
    for (const other of labels.slice(n + 1)) if (meet(label, other)) faults.push(`${label.words} over ${other.words}`);
  });
  for (const shape of svg.querySelectorAll("path, circle, rect")) {
    const box = shape.getBoundingClientRect(), matrix = shape.getScreenCTM();
    const isLine = shape.matches('[stroke="#fff"][stroke-width]:not([stroke-linecap], [stroke-width="3"]), [paint-order] > *, path[d*="a1 1"]');
    const near = labels.filter(label => meet(label, box) && (isLine || !label.isTag));
    for (let along = 0; near.length && along < shape.getTotalLength(); along += 4) {
      const { x, y } = shape.getPointAtLength(along).matrixTransform(matrix);
      const crossed = near.find(label => meet(label, { left: x, right: x, top: y, bottom: y }));
      if (crossed) { faults.push(`a line through ${crossed.words}`); break; }
    }
  }
  return faults;
})"""


def drawings_of(exercise, draws=5):
    """At the defaults, at the slider's ends, on a sheet and far from the defaults, in both languages."""
    blocks = [exercise.figure, *(block for question in exercise.questions for block in question.blocks)]
    figures = [each for each in blocks if isinstance(each, Drawing) and not isinstance(each, Image)]
    cases, case = draw_cases(exercise, count=draws), default_case(exercise)
    for lang in ("en", "fr"):
        for place in np.flatnonzero(np.broadcast_to(cases.valid, cases.shape)):
            yield from (drawing_svg(cases.at(place), each, lang) for each in figures)
        if exercise.id in EXERCISES:
            field, sheet = opening_field(case), Sheet.of(variant(exercise, 1))
            stops = positions(case, field, standing(case, field))
            slider = slider_for(
                case, field, (stops[0], standing(case, field), stops[-1]), lang, standing(case, field)
            )
            yield from filter(None, (position.drawing for position in slider.every_position()))
            yield from [drawing_svg(sheet, sheet.drawing, lang)] if sheet.drawing else []


@pytest.fixture(scope="module")
def faults_in(chromium):
    page = chromium.new_page()
    yield lambda drawings: {fault for faults in page.evaluate(FAULTS, list(drawings)) for fault in faults}
    page.close()


@pytest.mark.parametrize("id", EXERCISES | GALLERY)
def test_labels_are_whole_legible_and_clear_of_each_other_and_of_lines(faults_in, id):
    assert not faults_in(drawings_of((EXERCISES | GALLERY)[id]))


@pytest.mark.parametrize("count", [1, 5, 9])
def test_a_crowded_drawing_with_long_names_stays_legible(faults_in, count):
    name, T = "Polyisocyanurate foam, faced", gallery.T_in
    sizes = [f"{4**n} mm" for n in range(count)]
    layers = [Layer("solid", size, temperature=T, show=[gallery.e_1, gallery.k_2], en=name) for size in sizes]
    parts = (*layers, Mark("0.5 mm", en=name), gallery.OUTSIDE)
    figures = [
        CrossSection(gallery.INSIDE, *parts, flat=True, flow=gallery.flux, en="Wall"),
        CrossSection(*parts, flow=gallery.flux, en="Pipe"),
        Ground(gallery.INSIDE, *parts[:-1], en="Ground"),
        Radiation(*(Layer("metal", temperature=T, show=T, en=name) for _ in sizes), en="Plates"),
        Circuit(
            T, Parallel(gallery.k_1, [gallery.k_2, gallery.h], gallery.flux), T, flow=gallery.flux, en="C"
        ),
    ]
    case = default_case(GALLERY["wall"])
    faults = faults_in(drawing_svg(case, each, "fr") for each in figures)
    # With no room left, a drawing widens rather than cut a word, and so its text is smaller.
    assert not {each for each in faults if count < 5 or not each.startswith("too small")}


def test_each_kind_of_fault_would_be_seen(faults_in):
    labels = '<text x="430" y="20">edge</text><text y="50" font-size="13">a</text><text y="55">b</text>'
    crossed = '<text x="100" y="80">c</text><path d="M90 70l40 10"/>'
    faults = faults_in([f'<svg viewBox="0 0 440 100" font-size="15">{labels}{crossed}</svg>'])
    assert faults == {"cut: edge", "too small: a", "a over b", "a line through c"}
