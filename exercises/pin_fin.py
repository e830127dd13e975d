"""A metal rod on a hot wall: what it sheds, and the length past which it gains next to nothing."""

from calorifuge import (Choice, Equation, Exercise, Input, Law, PublishedCase, Question, Step, Text, Variable, Verdict,
    When, hookimpl)
from calorifuge.figures import Chart, Curve, Fin, Layer, Level, Live, Mark, Point
from calorifuge.laws import fin_heat_rate, fin_parameter, fin_temperature
from calorifuge.maths import cases, kelvin, maximum, minimum, pi
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _ranges as ranges, _sources as sources

diameter = Input("diameter", "D", "25 mm", between=("0.01 mm", "1 m"), en="Diameter", fr="Diamètre")
length = Input("length", "L", "100 mm", between=("0.1 mm", "100 m"), en="Length", fr="Longueur")
conductivity = Input("conductivity", r"\lambda", "200 W/(m K)", between=(0.01, 5000),
    en="Conductivity of the rod", fr="Conductivité de la tige")
h = Input("h", "h", "15 W/(m2 K)", between=ranges.FILM_COEFFICIENT, en="Convection coefficient", fr="Coefficient de convection")
T_base = Input("T_base", "T_0", "523 K", between=ranges.TEMPERATURE, en="Temperature of the base", fr="Température de la base")
T_fluid = Input("T_fluid", "T_a", "288 K", between=ranges.TEMPERATURE, en="Air temperature", fr="Température de l’air")
tip = Choice("tip", {"adiabatic": Text("Exchanges no heat", "N’échange pas de chaleur"),
    "convective": Text("Exchanges like the side", "Échange comme le flanc")}, en="Tip", fr="Extrémité")

x = Variable("x", "x", "mm", en="Distance from the base", fr="Distance à la base")
convects = tip.is_("convective")
gap = T_base - T_fluid

STATEMENT: list[Text | When] = [
    Text("A casing at {T_base=} stands in air at {T_fluid=}. To help it exchange heat, a rod of diameter {diameter=} and length {length=} is fixed to it, in perfect contact: a pin fin, of conductivity {conductivity=}.\n\n"
         "The rod’s side exchanges heat with the air, with a convection coefficient {h=}.",
         "Un carter à {T_base=} se trouve dans de l’air à {T_fluid=}. Pour favoriser ses échanges, on y fixe, en contact parfait, une tige de diamètre {diameter=} et de longueur {length=} : une ailette, de conductivité {conductivity=}.\n\n"
         "La surface latérale de la tige échange avec l’air, avec un coefficient de convection {h=}."),
    When(convects, en="So does its tip.", fr="Il en va de même de son extrémité."),
    When(~convects, en="Its tip exchanges no heat.", fr="Son extrémité n’échange pas de chaleur."),
    Text("We take the rod’s temperature to depend only on the distance $x$ from the casing. In the steady state, would a longer rod be worth having?",
         "On suppose que la température de la tige ne dépend que de la distance $x$ au carter. En régime permanent, gagnerait-on à l’allonger ?")]

# --- 1. The equation --------------------------------------------------------------------------------------------------

section = Step("section", "S", pi * diameter**2 / 4, "mm2", en="Cross-section", fr="Section",
    why=Text("Conduction carries heat along the rod, through this area.",
             "La conduction transporte la chaleur le long de la tige, à travers cette aire."))
perimeter = Step("perimeter", "P", pi * diameter, "mm", en="Perimeter", fr="Périmètre",
    why=Text("Convection acts on the side, all the way round.", "La convection agit sur tout le pourtour de la tige."))
BIOT = h * diameter / (4 * conductivity)
biot = Step("biot", r"\mathrm{Bi}", BIOT, en="Biot number", fr="Nombre de Biot",
    why=Text("Built on $S/P = D/4$. Below 0.1, a cross-section is at nearly one temperature.",
             "Il est construit sur $S/P = D/4$. En dessous de 0,1, une section est presque isotherme."),
    warn=When(BIOT > 0.1,
        en="The Biot number is above 0.1: the temperature also varies across the rod, and the fin’s results are only rough.",
        fr="Le nombre de Biot dépasse 0,1 : la température varie aussi dans la section, et les résultats de l’ailette ne sont qu’indicatifs."))
m = Step("fin_parameter", "m", fin_parameter(h, perimeter, conductivity, section), "1/m",
    en="Fin parameter", fr="Paramètre d’ailette",
    why=Text("It weighs convection on the side against conduction along the rod. Over a length $1/m$, a long rod’s temperature difference with the air is divided by e.",
             "Il compare la convection latérale à la conduction le long de la tige. Sur une longueur $1/m$, l’écart de température entre une longue tige et l’air est divisé par e."))

question_1 = Question("1",
    Equation(r"\Phi(x) - \Phi(x + \mathrm{d}x) = h\,P\,\mathrm{d}x\,(T - T_a)",
        en="By the first law, what a slice gains by conduction in the steady state, it gives to the air:",
        fr="D’après le premier principe, ce qu’une tranche gagne par conduction en régime permanent, elle le cède à l’air :"),
    Equation(r"\frac{\mathrm{d}^2 T}{\mathrm{d}x^2} = m^2\,(T - T_a), \qquad m^2 = \frac{hP}{\lambda S}",
        en=r"Fourier’s law gives $\Phi = -\lambda S\,\mathrm{d}T/\mathrm{d}x$, so:",
        fr=r"La loi de Fourier donne $\Phi = -\lambda S\,\mathrm{d}T/\mathrm{d}x$, d’où :"),
    section, perimeter, biot, m,
    title=Text("The equation", "L’équation"),
    en=r"From an energy balance on a thin slice, show that $\mathrm{d}^2T/\mathrm{d}x^2 = m^2\,(T - T_a)$. Express the fin parameter $m$, then compute it.",
    fr=r"Par un bilan d’énergie sur une tranche mince, montrer que $\mathrm{d}^2T/\mathrm{d}x^2 = m^2\,(T - T_a)$. Exprimer le paramètre d’ailette $m$, puis le calculer.")

# --- 2. The profile ---------------------------------------------------------------------------------------------------

profile = cases((convects, fin_temperature(x, m, length, conductivity, T_base, T_fluid, h)),
    otherwise=fin_temperature(x, m, length, conductivity, T_base, T_fluid))
reduced_length = Step("reduced_length", "u", m * length, en="Reduced length", fr="Longueur réduite",
    why=Text("The length, counted in units of $1/m$.", "C’est la longueur, comptée en unités de $1/m$."))
T_tip = Step("T_tip", "T_L", cases((convects, fin_temperature(length, m, length, conductivity, T_base, T_fluid, h)),
    otherwise=fin_temperature(length, m, length, conductivity, T_base, T_fluid)), "K", published="509.6 K",
    warn=When(kelvin(minimum(T_base, T_fluid)) < "150 K",
        en="One temperature is below 150 K. A temperature typed with no unit is read in kelvins here: add °C if you mean Celsius.",
        fr="Une température est inférieure à 150 K. Une température saisie sans unité est ici lue en kelvins : ajoutez °C s’il s’agit de degrés Celsius."),
    en="Temperature of the tip", fr="Température de l’extrémité",
    why=Text("The profile at $x = L$.", "C’est le profil en $x = L$."))

question_2 = Question("2",
    Text("The difference $T - T_a$ is a combination of $\\cosh(mx)$ and $\\sinh(mx)$. Two boundary conditions fix it; the first is $T(0) = T_0$.",
         "L’écart $T - T_a$ est une combinaison de $\\cosh(mx)$ et de $\\sinh(mx)$. Deux conditions aux limites la fixent ; la première est $T(0) = T_0$."),
    When(~convects, en=r"No heat crosses the tip, so the second is $\mathrm{d}T/\mathrm{d}x = 0$ at $x = L$.",
        fr=r"Aucun flux ne traverse l’extrémité : la seconde est $\mathrm{d}T/\mathrm{d}x = 0$ en $x = L$."),
    When(convects, en=r"The tip exchanges with the air, so the second is $-\lambda\,\mathrm{d}T/\mathrm{d}x = h\,(T - T_a)$ at $x = L$.",
        fr=r"L’extrémité échange avec l’air : la seconde est $-\lambda\,\mathrm{d}T/\mathrm{d}x = h\,(T - T_a)$ en $x = L$."),
    Equation("T(x) =", profile, en="Hence:", fr="On en déduit :"),
    reduced_length, T_tip,
    Chart(Curve(profile, en="Rod", fr="Tige"), Level(T_fluid, en="Air", fr="Air"), Point(length, T_tip, en="Tip", fr="Extrémité"),
        over=x, between=(0, length), unit="K", axis=Text("Temperature", "Température"),
        en="Temperature along the rod", fr="Température le long de la tige"),
    title=Text("Profile", "Profil"),
    en="Solve this equation, and find the temperature of the tip.",
    fr="Résoudre cette équation, et en déduire la température de l’extrémité.")

# --- 3. The heat rate -------------------------------------------------------------------------------------------------

heat_rate = Step("heat_rate", r"\Phi", cases((convects, fin_heat_rate(m, length, conductivity, section, abs(gap), h)),
    otherwise=fin_heat_rate(m, length, conductivity, section, abs(gap))), "W", published="26.6 W",
    en="Heat rate of the fin", fr="Puissance échangée par l’ailette",
    why=Text("All that the rod exchanges passes through its base: apply Fourier’s law at $x = 0$.",
             "Tout ce que la tige échange passe par sa base : on applique la loi de Fourier en $x = 0$."))
area = Step("area", "A", cases((convects, perimeter * length + section), otherwise=perimeter * length), "cm2",
    en="Exchange area", fr="Surface d’échange",
    why=Text("The side, and the tip if it exchanges heat.", "C’est la surface latérale, et l’extrémité si elle échange."))
NO_GAP = When(T_base.equals(T_fluid), en="Base and air are at the same temperature, so no heat flows.",
    fr="La base et l’air sont à la même température : aucun flux ne circule.")
efficiency = Step("efficiency", r"\eta", heat_rate / (h * area * abs(gap)), "%", published="96.2 %", skip=NO_GAP,
    en="Efficiency", fr="Rendement",
    why=Text("Compare with a rod that would be at the base’s temperature all along.",
             "On compare à une tige qui serait partout à la température de la base."))

question_3 = Question("3",
    When(T_base < T_fluid, en="The base is colder than the air: the rod takes heat in, by the same formulas.",
        fr="La base est plus froide que l’air : la tige reçoit de la chaleur, selon les mêmes formules."),
    heat_rate, area, efficiency,
    title=Text("Heat rate", "Puissance"),
    en="How much heat does the fin exchange? Deduce its efficiency: this heat rate over that of the same rod, were it at $T_0$ all along.",
    fr="Quelle puissance l’ailette échange-t-elle ? En déduire son rendement : le rapport de cette puissance à celle de la même tige, si elle était partout à $T_0$.")

# --- 4. How long? -----------------------------------------------------------------------------------------------------

heat_rate_infinite = Step("heat_rate_infinite", r"\Phi_\infty", conductivity * section * m * abs(gap), "W",
    en="Heat rate of an endless fin", fr="Puissance d’une ailette infinie",
    why=Text(r"As $L$ grows, $\tanh(mL)$ tends to 1.", r"Quand $L$ grandit, $\tanh(mL)$ tend vers 1."))
useful_length = Step("useful_length", "L_u", 2.5 / m, "mm", en="Useful length", fr="Longueur utile",
    why=Text(r"$\tanh(2.5) = 0.987$: at $mL = 2.5$ the fin is within 2 % of an endless one.",
             r"$\tanh(2.5) = 0.987$ : pour $mL = 2.5$, l’ailette est à moins de 2 % d’une ailette infinie."))
AGAINST_LENGTH = Chart(Curve(heat_rate, en="Fin", fr="Ailette"), Level(heat_rate_infinite, en="Endless fin", fr="Ailette infinie"),
    Point(length, heat_rate, en="This rod", fr="Cette tige"),
    over=length, between=(useful_length / 1000, maximum(1.4 * useful_length, length)), axis=Text("Heat rate", "Puissance"),
    en="Heat rate against length", fr="Puissance en fonction de la longueur")

question_4 = Question("4",
    heat_rate_infinite, useful_length, AGAINST_LENGTH,
    Verdict(NO_GAP,
        When(h >= m * conductivity, en="**This rod is no fin.** At any length, it exchanges no more than the patch of casing that it covers would if bare.",
            fr="**Cette tige n’est pas une ailette.** Quelle que soit sa longueur, elle n’échange pas plus que ne le ferait, à nu, la portion de carter qu’elle recouvre."),
        When(heat_rate_infinite > 1.1 * heat_rate,
            en="**More length would still help**, up to about {useful_length}: the heat rate is {heat_rate}, and tends to {heat_rate_infinite}.",
            fr="**L’allonger serait encore utile**, jusqu’à environ {useful_length} : la puissance vaut {heat_rate}, et tend vers {heat_rate_infinite}."),
        When(length < useful_length,
            en="**More length would add little**, 10 % at most: the heat rate is {heat_rate}, and tends to {heat_rate_infinite}.",
            fr="**L’allonger apporterait peu**, 10 % au plus : la puissance vaut {heat_rate}, et tend vers {heat_rate_infinite}."),
        en="**More length would add next to nothing.** Cut to {useful_length}, the rod would still exchange over 98 % of what an endless one does.",
        fr="**L’allonger n’apporterait presque rien.** Coupée à {useful_length}, la tige échangerait encore plus de 98 % de la puissance d’une tige infinie."),
    Text("The further a stretch of rod is from the base, the nearer it is to the air’s temperature, and the less it exchanges. The model takes $h$ as uniform, and leaves out radiation and the contact resistance at the base.",
         "Plus un tronçon est loin de la base, plus sa température est proche de celle de l’air, et moins il échange. Le modèle suppose $h$ uniforme, et néglige le rayonnement et la résistance de contact à la base."),
    title=Text("How long?", "Quelle longueur ?"),
    en="What would an endless rod exchange? A rod counts as endless from $mL = 2.5$: what length is that? Is this rod worth making longer?",
    fr="Qu’échangerait une tige infinie ? On considère une tige comme infinie à partir de $mL = 2.5$ : à quelle longueur cela correspond-il ? Gagnerait-on à allonger la tige étudiée ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

COMPARE = Text(r"The heat rate goes as $\tanh(mL)$: compare $\tanh(2mL)$ with it.",
               r"La puissance varie comme $\tanh(mL)$ : comparez-lui $\tanh(2mL)$.")
PRACTICE = Practice(
    asked=[m, T_tip, heat_rate, efficiency, heat_rate_infinite],
    formulas=[m, heat_rate_infinite],
    concepts=Concept("twice_as_long",
        Option("doubles", False, en="It doubles", fr="Elle double",
            why_not=Text("The added length is nearer the air’s temperature than the first, so it exchanges less.",
                         "La longueur ajoutée est plus proche de la température de l’air : elle échange moins.")),
        Option("rises", reduced_length < 1.5, en="It rises by more than 10 %, but does not double",
            fr="Elle augmente de plus de 10 %, sans doubler", why_not=COMPARE),
        Option("stalls", reduced_length >= 1.5, en="It rises by less than 10 %", fr="Elle augmente de moins de 10 %", why_not=COMPARE),
        question="4", en="The rod is made twice as long. What becomes of the heat rate?",
        fr="On double la longueur de la tige. Que devient la puissance ?"),
    mistakes=[
        Mistake(heat_rate, h * area * abs(gap),
            en="This takes the whole rod to be at the base’s temperature, but it nears the air’s along its length.",
            fr="Toute la tige est supposée à la température de la base, alors qu’elle se rapproche de celle de l’air."),
        Mistake(m, h * perimeter / (conductivity * section), en="This is the square of m: take its square root.",
            fr="C’est le carré de m : il faut en prendre la racine carrée."),
        Mistake(heat_rate, heat_rate_infinite, when=reduced_length < 2,
            en="This is an endless fin’s heat rate: the factor tanh(mL) is missing.",
            fr="C’est la puissance d’une ailette infinie : il manque le facteur tanh(mL).")],
    prompts={"1": Text(r"The temperature obeys $\mathrm{d}^2T/\mathrm{d}x^2 = m^2\,(T - T_a)$. Express the fin parameter $m$, then compute it.",
                       r"La température vérifie $\mathrm{d}^2T/\mathrm{d}x^2 = m^2\,(T - T_a)$. Exprimer le paramètre d’ailette $m$, puis le calculer."),
        "2": Text("Find the temperature of the tip.", "Déterminer la température de l’extrémité."),
        "4": Text("What would an endless rod exchange?", "Qu’échangerait une tige infinie ?")},
    vary={diameter: ("4 mm", "12 mm", "1 mm"), length: ("40 mm", "200 mm", "10 mm"), conductivity: [50, 110, 200, 390],
        h: (10, 60, 5), T_base: ("330 K", "420 K", "5 K"), T_fluid: ("288 K", "303 K", "1 K")},
    keep=[reduced_length > 0.6, reduced_length < 3, abs(reduced_length - 1.5) > 0.2])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("pin-fin", en="A pin fin", fr="Ailette cylindrique",
        summary=Text("A rod helps a hot casing shed its heat, but only up to a certain length. Find which.",
                     "Une tige aide un carter chaud à évacuer sa chaleur, mais seulement jusqu’à une certaine longueur. Laquelle ?"),
        source=sources.values_from("Gavhane, Heat Transfer", "2.47"),
        chapter="conduction", order=6, level=2, minutes=35,
        laws=[laws.FOURIER, laws.NEWTON,
            Law(r"\Phi = \lambda S m\,(T_0 - T_a) \tanh(mL)", en="Heat rate of a fin", fr="Puissance d’une ailette",
                limits=Text("A uniform section and $h$, an adiabatic tip, and a Biot number below 0.1.",
                            "Section et $h$ uniformes, extrémité adiabatique, nombre de Biot inférieur à 0,1."))],
        statement=STATEMENT,
        live=Live(length, between=(useful_length / 40, 1.18 * useful_length), chart=AGAINST_LENGTH),
        figure=Fin(Layer("metal", length, temperature=profile, show=[length, T_base, T_tip], en="Rod", fr="Tige"),
            Layer("air", temperature=T_fluid, show=[T_fluid, h], en="Air", fr="Air"),
            Mark(useful_length, en="Useful length", fr="Longueur utile"),
            thickness=diameter, over=x, flow=heat_rate, en="The rod on its casing", fr="La tige sur son carter"),
        questions=[question_1, question_2, question_3, question_4],
        answers=[heat_rate, T_tip, efficiency, heat_rate_infinite],
        practice=PRACTICE,
        cases=[
            PublishedCase("lienhard-4.8", source=f"Lienhard, A Heat Transfer Textbook, example 4.8, {sources.FOSSEE}",
                inputs={"tip": "convective", "diameter": "2 cm", "length": "8 cm", "conductivity": "205", "h": "120",
                    "T_base": "150 °C", "T_fluid": "26 °C"},
                answers={"T_tip": "111.4 °C"}),
            PublishedCase("kreith-2.6", source=f"Kreith, Manglik and Bohn, Principles of Heat Transfer, 7th ed., example 2.6, {sources.FOSSEE}",
                inputs={"tip": "convective", "diameter": "2.5 mm", "length": "2.5 cm", "conductivity": "396", "h": "10",
                    "T_base": "95 °C", "T_fluid": "25 °C"},
                answers={"heat_rate": "0.14 W", "heat_rate_infinite": "0.865 W"})])
