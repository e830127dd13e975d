"""Maths in a figure's title and labels is typeset."""

import io

import pytest
from pypdf import PdfReader

from calorifuge import Exercise, Input, Question, Step
from calorifuge.figures import Chart, CrossSection, Curve, Layer
from core.formulas.plain_maths import scripted_maths
from core.render.captions import as_label, caption_html
from core.render.charts.plots import line_plot
from core.render.drawings.draw import drawing_svg
from core.render.exports.request import exported, read_request
from core.solve.cases import default_case

x = Input("x", "x", "1 m", between=(0, 2), en="X")
y = Step("y", "y", 2 * x, "m", en="Y")
CHART = Chart(Curve(y, en="At $t_1$"), over=x, between=(0, 2), en="Until $t_1$, x < $r_c^2$ & more")
DRAWING = CrossSection(Layer("solid", x, en="Core at $T_0$"), en="Out to $r_c$")
EXERCISE = Exercise("scripts", en="Scripts", figure=DRAWING, questions=[Question("1", y, CHART, en="?")])


@pytest.mark.parametrize(
    ("latex", "label", "html"),
    [
        ("t_1", "t₁", "t<sub>1</sub>"),
        ("r_{c}L", "r_cL", "r<sub>c</sub>L"),
        (r"T_{\mathrm{int}}", "Tᵢₙₜ", "T<sub>int</sub>"),
        (r"\frac{r_2}{r_1}", "r₂/r₁", "r<sub>2</sub>/r<sub>1</sub>"),
        ("10^{-3}", "10⁻³", "10<sup>-3</sup>"),
        (r"e^{-t/\tau_1}", "e^(-t/τ_1)", "e<sup>-t/τ_1</sup>"),
        (r"20^\circ", "20°", "20°"),
    ],
)
def test_a_script_is_set_as_the_medium_allows(latex, label, html):
    caption = scripted_maths(latex)
    assert (as_label(caption), caption_html(caption)) == (label, html)


def test_a_chart_and_a_drawing():
    case = default_case(EXERCISE)
    plot = line_plot(case, CHART, "en")
    assert plot.series[0].label == "At t₁"
    assert caption_html(plot.title) == "Until t<sub>1</sub>, x &lt; r<sub>c</sub><sup>2</sup> &amp; more"
    assert "Core at T₀" in drawing_svg(case, DRAWING, "en")


@pytest.mark.slow
def test_the_exports():
    pdf, moodle = (
        exported(EXERCISE, read_request(format, "en", {}, None, None), lambda share: None)
        for format in ("pdf", "moodle")
    )
    text = "".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages)
    assert "Until t" in text and "Out to r" in text and "_" not in text
    assert b"r<sub>c</sub>" in moodle and b"_{c}" not in moodle
