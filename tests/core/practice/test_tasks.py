"""Concept questions, whole sheets, and saved work."""

import json
import re
from math import log, pi

import pytest

from calorifuge import DeclarationError, Exercise, Question, Step
from calorifuge.maths import bessel, erf, integral, sqrt
from calorifuge.practice import Concept, Expression, Option, Practice
from core.check.reasoning import faults_in_reasoning
from core.practice.concepts import concepts, right_options, shuffled
from core.practice.formulas import formula_questions
from core.practice.progress import Work
from core.practice.saved import as_saved, from_saved
from core.practice.variants import variant
from core.render.sheet import Sheet
from core.solve.cases import default_case, solve_case
from core.solve.prose import plain
from tests.core.practice.samples import R, area, loss, thickness, wall
from tests.core.render.readers import export, pages_of, squeezed
from tests.support import EXERCISES

SLEEVE = EXERCISES["critical-radius"]


def losing(small, large):
    options = (
        Option("small", small, en="Small", why_not="No."),
        Option("large", large, en="Large", why_not="No."),
    )
    return Concept("size", *options, en="How large is the loss?")


def test_the_right_option_follows_from_the_numbers_and_its_place_tells_nothing():
    concept, answers, places = SLEEVE.practice.concepts[-1], set(), set()
    for seed in range(40):
        case = variant(SLEEVE, seed)
        r, radius, k, h = (case[SLEEVE.fields[n]] for n in ("r_pipe", "r_sleeve_b", "conductivity", "h"))
        helps = log(radius / r) / (2 * pi * k) + 1 / (2 * pi * radius * h) > 1 / (2 * pi * r * h)
        (right,) = right_options(case, concept)
        assert right.key == ("b_only" if helps else "neither")
        answers.add(right.key)
        places.add(shuffled(case, concept).index(right))
    assert (len(answers), len(places)) == (2, 4)


def test_check_wants_exactly_one_right_option():
    def faults(*conditions):
        return " ".join(
            each("en") for each in faults_in_reasoning(wall(Practice(concepts=losing(*conditions))))
        )

    assert faults(loss < "200 W", loss >= "200 W") == ""
    assert "no right option in variant" in faults(loss < "100 W", loss > "900 W")
    assert "several right options" in faults(loss < "900 W", loss > "100 W")


@pytest.mark.parametrize(
    ("declare", "words"),
    [
        (lambda: Option("a", loss > 0, en="A"), "needs its reason"),
        (lambda: Concept("c", Option("a", True, en="A"), en="?"), "two options"),
        (
            lambda: wall(Practice(formulas=Expression("E", "E", R * area, "m2 K/W", question="9", en="E"))),
            "ids",
        ),
        (lambda: wall(Practice(formulas=Expression("R", "E", R * 2, "K/W", question="1", en="E"))), "twice"),
        (lambda: wall(Practice(prompts={"9": "Words"})), "no question 9"),
    ],
)
def test_an_author_is_told_what_is_wrong(declare, words):
    with pytest.raises(DeclarationError, match=words):
        declare()


def test_check_wants_a_formula_that_can_be_typed():
    def faults(formula):
        asked = Expression("E", "E", formula, question="1", en="E")
        return [each("en") for each in faults_in_reasoning(wall(Practice(formulas=asked)))]

    assert faults(bessel("J0", thickness**2 / area) * erf(thickness / sqrt(area)) * 1.125) == []
    assert "could not type it" in faults(integral(lambda x: x / area, between=(0, thickness)))[0]


def test_a_sheet_lists_the_data_that_decide_a_concept_question():
    sheet = Sheet.of(default_case(wall(Practice(asked=R, concepts=losing(loss < "9 W", loss >= "9 W")))))
    assert {"T_in", "T_out"} <= {each.name for each in sheet.data}


@pytest.mark.parametrize("id", EXERCISES)
def test_each_exercise_asks_for_a_conclusion_and_no_hint_cites_an_absent_question(id):
    sheet = Sheet.of(variant(EXERCISES[id], 42))
    assert concepts(sheet)
    shown = {question.id for question in sheet.tasks}
    for step in filter(sheet.applies, sheet.exercise.steps):
        assert set(re.findall(r"[Qq]uestion (\d\w*)", plain(sheet.hint(step, "en")))) <= shown


def test_the_sleeve_s_sheet_is_whole_and_the_plaster_s_asks_nothing_that_needs_its_conductivity():
    assert [each.id for each in Sheet.of(variant(SLEEVE, 1)).tasks] == list("12345678")
    sheet = Sheet.of(variant(EXERCISES["insulation-choice"], 1))
    assert "conductivity_plaster" not in {each.name for each in sheet.data}
    assert [each.id for each in sheet.tasks if re.search("plaster|each material", sheet.prompt(each).en)] == [
        "5d"
    ]


def test_a_prompt_about_another_result_does_not_stand_above_the_blank():
    def prompt(words):
        double = Step("double", "d", 2 * thickness, "m", en="Double thickness")
        question = Question("1", R, loss, double, en=words)
        return Sheet.of(default_case(Exercise("w", questions=[question], en="W"))).prompt(question)("en")

    assert prompt("What is the loss?") == "Find the following."
    assert prompt("Double the thickness.") == "Double the thickness."


@pytest.mark.slow
def test_the_statement_has_every_question_and_no_answer():
    text, case = "".join(pages_of(export(SLEEVE, "statement"))), default_case(SLEEVE)
    assert re.findall(r"Question(\d)", text) == list("12345678")
    assert squeezed("Draw the thermal circuit") in text
    assert [step.name for step in SLEEVE.steps if squeezed(case.narrator("en").value(step)) in text] == []


def test_the_command_line_answers_under_the_key_given(cli):
    typed = ["R_total_a.formula=RcondA+RconvA", "loss_bare=2*pi*0,007*6*64", "total_resistance=rises"]
    marks = json.loads(cli("grade", SLEEVE.id, "--seed", 42, "--json", *typed).out)["answers"]
    assert {name: each["verdict"] for name, each in marks.items()} == {
        "R_total_a.formula": "right",
        "loss_bare": "right",
        "total_resistance": "wrong",
    }
    assert marks["R_total_a.formula"]["read"] == "R_tot,A = R_cond,A + R_conv,A"
    assert "The surface grows too" in marks["total_resistance"]["hint"]


def test_showing_a_step_s_formula_settles_the_question_that_asks_for_it():
    case, work = variant(SLEEVE, 42), Work()
    question = formula_questions(case)[0]
    for shown in (False, True):
        work.ask_for_help(case, question.step)
        assert (work[question].shown, work[question.step].shown) == (shown, False)


WALL = default_case(wall(Practice(asked=[R, loss], formulas=R)))


def saved_work():
    work = Work()
    work.open(WALL)
    for task, typed in ((R, "0.5"), (loss, "200"), (formula_questions(WALL)[0], "e/(kS)")):
        work[task].typed = typed
        work.submit(WALL, task, "en")
    return work


def test_saved_work_comes_back_whole_and_is_marked_again():
    before = saved_work()
    after = from_saved(as_saved(before))
    after.open(WALL)
    assert after.score() == before.score()
    assert [each.mark.verdict for each in after.answers.values()] == ["right", "wrong", "right"]
    assert as_saved(after) == as_saved(before)


def test_saved_work_is_dropped_when_the_variant_has_changed():
    work = from_saved(as_saved(saved_work()))
    work.open(solve_case(WALL.exercise, {"area": 11}))
    assert as_saved(work) == ""


def test_what_the_browser_returns_is_not_trusted():
    saved = json.loads(as_saved(saved_work()))
    for text in (None, 3, "", "{]", "[" * 40_000, "[]", json.dumps(saved | {"version": 2}), " " * 10**6):
        assert from_saved(text) is None
    for key in saved["answers"]["R"]:
        for odd in (None, -1, 10**400, float("nan"), "<b>\ud800", [], {}):
            answers = {"R": saved["answers"]["R"] | {key: odd}, "gone": saved["answers"]["loss"], "<": 1}
            work = from_saved(json.dumps(saved | {"answers": answers}))
            work.open(WALL)
            assert work.score()["right"] == 0
            assert work[R].typed.encode() in (b"", b"0.5", b"<b>")
