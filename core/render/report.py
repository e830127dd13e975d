"""A question's answer at the current values, ready for the page, the terminal or a file."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from core.formulas.tree import Symbol
from core.formulas.writer import Writer
from core.model.charts import AnyChart
from core.model.declared import When
from core.model.drawings import Drawing
from core.model.exercise import Exercise
from core.model.images import Image
from core.model.inputs import Quantity
from core.model.published import Status
from core.model.questions import Block, Equation, Question, Table, Verdict
from core.model.steps import Step
from core.render.working import Working, working
from core.solve.absence import is_unanswered, why_absent
from core.solve.cases import Case, default_case, same
from core.solve.prose import ILLUSTRATIVE, Prose, Span, plain, spaced
from core.solve.unused_inputs import unused_inputs
from core.solve.warnings import citations, warnings_on
from core.text import Language, Text
from core.values.printing import localised_latex

QUESTION = Text("Question {id}")
HOLDS_TOO = Text("the warning on “{label}” holds too.", "l’avertissement sur « {label} » vaut aussi.")
NOT_APPLICABLE = Text("Does not apply.", "Sans objet.")
NO_ANSWER = Text("None: see the warning", "Aucune valeur : voir l’avertissement")
PUBLISHED = Text("Published: {answer}", "Publié : {answer}")
INPUTS_CHANGED = Text(
    "These inputs differ from the defaults, so the published answers that depend on them no longer apply: {inputs}.",
    "Ces données n’ont plus leur valeur par défaut ; les réponses publiées qui en dépendent ne s’appliquent donc plus : {inputs}.",
)
AT_DEFAULTS = Text("At the defaults: {value}", "Aux valeurs par défaut : {value}")
DEFAULTS_CHANGED = Text(
    "Changed from the defaults: {inputs}.", "Modifié par rapport aux valeurs par défaut : {inputs}."
)
EMPTIED = Text("{label} (not given)", "{label} (valeur non donnée)")
NAMED = Text("{label}: ", "{label} : ")
NUMBERS_ARE_SI = Text(
    "Numbers are put in as SI values, with temperatures in °C except where kelvins are needed. Nothing is rounded between steps.",
    "Les applications numériques sont en unités SI, températures en °C sauf là où il faut des kelvins. Rien n’est arrondi d’une étape à l’autre.",
)
SOURCE = Text("Source: {source}", "Source : {source}")
WARNING = Text("Warning: ", "Attention : ")
LAWS = Text("Laws used", "Lois utilisées")
NOTES = Text("Notes on the source", "Notes sur la source")
STATUS_WORDS: dict[Status, Text] = {
    "match": Text("match", "conforme"),
    "rounding": Text("rounding", "écart d’arrondi"),
    "unverifiable": Text("unverifiable", "invérifiable"),
    "mismatch": Text("mismatch", "non conforme"),
}


@dataclass(frozen=True)
class Paragraph:
    prose: Prose
    is_verdict: bool = False


@dataclass(frozen=True)
class Line:
    why: Prose
    latex: str


@dataclass(frozen=True)
class Grid:
    rows: tuple[tuple[Prose, ...], ...]


@dataclass(frozen=True)
class SourceAnswer:
    printed: str
    status: Status
    reason: Prose

    def words(self, lang: Language) -> str:
        return f"{PUBLISHED.fill(answer=self.printed)(lang)} ({STATUS_WORDS[self.status](lang)})"


@dataclass(frozen=True)
class WorkedStep:
    step: Step
    why: Prose
    working: Working
    warnings: list[Prose]
    citations: list[str]
    published: SourceAnswer | None


@dataclass(frozen=True)
class AbsentSteps:
    """Steps in a row that do not apply, for one reason."""

    steps: tuple[Step, ...]
    reason: Prose

    def labels(self, lang: Language) -> str:
        return " · ".join(step.label(lang) for step in self.steps)


Figure = AnyChart | Drawing
Item = Paragraph | Line | Grid | WorkedStep | AbsentSteps | Figure


def answer(case: Case, question: Question, lang: Language, latex: bool = True) -> list[Item]:
    items: list[Item] = []
    for block in question.blocks:
        for item in _resolved(case, block, lang, latex):
            last = items[-1] if items else None
            if isinstance(item, AbsentSteps) and isinstance(last, AbsentSteps) and item.reason == last.reason:
                items[-1] = AbsentSteps(last.steps + item.steps, last.reason)
            else:
                items.append(item)
    return items


def laws(case: Case, lang: Language) -> list[Line]:
    """Each formula, after its name and its limits."""
    say = case.narrator(lang).say
    return [
        Line(
            (Span(f"{law.name(lang)}.", bold=True), Span(" "), *say(law.limits)),
            localised_latex(law.formula, lang),
        )
        for law in case.exercise.laws
    ]


def worked_step(case: Case, step: Step, lang: Language, latex: bool = True) -> WorkedStep | AbsentSteps:
    if not case.applies(step):
        return AbsentSteps((step,), why_absent(case, step, lang))
    worked = working(step, case.scope, lang, latex)
    if case.secrets and not case.secrets.isdisjoint(put_in(case, step)):
        worked = replace(worked, numbers="", continued="")
    return WorkedStep(
        step,
        case.narrator(lang).say(step.why),
        worked,
        warnings_on(case, step, lang),
        citations(step, case.scope),
        source_answer(case, step, lang),
    )


def put_in(case: Case, step: Step) -> frozenset[Symbol]:
    """The quantities whose values its line of numbers may hold. Some steps work an earlier one again."""
    if other_case := step.formula.other_case(step, case.scope):
        again = (each for each in other_case[0].symbols(other_case[1]) if isinstance(each, Step))
        return frozenset(
            symbol for each in again for symbol in each.formula.as_written.symbols(other_case[1])
        )
    return frozenset(step.formula.as_written.symbols(case.scope))


def is_touched(case: Case, step: Step) -> bool:
    """Whether a changed input enters its calculation, or has taken its value away."""
    if not case.changed:
        return False
    enters = not _computed_from(step).isdisjoint(case.changed)
    return enters or not same(case[step], at_default_inputs(case.exercise)[step])


@lru_cache(maxsize=4096)
def _computed_from(quantity: Symbol) -> frozenset[Symbol]:
    """Unlike `needs`, without what only decides whether a step applies."""
    direct = () if quantity.definition is None else quantity.definition.symbols()
    return frozenset(direct).union(*map(_computed_from, direct))


@lru_cache(maxsize=64)
def at_default_inputs(exercise: Exercise) -> Case:
    return default_case(exercise)


def source_answer(case: Case, step: Step, lang: Language) -> SourceAnswer | None:
    if step.published is None or is_touched(case, step):
        return None
    return SourceAnswer(
        step.published.as_printed(step.unit).written(lang),
        step.published.status(case[step], step.unit),
        case.narrator(lang).say(step.published.reason),
    )


def at_defaults(case: Case, step: Step, lang: Language) -> str:
    """What a result was, if a changed input has moved it."""
    source = at_default_inputs(case.exercise)
    if same(source[step], case[step]) or not source.applies(step):
        return ""
    return spaced(AT_DEFAULTS.fill(value=source.narrator(lang).value(step))(lang), lang)


def changes_notice(case: Case, lang: Language) -> str:
    narrator = case.narrator(lang)
    inputs = ", ".join(
        EMPTIED.fill(label=each.label)(lang)
        if math.isnan(case[each])
        else f"{each.label(lang)} = {narrator.value(each)}"
        for each in case.changed
        if case.shows(each) and not case.is_as_set(each)
    )
    voided = any(step.published and is_touched(case, step) for step in case.exercise.steps)
    notice = INPUTS_CHANGED if voided else DEFAULTS_CHANGED
    return spaced(notice.fill(inputs=inputs)(lang), lang) if inputs else ""


def images(case: Case) -> list[Image]:
    """Those of the statement that this case has."""
    return [each for each in case.exercise.images if case.meets(each.when)]


def main_answers(case: Case) -> list[Step]:
    withdrawn = {step for step, when in case.exercise.conditional_answers if not case.scope.holds(when)}
    return [step for step in case.exercise.answers if case.shows(step) and step not in withdrawn]


def answer_value(case: Case, step: Step, lang: Language) -> str:
    if case.applies(step):
        return case.narrator(lang).value(step)
    return spaced(NO_ANSWER(lang), lang) if is_unanswered(case, step) else NOT_APPLICABLE(lang).rstrip(".")


def beside_answers(case: Case, lang: Language) -> list[Paragraph]:
    """What must be known to read the main answers, as one verdict."""
    said = (when.text for when in case.exercise.beside_answers if case.scope.holds(when.condition))
    spans = [span for text in said for span in (Span(" "), *case.narrator(lang).say(text))]
    return [Paragraph(tuple(spans[1:]), is_verdict=True)] if spans else []


def input_label(case: Case, quantity: Quantity, lang: Language) -> str:
    """Only a default is illustrative: not a value that was typed or drawn."""
    assumed = quantity.illustrative and quantity not in case.changed
    return quantity.label(lang) + (f" ({ILLUSTRATIVE(lang)})" if assumed else "")


def answer_label(case: Case, step: Step, lang: Language) -> str:
    assumed = any(
        each.illustrative and each in step.needs and each not in case.changed for each in case.inputs
    )
    return step.label(lang) + (f" ({ILLUSTRATIVE(lang)})" if assumed else "")


def warning_notices(case: Case, lang: Language, place: Text = QUESTION) -> list[str]:
    """Every warning with its place, since the main answers may rest on a step that is not in view."""
    notices = [words for _, words in unused_inputs(case, lang)]
    said: dict[str, Step] = {}
    for question in case.exercise.questions:
        for step in question.steps:
            for words in map(plain, warnings_on(case, step, lang)):
                # A recommended value repeats, after a few words of its own, the warnings that it keeps.
                earlier = next((each for each in said if step.tried_as and words.endswith(f" {each}")), "")
                said[words] = step
                if earlier:
                    again = spaced(HOLDS_TOO.fill(label=said[earlier].label)(lang), lang)
                    words = words.removesuffix(earlier) + again
                notices.append(f"{place.fill(id=question.id)(lang)}, {step.label(lang)} — {words}")
    return notices


def words_shown(case: Case, block: Text | When | Verdict) -> Text:
    if isinstance(block, Text):
        return block
    branches = block.branches if isinstance(block, Verdict) else (block,)
    otherwise = block.otherwise if isinstance(block, Verdict) else Text()
    return next((when.text for when in branches if case.scope.holds(when.condition)), otherwise)


def _resolved(case: Case, block: Block, lang: Language, latex: bool) -> Iterator[Item]:
    say = case.narrator(lang).say
    if isinstance(block, Text | When | Verdict):
        if text := words_shown(case, block):
            yield Paragraph(say(text), is_verdict=isinstance(block, Verdict))
    elif isinstance(block, Equation):
        writer = Writer(lang, True, case.scope)
        parts = (
            localised_latex(part, lang) if isinstance(part, str) else part.write(writer).text
            for part in block.parts
        )
        yield Line(say(block.why), " ".join(parts))
    elif isinstance(block, Table):
        yield Grid(tuple(tuple(say(cell) for cell in row) for row in block.rows))
    elif isinstance(block, Step):
        if block.keys and case.applies(block) and not warnings_on(case, block, lang):
            name = Span(spaced(NAMED.fill(label=block.label)(lang), lang))
            yield Paragraph((name, Span(case.narrator(lang).value(block), bold=True)))
        elif case.shows(block):
            yield worked_step(case, block, lang, latex)
    elif case.meets(block.when):
        yield block
