"""Reads what is asked of a backward solve: the input to vary, the result and its target."""

import math
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from numbers import Real

import numpy as np

from core.errors import InputError, Problem, UnreadableError, quoted, suggestion
from core.explore.inverse import Inversion, find_input
from core.explore.varying import with_value
from core.model.exercise import Exercise
from core.model.inputs import Choice, Input
from core.model.steps import Step
from core.solve.cases import Case, solve_cases, unknown_input
from core.text import Language, Text
from core.values.reader import read_typed

NOT_NUMERIC = Text(
    "it is a choice, and only a number can be varied. Solve with each of its options instead: {options}.",
    "c’est un choix, et seul un nombre peut varier. Résolvez plutôt avec chacune de ses options : {options}.",
)
IS_A_RESULT = Text(
    "it is a result, and only an input can be varied. The inputs are: {names}.",
    "c’est un résultat, et seule une donnée peut varier. Les données sont : {names}.",
)
IS_SET = Text(
    "it cannot be varied while {names} sets it. Leave {names} empty.",
    "cette donnée ne peut pas varier tant que {names} la fixe. Laissez {names} vide.",
)
UNKNOWN_RESULT = Text(
    "this exercise has no such result.{advice} Its results are: {names}.",
    "cet exercice n’a pas de résultat de ce nom.{advice} Ses résultats sont : {names}.",
)
NOT_A_NUMBER = Text(
    "this result is a name, and only a number can be a target. A sweep shows where each name holds.",
    "ce résultat est un nom, et seul un nombre peut être visé. Un balayage montre où chaque nom s’applique.",
)
NOT_A_TARGET = Text(
    "a target is text or one finite number in SI.",
    "une cible est un texte ou un seul nombre fini en unités SI.",
)
TOO_LARGE = Text("{typed} is too large to compute with.", "{typed} est trop grand pour être calculé.")
ONE_CASE = Text(
    "give a single value: solving backwards takes one case at a time.",
    "donnez une seule valeur : la résolution inverse traite un cas à la fois.",
)
_LARGEST_TARGET = 1e300


def find_named(
    exercise: Exercise, vary: str, name: str, target: object, given: Mapping[str, object], lang: Language
) -> Inversion:
    """InputError names everything that is refused."""
    field, result = exercise.fields.get(vary), exercise.results.get(name)
    problems = [] if isinstance(field, Input) else [_cannot_vary(exercise, vary)]
    value = math.nan
    if result is None:
        advice = suggestion(name, exercise.results)
        problems.append(Problem(name, UNKNOWN_RESULT.fill(advice=advice, names=", ".join(exercise.results))))
    elif result.keys:
        problems.append(Problem(name, NOT_A_NUMBER, result.label))
    else:
        try:
            value = read_target(result, target, lang)
        except UnreadableError as error:
            problems.append(Problem(name, error.cause, result.label))
    if not isinstance(field, Input):
        raise InputError(problems, lang)
    try:
        if isinstance(own := given.get(vary), str):  # not used, but a mistake is still worth knowing
            field.read(own, lang)
    except UnreadableError as error:
        problems.append(Problem(vary, error.cause, field.label))
    try:
        case = _case_apart_from(exercise, field, given, lang)
    except InputError as error:
        problems += error.problems
    if problems or result is None:
        raise InputError(problems, lang)
    return find_input(case, field, result, value)


def read_target(result: Step, target: object, lang: Language) -> float:
    """Text is read as typed, a bare number being in the result's unit; a number is SI."""
    if isinstance(target, str):
        value = read_typed(target, result.unit, lang)
        if value.number.ambiguity:  # a result has no range that could settle it
            raise UnreadableError(value.number.ambiguity)
        if abs(value.si) > _LARGEST_TARGET:
            raise UnreadableError(TOO_LARGE.fill(typed=quoted(target.strip())))
        return value.si
    if isinstance(target, Real | Decimal) and not isinstance(target, bool):
        with suppress(OverflowError):
            if abs(float(target)) <= _LARGEST_TARGET:
                return float(target)
    raise UnreadableError(NOT_A_TARGET)


def _cannot_vary(exercise: Exercise, name: str) -> Problem:
    quantity = exercise.quantities.get(name)
    if isinstance(quantity, Choice):
        return Problem(name, NOT_NUMERIC.fill(options=quantity.quoted_keys), quantity.label)
    if quantity:
        return Problem(name, IS_A_RESULT.fill(names=", ".join(exercise.fields)), quantity.label)
    return unknown_input(exercise, name)


def _case_apart_from(exercise: Exercise, field: Input, given: Mapping[str, object], lang: Language) -> Case:
    """The varied input's own value must not get the others refused, so it goes in as an array."""
    cases = solve_cases(exercise, {**given, field.name: np.array([field.default])}, lang)
    others = (each for each in exercise.inputs if each is not field and not field.sets(each))
    arrays = [each for each in others if cases.scope[each].ndim]
    if arrays:
        raise InputError([Problem(each.name, ONE_CASE, each.label) for each in arrays], lang)
    if field.is_set(cases.scope):
        setters = ", ".join(each.name for each in field.uses)
        raise InputError([Problem(field.name, IS_SET.fill(names=setters), field.label)], lang)
    return with_value(Case(exercise, cases.scope), {field: field.default})
