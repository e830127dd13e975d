"""One pane, then two: still air insulates and glass does not, but a real gap also radiates."""

from calorifuge import Equation, Exercise, Input, Law, PublishedCase, Question, Step, Text, Verdict, When, hookimpl
from calorifuge.figures import Bar, Bars, Chart, Circuit, CrossSection, Curve, Layer, Level, Live, Point
from calorifuge.laws import air_properties, film_resistance, plane_resistance, rayleigh_number
from calorifuge.maths import Constant, Formula, cases, kelvin, known, maximum
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _ranges as ranges, _sources as sources
from ._walls import FILM, stated_films

area = Input("area", "S", "1.2 m2", between=ranges.WALL_AREA, en="Area of the window", fr="Aire de la fenêtre")
T_inside = Input("T_inside", "T_i", "20 °C", between=ranges.TEMPERATURE, en="Inside temperature", fr="Température intérieure")
T_outside = Input("T_outside", "T_e", "-10 °C", between=ranges.TEMPERATURE, en="Outside temperature", fr="Température extérieure")
h_inside = Input("h_inside", "h_i", "10 W/(m2 K)", between=ranges.FILM_COEFFICIENT, optional=True,
    en="Inside convection coefficient", fr="Coefficient de convection intérieur")
h_outside = Input("h_outside", "h_e", "40 W/(m2 K)", between=ranges.FILM_COEFFICIENT, optional=True,
    en="Outside convection coefficient", fr="Coefficient de convection extérieur")
e_glass = Input("glass_thickness", "e_v", "4 mm", between=("0.001 mm", "1 m"), en="Thickness of a pane", fr="Épaisseur d’une vitre")
k_glass = Input("glass_conductivity", r"\lambda_v", "0.78 W/(m K)", between=ranges.CONDUCTIVITY,
    en="Conductivity of the glass", fr="Conductivité du verre")
e_gap = Input("gap_thickness", "e_a", "10 mm", between=("0 mm", "2 m"), en="Width of the gap", fr="Épaisseur de la lame d’air")
k_gap = Input("gap_conductivity", r"\lambda_a", "0.026 W/(m K)", between=ranges.CONDUCTIVITY,
    en="Conductivity in the gap", fr="Conductivité de la lame d’air")
emissivity = Input("emissivity", r"\varepsilon", 0.84, between=(0.001, 1), illustrative=True,
    en="Emissivity of the glass", fr="Émissivité du verre")

gap = T_inside - T_outside

STATEMENT: list[Text | When] = [
    Text("A window of area {area=} separates a room at {T_inside=} from the outside air at {T_outside=}. It has one pane, of thickness {glass_thickness=} and conductivity {glass_conductivity=}.",
         "Une fenêtre d’aire {area=} sépare une pièce à {T_inside=} de l’air extérieur à {T_outside=}. Elle n’a qu’une vitre, d’épaisseur {glass_thickness=} et de conductivité {glass_conductivity=}."),
    *stated_films(h_inside, h_outside),
    Text("\n\nAll else being equal, this pane is to be replaced by two like it", "\n\nToutes choses égales par ailleurs, on remplace cette vitre par deux vitres identiques à la première"),
    When(e_gap > 0,
        en=", with a gap of width {gap_thickness=} between them. The air in the gap, of conductivity {gap_conductivity=}, is taken to be still, and to pass heat by conduction alone.",
        fr=", séparées par une lame d’air d’épaisseur {gap_thickness=}. On suppose que cet air, de conductivité {gap_conductivity=}, est immobile et ne transmet la chaleur que par conduction."),
    When(e_gap.equals(0), en=", in perfect contact with each other.", fr=", en contact parfait l’une avec l’autre."),
    Text("In the steady state, what is gained, and thanks to what?", "En régime permanent, que gagne-t-on, et grâce à quoi ?")]
TOUCHING = When(e_gap.equals(0), redraw=False, en="The panes touch: there is no gap, and they act as one thick pane.",
    fr="Les vitres se touchent : il n’y a pas de lame d’air, et elles se comportent comme une seule vitre épaisse.")

# --- 1. One pane ------------------------------------------------------------------------------------------------------

R_glass = Step("resistance_glass", "R_v", plane_resistance(e_glass, k_glass, area), "K/W",
    en="Resistance of a pane", fr="Résistance d’une vitre", why=Text("A pane is a flat wall.", "Une vitre est un mur plan."))
R_inside = Step("resistance_inside", "R_i", film_resistance(h_inside, area), "K/W", when=known(h_inside), why=FILM,
    en="Resistance of the inside film", fr="Résistance du film intérieur")
R_outside = Step("resistance_outside", "R_e", film_resistance(h_outside, area), "K/W", when=known(h_outside), why=FILM,
    en="Resistance of the outside film", fr="Résistance du film extérieur")
film_in, film_out = (cases((known(film), film), otherwise=0) for film in (R_inside, R_outside))


def inner_face(total: Step) -> Formula:
    return cases((known(R_inside), T_inside - gap * (R_inside / total)), otherwise=T_inside)


PER_KELVIN = Text("The heat rate for one square metre and one kelvin.", "C’est le flux pour un mètre carré et un kelvin d’écart.")
ACROSS = Text("The whole temperature difference acts across the total resistance. The flow is counted from hot to cold.",
              "Tout l’écart de température s’applique à la résistance totale. Le flux est compté du chaud vers le froid.")
DIVIDER = Text("The inside film, if there is one, takes its share of the difference, as in a voltage divider.",
               "Le film intérieur, s’il existe, prend sa part de l’écart, comme dans un diviseur de tension.")
R_single = Step("resistance_single", "R_1", film_in + R_glass + film_out, "K/W",
    en="Total resistance, one pane", fr="Résistance totale, simple vitrage",
    why=Text("Resistances in series add up.", "Des résistances en série s’ajoutent."))
u_single = Step("u_value_single", "U_1", 1 / (R_single * area), "W/(m2 K)", why=PER_KELVIN,
    en="U-value, one pane", fr="Coefficient U, simple vitrage")
heat_rate_single = Step("heat_rate_single", r"\Phi_1", abs(gap) / R_single, "W", why=ACROSS,
    en="Heat rate, one pane", fr="Flux, simple vitrage")
T_single = Step("T_glass_inside_single", "T_{s1}", inner_face(R_single), "°C", why=DIVIDER,
    en="Inner face, one pane", fr="Face intérieure, simple vitrage")

question_1 = Question("1",
    Equation(r"\Phi = \lambda S\,\frac{\Delta T}{e} \quad\Rightarrow\quad R = \frac{\Delta T}{\Phi} = \frac{e}{\lambda S}",
        en="In the steady state nothing stores energy, so by the first law one flow crosses every plane of the window. Fourier’s law then gives, in a flat layer:",
        fr="En régime permanent, rien ne stocke d’énergie : d’après le premier principe, un même flux traverse tous les plans de la fenêtre. La loi de Fourier donne alors, dans une couche plane :"),
    R_glass, R_inside, R_outside, R_single, u_single, heat_rate_single, T_single,
    When(T_inside < T_outside, en="The room is colder than the outside: heat comes in, by the same formulas.",
        fr="La pièce est plus froide que l’extérieur : la chaleur entre, selon les mêmes formules."),
    When(T_inside.equals(T_outside), en="Inside and outside are at the same temperature, so no heat flows. The resistances keep their meaning.",
        fr="L’intérieur et l’extérieur sont à la même température : aucun flux ne circule. Les résistances gardent leur sens."),
    title=Text("One pane", "Simple vitrage"),
    en="How much heat crosses the single pane, and what is the temperature of its inner face?",
    fr="Quel flux traverse le simple vitrage, et quelle est la température de sa face intérieure ?")

# --- 2. Two panes -----------------------------------------------------------------------------------------------------

R_gap = Step("resistance_gap", "R_a", plane_resistance(e_gap, k_gap, area), "K/W",
    en="Resistance of the gap", fr="Résistance de la lame d’air",
    why=Text("Still air conducts as a solid does.", "Immobile, l’air conduit la chaleur comme un solide."))
R_total = Step("resistance_total", "R_2", R_single + R_gap + R_glass, "K/W",
    en="Total resistance, two panes", fr="Résistance totale, double vitrage",
    why=Text("The gap and the second pane are added in series.", "La lame d’air et la seconde vitre s’ajoutent en série."))
u_value = Step("u_value", "U_2", 1 / (R_total * area), "W/(m2 K)", why=PER_KELVIN, en="U-value, two panes", fr="Coefficient U, double vitrage")
heat_rate = Step("heat_rate", r"\Phi_2", abs(gap) / R_total, "W", published="69.25 W", why=ACROSS,
    en="Heat rate, two panes", fr="Flux, double vitrage")
heat_flux = Step("heat_flux", r"\varphi_2", heat_rate / area, "W/m2", en="Heat flux, two panes", fr="Flux surfacique, double vitrage",
    why=Text("The heat rate through each square metre.", "C’est le flux à travers chaque mètre carré."))
T_glass = Step("T_glass_inside", "T_{s2}", inner_face(R_total), "°C", published="14.23 °C", why=DIVIDER,
    en="Inner face, two panes", fr="Face intérieure, double vitrage")

question_2 = Question("2", R_gap, R_total, u_value, heat_rate, heat_flux, T_glass,
    Circuit(T_inside, R_inside, T_glass, R_glass, "T_A", R_gap, "T_B", R_glass, "T_{se}", R_outside, T_outside,
        flow=heat_rate, en="Thermal circuit of the double glazing", fr="Schéma thermique du double vitrage"),
    title=Text("Two panes", "Double vitrage"),
    en="Find the heat rate and the temperature of the inner face for the double glazing.",
    fr="Déterminer le flux et la température de la face intérieure pour le double vitrage.")

# --- 3. What insulates? -----------------------------------------------------------------------------------------------

loss_ratio = Step("loss_ratio", "n", R_total / R_single, en="Heat rate ratio, single to double", fr="Rapport des flux, simple sur double",
    why=Text("For one temperature difference, the flows are in the inverse ratio of the resistances.",
             "À écart de température égal, les flux sont en raison inverse des résistances."))
e_equivalent = Step("equivalent_glass", r"e_\mathrm{eq}", e_gap * k_glass / k_gap, "cm",
    en="Glass that would match the gap", fr="Épaisseur de verre équivalente à la lame",
    why=Text(r"Two layers resist alike if they have the same $e/\lambda$.", r"Deux couches résistent autant si elles ont le même $e/\lambda$."))

question_3 = Question("3", loss_ratio, e_equivalent,
    Bars(Bar(R_inside, en="Inside film", fr="Film intérieur"), Bar(2 * R_glass, en="Both panes", fr="Les deux vitres"),
        Bar(R_gap, en="Gap", fr="Lame d’air"), Bar(R_outside, en="Outside film", fr="Film extérieur"), unit="K/W",
        axis=Text("Thermal resistance", "Résistance thermique"), en="The resistances of the double glazing", fr="Les résistances du double vitrage"),
    Verdict(TOUCHING,
        When(R_gap > 2 * R_glass,
            en="With conduction alone, the resistance is multiplied by {loss_ratio}, and **the gap does more for that than the glass**: it is worth {equivalent_glass} of glass. The panes are there to hold the air still.",
            fr="En conduction seule, la résistance est multipliée par {loss_ratio}, et **la lame d’air y contribue plus que le verre** : elle équivaut à {equivalent_glass} de verre. Les vitres servent à immobiliser l’air."),
        en="The resistance is multiplied by {loss_ratio}. With these values **the gap resists no more than the two panes**: it is too thin, or conducts too well.",
        fr="La résistance est multipliée par {loss_ratio}. Avec ces valeurs, **la lame ne résiste pas plus que les deux vitres** : elle est trop mince, ou trop conductrice."),
    title=Text("What insulates?", "Qu’est-ce qui isole ?"),
    en="By what factor is the heat rate divided? What thickness of glass would resist as much as the gap?",
    fr="Par combien le flux est-il divisé ? Quelle épaisseur de verre résisterait autant que la lame d’air ?")

# --- 4. Is the air still? ---------------------------------------------------------------------------------------------

drop = Step("gap_drop", r"\Delta T_a", heat_rate * R_gap, "K", en="Difference across the gap", fr="Écart de température dans la lame",
    why=Text("It makes the air rise along one pane, and sink along the other.", "Il fait monter l’air le long d’une vitre, et descendre le long de l’autre."))
T_mean = Step("T_gap", "T_m", T_glass - gap * ((R_glass + R_gap / 2) / R_total), "°C",
    en="Temperature in the middle of the gap", fr="Température au milieu de la lame",
    why=Text("From the inner face, cross one pane and half the gap.", "Depuis la face intérieure, on traverse une vitre et la moitié de la lame."))
air = air_properties(T_mean)
viscosity = Step("air_viscosity", r"\nu", air.kinematic_viscosity, "m2/s", en="Kinematic viscosity of air", fr="Viscosité cinématique de l’air")
prandtl = Step("air_prandtl", r"\mathrm{Pr}", air.prandtl, en="Prandtl number of air", fr="Nombre de Prandtl de l’air")
buoyancy = rayleigh_number(drop, T_mean, e_gap, viscosity, prandtl)
rayleigh = Step("rayleigh", r"\mathrm{Ra}", buoyancy, en="Rayleigh number of the gap", fr="Nombre de Rayleigh de la lame",
    why=Text("It weighs buoyancy against viscosity and conduction. At $10^4$, the air’s movement adds about a quarter to the conduction of an upright gap (ISO 15099).",
             "Il compare la poussée d’Archimède à la viscosité et à la conduction. À $10^4$, le mouvement de l’air ajoute environ un quart à la conduction d’une lame verticale (ISO 15099)."),
    warn=[
        When(buoyancy > 1e4, en="The Rayleigh number is above 10 000: air would circulate in this gap, and pass more heat than questions 2 and 3 allow for.",
            fr="Le nombre de Rayleigh dépasse 10 000 : l’air circulerait dans cette lame, et transmettrait plus de chaleur que ne le supposent les questions 2 et 3."),
        When((e_gap > 0) & (abs(k_gap / air.conductivity - 1) > 0.2), redraw=False,
            en="The gap’s conductivity, {gap_conductivity}, is not that of air at {T_gap}. This Rayleigh number is for air at atmospheric pressure: it does not hold for another gas, or for a vacuum.",
            fr="La conductivité de la lame, {gap_conductivity}, n’est pas celle de l’air à {T_gap}. Ce nombre de Rayleigh est celui de l’air à la pression atmosphérique : il ne vaut ni pour un autre gaz, ni sous vide.")])
circulates = rayleigh > 1e4

question_4 = Question("4", drop, T_mean, viscosity, prandtl, rayleigh,
    Verdict(TOUCHING,
        When(circulates, en="**Air would not stay still in this gap.** Widening it gains less than the model says.",
            fr="**L’air ne resterait pas immobile dans cette lame.** L’élargir rapporte moins que ne le prévoit le modèle."),
        en="**Air moves little in this gap**, and conduction outweighs convection. But Ra grows as the cube of the width: a gap cannot be widened at will.",
        fr="**L’air bouge peu dans cette lame** : la conduction l’emporte sur la convection. Mais Ra croît comme le cube de l’épaisseur : on ne peut pas élargir la lame à volonté."),
    title=Text("Still air?", "Air immobile ?"),
    en=r"Air stays nearly still in a gap if the Rayleigh number $\mathrm{Ra} = g\,\Delta T_a\,e_a^3\,\mathrm{Pr}/(T_m \nu^2)$ is below $10^4$, where $\Delta T_a$ is the temperature difference across the gap and $T_m$ its mean temperature, in kelvins. Is the air still here?",
    fr=r"L’air d’une lame reste presque immobile si le nombre de Rayleigh $\mathrm{Ra} = g\,\Delta T_a\,e_a^3\,\mathrm{Pr}/(T_m \nu^2)$ est inférieur à $10^4$, où $\Delta T_a$ est l’écart de température entre ses faces et $T_m$ sa température moyenne, en kelvins. L’air est-il ici immobile ?")

# --- 5. Radiation -----------------------------------------------------------------------------------------------------

sigma = Constant("5.670374419e-8 W/(m2 K4)", r"\sigma")
h_radiation = Step("h_radiation", "h_r", 4 * sigma * kelvin(T_mean)**3 / (2 / emissivity - 1), "W/(m2 K)",
    en="Radiation coefficient of the gap", fr="Coefficient radiatif de la lame",
    why=Text(r"For a small difference, $T_A^4 - T_B^4 \approx 4\,T_m^3\,(T_A - T_B)$, in kelvins. We keep the $T_m$ found without radiation.",
             r"Pour un faible écart, $T_A^4 - T_B^4 \approx 4\,T_m^3\,(T_A - T_B)$, en kelvins. On garde la valeur de $T_m$ obtenue sans rayonnement."),
    warn=When(abs(gap) > 0.3 * kelvin(T_mean), en="The temperature difference is not small beside the absolute temperature: this estimate of the radiation is only rough.",
        fr="L’écart de température n’est pas petit devant la température absolue : cette estimation du rayonnement n’est qu’indicative."))
R_gap_real = Step("resistance_gap_radiating", "R_{ar}", plane_resistance(e_gap, k_gap + h_radiation * e_gap, area), "K/W",
    en="Resistance of the gap, with radiation", fr="Résistance de la lame, avec rayonnement",
    why=Text(r"Conduction and radiation are in parallel: $\lambda_a/e_a$ and $h_r$ add up.", r"Conduction et rayonnement sont en parallèle : $\lambda_a/e_a$ et $h_r$ s’ajoutent."))
u_real = Step("u_value_radiating", "U_r", 1 / ((R_single + R_gap_real + R_glass) * area), "W/(m2 K)",
    en="U-value, with radiation", fr="Coefficient U, avec rayonnement",
    why=Text("Only the gap’s resistance has changed.", "Seule la résistance de la lame a changé."),
    warn=When(circulates, redraw=False, en="This still takes the air to be at rest, which it is not in this gap: the real U-value is higher.",
        fr="Ce calcul suppose encore l’air immobile, ce qu’il n’est pas dans cette lame : le coefficient U réel est plus élevé."))
AGAINST_GAP = Chart(Curve(u_value, en="Conduction alone", fr="Conduction seule"), Curve(u_real, en="With radiation", fr="Avec rayonnement"),
    Level(u_single, en="One pane", fr="Simple vitrage"), Point(e_gap, u_value, en="This gap", fr="Cette lame"),
    over=e_gap, between=(0, maximum("20 mm", e_gap)), axis=Text("U-value", "Coefficient U"),
    en="U-value against the gap’s width, if the air stays still", fr="Coefficient U selon l’épaisseur de la lame, l’air étant supposé immobile")

question_5 = Question("5",
    Equation(r"\varphi_r = \frac{\sigma\,(T_A^4 - T_B^4)}{2/\varepsilon - 1} \approx h_r\,(T_A - T_B)",
        en="Air lets thermal infrared through, but glass absorbs it. The two faces of the gap, at $T_A$ and $T_B$, radiate as two grey plates do:",
        fr="L’air est transparent à l’infrarouge thermique, alors que le verre l’absorbe. Les deux faces de la lame, à $T_A$ et $T_B$, rayonnent comme deux plans gris :"),
    h_radiation, R_gap_real, u_real, AGAINST_GAP,
    Verdict(TOUCHING,
        When(circulates, redraw=False,
            en="**The real U-value is above {u_value_radiating}.** Radiation alone takes it there from {u_value}, and the moving air adds to that.",
            fr="**Le coefficient U réel dépasse {u_value_radiating}.** Le rayonnement suffit à le faire passer de {u_value} à cette valeur, et le mouvement de l’air s’y ajoute."),
        When(h_radiation * e_gap > k_gap, en="**In the gap, radiation counts for more than conduction.** With it the U-value is {u_value_radiating}, against {u_value} without.",
            fr="**Dans la lame, le rayonnement l’emporte sur la conduction.** Avec lui, le coefficient U vaut {u_value_radiating}, contre {u_value} sans lui."),
        en="**In the gap, radiation counts for no more than conduction.** With it the U-value is {u_value_radiating}, against {u_value} without.",
        fr="**Dans la lame, le rayonnement ne compte pas plus que la conduction.** Avec lui, le coefficient U vaut {u_value_radiating}, contre {u_value} sans lui."),
    Text("To cut the radiation, modern glazing has a low-emissivity coating facing the gap: it brings the window close to the conduction-only figure. The model leaves out the frame, the spacer between the panes, and sunshine.",
         "Pour réduire ce rayonnement, les vitrages récents portent, côté lame, un dépôt à faible émissivité : il les rapproche du calcul en conduction seule. Le modèle ignore le cadre, l’intercalaire entre les vitres et l’ensoleillement."),
    title=Text("Radiation", "Rayonnement"),
    en=r"The panes, of emissivity {emissivity=}, also radiate to each other: a flux $\sigma\,(T_A^4 - T_B^4)/(2/\varepsilon - 1)$ passes between their faces at $T_A$ and $T_B$. Keeping the air still, estimate the window’s U-value: its heat rate per square metre and per kelvin.",
    fr=r"Les vitres, d’émissivité {emissivity=}, rayonnent aussi l’une vers l’autre : leurs faces à $T_A$ et $T_B$ échangent un flux surfacique $\sigma\,(T_A^4 - T_B^4)/(2/\varepsilon - 1)$. L’air étant toujours supposé immobile, estimer le coefficient $U$ de la fenêtre (flux par mètre carré et par kelvin d’écart).")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

COLD_FACE = Text("The glass is colder than the room. Compare the temperature of each inner face with 0 °C.",
                 "Le verre est plus froid que la pièce. Comparez à 0 °C la température de chaque face intérieure.")
PRACTICE = Practice(
    asked=[heat_rate_single, T_single, u_value, heat_rate, T_glass, loss_ratio, e_equivalent],
    formulas=[R_gap, e_equivalent],
    concepts=Concept("frost",
        Option("neither", T_single >= "0 °C", en="On neither", fr="Sur aucun des deux", why_not=COLD_FACE),
        Option("single", (T_single < "0 °C") & (T_glass >= "0 °C"), en="On the single pane only", fr="Sur le simple vitrage seulement", why_not=COLD_FACE),
        Option("both", T_glass < "0 °C", en="On both", fr="Sur les deux", why_not=COLD_FACE),
        question="2", en="On which window could frost form, on the room’s side?", fr="Sur quel vitrage du givre peut-il se former, côté pièce ?"),
    mistakes=[
        Mistake(heat_rate_single, abs(gap) / R_glass,
            en="This puts the glass’s faces at the air’s temperatures. The two air films resist far more than the pane.",
            fr="Les faces du verre sont prises aux températures de l’air. Or les deux films d’air résistent bien plus que la vitre."),
        Mistake(R_total, 2 * R_single + R_gap, en="The air films are counted twice. There is none inside the gap, whose air is still.",
            fr="Les films d’air sont comptés deux fois. Il n’y en a pas dans la lame, dont l’air est immobile."),
        Mistake(R_total, R_gap + 2 * R_glass, en="The air films on the two outer faces are missing.",
            fr="Il manque les films d’air des deux faces externes.")],
    prompts={"2": Text("Express the resistance of the gap. Find the double glazing’s U-value (its heat rate per square metre and per kelvin), its heat rate and the temperature of its inner face.",
        "Exprimer la résistance de la lame d’air. Déterminer le coefficient $U$ du double vitrage (flux par mètre carré et par kelvin d’écart), son flux et la température de sa face intérieure.")},
    tolerance={T_single: "0.2 K", T_glass: "0.1 K"},
    vary={area: (0.8, 3, 0.2), T_inside: ("18 °C", "22 °C", "1 K"), T_outside: ("-18 °C", "2 °C", "1 K"), h_inside: (7, 10, 1),
        h_outside: (20, 40, 5), e_glass: (3, 6, 1), k_glass: [0.8, 0.9, 1.0], e_gap: (6, 12, 2), k_gap: [0.024, 0.025, 0.026]},
    keep=[abs(T_single - "0 °C") > "0.7 K", abs(area - "1 m2") > "0.1 m2"])

BOOK = "Çengel, Heat and Mass Transfer: A Practical Approach"
faces = (T_glass, T_mean + gap * (R_gap / 2 / R_total), T_mean - gap * (R_gap / 2 / R_total), T_outside + gap * (film_out / R_total))


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("double-glazing", en="Double glazing", fr="Double vitrage",
        summary=Text("A second pane cuts a window’s heat loss, yet glass hardly insulates. Find what does, and what radiation takes back.",
                     "Une seconde vitre réduit les pertes d’une fenêtre, et pourtant le verre isole à peine. Qu’est-ce qui isole, et que reprend le rayonnement ?"),
        source=sources.values_from(BOOK, "3.3"),
        chapter="conduction", order=2, level=1, minutes=40,
        laws=[laws.PLANE_WALL, laws.NEWTON, laws.SERIES,
            Law(r"h_r = \frac{4\sigma T_m^3}{2/\varepsilon - 1}", en="Radiation across a gap", fr="Rayonnement à travers une lame",
                limits=Text("Two large grey plates of the same emissivity, whose temperatures are close to $T_m$, in kelvins.",
                            "Deux grands plans gris de même émissivité, de températures voisines de $T_m$, en kelvins."))],
        statement=STATEMENT,
        live=Live(e_gap, between=("0 mm", "20 mm"), chart=AGAINST_GAP),
        figure=CrossSection(Layer("air", temperature=T_inside, show=[T_inside, h_inside], en="Room", fr="Pièce"),
            Layer("glass", e_glass, temperature=faces[:2], show=[e_glass, k_glass], en="Inner pane", fr="Vitre intérieure"),
            Layer("air", e_gap, temperature=faces[1:3], show=[e_gap, k_gap], en="Gap", fr="Lame d’air"),
            Layer("glass", e_glass, temperature=faces[2:], en="Outer pane", fr="Vitre extérieure"),
            Layer("air", temperature=T_outside, show=[T_outside, h_outside], en="Outside", fr="Extérieur"),
            flat=True, flow=heat_rate, en="The double glazing, with conduction alone in the gap", fr="Le double vitrage, en conduction seule dans la lame"),
        questions=[question_1, question_2, question_3, question_4, question_5],
        answers=[heat_rate_single, heat_rate, loss_ratio, T_glass],
        practice=PRACTICE,
        cases=[PublishedCase("cengel-3.2", source=f"{BOOK}, example 3.2, {sources.FOSSEE}", inputs={"glass_thickness": "8 mm"},
            answers={"heat_rate_single": "266.2 W", "T_glass_inside_single": "-2.180 °C"})],
        notes=[Text("The example has conduction alone in the gap. Questions 4 and 5 are added, and test that assumption.",
                    "L’exemple ne considère que la conduction dans la lame. Les questions 4 et 5, ajoutées, mettent cette hypothèse à l’épreuve.")])
