"""Whether a condition fails by less than the tolerance, so that a student's right numbers could meet it."""

from collections.abc import Iterator
from dataclasses import replace

from core.formulas.conditions import Both, Comparison, Condition, Not
from core.formulas.scope import Scope
from core.formulas.tree import Formula, Symbol
from core.model.steps import Step
from core.practice.tolerance import USUAL_SHARE, tolerance, within
from core.solve.cases import Case


def nearly_holds(case: Case, condition: Condition) -> bool:
    """It holds once a single value that the student works out is moved within its tolerance."""
    if any(scope.holds(condition) for scope in _with_a_result_moved(case, condition)):
        return True
    return any(case.scope.holds(each) for each in _with_a_side_moved(condition))


def rests_on_an_equality(case: Case, condition: Condition) -> bool:
    """Two things that are exactly equal are so for a reason, which is what the question is about."""
    return any(
        each.relation == "=" and _is_numeric(each) and case.scope.holds(each) for each in _parts(condition)
    )


def _with_a_result_moved(case: Case, condition: Condition) -> Iterator[Scope]:
    results = {each: case[each] for each in _results(case, condition.symbols())}
    for step, right in results.items():
        margin = tolerance(case, step)
        pairs = (each.formulas for each in _parts(condition) if step in each.formulas)
        ties = (float(case.scope.value(side)) for sides in pairs for side in sides)
        for value in (right - margin, right + margin, *(tie for tie in ties if within(tie, right, margin))):
            yield case.scope.varying(dict((results | {step: value}).items()))


def _results(case: Case, symbols: tuple[Symbol, ...]) -> Iterator[Step]:
    """Those that the student works out. An outcome stands for the numbers that decide it."""
    for each in symbols:
        if isinstance(each, Step) and case.applies(each) and each not in case.exercise.practice.given:
            yield from _results(case, each.formula.symbols()) if each.keys else [each]


def _with_a_side_moved(condition: Condition) -> Iterator[Condition]:
    """For a comparison that no step holds, such as `h * L / k < 0.1`. The data themselves are exact."""
    if isinstance(condition, Not):
        yield from map(Not, _with_a_side_moved(condition.condition))
    elif isinstance(condition, Both):
        yield from (Both(each, condition.second) for each in _with_a_side_moved(condition.first))
        yield from (Both(condition.first, each) for each in _with_a_side_moved(condition.second))
    elif isinstance(condition, Comparison) and not any(isinstance(s, Step) for s in condition.symbols()):
        for factor in (1 - USUAL_SHARE, 1 + USUAL_SHARE):
            if _is_worked_out(condition.left):
                yield replace(condition, left=condition.left * factor)
            if _is_worked_out(condition.right):
                yield replace(condition, right=condition.right * factor)


def _is_worked_out(side: Formula) -> bool:
    return bool(side.children) and not side.kind().temperatures  # a share of a temperature means nothing


def _parts(condition: Condition) -> Iterator[Comparison]:
    if isinstance(condition, Comparison):
        yield condition
    elif isinstance(condition, Not):
        yield from _parts(condition.condition)
    elif isinstance(condition, Both):
        yield from _parts(condition.first)
        yield from _parts(condition.second)


def _is_numeric(comparison: Comparison) -> bool:
    return not any(getattr(side, "keys", ()) for side in comparison.formulas)
