"""pipe-insulation in the trade's words: materials, flows, steam, classes, claddings, cold pipes."""

import math

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import calorifuge
from calorifuge import InputError
from core.explore.sensitivity import rank
from core.explore.varying import varied
from core.render import report
from core.solve.cases import solve_case
from core.solve.prose import plain
from exercises.pipe_insulation.materials import CLADDINGS, INSULANTS
from tests.exercises.pipe_cases import PIPE, refusal, solve, warned, words


def test_what_an_input_sets_follows_it_when_it_is_varied():
    case, loss = solve_case(PIPE, {"steam_pressure": "7", "pipe": "DN50"}), PIPE.results["loss_per_length"]
    swept = varied(case, {PIPE.fields["steam_pressure"]: np.array([2e5, 9e5])})
    assert swept[loss] == pytest.approx(solve(steam_pressure=np.array([2e5, 9e5]))["loss_per_length"])
    ranking = rank(case, loss, 0.1, 5)
    assert {"steam_pressure", "T_fluid"} & {each.field.name for each in ranking.ranked} == {"steam_pressure"}


def test_a_steam_pressure_can_be_found_but_not_a_diameter_that_a_name_sets():
    (pressure,) = calorifuge.find(PIPE, vary="steam_pressure", target={"T_surface": "35 °C"}, pipe="DN50")
    assert solve(steam_pressure=pressure)["T_surface"] == pytest.approx(308.15)
    with pytest.raises(InputError, match="while pipe sets it"):
        calorifuge.find(PIPE, vary="d_outer", target={"T_surface": "25 °C"}, pipe="DN50")


def test_materials_and_claddings_answer_to_their_usual_names():
    names = "rockwool|Rock wool|laine minérale|LAINE DE ROCHE|fiberglass|PUR|pir|Foamglas|cal-sil|mousse elastomere"
    assert solve(material_1=names.split("|")).inputs["material_1"].tolist() == [
        *["stone_wool"] * 4, "glass_wool", "polyurethane", "polyisocyanurate", "cellular_glass", "calcium_silicate",
        "elastomer",
    ]  # fmt: skip
    for field, table in ((PIPE.fields["material_2"], INSULANTS), (PIPE.fields["cladding"], CLADDINGS)):
        for key, each in table.items():
            assert {field.as_typed(field.read(name, "en"), "en") for name in each.synonyms.split(", ")} == {
                key
            }


@pytest.mark.parametrize(
    ("material", "limit"), [("stone_wool", 760), ("calcium_silicate", 649), ("elastomer", 104)]
)
def test_a_material_warns_above_its_product_standard(material, limit):
    assert not warned("service_limit_1", material_1=material, T_fluid=f"{limit - 1}")
    assert "above its service limit" in warned("service_limit_1", material_1=material, T_fluid=f"{limit + 9}")


@pytest.mark.parametrize("T_ambient", ["20", "45"])
def test_cellular_glass_covers_chilled_water(T_ambient):
    assert solve(material_1="cellular glass", T_fluid="6", T_ambient=T_ambient, humidity="60").warnings == []


def test_a_speed_or_a_mass_flow_is_the_same_flow():
    by_volume = solve(flow_rate="2", min_outlet_temperature="69.5")
    area = math.pi * 0.0531**2 / 4
    for given in ({"flow_speed": 2 / 3600 / area}, {"flow_mass": 2 / 3600 * 977.7}):
        assert dict(solve(**given, min_outlet_temperature="69.5")) == pytest.approx(
            dict(by_volume), nan_ok=True
        )
        assert "one way only" in refusal(flow_rate="2", **given)
        assert next(iter(given)) in refusal(T_fluid="300", **given)


def test_steam_is_that_of_coolprop():
    gauge = np.geomspace(0.115e5, 161e5, 300) - 101325
    solved = solve(steam_pressure=gauge, outside="given", conductivity_1=0.05)
    water, vapour = (PropsSI("H", "P", gauge + 101325, "Q", share, "Water") for share in (0, 1))
    assert solved.inputs["T_fluid"] == pytest.approx(
        PropsSI("T", "P", gauge + 101325, "Q", 0, "Water"), abs=0.1
    )
    assert solved["condensate_rate"] == pytest.approx(solved["loss"] / (vapour - water), rel=1e-3)


def test_a_steam_pressure_is_gauge_unless_it_says_otherwise():
    read = solve(steam_pressure=["7", "7 barg", "8.01325 bara", "101.526 psig", "116.222 psia"]).inputs[
        "T_fluid"
    ]
    assert read == pytest.approx(273.15 + 170.48, abs=0.01)
    assert "170.48" in refusal(steam_pressure="7", T_fluid="70") and solve(steam_pressure="7", T_fluid="170")
    assert "not used" in warned("flow_mass", steam_pressure="20", flow_mass="1")
    assert math.isnan(solve(steam_pressure="3", T_ambient="-10")["time_to_freeze"])


def test_a_hot_fluid_held_at_one_temperature_along_a_long_pipe_warns():
    assert "held at 70" in warned("loss", length="2 km")
    assert not warned("loss", length="2 km", steam_pressure="3") + warned(
        "loss", length="2 km", flow_rate="9"
    )


@pytest.mark.parametrize("d_outer", [0.0213, 0.4, 0.61])
def test_the_thickness_for_a_class_reaches_it_and_no_more(d_outer):
    classes = np.arange(1, 7)
    needed = solve(d_outer=d_outer, required_class=classes)["thickness_for_class"]
    built = solve(d_outer=d_outer, thickness_1=needed * 1.0001)
    assert built["insulation_class"].tolist() == list("123456")
    assert solve(d_outer=d_outer, thickness_1=needed * 0.999)["insulation_class"].tolist() == list("012345")
    limit = 1.5 * d_outer + 0.16 if d_outer <= 0.4 else 0.49 * math.pi * d_outer  # the order of 8 June 2023
    assert built["loss_per_length"][3] / 50 == pytest.approx(limit, rel=1e-3) == built["u_linear"][3]


def test_a_class_is_a_criterion_from_1_to_6():
    for typed in (4, 4.0, "4", "class 4", "Classe 4"):
        assert solve(required_class=typed, max_loss="30")["governing_criterion"] == "class"
    assert all("required_class" in refusal(required_class=each) for each in (0, 7, 4.5, "4.5", math.inf))


def test_a_shiny_cladding_warns_until_the_bare_pipe_has_its_own_emissivity():
    dull, clad, both = solve(), solve(cladding="alu"), solve(cladding="alu", emissivity_bare=0.9)
    assert (
        clad["loss_per_length"] < dull["loss_per_length"] and clad["saving"] < dull["saving"] < both["saving"]
    )
    assert both["loss_per_length_bare"] == dull["loss_per_length_bare"] and both.warnings == []
    assert "as shiny as" in warned("saving", cladding="alu") and "as shiny as" in warned(
        "saving", emissivity=0.1
    )
    assert solve(cladding="alu", emissivity_bare=0.9, thickness_1=0)["saving"] == pytest.approx(0)
    assert "The pipe is bare" in warned("h_radiation", cladding="alu", thickness_1=0)


def test_a_plastic_pipe_warns_above_its_temperature():
    assert "95 °C" in warned("R_wall", pipe="PEX 16x2", steam_pressure="1")
    assert solve(pipe="PEX 16x2").warnings == solve(pipe="Cu 22x1", T_fluid="120").warnings == []


def test_a_limit_that_the_cladding_alone_meets_still_needs_a_layer():
    solved = solve(cladding="alu", emissivity_bare=0.9, max_loss="90")
    assert (
        solved["loss_per_length_bare"] > 90 > solved["loss_per_length_stock"]
        and solved["thickness_stock"] == 0.01
    )


def test_a_warning_that_the_recommendation_keeps_is_not_spelt_out_twice_on_the_page():
    first, again = report.warning_notices(solve_case(PIPE, {"cladding": "alu", "max_loss": "12"}), "en")
    assert "as shiny as" in first and again.endswith("the warning on “Saving over the bare pipe” holds too.")


def test_below_the_dew_point_the_insulation_needs_a_vapour_barrier():
    chilled = {"T_fluid": "6", "T_ambient": "28"}
    assert "gets soaked" in warned("vapour_barrier", **chilled, humidity="70")
    assert "gets soaked" in warned("vapour_barrier", **chilled) and "gets soaked" in words(**chilled)
    assert "closed-cell" in warned("vapour_barrier", **chilled, humidity="70", material_1="elastomer")
    assert "soaked" in warned("vapour_barrier", **chilled, humidity="70", material_1="PUR", thickness_2="20")
    assert not warned("vapour_barrier", **chilled, humidity="20") + warned(
        "vapour_barrier", **chilled, outside="buried"
    )


def test_the_running_time_alone_gives_the_energy_saved():
    solved = solve(hours_per_year="5000")
    saved = (solved["loss_per_length_bare"] - solved["loss_per_length"]) * 100 * 5000 * 3600
    assert solved["energy_saved"] == pytest.approx(saved) and solved.warnings == []
    assert solve(hours_per_year="5000", T_fluid="6")["energy_saved"] > 0
    losses = solve(flow_rate="0.2", thickness_1=[0, 0.03])["loss"]  # the bare pipe's water cools on the way
    assert solve(flow_rate="0.2", hours_per_year="1")["energy_saved"] == pytest.approx(
        -np.diff(losses)[0] * 3600
    )


@pytest.mark.parametrize(
    ("inputs", "said", "unsaid"),
    [
        ({}, "temperature falls|insulation stands these|surface stays dry|cannot freeze", "rises"),
        (
            {"T_fluid": "6", "T_ambient": "28", "humidity": "70"},
            "temperature rises|than its dew point|stays dry",
            "falls",
        ),
        (
            {"T_fluid": "6", "humidity": "95", "thickness_1": "0"},
            "does not stay dry|pipe is bare",
            "stays dry|stands",
        ),
        ({"T_fluid": "6"}, "may not stay dry|negative loss is a gain", "stays dry"),
        ({"T_fluid": "20"}, "No heat flows|no loss to save", "falls|rises"),
        ({"T_fluid": "6", "outside": "buried"}, "not assessed in soil", "stays dry|vapour"),
        ({"T_fluid": "1200"}, "does not stand", "stands these|Give a flow rate"),
        ({"T_fluid": "-270"}, "does not stand", "water cannot freeze|Give a flow rate"),
    ],
)
def test_each_sentence_is_true_of_the_case(inputs, said, unsaid):
    text = words(**inputs)
    assert [each for each in said.split("|") if each not in text] == []
    assert [each for each in unsaid.split("|") if each in text] == []


def test_the_range_taken_is_said_beside_the_answers():
    (said,) = report.beside_answers(solve_case(PIPE, {"pipe": "20/27"}), "fr")
    assert "DN20 (20/27) · 26,9 × 2,6 mm, acier EN 10255 série moyenne" in plain(said.prose)


@pytest.mark.parametrize(
    ("name", "slip", "meant", "words"),
    [("conductivity_1", "35", "35 mW/(m K)", "mW/(m·K)"), ("discount_rate", "0.05", "5", "read in per cent")],
)
def test_a_number_a_power_of_ten_off_gets_a_warning(name, slip, meant, words):
    prices = {
        "heat_price": "0.1",
        "insulation_price": "900",
        "hours_per_year": "6000",
        "lifetime": "10",
        "discount_rate": "4",
    }
    said = [" ".join(solve(**prices | {name: typed}).warnings) for typed in (slip, meant)]
    assert [words in each for each in said] == [True, False]
