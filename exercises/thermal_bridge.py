"""A wall with studs through one layer: two simple models, between which the true heat rate lies."""

from calorifuge import (Choice, Equation, Exercise, Input, Law, PublishedCase, Question, Step, Text, Verdict, When,
    hookimpl)
from calorifuge.figures import Chart, Circuit, CrossSection, Curve, Layer, Level, Live, Parallel, Point
from calorifuge.laws import film_resistance, plane_resistance
from calorifuge.maths import Formula, cases, known
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _ranges as ranges, _sources as sources
from ._walls import stated_films, stated_layer

method = Choice("method", {"isothermal_planes": Text("Isothermal planes", "Plans isothermes"),
    "separate_paths": Text("Separate paths", "Chemins séparés")}, en="Method", fr="Méthode")
area = Input("area", "S", "1.23 m2", between=ranges.WALL_AREA, en="Area of the wall", fr="Aire du mur")
T_inside = Input("T_inside", "T_i", "25 °C", between=ranges.TEMPERATURE, en="Inside temperature", fr="Température intérieure")
T_outside = Input("T_outside", "T_e", "0 °C", between=ranges.TEMPERATURE, en="Outside temperature", fr="Température extérieure")
h_inside = Input("h_inside", "h_i", None, between=ranges.FILM_COEFFICIENT,
    en="Inside convection coefficient", fr="Coefficient de convection intérieur")
h_outside = Input("h_outside", "h_e", None, between=ranges.FILM_COEFFICIENT,
    en="Outside convection coefficient", fr="Coefficient de convection extérieur")

MIXED, UNIFORM = Text("Mixed layer", "Couche mixte"), Text("Uniform layers", "Couches homogènes")
e_mixed = Input("mixed_thickness", "e", "89 mm", between=ranges.THICKNESS, group=MIXED,
    en="Thickness of the mixed layer", fr="Épaisseur de la couche mixte")
k_main = Input("main_conductivity", r"\lambda_a", "0.025 W/(m K)", between=ranges.CONDUCTIVITY, group=MIXED, essential=e_mixed,
    en="Conductivity of the main material", fr="Conductivité du matériau principal")
k_bridge = Input("bridge_conductivity", r"\lambda_b", "0.15 W/(m K)", between=ranges.CONDUCTIVITY, group=MIXED, essential=e_mixed,
    en="Conductivity of the bridges", fr="Conductivité des ponts")
f = Input("bridge_fraction", "f", 0.0927, between=(0, 1), group=MIXED, essential=e_mixed,
    en="Bridges’ fraction of the area", fr="Fraction d’aire des ponts")


def layer(n: int, thickness: str, conductivity: str) -> tuple[Input, Input, Formula]:
    """A uniform layer's thickness, its conductivity, and its term in a sum of resistances."""
    e = Input(f"thickness_{n}", f"e_{n}", thickness, between=ranges.THICKNESS_OR_NONE, group=UNIFORM, essential=e_mixed,
        en=f"Thickness of layer {n}", fr=f"Épaisseur de la couche {n}")
    k = Input(f"conductivity_{n}", rf"\lambda_{n}", conductivity, between=ranges.CONDUCTIVITY, group=UNIFORM, essential=e,
        illustrative=n == 3, when=e > 0 if n == 3 else None, en=f"Conductivity of layer {n}", fr=f"Conductivité de la couche {n}")
    return e, k, cases((e > 0, plane_resistance(e, k, area)), otherwise=0)


e_1, k_1, layer_1 = layer(1, "13 mm", "0.814 W/(m K)")
e_2, k_2, layer_2 = layer(2, "100 mm", "0.45 W/(m K)")
e_3, k_3, layer_3 = layer(3, "0 mm", "1 W/(m K)")
film_in, film_out = (cases((known(h), film_resistance(h, area)), otherwise=0) for h in (h_inside, h_outside))
gap = T_inside - T_outside
by_planes = method.is_("isothermal_planes")
two_materials = (f > 0) & (f < 1)
like_air = (k_main >= "0.024 W/(m K)") & (k_main <= "0.027 W/(m K)")

STATEMENT: list[Text | When] = [
    Text("A wall of area {area=} separates the inside, at {T_inside=}, from the outside, at {T_outside=}. From the inside, it is made of:",
         "Un mur d’aire {area=} sépare l’intérieur, à {T_inside=}, de l’extérieur, à {T_outside=}. En partant de l’intérieur, on rencontre :"),
    stated_layer(1, e_1),
    Text("{-} Mixed layer: thickness {mixed_thickness=}, main material of conductivity {main_conductivity=}",
         "{-} Couche mixte : épaisseur {mixed_thickness=}, matériau principal de conductivité {main_conductivity=}"),
    When(like_air, en=", that of still air", fr=", celle de l’air immobile"),
    When(f > 0, en=". Bridges (studs or joints) of conductivity {bridge_conductivity=} run right through it, over a fraction {bridge_fraction=} of the area.",
        fr=". Des ponts (montants ou joints) de conductivité {bridge_conductivity=} la traversent de part en part, sur une fraction {bridge_fraction=} de l’aire."),
    When(f.equals(0), en=". Bridges of conductivity {bridge_conductivity=} could run through it, but this wall has none.",
        fr=". Des ponts de conductivité {bridge_conductivity=} pourraient la traverser, mais ce mur n’en a pas."),
    stated_layer(2, e_2), stated_layer(3, e_3), Text("\n\n"), *stated_films(h_inside, h_outside),
    Text("In the steady state, what do bridges change?", "En régime permanent, que changent les ponts ?"),
    When(by_planes, en="Two methods will be compared; that of isothermal planes is chosen for the heat rate.",
        fr="On comparera deux méthodes ; celle des plans isothermes est retenue pour le calcul du flux."),
    When(~by_planes, en="Two methods will be compared; that of separate paths is chosen for the heat rate.",
        fr="On comparera deux méthodes ; celle des chemins séparés est retenue pour le calcul du flux.")]

# --- 1. With no bridge ------------------------------------------------------------------------------------------------

R_uniform = Step("resistance_uniform", "R_u", film_in + layer_1 + layer_2 + layer_3 + film_out, "K/W",
    en="Resistance of the uniform parts", fr="Résistance des parties homogènes",
    why=Text("The uniform layers, and the air films if there are any, are in series.",
             "Les couches homogènes, et les films d’air s’il y en a, sont en série."))
u_main = Step("u_value_main", "U_a", 1 / (R_uniform * area + e_mixed / k_main), "W/(m2 K)",
    en="U-value with no bridge", fr="Coefficient U sans pont",
    why=Text(r"Add a whole layer of the main material. $U = 1/(RS)$ is the heat rate for one square metre and one kelvin.",
             r"On ajoute une couche entière du matériau principal. $U = 1/(RS)$ est le flux pour un mètre carré et un kelvin d’écart."))

question_1 = Question("1",
    Equation(r"\Phi = \lambda S\,\frac{\Delta T}{e} \quad\Rightarrow\quad R = \frac{\Delta T}{\Phi} = \frac{e}{\lambda S}",
        en="In the steady state nothing stores energy, so by the first law one flow crosses every plane of the wall. Fourier’s law then gives, in a uniform layer:",
        fr="En régime permanent, rien ne stocke d’énergie : d’après le premier principe, un même flux traverse tous les plans du mur. La loi de Fourier donne alors, dans une couche homogène :"),
    R_uniform, u_main,
    When(like_air & (e_mixed >= "20 mm"), redraw=False,
        en="A foam can conduct as little as still air does. But a real air cavity {mixed_thickness} thick passes far more heat, by convection and radiation: these results would not hold for it.",
        fr="Une mousse peut conduire aussi peu que l’air immobile. Mais une vraie lame d’air de {mixed_thickness} transmet bien plus de chaleur, par convection et rayonnement : ces résultats ne vaudraient pas pour elle."),
    title=Text("No bridge", "Sans pont"),
    en="Find the resistance $R_u$ of all but the mixed layer. With no bridge, what would the wall’s U-value be: its heat rate per square metre and per kelvin?",
    fr="Déterminer la résistance $R_u$ de tout ce qui n’est pas la couche mixte. Sans pont, quel serait le coefficient $U$ du mur (flux par mètre carré et par kelvin d’écart) ?")

# --- 2. Isothermal planes ---------------------------------------------------------------------------------------------

R_main = Step("resistance_main", "R_a", plane_resistance(e_mixed, k_main, (1 - f) * area), "K/W", when=f < 1,
    en="Resistance of the main material", fr="Résistance du matériau principal",
    why=Text("It has the area that the bridges leave.", "Il occupe l’aire laissée par les ponts."))
R_bridge = Step("resistance_bridge", "R_b", plane_resistance(e_mixed, k_bridge, f * area), "K/W", when=f > 0,
    en="Resistance of the bridges", fr="Résistance des ponts",
    why=Text("Together they make one wall of area $fS$.", "Ensemble, ils forment un mur d’aire $fS$."))
R_mixed = Step("resistance_mixed", "R_m",
    cases((f.equals(0), R_main), (f.equals(1), R_bridge), otherwise=R_main * R_bridge / (R_main + R_bridge)), "K/W",
    en="Resistance of the mixed layer", fr="Résistance de la couche mixte",
    why=Text("In parallel, the conductances $1/R$ add up.", "En parallèle, ce sont les conductances $1/R$ qui s’ajoutent."))
u_planes = Step("u_value_planes", r"U_\mathrm{iso}", 1 / ((R_uniform + R_mixed) * area), "W/(m2 K)",
    en="U-value by isothermal planes", fr="Coefficient U, plans isothermes",
    why=Text("The mixed layer is in series with the rest.", "La couche mixte est en série avec le reste."))

question_2 = Question("2",
    Equation(r"\Phi = \Phi_a + \Phi_b = \left(\frac{1}{R_a} + \frac{1}{R_b}\right) \Delta T",
        en="Both materials then lie between the same two temperatures, and their flows add up. They are in parallel:",
        fr="Les deux matériaux sont alors soumis au même écart de température, et leurs flux s’ajoutent. Ils sont en parallèle :"),
    R_main, R_bridge, R_mixed, u_planes,
    Circuit(T_inside, R_uniform, "T", Parallel(R_main, R_bridge), T_outside,
        en="Isothermal planes, with the uniform parts put together", fr="Plans isothermes, les parties homogènes étant regroupées"),
    title=Text("Isothermal planes", "Plans isothermes"),
    en="Method of isothermal planes: suppose that every plane parallel to the wall is at one temperature. Find the resistance of the mixed layer, then the U-value.",
    fr="Méthode des plans isothermes : on suppose isotherme tout plan parallèle au mur. Déterminer la résistance de la couche mixte, puis le coefficient $U$.")

# --- 3. Separate paths ------------------------------------------------------------------------------------------------

u_bridge = Step("u_value_bridge", "U_b", 1 / (R_uniform * area + e_mixed / k_bridge), "W/(m2 K)",
    en="U-value through a bridge", fr="Coefficient U au droit d’un pont",
    why=Text("As with no bridge, but with the bridges’ material.", "Comme pour le mur sans pont, mais avec le matériau des ponts."))
u_paths = Step("u_value_paths", r"U_\mathrm{sep}", (1 - f) * u_main + f * u_bridge, "W/(m2 K)",
    en="U-value by separate paths", fr="Coefficient U, chemins séparés",
    why=Text("The two flows add up, so each U-value counts for its share of the area.",
             "Les deux flux s’ajoutent : chaque coefficient compte pour sa part de l’aire."))

question_3 = Question("3",
    When(two_materials, redraw=False,
        en="The wall is then two walls side by side. Each runs from inside to outside, with its own part of the uniform layers: $R_{ua} = R_u/(1 - f)$ for one, and $R_{ub} = R_u/f$ for the other.",
        fr="Le mur se ramène alors à deux murs côte à côte. Chacun va de l’intérieur à l’extérieur, avec sa part des couches homogènes : $R_{ua} = R_u/(1 - f)$ pour l’un, $R_{ub} = R_u/f$ pour l’autre."),
    u_bridge, u_paths,
    Circuit(T_inside, Parallel(["R_{ua}", R_main], ["R_{ub}", R_bridge]), T_outside, when=two_materials,
        en="Separate paths", fr="Chemins séparés"),
    title=Text("Separate paths", "Chemins séparés"),
    en="Method of separate paths: now suppose that heat goes straight across, and never sideways. Find the U-value again.",
    fr="Méthode des chemins séparés : on suppose maintenant que la chaleur traverse le mur tout droit, sans jamais dévier. Déterminer de nouveau le coefficient $U$.")

# --- 4. Two bounds ----------------------------------------------------------------------------------------------------

u_value = Step("u_value", "U", cases((by_planes, u_planes), otherwise=u_paths), "W/(m2 K)",
    en="U-value", fr="Coefficient de transmission U", why=Text("That of the chosen method.", "C’est celui de la méthode choisie."),
    warn=When(u_planes > 1.5 * u_paths,
        en="One method gives over 1.5 times what the other does. Either may be far from the truth, which needs a calculation in two dimensions.",
        fr="Une méthode donne plus de 1,5 fois le résultat de l’autre. Chacune peut être loin de la réalité : il faut un calcul à deux dimensions."))
R_total = Step("resistance_total", "R", 1 / (u_value * area), "K/W", en="Total resistance", fr="Résistance totale",
    why=Text("The inverse of the whole wall’s conductance.", "C’est l’inverse de la conductance du mur entier."))
heat_flux = Step("heat_flux", r"\varphi", u_value * abs(gap), "W/m2", en="Mean heat flux", fr="Flux surfacique moyen",
    why=Text("It is counted from hot to cold.", "Il est compté du chaud vers le froid."))
heat_rate = Step("heat_rate", r"\Phi", heat_flux * area, "W", published="11.5 W", en="Heat rate", fr="Flux thermique",
    why=Text("Over the whole area.", "Sur toute l’aire du mur."))
AGAINST_FRACTION = Chart(Curve(u_planes, en="Isothermal planes", fr="Plans isothermes"), Curve(u_paths, en="Separate paths", fr="Chemins séparés"),
    Level(u_main, en="No bridge", fr="Sans pont"), Point(f, u_value, en="This wall", fr="Ce mur"),
    over=f, between=(0, 1), axis=Text("U-value", "Coefficient U"),
    en="The true U-value lies between the two curves", fr="Le vrai coefficient U est entre les deux courbes")

question_4 = Question("4",
    Text("Isothermal planes amount to slipping perfectly conducting sheets between the layers, which can only help the heat. Separate paths amount to perfectly insulating partitions along the bridges, which can only hinder it.",
         "Supposer les plans isothermes revient à glisser entre les couches des feuilles parfaitement conductrices, ce qui ne peut que favoriser le transfert. Séparer les chemins revient à border les ponts de cloisons parfaitement isolantes, ce qui ne peut que le gêner."),
    u_value, R_total, heat_flux, heat_rate,
    When(T_inside < T_outside, en="The inside is the colder side: this heat comes in.", fr="L’intérieur est le côté froid : ce flux est entrant."),
    When(T_inside.equals(T_outside), en="Inside and outside are at the same temperature, so no heat flows. The U-values and the shares keep their meaning.",
        fr="L’intérieur et l’extérieur sont à la même température : aucun flux ne circule. Les coefficients U et les proportions gardent leur sens."),
    AGAINST_FRACTION,
    Verdict(When(u_planes < 1.001 * u_paths, en="**The two methods agree** to 0.1 %: the U-value is {u_value}.",
            fr="**Les deux méthodes s’accordent** à 0,1 % près : le coefficient U vaut {u_value}."),
        en="**The true U-value lies between {u_value_paths} and {u_value_planes}.** Isothermal planes overstate it, and separate paths understate it.",
        fr="**Le vrai coefficient U est compris entre {u_value_paths} et {u_value_planes}.** Les plans isothermes le surestiment, les chemins séparés le sous-estiment."),
    title=Text("The real wall", "Le mur réel"),
    en="Explain why the two methods bound the true U-value. Find the heat rate by the method chosen in the statement.",
    fr="Expliquer pourquoi les deux méthodes encadrent le vrai coefficient $U$. Calculer le flux par la méthode retenue dans l’énoncé.")

# --- 5. What the bridges change ---------------------------------------------------------------------------------------

bridge_share = Step("bridge_share", "s",
    cases((by_planes, f * k_bridge / (f * k_bridge + (1 - f) * k_main)), otherwise=f * u_bridge / u_paths), "%",
    en="Bridges’ share of the flow", fr="Part du flux passant par les ponts",
    why=Text("Parallel paths share a flow in proportion to their conductances.",
             "Des chemins en parallèle se partagent le flux en proportion de leurs conductances."))
factor = Step("bridge_factor", "n", u_value / u_main, en="Heat rate, with bridges over without", fr="Rapport des flux, avec et sans ponts",
    why=Text("For one temperature difference, the flows are in the ratio of the U-values.",
             "À écart de température égal, les flux sont dans le rapport des coefficients U."))

question_5 = Question("5", bridge_share, factor,
    Verdict(When(f.equals(0) | f.equals(1) | k_bridge.equals(k_main), en="**This layer is uniform**: it has no thermal bridge.",
            fr="**Cette couche est homogène** : il n’y a pas de pont thermique."),
        When(k_bridge < k_main,
            en="**These are not thermal bridges**: they conduct less than the main material. They carry {bridge_share} of the flow, for a fraction {bridge_fraction} of the area, and multiply the U-value by {bridge_factor}.",
            fr="**Ce ne sont pas des ponts thermiques** : ils conduisent moins que le matériau principal. Ils laissent passer {bridge_share} du flux, pour une fraction {bridge_fraction} de l’aire, et multiplient le coefficient U par {bridge_factor}."),
        en="**The bridges carry more than their share**: {bridge_share} of the flow, for a fraction {bridge_fraction} of the area. They multiply the U-value by {bridge_factor}.",
        fr="**Les ponts laissent passer plus que leur part** : {bridge_share} du flux, pour une fraction {bridge_fraction} de l’aire. Ils multiplient le coefficient U par {bridge_factor}."),
    Text("In series the largest resistance counts most; in parallel, the smallest does. An unbroken layer of insulation over a frame is in series with the bridges too, so heat cannot slip past it. Neither method gives the true temperature of the face over a bridge, where damp may condense.",
         "En série, c’est la plus grande résistance qui compte le plus ; en parallèle, c’est la plus petite. Une couche d’isolant continue devant une ossature est aussi en série avec les ponts : la chaleur ne peut pas la contourner. Aucune des deux méthodes ne donne la vraie température de surface au droit d’un pont, là où l’humidité peut se condenser."),
    title=Text("Their effect", "L’effet des ponts"),
    en="By that method, what share of the flow goes through the bridges? By what factor do they multiply the heat rate?",
    fr="Selon cette méthode, quelle part du flux passe par les ponts ? Par combien multiplient-ils le flux ?")

# --- The drawing, practice, and the whole exercise --------------------------------------------------------------------

# The mean temperature of each plane, by the chosen method.
faces = [T_inside - gap * (crossed / R_total) for crossed in
    (film_in, film_in + layer_1, R_total - layer_2 - layer_3 - film_out, R_total - layer_3 - film_out, R_total - film_out)]
WALL = CrossSection(Layer("air", temperature=T_inside, show=[T_inside, h_inside], en="Inside", fr="Intérieur"),
    Layer("solid", e_1, temperature=(faces[0], faces[1]), show=e_1, en="Layer 1", fr="Couche 1"),
    Layer("insulation", e_mixed, temperature=(faces[1], faces[2]), show=[e_mixed, k_main], en="Main material", fr="Matériau principal"),
    Layer("wood", share=f, when=f > 0, temperature=(faces[1], faces[2]), show=[f, k_bridge], en="Bridges", fr="Ponts"),
    Layer("masonry", e_2, temperature=(faces[2], faces[3]), show=e_2, en="Layer 2", fr="Couche 2"),
    Layer("solid", e_3, temperature=(faces[3], faces[4]), show=e_3, en="Layer 3", fr="Couche 3"),
    Layer("air", temperature=T_outside, show=[T_outside, h_outside], en="Outside", fr="Extérieur"),
    flat=True, flow=heat_rate, en="Section of the wall", fr="Coupe du mur")

CONDUCTANCES = Text("Both have the same temperature difference: the smaller resistance carries more. Compare $R_a$ and $R_b$.",
                    "Les deux sont soumis au même écart : le plus grand flux passe par la plus petite résistance. Comparez $R_a$ et $R_b$.")
PRACTICE = Practice(
    asked=[u_main, R_mixed, u_planes, u_paths, heat_rate],
    formulas=[R_bridge],
    concepts=[
        Concept("carries_more", Option("bridges", R_bridge < R_main, en="The bridges", fr="Les ponts", why_not=CONDUCTANCES),
            Option("main", R_bridge >= R_main, en="The main material", fr="Le matériau principal", why_not=CONDUCTANCES),
            question="2", en="Which carries more of the flow?", fr="Par où passe la plus grande partie du flux ?"),
        Concept("true_value", Option("between", True, en="Between the two", fr="Entre les deux"),
            Option("above", False, en="Above both", fr="Au-dessus des deux",
                why_not=Text("Isothermal planes already let heat move sideways with no resistance.",
                             "Les plans isothermes laissent déjà la chaleur dévier sans aucune résistance.")),
            Option("below", False, en="Below both", fr="En dessous des deux",
                why_not=Text("Separate paths already forbid heat any detour.", "Les chemins séparés interdisent déjà tout détour à la chaleur.")),
            question="4", en="Where is the real wall’s U-value, beside those of the two methods?",
            fr="Où se situe le coefficient $U$ du mur réel, par rapport à ceux des deux méthodes ?")],
    mistakes=[
        Mistake(R_mixed, R_main + R_bridge, en="The two materials are side by side, so in parallel: add their conductances.",
            fr="Les deux matériaux sont côte à côte, donc en parallèle : on ajoute leurs conductances."),
        Mistake(R_bridge, plane_resistance(e_mixed, k_bridge, area), en="The bridges were given the whole area. They have only a fraction of it.",
            fr="Les ponts ont reçu toute l’aire du mur. Ils n’en occupent qu’une fraction."),
        Mistake(u_paths, 1 / ((1 - f) / u_main + f / u_bridge), en="This averages the resistances. Side by side, it is the U-values that are averaged.",
            fr="C’est la moyenne des résistances. Côte à côte, ce sont les coefficients U que l’on moyenne.")],
    prompts={"1": Text("The U-value is the heat rate per square metre and per kelvin. What would it be with no bridge?",
                       "Le coefficient $U$ est le flux par mètre carré et par kelvin d’écart. Que vaudrait-il sans pont ?"),
        "4": Text("Find the heat rate by the method chosen in the statement.", "Calculer le flux par la méthode retenue dans l’énoncé.")},
    vary={method: ["isothermal_planes", "separate_paths"], area: (8, 30, 1), T_inside: ("18 °C", "22 °C", "1 K"),
        T_outside: ("-15 °C", "5 °C", "1 K"), h_inside: (7, 10, 1), h_outside: (15, 30, 5), e_mixed: (80, 160, 20),
        k_main: (0.03, 0.04, 0.002), k_bridge: [0.15, 0.18, 0.2, 0.23], f: (0.1, 0.22, 0.02), e_1: [13, 18, 25], k_1: [0.25, 0.35],
        e_2: (100, 200, 50), k_2: [0.3, 0.45, 0.6]},
    # The two methods are further apart than the tolerance, and so are the two branches.
    keep=[u_planes > 1.05 * u_paths, abs(R_bridge / R_main - 1) > 0.1])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("thermal-bridge", en="A thermal bridge", fr="Pont thermique",
        summary=Text("Studs let heat slip past the still air or the insulation between them. Two simple models estimate how much.",
                     "Des montants court-circuitent l’air immobile ou l’isolant qui les sépare. Deux modèles simples estiment ce qu’ils laissent passer."),
        source=sources.values_from("Janna, Engineering Heat Transfer", "2.2"),
        chapter="conduction", order=3, level=2, minutes=40,
        laws=[laws.PLANE_WALL, laws.SERIES,
            Law(r"\frac{1}{R} = \frac{1}{R_a} + \frac{1}{R_b}", en="Thermal resistances in parallel", fr="Résistances thermiques en parallèle",
                limits=Text("Two paths between the same two temperatures, which exchange no heat with each other.",
                            "Deux chemins entre les deux mêmes températures, sans échange de l’un à l’autre."))],
        statement=STATEMENT, figure=WALL, live=Live(f, between=(0, 1), chart=AGAINST_FRACTION),
        questions=[question_1, question_2, question_3, question_4, question_5],
        answers=[heat_rate, u_planes, u_paths, bridge_share],
        practice=PRACTICE,
        cases=[
            PublishedCase("cengel-3.6", source=f"Çengel, Heat and Mass Transfer: A Practical Approach, example 3.6, {sources.FOSSEE}",
                inputs={"area": "15 m2", "T_inside": "20 °C", "T_outside": "-10 °C", "h_inside": "10", "h_outside": "25",
                    "thickness_1": "30 mm", "conductivity_1": "0.026", "thickness_2": "20 mm", "conductivity_2": "0.22",
                    "thickness_3": "20 mm", "conductivity_3": "0.22", "mixed_thickness": "160 mm", "main_conductivity": "0.72",
                    "bridge_conductivity": "0.22", "bridge_fraction": "0.12"},
                answers={"heat_flux": "17.46 W/m2", "heat_rate": "261.9 W"}),
            PublishedCase("sachdeva-3.10", source=f"Sachdeva, Fundamentals of Engineering Heat and Mass Transfer, example 3.10, {sources.FOSSEE}",
                inputs={"area": "1 m2", "T_inside": "800 °C", "T_outside": "100 °C", "thickness_1": "50 mm", "conductivity_1": "50",
                    "thickness_2": "50 mm", "conductivity_2": "20", "thickness_3": "50 mm", "conductivity_3": "30",
                    "mixed_thickness": "100 mm", "main_conductivity": "6.67", "bridge_conductivity": "10", "bridge_fraction": "0.5"},
                answers={"heat_rate": "40.8 kW"})],
        notes=[Text("The example has studs 3.8 cm wide every 41 cm, a fraction rounded here to 0.0927, with still air between them. It uses isothermal planes only.",
                    "Dans l’exemple, des montants larges de 3,8 cm se répètent tous les 41 cm, soit une fraction arrondie ici à 0,0927 ; entre eux, l’air est immobile. Seuls les plans isothermes y sont employés."),
            Text("The order of the layers changes neither method’s U-value.", "L’ordre des couches ne change le coefficient U d’aucune des deux méthodes.")])
