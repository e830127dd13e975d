"""Why a result has no value in a case, and which warnings it inherits."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from core.errors import NAMED_CAUSE
from core.formulas.scope import Flags, Mask, Scope
from core.formulas.tree import Formula
from core.model.inputs import Input
from core.model.steps import Step
from core.solve.absence import cause_of_absence, why_absent
from core.solve.cases import Case, Cases, refusals
from core.solve.prose import plain, without_names
from core.solve.warnings import has_warning, warnings_on
from core.text import Language, Text

BEYOND_RANGE = Text(
    "{label} must be between {low} and {high}.",
    "{label} : la valeur doit être comprise entre {low} et {high}.",
)


def why_missing(case: Case, result: Step, lang: Language) -> str:
    """For a case that has not been checked, and may be refused."""
    for field in case.exercise.inputs:
        if isinstance(field, Input) and not field.accepts(case[field]):
            return BEYOND_RANGE.fill(label=field.label, **field.bounds())(lang)
    for problem in refusals(case.exercise, case.scope):
        return without_names(case.exercise, NAMED_CAUSE.fill(field=problem.label, cause=problem.cause)(lang))
    return plain(why_absent(case, result, lang))


def source_of_gap(case: Case, result: Step) -> object:
    """Equal for two cases that lack the result for one reason, whatever numbers its words quote."""
    for refusal in case.exercise.refuse:
        if case.scope.holds(refusal.condition):
            return refusal
    cause = cause_of_absence(case, result)
    skips = cause.skip if isinstance(cause, Step) else ()
    return next((when for when in skips if case.scope.holds(when.condition)), cause)


@dataclass(frozen=True)
class InheritedWarning:
    """A step that warns. `via` are the searches and suppositions, if any, at whose answer it does."""

    step: Step
    via: tuple[Step, ...] = ()

    def words(self, case: Case, lang: Language) -> str:
        for step in self.via:
            if trial := step.formula.other_case(step, case.scope):
                case = Case(case.exercise, trial[1])
        cause = " ".join(map(plain, warnings_on(case, self.step, lang)))
        return NAMED_CAUSE.fill(field=self.step.label, cause=cause)(lang)


def inherited_warnings(cases: Cases, result: Step) -> dict[InheritedWarning, Flags]:
    """The warnings on a result and on the steps that it rests on, with the cases that carry each."""
    with np.errstate(all="ignore"):
        return dict(_inherited(result, cases.scope, ~np.isnan(cases[result]), ()))


def _inherited(
    formula: Formula, scope: Scope, wanted: Mask, via: tuple[Step, ...]
) -> Iterator[tuple[InheritedWarning, Flags]]:
    for step, used in reversed(_steps_used(formula, scope, wanted).items()):
        if (warned := used & has_warning(step, scope)).any():
            yield InheritedWarning(step, via), np.asarray(warned)
        if trial := step.formula.other_case(step, scope):
            yield from _inherited(*trial, used, (*via, step))


def _steps_used(formula: Formula, scope: Scope, wanted: Mask) -> dict[Step, Mask]:
    """Where each step counts: not through a branch that a case does not take."""
    used: dict[Step, Mask] = {}
    pending = deque([(formula, wanted)])
    while pending:
        formula, wanted = pending.popleft()
        for step in (each for each in formula.symbols() if isinstance(each, Step)):
            new = wanted & formula.reads(step, scope) & ~used.get(step, np.False_)
            if new.any() and (new := new & ~np.isnan(scope[step])).any():
                used[step] = new | used.get(step, np.False_)
                if step.formula.other_case(step, scope) is None:
                    pending.append((step.formula.as_written, new))
    return used


def warnings_behind(case: Case, result: Step, lang: Language) -> list[str]:
    found = inherited_warnings(Cases(case.exercise, case.scope, ()), result)
    return list(dict.fromkeys(warning.words(case, lang) for warning in found))
