"""The widgets of the explore view, which keep their state in the link and collect its faults."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Any, TypeVar

import streamlit as st

from core.errors import LABEL_AND_NAME, NAMED_CAUSE, Problem, UnreadableError, suggestion
from core.explore.suggestions import numeric_inputs, numeric_results
from core.model.inputs import Field, Input, Quantity
from core.model.steps import Step
from core.solve.cases import Case
from core.text import Language, Text
from core.values.printing import exact, unit_in_brackets, write_number
from core.values.units import Unit
from dashboard.elements import literal, notice, refusal
from dashboard.link import WidgetLink

Read = TypeVar("Read")
Named = TypeVar("Named", bound=Quantity)
Offered = TypeVar("Offered", bound=Field)

VARY = Text("Input to vary", "Donnée à faire varier")
RESULT = Text("Result", "Résultat")
UNKNOWN = Text(
    "this view has no such parameter.{advice}", "cette vue n’a pas de paramètre de ce nom.{advice}"
)
BUSY = Text("Computing…", "Calcul en cours…")

# A number typed for one quantity must not be read again for another.
FOLLOW_THE_INPUT = ("explore-from-value", "explore-to-value", "explore-x-scale")
FOLLOW_THE_RESULT = ("explore-target-value",)
FOLLOW_THE_FAMILY = ("explore-family-value", "explore-family-options")
PARAMETERS = (
    *("explore-tool", "explore-vary", "explore-result", "explore-results", "explore-family"),
    *("explore-y-scale", "explore-percent-value", "explore-kelvins-value"),
    *(*FOLLOW_THE_INPUT, *FOLLOW_THE_RESULT, *FOLLOW_THE_FAMILY),
)


@dataclass(frozen=True)
class Controls:
    link: WidgetLink
    case: Case
    _refused: list[str] = field(default_factory=list)

    @property
    def lang(self) -> Language:
        return self.link.lang

    def varied_input(self, default: Input) -> Input:
        fields = self.offered("explore-vary", numeric_inputs(self.case.exercise), default)
        return self._quantity(VARY, "explore-vary", fields, default, FOLLOW_THE_INPUT)

    def result(self, default: Step) -> Step:
        return self._quantity(
            RESULT, "explore-result", numeric_results(self.case.exercise), default, FOLLOW_THE_RESULT
        )

    def offered(self, name: str, fields: Sequence[Offered], default: Offered | None = None) -> list[Offered]:
        """The inputs that the sidebar shows, and the one already chosen, unless another input sets it."""
        chosen, case = self.link.values.get(name), self.case
        return [
            each
            for each in fields
            if each is default or ((case.shows(each) or each.name == chosen) and not each.is_set(case.scope))
        ]

    def option(
        self,
        label: Text,
        name: str,
        options: Mapping[str, Text],
        default: str,
        widget: Callable[..., Any] = st.selectbox,
        **settings: Any,
    ) -> str:
        if widget != st.selectbox:
            settings |= {"required": True, "wrap": True}
        words = {key: each(self.lang) for key, each in options.items()}
        return self.link.choose(widget, label(self.lang), name, words, default, **settings)

    def several(
        self, label: Text, name: str, options: Mapping[str, Text], default: list[str], most: int
    ) -> list[str]:
        words = {key: each(self.lang) for key, each in options.items()}
        return self.link.choose_many(label(self.lang), name, words, default, most, placeholder=" ", wrap=True)

    def typed(
        self, label: Text, name: str, default: str, read: Callable[[str], Read], unit: Unit, **settings: Any
    ) -> Read | None:
        """A text field, and what `read` makes of it; None once it is refused."""
        written = unit.written(self.lang)
        title = label(self.lang) + (f" {unit_in_brackets(written)}" if written else "")
        with st.container(gap=None, key=f"field-{name}"):
            typed = self.link.text(literal(title), name, default, **settings)
            try:
                return read(typed)
            except UnreadableError as error:
                cause = error.cause(self.lang)
                refusal(cause)
                self.refuse(label, error.cause)
                return None

    def bare(self, value: float, unit: Unit) -> str:
        """The number alone: a field's label has the unit."""
        return write_number(exact(value, unit).number, self.lang, "typed")

    def busy(self) -> AbstractContextManager[None]:
        return st.spinner(BUSY(self.lang))

    def refuse(self, label: Text, cause: Text) -> None:
        self._refused.append(NAMED_CAUSE.fill(field=label, cause=cause)(self.lang))

    def accepted(self) -> bool:
        """Say what is wrong with the controls drawn so far. True if there is something to compute."""
        for name in self.link.values:
            if name.startswith("explore-") and name not in PARAMETERS:
                self.link.ignored.append(Problem(name, UNKNOWN.fill(advice=suggestion(name, PARAMETERS))))
        if self._refused:
            notice("error", *self._refused)
        return not self._refused

    def _quantity(
        self, label: Text, name: str, among: Sequence[Named], default: Named, clears: Iterable[str]
    ) -> Named:
        chosen = self.option(label, name, labels(among), default.name, clears=clears)
        if not self.link.values.keys().isdisjoint(clears):  # a default may change; what they are for must not
            self.link.values.setdefault(name, chosen)
        return next(each for each in among if each.name == chosen)


def labels(quantities: Sequence[Quantity]) -> dict[str, Text]:
    """By name. A list tells its options apart by their words, so a shared label gets the name too."""
    counts = Counter(words for each in quantities for words in {each.label("en"), each.label("fr")})
    return {
        each.name: LABEL_AND_NAME.fill(label=each.label, name=each.name)
        if max(counts[each.label("en")], counts[each.label("fr")]) > 1
        else each.label
        for each in quantities
    }
