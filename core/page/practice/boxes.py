"""One task's box: its field, its mark, and the help that the student has asked for."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape
from typing import Generic, TypeVar

from core.model.steps import Step
from core.page.elements import Tone, button, hints, notice, tag, tex, text_field
from core.page.practice import moves
from core.practice.formulas import FormulaQuestion
from core.practice.marking import Grade, Marking
from core.practice.progress import Answer, Help, Work, own_steps
from core.practice.tasks import Task
from core.practice.tolerance import tolerance_text
from core.render.html import HtmlWriter, box
from core.render.report import NUMBERS_ARE_SI
from core.render.sheet import OF_A_FORMULA, Sheet
from core.render.working import working
from core.text import Language, Text
from core.values.printing import localised_latex, unit_in_brackets

CHECK = Text("Check", "Vérifier")
TOLERANCE = Text("Tolerance {size}", "Tolérance {size}")
ATTEMPTS = Text("Attempts: {count}", "Essais : {count}")
NO_POINT = Text("Shown in a worked step: no point", "Montré dans un calcul détaillé : pas de point")
ALSO_SHOWS = Text("The worked step also shows: {labels}.", "Le calcul détaillé montre aussi : {labels}.")
ALSO_ANSWERS = Text(
    "Showing the formula also answers: {labels}.", "Afficher la formule répond aussi à : {labels}."
)
_OFFERS = {
    Help.HINT: Text("Hint", "Indice"),
    Help.FORMULA: Text("Formula", "Formule"),
    Help.WORKING: Text("Worked step", "Calcul détaillé"),
    Help.NONE: Text("Hide", "Masquer"),
}
UNREADABLE = Text("Unreadable, so no attempt is counted.", "Illisible : aucun essai n’est compté.")
_TONES: dict[Grade, Tone] = {"right": "success", "follows": "info", "wrong": "error", "unreadable": "warning"}
_VERDICTS: dict[Grade, Text] = {
    "right": Text("Right. Read as {value}.", "Juste. Lu : {value}."),
    "follows": Text(
        "Follows, but is not the right value. Read as {value}.",
        "Cohérent, mais ce n’est pas la bonne valeur. Lu : {value}.",
    ),
    "wrong": Text("Wrong. Read as {value}.", "Faux. Lu : {value}."),
}

_Task = TypeVar("_Task", bound=Task)
_Typed = TypeVar("_Typed", bound=Step | FormulaQuestion)


@dataclass(frozen=True)
class TaskBox(Generic[_Task]):
    sheet: Sheet
    seed: int
    task: _Task
    work: Work
    writer: HtmlWriter

    @property
    def lang(self) -> Language:
        return self.writer.lang

    @property
    def answer(self) -> Answer:
        return self.work[self.task]

    @property
    def name(self) -> str:
        """Of its actions."""
        return f"{self.seed}/{self.task.name}"

    def id(self, part: str) -> str:
        """With the seed, so that what is typed for one variant never shows in another."""
        return f"{part}-{self.sheet.exercise.id}-{self.seed}-{self.task.name.replace('.', '-')}"

    def frame(self, *html: str) -> str:
        name = self.task.name.replace(".", "-")
        grouped = {"role": "group", "aria_labelledby": self.id("label")}
        return tag("div", *html, id=f"field-{name}", class_="task", **grouped)

    def check_button(self, words: Text) -> str:
        return button(escape(words(self.lang)), moves.CHECK, self.name, id=self.id("check"))

    def announced(self, *html: str) -> str:
        """Always there, since a screen reader only follows a region that it already knows."""
        return tag("div", *html, id=self.id("mark"), class_="mark", aria_live="polite")


@dataclass(frozen=True)
class TypedBox(TaskBox[_Typed]):
    """A field, with its Check button and its help."""

    no_point = NO_POINT

    @property
    def text(self) -> str:
        return moves.as_shown(self.task, self.answer, self.lang)

    def field(self, label_html: str, action: Text) -> str:
        id, level = self.id("answer"), self.work.next_help(self.task)
        remarks = " · ".join(each(self.lang) for each in self.remarks())
        described = f"{self.id('remarks')} {self.id('mark')}"
        row = [
            text_field(
                id, moves.ENTER, self.name, self.text, data_leave=moves.KEEP, aria_describedby=described
            ),
            self.check_button(action),
            button(
                escape(_OFFERS[level](self.lang)), moves.HELP, self.name, str(level.value), id=self.id("help")
            ),
        ]
        return box(
            "entry",
            tag("label", label_html, id=self.id("label"), for_=id),
            box("row", *row),
            tag("p", escape(remarks), id=self.id("remarks"), class_="echo"),
        )

    def verdict(self, words: Mapping[Grade, Text]) -> str:
        if not (mark := self.answer.mark):
            return ""
        verdict = UNREADABLE if mark.verdict == "unreadable" else words[mark.verdict]
        hint = self._quoting_the_field(mark).hint(self.lang)
        # A symbol that starts the hint keeps its case.
        hint = hint[:1].upper() + hint[1:] if re.match(r"[a-zà-ÿ]{2,}[ ,]|[al][ ’]", hint) else hint
        return notice(_TONES[mark.verdict], *filter(None, (verdict(self.lang), hint)))

    def _quoting_the_field(self, mark: Marking) -> Marking:
        if mark.verdict != "unreadable" or self.text == self.answer.typed:
            return mark
        as_shown = self.work.marking(self.sheet, self.task, self.text, self.lang)
        return as_shown if as_shown.verdict == "unreadable" else mark

    def helping(self, *html: str) -> str:
        return tag("div", *html, id=self.id("helping"), class_="helping prose", aria_live="polite")

    def symbol(self, latex: str) -> str:
        return tex(localised_latex(latex, self.lang))

    def remarks(self) -> list[Text]:
        answer, remarks = self.answer, []
        if answer.attempts:
            remarks.append(ATTEMPTS.fill(count=answer.attempts))
        if answer.shown and answer.earned != "right":
            remarks.append(self.no_point)
        if others := self.work.given_away(self.sheet, self.task):
            labels = (
                each.label if isinstance(each, Step) else OF_A_FORMULA.fill(label=each.step.label)
                for each in others
            )
            warning = ALSO_SHOWS if self.work.next_help(self.task) == Help.WORKING else ALSO_ANSWERS
            remarks.append(warning.fill(labels=", ".join(each(self.lang) for each in labels)))
        return remarks


@dataclass(frozen=True)
class NumberBox(TypedBox[Step]):
    def html(self) -> str:
        step, lang, answer = self.task, self.lang, self.answer
        unit = unit_in_brackets(step.unit.written(lang)) if step.unit.written(lang) else ""
        value = answer.mark.as_read(step, lang) if answer.mark else ""
        return self.frame(
            self.field(f"{escape(step.label(lang))} {self.symbol(step.symbol)} {escape(unit)}", CHECK),
            self.announced(
                self.verdict({grade: words.fill(value=value) for grade, words in _VERDICTS.items()})
            ),
            self.helping(
                *map(self._help_on, own_steps(self.sheet, step) if answer.help else ()),
                hints(NUMBERS_ARE_SI(lang)) if answer.help == Help.WORKING else "",
            ),
        )

    def remarks(self) -> list[Text]:
        return [TOLERANCE.fill(size=tolerance_text(self.sheet, self.task, self.lang)), *super().remarks()]

    def _help_on(self, step: Step) -> str:
        lang, level, writer = self.lang, self.answer.help, self.writer
        title = f"<strong>{escape(step.label(lang))} {self.symbol(step.symbol)}</strong>"
        words = writer.paragraphs(self.sheet.hint(step, lang), title)
        if level == Help.HINT:
            return box("step", words)
        worked = working(step, self.sheet.scope, lang)
        shown = writer.working(worked) if level == Help.WORKING else writer.displayed(worked.formula_line())
        return box("step", words, shown)
