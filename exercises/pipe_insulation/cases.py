"""Published answers that pipe-insulation must reproduce."""

from calorifuge import Published, PublishedCase

from .._sources import FOSSEE

_NO_WALL = {"wall_thickness": "0"}


def _with_h(h: str) -> dict[str, str]:
    return {"outside": "given", "h_outer": f"{h} W/(m2 K)"}


_HOLMAN = {"d_outer": "50 mm", "T_fluid": "200 °C", "conductivity_1": "0.17", **_NO_WALL, **_with_h("3")}
_GAVHANE = {"d_outer": "100 mm", "wall_thickness": "3 mm", "wall_conductivity": "58", "T_fluid": "573 K",
            "h_inner": "29", "conductivity_1": "0.052", "T_ambient": "298 K", **_with_h("12")}
# The source counts the insulation alone, so the wall and the outer film are made negligible.
_FREEZING = {"d_outer": "2.375 in", "wall_thickness": "0.154 in", "T_fluid": "42 °F", "thickness_1": "1.5 in",
             "conductivity_1": "0.30 Btu in/(h ft2 °F)", **_with_h("1e12")}
_WARREN = "Warren Forensics, “How long before the pipes freeze?” (2014), for a 2 in pipe taken as schedule 40"
# The least thicknesses in mm, by diameter in mm, for each of these conductivities.
_CONDUCTIVITIES = ("0.03", "0.04", "0.05", "0.06")
_CERTIFICATE = {40: (18, 28, 41, 58), 100: (29, 42, 59, 78), 300: (38, 53, 69, 86)}

CASES = [
    PublishedCase("cengel-3.8",
        source=f"Çengel, Heat and Mass Transfer: A Practical Approach, example 3.8, {FOSSEE}",
        inputs={"d_outer": "55 mm", "wall_thickness": "2.5 mm", "wall_conductivity": "80", "T_fluid": "320 °C",
                "h_inner": "60", "thickness_1": "30 mm", "conductivity_1": "0.05", "T_ambient": "5 °C", **_with_h("18")},
        answers={"loss_per_length": "120.786 W/m"}),
    PublishedCase("ht-cylinder",
        source="The test suite of the ht library, tests/test_conduction.py",
        inputs={"d_outer": "0.0889 m", "wall_thickness": "0.0054864 m", "wall_conductivity": "56.045",
                "T_fluid": "453.15 K", "h_inner": "1e12", "thickness_1": "0.05 m", "conductivity_1": "0.0598535265",
                "T_ambient": "301.15 K", **_with_h("22.697193")},
        answers={"loss_per_length": "73.12000884 W/m", "T_surface": "306.57853015 K"}),
    PublishedCase("holman-2.5",
        source=f"Holman, Heat Transfer, example 2.5, at its critical radius of 5.67 cm, {FOSSEE}",
        inputs={**_HOLMAN, "thickness_1": "3.17 cm"},
        answers={"loss_per_length": "105.7 W/m", "loss_per_length_bare": "84.8 W/m"}),
    PublishedCase("lienhard-2.7",
        source=f"Lienhard, A Heat Transfer Textbook, example 2.7, {FOSSEE}. Insulation breaks even at a radius of "
               "5.8 mm, 2.32 times the pipe’s; so the limit is the bare pipe’s loss, and the answer is 5.8 less 2.5 mm",
        inputs={"d_outer": "5 mm", **_NO_WALL, "conductivity_1": "0.074", **_with_h("20"), "max_loss": "15.708"},
        answers={"thickness_for_loss": "3.3 mm"}),
    PublishedCase("chilled-dn350",
        source="“Insulation Thickness Calculation”, a program’s report to EN ISO 12241 (Scribd 372987621). "
               "Only its dew point is kept: its heat gain does not follow from the conductivity that it prints",
        inputs={"d_outer": "355.6 mm", "wall_thickness": "8 mm", "T_fluid": "3 °C", "T_ambient": "35 °C",
                "humidity": "85 %"},
        answers={"T_dew": Published("32.09 °C", recomputed="32.096 °C", en="The report does not say which formula it uses; Magnus’s gives 0.006 K more.", fr="Le rapport ne dit pas quelle formule il emploie ; celle de Magnus donne 0,006 K de plus.")}),
    PublishedCase("gavhane-2.27",
        source=f"Gavhane, Heat Transfer, example 2.27, {FOSSEE}",
        inputs={**_GAVHANE, "max_surface_temperature": "323 K"},
        answers={"thickness_for_surface": "32 mm"}),
    PublishedCase("holman-3.1",
        source=f"Holman, Heat Transfer, example 3.1, {FOSSEE}",
        inputs={"d_outer": "0.15 m", **_NO_WALL, "length": "4 m", "T_fluid": "75 °C", "thickness_1": "0",
                "outside": "buried", "T_ambient": "5 °C", "depth": "0.20 m", "soil_conductivity": "0.8"},
        answers={"loss": "859.9 W"}),
    PublishedCase("incropera-9.4",
        source=f"Incropera et al., Fundamentals of Heat and Mass Transfer, example 9.4, {FOSSEE}",
        inputs={"d_outer": "0.1 m", **_NO_WALL, "T_fluid": "165 °C", "thickness_1": "0", "T_ambient": "23 °C",
                "emissivity": "0.85"},
        answers={"loss_per_length": Published("763 W/m", recomputed="766.37 W/m", en="The air’s properties come from our table, not from the book’s.", fr="Les propriétés de l’air viennent de notre table, et non de celle du livre.")}),
    PublishedCase("ashrae-freeze-cold",
        source=_WARREN,
        inputs={**_FREEZING, "T_ambient": "-18 °F"},
        answers={"time_to_freeze": "1.4 h"}),
    PublishedCase("ashrae-freeze-mild",
        source=_WARREN,
        inputs={**_FREEZING, "T_ambient": "20 °F"},
        answers={"time_to_freeze": "4.6 h"}),
    PublishedCase("coulson-9.34",
        source=f"Coulson & Richardson, Chemical Engineering, vol. 1, example 9.34, {FOSSEE}. "
               "The notebook has no prices: these give the ratio in its equation, 126.9 W/m³",
        inputs={"d_outer": "100 mm", **_NO_WALL, "T_fluid": "420 K", "conductivity_1": "0.1", "T_ambient": "285 K",
                **_with_h("10"), "heat_price": "0.1", "hours_per_year": "1000", "insulation_price": "126.9",
                "lifetime": "10", "discount_rate": "0"},
        answers={"thickness_economic": "163 mm"}),
    *(PublishedCase(f"res-ch-106-{diameter}-{conductivity}",
        source="French energy-saving certificates, sheet RES-CH-106, version A25.1. It prints only the thicknesses: "
               "class 3 and the outer coefficient are inferred from their fit",
        inputs={"d_outer": f"{diameter} mm", **_NO_WALL, "conductivity_1": conductivity, **_with_h("9"), "required_class": "3"},
        answers={"thickness_for_class": f"{thickness} mm"})
        for diameter, row in _CERTIFICATE.items() for conductivity, thickness in zip(_CONDUCTIVITIES, row, strict=True))]
