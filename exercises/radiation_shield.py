"""A bright foil between two plates in a vacuum: it touches neither, yet stops most of the radiation."""

from calorifuge import (Equation, Exercise, Input, Law, Published, PublishedCase, Question, Step, Text, Verdict, When,
    hookimpl)
from calorifuge.figures import Chart, Curve, Layer, Level, Live, Point, Radiation
from calorifuge.laws import emissive_power, grey_plates_flux
from calorifuge.maths import from_kelvin, kelvin, minimum
from calorifuge.practice import Concept, Expression, Mistake, Option, Practice

from . import _laws as laws, _sources as sources

STATEMENT = Text(
    "The double wall of a vessel is emptied of air, so that heat crosses it only by radiation. Its two faces are large parallel plates. Plate A is at {T_hot=} and has an emissivity {emissivity_hot=}; plate B is at {T_cold=} and has an emissivity {emissivity_cold=}.\n\n"
    "A thin foil, of emissivity {emissivity_shield=} on both sides, is hung between them without touching either. All the surfaces are grey and opaque, and the state is steady. What can a mere foil do?",
    "On a fait le vide dans la double paroi d’une enceinte : la chaleur ne la traverse que par rayonnement. Ses deux faces sont de grandes plaques parallèles. La plaque A, à {T_hot=}, a une émissivité {emissivity_hot=} ; la plaque B, à {T_cold=}, a une émissivité {emissivity_cold=}.\n\n"
    "On tend entre elles, sans contact, une feuille mince d’émissivité {emissivity_shield=} sur ses deux faces : un écran. Toutes les surfaces sont grises et opaques, et le régime est permanent. Quel effet une simple feuille peut-elle avoir ?")

TEMPERATURE, EMISSIVITY = ("0 K", "4000 K"), (0.001, 1)
T_hot = Input("T_hot", "T_A", "800 K", between=TEMPERATURE, en="Temperature of plate A", fr="Température de la plaque A")
T_cold = Input("T_cold", "T_B", "500 K", between=TEMPERATURE, en="Temperature of plate B", fr="Température de la plaque B")
e_hot = Input("emissivity_hot", r"\varepsilon_A", 0.2, between=EMISSIVITY, en="Emissivity of plate A", fr="Émissivité de la plaque A")
e_cold = Input("emissivity_cold", r"\varepsilon_B", 0.7, between=EMISSIVITY, en="Emissivity of plate B", fr="Émissivité de la plaque B")
e_shield = Input("emissivity_shield", r"\varepsilon_e", 0.1, between=EMISSIVITY, en="Emissivity of the foil", fr="Émissivité de l’écran")
target = Input("reduction_wanted", r"\eta_m", "90 %", between=(1, 99.9), illustrative=True,
    en="Reduction wanted", fr="Réduction souhaitée")

NO_FLOW = When(T_hot.equals(T_cold), en="The plates are at the same temperature: no net heat flows, with or without the foil.",
    fr="Les plaques sont à la même température : le flux net est nul, avec ou sans écran.")

# --- 1. The bare plates -----------------------------------------------------------------------------------------------

flux_black = Step("flux_black", r"\Delta M", abs(emissive_power(T_hot) - emissive_power(T_cold)), "W/m2",
    en="Flux between black plates", fr="Flux entre plaques noires",
    why=Text("Each would absorb all that the other emits. Temperatures are in kelvins.",
             "Chacune absorberait tout ce que l’autre émet. Les températures sont en kelvins."))
R_bare = Step("resistance_bare", "R_0", 1 / e_hot + 1 / e_cold - 1, en="Reduced resistance, no foil", fr="Résistance réduite sans écran",
    why=Text("A pure number: 1 between black plates, and more as they reflect more.",
             "C’est un nombre sans dimension : 1 entre plaques noires, et d’autant plus grand qu’elles sont réfléchissantes."))
flux_bare = Step("flux_without_shield", r"\varphi_0", flux_black / R_bare, "W/m2", en="Flux without the foil", fr="Flux sans écran",
    why=Text(r"As in Ohm’s law, with $\sigma T^4$ as the potential.", r"C’est une loi d’Ohm, où $\sigma T^4$ joue le rôle du potentiel."))

question_1 = Question("1",
    Equation(r"J_A = \varepsilon_A \sigma T_A^4 + (1 - \varepsilon_A)\,J_B",
        en=r"The radiosity $J$ is the flux that leaves a plate; all of it reaches the other. A grey plate emits $\varepsilon \sigma T^4$, and reflects a share $1 - \varepsilon$ of what it receives:",
        fr=r"La radiosité $J$ est le flux surfacique qui part d’une plaque ; il atteint l’autre en totalité. Une plaque grise émet $\varepsilon \sigma T^4$, et réfléchit la fraction $1 - \varepsilon$ de ce qu’elle reçoit :"),
    Equation(r"J_B = \varepsilon_B \sigma T_B^4 + (1 - \varepsilon_B)\,J_A", en="Likewise for the other:", fr="De même pour l’autre :"),
    Equation(r"J_A - J_B = \frac{\sigma\,(T_A^4 - T_B^4)}{1/\varepsilon_A + 1/\varepsilon_B - 1}",
        en="The net flux from plate A to plate B is their difference. Solving the two equations gives:",
        fr="Le flux net de la plaque A vers la plaque B est leur différence. La résolution du système donne :"),
    When(T_hot < T_cold, en="Here plate B is the hotter, so heat flows from B to A. The fluxes are given as magnitudes.",
        fr="Ici, la plaque B est la plus chaude : la chaleur va de B vers A. Les flux sont donnés en valeur absolue."),
    NO_FLOW, flux_black, R_bare, flux_bare,
    title=Text("No foil", "Sans écran"),
    en="Find the net flux between the plates without the foil, allowing for reflections.",
    fr="Déterminer le flux surfacique net entre les plaques sans écran, en tenant compte des réflexions.")

# --- 2. With the foil -------------------------------------------------------------------------------------------------

R_first = Step("resistance_first", "R_1", 1 / e_hot + 1 / e_shield - 1,
    en="Reduced resistance, plate A to foil", fr="Résistance réduite entre plaque A et écran",
    why=Text("Plate A and the foil are two grey plates that face each other.", "La plaque A et l’écran sont deux plaques grises en regard."))
R_second = Step("resistance_second", "R_2", 1 / e_shield + 1 / e_cold - 1,
    en="Reduced resistance, foil to plate B", fr="Résistance réduite entre écran et plaque B",
    why=Text("So are the foil’s other side and plate B.", "Il en va de même pour l’autre face de l’écran et la plaque B."))
flux = Step("flux_with_shield", r"\varphi", flux_black / (R_first + R_second), "W/m2", published="806 W/m2",
    en="Flux with the foil", fr="Flux avec écran",
    why=Text("The same flux crosses both gaps, so their resistances add up.",
             "Le même flux traverse les deux intervalles : leurs résistances s’ajoutent."))
reduction = Step("reduction", r"\eta", 1 - R_bare / (R_first + R_second), "%", en="Reduction of the flux", fr="Réduction du flux",
    why=Text(r"This is $1 - \varphi/\varphi_0$. The temperatures cancel out: only the emissivities count.",
             r"C’est $1 - \varphi/\varphi_0$. Les températures se simplifient : seules comptent les émissivités."))

question_2 = Question("2",
    Equation(r"\frac{\sigma\,(T_A^4 - T_e^4)}{R_1} = \frac{\sigma\,(T_e^4 - T_B^4)}{R_2}",
        en="The foil is so thin that it has one temperature, $T_e$. By the first law, in the steady state it passes on all the net flux that it receives:",
        fr="L’écran est assez mince pour n’avoir qu’une température, $T_e$. D’après le premier principe, en régime permanent, il cède d’un côté le flux net qu’il reçoit de l’autre :"),
    R_first, R_second, flux, reduction,
    title=Text("With the foil", "Avec écran"),
    en="From an energy balance on the foil, find the new flux. By what share has it fallen?",
    fr="Par un bilan d’énergie sur l’écran, déterminer le nouveau flux. Dans quelle proportion a-t-il diminué ?")

# --- 3. The foil's temperature ----------------------------------------------------------------------------------------

T_shield = Step("T_shield", "T_e",
    from_kelvin(((R_second * kelvin(T_hot)**4 + R_first * kelvin(T_cold)**4) / (R_first + R_second))**0.25), "K",
    en="Temperature of the foil", fr="Température de l’écran",
    why=Text("Solve the foil’s balance for $T_e^4$: it is a weighted mean of $T_A^4$ and $T_B^4$.",
             "On tire $T_e^4$ du bilan de l’écran : c’est une moyenne pondérée de $T_A^4$ et de $T_B^4$."))

nearer_hotter = T_shield - T_cold > T_hot - T_shield
hotter_is_more_emissive = ((T_hot > T_cold) & (e_hot > e_cold)) | ((T_hot < T_cold) & (e_hot < e_cold))

question_3 = Question("3", T_shield,
    Verdict(NO_FLOW,
        When(e_hot.equals(e_cold), redraw=False,
            en="**The foil is nearer the hotter plate’s temperature.** The plates have the same emissivity, but a mean of fourth powers favours the higher temperature.",
            fr="**La température de l’écran est plus proche de celle de la plaque chaude.** Les plaques ont la même émissivité, mais une moyenne de puissances quatrièmes favorise la température la plus élevée."),
        When(hotter_is_more_emissive, redraw=False,
            en="**The foil is nearer the hotter plate’s temperature.** A mean of fourth powers favours the higher temperature, and that plate is also the more emissive.",
            fr="**La température de l’écran est plus proche de celle de la plaque chaude.** Une moyenne de puissances quatrièmes favorise la température la plus élevée, et cette plaque est aussi la plus émissive."),
        When(nearer_hotter,
            en="**The foil is nearer the hotter plate’s temperature**, since a mean of fourth powers favours the higher one. The colder plate is the more emissive and pulls the other way, but not enough.",
            fr="**La température de l’écran est plus proche de celle de la plaque chaude**, car une moyenne de puissances quatrièmes favorise la plus élevée. La plaque froide, plus émissive, agit en sens inverse, mais pas assez."),
        en="**The foil is nearer the colder plate’s temperature.** That plate has the higher emissivity, so the foil exchanges more easily with it.",
        fr="**La température de l’écran est plus proche de celle de la plaque froide.** Celle-ci est la plus émissive : l’écran échange plus facilement avec elle."),
    title=Text("Its temperature", "Sa température"),
    en="At what temperature does the foil settle?", fr="À quelle température l’écran se stabilise-t-il ?")

# --- 4. Which foil? ---------------------------------------------------------------------------------------------------

reduction_black = Step("reduction_black", r"\eta_1", 1 / (R_bare + 1), "%",
    en="Reduction with a black foil", fr="Réduction avec un écran noir",
    why=Text(r"With $\varepsilon_e = 1$, the foil still adds 1 to the resistance. So even a black foil is of use: it emits from both its sides.",
             r"Pour $\varepsilon_e = 1$, l’écran ajoute encore 1 à la résistance. Même noir, il est donc utile : il émet par ses deux faces."))
ANY_FOIL = When(reduction_black >= target, en="Any foil gives the reduction wanted, even a black one.",
    fr="Tout écran donne la réduction souhaitée, même un écran noir.")
e_needed = Step("emissivity_needed", r"\varepsilon_m", 2 / (1 + R_bare * target / (1 - target)), skip=ANY_FOIL,
    en="Highest emissivity that will do", fr="Émissivité maximale de l’écran",
    why=Text(r"The foil must add $R_0\,\eta_m/(1 - \eta_m)$ to the resistance, and it adds $2/\varepsilon_e - 1$.",
             r"L’écran doit ajouter $R_0\,\eta_m/(1 - \eta_m)$ à la résistance, et il lui ajoute $2/\varepsilon_e - 1$."))
AGAINST_EMISSIVITY = Chart(Curve(flux, en="With the foil", fr="Avec écran"), Level(flux_bare, en="No foil", fr="Sans écran"),
    Point(e_shield, flux, en="This foil", fr="Cet écran"), over=e_shield, between=EMISSIVITY, axis=Text("Flux", "Flux surfacique"),
    en="Flux against the foil’s emissivity", fr="Flux en fonction de l’émissivité de l’écran")

question_4 = Question("4",
    Equation(r"R_1 + R_2 = R_0 + \frac{2}{\varepsilon_e} - 1",
        en="Wherever it hangs, the foil adds a resistance that depends on its emissivity alone:",
        fr="Où qu’il soit placé, l’écran ajoute une résistance qui ne dépend que de son émissivité :"),
    reduction_black, e_needed, AGAINST_EMISSIVITY,
    Verdict(
        When(reduction >= target, en="**This foil is enough**: it gives a reduction of {reduction}.",
            fr="**Cet écran suffit** : il donne une réduction de {reduction}."),
        When(e_needed < 0.02,
            en="**Use several foils.** One alone would need an emissivity of {emissivity_needed}, which even polished metals hardly reach. This one gives {reduction}.",
            fr="**Il faut plusieurs écrans.** Un seul demanderait une émissivité de {emissivity_needed}, que même les métaux polis atteignent difficilement. Celui-ci donne {reduction}."),
        en="**This foil is not enough**: it gives {reduction}. Take a brighter one, of emissivity {emissivity_needed} at most.",
        fr="**Cet écran ne suffit pas** : il donne {reduction}. Il en faut un plus réfléchissant, d’émissivité {emissivity_needed} au plus."),
    Text("Each further foil like it adds the same resistance again: satellites and cryostats are wrapped in dozens. The model leaves out the edges, the supports and any remaining gas, and takes emissivities not to depend on wavelength.",
         "Chaque écran identique que l’on ajoute apporte la même résistance : satellites et cryostats en portent des dizaines. Le modèle néglige les bords, les supports et le gaz résiduel, et suppose les émissivités indépendantes de la longueur d’onde."),
    title=Text("Which foil?", "Quel écran ?"),
    en="Would a black foil be of any use? What emissivity gives a reduction of {reduction_wanted=}?",
    fr="Un écran noir servirait-il à quelque chose ? Quelle émissivité donne une réduction {reduction_wanted=} ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

TERMS = Text(r"Halving an emissivity doubles its term in the resistance. Compare $1/\varepsilon_A$, $1/\varepsilon_B$ and $2/\varepsilon_e$.",
             r"Diviser une émissivité par deux double son terme dans la résistance. Comparez $1/\varepsilon_A$, $1/\varepsilon_B$ et $2/\varepsilon_e$.")
brightest = minimum(e_hot, e_cold)
PRACTICE = Practice(
    asked=[flux_bare, flux, reduction, T_shield, e_needed],
    formulas=[Expression("flux_plates", r"\varphi_0", grey_plates_flux(T_hot, T_cold, e_hot, e_cold), "W/m2", question="1",
        en="Flux without the foil", fr="Flux sans écran",
        why=Text("What leaves each plate is what it emits, plus what it reflects. Write this for both.",
                 "Ce qui part de chaque plaque est ce qu’elle émet, plus ce qu’elle réfléchit. Écrivez-le pour les deux."))],
    concepts=Concept("what_to_polish",
        Option("first", (e_hot <= e_cold) & (2 * e_hot < e_shield), en="Plate A", fr="La plaque A", why_not=TERMS),
        Option("second", (e_cold < e_hot) & (2 * e_cold < e_shield), en="Plate B", fr="La plaque B", why_not=TERMS),
        Option("foil", e_shield <= 2 * brightest, en="The foil, on both sides", fr="L’écran, sur ses deux faces", why_not=TERMS),
        question="4", en="Polishing halves an emissivity. Which is best polished, to cut the flux?",
        fr="Un polissage divise une émissivité par deux. Que vaut-il mieux polir pour réduire le flux ?"),
    mistakes=[
        Mistake(flux_bare, e_hot * e_cold * flux_black,
            en="Multiplying the emissivities leaves out the radiation that is reflected to and fro.",
            fr="Multiplier les émissivités revient à oublier les réflexions successives entre les plaques."),
        Mistake(flux, flux_black / (R_bare + 1 / e_shield - 1), en="The foil has two sides, and each adds its term 1/ε.",
            fr="L’écran a deux faces, et chacune ajoute son terme 1/ε."),
        Mistake(reduction, flux / flux_bare, en="This is the share that remains, not the share that is stopped.",
            fr="C’est la fraction qui subsiste, et non celle qui est supprimée."),
        Mistake(T_shield, T_cold + (T_hot - T_cold) * R_second / (R_first + R_second),
            en="This divides up the temperatures, as in a wall. In radiation, it is their fourth powers.",
            fr="Les températures ont été réparties comme dans un mur. En rayonnement, ce sont leurs puissances quatrièmes.")],
    prompts={"4": Text("What emissivity must the foil have, for a reduction of {reduction_wanted=}?",
                       "Quelle doit être l’émissivité de l’écran pour obtenir une réduction {reduction_wanted=} ?")},
    vary={T_hot: ("550 K", "950 K", "25 K"), T_cold: ("280 K", "400 K", "10 K"), e_hot: [0.1, 0.2, 0.4, 0.6, 0.8],
        e_cold: [0.1, 0.3, 0.5, 0.7, 0.9], e_shield: [0.05, 0.1, 0.15, 0.25, 0.3, 0.5], target: ["75 %", "80 %", "85 %", "90 %"]},
    keep=[abs(e_hot - e_cold) > 0.05, abs(e_shield - 2 * brightest) > 0.04, e_needed > 0.02, abs(reduction - 0.5) > 0.03])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("radiation-shield", en="A radiation shield", fr="Écran radiatif",
        summary=Text("A thin foil hung between two plates can stop most of their radiation. Find how much, and which foil to choose.",
                     "Une feuille mince tendue entre deux plaques peut arrêter l’essentiel de leur rayonnement. Dans quelle proportion, et laquelle choisir ?"),
        source=sources.values_from("Çengel, Heat and Mass Transfer: A Practical Approach", "13.11"),
        chapter="radiation", order=2, level=2, minutes=30,
        laws=[laws.STEFAN,
            Law(r"\varphi = \frac{\sigma\,(T_1^4 - T_2^4)}{1/\varepsilon_1 + 1/\varepsilon_2 - 1}",
                en="Radiation between grey plates", fr="Rayonnement entre plaques grises",
                limits=Text("Opaque parallel plates, large beside the gap between them. Grey means that the emissivity is the same at every wavelength.",
                            "Plaques opaques et parallèles, grandes devant leur écartement. Une surface est grise si son émissivité ne dépend pas de la longueur d’onde."))],
        statement=STATEMENT,
        live=Live(e_shield, between=(0.02, 1), chart=AGAINST_EMISSIVITY),
        figure=Radiation(
            Layer("metal", temperature=T_hot, show=[T_hot, e_hot], en="Plate A", fr="Plaque A"),
            Layer("metal", temperature=T_shield, show=[T_shield, e_shield], en="Foil", fr="Écran"),
            Layer("metal", temperature=T_cold, show=[T_cold, e_cold], en="Plate B", fr="Plaque B"),
            flow=flux, en="The foil between the two plates", fr="L’écran entre les deux plaques"),
        questions=[question_1, question_2, question_3, question_4],
        answers=[flux, flux_bare, reduction, T_shield],
        practice=PRACTICE,
        cases=[
            PublishedCase("gavhane-4.15", source=f"Gavhane, Heat Transfer, example 4.15, {sources.FOSSEE}",
                inputs={"T_hot": "473 K", "T_cold": "303 K", "emissivity_hot": "0.4", "emissivity_cold": "0.2", "emissivity_shield": "0.5"},
                answers={"flux_without_shield": "363.1 W/m2", "reduction": "31.58 %",
                    "flux_with_shield": Published("248.4 W/m2", recomputed="248.46 W/m2", en="The source takes σ as 5.67 × 10⁻⁸ W/(m²·K⁴).",
                        fr="La source prend σ = 5,67 × 10⁻⁸ W/(m²·K⁴).")}),
            PublishedCase("holman-8.10", source=f"Holman, Heat Transfer (SI units), example 8.10, {sources.FOSSEE}",
                inputs={"emissivity_hot": "0.3", "emissivity_cold": "0.8", "emissivity_shield": "0.04"},
                answers={"reduction": "93.2 %"})])
