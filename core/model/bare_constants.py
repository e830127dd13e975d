"""When dimensions disagree, the cause is often a physical constant written without its unit."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from core.errors import DeclarationError
from core.formulas.tree import Formula, Number, Power

_WELL_KNOWN = {
    5.67e-8: ("W/(m2 K4)", r"\sigma"),
    9.81: ("m/s2", "g"),
    8.314: ("J/(mol K)", "R"),
    2.898e-3: ("m K", "b"),
    4185: ("J/(kg K)", "c"),
}
_AS_ROUNDED = 0.006  # relative: 5.7e-8 and 9.8 are the same constants
_PLAIN_FACTORS = {0.25, 0.5, *range(11)}


@contextmanager
def naming_bare_constants(formula: Formula) -> Iterator[None]:
    try:
        yield
    except DeclarationError as mistake:
        if "dimensions disagree" not in str(mistake) or formula.loops:
            raise
        raise DeclarationError(f"{mistake}{_advice(formula, 'Give a number' in str(mistake))}") from None


def _advice(formula: Formula, has_advice: bool) -> str:
    exponents = {part for node in formula.nodes() if isinstance(node, Power) for part in node.right.nodes()}
    numbers = [node.value for node in formula.nodes() if isinstance(node, Number) and node not in exponents]
    for number in numbers:
        for value, (unit, symbol) in _WELL_KNOWN.items():
            if math.isclose(number, value, rel_tol=_AS_ROUNDED):
                return f'. {number:g} has no unit here: write Constant("{number:.10g} {unit}", r"{symbol}")'
    odd = [number for number in numbers if abs(number) not in _PLAIN_FACTORS and number != math.pi]
    if has_advice or not odd:
        return ""
    return f'. If {odd[0]:g} has a unit, write it with its unit, as in Constant("9.81 m/s2", "g")'
