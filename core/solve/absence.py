"""Why a step has no value."""

from collections.abc import Iterator

import numpy as np

from core.formulas.scope import Mask, Scope
from core.formulas.tree import Symbol
from core.model.inputs import Field
from core.model.steps import Step
from core.solve.cases import Case
from core.solve.prose import AND, Prose, Quoter, as_prose
from core.text import Language, Text, bilingual

LEFT_EMPTY = Text("It needs “{label}”, which is not given.", "Il manque la donnée « {label} ».")
SEVERAL_LEFT_EMPTY = Text("It needs {labels}, which are not given.", "Il manque les données {labels}.")
LABEL = Text("“{label}”", "« {label} »")
NO_SUCH_THING = Text(
    "This case does not have it (see {names}).", "Cette grandeur n’existe pas dans ce cas (voir {names})."
)


def cause_of_absence(case: Case, step: Step) -> Step | Field:
    """The step or empty input where the lack of a value starts."""
    if step.skipped(case.scope):
        return step
    for needed in step.formula.symbols(case.scope):
        if not case.applies(needed) and isinstance(needed, Step | Field):
            return cause_of_absence(case, needed) if isinstance(needed, Step) else needed
    return step


def why_absent(case: Case, step: Step, lang: Language) -> Prose:
    cause = cause_of_absence(case, step)
    if isinstance(cause, Field):
        return as_prose(_left_empty(case, step, cause), lang)
    if cause.when is not None and not case.shows(cause):
        deciding = cause.when.symbols()
        if len(deciding) == 1 and isinstance(deciding[0], Field) and not case.applies(deciding[0]):
            return as_prose(LEFT_EMPTY.fill(label=deciding[0].label), lang)
        labels = (LABEL.fill(label=Quoter(case.exercise).label(each))(lang) for each in deciding)
        return as_prose(NO_SUCH_THING.fill(names=", ".join(labels)), lang)
    for when in cause.skip:
        if case.scope.holds(when.condition):
            return case.narrator(lang).say(when.text)
    return as_prose(why_failed(case, cause), lang)


def _left_empty(case: Case, step: Step, first: Field) -> Text:
    """A search names every input that it lacks, so that they are not found out one at a time."""
    lacking = set(_empty_inputs(case, step)) if step.formula.searched is not None else set()
    if len(lacking) < 2:
        return LEFT_EMPTY.fill(label=first.label)
    *others, last = (LABEL.fill(label=each.label) for each in case.exercise.inputs if each in lacking)
    listed = bilingual(lambda lang: ", ".join(each(lang) for each in others) + AND(lang) + last(lang))
    return SEVERAL_LEFT_EMPTY.fill(labels=listed)


def _empty_inputs(case: Case, quantity: Symbol) -> Iterator[Field]:
    if case.applies(quantity):
        return
    if isinstance(quantity, Field):
        yield quantity
    elif isinstance(quantity, Step) and not quantity.skipped(case.scope):
        formula = quantity.formula
        # With an input empty, `cases` may take no branch yet, so the steps of every branch count.
        steps = () if formula.called else (s for s in formula.symbols() if isinstance(s, Step))
        for needed in dict.fromkeys((*formula.symbols(case.scope), *steps)):
            yield from _empty_inputs(case, needed)


def why_failed(case: Case, step: Step) -> Text:
    """For a step that lacks nothing, and still has no value."""
    return step.formula.why_no_value(step, case.scope, Quoter(case.exercise, case.secrets))


def is_unmet(step: Step, scope: Scope) -> Mask:
    """A requirement that was set and has no answer must not pass for one that does not apply."""
    return step.arises(scope) & np.isnan(scope[step]) if step.formula.searched is not None else np.False_


def is_unanswered(case: Case, step: Step) -> bool:
    """Whether it has no value because a search that it rests on has none."""
    searches = (each for each in (step, *step.needs) if isinstance(each, Step))
    return not case.applies(step) and any(is_unmet(each, case.scope) for each in searches)
