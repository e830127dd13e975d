"""How far from the right answer a student may be."""

from decimal import Decimal

from core.model.practice import Tolerance
from core.model.steps import Step
from core.practice.recompute import operands, route
from core.practice.variants import round_below
from core.solve.cases import Case, same
from core.text import Language, Text
from core.values.printing import Style, exact
from core.values.units import KELVIN, NO_UNIT

OF_THE_VALUE = Text("{share} of the value", "{share} de la valeur")  # for a percentage: not so many points

USUAL_SHARE = 0.02
# In kelvins. Temperatures are printed to 0.01, so no tolerance can be finer.
_WIDEST, _FINE, _FINEST = 0.5, 0.02, 0.01


def tolerance(case: Case, step: Step) -> float:
    """In SI, either side of the right answer."""
    if share := tolerance_share(case, step):
        return share * abs(case[step])
    declared = _declared(case, step)
    return declared.size if declared else _in_kelvins(case, step)


def tolerance_share(case: Case, step: Step) -> float | None:
    """None when the tolerance is an amount, not a share of the answer."""
    if declared := _declared(case, step):
        return declared.size if declared.is_share else None
    return None if step.unit.absolute else USUAL_SHARE


def tolerance_text(case: Case, step: Step, lang: Language, style: Style = "text") -> str:
    """As in "± 2 %". A share is never turned into an amount, which would give the answer away."""
    space = "\u00a0" if style == "text" else " "
    if share := tolerance_share(case, step):
        text = f"±{space}{exact(100 * share, NO_UNIT).written(lang, style)}{space}%"
        return OF_THE_VALUE.fill(share=text)(lang) if step.unit.written() == "%" else text
    unit = (KELVIN if step.unit.absolute else step.unit).as_absolute(False)
    return f"±{space}{exact(tolerance(case, step), unit).written(lang, style)}"


def within(value: float, target: float, margin: float) -> bool:
    """The edge is included, whichever way its float rounds."""
    return abs(value - target) <= margin * (1 + 1e-9)


def _declared(case: Case, step: Step) -> Tolerance | None:
    return next((each for each in case.exercise.practice.tolerances if each.step is step), None)


def _in_kelvins(case: Case, step: Step) -> float:
    """The usual share of the gap to the nearest temperature that it is computed from, made round."""
    used = operands(case, route(case, step))
    others = (case[each] for each in used if each.unit.absolute and case.applies(each))
    gaps = [abs(case[step] - other) for other in others if not same(case[step], other)]
    if not gaps:
        return _WIDEST
    narrowest = _FINE if min(gaps) > 2 * _FINE else _FINEST
    return min(_WIDEST, max(narrowest, float(round_below(Decimal(f"{USUAL_SHARE * min(gaps):.9e}")))))
