"""The live panel: a drawing, a chart and the main answers, which follow a slider.

A page holds only the current position, so an edit does not wait for the others. The browser asks for all their
frames apart, and keeps them until a value is typed. See slider.js.
"""

import hashlib
import json
from contextlib import suppress
from functools import lru_cache
from html import escape
from typing import Any

from core.explore.positions import draggable, opening_field, positions, standing
from core.model.inputs import Field, Input
from core.model.proposals import left_out
from core.page.answers import cards_html
from core.page.elements import select, tag
from core.page.link import Link
from core.page.messages import Action
from core.page.values import put_value
from core.page.writer import json_attribute, plot_box
from core.render.captions import as_label, caption_html, caption_of
from core.render.charts.feed import feed_of
from core.render.html import box
from core.render.live import Position, Slider, slider_for
from core.solve.cases import Case, same
from core.solve.prose import value_text
from core.text import Text

DRAGGED = "solution-drag"

PICK = Text("Input to drag", "Donnée à faire varier")
BEHIND = Text(
    "The working below is not current: it is still for {value}.",
    "Le corrigé ci-dessous n’est pas à jour : il vaut encore pour {value}.",
)
REFUSED = Text("✕ Impossible value. ", "✕ Valeur impossible. ")
DOUBTFUL = Text("⚠\ufe0e To be read with care. ", "⚠\ufe0e À prendre avec prudence. ")


def slider_of(case: Case, link: Link) -> Slider | None:
    """An input that the link names, but that this case leaves empty or does not use, gives way quietly."""
    fields = case.exercise.fields
    if DRAGGED in link.values:
        link.check(DRAGGED, [link.values[DRAGGED]], fields)
    named = fields.get(link.values.get(DRAGGED, ""))
    field = named if named in draggable(case) else opening_field(case)
    if field is None:
        return None
    typed, stops = _stops(case, field, link)
    return slider_for(case, field, stops, link.lang, typed)


def _stops(case: Case, field: Field, link: Link) -> tuple[float, tuple[float, ...]]:
    """The value that they were chosen for, and themselves. A drag keeps them, so a release never moves the thumb."""
    value = standing(case, field)
    with suppress(ValueError):
        origin = float(link.memo.get(f"dragged-from/{field.name}", ""))
        kept = positions(case, field, origin) if isinstance(field, Input) and field.accepts(origin) else ()
        if any(same(each, value) for each in kept):
            return origin, kept
    return value, positions(case, field, value)


def release(case: Case, link: Link, action: Action) -> None:
    """The slider was let go at the value that the action gives."""
    field = case.exercise.fields.get(action.name)
    if field is not None and field in draggable(case):
        origin, stops = _stops(case, field, link)
        for value in (each for each in stops if repr(each) == action.value):
            link.memo[f"dragged-from/{field.name}"] = repr(origin)
            put_value(case.exercise, field, value, link)


def panel_html(case: Case, slider: Slider, doubtful: bool) -> str:
    field, lang, labels = slider.field, slider.lang, slider.labels
    index = next(place for place, value in enumerate(slider.values) if same(value, standing(case, field)))
    position = slider.at(case, case.exercise.steps if doubtful else ())
    frame = _frame(position, slider)
    stops = {"values": list(map(repr, slider.values)), "labels": labels, "accepted": slider.accepted}
    control = tag(
        "input",
        id="slider",
        type="range",
        class_="live-slider",
        min=0,
        max=len(labels) - 1,
        value=index,
        name=field.name,
        aria_label=field.label(lang),
    )
    ends = (tag("span", escape(labels[end]), aria_hidden="true") for end in (0, -1))
    options = {each.name: each.label(lang) for each in draggable(case)}
    # As wide as the longest value and a warning sign, so that the track keeps its length.
    width = f"width: {2 + max(map(len, labels))}ch"
    behind = BEHIND.fill(value=value_text(field, standing(case, field), lang))(lang)
    parts = [
        tag("figure", frame["drawing"], class_="drawing live-drawing") if slider.drawing else "",
        tag("p", frame["title"], class_="live-title") if position.plot else "",
        plot_box(frame["chart"], as_label(position.plot.title)) if position.plot else "",
        '<p class="live-refusal"></p>',
        box(
            "live-control",
            select("dragged", "set", DRAGGED, options, field.name, aria_label=PICK(lang)),
            box("live-track", control, *ends),
            tag("span", escape(labels[index]), class_="live-value", aria_hidden="true", style=width),
        ),
        box("answers live-answers", frame["answers"]),
        box(
            "live-notes",
            tag("p", frame["doubt"], class_="live-doubt"),
            tag("p", escape(behind), class_="live-behind"),
        ),
    ]
    shown = " ".join(name for name in ("drawing", "chart") if getattr(slider, name))
    about = f'data-parts="{shown}" data-token="{token_of(case, slider)}" data-stops={json_attribute(stops)}'
    return f'<div id="live" class="live" {about}>{"".join(parts)}</div>'


def token_of(case: Case, slider: Slider) -> str:
    """Tells a browser whether the frames that it holds are this slider's."""
    others = [(case[each], case[left_out(each)]) for each in case.exercise.inputs if each is not slider.field]
    setting = (case.exercise.id, others, slider.field.name, slider.values, slider.typed, slider.lang)
    return hashlib.sha256(repr(setting).encode()).hexdigest()[:16]


def _frame(position: Position, slider: Slider) -> dict[str, Any]:
    """Each part is HTML, but for the chart's feed. A refused position has no drawing and no answers."""
    case, plot, lang = position.case, position.plot, slider.lang
    frame: dict[str, Any] = {"doubt": "", "refusal": ""}
    if case is None:
        frame["refusal"] = escape(REFUSED(lang) + position.note)
    else:
        frame["doubt"] = position.note and escape(DOUBTFUL(lang) + position.note)
        frame["answers"] = cards_html(case, lang, slider.added_answers)
    if case is not None and slider.drawing:
        caption = caption_html(caption_of(case.narrator(lang), slider.drawing.title))
        frame["drawing"] = f"<figcaption>{caption}</figcaption>{position.drawing}"
    if plot is not None:
        frame |= {"title": caption_html(plot.title), "chart": feed_of(plot, lang, slider.chart)}
    return frame


@lru_cache(maxsize=48)
def every_frame(slider: Slider) -> dict[str, Any]:
    """What frames share is sent once: each frame is a place on the shelf, and so is each value in a dictionary."""
    shelf: list[object] = []
    places: dict[str, int] = {}

    def place(item: object) -> int:
        if isinstance(item, dict):
            item = {key: place(value) for key, value in item.items()}
        found = places.setdefault(json.dumps(item), len(shelf))
        if found == len(shelf):
            shelf.append(item)
        return found

    return {"frames": [place(_frame(each, slider)) for each in slider.every_position()], "shelf": shelf}
