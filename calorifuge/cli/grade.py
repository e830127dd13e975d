"""`calorifuge grade`"""

from argparse import Namespace
from typing import Any

from calorifuge.cli.common import DONE, FAILED, Parser, named_values, print_json
from calorifuge.cli.variant import add_variant, variant_of
from core.model.steps import Step
from core.practice.formulas import FormulaQuestion
from core.practice.marking import GRADE_WORDS, Marking
from core.practice.tasks import Task, chosen, every_task, grade_tasks
from core.practice.tolerance import tolerance_text
from core.practice.variants import asked
from core.render.as_json import quantity_json
from core.render.as_text import aligned_rows, joined, wrapped
from core.render.sheet import Sheet
from core.solve.cases import Case
from core.solve.prose import NO_VALUE, plain
from core.text import Language, Text

TOTAL = Text("Right: {right} of the {count} asked.", "Réponses justes : {right} sur {count} demandées.")
FOLLOWING = Text(
    "Following from an earlier answer: {count}.", "Cohérentes avec une réponse précédente : {count}."
)
REASONING = Text(
    "Formulas and concept questions right: {right} of {count}.",
    "Formules et questions de compréhension justes : {right} sur {count}.",
)
UNANSWERED = Text("Not answered: {names}.", "Sans réponse : {names}.")


def configure(parser: Parser) -> None:
    add_variant(parser)
    parser.add(
        "answers",
        nargs="+",
        metavar="NAME=ANSWER",
        help=Text(
            "a result, in any unit; a bare number is in the unit that `variant` shows. NAME.formula=TEXT gives a formula, and a concept question takes an option’s key",
            "un résultat, dans l’unité de votre choix ; un nombre seul est dans l’unité que `variant` affiche. NOM.formula=TEXTE donne une formule, et une question de compréhension prend la clé d’une option",
        ),
    )
    parser.add_json()


def run(options: Namespace) -> int:
    lang = options.lang
    seed, case = variant_of(options)
    if case is None:
        return FAILED
    sheet, typed = Sheet.of(case), named_values(options.answers)
    marks = grade_tasks(sheet, typed, lang)
    told = {task: _told(sheet, task, mark, typed[task.name], lang) for task, mark in marks.items()}
    if options.json:
        answers = {task.name: _mark_json(task, mark, *told[task]) for task, mark in marks.items()}
        print_json({"exercise": case.exercise.id, "seed": seed, "answers": answers})
    else:
        print(joined([_marks_text(case, marks, told, lang), _summary(case, marks, lang)]))
    return DONE


def _told(sheet: Sheet, task: Task, mark: Marking, typed: str, lang: Language) -> tuple[str | None, str]:
    """The answer as it was read, and the hint."""
    if mark.verdict == "unreadable":
        return None, mark.hint(lang)
    if isinstance(task, FormulaQuestion):
        return task.written(task.read(typed, lang).formula, lang, latex=False), mark.hint(lang)
    if isinstance(task, Step):
        return mark.as_read(task, lang), mark.hint(lang)
    option = chosen(task, typed)
    assert option is not None
    return option.key, plain(sheet.reason(task, option, lang))


def _mark_json(task: Task, mark: Marking, read: str | None, hint: str) -> dict[str, Any]:
    verdict = {"verdict": mark.verdict, "hint": hint or None, "slip": mark.slip}
    if isinstance(task, Step):
        return verdict | quantity_json(task, mark.value)
    return verdict | {"value": None, "unit": None, "read": read}


def _marks_text(
    case: Case, marks: dict[Task, Marking], told: dict[Task, tuple[str | None, str]], lang: Language
) -> str:
    rows = [
        [
            task.name,
            told[task][0] or NO_VALUE,
            tolerance_text(case, task, lang) if isinstance(task, Step) else "",
            GRADE_WORDS[mark.verdict](lang),
        ]
        for task, mark in marks.items()
    ]
    hints = (wrapped(hint, "    ") for _, hint in told.values())
    return "\n".join(line for pair in zip(aligned_rows(rows), hints, strict=True) for line in pair if line)


def _summary(case: Case, marks: dict[Task, Marking], lang: Language) -> str:
    given = {task.name: mark.verdict for task, mark in marks.items()}
    numbers = [step.name for step in asked(case)]
    others = [task.name for task in every_task(case) if task.name not in numbers]
    verdicts = [given.get(name) for name in numbers]
    lines = [TOTAL.fill(right=verdicts.count("right"), count=len(numbers))]
    if "follows" in verdicts:
        lines.append(FOLLOWING.fill(count=verdicts.count("follows")))
    if reasoning := any(name in given for name in others):
        lines.append(REASONING.fill(right=[*map(given.get, others)].count("right"), count=len(others)))
    if missing := [name for name in (*numbers, *(others if reasoning else ())) if name not in given]:
        lines.append(UNANSWERED.fill(names=", ".join(missing)))
    return "\n".join(wrapped(line(lang)) for line in lines)
