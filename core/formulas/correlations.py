"""An empirical formula, which carries its source and the range it was fitted on."""

from dataclasses import dataclass

from core.formulas.kinds import Kind
from core.formulas.scope import Scope, Value
from core.formulas.tree import Formula, Unary
from core.formulas.writer import Piece, Writer
from core.text import Text
from core.values.units import NO_UNIT, Unit


@dataclass(frozen=True, eq=False)
class Validity:
    """The range of one quantity, such as Re, in SI. An end that is None is open."""

    name: str  # LaTeX
    quantity: Formula
    low: float | None = None
    high: float | None = None
    unit: Unit = NO_UNIT


@dataclass(frozen=True, eq=False)
class Correlation(Unary):
    """Computes and prints as its formula. A step that uses it out of range carries a warning."""

    name: Text
    citation: str
    validity: tuple[Validity, ...]

    def evaluate(self, scope: Scope) -> Value:
        return self.operand.evaluate(scope)

    def kind(self) -> Kind:
        return self.operand.kind()

    def write(self, writer: Writer) -> Piece:
        return self.operand.write(writer)
