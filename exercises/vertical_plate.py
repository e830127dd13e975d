"""An upright panel in a still fluid: it drives its own flow, so its coefficient depends on its temperature."""

from calorifuge import (Equation, Exercise, Input, Law, Published, PublishedCase, Question, Step, Text, Verdict, When,
    hookimpl)
from calorifuge.figures import Chart, Curve, Layer, Live, Plate, Point
from calorifuge.laws import air_properties, vertical_plate_nusselt
from calorifuge.maths import Constant, cases, kelvin, known, maximum, minimum
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _properties as properties, _ranges as ranges, _sources as sources

PANEL, FLUID = Text("Panel", "Panneau"), Text("Fluid", "Fluide")

height = Input("height", "H", "0.6 m", between=("0.1 mm", "1000 m"), group=PANEL, en="Height", fr="Hauteur")
width = Input("width", "b", "0.6 m", between=("0.1 mm", "1000 m"), group=PANEL, en="Width", fr="Largeur")
T_surface = Input("T_surface", "T_s", "90 °C", between=ranges.TEMPERATURE, group=PANEL,
    en="Temperature of the panel", fr="Température du panneau")
T_fluid = Input("T_fluid", "T_f", "30 °C", between=ranges.TEMPERATURE, group=FLUID,
    en="Temperature of the fluid", fr="Température du fluide")
viscosity = Input("kinematic_viscosity", r"\nu", "1.896e-5 m2/s", between=ranges.KINEMATIC_VISCOSITY, group=FLUID,
    en="Kinematic viscosity", fr="Viscosité cinématique")
conductivity = Input("fluid_conductivity", r"\lambda", "0.02808 W/(m K)", between=ranges.FLUID_CONDUCTIVITY, group=FLUID,
    essential=viscosity, en="Conductivity of the fluid", fr="Conductivité du fluide")
prandtl = Input("prandtl", r"\mathrm{Pr}", 0.7202, between=ranges.PRANDTL, group=FLUID, essential=viscosity,
    en="Prandtl number", fr="Nombre de Prandtl")
liquid_expansion = Input("liquid_expansion", r"\beta_L", None, between=("1e-6 1/K", "1 1/K"), group=FLUID,
    en="Expansion coefficient, if a liquid", fr="Coefficient de dilatation, pour un liquide")

g = Constant("9.81 m/s2", "g")
film = properties.film(T_surface, T_fluid, viscosity, conductivity, prandtl)
T_film, is_gas = film.temperature, ~known(liquid_expansion)
warm, cold = T_surface > T_fluid, T_surface < T_fluid
NO_GAP = When(T_surface.equals(T_fluid), en="Panel and fluid are at the same temperature: nothing moves, and no heat flows.",
    fr="Le panneau et le fluide sont à la même température : rien ne bouge, et le flux est nul.")

STATEMENT: list[Text | When] = [
    Text("An upright panel of height {height=} and width {width=}, insulated at the back, is held at {T_surface=}. Its front is in a fluid that, far from it, is at rest and at {T_fluid=}.\n\n"
         "The fluid is taken to have a kinematic viscosity {kinematic_viscosity=}, a conductivity {fluid_conductivity=} and a Prandtl number {prandtl=}.",
         "Un panneau vertical de hauteur {height=} et de largeur {width=}, isolé à l’arrière, est maintenu à {T_surface=}. Sa face avant baigne dans un fluide qui, loin de lui, est au repos et à {T_fluid=}.\n\n"
         "On prend pour le fluide une viscosité cinématique {kinematic_viscosity=}, une conductivité {fluid_conductivity=} et un nombre de Prandtl {prandtl=}."),
    When(is_gas, en="It is treated as an ideal gas.", fr="On l’assimile à un gaz parfait."),
    When(~is_gas, en="Its expansion coefficient is {liquid_expansion=}.", fr="Son coefficient de dilatation est {liquid_expansion=}."),
    Text("How much heat is exchanged by convection? Is it proportional to the temperature difference?",
         "Quelle est la puissance échangée par convection ? Est-elle proportionnelle à l’écart de température ?")]

# --- 1. Buoyancy ------------------------------------------------------------------------------------------------------

gap = Step("difference", r"\Delta T", abs(T_surface - T_fluid), "K", en="Temperature difference", fr="Écart de température",
    why=Text("It drives both the flow and the heat.", "Il est le moteur de l’écoulement comme du transfert thermique."))
expansion = Step("expansion", r"\beta", cases((known(liquid_expansion), liquid_expansion), otherwise=1 / kelvin(T_film)), "1/K",
    en="Expansion coefficient", fr="Coefficient de dilatation",
    why=Text(r"An ideal gas’s density goes as $1/T$, so its $\beta$ is $1/T$, in kelvins. A liquid’s must be given.",
             r"La masse volumique d’un gaz parfait varie comme $1/T$ : son $\beta$ vaut $1/T$, en kelvins. Celui d’un liquide doit être donné."),
    warn=[When(is_gas & ((prandtl < 0.2) | (prandtl > 1.5) | film.is_water),
        en="The fluid is taken for an ideal gas, but its properties are not those of a usual gas. For a liquid, give its expansion coefficient.",
        fr="Le fluide est assimilé à un gaz parfait, mais ses propriétés ne sont pas celles d’un gaz usuel. Pour un liquide, indiquez son coefficient de dilatation."),
        When(film.is_water & (minimum(T_surface, T_fluid) < "4 °C") & (gap > 0), redraw=False,
            en=r"The fluid seems to be water, which below 4 °C shrinks as it warms. The flow may then run the other way, and no single $\beta$ describes it.",
            fr=r"Le fluide semble être de l’eau, qui en dessous de 4 °C se contracte en s’échauffant. L’écoulement peut alors s’inverser, et aucune valeur unique de $\beta$ ne le décrit.")])

question_1 = Question("1",
    Equation(r"f = (\rho_f - \rho)\,g",
        en=r"Near the panel the fluid has a density $\rho$, and far from it $\rho_f$. Buoyancy and weight add up to an upward force per unit volume:",
        fr=r"Le fluide a une masse volumique $\rho$ près du panneau, et $\rho_f$ au loin. La poussée d’Archimède et le poids ont pour résultante, par unité de volume et vers le haut :"),
    Equation(r"f \approx \rho\,g\,\beta\,(T - T_f), \qquad \beta = -\frac{1}{\rho} \left(\frac{\partial \rho}{\partial T}\right)_p",
        en="The fluid expands as it warms, so to first order:", fr="Le fluide se dilate en s’échauffant, d’où, au premier ordre :"),
    gap, *film.steps, expansion,
    Verdict(NO_GAP,
        When(warm, en="**The fluid rises along the panel**, which warms it and makes it lighter.",
            fr="**Le fluide monte le long du panneau**, qui le réchauffe et le rend moins dense."),
        en="**The fluid sinks along the panel**, which cools it and makes it denser.",
        fr="**Le fluide descend le long du panneau**, qui le refroidit et le rend plus dense."),
    title=Text("Motion", "Mouvement"),
    en=r"Does the fluid move along the panel? Say why, and which way. What is its expansion coefficient $\beta$ at the mean of the two temperatures?",
    fr=r"Le fluide se déplace-t-il le long du panneau ? Dire pourquoi, et dans quel sens. Que vaut son coefficient de dilatation $\beta$ à la moyenne des deux températures ?")

# --- 2. The Rayleigh number -------------------------------------------------------------------------------------------

rayleigh = Step("rayleigh", r"\mathrm{Ra}", g * expansion * gap * height**3 * prandtl / viscosity**2,
    published=Published("7.649e8", recomputed="7.64558e8",
        en="The source converts to kelvins with 273 instead of 273.15.", fr="La source convertit en kelvins avec 273 au lieu de 273,15."),
    warn=film.warnings, en="Rayleigh number", fr="Nombre de Rayleigh",
    why=Text("It weighs buoyancy against the diffusion of momentum and of heat. It is built on the height, along which the fluid travels.",
             "Il compare la poussée d’Archimède à la diffusion de la quantité de mouvement et de la chaleur. Il est construit sur la hauteur, que le fluide parcourt."))

question_2 = Question("2",
    Equation(r"V^2 \sim g\,\beta\,\Delta T\,H",
        en="No speed is imposed. The work of this force over the height gives the order of magnitude of the one that the fluid reaches:",
        fr="Aucune vitesse n’est imposée. Le travail de cette force sur la hauteur donne l’ordre de grandeur de celle que le fluide atteint :"),
    Equation(r"\mathrm{Gr} = \frac{g\,\beta\,\Delta T\,H^3}{\nu^2}, \qquad \mathrm{Ra} = \mathrm{Gr}\,\mathrm{Pr}",
        en=r"The square of the Reynolds number $VH/\nu$ is then the Grashof number, from which the Rayleigh number follows:",
        fr=r"Le carré du nombre de Reynolds $VH/\nu$ est alors le nombre de Grashof, dont on déduit celui de Rayleigh :"),
    rayleigh,
    Verdict(NO_GAP,
        When(rayleigh <= 1e9, en=r"**The flow is laminar**, going by the usual limit of $\mathrm{Ra} \approx 10^9$.",
            fr=r"**L’écoulement est laminaire**, d’après la limite usuelle $\mathrm{Ra} \approx 10^9$."),
        en=r"**The flow turns turbulent along the panel**, going by the usual limit of $\mathrm{Ra} \approx 10^9$.",
        fr=r"**L’écoulement devient turbulent le long du panneau**, d’après la limite usuelle $\mathrm{Ra} \approx 10^9$."),
    title=Text("Rayleigh number", "Nombre de Rayleigh"),
    en=r"Express the Rayleigh number, then compute it. With the transition near $\mathrm{Ra} = 10^9$, is the flow laminar?",
    fr=r"Exprimer le nombre de Rayleigh, puis le calculer. La transition ayant lieu vers $\mathrm{Ra} = 10^9$, l’écoulement est-il laminaire ?")

# --- 3. The heat rate -------------------------------------------------------------------------------------------------

nusselt = Step("nusselt", r"\mathrm{Nu}", vertical_plate_nusselt(rayleigh, prandtl), published="113.3",
    en="Mean Nusselt number", fr="Nombre de Nusselt moyen",
    why=Text("Churchill and Chu fitted this one formula to laminar and turbulent flows alike.",
             "Churchill et Chu ont ajusté cette même formule sur les écoulements laminaires et turbulents."))
h = Step("h", "h", nusselt * conductivity / height, "W/(m2 K)", en="Mean convection coefficient", fr="Coefficient de convection moyen",
    why=Text(r"By definition $\mathrm{Nu} = hH/\lambda$, with the conductivity of the fluid.",
             r"Par définition, $\mathrm{Nu} = hH/\lambda$, avec la conductivité du fluide."))
heat_rate = Step("heat_rate", r"\Phi", h * height * width * gap, "W", published="114.6 W",
    warn=properties.too_narrow(width, cases((gap > 0, 2 * conductivity / h), otherwise=0 * width)), en="Heat rate", fr="Puissance échangée",
    why=Text("Newton’s law, on the front face alone.", "C’est la loi de Newton, sur la seule face avant."))

question_3 = Question("3",
    When(cold, en="The panel is colder than the fluid: it takes heat in, by the same formulas.",
        fr="Le panneau est plus froid que le fluide : il reçoit de la chaleur, selon les mêmes formules."),
    nusselt, h, heat_rate,
    title=Text("Heat rate", "Puissance"),
    en="With Churchill and Chu’s correlation, find the Nusselt number, the coefficient $h$ and the heat rate.",
    fr="À l’aide de la corrélation de Churchill et Chu, déterminer le nombre de Nusselt, le coefficient $h$ et la puissance échangée.")

# --- 4. Half the difference -------------------------------------------------------------------------------------------

rayleigh_halved = Step("rayleigh_halved", r"\mathrm{Ra}_2", rayleigh / 2, skip=NO_GAP,
    en="Rayleigh number at half the difference", fr="Nombre de Rayleigh pour l’écart réduit",
    why=Text(r"With the same properties, it is proportional to $\Delta T$.", r"À propriétés égales, il est proportionnel à $\Delta T$."))
nusselt_halved = Step("nusselt_halved", r"\mathrm{Nu}_2", vertical_plate_nusselt(rayleigh_halved, prandtl),
    en="Nusselt number at half the difference", fr="Nombre de Nusselt pour l’écart réduit",
    why=Text("The fluid moves more slowly, so the correlation must be worked again.",
             "Le fluide circule moins vite : il faut reprendre la corrélation."))
h_halved = Step("h_halved", "h_2", nusselt_halved * conductivity / height, "W/(m2 K)",
    en="Coefficient at half the difference", fr="Coefficient pour l’écart réduit",
    why=Text("As in question 3.", "On procède comme à la question 3."))
share_left = Step("share_left", "r", h_halved / (2 * h), "%", en="Share of the heat rate left", fr="Part de la puissance qui subsiste",
    why=Text(r"The heat rate goes as $h\,\Delta T$, and both factors fall.", r"La puissance varie comme $h\,\Delta T$, et les deux facteurs diminuent."))
coldest = maximum(minimum(T_fluid - "50 K", T_surface), ranges.TEMPERATURE[0])
hottest = minimum(maximum(T_fluid + "120 K", T_surface), ranges.TEMPERATURE[1])
AGAINST_TEMPERATURE = Chart(Curve(h, between=(T_fluid, hottest), en="Fluid rises", fr="Ascendant"),
    Curve(h, between=(coldest, T_fluid), en="Fluid sinks", fr="Descendant"), Point(T_surface, h, en="This panel", fr="Ce panneau"),
    over=T_surface, between=(coldest, hottest), axis=Text("Coefficient", "Coefficient"),
    en="Coefficient against the panel’s temperature, with ν, λ and Pr fixed", fr="Coefficient selon la température du panneau, à ν, λ et Pr fixés")

question_4 = Question("4",
    rayleigh_halved, nusselt_halved, h_halved, share_left, AGAINST_TEMPERATURE,
    Verdict(NO_GAP,
        en="**Half the difference leaves {share_left} of the heat rate.** The flow weakens too, and $h$ goes from {h} to {h_halved}.",
        fr="**Un écart deux fois plus petit laisse {share_left} de la puissance.** L’écoulement faiblit lui aussi, et $h$ passe de {h} à {h_halved}."),
    Text(r"In free convection $h$ is no constant: it goes roughly as $\Delta T^{1/4}$ in a laminar layer, and $\Delta T^{1/3}$ in a turbulent one. So with lukewarm water, a radiator’s convection falls faster than the temperature difference does. The model leaves out draughts, and radiation, which in air often carries as much heat, or more.",
         r"En convection naturelle, $h$ n’est pas une constante : il varie à peu près comme $\Delta T^{1/4}$ dans une couche laminaire, et $\Delta T^{1/3}$ dans une couche turbulente. Avec de l’eau tiède, la convection d’un radiateur baisse donc plus vite que l’écart de température. Le modèle néglige les courants d’air et le rayonnement, qui dans l’air transporte souvent autant que la convection, voire plus."),
    title=Text("Half the difference", "Écart réduit"),
    en=r"The temperature difference is halved. Keeping the fluid’s properties, $\beta$ included, what share of the heat rate is left?",
    fr=r"On divise par deux l’écart de température. En gardant les propriétés du fluide, $\beta$ compris, quelle part de la puissance subsiste ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

AIR = air_properties(T_film)
DENSITY = Text("Compare the two temperatures: a fluid that warms gets lighter, and one that cools gets denser.",
               "Comparez les deux températures : un fluide devient moins dense en s’échauffant, et plus dense en se refroidissant.")
WEAKER = Text(r"A smaller difference drives a slower flow, so $h$ falls along with $\Delta T$.",
              r"Un écart plus faible entretient un écoulement plus lent : $h$ diminue en même temps que $\Delta T$.")
PRACTICE = Practice(
    asked=[expansion, rayleigh, nusselt, h, heat_rate],
    formulas=[rayleigh],
    concepts=[
        Concept("direction",
            Option("rises", warm, en="It rises", fr="Il monte", why_not=DENSITY),
            Option("sinks", cold, en="It sinks", fr="Il descend", why_not=DENSITY),
            Option("still", NO_GAP.condition, en="It stays still", fr="Il reste immobile", why_not=DENSITY),
            question="1", en="What does the fluid do along the panel?", fr="Que fait le fluide le long du panneau ?"),
        Concept("half_the_difference",
            Option("half", False, en="Exactly half", fr="Exactement la moitié", why_not=WEAKER),
            Option("less", True, en="Less than half", fr="Moins de la moitié"),
            Option("more", False, en="More than half", fr="Plus de la moitié", why_not=WEAKER),
            question="4", when=gap > 0, en="How much of the heat rate is left?", fr="Que reste-t-il de la puissance ?")],
    mistakes=[
        Mistake(expansion, 1 / kelvin(T_fluid), when=is_gas & (gap > "20 K"),
            en="Take β at the film temperature, halfway between the panel’s and the fluid’s.",
            fr="Il faut prendre β à la température de film, moyenne de celles du panneau et du fluide."),
        Mistake(rayleigh, g * expansion * gap * height**3 / viscosity**2,
            en="This is the Grashof number: multiply it by Pr.", fr="C’est le nombre de Grashof : il reste à le multiplier par Pr."),
        Mistake(rayleigh, g * expansion * gap * width**3 * prandtl / viscosity**2,
            en="The fluid travels along the height, not the width.", fr="Le fluide parcourt la hauteur, et non la largeur."),
        Mistake(heat_rate, 2 * h * height * width * gap,
            en="The back is insulated: only one face exchanges heat.", fr="L’arrière est isolé : une seule face échange.")],
    prompts={"1": Text(r"What is the fluid’s expansion coefficient $\beta$ at the mean of the two temperatures?",
                       r"Que vaut le coefficient de dilatation $\beta$ du fluide à la moyenne des deux températures ?"),
        "2": Text("Express the Rayleigh number, then compute it.", "Exprimer le nombre de Rayleigh, puis le calculer."),
        "4": Text("The temperature difference is halved, with the same properties for the fluid.",
                  "On divise par deux l’écart de température, sans changer les propriétés du fluide.")},
    vary={height: ("0.3 m", "2 m", "0.1 m"), width: ("0.4 m", "1.5 m", "0.1 m"), T_fluid: ("16 °C", "26 °C", "1 K"),
        T_surface: ["-10 °C", "-5 °C", "0 °C", "5 °C", "40 °C", "50 °C", "60 °C", "70 °C", "80 °C"], prandtl: [0.71],
        viscosity: (AIR.kinematic_viscosity, "1e-7 m2/s"), conductivity: (AIR.conductivity, "0.0001 W/(m K)")},
    keep=[abs(height - width) > "0.05 m"])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("vertical-plate", en="A vertical plate in still air", fr="Plaque verticale en air calme",
        summary=Text("In free convection a panel drives its own flow, so its coefficient h depends on its temperature.",
                     "En convection naturelle, un panneau crée son propre écoulement : son coefficient h dépend de sa température."),
        source=sources.values_from("Çengel, Heat and Mass Transfer: A Practical Approach", "9.2 (a)"),
        chapter="convection", order=2, level=2, minutes=30,
        laws=[laws.NEWTON, laws.NUSSELT,
            Law(r"\mathrm{Nu} = \left(0.825 + \frac{0.387\,\mathrm{Ra}^{1/6}}{\left[1 + (0.492/\mathrm{Pr})^{9/16}\right]^{8/27}}\right)^2",
                en="Churchill and Chu’s correlation", fr="Corrélation de Churchill et Chu",
                limits=Text(r"The mean in free convection on an isothermal vertical plate, for $0.1 \le \mathrm{Ra} \le 10^{12}$.",
                            r"Moyenne en convection naturelle sur une plaque verticale isotherme, pour $0.1 \le \mathrm{Ra} \le 10^{12}$."))],
        statement=STATEMENT,
        live=Live(T_surface, between=(T_fluid - "50 K", T_fluid + "120 K"), chart=AGAINST_TEMPERATURE),
        figure=Plate(Layer("metal", height, temperature=T_surface, show=[height, T_surface], label=PANEL),
            Layer("air", temperature=T_fluid, show=[T_fluid, h], label=FLUID),
            vertical=True, flow=heat_rate, en="The panel in the fluid", fr="Le panneau dans le fluide"),
        questions=[question_1, question_2, question_3, question_4],
        answers=[heat_rate, h, rayleigh, nusselt],
        practice=PRACTICE,
        cases=[PublishedCase("incropera-9.2", source=f"Incropera et al., Fundamentals of Heat and Mass Transfer, example 9.2, {sources.FOSSEE}",
            inputs={"height": "0.71 m", "width": "1.02 m", "T_surface": "232 °C", "T_fluid": "23 °C",
                "kinematic_viscosity": "26.4e-6 m2/s", "fluid_conductivity": "0.0338", "prandtl": "0.69"},
            answers={"rayleigh": "1.81e9", "heat_rate": "1060 W"})],
        notes=[Text("The example’s fluid is air. Its viscosity, conductivity and Prandtl number are inputs: they do not follow when you change a temperature.",
                    "Le fluide de l’exemple est de l’air. Sa viscosité, sa conductivité et son nombre de Prandtl sont des données : ils ne suivent pas quand on change une température.")])
