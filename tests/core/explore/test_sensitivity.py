import math

import pytest

from core.explore.sensitivity import rank
from core.render.charts import sensitivity as words
from core.solve.cases import solve_case
from tests.core.explore.samples import SAMPLE
from tests.support import EXERCISES

RADIUS = EXERCISES["critical-radius"]


def ranked(exercise, result, share=0.1, kelvins=5, **inputs):
    return rank(solve_case(exercise, inputs), exercise.results[result], share, kelvins)


def changes(effects):
    return {effect.field.name: [trial.change for trial in effect.trials] for effect in effects}


def names(fields):
    return [field.name for field in fields]


@pytest.mark.parametrize(("pipe", "room"), [("66", "21"), ("45", "0")])
def test_temperatures_move_by_kelvins_wherever_their_zero_is(pipe, room):
    ranking = ranked(RADIUS, "loss_bare", T_pipe=pipe, T_ambient=room)
    per_kelvin = 8.64 * 2 * math.pi * 0.006
    by_kelvins, by_share = ([-size * per_kelvin, size * per_kelvin] for size in (5, 4.5))
    expected = {"T_pipe": by_kelvins, "T_ambient": by_kelvins[::-1]}
    expected |= dict.fromkeys(["r_pipe", "length", "h"], by_share)
    assert list(changes(ranking.ranked).items()) == [(k, pytest.approx(v)) for k, v in expected.items()]
    assert names(ranking.without_effect) == ["conductivity", "r_sleeve_a", "r_sleeve_b"]


def test_an_input_that_cancels_out_has_no_effect():
    assert "length" in names(ranked(EXERCISES["tube-resistance"], "flux_ratio").without_effect)


def test_a_refused_side_gives_its_reason_and_the_other_side_ranks():
    ranking = ranked(RADIUS, "R_cond_a", r_sleeve_a="6.3 mm")
    lowered, raised = changes(ranking.ranked)["r_sleeve_a"]
    assert math.isnan(lowered)
    assert raised == pytest.approx(math.log(1.1) / (2 * math.pi * 0.155))
    assert any(
        "0.567\u00a0cm, is smaller than the pipe’s" in note for note in words.trial_notes(ranking, "en")
    )


def test_a_side_beyond_the_input_s_range_is_not_computed():
    ranking = ranked(SAMPLE, "y", x="10")
    assert changes(ranking.ranked)["x"] == pytest.approx([-1, math.nan], nan_ok=True)
    assert "must be between" in words.trial_notes(ranking, "en")[0]


def test_zeros_and_choices_are_set_apart():
    ranking = ranked(SAMPLE, "y")
    assert names(ranking.at_zero) == ["offset"]
    assert words.choice_rows(ranking, "en") == [["Shape", "=Double", "4.000\u00a0m (+100\u00a0%)"]]


def test_a_trial_that_leaves_a_valid_range_says_so():
    ranking = ranked(SAMPLE, "doubled", x="2.9")
    assert words.trial_notes(ranking, "en") == [
        "With “Width” at 3.19\u00a0m — Doubled: Too wide at 3.19\u00a0m."
    ]


def test_a_temperature_s_change_is_charted_in_kelvins():
    ranking = ranked(EXERCISES["district-heating"], "T_mean")
    plot = words.tornado_plot(ranking, "fr")
    assert plot.axis.title("fr").endswith("(K)")
    assert [plot.axis.unit.from_si(each) for each in plot.bars[0][1:]] == pytest.approx([-2.5, 2.5])
    assert words.ranked_rows(ranking, "fr")[0][-1] == "75\u00a0°C → 67,50\u00a0°C (+2,5\u00a0K)"


def test_a_value_typed_over_one_that_is_set_stays_while_other_inputs_are_ranked():
    pipe, typed = EXERCISES["pipe-insulation"], {"cladding": "aluminium", "emissivity": "0.5"}
    loss = pipe.results["loss_per_length"]
    case = solve_case(pipe, typed)
    effect = next(each for each in rank(case, loss, 0.1, 5).ranked if each.field.name == "thickness_1")
    thinner = solve_case(pipe, typed | {"thickness_1": "27"})
    assert effect.trials[0].change == pytest.approx(thinner[loss] - case[loss])
