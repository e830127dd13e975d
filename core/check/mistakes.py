"""Finds the declared mistakes that marking could never tell from the right answer."""

import math
from collections.abc import Iterator
from contextlib import suppress

from core.model.asking import Mistake
from core.model.exercise import Exercise
from core.practice.causes.wrong_methods import with_mistake
from core.practice.recompute import route
from core.practice.tolerance import tolerance, within
from core.practice.variants import NoVariantError, asked, variant
from core.solve.cases import Case
from core.text import Text

INSIDE_TOLERANCE = Text(
    "a mistake declared for {step} falls inside the tolerance in variant {seed}, and would be marked right: “{words}” Narrow the tolerance, or add a condition to `keep`.",
    "une erreur déclarée pour {step} tombe dans la tolérance à la variante {seed}, et serait comptée juste : « {words} » Resserrez la tolérance, ou ajoutez une condition à `keep`.",
)
NO_NUMBER = Text(
    "a mistake declared for {step} gives no number in the first {count} variants: “{words}”",
    "une erreur déclarée pour {step} ne donne aucun nombre dans les {count} premières variantes : « {words} »",
)
_VARIANTS = 20


def unseen_mistakes(exercise: Exercise) -> Iterator[Text]:
    with suppress(NoVariantError):  # which fails the check elsewhere
        for mistake in exercise.practice.mistakes:
            parts = {"step": mistake.step.name, "words": mistake.text}
            passes = [_passes(variant(exercise, seed), mistake) for seed in range(_VARIANTS)]
            if True in passes:
                yield INSIDE_TOLERANCE.fill(seed=passes.index(True), **parts)
            elif False not in passes and mistake.when is None:
                yield NO_NUMBER.fill(count=_VARIANTS, **parts)


def _passes(case: Case, mistake: Mistake) -> bool | None:
    """Whether every answer that it bears on is still right; None if it gives no number."""
    if not case.applies(mistake.step):
        return None
    answers = [each for each in asked(case) if mistake.step in route(case, each)]
    values = {each: with_mistake(case, each, mistake, {}) for each in answers or [mistake.step]}
    if all(map(math.isnan, values.values())):
        return None
    return all(within(value, case[each], tolerance(case, each)) for each, value in values.items())
