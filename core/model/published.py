"""Answers printed in a source, and how a computed value compares with them."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from core.errors import DeclarationError, declaring
from core.model.declared import Declared
from core.text import Text
from core.values.printing import Printed
from core.values.reader import TypedValue, read_declared, read_value
from core.values.units import Unit

Status = Literal["match", "rounding", "unverifiable", "mismatch"]

# Beyond this, and beyond one unit of the last digit, a gap is not rounding whatever its reason.
LARGEST_ROUNDING = 0.02
_PIN_DIGITS = 5


class Published(Declared):
    """An answer as its source prints it. A plain string will do when it simply matches.

    `digits`: how many count, when fewer than are printed ("about 30").
    `recomputed`: the unrounded value, when the source carried rounded ones. Give the reason.
    `unverifiable`: the source omits the inputs. Give the reason.
    """

    def __init__(
        self,
        printed: str,
        *,
        digits: int | None = None,
        recomputed: str | None = None,
        unverifiable: bool = False,
        en: str = "",
        fr: str = "",
    ) -> None:
        with declaring(f"published answer {printed!r}"):
            if not isinstance(printed, str):
                raise DeclarationError("write it as text, so that its digits are kept")
            self.printed, self.digits, self.recomputed = printed, digits, recomputed
            self.unverifiable = unverifiable
            self.reason = Text(en, fr)
            if (recomputed or unverifiable) and not self.reason:
                raise DeclarationError('give the reason, as en="..." or fr="..."')
            if recomputed:
                pin = read_declared(recomputed).number
                if abs(pin.value) < pin.last_place * 10 ** (_PIN_DIGITS - 1):
                    raise DeclarationError(f"give `recomputed` to {_PIN_DIGITS} digits or more")

    def check_unit(self, unit: Unit) -> None:
        for typed in filter(None, (self.printed, self.recomputed)):
            with declaring(f"published answer {typed!r}"):
                if not read_value(typed, unit, "en").number.rest and unit.terms:
                    raise DeclarationError(f"it needs its unit, such as {unit.written()}")

    def as_printed(self, unit: Unit) -> Printed:
        typed = _read(self.printed, unit)
        place = Decimal(typed.number.last_place.numerator) / typed.number.last_place.denominator
        # Normalised, a last place of 100 000 adds no zeros to 7.649e8.
        return Printed(int(typed.number.value / typed.number.last_place) * place.normalize(), typed.unit)

    def status(self, value: float, unit: Unit) -> Status:
        if self.unverifiable:
            return "unverifiable"
        printed = _read(self.printed, unit)
        place = printed.number.last_place
        if self.digits:
            place = Fraction(10) ** (self.as_printed(unit).number.adjusted() + 1 - self.digits)
        if self.recomputed:
            pin = _read(self.recomputed, unit)
            if not _within(value, pin, pin.number.last_place / 2):
                return "mismatch"
        if _within(value, printed, place / 2):
            return "match"
        allowed = max(float(place), LARGEST_ROUNDING * abs(float(printed.number.value)))
        return "rounding" if self.recomputed and _within(value, printed, allowed) else "mismatch"


@lru_cache(maxsize=1024)
def _read(typed: str, unit: Unit) -> TypedValue:
    """Once: each position of a slider compares its answers with these."""
    return read_value(typed, unit, "en")


def _within(value: float, target: TypedValue, margin: Fraction | float) -> bool:
    # The factor lets a value that is exactly halfway pass, whichever way its float rounds.
    return abs(target.unit.from_si(value) - float(target.number.value)) <= margin * (1 + 1e-9)


def as_published(answer: Published | str) -> Published:
    return answer if isinstance(answer, Published) else Published(answer)


class PublishedCase(Declared):
    """Answers from another source, at other inputs. Inputs left out keep their defaults."""

    def __init__(
        self, id: str, *, source: str, inputs: Mapping[str, str], answers: Mapping[str, Published | str]
    ) -> None:
        with declaring(f"published case {id}"):
            if not answers:
                raise DeclarationError("it needs at least one answer")
            self.id, self.source = id, source
            self.inputs = {name: str(typed) for name, typed in inputs.items()}
            self.answers = {name: as_published(answer) for name, answer in answers.items()}
