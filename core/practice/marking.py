"""Marks a student's answers. A mark never tells the right answer."""

import math
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from typing import Literal

from core.errors import QUOTED, InputError, Problem, UnreadableError, quoted, suggestion
from core.model.steps import Step
from core.practice.causes.diagnosis import cause_of
from core.practice.causes.lucky_answers import caution
from core.practice.causes.slips import mislabelling, slips
from core.practice.reading.arithmetic import read_answer
from core.practice.reading.formula_reader import TOO_LARGE
from core.practice.recompute import operands, recompute, route
from core.practice.tolerance import tolerance, tolerance_share, within
from core.practice.variants import asked
from core.solve.cases import Case, same
from core.solve.prose import NO_VALUE
from core.text import Language, Text, bilingual
from core.values.printing import Printed, rounded
from core.values.reader import TypedValue, as_float

Grade = Literal["right", "follows", "wrong", "unreadable"]

GRADE_WORDS: dict[Grade, Text] = {
    "right": Text("right", "juste"),
    "follows": Text("follows", "cohérent"),
    "wrong": Text("wrong", "faux"),
    "unreadable": Text("unreadable", "illisible"),
}
FOLLOWS = Text(
    "The method is right: this follows from your own value for {labels}.",
    "La méthode est juste : ce résultat découle de votre propre valeur pour {labels}.",
)
ON_TOP = Text(
    "{hint} This also carries on from your wrong value for {labels}.",
    "{hint} Ce résultat reprend aussi votre valeur fausse pour {labels}.",
)
WHICH_UNIT = Text(
    "this calculation has no unit, so its result would be in {unit}. If you worked in {si}, add that unit at the end.",
    "ce calcul n’a pas d’unité : son résultat serait donc en {unit}. Si vous avez calculé en {si}, ajoutez cette unité à la fin.",
)
NOT_A_RESULT = Text(
    "this variant has no such result.{advice} It asks for: {names}.",
    "cette variante n’a pas de résultat de ce nom.{advice} Elle demande : {names}.",
)

_MOST_CARRIED = 6  # earlier answers tried in every combination


@dataclass(frozen=True)
class Marking:
    """`value` is the answer as it was read, in SI. The hint is plain text, and may quote what was typed."""

    verdict: Grade
    value: float = math.nan
    hint: Text = Text()
    slip: str | None = None

    def as_read(self, step: Step, lang: Language) -> str:
        """The student's own value, in the unit of the field."""
        if self.verdict == "unreadable":
            return NO_VALUE
        return Printed(rounded(self.value, step.unit, 7).number.normalize(), step.unit).written(lang)


def grade(case: Case, answers: Mapping[str, str], lang: Language) -> dict[Step, Marking]:
    """In the order of the solution. Any result may be answered, asked or not; another name raises InputError."""
    results = {step.name: step for step in case.exercise.steps if case.applies(step) and not step.keys}
    if unknown := [name for name in answers if name not in results]:
        names = ", ".join(step.name for step in asked(case))
        causes = (NOT_A_RESULT.fill(advice=suggestion(name, results), names=names) for name in unknown)
        raise InputError(map(Problem, unknown, causes), lang)
    typed = {step: answers[name] for name, step in results.items() if name in answers}
    values = {}
    for step, text in typed.items():
        with suppress(UnreadableError):
            values[step] = _read(text, step, lang).si
    return {step: mark(case, step, text, lang, values) for step, text in typed.items()}


def mark(case: Case, step: Step, typed: str, lang: Language, others: Mapping[Step, float]) -> Marking:
    """`others` are the student's values for other results; NaN for one that could not be read."""
    try:
        answer = _read(typed, step, lang)
    except UnreadableError as error:
        return Marking("unreadable", hint=error.cause)
    if _is_right(case, step, answer.si):
        return Marking("right", answer.si, caution(case, step, answer, others))
    answered = (each for each in route(case, step)[:-1] if not math.isnan(others.get(each, math.nan)))
    earlier = {each: others[each] for each in answered if not same(others[each], case[each])}
    wrong = {each: value for each, value in earlier.items() if not _is_right(case, each, value)}
    if carried := _carried(case, step, answer, earlier, wrong):
        return Marking("follows", answer.si, FOLLOWS.fill(labels=_labels(carried)))
    if doubt := answer.doubt or _unit_doubt(case, step, answer):
        return Marking("unreadable", hint=doubt)
    alone, on_top = slips(case, step), slips(case, step, wrong) if wrong else []
    mislabelled = mislabelling(case, step, answer)
    rivals = (*(on_top[0].suspects if on_top else ()), *(each.suspects[0] for each in mislabelled))
    if slip := cause_of(answer, case[step], [*alone, *mislabelled], rivals):
        return Marking("wrong", answer.si, slip.hint, slip.kind)
    if wrong and (
        slip := cause_of(answer, recompute(case, step, wrong), on_top, alone[0].suspects if alone else ())
    ):
        used = operands(case, route(case, step, wrong))
        labels = _labels(tuple(each for each in wrong if each in used))
        return Marking("wrong", answer.si, ON_TOP.fill(hint=slip.hint, labels=labels), slip.kind)
    return Marking("wrong", answer.si)


def _is_right(case: Case, step: Step, value: float) -> bool:
    return within(value, case[step], tolerance(case, step))


def _unit_doubt(case: Case, step: Step, answer: TypedValue) -> Text:
    """Calculations are made in SI, whatever unit the field shows."""
    is_bare = answer.is_calculated and not answer.number.rest and step.unit.si.terms
    if is_bare and _is_right(case, step, as_float(answer.number.value)):
        return WHICH_UNIT.fill(unit=bilingual(step.unit.written), si=bilingual(step.unit.si.written))
    return Text()


def _read(typed: str, step: Step, lang: Language) -> TypedValue:
    answer = read_answer(typed, step.unit, lang)
    if answer.number.ambiguity:  # an answer has no range that could settle it
        raise UnreadableError(answer.number.ambiguity)
    if not math.isfinite(answer.si) or not math.isfinite(step.unit.from_si(answer.si)):
        raise UnreadableError(TOO_LARGE.fill(typed=quoted(typed.strip())))
    return answer


def _carried(
    case: Case, step: Step, answer: TypedValue, earlier: Mapping[Step, float], wrong: Collection[Step]
) -> tuple[Step, ...]:
    """The fewest earlier answers that lead to this one. The student may have worked the rest out anew."""
    share = tolerance_share(case, step)
    suspects = sorted(earlier, key=lambda each: each in wrong)[-_MOST_CARRIED:]
    for count in range(1, len(suspects) + 1):
        for used in combinations(reversed(suspects), count):
            expected = recompute(case, step, {each: earlier[each] for each in used})
            margin = share * abs(expected) if share else tolerance(case, step)
            if not any(each in wrong for each in used):
                margin = _narrowed(margin, answer)  # or any rounding upstream would widen the tolerance
            if math.isfinite(expected) and within(answer.si, expected, margin):
                return used
    return ()


def _narrowed(margin: float, answer: TypedValue) -> float:
    """Half the margin, or more if the answer has too few digits for that."""
    return min(margin, max(margin / 2, _rounding(answer)))


def _rounding(answer: TypedValue) -> float:
    # Bounded, because 0e9999 is a finite number whose last place is not.
    return float(min(answer.number.last_place * answer.unit.factor / 2, Fraction(10) ** 300))


def _labels(steps: tuple[Step, ...]) -> Text:
    return bilingual(lambda lang: ", ".join(QUOTED.fill(typed=step.label)(lang) for step in steps))
