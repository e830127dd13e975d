"""What is worth showing first, judged from the shapes of an exercise's curves."""

import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from core.caching import cached_property
from core.explore.ranges import range_around
from core.explore.varying import NOISE, one_at_a_time, with_value
from core.formulas.scope import Array
from core.model.charts import Chart
from core.model.exercise import Exercise
from core.model.inputs import Choice, Field, Input
from core.model.steps import Step
from core.solve.cases import Case, default_case

_SAMPLES = 15
# A curve's score. These weights are a matter of taste: they choose what opens first, never a value.
_CHARTED = 3  # the author thought the input worth an axis
_NO_CURRENT_POINT = 0.01
_PER_BEND, _PER_TURN = 5, 20
_CLEAR_SHAPE = 0.2  # of the curve's height: a deeper bend or turn earns no more
_POWER_LAW_BEND = 0.1  # all that a mere power of the input earns, since it could have been guessed
_CLEAR_CHANGE = 0.5  # of the result's size
_STEADY = 1.01  # less the largest single rise, so that a runaway scores next to nothing
_SCORE_DECIMALS = 6  # so that rounding does not break a tie

Pair = tuple[Input, Step]


def numeric_inputs(exercise: Exercise) -> list[Input]:
    return [field for field in exercise.inputs if isinstance(field, Input)]


def numeric_results(exercise: Exercise) -> list[Step]:
    return [step for step in exercise.steps if not step.keys]


class Suggestions:
    """The exercise must have a numeric input and a numeric result. Steps are computed as needed."""

    def __init__(self, case: Case) -> None:
        exercise = case.exercise
        self._case, self._fields = case, numeric_inputs(exercise)
        self._answers = [step for step in exercise.answers if not step.keys]
        self._others = [step for step in reversed(numeric_results(exercise)) if step not in self._answers]
        self._x = {field: range_around(field, case[field]).spread(_SAMPLES) for field in self._fields}
        self._cases = one_at_a_time(case, dict(self._x.items()))
        blocks = (block for question in exercise.questions for block in question.blocks)
        self._charted = {block.over for block in blocks if isinstance(block, Chart)}

    @cached_property
    def pair(self) -> Pair:
        return self._best(self._fields, self._answers, self._others)

    def result_for(self, field: Input) -> Step:
        """The opening result as long as it moves, so that one choice does not undo another."""
        return self._best([field], [self.pair[1]], self._answers, self._others)[1]

    def input_for(self, result: Step) -> Input:
        kept = self.pair[0]
        return kept if self._score((kept, result)) > 0 else self._best(self._fields, [result])[0]

    def _best(self, fields: list[Input], *tiers: Iterable[Step]) -> Pair:
        """From the first tier in which something moves. Among equals the first wins."""
        best: list[Pair] = []
        for steps in tiers:
            pairs = [*best, *((field, step) for step in steps for field in fields)]
            best = sorted(pairs, key=self._score, reverse=True)[:1]
            if best and self._score(best[0]) > 0:
                break
        return best[0]

    def _score(self, pair: Pair) -> float:
        field, step = pair
        if field not in step.needs or field not in self._case.free_inputs:
            return -1
        y = np.reshape(self._cases[step], (-1, _SAMPLES))[self._fields.index(field)]
        score = _interest(self._x[field], y)
        score *= _CHARTED if field in self._charted else 1
        score *= 1 if self._case.applies(field) and self._case.applies(step) else _NO_CURRENT_POINT
        return round(score, _SCORE_DECIMALS)


def suggestions(case: Case) -> Suggestions:
    """Only choices and optional inputs count, so that a chart keeps its subject while numbers are edited."""
    shaping = tuple(
        (field, case[field] if case.applies(field) else None)
        for field in case.changed
        if isinstance(field, Choice) or math.isnan(field.default + case[field])
    )
    return _suggestions(case.exercise, shaping)


@lru_cache(maxsize=64)
def _suggestions(exercise: Exercise, shaping: tuple[tuple[Field, float | None], ...]) -> Suggestions:
    changes = {field: math.nan if value is None else value for field, value in shaping}
    return Suggestions(with_value(default_case(exercise), changes))


def _interest(x: Array, y: Array) -> float:
    """Most for a curve with a peak, then for one that bends; little for gaps or a runaway."""
    x, y = x[~np.isnan(y)], y[~np.isnan(y)]
    y = y / (np.abs(y).max(initial=0) or 1)
    if y.size < 3 or np.ptp(y) <= NOISE:
        return 0
    height = (y - y.min()) / np.ptp(y)
    rises = np.diff(height)
    turns = min(rises[rises > 0].sum(), -rises[rises < 0].sum(), _CLEAR_SHAPE)
    bend = min(_bend(x, height), _CLEAR_SHAPE)
    if (x > 0).all() and (y > 0).all():
        bend = min(bend, _POWER_LAW_BEND + _bend(np.log(x), np.log(y)))
    steady = _STEADY - np.abs(rises).max()
    return float(
        (1 + _PER_BEND * bend + _PER_TURN * turns)
        * steady
        * min(np.ptp(y), _CLEAR_CHANGE)
        * y.size
        / _SAMPLES
    )


def _bend(x: Array, y: Array) -> float:
    """How far a curve strays from the straight line between its ends."""
    return float(np.abs(y - np.interp(x, x[[0, -1]], y[[0, -1]])).max())
