"""What an exercise asks of a student, and how its inputs vary from one student to the next."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any

from core.errors import DeclarationError, declaring
from core.formulas.conditions import Condition, as_condition
from core.formulas.tree import Formula
from core.model.asking import Concept, Mistake
from core.model.charts import Chart
from core.model.declared import Declared, several
from core.model.inputs import Field, Input
from core.model.steps import Step
from core.text import Text, as_text
from core.values.reader import read_value
from core.values.units import NO_UNIT, Unit

_FORMS = "give (low, high, step), a [list, of, values], or (formula, step)"


class Practice(Declared):
    """How an exercise is set as practice. Every part may be left out.

    `asked`: the results that the student must find; by default the exercise's `answers`.
    `formulas`: the steps whose formula the student must find, and any `Expression`.
    `concepts`: questions with options to choose from.
    `mistakes`: the classic wrong formulas, each with its explanation.
    `vary`: for each input that changes, `(low, high, step)`, a `[list, of, values]`, or
        `(formula, step)` to derive it from the others. Without `vary`, all vary near their defaults.
    `keep`: conditions that every variant meets, so that the exercise keeps its point.
    `given`: results that the student is told, such as a property read from a table; and
        charts that the full statement prints.
    `prompts`: by question id, the words that practice uses where it asks less than the question does.
    `tolerance`: for some asked results, "5 %" or "0.5 K" in place of the usual one.
    """

    def __init__(
        self,
        *,
        asked: Step | Iterable[Step] = (),
        formulas: Step | Iterable[Step] = (),
        concepts: Concept | Iterable[Concept] = (),
        mistakes: Mistake | Iterable[Mistake] = (),
        vary: Mapping[Field, object] | Mapping[Input, object] | None = None,
        keep: Condition | Iterable[Condition] = (),
        given: Step | Chart | Iterable[Step | Chart] = (),
        prompts: Mapping[str, Text | str] | None = None,
        tolerance: Mapping[Step, str] | None = None,
    ) -> None:
        with declaring("practice"):
            self.asked: tuple[Step, ...] = several(asked, Step, "asked")
            for step in (each for each in self.asked if each.keys):
                raise DeclarationError(f"{step.name} is a name: only a number can be asked")
            self.formulas: tuple[Step, ...] = several(formulas, Step, "formulas")
            self.concepts: tuple[Concept, ...] = several(concepts, Concept, "concepts")
            self.mistakes: tuple[Mistake, ...] = several(mistakes, Mistake, "mistakes")
            told = several(given, (Step, Chart), "given")
            self.given: tuple[Step, ...] = tuple(each for each in told if isinstance(each, Step))
            self.charts: tuple[Chart, ...] = tuple(each for each in told if isinstance(each, Chart))
            self.prompts = tuple((id, as_text(words)) for id, words in _pairs(prompts, str, "prompts"))
            self.keep = tuple(map(as_condition, several(keep, object, "keep")))
            self.vary = tuple(_variation(*each) for each in _pairs(vary, Field, "vary"))
            self.tolerances = tuple(Tolerance(*each) for each in _pairs(tolerance, Step, "tolerance"))
            _check_derivations([each for each in self.vary if isinstance(each, Derived)])


class Spaced(Declared):
    """Evenly spaced values, exact and in SI."""

    def __init__(self, field: Input, first: Fraction, step: Fraction, count: int) -> None:
        self.field, self.first, self.step, self.count = field, first, step, count

    def value(self, position: int) -> float:
        return float(self.first + position * self.step)


class Listed(Declared):
    """Values named one by one: standard sizes, the options of a choice, None for "left empty"."""

    def __init__(self, field: Field, listed: list[object]) -> None:
        self.field, self.count = field, len(listed)
        self.values = tuple(field.read("" if each is None else str(each), "en") for each in listed)
        numbers = [each for each in self.values if isinstance(field, Input) and not math.isnan(each)]
        if not listed or any(first > second for first, second in pairwise(numbers)):
            raise DeclarationError("list its values from the lowest up; a range is (low, high, step)")

    def value(self, position: int) -> float:
        return self.values[position]


class Derived(Declared):
    """An input that follows from the others, to the nearest `step`."""

    def __init__(self, field: Input, formula: Formula, step: Fraction) -> None:
        self.field, self.formula, self.step = field, formula, step
        field.equals(formula).check()


Variation = Spaced | Listed | Derived


class Tolerance(Declared):
    """A share of the right answer, or else an amount in SI."""

    def __init__(self, step: Step, typed: str) -> None:
        with declaring(f"tolerance of {step.name}"):
            self.step = step
            self.is_share = str(typed).strip().endswith("%")
            if self.is_share and step.unit.absolute:
                raise DeclarationError('a temperature takes it in kelvins: "0.5 K"')
            value = read_value(str(typed), NO_UNIT if self.is_share else step.unit.as_absolute(False), "en")
            if not value.number.rest and step.unit.terms:
                raise DeclarationError(f'it needs its unit: "5 %", or so many {step.unit.written()}')
            self.size = value.si
            if not 0 < self.size < (1 if self.is_share else math.inf):
                raise DeclarationError("it must be above zero, and a share must be below 100 %")


def _pairs(mapping: object, kind: type, what: str) -> list[tuple[Any, Any]]:
    if mapping is None:
        return []
    if not isinstance(mapping, Mapping):
        raise DeclarationError(f"{what} takes a dictionary, not {mapping!r}")
    several(list(mapping), kind, f"a key of {what}")
    return list(mapping.items())


def _variation(field: Field, how: object) -> Variation:
    with declaring(f"vary {field.name}"):
        if isinstance(field, Input) and field.fixed:
            raise DeclarationError("it is declared fixed")
        if isinstance(how, list):
            return Listed(field, how)
        if not isinstance(field, Input):
            raise DeclarationError('a choice takes a list of its keys: ["a", "b"]')
        if isinstance(how, tuple) and len(how) == 2 and isinstance(how[0], Formula):
            return Derived(field, how[0], _step(how[1], field))
        if not isinstance(how, tuple) or len(how) != 3 or any(isinstance(each, Formula) for each in how):
            raise DeclarationError(_FORMS)
        low, high = (_exact(end, field.unit) for end in how[:2])
        for end in how[:2]:
            field.read(str(end), "en")
        step = _step(how[2], field)
        if high <= low or (high - low) % step:
            raise DeclarationError(f"steps of {how[2]} do not lead from {how[0]} up to {how[1]}: {_FORMS}")
        return Spaced(field, low, step, (high - low) // step + 1)


def _exact(typed: object, like: Unit) -> Fraction:
    value = read_value(str(typed), like, "en")
    return value.unit.exact_si(value.number.value)


def _step(typed: object, field: Input) -> Fraction:
    step = _exact(typed, field.unit.as_absolute(False))
    if step <= 0:
        raise DeclarationError("its step must be above zero")
    return step


def _check_derivations(derived: list[Derived]) -> None:
    for position, each in enumerate(derived):
        used = {needed for symbol in each.formula.symbols() for needed in (symbol, *symbol.needs)}
        for later in derived[position:]:
            if later.field in used:
                raise DeclarationError(
                    f"vary {each.field.name}: its formula uses {later.field.name}, which is not derived yet"
                )
