"""Prose, formulas and the items of an answer as HTML, for the page and for Moodle."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise

from core.model.published import Status
from core.render import report
from core.render.working import Working
from core.solve.cases import Case
from core.solve.prose import Items, Prose, Span, blocks
from core.text import Language, Text

STATUS_SIGNS: dict[Status, str] = {"match": "✓", "rounding": "≈", "unverifiable": "?", "mismatch": "✕"}
_BREAK = "</p><p>"


def box(classes: str, *html: str) -> str:
    return f'<div class="{classes}">{"".join(html)}</div>'


@dataclass
class HtmlWriter:
    """A medium says how it writes words, maths and figures. The rest is the same for all."""

    case: Case
    lang: Language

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
        return self._spans(prose).replace(_BREAK, " ")

    def paragraphs(self, prose: Prose, start: str = "") -> str:
        """`start` is HTML that opens the first one."""
        whole = f"<p>{start} </p>" if start else ""
        for place, block in enumerate(blocks(prose)):
            if isinstance(block, Items):
                tag = "ol" if block.numbered else "ul"
                whole += f"<{tag}>{''.join(f'<li>{self.inline(item)}</li>' for item in block.items)}</{tag}>"
            elif start and place == 0:
                whole = f"<p>{start} {self._spans(block)}</p>"
            else:
                whole += f"<p>{self._spans(block)}</p>"
        return whole.replace("<p></p>", "")

    def table(self, header: Sequence[Prose], rows: Iterable[Sequence[Prose]]) -> str:
        head = "".join(f'<th scope="col">{self.paragraphs(cell)}</th>' for cell in header)
        lines = ("".join(f"<td>{self.paragraphs(cell)}</td>" for cell in row) for row in rows)
        body = "".join(f"<tr>{line}</tr>" for line in lines)
        return f'<div class="grid" tabindex="0"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'

    def item(self, item: report.Item) -> str:
        if isinstance(item, report.WorkedStep):
            return self._step(item)
        if isinstance(item, report.AbsentSteps):
            labels = self.strong(" · ".join(step.label(self.lang) for step in item.steps))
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
            self.paragraphs(item.why, self.strong(item.step.label(self.lang))),
            self.working(item.working),
            *(f'<p class="aside">{self.words(citation)}</p>' for citation in item.citations),
            self.beside(item),
        ]
        step = f'<div class="step" data-step="{item.step.name}">{"".join(parts)}</div>'
        return step + (self.warnings(item.warnings) if item.warnings else "")

    def _spans(self, prose: Prose) -> str:
        parts = list(map(self._span, prose))
        for place, (span, after) in enumerate(pairwise(prose)):
            if span.maths and after.text.startswith("\u00a0=\u00a0") and not (after.maths or after.bold):
                # Browsers would break the line between a symbol and its =.
                parts[place] = f'<span class="whole">{parts[place]}\u00a0=</span>'
                parts[place + 1] = parts[place + 1].removeprefix("\u00a0=")
        return "".join(parts)

    def _span(self, span: Span) -> str:
        if span.maths:
            return self.maths(span.text)
        parts = re.split(r"\n\s*\n", span.text)
        return _BREAK.join(self.strong(part) if span.bold and part else self.words(part) for part in parts)
