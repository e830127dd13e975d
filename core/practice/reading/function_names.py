"""The functions that a student may type, under their French, English, spreadsheet and programming names."""

import operator
from collections.abc import Callable

import numpy as np

from core.formulas import functions as maths
from core.formulas.functions import Function
from core.formulas.scope import Value
from core.formulas.special import erf, erfc, erfinv
from core.formulas.tree import Formula, Number

Call = Callable[[Formula], Formula]
CallOfTwo = Callable[[Formula, Formula], Formula]


def _from_numpy(name: str, compute: Callable[[Value], Value]) -> Call:
    return lambda operand: Function(operand, name, compute)


def _root(operand: Formula, degree: Formula) -> Formula:
    return operand ** (Number(1.0) / degree)


def _in_any_case(names: str) -> list[str]:
    """Except the shortest: Th and Tg are more likely temperatures."""
    cases = (str.lower, str.capitalize, str.upper)
    return [case(name) for name in names.split() for case in (cases if len(name) > 2 else cases[:1])]


_OF_ONE: dict[str, Call] = {
    "ln loge log_e": maths.ln,
    "log10 log_10 logten lg": maths.log10,
    "exp": maths.exp,
    "sqrt √ racine rac": maths.sqrt,
    "cbrt ∛": lambda operand: _root(operand, Number(3.0)),
    "∜": lambda operand: _root(operand, Number(4.0)),
    "square": lambda operand: operand**2,
    "abs fabs": abs,
    "sin": maths.sin,
    "cos": maths.cos,
    "tan tg": maths.tan,
    "cot cotan cotg": lambda operand: 1 / maths.tan(operand),
    "arcsin asin": _from_numpy("arcsin", np.arcsin),
    "arccos acos": _from_numpy("arccos", np.arccos),
    "arctan atan arctg": maths.atan,
    "sinh sh": maths.sinh,
    "cosh ch": maths.cosh,
    "tanh th tgh": maths.tanh,
    "coth cotanh": lambda operand: 1 / maths.tanh(operand),
    "sech": lambda operand: 1 / maths.cosh(operand),
    "arsinh arcsinh asinh argsh argsinh": _from_numpy("arsinh", np.arcsinh),
    "arcosh arccosh acosh argch argcosh": maths.acosh,
    "artanh arctanh atanh argth argtanh": _from_numpy("artanh", np.arctanh),
    "erf": erf,
    "erfc": erfc,
    "erfinv inverf": erfinv,
}
_OF_TWO: dict[str, CallOfTwo] = {
    "min": maths.minimum,
    "max": maths.maximum,
    "pow power puissance": operator.pow,
    "root nthroot": _root,
    "log": lambda operand, base: maths.ln(operand) / maths.ln(base),
}

FUNCTIONS = {name: call for names, call in _OF_ONE.items() for name in _in_any_case(names)}
FUNCTIONS |= dict.fromkeys(("Ln", "LN"), maths.ln)
FUNCTIONS_OF_TWO = {name: call for names, call in _OF_TWO.items() for name in _in_any_case(names)}
# As LaTeX writes them, with one pair of brackets for each value.
COMMANDS: dict[str, CallOfTwo] = {
    **dict.fromkeys(("frac", "dfrac"), operator.truediv),
    "radical": lambda degree, operand: _root(operand, degree),
}

WORDS = frozenset({*FUNCTIONS, *FUNCTIONS_OF_TWO, *COMMANDS})
# These are never read as symbols. Any other word is, where it can be: th is t·h beside a time t and a film h.
RESERVED_WORDS = frozenset({
    "ln", "Ln", "LN", "log", "log10", "exp", "sqrt", "√", "racine", "abs", "min", "max", "frac", "dfrac",
    "sin", "cos", "tan", "atan", "arctan", "sinh", "cosh", "tanh", "acosh", "arcosh", "arccosh", "argch",
    "erf", "erfc",
})  # fmt: skip
