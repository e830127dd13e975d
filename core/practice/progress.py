"""A student's work, and its score."""

import hashlib
import math
from collections import Counter
from dataclasses import dataclass, field
from enum import IntEnum
from functools import lru_cache

from core.model.asking import Concept
from core.model.steps import Step
from core.practice.formulas import FormulaQuestion, formula_questions
from core.practice.marking import Grade, Marking, mark
from core.practice.recompute import operands, route
from core.practice.tasks import Task, every_task, mark_reasoning
from core.practice.variants import asked
from core.solve.cases import Case, same
from core.text import Language

MOST_VARIANTS = 100  # whose answers are remembered


class Help(IntEnum):
    NONE = 0
    HINT = 1
    FORMULA = 2
    WORKING = 3


@dataclass
class Answer:
    """Where a student stands on one task."""

    typed: str = ""  # for a concept question, an option's key
    lang: Language = "en"  # that of `typed`
    mark: Marking | None = None
    attempts: int = 0
    help: Help = Help.NONE
    shown: bool = False
    earned: Grade | None = None  # the best verdict before the answer was shown
    first_time: bool = False
    counted: float | str | None = None  # the last value or formula that cost an attempt
    previewed: bool = False  # the formula typed has been shown as it is read
    to_mark_again: bool = False  # it had a mark when it was saved

    @property
    def settled(self) -> bool:
        return self.shown or self.earned == "right"

    @property
    def touched(self) -> bool:
        return bool(self.typed or self.attempts or self.help or self.shown)

    def retype(self, typed: str) -> None:
        """It costs no attempt, but outdates the mark."""
        if typed != self.typed:
            self.typed, self.mark, self.previewed = typed, None, False


@dataclass
class Work:
    """The answers to one variant, by name."""

    answers: dict[str, Answer] = field(default_factory=dict)
    numbers: str = ""  # stands for the variant's inputs, which an edit to a plugin may change

    def __getitem__(self, task: Task) -> Answer:
        return self.answers.setdefault(task.name, Answer())

    def open(self, case: Case) -> None:
        """Fit saved work to the variant as it is today, and mark it again: an answer may follow from another."""
        inputs = sorted(f"{each.name}={case[each]:.9g}" for each in case.changed)
        numbers = hashlib.sha256(" ".join(inputs).encode()).hexdigest()[:12]
        saved = self.answers if self.numbers in ("", numbers) else {}
        wanted = every_task(case)
        self.answers, self.numbers = {task.name: saved.get(task.name, Answer()) for task in wanted}, numbers
        for task in wanted:
            if (answer := self[task]).to_mark_again or answer.mark:
                answer.mark = self.marking(case, task, answer.typed, answer.lang)
                answer.to_mark_again, answer.previewed = False, True

    def submit(self, case: Case, task: Task, lang: Language) -> None:
        """Mark what is typed. Unreadable text, or the same answer again, costs no attempt."""
        answer = self[task]
        answer.mark = given = self.marking(case, task, answer.typed, lang)
        answer.previewed = True
        if given.verdict == "unreadable" or answer.settled:
            return
        now, last = given.value if isinstance(task, Step) else answer.typed.strip(), answer.counted
        if not (same(now, last) if isinstance(now, float) and isinstance(last, float) else now == last):
            answer.attempts, answer.counted = answer.attempts + 1, now
        if given.verdict != "wrong":
            answer.earned = given.verdict
        elif isinstance(task, Concept):
            answer.shown = True  # or trying each option in turn would earn the point
        answer.first_time = given.verdict == "right" and answer.attempts == 1

    def marking(self, case: Case, task: Task, typed: str, lang: Language) -> Marking:
        steps = route(case, task)[:-1] if isinstance(task, Step) else ()
        marks = ((each, self.answers.get(each.name, Answer()).mark) for each in steps)
        earlier = tuple((each, its.value) for each, its in marks if its and not math.isnan(its.value))
        return _marking(case, task, typed, lang, earlier)

    def next_help(self, task: Step | FormulaQuestion) -> Help:
        answer, last = self[task], _last_help(task)
        if answer.help >= last:
            return Help.NONE
        return last if answer.settled else Help(answer.help + 1)

    def ask_for_help(self, case: Case, task: Step | FormulaQuestion, level: Help | None = None) -> None:
        """By default, the next. A page names the level that its button offered, and so never gives more."""
        level = self.next_help(task) if level is None else min(level, _last_help(task))
        given_away = self.given_away(case, task, level)
        self[task].help = level and max(level, self[task].help)
        for each in (*given_away, *([task] if level == _last_help(task) else [])):
            self[each].shown = True

    def given_away(
        self, case: Case, task: Step | FormulaQuestion, level: Help | None = None
    ) -> list[Step | FormulaQuestion]:
        """The other answers, still open, that the next help shows: formulas, then numbers put into them."""
        level = self.next_help(task) if level is None else level
        if not isinstance(task, Step) or level < Help.FORMULA:
            return []
        steps = own_steps(case, task)
        shown: list[Step | FormulaQuestion] = [each for each in formula_questions(case) if each.step in steps]
        if level == Help.WORKING:
            shown += (each for each in asked(case) if each in operands(case, steps) and each is not task)
        return [each for each in shown if not self[each].settled]

    def score(self) -> Counter[str]:
        """How many tasks were `tried`, found `right`, of which at the `first` attempt, or `follows`."""
        answers = self.answers.values()
        return Counter(
            tried=sum(each.attempts > 0 or each.shown for each in answers),
            right=sum(each.earned == "right" for each in answers),
            first=sum(each.first_time for each in answers),
            follows=sum(each.earned == "follows" for each in answers),
        )


@lru_cache(maxsize=1024)  # each request marks every answer again, and finding a mistake's cause is slow
def _marking(
    case: Case, task: Task, typed: str, lang: Language, earlier: tuple[tuple[Step, float], ...]
) -> Marking:
    if isinstance(task, Step):
        return mark(case, task, typed, lang, dict(earlier))
    return mark_reasoning(case, task, typed, lang)


def _last_help(task: Step | FormulaQuestion) -> Help:
    """The help that shows the answer."""
    return Help.WORKING if isinstance(task, Step) else Help.FORMULA


def own_steps(case: Case, step: Step) -> tuple[Step, ...]:
    """The steps from the data and the other answers to this one: what its help is about."""
    return route(case, step, asked(case))
