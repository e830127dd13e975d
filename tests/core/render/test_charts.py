"""Charts as Vega draws them, and the samples behind them."""

import re
from itertools import combinations, pairwise

import numpy as np
import pytest
import vl_convert

from calorifuge import Variable
from calorifuge.figures import Band, Bars, Chart, Curve, Point
from calorifuge.maths import cases, exp, pi, sin
from core.explore.ranges import InputRange, range_around, values_around
from core.explore.suggestions import numeric_inputs, suggestions
from core.explore.sweep import Family, sweep
from core.render.charts.feed import feed_of
from core.render.charts.layouts import fed_layout
from core.render.charts.plots import Axis, BarPlot, Series, line_plot, plot_of, thinned
from core.render.charts.sweep_plots import sweep_plots
from core.render.exports.pictures import plot_picture
from core.solve.cases import default_case, solve_case
from core.values.units import NO_UNIT
from tests.core.render.gallery import GALLERY
from tests.core.render.test_live import slider_of
from tests.support import EXERCISES, mostly_slow

PLAIN = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789", "\u202f")
t = Variable("t", "t", en="Time")
ANY_CASE = default_case(GALLERY["lump"])


def plot(y, *marks, between=(0, 1), **settings):
    return line_plot(
        ANY_CASE, Chart(Curve(y, en="y"), *marks, over=t, between=between, en="T", **settings), "en"
    )


def marks(node, kind):
    """As Vega has laid them out."""
    if node.get("marktype") == kind:
        yield node
    for child in node.get("items", ()):
        yield from marks(child, kind)


def scene_of(plot, width=320, live=None):
    return vl_convert.vegalite_to_scenegraph(fed_layout(feed_of(plot, "fr", live), width))["scenegraph"]


def ticks(scene):
    """Each number with its pixel: along x, then along y."""
    axes = (each["items"] for each in marks(scene, "text") if each["role"] == "axis-label")
    return [{item["text"]: item[way] for item in items} for items, way in zip(axes, "xy", strict=False)]


@pytest.mark.parametrize("periods", [1, 20, 40, 80])
def test_a_wave_is_drawn_to_its_true_shape(periods):
    (wave,) = plot(sin(2 * pi * periods * t)).series
    fine = np.linspace(0, 1, 20_001)
    assert np.abs(np.interp(fine, wave.x, wave.y) - np.sin(2 * np.pi * periods * fine)).max() < 0.1


@pytest.mark.parametrize("periods", [400, 800, 100_000])
def test_a_wave_that_is_too_fast_is_left_out_and_the_title_says_so(periods):
    drawn = plot(sin(2 * pi * periods * t))
    assert drawn.series == []
    assert "“y” varies too fast" in drawn.title


def test_a_jump_is_sharp_and_a_level_line_is_not_refined():
    (jump,) = plot(cases((t < 0.503, 0), otherwise=1)).series
    assert jump.x[jump.y == 1].min() - jump.x[jump.y == 0].max() < 0.002
    assert plot(sin(t) ** 2 + sin(t + pi / 2) ** 2).series[0].x.size == 81


def test_a_band_is_cut_to_the_axis_and_an_empty_one_left_out():
    drawn = plot(t, Band(-1, 0.25, en="A"), Band(0.5, 0.5, en="B"), Band(2, 3, en="C"))
    assert [(band.label, band.start, band.end) for band in drawn.bands] == [("A", 0, 0.25)]


def test_log_axes_have_round_ticks():
    x, y = ticks(scene_of(plot(exp(-t / 5), between=(0.5, 100), log_x=True, log_y=True), 600))
    assert list(x) == ["0,5", "1", "2", "5", "10", "20", "50", "100"]
    assert {"10⁻⁸", "10⁻⁴", "0,01", "1"} <= set(y)


@pytest.mark.parametrize("log", [False, True])
def test_a_point_is_drawn_at_the_ticks_of_its_values(log):
    scene = scene_of(plot(t * t, Point(10, 100, en="P"), between=(1, 20), log_x=log, log_y=log), 600)
    (point,), (x, y) = list(marks(scene, "symbol"))[-1]["items"], ticks(scene)
    assert (point["x"], point["y"]) == pytest.approx((x["10"], y["100"]), abs=0.6)


def test_any_axis_has_true_ticks_that_stand_apart():
    draw = np.random.default_rng(1)
    for _ in range(150):
        low, log = 10 ** draw.uniform(-12, 12), bool(draw.integers(2))
        high = low * (1 + 10 ** draw.uniform(-6, 6))
        shares, words = feed_of(plot(t, between=(low, high), log_x=log), "en")["small"]["x_ticks"]
        numbers = [
            re.sub(r"(\s×\s|^)10(?=[⁻¹²³⁴-⁹])", lambda m: "e" if m[1] else "1e", each) for each in words
        ]
        values = np.array([float(each.translate(PLAIN)) for each in numbers])
        true = np.log(values / low) / np.log(high / low) if log else (values - low) / (high - low)
        assert len(shares) >= 2 and shares == pytest.approx(true, abs=1e-4)
        assert 280 * min(np.diff(shares)) > 6 * max(map(len, words)) or len(shares) == 2 or log


def label_boxes(scene):
    for item in (item for each in marks(scene, "text") if each["role"] == "mark" for item in each["items"]):
        lines = item.get("text") or [""]
        lines = [lines] if isinstance(lines, str) else lines
        width, top = 5.3 * max(map(len, lines)), item["y"] + item.get("dy", 0)
        left = item["x"] - width * {"left": 0, "center": 0.5, "right": 1}[item["align"]]
        if width:
            yield " ".join(lines).strip(), left, left + width, top, top + 14 * len(lines) - 2


def legible_labels(drawn, width=320, live=None):
    """It fails if one covers another, is crossed by a curve, or is cut by the picture's edge."""
    spec, scene = fed_layout(feed_of(drawn, "fr", live), width), scene_of(drawn, width, live)
    boxes = list(label_boxes(scene))
    for a, b in combinations(boxes, 2):
        assert a[2] < b[1] or b[2] < a[1] or a[4] <= b[3] or b[4] <= a[3], (a, b)
    ends = ((a, b) for line in marks(scene, "line") for a, b in pairwise(line["items"]))
    steps = [[(p["x"], p["y"]) for p in pair] for pair in ends if all(p.get("defined", True) for p in pair)]
    x, y = np.concatenate([np.zeros((0, 2)), *(np.linspace(*pair, 60) for pair in steps)]).T
    for text, left, right, top, bottom in boxes:
        assert -spec["padding"]["left"] <= left and right <= spec["width"] + spec["padding"]["right"], text
        assert text.isdigit() or not ((left < x) & (x < right) & (top < y) & (y < bottom)).any(), text
    return {box[0] for box in boxes}


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_every_label_is_whole_and_clear(id):
    case = default_case(EXERCISES[id])
    for chart in {b: 0 for q in case.exercise.questions for b in q.blocks if isinstance(b, Chart | Bars)}:
        if not (drawn := plot_of(case, chart, "fr")).is_empty:
            names = (
                [bar[0] for bar in drawn.bars]
                if isinstance(drawn, BarPlot)
                else [each.label for each in (*drawn.points, *drawn.bands)]
            )
            for width, live in ((320, None), (320, True), (900, None)):
                assert set(names) <= legible_labels(drawn, width, live)


@pytest.mark.slow
@pytest.mark.parametrize("id", ["hot-water-circuit", "insulation-choice", "ground-wave"])
def test_labels_stay_clear_while_the_slider_moves(id):
    for position in list(slider_of(EXERCISES[id], lang="fr").every_position())[::12]:
        assert {point.label for point in position.plot.points} <= legible_labels(position.plot, 320, True)


def test_bars_keep_the_order_of_the_wall_and_their_lengths():
    exercise = EXERCISES["composite-wall"]
    for thickness, count in (("0", 4), ("20", 5)):
        drawn = plot_of(solve_case(exercise, {"thickness_2": thickness}), exercise.live.chart, "fr")
        bars, lengths = list(marks(scene_of(drawn), "rect"))[-1]["items"], [bar[1] for bar in drawn.bars]
        assert len(bars) == count and all(a["y"] < b["y"] for a, b in pairwise(bars))
        assert [bar["width"] / bars[0]["width"] * lengths[0] for bar in bars] == pytest.approx(
            lengths, abs=0.1
        )


def test_on_paper_a_label_has_its_subscripts_and_stays_text():
    picture = plot_picture(plot(t, Point(0.5, 0.5, en="$T_f$ <b>'+1")), "en").svg
    assert ">f</tspan>" in picture and "&lt;b&gt;'+1" in picture and "_{" not in picture


@pytest.mark.parametrize("log", [False, True])
def test_a_thinned_line_keeps_its_gaps_and_stays_within_a_pixel(log):
    draw, axis, shown = np.random.default_rng(4), Axis("", NO_UNIT, log), np.exp if log else np.asarray
    for _ in range(100):
        x = np.sort(draw.uniform(0, 3, draw.integers(12, 200)))
        y = np.sin(draw.uniform(0, 6) * x) + np.abs(x - draw.uniform(0, 3))
        y[draw.integers(x.size)] = np.nan
        whole = Series("", shown(x), shown(y))
        kept = np.isin(whole.x, thinned(whole, axis, axis).x)
        pixel = (np.nanmax(y) - np.nanmin(y)) / 300
        np.testing.assert_allclose(np.interp(x, x[kept], y[kept]), y, rtol=0, atol=pixel)
        assert kept[0] and kept[-1]
    line = shown(np.linspace(1, 2, 81))
    assert thinned(Series("", line, line), axis, axis).x.size == 11


def swept_plot(case, field, span, family=None):
    (chart,) = sweep_plots(sweep(case, span, [suggestions(case).result_for(field)], family), None, "fr")
    return chart.plot


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_a_sweep_names_its_parts_in_place_and_apart(id):
    case = default_case(EXERCISES[id])
    field, _ = suggestions(case).pair
    second = next(each for each in numeric_inputs(case.exercise) if each is not field and case.applies(each))
    span = range_around(field, case[field])
    for family in (None, Family(second, values_around(second, case[second]))):
        drawn = swept_plot(case, field, span, family)
        assert {each.label for each in (*drawn.points, *(drawn.series if family else ()))} <= legible_labels(
            drawn
        )


def test_a_crowded_sweep_has_a_legend():
    case = default_case(EXERCISES["critical-radius"])
    field, h = (case.exercise.fields[name] for name in ("r_sleeve_a", "h"))
    for count, has_legend in ((3, False), (8, True)):
        drawn = swept_plot(case, field, InputRange(field, 0.001, 0.2, False), Family(h, range(4, 4 + count)))
        assert drawn.has_key == has_legend
        assert {series.label for series in drawn.series} <= legible_labels(drawn)
