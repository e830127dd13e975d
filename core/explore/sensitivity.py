"""Which inputs move a result most, each being changed alone."""

import math
from dataclasses import dataclass

import numpy as np

from core.explore.inherited_warnings import inherited_warnings
from core.explore.varying import NOISE, ROUNDING, one_at_a_time
from core.formulas.scope import Array
from core.model.inputs import Choice, Field, Input
from core.model.steps import Step
from core.solve.cases import Case


@dataclass(frozen=True)
class Trial:
    """The case with one input changed. `change` is the result's; NaN where it has no value."""

    case: Case
    change: float
    warned: bool


@dataclass(frozen=True)
class Effect:
    """A number has two trials, lowered then raised; a choice has one for each other option."""

    field: Field
    trials: tuple[Trial, ...]

    @property
    def size(self) -> float:
        return max((abs(each.change) for each in self.trials if not math.isnan(each.change)), default=0)

    @property
    def is_nil(self) -> bool:
        return all(each.change == 0 for each in self.trials)


@dataclass(frozen=True)
class Ranking:
    case: Case
    result: Step
    ranked: list[Effect]  # the numbers that matter, largest effect first
    choices: list[Effect]  # which have no percentage, and so no rank
    without_effect: list[Field]
    empty: list[Field]
    at_zero: list[Field]  # a percentage of zero is no change


def rank(case: Case, result: Step, share: float, kelvins: float) -> Ranking:
    """Temperatures move by `kelvins`, since their zero is a convention; other numbers by `share`."""
    used = [field for field in case.free_inputs if field in result.needs]
    empty = [field for field in used if not case.applies(field)]
    at_zero: list[Field] = [
        each for each in used if isinstance(each, Input) and case[each] == 0 and not each.unit.absolute
    ]
    tried = {each: _trials(each, case[each], share, kelvins) for each in used if each not in empty + at_zero}
    effects = [each for each in _effects(case, result, tried) if not each.is_nil]
    # Sizes that differ only by rounding keep the order of the inputs.
    effects.sort(key=lambda effect: -float(f"{effect.size:.9e}"))
    accounted = [*empty, *at_zero, *(effect.field for effect in effects)]
    return Ranking(
        case,
        result,
        [effect for effect in effects if isinstance(effect.field, Input)],
        [effect for effect in effects if isinstance(effect.field, Choice)],
        [field for field in case.free_inputs if field not in accounted],
        empty,
        at_zero,
    )


def _trials(field: Field, value: float, share: float, kelvins: float) -> Array:
    if isinstance(field, Choice):
        others = np.delete(np.arange(len(field.keys), dtype=float), int(value))
        return others[np.abs(others - value) == 1] if field.is_long else others
    step = kelvins if field.unit.absolute else share * abs(value)
    return np.array([value - step, value + step])


def _effects(case: Case, result: Step, tried: dict[Field, Array]) -> list[Effect]:
    if not tried:
        return []
    cases = one_at_a_time(case, tried)
    moved = np.asarray(cases[result] - case[result])
    size, largest = abs(case[result]), np.fmax.reduce(np.abs(moved))
    moved = np.where(np.abs(moved) <= max(ROUNDING * size, NOISE * min(size, largest)), 0, moved)
    warned = np.any([np.zeros(moved.size), *inherited_warnings(cases, result).values()], axis=0)
    trials = (Trial(cases.at(n), float(moved[n]), bool(warned[n])) for n in range(moved.size))
    return [Effect(field, tuple(next(trials) for _ in values)) for field, values in tried.items()]
