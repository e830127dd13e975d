"""Which quantities a sheet keeps out of its data: those that describe the form, and those that are answers."""

import re
from collections.abc import Sequence

from core.formulas.scope import Scope
from core.model.drawings import Body
from core.model.inputs import Choice, Field, Input, Quantity
from core.model.markup import parse, placeholders
from core.model.practice import Derived
from core.model.steps import Step
from core.render.report import at_default_inputs
from core.render.sheet.aids import is_fixed
from core.render.sheet.drawing import drawn_layers
from core.solve.cases import Case, same
from core.text import Text
from core.values.dimensions import LENGTH

SAME_BY_DESIGN = 0.05  # an input and a result that agree this well at the defaults may be one quantity
_TEMPERATURE_SCALE = 10  # kelvins: what a gap between two temperatures is a share of
_ANY_THICKNESS = 0.01  # metres
_ANY_OTHER = 1.37  # times a value, to see whether it counts


def of_absent_parts(case: Case) -> set[Field]:
    """The zero thickness of a layer that is not there, and what describes only that layer."""
    exercise = case.exercise
    numbers = [each for each in case.inputs if isinstance(each, Input)]
    missing = (
        each.when for each in exercise.quantities.values() if each.when is not None and not case.shows(each)
    )
    lacking = {*_shown_by_missing_layers(case), *(each for when in missing for each in when.symbols())}
    absent = {each for each in numbers if each.unit.dimension == LENGTH and case[each] == 0} & lacking
    if not absent:
        return set()
    formulas = {step: set(step.formula.symbols()) for step in exercise.steps if not step.formula.called}
    elsewhere = [its for step, its in formulas.items() if not its & absent and case.applies(step)]
    beside = {each for its in formulas.values() if its & absent for each in numbers if each in its}
    beside = {
        each for each in beside - absent if case.applies(each) and not any(each in its for its in elsewhere)
    }
    restored = case.scope.varying(dict.fromkeys(absent, _ANY_THICKNESS))

    def counts(field: Input, scope: Scope) -> bool:
        other = scope.varying({field: case[field] * _ANY_OTHER})
        steps = (each for each in exercise.steps if field in each.formula.symbols())
        return not all(same(float(other[step]), float(scope[step])) for step in steps)

    idle = (each for each in beside if not counts(each, case.scope) and counts(each, restored))
    return {*absent, *idle, *_used_only_by_missing_steps(case, absent)}


def _used_only_by_missing_steps(case: Case, absent: set[Input]) -> set[Field]:
    """Such as the layer's material."""
    steps = case.exercise.steps
    gone = (
        each
        for each in steps
        if each.when is not None and not case.shows(each) and absent & {*each.when.symbols()}
    )
    theirs = {symbol for step in gone for symbol in step.formula.symbols()}
    others = {symbol for step in steps if case.applies(step) for symbol in step.uses_in(case.scope)}
    return {each for each in case.inputs if each in theirs - others and each.keys}


def _shown_by_missing_layers(case: Case) -> set[Quantity]:
    figure = case.exercise.figure
    if not isinstance(figure, Body):
        return set()
    shown = {each for layer in drawn_layers(figure, case) for each in layer.show}
    return {each for layer in figure.layers for each in layer.show} - shown


def is_in_the_statement(case: Case, field: Quantity) -> bool:
    """Whether it is a choice, and the statement would read otherwise with any other option."""
    if not isinstance(field, Choice) or field.is_long:
        return False
    if field.name in placeholders(case.statement("en")):
        return True
    others = (case.scope.varying({field: n}) for n in range(len(field.keys)) if n != case[field])
    return all(case.exercise.statement_in(scope) != case.statement for scope in others)


def is_looked_up(step: Step) -> bool:
    """A fact, such as a material's limit. Not a value that a result picks, such as the next stock size."""
    formula = step.formula.as_written
    return is_fixed(formula) and not any(isinstance(each, Step) for each in formula.symbols())


def _is_close(case: Case, field: Field, step: Step, share: float) -> bool:
    scale = _TEMPERATURE_SCALE if field.unit.absolute else max(abs(case[field]), abs(case[step]))
    return field.kind() == step.kind() and abs(case[field] - case[step]) <= share * scale


def found_again(case: Case, steps: Sequence[Step], share: float) -> dict[Input, Step]:
    """Inputs that a question finds by another road, as a conductivity is read off the curve that it draws.

    The result does not depend on the input, yet has its value, at the defaults too, and not by chance.
    """
    defaults = at_default_inputs(case.exercise)
    pairs = [
        (field, step)
        for field in case.inputs
        for step in steps
        if isinstance(field, Input)
        and _is_close(case, field, step, share)
        and field not in step.needs
        and step.tried_as is None
        and (_is_named_after(step, field) or _comes_from_a_reading(case, step, field))
        and _is_close(defaults, field, step, SAME_BY_DESIGN)
    ]
    found: dict[Input, Step] = {}
    for field, step in sorted(pairs, key=lambda pair: -named_by(pair[1].label, pair[0])):
        # Where each of two inputs gives the other, one must stay.
        if step.needs.isdisjoint(found) and not any(field in each.needs for each in found.values()):
            found.setdefault(field, step)
    return found


def _is_named_after(step: Step, field: Input) -> bool:
    """One word in common, such as "length", would prove nothing."""
    return named_by(step.label, field) == 1 and len(_words(field.label)) > 1


def _comes_from_a_reading(case: Case, step: Step, field: Input) -> bool:
    """Whether it uses an input that practice takes from a result of this one."""
    derived = (each for each in case.exercise.practice.vary if isinstance(each, Derived))
    read = (each.formula for each in derived if each.field in step.needs)
    return any(isinstance(each, Step) and field in each.needs for each in read)


def is_asked_for(case: Case, step: Step) -> bool:
    """Whether its own question is after it, rather than passing through it."""
    exercise = case.exercise
    question = exercise.question_of(step)
    maths = (mark.text for mark in parse(question.prompt("en")) if mark.kind == "maths")
    return (
        step in exercise.answers
        or set(question.steps[question.steps.index(step) :]) <= {step, *exercise.practice.given}
        or named_by(question.prompt, step) >= 0.5
        or step.symbol in maths
    )


def named_by(words: Text, quantity: Quantity) -> float:
    """The share of the words of its label that they hold."""
    label = _words(quantity.label)
    return len(label & _words(words)) / max(1, len(label))


def _words(text: Text) -> set[str]:
    return set(re.findall(r"\w{3,}", text("en").lower()))
