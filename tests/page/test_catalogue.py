"""The first page."""

from tests.page.driver import Page
from tests.support import EXERCISES


def ids(page):
    return [card["data-exercise"] for card in page.all(".card")]


def searched(typed, address=""):
    page = Page(address)
    return page.use(page.find(id="search"), typed)


def test_each_exercise_has_a_card_in_its_chapter():
    page = Page("?lang=fr")
    assert sorted(ids(page)) == sorted(EXERCISES)
    assert "critical-radius" in ids(page.find(id=page.find("nav").find("a")["href"].removeprefix("#")))
    card = page.find(data_exercise="critical-radius")
    assert (
        "Découverte · 40 min Rayon critique d’un manchon" in card.text and "✓ Réponses publiées" in card.text
    )
    assert card.find("a")["href"] == "./critical-radius?lang=fr" and len(card.all("svg")) == 2


def test_a_search_is_kept_in_the_tab_and_not_in_the_address():
    page = searched("PLATRE", "?lang=fr").reloaded()
    assert ids(page) == ["insulation-choice", "hot-water-circuit"] and page.query == "lang=fr"
    assert page.find(id="search").value == "PLATRE"
    assert len(ids(page.use(page.find(id="search"), ""))) == len(EXERCISES)


def test_a_card_says_what_matched_when_its_title_does_not():
    assert searched("fin").find(".found") is None
    assert searched("ailettes").find(".found").text == "Title: Ailette cylindrique"
    found = searched("biot", "?lang=fr").find(".found")
    assert found.text == "Résultat : Nombre de Biot" and found.find("mark").text == "Biot"


def test_what_is_not_found_is_quoted_as_text():
    page = searched('"><b>zzz', "?lang=fr")
    assert '« "><b>zzz »' in page.find(id="search-status").text and not page.all("b") and not ids(page)


def test_a_mistyped_exercise_is_named_above_the_others():
    page = Page("critical-radios")
    assert "critical-radius" in page.notices("warning") and len(ids(page)) == len(EXERCISES)


def test_an_exercise_that_raises_costs_the_catalogue_only_its_own_status(cli, tmp_path, monkeypatch):
    cli("new", "wall", "--dir", tmp_path)
    with (tmp_path / "wall.py").open("a", encoding="utf-8") as file:
        file.write("\nvars(R.formula)['evaluate'] = lambda scope: 1 / 0\n")
    monkeypatch.setenv("CALORIFUGE_PLUGINS", str(tmp_path))
    shown = Page().text
    assert "see calorifuge check wall" in shown
    assert all(exercise.title("en") in shown for exercise in EXERCISES.values())


def test_a_mistyped_address_gets_a_suggestion_above_the_cards():
    page = Page("critical-radus")
    said = page.find(".notice").text
    assert "Did you mean critical-radius?" in said and "black-body" not in said
    assert sorted(ids(page)) == sorted(EXERCISES)
