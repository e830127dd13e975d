"""Whose values the page shows, and what an edit or the other language does to them."""

import random

import pytest

from core.model.inputs import Input
from core.page.draw import reply_to
from core.page.messages import Action, Request
from core.plugins.locations import current_registry
from tests.page.driver import Page, parsed
from tests.support import EXERCISES, mostly_slow

# Variant 42: a pipe of 7 mm and 1 m at 88 °C in a room at 24 °C, with h = 6. Bare, it loses 16.89 W.
VARIANT = "critical-radius?seed=42"


@pytest.mark.parametrize("view", ["Solution", "Explore", "Export"])
def test_after_practice_the_other_views_show_its_variant(view):
    page = Page(f"{VARIANT}&view=practice").click("Batch")
    assert "play no part here" in page.text
    assert page.click(view).box("h").value == "6 W/(m²·K)" and "values of variant 42" in page.text


@pytest.mark.parametrize("edit", [lambda page: page.type("r_sleeve_b", "9"), lambda page: page.drag("3 cm")])
def test_an_edit_leaves_the_variant_but_keeps_its_other_values(edit):
    page = edit(Page(VARIANT))
    assert "variant" not in page.text and "seed" not in page.parameters
    assert "16.89" in page.shared().answer("loss_bare")
    assert page.click("Practice").parameters["seed"] == "42"


def test_enter_in_a_field_that_has_not_changed_is_no_edit():
    page = Page(VARIANT)
    assert page.type("h", page.box("h").value).parameters == {"seed": "42", "lang": "en"}


def test_own_values_outlast_a_glance_at_practice():
    page = Page("critical-radius?h=9").click("Practice").click("Solution")
    assert page.box("h").value == "9" and "not those of the variant" in page.notices("info")
    assert page.drag("3 cm").shared().box("h").value == "9" and "variant" not in page.text


def test_own_values_come_back_after_the_variant_s_in_either_language():
    page = Page(f"{VARIANT}&h=1.125").click("Show the variant’s values")
    assert "16.89" in page.answer("loss_bare")
    page.drag("3 cm").click("Français").reloaded().click("Revenir à mes propres valeurs")
    assert page.parameters == {"h": "1,125", "lang": "fr"}


def test_the_last_reset_does_not_bring_the_variant_back():
    page = Page(f"{VARIANT}&h=9")
    assert "14.66" in page.use(page.find(id="reset-h")).answer("loss_bare")


def test_a_value_given_twice_stays_refused_until_it_is_typed():
    page = Page("critical-radius?h=7&h=8").type("length", "2").shared()
    assert "twice" in page.field("h").text
    assert not page.type("h", "8").notices("error")


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
@pytest.mark.parametrize(
    ("lang", "other", "typed"), [("en", "Français", "3,000"), ("fr", "English", "1.200")]
)
def test_a_doubtful_number_is_as_refused_in_the_other_language(id, lang, other, typed):
    def refused(page):
        return {each["id"] for each in page.side.all(".field") if each.find(".refused")}

    names = [each.name for each in EXERCISES[id].inputs if isinstance(each, Input)]
    page = Page(f"{id}?lang={lang}&" + "&".join(f"{name}={typed}" for name in names))
    before = refused(page)
    assert before and refused(page.click(other)) == before == refused(page.shared())


def test_a_refused_number_keeps_its_reason():
    page = Page("critical-radius?length=3,000&lang=en").click("Français")
    assert "ambigu" in page.field("length").text


def test_a_symbol_is_not_written_twice():
    assert (
        "U $U$" not in Page("exchanger-sizing?lang=fr").side.text + Page("exchanger-rating?lang=fr").side.text
    )


def test_no_field_is_followed_by_a_stop_of_the_keyboard_that_erases():
    page = Page("critical-radius?h=9&length=2")
    stops = [
        each
        for each in page.side
        if each.tag in ("input", "button") and each.attributes.get("tabindex") != "-1"
    ]
    kinds = [each.tag for each in stops]
    assert kinds == sorted(kinds) and {"reset-h", "reset-length"} <= {each["id"] for each in stops}


@pytest.mark.parametrize("view", ["solution", "practice"])
def test_one_request_has_one_reply(view):
    request = Request("pin-fin", f"view={view}", action=Action("type", "length", "40"), saved={}, chance=7)
    first = reply_to(request, current_registry())
    Page("pin-fin?length=90&lang=fr").click("S’entraîner")
    assert reply_to(request, current_registry()) == first


def test_no_request_breaks_the_page_or_becomes_markup():
    chance, exercise = random.Random(1), EXERCISES["critical-radius"]
    odd = [
        "",
        "<x-x>",
        '"><x-x>',
        "'><x-x>",
        "nan",
        "1e999",
        "\ud800",
        "h",
        "seed",
        "view",
        "lang",
        "all",
        "1",
    ]
    verbs = "set unset unset-all memo lang type adopt reset standard reset-all show-own show-variant turn drag show-answer try-first"
    page = Page(exercise.id)
    for _ in range(120):
        reply = page.ask(chance.choice(verbs.split()), chance.choice(odd), chance.choice(odd))
        page.query, page.memo = reply.query, reply.memo
        assert "Something went wrong" not in reply.html and not parsed(reply.html).find("x-x")
    for sent in (None, [], {"page": 1, "query": [], "memo": "x", "action": 3, "saved": 2, "chance": "x"}):
        assert Request.read(sent) == Request()
