"""Reads a numeric answer as a student writes it: `Φ ≈ 16,9 W`, or the calculation that gives it."""

import re
from contextlib import suppress
from dataclasses import replace

from core.errors import UnreadableError, quoted
from core.practice.reading.calculator import calculated, result_of
from core.practice.reading.measures import measured
from core.practice.reading.notations import without_latex
from core.text import Language, Text, bilingual
from core.values.dimensions import TIME
from core.values.durations import CLOCK
from core.values.number_reader import (
    LONGEST_VALUE,
    NOT_A_NUMBER,
    TOO_LONG,
    decimal_mark,
    read_number,
    respelt,
)
from core.values.printing import rounded, write_number
from core.values.reader import TypedValue, as_float, read_typed
from core.values.spelling import normalised
from core.values.units import CELSIUS, KELVIN, NO_UNIT, Unit

RATIO_OR_PERCENTAGE = Text(
    "{typed} could be {small} %, or a ratio that makes {large} %. Type the one that you mean, with its % sign.",
    "{typed} peut désigner {small} %, ou un rapport qui vaut {large} %. Tapez celui que vous voulez, avec le signe %.",
)
TIME_OR_DIVISION = Text(
    "{typed} could be a time or a division. Type the one that you mean: {first} min {second} s, {first} h {second} min, or {first}/{second}{unit}.",
    "{typed} peut être une durée ou une division. Tapez ce que vous voulez : {first} min {second} s, {first} h {second} min, ou {first}/{second}{unit}.",
)

_AROUND_THE_ANSWER = (
    (r"[=; ]+$", ""),
    (r"^.*(?:(?<![<>!])=|≈|\b(?:soit|donc)\b)", ""),
    (r"^(?!pi|π|ln|sqrt)[^\W\d]\w* ?: ", ""),
    (r"(?i)^[ ~]*(?:(?:environ|about|approx\w*\.?) )?| environ$", ""),
    (r" ?(?:±|\+/-) ?[0-9][0-9.,]*(?![0-9.,]| ?%)", ""),
    (r"^(-?[0-9]+), ([0-9]+)(?![0-9.,])", r"\1,\2"),  # a phone puts a space after a comma
)
_BARE_DEGREES = re.compile(r"(?i)(?<=[0-9)]) ?(?:°|deg(?:r[ée]e?s?)?)$")
# With a unit, 130:10 min may still be a division, but not 1:05 h.
_CLOCK = re.compile(rf"{CLOCK.pattern}(?P<unit>(?:(?<!0[0-9]) ?[^\W\d]+)?)")
_MAYBE_A_DIFFERENCE = {
    "fr": re.compile(r"[0-9]+ ?\* ?10 ?[-+]"),
    "en": re.compile(r"[0-9]+(?: ?\* ?|\.)10 ?[-+]"),
}  # 6*10-4
_LARGEST_RATIO = 1000


def read_answer(typed: str, like: Unit, lang: Language) -> TypedValue:
    """A plain value is read as anywhere else. Only what is not one is tried as a calculation."""
    if len(typed) > LONGEST_VALUE:
        raise UnreadableError(TOO_LONG.fill(most=LONGEST_VALUE))
    text = _last_member(typed)
    if like.dimension == TIME and (clock := _CLOCK.fullmatch(text)):
        return _divided(clock, like, lang)
    if like.as_absolute() == CELSIUS or like == KELVIN.as_absolute(False):
        text = _BARE_DEGREES.sub(" °C", text)
    try:
        value, is_plain = _plain(text, like, lang), True
    except UnreadableError:
        if (result := _worked_out(text, like, lang)) is None:
            raise
        value, is_plain = result, False
    if like.written() == "%" and not value.number.rest and not value.doubt:
        # A calculation with no 100 in it is likely to give a ratio, even one above 1.
        return replace(
            value, doubt=_ratio_doubt(text, value, 1 if is_plain or "100" in text else _LARGEST_RATIO)
        )
    return value


def _worked_out(text: str, like: Unit, lang: Language) -> TypedValue | None:
    """With one unit at the end if it can be read so, or else with units inside."""
    try:
        if calculation := calculated(text, lang):
            return calculation.as_value(like, lang)
    except UnreadableError:
        if not measured(text, lang):
            raise
    with_units = measured(text, lang)
    return with_units.calculation(text, like).as_value(like, lang) if with_units else None


def _ratio_doubt(text: str, value: TypedValue, largest: float) -> Text:
    if not 0 < abs(number := as_float(value.number.value)) <= largest:
        return Text()
    return RATIO_OR_PERCENTAGE.fill(typed=quoted(text), small=_printed(number), large=_printed(100 * number))


def _last_member(typed: str) -> str:
    """Of `Φ = 2*8.45 ≈ 17 W`, the answer is 17 W."""
    text = without_latex(typed)
    for old, new in _AROUND_THE_ANSWER:
        text = re.sub(old, new, text)
    return text or typed.strip()


def _plain(text: str, like: Unit, lang: Language) -> TypedValue:
    value = read_typed(text, like, lang)
    if value.number.fraction and value.unit.written() != "in" and re.search("[0-9] ?-", normalised(text)):
        raise UnreadableError(NOT_A_NUMBER.fill(typed=quoted(text)))  # 5-1/2 is 4.5, except in inches
    if _MAYBE_A_DIFFERENCE[lang].match(text):
        with suppress(UnreadableError):
            if calculation := calculated(text, lang):
                return replace(value, doubt=calculation.doubt)
    return value


def _divided(clock: re.Match[str], like: Unit, lang: Language) -> TypedValue:
    doubt = TIME_OR_DIVISION.fill(typed=quoted(clock[0]), **clock.groupdict())
    with suppress(UnreadableError):
        if calculation := calculated(clock[0], lang):
            return replace(calculation, doubt=doubt).as_value(like, lang)
    raise UnreadableError(doubt)


def _printed(number: float) -> Text:
    return bilingual(lambda lang: write_number(rounded(number, NO_UNIT).number.normalize(), lang, "typed"))


def respelt_answer(typed: str, written_in: Language, wanted: Language) -> str:
    """With the other language's decimal mark, so that it is still read the same."""
    swapped = re.sub(r"(?<=[0-9])[.,](?=[0-9])", decimal_mark(wanted), typed)
    with suppress(UnreadableError):
        if len(typed) <= LONGEST_VALUE and _meaning(typed, written_in) == _meaning(swapped, wanted):
            return swapped
    return respelt(typed, written_in, wanted)


def _meaning(typed: str, lang: Language) -> object:
    text = _last_member(typed)
    if with_units := measured(text, lang):
        return result_of(with_units.read.formula)
    if calculation := calculated(text, lang):
        return calculation.result, calculation.unit
    number = read_number(text, lang)
    return number.value, number.rest, number.ambiguity
