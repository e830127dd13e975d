"""A plate along a stream: its boundary layer, laminar then turbulent, and what a faster stream brings."""

from calorifuge import (Choice, Equation, Exercise, Input, Law, PublishedCase, Question, Step, Text, Variable, Verdict,
    When, hookimpl)
from calorifuge.figures import Chart, Curve, Layer, Level, Live, Mark, Plate, Point
from calorifuge.laws import air_properties, flat_plate_nusselt
from calorifuge.maths import Constant, cases, kelvin, maximum, minimum, sqrt
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _properties as properties, _ranges as ranges, _sources as sources

PLATE, FLUID = Text("Plate", "Plaque"), Text("Fluid", "Fluide")
SLOWEST, FASTEST = "0.0001 m/s", "2000 m/s"

length = Input("length", "L", "0.4 m", between=("0.1 mm", "1000 m"), group=PLATE,
    en="Length along the flow", fr="Longueur selon l’écoulement")
width = Input("width", "b", "1 m", between=("0.1 mm", "1000 m"), group=PLATE, en="Width", fr="Largeur")
sides = Choice("sides", {"1": Text("One", "Une"), "2": Text("Both", "Les deux")}, group=PLATE,
    en="Faces in the stream", fr="Faces exposées")
T_surface = Input("T_surface", "T_s", "60 °C", between=ranges.TEMPERATURE, group=PLATE,
    en="Temperature of the plate", fr="Température de la plaque")
velocity = Input("velocity", "V", "2 m/s", between=(SLOWEST, FASTEST), group=FLUID, en="Speed", fr="Vitesse")
T_fluid = Input("T_fluid", "T_f", "27 °C", between=ranges.TEMPERATURE, group=FLUID,
    en="Temperature of the fluid", fr="Température du fluide")
viscosity = Input("kinematic_viscosity", r"\nu", "17.36e-6 m2/s", between=ranges.KINEMATIC_VISCOSITY, group=FLUID,
    en="Kinematic viscosity", fr="Viscosité cinématique")
conductivity = Input("fluid_conductivity", r"\lambda", "0.02749 W/(m K)", between=ranges.FLUID_CONDUCTIVITY, group=FLUID,
    essential=viscosity, en="Conductivity of the fluid", fr="Conductivité du fluide")
prandtl = Input("prandtl", r"\mathrm{Pr}", 0.7, between=ranges.PRANDTL, group=FLUID, essential=viscosity,
    en="Prandtl number", fr="Nombre de Prandtl")

x = Variable("x", "x", "m", en="Distance from the leading edge", fr="Distance au bord d’attaque")
TRANSITION = Constant("5e5", r"\mathrm{Re}_c")
gap = abs(T_surface - T_fluid)
both = sides.is_("2")
film = properties.film(T_surface, T_fluid, viscosity, conductivity, prandtl)
T_film = film.temperature

STATEMENT: list[Text | When] = [
    Text("A thin plate is held at {T_surface=}. A fluid at {T_fluid=} flows at a speed {velocity=} along",
         "Une plaque mince est maintenue à {T_surface=}. Un fluide à {T_fluid=} s’écoule à la vitesse {velocity=} le long"),
    When(both, en="both its faces.", fr="de ses deux faces."), When(~both, en="one of its faces.", fr="d’une seule de ses faces."),
    Text("The plate has a length {length=} in the direction of the flow, and a width {width=}.\n\n"
         "The fluid is taken to have a kinematic viscosity {kinematic_viscosity=}, a conductivity {fluid_conductivity=} and a Prandtl number {prandtl=}. How much heat is exchanged by convection, and what would a faster stream bring?",
         "La plaque a une longueur {length=} dans le sens de l’écoulement et une largeur {width=}.\n\n"
         "On prend pour le fluide une viscosité cinématique {kinematic_viscosity=}, une conductivité {fluid_conductivity=} et un nombre de Prandtl {prandtl=}. Quelle est la puissance échangée par convection, et qu’apporterait un écoulement plus rapide ?")]

# --- 1. Laminar or turbulent ------------------------------------------------------------------------------------------

reynolds = Step("reynolds", r"\mathrm{Re}", velocity * length / viscosity, warn=film.warnings,
    en="Reynolds number", fr="Nombre de Reynolds",
    why=Text("It weighs inertia against viscosity, over the length that the fluid travels along the plate.",
             "Il compare l’inertie à la viscosité, sur la longueur que le fluide parcourt le long de la plaque."))
x_transition = Step("x_transition", "x_c", TRANSITION * viscosity / velocity, "m",
    en="Distance to the transition", fr="Abscisse de la transition",
    why=Text(r"The layer turns turbulent where $Vx/\nu$ reaches about $5 \times 10^5$, if the plate goes that far.",
             r"La couche devient turbulente là où $Vx/\nu$ atteint environ $5 \times 10^5$, si la plaque s’étend jusque-là."))
laminar = reynolds <= TRANSITION

question_1 = Question("1",
    Text("The fluid sticks to the plate. It is slowed in a boundary layer, which starts at the leading edge and thickens downstream.",
         "Le fluide adhère à la plaque. Il est freiné dans une couche limite, qui naît au bord d’attaque et s’épaissit vers l’aval."),
    *film.steps, reynolds, x_transition,
    Verdict(When(laminar, en="**The layer is laminar all along.** It would turn turbulent only on a plate longer than {x_transition}.",
            fr="**La couche est laminaire sur toute la plaque.** Elle ne deviendrait turbulente que sur une plaque de plus de {x_transition}."),
        en="**The layer is laminar, then turbulent** from {x_transition} to the end of the plate.",
        fr="**La couche est laminaire, puis turbulente** de {x_transition} jusqu’au bout de la plaque."),
    title=Text("Flow regime", "Régime"),
    en=r"Compute the Reynolds number. With the transition at $\mathrm{Re}_c = 5 \times 10^5$, does the boundary layer stay laminar?",
    fr=r"Calculer le nombre de Reynolds. La transition ayant lieu à $\mathrm{Re}_c = 5 \times 10^5$, la couche limite reste-t-elle laminaire ?")

# --- 2. The coefficient -----------------------------------------------------------------------------------------------

local_reynolds = velocity * x / viscosity
h_laminar = 0.332 * conductivity / x * sqrt(local_reynolds) * prandtl ** (1 / 3)
h_turbulent = 0.0296 * conductivity / x * local_reynolds**0.8 * prandtl ** (1 / 3)
like_a_gas = (prandtl > 0.5) & (prandtl < 1.2) & ~film.is_water
# Gr / Re² is β times this. Water’s β is 2 × 10⁻⁴ K⁻¹ at 20 °C, and grows.
buoyancy = Constant("9.81 m/s2") * gap * length / velocity**2
OUTSIDE_THE_MODEL = [
    When(reynolds < 600,
        en="Below Re = 600 the boundary layer is thicker than a fifth of the plate’s length. The correlation takes it to be thin, and is only rough.",
        fr="En dessous de Re = 600, l’épaisseur de la couche limite dépasse le cinquième de la longueur de la plaque. La corrélation la suppose mince : elle n’est qu’indicative."),
    When((like_a_gas & (buoyancy > kelvin(T_film))) | (film.is_water & (T_film >= "20 °C") & (buoyancy * "2e-4 1/K" > 1)),
        en="In a fluid this slow, buoyancy counts as much as the stream, or more (Gr > Re²). The correlation leaves it out.",
        fr="Dans un fluide aussi lent, la poussée d’Archimède compte au moins autant que l’écoulement imposé (Gr > Re²). La corrélation la néglige."),
    When(velocity > "100 m/s",
        en="Above about 100 m/s, friction can warm the boundary layer by several kelvins or more. The model leaves this out.",
        fr="Au-delà de 100 m/s environ, le frottement peut échauffer la couche limite de plusieurs kelvins, voire davantage. Le modèle n’en tient pas compte.")]
nusselt = Step("nusselt", r"\mathrm{Nu}", flat_plate_nusselt(reynolds, prandtl), warn=OUTSIDE_THE_MODEL,
    en="Mean Nusselt number", fr="Nombre de Nusselt moyen",
    why=Text(r"The regime chooses the correlation: laminar up to $\mathrm{Re} = 5 \times 10^5$, mixed beyond.",
             r"Le régime fixe la corrélation : laminaire jusqu’à $\mathrm{Re} = 5 \times 10^5$, mixte au-delà."))
h = Step("h", "h", nusselt * conductivity / length, "W/(m2 K)", en="Mean convection coefficient", fr="Coefficient de convection moyen",
    why=Text(r"By definition $\mathrm{Nu} = hL/\lambda$, with the conductivity of the fluid.",
             r"Par définition, $\mathrm{Nu} = hL/\lambda$, avec la conductivité du fluide."))

question_2 = Question("2",
    Equation(r"h_x\,(T_s - T_f) = -\lambda \left(\frac{\partial T}{\partial y}\right)_{y = 0}",
        en="At the wall, $y = 0$, the fluid is at rest and heat crosses it by conduction. By Fourier’s law, the thinner the layer, the larger the local coefficient $h_x$:",
        fr="À la paroi, en $y = 0$, le fluide est immobile et la chaleur le traverse par conduction. D’après la loi de Fourier, plus la couche est mince, plus le coefficient local $h_x$ est grand :"),
    Equation("h_x =", h_laminar, en="We take as given the solution for a laminar layer:", fr="On admet la solution pour une couche laminaire :"),
    Equation("h_x =", h_turbulent, en="In a turbulent layer, eddies bring fresh fluid to the wall. Measurements give:",
        fr="Dans une couche turbulente, les tourbillons renouvellent le fluide près de la paroi. Les mesures donnent :"),
    Equation(r"\mathrm{Nu} = \frac{hL}{\lambda} = \frac{1}{\lambda} \int_0^L h_x\,\mathrm{d}x",
        en="Newton’s law for the whole plate needs the mean $h$ of $h_x$:", fr="La loi de Newton pour toute la plaque fait intervenir la moyenne $h$ de $h_x$ :"),
    When(laminar, en="Here $h_x$ goes as $x^{-1/2}$ all along, so its mean is twice its value at $x = L$.",
        fr="Ici, $h_x$ varie partout comme $x^{-1/2}$ : sa moyenne est le double de sa valeur en $x = L$."),
    When(~laminar, en=r"Split the integral at $x_c$. The laminar start takes away $0.037\,\mathrm{Re}_c^{0.8} - 0.664\,\mathrm{Re}_c^{1/2} \approx 871$.",
        fr=r"On coupe l’intégrale en $x_c$. Le début laminaire retranche $0.037\,\mathrm{Re}_c^{0.8} - 0.664\,\mathrm{Re}_c^{1/2} \approx 871$."),
    nusselt, h,
    Chart(Curve(h_laminar, between=(minimum(length, x_transition) / 40, minimum(length, x_transition)), en="Laminar", fr="Laminaire"),
        Curve(h_turbulent, between=(x_transition, length), when=~laminar, en="Turbulent", fr="Turbulent"), Level(h, en="Mean", fr="Moyenne"),
        over=x, between=(0, length), unit="W/(m2 K)", axis=Text("Local coefficient", "Coefficient local"),
        en="The coefficient along the plate", fr="Le coefficient le long de la plaque"),
    title=Text("Coefficient", "Coefficient"),
    en="Why does the convection coefficient vary along the plate? Find the mean Nusselt number, then the mean coefficient $h$.",
    fr="Pourquoi le coefficient de convection varie-t-il le long de la plaque ? Déterminer le nombre de Nusselt moyen, puis le coefficient moyen $h$.")

# --- 3. The heat rate -------------------------------------------------------------------------------------------------

area = Step("area", "S", cases((both, 2 * length * width), otherwise=length * width), "m2", en="Exchange area", fr="Surface d’échange",
    why=Text("Count each face that the stream sweeps.", "On compte chaque face balayée par l’écoulement."))
heat_rate = Step("heat_rate", r"\Phi", h * area * gap, "W", published="114.8 W",
    warn=properties.too_narrow(width, 2 * conductivity / h), en="Heat rate", fr="Puissance échangée",
    why=Text("Newton’s law, with the mean coefficient.", "C’est la loi de Newton, avec le coefficient moyen."))
NO_GAP = When(T_surface.equals(T_fluid), en="Plate and fluid are at the same temperature, so no heat flows, whatever the speed.",
    fr="La plaque et le fluide sont à la même température : le flux est nul, quelle que soit la vitesse.")

question_3 = Question("3", area, heat_rate,
    Verdict(NO_GAP,
        When(T_surface > T_fluid, en="**The plate gives {heat_rate} to the fluid.** It must be heated at that rate to stay at {T_surface}, radiation aside.",
            fr="**La plaque cède {heat_rate} au fluide.** Il faut lui fournir cette puissance pour la maintenir à {T_surface}, rayonnement mis à part."),
        en="**The plate takes {heat_rate} from the fluid.** It must be cooled at that rate to stay at {T_surface}, radiation aside.",
        fr="**La plaque reçoit {heat_rate} du fluide.** Il faut évacuer cette puissance pour la maintenir à {T_surface}, rayonnement mis à part."),
    title=Text("Heat rate", "Puissance"),
    en="How much heat do the plate and the fluid exchange, and in which direction?",
    fr="Quelle puissance la plaque et le fluide échangent-ils, et dans quel sens ?")

# --- 4. A faster stream -----------------------------------------------------------------------------------------------

V_transition = Step("velocity_transition", "V_c", TRANSITION * viscosity / length, "m/s",
    en="Speed at which turbulence begins", fr="Vitesse d’apparition de la turbulence",
    why=Text("At this speed the transition is just at the end of the plate.", "À cette vitesse, la transition se trouve juste au bout de la plaque."))
reynolds_doubled = Step("reynolds_doubled", r"\mathrm{Re}_2", 2 * reynolds,
    en="Reynolds number at twice the speed", fr="Nombre de Reynolds à vitesse double",
    why=Text("It is proportional to the speed.", "Il est proportionnel à la vitesse."))
gain = Step("gain", "G", flat_plate_nusselt(reynolds_doubled, prandtl) / nusselt,
    en="Factor on h at twice the speed", fr="Facteur sur h à vitesse double",
    why=Text("Only the Nusselt number changes. Check the regime again before choosing its correlation.",
             "Seul le nombre de Nusselt change. Il faut réexaminer le régime avant de choisir sa corrélation."))
stays_laminar = reynolds_doubled <= TRANSITION
top_speed = minimum(maximum(minimum(2.5 * V_transition, 15 * velocity), 1.1 * velocity), FASTEST)
AGAINST_SPEED = Chart(Curve(h, between=(SLOWEST, minimum(V_transition, top_speed)), en="Laminar", fr="Laminaire"),
    Curve(h, between=(V_transition, top_speed), when=V_transition < top_speed, en="Laminar, then turbulent", fr="Laminaire puis turbulent"),
    Point(velocity, h, en="This stream", fr="Cet écoulement"),
    over=velocity, between=(SLOWEST, top_speed), axis=Text("Mean coefficient", "Coefficient moyen"),
    en="Mean coefficient against speed", fr="Coefficient moyen en fonction de la vitesse")

question_4 = Question("4",
    V_transition,
    When(V_transition > "100 m/s", redraw=False,
        en="A transition at {velocity_transition} is only an extrapolation: above about 100 m/s, friction warms the layer and a gas is compressed, which the model leaves out.",
        fr="Une transition à {velocity_transition} n’est qu’une extrapolation : au-delà de 100 m/s environ, le frottement échauffe la couche et un gaz se comprime, ce que le modèle néglige."),
    reynolds_doubled, gain, AGAINST_SPEED,
    Verdict(When(stays_laminar,
            en=r"**Twice the speed raises $h$ by only 41 %.** The speed is still below {velocity_transition}: the layer stays laminar, and $h$ goes as $\sqrt{V}$.",
            fr=r"**Doubler la vitesse n’augmente $h$ que de 41 %.** La vitesse reste inférieure à {velocity_transition} : la couche est toujours laminaire, et $h$ varie comme $\sqrt{V}$."),
        When(laminar, en=r"**Twice the speed multiplies $h$ by {gain}.** Past {velocity_transition} the end of the layer turns turbulent, and $h$ grows faster than $\sqrt{V}$.",
            fr=r"**Doubler la vitesse multiplie $h$ par {gain}.** Au-delà de {velocity_transition}, la fin de la couche devient turbulente et $h$ croît plus vite que $\sqrt{V}$."),
        en="**Twice the speed multiplies $h$ by {gain}.** The turbulent part exchanges better, and it also spreads towards the leading edge.",
        fr="**Doubler la vitesse multiplie $h$ par {gain}.** La partie turbulente échange mieux, et elle s’étend en outre vers le bord d’attaque."),
    Text("So $h$ belongs to the flow, and not to the plate’s material. The model takes a smooth plate at one temperature, and leaves out radiation. A rough surface or a disturbed stream brings the transition forward.",
         "Ainsi, $h$ dépend de l’écoulement, et non du matériau de la plaque. Le modèle suppose une plaque lisse et isotherme, et néglige le rayonnement. Une paroi rugueuse ou un écoulement perturbé avancent la transition."),
    title=Text("Faster?", "Plus vite ?"),
    en="From what speed does turbulence appear on the plate? By what factor is $h$ multiplied if the speed is doubled?",
    fr="À partir de quelle vitesse la turbulence apparaît-elle sur la plaque ? Par quel facteur $h$ est-il multiplié si l’on double la vitesse ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

AIR = air_properties(T_film)
REGIME = Text(r"Compare $2\,\mathrm{Re}$ with $5 \times 10^5$: $h$ goes as $\sqrt{V}$ only while the whole layer is laminar.",
              r"Comparez $2\,\mathrm{Re}$ à $5 \times 10^5$ : $h$ ne varie comme $\sqrt{V}$ que si toute la couche est laminaire.")
PRACTICE = Practice(
    asked=[reynolds, nusselt, h, heat_rate, V_transition],
    formulas=[V_transition],
    concepts=Concept("twice_as_fast",
        Option("same", False, en="It does not change", fr="Il ne change pas",
            why_not=Text("A faster stream thins the boundary layer, which heat then crosses more easily.",
                         "Un écoulement plus rapide amincit la couche limite, que la chaleur traverse alors plus facilement.")),
        Option("root", stays_laminar, en="It is multiplied by √2", fr="Il est multiplié par √2", why_not=REGIME),
        Option("more", ~stays_laminar, en="It is multiplied by more than √2", fr="Il est multiplié par plus de √2", why_not=REGIME),
        question="4", en="The speed is doubled. What becomes of the mean coefficient?",
        fr="On double la vitesse. Que devient le coefficient moyen ?"),
    mistakes=[
        Mistake(reynolds, velocity * width / viscosity, when=abs(width / length - 1) > 0.1,
            en="The Reynolds number is built on the length along the flow, not on the width.",
            fr="Le nombre de Reynolds se construit sur la longueur selon l’écoulement, et non sur la largeur."),
        Mistake(nusselt, 0.332 * sqrt(reynolds) * prandtl ** (1 / 3), when=laminar,
            en="This is the local Nusselt number at the end of the plate. The mean is twice as large.",
            fr="C’est le nombre de Nusselt local au bout de la plaque. Le nombre moyen en est le double."),
        Mistake(nusselt, 0.664 * sqrt(reynolds) * prandtl ** (1 / 3), when=~laminar,
            en="This is the laminar correlation, but the layer turns turbulent on the plate.",
            fr="C’est la corrélation laminaire, alors que la couche devient turbulente sur la plaque."),
        Mistake(nusselt, 0.037 * reynolds**0.8 * prandtl ** (1 / 3), when=~laminar,
            en="This takes the layer to be turbulent from the leading edge: the term 871 is missing.",
            fr="La couche est supposée turbulente dès le bord d’attaque : il manque le terme 871."),
        Mistake(area, length * width, when=both, en="The stream sweeps both faces.", fr="L’écoulement balaie les deux faces.")],
    prompts={"1": Text("Compute the Reynolds number at the end of the plate.", "Calculer le nombre de Reynolds au bout de la plaque."),
        "2": Text("Find the mean Nusselt number, then the mean coefficient $h$.", "Déterminer le nombre de Nusselt moyen, puis le coefficient moyen $h$."),
        "3": Text("How much heat do the plate and the fluid exchange?", "Quelle puissance la plaque et le fluide échangent-ils ?"),
        "4": Text(r"Turbulence begins at $\mathrm{Re}_c = 5 \times 10^5$. Express the speed from which it appears on the plate, then compute it.",
                  r"La turbulence commence à $\mathrm{Re}_c = 5 \times 10^5$. Exprimer la vitesse à partir de laquelle elle apparaît sur la plaque, puis la calculer.")},
    vary={length: ("0.3 m", "1.5 m", "0.1 m"), width: ("0.2 m", "1 m", "0.1 m"), sides: ["1", "2"],
        velocity: [2, 3, 4, 5, 6, 8, 12, 16, 20, 25, 30], T_surface: ("50 °C", "120 °C", "5 K"), T_fluid: ("10 °C", "30 °C", "1 K"),
        viscosity: (AIR.kinematic_viscosity, "1e-7 m2/s"), conductivity: (AIR.conductivity, "0.0001 W/(m K)")},
    keep=[(reynolds < 2.2e5) | (reynolds > 6e5)])

HOLMAN = "Holman, Heat Transfer (SI units)"


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("flat-plate", en="A plate in a stream", fr="Plaque dans un écoulement",
        summary=Text("Where the coefficient h comes from in forced convection, and what turbulence does to it.",
                     "D’où vient le coefficient h en convection forcée, et ce que la turbulence y change."),
        source=sources.values_from(HOLMAN, "5.4"),
        chapter="convection", order=1, level=2, minutes=30,
        laws=[laws.NEWTON, laws.NUSSELT,
            Law(r"\mathrm{Nu} = 0.664\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}", en="Flat plate, laminar layer", fr="Plaque plane, couche laminaire",
                limits=Text(r"The mean over an isothermal plate, for $\mathrm{Re} \le 5 \times 10^5$ and $\mathrm{Pr} \ge 0.6$.",
                            r"Moyenne sur une plaque isotherme, pour $\mathrm{Re} \le 5 \times 10^5$ et $\mathrm{Pr} \ge 0.6$.")),
            Law(r"\mathrm{Nu} = (0.037\,\mathrm{Re}^{0.8} - 871)\,\mathrm{Pr}^{1/3}", en="Flat plate, mixed layer", fr="Plaque plane, couche mixte",
                limits=Text(r"Laminar, then turbulent: for $5 \times 10^5 < \mathrm{Re} \le 10^8$ and $0.6 \le \mathrm{Pr} \le 60$.",
                            r"Couche laminaire puis turbulente : pour $5 \times 10^5 < \mathrm{Re} \le 10^8$ et $0.6 \le \mathrm{Pr} \le 60$."))],
        statement=STATEMENT,
        live=Live(velocity, between=(V_transition / 25, 2.26 * V_transition), chart=AGAINST_SPEED),
        figure=Plate(Layer("metal", length, temperature=T_surface, show=[length, T_surface, h], label=PLATE),
            Layer("air", temperature=T_fluid, show=[T_fluid, velocity], label=FLUID), Mark(x_transition, en="Transition", fr="Transition"),
            boundary_layer=cases((local_reynolds <= TRANSITION, 5 * sqrt(viscosity * x / velocity)), otherwise=0.37 * x / local_reynolds**0.2),
            over=x, flow=heat_rate, en="The plate and its boundary layer", fr="La plaque et sa couche limite"),
        questions=[question_1, question_2, question_3, question_4],
        answers=[heat_rate, h, reynolds, nusselt],
        practice=PRACTICE,
        cases=[
            PublishedCase("holman-5.4-short", source=f"{HOLMAN}, example 5.4, {sources.FOSSEE}", inputs={"length": "0.2 m"}, answers={"heat_rate": "81.2 W"}),
            PublishedCase("incropera-7.1", source=f"Incropera et al., Fundamentals of Heat and Mass Transfer, example 7.1, {sources.FOSSEE}",
                inputs={"length": "0.5 m", "velocity": "10 m/s", "T_surface": "27 °C", "T_fluid": "300 °C",
                    "kinematic_viscosity": "5.208105e-4 m2/s", "fluid_conductivity": "0.0364", "prandtl": "0.687"},
                answers={"reynolds": "9600", "heat_rate": "570 W"}),
            PublishedCase("holman-5.9", source=f"{HOLMAN}, example 5.9, {sources.FOSSEE}",
                inputs={"length": "0.75 m", "velocity": "35 m/s", "T_surface": "60 °C", "T_fluid": "20 °C",
                    "kinematic_viscosity": "1.689871e-5 m2/s", "fluid_conductivity": "0.02723"},
                answers={"nusselt": "2175", "heat_rate": "2369 W"})],
        notes=[Text("The example’s fluid is air. Its properties are inputs: they do not follow when you change a temperature.",
                    "Le fluide de l’exemple est de l’air. Ses propriétés sont des données : elles ne suivent pas quand on change une température."),
            Text("In Incropera’s example 7.1 and Holman’s 5.9, the kinematic viscosity is worked out from the source’s data at its pressure.",
                 "Dans les exemples 7.1 d’Incropera et 5.9 de Holman, la viscosité cinématique est calculée d’après les données de la source, à sa pression.")])
