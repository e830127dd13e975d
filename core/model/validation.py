"""Finds the mistakes that show only when an exercise's parts are put together."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterable
from typing import TYPE_CHECKING

from core.errors import DeclarationError, declaring, suggestion
from core.formulas.conditions import Condition
from core.formulas.scope import Scope
from core.formulas.tree import Symbol
from core.model.asking import Concept, Expression
from core.model.charts import Chart
from core.model.drawings import Body
from core.model.inputs import Variable
from core.model.markup import parse, placeholders
from core.model.published import PublishedCase
from core.model.questions import Equation
from core.model.references import parts_of, symbols_in
from core.model.steps import Step
from core.text import Text

if TYPE_CHECKING:
    from core.model.exercise import Exercise

SOURCE_CASE = "source"
_ONLY_IN_PROSE = " If it is an input that no formula uses, list every input in inputs=[...]"


def validate(exercise: Exercise) -> None:
    if not exercise.inputs or not exercise.steps:
        raise DeclarationError("it needs at least one input, and one step inside a question")
    _check_unique("name", (each.name for each in (*exercise.inputs, *exercise.steps)))
    _check_unique("question", (question.id for question in exercise.questions))
    _check_unique("published case", (SOURCE_CASE, *(case.id for case in exercise.cases)))
    _check_order(exercise)
    for question in exercise.questions:
        for block in (question.prompt, *question.blocks):
            place = f"step {block.name}" if isinstance(block, Step) else f"question {question.id}"
            with declaring(place):
                _check_references(exercise, block)
    for field in exercise.inputs:
        with declaring(f"input {field.name}"):
            _check_references(exercise, field)
    with declaring("statement"):
        _check_references(exercise, exercise.statement_parts)
    for part in ("title", "summary", "source", "refuse", "answers", "figure", "images", "notes", "laws"):
        with declaring(part):
            _check_references(exercise, getattr(exercise, part))
    with declaring("answers"):
        _check_references(exercise, (exercise.beside_answers, exercise.conditional_answers))
    with declaring("live"):
        _check_references(exercise, (exercise.live.input, exercise.live.between))
        _check_references(exercise, exercise.live.chart)
    _check_fixed_words(exercise)
    for group in exercise.folded:
        if not group or all(field.group != group for field in exercise.inputs):
            raise DeclarationError(f"folded: no input has the group {group('en')!r}")
    with declaring("practice"):
        _check_practice(exercise)
    for case in exercise.cases:
        with declaring(f"published case {case.id}"):
            _check_case(exercise, case)
    defaults = Scope({field: field.default for field in exercise.inputs})
    for refusal in exercise.refuse:
        if defaults.holds(refusal.condition):
            raise DeclarationError(f"its own defaults are refused: {refusal.text('en')}")


def _check_unique(what: str, names: Iterable[str]) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise DeclarationError(f"the {what} {name} is declared twice")


def _check_order(exercise: Exercise) -> None:
    later = set(exercise.steps)
    for step in exercise.steps:
        later.remove(step)
        for needed in sorted(each.name for each in step.needs & later):
            raise DeclarationError(f"step {step.name}: it uses {needed}, which comes after it")


def _check_fixed_words(exercise: Exercise) -> None:
    """Titles and labels show where there are no values: in the catalogue, at a refused field."""
    labels = (each.label for each in exercise.quantities.values())
    titles = (*(each.title for each in exercise.questions), *(law.name for law in exercise.laws))
    for text in (exercise.title, exercise.summary, exercise.source, exercise.chapter, *titles, *labels):
        for words in (text.en, text.fr):
            if any(mark.kind != "words" or mark.bold for mark in parse(words)):
                raise DeclarationError(f"a title, summary, source or label is plain text: {words!r}")


def _check_practice(exercise: Exercise) -> None:
    _check_references(exercise, exercise.practice.but(formulas=(), concepts=(), charts=()))
    _check_formulas_and_concepts(exercise)
    for id, _ in exercise.practice.prompts:
        _check_name(id, [each.id for each in exercise.questions], f"prompts: there is no question {id}")
    for chart in exercise.practice.charts:
        if not any(chart in each.blocks for each in exercise.questions):
            raise DeclarationError(f"the given chart “{chart.title('en')}” is in no question")
    for step in exercise.practice.given:
        if step in exercise.asked:
            raise DeclarationError(f"{step.name} is both asked and given")
    for tolerance in exercise.practice.tolerances:
        if tolerance.step not in exercise.asked:
            raise DeclarationError(f"{tolerance.step.name} has a tolerance but is not asked")


def _check_formulas_and_concepts(exercise: Exercise) -> None:
    practice, ids = exercise.practice, [each.id for each in exercise.questions]
    own: list[Expression | Concept] = [each for each in practice.formulas if isinstance(each, Expression)]
    own += practice.concepts
    _check_unique("name", (*exercise.quantities, *(each.name for each in own)))
    _check_unique("formula", (each.name for each in practice.formulas))
    _check_references(exercise, tuple(each for each in practice.formulas if each not in own))
    for step in practice.formulas:
        if step.keys or step.formula.as_written.called or not step.formula.symbols():
            raise DeclarationError(f"{step.name} has no formula that a student could type")
    for each in own:
        with declaring(each.name):
            _check_references(exercise, each)
            if (each.question or isinstance(each, Expression)) and each.question not in ids:
                raise DeclarationError(f"question takes one of these ids, as text: {', '.join(ids)}")


def _check_references(exercise: Exercise, declared: object) -> None:
    """Every quantity that a part uses is this exercise's, and every condition makes sense."""
    for part in parts_of(declared, top=True):
        if isinstance(part, Text):
            for name in (*placeholders(part.en), *placeholders(part.fr)):
                _check_name(
                    name, exercise.quantities, f"the placeholder {{{name}}} names nothing", _ONLY_IN_PROSE
                )
            _check_maths_has_no_placeholder(exercise, part)
            continue
        if isinstance(part, Condition):
            part.check()
        else:
            part.kind()
        for symbol in symbols_in(part):
            if exercise.quantities.get(symbol.name) is not symbol and not _is_free(symbol, declared):
                raise DeclarationError(f"{symbol.name} is not declared: {_how_to_declare(symbol)}")


def _check_maths_has_no_placeholder(exercise: Exercise, text: Text) -> None:
    for mark in (*parse(text.en), *parse(text.fr)):
        for name in re.findall(r"= *\{(\w+)\}", mark.text) if mark.kind == "maths" else ():
            if name in exercise.quantities:
                raise DeclarationError(f"a placeholder does not work inside $...$: write {{{name}=}} outside")


def _is_free(symbol: Symbol, declared: object) -> bool:
    if isinstance(declared, Expression):
        return isinstance(symbol, Variable | Expression)
    if isinstance(declared, Equation):
        return isinstance(symbol, Variable)
    if isinstance(declared, Body) and isinstance(symbol, Variable) and symbol is declared.over:
        free = set(map(id, declared.profiles))
        others = (part for part in parts_of(declared.but(over=None)) if id(part) not in free)
        return all(isinstance(part, Text) or symbol not in part.symbols() for part in others)
    if not isinstance(declared, Chart) or not isinstance(symbol, Variable):
        return False
    fixed = (
        *declared.between,
        *(p.x for p in declared.points),
        *(x for b in declared.bands for x in b.between),
    )
    heights = (mark.y for mark in (*declared.points, *declared.levels))
    return symbol is declared.over and all(symbol not in each.symbols() for each in (*fixed, *heights))


def _how_to_declare(symbol: Symbol) -> str:
    if isinstance(symbol, Variable):
        return "a variable serves only in an Equation, an Expression, the curves of a Chart over it and the profile of a drawing over it"
    return "put it in a Question" if isinstance(symbol, Step) else "add it to inputs=[...]"


def _check_name(name: str, known: Collection[str], mistake: str, otherwise: str = "") -> None:
    if name not in known:
        raise DeclarationError(f"{mistake}.{suggestion(name, known)('en') or otherwise}")


def _check_case(exercise: Exercise, case: PublishedCase) -> None:
    for name, typed in case.inputs.items():
        _check_name(name, exercise.fields, f"{name} is not an input")
        with declaring(f"input {name}"):
            exercise.fields[name].read(typed, "en")
    for name, answer in case.answers.items():
        _check_name(name, exercise.results, f"{name} is not a step")
        with declaring(f"step {name}"):
            answer.check_unit(exercise.results[name].unit)
            _check_references(exercise, answer)
