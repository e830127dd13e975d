"""An exercise: all that one source document says."""

import re
from collections.abc import Iterable
from typing import Any, get_args

from core.caching import cached_property
from core.errors import DeclarationError, declaring
from core.formulas.conditions import Condition, as_condition
from core.formulas.scope import Scope
from core.model.asking import Concept, Expression
from core.model.charts import AnyChart
from core.model.course import Law, chapter_named, check_place
from core.model.declared import Declared, When, required_text, several
from core.model.drawings import Drawing
from core.model.images import Image
from core.model.inputs import Field, Quantity
from core.model.live import Live
from core.model.practice import Practice
from core.model.published import PublishedCase
from core.model.questions import Question
from core.model.references import inputs_used
from core.model.steps import Step
from core.model.validation import validate
from core.text import Language, Text, as_text, bilingual

ID_PATTERN = re.compile(r"[a-z][a-z0-9]*(?:-[a-z0-9]+)*")
# Streamlit serves these addresses itself, so an exercise could not have them as its page.
RESERVED_IDS = ("static", "media", "app", "auth", "component", "healthz", "oauth2callback")
_DEFAULT_ANSWERS = 4


class Exercise(Declared):
    """`en` and `fr` are the title. Mistakes raise DeclarationError here, when the plugin loads.

    `statement`: its words, or a list of parts, among which a `When` is said only where it holds.
    `inputs`: by default, those that its formulas, conditions and figures use, in the order declared.
    `refuse`: combinations of inputs that are impossible. Each is flagged at its first input.
    `answers`: the main results, shown first; by default the last step of each question. A `When`
    among them is said beside them. A pair `(step, condition)` is shown first only where that holds.
    `figure`: the drawing or chart beside the statement.
    `images`: the author’s own pictures, after the statement.
    `live`: the input that the slider drags, its range, and the chart that follows it.
    `notes`: remarks on the source, such as its slips.
    `practice`: what students are asked, and how the inputs vary between them.
    `chapter`, `order`, `level`, `minutes`: its place in the catalogue. `laws`: those that it uses.
    `folded`: the groups of inputs that start folded.
    `calculation_note`: its PDF is a note for a project's file, not a corrected exercise.
    """

    def __init__(
        self,
        id: str,
        *,
        inputs: Iterable[Field] | None = None,
        questions: Iterable[Question],
        en: str = "",
        fr: str = "",
        summary: Text | str = "",
        statement: Text | str | Iterable[Text | str | When] = "",
        source: Text | str = "",
        refuse: When | Iterable[When] = (),
        answers: Iterable[Step | When | tuple[Step, Condition]] = (),
        figure: Drawing | AnyChart | None = None,
        images: Image | Iterable[Image] = (),
        notes: Iterable[Text | str] = (),
        cases: Iterable[PublishedCase] = (),
        practice: Practice | None = None,
        live: Live | None = None,
        chapter: Text | str = "",
        order: float | None = None,
        level: int | None = None,
        minutes: int | None = None,
        laws: Law | Iterable[Law] = (),
        folded: Iterable[Text | str] = (),
        calculation_note: bool = False,
    ) -> None:
        with declaring(f"exercise {id}"):
            check_id(id)
            self.id = id
            self.title = required_text(en, fr, "its title")
            self.summary, self.source = as_text(summary), as_text(source)
            parts = several(statement or (), (Text, str, When), "statement")
            self.statement_parts = tuple(each if isinstance(each, When) else as_text(each) for each in parts)
            check_place(order, level, minutes)
            self.chapter, self.order, self.level, self.minutes = chapter_named(chapter), order, level, minutes
            self.laws: tuple[Law, ...] = several(laws, Law, "laws")
            self.questions: tuple[Question, ...] = several(questions, Question, "questions")
            self.steps = tuple(step for question in self.questions for step in question.steps)
            self.refuse: tuple[When, ...] = several(refuse, When, "refuse")
            last_steps = tuple(each.steps[-1] for each in self.questions if each.steps)
            listed_first = several(answers, (Step, When, tuple), "answers")
            self.conditional_answers = tuple(_pair(each) for each in listed_first if isinstance(each, tuple))
            first = tuple(each[0] if isinstance(each, tuple) else each for each in listed_first)
            chosen = tuple(each for each in first if isinstance(each, Step))
            self.beside_answers = tuple(each for each in first if isinstance(each, When))
            self.answers = chosen or last_steps[-_DEFAULT_ANSWERS:]
            pictures: tuple[Image, ...] = several(images, Image, "images")
            if isinstance(figure, Image):  # it has nothing that could follow a slider
                pictures, figure = (figure, *pictures), None
            self.images = pictures
            self.figure = figure
            several(() if figure is None else figure, (Drawing, *get_args(AnyChart)), "figure")
            self.live = Live() if live is None else live
            several([self.live], Live, "live")
            self.notes = tuple(map(as_text, several(notes, (Text, str), "notes")))
            self.cases: tuple[PublishedCase, ...] = several(cases, PublishedCase, "cases")
            self.practice = Practice() if practice is None else practice
            several([self.practice], Practice, "practice")
            wanted = self.practice.asked or self.answers
            self.asked = tuple(step for step in self.steps if step in wanted and not step.keys)
            listed = inputs_used(self) if inputs is None else inputs
            self.inputs: tuple[Field, ...] = several(listed, Field, "inputs")
            self.folded = tuple(map(as_text, several(folded, (Text, str), "folded")))
            self.calculation_note = calculation_note
            validate(self)
            for position, step in enumerate(self.steps):
                step.follow(self.steps[:position])

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        return {quantity.name: quantity for quantity in (*self.inputs, *self.steps)}

    @cached_property
    def fields(self) -> dict[str, Field]:
        return {field.name: field for field in self.inputs}

    @cached_property
    def results(self) -> dict[str, Step]:
        return {step.name: step for step in self.steps}

    @cached_property
    def statement(self) -> Text:
        """That of the default case."""
        return self.statement_in(Scope({field: field.default for field in self.inputs}))

    def statement_in(self, scope: Scope) -> Text:
        parts = self.statement_parts
        holding = (each for each in parts if isinstance(each, Text) or scope.holds(each.condition))
        said = [each if isinstance(each, Text) else each.text for each in holding]
        return bilingual(lambda lang: _run_on((each(lang) for each in said), lang))

    def question_of(self, asked: Step | Concept) -> Question:
        """The question under which practice asks for a result, a formula or a conclusion."""
        if isinstance(asked, Concept | Expression) and asked.question:
            return next(each for each in self.questions if each.id == asked.question)
        steps = asked.decided_by if isinstance(asked, Concept) else (asked,)
        holding = (each for each in reversed(self.questions) if set(steps) & set(each.steps))
        return next(holding, self.questions[-1])

    def field_of(self, refusal: When) -> Field:
        """The input at which a refusal is flagged."""
        symbols = refusal.condition.symbols()
        needed = (field for field in self.inputs if any(field in each.needs for each in symbols))
        return next(each for each in (*symbols, *needed, *self.inputs) if isinstance(each, Field))

    def __repr__(self) -> str:
        return f"<Exercise {self.id}>"


def _run_on(parts: Iterable[str], lang: Language) -> str:
    """A space comes between parts, except beside a line break and before punctuation that takes none."""
    words, joined = "", r"[\s,.)]" if lang == "fr" else r"[\s,.);:?!]"
    for part in parts:
        words += part if not words or words[-1].isspace() or re.match(joined, part) else f" {part}"
    return words


def _pair(answer: tuple[Any, ...]) -> tuple[Step, Condition]:
    if len(answer) != 2 or not isinstance(answer[0], Step):
        raise DeclarationError("a pair in answers is a step, then a condition")
    return answer[0], as_condition(answer[1])


def check_id(id: object) -> None:
    if not isinstance(id, str) or not ID_PATTERN.fullmatch(id) or len(id) > 60:
        raise DeclarationError("an id is lower-case words joined by hyphens, such as cooling-ball")
    if id in RESERVED_IDS:
        raise DeclarationError(f"these ids are reserved: {', '.join(RESERVED_IDS)}")
