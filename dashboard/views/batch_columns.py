"""The part of the batch view where the user checks and corrects which column gives which input."""

from contextlib import suppress
from dataclasses import dataclass

import streamlit as st

from core.batch.matching.choices import ColumnChoice, by_position, read_choice
from core.batch.matching.columns import column_for, input_columns, matched
from core.batch.matching.heads import ColumnHead, naming
from core.batch.matching.input_names import InputNames, is_marked_default, own_positions
from core.batch.matching.lookalikes import meant_for
from core.batch.matching.words import folded
from core.batch.reading.cells import text_of
from core.errors import UnreadableError, shortened
from core.model.inputs import Choice, Field, Input
from core.text import Text
from dashboard.elements import hints, literal, notice, refusal
from dashboard.link import WidgetLink

TITLE = Text("Which column gives which input", "Quelle colonne fournit quelle donnée")
CHECK = Text(
    "Check how each column is understood, and its unit. Then solve.",
    "Vérifiez le rôle de chaque colonne, et son unité. Puis lancez le calcul.",
)
NONE_YET = Text(
    "No column gives an input yet. Choose below what each one is.",
    "Aucune colonne ne fournit encore de donnée. Choisissez ci-dessous le rôle de chacune.",
)
COPIED = Text("Not used", "Non utilisée")
IGNORED = Text("Ignored, with no warning", "Ignorée, sans avertissement")
UNIT = Text("Unit", "Unité")
ASSUMED = Text(
    "The header gives no unit: {unit} is taken.", "L’en-tête ne donne pas d’unité : on prend {unit}."
)
LOOKS_LIKE = Text(
    "This column is not used, and no other gives: {labels}.",
    "Cette colonne n’est pas utilisée, et aucune autre ne fournit : {labels}.",
)
BARE_NUMBERS = Text("A bare number is", "Un nombre seul est")
UNSAID = Text("Not said", "Non précisé")
SOLVE = Text("Solve", "Calculer")

PARAMETER = "batch-columns"  # a line for each correction, as --column takes it
_COPIED, _IGNORED = "(copied)", "(ignored)"  # no input can have these names
_MOST_OFFERED = 100  # each column costs the browser two widgets
_EXAMPLES = 3


@dataclass
class _Corrections:
    """Those in the link. They go by header, so that they hold for the same list once it is mended."""

    link: WidgetLink
    names: InputNames
    heads: list[ColumnHead]

    @property
    def lines(self) -> list[str]:
        return self.link.values.get(PARAMETER, "").splitlines()[:_MOST_OFFERED]

    def chosen(self, lines: list[str]) -> dict[int, ColumnChoice]:
        """A line on a column that this file does not have is passed over."""
        chosen: dict[int, ColumnChoice] = {}
        for line in lines:
            with suppress(UnreadableError):
                chosen |= by_position([read_choice(line, self.names)], self.heads)
        return chosen

    def set(self, head: ColumnHead, role: str | None, widget: str) -> None:
        """The widget holds the unit for this `role`; or with none, the role."""
        value = st.session_state[widget].strip()
        said = f"{role} ({value})" if role and value else role or value
        lines = [line for line in self.lines if head.position not in self.chosen([line])]
        is_unique = head.header and sum(folded(each.text) == folded(head.text) for each in self.heads) == 1
        if said != _COPIED:
            lines.insert(0, f"{head.text if is_unique else head.letters}={said.removeprefix(_IGNORED)}")
        self.link.set(PARAMETER, "\n".join(lines) or None)


def confirmed_choices(
    names: InputNames, heads: list[ColumnHead], link: WidgetLink, key: str
) -> list[ColumnChoice] | None:
    """The user's corrections, or None until the table can be solved. Inputs under their own names need no click."""
    corrections, lang = _Corrections(link, names, heads), link.lang
    chosen = corrections.chosen(corrections.lines)
    fields = matched(heads, names, chosen)
    needs_a_look = bool(chosen) or not fields or not all(naming(heads[at], names).exact for at in fields)
    is_waiting = needs_a_look and st.session_state.get("batch-confirmed") != key
    if is_waiting or not fields:
        notice("info" if fields else "warning", (CHECK if fields else NONE_YET)(lang))

    given = [field for at, field in fields.items() if not is_marked_default(heads[at].header)]
    missing = [
        each
        for each in names.exercise.inputs
        if not {each, names.first_set_by(each), *each.uses} & set(given)
    ]
    own = own_positions([head.header for head in heads], names.exercise)
    offered = [head for head in heads if head.position not in own and (head.header or head.sample)]
    with st.expander(TITLE(lang), expanded=needs_a_look, key=f"{key}-matching"):
        for head in offered[:_MOST_OFFERED]:
            field, choice = fields.get(head.position), chosen.get(head.position)
            _show_column(head, field, choice, corrections, f"{key}-{lang}-{head.position}")
            if head.sample and not (field or choice) and (meant := meant_for(head, names, missing)):
                labels = ", ".join(each.label(lang) for each in meant)
                notice("warning", LOOKS_LIKE.fill(labels=labels)(lang))
    try:
        is_ready = bool(fields and input_columns(heads, names, chosen))
    except UnreadableError as error:
        notice("error", error.cause(lang))
        is_ready = False
    if is_waiting:
        confirm = {"on_click": st.session_state.__setitem__, "args": ("batch-confirmed", key)}
        st.button(SOLVE(lang), type="primary", disabled=not is_ready, **confirm)  # type: ignore[arg-type]
    return list(chosen.values()) if is_ready and not is_waiting else None


def _show_column(
    head: ColumnHead, field: Field | None, choice: ColumnChoice | None, corrections: _Corrections, key: str
) -> None:
    names, lang = corrections.names, corrections.link.lang
    # Left alone, a column that was recognised would be recognised again.
    roles = {_COPIED: COPIED(lang)} if choice or not field else {}
    roles |= {_IGNORED: IGNORED(lang)}
    roles |= {each.name: f"{each.label(lang)} ({each.name})" for each in names.exercise.inputs}
    role = field.name if field else _IGNORED if choice else _COPIED
    examples = " ; ".join(shortened(text_of(cell, lang))[:20] for cell in head.sample[:_EXAMPLES])
    label = f"{head.letters} · {shortened(head.text)}" + (f" \u2003({examples})" if examples else "")
    role_place, unit_place = st.columns([3, 1], vertical_alignment="bottom")
    _follow_link(key, role)
    role_place.selectbox(
        literal(label),
        roles,
        format_func=roles.__getitem__,
        key=key,
        on_change=corrections.set,
        args=(head, None, key),
    )
    if field is None:
        return
    key, unit = f"{key}-unit-{role}", choice.unit if choice else ""
    try:
        column = column_for(head, field, names, choice)
    except UnreadableError as error:
        refusal(error.cause(lang))
        column = None
    if isinstance(field, Input):
        _follow_link(key, unit or (column.unit.written(lang) if column else ""))
        unit_place.text_input(
            UNIT(lang), max_chars=40, key=key, on_change=corrections.set, args=(head, role, key)
        )
        if column and not column.unit_is_given and field.unit.terms:
            hints(ASSUMED.fill(unit=field.unit.written(lang))(lang))
    elif isinstance(field, Choice) and field.prefixes:
        words = {"": UNSAID(lang)} | {each: each for each in field.prefixes}
        _follow_link(key, column.prefix if column and column.prefix in words else "")
        unit_place.selectbox(
            BARE_NUMBERS(lang),
            words,
            format_func=words.__getitem__,
            key=key,
            on_change=corrections.set,
            args=(head, role, key),
        )


def _follow_link(widget: str, value: str) -> None:
    """Only when it differs: setting a field's state overwrites what is being typed in it."""
    if st.session_state.get(widget) != value:
        st.session_state[widget] = value
