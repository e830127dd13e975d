"""An exercise's words as a sheet has them: with its question numbers, and with its results kept back."""

from dataclasses import dataclass

from core.formulas.tree import Symbol
from core.model.markup import Token, parse
from core.render.sheet.numbering import Numbering
from core.solve.prose import UNKNOWN, Narrator, Prose
from core.text import Text


@dataclass(frozen=True)
class Renumbering(Narrator):
    numbering: Numbering

    def say(self, text: Text) -> Prose:
        return super().say(self.numbering.followed(text))


@dataclass(frozen=True)
class Discreet(Renumbering):
    secrets: frozenset[Symbol]

    def value(self, quantity: Symbol) -> str:
        return UNKNOWN if quantity in self.secrets else super().value(quantity)

    def say(self, text: Text) -> Prose:
        return super().say(Text("".join(map(self._written, parse(text(self.lang))))))

    def _written(self, mark: Token) -> str:
        if mark.kind == "item":
            return f"{{{mark.text}}}"
        if mark.kind in ("words", "maths"):
            text = mark.text if mark.kind == "words" else f"${mark.text}$"
        elif (quantity := self.exercise.quantities[mark.text]) in self.secrets:
            text = f"${quantity.symbol}$"
        else:
            text = f"{{{mark.text}}}" if mark.kind == "value" else f"{{{mark.text}=}}"
        return f"**{text}**" if mark.bold else text
