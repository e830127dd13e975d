"""Works a result out again as a student might: with other values, or with a formula changed."""

import dataclasses
import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any

from core.formulas.scope import Scope
from core.formulas.solvers.supposing import Supposing
from core.formulas.tree import Formula, Symbol
from core.model.inputs import Input
from core.model.steps import Step
from core.solve.cases import Case, same

_MOST_PASSES = 60  # round a loop; one that has not settled by then gives no value

# What a node becomes, or None to leave it and look below it.
Change = Callable[[Formula], Formula | None]


def operands(case: Case, steps: Iterable[Step]) -> tuple[Symbol, ...]:
    """What these steps' formulas use in this case."""
    return tuple(
        dict.fromkeys(each for step in steps for each in step.formula.as_written.symbols(case.scope))
    )


def route(case: Case, step: Step, known: Collection[Symbol] = ()) -> tuple[Step, ...]:
    """The steps that lead to a result, itself last, from the inputs and from what is known."""
    seen: set[Symbol] = {step, *known, *case.exercise.practice.given}
    needed = [step]
    for each in needed:  # which grows meanwhile
        new = [used for used in operands(case, [each]) if isinstance(used, Step) and used not in seen]
        seen.update(new)
        needed += new
    return (*(each for each in case.exercise.steps if each in needed[1:]), step)


def recompute(
    case: Case, step: Step, values: Mapping[Step, float], formulas: Mapping[Step, Formula] | None = None
) -> float:
    """The result with some values or formulas replaced. A student heeds no `skip`, so nor does this."""
    return worked_through(case, route(case, step, values), values, formulas or {})


def worked_through(
    case: Case,
    steps: Sequence[Step],
    values: Mapping[Step, float],
    formulas: Mapping[Step, Formula],
    digits: int | None = None,
) -> float:
    """The same along a route that is already known. `digits`: how many are kept of each earlier result."""
    changed: dict[Symbol, float] = dict(values.items())
    loops = any(each.formula.loops for each in steps)
    for _ in range(_MOST_PASSES):
        before = dict(changed)
        for each in steps:
            formula = formulas.get(each, each.formula.as_written)
            used = formula.symbols()
            if digits or each in formulas or not changed.keys().isdisjoint(used):
                scope = Scope({symbol: changed.get(symbol, case[symbol]) for symbol in used})
                value = float(scope.value(formula))
                changed[each] = shortened(each, value, digits) if digits and each is not steps[-1] else value
        if not loops or all(each in before and same(before[each], changed[each]) for each in changed):
            return changed.get(steps[-1], case[steps[-1]])
    return math.nan


def shortened(step: Step, value: float, digits: int) -> float:
    """As a student notes it down, in the step's unit."""
    return step.unit.to_si(float(f"{step.unit.from_si(value):.{digits}g}")) if math.isfinite(value) else value


def with_other_data(case: Case) -> Case:
    """Each a little different, so that no two numbers agree by the luck of round values."""
    numbers = (each for each in case.exercise.inputs if isinstance(each, Input))
    moved = {each: case[each] * (1 + 1e-3 * math.sin(n)) for n, each in enumerate(numbers, 1)}
    return Case(case.exercise, case.scope.varying(dict(moved.items())))


def replacing(old: Formula, new: Formula) -> Change:
    return lambda node: new if node is old else None


def rewritten(formula: Formula, change: Change) -> Formula:
    """A copy with the change made wherever it applies; the same object if that is nowhere."""
    replacement = change(formula)
    if replacement is not None:
        return replacement
    if formula.hides_steps:
        # It works other steps out again, so only what goes into it can be changed.
        fed = tuple((each, new) for each in formula.symbols() if (new := change(each)) is not None)
        return Supposing(formula, fed) if fed else formula
    if not dataclasses.is_dataclass(formula):
        return formula
    parts = {field.name: getattr(formula, field.name) for field in dataclasses.fields(formula) if field.init}
    changed = {name: new for name, old in parts.items() if (new := _part(old, change)) is not old}
    return dataclasses.replace(formula, **changed) if changed else formula


def _part(part: Any, change: Change) -> Any:
    if isinstance(part, Formula):
        return rewritten(part, change)
    if not isinstance(part, tuple):
        return part
    items = tuple(_part(item, change) for item in part)
    return part if all(new is old for new, old in zip(items, part, strict=True)) else items
