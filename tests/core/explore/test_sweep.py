import csv
import io
import json
import math

import numpy as np
import pytest

from core.explore.ranges import InputRange, range_around, values_around
from core.explore.suggestions import numeric_inputs, suggestions
from core.explore.sweep import Family, sweep
from core.render.charts.feed import feed_of
from core.render.charts.sweep_plots import outcome_rows, sweep_plots
from core.solve.cases import default_case, solve_case
from core.text import LANGUAGES
from dashboard.views.explore.sweep_csv import sweep_csv
from tests.core.explore.samples import SAMPLE
from tests.support import EXERCISES, mostly_slow

RADIUS, DISTRICT = EXERCISES["critical-radius"], EXERCISES["district-heating"]
PIPE = EXERCISES["pipe-insulation"]


def swept(exercise, name, ends, results, family=None, log=False, **inputs):
    family = family and Family(exercise.fields[family[0]], family[1])
    span = InputRange(exercise.fields[name], *ends, log)
    return sweep(solve_case(exercise, inputs), span, [exercise.results[each] for each in results], family)


def charts(*arguments, log_y=None, **settings):
    return sweep_plots(swept(*arguments, **settings), log_y, "en")


def extents(chart):
    return [(pytest.approx((band.start, band.end), rel=1e-6), band.warning) for band in chart.plot.bands]


def loss(r, h=8.64):
    return 2 * math.pi * 45 / (np.log(r / 0.006) / 0.155 + 1 / (h * r))


def test_a_family_follows_the_textbook_and_stops_at_the_pipe():
    (chart,) = charts(RADIUS, "r_sleeve_a", (0.001, 1), ["loss_a"], ("h", [4, 8.64]), log=True)
    for series, h in zip(chart.plot.series, [4, 8.64], strict=True):
        inside = series.x < 0.006
        assert np.isnan(series.y[inside]).all()
        assert series.y[~inside] == pytest.approx(loss(series.x[~inside], h))
    assert [series.label for series in chart.plot.series] == ["4\u00a0W/(m²·K)", "8.64\u00a0W/(m²·K)"]
    assert [(point.x, point.y) for point in chart.plot.points] == [pytest.approx((0.05, loss(0.05)))]
    assert extents(chart) == [((0.001, 0.006), False)]
    assert "is smaller than the pipe’s" in chart.band_notes[0]


def test_neighbouring_gaps_keep_their_own_reasons():
    (chart,) = charts(RADIUS, "r_pipe", (0.001, 0.2), ["loss_critical"])
    assert extents(chart) == [((0.155 / 8.64, 0.05), False), ((0.05, 0.2), False)]
    assert "no sleeve can have it" in chart.band_notes[0]
    assert "Radius of sleeve A" in chart.band_notes[1]


def test_a_result_inherits_the_range_of_a_correlation_behind_it():
    at_re_10000 = 1e4 * 5.5e-4 * math.pi * 0.08 / (4 * 980)
    lagging, lost = charts(DISTRICT, "flow_rate", (3e-4, 1e-2), ["thickness_exact", "loss"])
    assert extents(lagging) == [((3e-4, at_re_10000), True)]
    assert "Colburn" in lagging.band_notes[0]
    assert extents(lost) == []


def test_a_warning_in_a_branch_not_taken_is_not_inherited():
    (chart,) = charts(SAMPLE, "x", (0, 6), ["y"], ("shape", [0, 1]))
    assert extents(chart) == [((3, 6), True)]
    assert "(=Double)" in chart.band_notes[0]


@pytest.mark.parametrize("result", ["T_surface", "thickness_for_loss", "loss_per_length_bare"])
def test_a_warning_is_followed_through_a_loop_a_search_and_a_supposition(result):
    """Each rests on the water's film, whose correlation fails between laminar and turbulent flow."""
    (chart,) = charts(PIPE, "flow_rate", (1e-5, 1e-4), [result], max_loss=15)
    (band,) = chart.plot.bands
    reynolds = [
        solve_case(PIPE, {"flow_rate": end})[PIPE.results["reynolds_inner"]] for end in (band.start, band.end)
    ]
    assert reynolds == pytest.approx([2300, 3000], rel=1e-4)


def test_a_search_warns_of_its_own_answer_and_not_of_the_present_thickness():
    inputs = {
        "material_1": "ceramic_fibre",
        "T_fluid": "150",
        "thickness_1": "1",
    }  # its table starts at 100 °C
    present, needed = charts(PIPE, "max_loss", (20, 30), ["loss_per_length", "thickness_for_loss"], **inputs)
    assert present.band_notes == []
    assert "Ceramic fibre" in needed.band_notes[0]


def test_a_result_that_is_a_name_is_given_stretch_by_stretch():
    tie = solve_case(PIPE, {"thickness_1": "40"})
    inputs = {"max_surface_temperature": tie[PIPE.results["T_surface"]]}
    named = swept(PIPE, "max_loss", (10, 40), ["governing_criterion"], **inputs)
    edge = f"{tie[PIPE.results['loss_per_length']]:.4g}\u00a0W/m"
    assert outcome_rows(named, named.results[0], "en")[1:] == [
        [f"from 10\u00a0W/m to {edge}", "Heat loss or gain"],
        [f"from {edge} to 40\u00a0W/m", "Surface temperature"],
    ]
    assert sweep_csv(named, "en").decode().splitlines()[-1] == "40,Surface temperature,"


def test_a_gap_between_two_samples_is_shown():
    (chart,) = charts(SAMPLE, "x", (0.01, 9.9), ["y"])
    assert extents(chart) == [((8, 8.001), False)]
    assert np.isnan(chart.plot.series[0].y).any()


def test_a_jump_breaks_the_line():
    (series,) = charts(SAMPLE, "x", (0.01, 6), ["stepped"])[0].plot.series
    (gap,) = np.flatnonzero(np.isnan(series.y))
    assert series.y[[gap - 1, gap + 1]] == pytest.approx([4, 8])


def test_a_pole_neither_joins_its_sides_nor_flattens_the_chart():
    (series,) = charts(SAMPLE, "x", (0.01, 7), ["pole"])[0].plot.series
    assert np.nanmax(np.abs(series.y)) < 1e4
    assert not (series.y[1:] * series.y[:-1] < 0).any()


def test_an_empty_input_can_be_swept_and_has_no_current_point():
    (chart,) = charts(SAMPLE, "limit", (1, 5), ["margin"])
    (series,) = chart.plot.series
    assert series.y[series.x >= 2] == pytest.approx(series.x[series.x >= 2] - 2)
    assert chart.plot.points == []
    (chart,) = charts(SAMPLE, "x", (1, 5), ["margin"])
    assert chart.plot.series == []
    assert "“Limit”, which is not given" in chart.band_notes[0]


def test_results_share_a_chart_only_with_their_own_kind():
    drawn = charts(DISTRICT, "length", (1e3, 3e3), ["T_wall_inner", "drop_film", "T_wall_outer"])
    assert [len(chart.plot.series) for chart in drawn] == [2, 1]


def test_a_flat_curve_is_drawn_level_and_explained():
    (chart,) = charts(EXERCISES["tube-resistance"], "length", (0.1, 10), ["flux_ratio"])
    assert len(set(chart.plot.series[0].y)) == 1
    assert "does not change with" in chart.remarks[0]


def test_a_logarithmic_axis_says_what_it_leaves_out():
    (chart,) = charts(RADIUS, "T_pipe", (273.15, 373.15), ["loss_bare"], log_y=True)
    assert np.nanmin(chart.plot.series[0].y) > 0
    assert "cannot show zero or negative" in chart.remarks[0]


@pytest.mark.parametrize(("lang", "separator", "mark"), [("fr", ";", ","), ("en", ",", ".")])
def test_the_csv_suits_the_spreadsheet_of_its_language(lang, separator, mark):
    data = sweep_csv(swept(RADIUS, "r_sleeve_a", (0.005, 0.5), ["loss_a"], ("h", [4.5, 9])), lang)
    assert data.startswith(b"\xef\xbb\xbf")
    header, *rows = csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=separator)
    assert [title.split()[-1] for title in header[:3]] == ["(cm)", "[W/(m²·K)]", "(W)"]
    assert {row[1] for row in rows} == {f"4{mark}5", "9"}
    for radius, h, value, remark in rows:
        radius, h = (float(cell.replace(mark, ".")) for cell in (radius, h))
        if radius < 0.6:
            assert (value, "6\u00a0mm" in remark) == ("", True)
        else:
            assert (float(value.replace(mark, ".")), remark) == (pytest.approx(loss(radius / 100, h)), "")


def test_the_csv_has_each_row_s_own_warning_and_no_formula():
    text = sweep_csv(swept(SAMPLE, "x", (0, 4), ["y"], ("shape", [1])), "en").decode()
    assert text.splitlines()[-1] == "4,'=Double,8,Doubled: Too wide at 4\u00a0m."


@pytest.mark.parametrize("exercise", mostly_slow([*EXERCISES.values(), SAMPLE]))
def test_the_opening_chart_is_a_moving_curve_through_the_current_point(exercise):
    case = default_case(exercise)
    field, result = suggestions(case).pair
    (chart,) = sweep_plots(sweep(case, range_around(field, case[field]), [result]), None, "en")
    (series,) = chart.plot.series
    assert np.isfinite(series.y).mean() > 0.5
    assert np.nanmax(series.y) - np.nanmin(series.y) > 0.05 * np.nanmax(np.abs(series.y))
    assert len(chart.plot.points) == 1


def test_the_critical_radius_opens_on_its_peak():
    assert [each.name for each in suggestions(default_case(RADIUS)).pair] == ["r_sleeve_a", "loss_a"]


@pytest.mark.parametrize("exercise", mostly_slow([*EXERCISES.values(), SAMPLE]))
def test_every_input_can_be_swept_over_its_whole_range(exercise):
    case = default_case(exercise)
    for position, field in enumerate(numeric_inputs(exercise)):
        assert all(field.accepts(value) for value in values_around(field, case[field]))
        span = InputRange(field, field.low, field.high, range_around(field, case[field]).log)
        result = suggestions(case).result_for(field)
        for chart in sweep_plots(sweep(case, span, [result]), None, LANGUAGES[position % 2]):
            assert chart.plot.series or chart.band_notes
            assert not any(word in note.split() for note in chart.band_notes for word in ("nan", "inf"))
            if chart.plot.series:
                places = json.dumps(feed_of(chart.plot, "fr", live=True))
                assert "NaN" not in places and "Infinity" not in places, field.name
