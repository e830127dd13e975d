"""Doubts about an exercise's symbols and words."""

import math
import re
from collections.abc import Iterator
from itertools import combinations

import numpy as np

from core.check.draws import draw_cases
from core.check.latex import faults_in_latex, faults_in_symbol
from core.check.wording import latex_in, words_in
from core.errors import NAMED_CAUSE, quoted
from core.formulas.plain_maths import plain_maths
from core.formulas.tree import Number, Product, Quotient
from core.model.exercise import Exercise
from core.model.markup import placeholders
from core.practice.causes.mistakes import factors_of
from core.text import Text

SHARED_SYMBOL = Text(
    "{first} and {second} have the same symbol, {symbol}, so the working cannot tell them apart. Give one of them a subscript.",
    "{first} et {second} ont le même symbole, {symbol} : le calcul affiché ne les distingue pas. Donnez un indice à l’un des deux.",
)
F_STRING = Text(
    "a text holds {caught}, which is how Python prints a formula. Remove the f before the quotes: Calorifuge itself puts the value in place of {{name}}.",
    "un texte contient {caught} : c’est ainsi que Python affiche une formule. Retirez le f devant les guillemets : Calorifuge remplace lui-même {{nom}} par la valeur.",
)
OUTSIDE_MATHS = Text(
    "{command} is outside $...$, so it is shown as typed.",
    "{command} est hors de $...$ : il s’affiche tel quel.",
)
ONE_LANGUAGE = Text(
    "a text quotes {{{name}}} in one language and not in the other: {start}",
    "un texte cite {{{name}}} dans une langue et pas dans l’autre : {start}",
)
TELLING_PART = Text(
    "statement: a part is said or not according to the result {name}, so a student’s sheet may give an answer away. Move it to a question.",
    "énoncé : une partie est dite ou non selon le résultat {name} ; la feuille de l’élève peut donc livrer une réponse. Déplacez-la dans une question.",
)
CONVERTED_TWICE = Text(
    "if {number} is there to convert the result to {unit}, remove it: formulas are in SI, and Calorifuge converts the result itself.",
    "si {number} sert à convertir le résultat en {unit}, retirez-le : les formules sont en SI, et Calorifuge convertit lui-même le résultat.",
)

_PRINTED_BY_PYTHON = re.compile(r"<(?:Input|Step|Choice|Outcome|Variable) \w+>|<[\w.]+ object at 0x\w+>")


def caught_by_f_strings(exercise: Exercise) -> Iterator[Text]:
    written = [(place, words) for place, text in words_in(exercise) for words in (text.en, text.fr)]
    for place, words in (*written, *latex_in(exercise)):
        if caught := _PRINTED_BY_PYTHON.search(words):
            yield NAMED_CAUSE.fill(field=place, cause=F_STRING.fill(caught=caught[0]))


def faulty_latex(exercise: Exercise) -> Iterator[Text]:
    faults = [(place, fault) for place, latex in latex_in(exercise) for fault in faults_in_latex(latex)]
    for quantity in exercise.quantities.values():
        faults += [(Text(quantity.name), fault) for fault in faults_in_symbol(quantity.symbol)]
    for place, text in words_in(exercise):
        for words in (text.en, text.fr):
            pieces = words.split("$")
            faults += [(place, fault) for maths in pieces[1::2] for fault in faults_in_latex(maths)]
            if command := re.search(r"\\[a-zA-Z]+", " ".join(pieces[::2])):
                faults.append((place, OUTSIDE_MATHS.fill(command=command[0])))
    return (NAMED_CAUSE.fill(field=place, cause=fault) for place, fault in faults)


def unequal_languages(exercise: Exercise) -> Iterator[Text]:
    for place, text in words_in(exercise):
        for name in sorted({*placeholders(text("en"))} ^ {*placeholders(text("fr"))}):
            yield NAMED_CAUSE.fill(field=place, cause=ONE_LANGUAGE.fill(name=name, start=quoted(text.en)))


def telling_statement(exercise: Exercise) -> Iterator[Text]:
    conditions = (part.condition for part in exercise.statement_parts if not isinstance(part, Text))
    for symbol in (each for condition in conditions for each in condition.symbols()):
        if symbol.name in exercise.results and symbol not in exercise.practice.given:
            yield TELLING_PART.fill(name=symbol.name)


def converted_by_hand(exercise: Exercise) -> Iterator[Text]:
    """As in `L * 1000` for a step in mm, which is then converted a second time."""
    for step in exercise.steps:
        formula, factor = step.formula.as_written, float(step.unit.factor)
        if factor == 1 or not isinstance(formula, Product | Quotient):
            continue
        if isinstance(formula, Quotient):
            numbers, converts = [formula.right], factor
        else:
            numbers, converts = factors_of(formula), 1 / factor
        for each in numbers:
            # A small factor, such as the 10 of “ten times as thick”, is more likely meant.
            if (
                isinstance(each, Number)
                and not 1 / 60 < each.value < 60
                and math.isclose(each.value, converts)
            ):
                cause = CONVERTED_TWICE.fill(number=f"{each.value:g}", unit=step.unit.written())
                yield NAMED_CAUSE.fill(field=step.name, cause=cause)


def shared_symbols(exercise: Exercise) -> Iterator[Text]:
    """Two quantities may share a symbol if no case shows both, or if they are then equal."""
    numeric = (each for each in exercise.quantities.values() if not each.keys)
    symbols = {each: plain_maths(each.symbol) for each in numeric}
    pairs = [pair for pair in combinations(symbols, 2) if symbols[pair[0]] == symbols[pair[1]]]
    if not pairs:
        return
    cases = draw_cases(exercise, 200)
    for first, second in pairs:
        both = first.arises(cases.scope) & second.arises(cases.scope)
        apart = np.abs(cases[first] - cases[second]) > 1e-9 * np.abs(cases[first])
        if (both & apart).any():
            yield SHARED_SYMBOL.fill(first=first.name, second=second.name, symbol=symbols[first])
