"""Where an axis ends, where its ticks are, and how far along it a value lies."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from core.formulas.scope import Array
from core.render.charts.labels import text_width
from core.render.charts.plots import Axis, LinePlot, extent
from core.text import Language
from core.values.printing import write_number

_MARGIN = 0.05  # of the values' range, kept free above and below them
_TICK_ROOM = 24  # pixels from a tick to the next one up, or from its number to the next one across
_MOST_TICKS = 10


@dataclass(frozen=True)
class Scale:
    axis: Axis
    low: float  # in the axis's unit
    high: float

    def shares(self, values: ArrayLike) -> Array:
        """From SI values to 0 at the low end and 1 at the high one."""
        return self.along(self.axis.unit.from_si(np.asarray(values, dtype=float)))

    def along(self, numbers: Array) -> Array:
        low, high = self.low, self.high
        if self.axis.log:
            numbers, low, high = np.log(np.where(numbers > 0, numbers, np.nan)), math.log(low), math.log(high)
        return (numbers - low) / (high - low or 1)


def scales_of(plot: LinePlot) -> tuple[Scale, Scale]:
    """The curves span the horizontal axis. The vertical one ends on round values."""
    (left, bottom), (right, top) = extent(plot)
    x = Scale(plot.x, plot.x.unit.from_si(left), plot.x.unit.from_si(right))
    return x, _rounded_out(plot.y, plot.y.unit.from_si(bottom), plot.y.unit.from_si(top))


@lru_cache(maxsize=64)
def _rounded_out(axis: Axis, low: float, high: float) -> Scale:
    if axis.log and high > 3 * low > 0:
        room = (high / low) ** _MARGIN
        steps = [float(step) for end in (low, high) for step in _round_steps(end / 10, 1000 * end)]
        below = max((each for each in steps if each <= low / room), default=low)
        return Scale(axis, below, min((each for each in steps if each >= high * room), default=high))
    size = max(abs(low), abs(high))
    room = _MARGIN * (high - low) if high - low > 1e-9 * size else 0.1 * size or 1
    step = float(_round_steps((high - low + 2 * room) / 20, high - low + 2 * room)[0])
    first, last = step * math.floor((low - room) / step), step * math.ceil((high + room) / step)
    floor = low / 2 if axis.log else 0 if low >= 0 else -math.inf  # no negative axis for positive values
    return Scale(axis, max(first, floor), last)


def bar_scale(axis: Axis, lengths: ArrayLike) -> Scale:
    """From zero, to the longest bar on either side."""
    numbers = axis.unit.from_si(np.append(lengths, 0.0))
    low, high = float(np.nanmin(numbers)), float(np.nanmax(numbers))
    return Scale(axis, low, high if low < high else 1)


@lru_cache(maxsize=256)
def ticks_on(scale: Scale, pixels: float, across: bool, lang: Language) -> tuple[list[float], list[str]]:
    """As many as have room on an axis of that length: their shares, and their numbers."""
    ticks: tuple[list[float], list[str]] = [], []
    for numbers in _round_numbers(scale):
        if len(numbers) < 2:
            return ticks[0][:: len(ticks[0]) - 1 or 1], ticks[1][:: len(ticks[1]) - 1 or 1]
        shares = scale.along(np.array(numbers, dtype=float))
        words = [write_number(each.normalize(), lang).removeprefix("1\u00a0×\u00a0") for each in numbers]
        ticks = shares.round(4).tolist(), words
        halves = np.array([across * text_width(each) / 2 for each in words])
        if (pixels * np.diff(shares) - halves[1:] - halves[:-1]).min() >= _TICK_ROOM:
            break
    return ticks


def _round_numbers(scale: Scale) -> Iterator[list[Decimal]]:
    """Ever fewer."""
    low, high = (Decimal(f"{end:.14g}") for end in (scale.low, scale.high))
    if scale.axis.log and high >= 6 * low:
        steps = _round_steps(float(low), float(high))
        yield steps
        for decades in (1, 2, 3, 5, 10, 20, 50, 100):
            yield [each for each in steps if each.as_tuple().digits == (1,) and not each.adjusted() % decades]
    elif low < high:
        for step in _round_steps(float(high - low) / _MOST_TICKS, 10 * float(high - low)):
            yield [step * n for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _round_steps(least: float, most: float) -> list[Decimal]:
    """1, 2 and 5 times the powers of ten."""
    powers = range(Decimal(least).adjusted(), Decimal(most).adjusted() + 2)
    steps = (Decimal(digit).scaleb(power) for power in powers for digit in (1, 2, 5))
    return [each for each in steps if least <= float(each) <= most]
