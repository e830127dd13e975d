"""A small ball plunged into a fluid: one temperature and one time constant, if its Biot number is small."""

from calorifuge import Equation, Exercise, Input, Law, PublishedCase, Question, Step, Text, Variable, Verdict, When, hookimpl
from calorifuge.figures import Chart, CrossSection, Curve, Layer, Level, Live, Point
from calorifuge.laws import biot_number
from calorifuge.maths import Formula, cases, exp, known, ln, maximum, minimum, pi
from calorifuge.practice import Concept, Expression, Mistake, Option, Practice

from . import _laws as laws, _ranges as ranges, _sources as sources

STATEMENT = Text(
    "A ball of diameter {diameter=}, at {T_initial=} throughout, is plunged at $t = 0$ into a fluid kept at {T_fluid=}. It exchanges heat with the fluid with a coefficient {h=}.\n\n"
    "Its material has a density {density=}, a specific heat {specific_heat=} and a conductivity {conductivity=}. How long does the ball take to reach {T_target=}?",
    "Une bille de diamètre {diameter=}, à la température uniforme {T_initial=}, est plongée à $t = 0$ dans un fluide maintenu à {T_fluid=}. Le coefficient de convection entre la bille et le fluide est {h=}.\n\n"
    "Son matériau a une masse volumique {density=}, une capacité thermique massique {specific_heat=} et une conductivité {conductivity=}. Combien de temps la bille met-elle pour atteindre {T_target=} ?")

diameter = Input("diameter", "D", "20 mm", between=("0.001 mm", "100 m"), en="Diameter", fr="Diamètre")
density = Input("density", r"\rho", "7800 kg/m3", between=(0.01, 25000), en="Density", fr="Masse volumique")
specific_heat = Input("specific_heat", "c", "450 J/(kg K)", between=(0.01, 20000), essential=density,
    en="Specific heat", fr="Capacité thermique massique")
conductivity = Input("conductivity", r"\lambda", "40 W/(m K)", between=(0.001, 20000), essential=density,
    en="Conductivity of the ball", fr="Conductivité de la bille")
h = Input("h", "h", "80 W/(m2 K)", between=(0.01, 1e6), en="Convection coefficient", fr="Coefficient de convection")
T_initial = Input("T_initial", "T_0", "400 °C", between=ranges.TEMPERATURE, en="Initial temperature", fr="Température initiale")
T_fluid = Input("T_fluid", "T_f", "25 °C", between=ranges.TEMPERATURE, en="Fluid temperature", fr="Température du fluide")
T_target = Input("T_target", "T_v", "85 °C", between=ranges.TEMPERATURE, en="Target temperature", fr="Température visée")
time = Input("time", "t_1", "60 s", between=("0 s", "100 yr"), en="Time elapsed", fr="Durée écoulée")

t = Variable("t", "t", "s", en="Time", fr="Temps")

# --- 1. One temperature? ----------------------------------------------------------------------------------------------

size = Step("characteristic_length", "L_c", diameter / 6, "mm", en="Characteristic length", fr="Longueur caractéristique",
    why=Text(r"The volume $V = \pi D^3/6$ over the area $S = \pi D^2$.",
             r"C’est le quotient du volume $V = \pi D^3/6$ par l’aire $S = \pi D^2$."))
not_uniform = biot_number(h, size, conductivity) > 0.1
biot = Step("biot", r"\mathrm{Bi}", biot_number(h, size, conductivity), en="Biot number", fr="Nombre de Biot",
    why=Text(r"It compares the resistance inside the ball, about $L_c/(\lambda S)$, with that of the fluid film, $1/(hS)$.",
             r"Il compare la résistance interne de la bille, de l’ordre de $L_c/(\lambda S)$, à celle du film de fluide, $1/(hS)$."))

question_1 = Question("1", size, biot,
    Verdict(
        When(not_uniform,
            en="**No**: the Biot number, {biot}, is above 0.1. The centre lags behind the surface, and the model that follows makes the ball respond too fast.",
            fr="**Non** : le nombre de Biot, {biot}, dépasse 0,1. Le centre est en retard sur la surface, et le modèle qui suit fait évoluer la bille trop vite."),
        en="**Yes**: the Biot number, {biot}, does not exceed 0.1. Heat spreads through the ball much more easily than it crosses the film.",
        fr="**Oui** : le nombre de Biot, {biot}, ne dépasse pas 0,1. La chaleur se répartit dans la bille bien plus facilement qu’elle ne traverse le film."),
    title=Text("One temperature?", "Bille isotherme ?"),
    en="Compute the Biot number, built on the ball’s volume over its area, $L_c = V/S$. Can the ball’s temperature be taken as uniform?",
    fr="Calculer le nombre de Biot, construit sur le quotient $L_c = V/S$ du volume de la bille par son aire. Peut-on supposer uniforme la température de la bille ?")

# --- 2. The time constant ---------------------------------------------------------------------------------------------

tau = Step("time_constant", r"\tau", density * specific_heat * size / h, "s", en="Time constant", fr="Constante de temps",
    why=Text(r"The ball’s heat capacity, $\rho V c$, times the film’s resistance, $1/(hS)$, as in an RC circuit.",
             r"C’est le produit de la capacité thermique de la bille, $\rho V c$, par la résistance du film, $1/(hS)$, comme dans un circuit RC."),
    warn=When(not_uniform,
        en="The Biot number is above 0.1: the ball is not at one temperature, and its centre takes longer than is computed here. See the exercise on transient conduction.",
        fr="Le nombre de Biot dépasse 0,1 : la bille n’est pas isotherme, et son centre évolue plus lentement que ne l’indique ce calcul. Voir l’exercice sur la conduction en régime transitoire."))


def temperature(at: Formula) -> Formula:
    return T_fluid + (T_initial - T_fluid) * exp(-at / tau)


question_2 = Question("2",
    Equation(r"\rho V c\,\frac{\mathrm{d}T}{\mathrm{d}t} = -h\,S\,(T - T_f)",
        en="By the first law, the ball’s energy changes by the heat that it exchanges with the fluid, which Newton’s law gives:",
        fr="D’après le premier principe, l’énergie de la bille varie du fait de ses échanges avec le fluide, donnés par la loi de Newton :"),
    Equation(r"\tau\,\frac{\mathrm{d}T}{\mathrm{d}t} + T = T_f, \qquad \tau = \frac{\rho V c}{h S}",
        en="Divide by $hS$, and a time appears:", fr="En divisant par $hS$, on fait apparaître un temps :"),
    tau,
    Equation("T(t) =", temperature(t), en="With $T(0) = T_0$, the solution is:", fr="Avec $T(0) = T_0$, la solution est :"),
    title=Text("Time constant", "Constante de temps"),
    en=r"Model the ball as being at one temperature. From an energy balance, find its time constant $\tau$, then its temperature $T(t)$.",
    fr=r"On modélise la bille par un corps de température uniforme. Par un bilan d’énergie, déterminer sa constante de temps $\tau$, puis sa température $T(t)$.")

# --- 3. At a given time -----------------------------------------------------------------------------------------------

T_at_time = Step("T_at_time", "T_1", temperature(time), "°C", en="Temperature of the ball", fr="Température de la bille",
    why=Text(r"Each time $\tau$ goes by, the gap to the fluid is divided by e.",
             r"L’écart de température avec le fluide est divisé par e chaque fois qu’il s’écoule une durée $\tau$."))
mass = Step("mass", "m", density * pi * diameter**3 / 6, "g", en="Mass", fr="Masse",
    why=Text("The density times the volume of a sphere.", "C’est la masse volumique multipliée par le volume d’une boule."))
heat = Step("heat_exchanged", "Q", mass * specific_heat * abs(T_initial - T_at_time), "J", published="1855 J",
    en="Heat exchanged", fr="Chaleur échangée",
    why=Text("By the first law, it is the change in the ball’s energy since the start, in absolute value.",
             "D’après le premier principe, c’est la valeur absolue de la variation d’énergie de la bille depuis le début."))

question_3 = Question("3", T_at_time, mass, heat,
    When(T_initial > T_fluid, en="The ball is hotter than the fluid: it gives this heat up.",
        fr="La bille est plus chaude que le fluide : elle cède cette chaleur."),
    When(T_initial < T_fluid, en="The ball is colder than the fluid: it takes this heat in, with the same time constant.",
        fr="La bille est plus froide que le fluide : elle reçoit cette chaleur, avec la même constante de temps."),
    title=Text("Temperature and heat", "Température et chaleur"),
    en="What is the ball’s temperature after {time=}? How much heat has it exchanged by then?",
    fr="Quelle est la température de la bille au bout de {time=} ? Quelle chaleur a-t-elle alors échangée ?")

# --- 4. The wait ------------------------------------------------------------------------------------------------------

NO_GAP = When(T_initial.equals(T_fluid), en="Ball and fluid are at the same temperature, so nothing changes.",
    fr="La bille et le fluide sont à la même température : rien n’évolue.")
on_the_way = ((T_fluid < T_target) & (T_target <= T_initial)) | ((T_initial <= T_target) & (T_target < T_fluid))
NEVER = When(~on_the_way,
    en="The ball never reaches {T_target}: from {T_initial}, it only draws ever nearer to {T_fluid}.",
    fr="La bille n’atteint jamais {T_target} : partie de {T_initial}, elle ne fait que tendre vers {T_fluid}.")
wait = Step("time_to_target", "t_v", tau * ln((T_initial - T_fluid) / (T_target - T_fluid)), "s", published="268.0 s",
    skip=[NO_GAP, NEVER], en="Time to reach the target", fr="Durée pour atteindre la température visée",
    why=Text("Solve $T(t) = T_v$: isolate the exponential, then take the logarithm.",
             "On résout $T(t) = T_v$ : on isole l’exponentielle, puis on prend le logarithme."))
settled = cases((known(wait), maximum(4.2 * tau, 1.1 * wait)), otherwise=4.2 * tau)
longest = maximum(settled, minimum(time, 2 * settled))  # any later, and the curve would be a right angle
HISTORY = Chart(Curve(temperature(t), en="Ball", fr="Bille"), Level(T_fluid, en="Fluid", fr="Fluide"),
    Point(time, T_at_time, en="Now", fr="Instant étudié"), Point(wait, T_target, en="Target", fr="Température visée"),
    Point(tau, temperature(tau), en="t = τ", fr="t = τ"),
    over=t, between=(0, longest), unit="°C", axis=Text("Temperature", "Température"),
    en="The ball’s temperature against time", fr="Température de la bille au cours du temps")

question_4 = Question("4", wait, HISTORY,
    Verdict(NO_GAP, NEVER,
        When(not_uniform & (wait > 0), redraw=False,
            en="**The model gives {time_to_target}, but it does not hold here**: the centre takes longer to reach {T_target}.",
            fr="**Le modèle donne {time_to_target}, mais il ne s’applique pas ici** : le centre met plus longtemps à atteindre {T_target}."),
        en="**The ball reaches {T_target} after {time_to_target}.**",
        fr="**La bille atteint {T_target} au bout de {time_to_target}.**"),
    Text(r"In this model one number sets the pace, whatever the temperatures: 37 % of the gap is left after $\tau$, 5 % after $3\tau$, and under 1 % after $5\tau$. For a given $h$, $\tau$ goes as $D$, so a quick thermometer has a tiny bead. The model takes $h$ and $c$ as constant, and leaves out radiation and any change of phase.",
         r"Dans ce modèle, un seul nombre fixe le rythme, quelles que soient les températures : il reste 37 % de l’écart après $\tau$, 5 % après $3\tau$, et moins de 1 % après $5\tau$. À $h$ donné, $\tau$ est proportionnelle à $D$ : un thermomètre rapide a une sonde minuscule. Le modèle suppose $h$ et $c$ constants, et néglige le rayonnement et tout changement d’état."),
    title=Text("The wait", "Durée"),
    en="How long does the ball take to reach {T_target=}?", fr="Au bout de combien de temps la bille atteint-elle {T_target=} ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

NO_LAMBDA = Text(r"While the Biot number is small, the film alone sets the pace: $\lambda$ is not in $\tau$.",
                 r"Tant que le nombre de Biot est petit, le film seul fixe le rythme : $\lambda$ ne figure pas dans $\tau$.")
PRACTICE = Practice(
    asked=[biot, tau, T_at_time, heat, wait],
    formulas=[tau, Expression("T_of_t", "T", temperature(t), "°C", question="2", near={t: "100 s"},
        en="Temperature at time t", fr="Température à l’instant t",
        why=Text("The gap to the fluid decays exponentially.", "L’écart avec le fluide décroît exponentiellement."))],
    concepts=[
        Concept("better_conductor",
            Option("halved", False, en="It is halved", fr="Elle est divisée par deux", why_not=NO_LAMBDA),
            Option("same", True, en="It hardly changes", fr="Elle ne change presque pas"),
            Option("doubled", False, en="It doubles", fr="Elle double", why_not=NO_LAMBDA),
            question="4", when=~not_uniform & (wait > 0), en="The ball’s conductivity is doubled, and nothing else. What becomes of the wait?",
            fr="On double la conductivité de la bille, sans rien changer d’autre. Que devient cette durée ?"),
        Concept("twice_the_diameter",
            Option("twice", True, en="It is multiplied by 2", fr="Elle est multipliée par 2"),
            Option("four_times", False, en="It is multiplied by 4", fr="Elle est multipliée par 4",
                why_not=Text("A time that goes as $D^2$ is that of conduction inside the ball. Here the film sets the pace.",
                             "Un temps en $D^2$ est celui de la conduction dans la bille. Ici, c’est le film qui fixe le rythme.")),
            Option("eight_times", False, en="It is multiplied by 8", fr="Elle est multipliée par 8",
                why_not=Text("There is 8 times more heat to move, but also more area to move it through.",
                             "Il y a 8 fois plus de chaleur à échanger, mais aussi plus de surface pour le faire.")),
            question="4", when=(2 * biot <= 0.1) & (wait > 0), en="The diameter is doubled, with the same $h$. What becomes of the wait?",
            fr="On double le diamètre, avec le même $h$. Que devient cette durée ?")],
    mistakes=[
        Mistake(size, diameter / 2, en="The radius was taken for V/S, which is D/6 for a sphere.",
            fr="Le rayon a été pris pour V/S, qui vaut D/6 pour une boule."),
        Mistake(heat, mass * specific_heat * abs(T_initial - T_fluid),
            en="This is all the heat that the ball will exchange, but it is not yet at the fluid’s temperature.",
            fr="C’est toute la chaleur que la bille échangera, mais elle n’est pas encore à la température du fluide."),
        Mistake(wait, tau * (T_initial - T_target) / (T_initial - T_fluid),
            en="This keeps the initial rate throughout, but the exchange slows as the gap closes.",
            fr="La température est supposée varier à vitesse constante, alors que l’échange ralentit quand l’écart diminue.")],
    prompts={"1": Text("Compute the Biot number, built on the ball’s volume over its area, $L_c = V/S$.",
                       "Calculer le nombre de Biot, construit sur le quotient $L_c = V/S$ du volume de la bille par son aire.")},
    tolerance={T_at_time: "0.5 K"},
    vary={diameter: ("8 mm", "30 mm", "2 mm"), density: (7700, 8000, 100), specific_heat: (440, 500, 10), conductivity: (20, 50, 5),
        h: (40, 150, 10), T_initial: ("250 °C", "500 °C", "10 K"), T_fluid: ("15 °C", "35 °C", "1 K"),
        T_target: ("50 °C", "100 °C", "5 K"), time: ("30 s", "180 s", "10 s")},
    keep=[time > 0.3 * tau, time < 1.5 * tau])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("lumped-cooling", en="A ball plunged into a fluid", fr="Bille plongée dans un fluide",
        summary=Text("A small ball cools or warms as one lump, with a single time constant. Check that it may, and find how long it takes.",
                     "Une petite bille se refroidit ou se réchauffe d’un bloc, avec une seule constante de temps. Le justifier, et trouver la durée nécessaire."),
        source=sources.values_from("Dwivedi, Heat and Mass Transfer", "4.2"),
        chapter="transients", order=1, level=1, minutes=25,
        laws=[laws.NEWTON,
            Law(r"T - T_f = (T_0 - T_f)\,e^{-t/\tau}, \qquad \tau = \frac{\rho V c}{h S}", en="Lumped body", fr="Corps thermiquement mince",
                limits=Text("A Biot number below 0.1, with $h$, $c$ and $T_f$ constant.",
                            "Nombre de Biot inférieur à 0,1, avec $h$, $c$ et $T_f$ constants."))],
        statement=STATEMENT,
        live=Live(time, between=(0, settled), chart=HISTORY),
        figure=CrossSection(Layer("metal", diameter / 2, temperature=T_at_time, show=[diameter, T_at_time], en="Ball", fr="Bille"),
            Layer("fluid", temperature=T_fluid, show=[T_fluid, h], en="Fluid", fr="Fluide"),
            shape="sphere", flow=h * (T_at_time - T_fluid), scale=T_initial, en="The ball in the fluid", fr="La bille dans le fluide"),
        questions=[question_1, question_2, question_3, question_4],
        answers=[T_at_time, heat, tau, wait],
        practice=PRACTICE,
        cases=[
            PublishedCase("incropera-5.1", source=f"Incropera et al., Fundamentals of Heat and Mass Transfer, example 5.1, {sources.FOSSEE}",
                inputs={"diameter": "0.70588235 mm", "density": "8500", "specific_heat": "400", "conductivity": "20", "h": "400",
                    "T_initial": "25 °C", "T_fluid": "200 °C", "T_target": "199 °C"},
                answers={"time_to_target": "5.16 s"}),
            PublishedCase("moran-16.8", source=f"Moran et al., Introduction to Thermal Systems Engineering, example 16.8, {sources.FOSSEE}",
                inputs={"diameter": "12.5 mm", "density": "2225", "specific_heat": "835", "conductivity": "1.4", "h": "25",
                    "T_initial": "225 °C", "T_fluid": "20 °C", "time": "6 min"},
                answers={"T_at_time": "40.0 °C"})],
        notes=[Text("The transcription gives the heat in watts, where joules are meant. It says that the book’s own values for the heat and the time are wrong.",
                    "La transcription donne la chaleur en watts, au lieu de joules. Elle signale que les valeurs du livre pour la chaleur et la durée sont fausses.")])
