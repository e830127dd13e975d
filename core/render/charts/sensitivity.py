"""A ranking as a chart, as tables and in words."""

from __future__ import annotations

import math

import numpy as np

from core.explore.inherited_warnings import warnings_behind, why_missing
from core.explore.sensitivity import Effect, Ranking, Trial
from core.model.inputs import Field
from core.render.charts.plots import BarPlot, axis_for
from core.render.charts.sweep_plots import short
from core.solve.prose import NO_VALUE, spaced, value_text
from core.text import Language, Text
from core.values.printing import rounded
from core.values.units import KELVIN, NO_UNIT, Unit

TITLE = Text("What moves “{result}”, now {value}", "Ce qui fait varier « {result} », actuellement {value}")
CHANGE = Text("Change in the result", "Variation du résultat")
LOWERED, RAISED = Text("Input lowered", "Donnée diminuée"), Text("Input raised", "Donnée augmentée")
HEADER = (
    Text("Input", "Donnée"),
    Text("Lowered → result", "Diminuée → résultat"),
    Text("Raised → result", "Augmentée → résultat"),
)
CHOICES_HEADER = (Text("Choice", "Choix"), Text("Other option", "Autre option"), Text("Result", "Résultat"))
AT = Text("With “{input}” at {value} — {words}", "Avec « {input} » à {value} — {words}")
WITHOUT_EFFECT = Text("No noticeable effect here: {inputs}.", "Sans effet notable ici : {inputs}.")
EMPTY = Text("Left empty, so not ranked: {inputs}.", "Non renseignées, donc non classées : {inputs}.")
AT_ZERO = Text(
    "At zero, which no percentage changes, so not ranked: {inputs}.",
    "Nulles, donc insensibles à un pourcentage et non classées : {inputs}.",
)

_MOST_BARS = 12


def tornado_plot(ranking: Ranking, lang: Language) -> BarPlot:
    result = ranking.result
    title = TITLE.fill(result=result.label, value=value_text(result, ranking.case[result], lang))
    swings: list[tuple[str, *tuple[float, ...]]] = [
        (f"{place}. {effect.field.label(lang)}", *tuple(trial.change for trial in effect.trials))
        for place, effect in enumerate(ranking.ranked[:_MOST_BARS], 1)
        if effect.size
    ]
    sizes = [np.array(swing[1:]) for swing in swings]
    axis = axis_for(CHANGE(lang), _unit_of_change(ranking), sizes, False)
    return BarPlot(spaced(title(lang), lang), axis, swings, (LOWERED(lang), RAISED(lang)))


def ranked_rows(ranking: Ranking, lang: Language) -> list[list[str]]:
    return [
        [effect.field.label(lang), *(" → ".join(_cells(ranking, effect, t, lang)) for t in effect.trials)]
        for effect in ranking.ranked
    ]


def choice_rows(ranking: Ranking, lang: Language) -> list[list[str]]:
    return [
        [effect.field.label(lang), *_cells(ranking, effect, trial, lang)]
        for effect in ranking.choices
        for trial in effect.trials
    ]


def trial_notes(ranking: Ranking, lang: Language) -> list[str]:
    """Why a trial has no value, and the warnings that the current case does not already carry."""
    result, notes = ranking.result, []
    already = len(warnings_behind(ranking.case, result, lang))
    for effect in (*ranking.ranked, *ranking.choices):
        for trial in effect.trials:
            words = warnings_behind(trial.case, result, lang) if trial.warned else []
            words = words if len(words) > already else []
            if math.isnan(trial.change):
                words = [why_missing(trial.case, result, lang)]
            value = value_text(effect.field, trial.case[effect.field], lang)
            notes += [AT.fill(input=effect.field.label, value=value, words=each)(lang) for each in words]
    return [spaced(note, lang) for note in notes]


def left_out(ranking: Ranking, lang: Language) -> list[str]:
    def listed(fields: list[Field]) -> str:
        return " · ".join(field.label(lang) for field in fields)

    groups = ((WITHOUT_EFFECT, ranking.without_effect), (EMPTY, ranking.empty), (AT_ZERO, ranking.at_zero))
    return [spaced(words.fill(inputs=listed(fields))(lang), lang) for words, fields in groups if fields]


def _unit_of_change(ranking: Ranking) -> Unit:
    unit = ranking.result.unit
    return KELVIN.as_absolute(False) if unit.absolute else unit


def _cells(ranking: Ranking, effect: Effect, trial: Trial, lang: Language) -> list[str]:
    result, before = ranking.result, ranking.case[ranking.result]
    tried = value_text(effect.field, trial.case[effect.field], lang)
    if math.isnan(trial.change):
        return [tried, NO_VALUE]
    if result.unit.absolute or not before:
        change = short(trial.change, _unit_of_change(ranking), lang)
    else:
        change = rounded(100 * trial.change / abs(before), NO_UNIT, 3).written(lang) + "\u00a0%"
    sign = "+" if trial.change > 0 else ""
    return [tried, f"{value_text(result, before + trial.change, lang)} ({sign}{change})"]
