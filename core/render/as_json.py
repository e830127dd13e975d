"""A case as JSON: SI values, temperatures in kelvins, null for what does not apply."""

import math
from typing import Any

import numpy as np

from core.model.inputs import Quantity
from core.model.steps import Step
from core.solve.absence import why_absent
from core.solve.cases import Case, Cases
from core.solve.prose import plain
from core.solve.unused_inputs import unused, unused_inputs
from core.solve.warnings import has_warning, warnings_on
from core.text import Language, Text

IN_CASES = Text(
    "({count} of {total} cases; this is the one at index {first})",
    "({count} cas sur {total} ; ceci est le cas d’indice {first})",
)


def case_json(case: Case, lang: Language) -> dict[str, Any]:
    exercise = case.exercise
    results = {step.name: quantity_json(step, case[step]) for step in exercise.steps}
    for step in exercise.steps:
        if not case.applies(step):
            results[step.name]["reason"] = plain(why_absent(case, step, lang))
    return {
        "exercise": exercise.id,
        "inputs": {field.name: quantity_json(field, case[field]) for field in exercise.inputs},
        "results": results,
        "warnings": warning_lines(case, lang),
    }


def quantity_json(quantity: Quantity, value: float) -> dict[str, Any]:
    shown = quantity.keys[int(value)] if quantity.keys and not math.isnan(value) else value
    entry: dict[str, Any] = {
        "value": None if math.isnan(value) else shown,
        "unit": quantity.unit.si.written(),
    }
    return entry | {"illustrative": True} if quantity.illustrative else entry


def warning_lines(case: Case, lang: Language) -> list[str]:
    return [f"{field.name}: {words}" for field, words in unused_inputs(case, lang)] + [
        f"{step.name}: {plain(warning)}"
        for step in case.exercise.steps
        for warning in warnings_on(case, step, lang)
    ]


def array_warning_lines(cases: Cases, lang: Language) -> list[str]:
    """One line for each input or step that warns: in how many cases, and the words of the first."""
    lines = []
    for quantity in cases.exercise.quantities.values():
        concerned = (
            has_warning(quantity, cases.scope)
            if isinstance(quantity, Step)
            else unused(quantity, cases.scope)
        )
        warned = np.broadcast_to(concerned & cases.valid, cases.shape)
        if warned.any():
            first = int(warned.argmax())
            words = " ".join(_warnings(cases.at(first), quantity, lang))
            count = IN_CASES.fill(count=warned.sum(), total=warned.size, first=first)(lang)
            lines.append(f"{quantity.name}: {words} {count}")
    return lines


def _warnings(case: Case, quantity: Quantity, lang: Language) -> list[str]:
    if isinstance(quantity, Step):
        return [plain(warning) for warning in warnings_on(case, quantity, lang)]
    return [words for field, words in unused_inputs(case, lang) if field is quantity]
