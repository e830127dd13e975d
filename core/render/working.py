"""A step's working: in symbols, with the numbers put in, and its result."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from core.formulas.conditions import Condition
from core.formulas.dummies import DIGITS
from core.formulas.functions import InKelvins, Piecewise
from core.formulas.scope import Mask, Scope, Value
from core.formulas.solvers.supposing import WITH
from core.formulas.tree import Constant, Formula, Number, Symbol
from core.formulas.writer import Piece, Writer
from core.model.inputs import Field
from core.model.steps import Step
from core.solve.prose import printed
from core.text import Language
from core.values.printing import RESULT_DIGITS, Printed, exact, rounded
from core.values.units import CELSIUS, KELVIN, NO_UNIT, Unit

_MOST_DIGITS = 17  # tells any two floats apart
_LONG_LINE = 8
_SHORT_INPUT = 7  # an input with no more digits than this is never rounded
_LONE_NUMBER = re.compile(r"-?[\d.,{}\\]+(e-?\d+| \\times 10\^\{-?\d+\})?")


@dataclass(frozen=True)
class Working:
    """The right-hand sides of `symbol = formula = numbers = result`, as LaTeX or plain text.

    For a root or a search, `formula` and `numbers` are whole equations. Numbers are in SI, with
    temperatures in °C, so `results` has the value in those units first when they are not the
    ones it is shown in.
    """

    symbol: str
    formula: str
    numbers: str
    results: tuple[str, ...]
    is_equation: bool
    latex: bool
    continued: str = ""  # the end of a line of numbers that is too long for a phone

    def lines(self) -> list[str]:
        equals = "&=" if self.latex else "="
        result = " = ".join(self.results)
        middle = [self.numbers] if self.numbers and self.numbers != self.formula else []
        if self.is_equation:
            return [
                self.formula,
                *middle,
                *filter(None, [self.continued]),
                f"{self.symbol} {equals} {result}".strip(),
            ]
        indent = "" if self.latex else " " * (len(self.symbol) + 1)
        rest = [*middle, result] if self.results else []
        return [f"{self.symbol} {equals} {self.formula}", *(f"{indent}{equals} {x}" for x in rest)]

    def aligned(self) -> str:
        gap = r" \\[1.1em] " if "frac" in self.formula + self.numbers else r" \\[0.3em] "
        return r"\begin{aligned}" + gap.join(self.lines()) + r"\end{aligned}"

    def flowing(self) -> str:
        """On one line, which a page may break before each = sign."""
        # After "R for e = 0", the next = would read as the value of e.
        if self.is_equation or "=" in self.formula:
            return self.aligned()
        first, *rest = (line.replace("&=", "{}=") for line in self.lines())
        pieces = [first, *rest[:-1], *(f"{{}}= {result}" for result in self.results)]
        return r" \allowbreak ".join(f"{{{piece}}}" for piece in pieces)

    def formula_line(self) -> str:
        """The formula alone, which gives no number away."""
        return self.lines()[0].replace("&", "")


def working(step: Step, scope: Scope, lang: Language, latex: bool = True) -> Working:
    """The step must apply in this scope."""
    if step.keys:
        return _named(step, scope, lang, latex)
    if other_case := step.formula.other_case(step, scope):
        writer, over = Writer(lang, latex, scope, sought=step.symbol), step.formula.searched
        return (
            _supposed(step, *other_case, writer)
            if over is None
            else _searched(step, over, *other_case, writer)
        )
    formula, unknown = step.formula.as_written, step.formula.sought
    is_equation = unknown is not None
    writer = Writer(lang, latex, scope, symbols={} if unknown is None else {unknown: step.symbol})
    operands = formula.symbols(scope)
    temperatures = [each.unit for each in (step, *operands) if each.unit.absolute]
    in_kelvins = bool(temperatures) and all(unit == KELVIN for unit in temperatures)
    if (
        is_equation
        and step.unit.absolute
        and any(isinstance(node, InKelvins) for node in formula.nodes(scope))
    ):
        in_kelvins = True  # or the unknown would be in °C in one term and in kelvins in another

    value = float(scope[step])
    result = printed(step, value)
    line_unit = KELVIN if in_kelvins and step.unit.absolute else _line_unit(step)
    results = [result]
    other_unit = (line_unit.factor, line_unit.zero) != (result.unit.factor, result.unit.zero)
    if other_unit and (not is_equation or line_unit == KELVIN):
        results.insert(0, rounded(value, line_unit))

    if _is_stated(formula, result, scope):
        return Working(writer.symbol(step).text, formula.write(writer).text, "", (), False, latex)

    numbers = _numbers_true_as_printed(formula, operands, scope, results)
    substituted = formula.write(replace(writer, numbers=numbers, kelvins=in_kelvins))
    symbolic = formula.write(writer).text
    # With nothing to work out, the line of numbers would only repeat the result.
    is_alias = symbolic == substituted.text or _LONE_NUMBER.fullmatch(substituted.text)
    return Working(
        symbol=writer.symbol(step).text,
        formula=symbolic,
        numbers="" if is_alias else substituted.text,
        results=tuple(each.written(lang, writer.style) for each in results),
        is_equation=is_equation,
        latex=latex,
    )


def _is_stated(formula: Formula, result: Printed, scope: Scope) -> bool:
    """Whether the formula is a bare value, already in the unit of the result."""
    while isinstance(formula, Piecewise):
        formula = formula.taken(scope)
    if isinstance(formula, Constant):
        return not formula.symbol and formula.unit == result.unit
    return (
        isinstance(formula, Number)
        and not result.unit.terms
        and exact(formula.value, NO_UNIT).si == formula.value
    )


def _named(step: Step, scope: Scope, lang: Language, latex: bool) -> Working:
    words = step.label(lang), step.labels[int(scope[step])](lang)
    label, option = (rf"\text{{{each}}}" if latex else each for each in words)
    return Working(label, option, "", (), False, latex)


def _supposed(step: Step, result: Formula, there: Scope, writer: Writer) -> Working:
    """The supposition, then the numbers of the step that it works again."""
    shown = Working(writer.symbol(step).text, step.formula.write(writer).text, "", (), False, writer.latex)
    if isinstance(result, Step) and result.unit == step.unit:
        again = working(result, there, writer.lang, writer.latex)
        if again.results and not again.is_equation:
            return replace(shown, numbers=again.numbers, results=again.results)
    return replace(shown, results=(_result(step, writer),))


def _searched(step: Step, over: Symbol, compared: Formula, there: Scope, writer: Writer) -> Working:
    """What is sought, then the step that it bears on, worked at the value found."""
    steps = (each for each in compared.symbols(there) if over in each.needs)
    check = continued = ""
    if isinstance(watched := next(steps, None), Step):
        again = working(watched, there, writer.lang, writer.latex)
        sides = ("" if again.is_equation else again.numbers, _result(watched, replace(writer, scope=there)))
        found = writer.relation(writer.symbol(over), "=", writer.symbol(step))
        right = writer.phrase(Piece(sides[1]), WITH, found).text
        if sides[0] and writer.latex:
            right, continued = sides[0], f"&= {right}"
        elif sides[0]:
            right = f"{sides[0]} = {right}"
        check = writer.relation(writer.symbol(watched), "=", Piece(right), aligned=True).text
    return Working(
        writer.symbol(step).text,
        step.formula.write(writer).text,
        check,
        (_result(step, writer),),
        True,
        writer.latex,
        continued,
    )


def _result(step: Step, writer: Writer) -> str:
    return printed(step, float(writer.scope[step])).written(writer.lang, writer.style)


def _line_unit(quantity: Symbol) -> Unit:
    return CELSIUS if quantity.unit.absolute else quantity.unit.si


class _AsPrinted(Scope):
    """Rounded numbers, in the branches that the case takes and the working shows."""

    def __init__(self, values: Mapping[Symbol, Value | float], case: Scope) -> None:
        super().__init__(values)
        self._case = case

    def decided(self, condition: Condition) -> tuple[Mask, Mask]:
        return self._case.decided(condition)


def _numbers_true_as_printed(
    formula: Formula, operands: tuple[Symbol, ...], scope: Scope, results: list[Printed]
) -> dict[Symbol, Printed]:
    """The operands, with the fewest digits that give the printed result on a calculator."""
    values = {each: float(scope[each]) for each in operands if math.isfinite(scope[each])}
    others = {each: scope[each] for each in formula.symbols()}
    for digits in range(RESULT_DIGITS, _MOST_DIGITS + 1):
        numbers = {each: _operand(each, value, digits) for each, value in values.items()}
        numbers[DIGITS] = exact(digits, NO_UNIT)
        as_printed = {each: number.si for each, number in numbers.items()}
        again = float(_AsPrinted({**others, **as_printed}, scope).value(formula))
        if math.isfinite(again) and all(_gives(again, each, digits) for each in results):
            break
    return numbers


def _gives(value: float, result: Printed, digits: int) -> bool:
    """A result that is exactly halfway could use up every digit, so a long line may round either way."""
    if digits < _LONG_LINE:
        return rounded(value, result.unit) == result
    last_place = 10.0 ** int(result.number.as_tuple().exponent)
    gap = abs(result.unit.from_si(value) - float(result.number))
    return rounded(value, result.unit) == result or (bool(result.number) and gap <= 0.5005 * last_place)


def _operand(quantity: Symbol, value: float, digits: int) -> Printed:
    unit = _line_unit(quantity)
    whole = exact(value, unit)
    longest = max(digits, _SHORT_INPUT if isinstance(quantity, Field) else 0)
    if len(whole.number.as_tuple().digits) <= longest and (digits <= 12 or whole.si == value):
        return whole
    return rounded(value, unit, digits)
