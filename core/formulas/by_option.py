"""A value that goes with the option chosen, such as the diameter of a named pipe."""

from dataclasses import dataclass

import numpy as np

from core.formulas.kinds import Kind
from core.formulas.scope import Array, Scope, Value
from core.formulas.tree import Constant, Unary
from core.formulas.writer import Piece, Writer
from core.values.units import Unit


@dataclass(frozen=True, eq=False)
class ByOption(Unary):
    """Its operand is a choice. Unlike `cases`, it costs no more for hundreds of options than for two."""

    values: Array  # in SI, by the option's position, then a NaN for no option
    unit: Unit

    def evaluate(self, scope: Scope) -> Value:
        position = self.operand.evaluate(scope)
        value: Value = self.values[np.where(np.isfinite(position), position, -1).astype(int)]
        return value

    def kind(self) -> Kind:
        return Kind.of(self.unit)

    def write(self, writer: Writer) -> Piece:
        value = float(self.evaluate(writer.scope))
        return self.operand.write(writer) if np.isnan(value) else Constant.of(value, self.unit).write(writer)
