"""The thermal resistance of a thick tube, from Laplace's equation, then with a sheath."""

from calorifuge import Equation, Exercise, Input, Published, Question, Step, Text, Variable, Verdict, When, hookimpl
from calorifuge.figures import Band, Chart, Circuit, CrossSection, Curve, Layer, Live, Point
from calorifuge.laws import cylinder_resistance, cylinder_temperature
from calorifuge.maths import ln, pi
from calorifuge.practice import Concept, Expression, Mistake, Option, Practice

from . import _laws as laws, _ranges as ranges

length = Input("length", "L", "1 m", between=ranges.LENGTH, en="Length", fr="Longueur", aliases=["tube length"])
r_inner = Input("r_inner", "r_1", "15 cm", between=ranges.RADIUS, en="Inner radius", fr="Rayon intérieur",
    aliases=["tube inner radius"])
r_outer = Input("r_outer", "r_2", "25 cm", between=ranges.RADIUS, en="Outer radius", fr="Rayon extérieur",
    aliases=["tube outer radius"])
conductivity = Input("conductivity", r"\lambda", "370 W/(m K)", between=ranges.CONDUCTIVITY,
    en="Tube conductivity", fr="Conductivité du tube", aliases=["wall conductivity"])
sheath_thickness = Input("sheath_thickness", "e", "3 cm", between=("0 m", "10 m"),
    en="Sheath thickness", fr="Épaisseur de la gaine", aliases=["insulation thickness"])
sheath_conductivity = Input("sheath_conductivity", r"\lambda_g", "3 W/(m K)", between=ranges.CONDUCTIVITY,
    en="Sheath conductivity", fr="Conductivité de la gaine", aliases=["insulation conductivity"], essential=sheath_thickness)
T_inner = Input("T_inner", "T_1", "80 °C", between=ranges.TEMPERATURE, illustrative=True,
    en="Inner temperature", fr="Température intérieure", aliases=["inner wall temperature"])
T_outer = Input("T_outer", "T_2", "20 °C", between=ranges.TEMPERATURE, illustrative=True,
    en="Outer temperature", fr="Température extérieure", aliases=["outer wall temperature"])

STATEMENT = (
    Text("A tube of length {length=} and conductivity {conductivity=} has radii {r_inner=} and {r_outer=}. Its inner face is held at $T_1$ and its outer face at $T_2$. The state is steady and end effects are neglected, so the temperature depends only on the distance $r$ from the axis.\n\n",
         "Un tube de longueur {length=} et de conductivité {conductivity=} a pour rayons {r_inner=} et {r_outer=}. Sa face intérieure est maintenue à $T_1$ et sa face extérieure à $T_2$. Le régime est permanent et les effets de bord sont négligés : la température ne dépend que de la distance $r$ à l’axe.\n\n"),
    When(sheath_thickness > 0,
        en="The tube is then wrapped in a sheath of thickness {sheath_thickness=} and conductivity {sheath_conductivity=}.",
        fr="On l’entoure ensuite d’une gaine d’épaisseur {sheath_thickness=} et de conductivité {sheath_conductivity=}."),
    When(sheath_thickness.equals(0),
        en="The tube is then wrapped in a sheath so thin that its thickness is neglected.",
        fr="On l’entoure ensuite d’une gaine si mince que son épaisseur est négligée."))

IMPOSSIBLE = When(r_outer <= r_inner,
    en="the outer radius, {r_outer}, must be larger than the inner one (r_inner), {r_inner}.",
    fr="le rayon extérieur, {r_outer}, doit dépasser le rayon intérieur (r_inner), {r_inner}.")

# --- Question 1: the tube alone ---------------------------------------------------------------------------------------

r = Variable("r", "r", "cm", en="Distance from the axis", fr="Distance à l’axe")
slope = (T_outer - T_inner) / ln(r_outer / r_inner)
profile = cylinder_temperature(r, r_inner, r_outer, T_inner, T_outer)
flow = 2 * pi * conductivity * length * (T_inner - T_outer) / ln(r_outer / r_inner)
R_tube = Step("R_tube", "R", cylinder_resistance(r_inner, r_outer, conductivity, length), "K/W", published="2.2e-4 K/W",
    en="Resistance of the tube", fr="Résistance du tube",
    why=Text(r"By definition $R = (T_1 - T_2) / \Phi$. The temperatures cancel: only shape and material are left. The unit is K/W, never the ohm.",
             r"Par définition, $R = (T_1 - T_2) / \Phi$. Les températures se simplifient : il ne reste que la forme et le matériau. L’unité est le K/W, jamais l’ohm."))

question_1 = Question("1",
    Equation(r"\Delta T = \frac{1}{r}\,\frac{\mathrm{d}}{\mathrm{d}r}\left(r\,\frac{\mathrm{d}T}{\mathrm{d}r}\right) = 0",
        en="In the steady state and with no heat source, the heat equation reduces to Laplace’s: the Laplacian of $T$ is zero. As $T$ depends only on $r$, in cylindrical coordinates:",
        fr="En régime permanent et sans source, l’équation de la chaleur se réduit à celle de Laplace. Comme $T$ ne dépend que de $r$, en coordonnées cylindriques :"),
    Equation(r"r\,\frac{\mathrm{d}T}{\mathrm{d}r} = A",
        en="The bracket has a zero derivative, so it is a constant:",
        fr="Le terme entre parenthèses a une dérivée nulle ; il est donc constant :"),
    Equation(r"T(r) = A \ln r + B",
        en="Divide by $r$ and integrate again:", fr="On divise par $r$ et on intègre de nouveau :"),
    Equation(r"T_1 = A \ln r_1 + B, \quad T_2 = A \ln r_2 + B",
        en="The temperatures of the two faces fix the two constants:",
        fr="Les températures des deux faces fixent les deux constantes :"),
    Equation("A =", slope,
        en="Subtracting one from the other removes $B$:", fr="La différence des deux élimine $B$ :"),
    Equation("T(r) =", profile,
        en=r"Then $B = T_1 - A \ln r_1$ gives the profile:", fr=r"Puis $B = T_1 - A \ln r_1$ donne le profil :"),
    Equation(r"\vec{j} = -\lambda\,\frac{\mathrm{d}T}{\mathrm{d}r}\,\vec{u}_r = -\frac{\lambda A}{r}\,\vec{u}_r",
        en="By Fourier’s law the flux density is radial, at right angles to the isothermal cylinders:",
        fr="D’après la loi de Fourier, le vecteur densité de flux thermique est radial, perpendiculaire aux cylindres isothermes :"),
    Equation(r"\Phi = 2\pi r L\,j =", flow,
        en=r"It is uniform on a cylinder of radius $r$, whose area is $2\pi r L$. The radius cancels: the same flow crosses every cylinder, as the steady state requires.",
        fr=r"Sa norme est uniforme sur un cylindre de rayon $r$, d’aire $2\pi r L$. Le rayon se simplifie : le même flux traverse tous les cylindres, comme l’exige le régime permanent."),
    R_tube,
    title=Text("The tube alone", "Le tube seul"),
    en="Find the thermal resistance of the tube.", fr="Déterminer la résistance thermique du tube.")

# --- Questions 2a and 2b: with the sheath -----------------------------------------------------------------------------

r_sheath = r_outer + sheath_thickness
R_sheath = Step("R_sheath", "R_g", cylinder_resistance(r_outer, r_sheath, sheath_conductivity, length), "K/W",
    published="6.0e-3 K/W", en="Resistance of the sheath", fr="Résistance de la gaine",
    why=Text("The sheath is a tube too, between the radii $r_2$ and $r_2 + e$: question 1 applies to it.",
             "La gaine est aussi un tube, de rayons $r_2$ et $r_2 + e$ : la question 1 s’y applique."))
R_total = Step("R_total", "R'", R_tube + R_sheath, "K/W", published="6.2e-3 K/W",
    en="Resistance of tube and sheath", fr="Résistance du tube gainé",
    why=Text("The same flow crosses the tube and the sheath. The temperature differences across them add up, and so do their resistances.",
             "Le même flux traverse le tube et la gaine. Les écarts de température s’ajoutent, donc les résistances aussi."))
loss_sheathed = Step("loss_sheathed", r"\Phi'", (T_inner - T_outer) / R_total, "kW",
    en="Heat flow with the sheath", fr="Flux avec la gaine",
    why=Text("The same difference now acts across both resistances.",
             "Le même écart s’applique maintenant aux deux résistances."))
T_interface = Step("T_interface", "T_i", T_inner - R_tube * loss_sheathed, "°C",
    en="Temperature between tube and sheath", fr="Température entre le tube et la gaine",
    why=Text("Apply the thermal Ohm’s law to the tube alone, with the flow that now crosses it.",
             "On applique la loi d’Ohm thermique au tube seul, avec le flux qui le traverse désormais."))

question_2a = Question("2a", R_sheath, R_total,
    Circuit(T_inner, R_tube, T_interface, R_sheath, T_outer, flow=loss_sheathed,
        en="Tube and sheath in series", fr="Le tube et la gaine en série"),
    title=Text("With the sheath", "Avec la gaine"),
    en="The sheath is fitted, and its outer face is now the one at $T_2$. Compute the resistance of the whole.",
    fr="On pose la gaine, dont la face extérieure est désormais à $T_2$. Calculer la résistance de l’ensemble.")

flux_ratio = Step("flux_ratio", "k", R_tube / R_total, published="3.5e-2",
    en="Ratio of the flows, with and without the sheath", fr="Rapport des flux avec et sans gaine",
    why=Text(r"In $k = \Phi' / \Phi$ the temperature difference cancels.",
             r"Dans $k = \Phi' / \Phi$, l’écart de température se simplifie."))
reduction_factor = Step("reduction_factor", "n", 1 / flux_ratio,
    published=Published("30", digits=1,
        en="The source says “about 30”: one significant digit.",
        fr="La source dit « 30 environ » : un seul chiffre significatif."),
    en="Factor by which the flow is divided", fr="Facteur de réduction du flux",
    why=Text("The inverse is easier to picture.", "L’inverse est plus parlant."))
loss_bare = Step("loss_bare", r"\Phi", (T_inner - T_outer) / R_tube, "kW",
    en="Heat flow without the sheath", fr="Flux sans la gaine",
    why=Text("The whole temperature difference acts across the tube alone.",
             "Tout l’écart de température s’applique au tube seul."))
SHEATHED = Text("With the sheath", "Avec la gaine")

question_2b = Question("2b",
    Equation(r"\Phi = \frac{T_1 - T_2}{R}, \quad \Phi' = \frac{T_1 - T_2}{R'}",
        en="Write the thermal Ohm’s law without the sheath, then with it:",
        fr="Écrivons la loi d’Ohm thermique sans la gaine, puis avec :"),
    flux_ratio, reduction_factor,
    Verdict(
        When(sheath_thickness.equals(0),
            en="**There is no sheath**, so the flow is unchanged.",
            fr="**Il n’y a pas de gaine** : le flux est inchangé."),
        When(R_sheath > R_tube,
            en="**The sheath does most of the insulating**: for a given temperature difference, it divides the flow by {reduction_factor}.",
            fr="**La gaine assure l’essentiel de l’isolation** : à écart de température donné, elle divise le flux par {reduction_factor}."),
        en="**The sheath resists no more than the tube itself**: for a given temperature difference, it divides the flow by only {reduction_factor}.",
        fr="**La gaine ne résiste pas plus que le tube lui-même** : à écart de température donné, elle ne divise le flux que par {reduction_factor}."),
    loss_bare, loss_sheathed,
    When(T_inner < T_outer,
        en="The flows are negative: heat goes inwards.",
        fr="Les flux sont négatifs : la chaleur va vers l’intérieur."),
    When(T_inner.equals(T_outer),
        en="The two faces are at the same temperature, so no heat flows. The ratio $k$ holds for any other difference.",
        fr="Les deux faces sont à la même température : le flux est nul. Le rapport $k$ vaut pour tout autre écart."),
    T_interface,
    Chart(
        Curve(profile, between=(r_inner, r_outer), en="Without the sheath", fr="Sans la gaine"),
        Curve(cylinder_temperature(r, r_inner, r_outer, T_inner, T_interface), between=(r_inner, r_outer),
            label=SHEATHED),
        Curve(cylinder_temperature(r, r_outer, r_sheath, T_interface, T_outer), between=(r_outer, r_sheath),
            label=SHEATHED),
        Band(r_inner, r_outer, en="Tube", fr="Tube"),
        Band(r_outer, r_sheath, en="Sheath", fr="Gaine"),
        Point(r_outer, T_interface, en="Interface", fr="Interface"),
        over=r, between=(r_inner, r_sheath), unit="°C", axis=Text("Temperature", "Température"),
        en="Temperature across the wall", fr="Température dans la paroi"),
    title=Text("Ratio of the flows", "Rapport des flux"),
    en="Compute the ratio $k$ of the heat flow with the sheath to that without it.",
    fr="Calculer le rapport $k$ du flux thermique avec la gaine au flux sans la gaine.")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

T_profile = Expression("T_profile", "T(r)", profile, "°C", question="1", near={r: (r_inner + r_outer) / 2},
    en="Temperature in the tube", fr="Température dans le tube",
    why=Text(r"Laplace’s equation gives $T = A \ln r + B$; the two faces fix $A$ and $B$.",
             r"L’équation de Laplace donne $T = A \ln r + B$ ; les deux faces fixent $A$ et $B$."))
IN_PROPORTION = Text("The same flow crosses both, so each drop is in proportion to the resistance, not to the thickness.",
                     "Le même flux traverse les deux : chaque chute est proportionnelle à la résistance, et non à l’épaisseur.")
LARGER_DROP = Concept("larger_drop",
    Option("tube", R_tube > R_sheath, en="Across the tube", fr="Dans le tube", why_not=IN_PROPORTION),
    Option("sheath", R_tube < R_sheath, en="Across the sheath", fr="Dans la gaine", why_not=IN_PROPORTION),
    Option("equal", R_tube.equals(R_sheath), en="It is the same across both", fr="Elle est la même dans les deux",
        why_not=Text("In series it is the flow that is the same, not the temperature drop.",
                     "En série, c’est le flux qui est le même, et non la chute de température.")),
    en="Where is the temperature drop larger?", fr="Où la chute de température est-elle la plus grande ?")

MISTAKES = [
    Mistake(R_tube, (r_outer - r_inner) / (conductivity * 2 * pi * r_inner * length),
        en="This is a flat wall with the inner area. In a thick tube the area grows with the radius, hence a logarithm.",
        fr="C’est un mur plan ayant l’aire intérieure. Dans un tube épais, l’aire croît avec le rayon, d’où un logarithme."),
    Mistake(R_sheath, cylinder_resistance(r_inner, r_sheath, sheath_conductivity, length),
        en="The sheath starts at the tube’s outer radius, not at its inner one.",
        fr="La gaine commence au rayon extérieur du tube, et non à son rayon intérieur."),
    Mistake(R_total, R_tube * R_sheath / (R_tube + R_sheath),
        en="The resistances were put in parallel. The same flow crosses both, so they add up.",
        fr="Les résistances ont été mises en parallèle. Le même flux traverse les deux : elles s’ajoutent."),
]

PRACTICE = Practice(asked=[R_tube, R_sheath, R_total, flux_ratio, loss_sheathed, T_interface],
    formulas=[T_profile, R_tube, R_sheath, flux_ratio],
    concepts=LARGER_DROP,
    prompts={
        "1": Text("Find the temperature $T(r)$ in the tube, then its thermal resistance.",
                  "Déterminer la température $T(r)$ dans le tube, puis sa résistance thermique."),
        "2b": Text("Compute the ratio $k$ of the heat flow with the sheath to that without it. With the sheath, find the flow and the temperature between tube and sheath.",
                   "Calculer le rapport $k$ du flux avec la gaine au flux sans la gaine. Avec la gaine, déterminer le flux et la température entre le tube et la gaine.")},
    mistakes=MISTAKES,
    vary={
        length: ("1 m", "4 m", "0.5 m"),
        r_inner: ("8 cm", "18 cm", "1 cm"),
        r_outer: ("20 cm", "30 cm", "1 cm"),
        conductivity: (200, 400, 10),
        sheath_thickness: ("2 cm", "5 cm", "0.5 cm"),
        sheath_conductivity: (1.5, 5, 0.5),
        T_inner: ("60 °C", "120 °C", "5 K"),
        T_outer: ("10 °C", "25 °C", "1 K")},
    # The sheath does most of the insulating, yet leaving the tube out is a wrong answer.
    keep=(flux_ratio > 0.03) & (flux_ratio < 0.15))


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("tube-resistance",
        en="Thermal resistance of a tube", fr="Résistance thermique d’un tube",
        summary=Text("From Laplace’s equation to the resistance of a thick tube, then the effect of a sheath in series.",
                     "De l’équation de Laplace à la résistance d’un tube épais, puis l’effet d’une gaine en série."),
        source=Text("“Résistance thermique d’un tube”, exercise 8 of a French set on heat diffusion.",
                    "« Résistance thermique d’un tube », exercice 8 d’une série sur la diffusion thermique."),
        chapter="pipes", order=1, level=1, minutes=25,
        laws=[laws.FOURIER, laws.CYLINDER, laws.SERIES],
        statement=STATEMENT,
        refuse=IMPOSSIBLE,
        live=Live(sheath_thickness, between=(0, 0.6 * r_outer)),
        figure=CrossSection(
            Layer("fluid", r_inner, temperature=T_inner, show=[r_inner, T_inner], en="Inside", fr="Intérieur"),
            Layer("metal", r_outer, temperature=(T_inner, T_interface), show=[r_outer, conductivity],
                en="Tube", fr="Tube"),
            Layer("solid", r_sheath, temperature=(T_interface, T_outer),
                show=[sheath_thickness, sheath_conductivity], en="Sheath", fr="Gaine"),
            Layer("air", temperature=T_outer, show=T_outer, en="Outer face", fr="Face extérieure"),
            flow=loss_sheathed, en="Cross-section of the sheathed tube", fr="Coupe du tube gainé"),
        questions=[question_1, question_2a, question_2b],
        answers=[R_tube, R_total, reduction_factor],
        practice=PRACTICE,
        notes=[Text("The source prints both conductivities in W·m⁻²·K⁻¹. The unit of a conductivity is W·m⁻¹·K⁻¹.",
                    "La source donne les deux conductivités en W·m⁻²·K⁻¹. Une conductivité s’exprime en W·m⁻¹·K⁻¹.")])
