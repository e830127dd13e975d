"""Mistakes of method that any formula invites: a ratio upside down, the wrong size, the wrong datum."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import combinations

from core.formulas.functions import Pi
from core.formulas.tree import Formula, Number, Product, Quotient
from core.model.inputs import Input, Quantity
from core.practice.causes.mistakes import UsualMistake, factors_of
from core.practice.recompute import replacing
from core.solve.cases import Case, same
from core.text import Text
from core.values.dimensions import LENGTH

UPSIDE_DOWN = Text("A ratio seems to be upside down.", "Un rapport semble avoir été inversé.")
MULTIPLIED = Text(
    "“{label}” seems to multiply where it should divide.",
    "Il semble y avoir une multiplication par « {label} » au lieu d’une division.",
)
IN_PLACE_OF = Text(
    "“{used}” seems to have been used in place of “{needed}”.",
    "La grandeur « {used} » semble avoir été prise à la place de « {needed} ».",
)
SWAPPED = Text(
    "“{first}” and “{second}” seem to have been swapped.",
    "Les données « {first} » et « {second} » semblent avoir été échangées.",
)
CROSS_SECTION = Text(
    "The cross-section, πr², seems to have been used in place of the side of the cylinder.",
    "La section, πr², semble avoir été prise à la place de la surface latérale du cylindre.",
)


def method_mistakes(formula: Formula, case: Case, at_hand: Sequence[Quantity]) -> Iterator[UsualMistake]:
    """`at_hand` are the values that the student may take by mistake."""
    nodes = list(dict.fromkeys(formula.nodes(case.scope)))
    for node in nodes:
        if isinstance(node, Quotient) and not isinstance(node.right, Number):
            yield UsualMistake("ratio", UPSIDE_DOWN, replacing(node, node.right / node.left))
    for needed in (node for node in nodes if isinstance(node, Quantity)):
        yield from _other_sizes(needed, case, at_hand)
    yield UsualMistake("size", CROSS_SECTION, _cross_section)
    if isinstance(formula, Quotient) and isinstance(formula.right, Quantity):
        hint = MULTIPLIED.fill(label=formula.right.label)
        yield UsualMistake("ratio", hint, replacing(formula, formula.left * formula.right))


def other_data(formula: Formula, case: Case, at_hand: Sequence[Quantity]) -> Iterator[UsualMistake]:
    """One datum for another of its kind, as the inside coefficient for the outside one."""
    for needed in (each for each in formula.symbols(case.scope) if isinstance(each, Input)):
        for used in at_hand:
            if isinstance(used, Input) and used.kind() == needed.kind() and _differs(used, needed, case):
                hint = IN_PLACE_OF.fill(used=used.label, needed=needed.label)
                yield UsualMistake("datum", hint, replacing(needed, used))


def data_swapped(data: Sequence[Quantity]) -> Iterator[UsualMistake]:
    for first, second in combinations((each for each in data if isinstance(each, Input)), 2):
        if first.kind() == second.kind():
            swap: dict[Formula, Formula] = {first: second, second: first}
            yield UsualMistake("datum", SWAPPED.fill(first=first.label, second=second.label), swap.get)


def _differs(used: Quantity, needed: Quantity, case: Case) -> bool:
    return case.applies(used) and not same(case[used], case[needed])


def _other_sizes(needed: Quantity, case: Case, at_hand: Sequence[Quantity]) -> Iterator[UsualMistake]:
    """Another radius for a radius, and so with diameters and areas."""
    for used in at_hand if any(_sort_of_size(needed)) else ():
        is_alike = _sort_of_size(used) == _sort_of_size(needed) and needed not in used.needs
        if is_alike and case.shows(used) and _differs(used, needed, case):
            hint = IN_PLACE_OF.fill(used=used.label, needed=needed.label)
            yield UsualMistake("size", hint, replacing(needed, used))


def _sort_of_size(quantity: Quantity) -> tuple[bool, bool, bool]:
    return quantity.is_radius, quantity.is_diameter, quantity.unit.dimension == LENGTH**2


def _cross_section(node: Formula) -> Formula | None:
    """In 2πrL or πDL, however the factors are ordered."""
    factors = factors_of(node)
    lengths = [each for each in factors if isinstance(each, Quantity) and each.unit.dimension == LENGTH]
    across = [each for each in lengths if each.is_radius or each.is_diameter]
    if not any(isinstance(each, Pi) for each in factors) or len(lengths) != 2 or len(across) != 1:
        return None
    for_length = across[0] / (2 if across[0].is_radius else 4)
    return reduce(
        Product, (for_length if each in lengths and each not in across else each for each in factors)
    )
