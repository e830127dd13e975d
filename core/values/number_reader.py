"""Reads the number that starts a typed value: `1,79`, `4 185`, `5,5×10⁻⁴`, `1 1/2`."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from core.errors import UnreadableError, quoted
from core.text import Language, Text
from core.values.durations import in_several_units
from core.values.spelling import normalised

LONGEST_VALUE = 200

EMPTY = Text("a value is needed.", "il faut une valeur.")
TOO_LONG = Text(
    "the text is too long: {most} characters at most.", "le texte est trop long : {most} caractères au plus."
)
NOT_A_NUMBER = Text(
    "{typed} is not a number. Write one number, then its unit if you wish: 1.5 or 2.2e-4.",
    "{typed} n’est pas un nombre. Écrivez un seul nombre, puis son unité au besoin : 1,5 ou 2,2e-4.",
)
AMBIGUOUS = Text(
    "{typed} is ambiguous: it could be {whole}.{part} or {whole}{part}; write one of these.",
    "{typed} est ambigu : cela peut se lire {whole},{part} ou {whole}{part} ; écrivez l’un des deux.",
)

_SIGN = r"(?P<sign>[-+]?) ?"
_DIGITS = r"[0-9.,](?:[0-9.,]|[ '](?=[0-9])(?!1 ?/ ?[^\d ]))*"  # the 1 of 3.5 1/m is the unit's
_EXPONENT = r"(?P<exponent>[-+]? ?[0-9]+)"
_FRACTION = r"(?P<above>[0-9]+) ?/ ?(?P<below>[1-9][0-9]*)"
_INCHES = r"(?:\"|''|(?i:inch(?:es)?|in\b\.?|pouces?|po\b))"
_FORMS = [
    re.compile(_SIGN + form)
    for form in (
        # In 5.10^-4 the dot is the French multiplication sign; in 0.10^2 it is not.
        rf"(?!0\.10 ?[-+^*])(?P<digits>{_DIGITS}?)(?: ?[*xX.] ?| )10(?: ?(?:\^|\*\*) ?|(?=[-+][0-9])){_EXPONENT}",
        rf"10 ?(?:\^|\*\*) ?{_EXPONENT}",
        rf"(?P<digits>{_DIGITS}) ?[eE]{_EXPONENT}",
        # 1.1/2" is a plumber's 1½", but 2.1/4 is not a number.
        rf"(?:(?P<whole>[0-9]+)(?: |- ?|(?:[.,]| - ?)(?=[0-9]/[248] ?{_INCHES})))?{_FRACTION}",
        rf"(?P<digits>{_DIGITS})",
    )
]
_PLAIN = re.compile(r"(?P<whole>[0-9]*)(?:[.,](?P<part>[0-9]*))?")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<gap>[ '.,])[0-9]{3}(?:(?P=gap)[0-9]{3})*|[0-9]+)"
    r"(?:(?!(?P=gap))[.,](?P<part>(?:[0-9]{3} )+[0-9]{1,3}|[0-9]*))?"
)
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?P<mark>[.,])[0-9]{3}")
_BEFORE = re.compile(
    r"(?:[~≈] ?)?(?:(?P<diameter>Ø) ?=? ?|(?P<currency>(?:US|CA)?\$|£|EUR|USD|GBP|CHF|CAD) ?)?"
)
_FRACTION_LAST = re.compile(rf"([0-9]+) ?({_INCHES}) ?([0-9]+/[0-9]+)")  # 1"1/4
_SMALLER = r"[0-9]{1,2}(?:[.,][0-9]{1,2}|(?: |- ?)[0-9]+/[0-9]+)?|[0-9]+/[0-9]+"
# A length in two units, such as 12'-6" or 1m50: its form, the smaller unit, and how many make the larger.
# Without its unit, the second part must not look like a power: ft3 is a volume.
_IN_TWO_PARTS = [
    (re.compile(rf"([0-9]+) ?{form}", re.IGNORECASE), unit, count)
    for form, unit, count in (
        (rf"(?:'|(?:ft\.?|foot|feet|pieds?)(?![23]$))(?: ?- ?| )?({_SMALLER}) ?{_INCHES}?", "in", 12),
        (r"(?:m|mètres?) ?([0-9]{2}|[0-9](?= ?c)) ?(?:cm)?", "cm", 100),
    )
]
_STARTS_A_UNIT = re.compile(
    r"$|-?[^\W\d_]|[°%‰$£¢√\"'(\[]|\^ ?[CFcf]$|/ ?[^\d ]|1 ?/ ?[^\d ]"
    r"|\* ?(?:\( ?)?(?:1 ?/ ?\(?)?(?:[^\W\d_]|[°%])"  # 6.3*min, as homework systems ask
)
_TIMES_A_NUMBER = re.compile(r"[xX] ?[0-9]")  # 60.3 x 3.6, whose x is no unit
_LARGEST_EXPONENT = 9999  # far outside any range, yet quick to compute with


@dataclass(frozen=True)
class TypedNumber:
    value: Fraction
    last_place: Fraction  # what one unit of the last typed digit is worth
    rest: str  # what follows the number
    ambiguity: Text = Text()  # set when a French dot might be a thousands mark: says so
    fraction: tuple[int, int, int] | None = None  # the whole part, then above and below the slash
    is_diameter: bool = False  # typed after Ø
    in_two_parts: bool = False  # `rest` is then the smaller unit, however it was spelt


def read_number(typed: str, lang: Language) -> TypedNumber:
    if len(typed) > LONGEST_VALUE:
        raise UnreadableError(TOO_LONG.fill(most=LONGEST_VALUE))
    text = normalised(typed)
    if not text:
        raise UnreadableError(EMPTY)
    before = _BEFORE.match(text)
    assert before is not None  # every part of it is optional
    text = text[before.end() :]
    if swapped := _FRACTION_LAST.fullmatch(text):
        text = swapped.expand(r"\1 \3 \2")
    number = _in_two_parts(text, typed) or _in_one_part(text, typed, lang)
    if before["currency"]:
        return replace(number, rest=f"{before['currency']} {number.rest}".replace(" /", "/").strip())
    return replace(number, is_diameter=True) if before["diameter"] else number


def _in_two_parts(text: str, typed: str) -> TypedNumber | None:
    if time := in_several_units(text):
        return TypedNumber(*time, in_two_parts=True)
    for form, unit, count in _IN_TWO_PARTS:
        if parts := form.fullmatch(text):
            smaller = _in_one_part(parts[2], typed, "en")
            return replace(smaller, value=int(parts[1]) * count + smaller.value, rest=unit, in_two_parts=True)
    return None


def _in_one_part(text: str, typed: str, lang: Language) -> TypedNumber:
    found = next((match for form in _FORMS if (match := form.match(text))), None)
    rest = text[found.end() :].strip() if found else ""
    parts = found.groupdict() if found else {}
    digits = parts.get("digits", "1")
    spelt = _PLAIN.fullmatch(digits) or _GROUPED.fullmatch(digits)
    is_alone = _STARTS_A_UNIT.match(rest) and not _TIMES_A_NUMBER.match(rest)
    if not (found and spelt and re.search("[0-9]", digits) and is_alone):
        raise UnreadableError(NOT_A_NUMBER.fill(typed=quoted(typed.strip())))

    rest = rest.removeprefix("-")  # 1-inch
    sign = -1 if parts["sign"] == "-" else 1
    if "above" in parts:
        units, above, below = (int(parts[group] or 0) for group in ("whole", "above", "below"))
        value = sign * (units + Fraction(above, below))
        return TypedNumber(value, Fraction(1, below), rest, fraction=(units, above, below))

    whole, part = (re.sub("[^0-9]", "", spelt[group] or "") for group in ("whole", "part"))
    exponent = int(parts.get("exponent", "0").replace(" ", ""))
    exponent = max(-_LARGEST_EXPONENT, min(exponent, _LARGEST_EXPONENT))
    last_place = Fraction(10) ** (exponent - len(part))
    ambiguity = Text()
    thousands = None if "exponent" in parts else _MAYBE_THOUSANDS.fullmatch(digits)
    if thousands and thousands["mark"] != decimal_mark(lang):
        ambiguity = AMBIGUOUS.fill(typed=quoted(digits), whole=whole, part=part)
        if lang == "en":
            raise UnreadableError(ambiguity)
    return TypedNumber(sign * int(whole + part) * last_place, last_place, rest, ambiguity)


def is_one_number(digits: str) -> bool:
    """Whether its dots and commas are placed as in some number, such as 4.185,0."""
    mantissa = re.split("[eE]", digits)[0]
    return bool(_PLAIN.fullmatch(mantissa) or _GROUPED.fullmatch(mantissa))


def decimal_mark(lang: Language) -> str:
    return "," if lang == "fr" else "."


def respelt(typed: str, written_in: Language, wanted: Language) -> str:
    """The same value with the other language's decimal mark, so that it is still read the same."""
    try:
        before = read_number(typed, written_in)
    except UnreadableError:
        return typed
    mark = decimal_mark(wanted)
    swapped = re.sub(r"(?<=[0-9])[.,](?=[0-9])", mark, typed, count=1)
    try:
        after = read_number(swapped, wanted)
    except UnreadableError:
        return typed
    unchanged = (after.value, after.rest) == (before.value, before.rest)
    return swapped if unchanged and not before.ambiguity else typed
