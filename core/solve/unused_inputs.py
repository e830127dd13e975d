"""The inputs that were changed to no effect."""

import numpy as np

from core.formulas.scope import Mask, Scope
from core.model.inputs import Field, Quantity
from core.solve.cases import Case
from core.solve.prose import Quoter, spaced
from core.text import Language, Text

NOT_USED = Text(
    "“{label}” is given but not used, since {given}.",
    "La donnée « {label} » est renseignée mais ne sert pas, car {given}.",
)


def unused_inputs(case: Case, lang: Language) -> list[tuple[Field, str]]:
    """Each, with the words that say so."""
    given = Quoter(case.exercise).given
    return [
        (
            field,
            spaced(
                NOT_USED.fill(label=field.label, given=given(field.when.symbols(), case.scope))(lang), lang
            ),
        )
        for field in case.changed
        if field.when is not None and not case.shows(field)
    ]


def unused(field: Quantity, scope: Scope) -> Mask:
    """For arrays: the cases in which an input was changed to no effect."""
    if field.when is None or not isinstance(field, Field):
        return np.False_
    changed: Mask = ~np.isclose(scope[field], field.default, rtol=1e-12, atol=0, equal_nan=True)
    return changed & ~field.arises(scope)
