"""The numbers that a seed stands for.

People keep seeds, on printed sheets and in links. Nothing here may change what one gives.
"""

import hashlib
import math
import re
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

import numpy as np

from core.errors import InputError, Problem, UnreadableError, quoted
from core.formulas.scope import Scope
from core.formulas.tree import Symbol
from core.model.declared import When
from core.model.exercise import Exercise
from core.model.inputs import Input
from core.model.practice import Derived, Spaced, Variation
from core.model.questions import Verdict
from core.model.steps import Step
from core.solve.cases import Case, Cases, default_case
from core.solve.warnings import has_warning
from core.text import Text
from core.values.printing import exact

SEED = Text("Variant", "Variante")
NOT_A_SEED = Text(
    "{typed} is not a whole number of 1 to 15 digits, such as 42.",
    "{typed} n’est pas un nombre entier de 1 à 15 chiffres, comme 42.",
)
NO_VARIANT = Text(
    "{id} has no variant {seed}: none of {count} draws met its constraints without a warning. Its author should widen `vary` or loosen `keep`.",
    "{id} n’a pas de variante {seed} : aucun des {count} tirages ne respecte ses contraintes sans avertissement. Son auteur doit élargir `vary` ou assouplir `keep`.",
)
NO_NUMBER = Text(
    "{id} has no variant, since none of its results is a number.",
    "{id} n’a pas de variante, car aucun de ses résultats n’est un nombre.",
)

_DRAWS = 2000
# Without `vary`, inputs fall back on their defaults between these draws, so a variant always exists.
_FIRST_RETREAT, _LAST_RETREAT = 50, 250
_SPREAD = Fraction(3, 10)
_SPREAD_KELVINS = 10


class NoVariantError(UnreadableError):
    """The exercise's `vary` and `keep` leave too little room."""


def read_seed(typed: str) -> int:
    """Raises InputError, which names the seed."""
    if not re.fullmatch("[0-9]{1,15}", typed.strip()):
        raise InputError([Problem("seed", NOT_A_SEED.fill(typed=quoted(typed.strip())), SEED)])
    return int(typed.strip())


@lru_cache(maxsize=256)
def variant(exercise: Exercise, seed: int) -> Case:
    """The first of the seed's draws that makes a good exercise."""
    source = None if exercise.practice.vary else default_case(exercise)
    for draw in range(_DRAWS):
        case = _drawn(exercise, seed, draw)
        if _is_sound(case, source):
            return case
    if all(step.keys for step in exercise.steps):
        raise NoVariantError(NO_NUMBER.fill(id=exercise.id))
    raise NoVariantError(NO_VARIANT.fill(id=exercise.id, seed=seed, count=_DRAWS))


def asked(case: Case) -> tuple[Step, ...]:
    """The results that the student must find, in the order of the solution."""
    exercise = case.exercise
    wanted = tuple(filter(case.applies, exercise.asked))
    if wanted or exercise.practice.asked:
        return wanted
    # None of its main answers has a value, as when they need an input left empty.
    return tuple(step for step in exercise.steps if case.applies(step) and not step.keys)[-1:]


def variations(exercise: Exercise) -> tuple[Variation, ...]:
    return exercise.practice.vary or _near_defaults(exercise)


def _pick(count: int, *key: object) -> int:
    """Each input has its own hash, so adding one to an exercise does not move the others."""
    digest = hashlib.sha256("/".join(map(str, key)).encode()).digest()
    return int.from_bytes(digest, "big") % count


def _drawn(exercise: Exercise, seed: int, draw: int) -> Case:
    values: dict[Symbol, float] = {field: field.default for field in exercise.inputs}
    declared = exercise.practice.vary
    for each in variations(exercise):
        key = (exercise.id, seed, draw, each.field.name)
        retreats = (
            not declared and _FIRST_RETREAT + _pick(_LAST_RETREAT - _FIRST_RETREAT, *key, "back") < draw
        )
        if not isinstance(each, Derived) and not retreats:
            values[each.field] = each.value(_pick(each.count, *key))
    for each in declared:
        if isinstance(each, Derived):
            values[each.field] = _derived(each, Scope(values))
    return Case(exercise, Scope(values))


def _derived(derived: Derived, scope: Scope) -> float:
    value, unit = float(scope.value(derived.formula)), derived.field.unit
    if not math.isfinite(value):
        return math.nan
    # From twelve digits, so that a float's last bit cannot decide which way a half goes.
    above_zero = Fraction(exact(value, unit).number) * unit.factor
    return float(unit.zero + math.floor(above_zero / derived.step + Fraction(1, 2)) * derived.step)


@lru_cache(maxsize=64)
def _near_defaults(exercise: Exercise) -> tuple[Spaced, ...]:
    """Choices, empty inputs and zeros stay as they are: the statement may rest on them."""
    numbers = (each for each in exercise.inputs if isinstance(each, Input) and abs(each.default) > 0)
    return tuple(filter(None, (_near_default(each) for each in numbers if not each.fixed)))


def _near_default(field: Input) -> Spaced | None:
    unit = field.unit
    default = exact(field.default, unit).number
    if unit.absolute:
        step, reach = Fraction(1), Fraction(_SPREAD_KELVINS)
    else:
        step, reach = Fraction(round_below(abs(default) / 20)), abs(Fraction(default)) * _SPREAD
        if not unit.terms and default == default.to_integral_value():  # it may count something
            step = max(step, Fraction(1))
    first, last = (
        math.ceil((Fraction(default) - reach) / step),
        math.floor((Fraction(default) + reach) / step),
    )
    inside = [n for n in range(first, last + 1) if field.accepts(float(unit.exact_si(n * step)))]
    return Spaced(field, unit.exact_si(inside[0] * step), step * unit.factor, len(inside)) if inside else None


def round_below(number: Decimal) -> Decimal:
    """The largest of 1, 2 and 5 times a power of ten that does not exceed a positive number."""
    candidates = (Decimal(digit).scaleb(number.adjusted()) for digit in (5, 2, 1))
    return next(each for each in candidates if each <= number)


def _is_sound(case: Case, source: Case | None) -> bool:
    """`source` is given when the author did not say how inputs vary: it is then the model."""
    exercise, scope = case.exercise, case.scope
    if not (Cases(exercise, scope, ()).valid and all(map(scope.holds, exercise.practice.keep))):
        return False
    if source and list(_story(case)) != list(_story(source)):
        return False
    warned = (step for step in exercise.steps if has_warning(step, scope, in_draws=True))
    return bool(asked(case)) and all(
        source and has_warning(step, source.scope, in_draws=True) for step in warned
    )


def _story(case: Case) -> Iterator[object]:
    """Which remarks and verdicts the solution makes, and the sign of what leads to each answer."""
    exercise = case.exercise
    for block in (block for question in exercise.questions for block in question.blocks):
        if isinstance(block, When | Verdict):
            branches = block.branches if isinstance(block, Verdict) else (block,)
            yield next((when for when in branches if when.redraw and case.scope.holds(when.condition)), None)
    for step in exercise.steps:
        if any(step is each or step in each.needs for each in asked(case)):
            yield np.sign(case[step]) if case.applies(step) else None
