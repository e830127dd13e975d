import math

import ht
import numpy as np
import pytest
import sympy

from calorifuge import InputError, solve
from core.model.charts import Chart
from core.practice.concepts import right_options
from core.practice.variants import variant
from core.render.as_text import solution_text
from core.render.charts.plots import line_plot
from core.solve.cases import solve_case
from exercises import exchanger_rating as rating
from exercises import exchanger_sizing as sizing
from tests.exercises.algebra import S

SIZING, RATING = sizing.calorifuge_exercises(), rating.calorifuge_exercises()
STREAMS = "hot_flow hot_specific_heat cold_flow cold_specific_heat T_hot_in T_cold_in u_value"
ARRANGEMENTS = ["counterflow", "parallel"]
# Both capacity rates are 4000 W/K.
BALANCED = {
    "hot_flow": "2 kg/s",
    "hot_specific_heat": "2000",
    "cold_flow": "3600 kg/h",
    "cold_specific_heat": "4000",
    "T_hot_in": "100",
    "T_cold_in": "20",
    "u_value": "500",
}


def named(names, values):
    return dict(zip(names.split(), values, strict=True))


def words(case):
    return " ".join(solution_text(case, "en").split())


@pytest.mark.parametrize(
    ("inputs", "results"),
    [
        (
            (3630 / 3600, 2300, 1450 / 3600, 4187, 371.9, 288.6, 340, 349.7),
            (51485.5, 319.12927, 56.833675, 2.6644053, 52.60273, 2.8787088),
        ),
        (
            (6.93, 3810, 6.3, 4187, 338.75, 283.15, 568, 312.55),
            (691766.46, 309.37503, 29.387483, 41.44277, 18.311958, 66.508381),
        ),
    ],
)
def test_the_sizing_examples(inputs, results):
    solved = solve("exchanger-sizing", **named(f"{STREAMS} T_hot_out", inputs))
    names = "heat_rate T_cold_out log_mean_counterflow area_counterflow log_mean_parallel area_parallel"
    assert [solved[name] for name in names.split()] == pytest.approx(results)


@pytest.mark.parametrize(
    ("inputs", "results"),
    [
        (
            (250 / 3600, 3350, 1000 / 3600, 4186, 393.15, 283.15, 1160, 0.25, "parallel"),
            (0.20007167, 1.2465672, 0.64660205, 16546.726, 322.02377, 297.38034),
        ),
        (
            (2.85, 1890, 0.667, 4192, 383.0, 308.0, 300, 15, "counterflow"),
            (0.51908735, 1.6094052, 0.70841393, 148557.8, 355.42035, 361.13104),
        ),
    ],
)
def test_the_rating_examples(inputs, results):
    solved = solve("exchanger-rating", **named(f"{STREAMS} area arrangement", inputs))
    names = "capacity_ratio ntu effectiveness heat_rate T_hot_out T_cold_out"
    assert [solved[name] for name in names.split()] == pytest.approx(results)


def test_each_area_is_the_integral_of_the_heat_over_the_local_difference():
    first, second, U, heat = sympy.symbols("first second U heat", positive=True)
    passed = sympy.Symbol("passed")
    # By the first law, the difference is linear in the heat passed so far.
    antiderivative = heat * sympy.log(first + (second - first) * passed) / (U * (second - first))
    assert sympy.simplify(antiderivative.diff(passed) - heat / (U * (first + (second - first) * passed))) == 0
    integral = antiderivative.subs(passed, 1) - antiderivative.subs(passed, 0)
    for area, ends in (
        (sizing.area, (sizing.first_end, sizing.second_end)),
        (sizing.area_parallel, (sizing.inlet_end, sizing.outlet_end)),
    ):
        a, b = map(S, ends)
        ours = S(area).subs(sympy.log(a / b), sympy.log(a) - sympy.log(b))
        theirs = integral.subs({first: a, second: b, U: S(sizing.u_value), heat: S(sizing.heat_rate)})
        assert sympy.cancel(ours / theirs) == 1


def test_each_effectiveness_gives_the_stated_ratio_of_the_end_differences():
    N, R = S(rating.area), S(rating.u_value)  # any two positive symbols
    counter = S(rating.counterflow_effectiveness(rating.area, rating.u_value))
    parallel = S(rating.parallel_effectiveness(rating.area, rating.u_value))
    assert sympy.simplify((1 - counter) / (1 - R * counter) - sympy.exp(-N * (1 - R))) == 0
    assert sympy.simplify(1 - parallel * (1 + R) - sympy.exp(-N * (1 + R))) == 0
    assert sympy.simplify(sympy.limit(counter, R, 1) - N / (1 + N)) == 0


@pytest.mark.parametrize("arrangement", ARRANGEMENTS)
def test_rating_agrees_with_ht_and_sizing_gives_its_area_back(arrangement):
    for hot, cold, area in np.random.default_rng(1).uniform((0.3, 0.3, 1), (4, 4, 20), (8, 3)).tolist():
        streams = named(STREAMS, (hot, 2000, cold, 4000, 380.0, 290.0, 300))
        rated = solve("exchanger-rating", area=area, arrangement=arrangement, **streams)
        theirs = ht.effectiveness_NTU_method(
            hot, cold, 2000, 4000, arrangement, Thi=380.0, Tci=290.0, UA=300 * area
        )
        assert [rated[name] for name in ("heat_rate", "T_hot_out", "T_cold_out")] == pytest.approx(
            [theirs[name] for name in ("Q", "Tho", "Tco")]
        )
        sized = solve("exchanger-sizing", T_hot_out=rated["T_hot_out"], **streams)
        assert sized[f"area_{arrangement}"] == pytest.approx(area)


@pytest.mark.parametrize("cold_flow", ["3600 kg/h", "1.000000000001 kg/s", "0.99999999 kg/s"])
def test_equal_end_differences_are_their_own_mean(cold_flow):
    case = solve_case(SIZING, BALANCED | {"T_hot_out": "70", "cold_flow": cold_flow})
    assert (case[sizing.log_mean], case[sizing.area]) == pytest.approx((50, 4.8))
    assert "The two end differences are equal" in words(case)


@pytest.mark.parametrize("cold_flow", ["3600 kg/h", "1.000000000001 kg/s", "0.99999999 kg/s"])
def test_a_capacity_ratio_of_one(cold_flow):
    given = BALANCED | {"area": "24", "cold_flow": cold_flow}
    assert solve_case(RATING, given)[rating.effectiveness] == pytest.approx(3 / 4)
    parallel = solve_case(RATING, given | {"arrangement": "parallel"})
    assert parallel[rating.effectiveness] == pytest.approx((1 - math.exp(-6)) / 2)


@pytest.mark.parametrize(
    ("given", "area"),
    [
        ({"T_hot_out": "40"}, 24),
        ({"T_hot_out": "60"}, 8),  # the outlets are equal
        ({"T_hot_in": "100.08", "T_hot_out": "100", "hot_flow": "2000 kg/s"}, 640 * math.log(1000) / 79.92),
    ],
)
def test_crossing_outlets_leave_counterflow_its_answer(given, area):
    case = solve_case(SIZING, BALANCED | given)
    assert case[sizing.area] == pytest.approx(area)
    assert not case.applies(sizing.log_mean_parallel) and not case.applies(sizing.area_parallel)
    assert "Only counterflow can do it" in words(case) and "Impossible in parallel flow" in words(case)


@pytest.mark.parametrize(
    ("exercise", "given", "cause"),
    [
        (SIZING, {"T_hot_out": "110"}, "cannot be above its inlet"),
        (SIZING, {"T_hot_out": "10"}, "no exchanger can cool"),
        (SIZING, {"T_hot_out": "20"}, "no exchanger can cool"),
        (SIZING, {"T_hot_out": "50", "cold_flow": "0.5 kg/s"}, "would have to leave at 120"),
        (SIZING, {"T_hot_out": "60", "cold_flow": "0.5 kg/s"}, "would have to leave at 100"),
        (SIZING, {"T_hot_out": "99.92", "hot_flow": "2000 kg/s"}, "would have to leave at 100"),
        (SIZING, {"T_hot_out": "60", "T_cold_in": "100"}, "must be warmer"),
        (RATING, {"T_cold_in": "120"}, "Swap the two fluids"),
    ],
)
def test_the_impossible_is_refused_for_one_reason(exercise, given, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        solve_case(exercise, BALANCED | given)
    (problem,) = refusal.value.problems
    assert problem.label("en") == (
        "Hot inlet temperature" if "T_cold_in" in given else "Hot outlet temperature"
    )


@pytest.mark.parametrize("arrangement", ARRANGEMENTS)
@pytest.mark.parametrize("cold_flow", [0.4, 3.0])
def test_an_endless_area_reaches_the_limits_stated(arrangement, cold_flow):
    streams = named(STREAMS, (2, 2000, cold_flow, 4000, 380.0, 290.0, 300))
    rated = solve("exchanger-rating", area=1e6, arrangement=arrangement, **streams)
    sized = solve("exchanger-sizing", T_hot_out=370.0, **streams)
    assert rated["effectiveness"] == pytest.approx(rated["effectiveness_infinite"])
    assert rated["T_hot_out"] == pytest.approx(sized[f"T_limit_{arrangement}"])


@pytest.mark.parametrize(
    ("exercise", "question", "given", "direction"),
    [
        (SIZING, 1, {"T_hot_out": "70"}, -1),
        (SIZING, 1, {"T_hot_out": "70", "cold_flow": "0.5 kg/s"}, -1),
        (SIZING, 2, {"T_hot_out": "70"}, 1),
        (RATING, 2, {}, -1),
        (RATING, 2, {"cold_flow": "0.5 kg/s"}, -1),
        (RATING, 2, {"cold_flow": "3 kg/s"}, -1),
        (RATING, 2, {"arrangement": "parallel"}, 1),
    ],
)
def test_the_charted_profiles_pass_the_whole_heat_rate_and_join_the_ends(
    exercise, question, given, direction
):
    case = solve_case(exercise, BALANCED | given)
    value = {step.name: case[step] for step in (*exercise.fields.values(), *exercise.steps)}
    (chart,) = (each for each in exercise.questions[question].blocks if isinstance(each, Chart))
    hot, cold = line_plot(case, chart, "en").series
    assert hot.y[[0, -1]] == pytest.approx([value["T_hot_in"], value["T_hot_out"]])
    assert cold.y[[0, -1]][::direction] == pytest.approx([value["T_cold_in"], value["T_cold_out"]])
    area = value.get("area") or value["area_parallel" if direction > 0 else "area_counterflow"]
    mean = np.trapezoid(hot.y, hot.x) - np.trapezoid(cold.y, cold.x)
    assert 500 * area * mean == pytest.approx(value["heat_rate"], rel=1e-3)


@pytest.mark.parametrize(
    ("exercise", "given", "said"),
    [
        (SIZING, {}, "Counterflow needs less area"),
        (SIZING, {"T_hot_out": "97"}, "hardly matters"),
        (SIZING, {"T_hot_out": "98.75"}, "no exchanger is needed"),
        (RATING, {}, "B sets the limit"),
        (RATING, {}, "B leaves warmer than A"),
        (RATING, {"cold_flow": "5"}, "A sets the limit"),
        (RATING, BALANCED, "with R = 1, the ratio is 1"),
        (RATING, {"area": "1"}, "small for these streams"),
        (RATING, {"area": "1e7"}, "next to nothing"),
        (RATING, {"T_cold_in": "109.85"}, "no heat flows"),
    ],
)
def test_the_words_follow_the_numbers(exercise, given, said):
    assert said in words(solve_case(exercise, given))


@pytest.mark.parametrize("exercise", [SIZING, RATING], ids=["sizing", "rating"])
def test_the_right_option_varies_between_variants(exercise):
    (concept,) = exercise.practice.concepts
    assert len({right_options(variant(exercise, seed), concept)[0].key for seed in range(20)}) > 1
