"""The units that stand in for each other when a value is far from its declared size."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Ladder:
    """Units as they are written, smallest first. A declared one is kept from `low` up to `high`."""

    units: tuple[str, ...]
    low: float = 0.01
    high: float = 1e5

    def keeps(self, unit: str, number: float) -> bool:
        low, high = _USUAL_TIMES.get(unit, (self.low, self.high))
        return low <= number < high


# Nobody can picture 0.2 d or 5000 s, but the hours of a year are counted in thousands.
_USUAL_TIMES = {"s": (0.1, 1000), "min": (1, 600), "h": (1, 1e4), "d": (1, 1000), "yr": (1, math.inf)}

LADDERS = (
    Ladder(("µs", "ms", "s", "min", "h", "d", "yr"), 0.1, 1e4),
    Ladder(("µm", "mm", "cm", "m", "km"), 0.1, 1e4),
    Ladder(("mW", "W", "kW", "MW", "GW"), 0.1, 1e4),
    Ladder(("J", "kJ", "MJ", "GJ"), 0.1, 1e4),
    Ladder(("Wh", "kWh", "MWh", "GWh")),
    Ladder(("mm²", "cm²", "m²")),
    Ladder(("mg", "g", "kg", "t")),
    Ladder(("µA", "mA", "A", "kA")),
    Ladder(("µΩ", "mΩ", "Ω", "kΩ")),
    Ladder(("mm/s", "m/s")),
    Ladder(("g/h", "kg/h", "kg/s")),
    Ladder(("L/h", "m³/h")),
    Ladder(("W/m²", "kW/m²", "MW/m²")),
    Ladder(("W/m³", "kW/m³", "MW/m³", "GW/m³")),
    Ladder(("J/m²", "kJ/m²", "MJ/m²", "GJ/m²")),
)
LADDER_OF = {unit: ladder for ladder in LADDERS for unit in ladder.units}
