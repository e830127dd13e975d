"""What a student may leave out of a formula: a term, a part of the problem, a factor, a power."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence

from core.errors import QUOTED
from core.formulas.functions import Function, Piecewise
from core.formulas.tree import Formula, Number, Power, Product, Quotient, Sum
from core.model.inputs import Quantity
from core.model.steps import Step
from core.practice.causes.mistakes import CELSIUS_ZERO, UsualMistake
from core.practice.recompute import replacing
from core.solve.cases import Case
from core.text import Text, bilingual

NAMED_TERM = Text("“{label}” seems to have been left out.", "Le terme « {label} » semble avoir été oublié.")
A_TERM = Text("One term seems to have been left out.", "Un terme semble avoir été oublié.")
NO_DIFFERENCE = Text(
    "A temperature seems to have been used where a difference of temperatures is needed.",
    "Une température semble avoir été prise là où il faut un écart de température.",
)
TERM_IN = Text(
    "The term with “{label}” seems to have been left out.",
    "Le terme où figure « {label} » semble avoir été oublié.",
)
NAMED_TERMS = Text("{labels} seem to have been left out.", "Les termes {labels} semblent avoir été oubliés.")
TERMS_IN = Text(
    "The terms with {labels} seem to have been left out.",
    "Les termes où figurent {labels} semblent avoir été oubliés.",
)
SOME_TERMS = Text("Several terms seem to have been left out.", "Plusieurs termes semblent avoir été oubliés.")
AND = Text("{first} and {last}", "{first} et {last}")
NAMED_FACTOR = Text(
    "The factor “{label}” seems to have been left out.", "Le facteur « {label} » semble avoir été oublié."
)
A_NUMBER = Text("A numerical factor seems to be missing.", "Il semble manquer un facteur numérique.")
A_POWER = Text("A power seems to have been left out.", "Un exposant semble avoir été oublié.")
A_ROOT = Text("A square root seems to have been left out.", "Une racine carrée semble avoir été oubliée.")


def terms_left_out(formula: Formula, case: Case) -> Iterator[UsualMistake]:
    """One at a time, in this formula alone."""
    for whole in _sums(formula, case):
        terms = _terms(whole, case)
        for total in _links(whole):
            for term, rest in _without_a_term(total):
                hint = NO_DIFFERENCE if term is None else _left_out([_taken(term, case)], terms, case)
                yield UsualMistake("term", hint, replacing(total, rest))


def parts_left_out(steps: Sequence[Step], case: Case) -> Iterator[UsualMistake]:
    """Wherever they appear: a result that is a term of a sum, then all the terms that are alike, as films are."""
    for whole in (each for step in reversed(steps) for each in _sums(step.formula.as_written, case)):
        if whole.kind().temperatures:
            continue
        terms, alike = _terms(whole, case), defaultdict(list)
        for term in terms:
            alike[_shape(term.formula.as_written if isinstance(term, Step) else term, case)].append(term)
        groups = [[each] for each in terms if each in steps] + [
            each for each in alike.values() if len(each) > 1
        ]
        for group in groups:
            if len(group) < len(terms) and not any(each.kind().temperatures for each in group):
                nothing: dict[Formula, Formula] = dict.fromkeys(group, Number(0))
                yield UsualMistake("term", _left_out(group, terms, case), nothing.get)


def factors_left_out(
    formulas: Iterable[Formula], case: Case, among: Collection[Quantity] | None = None
) -> Iterator[UsualMistake]:
    nodes = (node for each in formulas for node in each.nodes(case.scope))
    factors = (factor for node in nodes if isinstance(node, Product | Quotient) for factor in node.children)
    for factor in dict.fromkeys(factors):
        if (among is None or factor in among) and isinstance(factor, Quantity | Number):
            hint = NAMED_FACTOR.fill(label=factor.label) if isinstance(factor, Quantity) else A_NUMBER
            yield UsualMistake("factor", hint, replacing(factor, Number(1)))


def powers_left_out(formula: Formula, case: Case) -> Iterator[UsualMistake]:
    for node in dict.fromkeys(formula.nodes(case.scope)):
        if isinstance(node, Power) and isinstance(node.right, Number):
            yield UsualMistake("power", A_POWER, replacing(node, node.left))
        elif isinstance(node, Function) and node.name == "sqrt":
            yield UsualMistake("power", A_ROOT, replacing(node, node.operand))


def _sums(formula: Formula, case: Case) -> list[Sum]:
    """Whole ones: a + b + c, and not the a + b that the tree holds inside it."""
    sums = [node for node in dict.fromkeys(formula.nodes(case.scope)) if isinstance(node, Sum)]
    return [each for each in sums if not any(other.left is each for other in sums)]


def _links(whole: Sum) -> list[Sum]:
    return [whole, *(_links(whole.left) if isinstance(whole.left, Sum) else ())]


def _terms(whole: Sum, case: Case) -> list[Formula]:
    """Those that this case has."""
    links = _links(whole)[::-1]
    written = (links[0].left, *(each.right for each in links))
    return [_taken(each, case) for each in written if not each.vanishes(case.scope)]


def _taken(term: Formula, case: Case) -> Formula:
    return term.taken(case.scope) if isinstance(term, Piecewise) else term


def _without_a_term(total: Sum) -> Iterator[tuple[Formula | None, Formula]]:
    """The term and what remains. No term stands for the second temperature of a difference."""
    left, right = total.left, total.right
    if not right.kind().temperatures:
        yield right, left
        if total.sign > 0 and not isinstance(left, Sum):  # whose own terms are left out one at a time
            yield left, right + CELSIUS_ZERO if left.kind().temperatures else right
    elif total.sign < 0:
        yield None, left - CELSIUS_ZERO


def _shape(formula: Formula, case: Case) -> Hashable:
    """The same for 1/(h₁S) and 1/(h₂S)."""
    return tuple(
        node.kind() if isinstance(node, Quantity) else type(node) for node in formula.nodes(case.scope)
    )


def _left_out(group: Sequence[Formula], terms: Sequence[Formula], case: Case) -> Text:
    """A term is called by its label, or else by that of a quantity that no other term has."""
    names = []
    for term in group:
        shared = {symbol for other in terms if other is not term for symbol in other.symbols(case.scope)}
        own = (each for each in term.symbols(case.scope) if each is term or each not in shared)
        if (name := next((each for each in own if isinstance(each, Quantity)), None)) is None:
            return A_TERM if len(group) == 1 else SOME_TERMS
        names.append(name.label)
    are_named = all(isinstance(each, Quantity) for each in group)
    if len(names) == 1:
        return (NAMED_TERM if are_named else TERM_IN).fill(label=names[0])
    *first, last = (QUOTED.fill(typed=each) for each in names)
    labels = AND.fill(first=bilingual(lambda lang: ", ".join(each(lang) for each in first)), last=last)
    return (NAMED_TERMS if are_named else TERMS_IN).fill(labels=labels)
