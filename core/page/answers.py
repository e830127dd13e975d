"""The main answers' cards, and how the answers moved from the defaults'."""

from collections.abc import Iterable
from html import escape

from core.model.steps import Step
from core.page.elements import button, fold, text_table
from core.render import report
from core.render.answer_groups import answer_groups
from core.render.html import STATUS_SIGNS
from core.solve.cases import Case, same
from core.solve.proposals import ADOPT, pending
from core.solve.prose import value_text
from core.text import Language, Text
from core.values.printing import rounded
from core.values.units import KELVIN, NO_UNIT

UNCHANGED = Text("unchanged", "inchangé")
WAS = Text("{change}, from {value}", "{change}, contre {value}")
MOVES = Text("How every answer moved", "Comment chaque résultat a changé")
RESULT, NOW, CHANGE = Text("Result", "Résultat"), Text("Now", "Maintenant"), Text("Change", "Variation")
AT_DEFAULTS = Text("At the defaults", "Aux valeurs par défaut")


def is_compared(case: Case) -> bool:
    """With the defaults. An engineer's own case has nothing to do with them."""
    return bool(case.changed) and not case.exercise.calculation_note


def adopt_button(case: Case, lang: Language) -> str:
    """It gives an input the value recommended for it."""
    waiting = pending(case)
    if waiting is None or not waiting.can_be_adopted:
        return ""
    words = escape(ADOPT.fill(value=waiting.proposed)(lang))
    return button(
        words, "adopt", waiting.proposal.field.name, waiting.typed(lang), id="adopt", class_="primary"
    )


def cards_html(case: Case, lang: Language, added: Iterable[Step] = ()) -> str:
    parts: list[str] = []
    for group in answer_groups(case, lang):
        if group.heading:
            offer = "" if parts else adopt_button(case, lang)
            parts.append(f'<p class="answers-heading"><span>{escape(group.heading)}</span>{offer}</p>')
        # Beside two values of an input, a third figure from the default case would only confuse.
        parts += [_card(case, *each, lang, compare=not group.heading) for each in group.labels.items()]
    parts += [
        _card(case, each, report.answer_label(case, each, lang), lang) for each in added if case.shows(each)
    ]
    return "".join(parts)


def strip_html(case: Case, lang: Language) -> str:
    """The first group of main answers in small, for where the cards are hidden behind the inputs."""
    group = answer_groups(case, lang)[0]
    rows = [f'<dt class="whose">{escape(group.heading)}</dt>'] if group.heading else []
    for step in group.labels:
        label = ((step.twin_of or step) if group.heading else step).label(lang)
        rows.append(f"<dt>{escape(label)}</dt><dd>{escape(report.answer_value(case, step, lang))}</dd>")
    return f'<dl id="strip" class="answer-strip">{"".join(rows)}</dl>'


def _card(case: Case, step: Step, label: str, lang: Language, compare: bool = True) -> str:
    before = report.at_default_inputs(case.exercise)[step]
    status = ""
    if published := report.source_answer(case, step, lang):
        status = published.status
        words = report.STATUS_WORDS[published.status](lang)
        remark = f"{report.PUBLISHED.fill(answer=published.printed)(lang)} · {STATUS_SIGNS[published.status]}\u00a0{words}"
    elif not compare or not is_compared(case) or not report.at_default_inputs(case.exercise).shows(step):
        remark = ""
    elif same(case[step], before):
        remark = UNCHANGED(lang)
    else:
        was = value_text(step, before, lang)
        change = _change(step, before, case[step], lang)
        remark = (WAS.fill(change=change, value=was) if change else report.AT_DEFAULTS.fill(value=was))(lang)
    value = report.answer_value(case, step, lang)
    return (
        f'<div class="answer" data-result="{step.name}"><span class="label">{escape(label)}</span>'
        f'<span class="value">{escape(value)}</span><span class="remark {status}">{escape(remark)}</span></div>'
    )


def _change(step: Step, before: float, now: float, lang: Language) -> str:
    """In kelvins for a temperature, else in per cent; nothing when neither has a meaning."""
    if same(before, now):
        return UNCHANGED(lang)
    arrow = "▲" if now > before else "▼"
    if step.unit.absolute and abs(now - before) > 0:
        return f"{arrow}\u00a0{rounded(abs(now - before), KELVIN.as_absolute(False), 3).written(lang)}"
    # A percentage of a percentage would be read as a difference between the two.
    if step.keys or step.unit.written() == "%" or not (before > 0 and 0 <= now < 1e4 * before):
        return ""
    return f"{arrow}\u00a0{rounded(100 * abs(now / before - 1), NO_UNIT, 3).written(lang)}\u00a0%"


def moves_html(case: Case, lang: Language) -> str:
    source = report.at_default_inputs(case.exercise)
    rows = [
        [
            step.label(lang),
            value_text(step, source[step], lang),
            value_text(step, case[step], lang),
            _change(step, source[step], case[step], lang),
        ]
        for step in case.exercise.steps
        if case.shows(step)
    ]
    return fold(
        "moves", MOVES(lang), text_table([each(lang) for each in (RESULT, AT_DEFAULTS, NOW, CHANGE)], rows)
    )
