"""What the source exercises say stays true for a cold pipe, at equal temperatures and at the ends of the ranges."""

import math
import re

import numpy as np
import pytest

from core.explore.ranges import valid_range
from core.explore.suggestions import numeric_inputs
from core.explore.varying import varied
from core.model.charts import Chart
from core.render import report
from core.render.as_text import solution_text
from core.render.charts.plots import line_plot
from core.solve.cases import default_case, solve_case
from core.solve.prose import plain, value_text, without_names
from core.text import LANGUAGES
from tests.support import EXERCISES

SOURCES = ["critical-radius", "district-heating", "hot-water-circuit", "insulation-choice", "tube-resistance"]


def case_of(id, **inputs):
    return solve_case(EXERCISES[id], inputs)


def words(id, lang="en", **inputs):
    return " ".join(solution_text(case_of(id, **inputs), lang).split())


def verdict(id, question, lang="en", **inputs):
    case = case_of(id, **inputs)
    asked = next(each for each in case.exercise.questions if each.id == question)
    items = report.answer(case, asked, lang)
    return " ".join(plain(each.prose) for each in items if getattr(each, "is_verdict", False))


def standing(id, **inputs):
    case = case_of(id, **inputs)
    return {step.name for step in case.exercise.steps if report.source_answer(case, step, "en")}


def test_a_published_answer_stands_until_a_changed_input_enters_it():
    assert standing("tube-resistance", T_inner="90") == standing("tube-resistance") != set()
    assert standing("tube-resistance", sheath_thickness="4") == {"R_tube"}
    assert standing("critical-radius", h="10") == {"R_cond_a", "R_cond_b"}
    # The same critical radius, from other inputs than the source's.
    assert "r_critical" not in standing("critical-radius", h="17.28", conductivity="0.31")
    # The outside temperature decides only whether this step applies.
    assert "drop_film" in standing("district-heating", T_ambient="10")


def test_published_answers_are_said_to_lapse_only_when_one_does():
    assert "Published: 0.0060 K/W" in words("tube-resistance", T_inner="90")
    assert "no longer apply" not in words("tube-resistance", T_inner="90")
    assert "that depend on them no longer apply" in words("tube-resistance", length="2")


@pytest.mark.parametrize("T_pipe", ["66", "5"])
def test_the_critical_radius_is_the_top_of_the_curve_for_a_hot_or_a_cold_pipe(T_pipe):
    case = case_of("critical-radius", T_pipe=T_pipe)
    (chart,) = (each for each in case.exercise.questions[5].blocks if isinstance(each, Chart))
    curve = line_plot(case, chart, "en").series[0]
    assert curve.x[np.argmax(curve.y)] == pytest.approx(0.155 / 8.64)
    assert curve.y.min() > 0


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("id", ["insulation-choice", "hot-water-circuit"])
def test_a_layer_helps_when_the_magnitude_falls(id, lang):
    assert "|P| < |P_0|" in words(id, lang, T_pipe="5")


@pytest.mark.parametrize(("id", "T_pipe"), [("critical-radius", "21"), ("insulation-choice", "20")])
def test_no_flow_is_said_to_increase_at_equal_temperatures(id, T_pipe):
    assert not re.search("increases the (heat flow|loss)|difference is smaller", words(id, T_pipe=T_pipe))
    assert not re.search("augmente (le flux|les pertes)", words(id, "fr", T_pipe=T_pipe))


@pytest.mark.parametrize("id", ["insulation-choice", "hot-water-circuit"])
def test_a_reading_is_a_main_answer_only_while_it_belongs_to_the_curve(id):
    def headlined(**inputs):
        return "conductivity_from_reading" in [
            each.name for each in report.main_answers(case_of(id, **inputs))
        ]

    assert headlined() and headlined(h="10", x_min_read="1.25")
    assert not headlined(h="10")
    assert "is not that of the curve" in words(id, h="10")


def test_a_thin_layer_that_helps_is_not_called_useless():
    assert "Plaster helps once" in verdict("insulation-choice", "5b", r_pipe="1 mm", h="100")
    thin = verdict("critical-radius", "6", conductivity="0.06", r_sleeve_a="7 mm")
    assert "only if it is thick enough" in thin


@pytest.mark.parametrize(
    ("inputs", "english", "french"),
    [
        ({}, "outer air film neglected", "film d’air extérieur étant négligé"),
        ({"T_supply": "4", "T_delivery": "6"}, "outer air film neglected", "film d’air extérieur"),
        ({"T_delivery": "15", "flow_rate": "0.001"}, "bare main already meets", "conduite nue satisfait"),
        ({"T_delivery": "16", "flow_rate": "0.02"}, "cannot conclude", "ne permet pas de conclure"),
        ({"T_delivery": "70"}, "Some change of temperature", "admettre une variation"),
    ],
)
def test_the_laggings_verdict_states_what_it_rests_on(inputs, english, french):
    assert english in verdict("district-heating", "5", **inputs)
    assert french in verdict("district-heating", "5", "fr", **inputs)


def test_a_chilled_or_superheated_main_is_explained():
    assert "temperature rises from the water" in words("district-heating", T_supply="4", T_delivery="6")
    assert "neither freezes nor boils" in words("district-heating", T_supply="180", T_delivery="170")
    assert not re.search("temperature rises from|nor boils", words("district-heating"))


@pytest.mark.parametrize("id", SOURCES)
def test_the_french_has_none_of_the_known_calques(id):
    calques = "diffère de l’extérieur|avant de rien|nue et isolée|Au-delà de la source|raccourci|illustratif"
    assert not re.search(calques, words(id, "fr"))


def test_enthalpy_and_the_film_coefficient_have_different_symbols():
    assert "h\u0302_2" in words("hot-water-circuit")
    assert not re.search(r"\bh_[1-4k]", words("hot-water-circuit"))


def test_a_range_is_given_as_where_the_correlation_holds():
    assert "n’est valable que pour Re ≥ 10 000 ; or ici Re =" in words(
        "district-heating", "fr", flow_rate="1"
    )


def test_the_laws_are_printed_with_their_limits():
    assert "Corrélation de Colburn. Écoulement turbulent établi" in words("district-heating", "fr")
    assert "Nu = 0,023" in words("district-heating", "fr").partition("Lois utilisées")[2]


def test_a_stock_size_is_printed_as_it_is_sold():
    case = case_of("pipe-insulation", max_loss="12")
    step = case.exercise.results["thickness_stock"]
    assert re.fullmatch(r"\d+\smm", value_text(step, case[step], "fr"))


def test_a_page_drops_an_inputs_name_but_not_what_was_typed():
    said = without_names(EXERCISES["critical-radius"], "Rayon (r_pipe) : « 5 (h) » dépasse (Re)")
    assert said == "Rayon : « 5 (h) » dépasse (Re)"


@pytest.mark.parametrize("id", EXERCISES)
def test_explore_opens_on_a_range_that_is_never_refused(id):
    case = default_case(EXERCISES[id])
    for field in numeric_inputs(case.exercise):
        if case.shows(field) and not math.isnan(case[field]):
            span = valid_range(case, field, case.exercise.answers[0])
            assert span.low <= case[field] <= span.high and span.low < span.high
            assert varied(case, {field: span.spread(50)}).valid.all(), field.name


def test_explore_opens_where_the_correlation_holds():
    case = default_case(EXERCISES["district-heating"])
    span = valid_range(case, case.exercise.fields["flow_rate"], case.exercise.results["h_inner"])
    reynolds = 4 * 980 * span.low / (math.pi * 0.08 * 5.5e-4)
    assert 10_000 <= reynolds < 11_000


def test_french_punctuation_cannot_start_a_line_of_the_notice_of_changes():
    notice = report.changes_notice(case_of("tube-resistance", length="2"), "fr")
    assert re.findall(r"(.)[;:]", notice) == ["\u00a0", "\u00a0"]


def test_the_solution_says_why_the_conductivity_read_off_the_curve_gives_another_threshold():
    """The printed statement has only the reading, 4, which gives 0.24 W/(m·K) and a diameter of 2.0 m."""
    told = "from which the curve is drawn, λ_2 = 0.25 W/(m·K)"
    assert told in words("hot-water-circuit")
    assert "The earlier answers" not in words("hot-water-circuit", conductivity_plaster="0.24")


def test_only_a_default_is_called_illustrative():
    depth = EXERCISES["frost-depth"].fields["depth"]
    labels = [
        report.input_label(case_of("frost-depth", **given), depth, "en") for given in ({}, {"depth": "1"})
    ]
    assert labels == ["Depth of the pipe (illustrative)", "Depth of the pipe"]
