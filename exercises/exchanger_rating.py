"""What a given exchanger does to two streams, by its effectiveness, and how little more area adds."""

from calorifuge import (Choice, Equation, Exercise, Input, Law, PublishedCase, Question, Step, Text, Variable, Verdict,
    When, hookimpl)
from calorifuge.figures import Chart, Curve, Exchanger, Level, Live, Point, Stream
from calorifuge.laws import counterflow_effectiveness, parallel_effectiveness
from calorifuge.maths import Formula, cases, exp, maximum, minimum
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _properties as properties, _ranges as ranges, _sources as sources

HOT, COLD, EXCHANGER = Text("Hot fluid A", "Fluide chaud A"), Text("Cold fluid B", "Fluide froid B"), Text("Exchanger", "Échangeur")
COUNTERFLOW, PARALLEL = Text("Counterflow", "Contre-courant"), Text("Parallel flow", "Co-courant")
SMALLEST, LARGEST = "1e-6 m2", "1e7 m2"

arrangement = Choice("arrangement", {"counterflow": COUNTERFLOW, "parallel": PARALLEL}, group=EXCHANGER, en="Arrangement", fr="Disposition")
area = Input("area", "S", "15 m2", between=(SMALLEST, LARGEST), group=EXCHANGER, en="Exchange area", fr="Surface d’échange")
u_value = Input("u_value", "U", "300 W/(m2 K)", between=ranges.EXCHANGER_COEFFICIENT, group=EXCHANGER,
    en="Overall coefficient", fr="Coefficient d’échange global")
hot_flow = Input("hot_flow", "q_A", "2.85 kg/s", between=ranges.MASS_FLOW, group=HOT, en="Hot flow rate", fr="Débit du fluide chaud")
hot_specific_heat = Input("hot_specific_heat", "c_A", "1890 J/(kg K)", between=ranges.HEAT_CAPACITY, group=HOT,
    en="Specific heat of the hot fluid", fr="Capacité thermique massique du fluide chaud")
T_hot_in = Input("T_hot_in", "T_1", "109.85 °C", between=ranges.TEMPERATURE, group=HOT,
    en="Hot inlet temperature", fr="Température d’entrée du fluide chaud")
cold_flow = Input("cold_flow", "q_B", "0.667 kg/s", between=ranges.MASS_FLOW, group=COLD, en="Cold flow rate", fr="Débit du fluide froid")
cold_specific_heat = Input("cold_specific_heat", "c_B", "4192 J/(kg K)", between=ranges.HEAT_CAPACITY, group=COLD,
    en="Specific heat of the cold fluid", fr="Capacité thermique massique du fluide froid")
T_cold_in = Input("T_cold_in", "T_3", "34.85 °C", between=ranges.TEMPERATURE, group=COLD,
    en="Cold inlet temperature", fr="Température d’entrée du fluide froid")

IMPOSSIBLE = When(T_hot_in < T_cold_in,
    en="the hot fluid enters at {T_hot_in}, below the cold one (T_cold_in), at {T_cold_in}. Swap the two fluids.",
    fr="le fluide chaud entre à {T_hot_in}, en dessous du fluide froid (T_cold_in), à {T_cold_in}. Permutez les deux fluides.")
NO_GAP = When(T_hot_in.equals(T_cold_in), en="The fluids enter at the same temperature, so no heat flows, whatever the area.",
    fr="Les fluides entrent à la même température : le flux est nul, quelle que soit la surface.")

share = Variable("share", "s", "%", en="Share of the area, from the hot inlet", fr="Part de la surface, depuis l’entrée chaude")
parallel = arrangement.is_("parallel")

STATEMENT: list[Text | When] = [
    Text("A plant has a spare exchanger, of area {area=} and overall coefficient {u_value=}, insulated from the outside. It is to recover heat from a fluid A that enters at {T_hot_in=}, with a mass flow rate {hot_flow=} and a specific heat capacity {hot_specific_heat=}.\n\n"
         "A fluid B enters at {T_cold_in=}, with a flow rate {cold_flow=} and a specific heat capacity {cold_specific_heat=}.",
         "Une usine dispose d’un échangeur de surface {area=} et de coefficient d’échange global {u_value=}, isolé de l’extérieur. Il doit récupérer la chaleur d’un fluide A qui entre à {T_hot_in=}, avec un débit massique {hot_flow=} et une capacité thermique massique {hot_specific_heat=}.\n\n"
         "Un fluide B entre à {T_cold_in=}, avec un débit {cold_flow=} et une capacité thermique massique {cold_specific_heat=}."),
    When(parallel, en="The fluids run the same way, in parallel flow.", fr="Les fluides circulent à co-courant."),
    When(~parallel, en="The fluids run opposite ways, in counterflow.", fr="Les fluides circulent à contre-courant."),
    Text("In the steady state, how much heat is recovered, and what would more area gain?",
         "En régime permanent, quelle puissance récupère-t-on, et que gagnerait-on avec plus de surface ?")]

# --- 1. The most that can be exchanged --------------------------------------------------------------------------------

C_hot = Step("hot_capacity_rate", "C_A", hot_flow * hot_specific_heat, "W/K", en="Capacity rate of A", fr="Débit de capacité thermique de A",
    why=Text("The heat rate that changes A’s temperature by one kelvin.", "C’est la puissance qui fait varier d’un kelvin la température de A."))
C_cold = Step("cold_capacity_rate", "C_B", cold_flow * cold_specific_heat, "W/K", en="Capacity rate of B", fr="Débit de capacité thermique de B",
    why=Text("The heat rate that changes B’s temperature by one kelvin.", "C’est la puissance qui fait varier d’un kelvin la température de B."))
C_min = Step("smaller_capacity_rate", r"C_\mathrm{min}", minimum(C_hot, C_cold), "W/K",
    en="Smaller capacity rate", fr="Plus petit débit de capacité",
    why=Text("For the same heat, this fluid’s temperature changes the most.", "À puissance égale, c’est ce fluide dont la température varie le plus."))
ratio = Step("capacity_ratio", "R", C_min / maximum(C_hot, C_cold), en="Capacity ratio", fr="Rapport des débits de capacité",
    why=Text("The smaller over the larger, so at most 1.", "C’est le plus petit sur le plus grand : il vaut au plus 1."))
heat_rate_max = Step("heat_rate_max", r"\Phi_\mathrm{max}", C_min * (T_hot_in - T_cold_in), "kW",
    en="Largest heat rate", fr="Puissance maximale",
    why=Text("By the second law, no fluid can go past the other’s inlet temperature. The one with the smaller capacity rate gets there first.",
             "D’après le second principe, aucun fluide ne peut dépasser la température d’entrée de l’autre. Celui de plus faible débit de capacité l’atteint le premier."))
balanced = abs(1 - ratio) <= 1e-10

question_1 = Question("1",
    Equation(r"\Phi = q_A\,c_A\,(T_1 - T_2) = q_B\,c_B\,(T_4 - T_3)",
        en="Call the outlet temperatures $T_2$ for A and $T_4$ for B. By the first law in a steady flow, B gains what A gives up:",
        fr="Notons $T_2$ la température de sortie de A et $T_4$ celle de B. D’après le premier principe en écoulement permanent, B reçoit ce que A cède :"),
    C_hot, C_cold, C_min, ratio, heat_rate_max,
    Verdict(NO_GAP,
        When(balanced, en="**The streams are balanced**: both temperatures change by as much. No exchanger can pass more than {heat_rate_max}.",
            fr="**Les débits de capacité sont égaux** : les deux températures varient d’autant. Aucun échangeur ne peut transférer plus de {heat_rate_max}."),
        When(C_hot < C_cold, en="**A sets the limit**: at best it cools to {T_cold_in}, and gives up {heat_rate_max}.",
            fr="**C’est A qui limite l’échange** : au mieux, il se refroidit jusqu’à {T_cold_in} et cède {heat_rate_max}."),
        en="**B sets the limit**: at best it warms to {T_hot_in}, and gains {heat_rate_max}.",
        fr="**C’est B qui limite l’échange** : au mieux, il s’échauffe jusqu’à {T_hot_in} et reçoit {heat_rate_max}."),
    title=Text("The limit", "La limite"),
    en=r"Each fluid has a capacity rate $C = q\,c$. Compute the ratio $R$ of the smaller, $C_\mathrm{min}$, to the larger. What is the largest heat rate $\Phi_\mathrm{max}$ that any exchanger could pass between the fluids?",
    fr=r"Chaque fluide a un débit de capacité thermique $C = q\,c$. Calculer le rapport $R$ du plus petit, $C_\mathrm{min}$, au plus grand. Quelle puissance $\Phi_\mathrm{max}$ un échangeur pourrait-il au mieux transférer d’un fluide à l’autre ?")

# --- 2. The effectiveness ---------------------------------------------------------------------------------------------


def effectiveness_at(units: Formula) -> Formula:
    return cases((parallel, parallel_effectiveness(units, ratio)), otherwise=counterflow_effectiveness(units, ratio))


ntu = Step("ntu", r"\mathrm{NTU}", u_value * area / C_min, en="Number of transfer units", fr="Nombre d’unités de transfert (NUT)",
    why=Text("The size of the exchanger, measured against the smaller capacity rate.",
             "C’est la taille de l’échangeur, rapportée au plus petit débit de capacité."))
effectiveness = Step("effectiveness", r"\varepsilon", effectiveness_at(ntu), published="0.7084", en="Effectiveness", fr="Efficacité",
    why=Text("The share of the largest heat rate that is really exchanged. Its formula depends on the arrangement.",
             "C’est la part de la puissance maximale réellement échangée. Sa formule dépend de la disposition."))

question_2 = Question("2",
    Equation(r"\mathrm{d}(\Delta T) = -\left(\frac{1}{C_A} \pm \frac{1}{C_B}\right) U\,\Delta T\,\mathrm{d}S",
        en=r"An area $\mathrm{d}S$ passes $U\,\Delta T\,\mathrm{d}S$, where $\Delta T$ is the local difference. Follow A, and apply the first law to each fluid, with + in parallel flow and − in counterflow:",
        fr=r"Une surface $\mathrm{d}S$ transmet $U\,\Delta T\,\mathrm{d}S$, où $\Delta T$ est l’écart local. Suivons A et appliquons le premier principe à chaque fluide, avec + à co-courant et − à contre-courant :"),
    Equation(r"\frac{\Delta T_\mathrm{min}}{\Delta T_\mathrm{max}} = \mathrm{e}^{-\mathrm{NTU}\,(1 \pm R)}, \qquad \mathrm{NTU} = \frac{US}{C_\mathrm{min}}",
        en="Integrating gives the ratio of the differences at the two ends:", fr="En intégrant, on obtient le rapport des écarts aux deux extrémités :"),
    When(parallel, en=r"Here the flow is parallel. With $\Phi = \varepsilon\,\Phi_\mathrm{max}$, the balance makes this ratio $1 - \varepsilon\,(1 + R)$. Solve for $\varepsilon$.",
        fr=r"Ici, les fluides sont à co-courant. Avec $\Phi = \varepsilon\,\Phi_\mathrm{max}$, le bilan donne pour ce rapport $1 - \varepsilon\,(1 + R)$. On en tire $\varepsilon$."),
    When(~parallel & ~balanced, en=r"Here the fluids are in counterflow. With $\Phi = \varepsilon\,\Phi_\mathrm{max}$, the balance makes this ratio $(1 - \varepsilon)/(1 - R\,\varepsilon)$. Solve for $\varepsilon$.",
        fr=r"Ici, les fluides sont à contre-courant. Avec $\Phi = \varepsilon\,\Phi_\mathrm{max}$, le bilan donne pour ce rapport $(1 - \varepsilon)/(1 - R\,\varepsilon)$. On en tire $\varepsilon$."),
    When(~parallel & balanced, en=r"Here, in counterflow with $R = 1$, the ratio is 1: the difference is $(1 - \varepsilon)(T_1 - T_3)$ all along. So $\Phi = US\,\Delta T$ gives $\varepsilon = \mathrm{NTU}\,(1 - \varepsilon)$.",
        fr=r"Ici, à contre-courant avec $R = 1$, ce rapport vaut 1 : l’écart est partout $(1 - \varepsilon)(T_1 - T_3)$. Alors $\Phi = US\,\Delta T$ donne $\varepsilon = \mathrm{NTU}\,(1 - \varepsilon)$."),
    ntu, effectiveness,
    title=Text("Effectiveness", "Efficacité"),
    en=r"Show that the effectiveness $\varepsilon = \Phi/\Phi_\mathrm{max}$ depends only on $R$ and on $\mathrm{NTU} = US/C_\mathrm{min}$, for a given arrangement. Compute it.",
    fr=r"Montrer que, pour une disposition donnée, l’efficacité $\varepsilon = \Phi/\Phi_\mathrm{max}$ ne dépend que de $R$ et de $\mathrm{NTU} = US/C_\mathrm{min}$. La calculer.")

# --- 3. The outlets ---------------------------------------------------------------------------------------------------

heat_rate = Step("heat_rate", r"\Phi", effectiveness * heat_rate_max, "kW", published="148.6 kW", en="Heat rate", fr="Puissance échangée",
    why=Text("By the definition of the effectiveness.", "C’est la définition de l’efficacité."))
hot_outlet, cold_outlet = T_hot_in - heat_rate / C_hot, T_cold_in + heat_rate / C_cold
T_hot_out = Step("T_hot_out", "T_2", hot_outlet, "°C", warn=properties.stream_of_water(hot_specific_heat, T_hot_in, hot_outlet),
    en="Hot outlet temperature", fr="Température de sortie du fluide chaud",
    why=Text("The first law for A, which gives up this heat.", "C’est le premier principe pour A, qui cède cette puissance."))
T_cold_out = Step("T_cold_out", "T_4", cold_outlet, "°C", published="361.1 K",
    warn=properties.stream_of_water(cold_specific_heat, T_cold_in, cold_outlet),
    en="Cold outlet temperature", fr="Température de sortie du fluide froid",
    why=Text("The first law for B, which gains it.", "C’est le premier principe pour B, qui la reçoit."))
# The share of the heat passed so far. Each branch keeps its exponents negative, so that a huge NTU cannot overflow.
decay = u_value * area * cases((parallel, 1 / C_hot + 1 / C_cold), otherwise=1 / C_hot - 1 / C_cold)
passed = cases((abs(decay) < 1e-6, share), (decay > 0, (1 - exp(-decay * share)) / (1 - exp(-decay))),
    otherwise=(exp(decay * (1 - share)) - exp(decay)) / (1 - exp(decay)))
hot_profile = T_hot_in - heat_rate / C_hot * passed
cold_profile = T_cold_in + heat_rate / C_cold * cases((parallel, passed), otherwise=1 - passed)

question_3 = Question("3",
    heat_rate, T_hot_out, T_cold_out,
    When(~parallel & (T_cold_out > T_hot_out),
        en="B leaves warmer than A does, which parallel flow cannot achieve. The second law still holds: the outlets are at opposite ends, and A is the warmer at every point.",
        fr="B ressort plus chaud que A, ce que le co-courant ne permet pas. Le second principe est respecté : les sorties sont aux deux bouts opposés, et A est le plus chaud en tout point."),
    Chart(Curve(hot_profile, label=HOT), Curve(cold_profile, label=COLD), over=share, between=(0, 100), unit="°C",
        axis=Text("Temperature", "Température"), en="Temperatures along the exchanger", fr="Températures le long de l’échangeur"),
    title=Text("Outlets", "Sorties"),
    en="Deduce the heat rate and the two outlet temperatures.",
    fr="En déduire la puissance échangée et les deux températures de sortie.")

# --- 4. More area? ----------------------------------------------------------------------------------------------------

doubled = Step("effectiveness_doubled", r"\varepsilon_2", effectiveness_at(2 * ntu),
    en="Effectiveness with twice the area", fr="Efficacité avec une surface double",
    why=Text("NTU doubles, and the capacity ratio stays.", "Le nombre d’unités de transfert double, et le rapport $R$ ne change pas."))
gain = Step("gain", "G", doubled / effectiveness - 1, "%", skip=NO_GAP, en="Gain in heat rate", fr="Gain de puissance",
    why=Text("The heat rate is proportional to the effectiveness.", "La puissance est proportionnelle à l’efficacité."))
ceiling = Step("effectiveness_infinite", r"\varepsilon_\infty", cases((parallel, 1 / (1 + ratio)), otherwise=1),
    en="Effectiveness with an endless area", fr="Efficacité avec une surface infinie",
    why=Text("Let NTU grow without end. Counterflow tends to the largest heat rate; parallel flow stops when its outlets meet.",
             "On fait tendre la surface vers l’infini. Le contre-courant tend vers la puissance maximale ; le co-courant s’arrête quand les températures de sortie se rejoignent."))
AGAINST_AREA = Chart(Curve(counterflow_effectiveness(ntu, ratio), label=COUNTERFLOW), Curve(parallel_effectiveness(ntu, ratio), label=PARALLEL),
    Level(ceiling, en="Endless area", fr="Surface infinie"), Point(area, effectiveness, en="This exchanger", fr="Cet échangeur"),
    over=area, between=(minimum(maximum(C_min / u_value / 100, SMALLEST), area), minimum(maximum(6.5 * C_min / u_value, 1.05 * area), LARGEST)), axis=Text("Effectiveness", "Efficacité"),
    en="Effectiveness against area", fr="Efficacité en fonction de la surface")

question_4 = Question("4",
    ceiling, doubled, gain, AGAINST_AREA,
    Verdict(NO_GAP,
        When(gain < 0.05, en="**More area would add next to nothing**: twice as much gives less than 5 % more heat.",
            fr="**Agrandir l’échangeur n’apporterait presque rien** : une surface double fait gagner moins de 5 % de puissance."),
        When(gain < 0.5, en="**Twice the area gives only {gain} more heat.** The mean temperature difference falls as the area grows.",
            fr="**Une surface double ne fait gagner que {gain} de puissance.** L’écart de température moyen diminue quand la surface augmente."),
        en="**The exchanger is small for these streams**: twice the area gives {gain} more heat.",
        fr="**L’échangeur est petit pour ces débits** : une surface double fait gagner {gain} de puissance."),
    Text("Each square metre brings less than the one before, so cost sets the size. The model takes $U$ and the heat capacities as constant, with no boiling or condensation. In a real exchanger $U$ changes with the flow rates, and falls with fouling.",
         "Chaque mètre carré rapporte moins que le précédent : c’est donc le coût qui fixe la taille. Le modèle suppose $U$ et les capacités thermiques constants, sans ébullition ni condensation. En réalité, $U$ varie avec les débits et baisse avec l’encrassement."),
    title=Text("More area?", "Plus de surface ?"),
    en="What effectiveness would an endless area reach? What would twice the area gain?",
    fr="Quelle efficacité atteindrait une surface infinie ? Que gagnerait-on avec une surface double ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

ENDLESS = Text("In parallel flow the outlets meet. In counterflow, the fluid with the smaller capacity rate reaches the other’s inlet temperature.",
               "À co-courant, les températures de sortie se rejoignent. À contre-courant, le fluide de plus faible débit de capacité atteint la température d’entrée de l’autre.")
COUNTER_LAW = r"\varepsilon = \frac{1 - \mathrm{e}^{-\mathrm{NTU}(1 - R)}}{1 - R\,\mathrm{e}^{-\mathrm{NTU}(1 - R)}}"
PARALLEL_LAW = r"\varepsilon = \frac{1 - \mathrm{e}^{-\mathrm{NTU}(1 + R)}}{1 + R}"
PRACTICE = Practice(
    asked=[ratio, heat_rate_max, ntu, effectiveness, heat_rate, T_hot_out, T_cold_out],
    formulas=[T_hot_out],
    concepts=Concept("endless_area",
        Option("hot", ~parallel & (C_hot < C_cold), en="A leaves at B’s inlet temperature", fr="A sort à la température d’entrée de B", why_not=ENDLESS),
        Option("cold", ~parallel & (C_hot >= C_cold), en="B leaves at A’s inlet temperature", fr="B sort à la température d’entrée de A", why_not=ENDLESS),
        Option("meet", parallel, en="Both leave at the same temperature", fr="Tous deux sortent à la même température", why_not=ENDLESS),
        question="4", when=(parallel | ~balanced) & ~NO_GAP.condition,
        en="At what temperatures do the fluids leave?", fr="À quelles températures les fluides sortent-ils ?"),
    mistakes=[
        Mistake(ntu, u_value * area / maximum(C_hot, C_cold), en="NTU is built on the smaller capacity rate, not the larger.",
            fr="Le nombre d’unités de transfert se construit sur le plus petit débit de capacité, et non sur le plus grand."),
        Mistake(effectiveness, parallel_effectiveness(ntu, ratio), when=~parallel,
            en="This is the formula of parallel flow, but the fluids run opposite ways.",
            fr="C’est la formule du co-courant, alors que les fluides circulent en sens inverse."),
        Mistake(effectiveness, counterflow_effectiveness(ntu, ratio), when=parallel,
            en="This is the formula of counterflow, but the fluids run the same way.",
            fr="C’est la formule du contre-courant, alors que les fluides circulent dans le même sens."),
        Mistake(heat_rate_max, maximum(C_hot, C_cold) * (T_hot_in - T_cold_in),
            en="The smaller capacity rate sets the largest heat rate, not the larger one.",
            fr="C’est le plus petit débit de capacité qui fixe la puissance maximale, et non le plus grand."),
        Mistake(heat_rate, u_value * area * (T_hot_in - T_cold_in),
            en="This keeps the difference between the inlets all along, but the local difference is smaller.",
            fr="L’écart entre les entrées est supposé régner partout, alors que l’écart local est plus faible.")],
    prompts={"2": Text(f"Compute the number of transfer units, NTU, then the effectiveness. In counterflow ${COUNTER_LAW}$, and in parallel flow ${PARALLEL_LAW}$.",
                       f"Calculer le nombre d’unités de transfert (NUT, noté ici NTU), puis l’efficacité. À contre-courant, ${COUNTER_LAW}$ ; à co-courant, ${PARALLEL_LAW}$."),
        "4": Text("The area is made endless, in the same arrangement.", "On rend la surface infinie, sans changer la disposition.")},
    vary={arrangement: ["counterflow", "parallel"], area: (4, 30, 1), u_value: (200, 500, 20), hot_flow: (0.5, 3, 0.1),
        hot_specific_heat: (1900, 2400, 100), T_hot_in: ("80 °C", "120 °C", "5 K"), cold_flow: (0.3, 2, 0.1), cold_specific_heat: [4180],
        T_cold_in: ("10 °C", "30 °C", "1 K")},
    keep=[ntu > 0.8, ntu < 3, ratio > 0.3, ratio < 0.85, T_cold_out < "90 °C"])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("exchanger-rating", en="Rating a heat exchanger", fr="Efficacité d’un échangeur",
        summary=Text("The outlets of a given exchanger, by the effectiveness–NTU method. More area gives less and less.",
                     "Les températures de sortie d’un échangeur donné, par la méthode du NUT. Plus on ajoute de surface, moins elle rapporte."),
        source=sources.values_from("Geankoplis, Transport Processes and Unit Operations", "4.9-2"),
        chapter="exchangers", order=2, level=3, minutes=40,
        laws=[laws.STREAM,
            Law(COUNTER_LAW, en="Effectiveness in counterflow", fr="Efficacité à contre-courant",
                limits=Text(r"A uniform $U$ and constant heat capacities. For $R = 1$ it becomes $\mathrm{NTU}/(1 + \mathrm{NTU})$.",
                            r"$U$ uniforme et capacités thermiques constantes. Pour $R = 1$, elle devient $\mathrm{NTU}/(1 + \mathrm{NTU})$.")),
            Law(PARALLEL_LAW, en="Effectiveness in parallel flow", fr="Efficacité à co-courant",
                limits=Text("A uniform $U$ and constant heat capacities.", "$U$ uniforme et capacités thermiques constantes."))],
        statement=STATEMENT, refuse=IMPOSSIBLE,
        live=Live(area, between=(0.1 * C_min / u_value, 6.5 * C_min / u_value), chart=AGAINST_AREA),
        figure=Exchanger(Stream(T_hot_in, T_hot_out, label=HOT), Stream(T_cold_in, T_cold_out, label=COLD), flow=heat_rate,
            parallel=parallel, en="The two fluids in the exchanger", fr="Les deux fluides dans l’échangeur"),
        questions=[question_1, question_2, question_3, question_4],
        answers=[heat_rate, effectiveness, T_hot_out, T_cold_out],
        practice=PRACTICE,
        cases=[PublishedCase("sachdeva-12.12", source=f"Sachdeva, Fundamentals of Engineering Heat and Mass Transfer, example 12.12, {sources.FOSSEE}",
            inputs={"arrangement": "parallel", "hot_flow": "250 kg/h", "hot_specific_heat": "3350", "cold_flow": "1000 kg/h",
                "cold_specific_heat": "4186", "T_hot_in": "120 °C", "T_cold_in": "10 °C", "u_value": "1160", "area": "0.25 m2"},
            answers={"effectiveness": "0.647", "T_cold_out": "24.23 °C", "T_hot_out": "48.87 °C"})],
        notes=[Text("The example gives its temperatures as 383 K and 308 K.", "L’exemple donne ses températures en kelvins : 383 K et 308 K.")])
