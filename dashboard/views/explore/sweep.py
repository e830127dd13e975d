"""Sweeps one input against some results."""

import math
from functools import partial

import streamlit as st

from core.errors import UnreadableError
from core.explore.ranges import InputRange, valid_range, values_around
from core.explore.suggestions import suggestions
from core.explore.sweep import Family, sweep
from core.explore.varying import set_aside
from core.model.inputs import Choice, Field, Input
from core.model.steps import Step
from core.render.charts.sweep_plots import SweepPlot, outcome_rows, sweep_plots
from core.solve.prose import spaced
from core.text import Language, Text
from core.values.number_reader import EMPTY
from dashboard import charts
from dashboard.elements import hints, notice, text_table
from dashboard.views.explore.controls import FOLLOW_THE_FAMILY, Controls, labels
from dashboard.views.explore.sweep_csv import sweep_csv

RESULTS = Text("Results", "Résultats")
FROM, TO = Text("From", "De"), Text("To", "À")
X_SCALE, Y_SCALE = Text("Horizontal axis", "Axe horizontal"), Text("Vertical axis", "Axe vertical")
SCALES = {"linear": Text("Linear", "Linéaire"), "log": Text("Logarithmic", "Logarithmique")}
AUTOMATIC = Text("Automatic", "Automatique")
FAMILY = Text("One curve for each value of", "Une courbe par valeur de")
NO_FAMILY = Text("No second input", "Pas de seconde donnée")
VALUES = Text("Its values, between semicolons", "Ses valeurs, entre points-virgules")
OPTIONS = Text("Its options", "Ses options")
DOWNLOAD = Text("Download the data (CSV)", "Télécharger les points (CSV)")
CHOOSE_ONE = Text("choose at least one.", "choisissez-en au moins un.")
SAME_ENDS = Text("it must differ from the start of the range.", "la fin doit différer du début de la plage.")
LOG_NEEDS_POSITIVE = Text(
    "a logarithmic axis needs both ends above zero. Raise the lower one, or choose a linear axis.",
    "un axe logarithmique exige deux bornes strictement positives. Relevez la plus basse, ou choisissez un axe linéaire.",
)
TOO_MANY_VALUES = Text("give {most} values at most.", "donnez {most} valeurs au plus.")
NOT_ON_THE_CHART = Text(
    "“{input}” is left empty, so there is no current point.",
    "La donnée « {input} » n’est pas renseignée : aucun point ne marque les valeurs actuelles.",
)

MOST_CURVES = 8  # the number of colours and dashes
_USUAL_OPTIONS = 4


def show_sweep(controls: Controls) -> None:
    case, lang = controls.case, controls.lang
    exercise, start = case.exercise, suggestions(case)
    with st.grid(2, min_column_width=280):
        field = controls.varied_input(start.pair[0])
        default = [start.result_for(field).name]
        names = controls.several(RESULTS, "explore-results", labels(exercise.steps), default, MOST_CURVES)
    if not names:
        controls.refuse(RESULTS, CHOOSE_ONE)
    with st.grid(4, min_column_width=140):
        span = _span(controls, field, start.result_for(field))
        y_scale = controls.option(Y_SCALE, "explore-y-scale", {"auto": AUTOMATIC, **SCALES}, "auto")
    with st.grid(2, min_column_width=280):
        family = _family(controls, field)
    if not controls.accepted() or span is None:
        return
    with controls.busy():
        swept = sweep(case, span, [exercise.results[name] for name in names], family)
        plots = sweep_plots(swept, None if y_scale == "auto" else y_scale == "log", lang)
    for place, chart in enumerate(plots):
        show_chart(chart, lang, place)
    for result in (each for each in swept.results if each.keys):
        header, *rows = outcome_rows(swept, result, lang)
        text_table(header, rows)
    hints(
        *(spaced(each(lang), lang) for each in set_aside(case, [field, *([family.field] if family else [])]))
    )
    if not case.applies(field):
        hints(NOT_ON_THE_CHART.fill(input=field.label)(lang))
    st.download_button(
        DOWNLOAD(lang),
        partial(sweep_csv, swept, lang),
        f"{exercise.id}-{field.name}.csv",
        "text/csv",
        key="explore-download",
        on_click="ignore",
    )


def show_chart(chart: SweepPlot, lang: Language, place: int = 0) -> None:
    charts.show_chart(chart.plot, lang, place)
    notes = [f"{number}. {note}" for number, note in enumerate(chart.band_notes, 1)]
    if notes or chart.remarks:
        warned = any(band.warning for band in chart.plot.bands)
        notice("warning" if warned else "info", *notes, *chart.remarks)


def _span(controls: Controls, field: Input, result: Step) -> InputRange | None:
    usual = valid_range(controls.case, field, result)
    read = partial(_read, field, controls.lang)
    ends = [
        controls.typed(label, name, controls.bare(end, field.unit), read, field.unit)
        for label, name, end in (
            (FROM, "explore-from-value", usual.low),
            (TO, "explore-to-value", usual.high),
        )
    ]
    known = sorted(end for end in ends if end is not None)
    positive = all(field.unit.from_si(end) > 0 for end in known)
    log = controls.option(X_SCALE, "explore-x-scale", SCALES, "log" if usual.log and positive else "linear")
    if len(known) < 2:
        return None
    if math.isclose(*known, rel_tol=1e-9):
        controls.refuse(TO, SAME_ENDS)
    elif log == "log" and not positive:
        controls.refuse(X_SCALE, LOG_NEEDS_POSITIVE)
    return InputRange(field, known[0], known[1], log == "log")


def _family(controls: Controls, swept: Input) -> Family | None:
    exercise = controls.case.exercise
    if controls.link.values.get("explore-family") == swept.name:  # it has just become the swept input
        controls.link.remove(["explore-family", *FOLLOW_THE_FAMILY])
    offered = controls.offered("explore-family", exercise.inputs)
    options = {"": NO_FAMILY, **labels([each for each in offered if each is not swept])}
    field = exercise.fields.get(
        controls.option(FAMILY, "explore-family", options, "", clears=FOLLOW_THE_FAMILY)
    )
    values = _members(controls, field) if field else None
    return Family(field, values) if field and values else None


def _members(controls: Controls, field: Field) -> list[float] | None:
    if isinstance(field, Choice):
        options = dict(zip(field.keys, field.labels, strict=True))
        current = field.as_typed(controls.case[field], controls.lang)
        usual = list(filter(None, dict.fromkeys([current, *field.keys])))[:_USUAL_OPTIONS]
        keys = controls.several(OPTIONS, "explore-family-options", options, usual, MOST_CURVES)
        if not keys:
            controls.refuse(OPTIONS, CHOOSE_ONE)
        return [float(field.keys.index(key)) for key in keys]
    assert isinstance(field, Input)
    default = "; ".join(
        controls.bare(each, field.unit) for each in values_around(field, controls.case[field])
    )
    read = partial(_read_several, field, controls.lang)
    return controls.typed(VALUES, "explore-family-value", default, read, field.unit)


def _read(field: Input, lang: Language, typed: str) -> float:
    if not typed.strip():  # which an optional input would accept
        raise UnreadableError(EMPTY)
    return field.read(typed, lang)


def _read_several(field: Input, lang: Language, typed: str) -> list[float]:
    parts = [part for part in typed.split(";") if part.strip()] or [""]
    if len(parts) > MOST_CURVES:
        raise UnreadableError(TOO_MANY_VALUES.fill(most=MOST_CURVES))
    return list(dict.fromkeys(_read(field, lang, part) for part in parts))
