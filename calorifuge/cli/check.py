"""`calorifuge check`"""

import math
from argparse import Namespace
from itertools import groupby
from typing import Any

from calorifuge.cli.common import DONE, FAILED, Parser, complain, print_json, registry_of
from core.check.answers import UNCHECKED, CheckedAnswer, ExerciseCheck, check_exercise, is_unchecked, tally
from core.model.exercise import Exercise
from core.model.validation import SOURCE_CASE
from core.plugins.registry import BUILT_IN, FIRST_IDS, Registry
from core.practice.variants import asked, variations
from core.render.as_text import aligned_rows
from core.render.report import STATUS_WORDS
from core.solve.cases import default_case
from core.text import Language, Text

OTHER_CASE = Text("published case {id}", "cas publié {id}")
DRAWS = Text(
    "seeded draws: {solved} solved, {refused} refused with a reason",
    "tirages aléatoires : {solved} résolus, {refused} refusés avec un motif",
)
ASKED = Text("practice asks for: {names}", "l’entraînement demande : {names}")
VARIED = Text("practice varies: {names}", "l’entraînement fait varier : {names}")
DRAW_FAILED = Text("{id}: a draw failed: {cause}", "{id} : un tirage a échoué : {cause}")
STOPPED = Text("{id}: {cause}", "{id} : {cause}")
WARNING = Text("warning: {cause}", "avertissement : {cause}")
WARNED = Text("With warnings: {ids}.", "Avec des avertissements : {ids}.")
SOURCES = Text("Answers in the sources ({count}): {tally}.", "Réponses des sources ({count}) : {tally}.")
COURSE = Text(
    "Answers in the course’s examples ({count}): {tally}.",
    "Réponses des exemples du cours ({count}) : {tally}.",
)
OTHERS = Text("Further published cases: {tally}.", "Autres cas publiés : {tally}.")
NOT_CHECKED = Text("Unchecked: {ids}.", "Sans vérification : {ids}.")
CHECK_FAILED = Text("FAILED: {ids}.", "ÉCHEC : {ids}.")


def configure(parser: Parser) -> None:
    parser.add(
        "ids",
        nargs="*",
        metavar="ID",
        help=Text("exercises (default: all)", "des exercices (par défaut : tous)"),
    )
    parser.add_json()


def run(options: Namespace) -> int:
    lang, registry = options.lang, registry_of(options)
    ids = list(dict.fromkeys(options.ids or registry.exercises))
    if registry.broken:  # an id that is missing is then most likely the broken one, just reported
        ids = [id for id in ids if id in registry.exercises]
    exercises = [registry.get(id, lang) for id in ids]
    checks = [check_exercise(exercise) for exercise in exercises]
    failed = [check.exercise.id for check in checks if not check.passed]
    failed += [id for id in options.ids if id not in ids]
    failed += [broken.origin for broken in registry.broken]
    if options.json:
        print_json([row for check in checks for row in _json_rows(check, lang)])
    else:
        print(
            *(_described(check, lang) for check in checks),
            _summary(checks, failed, registry, lang),
            sep="\n\n",
        )
    for check in checks:
        for cause in check.draws.failures:
            complain(DRAW_FAILED.fill(id=check.exercise.id, cause=cause)(lang))
        if check.error:
            complain(STOPPED.fill(id=check.exercise.id, cause=check.error)(lang))
    return FAILED if failed else DONE


def _json_rows(check: ExerciseCheck, lang: Language) -> list[dict[str, Any]]:
    blank = {"exercise": check.exercise.id, "case": None, "result": None, "published": None}
    rows: list[dict[str, Any]] = [
        blank
        | {
            "case": answer.case_id,
            "result": answer.step.name,
            "published": answer.published.printed,
            "status": answer.status,
            "computed": answer.computed if math.isfinite(answer.computed) else None,
            "unit": answer.step.unit.si.written(),
            "reason": answer.reason(lang),
        }
        for answer in check.answers
    ]
    if _has_nothing_to_compare(check):
        rows.append(blank | {"status": "unchecked", "reason": UNCHECKED(lang)})
    errors = filter(None, (*check.draws.failures, check.error))
    rows += [blank | {"status": "error", "reason": cause(lang)} for cause in errors]
    return rows + [blank | {"status": "warning", "reason": cause(lang)} for cause in check.warnings]


def _has_nothing_to_compare(check: ExerciseCheck) -> bool:
    return is_unchecked(check.answers) and not check.error


def _described(check: ExerciseCheck, lang: Language) -> str:
    lines = [check.exercise.id]
    for case_id, answers in groupby(check.answers, key=lambda answer: answer.case_id):
        if case_id != SOURCE_CASE:
            lines.append("  " + OTHER_CASE.fill(id=case_id)(lang))
        lines += ["  " + line for line in aligned_rows([_row(answer, lang) for answer in answers])]
    if _has_nothing_to_compare(check):
        lines.append("  " + UNCHECKED(lang))
    if not check.draws.failures and not check.error:
        lines.append("  " + DRAWS.fill(solved=check.draws.solved, refused=check.draws.refused)(lang))
        lines += ["  " + line(lang) for line in _practice(check.exercise)]
    lines += ["  " + WARNING.fill(cause=cause)(lang) for cause in check.warnings]
    return "\n".join(lines)


def _practice(exercise: Exercise) -> list[Text]:
    practice = exercise.practice
    numbers = exercise.asked if practice.asked else asked(default_case(exercise))
    names = [each.name for each in numbers] + [f"{each.name}.formula" for each in practice.formulas]
    names += [each.name for each in practice.concepts]
    lists = ((ASKED, names), (VARIED, [each.field.name for each in variations(exercise)]))
    return [words.fill(names=", ".join(listed)) for words, listed in lists if listed]


def _row(answer: CheckedAnswer, lang: Language) -> list[str]:
    return [
        answer.step.name,
        answer.published.as_printed(answer.step.unit).written(lang, "typed"),
        "" if answer.status == "unverifiable" else answer.computed_text(lang),
        STATUS_WORDS[answer.status](lang),
        answer.reason(lang),
    ]


def _summary(checks: list[ExerciseCheck], failed: list[str], registry: Registry, lang: Language) -> str:
    answers = [answer for check in checks for answer in check.answers]
    own: list[CheckedAnswer] = []
    of_the_course: list[CheckedAnswer] = []
    for check in checks:
        id = check.exercise.id
        listed = of_the_course if registry.origins[id] == BUILT_IN and id not in FIRST_IDS else own
        listed += [answer for answer in check.answers if answer.case_id == SOURCE_CASE]
    others = [answer for answer in answers if answer.case_id != SOURCE_CASE]
    unchecked = [check.exercise.id for check in checks if _has_nothing_to_compare(check)]
    warned = [check.exercise.id for check in checks if check.warnings]
    lines = [
        (own, SOURCES.fill(count=len(own), tally=tally(own, lang))),
        (of_the_course, COURSE.fill(count=len(of_the_course), tally=tally(of_the_course, lang))),
        (others, OTHERS.fill(tally=tally(others, lang))),
        (unchecked, NOT_CHECKED.fill(ids=", ".join(unchecked))),
        (warned, WARNED.fill(ids=", ".join(warned))),
        (failed, CHECK_FAILED.fill(ids=", ".join(failed))),
    ]
    return "\n".join(line(lang) for present, line in lines if present)
