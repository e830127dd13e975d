"""What nobody could derive, and so a sheet gives: correlations, tables and named constants."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from core.formulas.conditions import Comparison
from core.formulas.correlations import Correlation
from core.formulas.functions import Function, Piecewise
from core.formulas.interpolation import Lookup
from core.formulas.plain_maths import plain_maths
from core.formulas.scope import Scope
from core.formulas.special import bessel, erf
from core.formulas.tree import Constant, Formula
from core.formulas.writer import Writer
from core.model.inputs import Choice
from core.model.steps import Step
from core.render.report import Line
from core.render.working import working
from core.solve.prose import Span, spaced
from core.text import Language, Text
from core.values.printing import exact, rounded
from core.values.units import NO_UNIT

A_CONSTANT = Text("Constant", "Constante")
ONE_OF = Text("{label}, the first that fits: {rows}", "{label}, la première valeur qui convient : {rows}")
VALUES_OF = Text(
    "Table of {function}, as x → {function}(x): {rows}. Its definition",
    "Table de {function}, sous la forme x → {function}(x) : {rows}. Sa définition",
)

_CONSTANT_NAMES = {
    "5.67e-8 W/(m2 K4)": Text("Stefan–Boltzmann constant", "Constante de Stefan-Boltzmann"),
    "2.898e-3 m K": Text("Wien’s constant", "Constante de Wien"),
    "3.742e-16 W m2": Text("First constant of Planck’s law", "Première constante de la loi de Planck"),
    "1.439e-2 m K": Text("Second constant of Planck’s law", "Seconde constante de la loi de Planck"),
    "9.81 m/s2": Text("Acceleration of gravity", "Accélération de la pesanteur"),
}
_AS_ROUNDED = 0.006  # relative: 5.7e-8 and 9.8 are the same constants
_TABLE_ROWS = 6
# Functions that a pocket calculator lacks: the one that is tabulated for each.
_TABULATED = {"erf": "erf", "erfc": "erf", "erfinv": "erf", "J0": "J0", "J1": "J1"}
_DEFINITIONS = {
    "erf": r"\mathrm{erf}(x) = \frac{2}{\sqrt{\pi}} \int_0^x e^{-u^2}\,\mathrm{d}u",
    "J0": r"J_0(x) = \frac{1}{\pi} \int_0^\pi \cos(x \sin u)\,\mathrm{d}u",
    "J1": r"J_1(x) = \frac{1}{\pi} \int_0^\pi \cos(u - x \sin u)\,\mathrm{d}u",
}
_SUBSCRIPTS = str.maketrans("01", "₀₁")
_ARGUMENTS = [n / 10 for n in range(26)]


def formula_aids(steps: Iterable[Step], writer: Writer) -> list[Line]:
    """Each once, and never more of a step's formula than the correlation in it."""
    lines: dict[object, Line] = {}
    for step in steps:
        for correlation, is_whole in _correlations(step.formula.as_written, writer.scope):
            if isinstance(table := correlation.operand, Lookup):
                of = f" · {step.label(writer.lang)}" if is_whole else ""
                name = f"{correlation.name(writer.lang)}{of} ({_rows(table, writer)})"
                formula = working(step, writer.scope, writer.lang, writer.latex).formula_line()
                lines[step, table] = Line((Span(name),), formula if is_whole else table.write(writer).text)
                continue
            symbol = f"{writer.name(step.symbol).text} = " if is_whole else ""
            line = Line((Span(correlation.name(writer.lang)),), symbol + correlation.write(writer).text)
            lines.setdefault(_form(correlation, writer), line)
        for node in step.formula.as_written.nodes(writer.scope):
            if isinstance(node, Constant) and node.symbol:
                value = exact(node.value, node.unit).written(writer.lang, writer.style)
                line = Line((Span(_name(node)(writer.lang)),), f"{writer.name(node.symbol).text} = {value}")
                lines[line] = line
    return list(dict.fromkeys(lines.values()))


def _name(constant: Constant) -> Text:
    """By its value and dimension, since a symbol such as b may stand for anything."""
    for written, name in _CONSTANT_NAMES.items():
        known = Constant(written)
        is_alike = math.isclose(known.value, constant.value, rel_tol=_AS_ROUNDED)
        if is_alike and known.unit.dimension == constant.unit.dimension:
            return name
    return A_CONSTANT


def function_tables(steps: Iterable[Step], writer: Writer) -> list[Line]:
    """The same rows in every case, so that they point to no answer."""
    lines = []
    for name in dict.fromkeys(name for step in steps for name in tabulated_in(step, writer.scope)):
        values = (Scope({}).value(erf(x) if name == "erf" else bessel(name, x)) for x in _ARGUMENTS)
        cells = (
            [exact(x, NO_UNIT).written(writer.lang), rounded(float(y), NO_UNIT).written(writer.lang)]
            for x, y in zip(_ARGUMENTS, values, strict=True)
        )
        table = VALUES_OF.fill(function=name.translate(_SUBSCRIPTS), rows=_listed(cells, writer.lang))
        words = spaced(table(writer.lang), writer.lang)
        definition = _DEFINITIONS[name]
        lines.append(Line((Span(words),), definition if writer.latex else plain_maths(definition)))
    return lines


def picking_rules(steps: Iterable[Step], writer: Writer) -> list[Line]:
    """Where a result picks among fixed values, all of them: the right one alone would be the answer."""
    lines = []
    for step in (each for each in steps if not each.keys):
        formula = step.formula.as_written
        if isinstance(formula, Piecewise) and is_fixed(formula) and _is_decided_by_a_result(formula):
            rows = _listed(_branches(formula, replace(writer, latex=False)), writer.lang)
            words = spaced(ONE_OF.fill(label=step.label, rows=rows)(writer.lang), writer.lang)
            lines.append(Line((Span(words),), writer.symbol(step).text))
    return lines


def _branches(formula: Piecewise, writer: Writer) -> Iterator[list[str]]:
    """Each value after its test, unless that only rounds up to it."""
    for when, value in (*formula.branches, (None, formula.otherwise)):
        if isinstance(when, Comparison) and when.right is not value:
            test = writer.relation(when.left.write(writer), when.relation, when.right.write(writer))
            yield [test.text, value.write(writer).text]
        else:
            yield [value.write(writer).text]


def is_fixed(formula: Formula) -> bool:
    """Whether it is one of some values that the author wrote, with nothing computed in any case."""
    if isinstance(formula, Piecewise):
        return all(map(is_fixed, formula.outcomes))
    return all(isinstance(each, Choice) for each in formula.symbols())


def _is_decided_by_a_result(formula: Piecewise) -> bool:
    return any(isinstance(each, Step) for condition, _ in formula.branches for each in condition.symbols())


def tabulated_in(step: Step, scope: Scope) -> list[str]:
    functions = (node for node in step.formula.as_written.nodes(scope) if isinstance(node, Function))
    return [_TABULATED[each.name] for each in functions if each.name in _TABULATED]


def _correlations(
    formula: Formula, scope: Scope, is_whole: bool = True
) -> Iterator[tuple[Correlation, bool]]:
    """Each, and whether it is the whole formula.

    Where a result chooses among them, all are given: the right one alone would give the regime away.
    """
    if isinstance(formula, Correlation):
        yield formula, is_whole
    parts = formula.children_used(scope)
    if isinstance(formula, Piecewise) and _is_decided_by_a_result(formula):
        parts = tuple(each for each in formula.outcomes if each in parts or _is_a_rival(each))
    for part in parts:
        yield from _correlations(part, scope, is_whole and isinstance(formula, Piecewise))


def _is_a_rival(formula: Formula) -> bool:
    return isinstance(formula, Correlation) and not isinstance(formula.operand, Lookup)


def _form(correlation: Correlation, writer: Writer) -> object:
    """Equal for two uses of one correlation, whatever they apply it to."""
    numbered = {each: f"x_{position}" for position, each in enumerate(correlation.symbols(writer.scope))}
    return correlation.name, correlation.write(replace(writer, symbols=numbered)).text


def _rows(table: Lookup, writer: Writer) -> str:
    """The few rows around the one that is needed."""
    after = int(table.x.searchsorted(writer.scope.value(table.operand)))
    first = max(0, min(after - _TABLE_ROWS // 2, table.x.size - _TABLE_ROWS))
    rows = list(zip(table.x, table.y, strict=True))[first : first + _TABLE_ROWS]
    cells = ([each.written(writer.lang) for each in map(exact, row, table.units)] for row in rows)
    return _listed(cells, writer.lang)


def _listed(rows: Iterable[list[str]], lang: Language) -> str:
    return spaced(" ; " if lang == "fr" else "; ", lang).join(map("\u00a0→\u00a0".join, rows))
