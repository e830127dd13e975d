"""Ranks the inputs by how much they move one result."""

from functools import partial

import streamlit as st

from core.explore.inherited_warnings import warnings_behind, why_missing
from core.explore.sensitivity import Ranking, rank
from core.explore.suggestions import suggestions
from core.model.inputs import Input
from core.render.charts import sensitivity as words
from core.render.report import NOT_APPLICABLE
from core.text import Language, Text
from dashboard.charts import show_chart
from dashboard.elements import hints, notice, text_table
from dashboard.views.explore.controls import Controls

SHARE = Input(
    "percent", "p", "10 %", between=("0.001 %", "99 %"), en="Inputs move by", fr="Variation des données"
)
KELVINS = Input(
    "kelvins",
    r"\Delta T",
    "5 K",
    between=("0.001 K", "500 K"),
    difference=True,
    en="Temperatures move by",
    fr="Variation des températures",
)
HOW = Text(
    "Each input is lowered, then raised, while the others stay as they are. Temperatures move by kelvins, since a percentage of a Celsius value means nothing.",
    "Chaque donnée est diminuée puis augmentée, les autres restant fixes. Les températures varient en kelvins, car un pourcentage d’une valeur en degrés Celsius n’a pas de sens.",
)
NOTHING_MOVES = Text(
    "No numeric input moves this result here.", "Aucune donnée numérique ne fait varier ce résultat ici."
)
NOTES = Text(
    "Trials with no value or with a warning ({count})", "Essais sans valeur ou sous réserve ({count})"
)

_FEW_NOTES = 4


def show_rank(controls: Controls) -> None:
    case, lang = controls.case, controls.lang
    with st.grid(2, min_column_width=280):
        result = controls.result(suggestions(case).pair[1])
        with st.grid(2, min_column_width=140, vertical_alignment="bottom"):
            share, kelvins = _setting(controls, SHARE), _setting(controls, KELVINS)
    hints(HOW(lang))
    if not controls.accepted() or share is None or kelvins is None:
        return
    if not case.applies(result):
        notice("info", f"{result.label(lang)} — {NOT_APPLICABLE(lang)} {why_missing(case, result, lang)}")
        return
    with controls.busy():
        ranking = rank(case, result, share, kelvins)
    _show_chart(ranking, lang)
    if warnings := warnings_behind(case, result, lang):
        notice("warning", *warnings)
    tables = {words.HEADER: words.ranked_rows, words.CHOICES_HEADER: words.choice_rows}
    for header, rows_of in tables.items():
        if rows := rows_of(ranking, lang):
            text_table([title(lang) for title in header], rows)
    if notes := words.trial_notes(ranking, lang):
        with st.expander(NOTES.fill(count=len(notes))(lang), expanded=len(notes) <= _FEW_NOTES):
            notice("info", *notes)
    hints(*words.left_out(ranking, lang))


def _setting(controls: Controls, field: Input) -> float | None:
    default, read = controls.bare(field.default, field.unit), partial(field.read, lang=controls.lang)
    return controls.typed(field.label, f"explore-{field.name}-value", default, read, field.unit)


def _show_chart(ranking: Ranking, lang: Language) -> None:
    plot = words.tornado_plot(ranking, lang)
    if plot.is_empty:
        notice("info", NOTHING_MOVES(lang))
        return
    show_chart(plot, lang)
