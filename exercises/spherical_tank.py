"""A sphere of liquefied gas: what boils away, and the resistance that no thickness of insulation can pass."""

from calorifuge import Equation, Exercise, Input, Law, PublishedCase, Question, Step, Text, Verdict, When, hookimpl
from calorifuge.figures import Chart, Circuit, CrossSection, Curve, Layer, Level, Live, Point
from calorifuge.laws import film_resistance, plane_resistance, sphere_resistance
from calorifuge.maths import cases, kelvin, known, maximum, pi
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _properties as properties, _ranges as ranges, _sources as sources

diameter = Input("inner_diameter", "D", "0.5 m", between=("0.01 mm", "1000 m"), en="Diameter of the tank", fr="Diamètre du réservoir")
thickness = Input("insulation_thickness", "e", "25 mm", between=("0 mm", "5000 m"), en="Thickness of the insulation", fr="Épaisseur de l’isolant")
conductivity = Input("insulation_conductivity", r"\lambda", "0.0017 W/(m K)", between=ranges.CONDUCTIVITY, essential=thickness,
    en="Conductivity of the insulation", fr="Conductivité de l’isolant")
h = Input("h_outside", "h", "20 W/(m2 K)", between=ranges.FILM_COEFFICIENT, optional=True,
    en="Convection coefficient", fr="Coefficient de convection")
T_contents = Input("T_contents", "T_1", "77 K", between=ranges.TEMPERATURE, en="Temperature of the contents", fr="Température du contenu")
T_ambient = Input("T_ambient", "T_a", "300 K", between=ranges.TEMPERATURE, en="Air temperature", fr="Température de l’air")
latent_heat = Input("latent_heat", "L_v", "200 kJ/kg", between=("1 kJ/kg", "50000 kJ/kg"), optional=True,
    en="Latent heat", fr="Enthalpie de vaporisation")

IMPOSSIBLE = When(thickness.equals(0) & ~known(h),
    en="with no insulation (insulation_thickness) and no convection coefficient (h_outside), nothing limits the heat rate. Give one of them.",
    fr="sans isolant (insulation_thickness) ni coefficient de convection (h_outside), rien ne limite le flux. Donnez l’un des deux.")
gap = T_contents - T_ambient

STATEMENT: list[Text | When] = [
    When(known(latent_heat), en="A spherical tank of diameter {inner_diameter=} holds a liquid at its boiling point, {T_contents=}, where its latent heat is {latent_heat=}.",
        fr="Un réservoir sphérique de diamètre {inner_diameter=} contient un liquide à sa température d’ébullition, {T_contents=}. Son enthalpie massique de vaporisation vaut {latent_heat=}."),
    When(~known(latent_heat), en="The contents of a spherical tank, of diameter {inner_diameter=}, are kept at {T_contents=}.",
        fr="Le contenu d’un réservoir sphérique, de diamètre {inner_diameter=}, est maintenu à {T_contents=}."),
    Text("The tank’s thin wall is at $T_1$ too.", "La paroi du réservoir, mince, est elle aussi à $T_1$."),
    When(thickness > 0, en="It is covered with insulation of thickness {insulation_thickness=} and conductivity {insulation_conductivity=}.",
        fr="Elle est couverte d’un isolant d’épaisseur {insulation_thickness=} et de conductivité {insulation_conductivity=}."),
    When(thickness.equals(0), en="It is bare, but could be covered with insulation of conductivity {insulation_conductivity=}.",
        fr="Elle est nue, mais pourrait être couverte d’un isolant de conductivité {insulation_conductivity=}."),
    When(known(h), en="\n\nThe outer surface exchanges heat with the air, at {T_ambient=}, with a convection coefficient {h_outside=}.",
        fr="\n\nLa surface extérieure échange avec l’air, à {T_ambient=}, avec un coefficient de convection {h_outside=}."),
    When(~known(h), en="\n\nThe outer surface is taken to be at the air’s temperature, {T_ambient=}.",
        fr="\n\nLa surface extérieure est supposée à la température de l’air, {T_ambient=}."),
    Text("In the steady state, could enough insulation make the heat rate as small as we like?",
         "En régime permanent, peut-on rendre le flux aussi faible que l’on veut en épaississant l’isolant ?")]

# --- 1. The shell -----------------------------------------------------------------------------------------------------

r_1 = Step("inner_radius", "r_1", diameter / 2, "mm", en="Inner radius", fr="Rayon intérieur",
    why=Text("The insulation starts at the tank’s wall.", "L’isolant commence à la paroi du réservoir."))
r_2 = Step("outer_radius", "r_2", r_1 + thickness, "mm", en="Outer radius", fr="Rayon extérieur",
    why=Text("The thickness adds once to a radius.", "L’épaisseur s’ajoute une seule fois au rayon."))
R_shell = Step("resistance_insulation", r"R_\mathrm{cond}", sphere_resistance(r_1, r_2, conductivity), "K/W",
    en="Resistance of the insulation", fr="Résistance de l’isolant",
    why=Text("The temperature difference across the shell, over the flow.", "C’est l’écart de température entre les deux faces de la coquille, divisé par le flux."))

question_1 = Question("1",
    Equation(r"\Phi_r = -\lambda\,4\pi r^2\,\frac{\mathrm{d}T}{\mathrm{d}r}",
        en=r"In the steady state a thin shell stores no energy. By the first law, the same outward flow $\Phi_r$ crosses every sphere of radius $r$. Fourier’s law gives it:",
        fr=r"En régime permanent, une coquille mince ne stocke pas d’énergie. D’après le premier principe, le même flux sortant $\Phi_r$ traverse toute sphère de rayon $r$. La loi de Fourier l’exprime :"),
    Equation(r"T_1 - T_2 = \frac{\Phi_r}{4\pi\lambda} \int_{r_1}^{r_2} \frac{\mathrm{d}r}{r^2} = \frac{\Phi_r}{4\pi\lambda} \left(\frac{1}{r_1} - \frac{1}{r_2}\right)",
        en="Separate the variables, and integrate from the tank to the outer surface, at $T_2$:",
        fr="On sépare les variables, et l’on intègre du réservoir à la surface extérieure, à $T_2$ :"),
    r_1, r_2, R_shell,
    title=Text("The shell", "La coquille"),
    en="From an energy balance, find the thermal resistance of the shell of insulation.",
    fr="Par un bilan d’énergie, établir la résistance thermique de la coquille d’isolant.")

# --- 2. The heat rate -------------------------------------------------------------------------------------------------

R_film = Step("resistance_outside", r"R_\mathrm{conv}", film_resistance(h, 4 * pi * r_2**2), "K/W", when=known(h),
    en="Resistance of the air film", fr="Résistance du film d’air",
    why=Text("Newton’s law applies to the outer sphere.", "La loi de Newton s’applique à la sphère extérieure."))
R_total = Step("resistance_total", "R", R_shell + cases((known(R_film), R_film), otherwise=0), "K/W",
    en="Total resistance", fr="Résistance totale",
    why=Text("The insulation and the air film, if there is one, are in series.", "L’isolant et le film d’air, s’il existe, sont en série."))
heat_rate = Step("heat_rate", r"\Phi", abs(gap) / R_total, "W", published="13.06 W", en="Heat rate", fr="Flux thermique",
    why=Text("The whole temperature difference acts across the total resistance. The flow is counted from hot to cold.",
             "Tout l’écart de température s’applique à la résistance totale. Le flux est compté du chaud vers le froid."),
    warn=When(T_ambient < "-195 °C", en="At {T_ambient}, air would not be a gas. A temperature typed with no unit is read in kelvins here: add °C if you mean Celsius.",
        fr="À {T_ambient}, l’air ne serait plus gazeux. Une température saisie sans unité est ici lue en kelvins : ajoutez °C s’il s’agit de degrés Celsius."))
T_surface = Step("T_surface", "T_2", cases((known(R_film), T_ambient + gap * (R_film / R_total)), otherwise=T_ambient), "K",
    en="Temperature of the outer surface", fr="Température de la surface extérieure",
    why=Text("The film, if there is one, takes its share of the difference, as in a voltage divider.",
             "Le film, s’il existe, prend sa part de l’écart, comme dans un diviseur de tension."))

question_2 = Question("2", R_film, R_total, heat_rate, T_surface,
    When((T_surface < "0 °C") & (T_surface < T_ambient), redraw=False,
        en="This surface is below 0 °C. In damp air it would frost over, which the model leaves out.",
        fr="Cette surface est en dessous de 0 °C. Dans un air humide, elle se couvrirait de givre, ce que le modèle ignore."),
    Circuit(T_contents, R_shell, T_surface, R_film, T_ambient, flow=heat_rate,
        en="Thermal circuit of the tank", fr="Schéma thermique du réservoir"),
    title=Text("Heat rate", "Flux"),
    en="How much heat passes between the air and the contents? What is the temperature of the outer surface?",
    fr="Quel flux s’échange entre l’air et le contenu ? Quelle est la température de la surface extérieure ?")

# --- 3. Boil-off ------------------------------------------------------------------------------------------------------

boil_off = Step("boil_off_rate", "q_m", heat_rate / latent_heat, "kg/d", en="Mass boiled off or condensed", fr="Débit vaporisé ou condensé",
    why=Text("Each kilogram that changes phase takes up, or gives back, the latent heat.",
             "Chaque kilogramme qui change d’état absorbe, ou restitue, l’enthalpie de vaporisation."),
    warn=When(properties.at_default(latent_heat) & (abs(kelvin(T_contents) - "77 K") > "7 K"), redraw=False,
        en="The default latent heat, {latent_heat}, is that of nitrogen at 77 K. Check it for a liquid that boils at {T_contents}.",
        fr="L’enthalpie de vaporisation par défaut, {latent_heat}, est celle de l’azote à 77 K. Vérifiez-la pour un liquide qui bout à {T_contents}."))
NO_GAP = When(T_contents.equals(T_ambient), en="Contents and air are at the same temperature, so no heat flows.",
    fr="Le contenu et l’air sont à la même température : aucun flux ne circule.")

question_3 = Question("3",
    Equation(r"\Phi\,\mathrm{d}t = L_v\,\mathrm{d}m",
        en="At constant pressure, the heat exchanged is the change in enthalpy. The temperature stays the same, and a mass $\\mathrm{d}m$ changes phase:",
        fr="À pression constante, le transfert thermique est égal à la variation d’enthalpie. La température ne varie pas, et une masse $\\mathrm{d}m$ change d’état :"),
    boil_off,
    Verdict(NO_GAP,
        When(~known(latent_heat), en="Give the latent heat to find how fast the contents change phase.",
            fr="Donnez l’enthalpie de vaporisation pour savoir à quel rythme le contenu change d’état."),
        When(T_contents > T_ambient, en="The tank is warmer than the air, so **nothing boils**. It loses heat, and its vapour condenses at {boil_off_rate}.",
            fr="Le réservoir est plus chaud que l’air : **rien ne bout**. Il perd de la chaleur, et sa vapeur se condense à raison de {boil_off_rate}."),
        en="The liquid **boils away at {boil_off_rate}**. That vapour must be let out, or the pressure would rise.",
        fr="Le liquide **se vaporise à raison de {boil_off_rate}**. Il faut laisser sortir cette vapeur, sans quoi la pression monterait."),
    title=Text("Boil-off", "Vaporisation"),
    en="The pressure in the tank is constant. What mass changes phase each day?",
    fr="La pression dans le réservoir est constante. Quelle masse change d’état chaque jour ?")

# --- 4. The limit -----------------------------------------------------------------------------------------------------

R_limit = Step("resistance_limit", r"R_\infty", 1 / (4 * pi * conductivity * r_1), "K/W",
    en="Resistance of endless insulation", fr="Résistance d’un isolant infini",
    why=Text("As $r_2$ grows, $1/r_2$ vanishes, and so does the resistance of any film.",
             "Quand $r_2$ grandit, $1/r_2$ tend vers zéro, de même que la résistance d’un éventuel film."))
heat_rate_limit = Step("heat_rate_limit", r"\Phi_\infty", abs(gap) / R_limit, "W",
    en="Heat rate with endless insulation", fr="Flux avec un isolant infini",
    why=Text("The same temperature difference, across that resistance.", "Le même écart de température s’applique à cette résistance."))
reached = Step("share_of_limit", "s", thickness / r_2, "%", en="Share of the limit reached", fr="Part de la limite atteinte",
    why=Text(r"This is $R_\mathrm{cond}/R_\infty$. It is one half when the thickness equals the tank’s radius.",
             r"C’est $R_\mathrm{cond}/R_\infty$. Ce rapport vaut un demi quand l’épaisseur égale le rayon du réservoir."))
AGAINST_THICKNESS = Chart(Curve(R_shell, en="Sphere", fr="Sphère"),
    Curve(plane_resistance(thickness, conductivity, 4 * pi * r_1**2), between=(r_1 / 1000, 1.2 * r_1), en="Flat wall", fr="Mur plan"),
    Level(R_limit, en="Limit", fr="Limite"), Point(thickness, R_shell, en="This tank", fr="Ce réservoir"),
    over=thickness, between=(r_1 / 1000, maximum(4 * r_1, thickness)), axis=Text("Resistance", "Résistance"),
    en="Resistance of the insulation against its thickness", fr="Résistance de l’isolant selon son épaisseur")

question_4 = Question("4", R_limit, heat_rate_limit, reached, AGAINST_THICKNESS,
    Text("The flat wall has the area of the tank. On the sphere, each new shell has a larger area than the last, and so resists less.",
         "Le mur plan a l’aire du réservoir. Sur la sphère, chaque nouvelle coquille a une aire plus grande que la précédente : elle résiste donc moins."),
    Verdict(NO_GAP,
        When(known(h) & (h * r_1 <= conductivity),
            en="**No thickness of this material helps.** Its resistance tends to {resistance_limit}, and the bare tank’s air film alone resists at least as much.",
            fr="**Aucune épaisseur de ce matériau n’est utile.** Sa résistance tend vers {resistance_limit}, et le seul film d’air du réservoir nu résiste au moins autant."),
        When(known(h) & (h * r_2 < 2 * conductivity),
            en=r"**A little more would lower the total resistance**: the outer radius is below the critical radius of a sphere, $2\lambda/h$. Far beyond it, the resistance tends to {resistance_limit}.",
            fr=r"**En ajouter un peu diminuerait la résistance totale** : le rayon extérieur est inférieur au rayon critique d’une sphère, $2\lambda/h$. Bien au-delà, la résistance tend vers {resistance_limit}."),
        When(thickness.equals(0), redraw=False,
            en="**Insulating this tank would help, but the gain has a limit**: no thickness brings the heat rate below {heat_rate_limit}.",
            fr="**Isoler ce réservoir serait utile, mais le gain est borné** : aucune épaisseur ne fait passer le flux sous {heat_rate_limit}."),
        When(thickness < r_1,
            en="**More insulation would still help, but the gain has a limit.** The shell has {share_of_limit} of its greatest resistance, and no thickness brings the heat rate below {heat_rate_limit}.",
            fr="**Épaissir l’isolant serait encore utile, mais le gain est borné.** La coquille atteint {share_of_limit} de sa résistance limite, et aucune épaisseur ne fait passer le flux sous {heat_rate_limit}."),
        en="**No thickness could more than double this resistance.** It already has {share_of_limit} of its limit, and the heat rate cannot fall below {heat_rate_limit}.",
        fr="**Épaissir l’isolant pourrait au mieux doubler sa résistance.** Elle atteint déjà {share_of_limit} de sa limite, et le flux ne peut pas passer sous {heat_rate_limit}."),
    Text(r"Unlike a flat wall or a tube, a sphere has a resistance that thickness alone cannot pass. For a given tank only a lower $\lambda$ raises that limit. The model takes $\lambda$ as constant, and leaves out the heat that passes through any neck or support.",
         r"Contrairement à celle d’un mur plan ou d’un tube, la résistance d’une sphère est bornée. Pour un réservoir donné, seule une conductivité plus faible repousse cette limite. Le modèle suppose $\lambda$ constante, et néglige le flux qui passe par un col ou des supports."),
    title=Text("The limit", "La limite"),
    en="What do the resistance and the heat rate tend to as the insulation thickens without end?",
    fr="Vers quoi tendent la résistance et le flux quand l’épaisseur de l’isolant augmente indéfiniment ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

COMPARE = Text("The resistance goes as $e/(r_1 + e)$: compare it for $e$ and for $2e$.",
               "La résistance varie comme $e/(r_1 + e)$ : comparez ses valeurs pour $e$ et pour $2e$.")
PRACTICE = Practice(
    asked=[R_shell, heat_rate, boil_off, heat_rate_limit],
    formulas=[R_shell, R_limit],
    concepts=Concept("twice_as_thick",
        Option("doubles", False, en="It doubles", fr="Elle double",
            why_not=Text("That holds for a flat wall. Here the added shell has a larger area than the first, and resists less.",
                         "C’est vrai d’un mur plan. Ici la coquille ajoutée a une aire plus grande que la première, et résiste moins.")),
        Option("rises", thickness < r_1 / 2, en="It rises by more than half, but does not double",
            fr="Elle augmente de plus de moitié, sans doubler", why_not=COMPARE),
        Option("stalls", thickness >= r_1 / 2, en="It rises by less than half", fr="Elle augmente de moins de moitié", why_not=COMPARE),
        question="4", en="The insulation is made twice as thick. What becomes of its resistance?",
        fr="On double l’épaisseur de l’isolant. Que devient sa résistance ?"),
    mistakes=[
        Mistake(R_shell, plane_resistance(thickness, conductivity, 4 * pi * r_1**2),
            en="This is a flat wall with the tank’s area. The area that the heat crosses grows with the radius.",
            fr="C’est un mur plan ayant l’aire du réservoir. Or l’aire traversée croît avec le rayon."),
        Mistake(r_2, (diameter + thickness) / 2, en="The thickness was added once to the diameter. It adds once to the radius, so twice to the diameter.",
            fr="L’épaisseur a été ajoutée une fois au diamètre. Elle s’ajoute une fois au rayon, donc deux fois au diamètre."),
        Mistake(r_1, diameter, en="The diameter was taken for the radius.", fr="Le diamètre a été pris pour le rayon.")],
    prompts={"1": Text("Express the thermal resistance of the shell of insulation, then compute it.",
                       "Exprimer la résistance thermique de la coquille d’isolant, puis la calculer."),
        "2": Text("How much heat passes between the air and the contents?", "Quel flux s’échange entre l’air et le contenu ?")},
    vary={diameter: (0.3, 1, 0.1), thickness: (40, 240, 10), conductivity: [0.002, 0.005, 0.02, 0.025, 0.03], h: (5, 20, 1),
        T_ambient: ("283 K", "303 K", "1 K")},
    keep=[abs(thickness / r_1 - 0.5) > 0.08, thickness > 0.15 * r_1, thickness < 1.1 * r_1])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("spherical-tank", en="A spherical tank", fr="Réservoir sphérique",
        summary=Text("Liquid nitrogen boils away in an insulated sphere. Find how fast, and why no thickness of insulation can stop it.",
                     "De l’azote liquide se vaporise dans une sphère calorifugée. À quel rythme, et pourquoi aucune épaisseur d’isolant ne peut-elle l’empêcher ?"),
        source=sources.values_from("Incropera et al., Fundamentals of Heat and Mass Transfer", "3.6"),
        chapter="conduction", order=4, level=2, minutes=30,
        laws=[laws.FOURIER, laws.NEWTON, laws.SERIES,
            Law(r"R = \frac{1}{4\pi\lambda} \left(\frac{1}{r_1} - \frac{1}{r_2}\right)", en="Resistance of a spherical shell",
                fr="Résistance d’une coquille sphérique",
                limits=Text("Steady radial conduction, with a uniform conductivity.", "Conduction radiale en régime permanent, avec une conductivité uniforme."))],
        statement=STATEMENT, refuse=IMPOSSIBLE,
        live=Live(thickness, between=(r_1 / 50, 2 * r_1), chart=AGAINST_THICKNESS),
        figure=CrossSection(Layer("fluid", r_1, temperature=T_contents, show=[diameter, T_contents], en="Contents", fr="Contenu"),
            Layer("insulation", r_2, temperature=(T_contents, T_surface), show=[thickness, conductivity], en="Insulation", fr="Isolant"),
            Layer("air", temperature=T_ambient, show=[T_ambient, h], en="Air", fr="Air"),
            shape="sphere", flow=heat_rate, en="Section of the tank", fr="Coupe du réservoir"),
        questions=[question_1, question_2, question_3, question_4],
        answers=[heat_rate, boil_off, R_shell, heat_rate_limit],
        practice=PRACTICE,
        cases=[PublishedCase("cengel-2.16", source=f"Çengel, Heat and Mass Transfer: A Practical Approach, example 2.16, {sources.FOSSEE}",
            inputs={"inner_diameter": "0.16 m", "insulation_thickness": "0.02 m", "insulation_conductivity": "45", "h_outside": "",
                "T_contents": "200 °C", "T_ambient": "80 °C", "latent_heat": ""},
            answers={"heat_rate": "27.14 kW"})],
        notes=[Text("The example’s liquid is nitrogen. It also gives the loss as a volume: 7.02 litres a day, for a density of 804 kg/m³.",
                    "Le liquide de l’exemple est de l’azote. La perte y est aussi donnée en volume : 7,02 litres par jour, pour une masse volumique de 804 kg/m³.")])
