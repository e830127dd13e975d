"""The units that can be typed. The tests compare every factor with pint's."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from typing import Literal

from core.values import dimensions as dim

Reference = Literal["gauge", "absolute"]  # what a pressure is measured from


@dataclass(frozen=True, eq=False)
class Atom:
    """One unit symbol. Factors are exact, so that 150.8 °F and 66 °C are the same float."""

    symbol: str
    factor: Fraction
    dimension: dim.Dimension
    si: tuple[tuple[str, int], ...]
    spellings: tuple[str, ...]
    reference: Reference | None = None


def _family(
    dimension: dim.Dimension, si: dict[str, int], units: dict[str, Fraction | str | int]
) -> list[Atom]:
    """Each key is a symbol followed by its other spellings."""
    return [
        Atom(names.split()[0], Fraction(factor), dimension, tuple(si.items()), tuple(names.split()))
        for names, factor in units.items()
    ]


_INCH = Fraction("0.0254")
_FOOT = 12 * _INCH
_US_GALLON = 231 * _INCH**3
_UK_GALLON = Fraction("4.54609e-3")
_GRAVITY = Fraction("9.80665")
_POUND = Fraction("0.45359237")
# The Btu and the calorie are the International Table ones, as in heat-transfer handbooks.
_BTU = Fraction("1055.05585262")
_CALORIE = Fraction("4.1868")
# The pressure under a metre of each liquid, at its conventional density.
_WATER, _MERCURY = 1000 * _GRAVITY, Fraction("13595.1") * _GRAVITY
_TURN = 2 * Fraction(math.pi)
_YEAR = 31557600
ATMOSPHERE = 101325  # the zero of gauge pressures

# A spelling given to two units (gal, °) is refused as ambiguous.
ATOMS = [
    *_family(dim.NUMBER, {}, {"% percent pourcent pct": "0.01", "‰": "1e-3", "ppm": "1e-6"}),
    *_family(dim.NUMBER, {"rad": 1}, {"rad radian radians": 1, "°": _TURN / 360, "tr rev tour tours": _TURN}),
    *_family(dim.TIME**-1, {"rad": 1, "s": -1}, {"rpm": _TURN / 60}),
    *_family(dim.TIME**-1, {"Hz": 1}, {"Hz hertz": 1}),
    *_family(
        dim.LENGTH,
        {"m": 1},
        {
            "m meter meters metre metres mètre mètres": 1,
            "km kilometer kilometers kilometre kilometres kilomètre kilomètres": 1000,
            "dm": "0.1",
            "cm centimeter centimeters centimetre centimetres centimètre centimètres": "0.01",
            # Mm is a telephone's capital letter, not a megametre.
            "mm Mm mil mils millimeter millimeters millimetre millimetres millimètre millimètres": "1e-3",
            "µm um micron microns": "1e-6",
            "Å \u212b angstrom angstroms ångström ångströms angström angströms": "1e-10",
            'in inch inches po pouce pouces "': _INCH,
            "thou mil mils": _INCH / 1000,
            "ft foot feet pied pieds '": _FOOT,
            "yd yard yards": 36 * _INCH,
            "mi mile miles": 63360 * _INCH,
        },
    ),
    *_family(
        dim.LENGTH**3,
        {"m": 3},
        {
            "L l liter liters litre litres": "1e-3",
            "mL ml cc": "1e-6",
            "USgal gal gallon gallons": _US_GALLON,
            "UKgal gal gallon gallons": _UK_GALLON,
        },
    ),
    *_family(
        dim.MASS,
        {"kg": 1},
        {
            "kg kilo kilos kilogram kilograms kilogramme kilogrammes": 1,
            "g gram grams gramme grammes": "1e-3",
            "t tonne tonnes ton tons": 1000,
            "USton ton tons": 2000 * _POUND,
            "oz ounce ounces": _POUND / 16,
            "lb lbs lbm pound pounds": _POUND,
            "klb": 1000 * _POUND,
        },
    ),
    *_family(
        dim.TIME,
        {"s": 1},
        {
            "s sec second seconds seconde secondes": 1,
            "min mn minute minutes": 60,
            "h hr hrs hour hours heure heures": 3600,
            "d day days jour jours": 86400,
            "wk week weeks semaine semaines": 7 * 86400,
            "month months mois": _YEAR // 12,
            "yr year years an ans année années annum": _YEAR,
        },
    ),
    *_family(
        dim.TEMPERATURE,
        {"K": 1},
        {
            "K °K degK oK kelvin kelvins °kelvin": 1,
            "°C C degC oC celsius °celsius celcius °celcius centigrade centigrades °centigrade °centigrades °": 1,
            "°F F degF oF fahrenheit °fahrenheit farenheit °farenheit °": Fraction(5, 9),
            "°R R degR oR rankine °rankine": Fraction(5, 9),
        },
    ),
    *_family(
        dim.ENERGY,
        {"J": 1},
        {
            "J joule joules": 1,
            "kJ": 1000,
            "MJ": "1e6",
            "GJ": "1e9",
            "Wh": 3600,
            "kWh": "3.6e6",
            "MWh": "3.6e9",
            "cal calorie calories": _CALORIE,
            "kcal": 1000 * _CALORIE,
            "thermie thermies": 10**6 * _CALORIE,
            "Btu BTU Btus": _BTU,
            # The M of MBtu is a Roman thousand to some, and mega to others.
            "kBtu MBtu": 1000 * _BTU,
            "MMBtu MBtu Dth dekatherm dekatherms": 10**6 * _BTU,
            "therm therms": 10**5 * _BTU,
        },
    ),
    *_family(
        dim.POWER,
        {"W": 1},
        {"W watt watts": 1, "mW": "1e-3", "kW kilowatt kilowatts": 1000, "MW": "1e6", "GW": "1e9"},
    ),
    *_family(
        dim.POWER,
        {"W": 1},
        {
            "Btuh": _BTU / 3600,
            "MBH kBtuh": 1000 * _BTU / 3600,
            "TR": 12000 * _BTU / 3600,
            "hp horsepower": 550 * _FOOT * _POUND * _GRAVITY,
        },
    ),
    *_family(
        dim.PRESSURE,
        {"Pa": 1},
        {
            "Pa pascal pascals": 1,
            "µPa uPa": "1e-6",
            "mPa": "1e-3",
            "hPa": 100,
            "kPa": 1000,
            "MPa": "1e6",
            "bar bars": "1e5",
            "mbar mbars": 100,
            "atm atmosphere atmospheres atmosphère atmosphères": ATMOSPHERE,
            "psi": _POUND * _GRAVITY / _INCH**2,
            "psf": _POUND * _GRAVITY / _FOOT**2,
            "Torr": Fraction(ATMOSPHERE, 760),
            "mmHg": _MERCURY / 1000,
            "cmHg": _MERCURY / 100,
            "inHg": _MERCURY * _INCH,
            "mmWC": _WATER / 1000,
            "cmWC": _WATER / 100,
            "mWC": _WATER,
            "inWC": _WATER * _INCH,
            "ftWC": _WATER * _FOOT,
        },
    ),
    *_family(
        dim.PRESSURE * dim.TIME,
        {"Pa": 1, "s": 1},
        {"cP cPo centipoise": "1e-3", "P poise": "0.1", "Pl poiseuille": 1},
    ),
    *_family(dim.LENGTH**2 / dim.TIME, {"m": 2, "s": -1}, {"cSt centistokes": "1e-6", "St stokes": "1e-4"}),
    *_family(
        dim.LENGTH**3 / dim.TIME,
        {"m": 3, "s": -1},
        {
            "gpm USgpm": _US_GALLON / 60,
            "gph USgph": _US_GALLON / 3600,
            "gpd USgpd": _US_GALLON / 86400,
            "UKgpm igpm": _UK_GALLON / 60,
            "cfs": _FOOT**3,
            "cfm": _FOOT**3 / 60,
            "cfh": _FOOT**3 / 3600,
            "lps": "1e-3",
            "lpm": Fraction(1, 60_000),
            "lph": Fraction(1, 3_600_000),
        },
    ),
    *_family(dim.MASS / dim.TIME, {"kg": 1, "s": -1}, {"pph": _POUND / 3600, "tph": Fraction(1000, 3600)}),
    *_family(
        dim.LENGTH / dim.TIME,
        {"m": 1, "s": -1},
        {
            "mph": 63360 * _INCH / 3600,
            "kph kmph": Fraction(1000, 3600),
            "mps": 1,
            "fps": _FOOT,
            "fpm": _FOOT / 60,
            "knot knots kts noeud noeuds nœud nœuds": Fraction(1852, 3600),
        },
    ),
    *_family(
        dim.FORCE, {"N": 1}, {"N newton newtons": 1, "kN": 1000, "kgf": _GRAVITY, "lbf": _POUND * _GRAVITY}
    ),
    *_family(dim.CURRENT, {"A": 1}, {"A amp amps ampere amperes ampère ampères": 1, "mA": "1e-3"}),
    *_family(dim.POWER / dim.CURRENT, {"V": 1}, {"V volt volts": 1, "kV": 1000}),
    *_family(dim.POWER / dim.CURRENT**2, {"Ω": 1}, {"Ω ohm ohms": 1}),
    *_family(dim.AMOUNT, {"mol": 1}, {"mol mole moles": 1, "kmol": 1000}),
    # No exchange rate is known, so one of any currency counts as one of any other.
    *_family(dim.MONEY, {"EUR": 1}, {"EUR euro euros": 1, "ct cts cent cents centime centimes": "0.01"}),
    *_family(dim.MONEY, {"USD": 1}, {"USD $ US$ $US dollar dollars": 1, "¢": "0.01"}),
    *_family(dim.MONEY, {"GBP": 1}, {"GBP £": 1, "pence": "0.01"}),
    *_family(dim.MONEY, {"CHF": 1}, {"CHF": 1}),
    *_family(dim.MONEY, {"CAD": 1}, {"CAD CA$ $CA": 1}),
]

BY_SYMBOL = {atom.symbol: atom for atom in ATOMS}

# Spellings that mean something else elsewhere: read only where a field needs their dimension.
LOOSE_SPELLINGS = {
    "a": "yr", "y": "yr", "yrs": "yr", "j": "d", "mins": "min", "secs": "s", "kgs": "kg",
    "ml": "m", "mtr": "m", "mtrs": "m", "mms": "mm", "cms": "cm", "ins": "in", "lf": "ft", "yds": "yd",
    "lt": "L", "ltr": "L", "kmh": "kph", "kn": "knot", "kt": "knot", "ton": "TR", "tons": "TR",
    "c": "ct", "p": "pence",
}  # fmt: skip

# Each prefix: its symbols, then its names; and its power of ten.
PREFIXES = {
    ("p", "pico"): -12, ("n", "nano"): -9, ("µ u", "micro"): -6, ("m", "milli"): -3, ("c", "centi"): -2,
    ("d", "deci déci"): -1, ("da", "deca déca"): 1, ("h", "hecto"): 2, ("k", "kilo"): 3,
    ("M", "mega méga"): 6, ("G", "giga"): 9, ("T", "tera téra"): 12,
}  # fmt: skip
TAKE_PREFIXES = (
    "m", "g", "s", "K", "A", "mol", "L", "J", "Wh", "cal", "W", "Pa", "bar", "Torr", "Pl", "N", "V", "Ω",
    "Hz", "rad", "EUR", "USD", "GBP", "CHF", "CAD",
)  # fmt: skip


@cache
def prefixed(prefix: str, power: int, atom: Atom) -> Atom:
    symbol = prefix + atom.symbol
    made = replace(atom, symbol=symbol, factor=atom.factor * Fraction(10) ** power, spellings=(symbol,))
    return BY_SYMBOL.get(symbol, made)


@cache
def measured_from(reference: Reference, atom: Atom) -> Atom:
    """A pressure's unit that says where its zero is: barg, psia."""
    symbol = atom.symbol + reference[0]
    return replace(atom, symbol=symbol, spellings=(symbol,), reference=reference)


# Where each scale has its zero, in kelvins.
SCALE_ZEROS = {"°C": Fraction("273.15"), "°F": Fraction("459.67") * Fraction(5, 9)}

FRENCH_SYMBOLS = {"d": "jour", "wk": "semaine", "yr": "an"}  # words, which take an s in the plural
