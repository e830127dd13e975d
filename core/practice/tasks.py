"""Everything that a variant asks, of whatever kind: numbers, formulas and conclusions."""

from collections.abc import Mapping

from core.errors import InputError, Problem, quoted, suggestion
from core.model.asking import Concept, Option
from core.model.inputs import NOT_AN_OPTION
from core.model.questions import Question
from core.model.steps import Step
from core.practice.concepts import accepted_options, concepts, shuffled
from core.practice.formulas import FormulaQuestion, formula_questions
from core.practice.marking import NOT_A_RESULT, Marking, grade
from core.practice.variants import asked
from core.solve.cases import Case
from core.text import Language

# A step stands for its number. Each task has the `name` under which it is answered.
Task = Step | FormulaQuestion | Concept


def tasks(case: Case) -> dict[Question, tuple[Task, ...]]:
    """By question: its expressions, then each step's formula and number, then its conclusions."""
    exercise = case.exercise

    def place(task: Task) -> int:
        if isinstance(task, Concept):
            return len(exercise.steps)
        step = task if isinstance(task, Step) else task.step
        return exercise.steps.index(step) if step in exercise.steps else -1

    found: dict[Question, list[Task]] = {each: [] for each in exercise.questions}
    every: list[Task] = [*formula_questions(case), *asked(case), *concepts(case)]
    for task in sorted(every, key=place):
        found[exercise.question_of(task.step if isinstance(task, FormulaQuestion) else task)].append(task)
    return {question: tuple(its) for question, its in found.items() if its}


def every_task(case: Case) -> list[Task]:
    return [task for its in tasks(case).values() for task in its]


def grade_tasks(case: Case, answers: Mapping[str, str], lang: Language) -> dict[Task, Marking]:
    """Any result or its formula may be answered, asked or not; another name raises InputError."""
    results = [step for step in case.exercise.steps if case.applies(step) and not step.keys]
    wanted = every_task(case)
    known: dict[str, Task] = {}
    for task in (*wanted, *(each for step in results for each in (FormulaQuestion(case, step), step))):
        known.setdefault(task.name, task)
    if unknown := [name for name in answers if name not in known]:
        names = ", ".join(task.name for task in wanted)
        causes = (NOT_A_RESULT.fill(advice=suggestion(name, known), names=names) for name in unknown)
        raise InputError(map(Problem, unknown, causes), lang)
    numbers = grade(
        case, {name: text for name, text in answers.items() if isinstance(known[name], Step)}, lang
    )
    return {
        task: numbers[task] if isinstance(task, Step) else mark_reasoning(case, task, answers[name], lang)
        for name, task in known.items()
        if name in answers
    }


def mark_reasoning(case: Case, task: FormulaQuestion | Concept, typed: str, lang: Language) -> Marking:
    """The reason against a wrong option is the author's prose, which the sheet words."""
    if isinstance(task, FormulaQuestion):
        return task.mark(typed, lang)
    if (option := chosen(task, typed)) is None:
        keys = ", ".join(each.key for each in shuffled(case, task))
        return Marking("unreadable", hint=NOT_AN_OPTION.fill(typed=quoted(typed.strip()), options=keys))
    return Marking("right" if option in accepted_options(case, task) else "wrong")


def chosen(concept: Concept, typed: str) -> Option | None:
    exact = (each for each in concept.options if each.key == typed.strip())
    alike = (each for each in concept.options if each.key.lower() == typed.strip().lower())
    return next(exact, None) or next(alike, None)
