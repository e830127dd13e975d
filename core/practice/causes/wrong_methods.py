"""Every wrong way to a result that practice knows: the author's, and those that any formula invites."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from operator import itemgetter

from core.caching import cached_property
from core.formulas.plain_maths import plain_maths
from core.formulas.tree import Formula
from core.model.asking import Mistake
from core.model.inputs import Quantity
from core.model.markup import parse
from core.model.steps import Step
from core.practice.causes import mistakes
from core.practice.causes.left_out import factors_left_out, parts_left_out, powers_left_out, terms_left_out
from core.practice.causes.method_mistakes import data_swapped, method_mistakes, other_data
from core.practice.recompute import operands, recompute, rewritten, route, worked_through
from core.solve.cases import Case
from core.text import Language, Text, bilingual
from core.values.units import CELSIUS, KELVIN

OPPOSITE = Text(
    "The size is right but the sign is wrong: check the order of each difference or ratio.",
    "La valeur absolue est juste, mais pas le signe : vérifiez l’ordre de chaque différence ou rapport.",
)
OTHER_UNIT = Text(
    "This number would be right in {meant}, but the answer is in {unit}.",
    "Ce nombre serait juste en {meant}, mais la réponse est en {unit}.",
)
NOT_A_PERCENTAGE = Text(
    "This number would be right as a fraction, but the answer is in {unit}.",
    "Ce nombre serait juste comme fraction, mais la réponse est en {unit}.",
)
ANOTHER_VALUE = Text(
    "This is the value of “{other}”, but “{asked}” is asked.",
    "C’est la valeur de « {other} », alors que l’on demande « {asked} ».",
)
INVERSE = Text(
    "This is the inverse of the answer: check which way up the ratio is.",
    "C’est l’inverse de la réponse : vérifiez le sens du rapport.",
)


@dataclass(frozen=True)
class WrongMethod:
    """The hint is plain text, and gives no result away."""

    kind: str  # docs/practice.md lists them
    hint: Text
    solve: Callable[[Case], float]  # its number, in SI
    formulas: Mapping[Step, Formula] = field(default_factory=dict)  # none if only the answer is miswritten
    place: Step | None = None  # the earlier step that the student should be pointed to


def wrong_methods(case: Case, step: Step, own: Mapping[Step, float]) -> Iterator[WrongMethod]:
    """From the simplest: the author's, another value copied, a term left out, then the other usual ones.

    `own` holds earlier results as the student has them.
    """
    way = _Way(case, step, own, route(case, step, own))
    formulas = {each: each.formula.as_written for each in reversed(way.steps)}
    earlier, met = way.steps[-2::-1], list(_met_so_far(case, step))
    before = [*takewhile(lambda each: each is not step, met)]
    # An earlier step is done by then, with data that the solution has already called for.
    called_for = operands(case, [*filter(case.applies, before), *way.steps])
    used = [each for each in case.inputs if each in called_for]
    at_hand = {each: [*(case.inputs if each is step else used), *before] for each in way.steps}
    yield from way.declared()
    yield from _copied(case, step, [*formulas, *way.quantities])
    yield from way.in_the_answer()
    yield from way.left_out()
    yield from _copied(case, step, met)
    yield from way.in_step(step, method_mistakes(formulas[step], case, at_hand[step]))
    yield from way.throughout(mistakes.usual_mistakes(way.data))
    for place, formula in formulas.items():
        local = operands(case, [place])
        yield from way.in_step(place, mistakes.usual_mistakes([q for q in way.quantities if q in local]))
        yield from way.in_step(place, mistakes.sign_mistakes(formula, case.scope))
    for place in earlier:
        yield from way.in_step(place, method_mistakes(formulas[place], case, at_hand[place]))
    yield from way.throughout(factors_left_out(formulas.values(), case, way.data))
    for place, formula in formulas.items():
        yield from way.in_step(place, powers_left_out(formula, case))
    yield from way.throughout(mistakes.misconverted(way.data))
    yield from way.throughout(data_swapped(way.data))
    for place, formula in formulas.items():
        yield from way.in_step(place, factors_left_out([formula], case))
        yield from way.in_step(place, other_data(formula, case, at_hand[place]))


def classic_methods(case: Case, step: Step) -> Iterator[WrongMethod]:
    """Those that a whole class makes: the author's, a term left out, every diameter taken for a radius."""
    way = _Way(case, step, {}, route(case, step))
    yield from way.declared()
    yield from way.left_out()
    yield from way.throughout(mistakes.diameters_for_radii(way.data))


def with_mistake(case: Case, step: Step, mistake: Mistake, own: Mapping[Step, float]) -> float:
    """The result of a student who makes a declared mistake on the way to it."""
    wrong = {mistake.step: mistake.formula}
    return recompute(case, step, own, wrong) if case.meets(mistake.when) else math.nan


@dataclass(frozen=True)
class _Way:
    """The steps that lead to a result, and the places along them where a mistake can be made."""

    case: Case
    step: Step
    own: Mapping[Step, float]
    steps: tuple[Step, ...]

    @cached_property
    def quantities(self) -> list[Quantity]:
        return [each for each in operands(self.case, self.steps) if isinstance(each, Quantity)]

    @cached_property
    def data(self) -> list[Quantity]:
        """A mistake made throughout bears on these alone: a result made from them would suffer it twice."""
        return [each for each in self.quantities if each not in self.steps]

    def declared(self) -> Iterator[WrongMethod]:
        for place in reversed(self.steps):
            for each in self.case.exercise.practice.mistakes:
                if each.step is place and self.case.meets(each.when):
                    yield self._with("declared", _in_words(self.case, each.text), {place: each.formula})

    def left_out(self) -> Iterator[WrongMethod]:
        for place in reversed(self.steps):
            yield from self.in_step(place, terms_left_out(place.formula.as_written, self.case))
        yield from self.throughout(parts_left_out(self.steps, self.case))

    def in_step(self, place: Step, usual: Iterable[mistakes.UsualMistake]) -> Iterator[WrongMethod]:
        return self._made(usual, [place], None if place is self.step else place)

    def throughout(self, usual: Iterable[mistakes.UsualMistake]) -> Iterator[WrongMethod]:
        return self._made(usual, self.steps, None)

    def in_the_answer(self) -> Iterator[WrongMethod]:
        """The working is right, but not what was written down."""

        def written(kind: str, hint: Text, as_: Callable[[float], float]) -> WrongMethod:
            return WrongMethod(kind, hint, lambda case: as_(recompute(case, self.step, self.own)))

        unit = self.step.unit
        if not unit.absolute:
            yield written("sign", OPPOSITE, lambda right: -right)
        if not unit.terms:
            yield written("ratio", INVERSE, lambda right: 1 / right if right else math.nan)
        meant = (CELSIUS if unit == KELVIN else KELVIN) if unit.absolute else unit.si
        hint = OTHER_UNIT if meant.terms else NOT_A_PERCENTAGE
        yield written(
            "kelvins" if unit.absolute else "unit",
            hint.fill(meant=bilingual(meant.written), unit=bilingual(unit.written)),
            lambda right: unit.to_si(meant.from_si(right)),
        )
        if self.step.is_radius:
            yield written("diameter", mistakes.DIAMETER_FOR_RADIUS, lambda right: 2 * right)
        elif self.step.is_diameter:
            yield written("diameter", mistakes.RADIUS_FOR_DIAMETER, lambda right: right / 2)

    def _made(
        self, usual: Iterable[mistakes.UsualMistake], places: Sequence[Step], named: Step | None
    ) -> Iterator[WrongMethod]:
        for mistake in usual:
            every = {each: rewritten(each.formula.as_written, mistake.change) for each in places}
            if changed := {each: new for each, new in every.items() if new is not each.formula.as_written}:
                yield self._with(mistake.kind, mistake.hint, changed, named)

    def _with(
        self, kind: str, hint: Text, formulas: dict[Step, Formula], place: Step | None = None
    ) -> WrongMethod:
        def solve(case: Case) -> float:
            return worked_through(case, self.steps, self.own, formulas)

        return WrongMethod(kind, hint, solve, formulas, place)


def _met_so_far(case: Case, step: Step) -> Iterator[Step]:
    """The steps of its question and of the earlier ones: nobody copies a result that is still to come."""
    for question in case.exercise.questions:
        yield from question.steps
        if step in question.steps:
            return


def _copied(case: Case, step: Step, others: Iterable[Quantity]) -> Iterator[WrongMethod]:
    for other in others:
        if not other.keys and other.kind() == step.kind() and case.shows(other):
            yield WrongMethod(
                "step", ANOTHER_VALUE.fill(other=other.label, asked=step.label), itemgetter(other)
            )


def _in_words(case: Case, text: Text) -> Text:
    """As plain text. A quantity stands for its symbol, since its value may be an answer."""

    def written(lang: Language) -> str:
        return "".join(
            token.text
            if token.kind == "words"
            else plain_maths(
                token.text if token.kind == "maths" else case.exercise.quantities[token.text].symbol
            )
            for token in parse(text(lang))
        )

    return bilingual(written)
