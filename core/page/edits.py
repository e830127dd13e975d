"""What each action does to the link. Practice's own actions are in its view."""

from contextlib import suppress
from urllib.parse import parse_qsl

from core.errors import UnreadableError
from core.model.exercise import Exercise
from core.model.inputs import Choice, Field, Input
from core.page import values
from core.page.inputs import InputPanel, standard_runs
from core.page.link import Link
from core.page.messages import Action
from core.text import LANGUAGES


def act(action: Action, exercise: Exercise | None, link: Link) -> None:
    match action:
        case Action("set", name, value):
            link.set(name, value)
        case Action("unset", name):
            link.set(name, None)
        case Action("unset-all", _, query):
            link.remove(name for name, _ in parse_qsl(query, keep_blank_values=True))
        case Action("memo", name, value):
            link.memo = {key: text for key, text in (link.memo | {name: value}).items() if text}
        case Action("lang", _, new) if new in LANGUAGES:
            if exercise:
                values.switch_language(exercise, link, new)
            link.set("lang", new)
        case _ if exercise:
            _edit(action, exercise, link)


def _edit(action: Action, exercise: Exercise, link: Link) -> None:
    field = exercise.fields.get(action.name)
    match action.do:
        case "type" if field:
            _type(exercise, field, action.value, link)
        case "adopt" if field:
            values.put_text(exercise, field, action.value, link)
        case "reset" if field:
            values.put_text(exercise, field, None, link, clearing=False)
        case "standard" if isinstance(field, Input) and action.value in field.standard:
            for each in standard_runs(exercise.inputs).get(field, ()):
                values.put_value(exercise, each, each.standard[action.value], link)
        case "reset-all":
            values.reset_all(exercise, link)
        case "show-variant":
            values.show_variant(exercise, link)
        case "show-own":
            values.show_own_values(exercise, link)


def _type(exercise: Exercise, field: Field, text: str, link: Link) -> None:
    panel = InputPanel(exercise, values.typed_in(exercise, link)[0], link.lang)
    if isinstance(field, Choice):
        with suppress(UnreadableError):
            text = field.as_typed(field.read(text, link.lang), link.lang)
        is_default = text == values.field_text(field, field.default, link.lang)
        if text != panel.key_of(field) or field.name in link.repeated:
            values.put_text(exercise, field, None if is_default else text, link)
    elif text != panel.text_of(field) or field.name in link.repeated:
        is_default = text == ("" if values.is_checked(exercise, field) else panel.untyped_text(field))
        values.put_text(exercise, field, None if is_default else text, link, clearing=False)
