"""A number within the tolerance that a classic mistake gives: it is right, but the student should know."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache

from core.formulas.functions import Pi
from core.formulas.tree import Formula, Number
from core.model.steps import Step
from core.practice.causes.diagnosis import digits_test
from core.practice.causes.slips import MOST_NAMED, USUAL_DIGITS, Suspect, drift, hints_of, numbered, suspects
from core.practice.causes.wrong_methods import classic_methods
from core.practice.recompute import recompute, rewritten, route, shortened, worked_through
from core.solve.cases import Case
from core.text import Text
from core.values.reader import TypedValue

BY_LUCK = Text(
    "This is within the tolerance, but it is also what a mistake gives, so check your working. {hint}",
    "C’est dans la tolérance, mais c’est aussi ce que donne une erreur : vérifiez votre calcul. {hint}",
)
BY_LUCK_OF_SEVERAL = Text(
    "This is within the tolerance, but it is also what each of these mistakes gives, so check your working. {hints}",
    "C’est dans la tolérance, mais c’est aussi ce que donne chacune de ces erreurs : vérifiez votre calcul. {hints}",
)
_SHORT_PI = Number(3.14)


def caution(case: Case, step: Step, answer: TypedValue, others: Mapping[Step, float]) -> Text:
    """Nothing if the right method could have given these digits. `others` are the student's other results."""
    gives = digits_test(answer)
    if gives(case[step], 1):
        return Text()
    known = _classic(case, step)
    if not any(gives(each.value, USUAL_DIGITS) for each in known):
        return Text()
    if any(gives(each, 1) for each in _by_the_right_method(case, step, answer.si, others)):
        return Text()
    rivals = (each for each in known if gives(each.value, 1) or abs(each.value - answer.si) <= each.drift)
    hints = hints_of(each.method for each in rivals)
    if len(hints) > MOST_NAMED:
        return Text()
    return BY_LUCK.fill(hint=hints[0]) if len(hints) == 1 else BY_LUCK_OF_SEVERAL.fill(hints=numbered(hints))


@lru_cache(maxsize=16)
def _classic(case: Case, step: Step) -> list[Suspect]:
    return suspects(case, step, classic_methods(case, step))


def _by_the_right_method(
    case: Case, step: Step, typed: float, others: Mapping[Step, float]
) -> Iterator[float]:
    """The nearest that a student can come who only rounds, or who carries on from earlier answers."""
    steps = route(case, step)
    in_a_step = drift(case, step, case[step])
    own = {each: others[each] for each in steps[:-1] if math.isfinite(others.get(each, math.nan))}
    for value, reach in (
        (case[step], in_a_step + _rounding_error(case, steps)),
        (worked_through(case, steps, {}, {}, USUAL_DIGITS - 1), 0),
        (recompute(case, step, own), in_a_step),
    ):
        if math.isfinite(value):
            yield min(max(typed, value - reach), value + reach)


def _rounding_error(case: Case, steps: tuple[Step, ...]) -> float:
    """If each earlier result is rounded, π is 3.14, and all these errors add up."""
    *earlier, step = steps
    values = [recompute(case, step, {each: shortened(each, case[each], USUAL_DIGITS)}) for each in earlier]
    with_short_pi = {each: rewritten(each.formula.as_written, _short_pi) for each in steps}
    values.append(recompute(case, step, {}, with_short_pi))
    return sum(abs(each - case[step]) for each in values if math.isfinite(each))


def _short_pi(node: Formula) -> Formula | None:
    return _SHORT_PI if isinstance(node, Pi) else None
