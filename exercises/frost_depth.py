"""A sudden change at the surface of the ground: it sinks in as the square root of time."""

from calorifuge import Equation, Exercise, Input, Law, PublishedCase, Question, Step, Text, Variable, Verdict, When, hookimpl
from calorifuge.figures import Chart, Curve, Ground, Layer, Level, Live, Mark, Point
from calorifuge.laws import semi_infinite_temperature
from calorifuge.maths import cases, erf, erfinv, known, maximum, minimum, pi, sqrt
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _properties as properties, _ranges as ranges, _sources as sources

diffusivity = Input("diffusivity", "a", "0.1378579 mm2/s", between=ranges.DIFFUSIVITY,
    en="Thermal diffusivity", fr="Diffusivité thermique")
conductivity = Input("conductivity", r"\lambda", "0.52 W/(m K)", between=ranges.CONDUCTIVITY, essential=diffusivity,
    en="Conductivity of the ground", fr="Conductivité du sol")
T_initial = Input("T_initial", "T_0", "20 °C", between=ranges.TEMPERATURE, en="Initial temperature", fr="Température initiale")
T_surface = Input("T_surface", "T_s", "-15 °C", between=ranges.TEMPERATURE, en="Surface temperature", fr="Température de la surface")
T_target = Input("T_target", "T_i", "0 °C", between=ranges.TEMPERATURE,
    en="Temperature of the isotherm", fr="Température de l’isotherme")
time = Input("time", "t_1", "60 d", between=("0 s", "1e9 yr"), en="Time elapsed", fr="Durée écoulée")
depth = Input("depth", "z_p", "0.8 m", between=("0 m", "100 km"), illustrative=True,
    en="Depth of the pipe", fr="Profondeur de la conduite")

z = Variable("z", "z", "m", en="Depth", fr="Profondeur")
t = Variable("t", "t", "d", en="Time", fr="Temps")

cooled = T_surface < T_initial
frost = cooled & T_target.equals("0 °C")
STATEMENT: list[Text | When] = [
    Text("A water pipe is buried at a depth {depth=}, in ground of diffusivity {diffusivity=} and conductivity {conductivity=}. The ground starts at {T_initial=} throughout. From $t = 0$, its surface is held at {T_surface=}.\n\n"
         "The temperature depends only on the depth $z$ and on time. We look at the ground after {time=}.",
         "Une conduite d’eau est enterrée à la profondeur {depth=}, dans un sol de diffusivité {diffusivity=} et de conductivité {conductivity=}. Le sol est d’abord à la température uniforme {T_initial=}. À partir de $t = 0$, sa surface est maintenue à {T_surface=}.\n\n"
         "La température ne dépend que de la profondeur $z$ et du temps. On étudie le sol au bout de {time=}."),
    When(frost, en="Water freezes at {T_target=}: is the pipe deep enough to have escaped the frost?",
        fr="L’eau gèle à {T_target=} : la conduite est-elle assez profonde pour avoir échappé au gel ?"),
    When(~frost, en="Has the isotherm {T_target=} reached the pipe?", fr="L’isotherme {T_target=} a-t-elle atteint la conduite ?")]

# --- 1. The equation --------------------------------------------------------------------------------------------------

reach = Step("diffusion_length", r"\ell", sqrt(diffusivity * time), "m",
    warn=properties.left_behind(properties.at_default(diffusivity), conductivity, diffusivity), en="Diffusion length", fr="Longueur de diffusion",
    why=Text("The diffusivity is in m²/s, so this is the only length that it makes with a time.",
             "La diffusivité est en m²/s : c’est la seule longueur qu’elle permet de former avec une durée."))

question_1 = Question("1",
    Equation(r"\rho c\,\frac{\partial T}{\partial t}\,\mathrm{d}z = \varphi(z) - \varphi(z + \mathrm{d}z)",
        en="By the first law, a layer stores what comes in from above, less what leaves below. Per unit area:",
        fr="D’après le premier principe, une couche stocke ce qui entre par le haut, moins ce qui sort par le bas. Par unité de surface :"),
    Equation(r"\frac{\partial T}{\partial t} = a\,\frac{\partial^2 T}{\partial z^2}, \qquad a = \frac{\lambda}{\rho c}",
        en=r"Fourier’s law gives $\varphi = -\lambda\,\partial T/\partial z$, so:",
        fr=r"La loi de Fourier donne $\varphi = -\lambda\,\partial T/\partial z$, d’où :"),
    reach,
    title=Text("The equation", "L’équation"),
    en=r"From an energy balance on a thin layer, find the equation that $T(z, t)$ obeys. What length $\ell$ can be built from $a$ and $t_1$, with no numerical factor?",
    fr=r"Par un bilan d’énergie sur une couche mince, établir l’équation vérifiée par $T(z, t)$. Quelle longueur $\ell$ peut-on former avec $a$ et $t_1$, sans facteur numérique ?")

# --- 2. The profile ---------------------------------------------------------------------------------------------------

field = T_surface + (T_initial - T_surface) * erf(z / (2 * sqrt(diffusivity * t)))
profile = semi_infinite_temperature(z, time, diffusivity, T_initial, T_surface)
T_at_depth = Step("T_at_depth", "T_p", semi_infinite_temperature(depth, time, diffusivity, T_initial, T_surface), "°C",
    en="Temperature at the pipe", fr="Température au niveau de la conduite",
    why=Text("The profile, at the pipe’s depth and at the time $t_1$.", "C’est le profil, à la profondeur de la conduite et à l’instant $t_1$."))

# --- 3. The isotherm --------------------------------------------------------------------------------------------------

NO_GAP = When(T_initial.equals(T_surface), en="The surface stays at the ground’s temperature, so nothing changes.",
    fr="La surface reste à la température du sol : rien n’évolue.")
met = ((T_surface <= T_target) & (T_target < T_initial)) | ((T_initial < T_target) & (T_target <= T_surface))
NOWHERE = When(~met,
    en="No depth marks {T_target}: the ground goes from {T_surface} at its surface towards {T_initial}, which it only nears far down.",
    fr="Aucune profondeur ne correspond à {T_target} : le sol passe de {T_surface} en surface à {T_initial}, dont il ne fait que s’approcher en profondeur.")
u_target = Step("reduced_depth", "u_i", erfinv((T_target - T_surface) / (T_initial - T_surface)), skip=[NO_GAP, NOWHERE],
    en="Reduced depth of the isotherm", fr="Profondeur réduite de l’isotherme",
    why=Text(r"Solve $T = T_i$ for $u$, with the inverse of $\mathrm{erf}$. Time does not come into it.",
             r"On tire $u$ de $T = T_i$, avec la fonction réciproque de $\mathrm{erf}$. Le temps n’y intervient pas."))
front = Step("depth_of_target", "z_i", 2 * u_target * reach, "m", published="0.68 m",
    en="Depth of the isotherm", fr="Profondeur de l’isotherme",
    why=Text(r"The isotherm keeps the same $u = z/(2\sqrt{at})$, so its depth grows as $\sqrt{t}$.",
             r"L’isotherme garde le même $u = z/(2\sqrt{at})$ : sa profondeur croît comme $\sqrt{t}$."))
STAYS_UP = When(T_target.equals(T_surface), en="This isotherm is the surface itself: it never sinks.",
    fr="Cette isotherme est la surface elle-même : elle ne s’enfonce pas.")
arrival = Step("time_to_depth", "t_p", (depth / (2 * u_target))**2 / diffusivity, "d", skip=[NO_GAP, STAYS_UP],
    en="Time to reach the pipe", fr="Durée pour atteindre la conduite",
    why=Text("The same relation, solved for the time at the pipe’s depth.",
             "On isole le temps dans la même relation, écrite à la profondeur de la conduite."))

deepest = maximum(3 * depth, cases((known(front), maximum(2 * reach, 1.2 * front)), otherwise=2 * reach))
in_view = cases((time > 0, minimum(deepest, 8 * reach)), otherwise=deepest)  # a far pipe would leave a sliver
PIPE, ISOTHERM = Text("Pipe", "Conduite"), Text("Isotherm", "Isotherme")
SINKING = Chart(Curve(2 * u_target * sqrt(diffusivity * t), label=ISOTHERM), Level(depth, label=PIPE),
    Point(time, front, en="Now", fr="Instant étudié"),
    over=t, between=(0, cases((arrival < 2 * time, maximum(time, arrival)), otherwise=time) * 1.1), unit="m", axis=Text("Depth", "Profondeur"), when=known(front),
    en="Depth of the isotherm against time", fr="Profondeur de l’isotherme au cours du temps")

REDUCED = Text(r"Look for a solution that depends only on $u = z/(2\ell)$, with $\ell$ taken at the time $t$. Use $\mathrm{erf}(u) = \frac{2}{\sqrt{\pi}} \int_0^u e^{-s^2}\,\mathrm{d}s$, which tends to 1 for a large $u$.",
               r"Chercher une solution ne dépendant que de $u = z/(2\ell)$, où $\ell$ est prise à l’instant $t$. On utilisera la fonction $\mathrm{erf}(u) = \frac{2}{\sqrt{\pi}} \int_0^u e^{-s^2}\,\mathrm{d}s$, qui tend vers 1 à l’infini.")
question_2 = Question("2",
    Equation(r"\frac{\mathrm{d}^2 T}{\mathrm{d}u^2} + 2u\,\frac{\mathrm{d}T}{\mathrm{d}u} = 0, \qquad u = \frac{z}{2\sqrt{at}}",
        en="The ground has no length of its own, so $T$ can depend only on the reduced depth $u$. The equation becomes:",
        fr="Le sol n’a pas de longueur propre : $T$ ne peut dépendre que de la profondeur réduite $u$. L’équation devient :"),
    Equation(r"\mathrm{erf}(u) = \frac{2}{\sqrt{\pi}} \int_0^u e^{-s^2}\,\mathrm{d}s",
        en=r"So $\mathrm{d}T/\mathrm{d}u$ goes as $e^{-u^2}$. Integrating brings in the error function, which rises from 0 to 1:",
        fr=r"$\mathrm{d}T/\mathrm{d}u$ est donc proportionnelle à $e^{-u^2}$. L’intégration fait apparaître la fonction d’erreur, qui croît de 0 à 1 :"),
    Equation("T(z, t) =", field, en="With $T_s$ at the surface and $T_0$ far down:", fr="Avec $T_s$ en surface et $T_0$ en profondeur :"),
    T_at_depth,
    Chart(Curve(profile, en="Ground", fr="Sol"), Level(T_initial, en="At the start", fr="Au départ"),
        Point(depth, T_at_depth, label=PIPE), Point(front, T_target, label=ISOTHERM),
        over=z, between=(0, maximum(4 * reach, minimum(1.2 * depth, 16 * reach))), unit="°C", axis=Text("Temperature", "Température"), when=time > 0,
        en="Temperature against depth", fr="Température en fonction de la profondeur"),
    title=Text("Profile", "Profil"),
    en=REDUCED.en + " What is the temperature at the pipe at $t_1$?",
    fr=REDUCED.fr + " Quelle est la température au niveau de la conduite à l’instant $t_1$ ?")

FROZEN = When((T_initial < "0 °C") | (T_initial.equals("0 °C") & cooled), redraw=False,
    en="The ground is frozen from the start: no depth keeps the pipe from the frost.",
    fr="Le sol est gelé dès le départ : aucune profondeur ne met la conduite à l’abri du gel.")
question_3 = Question("3", u_target, front, arrival, SINKING,
    Verdict(NO_GAP, STAYS_UP,
        When(~met & (abs(T_target - T_surface) < abs(T_target - T_initial)),
            en="**The pipe never reaches {T_target}**, whatever its depth: even the surface stops at {T_surface}.",
            fr="**La conduite n’atteint jamais {T_target}**, quelle que soit sa profondeur : la surface elle-même s’arrête à {T_surface}."),
        When(~met, en="**There is no isotherm to follow.** All the ground starts at {T_initial}, and the surface only takes it further from {T_target}.",
            fr="**Il n’y a pas d’isotherme à suivre.** Tout le sol est d’abord à {T_initial}, et la surface ne fait que l’éloigner de {T_target}."),
        When(cooled & (front < depth),
            en="**The pipe is deep enough** to stay above {T_target} for {time}. The isotherm is at {depth_of_target}, and gets to the pipe only after {time_to_depth} in all.",
            fr="**La conduite est assez profonde** pour rester au-dessus de {T_target} pendant {time}. L’isotherme est à {depth_of_target}, et n’atteint la conduite qu’au bout de {time_to_depth} en tout."),
        When(cooled,
            en="**The pipe is not deep enough** to stay above {T_target}. The isotherm reached it after {time_to_depth}, and is now at {depth_of_target}.",
            fr="**La conduite n’est pas assez profonde** pour rester au-dessus de {T_target}. L’isotherme l’a atteinte au bout de {time_to_depth}, et se trouve maintenant à {depth_of_target}."),
        When(front < depth,
            en="**The pipe has not yet warmed to {T_target}.** The isotherm is at {depth_of_target}, and gets to the pipe only after {time_to_depth} in all.",
            fr="**La conduite ne s’est pas encore réchauffée jusqu’à {T_target}.** L’isotherme est à {depth_of_target}, et n’atteint la conduite qu’au bout de {time_to_depth} en tout."),
        en="**The pipe has warmed to {T_target}**, after {time_to_depth}. The isotherm is now at {depth_of_target}.",
        fr="**La conduite s’est réchauffée jusqu’à {T_target}**, au bout de {time_to_depth}. L’isotherme se trouve maintenant à {depth_of_target}."),
    FROZEN,
    title=Text("How deep?", "Quelle profondeur ?"),
    en="How deep is the isotherm {T_target=} by then? When does it reach the pipe?",
    fr="À quelle profondeur se trouve alors l’isotherme {T_target=} ? Quand atteint-elle la conduite ?")

# --- 4. The heat ------------------------------------------------------------------------------------------------------

heat = Step("heat_per_area", "q", 2 * conductivity * abs(T_initial - T_surface) * sqrt(time / (pi * diffusivity)), "MJ/m2",
    warn=properties.left_behind(properties.at_default(conductivity), conductivity, diffusivity),
    en="Heat exchanged per unit area", fr="Chaleur échangée par unité de surface",
    why=Text(r"Integrate the surface flux from 0 to $t_1$: an antiderivative of $1/\sqrt{t}$ is $2\sqrt{t}$.",
             r"On intègre le flux en surface de 0 à $t_1$ : une primitive de $1/\sqrt{t}$ est $2\sqrt{t}$."))

question_4 = Question("4",
    Equation(r"|\varphi(0, t)| = \frac{\lambda\,|T_0 - T_s|}{\sqrt{\pi a t}}",
        en="Apply Fourier’s law at the surface. The flux falls as the layer that the heat must cross thickens:",
        fr="On applique la loi de Fourier en surface. Le flux diminue à mesure que s’épaissit la couche à traverser :"),
    heat,
    When(cooled, en="The surface is the colder: the ground gives this heat up.",
        fr="La surface est plus froide que le sol, qui cède cette chaleur."),
    When(T_surface > T_initial, en="The surface is the warmer: the ground takes this heat in.",
        fr="La surface est plus chaude que le sol, qui reçoit cette chaleur."),
    Text(r"Depth and heat both grow as $\sqrt{t}$: an isotherm takes four times as long to go twice as deep. The model holds for any uniform solid thicker than about $4\ell$. It leaves out the latent heat of the water in a soil, which slows a real frost or thaw, and any cover of snow.",
         r"La profondeur et la chaleur croissent comme $\sqrt{t}$ : une isotherme met quatre fois plus de temps pour descendre deux fois plus bas. Le modèle vaut pour tout solide homogène plus épais que $4\ell$ environ. Il néglige la chaleur latente de l’eau du sol, qui ralentit le gel comme le dégel, et une éventuelle couche de neige."),
    title=Text("Heat exchanged", "Chaleur échangée"),
    en="How much heat has crossed each square metre of the surface since the start?",
    fr="Quelle chaleur a traversé chaque mètre carré de la surface depuis le début ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

ROOT_OF_TIME = Text(r"The depth grows as $\sqrt{t}$: multiply it by $\sqrt{2}$, and compare with the pipe’s.",
                    r"La profondeur croît comme $\sqrt{t}$ : multipliez-la par $\sqrt{2}$, et comparez à celle de la conduite.")
PRACTICE = Practice(
    asked=[reach, front, arrival, heat],
    given=[u_target],
    formulas=[reach, T_at_depth, heat],
    concepts=Concept("twice_as_long",
        Option("already", front >= depth, en="It had already been reached at $t_1$", fr="Elle était déjà atteinte à $t_1$",
            why_not=Text("Compare the isotherm’s depth at $t_1$ with the pipe’s.", "Comparez la profondeur de l’isotherme à $t_1$ à celle de la conduite.")),
        Option("reached", (front < depth) & (arrival <= 2 * time), en="It is reached between $t_1$ and $2t_1$",
            fr="Elle est atteinte entre $t_1$ et $2t_1$", why_not=ROOT_OF_TIME),
        Option("safe", arrival > 2 * time, en="It is still not reached", fr="Elle n’est toujours pas atteinte", why_not=ROOT_OF_TIME),
        question="3", en="The surface is held at $T_s$ until $2t_1$. Is the pipe reached by the isotherm?",
        fr="La surface reste à $T_s$ jusqu’à $2t_1$. La conduite est-elle atteinte par l’isotherme ?"),
    mistakes=[
        Mistake(front, u_target * reach, en="The 2 of u = z / (2√(at)) is missing.", fr="Il manque le 2 de u = z / (2√(at))."),
        Mistake(arrival, time * depth / front, en="This has the isotherm sink at a steady speed, but its depth grows as √t.",
            fr="L’isotherme est supposée descendre à vitesse constante, alors que sa profondeur croît comme √t."),
        Mistake(heat, conductivity * abs(T_initial - T_surface) * sqrt(time / (pi * diffusivity)),
            en="This is the final flux times the whole time, but the flux was larger before: integrate it.",
            fr="C’est le flux final multiplié par toute la durée, alors que le flux était plus grand avant : il faut l’intégrer.")],
    prompts={"1": Text(r"What length $\ell$ can be built from $a$ and $t_1$, with no numerical factor? Compute it.",
                       r"Quelle longueur $\ell$ peut-on former avec $a$ et $t_1$, sans facteur numérique ? La calculer."),
        "2": Text(REDUCED.en + " Express the temperature at the pipe at $t_1$.",
                  REDUCED.fr + " Exprimer la température au niveau de la conduite à l’instant $t_1$."),
        "3": Text("The ground is at {T_target=} at the reduced depth {reduced_depth=}. How deep is this isotherm at $t_1$? When does it reach the pipe?",
                  "Le sol est à {T_target=} à la profondeur réduite {reduced_depth=}. À quelle profondeur se trouve cette isotherme à $t_1$ ? Quand atteint-elle la conduite ?"),
        "4": Text(r"Near $u = 0$, $\mathrm{erf}(u) \approx 2u/\sqrt{\pi}$. How much heat has crossed each square metre of the surface by $t_1$?",
                  r"Près de $u = 0$, $\mathrm{erf}(u) \approx 2u/\sqrt{\pi}$. Quelle chaleur a traversé chaque mètre carré de la surface entre $t = 0$ et $t_1$ ?")},
    vary={diffusivity: (0.2, 0.6, 0.05), conductivity: (0.5, 1.5, 0.1), T_initial: ("6 °C", "14 °C", "1 K"),
        T_surface: ("-15 °C", "-4 °C", "1 K"), time: ("10 d", "45 d", "5 d"), depth: ("0.6 m", "1.4 m", "0.1 m")},
    # A soil stores 1.5 to 3 MJ/(m³ K), and the concept question is not to be a close call.
    keep=[conductivity / diffusivity > "1.5e6 J/(m3 K)", conductivity / diffusivity < "3e6 J/(m3 K)",
        abs(arrival / time - 1) > 0.15, abs(arrival / time - 2) > 0.2, arrival < 4 * time])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("frost-depth", en="Frost depth", fr="Profondeur de gel",
        summary=Text("A cold spell sinks into the ground ever more slowly. Find how deep a water pipe must be buried.",
                     "Une vague de froid pénètre dans le sol de plus en plus lentement. À quelle profondeur enterrer une conduite d’eau ?"),
        source=sources.values_from("Moran et al., Introduction to Thermal Systems Engineering", "16.12"),
        chapter="transients", order=2, level=2, minutes=35,
        laws=[laws.FOURIER, laws.HEAT_EQUATION,
            Law(r"T = T_s + (T_0 - T_s)\,\mathrm{erf}\left(\frac{z}{2\sqrt{at}}\right)", en="Semi-infinite solid", fr="Milieu semi-infini",
                limits=Text(r"A surface held at $T_s$ from $t = 0$, on a solid thicker than about $4\sqrt{at}$.",
                            r"Surface maintenue à $T_s$ à partir de $t = 0$, sur un solide plus épais que $4\sqrt{at}$ environ."))],
        statement=STATEMENT,
        live=Live(time, between=(0, 1.5 * arrival), chart=SINKING),
        figure=Ground(Layer("air", temperature=T_surface, show=[T_surface, time], en="Surface", fr="Surface"),
            Layer("soil", in_view, temperature=profile, show=T_initial, en="Ground", fr="Sol"),
            Mark(front, label=ISOTHERM), Mark(depth, label=PIPE),
            over=z, scale=T_initial, en="A section of the ground", fr="Coupe du sol"),
        questions=[question_1, question_2, question_3, question_4],
        answers=[front, T_at_depth, arrival, heat, FROZEN],
        practice=PRACTICE,
        cases=[PublishedCase("holman-4.2", source=f"Holman, Heat Transfer, example 4.2, {sources.FOSSEE}",
            inputs={"diffusivity": "1.4e-5 m2/s", "T_initial": "35 °C", "T_surface": "250 °C", "time": "30 s", "depth": "2.5 cm"},
            answers={"T_at_depth": "118.5 °C"})],
        notes=[Text(r"The diffusivity is $\lambda/(\rho c)$, from the example’s 0.52 W/(m·K), 2050 kg/m³ and 1840 J/(kg·K).",
                    r"La diffusivité est $\lambda/(\rho c)$, avec les valeurs de l’exemple : 0,52 W/(m·K), 2050 kg/m³ et 1840 J/(kg·K).")])
