import json
import math
import random
import re
from dataclasses import replace

import numpy as np
import pytest

from calorifuge import (
    Choice,
    DeclarationError,
    Exercise,
    Input,
    InputError,
    Outcome,
    Question,
    Step,
    Variable,
    When,
)
from calorifuge.figures import Chart, Curve, Live
from calorifuge.maths import cases, cos, exp, known, pi, sin, sum_over_roots
from core.explore.positions import MOST_POSITIONS, draggable, opening_field, positions, standing
from core.page.live import every_frame
from core.page.values import field_text
from core.plugins.registry import load_registry
from core.render.charts.feed import feed_of
from core.render.charts.plots import LinePlot, extent
from core.render.charts.scales import scales_of
from core.render.live import slider_for
from core.solve.cases import default_case, same, solve_case
from core.values.dimensions import TIME
from core.values.printing import exact
from tests.support import EXERCISES, ROOT, mostly_slow

RELEASED = load_registry(ROOT / "tests/released/v1/plugins").exercises


def slider_of(exercise, name=None, lang="en", **given):
    case = solve_case(exercise, given)
    field = exercise.fields[name] if name else opening_field(case)
    return slider_for(case, field, positions(case, field, standing(case, field)), lang, standing(case, field))


def exercise_of(*blocks, **settings):
    return Exercise("sample", en="Sample", questions=[Question("1", *blocks, en="Why?")], **settings)


def test_the_sleeve_goes_through_the_critical_radius_and_below_the_bare_pipe():
    slider = slider_of(EXERCISES["critical-radius"])
    r = np.array(slider.values)
    by_hand = 45 * 2 * math.pi / (np.log(r / 0.006) / 0.155 + 1 / (8.64 * r))
    marks = [next(p for p in each.plot.points if p.label == "Sleeve A") for each in slider.every_position()]
    assert [(mark.x, mark.y) for mark in marks] == [
        pytest.approx(pair) for pair in zip(r, by_hand, strict=True)
    ]
    assert {point.label for point in next(slider.every_position()).plot.points if point.moves} == {"Sleeve A"}
    assert slider.labels[by_hand.argmax()] == "1.8\u00a0cm"
    assert by_hand[-1] < by_hand[0] == pytest.approx(14.66, abs=0.005)


@pytest.mark.parametrize("id", [*mostly_slow(EXERCISES), *RELEASED])
def test_each_position_is_the_case_that_typing_its_value_gives_on_axes_that_stay_still(id):
    exercise = (EXERCISES | RELEASED)[id]
    slider = slider_of(exercise)
    shown = list(slider.every_position())
    accepted = [each for each in zip(slider.values, shown, strict=True) if each[1].case]
    for value, position in accepted[:: len(accepted) // 4 or 1]:
        typed = solve_case(exercise, {slider.field.name: slider.field.as_typed(value, "fr")}, "fr")
        for step in exercise.answers:
            assert position.case[step] == pytest.approx(typed[step], rel=1e-6, nan_ok=True)
    assert_still(slider, shown)


def assert_still(slider, shown):
    for plot in (each.plot for each in shown if isinstance(each.plot, LinePlot) and each.plot.series):
        assert (plot.x, plot.y) == (slider.chart.bare.x, slider.chart.bare.y)
        assert np.array(extent(plot)) == pytest.approx(np.array(slider.chart.bare.corners))


@pytest.mark.slow
@pytest.mark.parametrize("id", [*EXERCISES, *RELEASED])
def test_every_input_can_be_dragged(id):
    exercise = (EXERCISES | RELEASED)[id]
    case = default_case(exercise)
    for field in draggable(case):
        values = {*positions(case, field, standing(case, field))[::15], standing(case, field)}
        slider = slider_for(case, field, tuple(sorted(values)), "fr", standing(case, field))
        shown = list(slider.every_position())
        assert slider.chart, field.name
        assert all(each.case or each.note for each in shown)
        if isinstance(plot := shown[slider.typed].plot, LinePlot) and plot.series:
            own, axes = (np.array(extent(each)) for each in (replace(plot, corners=()), plot))
            for way, (axis, least) in enumerate([(plot.x, 0.49), (plot.y, 0.33)]):
                filled, whole = (
                    np.ptp(np.log(each[:, way]) if axis.log else each[:, way]) for each in (own, axes)
                )
                assert (
                    filled >= least * whole
                    or filled < 1e-6 * whole
                    or plot.x.name.startswith(field.label("fr"))
                ), field.name


def test_positions_are_round_accepted_and_hold_the_current_value():
    draw = random.Random(1)
    fields = [
        (e, f) for e in EXERCISES.values() for f in e.inputs if isinstance(f, Input) and f is not e.live.input
    ]
    for exercise, field in draw.sample(fields, 40):
        for value in (field.low, field.high, field.low + (field.high - field.low) * draw.random() ** 9):
            stops = positions(default_case(exercise), field, value)
            assert value in stops and 5 <= len(stops) <= MOST_POSITIONS + 4, (field.name, value)
            assert field.accepts(np.array(stops)).all()
            assert not any(map(same, stops, stops[1:]))
            others = sorted(set(stops) - {value, field.default})
            units = field.unit.multiples if field.unit.dimension == TIME else [field.unit]
            unit = min(units, key=lambda unit: sum(exact(stop, unit).digits for stop in others))
            numbers = [exact(stop, unit).number for stop in others]
            step = min(np.diff(numbers))
            assert step.normalize().as_tuple().digits in [(1,), (2,), (5,)], (field.name, value)
            assert not any(number % step for number in numbers), (field.name, value)
            for stop in others:
                assert all(
                    same(field.read(field_text(field, stop, lang), lang), stop) for lang in ("en", "fr")
                )


def test_an_empty_input_is_dragged_from_the_step_that_stands_in_for_it():
    time = Input("time", "t", None, between=("0 s", "100 s"), en="Time")
    size = Input("size", "L", "2 m", between=(1, 1000), en="Size")
    at = Step("at", "t_1", cases((known(time), time), otherwise=size / "0.3 m/s"), "s", en="Instant")
    exercise = exercise_of(at, live=Live(time, start=at))
    slider = slider_of(exercise)
    assert slider.field is time and 6.667 in slider.values
    assert [each.case[at] for each in slider.every_position()] == list(slider.values)
    assert draggable(solve_case(exercise, {"size": "900"})) == [size]  # a start that the input would refuse


def test_a_refused_position_has_its_reason_and_no_result():
    case = solve_case(EXERCISES["critical-radius"], {"r_pipe": "11 mm"})
    slider = slider_for(case, case.exercise.live.input, (0.006, 0.0065, 0.011, 0.05), "en", 0.05)
    shown = list(slider.every_position())
    assert slider.accepted == [value >= 0.011 for value in slider.values]
    assert "0.65\u00a0cm, is smaller than the pipe’s" in shown[1].note
    assert (shown[1].case, shown[1].drawing, shown[1].plot.points, shown[-1].note) == (None, "", [], "")


def test_a_doubtful_position_says_why():
    slider = slider_of(EXERCISES["district-heating"], "flow_rate", viscosity="0.004")
    reynolds = [4 * 980 * flow / (math.pi * 0.08 * 0.004) for flow in slider.values]
    doubted = ["outside its range" in each.note for each in slider.every_position()]
    assert doubted == [each < 1e4 for each in reynolds] and len(set(doubted)) == 2


def test_a_chart_that_does_not_move_gives_way_to_an_answer_against_the_input():
    slider = slider_of(EXERCISES["tube-resistance"], "length")
    assert slider.declared_chart is None
    (curve,) = slider.at(default_case(EXERCISES["tube-resistance"]), ()).plot.series
    assert curve.y == pytest.approx(math.log(25 / 15) / (2 * math.pi * 370 * curve.x))


def test_time_moves_a_profile_on_a_log_slider():
    t = Input("t", "t", "10 s", between=("0 s", "1 h"), en="Time")
    x = Variable("x", "x", en="Place")
    height = Step("height", "A", exp(-t / "100 s"), en="Height")
    profile = Chart(Curve(4 * height * x * (1 - x), en="Profile"), over=x, between=(0, 1), en="At {t}")
    slider = slider_of(exercise_of(height, live=Live(t, between=(1, 1000), log=True, chart=profile)))
    shown = list(slider.every_position())
    assert {1, 2, 5, 10, 20, 50, 100, 1000} <= set(slider.values)
    assert slider.values.index(100) == 2 * slider.values.index(10)
    assert [each.plot.series[0].y.max() for each in shown] == pytest.approx(
        np.exp(-np.array(slider.values) / 100)
    )
    assert shown[0].plot.title == "At 1\u00a0s"
    assert_still(slider, shown)


def test_a_profile_from_a_series_stays_within_its_axes():
    Fo = Input("Fo", "Fo", 0.1, between=(0, 10), en="Fourier number")
    x = Variable("x", "x", en="Depth")

    def theta(at):
        return sum_over_roots(
            lambda z: 2 * sin(z) / z * exp(-(z**2) * Fo) * cos(z * at),
            of=cos,
            equals=0,
            between=lambda n: ((n - 1) * pi, n * pi),
        )

    centre = Step("centre", "c", theta(0), en="Centre")
    profile = Chart(Curve(theta(x), en="Profile"), over=x, between=(0, 1), en="Profile")
    slider = slider_of(exercise_of(centre, profile, live=Live(Fo, between=(0.05, 1))))
    shown = list(slider.every_position())
    # By Fo = 1 only the first mode is left.
    assert shown[-1].plot.series[0].y[0] == pytest.approx(4 / math.pi * math.exp(-(math.pi**2) / 4))
    assert len({scales_of(each.plot) for each in shown}) == 1


def test_an_exercise_of_choices_has_a_bar_for_each_option():
    finish = Choice("finish", {"paint": "Paint", "bright": "Bright"}, en="Finish")
    emissivity = Step("emissivity", "e", cases((finish.is_("paint"), 0.9), otherwise=0.1), en="Emissivity")
    _, bright = slider_of(exercise_of(emissivity)).every_position()
    assert bright.plot.bars == [("Paint", 0.9), ("▶ Bright", 0.1)]


def test_an_exercise_with_only_an_outcome_has_a_slider_and_no_chart():
    T = Input("T", "T", "50 °C", between=("0 °C", "100 °C"), en="Surface")
    options = {"burns": When(T > "60 °C", en="burns"), "safe": When(T <= "60 °C", en="safe")}
    touch = Outcome("touch", options, en="To the touch")
    slider = slider_of(exercise_of(touch))
    assert slider.chart is None
    assert [each.case[touch] for each in slider.every_position()] == [v <= 333.15 for v in slider.values]


@pytest.mark.parametrize(
    ("live", "message"),
    [
        (lambda a, b: Live(a, between=(2, 1)), "the lowest value, then the highest"),
        (lambda a, b: Live(a, between=(1, 50)), "out of range"),
        (lambda a, b: Live(a, between=(0, 5), log=True), "starts above zero"),
        (lambda a, b: Live(between=(0, 5)), "needs an Input"),
        (lambda a, b: Live(a, between=(0, 2 * a)), "its ends would move with the slider"),
        (lambda a, b: Live(a, between=(0, b)), "live: b is not declared"),
        (lambda a, b: Live(a, between=(0, b * b)), "a length and an area"),
        (lambda a, b: Live(b), "live: b is not declared"),
        (lambda a, b: a, "live takes Live"),
    ],
)
def test_a_wrong_declaration_is_explained(live, message):
    a, b = (Input(name, name, "1 m", between=(0, 10), en=name) for name in "ab")
    with pytest.raises(DeclarationError, match=message):
        exercise_of(Step("twice", "c", 2 * a, "m", en="Twice"), inputs=[a], live=live(a, b))


@pytest.mark.slow
@pytest.mark.parametrize("id", [*EXERCISES, *RELEASED])
def test_values_at_the_ends_of_their_ranges_give_a_panel_that_can_be_sent(id):
    exercise, draw = (EXERCISES | RELEASED)[id], random.Random(2)
    numbers = [field for field in exercise.inputs if isinstance(field, Input)]
    for _ in range(12):
        given = {each.name: draw.choice([each.low, each.high]) for each in draw.sample(numbers, 2)}
        try:
            case = solve_case(exercise, given)
        except InputError:
            continue
        field = draw.choice([opening_field(case), draw.choice(draggable(case))])
        values = {*positions(case, field, case[field])[::30], case[field]}
        slider = slider_for(case, field, tuple(sorted(values)), "en", standing(case, field))
        json.dumps(every_frame(slider), allow_nan=False)


@pytest.mark.parametrize(
    ("id", "typed", "ends"),
    [
        ("frost-depth", "30 s", ["0 s", "90 s"]),
        ("frost-depth", "2 h", ["0 h", "6 h"]),
        ("frost-depth", "10 yr", ["0 d", "10 yr"]),
        ("lumped-cooling", "2 h", ["0 s", "2.5 h"]),
        ("transient-conduction", "10 s", ["0 s", "30 s"]),
    ],
)
def test_a_slider_of_times_follows_the_one_typed_and_its_unit(id, typed, ends):
    labels = [each.replace("\u00a0", " ") for each in slider_of(EXERCISES[id], time=typed).labels]
    assert [labels[0], labels[-1]] == ends and typed in labels
    assert max(map(len, labels)) <= len("0.05 min")


def shown(id, **given):
    slider = slider_of(EXERCISES[id], **given)
    return slider, slider.at(solve_case(EXERCISES[id], given), ()).plot


def test_a_ball_that_cools_in_a_second_is_watched_for_a_few_seconds():
    slider, plot = shown("lumped-cooling", diameter="6 mm", density="2000", specific_heat="40")  # τ = 1 s
    assert 4 < scales_of(plot)[0].high < 10 and plot.x.unit.written() == "s"
    assert sum(value <= 4 for value in slider.values) >= 30 and 60 in slider.values


def test_a_time_beyond_the_chart_is_an_arrowhead_at_its_end():
    slider, plot = shown("lumped-cooling", diameter="6 mm", density="2000", specific_heat="40")
    feed = feed_of(plot, "en", slider.chart)
    assert [
        (x, y < 0.1)
        for x, y, beyond in zip(*map(feed["points"].get, ("x", "y", "beyond")), strict=True)
        if beyond
    ] == [(1, True)]
    assert ["Now (60\u00a0s)"] in feed["small"]["labels"]["text"]


def test_a_far_level_is_named_at_the_edge_and_leaves_the_axis_to_the_curve():
    slider, plot = shown("frost-depth", time="30 s")
    feed = feed_of(plot, "en", slider.chart)
    assert max(feed["lines"]["y"]) > 0.8 and plot.y.unit.written() == "mm"
    assert ["↑\u00a0Pipe (800.0\u00a0mm)"] in feed["small"]["labels"]["text"]
    assert "Pipe, further down" in re.sub(
        "<[^>]*>", " ", slider.at(solve_case(EXERCISES["frost-depth"], {"time": "30 s"}), ()).drawing
    )


def test_the_axes_suit_the_typed_case_and_give_way_to_a_larger_one():
    slider = slider_of(EXERCISES["transient-conduction"], "half_size")
    ends = [extent(each.plot)[1][0] for each in slider.every_position()]
    assert len(set(ends[: slider.typed + 1])) == 1 and ends[-1] > 4 * ends[slider.typed]


@pytest.mark.parametrize(
    ("id", "name", "given", "last"),
    [
        ("ground-wave", "period", {}, "1080 jours"),
        (
            "lumped-cooling",
            "time",
            {"diameter": "150", "h": "8", "time": "2 h"},
            "12,6 h",
        ),  # 4.2 τ is 12.797 h
        ("lumped-cooling", "h", {"h": "2000"}, "6000 W/(m²·K)"),
    ],
)
def test_a_slider_ends_in_the_unit_of_its_value(id, name, given, last):
    assert slider_of(EXERCISES[id], name, "fr", **given).labels[-1].replace("\u00a0", " ") == last


def test_a_shallow_pipe_and_a_short_frost_fill_the_chart():
    slider, plot = shown("frost-depth", time="2 d", depth="10 cm")
    x, y = scales_of(plot)
    (now,), ((_, pipe),) = plot.points, plot.levels
    assert min(x.shares(now.x), y.shares(now.y), y.shares(pipe)) > 0.5
    assert slider.values[-1] < 4 * 86_400


@pytest.mark.parametrize("cold_flow", [700, 1450, 6000])
def test_each_exchanger_curve_climbs_to_its_own_limit(cold_flow):
    _, plot = shown(
        "exchanger-sizing", T_hot_in="100", T_hot_out="75", T_cold_in="10", cold_flow=f"{cold_flow}"
    )
    hot, cold = 3630 * 2300, cold_flow * 4187
    counter, parallel = (each.x[np.isfinite(each.y)].min() - 273.15 for each in plot.series)
    assert parallel == pytest.approx((100 * hot + 10 * cold) / (hot + cold), abs=0.1)
    assert 0 < counter - (100 - 90 * min(hot, cold) / hot) < (parallel - counter) / 4


def test_a_fin_far_longer_than_is_useful_gets_a_log_axis():
    assert [shown("pin-fin", diameter="1", length=each)[1].x.log for each in ("100", "2000")] == [False, True]


def test_a_curve_with_ends_of_its_own_goes_as_far_as_the_slider():
    slider, plot = shown("flat-plate", length="1 cm", velocity="0.1")
    assert [(each.x[0], each.x[-1]) for each in plot.series] == [(slider.values[0], slider.values[-1])]


def test_a_temperature_is_dragged_as_far_as_the_other_one():
    for inside, outside, reach in ((20, 22, 2), (900, 600, 300)):
        slider = slider_of(
            EXERCISES["double-glazing"], "T_inside", T_inside=f"{inside}", T_outside=f"{outside}"
        )
        assert (slider.values[-1] - slider.values[0]) / 2 == pytest.approx(reach)


def test_a_long_list_of_options_moves_along_with_the_slider():
    size = Choice("size", {f"s{n}": f"Size {n}" for n in range(20)}, en="Size")
    cost = Step("cost", "c", cases(*((size.is_(f"s{n}"), n) for n in range(19)), otherwise=19), en="Cost")
    for n, position in enumerate(slider_of(exercise_of(cost)).every_position()):
        assert len(position.plot.bars) == 7 and (f"▶ Size {n}", n) in position.plot.bars


@pytest.mark.parametrize("id", ["critical-radius", "insulation-choice"])
def test_a_frame_does_not_depend_on_those_before_it(id):
    slider = slider_of(EXERCISES[id])
    plots = [each.plot for each in slider.every_position()]
    forwards = [feed_of(plot, "fr", slider.chart) for plot in plots]
    assert forwards == [feed_of(plot, "fr", slider.chart) for plot in reversed(plots)][::-1]
