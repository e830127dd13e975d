"""Checks an exercise against its published answers."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from core.check.draws import DrawReport, check_draws
from core.check.warnings import warnings_about
from core.errors import InputError
from core.model.exercise import Exercise
from core.model.published import Published, Status
from core.model.steps import Step
from core.model.validation import SOURCE_CASE
from core.plugins.causes import explained
from core.render.report import STATUS_WORDS
from core.solve.cases import Case, default_case, solve_case
from core.solve.prose import NO_VALUE
from core.text import Language, Text
from core.values.printing import rounded

UNCHECKED = Text(
    "unchecked: no published answer to compare", "non vérifié : aucune réponse publiée à comparer"
)
STOPPED = Text(
    "the check stopped on an error: {cause}", "la vérification s’est arrêtée sur une erreur : {cause}"
)
_COUNTED: dict[Status, Text] = STATUS_WORDS | {
    "match": Text("match", "conformes"),
    "rounding": Text("rounding", "écarts d’arrondi"),
    "unverifiable": Text("unverifiable", "invérifiables"),
    "mismatch": Text("mismatch", "non conformes"),
}


@dataclass(frozen=True)
class CheckedAnswer:
    case_id: str
    step: Step
    published: Published
    computed: float
    status: Status
    reason: Text

    def computed_text(self, lang: Language) -> str:
        """To six digits, in the published unit."""
        if not math.isfinite(self.computed):
            return NO_VALUE
        unit = self.published.as_printed(self.step.unit).unit
        return rounded(self.computed, unit, 6).written(lang, "typed")


@dataclass(frozen=True)
class ExerciseCheck:
    exercise: Exercise
    answers: list[CheckedAnswer]
    draws: DrawReport
    warnings: list[Text]
    error: Text = Text()  # the exception that stopped the check

    @property
    def passed(self) -> bool:
        matches = all(each.status != "mismatch" for each in self.answers)
        return matches and not self.draws.failures and not self.error


def check_exercise(exercise: Exercise) -> ExerciseCheck:
    """An exception is this exercise's failure, and no other's."""
    answers: list[CheckedAnswer] = []
    try:
        answers = check_answers(exercise)
        return ExerciseCheck(exercise, answers, check_draws(exercise), warnings_about(exercise))
    except (Exception, SystemExit) as error:
        return ExerciseCheck(
            exercise, answers, DrawReport(0, 0, []), [], STOPPED.fill(cause=explained(error))
        )


def check_answers(exercise: Exercise) -> list[CheckedAnswer]:
    """The source's answers at the defaults, then those of each further published case."""
    own = {step.name: step.published for step in exercise.steps if step.published}
    answers = list(_compared(SOURCE_CASE, default_case(exercise), own))
    for published in exercise.cases:
        try:
            answers += _compared(published.id, solve_case(exercise, published.inputs), published.answers)
        except InputError as refusal:
            cause = refusal.problems[0].cause
            answers += [
                CheckedAnswer(published.id, exercise.results[name], answer, math.nan, "mismatch", cause)
                for name, answer in published.answers.items()
            ]
    return answers


def _compared(case_id: str, case: Case, answers: dict[str, Published]) -> Iterator[CheckedAnswer]:
    for name, answer in answers.items():
        step = case.exercise.results[name]
        reason = Text(case.narrator("en").plain(answer.reason), case.narrator("fr").plain(answer.reason))
        yield CheckedAnswer(case_id, step, answer, case[step], answer.status(case[step], step.unit), reason)


def is_unchecked(answers: Iterable[CheckedAnswer]) -> bool:
    return all(answer.status == "unverifiable" for answer in answers)


def tally(answers: Iterable[CheckedAnswer], lang: Language) -> str:
    """As in "38 match, 5 rounding, 2 unverifiable"."""
    counts = Counter(answer.status for answer in answers)
    return ", ".join(
        f"{counts[status]} {(_COUNTED if counts[status] > 1 else STATUS_WORDS)[status](lang)}"
        for status in STATUS_WORDS
        if counts[status]
    )
