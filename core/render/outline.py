"""A question's answer in reading order: what it concludes, then the working, with its repeats set aside."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from core.formulas.writer import Writer
from core.model.charts import AnyChart
from core.model.markup import placeholders
from core.model.questions import Question, Table
from core.model.steps import Step
from core.render.report import Grid, Item, Line, Paragraph, WorkedStep, answer
from core.solve.cases import Case
from core.text import Language

_FEWEST_FOLDED = 2  # a fold takes as much room as one step


@dataclass(frozen=True)
class Repeats:
    """Steps in a row, each with the formula of an earlier step of the question."""

    steps: tuple[WorkedStep, ...]


@dataclass(frozen=True)
class Outline:
    results: list[Step]  # those that the question is after, unless its table has them
    formula: str  # in LaTeX, what a derivation ends on
    lead: list[Item]  # verdicts, tables and charts
    working: list[Item | Repeats]


def outline(case: Case, question: Question, lang: Language) -> Outline:
    items = answer(case, question, lang)
    verdicts: list[Item] = []
    exhibits: list[Item] = []
    working: list[Item] = []
    for before, item in zip([None, *items], items, strict=False):
        if isinstance(item, Paragraph) and item.is_verdict:
            verdicts.append(item)
        elif isinstance(item, Grid | AnyChart) or _comments_on(item, before):
            exhibits.append(item)
        else:
            working.append(item)

    forms = {item.step: _form(case, item.step) for item in items if isinstance(item, WorkedStep)}
    shown = [step for step in question.steps if case.shows(step) and case.applies(step)]
    wanted = {*case.exercise.answers, *case.exercise.asked}.intersection(shown)
    twins = {forms[step] for step in wanted if step in forms}
    results = [step for step in shown if step in wanted or forms.get(step) in twins] or shown[-1:]
    lines = [item.latex for item in items if isinstance(item, Line)]
    tabled = _in_tables(question, lang)
    return Outline(
        [step for step in results if step.name not in tabled],
        lines[-1] if len(lines) > 1 and not wanted else "",
        [*verdicts, *exhibits],
        list(_folded(working, forms)),
    )


def _comments_on(item: Item, before: Item | None) -> bool:
    return isinstance(item, Paragraph) and isinstance(before, Grid | AnyChart)


def _in_tables(question: Question, lang: Language) -> set[str]:
    rows = (row for block in question.blocks if isinstance(block, Table) for row in block.rows)
    return {name for row in rows for cell in row for name in placeholders(cell(lang))}


def _form(case: Case, step: Step) -> object:
    """Equal for two steps that have one unit, and whose formulas differ only by their symbols."""
    symbols = () if step.formula.called else step.formula.symbols(case.scope)
    if len(symbols) < 2:  # too little for a likeness to mean anything
        return step
    numbered = {symbol: f"x_{position}" for position, symbol in enumerate(symbols)}
    written = step.formula.write(Writer("en", True, case.scope, symbols=numbered)).text
    return written, step.unit, tuple(symbol.unit.dimension for symbol in symbols)


def _folded(items: list[Item], forms: dict[Step, object]) -> Iterator[Item | Repeats]:
    first = {form: step for step, form in reversed(forms.items())}

    def is_repeat(item: Item) -> bool:
        if not isinstance(item, WorkedStep) or first[forms[item.step]] is item.step:
            return False
        # What casts doubt on a result is never hidden.
        return not item.warnings and not (item.published and item.published.status == "mismatch")

    for repeats, group in groupby(items, key=is_repeat):
        run = list(group)
        if repeats and len(run) >= _FEWEST_FOLDED:
            yield Repeats(tuple(each for each in run if isinstance(each, WorkedStep)))
        else:
            yield from run
