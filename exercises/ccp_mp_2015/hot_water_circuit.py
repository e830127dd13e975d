"""A domestic hot-water circuit, CCP MP 2015: the exchanger (II.B), then the pipe (II.C)."""

from calorifuge import (Equation, Exercise, Input, Law, Published, PublishedCase, Question, Step, Text, Variable,
    Verdict, When)
from calorifuge.figures import Chart, Curve, Exchanger, Live, Point, Stream
from calorifuge.laws import entropy_gained, heat_given_up
from calorifuge.maths import cases, known
from calorifuge.practice import Concept, Mistake, Option, Practice

from .. import _laws as laws, _ranges as ranges
from . import curves, lagged_pipe as pipe, reasoning

STATEMENT = Text(
    "**The exchanger.** In a lagged exchanger, hot gas of flow rate $d_g$ cools from $T_1$ to $T_2$ and heats water of flow rate $d_e$ from $T_3$ to $T_4$. The flow is steady; the specific heat capacities $c_g$ and $c_e$ are constant.\n\n"
    "**The pipe.** " + pipe.STATEMENT.en,
    "**L’échangeur.** Dans un échangeur calorifugé, des gaz chauds de débit $d_g$ passent de $T_1$ à $T_2$ et chauffent de l’eau, de débit $d_e$, de $T_3$ à $T_4$. L’écoulement est permanent ; les capacités thermiques massiques $c_g$ et $c_e$ sont constantes.\n\n"
    "**La canalisation.** " + pipe.STATEMENT.fr)

EXCHANGER = Text("Exchanger", "Échangeur")


def assumed(name: str, symbol: str, default: str, between: tuple[str, str], en: str, fr: str, alias: str) -> Input:
    """The source gives none of the exchanger's data."""
    return Input(name, symbol, default, between=between, illustrative=True, group=EXCHANGER, en=en, fr=fr,
        aliases=[alias])


hot_flow = assumed("hot_flow", "d_g", "0.05 kg/s", ("1e-6 kg/s", "1e4 kg/s"),
    en="Gas flow rate", fr="Débit des gaz", alias="gas flow")
hot_heat_capacity = assumed("hot_heat_capacity", "c_g", "1100 J/(kg K)", ranges.HEAT_CAPACITY,
    en="Gas heat capacity", fr="Capacité thermique des gaz", alias="gas cp")
T_hot_in = assumed("T_hot_in", "T_1", "180 °C", ranges.TEMPERATURE,
    en="Gas inlet temperature", fr="Température d’entrée des gaz", alias="hot inlet temperature")
T_hot_out = assumed("T_hot_out", "T_2", "80 °C", ranges.TEMPERATURE,
    en="Gas outlet temperature", fr="Température de sortie des gaz", alias="hot outlet temperature")
cold_heat_capacity = assumed("cold_heat_capacity", "c_e", "4180 J/(kg K)", ranges.HEAT_CAPACITY,
    en="Water heat capacity", fr="Capacité thermique de l’eau", alias="water cp")
T_cold_in = assumed("T_cold_in", "T_3", "12 °C", ranges.TEMPERATURE,
    en="Water inlet temperature", fr="Température d’entrée de l’eau", alias="cold inlet temperature")
T_cold_out = assumed("T_cold_out", "T_4", "55 °C", ranges.TEMPERATURE,
    en="Water outlet temperature", fr="Température de sortie de l’eau", alias="cold outlet temperature")

IMPOSSIBLE = [
    pipe.IMPOSSIBLE,
    When(T_hot_out > T_hot_in,
        en="the gas gives up heat, so it cannot leave hotter than it enters (T_hot_in), {T_hot_in}.",
        fr="les gaz cèdent de la chaleur : ils ne peuvent pas sortir plus chauds qu’à l’entrée (T_hot_in), {T_hot_in}."),
    When(T_cold_out < T_cold_in,
        en="the water takes heat, so it cannot leave colder than it enters (T_cold_in), {T_cold_in}.",
        fr="l’eau reçoit de la chaleur : elle ne peut pas sortir plus froide qu’à l’entrée (T_cold_in), {T_cold_in}."),
    When(T_cold_out > T_hot_in,
        en="no exchanger can heat the water above the gas’s inlet temperature (T_hot_in), {T_hot_in}.",
        fr="aucun échangeur ne peut chauffer l’eau au-delà de la température d’entrée des gaz (T_hot_in), {T_hot_in}."),
    When(T_hot_out < T_cold_in,
        en="no exchanger can cool the gas below the water’s inlet temperature (T_cold_in), {T_cold_in}.",
        fr="aucun échangeur ne peut refroidir les gaz en deçà de la température d’entrée de l’eau (T_cold_in), {T_cold_in}.")]

# --- Question II.4: the first law -------------------------------------------------------------------------------------

question_4a = Question("II.4.a",
    Equation(r"\sum_{k'} d_{k'}\,\hat{h}_{k'} - \sum_{k} d_k\,\hat{h}_k = p_u + p_{th}",
        en="For a steady flow with inlets $k$ and outlets $k'$, and neglecting kinetic and potential energy:",
        fr="Pour un écoulement permanent d’entrées $k$ et de sorties $k'$, en négligeant les énergies cinétique et potentielle :"),
    Text("Each $d$ is a **mass flow rate** and each $\\hat{h}$ a **specific enthalpy**; the hat tells it from the convection coefficient $h$. The two sums are the enthalpy that matter carries out and in each second. They differ, even in the steady state, by what the fluids receive on the way: the **useful power** $p_u$ from moving parts, and the **thermal power** $p_{th}$ from outside.\n\n"
         "The heat that one fluid passes to the other stays inside the system, so it is no part of $p_{th}$.",
         "Chaque $d$ est un **débit massique** et chaque $\\hat{h}$ une **enthalpie massique** ; l’accent la distingue du coefficient de convection $h$. Les deux sommes sont l’enthalpie que la matière emporte et apporte chaque seconde. Elles diffèrent, même en régime permanent, de la puissance que reçoivent les fluides : la **puissance utile** $p_u$ fournie par les pièces mobiles et la **puissance thermique** $p_{th}$ venue de l’extérieur.\n\n"
         "La chaleur qu’un fluide cède à l’autre reste dans le système : elle ne compte pas dans $p_{th}$."),
    title=Text("First law", "Premier principe"),
    en="Write the first law for an open system in the steady state, and say what each term means.",
    fr="Écrire le premier principe pour un système ouvert en régime permanent, et donner le sens de chaque terme.")

question_4b = Question("II.4.b",
    Equation(r"(d_g \hat{h}_2 + d_e \hat{h}_4) - (d_g \hat{h}_1 + d_e \hat{h}_3) = 0",
        en="The exchanger has no moving part ($p_u = 0$) and is lagged ($p_{th} = 0$). Each fluid leaves at the rate at which it enters:",
        fr="L’échangeur n’a pas de pièce mobile ($p_u = 0$) et il est calorifugé ($p_{th} = 0$). Chaque fluide sort avec son débit d’entrée :"),
    Equation(r"d_g\,(\hat{h}_2 - \hat{h}_1) + d_e\,(\hat{h}_4 - \hat{h}_3) = 0",
        en="Group the terms by fluid:", fr="On regroupe les termes par fluide :"),
    Equation(r"d_g\,c_g\,(T_2 - T_1) + d_e\,c_e\,(T_4 - T_3) = 0",
        en=r"For an ideal gas, as for a liquid, and with no change of phase, $\Delta \hat{h} = c\,\Delta T$:",
        fr=r"Pour un gaz parfait comme pour un liquide, et sans changement d’état, $\Delta \hat{h} = c\,\Delta T$ :"),
    title=Text("Energy balance", "Bilan d’énergie"),
    en="Apply it to the exchanger, to relate the flow rates and the four temperatures.",
    fr="L’appliquer à l’échangeur pour relier les débits et les quatre températures.")


def without_data(printed: str) -> Published:
    return Published(printed, unverifiable=True,
        en="The source omits the exchanger’s data, so its value cannot be recomputed.",
        fr="La source ne donne pas les données de l’échangeur : sa valeur ne peut pas être recalculée.")


duty = Step("duty", r"\Phi", heat_given_up(hot_flow, hot_heat_capacity, T_hot_in, T_hot_out), "W",
    en="Heat passed to the water", fr="Puissance cédée à l’eau",
    why=Text("The gas’s term of the balance, with {hot_flow=}, {hot_heat_capacity=}, {T_hot_in=} and {T_hot_out=}.",
             "C’est le terme des gaz dans le bilan, avec {hot_flow=}, {hot_heat_capacity=}, {T_hot_in=} et {T_hot_out=}."))
cold_flow = Step("cold_flow", "d_e", duty / (cold_heat_capacity * (T_cold_out - T_cold_in)), "kg/s",
    published=without_data("13.1 kg/s"),
    skip=When(T_cold_out.equals(T_cold_in),
        en="The water leaves as cold as it came, so the balance fixes no flow rate: taking any heat this way would need an infinite one.",
        fr="L’eau ressort à sa température d’entrée, et le bilan ne fixe aucun débit : absorber ainsi de la chaleur demanderait un débit infini."),
    en="Water flow rate", fr="Débit d’eau",
    why=Text("The water takes all that the gas gives up, with {cold_heat_capacity=}, {T_cold_in=} and {T_cold_out=}.",
             "L’eau reçoit tout ce que cèdent les gaz, avec {cold_heat_capacity=}, {T_cold_in=} et {T_cold_out=}."))
q = Variable("q", "q", "W", en="Heat exchanged from the cold end", fr="Puissance échangée depuis l’extrémité froide")
GAS, WATER = Text("Hot gas", "Gaz chauds"), Text("Water", "Eau")
question_4c = Question("II.4.c", duty, cold_flow,
    Chart(
        Curve(T_hot_out + (T_hot_in - T_hot_out) * (q / duty), label=GAS),
        Curve(T_cold_in + (T_cold_out - T_cold_in) * (q / duty), label=WATER),
        Point(duty, T_hot_in, en="Gas in", fr="Entrée des gaz"),
        Point(0, T_hot_out, en="Gas out", fr="Sortie des gaz"),
        Point(0, T_cold_in, en="Water in", fr="Entrée de l’eau"),
        Point(duty, T_cold_out, en="Water out", fr="Sortie de l’eau"),
        over=q, between=(0, duty), unit="°C", axis=Text("Temperature", "Température"),
        en="The two streams, in counterflow", fr="Les deux fluides, à contre-courant"),
    When(T_cold_out > T_hot_out,
        en="The water leaves hotter than the gas does. Streams that flow the same way cannot do that; counterflow can.",
        fr="L’eau sort plus chaude que les gaz. C’est impossible à co-courant, mais possible à contre-courant."),
    title=Text("Water flow", "Débit d’eau"),
    en="Compute the flow rate of water that the exchanger can heat.",
    fr="Calculer le débit d’eau que l’échangeur peut chauffer.")

# --- Question II.5: the second law ------------------------------------------------------------------------------------

question_5a = Question("II.5.a",
    Equation(r"\sum_{k'} d_{k'}\,s_{k'} - \sum_{k} d_k\,s_k = \frac{p_{th}}{T_\mathrm{ext}} + \sigma",
        en="The entropy held in the system is constant, so what leaves with the matter is what came in with it, plus what is received and created:",
        fr="L’entropie contenue dans le système est constante : celle qui sort avec la matière est celle qui y entre, augmentée de l’entropie échangée et de l’entropie créée :"),
    Text(r"Each $s$ is a **specific entropy**. The term $p_{th} / T_\mathrm{ext}$ is the entropy **exchanged** each second with the outside, at $T_\mathrm{ext}$. The term $\sigma$ is the entropy **created** each second in the two fluids: it is never negative, and zero only if the change is reversible.",
         r"Chaque $s$ est une **entropie massique**. Le terme $p_{th} / T_\mathrm{ext}$ est l’entropie **échangée** chaque seconde avec l’extérieur, à $T_\mathrm{ext}$. Le terme $\sigma$ est l’entropie **créée** chaque seconde dans les deux fluides : il n’est jamais négatif, et nul seulement si l’évolution est réversible."),
    title=Text("Second law", "Second principe"),
    en="Write the second law for the same system, and say what each term means.",
    fr="Écrire le second principe pour le même système, et donner le sens de chaque terme.")

entropy_hot = Step("entropy_hot", r"\sigma_g", entropy_gained(hot_flow, hot_heat_capacity, T_hot_in, T_hot_out), "W/K",
    en="Entropy gained by the gas", fr="Entropie gagnée par les gaz",
    why=Text("A ratio of temperatures needs kelvins. A stream that cools loses entropy.",
             "Dans un rapport, les températures sont en kelvins. Un fluide qui refroidit perd de l’entropie."))
entropy_cold = Step("entropy_cold", r"\sigma_e", entropy_gained(cold_flow, cold_heat_capacity, T_cold_in, T_cold_out),
    "W/K", en="Entropy gained by the water", fr="Entropie gagnée par l’eau",
    why=Text("The same formula for the other stream.", "C’est la même formule pour l’autre fluide."))
# There the two terms cancel exactly, and their sum in floats would be noise of either sign.
streams_level = T_hot_in.equals(T_cold_out) & T_hot_out.equals(T_cold_in) & known(cold_flow)
entropy_rate = Step("entropy_rate", r"\sigma", cases((streams_level, 0), otherwise=entropy_hot + entropy_cold), "W/K",
    published=without_data("2.8 W/K"), en="Entropy created per second", fr="Entropie créée par seconde",
    why=Text("None is exchanged with the outside, so all the net gain is created.",
             "Rien n’est échangé avec l’extérieur : tout le gain net est créé."))
question_5b = Question("II.5.b",
    Equation(r"\sigma = d_g\,(s_2 - s_1) + d_e\,(s_4 - s_3)",
        en="The exchanger is lagged, so $p_{th} = 0$:", fr="L’échangeur est calorifugé, donc $p_{th} = 0$ :"),
    Equation(r"\sigma = d_g\,c_g \ln\frac{T_2}{T_1} + d_e\,c_e \ln\frac{T_4}{T_3}",
        en=r"At constant pressure $\mathrm{d}s = c\,\mathrm{d}T / T$, which integrates to a logarithm:",
        fr=r"À pression constante, $\mathrm{d}s = c\,\mathrm{d}T / T$, qui s’intègre en un logarithme :"),
    entropy_hot, entropy_cold, entropy_rate,
    Verdict(
        When(entropy_rate > 0,
            en="Entropy is created: **the exchange is irreversible**, because heat crosses a finite temperature difference between the fluids.",
            fr="De l’entropie est créée : **l’échange est irréversible**, car le transfert thermique a lieu entre deux fluides à des températures différentes."),
        When(duty.equals(0),
            en="The gas does not cool: **no heat is exchanged** and no entropy is created.",
            fr="Les gaz ne refroidissent pas : **aucune chaleur n’est échangée** et aucune entropie n’est créée."),
        When(known(entropy_rate),
            en="The two fluids are at the same temperature all along: this is **the reversible limit**, which would need an endless exchanger.",
            fr="Les deux fluides sont partout à la même température : c’est **la limite réversible**, qui demanderait un échangeur infini.")),
    title=Text("Entropy created", "Entropie créée"),
    en="Compute the entropy created each second in the exchanger, and comment.",
    fr="Calculer l’entropie créée chaque seconde dans l’échangeur, et commenter.")

# --- Questions II.6 to II.10: the pipe --------------------------------------------------------------------------------

comparison = curves.comparison(reading="4",
    published={
        "x_min": "4",
        "x_break_even": "60",
        "conductivity_from_reading": "0.24 W/(m K)",
        "d_break_even": Published("2.40 m", recomputed="2.40743 m",
            en="The source starts from the rounded x = 60.", fr="La source part de la valeur arrondie x = 60.")})
_, d_break_even, x_min = comparison.answers

# The same questions as in insulation-choice, under this source's numbers.
NUMBERS = ["II.6", "II.7", "II.8.a", "II.8.b", "II.8.c", "II.8.d", "II.8.e", "II.8.f", "II.9",
    "II.10.a", "II.10.b", "II.10.c", "II.10.d"]
pipe_questions = [Question(number, *question.blocks, title=question.title,
        en=question.prompt.en, fr=question.prompt.fr)
    for number, question in zip(NUMBERS, [*pipe.QUESTIONS, *comparison.questions], strict=True)]

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

number = dict(zip((each.id for each in (*pipe.QUESTIONS, *comparison.questions)), NUMBERS, strict=True)).__getitem__
REVERSIBLE = Concept("reversibility",
    Option("irreversible", entropy_rate > 0, en="It is irreversible", fr="Il est irréversible",
        why_not=Text("That needs entropy to be created.", "Il faudrait pour cela que de l’entropie soit créée.")),
    Option("reversible", entropy_rate.equals(0), en="It is reversible, since the exchanger is lagged",
        fr="Il est réversible, car l’échangeur est calorifugé",
        why_not=Text("Lagging stops entropy from being exchanged with the outside, not from being created inside.",
                     "Le calorifuge empêche d’échanger de l’entropie avec l’extérieur, pas d’en créer à l’intérieur.")),
    Option("impossible", entropy_rate < 0, en="It is impossible, since the gas loses entropy",
        fr="Il est impossible, car les gaz perdent de l’entropie",
        why_not=Text("The second law bears on the two fluids together: the water gains more than the gas loses.",
                     "Le second principe porte sur l’ensemble des deux fluides : l’eau gagne plus que les gaz ne perdent.")),
    en="What does the second law say of this exchange?", fr="Que dit le second principe de cet échange ?")

MISTAKES = [
    Mistake(cold_flow, duty / (cold_heat_capacity * (T_hot_in - T_hot_out)),
        en="The gas’s fall in temperature was used. The water’s flow goes with the water’s own rise.",
        fr="La chute de température des gaz a été utilisée. Le débit d’eau va avec l’échauffement de l’eau."),
    Mistake(entropy_rate, entropy_cold,
        en="This is the entropy that the water gains. The gas loses some: what is created is the sum.",
        fr="C’est l’entropie que gagne l’eau. Les gaz en perdent : l’entropie créée est la somme des deux."),
    *pipe.MISTAKES,
]

# The plaster's conductivity is given here, so the reading, which would tell x_min, is not used.
PRACTICE = Practice(
    asked=[duty, cold_flow, entropy_rate, pipe.loss_bare, pipe.ratio_plaster, d_break_even, x_min],
    formulas=[cold_flow, entropy_hot, entropy_cold, *reasoning.formulas(number), x_min],
    concepts=[REVERSIBLE, *reasoning.concepts(number, x_min)],
    given=comparison.chart,
    prompts={
        "II.8.b": reasoning.CONDUCTED,
        "II.8.c": reasoning.FOURIER,
        "II.8.f": Text("Express the surface temperature $T_e$.", "Exprimer la température de surface $T_e$."),
        "II.9": Text(r"The ratio of the bare to the insulated loss is $f = P_0 / P = 1/x + \alpha \ln x$. Identify $x$ and $\alpha$, then compute $f$ for plaster (2).",
                     r"Le rapport des pertes sans et avec isolant s’écrit $f = P_0 / P = 1/x + \alpha \ln x$. Identifier $x$ et $\alpha$, puis calculer $f$ pour le plâtre (2)."),
        "II.10.a": reasoning.VARIATIONS,
        "II.10.c": Text("Express the position $x_m$ of the minimum of $f(x)$ for plaster, then compute it.",
                        "Exprimer la position $x_m$ du minimum de $f(x)$ pour le plâtre, puis la calculer.")},
    mistakes=MISTAKES,
    vary={
        hot_flow: (0.03, 0.09, 0.005),
        hot_heat_capacity: (1050, 1150, 10),
        T_hot_in: ("150 °C", "250 °C", "5 K"),
        T_hot_out: ("70 °C", "110 °C", "5 K"),
        T_cold_in: ("8 °C", "16 °C", "1 K"),
        T_cold_out: ("45 °C", "65 °C", "1 K"),
        **comparison.vary,
        pipe.T_pipe: (T_cold_out, "1 K"),  # the pipe carries the water that leaves the exchanger
    },
    keep=curves.THE_POINT)

EXERCISE = Exercise("hot-water-circuit",
    en="A domestic hot-water circuit", fr="Circuit d’eau chaude domestique",
    summary=Text("The first and second laws for a gas-to-water exchanger, then the choice of insulation for the pipe that leaves it.",
                 "Les deux principes pour un échangeur gaz-eau, puis le choix de l’isolant de la canalisation qui en part."),
    source=Text("“Circuit d’eau chaude domestique”, a French worked solution to the CCP MP 2015 examination, parts II.B and II.C.",
                "« Circuit d’eau chaude domestique », corrigé du concours CCP MP 2015, parties II.B et II.C."),
    chapter="pipes", order=5, level=3, minutes=75,
    laws=[laws.STREAM,
        Law(r"\sigma = \sum_k d_k\,c_k \ln\frac{T_{k'}}{T_k} \ge 0",
            en="Second law: entropy created", fr="Second principe : entropie créée",
            limits=Text("For a lagged exchanger in the steady state, each stream going from $T_k$ to $T_{k'}$, in kelvins, at constant pressure.",
                        "Pour un échangeur calorifugé en régime permanent, chaque fluide passant de $T_k$ à $T_{k'}$, en kelvins, à pression constante.")),
        laws.NEWTON, laws.FOURIER, laws.CRITICAL_RADIUS],
    statement=STATEMENT,
    inputs=[hot_flow, hot_heat_capacity, T_hot_in, T_hot_out, cold_heat_capacity, T_cold_in, T_cold_out,
        *comparison.inputs],
    refuse=IMPOSSIBLE,
    live=Live(T_cold_out, between=(T_cold_in + (T_hot_in - T_cold_in) / 25, T_cold_in + (T_hot_in - T_cold_in) / 2.1)),
    figure=Exchanger(Stream(T_hot_in, T_hot_out, show=hot_flow, label=GAS),
        Stream(T_cold_in, T_cold_out, show=cold_flow, label=WATER), flow=duty,
        en="The two streams of the exchanger", fr="Les deux fluides de l’échangeur"),
    questions=[question_4a, question_4b, question_4c, question_5a, question_5b, *pipe_questions],
    answers=[cold_flow, entropy_rate, d_break_even, comparison.from_reading],
    cases=[PublishedCase("halder-5.20",
        # The example has no time basis, so its amounts are taken per hour. It does not
        # print the oil's amount, which follows from its first-law balance.
        source="G. Halder, Introduction to Chemical Engineering Thermodynamics, example 5.20, as transcribed in the FOSSEE Python Textbook Companions",
        inputs={"hot_flow": "7365.6 kg/h", "hot_heat_capacity": "2.5 kJ/(kg K)", "T_hot_in": "423 K", "T_hot_out": "323 K",
                "cold_heat_capacity": "4.185 kJ/(kg K)", "T_cold_in": "293 K", "T_cold_out": "403 K"},
        answers={"entropy_rate": "369.49 kJ/(K h)"})],
    practice=PRACTICE,
    notes=[
        Text("The source gives 13.1 kg/s and 2.8 W/K without the data behind them. For water heated by tens of kelvins, together they would need the two streams to be less than 1 K apart, so one unit is probably off by a factor of 1000. The formulas are checked against another published example (Halder, 5.20).",
             "La source donne 13,1 kg/s et 2,8 W/K sans les données correspondantes. Pour une eau chauffée de quelques dizaines de kelvins, ces deux valeurs supposeraient moins de 1 K d’écart entre les deux fluides : l’une des unités est sans doute fausse d’un facteur 1000. Les formules sont vérifiées sur un autre exemple publié (Halder, 5.20)."),
        Text("It does not print $h$ either. The default, 3 W/(m²·K), follows from its answer to II.10.d.",
             "Elle ne donne pas non plus $h$. La valeur par défaut, 3 W/(m²·K), se déduit de sa réponse à la question II.10.d."),
        Text("In II.5.b the source says enthalpy where it uses entropy.",
             "En II.5.b, la source parle d’enthalpie là où elle utilise l’entropie."),
        Text("Two worked solutions read the same curve differently: this one puts the minimum at 4, the other (“Polyurethane or plaster?”) at 4.2. This one’s 0.24 W/(m·K) would put the break-even at 50, not at the 60 that both give.",
             "Deux corrigés lisent différemment la même courbe : celui-ci place le minimum en 4, l’autre (« Polyuréthane ou plâtre ? ») en 4,2. Avec ses 0,24 W/(m·K), le seuil serait à 50, et non à 60 comme l’indiquent les deux."),
        curves.CURVE_NOTE])
