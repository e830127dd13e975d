"""Try first: only what was asked for, and all that is given."""

import html
import json
import re
from types import SimpleNamespace
from urllib.parse import urlencode

import pytest

from calorifuge import Exercise, Input, Question, Step, Table, Verdict, When
from calorifuge.figures import Bar, Bars, Chart, Circuit, Curve, Level, Point
from core.page.values import as_parameters
from core.practice.variants import variant
from core.solve.cases import default_case, solve_case
from core.solve.prose import printed
from tests.page import driver
from tests.page.driver import Page
from tests.support import EXERCISES, mostly_slow

NUMBER = re.compile(r"(?<![\w.#])(\d+(?:\.\d+)?)(?: ?× ?10\^?\{?(-?\d+))?")
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−\u00a0", "0123456789-- ", "\u202f")
_GEOMETRY = re.compile(
    r' (d|points|transform|viewBox|offset|style|c?[xy][12]?|r[xy]?|width|height|[\w-]*(opacity|width|dasharray))="[^"]*"'
)


def words_of(reply):
    """All of it, but for the places of things in a drawing or a chart."""

    def strings(fed):
        parts = fed.values() if isinstance(fed, dict) else fed if isinstance(fed, list) else ()
        return fed if isinstance(fed, str) else " | ".join(map(strings, parts))

    page = re.sub("data-feed='(.*?)'", lambda feed: strings(json.loads(html.unescape(feed[1]))), reply.html)
    whole = html.unescape(_GEOMETRY.sub("", page)) + json.dumps(vars(reply) | {"html": ""})
    return re.sub(r"(?<=\d)\\,(?=\d{3}\b)", "", whole).replace(r"\times", "×").translate(_PLAIN)


def quoted(words, case):
    """For each number written, the quantities that it is: to four digits, or to three before its unit."""
    forms = [
        (each, abs(unit.from_si(case[each])), unit.written("en").translate(_PLAIN))
        for each in filter(case.applies, case.exercise.quantities.values())
        if not each.keys
        for unit in {each.unit, each.unit.si, printed(each, case[each]).unit}
    ]
    for found in NUMBER.finditer(words):
        digits = len(found[1].replace(".", "").lstrip("0"))
        number, after = float(f"{found[1]}e{found[2] or 0}"), words[found.end() :][:20].lstrip()
        margin = 0.51 * 10 ** (int(found[2] or 0) - len(found[1].partition(".")[2]))
        near = [form for form in forms if abs(form[1] - number) <= margin] if digits > 2 else []
        if any(digits > 3 or (unit and after.startswith(unit)) for _, _, unit in near):
            yield {each for each, _, _ in near}, words[max(0, found.start() - 60) : found.end() + 20]


def trying(id, shown="", question="all", **values):
    asked = {"solution-try": 1, "solution-shown": shown, "question": question}
    return Page(f"{id}?{urlencode(values | asked)}")


def given_away(exercise, values, shown):
    """The hidden results that a page quotes, and where. Not one that a shown quantity equals."""
    page = trying(exercise.id, ";".join(each.id for each in shown), **values)
    hidden = {step for each in exercise.questions if each not in shown for step in each.steps}
    hidden -= {each for each in hidden if each.name.startswith("service_limit")}  # a fact about a material
    assert not page.ask("frames").aside and not page.all(".answer")
    found = quoted(words_of(page.reply), solve_case(exercise, values, "en"))
    return {each.name: where for its, where in found if its <= hidden for each in its}


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_no_hidden_result_is_anywhere_in_the_reply(id):
    exercise = EXERCISES[id]
    for values in ({}, as_parameters(variant(exercise, 1), "en")):
        for shown in ([], *([each] for each in exercise.questions)):
            assert given_away(exercise, values, shown) == {}, [each.id for each in shown]


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_a_shown_answer_has_its_results_and_no_other_has_its_formulas(id):
    case = default_case(EXERCISES[id])
    page, whole = trying(id), Page(f"{id}?question=all")
    given = page.find(id="given").formulas if page.find(id="given") else []
    assert page.formulas == given
    for question in case.exercise.questions:
        page = trying(id, question.id, question.id)
        for step in (each for each in question.steps if case.applies(each) and not each.keys):
            here, there = (each.find(data_step=step.name).formulas[0] for each in (page, whole))
            assert here.rpartition("=")[2] == there.rpartition("=")[2]


@pytest.mark.parametrize(
    ("id", "values"),
    [
        ("vertical-plate", {"height": "19 m"}),  # outside the range of its correlation
        ("vertical-plate", {"T_surface": "613"}),
        pytest.param(
            "pipe-insulation",
            {"T_fluid": "-41.3", "humidity": "99.9", "max_loss": "7.3"},  # no thickness keeps it dry
            marks=pytest.mark.slow,
        ),
    ],
)
def test_nor_does_a_warning_quote_one(id, values):
    assert Page(f"{id}?{urlencode(values)}").notices("warning")
    for question in EXERCISES[id].questions:
        assert given_away(EXERCISES[id], values, [question]) == {}


def test_a_plugin_declares_nothing_and_is_protected_all_the_same(monkeypatch):
    a, b = (
        Input(name, name, f"{size} m", between=(1, 9), en=name) for name, size in (("a", 1.7), ("b", 3.1))
    )
    early = Step("early", "x", a * 1.2345, "m", en="Early", warn=When(a < b, en="Doubtful."))
    own = Step("own", "y", early * 2, "m", en="Own", why="From {early}.", warn=When(a < b, en="See {late=}."))
    late = Step("late", "z", b * 1.4321, "m", en="Late")
    marks = Point(a, late), Level(b * 1.4321, en="Unnamed"), Point(a, own)
    answer = [
        own,
        Table(["Early", "Late"], [early, late]),
        Verdict(en="It is under {late}."),
        Chart(Curve(a * 3, en="Kept"), *marks, over=a, between=(1, 3), unit="m", en="Up to {late}"),
        Chart(Curve(early), over=a, between=(1, 3), en="Waits"),
        Bars(Bar(own), Bar(late), axis="Size", en="Waits"),
        Circuit("T_1", early, "T_2", flow=late, en="With {late=}"),
    ]
    questions = [
        Question("1", early, en="?"),
        Question("2", *answer, en="?"),
        Question("3", late, en="Is it {late}?"),
    ]
    exercise = Exercise(
        "own", en="Own", statement="With {early=}.", questions=questions, notes=["It is 4.440 m."]
    )
    registry = SimpleNamespace(exercises={"own": exercise})
    monkeypatch.setattr(driver, "current_registry", lambda wanted: registry)
    assert given_away(exercise, {}, questions[1:2]) == given_away(exercise, {}, []) == {}
    page = trying("own", "2")
    assert len(page.charts) == 1 and len(page.charts[0]["points"]["x"]) == 1 and "4.197" in page.step("own")
    assert "give away questions 1 and 3" in page.notices() and "warning: see question 1." in page.notices()
    assert "2.0986 \\times 2" in trying("own", "1;2").step("own")


def test_an_answer_is_whole_once_those_that_it_uses_are_shown():
    whole = Page("district-heating?question=4").find(id="answer-4").text
    assert trying("district-heating", "1;2;3;4", "4").find(id="answer-4").text == whole
    assert "give away questions 1 and 3 is left out" in trying("district-heating", "4", "4").notices("info")


def test_what_is_given_is_shown():
    for question in ("5a", "5b", "5d", "all"):
        [curves] = trying("insulation-choice", question=question).charts
        assert curves["lines"] and "points" not in curves and "tips" not in curves
    assert not trying("insulation-choice", question="4").charts
    assert "0.023" in trying("district-heating").find(id="given").text  # Colburn's
    assert "760 °C" in trying("pipe-insulation", question="1").find(id="given").text


def test_an_input_that_a_question_asks_for_is_hidden_unless_it_was_typed():
    name = "conductivity_plaster"
    page = trying("insulation-choice")
    assert page.box(name) is None and "question 5d asks for it" in page.field(name).text
    assert trying("insulation-choice", "5d").box(name).value
    assert trying("insulation-choice", **{name: "0.241"}).box(name).value == "0.241"


def test_the_link_keeps_the_switch_and_what_was_shown():
    page = Page("tube-resistance").click("Try first")
    assert "solution-try=1" in page.address and page.answer("R_tube") is None and not page.step("R_tube")
    assert page.click("Show the answer").shared().step("R_tube")
    page.click("Question 2a →").click("Show the answer").click("Question 2b →").click("Show the answer")
    assert page.parameters["solution-shown"] == "1;2a;2b" and page.answer("R_tube") and page.find(id="laws")
    assert "solution-" not in page.click("Try first").address
