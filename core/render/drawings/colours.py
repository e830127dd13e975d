"""Temperatures as colours: blue below a room's, pale at it, red above it.

Blue against orange, each darker away from the middle, stays apart for colour-blind readers.
"""

import math
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from html import escape
from itertools import pairwise

from core.caching import cached_property
from core.render.drawings import svg
from core.render.drawings.lettering import SMALL, width_of
from core.text import Language
from core.values.printing import Printed, rounded
from core.values.units import Unit

Stops = Sequence[tuple[float, tuple[int, int, int]]]

_PALETTE: Stops = (
    (-1, (52, 100, 196)),
    (-0.66, (84, 152, 220)),
    (-0.33, (166, 210, 238)),
    (0, (244, 240, 226)),
    (0.33, (252, 199, 110)),
    (0.66, (240, 120, 52)),
    (1, (196, 36, 46)),
)
_ROOM = 293.15
_WARM, _COLD = 42, 21  # kelvins from the room's temperature at which a colour is three quarters of the way
_NARROWEST = 0.6  # of the palette, so that a small difference still shows
_SAME = 1e-9  # kelvins
BANDS = 15  # odd, so that the zero of a wave is inside a band
LEGEND_WIDTH = 220


def blend(stops: Stops, at: float) -> str:
    after = min(max(bisect(stops, at, key=lambda stop: stop[0]), 1), len(stops) - 1)
    (start, first), (end, last) = stops[after - 1], stops[after]
    share = min(max((at - start) / (end - start), 0), 1)
    return "#" + "".join([f"{round(a + share * (b - a)):02x}" for a, b in zip(first, last, strict=True)])


_shade = lru_cache(maxsize=256)(partial(blend, _PALETTE))


@dataclass(frozen=True)
class ColourScale:
    """From the coldest to the hottest of a drawing, in bands of equal steps whose edges are isotherms."""

    coldest: float
    hottest: float
    unit: Unit

    @property
    def is_flat(self) -> bool:
        return self.hottest - self.coldest < _SAME

    def share(self, temperature: float) -> float:
        return 0.5 if self.is_flat else (temperature - self.coldest) / (self.hottest - self.coldest)

    @cached_property
    def _knots(self) -> list[tuple[float, float]]:
        """Temperatures and their places in the palette."""
        ends = (self.coldest, self.hottest)
        if self.unit.absolute:
            middle = _ROOM
            low, high = (math.tanh((end - middle) / (_WARM if end > middle else _COLD)) for end in ends)
        else:  # differences: only their sign says hot or cold
            middle = 0
            low, high = (0.85 * end / (max(map(abs, ends)) or 1) for end in ends)
        if self.is_flat:
            return [(self.coldest - 1, low), (self.coldest + 1, low)]
        if high - low < _NARROWEST:
            # What is all warm stays on the warm side, and what is all cold on the cold side.
            floor, ceiling = (0, 1) if low >= 0 else (-1, 0) if high <= 0 else (-1, 1)
            low = min(max((low + high - _NARROWEST) / 2, floor), ceiling - _NARROWEST)
            return [(self.coldest, low), (self.hottest, low + _NARROWEST)]
        pivot = [(middle, 0.0)] if self.coldest < middle < self.hottest else []
        return [(self.coldest, low), *pivot, (self.hottest, high)]

    def colour(self, temperature: float) -> str:
        knots = self._knots
        (start, first), (end, last) = knots[:2] if temperature <= knots[1][0] else knots[-2:]
        return _shade(round(first + (last - first) * (temperature - start) / (end - start), 2))

    @cached_property
    def _band_colours(self) -> list[str]:
        step = (self.hottest - self.coldest) / BANDS
        return [self.colour(self.coldest + (band + 0.5) * step) for band in range(BANDS)]

    def bands(self, temperatures: Sequence[float]) -> list[tuple[float, str]]:
        """For temperatures at even steps across a layer: where each band starts, from 0 to 1, and its colour."""
        coldest, per_kelvin = self.coldest, 0 if self.is_flat else BANDS / (self.hottest - self.coldest)
        levels = [min(abs(each - coldest) * per_kelvin, BANDS - 1e-9) for each in temperatures]
        if max(levels) - min(levels) < 0.5:
            return [(0, self.colour(sum(temperatures) / len(temperatures)))]
        found = [(0.0, self._band_colours[int(levels[0])])]
        for step, (before, after) in enumerate(pairwise(levels)):
            rising = after > before
            for edge in range(int(before), int(after), 1 if rising else -1):
                crossing = (edge + rising - before) / (after - before)
                band = edge + 1 if rising else edge - 1
                found.append(((step + crossing) / (len(levels) - 1), self._band_colours[band]))
        return found

    def written(self, temperature: float, lang: Language) -> str:
        """To a tenth of a degree, or finer if the scale's two ends would read alike."""
        if not self.unit.absolute:
            shown = rounded(temperature, self.unit, 3)
        else:
            span = self.hottest - self.coldest
            shown = rounded(temperature, self.unit, 2 if span > 300 else 3 if span > 1 or self.is_flat else 5)
        return escape(Printed(shown.number.normalize(), shown.unit).written(lang))

    def legend(self, y: float, lang: Language) -> str:
        return _legend(self, y, lang)


colour_scale = lru_cache(maxsize=64)(ColourScale)  # the positions of a slider share one, and its colours


@lru_cache(maxsize=64)
def _legend(scale: ColourScale, y: float, lang: Language) -> str:
    """The bands, between two short strips in the colours of the very ends, and the temperatures of those."""
    coldest, hottest = scale.written(scale.coldest, lang), scale.written(scale.hottest, lang)
    left, right = width_of(coldest) + 2, LEGEND_WIDTH - width_of(hottest) - 2
    strips, words = [(left, scale.colour(scale.coldest))], svg.label(left - 4, y, coldest, "end", SMALL)
    if not scale.is_flat:
        bands = scale.bands([scale.coldest, scale.hottest])
        strips += [(left + max((right - left) * start, 3), colour) for start, colour in bands]
        strips.append((right - 3, scale.colour(scale.hottest)))
        words += svg.label(right + 4, y, hottest, size=SMALL)
    bar = (f'<path d="M{x:.0f} {y - 5:.0f}H{right:.0f}" stroke="{colour}"/>' for x, colour in strips)
    return svg.group(bar, stroke_width=11) + words
