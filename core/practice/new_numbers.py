"""Picks a seed at random, among those whose variant tells a right answer from a wrong one."""

import math
import random
from collections.abc import Iterator
from functools import lru_cache

from core.model.exercise import Exercise
from core.practice.causes.wrong_methods import classic_methods
from core.practice.concepts import accepted_options, concepts
from core.practice.recompute import with_other_data
from core.practice.tolerance import tolerance, within
from core.practice.variants import NoVariantError, asked, variant
from core.solve.cases import Case

LAST_SEED = 9999  # short enough to read out
_MOST_TRIED = 24
_CLEARLY = 1.25  # times the tolerance, or a mistake could still pass once it is rounded


def fresh_seed(exercise: Exercise, last: int | None = None, chance: random.Random | None = None) -> int:
    """Never `last`. The first that is as good as the exercise offers, or else the least flawed of those tried."""
    drawn = (chance or random).sample(range(1, LAST_SEED + 1), _MOST_TRIED)
    seeds = [each for each in drawn if each != last]
    tried = {}
    for seed in seeds:
        try:
            tried[seed] = flaws(exercise, seed)
            if not _can_be_bettered(exercise, tried[seed]):
                break
        except NoVariantError:  # each such search is long, and the next would fail too
            break
    return min(tried, key=tried.__getitem__, default=seeds[0])


def _can_be_bettered(exercise: Exercise, found: tuple[int, int, int]) -> bool:
    """Judged on the same seeds each time, whose flaws are remembered. Some exercises have no flawless variant."""
    return any(found) and any(flaws(exercise, seed) < found for seed in range(1, _MOST_TRIED + 1))


@lru_cache(maxsize=4096)
def flaws(exercise: Exercise, seed: int) -> tuple[int, int, int]:
    """The worst first: conclusions too close to call, declared mistakes that pass, other classic ones that do."""
    case = variant(exercise, seed)
    close_calls = sum(len(accepted_options(case, each)) > 1 for each in concepts(case))
    passing = list(_passing(case))
    return close_calls, passing.count("declared"), len(passing) - passing.count("declared")


def _passing(case: Case) -> Iterator[str]:
    """The kind of each classic mistake that the first answer after it would not reveal."""
    elsewhere, judged = with_other_data(case), set()
    for step in asked(case):
        right, margin = case[step], _CLEARLY * tolerance(case, step)
        for method in classic_methods(case, step):
            if (mistake := (method.hint, next(iter(method.formulas)))) in judged:
                continue
            value = method.solve(case)
            if math.isclose(value, right) and math.isclose(method.solve(elsewhere), elsewhere[step]):
                continue  # no mistake here: ln(r₂/r₁) is also ln(D₂/D₁)
            judged.add(mistake)
            if within(value, right, margin):
                yield method.kind
