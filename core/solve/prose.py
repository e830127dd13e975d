"""Puts the current values into an exercise's words."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import count, groupby

from core.formulas.functions import Piecewise
from core.formulas.plain_maths import plain_maths
from core.formulas.scope import Scope
from core.formulas.tree import Constant, Formula, Symbol
from core.model.exercise import Exercise
from core.model.inputs import Field, Quantity
from core.model.markup import parse
from core.text import Language, Text, bilingual
from core.values.printing import (
    EXACT_DIGITS,
    RESULT_DIGITS,
    Printed,
    Style,
    as_given,
    exact,
    localised_latex,
    rounded,
)
from core.values.units import Unit

ILLUSTRATIVE = Text("illustrative", "valeur illustrative")
ITEM_MARKER = re.compile("(?:•|[0-9]+[.])\u00a0")  # how an item starts in plain text
NO_VALUE, UNKNOWN = "—", "?"
IS_EMPTY = Text("“{label}” is not given", "aucune valeur n’est donnée pour « {label} »")
HAS_VALUE = Text("“{label}” is {value}", "« {label} » vaut {value}")
SET_FROM = Text("From “{labels}”", "D’après « {labels} »")
AND = Text(" and ", " et ")


@dataclass(frozen=True)
class Span:
    """A run of plain words, or of LaTeX. Each medium escapes the words in its own way."""

    text: str
    maths: bool = False
    bold: bool = False
    starts_item: bool = False  # its text is then "-", or "#" in a numbered list


Prose = tuple[Span, ...]


@dataclass(frozen=True)
class Items:
    """A list."""

    numbered: bool
    items: list[Prose]


def blocks(prose: Prose) -> list[Prose | Items]:
    """Its paragraphs and lists, in order. A blank line ends a paragraph, or the last item of a list."""
    if not any(span.starts_item or "\n" in span.text for span in prose):
        return [prose]
    runs: list[tuple[str, list[Span]]] = [("", [])]
    for span in prose:
        if span.starts_item:
            runs.append((span.text, []))
            continue
        first, *rest = [span.text] if span.maths else re.split(r"\n\s*\n", span.text)
        runs[-1][1].append(replace(span, text=first))
        runs += [("", [replace(span, text=text)]) for text in rest]
    found: list[Prose | Items] = []
    trimmed = ((kind, _trimmed(spans)) for kind, spans in runs)
    for kind, same in groupby((run for run in trimmed if run[1]), key=lambda run: run[0]):
        parts = [spans for _, spans in same]
        found += [Items(kind == "#", parts)] if kind else parts
    return found


def _trimmed(spans: list[Span]) -> Prose:
    while spans and not spans[0].text.strip():
        spans = spans[1:]
    while spans and not spans[-1].text.strip():
        spans = spans[:-1]
    if spans:
        spans[0] = replace(spans[0], text=spans[0].text.lstrip())
        spans[-1] = replace(spans[-1], text=spans[-1].text.rstrip())
    return tuple(spans)


def plain(prose: Prose) -> str:
    return "\n\n".join(map(_plain_block, blocks(prose)))


def _plain_block(block: Prose | Items) -> str:
    if isinstance(block, Items):
        markers = (f"{n}." if block.numbered else "•" for n in count(1))
        return "\n".join(
            f"{marker}\u00a0{plain(item)}" for marker, item in zip(markers, block.items, strict=False)
        )
    return "".join(plain_maths(span.text) if span.maths else span.text for span in block)


def printed(quantity: Symbol, value: float) -> Printed:
    """A default or a stock size as its author wrote it; any other value in a unit that suits its size."""
    if not isinstance(quantity, Field):
        if _is_picked(quantity.definition, quantity.unit):
            stated = exact(value, quantity.unit)
            if stated.digits <= RESULT_DIGITS:
                return stated
        return rounded(value, quantity.unit.suited_to(value))
    if value == quantity.default and (stated := exact(value, quantity.unit)).digits < EXACT_DIGITS:
        return stated
    return as_given(value, quantity.unit)


def _is_picked(formula: Formula | None, unit: Unit) -> bool:
    """Whether it is one of some values that the author wrote in that unit, with nothing computed."""
    if isinstance(formula, Piecewise):
        return all(_is_picked(each, unit) for each in formula.outcomes)
    return isinstance(formula, Constant) and formula.unit == unit


def without_names(exercise: Exercise, words: str) -> str:
    """A refusal adds an input's name in brackets for those who type it. A page shows labels only."""
    # What is between quotation marks was typed, and stays whole.
    named = re.compile(r"[“«].*?[”»]| \((\w+)\)")
    return named.sub(lambda found: "" if found[1] in exercise.fields else found[0], words)


def set_from(exercise: Exercise, field: Field) -> Text:
    labels = [each.label for each in exercise.inputs if each.sets(field)]
    return SET_FROM.fill(labels=bilingual(lambda lang: ", ".join(label(lang) for label in labels)))


def value_text(quantity: Symbol, value: float, lang: Language, style: Style = "text") -> str:
    if not math.isfinite(value):
        return NO_VALUE
    if isinstance(quantity, Quantity) and quantity.keys:
        return quantity.labels[int(value)](lang)
    return printed(quantity, value).written(lang, style)


def spaced(words: str, lang: Language) -> str:
    """French high punctuation stays on the line of the word before it."""
    return re.sub(r" (?=[:;?!»%])|(?<=«) ", "\u00a0", words) if lang == "fr" else words


def as_prose(text: Text, lang: Language) -> Prose:
    """A message of ours, which has no markup."""
    return (Span(spaced(text(lang), lang)),)


@dataclass(frozen=True)
class Quoter:
    """Quotes an exercise's quantities in our own messages, in both languages."""

    exercise: Exercise
    secrets: frozenset[Symbol] = frozenset()

    def label(self, symbol: Symbol) -> Text:
        return self.exercise.quantities[symbol.name].label

    def value(self, symbol: Symbol, value: float) -> Text:
        return bilingual(lambda lang: UNKNOWN if symbol in self.secrets else value_text(symbol, value, lang))

    def given(self, symbols: Iterable[Symbol], scope: Scope) -> Text:
        parts = [
            (IS_EMPTY if math.isnan(scope[each]) else HAS_VALUE).fill(
                label=self.label(each), value=self.value(each, float(scope[each]))
            )
            for each in symbols
        ]
        return bilingual(lambda lang: AND(lang).join(part(lang) for part in parts))


@dataclass(frozen=True)
class Narrator:
    exercise: Exercise
    scope: Scope
    lang: Language

    def value(self, quantity: Symbol) -> str:
        value = self.scope[quantity]
        return NO_VALUE if value.ndim else value_text(quantity, float(value), self.lang)

    def say(self, text: Text) -> Prose:
        spans: list[Span] = []
        for mark in parse(text(self.lang)):
            if mark.kind == "words":
                spans.append(Span(spaced(mark.text, self.lang), bold=mark.bold))
            elif mark.kind == "item":
                spans.append(Span(mark.text, starts_item=True))
            elif mark.kind == "maths":
                spans.append(Span(localised_latex(mark.text, self.lang), maths=True))
            else:
                quantity = self.exercise.quantities[mark.text]
                words = self.value(quantity)
                if mark.kind == "symbol and value":
                    spans.append(Span(localised_latex(quantity.symbol, self.lang), maths=True))
                    if words == NO_VALUE:
                        continue
                    words = "\u00a0=\u00a0" + words
                spans.append(Span(words, bold=mark.bold))
        return tuple(spans)

    def plain(self, text: Text) -> str:
        return plain(self.say(text))
