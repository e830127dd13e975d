import math
import re

import pytest

from calorifuge import Step, Text, When
from calorifuge.figures import Bar, Bars
from calorifuge.maths import Constant, kelvin, tabulated
from calorifuge.practice import Practice
from core.formulas.scope import Scope
from core.practice.progress import Help, Work, own_steps
from core.practice.variants import asked, variant
from core.render.drawings.draw import drawing_svg
from core.render.sheet import Sheet
from core.solve.cases import Case, default_case, solve_case
from core.solve.prose import plain
from core.text import LANGUAGES
from core.values.dimensions import LENGTH
from tests.core.practice.samples import R, T_in, T_out, area, k, loss, thickness, total, wall, walls
from tests.support import EXERCISES, mostly_slow


def everything_said(sheet, lang):
    hints = [each.why for step in asked(sheet) for each in own_steps(sheet, step)]
    texts = [sheet.statement, *(question.prompt for question in sheet.questions), *hints]
    drawing = drawing_svg(sheet, sheet.drawing, lang) if sheet.drawing else ""
    return [*map(sheet.narrator(lang).plain, texts), drawing]


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_the_data_shown_are_enough_to_find_every_answer(id):
    exercise = EXERCISES[id]
    for seed in range(20):
        case = variant(exercise, seed)
        shown = {each: case[each] for each in Sheet.of(case).data}
        # A choice may be told in words, and a layer that is not mentioned is not there.
        implied = (
            each for each in case.inputs if each.keys or (each.unit.dimension == LENGTH and not case[each])
        )
        shown |= {each: case[each] for each in implied}
        student = Case(exercise, Scope(dict.fromkeys(exercise.inputs, math.nan) | shown))
        assert [student[step] for step in asked(case)] == [case[step] for step in asked(case)]


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_nothing_shown_changes_when_the_results_do(id, lang):
    case = variant(EXERCISES[id], 3)
    # A size that is not asked, such as a pipe's diameter plus its layer, may be drawn to scale.
    sizes = (
        each for each in case.exercise.steps if each.unit.dimension == LENGTH and each not in asked(case)
    )
    told = (*case.exercise.inputs, *case.exercise.practice.given, *sizes)
    tampered = {
        each: case[each] * (1 if each in told else 1.01) for each in case.exercise.quantities.values()
    }
    other = Sheet(case.exercise, Scope(tampered))
    assert everything_said(Sheet.of(case), lang) == everything_said(other, lang)


@pytest.mark.parametrize(
    ("id", "hidden", "shown"),
    [
        ("insulation-choice", "conductivity_plaster", "x_min_read"),
        ("hot-water-circuit", "x_min_read", "conductivity_plaster"),
    ],
)
def test_an_input_that_is_an_answer_is_kept_back(id, hidden, shown):
    for seed in range(20):
        sheet = Sheet.of(variant(EXERCISES[id], seed))
        assert {each.name for each in sheet.data} & {hidden, shown} == {shown}
        assert not re.search(
            r"= *\d", sheet.narrator("en").plain(Text(f"{{{hidden}=}}")).replace("\u00a0", " ")
        )


def test_prose_gets_the_symbol_of_a_result_and_the_value_of_an_input():
    sheet = Sheet.of(default_case(wall()))
    said = sheet.narrator("en").say(Text("**{area} loses {loss}**, as {R=}."))
    assert "".join(span.text for span in said) == "10\u00a0m² loses P, as R."
    assert [span.text for span in said if span.maths] == ["P", "R"]
    assert said[0].bold


def test_a_computed_layer_is_drawn_but_not_to_scale():
    sheet = Sheet.of(variant(EXERCISES["district-heating"], 3))
    drawing = drawing_svg(sheet, sheet.drawing, "en")
    assert "Glass wool" in drawing
    assert "= ?" in drawing
    assert sheet.drawing.title("en").endswith("(not to scale)")
    assert "not to scale" not in sheet.exercise.figure.title("en")


def test_a_chart_is_left_out():
    assert (
        Sheet.of(default_case(wall(figure=Bars(Bar(loss, en="Loss"), unit="W", axis="P", en="Bars")))).drawing
        is None
    )


def test_a_choice_leaves_the_data_only_if_the_statement_tells_it():
    two = When(walls.is_("two"), en="There are two walls.")
    for statement, is_listed in ((["A wall.", two], False), (["A wall."], True)):
        exercise = wall(Practice(asked=total), statement=statement)
        assert (walls in Sheet.of(solve_case(exercise, {"walls": "two"})).data) == is_listed


def test_the_data_hold_a_choice_and_stop_at_a_given_result():
    assert Sheet.of(solve_case(wall(Practice(asked=total)), {"walls": "two"})).data == (
        area,
        thickness,
        k,
        T_in,
        T_out,
        walls,
    )
    sheet = Sheet.of(default_case(wall(Practice(asked=loss, given=R))))
    assert sheet.data == (T_in, T_out, R)
    assert sheet.narrator("en").value(R) == "0.02500\u00a0K/W"


def test_correlations_and_constants_are_given():
    [colburn] = Sheet.of(variant(EXERCISES["district-heating"], 1)).aids("fr", latex=False)
    assert colburn.latex == "Nu = 0,023·Re^0,8·Pr^(1/3)"
    glow = Step("glow", "E", Constant("5.67e-8 W/(m2 K4)", r"\sigma") * kelvin(T_in) ** 4, "W/m2", en="Glow")
    [constant] = Sheet.of(default_case(wall(more=[glow]))).aids("en", latex=False)
    assert constant.latex == "σ = 5.67e-8 W/(m²·K⁴)"


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("2898 µm K", "Constante de Wien"),
        ("14388 µm K", "Seconde constante de la loi de Planck"),
        ("5.7e-8 W/(m2 K4)", "Constante de Stefan-Boltzmann"),
        ("9.8 m/s2", "Accélération de la pesanteur"),
        ("9.81 kg", "Constante"),
        ("1.62 m/s2", "Constante"),
    ],
)
def test_a_constant_is_named_by_its_value_and_not_by_its_symbol(written, name):
    scaled = Step("scaled", "y", thickness * Constant(written, "b") / Constant(written), "m", en="Scaled")
    [aid] = Sheet.of(default_case(wall(more=[scaled]))).aids("fr")
    assert plain(aid.why) == name


def test_a_sheet_does_not_give_the_regime_away_by_its_correlation():
    aids = Sheet.of(variant(EXERCISES["flat-plate"], 1)).aids("en", latex=False)
    assert [aid.latex for aid in aids[:2]] == [
        "Nu = 0.664·sqrt(Re)·Pr^(1/3)",
        "Nu = (0.037·Re^0.8 - 871)·Pr^(1/3)",
    ]


def test_an_exponent_in_sixteenths_is_given_as_its_authors_print_it():
    aids = Sheet.of(variant(EXERCISES["vertical-plate"], 1)).aids("en", latex=False)
    assert "(0.492 / Pr)^(9/16)" in aids[-1].latex


def test_the_rows_of_a_table_that_are_needed_are_given():
    points = {10 * n: n + 1 for n in range(-5, 20)}
    table = tabulated(T_in, points, units=("°C", "W/(m K)"), name="The table of brick", citation="A test")
    [aid] = Sheet.of(default_case(wall(more=[Step("brick", "b", table, "W/(m K)", en="Brick")]))).aids("en")
    rows = " ".join(plain(aid.why).split())
    assert "10 °C → 2 W/(m·K); 20 °C → 3 W/(m·K); 30 °C → 4 W/(m·K)" in rows
    assert rows.count("→") == 6


def test_a_drawing_of_given_sizes_keeps_its_scale():
    sheet = Sheet.of(variant(EXERCISES["pipe-insulation"], 3))
    assert sheet.drawing.layers is sheet.exercise.figure.layers


def test_the_working_of_an_iterated_value_gives_away_the_later_answers_that_it_uses():
    case = variant(EXERCISES["pipe-insulation"], 3)
    work, step = Work(), case.exercise.results["T_surface"]
    work[step].help = Help.FORMULA
    shown = work.given_away(case, step)
    assert [step.name for step in shown] == ["R_outer", "loss_per_length"]


WALL = default_case(wall())  # 0.025 K/W and 200 W


def answer(work, step, *texts):
    for typed in texts:
        work[step].typed = typed
        work.submit(WALL, step, "en")
    return work[step]


def test_unreadable_text_and_a_repeated_value_cost_no_attempt():
    work = Work()
    assert answer(work, loss, "", "lots", "200 m").attempts == 0
    assert +work.score() == {}
    assert answer(work, R, "0.5", "?", "0.50 K/W").attempts == 1
    answer(work, loss, "200")
    answer(work, R, "0.025", "7")
    assert +work.score() == {"tried": 2, "right": 2, "first": 1}


def test_an_answer_that_follows_is_counted_apart_until_it_is_right():
    work = Work()
    answer(work, R, "0.5")
    assert answer(work, loss, "10").mark.verdict == "follows"
    assert +work.score() == {"tried": 2, "follows": 1}
    answer(work, loss, "200")
    assert +work.score() == {"tried": 2, "right": 1}


def test_help_comes_by_stages_and_a_value_shown_earns_nothing():
    work = Work()
    for stage in (Help.HINT, Help.FORMULA):
        work.ask_for_help(WALL, loss)
        assert (work[loss].help, work[loss].shown) == (stage, False)
    assert work.given_away(WALL, loss) == [R]
    work.ask_for_help(WALL, loss)
    assert [answer(work, R, "0.025").mark.verdict, answer(work, loss, "200").mark.verdict] == ["right"] * 2
    answer(work, total, "200")
    work.ask_for_help(WALL, total)
    assert work[total].help == Help.WORKING
    assert +work.score() == {"tried": 3, "right": 1, "first": 1}
