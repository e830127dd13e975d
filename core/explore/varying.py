"""One case with some inputs varied, and where its results change behaviour."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.formulas import functions
from core.formulas.conditions import Both, Comparison, Condition, Not
from core.formulas.scope import Array, Flags
from core.formulas.tree import Symbol
from core.model.exercise import Exercise
from core.model.inputs import Field
from core.model.proposals import entered
from core.model.steps import Step
from core.solve.cases import Case, Cases
from core.text import Text

ROUNDING = 1e-12  # values closer than this, relatively, differ only by a float's rounding
NOISE = 1e-5  # a step that is found by trying values may be off by less than this
_MOST_PIECES = 64

SET_ASIDE = Text(
    "Here “{other}” follows “{input}”, in place of the value entered for it.",
    "Ici, « {other} » découle de « {input} » : sa valeur saisie est laissée de côté.",
)


@dataclass(frozen=True)
class Effort:
    rounds: int
    samples: int  # about the most that one round adds
    finest: float  # the relative width at which a cell is left alone


def varied(origin: Case | Cases, changes: Mapping[Field, Any]) -> Cases:
    """Only what depends on the changes is computed again, and only when it is asked for."""
    shape = np.broadcast_shapes(*map(np.shape, changes.values()))
    return Cases(origin.exercise, origin.scope.varying(dict(changes.items())), shape)


def with_value(case: Case, changes: Mapping[Field, float]) -> Case:
    """Unlike `solve_case`, it does not check the values: the case may be a refused one."""
    return Case(case.exercise, varied(case, changes).scope)


def one_at_a_time(case: Case, trials: Mapping[Field, Array]) -> Cases:
    """Each input's trial values in turn, the others staying as they are: one evaluation for all."""
    owners = np.repeat(np.arange(len(trials)), [len(values) for values in trials.values()])
    tried = np.concatenate(list(trials.values()))
    changes = {field: np.where(owners == n, tried, case[field]) for n, field in enumerate(trials)}
    scope = varied(case, changes).scope
    # An input that others set follows them only while they are the ones tried. It may hold a typed value.
    for field in (each for each in case.exercise.inputs if each.set_by is not None):
        follows = np.isin(owners, [n for n, each in enumerate(trials) if each.sets(field)])
        changes[field] = np.where(follows, field.untyped(scope), changes.get(field, case[field]))
    return varied(case, changes)


def set_aside(case: Case, fields: Iterable[Field]) -> list[Text]:
    """Says which typed values are not used while these inputs vary, since they set them."""
    return [
        SET_ASIDE.fill(other=other.label, input=field.label)
        for field in fields
        for other in case.exercise.inputs
        if field.sets(other) and case.scope.holds(entered(other))
    ]


def _steps_behind(quantities: Iterable[Symbol]) -> list[Step]:
    found: list[Step] = []
    pending = list(quantities)
    while pending:
        if isinstance(step := pending.pop(), Step) and step not in found:
            found.append(step)
            pending += [*step.uses, *step.formula.as_written.symbols()]
    return found


def is_costly(results: Iterable[Step], field: Field) -> bool:
    """A step that is itself a search solves the exercise some fifty times for each sample."""
    return any(step.formula.searched is not None and field in step.needs for step in _steps_behind(results))


def switches(exercise: Exercise, results: Iterable[Step], field: Field) -> list[Condition]:
    """The simple tests by which an input can refuse a case, skip a step or change a formula.

    Watching each one shows a narrow window between two of them, which samples would step over.
    """
    conditions = [refusal.condition for refusal in exercise.refuse]
    tested = (symbol for condition in conditions for symbol in condition.symbols())
    for step in _steps_behind([*results, *tested]):
        conditions += [when.condition for when in step.skip]
        conditions += [] if step.when is None else [step.when]
        for node in step.formula.as_written.nodes():
            if isinstance(node, functions.Piecewise):
                conditions += [condition for condition, _ in node.branches]
    simple = dict.fromkeys(part for condition in conditions for part in _simple_parts(condition))
    return [test for part in simple if _follows(part, field) for test in _either_side(part)]


def _simple_parts(condition: Condition) -> Iterator[Condition]:
    if isinstance(condition, Both):
        yield from (*_simple_parts(condition.first), *_simple_parts(condition.second))
    elif isinstance(condition, Not):
        yield from _simple_parts(condition.condition)
    else:
        yield condition


def _follows(condition: Condition, field: Field) -> bool:
    symbols = [node for part in condition.formulas for node in part.nodes() if isinstance(node, Symbol)]
    inside_an_equation = any(symbol.bound for symbol in symbols)
    return not inside_an_equation and any(each is field or field in each.needs for each in symbols)


def _either_side(condition: Condition) -> tuple[Condition, ...]:
    """An equality holds at a single point, which only its two sides reveal."""
    if isinstance(condition, Comparison):
        return (condition.left < condition.right, condition.left > condition.right)
    return (condition,)


def regimes(cases: Cases, tests: Iterable[Condition]) -> list[Flags]:
    return [np.broadcast_to(cases.scope.holds(test), cases.shape) for test in tests]


def changes(rows: NDArray[Any]) -> Flags:
    """For each cell between two samples, whether any row differs across it."""
    differs: Flags = np.any(rows[:, 1:] != rows[:, :-1], axis=0)
    return differs


def runs(flags: Flags, cut: Flags | None = None) -> list[tuple[int, int]]:
    """The first and last position of each run of true flags; `cut` marks cells that end a run."""
    joined = flags[1:] & flags[:-1] & (True if cut is None else ~cut)
    firsts = np.flatnonzero(flags & ~np.append(False, joined))
    lasts = np.flatnonzero(flags & ~np.append(joined, False))
    return list(zip(firsts.tolist(), lasts.tolist(), strict=True))


def refined(
    x: Array, look: Callable[[Array], Array], wanted: Callable[[Array, Array, int], Array], effort: Effort
) -> tuple[Array, Array]:
    """Samples and the rows that `look` sees at them, once the wanted cells are split again and again.

    An evaluation costs about the same for one value as for a hundred, so each round splits cells
    into many pieces at once. `wanted` gives each cell its weight in the round's share of samples.
    """
    seen = look(x)
    for depth in range(effort.rounds):
        weights = wanted(x, seen, depth) * (np.diff(x) > effort.finest * np.abs(x[1:]))
        cells = np.argsort(-weights, kind="stable")[: min(np.count_nonzero(weights), effort.samples)]
        shares = effort.samples * weights[cells] / weights[cells].sum()
        pieces = np.clip(shares, 2, _MOST_PIECES).astype(int)
        inside = (np.linspace(x[n], x[n + 1], count + 1) for n, count in zip(cells, pieces, strict=True))
        added = np.setdiff1d(np.concatenate([x[:1], *inside]), x)
        if not added.size:
            break
        places = np.searchsorted(x, added)
        x, seen = np.insert(x, places, added), np.insert(seen, places, look(added), axis=1)
    return x, seen
