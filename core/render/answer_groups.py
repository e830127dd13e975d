"""The main answers, told apart by whose they are while a recommendation is not adopted."""

from dataclasses import dataclass

from core.model.steps import Step
from core.render.as_text import heading, indented_rows, joined, wrapped
from core.render.report import answer_label, answer_value, main_answers
from core.solve.cases import Case
from core.solve.proposals import RECOMMENDED, Pending, pending
from core.solve.prose import NO_VALUE, spaced
from core.text import Language, Text

ANSWERS = Text("Main results", "Principaux résultats")
WITH = Text("{label}: {value}", "{label} : {value}")


@dataclass(frozen=True)
class AnswerGroup:
    heading: str  # empty if there is nothing to tell apart
    labels: dict[Step, str]


def answer_groups(case: Case, lang: Language) -> list[AnswerGroup]:
    labels = {step: answer_label(case, step, lang) for step in main_answers(case)}
    waiting = pending(case)
    if waiting is None:
        return [AnswerGroup("", labels)]
    proposal = waiting.proposal

    def headed(value: Text) -> str:
        return spaced(WITH.fill(label=proposal.field.label, value=value)(lang), lang)

    own = {step: labels.pop(step) for step in proposal.as_entered if step in labels}
    # Under its heading, a twin needs no more words than the result that it repeats.
    twins = {twin: own[step] for step, twin in proposal.twins.items() if step in own and twin in labels}
    above = headed(RECOMMENDED.fill(value=waiting.proposed)) if twins else ""
    groups = [AnswerGroup(above, labels | twins), AnswerGroup(headed(waiting.own), own)]
    return [each for each in groups if each.labels]


def compared(waiting: Pending, lang: Language) -> tuple[list[Step], list[list[str]]]:
    """The main answers that do not depend on the input; then a table of the others, with a column for each value."""
    case, proposal = waiting.case, waiting.proposal
    shown = main_answers(case)
    own = [step for step in shown if step in proposal.as_entered]
    twins = {step: twin for step, twin in proposal.twins.items() if step in own and twin in shown}
    rows = [[proposal.field.label(lang), RECOMMENDED.fill(value=waiting.proposed)(lang), waiting.own(lang)]]
    for step in own:
        proposed = answer_value(case, twins[step], lang) if step in twins else NO_VALUE
        rows.append([answer_label(case, step, lang), proposed, answer_value(case, step, lang)])
    others = [step for step in shown if step not in own and step not in twins.values()]
    return others, (rows if twins else [[label, entered] for label, _, entered in rows]) if own else []


def answers_text(case: Case, lang: Language) -> str:
    """For the terminal. While a recommendation is not adopted, it says whose they are, and what to type."""
    waiting = pending(case)
    steps, table = compared(waiting, lang) if waiting else (main_answers(case), [])
    if not (steps or waiting):
        return ""
    rows = [[answer_label(case, step, lang), answer_value(case, step, lang)] for step in steps]
    advice = wrapped(waiting.for_a_terminal(lang)) if waiting else ""
    return joined([heading(ANSWERS(lang)), indented_rows(rows), indented_rows(table), advice])
