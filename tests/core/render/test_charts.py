"""Charts as Vega draws them, and the samples behind them."""

import json
import re
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
import vl_convert

from calorifuge import Variable
from calorifuge.figures import Band, Chart, Curve
from calorifuge.maths import cases, exp, pi, sin
from core.explore.ranges import InputRange, range_around, values_around
from core.explore.suggestions import numeric_inputs, suggestions
from core.explore.sweep import Family, sweep
from core.render.charts.layouts import chart_spec
from core.render.charts.plots import Axis, Series, extent, line_plot, thinned
from core.render.charts.sweep_plots import sweep_plots
from core.solve.cases import default_case, solve_case
from core.values.units import NO_UNIT
from tests.core.render.gallery import GALLERY
from tests.support import EXERCISES, mostly_slow

t = Variable("t", "t", en="Time")
ANY_CASE = default_case(GALLERY["lump"])


def plot(y, *marks, between=(0, 1), **settings):
    return line_plot(
        ANY_CASE, Chart(Curve(y, en="y"), *marks, over=t, between=between, en="T", **settings), "en"
    )


def spec_of(plot, width):
    spec = chart_spec(plot, "fr") | {"width": width}
    spec["config"]["font"] = "Liberation Sans"
    return spec


def ticks(plot):
    """The labels along x, then along y."""
    drawn = vl_convert.vegalite_to_svg(json.dumps(spec_of(plot, 340)))
    axes = re.findall(r'role-axis-label"[^>]*>(.*?)</g>', drawn)
    return [re.findall(r'opacity="1">([^<]+)</text>', axis) for axis in axes]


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
    x, y = ticks(plot(exp(-t / 5), between=(0.5, 100), log_x=True, log_y=True))
    assert x == ["0,5", "1", "2", "5", "10", "20", "50", "100"]
    assert {"10⁻⁸", "10⁻⁴", "0,01", "1"} <= set(y)


def test_on_the_same_axes_only_the_data_differ():
    exercise = EXERCISES["critical-radius"]
    chart = next(block for block in exercise.questions[5].blocks if isinstance(block, Chart))
    plots = [line_plot(solve_case(exercise, {"T_pipe": T}), chart, "en") for T in ("30", "900")]
    corners = (*extent(plots[0]), *extent(plots[1]))
    first, second = (chart_spec(replace(each, corners=corners), "en") for each in plots)
    assert first["datasets"]["corners"] == second["datasets"]["corners"]
    assert first.pop("datasets") != second.pop("datasets")
    assert first == second


def label_boxes(node):
    if node.get("marktype") == "text" and node.get("role") == "mark":
        for item in node["items"]:
            width = 5.8 * len(str(item["text"]))
            left = (
                item["x"] + item.get("dx", 0) - width * {"left": 0, "center": 0.5, "right": 1}[item["align"]]
            )
            yield item["text"], left, left + width, item["y"] + item.get("dy", 0)
    for child in node.get("items", ()):
        yield from label_boxes(child)


def label_boxes_on_a_phone(drawn):
    """It fails if one covers another."""
    boxes = list(label_boxes(vl_convert.vegalite_to_scenegraph(spec_of(drawn, 340))["scenegraph"]))
    for a, b in combinations(boxes, 2):
        assert a[2] < b[1] or b[2] < a[1] or abs(a[3] - b[3]) >= 12, (a, b)
    return boxes


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_on_a_phone_no_label_covers_another(id):
    case = default_case(EXERCISES[id])
    for chart in (b for q in case.exercise.questions for b in q.blocks if isinstance(b, Chart)):
        if (drawn := line_plot(case, chart, "fr")).series:
            boxes = label_boxes_on_a_phone(drawn)
            assert {each.label for each in (*drawn.points, *drawn.bands)} <= {box[0] for box in boxes}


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
    assert swept_plot(case, field, span).labelled
    for family in (None, Family(second, values_around(second, case[second]))):
        if (drawn := swept_plot(case, field, span, family)).labelled:
            boxes = label_boxes_on_a_phone(drawn)
            named = (*drawn.points, *(drawn.series if family else ()))
            assert {each.label for each in named} <= {box[0] for box in boxes}


def test_a_crowded_sweep_has_a_legend():
    case = default_case(EXERCISES["critical-radius"])
    field, h = (case.exercise.fields[name] for name in ("r_sleeve_a", "h"))
    for count, has_legend in ((3, False), (8, True)):
        drawn = swept_plot(case, field, InputRange(field, 0.001, 0.2, False), Family(h, range(4, 4 + count)))
        picture = vl_convert.vegalite_to_svg(json.dumps(spec_of(drawn, 340)))
        assert ("role-legend" in picture) == has_legend
        assert all(f">{series.label}<" in picture for series in drawn.series)
