"""The explore view: sweep an input, rank the inputs, or solve backwards."""

import streamlit as st

from core.explore.suggestions import numeric_inputs, numeric_results
from core.text import Text
from dashboard.elements import notice
from dashboard.views.explore.controls import Controls
from dashboard.views.explore.find import show_find
from dashboard.views.explore.rank import show_rank
from dashboard.views.explore.sweep import show_sweep
from dashboard.visit import WidgetVisit

TOOL = Text("Tool", "Outil")
TOOLS = {
    "sweep": (Text("Sweep an input", "Faire varier une donnée"), show_sweep),
    "rank": (Text("Rank the inputs", "Comparer l’influence des données"), show_rank),
    "find": (Text("Reach a target", "Atteindre une cible"), show_find),
}
NOTHING_TO_VARY = Text(
    "Exploring needs an input and a result that are numbers, and this exercise lacks one of them.",
    "Pour explorer, il faut une donnée et un résultat numériques ; il manque l’un des deux à cet exercice.",
)


def show(visit: WidgetVisit) -> None:
    case = visit.values().case
    if case is None:
        return
    if not numeric_inputs(case.exercise) or not numeric_results(case.exercise):
        notice("info", NOTHING_TO_VARY(visit.lang))
        return
    controls = Controls(visit.link, case)
    names = {key: name for key, (name, _) in TOOLS.items()}
    tool = controls.option(TOOL, "explore-tool", names, "sweep", st.pills, label_visibility="collapsed")
    TOOLS[tool][1](controls)
