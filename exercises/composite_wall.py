"""A wall of three layers between two fluids: the temperature falls where the resistance is."""

from functools import reduce

from calorifuge import Equation, Exercise, Input, PublishedCase, Question, Step, Text, Verdict, When, hookimpl
from calorifuge.figures import Bar, Bars, Circuit, CrossSection, Layer, Live
from calorifuge.laws import film_resistance, plane_resistance
from calorifuge.maths import Formula, cases, known, maximum
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _ranges as ranges, _sources as sources
from ._walls import FILM, stated_films, stated_layer

area = Input("area", "S", "0.75 m2", between=ranges.WALL_AREA, en="Area of the wall", fr="Aire de la paroi")
T_inside = Input("T_inside", "T_i", "-15 °C", between=ranges.TEMPERATURE, en="Inside temperature", fr="Température intérieure")
T_outside = Input("T_outside", "T_e", "24 °C", between=ranges.TEMPERATURE, en="Outside temperature", fr="Température extérieure")
h_inside = Input("h_inside", "h_i", "12 W/(m2 K)", between=ranges.FILM_COEFFICIENT, optional=True,
    en="Inside convection coefficient", fr="Coefficient de convection intérieur")
h_outside = Input("h_outside", "h_e", "20 W/(m2 K)", between=ranges.FILM_COEFFICIENT, optional=True,
    en="Outside convection coefficient", fr="Coefficient de convection extérieur")


def layer(n: int, thickness: str, conductivity: str, first: Input | bool = False) -> tuple[Input, Input, Step]:
    """A layer's thickness, conductivity and resistance. Any but the first may have no thickness."""
    group = Text("Layers, from the inside", "Couches, depuis l’intérieur")
    e = Input(f"thickness_{n}", f"e_{n}", thickness, between=ranges.THICKNESS if n == 1 else ranges.THICKNESS_OR_NONE,
        group=group, essential=first, en=f"Thickness of layer {n}", fr=f"Épaisseur de la couche {n}")
    k = Input(f"conductivity_{n}", rf"\lambda_{n}", conductivity, between=ranges.CONDUCTIVITY,
        group=group, essential=e, en=f"Conductivity of layer {n}", fr=f"Conductivité de la couche {n}")
    return e, k, Step(f"resistance_{n}", f"R_{n}", plane_resistance(e, k, area), "K/W", when=e > 0,
        en=f"Resistance of layer {n}", fr=f"Résistance de la couche {n}",
        why=Text(f"Layer {n} is a flat wall of area $S$.", f"La couche {n} est un mur plan d’aire $S$."))


e_1, k_1, R_1 = layer(1, "10 mm", "0.05 W/(m K)")
e_2, k_2, R_2 = layer(2, "20 mm", "0.01 W/(m K)", e_1)
e_3, k_3, R_3 = layer(3, "1.5 mm", "25 W/(m K)", e_1)
gap = T_inside - T_outside

STATEMENT: list[Text | When] = [
    Text("A flat wall of area {area=} separates the inside, at {T_inside=}, from the outside, at {T_outside=}. From the inside, it is made of:",
         "Une paroi plane d’aire {area=} sépare l’intérieur, à {T_inside=}, de l’extérieur, à {T_outside=}. En partant de l’intérieur, on rencontre :"),
    stated_layer(1, e_1), stated_layer(2, e_2), stated_layer(3, e_3), Text("\n\n"), *stated_films(h_inside, h_outside),
    Text("In the steady state, which part of the wall really insulates?", "En régime permanent, quelle partie de la paroi isole vraiment ?")]

# --- 1. The layers ----------------------------------------------------------------------------------------------------

question_1 = Question("1",
    Equation(r"\Phi(x) - \Phi(x + \mathrm{d}x) = 0",
        en="In the steady state a thin slice stores no energy. By the first law, the same flow crosses every plane of the wall:",
        fr="En régime permanent, une tranche mince ne stocke pas d’énergie. D’après le premier principe, le même flux traverse tous les plans de la paroi :"),
    Equation(r"\Phi = -\lambda S\,\frac{\mathrm{d}T}{\mathrm{d}x} = \lambda S\,\frac{T(0) - T(e)}{e}",
        en="By Fourier’s law, the slope of $T(x)$ is then constant within a layer:",
        fr="D’après la loi de Fourier, la pente de $T(x)$ est alors constante dans une couche :"),
    Equation(r"R = \frac{T(0) - T(e)}{\Phi} = \frac{e}{\lambda S}",
        en="The drop is proportional to the flow, as in Ohm’s law. Their ratio is the thermal resistance:",
        fr="La chute de température est proportionnelle au flux, comme dans la loi d’Ohm. Leur rapport est la résistance thermique :"),
    R_1, R_2, R_3,
    title=Text("The layers", "Les couches"),
    en="Show that the temperature varies linearly across a layer. Deduce the thermal resistance of each one.",
    fr="Montrer que la température est une fonction affine de la position dans une couche. En déduire la résistance thermique de chacune.")

# --- 2. The whole wall ------------------------------------------------------------------------------------------------

R_inside = Step("resistance_inside", "R_i", film_resistance(h_inside, area), "K/W", when=known(h_inside), why=FILM,
    en="Resistance of the inside film", fr="Résistance du film intérieur")
R_outside = Step("resistance_outside", "R_e", film_resistance(h_outside, area), "K/W", when=known(h_outside), why=FILM,
    en="Resistance of the outside film", fr="Résistance du film extérieur")
PARTS = {R_inside: Text("Inside film", "Film intérieur"), R_1: Text("Layer 1", "Couche 1"), R_2: Text("Layer 2", "Couche 2"),
    R_3: Text("Layer 3", "Couche 3"), R_outside: Text("Outside film", "Film extérieur")}
terms = [cases((known(part), part), otherwise=0) for part in PARTS]
R_total = Step("resistance_total", "R", sum(terms[1:], terms[0]), "K/W", en="Total resistance", fr="Résistance totale",
    why=Text("The same flow crosses them all: they are in series, and add up.",
             "Le même flux les traverse toutes : elles sont en série et s’ajoutent."))
u_value = Step("u_value", "U", 1 / (R_total * area), "W/(m2 K)", en="U-value", fr="Coefficient de transmission U",
    why=Text("The conductance of one square metre. It does not depend on the area, so walls can be compared by it.",
             "C’est la conductance d’un mètre carré. Indépendante de l’aire, elle sert à comparer les parois."))

question_2 = Question("2",
    When(~known(h_inside), en="The inner face is at $T_i$: there is no film to cross on that side.",
        fr="La face intérieure est à $T_i$ : il n’y a pas de film à traverser de ce côté."),
    When(~known(h_outside), en="The outer face is at $T_e$: there is no film to cross on that side.",
        fr="La face extérieure est à $T_e$ : il n’y a pas de film à traverser de ce côté."),
    R_inside, R_outside, R_total, u_value,
    title=Text("The whole wall", "La paroi entière"),
    en="Find the total resistance between inside and outside, then the wall’s U-value: its heat rate per square metre and per kelvin.",
    fr="Déterminer la résistance totale entre l’intérieur et l’extérieur, puis le coefficient de transmission $U$ : le flux par mètre carré et par kelvin d’écart.")

# --- 3. The heat rate -------------------------------------------------------------------------------------------------

heat_rate = Step("heat_rate", r"\Phi", abs(gap) / R_total, "W", published="12.54 W", en="Heat rate", fr="Flux thermique",
    why=Text("The whole temperature difference acts across the total resistance. The flow is counted from hot to cold.",
             "Tout l’écart de température s’applique à la résistance totale. Le flux est compté du chaud vers le froid."))
heat_flux = Step("heat_flux", r"\varphi", heat_rate / area, "W/m2", en="Heat flux", fr="Flux surfacique",
    why=Text("The heat rate through each square metre.", "C’est le flux à travers chaque mètre carré."))
NO_GAP = When(T_inside.equals(T_outside), en="Inside and outside are at the same temperature, so no heat flows.",
    fr="L’intérieur et l’extérieur sont à la même température : aucun flux ne circule.")

question_3 = Question("3", heat_rate, heat_flux,
    Verdict(NO_GAP,
        When(T_inside < T_outside, en="Heat **comes in**. To keep the inside cold, {heat_rate} must be taken out of it.",
            fr="La chaleur **entre**. Pour garder l’intérieur froid, il faut en extraire {heat_rate}."),
        en="Heat **goes out**. To keep the inside warm, {heat_rate} must be supplied.",
        fr="La chaleur **sort**. Pour garder l’intérieur chaud, il faut lui fournir {heat_rate}."),
    title=Text("Heat rate", "Flux"),
    en="How much heat crosses the wall, in all and per square metre? Which way does it go?",
    fr="Quel flux traverse la paroi, au total et par mètre carré ? Dans quel sens ?")

# --- 4. The temperatures ----------------------------------------------------------------------------------------------


def past(part: Step, before: Formula) -> Formula:
    """The temperature on the outer side of a resistance, from that on its inner side."""
    return cases((known(part), before - gap * (part / R_total)), otherwise=before)


T_surface_inside = Step("T_surface_inside", "T_{si}", past(R_inside, T_inside), "°C",
    en="Temperature of the inner face", fr="Température de la face intérieure",
    why=Text("Start from the inside, and cross the film if there is one.", "On part de l’intérieur, et l’on traverse le film s’il y en a un."))
T_12 = Step("T_interface_12", "T_{12}", past(R_1, T_surface_inside), "°C", published="-10.26 °C",
    en="Temperature after layer 1", fr="Température après la couche 1",
    why=Text("Layer 1 takes its share of the whole difference.", "La couche 1 prend sa part de l’écart total."))
T_23 = Step("T_interface_23", "T_{23}", past(R_2, T_12), "°C", published="23.16 °C",
    en="Temperature after layer 2", fr="Température après la couche 2",
    why=Text("Layer 2, if there is one, takes its share in turn.", "La couche 2, si elle existe, prend sa part à son tour."))
T_surface_outside = Step("T_surface_outside", "T_{se}",
    cases((known(R_outside), T_outside + gap * (R_outside / R_total)), otherwise=T_outside), "°C", published="23.16 °C",
    en="Temperature of the outer face", fr="Température de la face extérieure",
    why=Text("It is quicker to start from the outside.", "Il est plus rapide de partir de l’extérieur."))

question_4 = Question("4",
    Equation(r"\Delta T_k = (T_i - T_e)\,\frac{R_k}{R}",
        en="One flow crosses every resistance, so each takes a share of the whole difference, as in a voltage divider:",
        fr="Un même flux traverse toutes les résistances : chacune prend une part de l’écart total, comme dans un diviseur de tension :"),
    T_surface_inside, T_12, T_23, T_surface_outside,
    Circuit(T_inside, R_inside, T_surface_inside, R_1, T_12, R_2, T_23, R_3, T_surface_outside, R_outside, T_outside,
        flow=heat_rate, en="Thermal circuit of the wall", fr="Schéma thermique de la paroi"),
    title=Text("Temperatures", "Températures"),
    en="Find the temperature on both sides of each layer.",
    fr="Déterminer la température de part et d’autre de chaque couche.")

# --- 5. What insulates? -----------------------------------------------------------------------------------------------

leads = {part: known(part) & (part >= reduce(maximum, terms)) for part in PARTS}
leaders = [cases((leads[part], 1), otherwise=0) for part in PARTS]
is_tie = sum(leaders[1:], leaders[0]) > 1
share = Step("largest_share", "s", cases(*((leads[part], part / R_total) for part in PARTS), otherwise=0), "%",
    en="Share of the largest resistance", fr="Part de la plus grande résistance",
    why=Text("It is also its share of the temperature difference.", "C’est aussi sa part de l’écart de température."))
heat_rate_doubled = Step("heat_rate_doubled", r"\Phi_2", heat_rate / (1 + share), "W",
    en="Heat rate with that resistance doubled", fr="Flux avec cette résistance doublée",
    why=Text(r"The total resistance becomes $(1 + s)\,R$.", r"La résistance totale devient $(1 + s)\,R$."))
DROPS = Bars(*(Bar(abs(gap) * (part / R_total), label=name) for part, name in PARTS.items()), unit="K",
    axis=Text("Temperature drop", "Chute de température"), en="Where the temperature falls", fr="Où la température chute")

question_5 = Question("5", share, heat_rate_doubled, DROPS,
    Verdict(NO_GAP,
        When(is_tie, redraw=False,
            en="**Several resistances are equal and largest.** Each takes {largest_share} of the temperature difference. Were one of them doubled, the heat rate would fall from {heat_rate} to {heat_rate_doubled}.",
            fr="**Plusieurs résistances sont à égalité en tête.** Chacune prend {largest_share} de l’écart de température. Si l’on en doublait une, le flux passerait de {heat_rate} à {heat_rate_doubled}."),
        *(When(leads[part],
            en=f"**Layer {n} resists most.** It takes {{largest_share}} of the temperature difference. Were it twice as thick, the heat rate would fall from {{heat_rate}} to {{heat_rate_doubled}}.",
            fr=f"**C’est la couche {n} qui résiste le plus.** Elle prend {{largest_share}} de l’écart de température. Si elle était deux fois plus épaisse, le flux passerait de {{heat_rate}} à {{heat_rate_doubled}}.")
            for n, part in enumerate((R_1, R_2, R_3), 1)),
        When(leads[R_inside], redraw=False,
            en="**The inside film resists more than any layer.** It takes {largest_share} of the temperature difference. Were $h_i$ halved, the heat rate would fall from {heat_rate} to {heat_rate_doubled}.",
            fr="**Le film intérieur résiste plus que toute couche.** Il prend {largest_share} de l’écart de température. Si $h_i$ était divisé par deux, le flux passerait de {heat_rate} à {heat_rate_doubled}."),
        en="**The outside film resists more than any layer.** It takes {largest_share} of the temperature difference. Were $h_e$ halved, the heat rate would fall from {heat_rate} to {heat_rate_doubled}.",
        fr="**Le film extérieur résiste plus que toute couche.** Il prend {largest_share} de l’écart de température. Si $h_e$ était divisé par deux, le flux passerait de {heat_rate} à {heat_rate_doubled}."),
    Text(r"The temperature falls where the resistance is: what counts is $e/\lambda$, not the thickness alone. The model takes the layers to be uniform and in perfect contact. It leaves out corners, fixings and the heat that the wall stores when temperatures change.",
         r"La température chute là où se trouve la résistance : c’est $e/\lambda$ qui compte, et non l’épaisseur seule. Le modèle suppose des couches homogènes en contact parfait. Il ignore les angles, les fixations et l’énergie que la paroi stocke quand les températures varient."),
    title=Text("What insulates?", "Qu’est-ce qui isole ?"),
    en="Which resistance takes the largest share of the temperature difference? What would doubling it do?",
    fr="Quelle résistance prend la plus grande part de l’écart de température ? Que gagnerait-on à la doubler ?")

# --- The drawing, practice, and the whole exercise --------------------------------------------------------------------


def drawn(e: Input, k: Input, R: Step, faces: tuple[Step, Step]) -> list[Layer]:
    """A layer, with the texture that its conductivity suggests."""
    light, heavy = k < "0.1 W/(m K)", k > "10 W/(m K)"
    return [Layer("insulation", e, when=light, temperature=faces, show=[e, k], label=PARTS[R]),
        Layer("solid", e, when=~light & ~heavy, temperature=faces, show=[e, k], label=PARTS[R]),
        Layer("metal", e, when=heavy, temperature=faces, show=[e, k], label=PARTS[R])]


WALL = CrossSection(Layer("air", temperature=T_inside, show=[T_inside, h_inside], en="Inside", fr="Intérieur"),
    *drawn(e_1, k_1, R_1, (T_surface_inside, T_12)), *drawn(e_2, k_2, R_2, (T_12, T_23)),
    *drawn(e_3, k_3, R_3, (T_23, T_surface_outside)),
    Layer("air", temperature=T_outside, show=[T_outside, h_outside], en="Outside", fr="Extérieur"),
    flat=True, flow=heat_rate, en="Section of the wall", fr="Coupe de la paroi")

insulant_1, insulant_2, insulant_3 = (k < "0.1 W/(m K)" for k in (k_1, k_2, k_3))
PRACTICE = Practice(
    asked=[R_2, R_total, u_value, heat_rate, T_surface_inside, T_12],
    formulas=[R_2, u_value],
    concepts=Concept("largest_drop",
        *(Option(f"layer_{n}", leads[part], en=f"Layer {n}", fr=f"La couche {n}",
            why_not=Text(r"The drop is proportional to the resistance: compare $e/\lambda$ for the three layers.",
                         r"La chute est proportionnelle à la résistance : comparez $e/\lambda$ pour les trois couches."))
            for n, part in enumerate((R_1, R_2, R_3), 1)),
        question="5", en="Across which layer does the temperature change most?", fr="Dans quelle couche la température varie-t-elle le plus ?"),
    mistakes=[
        Mistake(R_total, R_1 + R_2 + R_3, en="These are the layers alone. The heat must also cross an air film on each face.",
            fr="Ce sont les couches seules. La chaleur doit aussi traverser un film d’air sur chaque face."),
        Mistake(R_2, e_2 / k_2, en="This is the resistance of one square metre: divide it by the area.",
            fr="C’est la résistance d’un mètre carré : il faut la diviser par l’aire."),
        Mistake(u_value, 1 / R_total, en="This is the conductance of the whole wall. U is for one square metre.",
            fr="C’est la conductance de toute la paroi. U se rapporte à un mètre carré."),
        Mistake(u_value, h_inside + k_1 / e_1 + k_2 / e_2 + k_3 / e_3 + h_outside,
            en="Conductances add up in parallel. In series, it is the resistances that do.",
            fr="Les conductances s’ajoutent en parallèle. En série, ce sont les résistances.")],
    prompts={"1": Text("Express the thermal resistance of layer 2, then compute it.", "Exprimer la résistance thermique de la couche 2, puis la calculer."),
        "3": Text("How much heat crosses the wall?", "Quel flux traverse la paroi ?"),
        "4": Text("Find the temperature of the inner face, then that between layers 1 and 2.",
                  "Déterminer la température de la face intérieure, puis celle de l’interface entre les couches 1 et 2."),
        "5": Text("Compare the three layers.", "Comparer les trois couches.")},
    tolerance={T_surface_inside: "0.1 K", T_12: "0.1 K"},
    vary={area: (8, 30, 1), T_inside: ("18 °C", "22 °C", "1 K"), T_outside: ("-15 °C", "5 °C", "1 K"), h_inside: (7, 10, 1),
        h_outside: (15, 30, 5), e_1: (20, 80, 10), k_1: [0.035, 0.04, 0.15, 0.35, 0.5], e_2: (60, 200, 20),
        k_2: [0.035, 0.04, 0.6, 0.8, 1.75], e_3: (40, 120, 10), k_3: [0.035, 0.04, 0.15, 0.8, 1.15]},
    # One insulant, in any place, and films that are too large to neglect.
    keep=[insulant_1 | insulant_2 | insulant_3, ~(insulant_1 & insulant_2), ~(insulant_2 & insulant_3),
        ~(insulant_1 & insulant_3), share > 0.55, R_inside + R_outside > 0.04 * R_total])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("composite-wall", en="A composite wall", fr="Paroi multicouche",
        summary=Text("Three layers and two air films share one temperature difference. Find which of them really insulates.",
                     "Trois couches et deux films d’air se partagent un écart de température. Lequel isole vraiment ?"),
        source=sources.values_from("Som, Introduction to Heat Transfer", "2.1"),
        chapter="conduction", order=1, level=1, minutes=30,
        laws=[laws.FOURIER, laws.PLANE_WALL, laws.NEWTON, laws.SERIES],
        statement=STATEMENT, figure=WALL, live=Live(e_2, between=("0 mm", "30 mm"), chart=DROPS),
        questions=[question_1, question_2, question_3, question_4, question_5],
        answers=[heat_rate, u_value, T_surface_inside, T_surface_outside],
        practice=PRACTICE,
        # The order of these layers is assumed: it changes neither answer.
        cases=[PublishedCase("gavhane-2.28", source=f"Gavhane, Heat Transfer, example 2.28, {sources.FOSSEE}",
            inputs={"area": "1 m2", "T_inside": "900 K", "T_outside": "300 K", "h_inside": "", "h_outside": "65",
                "thickness_1": "200 mm", "conductivity_1": "0.66", "thickness_2": "75 mm", "conductivity_2": "1.1",
                "thickness_3": "6 mm", "conductivity_3": "39"},
            answers={"heat_flux": "1551 W/m2", "T_surface_outside": "323.9 K"})],
        notes=[Text("The example is a refrigerated van’s wall: plywood, glass wool, then steel. The 0.01 W/(m·K) that it gives the wool is well below that of real glass wool.",
                    "L’exemple est la paroi d’un camion frigorifique : contreplaqué, laine de verre, puis acier. La conductivité prêtée à la laine, 0,01 W/(m·K), est bien inférieure à celle d’une vraie laine de verre.")])
