"""Times in several units: `21 min 39 s`, `1h05`, `2 j 3 h`, `1:05:30`, `21'39"`."""

import re
from fractions import Fraction
from itertools import pairwise

from core.errors import quoted
from core.text import Text

HOURS_OR_MINUTES = Text(
    "{typed} could be {first} min {second} s or {first} h {second} min; write one of these.",
    "{typed} peut désigner {first} min {second} s ou {first} h {second} min ; écrivez l’un des deux.",
)
MINUTES_OR_TENTHS = Text(
    "{typed} could be {first} h 0{second} min or {first}.{second} h; write one of these.",
    "{typed} peut désigner {first} h 0{second} min ou {first},{second} h ; écrivez l’un des deux.",
)
CLOCK = re.compile(r"(?P<first>[0-9]+) ?: ?(?P<second>[0-5][0-9])")

_ONE_DIGIT_AFTER_HOURS = re.compile(r"(?P<first>[0-9]+) ?h ?(?P<second>[1-9])")
_SECONDS = {"d": 86400, "h": 3600, "min": 60, "s": 1}
_NAMES = {
    "d": "days?|jours?|d|j",
    "h": "hours?|heures?|hrs?|h",
    "min": "minutes?|mins?|mn|m|'",
    "s": "seconde?s?|secs?|s|\"|''",
}
_UNIT = "|".join(f"(?P<{unit}>{names})" for unit, names in _NAMES.items())
_PART = re.compile(
    rf"(?P<whole>[0-9]+)(?:[.,](?P<part>[0-9]{{1,2}}))? ?(?:(?:{_UNIT})(?![^\W\d]|')\.?(?:,? et |,? and |, | )?|$)",
    re.IGNORECASE,
)
_SIXTIETHS = r"([0-5][0-9])"
_CLOCK_FORMS = (
    (rf"([0-9]{{1,2}}):{_SIXTIETHS}:([0-5][0-9](?:[.,][0-9]{{1,2}})?)", r"\1 h \2 min \3 s"),
    (rf"([0-9]+):{_SIXTIETHS} ?({_NAMES['h']})", r"\1 h \2 min"),
    (rf"([0-9]+):{_SIXTIETHS} ?(minutes?|mins?|mn)", r"\1 min \2 s"),
)


def in_several_units(text: str) -> tuple[Fraction, Fraction, str] | None:
    """The time in the last unit typed, what its last digit is worth, and that unit."""
    for form, plain in _CLOCK_FORMS:
        if clock := re.fullmatch(form, text, re.IGNORECASE):
            text = clock.expand(plain)
    parts = list(_PART.finditer(text))
    if len(parts) < 2 or "".join(each[0] for each in parts) != text:
        return None
    units = [next((unit for unit in _SECONDS if each[unit]), "") for each in parts]
    if not re.search("(?i)[a-ln-z]", text):
        return None  # with no letter but m, 1m50 and 5'10" are lengths
    last = parts[-1]
    if not units[-1] and re.fullmatch(_SIXTIETHS, last["whole"]):  # 1h05; but 1h5 may be 1.5 h
        units[-1] = {"h": "min", "min": "s"}.get(units[-2], "")
    sizes = [_SECONDS.get(unit, 0) for unit in units]
    if not all(larger > smaller > 0 for larger, smaller in pairwise(sizes)):
        return None
    if any(each["part"] for each in parts[:-1]):
        return None
    last_place = Fraction(1, 10 ** len(last["part"] or ""))
    wholes = sum(int(each["whole"]) * size // sizes[-1] for each, size in zip(parts, sizes, strict=True))
    return wholes + int(last["part"] or 0) * last_place, last_place, units[-1]


def primes_as_minutes(text: str) -> str:
    """Where a time is asked for, 21'39" is no length. 1'200 keeps its thousands mark."""
    return re.sub(r"(?<=[0-9]) ?'(?!'|[0-9]{3})", " min ", re.sub(r"(?<=[0-9]) ?(?:\"|'')$", " s", text))


def time_doubt(text: str) -> Text:
    """Says why 21:39 or 1h5 is not enough. Empty for any other text."""
    for form, doubt in ((CLOCK, HOURS_OR_MINUTES), (_ONE_DIGIT_AFTER_HOURS, MINUTES_OR_TENTHS)):
        if found := form.fullmatch(text):
            return doubt.fill(typed=quoted(text), **found.groupdict())
    return Text()
