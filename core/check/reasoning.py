"""Tries an exercise's concept and formula questions on its first variants."""

from collections.abc import Iterator

from core.formulas.writer import Writer
from core.model.exercise import Exercise
from core.practice.concepts import right_options
from core.practice.formulas import formula_questions
from core.practice.variants import variant
from core.text import Text

_VARIANTS = 30

NONE_RIGHT = Text(
    "concept {name} has no right option in variant {seed}",
    "le concept {name} n’a aucune option juste dans la variante {seed}",
)
SEVERAL_RIGHT = Text(
    "concept {name} has several right options in variant {seed}: {keys}",
    "le concept {name} a plusieurs options justes dans la variante {seed} : {keys}",
)
NEVER_ASKED = Text(
    "the formula of {name} has no value in any of the first {count} variants; if it has a variable, give `near`",
    "la formule de {name} n’a de valeur dans aucune des {count} premières variantes ; si elle a une variable, donnez `near`",
)
NOT_TYPABLE = Text(
    "the formula of {name} is asked for, but a student could not type it as {typed}: {hint}",
    "la formule de {name} est demandée, mais un élève ne pourrait pas la taper sous la forme {typed} : {hint}",
)


def faults_in_reasoning(exercise: Exercise) -> Iterator[Text]:
    """Raises NoVariantError."""
    practice, seeds = exercise.practice, range(1, _VARIANTS + 1)
    for concept in practice.concepts:
        for seed in seeds:
            case = variant(exercise, seed)
            keys = [each.key for each in right_options(case, concept)]
            if case.meets(concept.when) and len(keys) != 1:
                fault = SEVERAL_RIGHT if keys else NONE_RIGHT
                yield fault.fill(name=concept.name, seed=seed, keys=", ".join(keys))
                break
    for step in practice.formulas:
        posed = (each for seed in seeds for each in formula_questions(variant(exercise, seed)))
        if (question := next((each for each in posed if each.step is step), None)) is None:
            yield NEVER_ASKED.fill(name=step.name, count=_VARIANTS)
            continue
        typed = step.formula.as_written.write(Writer("fr", False, question.own_case.scope)).text
        mark = question.mark(typed, "fr")  # in French, 1,234 is not ambiguous
        if mark.verdict != "right":
            yield NOT_TYPABLE.fill(name=step.name, typed=typed, hint=mark.hint)
