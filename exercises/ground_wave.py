"""A surface temperature that swings: the wave fades and lags as it goes down, so a cellar is cool in summer."""

from calorifuge import Equation, Exercise, Input, Law, PublishedCase, Question, Step, Text, Variable, Verdict, When, hookimpl
from calorifuge.figures import Chart, Curve, Ground, Layer, Live, Mark, Point
from calorifuge.maths import Formula, cases, cos, exp, maximum, minimum, pi, sqrt
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _ranges as ranges, _sources as sources

STATEMENT = Text(
    r"The temperature of the ground’s surface swings about its mean. We write its departure from that mean $\theta(0, t) = A_0 \cos(\omega t)$, with an amplitude {surface_amplitude=} and a period {period=}." "\n\n"
    "A cellar is dug at a depth {depth=}, in uniform ground of diffusivity {diffusivity=}, and takes the temperature of the ground at that depth. What is left of the swing down there, and when does it arrive?",
    r"La température à la surface du sol oscille autour de sa moyenne. On note $\theta(0, t) = A_0 \cos(\omega t)$ son écart à cette moyenne, d’amplitude {surface_amplitude=} et de période {period=}." "\n\n"
    "Une cave est creusée à la profondeur {depth=}, dans un sol homogène de diffusivité {diffusivity=}, et prend la température du sol à cette profondeur. Qu’y reste-t-il de l’oscillation, et avec quel retard ?")

diffusivity = Input("diffusivity", "a", "0.139 mm2/s", between=ranges.DIFFUSIVITY, en="Thermal diffusivity", fr="Diffusivité thermique")
period = Input("period", "P", "365 d", between=("1e-6 s", "1e6 yr"), en="Period", fr="Période")
amplitude = Input("surface_amplitude", "A_0", "12 K", between=(0, 2000), difference=True, illustrative=True,
    en="Amplitude at the surface", fr="Amplitude en surface")
depth = Input("depth", "z_c", "2.5 m", between=("0 m", "10 km"), illustrative=True, en="Depth of the cellar", fr="Profondeur de la cave")
# A share of the period, so that one slider suits a day as well as a year.
moment = Input("moment", "s", "0 %", between=(0, 100), illustrative=True,
    en="Share of the period elapsed", fr="Part écoulée de la période")

z = Variable("z", "z", "m", en="Depth", fr="Profondeur")
t = Variable("t", "t", "d", en="Time since the surface’s peak", fr="Temps depuis le maximum en surface")

# --- 1. The wave ------------------------------------------------------------------------------------------------------

omega = Step("angular_frequency", r"\omega", 2 * pi / period, "1/s", en="Angular frequency", fr="Pulsation",
    why=Text(r"The phase turns by $2\pi$ in one period, which is counted in seconds.",
             r"La phase tourne de $2\pi$ en une période, que l’on compte en secondes."))
delta = Step("damping_depth", r"\delta", sqrt(2 * diffusivity / omega), "m", en="Damping depth", fr="Profondeur de pénétration",
    why=Text("Over this depth the amplitude is divided by e. The slower the swing, the deeper it goes.",
             "Sur cette profondeur, l’amplitude est divisée par e. Plus l’oscillation est lente, plus elle pénètre loin."))


def wave(at: Formula, when: Formula) -> Formula:
    return amplitude * exp(-at / delta) * cos(omega * when - at / delta)


question_1 = Question("1",
    Equation(r"\frac{\partial \theta}{\partial t} = a\,\frac{\partial^2 \theta}{\partial z^2}",
        en="The first law for a thin layer, with Fourier’s law for the flux through its faces, gives the heat equation:",
        fr="Le premier principe appliqué à une couche mince, avec la loi de Fourier sur ses deux faces, donne l’équation de la chaleur :"),
    Equation(r"i\omega = a\,k^2 \iff k = \pm\frac{1 + i}{\delta}, \qquad \delta = \sqrt{\frac{2a}{\omega}}",
        en=r"After many periods, every depth swings at the surface’s frequency. In complex form, try $\underline{\theta} = A_0\,e^{i\omega t - kz}$:",
        fr=r"En régime sinusoïdal forcé, tout le sol oscille à la pulsation de la surface. En notation complexe, on cherche $\underline{\theta} = A_0\,e^{i\omega t - kz}$ :"),
    Equation(r"\theta(z, t) =", wave(z, t),
        en="The temperature stays finite far down, which leaves the + sign. The real part is:",
        fr="La température reste finie en profondeur, ce qui impose le signe +. La partie réelle est :"),
    omega, delta,
    title=Text("The wave", "L’onde"),
    en=r"Find the periodic solution $\theta(z, t)$ of the heat equation, and compute the depth $\delta$ over which its amplitude is divided by e.",
    fr=r"Déterminer la solution périodique $\theta(z, t)$ de l’équation de la chaleur, et calculer la profondeur $\delta$ sur laquelle son amplitude est divisée par e.")

# --- 2. The amplitude -------------------------------------------------------------------------------------------------

CELLAR = Text("Cellar", "Cave")
share_left = Step("share_left", "r", exp(-depth / delta), "%", en="Share of the swing left", fr="Part restante de l’oscillation",
    why=Text("The factor in front of the cosine, at the cellar’s depth.", "C’est le facteur devant le cosinus, à la profondeur de la cave."))
swing = Step("amplitude_at_depth", "A_c", share_left * amplitude, "K", en="Amplitude in the cellar", fr="Amplitude dans la cave",
    why=Text("The cellar’s temperature swings by this much on either side of the same mean as the surface.",
             "La température de la cave oscille avec cette amplitude, autour de la même moyenne qu’en surface."))

question_2 = Question("2", share_left, swing,
    title=Text("Damping", "Atténuation"),
    en="What is the amplitude of the swing in the cellar?", fr="Quelle est l’amplitude de l’oscillation dans la cave ?")

# --- 3. The lag -------------------------------------------------------------------------------------------------------

lag = Step("time_lag", "t_r", depth / (omega * delta), "d", en="Time lag", fr="Retard",
    why=Text(r"A peak is where $\omega t - z/\delta = 0$: it goes down at the steady speed $\omega\delta$.",
             r"Un maximum vérifie $\omega t - z/\delta = 0$ : il descend à la vitesse constante $\omega\delta$."))
now = Step("time", "t_1", moment * period, "d", en="Time since the surface’s peak", fr="Temps depuis le maximum en surface",
    why=Text("The moment shown on the drawing and the charts.", "C’est l’instant représenté sur le schéma et les graphiques."))
wave_now = cos(omega * (now - lag))  # at a quarter turn, this is rounding noise and not zero
in_cellar = Step("departure_at_depth", r"\theta_c", cases((abs(wave_now) < 1e-12, 0), otherwise=swing * wave_now), "K",
    en="Cellar’s departure from the mean", fr="Écart de la cave à la moyenne",
    why=Text("The surface’s swing, damped and delayed.", "C’est l’oscillation de la surface, atténuée et retardée."))
at_surface = amplitude * cos(omega * now)
DEPARTURE = Text("Departure from the mean", "Écart à la moyenne")
HISTORY = Chart(Curve(amplitude * cos(omega * t), en="Surface", fr="Surface"), Curve(wave(depth, t), label=CELLAR),
    Point(now, at_surface, en="Surface now", fr="Surface à t₁"), Point(now, in_cellar, en="Cellar now", fr="Cave à t₁"),
    over=t, between=(0, period), unit="K", axis=DEPARTURE,
    en="Surface and cellar over one period", fr="La surface et la cave sur une période")

question_3 = Question("3", lag, now, in_cellar, HISTORY,
    title=Text("Lag", "Retard"),
    en="How long does a peak at the surface take to reach the cellar? How far is the cellar’s temperature from the mean at the time $t_1 = sP$, with {moment=}?",
    fr="Combien de temps un maximum en surface met-il pour atteindre la cave ? De combien la température de la cave s’écarte-t-elle de la moyenne à l’instant $t_1 = sP$, avec {moment=} ?")

# --- 4. The coolest depth ---------------------------------------------------------------------------------------------

coolest = Step("depth_of_first_minimum", "z_m", 3 * pi / 4 * delta, "m", published="2.783 m",
    en="Coolest depth at the surface’s peak", fr="Profondeur la plus fraîche lors du maximum en surface",
    why=Text(r"The slope first vanishes at $z/\delta = 3\pi/4$. The ground there is below the mean by 6.7 % of $A_0$.",
             r"La pente s’annule pour la première fois en $z/\delta = 3\pi/4$. La température y est inférieure à la moyenne, de 6,7 % de $A_0$."))
at_peak = amplitude * exp(-z / delta) * cos(z / delta)
deepest = maximum(4 * delta, 1.2 * depth)

question_4 = Question("4",
    Equation(r"\theta(z, 0) =", at_peak, en="The surface is at its warmest at $t = 0$:", fr="La surface est au plus chaud à $t = 0$ :"),
    Equation(r"\frac{\partial \theta}{\partial z} = 0 \iff \cos\frac{z}{\delta} + \sin\frac{z}{\delta} = 0",
        en="Differentiate the product:", fr="On dérive ce produit :"),
    coolest,
    Chart(Curve(at_peak, en="Surface at its warmest", fr="Surface au plus chaud"), Curve(-at_peak, en="At its coldest", fr="Au plus froid"),
        Point(depth, swing * cos(depth / delta), label=CELLAR),
        over=z, between=(0, minimum(deepest, 12 * delta)), unit="K", axis=DEPARTURE,
        en="Two profiles, half a period apart", fr="Deux profils, à une demi-période d’écart"),
    Verdict(
        When(amplitude.equals(0), en="The surface does not swing, so the ground stays at its mean temperature.",
            fr="La surface n’oscille pas : le sol reste à sa température moyenne."),
        When(share_left < 0.01, en="**The cellar hardly feels the swing**: under 1 % of it gets there, so it stays at about the mean temperature.",
            fr="**La cave ne ressent presque pas l’oscillation** : il lui en parvient moins de 1 %, et elle reste à peu près à la température moyenne."),
        When(depth > pi / 2 * delta,
            en="**When the surface is at its warmest, the cellar is below the mean.** It gets only {share_left} of the swing, {time_lag} late: it is still in the last cold spell.",
            fr="**Quand la surface est au plus chaud, la cave est plus froide qu’en moyenne.** Elle ne reçoit que {share_left} de l’oscillation, avec {time_lag} de retard : elle en est encore à la période froide précédente."),
        en="**When the surface is at its warmest, the cellar is above the mean too.** It is shallow enough to follow the surface, with {share_left} of its swing and a lag of {time_lag}.",
        fr="**Quand la surface est au plus chaud, la cave aussi est plus chaude qu’en moyenne.** Elle est assez peu profonde pour suivre la surface, avec {share_left} de son oscillation et un retard de {time_lag}."),
    Text(r"As $\delta$ goes as $\sqrt{P}$, the seasons sink 19 times deeper than the days, and a few metres of ground keep a cellar cool in summer. The model takes the ground as uniform and the swing as a sine. It leaves out seeping water, frost, the cellar’s ventilation and the Earth’s own heat.",
         r"Comme $\delta$ varie en $\sqrt{P}$, les saisons pénètrent 19 fois plus loin que les jours, et quelques mètres de terre gardent une cave fraîche en été. Le modèle suppose le sol homogène et l’oscillation sinusoïdale. Il néglige les infiltrations, le gel, l’aération de la cave et le flux géothermique."),
    title=Text("The coolest depth", "Le point le plus frais"),
    en="When the surface is at its warmest, at what depth is the ground coolest? Is the cellar then above or below the mean?",
    fr="Quand la surface est au plus chaud, à quelle profondeur le sol est-il le plus frais ? La cave est-elle alors plus chaude ou plus froide qu’en moyenne ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

PHASE = Text(r"At $t = 0$, $\theta$ has the sign of $\cos(z_c/\delta)$, with the angle in radians.",
             r"À $t = 0$, $\theta$ est du signe de $\cos(z_c/\delta)$, l’angle étant en radians.")
PRACTICE = Practice(
    asked=[delta, swing, lag, coolest],
    formulas=[delta, lag],
    concepts=Concept("at_the_peak",
        Option("above", (cos(depth / delta) > 0) & (depth > 0), en="Above the mean, but not at its warmest",
            fr="Au-dessus de la moyenne, mais pas à son maximum", why_not=PHASE),
        Option("below", cos(depth / delta) <= 0, en="Below the mean", fr="Au-dessous de la moyenne", why_not=PHASE),
        Option("peak", depth.equals(0), en="At its warmest too", fr="À son maximum, elle aussi",
            why_not=Text("The peak takes time to go down.", "Le maximum met du temps à descendre.")),
        question="4", when=amplitude > 0, en="When the surface is at its warmest, where is the cellar’s temperature?",
        fr="Quand la surface est au plus chaud, où en est la température de la cave ?"),
    mistakes=[
        Mistake(delta, sqrt(diffusivity / omega), en="The 2 under the root is missing: the square root of i is (1 + i)/√2.",
            fr="Il manque le 2 sous la racine : i est le carré de (1 + i)/√2."),
        Mistake(omega, 1 / period, en="The frequency 1/P was taken for ω, which is 2π/P.",
            fr="La fréquence 1/P a été prise pour la pulsation, qui vaut 2π/P."),
        Mistake(coolest, pi * delta, en="This is where the swing is opposite to the surface’s. It fades with depth, so the minimum is higher up.",
            fr="C’est la profondeur en opposition de phase avec la surface. L’amplitude décroît en descendant : le minimum est donc plus haut.")],
    prompts={"1": Text(r"Look for a solution $\theta = A_0\,e^{-z/\delta}\cos(\omega t - z/\delta)$ of the heat equation. Express $\delta$, then compute it.",
                       r"Chercher une solution $\theta = A_0\,e^{-z/\delta}\cos(\omega t - z/\delta)$ de l’équation de la chaleur. Exprimer $\delta$, puis la calculer."),
        "3": Text("How long does a peak at the surface take to reach the cellar?", "Combien de temps un maximum en surface met-il pour atteindre la cave ?"),
        "4": Text("When the surface is at its warmest, at what depth is the ground coolest?",
                  "Quand la surface est au plus chaud, à quelle profondeur le sol est-il le plus frais ?")},
    vary={diffusivity: (0.15, 0.8, 0.01), amplitude: (8, 16, 0.5), depth: ("1.5 m", "6 m", "0.1 m")},
    keep=[depth > 0.7 * delta, depth < 2.8 * delta, abs(depth / delta - pi / 2) > 0.2])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("ground-wave", en="The seasons underground", fr="Onde thermique dans le sol",
        summary=Text("The surface’s warm and cold spells fade and lag as they sink. See why a cellar is cool in summer.",
                     "Le chaud et le froid de la surface s’atténuent et prennent du retard en s’enfonçant. Comprendre pourquoi une cave est fraîche en été."),
        source=sources.values_from("Lienhard, A Heat Transfer Textbook", "5.7"),
        chapter="transients", order=4, level=2, minutes=35,
        laws=[laws.FOURIER, laws.HEAT_EQUATION,
            Law(r"\theta = A_0\,e^{-z/\delta}\cos(\omega t - z/\delta), \qquad \delta = \sqrt{2a/\omega}", en="Thermal wave", fr="Onde thermique",
                limits=Text(r"After many periods, in a uniform solid several times thicker than $\delta$.",
                            r"En régime sinusoïdal forcé, dans un solide homogène épais de plusieurs $\delta$."))],
        statement=STATEMENT,
        live=Live(moment, between=("0 %", "100 %"), chart=HISTORY),
        figure=Ground(Layer("air", temperature=at_surface, show=now, en="Surface", fr="Surface"),
            Layer("soil", minimum(deepest, 10 * delta), temperature=wave(z, now), show=delta, en="Ground", fr="Sol"), Mark(depth, label=CELLAR),
            over=z, scale=(-amplitude, amplitude), en="A section of the ground, with temperatures counted from the mean",
            fr="Coupe du sol, les températures étant comptées depuis la moyenne"),
        questions=[question_1, question_2, question_3, question_4],
        answers=[in_cellar, swing, lag, delta],
        practice=PRACTICE,
        cases=[
            PublishedCase("sachdeva-5.21", source=f"Sachdeva, Fundamentals of Engineering Heat and Mass Transfer, example 5.21, {sources.FOSSEE}",
                inputs={"diffusivity": "1.771574e-7 m2/s", "period": "24 h", "surface_amplitude": "10 K", "depth": "0.1 m"},
                answers={"amplitude_at_depth": "2.39 K", "time_lag": "5.47 h"}),
            PublishedCase("rain-or-shine-13.4", source="Rain or Shine, an open soil-physics textbook of Oklahoma State University, section 13.4",
                inputs={"diffusivity": "0.50e-6 m2/s", "period": "24 h", "surface_amplitude": "7 K", "depth": "10 cm"},
                answers={"damping_depth": "11.7 cm", "amplitude_at_depth": "3 K"})],
        notes=[Text("The transcription of Sachdeva’s example 5.21 also prints a temperature, −0.946 °C. Its phase term is wrong, so it is not compared.",
                    "La transcription de l’exemple 5.21 de Sachdeva donne aussi une température, −0,946 °C. Son terme de phase est faux : elle n’est pas comparée.")])
