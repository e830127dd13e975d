"""The draws on which two formulas are compared: near a variant, and where it keeps the same formulas."""

import math
from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from core.formulas.conditions import Condition
from core.formulas.functions import Extreme, Piecewise
from core.formulas.scope import Array, Flags, Scope
from core.formulas.tree import Symbol
from core.model.asking import Expression
from core.model.exercise import Exercise
from core.model.inputs import Input, Variable
from core.model.steps import Step
from core.solve.cases import Case, Cases

# Each input is moved alone by these shares of its size, so that one close to a change of formula still varies.
_SHARES = np.array([0.2, -0.2, 0.02, -0.02, 0.001, -0.001])
_TEMPERATURE_SIZE = 25.0  # kelvins: a share of 300 K would reverse most differences
_SHARE_OF_RANGE = 0.01  # the size of an input that is zero
_JOINT_DRAWS = 24
_SEED = 1822
_BEYOND = 1.7  # an undeclared variable lies beyond its like, as an outer radius does


def variables(step: Step) -> tuple[Variable, ...]:
    return tuple(sorted((each for each in step.needs if isinstance(each, Variable)), key=lambda v: v.name))


def with_variables(case: Case, step: Step) -> Case:
    """The variant, with a usual value for each variable of an expression."""
    values = {each: _usual_value(case, step, each) for each in variables(step)}
    return Case(case.exercise, case.scope.varying(dict(values.items()))) if values else case


def _usual_value(case: Case, step: Step, variable: Variable) -> float:
    for expression in (
        each for each in (step, *case.exercise.practice.formulas) if isinstance(each, Expression)
    ):
        if variable in (near := dict(expression.near)):
            return float(case.scope.value(near[variable]))
    known = [each for each in case.exercise.quantities.values() if each.kind() == variable.kind()]
    used = [each for each in known if each in step.needs] or [
        each for each in known if isinstance(each, Input)
    ]
    sizes = [abs(case[each]) for each in used if abs(case[each]) > 0 and not each.keys]
    if sizes and variable.unit.absolute:
        return sum(sizes) / len(sizes) + 1
    return _BEYOND * max(sizes) if sizes else variable.unit.to_si(_BEYOND)


def steps_behind(case: Case, step: Step) -> list[Step]:
    """The step, and those that it uses in this case. Unlike a student's route, it goes through `given`."""
    found = [step]
    for each in found:  # which grows meanwhile
        used = each.formula.as_written.symbols(case.scope)
        found += [symbol for symbol in used if isinstance(symbol, Step) and symbol not in found]
    return found


def draws_near(case: Case, step: Step) -> Scope:
    """Arrays of cases in which the step has a value. The first is the variant."""
    return _draws_near(case.exercise, case.scope, step)


@lru_cache(maxsize=32)
def _draws_near(exercise: Exercise, scope: Scope, step: Step) -> Scope:
    case = with_variables(Case(exercise, scope), step)
    numbers = (each for each in exercise.inputs if isinstance(each, Input) and case.applies(each))
    moving: list[Input | Variable] = [*numbers, *variables(step)]
    sizes = np.array([_size(case, each) for each in moving])
    random = np.random.default_rng(_SEED)

    def moved(shares: Array) -> Scope:
        """`shares` has a row for each draw and a column for each moving quantity."""
        values: dict[Symbol, object] = {each: case[each] for each in exercise.inputs}
        values |= {each: case[each] + shares[:, n] * sizes[n] for n, each in enumerate(moving)}
        return Scope(values)

    alone = np.kron(np.eye(len(moving)), _SHARES[:, None])
    alone *= random.uniform(0.7, 1, alone.shape)  # no round ratios, which a wrong formula might hit
    alone = np.vstack([np.zeros(len(moving)), alone[_alike(case, step, moved(alone), len(alone))]])
    joint = random.uniform(alone.min(axis=0), alone.max(axis=0), (_JOINT_DRAWS, len(moving)))
    return moved(np.vstack([alone, joint[_alike(case, step, moved(joint), len(joint))]]))


def _size(case: Case, quantity: Input | Variable) -> float:
    if quantity.unit.absolute:
        return _TEMPERATURE_SIZE
    span = quantity.high - quantity.low if isinstance(quantity, Input) else 1.0
    return abs(case[quantity]) or _SHARE_OF_RANGE * span


def _alike(case: Case, step: Step, draws: Scope, count: int) -> Flags:
    """The draws that are possible, and in which the step is worked out as in the variant."""
    alike: Flags = (
        np.full(count, True) & Cases(case.exercise, draws, (count,)).valid & np.isfinite(draws[step])
    )
    for condition in _branches(case, step):
        alike &= draws.holds(condition) == case.scope.holds(condition)
    return alike


def _branches(case: Case, step: Step) -> Iterator[Condition]:
    for each in steps_behind(case, step):
        # The conditions inside an equation are about its unknown, which has no value here.
        for node in () if each.formula.sought else each.formula.as_written.nodes(case.scope):
            if isinstance(node, Extreme) and not math.isnan(case.scope.value(node)):
                yield node.left < node.right
            for condition, _ in node.branches if isinstance(node, Piecewise) else ():
                yield condition
                if case.scope.holds(condition):
                    break
