"""The live panel: a drawing, a chart and the main answers, which follow a slider.

A run sends only the current position, so an edit does not wait for the others. The browser then asks a
fragment for all of them, and keeps them for as long as only the dragged input changes. See panel.js.
"""

from __future__ import annotations

import json
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape

import streamlit as st

from core.explore.positions import draggable, opening_field, positions, standing
from core.model.charts import Bars, Chart
from core.model.inputs import Field
from core.render.charts.fed_chart import fed_spec
from core.render.live import Slider, slider_for
from core.solve.cases import Case, same
from core.solve.prose import value_text
from core.text import Text
from dashboard.assets import assets
from dashboard.input_panel import set_field
from dashboard.views.answers import cards_html
from dashboard.views.live.frames import every_frame, frame_at
from dashboard.visit import Visit

DRAGGED = "solution-drag"

WORDS = {
    "pick": Text("Input to drag", "Donnée à faire varier"),
    "behind": Text(
        "The working below is not current: it is still for {value}.",
        "Le corrigé ci-dessous n’est pas à jour : il vaut encore pour {value}.",
    ),
    "refused": Text("✕ Impossible value. ", "✕ Valeur impossible. "),
    "doubtful": Text("⚠\ufe0e To be read with care. ", "⚠\ufe0e À prendre avec prudence. "),
}


_panel = st.components.v2.component(
    "live_panel",
    html=assets("views/live/panel.html"),
    css=assets("views/live/panel.css"),
    js=assets("patch.js", "views/live/panel.js"),
    isolate_styles=False,
)
_courier = st.components.v2.component(
    "live_courier", js=assets("views/live/courier.js"), isolate_styles=False
)


def follow_slider(visit: Visit) -> None:
    """Put into the link what the browser last asked for, once. Call it before the fields are drawn."""
    state = st.session_state
    session = state.setdefault("live-session", secrets.token_hex(8))
    request = state.get(f"live/{visit.exercise.id}", {}).get("request")
    # After a server restart the browser still holds its last request, which later edits may have undone.
    if not request or request["session"] != session or request["serial"] == state.get("live-served"):
        return
    state["live-served"] = request["serial"]
    field = visit.exercise.fields.get(request["field"])
    if field is not None and "value" in request:
        set_field(visit.exercise, field, float(request["value"]), visit.link)
    elif field is not None:
        visit.link.set(DRAGGED, field.name)


@contextmanager
def live_panel(visit: Visit, case: Case, doubtful: bool) -> Iterator[Chart | Bars | None]:
    """Gives the author's chart that it shows, if any.

    Draw the rest of the page within it: the chart is sent last, so that nothing waits for its libraries.
    """
    lang, field = visit.lang, _dragged(visit, case)
    if field is None:
        st.html(f'<div class="answers">{cards_html(case, lang)}</div>')
        yield None
        return
    slider = slider_for(case, field, _positions(case, field), lang)
    current = value_text(field, standing(case, field), lang)
    data = {
        "token": slider.token,
        "session": st.session_state["live-session"],
        "served": st.session_state.get("live-served"),
        "field": field.name,
        "fields": [[each.name, each.label(lang)] for each in draggable(case)],
        "values": slider.values,
        "labels": slider.labels,
        "accepted": slider.accepted,
        "index": next(
            place for place, value in enumerate(slider.values) if same(value, standing(case, field))
        ),
        "frame": frame_at(slider.at(case, case.exercise.steps if doubtful else ()), slider),
        "parts": " ".join(name for name in ("drawing", "chart") if getattr(slider, name)),
        "words": {name: text.fill(value=current)(lang) for name, text in WORDS.items()},
    }
    box = st.container(key="live")
    with box:
        _panel(key=f"live/{case.exercise.id}", on_request_change=lambda: None)
        # A component gets its own data a frame after the rest of the page, which is then painted twice.
        st.html(f'<div class="live-data" hidden>{escape(json.dumps(data), quote=False)}</div>')
        _send_frames_when_asked(slider)
    yield slider.declared_chart
    if slider.chart:
        spec = fed_spec(slider.chart, ".st-key-live", lang)
        box.vega_lite_chart(spec=spec, width="stretch", height="stretch", alt=slider.chart.fullest.title)


def _dragged(visit: Visit, case: Case) -> Field | None:
    """An input that the link names, but that this case leaves empty or does not use, gives way quietly."""
    link, fields = visit.link, case.exercise.fields
    if DRAGGED in link.values:
        link.check(DRAGGED, [link.values[DRAGGED]], fields)
    named = fields.get(link.values.get(DRAGGED, ""))
    return named if named in draggable(case) else opening_field(case)


def _positions(case: Case, field: Field) -> tuple[float, ...]:
    """The same ones while the value is among them, so that a release never moves the thumb."""
    kept: tuple[Field | None, tuple[float, ...]] = st.session_state.get("live-positions", (None, ()))
    if kept[0] is not field or not any(same(value, standing(case, field)) for value in kept[1]):
        kept = st.session_state["live-positions"] = (
            field,
            positions(field, standing(case, field), case.exercise.live),
        )
    return kept[1]


@st.fragment
def _send_frames_when_asked(slider: Slider) -> None:
    def note_the_request() -> None:
        st.session_state["live-asked"] = True

    # In a list, because Streamlit would import pandas to look for tables in a dictionary.
    frames = [every_frame(slider)] if st.session_state.pop("live-asked", False) else []
    _courier(key="live-courier", data=frames, on_asked_change=note_the_request)
