"""Which chart follows a slider. `cases` has one row for each position of `field`, and one column."""

from collections.abc import Iterator

import numpy as np

from core.explore.varying import is_costly
from core.model.charts import AnyChart, Bars, Chart, Curve
from core.model.exercise import Exercise
from core.model.inputs import Field, Input
from core.model.steps import Step
from core.render.charts.live_plots import (
    LiveChart,
    bar_for_each_option,
    column,
    differs,
    follows,
    live_bars,
    live_lines,
    symbols_of,
)
from core.solve.cases import Cases
from core.text import Language, Text

AGAINST = Text("{result}, as “{input}” varies", "{result}, selon « {input} »")


def live_chart(
    cases: Cases, field: Field, typed: int, lang: Language
) -> tuple[AnyChart | None, LiveChart | None]:
    """The author's chart that moves with the input, if any, and its plots; or else those of a result against it."""
    for chart in _declared(cases.exercise, field):
        found = (
            live_bars(cases, chart, lang)
            if isinstance(chart, Bars)
            else live_lines(cases, field, typed, chart, lang)
        )
        if found:
            return chart, found
    result = _result_to_plot(cases, field)
    if result is None:
        return None, None
    title, live = AGAINST.fill(result=result.label, input=field.label), cases.exercise.live
    if not isinstance(field, Input):
        return None, bar_for_each_option(cases, field, result, title(lang), lang)
    log = live.log and live.input is field
    chart = Chart(
        Curve(result), over=field, between=(field, field), log_x=log, en=title("en"), fr=title("fr")
    )
    return None, live_lines(cases, field, typed, chart, lang)


def _declared(exercise: Exercise, field: Field) -> Iterator[AnyChart]:
    """Those that may move, the best first."""
    blocks = [block for question in exercise.questions for block in question.blocks]
    for chart in [exercise.live.chart] if exercise.live.chart else [exercise.figure, *reversed(blocks)]:
        if isinstance(chart, AnyChart) and follows([chart], field):
            steps = [each for each in symbols_of([chart]) if isinstance(each, Step)]
            # Finding the axes for a search at every position would slow each edit, unless the author asked for it.
            if field is exercise.live.input or not is_costly(steps, field):
                yield chart


def added_answers(cases: Cases, field: Field) -> list[Step]:
    """When no main answer depends on the input, a result that does, so that some number follows the slider."""
    if any(field in step.needs for step in cases.exercise.answers):
        return []
    result = _result_to_plot(cases, field)
    return [result] if result is not None and field in result.needs else []


def _result_to_plot(cases: Cases, field: Field) -> Step | None:
    """The first main answer that moves, or else the last step that does. Searches come last, being slow."""
    exercise = cases.exercise
    numbers = [step for step in (*exercise.answers, *reversed(exercise.steps)) if not step.keys]
    felt = [step for step in numbers if field in step.needs]
    felt.sort(key=lambda step: (step not in exercise.answers, is_costly([step], field)))
    moving = (step for step in felt if differs(column(cases, step)))
    flat = (step for step in numbers if np.isfinite(column(cases, step)).any())
    return next(moving, None) or next(flat, None)
