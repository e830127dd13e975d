"""Tries an exercise on seeded draws over its input ranges.

Each draw must be refused with a reason, or give every step a finite value or a reason for none.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from core.check.reasoning import faults_in_reasoning
from core.formulas.definition import NOT_COMPUTABLE
from core.formulas.scope import Scope
from core.model.charts import AnyChart
from core.model.declared import When
from core.model.diagrams import Branches, Circuit
from core.model.drawings import Drawing
from core.model.exercise import Exercise
from core.model.inputs import Choice, Field, Input, Quantity
from core.model.markup import placeholders
from core.model.questions import Equation, Verdict
from core.model.steps import Step
from core.practice.variants import NoVariantError, variant
from core.render.charts.plots import plot_of
from core.render.drawings.draw import drawing_svg
from core.render.report import answer, words_shown
from core.solve.absence import why_failed
from core.solve.cases import Case, Cases
from core.text import LANGUAGES, Text
from core.values.dimensions import TEMPERATURE

DRAWS = 2000
_WRITTEN_OUT = 12  # draws whose whole solution is written, each with a new set of absent steps
_VARIANTS = 5
_CIRCUIT_SHARE = 0.01  # of the whole drop: a source may neglect a small resistance
_SEED = 2015

NO_VALUE = Text(
    "step {step} has no finite value, and no `skip` or `refuse` says why, at {inputs}{advice}",
    "l’étape {step} n’a pas de valeur finie, et aucun `skip` ni `refuse` ne dit pourquoi, pour {inputs}{advice}",
)
BECAUSE = Text(". {cause}")
UNBALANCED = Text(
    "in the circuit “{title}”, the drop from {start} to {end} is not the flow times the resistance between them, at {inputs}",
    "dans le circuit « {title} », la chute de {start} à {end} n’est pas le flux multiplié par la résistance qui les sépare, pour {inputs}",
)
STALE_WORDS = Text(
    "question {question} quotes {{{name}}}, which does not apply at {inputs}",
    "la question {question} cite {{{name}}}, qui est sans objet pour {inputs}",
)
CRASH = Text("{error} at {inputs}", "{error} pour {inputs}")
DEFAULTS = Text("the defaults", "les valeurs par défaut")


@dataclass(frozen=True)
class DrawReport:
    solved: int
    refused: int
    failures: list[Text]


def draw_cases(exercise: Exercise, count: int = DRAWS, seed: int = _SEED) -> Cases:
    """The first draw is the defaults. The others change a few inputs, or most, or all."""
    random = np.random.default_rng(seed)
    share_changed = random.choice([0.2, 0.5, 1.0], count)
    share_changed[0] = 0
    values = {
        field: np.where(random.random(count) < share_changed, _drawn(field, count, random), field.default)
        for field in exercise.inputs
    }
    # Equal values are where formulas divide by zero, and chance alone would never draw them.
    numeric = [field for field in exercise.inputs if isinstance(field, Input)]
    pairs = [(a, b) for a in numeric for b in numeric if a is not b and a.kind() == b.kind()]
    for draw in range(1, count // 5 if pairs else 0):
        first, second = pairs[random.integers(len(pairs))]
        if first.accepts(values[second][draw]):
            values[first][draw] = values[second][draw]
    scope = Scope(dict(values.items()))
    # An input that others set would nearly always contradict them.
    agreed = {each: np.where(each.is_set(scope), each.untyped(scope), values[each]) for each in values}
    return Cases(exercise, Scope(dict(agreed.items())), (count,))


def _drawn(field: Field, count: int, random: np.random.Generator) -> NDArray[np.float64]:
    if isinstance(field, Choice):
        options = random.integers(len(field.keys), size=count).astype(float)
        return np.where(random.random(count) < 0.15, math.nan, options) if field.optional else options
    assert isinstance(field, Input)
    if field.low > 0 and not field.unit.absolute:
        inside = np.exp(random.uniform(math.log(field.low), math.log(field.high), count))
    else:
        inside = field.low + (field.high - field.low) * random.random(count) ** random.choice([1, 4], count)
    special = [field.low, field.high, *([0.0] * (field.low < 0 < field.high)), *([math.nan] * field.optional)]
    chosen = np.where(random.random(count) < 0.15, random.choice(special, count), inside)
    return np.clip(chosen, field.low, field.high)


def check_draws(exercise: Exercise) -> DrawReport:
    cases = draw_cases(exercise)
    valid = np.broadcast_to(cases.valid, cases.shape)
    failures = []
    for step in exercise.steps:
        failed = np.flatnonzero(valid & step.failed(cases.scope))
        if failed.size:
            simplest = min((cases.at(each) for each in failed[:50]), key=lambda c: len(c.changed))
            cause = why_failed(simplest, step)
            advice = Text() if cause is NOT_COMPUTABLE else BECAUSE.fill(cause=cause)
            failures.append(NO_VALUE.fill(step=step.name, inputs=_described(simplest), advice=advice))
    for position in _varied(cases, np.flatnonzero(valid)):
        if found := list(_faults_in_writing(cases.at(position))):
            failures += found
            break
    try:
        has_numbers = any(not step.keys for step in exercise.steps)  # or there is nothing to practise
        for seed in range(_VARIANTS if has_numbers else 0):
            variant(exercise, seed)
        failures += faults_in_reasoning(exercise)
    except NoVariantError as error:
        failures.append(error.cause)
    return DrawReport(int(valid.sum()), int((~valid).sum()), failures)


def _varied(cases: Cases, positions: NDArray[np.intp]) -> list[int]:
    """One draw for each pattern of absent values, then any others."""
    absent = np.array([np.isnan(cases[each])[positions] for each in cases.exercise.quantities.values()])
    firsts = np.sort(np.unique(absent, axis=1, return_index=True)[1])
    return list(dict.fromkeys([*positions[firsts], *positions[:_WRITTEN_OUT]]))[:_WRITTEN_OUT]


def _faults_in_writing(case: Case) -> Iterator[Text]:
    exercise = case.exercise
    for question in exercise.questions:
        for text in (question.prompt, *(_words_of(case, block) for block in question.blocks)):
            for name in {name for lang in LANGUAGES for name in placeholders(text(lang))}:
                if not case.applies(exercise.quantities[name]):
                    yield STALE_WORDS.fill(question=question.id, name=name, inputs=_described(case))
    try:
        for item in (exercise.figure, *(i for q in exercise.questions for i in answer(case, q, "en"))):
            if isinstance(item, AnyChart):
                plot_of(case, item, "en")
            elif isinstance(item, Drawing):
                drawing_svg(case, item, "en")
            if isinstance(item, Circuit):
                yield from _faults_in_circuit(case, item)
    except Exception as error:  # whatever it is, it is this exercise's failure and no other's
        yield CRASH.fill(error=repr(error), inputs=_described(case))


def _faults_in_circuit(case: Case, circuit: Circuit) -> Iterator[Text]:
    """Between two temperatures that have values, ΔT = RΦ: resistances drawn out of order break it."""
    flow = circuit.flow
    if isinstance(flow, str):
        return

    def drop_across(part: Quantity | str) -> float:
        if isinstance(part, str) or part.unit.dimension * flow.unit.dimension != TEMPERATURE:
            return math.nan  # which no comparison below can fail
        return abs(case[part] * case[flow])

    def drop_over(branches: Branches) -> float:
        alone = [sum(map(drop_across, branch)) for branch in branches]  # if each carried the whole flow
        return 0 if 0 in alone else 1 / (sum(1 / each for each in alone) or math.nan)

    nodes, stages = circuit.present(lambda part: isinstance(part, str) or case.shows(part))
    valued = [
        (place, node) for place, node in enumerate(nodes) if isinstance(node, Quantity) and case.applies(node)
    ]
    for (first, start), (last, end) in pairwise(valued):
        drop, whole = abs(case[start] - case[end]), abs(case[valued[0][1]] - case[valued[-1][1]])
        if abs(sum(map(drop_over, stages[first:last])) - drop) > _CIRCUIT_SHARE * whole + 1e-6:
            yield UNBALANCED.fill(
                title=circuit.title, start=start.name, end=end.name, inputs=_described(case)
            )


def _words_of(case: Case, block: object) -> Text:
    if isinstance(block, Text | When | Verdict):
        return words_shown(case, block)
    if isinstance(block, Equation) or (isinstance(block, Step) and case.applies(block)):
        return block.why
    return Text()


def _described(case: Case) -> Text | str:
    return " ".join(f'{each.name}="{each.as_typed(case[each], "en")}"' for each in case.changed) or DEFAULTS
