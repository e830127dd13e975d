"""The panel of inputs: each can be edited, says how it was read, and can be reset."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from html import escape
from itertools import groupby

from core.caching import cached_property
from core.errors import UnreadableError
from core.formulas.scope import Scope
from core.model.exercise import Exercise
from core.model.inputs import Choice, Field, Input, Quantity
from core.page.elements import button, fold, hints, notice, refusal, select, tag, tex, text_field
from core.page.link import Link
from core.page.values import ABOUT_THE_CASE, OWN, Values, field_text
from core.render.as_text import INPUTS
from core.render.html import box
from core.solve.cases import completed, same
from core.solve.prose import printed, set_from, spaced, value_text, without_names
from core.text import Language, Text
from core.values.printing import as_given_in, exact, localised_latex, rounded, unit_in_brackets, write_number
from core.values.reader import currency_remark

HOW_TO_TYPE = Text(
    "Type a number, with any unit if you wish (2 in, 150 °F), then Enter.",
    "Tapez un nombre, avec l’unité de votre choix si besoin (1,5 cm, 300 K), puis Entrée.",
)
READ_AS = Text("Read as {value}", "Lu : {value}")
ILLUSTRATIVE_KEY = Text("∗ Its default is illustrative.", "∗ Valeur par défaut illustrative.")
LEFT_EMPTY = Text("Not given", "Non renseigné")
OPTIONAL = Text("optional", "facultatif")
RESET = Text("↺ Reset to {value}", "↺ Revenir à {value}")
CLEAR = Text("↺ Clear", "↺ Effacer")
OF_A_FIELD = Text("{label}: {words}", "{label} : {words}")
RESET_ALL = Text("Reset all", "Tout rétablir")
STANDARD = Text("Standard size", "Dimension normalisée")
PICK_ONE = Text("Pick one, or type below", "Choisir, ou saisir ci-dessous")
LIST_OF = Text("{label}: list", "{label} : liste")
NO_RESULT = Text(
    "No result is shown until this is corrected. Your other values are kept.",
    "Aucun résultat n’est affiché tant que ceci n’est pas corrigé. Vos autres valeurs sont conservées.",
)
OF_A_VARIANT = Text("These are the values of variant {seed}.", "Ce sont les valeurs de la variante {seed}.")
NOT_THE_VARIANT = Text(
    "These are the values typed in the inputs, not those of the variant in Practice.",
    "Ce sont les valeurs saisies dans les données, et non celles de la variante de S’entraîner.",
)
SHOW_VARIANT = Text("Show the variant’s values", "Voir les valeurs de la variante")
OWN_VALUES = Text("Back to my own values", "Revenir à mes propres valeurs")


def inputs_html(
    exercise: Exercise, link: Link, values: Values, withheld: dict[Field, str] | None = None
) -> str:
    lang = link.lang
    causes = {each.field: without_names(exercise, each.cause(lang)) for each in values.problems}
    is_reset = link.values.keys().isdisjoint([*exercise.fields, *ABOUT_THE_CASE])
    # Not disabled, or it would drop the focus as it is pressed.
    reset = button(RESET_ALL(lang), "reset-all", id="reset-all", aria_disabled=str(is_reset).lower())
    top = box("row apart", tag("h2", INPUTS(lang)), reset)
    return top + InputPanel(exercise, values.typed, lang, causes, withheld or {}).html()


def about_values(exercise: Exercise, link: Link, values: Values) -> str:
    """Whose they are, and why they have no result."""
    lang, said = link.lang, ""
    own = button(OWN_VALUES(lang), "show-own", id="swap-values") if OWN in link.memo else ""
    if values.seed is not None:
        said = notice("info", OF_A_VARIANT.fill(seed=values.seed)(lang), html=own)
    elif "seed" in link.values and values.typed and not any(each.field == "seed" for each in link.ignored):
        swap = button(SHOW_VARIANT(lang), "show-variant", id="swap-values")
        said = notice("info", NOT_THE_VARIANT(lang), html=swap)
    elif own:
        said = box("row", own)
    if values.case is None:
        messages = (without_names(exercise, problem.message(lang)) for problem in values.problems)
        said += notice("error", *messages, NO_RESULT(lang))
    return said


def standard_runs(fields: Iterable[Field]) -> dict[Field, list[Input]]:
    """Neighbours that share a list of standard sizes, under the first of them.

    An input that another one sets has that other's list already.
    """

    def names(field: Field) -> tuple[str, ...]:
        return tuple(field.standard) if isinstance(field, Input) and field.set_by is None else ()

    runs = ([each for each in run if isinstance(each, Input)] for has, run in groupby(fields, names) if has)
    return {run[0]: run for run in runs}


def label_html(quantity: Quantity, lang: Language) -> str:
    """With its symbol, unless the words end with it, and its unit."""
    words, unit = quantity.label(lang), quantity.unit.written(lang)
    words = words.removesuffix(f" {quantity.symbol}")
    label = f"{escape(spaced(words, lang))} {tex(localised_latex(quantity.symbol, lang))}"
    return label + (f" {escape(unit_in_brackets(unit))}" if unit else "")


@dataclass(frozen=True)
class InputPanel:
    exercise: Exercise
    typed: dict[str, str]
    lang: Language
    causes: dict[str, str] = field(default_factory=dict)  # why a field is refused
    withheld: dict[Field, str] = field(default_factory=dict)  # why its value is not shown

    @cached_property
    def _read(self) -> dict[Field, float]:
        return {each: self._value(each) for each in self.exercise.inputs if each.name in self.typed}

    @cached_property
    def _scope(self) -> Scope:
        return completed(self.exercise, dict(self._read.items()))

    def _value(self, field: Field) -> float:
        try:
            return field.read(self.typed[field.name], self.lang)
        except UnreadableError:
            return math.nan

    def text_of(self, field: Field) -> str:
        return self.typed[field.name] if field.name in self.typed else self.untyped_text(field)

    def untyped_text(self, field: Field) -> str:
        if not field.is_set(self._scope):
            return field_text(field, field.default, self.lang)
        number = as_given_in(float(field.untyped(self._scope)), field.unit).number  # in the label's unit
        return write_number(number, self.lang, "typed")

    def key_of(self, choice: Choice) -> str:
        """Or what was typed, if that is no option."""
        value = self._read.get(choice, choice.default)
        return self.typed.get(choice.name, "").strip() if math.isnan(value) else choice.keys[int(value)]

    def html(self) -> str:
        lang = self.lang
        # A refused field stays in view, whatever the others say, or it could not be corrected.
        shown = [
            each
            for each in self.exercise.inputs
            if each.name in self.causes or each.when is None or not self._scope.holds(~each.when)
        ]
        assumed = any(each.illustrative for each in shown)
        parts = [
            tag("div", *map(self._reset_by_keyboard, shown), id="resets"),
            box("stack close", hints(HOW_TO_TYPE(lang), *([ILLUSTRATIVE_KEY(lang)] if assumed else []))),
        ]
        for group, members in groupby(shown, key=lambda each: each.group):
            fields = list(members)
            runs, title = standard_runs(fields), escape(group(lang))
            drawn = [
                (self._standard(runs[each]) if each in runs else "") + self._field(each) for each in fields
            ]
            if group in self.exercise.folded:
                opened = any(each.name in self.typed or each.name in self.causes for each in fields)
                first = next(each for each in self.exercise.inputs if each.group == group)
                parts.append(fold(f"group-{first.name}", title, *drawn, opened=opened))
            else:
                parts += [tag("h3", title) if group else "", *drawn]
        return "".join(parts)

    def _standard(self, fields: list[Input]) -> str:
        """A list that fills in the fields below it. It has no value of its own to contradict them."""
        lang, first = self.lang, fields[0]
        options = {
            name: f"{name} · " + " × ".join(value_text(each, each.standard[name], lang) for each in fields)
            for name in first.standard
        }
        matching = (
            name
            for name in options
            if all(same(each.standard[name], float(self._scope[each])) for each in fields)
        )
        id = f"standard-{first.name}"
        listed = select(id, "standard", first.name, {"": PICK_ONE(lang)} | options, next(matching, ""))
        return tag("div", tag("label", STANDARD(lang), for_=id), listed, id=f"field-{id}", class_="field")

    def _field(self, field: Field) -> str:
        lang, name = self.lang, field.name
        if field in self.withheld and name not in self.causes:
            label = tag("label", label_html(field, lang))
            return tag("div", label, hints(self.withheld[field]), id=f"field-{name}", class_="field")
        id, notes = f"input-{name}", self._notes(field)
        state = {
            "aria_invalid": "true" if name in self.causes else None,
            "aria_describedby": f"notes-{name}" if notes else None,
        }
        if isinstance(field, Choice):
            label, control = escape(field.label(lang)), self._choice(field, id, state)
        else:
            label = label_html(field, lang) + ("\u00a0∗" if field.illustrative else "")
            placeholder = OPTIONAL(lang) if field.optional else None
            control = text_field(id, "type", name, self.text_of(field), placeholder=placeholder, **state)
        notes = notes and tag("div", notes, id=f"notes-{name}")
        if name in self.typed:  # out of the keyboard's way: Tab, then Enter, must not erase a value
            notes += button(
                escape(self._reset_words(field)(lang)), "reset", name, class_="plain", tabindex=-1
            )
        return tag("div", tag("label", label, for_=id), control, notes, id=f"field-{name}", class_="field")

    def _choice(self, choice: Choice, id: str, state: dict[str, str | None]) -> str:
        lang, name, key = self.lang, choice.name, self.key_of(choice)
        options = {each: label(lang) for each, label in zip(choice.keys, choice.labels, strict=True)}
        listed = ({"": LEFT_EMPTY(lang)} if choice.optional else {}) | options
        listed.setdefault(key, key)
        if not choice.reader:
            return select(id, "type", name, listed, key, **state)
        # What is typed goes to the choice's own reader, not to the first option that looks like it.
        text = choice.option_name(choice.keys.index(key), lang) if key in options else key
        placeholder = OPTIONAL(lang) if choice.optional else None
        typed = text_field(id, "type", name, text, placeholder=placeholder, data_select_all=True, **state)
        about = LIST_OF.fill(label=choice.label)(lang)
        return box(
            "combo", typed, select(f"list-{name}", "type", name, listed, key, aria_label=about, tabindex=-1)
        )

    def _notes(self, field: Field) -> str:
        lang = self.lang
        if field.name in self.causes:
            return refusal(self.causes[field.name])
        if isinstance(field, Input) and field in self._read:
            remark = currency_remark(self.typed[field.name], field.unit, lang)
            echo = ". ".join(filter(None, [_echo(field, self._read[field], lang), remark(lang)]))
        else:
            echo = set_from(self.exercise, field)(lang) if field.is_set(self._scope) else ""
        return echo and f'<p class="echo">{escape(echo)}</p>'

    def _reset_words(self, field: Field) -> Text:
        untyped = float(field.untyped(self._scope))
        return CLEAR if math.isnan(untyped) else RESET.fill(value=value_text(field, untyped, self.lang))

    def _reset_by_keyboard(self, field: Field) -> str:
        """These follow "Reset all", and are seen only while they have the focus."""
        if field.name not in self.typed:
            return ""
        words = OF_A_FIELD.fill(label=field.label, words=self._reset_words(field))(self.lang)
        return button(escape(words), "reset", field.name, id=f"reset-{field.name}")


def _echo(field: Input, value: float, lang: Language) -> str:
    if math.isnan(value):
        return LEFT_EMPTY(lang)
    shown = printed(field, value)
    in_si = exact(value, field.unit.si)
    if len(in_si.number.as_tuple().digits) > 7:
        in_si = rounded(value, field.unit.si, 6)
    forms = [shown] if in_si.number == shown.number else [shown, in_si]
    return READ_AS.fill(value=" = ".join(form.written(lang) for form in forms))(lang)
