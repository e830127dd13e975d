"""Reads a unit's spelling: `W/mK`, `W·m⁻¹·K⁻¹`, `Btu/(h ft2 F)`, `MM`, `barg`."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from core.errors import UnreadableError, quoted
from core.text import Text, bilingual
from core.values.dimensions import LENGTH, NAMES, NUMBER, POWER, PRESSURE, TEMPERATURE, TIME, Dimension
from core.values.unit_table import ATMOSPHERE, BY_SYMBOL, Atom, Reference, measured_from
from core.values.unit_words import Rank, Word, meanings, words_of
from core.values.units import NO_UNIT, Exponent, Unit

UNKNOWN = Text("{typed} is not a known unit.", "{typed} n’est pas une unité connue.")
UNKNOWN_HERE = Text(
    "{typed} is not a known unit for this value, which can be in {unit}, for example.",
    "{typed} n’est pas une unité connue pour cette valeur, qui s’exprime par exemple en {unit}.",
)
UNKNOWN_FOR_NUMBER = Text(
    "{typed} is not a known unit for this value, which is a pure number.",
    "{typed} n’est pas une unité connue pour cette valeur, qui est un nombre sans dimension.",
)
AMBIGUOUS = Text(
    "the unit {typed} could be {first} or {second}; write one of these.",
    "l’unité {typed} peut désigner {first} ou {second} ; écrivez l’une des deux.",
)
WRONG_KIND = Text(
    "{needed} is needed, in {unit} for example; {typed} is {found}.",
    "il faut {needed}, par exemple en {unit} ; {typed} est {found}.",
)
WANTS_NUMBER = Text(
    "a pure number is needed, without the unit {typed}.",
    "il faut un nombre sans dimension, sans l’unité {typed}.",
)
A_VALUE = Text("a value", "une valeur")
A_QUANTITY = Text("another kind of quantity", "une grandeur d’une autre nature")
AN_ANGLE = Text("an angle", "un angle")

_MOST_READINGS = 500
_CONDUCTIVITY, _VISCOSITY = POWER / LENGTH / TEMPERATURE, PRESSURE * TIME
_PASCAL = Unit(((BY_SYMBOL["Pa"], 1),))
_REFERENCE = re.compile(
    r"(?P<unit>.+?)[ _,-]*[(\[]?(?:(?P<gauge>g|gau?ge|e|ü|rel(?:ati[fv]e?s?)?|eff(?:ecti[fv]e?s?)?|mano?)"
    r"|a|abs(?:olu(?:te|e?s?))?)\.?[)\]]?",
    re.IGNORECASE,
)
_SI = re.compile(r"\(?(?:(?:[Uu]\.? ?|unit[ée]s? )?S\.?I\.?(?: units?)?|u\.?s\.?i\.?)\)?")
_NO_UNIT = re.compile(
    r"(?i)[(\[]-[)\]]|\(?(?:sans (?:unité|dimension)|no unit|dimensionless)s?\)?|fois|times"
)
_HUMIDITY = re.compile(
    r" ?\(?(?:r\.?h|h\.?r|(?:relative |d'\s?)?humidit[yé](?: relative)?)\.?\)?$", re.IGNORECASE
)
_PER_YEAR = re.compile(
    r"(?: ?/ ?| (?:per|par|a) )(?:y|yr|year|a|an|année|annum)\.?$| (?-i:p\.?a\.?)$", re.IGNORECASE
)
_TAX = re.compile(
    r" ?\(?(?:H\.?T|HTVA|T\.?T\.?C)\.?\)?(?= ?/|$)"
)  # a price is taken as given, with or without tax
_INVERSE_DEGREE = re.compile(r"(?<=[KCF])(?:\^?[-−–]1|⁻¹)$")
_PER_THICKNESS = re.compile(r"(.+/.+)(?:/| per ) ?(in|inch|ft|m|cm)\.?", re.IGNORECASE)


class _Reading(NamedTuple):
    unit: Unit
    ranks: tuple[int, ...]  # one for each word


@lru_cache(maxsize=1024)
def read_unit(typed: str, like: Unit | None = None) -> Unit:
    """The unit meant by `typed`. The dimension of `like` settles spellings such as `mK`."""
    if like is not None and not like.absolute and _SI.fullmatch(typed):
        return like.si
    if pressure := _with_reference(typed, like):
        return pressure
    if like is None:
        return _likeliest(
            [each for each in _readings(typed) if max(each.ranks, default=0) < Rank.LOOSE], typed
        )
    for spelling in _spellings(typed, like):
        if fitting := [each for each in _readings(spelling) if _fits(each.unit, like)]:
            unit = _likeliest(fitting, typed)
            if like.is_gauge and unit.written() == "atm":
                raise UnreadableError(AMBIGUOUS.fill(typed=quoted(typed), first="atm(g)", second="atm(a)"))
            return unit.as_absolute(like.absolute)
    raise UnreadableError(_refusal(typed, like))


def is_a_unit(typed: str, like: Unit) -> bool:
    """Whether it is one that suits `like`, or plainly one of another kind."""
    return any(
        max(each.ranks, default=0) <= Rank.JOINED or _fits(each.unit, like)
        for spelling in _spellings(typed, like)
        for each in _readings(spelling)
    )


def declared_unit(typed: str, dimension: Dimension | None) -> Unit:
    """An author's unit. A doubtful spelling has this dimension if it can; the caller checks that it does."""
    fitting = [each for each in _readings(typed) if each.unit.dimension == dimension]
    return _likeliest(fitting, typed) if fitting else read_unit(typed)


def _with_reference(typed: str, like: Unit | None) -> Unit | None:
    """A pressure that says whether it is gauge or absolute, shifted to the zero of `like`."""
    found = _REFERENCE.fullmatch(typed)
    try:
        plain = read_unit(found["unit"], _PASCAL) if found else None
    except UnreadableError:
        return None
    if not (found and plain) or any(atom.reference for atom, _ in plain.terms):
        return None
    if like is not None and like.dimension != PRESSURE:
        raise UnreadableError(_wrong_kind(typed, plain, like))
    reference: Reference = "gauge" if found["gauge"] else "absolute"
    atom = plain.terms[0][0] if len(plain.terms) == 1 else _as_one_atom(plain)
    atmospheres = 0 if like is None else (reference == "gauge") - like.is_gauge
    return Unit(((measured_from(reference, atom), 1),), offset=atmospheres * ATMOSPHERE)


def _as_one_atom(pressure: Unit) -> Atom:
    return Atom(f"({pressure.written()})", pressure.factor, PRESSURE, (("Pa", 1),), ())


def _spellings(typed: str, like: Unit) -> Iterator[str]:
    """The text, then what a trade means by it in such a field."""
    yield typed
    if like == NO_UNIT and _NO_UNIT.fullmatch(typed):
        yield ""
    if like.currency and re.match(r"(?i)/|per |par ", typed):
        yield f"{like.currency} {typed}"
    if like.currency:
        yield _TAX.sub("", typed)
    if like.dimension == LENGTH and re.fullmatch(r"(?i)m\.l\.?", typed):  # mètre linéaire
        yield "m"
    if like.written() == "%":
        yield _HUMIDITY.sub("", typed) or typed
    if like.written() in ("%", "h", "d"):  # a yearly rate; running hours
        yield _PER_YEAR.sub("", typed) or typed
    if like.dimension == _CONDUCTIVITY and (found := _PER_THICKNESS.fullmatch(typed)):
        yield f"{found[2]} {found[1]}"  # Btu/h ft2 °F/in is per degree per inch
    if like.dimension == LENGTH**3 / TIME and re.fullmatch("(?i)m[3³] ?h|cmh|mc/h", typed):
        yield "m3/h"
    if "/" in typed:
        yield _INVERSE_DEGREE.sub("", typed)  # W/m K-1 puts the degree below twice
    if like.dimension == PRESSURE:
        yield re.sub(r"(?i)^(kg|lb)s?(?= ?/)", r"\1f", typed)


@lru_cache(maxsize=256)
def _readings(typed: str) -> tuple[_Reading, ...]:
    words = words_of(typed)
    if words is None:
        return ()
    readings = tuple(
        _Reading(Unit(tuple(term for terms, _ in each for term in terms)), tuple(rank for _, rank in each))
        for each in islice(product(*map(_choices, words)), _MOST_READINGS)
    )
    # W/mK and kg/ms are never per millikelvin or per millisecond, even in a field that would take that.
    if any(each.unit.dimension in (_CONDUCTIVITY, _VISCOSITY) for each in readings):
        return tuple(each for each in readings if Rank.UNLIKELY_PREFIX not in each.ranks)
    return readings


def _choices(word: Word) -> list[tuple[tuple[tuple[Atom, Exponent], ...], int]]:
    options = meanings(word.spelling)
    # Heat transfer has more use for the products in mK/W, kg/ms and ms-1 than for the prefixes.
    is_below = word.power * word.side < 0
    letters = word.spelling.lower()
    product_first = letters == "mk" or (is_below and letters in ("ms", "gk", "hm", "hk", "dk"))
    choices = []
    for atoms, rank in options:
        terms = (*((atom, word.side) for atom in atoms[:-1]), (atoms[-1], word.power * word.side))
        is_prefixed = rank in (Rank.PREFIXED, Rank.ANY_CASE_PREFIXED)
        choices.append((terms, Rank.UNLIKELY_PREFIX if is_prefixed and product_first else rank))
    return sorted(choices, key=lambda choice: choice[1])


def _fits(unit: Unit, like: Unit) -> bool:
    if unit.dimension != like.dimension or (like.absolute and not unit.is_temperature_scale):
        return False
    # Angles are pure numbers, yet 5° is no emissivity, and 50 Hz is not 50 rad/s.
    if unit.is_angular == like.is_angular:
        return True
    return all(each.factor == 1 and "Hz" not in each.si.written() for each in (unit, like))


def _likeliest(readings: list[_Reading], typed: str) -> Unit:
    if not readings:
        raise UnreadableError(UNKNOWN.fill(typed=quoted(typed)))
    best = min(sum(each.ranks) for each in readings)
    first, *others = (each.unit for each in readings if sum(each.ranks) == best)
    if first.is_angular and all(not other.is_angular for other in others):
        return first  # with no field to say otherwise, ° is an angle
    for other in others:
        if (other.factor, other.dimension) != (first.factor, first.dimension):
            raise UnreadableError(
                AMBIGUOUS.fill(typed=quoted(typed), first=first.written(), second=other.written())
            )
    return first


def _refusal(typed: str, like: Unit) -> Text:
    """Says what the unit measures only when that is certain."""
    readings = _readings(typed)
    if not readings:
        return UNKNOWN.fill(typed=quoted(typed))
    best = min(sum(each.ranks) for each in readings)
    first, *others = (each for each in readings if sum(each.ranks) == best)
    found, worst = first.unit, max(first.ranks, default=0)
    # Almost any letters are some product of symbols, but hardly ever a familiar ratio such as J/kgK.
    is_familiar = len(first.ranks) > 1 and found.dimension in NAMES and "/" in found.written()
    if (
        (worst <= Rank.PREFIXED or (is_familiar and worst < Rank.LOOSE))
        and all(other.unit.dimension == found.dimension for other in others)
        and (found.dimension != like.dimension or _kind(found) != _kind(like))
        and not re.search("['\"]", typed)  # also minutes and seconds
    ):
        return _wrong_kind(typed, found, like)
    unknown = UNKNOWN_HERE if like.terms else UNKNOWN_FOR_NUMBER
    return unknown.fill(typed=quoted(typed), unit=bilingual(like.written))


def _wrong_kind(typed: str, found: Unit, like: Unit) -> Text:
    if like == NO_UNIT:
        return WANTS_NUMBER.fill(typed=quoted(typed))
    return WRONG_KIND.fill(
        needed=_kind(like) or A_VALUE,
        unit=bilingual(like.written),
        typed=quoted(typed),
        found=_kind(found) or A_QUANTITY,
    )


def _kind(unit: Unit) -> Text:
    return AN_ANGLE if unit.is_angular and unit.dimension == NUMBER else NAMES.get(unit.dimension, Text())
