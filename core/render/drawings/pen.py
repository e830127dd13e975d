"""What a drawing may say about a case, and the scales that it is drawn on."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from core.caching import cached_property
from core.formulas.tree import Formula
from core.model.inputs import Field, Quantity
from core.render.captions import label_of
from core.render.drawings import svg
from core.solve.cases import Case
from core.solve.prose import Narrator, spaced, value_text
from core.text import Language, Text

_MARKUP = re.compile(r"[{$*]")
_value_text = lru_cache(maxsize=256)(value_text)  # along a drag, most values stay the same


@dataclass(frozen=True)
class Frame:
    """What the scales must hold, in SI: for one case, or for several that share them."""

    coldest: float = math.inf
    hottest: float = -math.inf
    size: float = 0
    thickness: float = 0  # across the size: a fin's, or a boundary layer's
    flow: float = 0  # that of the largest arrow
    top: float = 0  # pixels, as in a Sketch
    bottom: float = 0
    still: frozenset[Quantity] = frozenset()  # alike in all the cases, and left out of a long list

    def __or__(self, other: Frame) -> Frame:
        return Frame(
            min(self.coldest, other.coldest),
            max(self.hottest, other.hottest),
            max(self.size, other.size),
            max(self.thickness, other.thickness),
            max(self.flow, other.flow),
            min(self.top, other.top),
            max(self.bottom, other.bottom),
            self.still | other.still,
        )


@dataclass(frozen=True)
class Pen:
    case: Case
    lang: Language
    with_results: bool  # false on a question sheet, where results are what is asked
    with_physics: bool  # false where colours, arrows and marks would tell them

    @cached_property
    def _narrator(self) -> Narrator:
        return self.case.narrator(self.lang)

    def words(self, text: Text) -> str:
        words = text(self.lang)
        return label_of(self._narrator, text) if _MARKUP.search(words) else spaced(words, self.lang)

    def applies(self, quantity: Quantity | str) -> bool:
        return isinstance(quantity, str) or (self.case.shows(quantity) and self.case.applies(quantity))

    def number(self, formula: Formula | str | None) -> float:
        """NaN where there is none, or none that can be drawn."""
        if formula is None or isinstance(formula, str):
            return math.nan
        value = self.case[formula] if isinstance(formula, Quantity) else float(self.case.scope.value(formula))
        return value if math.isfinite(value) else math.nan

    def reading(self, quantity: Quantity | str) -> str:
        """`symbol = value` as SVG, or the symbol alone when there is no value to show."""
        if isinstance(quantity, str):
            return svg.symbol(quantity)
        symbol = svg.symbol(quantity.symbol)
        if not self.applies(quantity) or not (self.with_results or isinstance(quantity, Field)):
            return symbol
        if type(self._narrator) is Narrator:  # a sheet's own may keep the value back
            return f"{symbol} = {escape(_value_text(quantity, self.case[quantity], self.lang))}"
        return f"{symbol} = {escape(self._narrator.value(quantity))}"
