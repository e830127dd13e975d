"""What a student does to one answer. A move is data, so that it can be made again on work that another tab changed."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass

from core.errors import UnreadableError
from core.model.asking import Concept
from core.model.steps import Step
from core.page.messages import Action
from core.practice.formulas import FormulaQuestion
from core.practice.progress import Answer, Help, Work
from core.practice.reading.arithmetic import respelt_answer
from core.practice.saved import as_kept
from core.practice.tasks import Task, every_task
from core.solve.cases import Case
from core.text import LANGUAGES, Language
from core.values.number_reader import decimal_mark

# The actions of a task's box. ENTER has the field's text; CHECK is its button, and has none.
KEEP, ENTER, CHECK, HELP = "keep-answer", "enter-answer", "check-answer", "help"
_PREVIEW = "preview"
_LEVELS = {str(level.value): level for level in Help}
_MAYBE_THOUSANDS = re.compile(
    r"(?<![0-9.,])([1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9]|[.,][0-9]|[eE][-+]?[0-9])"
)


@dataclass(frozen=True)
class Move:
    do: str
    task: str
    value: str  # the answer, or a level of help
    lang: Language

    @classmethod
    def read(cls, sent: object) -> Move | None:
        match sent:
            case [str(do), str(task), str(value), str(lang)] if lang in LANGUAGES:
                return cls(do, task, as_kept(value), lang)
        return None

    @classmethod
    def meant(cls, do: str, task: Task, value: str, answer: Answer, lang: Language) -> Move:
        """What an action means to one who sees that answer."""
        if do == HELP:
            return cls(do, task.name, value, lang)
        typed = as_kept(value)
        is_unchanged = do == CHECK or typed == as_shown(task, answer, lang)
        if is_unchanged:
            typed, lang = answer.typed, answer.lang
        if do != KEEP:
            is_seen = is_unchanged and answer.previewed
            do = _PREVIEW if isinstance(task, FormulaQuestion) and not is_seen else CHECK
        return cls(do, task.name, typed, lang)

    def make(self, case: Case, work: Work) -> None:
        task = task_named(case, self.task)
        if task is None:
            return
        if self.do == HELP:
            if self.value in _LEVELS and not isinstance(task, Concept):
                work.ask_for_help(case, task, _LEVELS[self.value])
            return
        answer = work[task]
        if answer.lang != self.lang:
            answer.retype("")  # the same text may now be another number
        answer.retype(self.value)
        answer.lang = self.lang
        if self.do == _PREVIEW and isinstance(task, FormulaQuestion):
            with suppress(UnreadableError):  # or else its mark says why, and costs nothing
                task.read(self.value, self.lang)
                answer.previewed = True
                return
        if self.do in (_PREVIEW, CHECK):
            work.submit(case, task, self.lang)


def task_named(case: Case, name: str) -> Task | None:
    return next((task for task in every_task(case) if task.name == name), None)


def target(action: Action) -> tuple[int, str] | None:
    """The seed and the task that an action is for, if it is one of a box's."""
    found = re.fullmatch("([0-9]{1,15})/(.+)", action.name)
    return (int(found[1]), found[2]) if found and action.do in (KEEP, ENTER, CHECK, HELP) else None


def as_shown(task: Task, answer: Answer, lang: Language) -> str:
    """In another language than it was typed in, a number keeps its value, and an ambiguous one stays so."""
    if answer.lang == lang or isinstance(task, Concept):
        return answer.typed
    is_ambiguous = any(
        mark != decimal_mark(answer.lang) for _, mark, _ in _MAYBE_THOUSANDS.findall(answer.typed)
    )
    if isinstance(task, Step) and not is_ambiguous:
        return respelt_answer(answer.typed, answer.lang, lang)
    return _MAYBE_THOUSANDS.sub(
        lambda found: found[1] + ("." if found[2] == "," else ",") + found[3], answer.typed
    )
