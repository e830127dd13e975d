import math
import re

import pytest

from core.text import LANGUAGES
from tests.page.driver import Page
from tests.support import EXERCISES, mostly_slow

# An edit for each exercise, and its answer worked out here from the physics.
EDITS = {
    "critical-radius": ("r_pipe", "8 mm", "loss_bare", 8.64 * 2 * math.pi * 0.008 * 45, ".2f"),
    "district-heating": ("flow_rate", "18", "loss", 980 * 0.005 * 4185 * 10 / 1000, ".1f"),
    "tube-resistance": (
        "sheath_conductivity",
        "1,5",
        "R_total",
        (math.log(25 / 15) / 370 + math.log(28 / 25) / 1.5) / (2 * math.pi),
        ".5f",
    ),
    "insulation-choice": ("h", "5", "x_min", 0.25 / (5 * 0.02), ".3f"),
    "hot-water-circuit": ("T_cold_out", "335.15 K", "cold_flow", 5500 / (4180 * 50), ".5f"),
}


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("id", mostly_slow(EDITS))
def test_an_edit_gives_the_right_number_and_the_link_reproduces_it(id, lang):
    name, typed, result, value, digits = EDITS[id]
    number = format(value, digits).replace(".", "," if lang == "fr" else ".")
    published = "Publié :" if lang == "fr" else "Published:"
    page = Page(id, locale=lang)
    assert " ".join(EXERCISES[id].title(lang).split()) in page.text
    assert page.find(".live-drawing").find("svg")
    assert published in page.text

    page.type(name, typed)
    assert number in page.answer(result)
    assert published not in page.answer(result)
    assert f"lang={lang}" in page.address

    other = Page(page.address, locale="de")
    assert number in other.answer(result)
    assert other.box(name).value == typed


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_every_question_is_shown(id, lang):
    main = Page(f"{id}?question=all&lang={lang}").main
    assert len(main.headers) == len(EXERCISES[id].questions)
    assert main.formulas
    assert not re.search(r"\bnan\b|\binf\b", main.text)


def test_question_by_question():
    page = Page("critical-radius").click("Question 2 →")
    assert page.main.headers == ["Question 2"] and page.reply.focus == "question-2"
    assert "match" in page.click("6 A good choice?").step("R_total_critical")
    assert page.shared().main.headers == ["Question 6"]


def test_a_bad_value_is_flagged_at_its_field_and_hides_the_results():
    page = Page("critical-radius").type("h", "10").type("r_pipe", "6 kg")
    assert "A length is needed" in page.field("r_pipe").text
    assert 'class="answer"' not in page.html
    assert page.formulas == []
    page = page.shared()
    assert page.box("r_pipe").value == "6 kg"
    assert "6.35" in page.type("r_pipe", "0.25 in").field("r_pipe").text
    assert "1.550" in page.answer("r_critical")


def test_reset_then_reload():
    page = Page("critical-radius?r_pipe=8&h=10&length=2")
    assert page.click("↺ Reset to 8.64 W/(m²·K)", "h").box("h").value == "8.64"
    page = page.shared()
    assert (page.box("r_pipe").value, page.box("h").value) == ("8", "8.64")
    assert "✓ match" in page.click("Reset all").answer("loss_bare")
    assert "r_pipe" not in page.address
    assert "14.66" in page.shared().answer("loss_bare")


def test_switching_language_keeps_the_meaning_of_what_was_typed():
    page = Page("district-heating?lang=fr&length=1,125&question=5")
    assert "1125" in page.field("length").text
    assert "Read as 1.125" in page.click("English").field("length").text
    assert page.box("conductivity_water").value == "0.64"
    assert page.main.headers == ["Question 5"]
    assert "1125" in page.shared().field("length").text


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("r_pip=8", "Did you mean r_pipe?"),
        ("r_pipe=", "a value is needed"),
        ("r_pipe=7&r_pipe=8", "gives it twice"),
        ("lang=de", "not one of: en, fr"),
        ("question=99", "not one of: 1, 2"),
    ],
)
def test_a_bad_link_is_reported(query, message):
    assert message in Page(f"critical-radius?{query}").main.text


def test_a_folders_plugin_follows_its_edits(cli, tmp_path, monkeypatch):
    cli("new", "wall", "--dir", tmp_path)
    monkeypatch.setenv("CALORIFUGE_PLUGINS", str(tmp_path))
    path = tmp_path / "wall.py"
    page = Page("wall")
    assert "600.0" in page.answer("loss")
    path.write_text(path.read_text(encoding="utf-8").replace('"10 m2"', '"20 m2"'), encoding="utf-8")
    assert "mismatch" in page.shared().answer("loss")


def test_the_key_to_illustrative_defaults_needs_one_in_view():
    key = "Its default is illustrative"
    pages = [Page("thermal-bridge"), Page("thermal-bridge?thickness_3=10")]
    assert [key in page.side.text for page in pages] == [False, True]


def test_a_question_leads_with_its_answer_table_and_chart_and_folds_its_repeats():
    page = Page("critical-radius?question=6")
    main = page.main
    order = [
        main.text.index(words) for words in ("poor choice", "Sleeve A Sleeve B", "Working", "8 more steps")
    ]
    assert order == sorted(order)
    assert page.step("R_total_critical")
    (fold,) = (each for each in page.all("details") if page.step("R_total_a") in each.text)
    assert "open" not in fold.attributes
    assert "rounding" in Page("critical-radius?question=all").step("R_total_a")


def test_the_page_has_no_noise():
    page = Page("hot-water-circuit?question=II.4.c&lang=fr&length=2")
    assert page.text.count("Lu :") == 1
    assert page.text.count("illustrati") <= 4
    refused = Page("critical-radius?r_sleeve_a=0,1&lang=fr")
    assert "inférieur à celui du tube, 6 mm" in refused.field("r_sleeve_a").text
    assert not re.search("r_pipe|r_sleeve", refused.text)


@pytest.mark.parametrize(
    "address", ["tube-resistance?T_inner=90&question=2b", "hot-water-circuit?T_hot_in=200"]
)
def test_a_default_is_not_credited_to_the_source(address):
    text = Page(f"{address}&lang=fr").text
    assert "valeurs de la source" not in text and "par défaut" in text


@pytest.mark.parametrize(
    ("query", "told"),
    [
        ("view=nope", "view: “nope” is not one of: solution"),
        ("question=99", "question: “99” is not one of: 1"),
        ("lang=de", "lang: “de” is not one of: en, fr"),
        ("seed=abc", "abc"),
        ("a%26b=1&%3Cb%3E=2", "<b>"),
    ],
)
def test_what_a_link_cannot_use_is_told_once_and_can_be_removed(query, told):
    page = Page(f"tube-resistance?{query}&length=2")
    assert page.notices("warning").count(told) == 1
    assert not page.click("Remove it from the link").notices("warning")
    assert page.parameters == {"length": "2", "lang": "en"}
