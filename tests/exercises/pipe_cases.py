"""A case of pipe-insulation, and what is said of it."""

import pytest

import calorifuge
from calorifuge import InputError
from core.render.as_text import solution_text
from core.solve.cases import solve_case
from tests.support import EXERCISES

PIPE = EXERCISES["pipe-insulation"]


def solve(**inputs):
    return calorifuge.solve(PIPE, **inputs)


def refusal(**inputs):
    with pytest.raises(InputError) as error:
        solve(**inputs)
    return str(error.value)


def warned(name, **inputs):
    return " ".join(each for each in solve(**inputs).warnings if each.startswith(f"{name}: "))


def words(lang="en", **inputs):
    return " ".join(solution_text(solve_case(PIPE, inputs), lang).split())
