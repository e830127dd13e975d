"""The HTML of a Moodle question, which has none of our styles, and in which Moodle looks for gaps and maths."""

import re
from dataclasses import dataclass, field
from html import escape

from core.model.questions import Question
from core.render import report
from core.render.captions import as_label, caption_html
from core.render.exports.common import stacked
from core.render.exports.pictures import picture_of
from core.render.html import HtmlWriter
from core.render.sheet import Sheet, SolvedSheet
from core.render.working import Working
from core.solve.prose import spaced

_BRACES = {r"\{": r"\lbrace ", r"\}": r"\rbrace "}


def words(text: str) -> str:
    """Words that start no tag, no gap and no maths."""
    # MathJax reads the page once entities are resolved, so only an unseen character will stop it.
    apart = re.sub(r"(?<=\\)|(?<=\$)(?=\$)|(?<=\[)(?=/?tex\])", "\u2060", text)
    return re.sub("[{}~]", lambda found: f"&#{ord(found[0])};", escape(apart, quote=False))


def _latex(latex: str) -> str:
    # Moodle's filter takes the HTML after a brace that is not closed for maths.
    latex = re.sub(r"\\.", lambda command: _BRACES.get(command[0], command[0]), latex)
    # Moodle looks for gaps inside maths too, where a space changes nothing.
    return re.sub(r"\{(?=\d*:|#)", "{ ", escape(latex, quote=False))


@dataclass
class MoodleWriter(HtmlWriter):
    """Writes one text of a question, and gathers the image files that it cites."""

    files: dict[str, str] = field(default_factory=dict)

    TABLE = '<table class="table table-sm w-auto">{}</table>'
    ASIDE = "<p><small>{}</small></p>"
    LABEL = "{}<br>"
    UNBROKEN = "{}"

    def words(self, text: str) -> str:
        return words(text)

    def maths(self, latex: str) -> str:
        return rf"\({_latex(latex)}\)"

    def displayed(self, latex: str) -> str:
        return rf'<div style="overflow-x: auto">\[{_latex(latex)}\]</div>'

    def working(self, working: Working) -> str:
        # Not Working.aligned(): one of Moodle's settings would rewrite the \[ in its \\[1em].
        return self.displayed(rf"\begin{{aligned}}{stacked(working)}\end{{aligned}}")

    def beside(self, item: report.WorkedStep) -> str:
        if not (published := item.published):
            return ""
        return self.paragraphs(published.reason, words(f"{published.words(self.lang)}."))

    def figure(self, figure: report.Figure, with_results: bool = True) -> str:
        if not (picture := picture_of(self.case, figure, self.lang, with_results)):
            return ""
        name = f"figure-{len(self.files) + 1}.svg"
        self.files[name] = picture.svg
        alt = words(picture.alt or as_label(picture.caption)).replace('"', "&quot;")
        image = f'<img src="@@PLUGINFILE@@/{name}" alt="{alt}" width="{picture.width}" class="img-fluid">'
        return f"<p>{image}<br><small>{caption_html(picture.caption, words)}</small></p>"

    def prompt(self, question: Question) -> str:
        case = self.case
        name = case.numbering.name(question) if isinstance(case, Sheet | SolvedSheet) else question.id
        heading = words(spaced(report.QUESTION.fill(id=name)(self.lang), self.lang))
        prompt = case.prompt(question) if isinstance(case, Sheet) else question.prompt
        return f"<h4>{heading}</h4>\n{self.say(prompt)}"
