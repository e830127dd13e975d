"""A wire heated by its own current: a source in the volume makes the profile a parabola."""

from calorifuge import (Equation, Exercise, Input, Law, PublishedCase, Question, Step, Text, Variable, Verdict, When,
    hookimpl)
from calorifuge.figures import Band, Chart, CrossSection, Curve, Layer, Live, Point
from calorifuge.laws import emissive_power
from calorifuge.maths import Constant, cases, known, pi, sqrt
from calorifuge.practice import Concept, Expression, Mistake, Option, Practice

from . import _laws as laws, _properties as properties, _ranges as ranges, _sources as sources

diameter = Input("diameter", "D", "3 mm", between=("0.001 mm", "2 m"), en="Diameter", fr="Diamètre")
length = Input("length", "L", "1 m", between=("0.1 mm", "1000 km"), en="Length", fr="Longueur")
conductivity = Input("conductivity", r"\lambda", "19 W/(m K)", between=(0.01, 5000),
    en="Thermal conductivity", fr="Conductivité thermique")
current = Input("current", "I", "200 A", between=(0, 1e6), en="Current", fr="Intensité")
resistance = Input("electrical_resistance", "R", "0.09903 ohm", between=(1e-9, 1e7),
    en="Electrical resistance", fr="Résistance électrique")
h = Input("h", "h", "4000 W/(m2 K)", between=(0.1, 1e6), optional=True,
    en="Convection coefficient", fr="Coefficient de convection")
T_fluid = Input("T_fluid", "T_f", "110 °C", between=(ranges.TEMPERATURE[0], "3000 °C"),
    en="Fluid temperature", fr="Température du fluide")
T_limit = Input("T_limit", "T_m", "400 °C", between=(ranges.TEMPERATURE[0], "3400 °C"), illustrative=True,
    en="Highest temperature allowed", fr="Température maximale admise")

STATEMENT: list[Text | When] = [
    Text("The element of a heater is a bare wire of diameter {diameter=}, length {length=} and thermal conductivity {conductivity=}. Its electrical resistance is {electrical_resistance=}, and it carries a current {current=}.\n\n",
         "L’élément chauffant d’un appareil est un fil nu de diamètre {diameter=}, de longueur {length=} et de conductivité thermique {conductivity=}. Sa résistance électrique vaut {electrical_resistance=}, et il est parcouru par un courant d’intensité {current=}.\n\n"),
    When(known(h), en="The wire lies in a fluid at {T_fluid=}, with a convection coefficient {h=}.",
        fr="Le fil baigne dans un fluide à {T_fluid=}, avec un coefficient de convection {h=}."),
    When(~known(h), en="The wire lies in a fluid that holds its surface at {T_fluid=}.", fr="Le fil baigne dans un fluide qui maintient sa surface à {T_fluid=}."),
    Text("We take its ends to lose no heat, and its temperature to depend only on the distance $r$ from its axis. In the steady state, how hot does it get inside, where no probe can go?",
         "On néglige les pertes par ses extrémités, et l’on suppose que sa température ne dépend que de la distance $r$ à l’axe. En régime permanent, quelle température atteint-il à cœur, là où aucune sonde ne peut aller ?")]

r = Variable("r", "r", "mm", en="Radial position", fr="Position radiale")
NO_CURRENT = When(current.equals(0), en="With no current, the whole wire is at the fluid’s temperature.",
    fr="Sans courant, tout le fil est à la température du fluide.")

# --- 1. The source ----------------------------------------------------------------------------------------------------

# A resistance belongs to one wire: for a given metal it goes as L/D².
is_resized = abs(length / diameter**2 * (Constant("3 mm")**2 / "1 m") - 1) > 0.01
power = Step("power", "P", resistance * current**2, "W", en="Power dissipated", fr="Puissance dissipée",
    why=Text("By the Joule effect, all the electrical power becomes heat.",
             "Par effet Joule, toute la puissance électrique reçue est dissipée."),
    warn=When(properties.at_default(resistance) & is_resized, redraw=False,
        en="The resistance is still that of the default wire, 3 mm across and 1 m long. For the same metal it goes as $L/D^2$: give that of this wire.",
        fr="La résistance est restée celle du fil par défaut, de 3 mm de diamètre et 1 m de long. Pour un même métal, elle varie comme $L/D^2$ : donnez celle de ce fil."))
radius = Step("radius", "r_0", diameter / 2, "mm", en="Radius", fr="Rayon",
    why=Text("Half the diameter.", "C’est la moitié du diamètre."))
generation = Step("heat_generation", "p_v", power / (pi * radius**2 * length), "MW/m3",
    en="Power per unit volume", fr="Puissance volumique",
    why=Text("The current is spread evenly over the section, so the power is spread evenly through the volume.",
             "Le courant se répartit uniformément dans la section : la puissance se répartit donc uniformément dans le volume."))

question_1 = Question("1", power, radius, generation,
    title=Text("The source", "La source"),
    en="What power does the wire dissipate, in all and per unit volume?",
    fr="Quelle puissance le fil dissipe-t-il, au total et par unité de volume ?")

# --- 2. The surface ---------------------------------------------------------------------------------------------------

flux = Step("surface_flux", r"\varphi", power / (pi * diameter * length), "kW/m2",
    en="Heat flux at the surface", fr="Flux surfacique sortant",
    why=Text(r"All the power leaves through the side, of area $S = \pi D L$.",
             r"Toute la puissance sort par la surface latérale, d’aire $S = \pi D L$."),
    warn=When((length < 5 * diameter) & (current > 0), redraw=False,
        en="This wire is short beside its diameter. Unless its ends are insulated they shed heat too, and it is cooler than is computed here.",
        fr="Ce fil est court devant son diamètre. Si ses extrémités ne sont pas isolées, elles évacuent aussi de la chaleur, et il est moins chaud que ne l’indique ce calcul."))
drop_film = Step("drop_film", r"\Delta T_f", flux / h, "K", when=known(h),
    en="Drop from surface to fluid", fr="Écart entre la surface et le fluide",
    why=Text("By Newton’s law, this is the difference that passes that flux to the fluid.",
             "D’après la loi de Newton, c’est l’écart qu’il faut pour céder ce flux au fluide."))
T_surface = Step("T_surface", "T_s", cases((known(h), T_fluid + drop_film), otherwise=T_fluid), "°C",
    en="Surface temperature", fr="Température de surface",
    why=Text("The wire’s conductivity plays no part in it.", "La conductivité du fil n’y intervient pas."),
    warn=When(emissive_power(T_fluid + drop_film) - emissive_power(T_fluid) > flux, redraw=False,
        en="At this temperature, a dark wire in a gas would lose more by radiation than by convection. Unless $h$ includes radiation, it is cooler than is computed here.",
        fr="À cette température, un fil sombre placé dans un gaz perdrait plus par rayonnement que par convection. Si $h$ n’inclut pas le rayonnement, il est moins chaud que ne l’indique ce calcul."))

question_2 = Question("2",
    Equation(r"P = \varphi\,S",
        en="Apply the first law to the whole wire. In the steady state it stores nothing, so it gives the fluid all that it receives:",
        fr="Appliquons le premier principe au fil entier. En régime permanent, il ne stocke rien et cède au fluide tout ce qu’il reçoit :"),
    flux, drop_film,
    When(~known(h), en="The exchange is taken as perfect, so the surface is at the fluid’s temperature.",
        fr="L’échange est supposé parfait : la surface est à la température du fluide."),
    T_surface,
    title=Text("The surface", "La surface"),
    en="From an energy balance on the whole wire, find the temperature of its surface.",
    fr="Par un bilan d’énergie sur le fil entier, déterminer la température de sa surface.")

# --- 3. The profile ---------------------------------------------------------------------------------------------------

profile = T_surface + generation * (radius**2 - r**2) / (4 * conductivity)
drop_wire = Step("drop_wire", r"\Delta T_c", generation * radius**2 / (4 * conductivity), "K",
    en="Drop from axis to surface", fr="Écart entre l’axe et la surface",
    why=Text("The height of the parabola, from $r = r_0$ to $r = 0$.", "C’est la hauteur de la parabole, de $r = r_0$ à $r = 0$."))
T_centre = Step("T_centre", "T_c", T_surface + drop_wire, "°C", published="231.7 °C",
    en="Temperature on the axis", fr="Température sur l’axe",
    why=Text("The top of the parabola: no point of the wire is hotter.",
             "C’est le sommet de la parabole : aucun point du fil n’est plus chaud."),
    warn=When(T_surface + drop_wire > "3422 °C",
        en="This is above the melting point of any metal: the wire would melt before it reached a steady state.",
        fr="Cette température dépasse le point de fusion de tous les métaux : le fil fondrait avant d’atteindre le régime permanent."))
PROFILE = Chart(Curve(profile, between=(-radius, radius), en="Temperature", fr="Température"),
    Band(-radius, radius, en="Wire", fr="Fil"),
    *(Curve(T_fluid, between=side, en="Fluid", fr="Fluide") for side in ((-1.4 * radius, -radius), (radius, 1.4 * radius))),
    Point(0, T_centre, en="Axis", fr="Axe"), Point(radius, T_surface, en="Surface", fr="Surface"),
    over=r, between=(-1.4 * radius, 1.4 * radius), unit="°C",
    en="Temperature across the wire", fr="Température à travers le fil")

question_3 = Question("3",
    Equation(r"\Phi(r) = p_v\,\pi r^2 L",
        en="Apply the first law to the core of radius $r$. What leaves through its side is what is dissipated inside it:",
        fr="Appliquons le premier principe au cylindre de rayon $r$. Le flux qui sort par sa surface latérale est la puissance dissipée à l’intérieur :"),
    Equation(r"\frac{\mathrm{d}T}{\mathrm{d}r} = -\frac{p_v\,r}{2\lambda}",
        en=r"Fourier’s law gives $\Phi(r) = -\lambda\,2\pi r L\,\mathrm{d}T/\mathrm{d}r$, so:",
        fr=r"La loi de Fourier donne $\Phi(r) = -\lambda\,2\pi r L\,\mathrm{d}T/\mathrm{d}r$, d’où :"),
    Equation("T(r) =", profile, en="Integrating with $T(r_0) = T_s$ gives a parabola:",
        fr="En intégrant avec $T(r_0) = T_s$, on obtient une parabole :"),
    drop_wire, T_centre, NO_CURRENT, PROFILE,
    title=Text("Profile", "Profil"),
    en="From a balance on a core of radius $r$, find the profile $T(r)$. Deduce the temperature on the axis.",
    fr="Par un bilan sur un cylindre de rayon $r$, établir le profil $T(r)$. En déduire la température sur l’axe.")

# --- 4. The largest current -------------------------------------------------------------------------------------------

inside = 1 / (4 * pi * conductivity * length)
outside = 1 / (h * pi * diameter * length)
rise_per_watt = Step("rise_per_watt", r"\beta", cases((known(h), inside + outside), otherwise=inside), "K/W",
    en="Rise of the axis per watt", fr="Échauffement de l’axe par watt",
    why=Text("The difference between axis and fluid, divided by $P$. It does not depend on the current.",
             "C’est l’écart entre l’axe et le fluide, divisé par $P$. Il ne dépend pas de l’intensité."))
TOO_HOT = When(T_limit < T_fluid, en="The fluid is already above the limit, so no current can meet it.",
    fr="Le fluide dépasse déjà la température admise : aucune intensité ne convient.")
current_max = Step("current_max", "I_m", sqrt((T_limit - T_fluid) / (rise_per_watt * resistance)), "A", skip=TOO_HOT,
    en="Largest current", fr="Intensité maximale",
    why=Text("The axis reaches the limit first. Its rise above the fluid goes as the square of the current.",
             "C’est l’axe qui atteint la limite en premier. Son écart avec le fluide croît comme le carré de l’intensité."))

question_4 = Question("4",
    Equation(r"T_c - T_f = \beta\,R I^2", en="The temperature differences are proportional to the power $P = R I^2$:",
        fr="Les écarts de température sont proportionnels à la puissance $P = R I^2$ :"),
    rise_per_watt, current_max,
    Verdict(TOO_HOT,
        When(T_centre > T_limit, en="**The wire overheats**: its axis is at {T_centre}. The current must come down to {current_max} or less.",
            fr="**Le fil surchauffe** : son axe est à {T_centre}. Il faut ramener l’intensité à {current_max} au plus."),
        en="**The wire is within its limit**: its axis is at {T_centre}, and the current may go up to {current_max}.",
        fr="**Le fil respecte la limite** : son axe est à {T_centre}, et l’intensité peut monter jusqu’à {current_max}."),
    title=Text("Largest current", "Intensité maximale"),
    en="No point of the wire may exceed {T_limit=}. What is the largest current that the wire can carry?",
    fr="Aucun point du fil ne doit dépasser {T_limit=}. Quelle intensité maximale le fil peut-il supporter ?")

# --- 5. What holds the heat back --------------------------------------------------------------------------------------

biot = Step("biot", r"\mathrm{Bi}", h * diameter / (4 * conductivity), en="Biot number", fr="Nombre de Biot",
    skip=When(~known(h), en="The exchange is taken as perfect, as if $h$ were infinite.",
        fr="L’échange est supposé parfait, comme si $h$ était infini."),
    why=Text(r"The ratio $\Delta T_c / \Delta T_f$ of the two drops. The power cancels out.",
             r"C’est le rapport $\Delta T_c / \Delta T_f$ des deux écarts. La puissance se simplifie."))

question_5 = Question("5", biot,
    Verdict(NO_CURRENT,
        When(~known(h), en="**All the drop is inside the wire**: {drop_wire}. For a given power and length, only a higher conductivity reduces it.",
            fr="**Tout l’écart est dans le fil** : {drop_wire}. À puissance et longueur données, seule une conductivité plus élevée le réduit."),
        When(biot < 1,
            en="**Improve the convection first.** The temperature drops by {drop_film} from surface to fluid, against {drop_wire} inside the wire.",
            fr="**Il faut d’abord améliorer la convection.** La température chute de {drop_film} entre la surface et le fluide, contre {drop_wire} dans le fil."),
        en="**Conduction counts at least as much as convection.** The temperature drops by {drop_wire} inside the wire, against {drop_film} from surface to fluid.",
        fr="**La conduction compte au moins autant que la convection.** La température chute de {drop_wire} dans le fil, contre {drop_film} entre la surface et le fluide."),
    Text(r"In a body heated from within, be it a wire or a nuclear fuel rod, a probe on the surface misses the hottest point. The model takes $R$, $\lambda$ and $h$ as constant, though all three change with temperature. It leaves out radiation and the heat lost through the ends.",
         r"Dans un corps chauffé de l’intérieur, fil ou crayon de combustible nucléaire, une sonde posée en surface ne voit pas le point le plus chaud. Le modèle suppose $R$, $\lambda$ et $h$ constants, alors qu’ils varient avec la température. Il néglige le rayonnement et les pertes par les extrémités."),
    title=Text("Cooling it", "Refroidissement"),
    en="Compare the temperature drops inside and outside the wire. Which should be reduced first?",
    fr="Comparer les chutes de température dans le fil et hors du fil. Laquelle faut-il réduire en priorité ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

COMPARE = Text(r"Doubling $h$ halves the drop to the fluid; doubling $\lambda$ halves the drop in the wire. Which drop is the larger?",
               r"Doubler $h$ divise par deux l’écart avec le fluide ; doubler $\lambda$, l’écart dans le fil. Lequel est le plus grand ?")
RESISTIVITY, USUAL_FLUX = Constant("1e-6 ohm m"), Constant("500 kW/m2")  # a heating alloy in a liquid
PRACTICE = Practice(
    asked=[power, generation, T_surface, drop_wire, T_centre, current_max],
    formulas=[generation, Expression("profile", "T", profile, "°C", question="3", near={r: "1 mm"},
        en="Temperature at radius r", fr="Température au rayon r",
        why=Text("The power dissipated within the radius $r$ leaves by conduction. Integrate from the surface.",
                 "La puissance dissipée à l’intérieur du rayon $r$ en sort par conduction. Intégrez depuis la surface."))],
    concepts=Concept("best_remedy",
        Option("convection", biot < 1, en="Doubling $h$", fr="Doubler $h$", why_not=COMPARE),
        Option("conduction", biot >= 1, en=r"Doubling $\lambda$", fr=r"Doubler $\lambda$", why_not=COMPARE),
        Option("neither", False, en="Neither cools it, since the power is the same", fr="Ni l’un ni l’autre, puisque la puissance est la même",
            why_not=Text("The same power leaves, but it needs a smaller temperature difference to do so.",
                         "La même puissance sort, mais il lui faut pour cela un écart de température plus faible.")),
        question="5", en="At the same current, which cools the axis more?", fr="À intensité égale, qu’est-ce qui refroidit le plus l’axe ?"),
    mistakes=[
        Mistake(power, resistance * current, en="This is the voltage RI. The power is RI².", fr="C’est la tension RI. La puissance vaut RI²."),
        Mistake(drop_wire, generation * radius**2 / (2 * conductivity),
            en="This is a flat plate’s formula. In a cylinder, the denominator is 4λ.",
            fr="C’est la formule d’une plaque plane. Dans un cylindre, le dénominateur est 4λ."),
        Mistake(T_centre, T_fluid + drop_wire,
            en="The parabola starts from the surface’s temperature, not from the fluid’s.",
            fr="La parabole part de la température de la surface, et non de celle du fluide."),
        Mistake(current_max, current * (T_limit - T_fluid) / (T_centre - T_fluid),
            en="The rise goes as the square of the current, not as the current.",
            fr="L’échauffement est proportionnel au carré de l’intensité, et non à l’intensité.")],
    prompts={"5": Text("Compare the temperature drops inside and outside the wire.",
                       "Comparer les chutes de température dans le fil et hors du fil.")},
    vary={diameter: ("2 mm", "6 mm", "0.5 mm"), length: ("0.5 m", "2 m", "0.25 m"), conductivity: [11, 13, 15, 19],
        h: [3000, 5000, 8000, 15000, 20000], T_fluid: ("40 °C", "110 °C", "5 K"), T_limit: ("350 °C", "500 °C", "50 K"),
        resistance: (RESISTIVITY * length / (pi * diameter**2 / 4), "0.001 ohm"),
        current: (sqrt(USUAL_FLUX * pi**2 * diameter**3 / (4 * RESISTIVITY)), "10 A")},
    keep=[(biot < 0.8) | (biot > 1.25)])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("heated-wire", en="A wire heated by its current", fr="Fil chauffé par effet Joule",
        summary=Text("A current heats a wire from within. Find the temperature on its axis, and the largest current that it can carry.",
                     "Un courant chauffe un fil de l’intérieur. Trouver la température sur son axe, et l’intensité maximale qu’il supporte."),
        source=sources.values_from("Holman, Heat Transfer (SI units)", "2.6"),
        chapter="conduction", order=5, level=2, minutes=30,
        laws=[laws.FOURIER, laws.NEWTON,
            Law(r"T_c - T_s = \frac{p_v\,r_0^2}{4\lambda}", en="Cylinder with a heat source", fr="Cylindre avec source volumique",
                limits=Text("A long solid cylinder in the steady state, with a uniform source and conductivity.",
                            "Long cylindre plein en régime permanent, de puissance volumique et de conductivité uniformes."))],
        statement=STATEMENT,
        live=Live(current, between=(0, 1.04 * current_max), chart=PROFILE),
        figure=CrossSection(
            Layer("metal", radius, temperature=(T_centre, T_surface), show=[diameter, T_centre, T_surface], en="Wire", fr="Fil"),
            Layer("fluid", temperature=T_fluid, show=[T_fluid, h], en="Fluid", fr="Fluide"),
            flow=power, en="Cross-section of the wire", fr="Coupe du fil"),
        questions=[question_1, question_2, question_3, question_4, question_5],
        answers=[T_centre, T_surface, power, current_max],
        practice=PRACTICE,
        cases=[PublishedCase("som-2.11", source=f"Som, Introduction to Heat Transfer, example 2.11, {sources.FOSSEE}",
            inputs={"diameter": "2.5 mm", "length": "0.5 m", "conductivity": "24", "current": "40 A",
                "electrical_resistance": "0.625 ohm", "h": "", "T_fluid": "650 K"},
            answers={"heat_generation": "407.4 MW/m3", "T_centre": "656.6 K"})],
        notes=[Text("The example gives a resistivity of 70 µΩ·cm, from which the resistance is computed to four digits. The limit of question 4 is not in it.",
                    "L’exemple donne une résistivité de 70 µΩ·cm, d’où l’on tire la résistance, à quatre chiffres. La limite de la question 4 n’y figure pas.")])
