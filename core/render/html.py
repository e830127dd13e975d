"""Prose, formulas and the items of an answer as HTML, for the page and for Moodle."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from typing import ClassVar

from core.model.published import Status
from core.render import report
from core.render.working import Working
from core.solve.cases import Case
from core.solve.prose import Items, Prose, Span, blocks
from core.text import Language, Text

STATUS_SIGNS: dict[Status, str] = {"match": "✓", "rounding": "≈", "unverifiable": "?", "mismatch": "✕"}


def box(classes: str, *html: str) -> str:
    return f'<div class="{classes}">{"".join(html)}</div>'


@dataclass
class HtmlWriter:
    """A medium says how it writes words, maths and figures. The rest is the same for all."""

    case: Case
    lang: Language

    TABLE: ClassVar[str] = '<div class="grid" tabindex="0"><table>{}</table></div>'
    ASIDE: ClassVar[str] = '<p class="aside">{}</p>'
    LABEL: ClassVar[str] = "{}"  # of a step, before its words
    UNBROKEN: ClassVar[str] = '<span class="whole">{}</span>'

    def words(self, text: str) -> str:
        return escape(text)

    def maths(self, latex: str) -> str:
        raise NotImplementedError

    def displayed(self, latex: str) -> str:
        raise NotImplementedError

    def working(self, working: Working) -> str:
        raise NotImplementedError

    def figure(self, figure: report.Figure, with_results: bool = True) -> str:
        raise NotImplementedError

    def warnings(self, warnings: Sequence[Prose]) -> str:
        return "".join(self.paragraphs(each, self.strong(report.WARNING(self.lang))) for each in warnings)

    def beside(self, item: report.WorkedStep) -> str:
        """What a step's result is compared with."""
        if not (published := item.published):
            return ""
        status, printed = published.status, report.PUBLISHED.fill(answer=published.printed)(self.lang)
        words = f"{STATUS_SIGNS[status]} {report.STATUS_WORDS[status](self.lang)}"
        badge = f'<span class="badge {status}">{words}</span>'
        return self.paragraphs(published.reason, f"{self.words(printed)} {badge}")

    def strong(self, text: str) -> str:
        return f"<strong>{self.words(text)}</strong>"

    def say(self, text: Text) -> str:
        """An author's words, with the case's values."""
        return self.paragraphs(self.case.narrator(self.lang).say(text))

    def inline(self, prose: Prose) -> str:
        """For a label or an item of a list, which has no paragraphs."""
        return "<br>".join(map(self._block, blocks(prose)))

    def paragraphs(self, prose: Prose, start: str = "") -> str:
        """`start` is HTML that opens the first one."""
        whole = ""
        for block in blocks(prose) or [()]:
            text, after = ("", self._block(block)) if isinstance(block, Items) else (self._block(block), "")
            whole += (f"<p>{' '.join(filter(None, [start, text]))}</p>" if start or text else "") + after
            start = ""
        return whole

    def table(self, header: Sequence[Prose], rows: Iterable[Sequence[Prose]]) -> str:
        head = "".join(f'<th scope="col">{self.inline(cell)}</th>' for cell in header)
        lines = ("".join(f"<td>{self.inline(cell)}</td>" for cell in row) for row in rows)
        body = "".join(f"<tr>{line}</tr>" for line in lines)
        return self.TABLE.format(f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody>")

    def item(self, item: report.Item) -> str:
        if isinstance(item, report.WorkedStep):
            return self._step(item)
        if isinstance(item, report.AbsentSteps):
            labels = self.LABEL.format(self.strong(item.labels(self.lang)))
            return box("step", self.paragraphs(item.reason, f"{labels} {report.NOT_APPLICABLE(self.lang)}"))
        if isinstance(item, report.Line):
            return self.paragraphs(item.why) + self.displayed(item.latex)
        if isinstance(item, report.Grid):
            return self.table(item.rows[0], item.rows[1:])
        if isinstance(item, report.Paragraph):
            words = self.paragraphs(item.prose)
            return box("verdict", words) if item.is_verdict else words
        return self.figure(item)

    def _step(self, item: report.WorkedStep) -> str:
        parts = [
            self.paragraphs(item.why, self.LABEL.format(self.strong(item.step.label(self.lang)))),
            self.working(item.working),
            *(self.ASIDE.format(self.words(citation)) for citation in item.citations),
            self.beside(item),
        ]
        step = f'<div class="step" data-step="{item.step.name}">{"".join(parts)}</div>'
        return step + (self.warnings(item.warnings) if item.warnings else "")

    def _block(self, prose: Prose | Items) -> str:
        if isinstance(prose, Items):
            tag = "ol" if prose.numbered else "ul"
            return f"<{tag}>{''.join(f'<li>{self.inline(item)}</li>' for item in prose.items)}</{tag}>"
        parts = list(map(self._span, prose))
        for place, (span, after) in enumerate(pairwise(prose)):
            if span.maths and after.text.startswith("\u00a0=\u00a0") and not (after.maths or after.bold):
                # Browsers would break the line between a symbol and its =.
                parts[place] = self.UNBROKEN.format(f"{parts[place]}\u00a0=")
                parts[place + 1] = parts[place + 1].removeprefix("\u00a0=")
        return "".join(parts)

    def _span(self, span: Span) -> str:
        if span.maths:
            return self.maths(span.text)
        return self.strong(span.text) if span.bold else self.words(span.text)
