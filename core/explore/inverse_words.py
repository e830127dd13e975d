"""What a backward solve found, in words and in numbers that can be typed back."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal

import numpy as np

from core.explore.inherited_warnings import warnings_behind, why_missing
from core.explore.inverse import Inversion
from core.explore.ranges import middle
from core.explore.varying import set_aside, varied, with_value
from core.solve.prose import spaced
from core.text import Language, Text
from core.values.printing import Printed, Style, as_given, exact
from core.values.units import Unit

_DIGITS = 6
_ALL_DIGITS = 17  # of a float
_MOST_LISTED = 4

SEARCHED = Text("“{input}” between {low} and {high}", "« {input} » entre {low} et {high}")
ONE = Text(
    "One value of {searched} gives “{result}” = {target}.",
    "Une seule valeur de {searched} donne « {result} » = {target}.",
)
SEVERAL = Text(
    "{count} values of {searched} give “{result}” = {target}.",
    "{count} valeurs de {searched} donnent « {result} » = {target}.",
)
ENDLESS = Text(
    "“{result}” stays at {target} over a whole interval of “{input}”.",
    "« {result} » reste à {target} sur tout un intervalle de « {input} ».",
)
NONE = Text(
    "No value of {searched} gives “{result}” = {target}.",
    "Aucune valeur de {searched} ne donne « {result} » = {target}.",
)
CONSTANT = Text(
    "With these inputs, “{result}” does not depend on “{input}”: it stays at {value}.",
    "Avec ces données, « {result} » ne dépend pas de « {input} » et reste à {value}.",
)
NEVER = Text(
    "The result has no value anywhere in that range. At {at}: {reason}",
    "Le résultat n’a de valeur nulle part dans cette plage. Pour {at} : {reason}",
)
REACHABLE = Text("What can be reached: {ranges}.", "Valeurs accessibles : {ranges}.")
WITH_GAPS = Text(
    "What can be reached: {range}, with gaps.", "Valeurs accessibles : {range}, sauf certains intervalles."
)
FROM_TO = Text("from {low} to {high}", "de {low} à {high}")
LEAPS = Text(
    "At {at} the result jumps over the target without meeting it.",
    "Pour {at}, le résultat est discontinu : il franchit la cible sans l’atteindre.",
)
CLOSEST = Text("The closest is {value}, at {at}.", "La valeur la plus proche est {value}, pour {at}.")
TENDS_TO = Text(
    "The result tends to {limit} as “{input}” {moves}, but never reaches it.",
    "Le résultat tend vers {limit} quand « {input} » {moves}, sans jamais l’atteindre.",
)
GROWS, FALLS = Text("grows", "augmente"), Text("falls", "diminue")
TOO_CLOSE = Text(
    "{side} {at}, the result is too close to the target to tell whether it meets it.",
    "{side} {at}, le résultat est trop proche de la cible pour savoir s’il l’atteint.",
)
ABOVE, BELOW = Text("Above", "Au-dessus de"), Text("Below", "En dessous de")
EXCLUDED = Text("{value} (excluded)", "{value} (exclu)")
ANY_VALUE = Text("any value from {low} to {high}", "toute valeur de {low} à {high}")


@dataclass(frozen=True)
class FoundValue:
    """One value, or the two ends of an interval."""

    ends: tuple[Printed, ...]
    warnings: list[str]

    def written(self, lang: Language, style: Style = "text") -> str:
        low, high = (self.ends[n].written(lang, style) for n in (0, -1))
        return low if len(self.ends) == 1 else ANY_VALUE.fill(low=low, high=high)(lang)


def answers(inversion: Inversion, lang: Language) -> list[FoundValue]:
    found = []
    for match in inversion.matches:
        ends = tuple(dict.fromkeys(match))
        cases = (with_value(inversion.case, {inversion.field: end}) for end in ends)
        by_end = [warnings_behind(case, inversion.result, lang) for case in cases]
        found.append(FoundValue(tuple(typeable(inversion, end) for end in ends), max(by_end, key=len)))
    return found


def typeable(inversion: Inversion, value: float) -> Printed:
    """Six digits, or as many as it takes to give the same result and to tell solutions apart.

    Beside a refused region, or on a steep slope, plain rounding would give another result or none.
    """
    unit = inversion.field.unit.suited_to(value)
    options = [
        _to_digits(value, unit, digits, rounding)
        for digits in range(_DIGITS, _ALL_DIGITS + 1)
        for rounding in (ROUND_HALF_EVEN, ROUND_CEILING, ROUND_FLOOR)
    ]
    x = np.array([value, *(option.si for option in options)])
    y = np.asarray(varied(inversion.case, {inversion.field: x})[inversion.result])
    room = min((abs(other - value) for other in inversion.solutions if other != value), default=np.inf)
    miss = np.where(np.isnan(y) | (np.abs(x - value) > room / 4), np.inf, np.abs(y - y[0]))[1:]
    good = miss <= max(
        10.0**-_DIGITS * abs(y[0]) * (0.1 if inversion.result.unit.absolute else 10), miss.min()
    )
    return options[int(good.argmax())]


def _to_digits(value: float, unit: Unit, digits: int, rounding: str = ROUND_HALF_EVEN) -> Printed:
    number = exact(value, unit).number if digits <= _DIGITS else Decimal(repr(unit.from_si(value)))
    return Printed(Context(digits, rounding).create_decimal(number).normalize() + 0, unit)


def summary(inversion: Inversion, lang: Language) -> list[str]:
    """What was found, then what explains it."""
    field, result = inversion.field, inversion.result
    parts = {
        "input": field.label,
        "result": result.label,
        "searched": SEARCHED.fill(input=field.label, **field.bounds()),
        "target": as_given(inversion.target, result.unit).written(lang),
        "count": len(inversion.matches),
    }
    counted = ENDLESS if inversion.intervals else (NONE, ONE, SEVERAL)[min(len(inversion.matches), 2)]
    lines = [counted.fill(**parts)]
    if inversion.is_constant:
        lines.append(CONSTANT.fill(value=_result_text(inversion, inversion.reachable[0][0], lang), **parts))
    elif not inversion.matches:
        lines += _why_none(inversion, lang)
    else:
        lines += [
            TOO_CLOSE.fill(side=ABOVE if each.upwards else BELOW, at=_input_text(inversion, each.start, lang))
            for each in inversion.asymptotes
        ]
    lines += set_aside(inversion.case, [field])
    return [spaced(line(lang), lang) for line in lines]


def _why_none(inversion: Inversion, lang: Language) -> list[Text]:
    case, field = inversion.case, inversion.field

    def at(value: float) -> str:
        return _input_text(inversion, value, lang)

    if inversion.closest is None:
        tried = case[field] if case.applies(field) else middle(field, field.low, field.high)
        reason = why_missing(with_value(case, {field: tried}), inversion.result, lang)
        return [NEVER.fill(at=at(tried), reason=reason)]
    nearest = with_value(case, {field: inversion.closest})[inversion.result]
    leaps = [LEAPS.fill(at=each) for each in [*dict.fromkeys(map(at, inversion.leaps))][:_MOST_LISTED]]
    if asymptote := inversion.tends_to(nearest):
        limit = _result_text(inversion, asymptote.limit, lang)
        tends = TENDS_TO.fill(limit=limit, input=field.label, moves=GROWS if asymptote.upwards else FALLS)
        return [tends, _reach(inversion, lang), *leaps]
    value = _result_text(
        inversion, nearest, lang, ROUND_FLOOR if nearest < inversion.target else ROUND_CEILING
    )
    closest = CLOSEST.fill(value=value, at=typeable(inversion, inversion.closest).written(lang))
    return [_reach(inversion, lang), *leaps, closest]


def _reach(inversion: Inversion, lang: Language) -> Text:
    reachable = inversion.reachable
    if len(reachable) > _MOST_LISTED:
        return WITH_GAPS.fill(range=_range_text(inversion, reachable[0][0], reachable[-1][1], lang))
    return REACHABLE.fill(
        ranges=Text("; ", " ; ")(lang).join(_range_text(inversion, *r, lang) for r in reachable)
    )


def _range_text(inversion: Inversion, low: float, high: float, lang: Language) -> str:
    """Rounded inwards, so that an end can be typed back as a target."""
    if high - low <= 10.0**-_DIGITS * abs(high):
        return _result_text(inversion, low, lang)
    ends = [
        EXCLUDED.fill(value=_result_text(inversion, end, lang))(lang)
        if inversion.tends_to(end)
        else _result_text(inversion, end, lang, inwards)
        for end, inwards in ((low, ROUND_CEILING), (high, ROUND_FLOOR))
    ]
    return FROM_TO.fill(low=ends[0], high=ends[1])(lang)


def _input_text(inversion: Inversion, value: float, lang: Language) -> str:
    return _to_digits(value, inversion.field.unit.suited_to(value), _DIGITS).written(lang)


def _result_text(inversion: Inversion, value: float, lang: Language, rounding: str = ROUND_HALF_EVEN) -> str:
    return _to_digits(value, inversion.result.unit.suited_to(value), _DIGITS, rounding).written(lang)
