"""Solves backwards, and applies a solution in one click."""

import math
from dataclasses import replace
from functools import lru_cache, partial

import streamlit as st

from core.explore.inverse import Inversion, find_input
from core.explore.inverse_request import read_target
from core.explore.inverse_words import answers, summary, typeable
from core.explore.ranges import range_covering
from core.explore.suggestions import suggestions
from core.explore.sweep import sweep
from core.formulas.scope import Scope
from core.model.exercise import Exercise
from core.model.inputs import Input
from core.model.steps import Step
from core.page.values import put_text
from core.render.charts.plots import Marker, plottable
from core.render.charts.sweep_plots import short, sweep_plots
from core.solve.cases import Case, same
from core.solve.prose import spaced, value_text
from core.text import Language, Text
from core.values.printing import Printed, rounded
from dashboard.elements import hints, literal, notice
from dashboard.views.explore.controls import Controls
from dashboard.views.explore.sweep import show_chart

TARGET = Text("Target", "Cible")
SOLUTION = Text("Solution")
NOW = Text(
    "Now: “{result}” = {value}, with “{input}” = {current}.",
    "Actuellement : « {result} » = {value}, avec « {input} » = {current}.",
)
TYPE_A_TARGET = Text(
    "Type the value that this result should have.", "Tapez la valeur que ce résultat doit prendre."
)
APPLY = Text("Apply {value}", "Appliquer {value}")
APPLY_CLOSEST = Text("Apply the closest, {value}", "Appliquer la valeur la plus proche, {value}")
APPLIED = Text("✓ {value} is applied", "✓ {value} : appliqué")
MORE = Text(
    "Only the first {most} are listed; calorifuge find gives them all.",
    "Seules les {most} premières sont listées ; calorifuge find les donne toutes.",
)

_MOST_LISTED = 12
_TARGET = "explore-target-value"


def show_find(controls: Controls) -> None:
    case, lang = controls.case, controls.lang
    start = suggestions(case)
    with st.grid(3, min_column_width=200):
        result = controls.result(start.pair[1])
        now = case[result]
        default = controls.bare(rounded(now, result.unit).si, result.unit) if case.applies(result) else ""
        target = controls.typed(TARGET, _TARGET, default, partial(_read, result, lang), result.unit)
        field = controls.varied_input(start.input_for(result))
    value, current = value_text(result, now, lang), value_text(field, case[field], lang)
    hints(spaced(NOW.fill(result=result.label, value=value, input=field.label, current=current)(lang), lang))
    if not controls.accepted() or target is None:
        return
    if math.isnan(target):
        notice("info", TYPE_A_TARGET(lang))
        return
    others = tuple(
        None if each is field or not case.applies(each) else case[each] for each in case.exercise.inputs
    )
    with controls.busy():
        inversion = replace(_found(case.exercise, others, field, result, target), case=case)
    with st.container(key="found"):
        notice("info" if inversion.matches else "warning", *summary(inversion, lang))
        _show_answers(controls, inversion, controls.link.values.get(_TARGET, default))
    if inversion.closest is not None and not inversion.is_constant:
        nearest = [inversion.closest] if inversion.best_miss is not None else []
        _show_curve(controls, inversion, inversion.solutions or nearest or [inversion.asymptotes[0].start])


@lru_cache(maxsize=32)
def _found(
    exercise: Exercise, others: tuple[float | None, ...], field: Input, result: Step, target: float
) -> Inversion:
    """Kept apart from the varied input's own value, so that applying a solution does not search again."""
    values = (math.nan if value is None else value for value in others)
    case = Case(exercise, Scope(dict(zip(exercise.inputs, values, strict=True))))
    return find_input(case, field, result, target)


def _read(result: Step, lang: Language, typed: str) -> float:
    return read_target(result, typed, lang) if typed.strip() else math.nan


def _show_answers(controls: Controls, inversion: Inversion, target: str) -> None:
    link, lang, field = controls.link, controls.lang, inversion.field

    def apply(value: Printed) -> None:
        put_text(inversion.case.exercise, field, value.written(lang, "typed"), link)
        # Left to their defaults, these could follow the new value.
        link.set("explore-vary", field.name)
        link.set("explore-result", inversion.result.name)
        link.set(_TARGET, target)

    def button(label: Text, value: Printed, key: str) -> None:
        words = APPLIED if same(value.si, inversion.case[field]) else label
        label = words.fill(value=value.written(lang))
        st.button(literal(label(lang)), key=f"apply-{key}", on_click=apply, args=(value,))

    found = answers(replace(inversion, matches=inversion.matches[:_MOST_LISTED]), lang)
    for number, answer in enumerate(found):
        with st.container(border=True, key=f"solution-{number}"):
            with st.container(horizontal=True, vertical_alignment="center"):
                st.markdown(f"{literal(field.label(lang))} = **{literal(answer.written(lang))}**")
                for side, end in enumerate(answer.ends):
                    button(APPLY, end, f"{number}-{side}")
            if answer.warnings:
                notice("warning", *answer.warnings)
    if len(inversion.matches) > _MOST_LISTED:
        hints(MORE.fill(most=_MOST_LISTED)(lang))
    if inversion.best_miss is not None:
        button(APPLY_CLOSEST, typeable(inversion, inversion.best_miss), "closest")


def _show_curve(controls: Controls, inversion: Inversion, shown: list[float]) -> None:
    lang = controls.lang
    case, field, result, target = inversion.case, inversion.field, inversion.result, inversion.target
    span = range_covering(field, shown + [case[field]] * case.applies(field))
    with controls.busy():
        # On a logarithmic axis, the target must be able to show too.
        (chart,) = sweep_plots(sweep(case, span, [result]), None if target > 0 else False, lang)
    points = [Marker(SOLUTION(lang), x, target) for x in inversion.solutions]
    level = (f"{TARGET(lang)}, {short(target, result.unit, lang)}", target)
    levels = [] if math.isnan(plottable(target, False)) else [level]
    plot = replace(chart.plot, points=[*chart.plot.points, *points], levels=levels)
    show_chart(replace(chart, plot=plot), lang)
