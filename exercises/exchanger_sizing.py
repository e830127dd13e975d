"""The area that an exchanger needs for a given duty, in counterflow and in parallel flow."""

from calorifuge import (Equation, Exercise, Input, Law, Published, PublishedCase, Question, Step, Text, Variable, Verdict,
    When, hookimpl)
from calorifuge.figures import Band, Chart, Curve, Exchanger, Live, Point, Stream
from calorifuge.laws import log_mean_difference
from calorifuge.maths import Formula, cases, exp, maximum, minimum, supposing
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _properties as properties, _ranges as ranges, _sources as sources

STATEMENT = Text(
    "A plant must cool a fluid A from {T_hot_in=} to {T_hot_out=}. Its mass flow rate is {hot_flow=} and its specific heat capacity {hot_specific_heat=}. A fluid B is available at {T_cold_in=}, with a flow rate {cold_flow=} and a specific heat capacity {cold_specific_heat=}.\n\n"
    "They will flow steadily in two concentric tubes, insulated from the outside, and exchange heat with an overall coefficient {u_value=}. Should they run the same way or opposite ways, and what area is needed?",
    "Une usine doit refroidir un fluide A de {T_hot_in=} à {T_hot_out=}. Son débit massique est {hot_flow=} et sa capacité thermique massique {hot_specific_heat=}. On dispose d’un fluide B à {T_cold_in=}, de débit {cold_flow=} et de capacité thermique massique {cold_specific_heat=}.\n\n"
    "Ils circuleront en régime permanent dans deux tubes coaxiaux, isolés de l’extérieur, avec un coefficient d’échange global {u_value=}. Faut-il les faire circuler dans le même sens ou en sens inverse, et quelle surface prévoir ?")

HOT, COLD = Text("Hot fluid A", "Fluide chaud A"), Text("Cold fluid B", "Fluide froid B")
COUNTERFLOW, PARALLEL = Text("Counterflow", "Contre-courant"), Text("Parallel flow", "Co-courant")

hot_flow = Input("hot_flow", "q_A", "3630 kg/h", between=ranges.MASS_FLOW, group=HOT, en="Hot flow rate", fr="Débit du fluide chaud")
hot_specific_heat = Input("hot_specific_heat", "c_A", "2300 J/(kg K)", between=ranges.HEAT_CAPACITY, group=HOT,
    en="Specific heat of the hot fluid", fr="Capacité thermique massique du fluide chaud")
T_hot_in = Input("T_hot_in", "T_1", "98.75 °C", between=ranges.TEMPERATURE, group=HOT,
    en="Hot inlet temperature", fr="Température d’entrée du fluide chaud")
T_hot_out = Input("T_hot_out", "T_2", "76.55 °C", between=ranges.TEMPERATURE, group=HOT,
    en="Hot outlet temperature", fr="Température de sortie du fluide chaud")
cold_flow = Input("cold_flow", "q_B", "1450 kg/h", between=ranges.MASS_FLOW, group=COLD, en="Cold flow rate", fr="Débit du fluide froid")
cold_specific_heat = Input("cold_specific_heat", "c_B", "4187 J/(kg K)", between=ranges.HEAT_CAPACITY, group=COLD,
    en="Specific heat of the cold fluid", fr="Capacité thermique massique du fluide froid")
T_cold_in = Input("T_cold_in", "T_3", "15.45 °C", between=ranges.TEMPERATURE, group=COLD,
    en="Cold inlet temperature", fr="Température d’entrée du fluide froid")
u_value = Input("u_value", "U", "340 W/(m2 K)", between=ranges.EXCHANGER_COEFFICIENT, group=Text("Exchanger", "Échangeur"),
    en="Overall coefficient", fr="Coefficient d’échange global")

share = Variable("share", "s", "%", en="Share of the area, from the hot inlet", fr="Part de la surface, depuis l’entrée chaude")

# --- 1. The balance ---------------------------------------------------------------------------------------------------

C_hot = Step("hot_capacity_rate", "C_A", hot_flow * hot_specific_heat, "W/K", en="Capacity rate of A", fr="Débit de capacité thermique de A",
    why=Text("The heat rate that changes A’s temperature by one kelvin, with the flow rate in kg/s.",
             "C’est la puissance qui fait varier d’un kelvin la température de A, le débit étant en kg/s."))
C_cold = Step("cold_capacity_rate", "C_B", cold_flow * cold_specific_heat, "W/K", en="Capacity rate of B", fr="Débit de capacité thermique de B",
    why=Text("The heat rate that changes B’s temperature by one kelvin.", "C’est la puissance qui fait varier d’un kelvin la température de B."))
heat_rate = Step("heat_rate", r"\Phi", C_hot * (T_hot_in - T_hot_out), "kW", published=Published("51485.5 W", digits=4),
    warn=properties.stream_of_water(hot_specific_heat, T_hot_in, T_hot_out), en="Heat rate", fr="Puissance échangée",
    why=Text("The first law for A, whose two temperatures are known.", "C’est le premier principe pour A, dont on connaît les deux températures."))
cold_outlet = T_cold_in + heat_rate / C_cold
T_cold_out = Step("T_cold_out", "T_4", cold_outlet, "°C", published="319.1 K",
    warn=properties.stream_of_water(cold_specific_heat, T_cold_in, cold_outlet),
    en="Cold outlet temperature", fr="Température de sortie du fluide froid",
    why=Text("B takes all that A gives up, whichever way it runs.", "B reçoit tout ce que A cède, quel que soit son sens de circulation."))

# With very unequal streams, an end difference that is zero on paper can be 1e-11 K, and would give a finite area.
NIL = "1e-9 K"
in_order = (T_hot_out <= T_hot_in) & (T_hot_in > T_cold_in)
IMPOSSIBLE = [
    When(T_hot_in <= T_cold_in,
        en="the hot fluid enters at {T_hot_in}: it must be warmer than the cold one (T_cold_in), at {T_cold_in}.",
        fr="le fluide chaud entre à {T_hot_in} : il doit être plus chaud que le fluide froid (T_cold_in), à {T_cold_in}."),
    When((T_hot_out > T_hot_in) & (T_hot_in > T_cold_in),
        en="the hot fluid gives up heat, so its outlet, {T_hot_out}, cannot be above its inlet (T_hot_in), {T_hot_in}.",
        fr="le fluide chaud cède de la chaleur : sa sortie, {T_hot_out}, ne peut pas dépasser son entrée (T_hot_in), {T_hot_in}."),
    When(in_order & (T_hot_out <= T_cold_in),
        en="no exchanger can cool the hot fluid to {T_hot_out}. By the second law it stays above the cold inlet (T_cold_in), {T_cold_in}, which only an endless area would reach.",
        fr="aucun échangeur ne peut refroidir le fluide chaud à {T_hot_out}. D’après le second principe, il reste au-dessus de l’entrée froide (T_cold_in), {T_cold_in}, que seule une surface infinie permettrait d’atteindre."),
    When(in_order & (T_hot_out > T_cold_in) & (T_hot_in - T_cold_out <= NIL),
        en="the cold fluid would have to leave at {T_cold_out}. By the second law it stays below the hot inlet, {T_hot_in}, in any exchanger. Raise this outlet temperature, or the cold flow rate (cold_flow).",
        fr="le fluide froid devrait sortir à {T_cold_out}. D’après le second principe, il reste en dessous de l’entrée chaude, {T_hot_in}, dans tout échangeur. Augmentez cette température de sortie, ou le débit du fluide froid (cold_flow).")]

question_1 = Question("1",
    Equation(r"\Phi = q_A\,c_A\,(T_1 - T_2) = q_B\,c_B\,(T_4 - T_3)",
        en="The flow is steady, with no work and no loss to the outside. By the first law, B gains what A gives up:",
        fr="L’écoulement est permanent, sans travail utile ni pertes vers l’extérieur. D’après le premier principe, B reçoit ce que A cède :"),
    C_hot, C_cold, heat_rate, T_cold_out,
    title=Text("Balance", "Bilan"),
    en="How much heat must be exchanged, and at what temperature does B leave?",
    fr="Quelle puissance faut-il échanger, et à quelle température B ressort-il ?")

# --- 2. Counterflow ---------------------------------------------------------------------------------------------------


def profiles(first: Formula, second: Formula, cold_start: Formula, cold_end: Formula) -> tuple[Curve, Curve]:
    """Both temperatures along an exchanger whose difference goes exponentially from `first` to `second`."""
    ratio = second / first
    passed = cases((abs(ratio - 1) < 1e-6, share), otherwise=(1 - ratio**share) / (1 - ratio))
    return (Curve(T_hot_in + (T_hot_out - T_hot_in) * passed, label=HOT), Curve(cold_start + (cold_end - cold_start) * passed, label=COLD))


TEMPERATURE = Text("Temperature", "Température")
first_end = Step("first_end_counterflow", r"\Delta T_1", T_hot_in - T_cold_out, "K",
    en="Difference where A enters, counterflow", fr="Écart à l’entrée de A, à contre-courant",
    why=Text("In counterflow, A enters where B leaves.", "À contre-courant, A entre là où B sort."))
second_end = Step("second_end_counterflow", r"\Delta T_2", T_hot_out - T_cold_in, "K",
    en="Difference where A leaves, counterflow", fr="Écart à la sortie de A, à contre-courant",
    why=Text("A leaves where B enters.", "A sort là où B entre."))
log_mean = Step("log_mean_counterflow", r"\Delta T_m", log_mean_difference(first_end, second_end), "K",
    en="Log-mean difference, counterflow", fr="Écart logarithmique moyen, à contre-courant",
    why=Text("The mean over the area of a difference that varies exponentially from one end to the other.",
             "C’est la moyenne, sur la surface, d’un écart qui varie exponentiellement d’une extrémité à l’autre."))
area = Step("area_counterflow", "S", heat_rate / (u_value * log_mean), "m2", published="2.66 m2",
    en="Area in counterflow", fr="Surface à contre-courant",
    why=Text(r"From $\Phi = U S\,\Delta T_m$.", r"On la tire de $\Phi = U S\,\Delta T_m$."))

question_2 = Question("2",
    Equation(r"\mathrm{d}\Phi = U\,\Delta T\,\mathrm{d}S, \qquad \mathrm{d}(\Delta T) = -\left(\frac{1}{C_A} - \frac{1}{C_B}\right) \mathrm{d}\Phi",
        en=r"Follow A past an area $\mathrm{d}S$, across which the difference is $\Delta T$. The first law for each fluid gives the change in that difference:",
        fr=r"Suivons A le long d’une surface $\mathrm{d}S$, où l’écart entre les fluides vaut $\Delta T$. Le premier principe, appliqué à chacun, donne la variation de cet écart :"),
    Equation(r"\ln\frac{\Delta T_1}{\Delta T_2} = U S \left(\frac{1}{C_A} - \frac{1}{C_B}\right) = U S\,\frac{\Delta T_1 - \Delta T_2}{\Phi}",
        en=r"So $\Delta T$ is exponential in the area. Integrate from end to end, and use the balance of question 1:",
        fr=r"$\Delta T$ varie donc exponentiellement avec la surface. Intégrons d’un bout à l’autre, et utilisons le bilan de la question 1 :"),
    Equation(r"\Phi = U S\,\Delta T_m, \qquad \Delta T_m = \frac{\Delta T_1 - \Delta T_2}{\ln(\Delta T_1 / \Delta T_2)}", en="Hence:", fr="On en déduit :"),
    first_end, second_end,
    When(abs(first_end - second_end) <= 1e-5 * first_end,
        en="The two end differences are equal, and the formula gives 0/0. The difference is then the same all along, and is its own mean.",
        fr="Les écarts aux deux extrémités sont égaux, et la formule donne 0/0. L’écart est alors le même partout : il est égal à sa moyenne."),
    log_mean, area,
    Chart(*profiles(first_end, second_end, T_cold_out, T_cold_in), over=share, between=(0, 100), unit="°C", axis=TEMPERATURE,
        en="Temperatures in counterflow", fr="Températures à contre-courant"),
    title=COUNTERFLOW,
    en=r"The fluids run opposite ways. Show that $\Phi = U S\,\Delta T_m$, where $\Delta T_m$ is a mean of the temperature differences at the two ends. Find the area.",
    fr=r"Les fluides circulent en sens inverse. Montrer que $\Phi = U S\,\Delta T_m$, où $\Delta T_m$ est une moyenne des écarts de température aux deux extrémités. En déduire la surface.")

# --- 3. Parallel flow -------------------------------------------------------------------------------------------------

crossing = T_hot_out - T_cold_out <= NIL
CROSSING = When(crossing, en="Impossible in parallel flow: B would have to leave at least as warm as A.",
    fr="Impossible à co-courant : B devrait sortir au moins aussi chaud que A.")
inlet_end = Step("first_end_parallel", r"\Delta T_{1p}", T_hot_in - T_cold_in, "K",
    en="Difference between the inlets", fr="Écart entre les entrées",
    why=Text("In parallel flow, both fluids enter at the same end.", "À co-courant, les deux fluides entrent du même côté."))
outlet_end = Step("second_end_parallel", r"\Delta T_{2p}", T_hot_out - T_cold_out, "K",
    en="Difference between the outlets", fr="Écart entre les sorties",
    why=Text("Both leave at the other end.", "Tous deux sortent de l’autre côté."))
log_mean_parallel = Step("log_mean_parallel", r"\Delta T_{mp}", log_mean_difference(inlet_end, outlet_end), "K", skip=CROSSING,
    en="Log-mean difference, parallel flow", fr="Écart logarithmique moyen, à co-courant",
    why=Text("The same mean, of these two end differences.", "C’est la même moyenne, prise sur ces deux écarts."))
area_parallel = Step("area_parallel", "S_p", heat_rate / (u_value * log_mean_parallel), "m2", published="2.88 m2", skip=CROSSING,
    en="Area in parallel flow", fr="Surface à co-courant",
    why=Text("The heat rate is the same: only the mean difference changes.", "La puissance est la même : seul l’écart moyen change."))

question_3 = Question("3",
    Text(r"Reversing B turns $1/C_A - 1/C_B$ into $1/C_A + 1/C_B$, and leads to the same mean. The difference now always decays along the way, and cannot change sign.",
         r"Inverser le sens de B change $1/C_A - 1/C_B$ en $1/C_A + 1/C_B$, et conduit à la même moyenne. L’écart ne peut plus que décroître le long de l’échangeur, sans changer de signe."),
    inlet_end, outlet_end, log_mean_parallel, area_parallel,
    Chart(*profiles(inlet_end, outlet_end, T_cold_in, T_cold_out), over=share, between=(0, 100), unit="°C", axis=TEMPERATURE,
        when=~crossing, en="Temperatures in parallel flow", fr="Températures à co-courant"),
    title=PARALLEL,
    en="The fluids now run the same way. Can the duty be met, and with what area?",
    fr="Les fluides circulent maintenant dans le même sens. Peut-on refroidir A autant, et avec quelle surface ?")

# --- 4. Which to choose -----------------------------------------------------------------------------------------------

NO_DUTY = When(T_hot_out.equals(T_hot_in), en="A is to leave as it came, so no exchanger is needed.",
    fr="A doit ressortir à sa température d’entrée : aucun échangeur n’est nécessaire.")
saving = Step("saving", "e", 1 - area / area_parallel, "%", skip=[NO_DUTY, CROSSING],
    en="Area saved by counterflow", fr="Surface économisée à contre-courant",
    why=Text("As a share of the area in parallel flow.", "On la rapporte à la surface à co-courant."))
T_mixed = Step("T_limit_parallel", r"T_{\infty p}", T_hot_in - C_cold / (C_hot + C_cold) * inlet_end, "°C",
    en="Limit of A’s outlet, parallel flow", fr="Sortie limite de A, à co-courant",
    why=Text("With an endless area both fluids leave at one temperature, as if they had been mixed.",
             "Avec une surface infinie, les deux fluides sortent à la même température, comme si on les avait mélangés."))
T_limit = Step("T_limit_counterflow", r"T_\infty", T_hot_in - minimum(C_hot, C_cold) / C_hot * inlet_end, "°C",
    en="Limit of A’s outlet, counterflow", fr="Sortie limite de A, à contre-courant",
    why=Text("With an endless area, the fluid with the smaller capacity rate reaches the other’s inlet temperature.",
             "Avec une surface infinie, le fluide de plus faible débit de capacité atteint la température d’entrée de l’autre."))
# Each area is infinite at its limit, so each curve stops just short of it.
lowest = minimum(T_limit + (T_mixed - T_limit) / 10, T_hot_out)
as_high = exp(-minimum(u_value * supposing(area, {T_hot_out: lowest}) * (1 / C_hot + 1 / C_cold), 16))  # as the other curve
lowest_parallel = minimum(T_mixed + (T_hot_in - T_mixed) * as_high, cases((crossing, T_hot_in), otherwise=T_hot_out))
AGAINST_OUTLET = Chart(Band(lowest, T_mixed, en="Outlets cross", fr="Sorties croisées"),
    Curve(area, label=COUNTERFLOW), Curve(area_parallel, between=(lowest_parallel, T_hot_in), label=PARALLEL),
    Point(T_hot_out, area, en="This duty", fr="Ce cas"),
    over=T_hot_out, between=(lowest, T_hot_in), axis=Text("Area", "Surface"),
    en="Area against the outlet required", fr="Surface en fonction de la sortie exigée")

question_4 = Question("4",
    saving, T_mixed, T_limit, AGAINST_OUTLET,
    Verdict(NO_DUTY,
        When(crossing, en="**Only counterflow can do it**, with {area_counterflow}. In parallel flow A stays above {T_limit_parallel}, whatever the area.",
            fr="**Seul le contre-courant convient**, avec {area_counterflow}. À co-courant, A reste au-dessus de {T_limit_parallel}, quelle que soit la surface."),
        When(saving < 0.01, en="**The direction hardly matters here**: counterflow needs {area_counterflow}, and saves less than 1 % of the area.",
            fr="**Le sens de circulation importe peu ici** : le contre-courant demande {area_counterflow}, et économise moins de 1 % de la surface."),
        en="**Counterflow needs less area**: {area_counterflow} against {area_parallel}, a saving of {saving}. It could also cool A towards {T_limit_counterflow}, where parallel flow stops at {T_limit_parallel}.",
        fr="**Le contre-courant demande moins de surface** : {area_counterflow} contre {area_parallel}, soit une économie de {saving}. Il permettrait aussi de refroidir A presque jusqu’à {T_limit_counterflow}, alors que le co-courant s’arrête à {T_limit_parallel}."),
    Text("Counterflow spreads the temperature difference more evenly, which is why it is the usual choice. The model takes $U$ and the heat capacities as constant, with no boiling or condensation. A real exchanger gets extra area, since fouling lowers $U$.",
         "Le contre-courant répartit mieux l’écart de température : c’est pourquoi on le choisit d’ordinaire. Le modèle suppose $U$ et les capacités thermiques constants, sans ébullition ni condensation. En pratique, on majore la surface, car l’encrassement fait baisser $U$."),
    title=Text("Which way?", "Quel sens ?"),
    en="Compare the two arrangements. How far could each cool A, with an endless area?",
    fr="Comparer les deux dispositions. Jusqu’où chacune pourrait-elle refroidir A, avec une surface infinie ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

T_further = T_hot_out - (T_hot_in - T_hot_out) / 2
OUTLETS = Text("Work out the new outlets. Parallel flow needs $T_4 < T_2$; counterflow needs only $T_4 < T_1$ and $T_2 > T_3$.",
               "Calculez les nouvelles sorties. Le co-courant exige $T_4 < T_2$ ; le contre-courant, seulement $T_4 < T_1$ et $T_2 > T_3$.")
PRACTICE = Practice(
    asked=[heat_rate, T_cold_out, log_mean, area, area_parallel],
    formulas=[T_cold_out],
    concepts=Concept("larger_duty",
        Option("both", T_further > T_mixed, en="Both", fr="Les deux", why_not=OUTLETS),
        Option("counterflow", (T_further <= T_mixed) & (T_further > T_limit), en="Counterflow only", fr="Le contre-courant seulement", why_not=OUTLETS),
        Option("parallel", False, en="Parallel flow only", fr="Le co-courant seulement", why_not=OUTLETS),
        Option("neither", T_further <= T_limit, en="Neither", fr="Aucune des deux", why_not=OUTLETS),
        question="4", en="Which arrangement can do it, given enough area?", fr="Quelle disposition le permet, avec une surface suffisante ?"),
    mistakes=[
        Mistake(T_cold_out, T_cold_in + (T_hot_in - T_hot_out),
            en="The fluids exchange the same heat, not the same number of kelvins: their capacity rates differ.",
            fr="Les fluides échangent la même puissance, et non le même nombre de kelvins : leurs débits de capacité diffèrent."),
        Mistake(log_mean, (first_end + second_end) / 2, when=(first_end + second_end) / 2 > 1.025 * log_mean,
            en="This is the arithmetic mean of the end differences. The difference varies exponentially, so take the logarithmic mean.",
            fr="C’est la moyenne arithmétique des écarts. L’écart varie exponentiellement : il faut la moyenne logarithmique."),
        Mistake(log_mean, log_mean_difference(inlet_end, outlet_end),
            en="These are the ends of parallel flow. In counterflow, each fluid’s inlet faces the other’s outlet.",
            fr="Ce sont les écarts du co-courant. À contre-courant, l’entrée de chaque fluide fait face à la sortie de l’autre.")],
    prompts={"1": Text("How much heat must be exchanged? Express the temperature at which B leaves, then compute it.",
                       "Quelle puissance faut-il échanger ? Exprimer la température de sortie de B, puis la calculer."),
        "2": Text("The fluids run opposite ways. Find the log-mean temperature difference, then the area.",
                  "Les fluides circulent en sens inverse. Calculer l’écart de température logarithmique moyen, puis la surface."),
        "3": Text("The fluids now run the same way. What area is needed?", "Les fluides circulent maintenant dans le même sens. Quelle surface faut-il ?"),
        "4": Text("A’s drop in temperature must now be 50 % larger, with the same inlets and flow rates.",
                  "On veut maintenant augmenter de 50 % la chute de température de A, avec les mêmes entrées et les mêmes débits.")},
    vary={hot_flow: ("1500 kg/h", "6000 kg/h", "100 kg/h"), hot_specific_heat: (1900, 2500, 100), T_hot_in: ("80 °C", "130 °C", "5 K"),
        T_hot_out: ("45 °C", "100 °C", "5 K"), cold_flow: ("800 kg/h", "4000 kg/h", "100 kg/h"), cold_specific_heat: [4180],
        T_cold_in: ("10 °C", "25 °C", "1 K"), u_value: (200, 600, 20)},
    keep=[outlet_end > "8 K", saving > 0.05, T_cold_out < "70 °C", maximum(first_end / second_end, second_end / first_end) > 1.15,
        abs(T_further - T_mixed) > "2 K", abs(T_further - T_limit) > "2 K"])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("exchanger-sizing", en="Sizing a heat exchanger", fr="Dimensionner un échangeur",
        summary=Text("The area needed to cool a stream, by the log-mean temperature difference. Counterflow or parallel flow?",
                     "La surface nécessaire pour refroidir un fluide, par l’écart logarithmique moyen. Contre-courant ou co-courant ?"),
        source=sources.values_from("Geankoplis, Transport Processes and Unit Operations", "4.5-4"),
        chapter="exchangers", order=1, level=2, minutes=40,
        laws=[laws.STREAM,
            Law(r"\Phi = U S\,\frac{\Delta T_1 - \Delta T_2}{\ln(\Delta T_1 / \Delta T_2)}",
                en="Log-mean temperature difference (LMTD)", fr="Écart de température logarithmique moyen (DTLM)",
                limits=Text("Counterflow or parallel flow, with a uniform $U$, constant heat capacities and no loss to the outside.",
                            "Contre-courant ou co-courant, avec $U$ uniforme, des capacités thermiques constantes et sans pertes vers l’extérieur."))],
        statement=STATEMENT, refuse=IMPOSSIBLE,
        live=Live(T_hot_out, between=(T_limit + (T_mixed - T_limit) / 10, T_hot_in - inlet_end / 35), chart=AGAINST_OUTLET),
        figure=Exchanger(Stream(T_hot_in, T_hot_out, label=HOT), Stream(T_cold_in, T_cold_out, label=COLD), flow=heat_rate,
            en="One of the two arrangements: counterflow", fr="L’une des deux dispositions : le contre-courant"),
        questions=[question_1, question_2, question_3, question_4],
        answers=[area, area_parallel, heat_rate, T_cold_out, CROSSING],
        practice=PRACTICE,
        cases=[PublishedCase("kreith-8.1", source=f"Kreith, Manglik and Bohn, Principles of Heat Transfer, 7th ed., example 8.1, {sources.FOSSEE}",
            inputs={"hot_flow": "6.93 kg/s", "hot_specific_heat": "3810", "cold_flow": "6.3 kg/s", "cold_specific_heat": "4187",
                "T_hot_in": "65.6 °C", "T_hot_out": "39.4 °C", "T_cold_in": "10 °C", "u_value": "568"},
            answers={"area_parallel": "66.51 m2", "area_counterflow": Published("41.43 m2", recomputed="41.4428 m2",
                en="The source takes the mean difference as 29.4 K, one of two nearly equal end differences.",
                fr="La source prend pour écart moyen 29,4 K, l’un des deux écarts aux extrémités, qui sont presque égaux.")})],
        notes=[Text("The example gives its temperatures as 371.9 K, 349.7 K and 288.6 K.",
                    "L’exemple donne ses températures en kelvins : 371,9 K, 349,7 K et 288,6 K.")])
