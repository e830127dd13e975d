"""The boxes of a formula question and of a concept question."""

from dataclasses import dataclass
from html import escape

from core.errors import UnreadableError
from core.formulas.tree import Symbol
from core.model.asking import Concept, Option
from core.model.inputs import Quantity, Variable
from core.page.elements import hints, notice, tag
from core.page.practice import moves
from core.page.practice.boxes import CHECK, TaskBox, TypedBox
from core.practice.concepts import shuffled
from core.practice.formulas import CHECK_THE_READING, FormulaQuestion
from core.practice.progress import Help
from core.practice.reading.spellings import keyboard_spelling
from core.practice.tasks import chosen
from core.render.html import box
from core.render.sheet import OF_A_FORMULA
from core.text import Text

PREVIEW = Text("Preview", "Aperçu")
READ_AS = Text("Read as:", "Lu ainsi :")
NOW_CHECK = Text(
    "If this is what you meant, press Enter again, or Check.",
    "Si c’est bien votre formule, appuyez de nouveau sur Entrée, ou sur Vérifier.",
)
SYMBOLS = Text("Symbols:", "Symboles :")
OR = Text("or", "ou")
IN_KELVINS = Text("Temperatures are in kelvins", "Températures en kelvins")
FIRST_CHOICE = Text("Only your first choice counts", "Seul votre premier choix compte")
CHOOSE_FIRST = Text("Choose an option first.", "Choisissez d’abord une réponse.")
RIGHT, WRONG = Text("Right.", "Juste."), Text("Wrong.", "Faux.")
NO_POINT = Text("Shown: no point", "Montrée : pas de point")


@dataclass(frozen=True)
class FormulaBox(TypedBox[FormulaQuestion]):
    """The first Enter shows the formula as it is read; the second marks it."""

    no_point = NO_POINT

    def html(self) -> str:
        step, lang, answer, writer = self.task.step, self.lang, self.answer, self.writer
        label = f"{escape(OF_A_FORMULA.fill(label=step.label)(lang))} {self.symbol(step.symbol)}"
        symbols = ",\u2002".join(map(self._offered, self.sheet.symbols_for(self.task)))
        reading = self._reading() if answer.previewed else ""
        return self.frame(
            self.field(label, CHECK if reading else PREVIEW),
            f'<p class="symbols">{escape(SYMBOLS(lang))} {symbols}</p>',
            self.announced(reading, self.verdict({"right": RIGHT, "wrong": WRONG})),
            self.helping(
                writer.paragraphs(self.sheet.hint(step, lang)) if answer.help else "",
                writer.displayed(self.task.answer(lang)) if answer.help >= Help.FORMULA else "",
            ),
        )

    def remarks(self) -> list[Text]:
        # Elsewhere only differences count, and the scale does not matter.
        return [*([IN_KELVINS] if self.task.needs_kelvins else []), *super().remarks()]

    def _offered(self, symbol: Symbol) -> str:
        """With its spelling where a keyboard lacks it, and its meaning where the data do not give it."""
        spelling, words = keyboard_spelling(symbol), self.symbol(symbol.symbol)
        if "\\" in symbol.symbol.replace(r"\mathrm", ""):
            words += f" {OR(self.lang)}\u00a0<code>{escape(spelling)}</code>"
        if isinstance(symbol, Variable) or (isinstance(symbol, Quantity) and symbol not in self.sheet.data):
            words += f"\u00a0({escape(symbol.label(self.lang))})"
        return words

    def _reading(self) -> str:
        try:
            read = self.task.read(self.answer.typed, self.answer.lang)
        except UnreadableError:
            return ""
        lang = self.lang
        reading = box(
            "as-read", hints(READ_AS(lang)), self.writer.displayed(self.task.written(read.formula, lang))
        )
        if self.answer.mark:
            return reading
        if read.ambiguous:
            return reading + notice("warning", CHECK_THE_READING(lang), NOW_CHECK(lang))
        return reading + hints(NOW_CHECK(lang))


@dataclass(frozen=True)
class ConceptBox(TaskBox[Concept]):
    def html(self) -> str:
        options = map(self._option, shuffled(self.sheet, self.task))
        return self.frame(
            tag("div", self.writer.say(self.task.prompt), id=self.id("label")),
            tag("div", *options, class_="options", role="radiogroup", aria_labelledby=self.id("label")),
            box("row", self.check_button(CHECK), hints(FIRST_CHOICE(self.lang))),
            self.announced(self._verdict()),
        )

    def _option(self, option: Option) -> str:
        radio = tag(
            "input",
            type="radio",
            name=self.id("option"),
            value=option.key,
            checked=option.key == self.answer.typed,
            data_do=moves.KEEP,
            data_name=self.name,
        )
        words = self.writer.inline(self.sheet.narrator(self.lang).say(option.text))
        return tag("label", radio, f"<span>{words}</span>")

    def _verdict(self) -> str:
        if not (mark := self.answer.mark):
            return ""
        if not (option := chosen(self.task, self.answer.typed)):
            return notice("warning", CHOOSE_FIRST(self.lang))
        is_right = mark.verdict == "right"
        start = escape((RIGHT if is_right else WRONG)(self.lang))
        reason = self.writer.paragraphs(self.sheet.reason(self.task, option, self.lang), start)
        return notice("success" if is_right else "error", html=reason)
