"""The warnings that a step carries."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from core.formulas.correlations import Correlation, Validity
from core.formulas.plain_maths import plain_maths
from core.formulas.scope import Mask, Scope, any_of, some
from core.formulas.tree import Formula, Symbol
from core.model.inputs import Field
from core.model.proposals import proposal_of
from core.model.steps import Step
from core.solve.absence import cause_of_absence, is_unmet, why_absent
from core.solve.cases import Case
from core.solve.proposals import pending
from core.solve.prose import UNKNOWN, Prose, Quoter, as_prose, printed
from core.text import Language, Text, bilingual
from core.values.printing import exact, rounded

NOT_COMPUTED = Text("This is not computed. ", "Ce résultat n’est pas calculé. ")
WITH_VALUE = Text("With “{label}” at {value}: ", "Avec « {label} » à {value} : ")
OUT_OF_RANGE = Text(
    "{correlation} is used outside its range: it holds for {range}, and here {name} = {value}. "
    "Treat this result, and those that follow from it, as rough.",
    "{correlation} n’est valable que pour {range} ; or ici {name} = {value}. "
    "Ce résultat, et ceux qui en découlent, ne sont qu’indicatifs.",
)


def warnings_on(case: Case, step: Step, lang: Language) -> list[Prose]:
    """One that holds only at a default, which a recommendation is to replace, says so."""
    warnings = _warnings(case, step, lang)
    proposal = proposal_of(case.exercise)
    if not warnings or proposal is None or step not in proposal.step.rechecked:
        return warnings
    waiting = pending(case)
    if waiting is None or not waiting.is_default:
        return warnings
    tried = replace(case, scope=_trial(proposal.step, proposal.field, case.scope))
    lasting = _warnings(tried, step, lang) if waiting.has_value else []
    lead = as_prose(WITH_VALUE.fill(label=proposal.field.label, value=waiting.own), lang)
    return [each if each in lasting else lead + each for each in warnings]


def _warnings(case: Case, step: Step, lang: Language) -> list[Prose]:
    if not case.applies(step):
        if not (step.failed(case.scope) or is_unmet(step, case.scope)):
            return []
        lacks_input = isinstance(cause_of_absence(case, step), Field)
        return [(as_prose(NOT_COMPUTED, lang) if lacks_input else ()) + why_absent(case, step, lang)]
    places = [
        (step, case.scope),
        *((each, trial) for each, trial, new in _supposed_warnings(step, case.scope) if new),
    ]
    warnings = [
        as_prose(_out_of_range(correlation, validity, scope, case.secrets), lang)
        for place, scope in places
        for correlation, validity in _ranges(place, scope)
        if outside(validity, scope)
    ]
    doubted = [(step, case.scope)] if step.formula.warns(case.scope) else []
    doubted += [(each, trial) for each, trial, new in _supposed_doubts(step, case.scope, False) if new]
    quoter = Quoter(case.exercise, case.secrets)
    warnings += [as_prose(each.formula.warning_words(each, scope, quoter), lang) for each, scope in doubted]
    narrator = case.narrator(lang)
    warnings += [narrator.say(when.text) for when in step.warn if case.scope.holds(when.condition)]
    return list(dict.fromkeys([*warnings, *_warnings_when_tried(case, step, lang)]))


def _warnings_when_tried(case: Case, step: Step, lang: Language) -> Iterator[Prose]:
    if step.tried_as is None or not step.rechecked:
        return
    tried = replace(case, scope=_trial(step, step.tried_as, case.scope))
    label = case.exercise.quantities[step.tried_as.name].label
    lead = WITH_VALUE.fill(label=label, value=bilingual(printed(step, case[step]).written))
    for each in step.rechecked:
        yield from (as_prose(lead, lang) + warning for warning in warnings_on(tried, each, lang))


def _trial(step: Step, tried_as: Symbol, scope: Scope) -> Scope:
    """Under the key that `supposing` uses, so that the two share their steps."""
    return scope.derived(((tried_as, step),), lambda: scope.varying({tried_as: scope[step]}))


def has_warning(step: Step, scope: Scope, in_draws: bool = False) -> Mask:
    """For arrays: the cases in which the step carries a warning.

    `in_draws` counts only those that rule out a practice variant. People keep their seeds, so a new
    kind of warning must not count there, on a case that used to have none.
    """
    missing = np.isnan(scope[step])
    unexplained = step.failed(scope) | is_unmet(step, scope) if missing.any() else np.False_
    if missing.all():
        return unexplained
    declared = (scope.holds(when.condition) for when in step.declared_warnings(in_draws))
    supposed = (new for _, _, new in _supposed_warnings(step, scope))
    doubts = (
        step.formula.warns(scope, in_draws),
        *(new for _, _, new in _supposed_doubts(step, scope, in_draws)),
    )
    warned = any_of([*declared, *supposed, *doubts, _beyond_a_range(step, scope)])
    rechecked = step.rechecked_in_draws if in_draws else step.rechecked
    if step.tried_as is not None and rechecked:
        trial = _trial(step, step.tried_as, scope)
        warned = any_of([warned, *(has_warning(each, trial, in_draws) for each in rechecked)])
    return (warned & ~missing) | unexplained if missing.any() else warned


def _beyond_a_range(step: Step, scope: Scope) -> Mask:
    def test(node: Formula) -> Mask:
        ranges = node.validity if isinstance(node, Correlation) else ()
        return any_of(outside(each, scope) for each in ranges)

    with np.errstate(all="ignore"):
        return step.formula.where(test, scope) if _has_correlation(step) else np.False_


def _supposed_warnings(step: Step, scope: Scope) -> Iterator[tuple[Step, Scope, Mask]]:
    """The steps worked again out of sight, and where each leaves a range that it keeps on the page."""
    for each, trial in _worked_again(step, scope):
        if some(beyond := _beyond_a_range(each, trial)):
            yield each, trial, beyond & ~np.isnan(trial[each]) & ~_beyond_a_range(each, scope)


def _supposed_doubts(step: Step, scope: Scope, in_draws: bool) -> Iterator[tuple[Step, Scope, Mask]]:
    """The same for a solver among them, which may have several solutions there."""
    for each, trial in _worked_again(step, scope):
        if each.formula.called and some(solved := ~np.isnan(trial[each])):
            yield each, trial, solved & each.formula.warns(trial, in_draws)


def _worked_again(step: Step, scope: Scope) -> Iterator[tuple[Step, Scope]]:
    if step.formula.supposed and not _is_proposal(step) and (other := step.formula.other_case(step, scope)):
        steps = (each for each in step.formula.computed if isinstance(each, Step))
        yield from ((each, other[1]) for each in sorted(steps, key=lambda each: each.name))


def _is_proposal(step: Step) -> bool:
    """Its warnings are then already on the step that proposes the value."""
    return len(step.formula.supposed) == 1 and any(
        isinstance(value, Step) and value.proposes is changed for changed, value in step.formula.supposed
    )


def citations(step: Step, scope: Scope) -> list[str]:
    return list(dict.fromkeys(correlation.citation for correlation, _ in _ranges(step, scope)))


def outside(validity: Validity, scope: Scope) -> Mask:
    value = scope.value(validity.quantity)
    low = -float("inf") if validity.low is None else validity.low
    high = float("inf") if validity.high is None else validity.high
    beyond: Mask = (value < low) | (value > high)
    return beyond


def _ranges(step: Step, scope: Scope) -> Iterator[tuple[Correlation, Validity]]:
    for node in step.formula.nodes(scope) if _has_correlation(step) else ():
        if isinstance(node, Correlation):
            yield from ((node, validity) for validity in node.validity)


@lru_cache(maxsize=2048)
def _has_correlation(step: Step) -> bool:
    """Most steps have none, and finding which of their branches a case takes is slow."""
    return any(isinstance(node, Correlation) for node in step.formula.nodes())


def _out_of_range(
    correlation: Correlation, validity: Validity, scope: Scope, secrets: frozenset[Symbol]
) -> Text:
    name, value = plain_maths(validity.name), rounded(float(scope.value(validity.quantity)), validity.unit)

    def bounds(lang: Language) -> str:
        low, high = (
            None if end is None else exact(end, validity.unit).written(lang)
            for end in (validity.low, validity.high)
        )
        if high is None:
            return f"{name} ≥ {low}"
        return " ≤ ".join(filter(None, (low, name, high)))

    return OUT_OF_RANGE.fill(
        correlation=correlation.name,
        range=bilingual(bounds),
        name=name,
        value=bilingual(value.written) if secrets.isdisjoint(validity.quantity.symbols()) else UNKNOWN,
    )
