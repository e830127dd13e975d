"""Chapters, and the order in which a question is read."""

import pytest

from calorifuge import DeclarationError, Exercise, Input, Law, Question, Step, Text, When
from core.render.charts.thumbnail import thumbnails
from core.render.course import in_chapters
from core.render.outline import Repeats, outline
from core.solve.cases import default_case
from tests.support import EXERCISES

a = Input("a", "a", "2 m", between=(1, 9), en="A")
b = Input("b", "b", "3 m", between=(1, 9), en="B")


def exercise(id, *steps, **place):
    steps = steps or [Step("area", "S", a * b, "m2", en="Area")]
    return Exercise(id, en=id, questions=[Question("1", *steps, en="?")], **place)


def test_chapters_come_in_study_order_then_an_authors_own_then_the_rest():
    chapters = in_chapters(
        [
            exercise("none"),
            exercise("own", chapter=Text("Buildings", "Bâtiment")),
            exercise("unordered", chapter="Rayonnement"),
            exercise("second", chapter="radiation", order=2),
            exercise("first", chapter="radiation", order=1.5),
            exercise("wall", chapter="conduction"),
        ]
    )
    assert [(title.en, [each.id for each in members]) for title, members in chapters.items()] == [
        ("Steady conduction", ["wall"]),
        ("Radiation", ["first", "second", "unordered"]),
        ("Buildings", ["own"]),
        ("Other exercises", ["none"]),
    ]


@pytest.mark.parametrize(
    ("place", "cause"),
    [
        ({"chapter": "conducton"}, "chapter is one of"),
        ({"level": 4}, "level is 1"),
        ({"minutes": "30 min"}, "whole number"),
        ({"order": "first"}, "order is a number"),
        ({"laws": ["Fourier"]}, "laws takes Law"),
        ({"laws": Law("x", en="X", limits="If {nothing}.")}, "names nothing"),
        ({"answers": [(a > b, a)]}, "a step, then a condition"),
    ],
)
def test_a_wrong_declaration_is_explained(place, cause):
    with pytest.raises(DeclarationError, match=cause):
        exercise("wrong", **place)


@pytest.mark.parametrize("each", EXERCISES.values(), ids=repr)
def test_a_built_in_exercise_is_fully_described(each):
    assert each.chapter and each.level and each.minutes and each.laws
    assert all(question.title.en and question.title.fr for question in each.questions)
    pictures = thumbnails(each)
    assert pictures and "nan" not in "".join(pictures)


def folded(*steps):
    declared = exercise("like", *steps)
    working = outline(default_case(declared), declared.questions[0], "en").working
    return [each.step.name for item in working if isinstance(item, Repeats) for each in item.steps]


def test_only_like_formulas_with_no_warning_fold():
    def steps(**third):
        return [
            Step("one", "x", a + b, "m", en="1"),
            Step("two", "y", b + a, "m", en="2"),
            Step("three", "z", third.pop("formula", a + b), "m", en="3", **third),
        ]

    assert folded(*steps()) == ["two", "three"]
    assert folded(*steps(formula=a - b)) == []
    assert folded(*steps(warn=When(a < b, en="Doubtful."))) == []
    assert folded(*steps(published="7 m")) == []


def test_a_question_leads_with_what_it_is_after():
    case = default_case(EXERCISES["insulation-choice"])
    by_id = {each.id: outline(case, each, "en") for each in case.exercise.questions}
    assert [step.name for step in by_id["4"].results] == ["ratio_foam", "ratio_plaster"]
    assert by_id["3e"].formula.startswith("T(r) =") and not by_id["3e"].results
