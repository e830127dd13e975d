"""The concept questions of a variant."""

import hashlib

from core.formulas.conditions import Condition
from core.model.asking import Concept, Option
from core.practice.close_calls import nearly_holds, rests_on_an_equality
from core.solve.cases import Case
from core.text import Text, bilingual

TOO_CLOSE = Text(
    "With these numbers it is too close to call: the margin is inside the tolerance, so more than one option is accepted.",
    "Avec ces valeurs, l’écart est trop faible pour trancher : il est inférieur à la tolérance, et plusieurs réponses sont donc acceptées.",
)


def concepts(case: Case) -> tuple[Concept, ...]:
    """Those that this variant asks. One with no right option, or several, is left out: `check` reports it."""
    declared = case.exercise.practice.concepts
    return tuple(each for each in declared if case.meets(each.when) and len(right_options(case, each)) == 1)


def right_options(case: Case, concept: Concept) -> tuple[Option, ...]:
    return tuple(each for each in concept.options if each.is_right(case.scope))


def accepted_options(case: Case, concept: Concept) -> tuple[Option, ...]:
    """The right one; then, where it is too close to call, those that miss by less than the tolerance."""
    right = right_options(case, concept)
    if any(isinstance(each.right, Condition) and rests_on_an_equality(case, each.right) for each in right):
        return right
    others = (each for each in concept.options if each not in right)
    near = (each for each in others if isinstance(each.right, Condition) and nearly_holds(case, each.right))
    return (*right, *near)


def explanation(case: Case, concept: Concept, option: Option) -> Text:
    """What a student is told who picks this option, in the author's markup."""
    accepted = accepted_options(case, concept)
    if option not in accepted:
        return option.why_not
    if len(accepted) == 1:
        return concept.why
    return bilingual(lambda lang: f"{TOO_CLOSE(lang)} {concept.why(lang)}".strip())


def shuffled(case: Case, concept: Concept) -> tuple[Option, ...]:
    """Its options, in an order that the variant's numbers fix, so that an option's place tells nothing.

    Printed answer keys rely on it: nothing here may change what a seed gives.
    """
    numbers = sorted(f"{each.name}={case[each]:.9g}" for each in case.changed)

    def place(option: Option) -> bytes:
        return hashlib.sha256("/".join([concept.name, option.key, *numbers]).encode()).digest()

    return tuple(sorted(concept.options, key=place))
