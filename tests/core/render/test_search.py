"""The catalogue's search."""

import pytest

from core.render.search import search
from core.text import LANGUAGES
from tests.support import EXERCISES


def ids(typed, lang="en"):
    return [each.exercise.id for each in search(EXERCISES.values(), typed, lang)]


@pytest.mark.parametrize(
    ("typed", "best"),
    [
        *((typed, "pin-fin") for typed in ("fin", "fins", "the fin", "ailettes", "AILET", "pin-fin")),
        *((typed, "district-heating") for typed in ("colburn", "CORRELATION de colb", "chauffage  urbain")),
        ("Reynolds", "flat-plate"),
        ("emissivity", "radiation-shield"),
        ("emissivities", "radiation-shield"),
        ("émissivités", "radiation-shield"),
        ("emissivty", "radiation-shield"),
        ("isolation", "pipe-insulation"),
        ("black bodies", "black-body"),
        ("critical radii", "critical-radius"),
        ("natural convection", "vertical-plate"),
        ("walls", "composite-wall"),
        ("oeufs", "transient-conduction"),
        ("dew point", "pipe-insulation"),
    ],
)
@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_best_comes_first(typed, best, lang):
    assert ids(typed, lang)[0] == best


@pytest.mark.parametrize("lang", LANGUAGES)
def test_an_exercise_comes_first_under_its_own_title(lang):
    assert [ids(each.title(lang), lang)[0] for each in EXERCISES.values()] == list(EXERCISES)


def test_what_is_found_and_what_is_not():
    assert set(ids("Biot")[:2]) == {"lumped-cooling", "transient-conduction"}
    assert {"insulation-choice", "spherical-tank"} < set(ids("isolation"))  # they say "isolant"
    assert ids("fin") == ["pin-fin"]  # many summaries say "find"
    assert ids("colburn plâtre") == ids("zzz") == ids("?!") == []


def test_it_says_where_in_the_reader_s_language():
    [found] = search([EXERCISES["district-heating"]], "Reynolds loi de newton", "fr")
    assert [(each.kind.fr, each.text) for each in found.places] == [
        ("Résultat", "Nombre de Reynolds"),
        ("Loi", "Loi de Newton"),
    ]
