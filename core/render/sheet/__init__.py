"""What a student is shown of a variant: all that the answers need, and none of them."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Self

from core.caching import cached_property
from core.formulas.functions import Piecewise
from core.formulas.tree import Symbol
from core.formulas.writer import Writer
from core.model.asking import Concept, Option
from core.model.drawings import Drawing
from core.model.inputs import Input, Quantity, Variable
from core.model.markup import placeholders
from core.model.questions import Question
from core.model.steps import Step
from core.practice.concepts import concepts, explanation
from core.practice.formulas import FormulaQuestion, formula_questions
from core.practice.recompute import operands, route
from core.practice.tasks import Task, tasks
from core.practice.variants import asked
from core.render.report import Line
from core.render.sheet import data
from core.render.sheet.aids import formula_aids, function_tables, picking_rules, tabulated_in
from core.render.sheet.drawing import discreet_drawing
from core.render.sheet.narrators import Discreet, Renumbering
from core.render.sheet.numbering import Numbering
from core.solve.cases import Case
from core.solve.prose import Narrator, Prose, as_prose
from core.text import Language, Text
from core.values.dimensions import LENGTH

FIND_THESE = Text("Find the following.", "Déterminer ce qui suit.")
OF_A_FORMULA = Text("{label} (formula)", "{label} (formule)")
START_FROM = Text("Start from: {labels}.", "Partez de : {labels}.")
FOUND_IN = Text(
    "{label}: where it is needed, use the result of question {number}.",
    "{label} : au besoin, utiliser le résultat de la question {number}.",
)

_TELLING = 0.15  # an input this close to an answer gives it away


@dataclass(frozen=True, eq=False)
class SolvedSheet(Case):
    """The case with all its results, for a solution that keeps a sheet's question numbers."""

    numbering: Numbering

    def narrator(self, lang: Language) -> Narrator:
        return Renumbering(self.exercise, self.scope, lang, self.numbering)


class Sheet(Case):
    """A case whose words and drawings keep its results back: prose gets the symbol, a label gets "?"."""

    _STANDS_IN = 0.002  # how closely an answer must replace an input, for the others to be marked right

    @classmethod
    def of(cls, case: Case) -> Self:
        return cls(case.exercise, case.scope)

    def narrator(self, lang: Language) -> Narrator:
        return Discreet(self.exercise, self.scope, lang, self.numbering, self.secrets)

    @cached_property
    def questions(self) -> dict[Question, tuple[Step, ...]]:
        """Those that ask for a number, and the results that each asks for."""
        wanted = asked(self)
        steps = {each: tuple(s for s in each.steps if s in wanted) for each in self.exercise.questions}
        return {question: found for question, found in steps.items() if found}

    @cached_property
    def tasks(self) -> dict[Question, tuple[Task, ...]]:
        """The questions that ask for anything, and all that each asks for."""
        return tasks(self)

    @cached_property
    def posed(self) -> list[Question]:
        return list(self.tasks)

    @cached_property
    def numbering(self) -> Numbering:
        return Numbering(self.exercise, self.posed)

    @property
    def solved(self) -> SolvedSheet:
        return SolvedSheet(self.exercise, self.scope, self.numbering)

    def number(self, question: Question) -> str:
        return self.numbering.numbers[question.id]

    def worded(self, question: Question) -> Question:
        """With the number and the words that it has here."""
        return question.but(id=self.number(question), prompt=self.prompt(question), title=Text())

    def prompt(self, question: Question) -> Text:
        """Words that ask for what the sheet asks: not for a result that has no blank."""
        practice = self.exercise.practice
        if own := dict(practice.prompts).get(question.id):
            return own
        wanted = self.questions.get(question, ())
        if practice.asked or not wanted:
            return question.prompt
        named = {step: data.named_by(question.prompt, step) for step in question.steps}
        others = (share for step, share in named.items() if step not in wanted)
        elsewhere = max(others, default=0) > max(0.49, *(named[step] for step in wanted))
        return FIND_THESE if elsewhere else question.prompt

    def hint(self, step: Step, lang: Language) -> Prose:
        """Its `why`; or what it uses, if it has none or one that cites a question that is not on the sheet."""
        if step.why and not self.numbering.cites_one_left_out(step.why(lang)):
            return self.narrator(lang).say(step.why)
        used = operands(FormulaQuestion(self, step).own_case, [step])
        labels = ", ".join(each.label(lang) for each in used if isinstance(each, Quantity))
        return as_prose(START_FROM.fill(labels=labels), lang) if labels else ()

    def reason(self, concept: Concept, option: Option, lang: Language) -> Prose:
        """What a student is told who picks this option."""
        return self.narrator(lang).say(explanation(self, concept, option))

    def symbols_for(self, question: FormulaQuestion) -> list[Symbol]:
        """Those to offer: the data, and what else the formula needs. A variable hides a datum written alike."""
        inputs = (each for each in operands(question.own_case, [question.step]) if each in self.inputs)
        told = (each for each in self.data if question.accepts(each))
        usable = [*question.needed, *told, *inputs]
        offered: dict[str, Symbol] = {}
        for each in usable:
            if each is not question.step and not (isinstance(each, Quantity) and each.keys):
                offered.setdefault(each.symbol, each)
        return sorted(
            offered.values(), key=lambda each: (each not in self.data, not isinstance(each, Variable))
        )

    def concepts_of(self, question: Question) -> tuple[Concept, ...]:
        return tuple(each for each in concepts(self) if self.exercise.question_of(each) is question)

    @cached_property
    def data(self) -> tuple[Quantity, ...]:
        """The inputs that the answers need, then the results that the student is told."""
        left_out = {*data.of_absent_parts(self), *self._found_again}
        listed = (each for each in self._needed if self.applies(each) and each not in left_out)
        return (*(each for each in listed if not data.is_in_the_statement(self, each)), *self._looked_up)

    def aids(self, lang: Language, latex: bool = True) -> list[Line]:
        """What nobody could derive: correlations, tables and named constants, as LaTeX or plain text."""
        writer = Writer(lang, latex, self.scope)
        computed = self._leading_to(self._wanted, self._given)
        lines = [
            *formula_aids(self._aided, writer),
            *picking_rules(self._aided, writer),
            *function_tables((each for each in self._aided if each in computed), writer),
        ]
        for field, step in self._found_again.items():
            number = self.numbering.name(self.exercise.question_of(step))
            equation = writer.relation(writer.symbol(field), "=", writer.symbol(step)).text
            lines.append(Line(as_prose(FOUND_IN.fill(label=field.label, number=number), lang), equation))
        return lines

    @cached_property
    def drawing(self) -> Drawing | None:
        """The figure beside the statement, if there is one that can be shown."""
        return discreet_drawing(self, self._is_telling)

    @cached_property
    def _wanted(self) -> tuple[Step, ...]:
        return asked(self)

    @cached_property
    def _given(self) -> tuple[Step, ...]:
        return tuple(each for each in self.exercise.practice.given if each not in asked(self))

    @cached_property
    def _needed(self) -> tuple[Quantity, ...]:
        used = {*operands(self, self._worked), *self._deciding}
        # Which formula holds rests on inputs that it may not use itself, such as a choice.
        conditions = [step.when for step in self._worked if step.when is not None]
        for node in (node for step in self._worked for node in step.formula.as_written.nodes(self.scope)):
            conditions += [condition for condition, _ in node.branches] if isinstance(node, Piecewise) else []
        deciding = {symbol for condition in conditions for symbol in condition.symbols()}
        used.update(deciding, *(self._behind(symbol) for symbol in deciding))
        return tuple(each for each in (*self.inputs, *self._given) if each in used)

    @cached_property
    def _looked_up(self) -> list[Step]:
        """Results that nobody could work out, such as a material's limit."""
        steps = (each for each in self._worked if not each.keys and each not in asked(self))
        return [each for each in steps if abs(self[each]) > 0 and data.is_looked_up(each)]

    @cached_property
    def _found_again(self) -> dict[Input, Step]:
        found = data.found_again(self, self._wanted, self._STANDS_IN)
        return {field: step for field, step in found.items() if field in self._needed}

    @cached_property
    def _deciding(self) -> tuple[Symbol, ...]:
        """What the concept questions rest on."""
        return tuple(each for concept in concepts(self) for each in concept.decided_by if self.applies(each))

    @cached_property
    def _worked(self) -> tuple[Step, ...]:
        deciding = (each for each in self._deciding if isinstance(each, Step))
        written = (each.step for each in formula_questions(self) if each.step in self.exercise.steps)
        ends = (*self._wanted, *written, *(each for each in deciding if each not in self._given))
        needed = self._leading_to(ends)
        return tuple(step for step in self.exercise.steps if step in needed)

    def _leading_to(self, ends: Sequence[Step], known: Collection[Step] = ()) -> set[Step]:
        found: set[Step] = set()
        for step in reversed(ends):  # the last have most of the others on their way
            found.update(() if step in found else route(self, step, known))
        return found

    @property
    def _aided(self) -> tuple[Step, ...]:
        return self._worked

    @cached_property
    def secrets(self) -> frozenset[Symbol]:
        telling = (field for field in self.exercise.inputs if self._tells_an_answer(field))
        return frozenset({*self.exercise.steps, *telling, *self._found_again} - {*self.data, *self._given})

    def _tells_an_answer(self, field: Quantity) -> bool:
        """As the conductivity that draws a curve does, when the one read off that curve is asked."""
        return isinstance(field, Input) and any(
            field.kind() == step.kind() and math.isclose(self[field], self[step], rel_tol=_TELLING)
            for step in asked(self)
        )

    def _is_telling(self, symbol: Symbol) -> bool:
        """Whether a drawing that followed it would give a result away."""
        behind = (symbol, *self._behind(symbol)) if symbol in self.secrets else ()
        # A size that is only the given sizes added up tells nothing, unless it is itself asked.
        return any(
            each in self._wanted
            or (isinstance(each, Input) and (each in self.secrets or each.unit.dimension != LENGTH))
            for each in behind
        )

    def _behind(self, symbol: Symbol) -> tuple[Symbol, ...]:
        return operands(self, route(self, symbol)) if isinstance(symbol, Step) else ()


class Statement(Sheet):
    """The whole exercise as its author set it: every question, with all the data."""

    _STANDS_IN = data.SAME_BY_DESIGN  # nothing is marked

    @cached_property
    def posed(self) -> list[Question]:
        """All but those that have no answer in this case, as when they need an input left empty."""
        questions = self.exercise.questions
        return [each for each in questions if not each.steps or any(map(self.applies, each.steps))]

    def prompt(self, question: Question) -> Text:
        return question.prompt

    @cached_property
    def _wanted(self) -> tuple[Step, ...]:
        return tuple(step for step in self.exercise.steps if self.applies(step) and step not in self._given)

    @cached_property
    def _given(self) -> tuple[Step, ...]:
        """Practice skips the question that finds one of them; here it is asked, or a table gives it."""
        return tuple(
            each
            for each in self.exercise.practice.given
            if not tabulated_in(each, self.scope) and not data.is_asked_for(self, each)
        )

    @cached_property
    def _needed(self) -> tuple[Quantity, ...]:
        return (*self.inputs, *self._given)

    @cached_property
    def _aided(self) -> tuple[Step, ...]:
        """Not the steps that some cases have only to word a warning."""
        warnings = [when for step in self.exercise.steps for when in step.warn]
        quoted = {name for when in warnings for name in placeholders(when.text("en"))}
        asides: set[Step] = set()
        uses = {each: set(operands(self, [each])) for each in self._worked}
        for step in reversed(self._worked):
            users = {each for each, used in uses.items() if step in used}
            is_optional = step.when is not None and step not in (*self.exercise.answers, *self.exercise.asked)
            if is_optional and not step.warn and (users or step.name in quoted) and users <= asides:
                asides.add(step)
        return tuple(each for each in self._worked if each not in asides)
