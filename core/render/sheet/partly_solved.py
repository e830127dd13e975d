"""An exercise of which a student has asked for some answers only: these, and all that is given."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from core.caching import cached_property
from core.formulas.tree import Formula, Symbol
from core.model.charts import Bars, Chart
from core.model.declared import When
from core.model.drawings import Body, Drawing
from core.model.inputs import Input
from core.model.markup import placeholders
from core.model.questions import Block, Equation, Question, Verdict
from core.model.references import parts_of
from core.model.steps import Step
from core.render.report import Figure, put_in, words_shown
from core.render.sheet import Statement
from core.render.sheet.drawing import discreet_drawing
from core.solve.cases import Case, same
from core.text import Text


@dataclass(frozen=True, eq=False)
class PartlySolved(Statement):
    hidden: tuple[Question, ...] = ()

    @cached_property
    def posed(self) -> list[Question]:
        return list(self.exercise.questions)

    @cached_property
    def secrets(self) -> frozenset[Symbol]:
        return frozenset(self._asked_in)

    @property
    def told(self) -> list[Step]:
        """The results that are data, since nobody could work them out."""
        return [each for each in (*self._given, *self._looked_up) if self.applies(each)]

    def secret_inputs(self) -> dict[Input, Question]:
        """Each, and the question that finds it."""
        finding = {field: self.exercise.question_of(step) for field, step in self._found_again.items()}
        return {field: question for field, question in finding.items() if question in self.hidden}

    def given_charts(self, question: Question) -> list[Chart]:
        """A chart is given from the first question that has it to the last."""
        place, questions = self.exercise.questions.index(question), self.exercise.questions
        return [
            chart
            for chart in self.exercise.practice.charts
            if self.meets(chart.when)
            and any(chart in each.blocks for each in questions[: place + 1])
            and any(chart in each.blocks for each in questions[place:])
        ]

    def answered(self, question: Question) -> Question:
        """Its answer, without what its figures would tell of a hidden one."""
        blocks = (self._discreet(each) if isinstance(each, Figure) else each for each in question.blocks)
        return question.but(blocks=tuple(each for each in blocks if each is not None))

    def awaited_by(self, question: Question) -> list[Question]:
        """The hidden questions whose results its answer leaves out."""
        quoted = {each for block in question.blocks for each in self._quoted(block)} & self.secrets
        awaited = {self._asked_in[each] for each in quoted if self.applies(each)}
        return [each for each in self.hidden if each in awaited]

    @cached_property
    def _asked_in(self) -> dict[Symbol, Question]:
        told = self.told
        steps: dict[Symbol, Question]
        steps = {step: question for question in self.hidden for step in question.steps if step not in told}
        return steps | self.secret_inputs()

    def _discreet(self, figure: Figure) -> Figure | None:
        if isinstance(figure, Drawing):
            # The colours of a body show its temperatures, whichever formulas give them.
            if isinstance(figure, Body) or self._told_by(parts_of(figure)):
                return discreet_drawing(Case(self.exercise.but(figure=figure), self.scope), self._is_telling)
            return figure
        if figure in self.exercise.practice.charts or not self._told_by(self._frame_of(figure)):
            return figure if isinstance(figure, Bars) else self.unmarked(figure)
        return None

    def _frame_of(self, chart: Chart | Bars) -> list[object]:
        """What it cannot do without. An axis may end at some multiple of a result, but not at the result."""
        if isinstance(chart, Bars):
            return [bar.y for bar in chart.bars]
        curves = (part for curve in chart.curves for part in (curve.y, *curve.between))
        return [*curves, *(each for end in chart.between for each in self._equal_to(end))]

    def unmarked(self, chart: Chart) -> Chart:
        """Without the points, levels and bands that are hidden results."""
        marks = {name: getattr(chart, name) for name in ("points", "levels", "bands")}
        return chart.but(**{name: tuple(filter(self._is_safe, its)) for name, its in marks.items()})

    def _is_safe(self, mark: object) -> bool:
        return not self._told_by(each for each in parts_of(mark) if isinstance(each, Formula))

    def _told_by(self, parts: Iterable[object]) -> set[Symbol]:
        formulas = (each for each in parts if isinstance(each, Formula))
        used = {each for formula in formulas for each in (*formula.symbols(), *self._equal_to(formula))}
        return {each for each in used & self.secrets if self.applies(each)}

    def _equal_to(self, formula: Formula) -> list[Symbol]:
        """The hidden results that it gives, whether or not it names them."""
        if isinstance(formula, Symbol):
            return [formula] if formula in self.secrets else []
        needs = {each for symbol in formula.symbols() for each in (symbol, *symbol.needs)}
        if not needs or not needs <= {*self.exercise.quantities.values()}:  # a variable has no one value
            return []
        value = float(self.scope.value(formula))
        return [each for each in self.secrets if same(self[each], value) and each.kind() == formula.kind()]

    def _quoted(self, block: Block) -> Iterator[Symbol]:
        parts: Iterable[object] = ()
        if isinstance(block, Text | When | Verdict):
            parts = [words_shown(self, block)]
        elif isinstance(block, Step):
            parts = [block.why, *put_in(self, block)] if self.shows(block) and self.applies(block) else ()
        elif not isinstance(block, Figure) or self.meets(block.when):
            parts = [block.why] if isinstance(block, Equation) else list(parts_of(block))
        yield from self._told_by(parts)
        names = (name for each in parts if isinstance(each, Text) for name in placeholders(each("en")))
        yield from map(self.exercise.quantities.__getitem__, names)
