"""A property read from a table. The working shows the interpolation."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from core.errors import DeclarationError
from core.formulas.correlations import Correlation, Validity
from core.formulas.kinds import Kind, common_kind
from core.formulas.scope import Scope, Value, some
from core.formulas.tree import Constant, Formula, Operand, Symbol, Unary, as_formula
from core.formulas.writer import Piece, Writer
from core.text import Text, as_text
from core.values.unit_reader import read_unit
from core.values.units import Unit


@dataclass(frozen=True, eq=False)
class Lookup(Unary):
    """Straight lines between the points. Beyond an end, the last line goes on if it rises, else stays level.

    So a positive property stays positive, however far out it is read.
    """

    x: NDArray[np.float64]
    y: NDArray[np.float64]
    units: tuple[Unit, Unit]

    def evaluate(self, scope: Scope) -> Value:
        at = self.operand.evaluate(scope)
        x, y = self.x, self.y
        value: Value = np.interp(at, x, y)
        for end, next_in, beyond in ((0, 1, at < x[0]), (-1, -2, at > x[-1])):
            if y[end] > y[next_in] and some(beyond):
                slope = (y[end] - y[next_in]) / (x[end] - x[next_in])
                value = np.where(beyond, y[end] + slope * (at - x[end]), value)[()]
        return value

    def kind(self) -> Kind:
        common_kind([self.operand.kind(), Kind.of(self.units[0])], "look up")
        return Kind.of(self.units[1])

    def write(self, writer: Writer) -> Piece:
        if writer.numbers is None:
            return writer.call("table", self.operand.write(writer))
        as_printed = writer.scope.varying({each: number.si for each, number in writer.numbers.items()})
        at, value = float(as_printed.value(self.operand)), float(as_printed.value(self))
        after = int(np.clip(np.searchsorted(self.x, at), 1, self.x.size - 1))
        if value in self.y[after - 1 : after + 1]:
            return Constant.of(value, self.units[1]).write(writer)
        x0, x1 = (Constant.of(each, self.units[0]) for each in self.x[after - 1 : after + 1])
        y0, y1 = (Constant.of(each, self.units[1]) for each in self.y[after - 1 : after + 1])
        return (y0 + (y1 - y0) * ((self.operand - x0) / (x1 - x0))).write(writer)


def _declared(typed: str) -> Unit:
    unit = read_unit(typed)
    return unit.as_absolute(unit.has_shifted_zero)


def tabulated(
    at: Operand, points: Mapping[float, float], *, units: tuple[str, str], name: Text | str, citation: str
) -> Formula:
    """A property interpolated in `points`, whose keys and values are in the two `units`.

    Beyond the table, the step warns that `name` ("The table of steel") is used outside its range.
    """
    if len(points) < 2 or not np.isfinite([*points, *points.values()]).all():
        raise DeclarationError("a table needs two points or more, as {x: y, ...}")
    x_unit, y_unit = (_declared(each) for each in units)
    argument = as_formula(at)
    x_unit = x_unit.as_absolute(x_unit.is_temperature_scale and argument.kind().temperatures == 1)
    keys, values = np.array(sorted(points.items()), dtype=float).T
    x, y = x_unit.to_si(keys), y_unit.to_si(values)
    letter = argument.symbol.partition("_")[0] if isinstance(argument, Symbol) else "x"
    validity = Validity(letter, argument, x[0], x[-1], x_unit)
    return Correlation(Lookup(argument, x, y, (x_unit, y_unit)), as_text(name), citation, (validity,))
