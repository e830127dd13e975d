"""A wall, a cylinder or a sphere plunged into a fluid: the full series, and when its first term is enough."""

from calorifuge import (Choice, Equation, Exercise, Input, Law, Published, PublishedCase, Question, Step, Text, Variable,
    Verdict, When, hookimpl)
from calorifuge.figures import Band, Chart, CrossSection, Curve, Layer, Level, Live, Point
from calorifuge.laws import biot_number, fourier_number, transient_conduction
from calorifuge.maths import Formula, cases, exp, known, ln, maximum, minimum, root
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _properties as properties, _ranges as ranges, _sources as sources

shape = Choice("shape", {"wall": Text("Plane wall", "Plaque"), "cylinder": Text("Long cylinder", "Cylindre long"),
    "sphere": Text("Sphere", "Sphère")}, default="sphere", en="Shape", fr="Forme")
size = Input("half_size", "L", "2.5 cm", between=("0.001 mm", "1000 m"), en="Radius, or half thickness", fr="Rayon, ou demi-épaisseur")
conductivity = Input("conductivity", r"\lambda", "0.627 W/(m K)", between=(0.001, 20000),
    en="Conductivity of the body", fr="Conductivité du corps")
diffusivity = Input("diffusivity", "a", "0.151 mm2/s", between=ranges.DIFFUSIVITY, essential=conductivity,
    en="Thermal diffusivity", fr="Diffusivité thermique")
h = Input("h", "h", "1200 W/(m2 K)", between=(0.01, 1e7), optional=True, en="Convection coefficient", fr="Coefficient de convection")
T_initial = Input("T_initial", "T_0", "5 °C", between=ranges.TEMPERATURE, en="Initial temperature", fr="Température initiale")
T_fluid = Input("T_fluid", "T_f", "95 °C", between=ranges.TEMPERATURE, en="Fluid temperature", fr="Température du fluide")
T_target = Input("T_target", "T_v", "70 °C", between=ranges.TEMPERATURE, en="Target at the centre", fr="Température visée au centre")
time = Input("time", "t_e", None, between=("0 min", "1e5 yr"), en="Time elapsed", fr="Durée écoulée")

r = Variable("r", "r", "cm", en="Distance from the centre", fr="Distance au centre")
t = Variable("t", "t", "min", en="Time", fr="Temps")
gap = T_initial - T_fluid
held = ~known(h)

STATEMENT: list[Text | When] = [
    When(shape.is_("wall"), en="A large plane wall, exposed on both faces, has a half thickness {half_size=}.",
        fr="On étudie une grande plaque de demi-épaisseur {half_size=}, exposée sur ses deux faces."),
    When(shape.is_("cylinder"), en="A long cylinder has a radius {half_size=}.", fr="On étudie un long cylindre de rayon {half_size=}."),
    When(shape.is_("sphere"), en="A solid sphere has a radius {half_size=}.", fr="On étudie une sphère pleine de rayon {half_size=}."),
    Text("Its conductivity is {conductivity=} and its diffusivity {diffusivity=}. This body, at {T_initial=} throughout, is plunged at $t = 0$ into a fluid kept at {T_fluid=}.",
         "Sa conductivité est {conductivity=} et sa diffusivité {diffusivity=}. Ce corps, à la température uniforme {T_initial=}, est plongé à $t = 0$ dans un fluide maintenu à {T_fluid=}."),
    When(~held, en="The convection coefficient is {h=}.", fr="Le coefficient de convection est {h=}."),
    When(held, en="Its surface takes the fluid’s temperature at once.", fr="Sa surface prend aussitôt la température du fluide."),
    Text("\n\nWhen does its centre reach {T_target=}?", "\n\nQuand son centre atteint-il {T_target=} ?"),
    When(~known(time), en="Call that time $t_1$.", fr="On note $t_1$ cet instant."),
    When(known(time), en="The body is also studied after {time=} in the fluid, at the time $t_1 = t_e$.",
        fr="On étudie aussi le corps après une durée {time=} dans le fluide, à l’instant $t_1 = t_e$."),
    Text("The exact solution is an infinite series: is its first term enough?", "La solution exacte est une série : son premier terme suffit-il ?")]


def from_a_table(printed: str, recomputed: str) -> Published:
    return Published(printed, recomputed=recomputed, en="The source keeps one term, with constants taken from a table.",
        fr="La source ne garde qu’un terme, dont elle tire les constantes d’une table.")


# --- 1. The equation --------------------------------------------------------------------------------------------------

biot = Step("biot", r"\mathrm{Bi}", biot_number(h, size, conductivity), en="Biot number", fr="Nombre de Biot",
    skip=When(held, en="The surface is held at the fluid’s temperature, as if $h$ and the Biot number were infinite.",
        fr="La surface est maintenue à la température du fluide, comme si $h$ et le nombre de Biot étaient infinis."),
    warn=properties.left_behind(properties.at_default(conductivity), conductivity, diffusivity),
    why=Text("It compares the resistance inside the body with that of the fluid film. Here it is built on $L$, and not on $V/S$.",
             "Il compare la résistance interne du corps à celle du film de fluide. Il est ici construit sur $L$, et non sur $V/S$."))
diffusion_time = Step("diffusion_time", r"\tau", size**2 / diffusivity, "min", en="Diffusion time", fr="Temps de diffusion",
    warn=properties.left_behind(properties.at_default(diffusivity), conductivity, diffusivity),
    why=Text(r"The time scale of conduction over a distance $L$. The Fourier number counts time in this unit: $\mathrm{Fo} = t/\tau$.",
             r"C’est l’échelle de temps de la conduction sur une distance $L$. Le nombre de Fourier compte le temps dans cette unité : $\mathrm{Fo} = t/\tau$."))

question_1 = Question("1",
    Equation(r"\frac{\partial T}{\partial t} = \frac{a}{r^p}\,\frac{\partial}{\partial r}\left(r^p\,\frac{\partial T}{\partial r}\right)",
        en="Apply the first law and Fourier’s law to a thin layer at a distance $r$ from the centre. Its area goes as $r^p$, with $p = 0$ for a wall, 1 for a cylinder and 2 for a sphere:",
        fr="On applique le premier principe et la loi de Fourier à une couche mince, à la distance $r$ du centre. Son aire varie comme $r^p$, avec $p = 0$ pour une plaque, 1 pour un cylindre et 2 pour une sphère :"),
    Equation(r"\theta = \frac{T - T_f}{T_0 - T_f}, \qquad x = \frac{r}{L}, \qquad \mathrm{Fo} = \frac{a t}{L^2}",
        en=r"Use reduced variables. $\theta$ is the share of the initial gap that is left, whether the body is heated or cooled:",
        fr=r"On passe aux variables réduites. $\theta$ est la part restante de l’écart initial, que le corps soit chauffé ou refroidi :"),
    When(~held, en=r"By symmetry, no heat crosses the centre. At the surface, the flux by conduction equals that by convection: $-\partial\theta/\partial x = \mathrm{Bi}\,\theta$.",
        fr=r"Par symétrie, aucun flux ne traverse le centre. En surface, le flux conductif est égal au flux convectif : $-\partial\theta/\partial x = \mathrm{Bi}\,\theta$."),
    When(held, en=r"By symmetry, no heat crosses the centre. At the surface, $\theta = 0$.",
        fr=r"Par symétrie, aucun flux ne traverse le centre. En surface, $\theta = 0$."),
    biot, diffusion_time,
    title=Text("The equation", "L’équation"),
    en="Write the heat equation and its boundary conditions in reduced variables. What are the Biot number and the diffusion time, both built on $L$?",
    fr="Écrire l’équation de la chaleur et ses conditions aux limites en variables réduites. Que valent le nombre de Biot et le temps de diffusion, construits sur $L$ ?")

# --- 2. The series ----------------------------------------------------------------------------------------------------

body = transient_conduction(shape, biot, held=held)
zeta = Step("first_root", r"\zeta_1", body.first_root(), en="First root", fr="Première racine",
    why=Text(r"The condition at the surface allows only some values $\zeta_n$: the roots of this equation, in radians.",
             r"La condition en surface n’autorise que certaines valeurs $\zeta_n$ : les racines de cette équation, en radians."))
C_1 = Step("first_coefficient", "C_1", body.coefficient(zeta), en="First coefficient", fr="Premier coefficient",
    why=Text(r"The $C_n$ make the sum equal to 1 everywhere at the start. Each follows from its $\zeta_n$ by this formula.",
             r"Les $C_n$ rendent la somme égale à 1 partout au départ. Chacun se déduit de son $\zeta_n$ par cette formule."))
reduced_time, x = Variable("Fo", r"\mathrm{Fo}", en="Fourier number", fr="Nombre de Fourier"), Variable("x", "x", en="Position", fr="Position")

question_2 = Question("2",
    Equation(r"\theta(x, \mathrm{Fo}) =", body.temperature(reduced_time, x),
        en=r"Separate the variables. Each solution is a fixed profile, flat at the centre, that fades as $e^{-\zeta^2\,\mathrm{Fo}}$. The equation is linear, so they add up:",
        fr=r"On sépare les variables. Chaque solution est un profil fixe, plat au centre, qui s’amortit en $e^{-\zeta^2\,\mathrm{Fo}}$. L’équation étant linéaire, on les superpose :"),
    zeta, C_1,
    title=Text("The series", "La série"),
    en="Write the solution as a series, and compute the two constants of its first term.",
    fr="Écrire la solution sous forme de série, et calculer les deux constantes de son premier terme.")

# --- 3. The time to the target ----------------------------------------------------------------------------------------

NO_GAP = When(T_initial.equals(T_fluid), en="Body and fluid are at the same temperature, so nothing changes.",
    fr="Le corps et le fluide sont à la même température : rien n’évolue.")
on_the_way = ((T_fluid < T_target) & (T_target <= T_initial)) | ((T_initial <= T_target) & (T_target < T_fluid))
NEVER = When(~on_the_way,
    en="The centre never reaches {T_target}: from {T_initial}, it only draws ever nearer to {T_fluid}.",
    fr="Le centre n’atteint jamais {T_target} : parti de {T_initial}, il ne fait que tendre vers {T_fluid}.")
AT_ONCE = When(T_target.equals(T_initial), en="The centre is at this temperature from the start.",
    fr="Le centre est à cette température dès le départ.")
theta_target = Step("theta_target", r"\theta_v", (T_target - T_fluid) / gap, skip=[NO_GAP, NEVER],
    en="Reduced target", fr="Température visée réduite",
    why=Text("The share of the initial gap that is left at the target.", "C’est la part de l’écart initial qui reste à la température visée."))
# The first term gives close bounds, which keep the search quick. Before Fo = 0.004 the centre has not moved at all.
estimate = ln(C_1 / theta_target) / zeta**2
bounds = (cases((theta_target < 0.7, 0.8 * estimate), otherwise=0.004), 1.1 * estimate + 0.05)
fourier_target = Step("fourier_target", r"\mathrm{Fo}_v", root(body.temperature, equals=theta_target, between=bounds),
    skip=AT_ONCE, en="Fourier number at the target", fr="Nombre de Fourier à la température visée",
    why=Text(r"Set the series at $x = 0$ equal to $\theta_v$, and solve numerically.", r"On égale la série en $x = 0$ à $\theta_v$, et l’on résout numériquement."))
wait = Step("time_to_target", "t_v", cases((AT_ONCE.condition, 0), otherwise=fourier_target * diffusion_time), "min",
    published=from_a_table("14.38 min", "14.3578 min"),
    en="Time to reach the target", fr="Durée pour atteindre la température visée",
    why=Text("Turn the Fourier number back into a time.", "On repasse du nombre de Fourier à une durée."))

question_3 = Question("3", theta_target, fourier_target, wait,
    title=Text("The wait", "Durée"),
    en="How long does the centre take to reach {T_target=}?", fr="Au bout de combien de temps le centre atteint-il {T_target=} ?")

# --- 4. The temperatures ----------------------------------------------------------------------------------------------

now = Step("instant", "t_1", cases((known(time), time), otherwise=wait), "min", en="Time studied", fr="Instant étudié",
    skip=When(~known(time) & ~known(wait), en="Give a time elapsed: the target sets none.",
        fr="Il faut donner une durée écoulée : la température visée n’en fixe aucune."),
    why=Text("The time that the statement sets.", "C’est l’instant fixé par l’énoncé."))
fourier = Step("fourier", r"\mathrm{Fo}_1", fourier_number(diffusivity, now, size),
    published=from_a_table("0.2085", "0.20813"), en="Fourier number", fr="Nombre de Fourier",
    why=Text("That time, counted in diffusion times.", "C’est cet instant, compté en temps de diffusion."))
theta_centre = Step("theta_centre", r"\theta_c", body.temperature(fourier),
    en="Share of the gap left at the centre", fr="Part restante de l’écart au centre",
    why=Text("The series at $x = 0$.", "C’est la série en $x = 0$."))
BACK = Text(r"Turn $\theta$ back into a temperature.", r"On repasse de $\theta$ à une température.")
T_centre = Step("T_centre", "T_c", T_fluid + gap * theta_centre, "°C", why=BACK, en="Temperature of the centre", fr="Température au centre")
theta_surface = Step("theta_surface", r"\theta_s", cases((held & known(fourier), 0), otherwise=body.temperature(fourier, 1)),
    en="Share of the gap left at the surface", fr="Part restante de l’écart en surface",
    why=Text("The series at $x = 1$.", "C’est la série en $x = 1$."))
T_surface = Step("T_surface", "T_s", T_fluid + gap * theta_surface, "°C", why=BACK, en="Temperature of the surface", fr="Température de la surface")
profile = T_fluid + gap * body.temperature(fourier, r / size)

question_4 = Question("4",
    When(NO_GAP.condition & known(time), redraw=False,
        en="Body and fluid are at the same temperature, so no heat is exchanged. The shares that follow are those that any initial gap would give.",
        fr="Le corps et le fluide sont à la même température : aucune chaleur n’est échangée. Les parts qui suivent sont celles que donnerait n’importe quel écart initial."),
    now, fourier, theta_centre, T_centre, theta_surface, T_surface,
    Chart(Curve(profile, en="Body", fr="Corps"), Level(T_fluid, en="Fluid", fr="Fluide"), Level(T_initial, en="At the start", fr="Au départ"),
        over=r, between=(0, size), unit="°C", axis=Text("Temperature", "Température"), when=known(fourier),
        en="Temperature from the centre to the surface", fr="Température du centre à la surface"),
    title=Text("Temperatures", "Températures"),
    en="Find the temperatures of the centre and of the surface at the time $t_1$.",
    fr="Déterminer les températures du centre et de la surface à l’instant $t_1$.")

# --- 5. The heat ------------------------------------------------------------------------------------------------------

flux = Step("surface_flux", r"\varphi_s",
    cases((held, conductivity * gap / size * body.surface_flux(fourier)), otherwise=h * gap * theta_surface), "W/m2",
    skip=When(held & fourier.equals(0), en="At the very instant when the surface jumps to the fluid’s temperature, the flux is not defined.",
        fr="À l’instant même où la surface passe à la température du fluide, le flux n’est pas défini."),
    warn=properties.left_behind(held & properties.at_default(conductivity), conductivity, diffusivity),
    en="Outward flux at the surface", fr="Flux surfacique sortant",
    why=Text("The flux is the same on both sides of the surface. It is negative when the body takes heat in.",
             "Le flux est continu à la traversée de la surface. Il est négatif quand le corps se réchauffe."))
fraction = Step("heat_fraction", "f", body.heat_fraction(fourier), "%", en="Share of the heat exchanged", fr="Part de la chaleur échangée",
    why=Text(r"In all, the body will exchange $\rho V c\,|T_0 - T_f|$. The share still to come is the mean of $\theta$ over its volume.",
             r"Le corps échangera en tout $\rho V c\,|T_0 - T_f|$. La part qui reste à échanger est la moyenne de $\theta$ sur son volume."))

question_5 = Question("5", flux, fraction,
    title=Text("Heat", "Chaleur"),
    en="What is then the flux at the surface, counted outwards? What share of the total heat has been exchanged?",
    fr="Que vaut alors le flux surfacique, compté vers l’extérieur ? Quelle part de la chaleur totale a déjà été échangée ?")

# --- 6. One term? -----------------------------------------------------------------------------------------------------


def first_term(at: Formula) -> Formula:
    return C_1 * exp(-zeta**2 * at)


theta_first = Step("theta_one_term", r"\theta_1", first_term(fourier), en="First term at the centre", fr="Premier terme au centre",
    why=Text(r"The later roots are larger, so their terms fade much faster.", r"Les racines suivantes sont plus grandes : leurs termes s’amortissent bien plus vite."))
error = Step("one_term_error", r"\varepsilon", abs(theta_first - theta_centre), "%",
    en="Error with one term", fr="Erreur avec un seul terme",
    why=Text("All the other terms together, as a share of the initial gap.", "C’est la somme de tous les autres termes, en part de l’écart initial."))
CENTRE = Text("Centre", "Centre")
HISTORY = Chart(Curve(body.temperature(t / diffusion_time), label=CENTRE),
    Curve(first_term(t / diffusion_time), en="First term alone", fr="Premier terme seul"),
    Curve(body.temperature(t / diffusion_time, 1), en="Surface", fr="Surface"),
    Point(now, theta_centre, en="Now", fr="Instant étudié"), Band(0, 0.2 * diffusion_time, en="Fo < 0.2", fr="Fo < 0,2"),
    over=t, between=(0, diffusion_time * cases((known(fourier), maximum(minimum(fourier, 8 / zeta**2), 3 / zeta**2)), otherwise=3 / zeta**2)),
    unit="%", axis=Text("Share of the gap left", "Part restante de l’écart"),
    en="The full series and its first term", fr="La série complète et son premier terme")

question_6 = Question("6", theta_first, error, HISTORY,
    Verdict(When(~known(fourier), en="Whatever the shape and the Biot number, **one term is enough once Fo passes 0.2**.",
            fr="Quels que soient la forme et le nombre de Biot, **un terme suffit dès que Fo dépasse 0,2**."),
        When(fourier >= 0.2,
            en="**One term is enough.** The Fourier number, {fourier}, is at least 0.2, and from there on the first term is within 2 % of the series at the centre.",
            fr="**Un terme suffit.** Le nombre de Fourier, {fourier}, atteint 0,2 : à partir de là, le premier terme est à moins de 2 % de la série au centre."),
        When(error < 0.02 * theta_centre,
            en="**One term happens to be enough at the centre**, to within 2 %. But the Fourier number has not yet reached 0.2, so only the full series could tell.",
            fr="**Un terme suffit ici au centre**, à 2 % près. Mais le nombre de Fourier n’atteint pas encore 0,2 : seule la série complète permettait de s’en assurer."),
        en="**One term is not enough.** The Fourier number, {fourier}, is below 0.2: the other terms have not yet faded, and leaving them out costs {one_term_error} of the initial gap.",
        fr="**Un terme ne suffit pas.** Le nombre de Fourier, {fourier}, est inférieur à 0,2 : les autres termes ne sont pas encore amortis, et les omettre coûte {one_term_error} de l’écart initial."),
    Text(r"Once one term is left, the profile keeps its shape and fades with a single time constant, $\tau/\zeta_1^2$. The model takes the properties, $h$ and $T_f$ as constant. It leaves out radiation, any change of phase, and the edges of a wall or the ends of a cylinder.",
         r"Quand il ne reste qu’un terme, le profil garde sa forme et s’amortit avec une seule constante de temps, $\tau/\zeta_1^2$. Le modèle suppose constants les propriétés, $h$ et $T_f$. Il néglige le rayonnement, tout changement d’état, et les bords de la plaque ou les extrémités du cylindre."),
    title=Text("One term?", "Un seul terme ?"),
    en="Compare the first term alone with the full series, at the centre. When is it enough?",
    fr="Comparer, au centre, le premier terme seul à la série complète. Quand suffit-il ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

THRESHOLD = Text("The Fourier number is proportional to the time: halve it, and compare with 0.2.",
                 "Le nombre de Fourier est proportionnel au temps : divisez-le par deux, et comparez à 0,2.")
PRACTICE = Practice(
    asked=[biot, wait, fourier, T_centre],
    given=[zeta, C_1],
    formulas=[biot, diffusion_time],
    concepts=Concept("half_the_time",
        Option("yes", fourier >= 0.4, en="Yes: the Fourier number is still large enough", fr="Oui : le nombre de Fourier reste assez grand", why_not=THRESHOLD),
        Option("no", fourier < 0.4, en="No: the Fourier number is then too small", fr="Non : le nombre de Fourier est alors trop petit", why_not=THRESHOLD),
        Option("biot", False, en="Only if the Biot number is below 0.1", fr="Seulement si le nombre de Biot est inférieur à 0,1",
            why_not=Text("That is the test for a uniform temperature. The later terms fade with time, whatever the Biot number.",
                         "C’est le critère d’une température uniforme. Les termes suivants s’amortissent avec le temps, quel que soit le nombre de Biot.")),
        question="6", en="By the usual rule, would one term be enough at the time $t_1/2$?",
        fr="D’après la règle usuelle, un terme suffirait-il à l’instant $t_1/2$ ?"),
    mistakes=[
        Mistake(biot, h * size / (3 * conductivity), when=shape.is_("sphere"),
            en="This is built on V/S, as for a lumped body. The series uses the radius.",
            fr="Ce nombre est construit sur V/S, comme pour un corps isotherme. La série utilise le rayon."),
        Mistake(fourier_target, -ln(theta_target) / zeta**2, en="The coefficient C₁ is missing.", fr="Il manque le coefficient C₁."),
        Mistake(theta_centre, C_1 * exp(-zeta * fourier), en="The root must be squared in the exponential.",
            fr="La racine doit être au carré dans l’exponentielle.")],
    prompts={"1": Text(r"Express the Biot number and the diffusion time $\tau$, both built on $L$. Compute the Biot number.",
                       r"Exprimer le nombre de Biot et le temps de diffusion $\tau$, construits sur $L$. Calculer le nombre de Biot."),
        "3": Text(r"At the centre, the first term gives $(T - T_f)/(T_0 - T_f) = C_1\,e^{-\zeta_1^2\,\mathrm{Fo}}$, with $\mathrm{Fo} = t/\tau$, {first_root=} and {first_coefficient=}. How long does the centre take to reach {T_target=}?",
                  r"Au centre, le premier terme donne $(T - T_f)/(T_0 - T_f) = C_1\,e^{-\zeta_1^2\,\mathrm{Fo}}$, avec $\mathrm{Fo} = t/\tau$, {first_root=} et {first_coefficient=}. Au bout de combien de temps le centre atteint-il {T_target=} ?"),
        "4": Text("Compute the Fourier number and the temperature of the centre at the time $t_1$.",
                  "Calculer le nombre de Fourier et la température du centre à l’instant $t_1$."),
        "6": Text("Keeping only the first term is an approximation.", "Ne garder que le premier terme est une approximation.")},
    vary={size: ("2 cm", "2.5 cm", "0.1 cm"), conductivity: (0.5, 0.65, 0.05), diffusivity: (0.13, 0.16, 0.01), h: (100, 600, 50),
        T_initial: ("4 °C", "20 °C", "1 K"), T_fluid: ("90 °C", "100 °C", "1 K"), T_target: ("76 °C", "86 °C", "1 K"),
        time: ("15 min", "30 min", "1 min")},
    # One term, which is all that a student can work out, must be well within the tolerance.
    keep=[fourier > 0.27, fourier < 0.55, abs(fourier - 0.4) > 0.03, theta_target < 0.25, abs(T_centre - T_target) > "1 K"])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("transient-conduction", en="Transient conduction to the core", fr="Conduction transitoire jusqu’au cœur",
        summary=Text("An egg, a bar or a slab in a bath: find when its centre is done, and when one term of the series is enough.",
                     "Un œuf, une barre ou une plaque dans un bain : quand son cœur est-il à point, et quand un seul terme de la série suffit-il ?"),
        source=sources.values_from("Çengel, Heat and Mass Transfer: A Practical Approach", Text("4.3 (an egg)", "4.3 (un œuf)")),
        chapter="transients", order=3, level=3, minutes=50,
        laws=[laws.HEAT_EQUATION, laws.NEWTON,
            Law(r"\frac{T_c - T_f}{T_0 - T_f} \approx C_1\,e^{-\zeta_1^2\,\mathrm{Fo}}", en="One-term approximation", fr="Approximation au premier terme",
                limits=Text("At the centre of a wall, a long cylinder or a sphere, to within 2 % once Fo passes 0.2.",
                            "Au centre d’une plaque, d’un cylindre long ou d’une sphère, à 2 % près dès que Fo dépasse 0,2."))],
        statement=STATEMENT,
        live=Live(time, between=(0, 3 * diffusion_time / zeta**2), start=now, chart=HISTORY),
        figure=CrossSection(Layer("solid", size, temperature=profile, show=[size, T_centre, T_surface], en="Body", fr="Corps"),
            Layer("fluid", temperature=T_fluid, show=[T_fluid, h], en="Fluid", fr="Fluide"),
            shape=shape, over=r, scale=T_initial, en="The body in the fluid", fr="Le corps dans le fluide"),
        questions=[question_1, question_2, question_3, question_4, question_5, question_6],
        answers=[wait, T_centre, fourier, error,
            When(~known(now), en="These temperatures set no time to study. Change the target, or give a time elapsed.",
                fr="Ces températures ne fixent aucun instant à étudier. Changez la température visée, ou donnez une durée écoulée.")],
        practice=PRACTICE,
        cases=[
            PublishedCase("incropera-5.4", source=f"Incropera et al., Fundamentals of Heat and Mass Transfer, example 5.4, {sources.FOSSEE}",
                inputs={"shape": "wall", "half_size": "40 mm", "conductivity": "63.9", "diffusivity": "18.8e-6 m2/s", "h": "500",
                    "T_initial": "-20 °C", "T_fluid": "60 °C", "time": "8 min"},
                answers={"biot": "0.31", "fourier": "5.64", "T_centre": from_a_table("42.92 °C", "43.017 °C"),
                    "surface_flux": from_a_table("-7362 W/m2", "-7318.2 W/m2")}),
            PublishedCase("moran-16.11", source=f"Moran et al., Introduction to Thermal Systems Engineering, example 16.11, {sources.FOSSEE}",
                inputs={"shape": "sphere", "half_size": "5 mm", "conductivity": "20", "diffusivity": "6.66e-6 m2/s", "h": "6000",
                    "T_initial": "400 °C", "T_fluid": "20 °C", "T_target": "50 °C"},
                answers={"time_to_target": Published("3.3 s", unverifiable=True,
                    en="The source interpolates its root in a table, and gets 1.8 for 1.8366. The full series gives 3.188 s, which is 3.4 % less.",
                    fr="La source interpole sa racine dans une table, et trouve 1,8 au lieu de 1,8366. La série complète donne 3,188 s, soit 3,4 % de moins.")})],
        notes=[Text("In Incropera’s example 5.4, a wall is insulated on one face. It behaves as half of a wall twice as thick, so $L$ is its whole thickness.",
                    "Dans l’exemple 5.4 d’Incropera, la plaque est isolée sur une face. Elle se comporte comme la moitié d’une plaque deux fois plus épaisse : $L$ est toute son épaisseur.")])
