"""`calorifuge variant`"""

import shlex
from argparse import Namespace

from calorifuge.cli.common import DONE, FAILED, Parser, complain, exercise_of, print_json
from core.formulas.tree import Symbol
from core.model.asking import Concept
from core.model.inputs import Quantity
from core.model.steps import Step
from core.practice.concepts import accepted_options, concepts, right_options, shuffled
from core.practice.formulas import formula_questions
from core.practice.reading.spellings import keyboard_spelling
from core.practice.tasks import Task
from core.practice.tolerance import tolerance, tolerance_text
from core.practice.variants import SEED, NoVariantError, asked, read_seed, variant
from core.render import report
from core.render.as_json import case_json
from core.render.as_text import aligned_rows, heading, indented_rows, joined, problem_text, wrapped
from core.render.sheet import Sheet
from core.solve.cases import Case
from core.solve.prose import plain
from core.text import Language, Text
from core.values.printing import unit_of_a_blank

USING = Text("Symbols: {symbols}", "Symboles : {symbols}")
TO_GRADE = Text("To have your answers marked:", "Pour faire corriger vos réponses :")


def configure(parser: Parser) -> None:
    add_variant(parser)
    parser.add_json()


def add_variant(parser: Parser) -> None:
    parser.add_exercise()
    parser.add(
        "--seed", required=True, metavar="N", help=Text("the variant’s number", "le numéro de la variante")
    )


def variant_of(options: Namespace) -> tuple[int, Case | None]:
    """No case when the exercise has no such variant, which has then been reported."""
    exercise, seed = exercise_of(options), read_seed(options.seed)
    try:
        return seed, variant(exercise, seed)
    except NoVariantError as error:
        complain(error.cause(options.lang))
        return seed, None


def run(options: Namespace) -> int:
    seed, case = variant_of(options)
    if case is None:
        return FAILED
    if options.json:
        tolerances = {step.name: tolerance(case, step) for step in asked(case)}
        extra = {"seed": seed, "asked": list(tolerances), "tolerances": tolerances}
        print_json(case_json(case, options.lang) | extra | _reasoning_json(Sheet.of(case), options.lang))
    else:
        print(_sheet_text(Sheet.of(case), seed, options.lang), _how_to_grade(case, seed, options), sep="\n\n")
    return DONE


def _sheet_text(sheet: Sheet, seed: int, lang: Language) -> str:
    aids = (f"{wrapped(plain(aid.why), '  ')}\n      {aid.latex}" for aid in sheet.aids(lang, latex=False))
    parts = [f"{SEED(lang)} {seed}", problem_text(sheet, lang, sheet.data), "\n".join(aids)]
    for question, its_tasks in sheet.tasks.items():
        blanks = "\n".join(_blank(sheet, task, lang) for task in its_tasks)
        title = report.QUESTION.fill(id=sheet.number(question))(lang)
        parts += [heading(title), wrapped(sheet.narrator(lang).plain(sheet.prompt(question))), blanks]
    return joined(parts)


def _blank(sheet: Sheet, task: Task, lang: Language) -> str:
    say = sheet.narrator(lang).plain
    if isinstance(task, Step):
        unit, tolerance = unit_of_a_blank(task.unit, lang), tolerance_text(sheet, task, lang)
        return indented_rows([[task.name, task.label(lang), unit, tolerance]])
    if isinstance(task, Concept):
        rows = ([each.key, say(each.text)] for each in shuffled(sheet, task))
        lines = ("    " + line for line in aligned_rows(list(rows)))
        return "\n".join([wrapped(f"{task.name}  {say(task.prompt)}", "  "), *lines])
    symbols = USING.fill(symbols=", ".join(_spelt(sheet, each, lang) for each in sheet.symbols_for(task)))
    return f"  {task.name}  {task.step.label(lang)}\n{wrapped(symbols(lang), '    ')}"


def _spelt(sheet: Sheet, symbol: Symbol, lang: Language) -> str:
    """The data are listed above under their names, which a formula may use too."""
    label = f" ({symbol.label(lang)})" if isinstance(symbol, Quantity) and symbol not in sheet.data else ""
    return keyboard_spelling(symbol) + label


def _reasoning_json(sheet: Sheet, lang: Language) -> dict[str, object]:
    say, question_of = sheet.narrator(lang).plain, sheet.exercise.question_of
    formulas = [
        {
            "name": each.name,
            "question": question_of(each.step).id,
            "symbols": [keyboard_spelling(symbol) for symbol in sheet.symbols_for(each)],
            "answer": each.written(each.step.formula.as_written, lang, latex=False),
        }
        for each in formula_questions(sheet)
    ]
    conclusions = [
        {
            "name": each.name,
            "question": question_of(each).id,
            "prompt": say(each.prompt),
            "options": [{"key": option.key, "text": say(option.text)} for option in shuffled(sheet, each)],
            "answer": right_options(sheet, each)[0].key,
            "accepted": [option.key for option in accepted_options(sheet, each)],
        }
        for each in concepts(sheet)
    ]
    return {"formulas": formulas, "concepts": conclusions}


def _how_to_grade(case: Case, seed: int, options: Namespace) -> str:
    plugins = [word for folder in options.plugins for word in ("--plugins", folder)]
    command = ["calorifuge", "grade", case.exercise.id, "--seed", str(seed), "--lang", options.lang, *plugins]
    return f"{TO_GRADE(options.lang)}\n  {shlex.join(command)} {asked(case)[0].name}=..."
