"""A rubber sleeve on a hot copper pipe, which loses more heat than the bare pipe did."""

from calorifuge import (Equation, Exercise, Input, Published, Question, Step, Table, Text, Variable, Verdict, When,
    hookimpl)
from calorifuge.figures import Chart, Circuit, CrossSection, Curve, Layer, Level, Live, Mark, Point
from calorifuge.laws import critical_radius, cylinder_area, cylinder_resistance, film_resistance
from calorifuge.maths import Formula, cases, exp, known, ln, maximum, minimum, pi, root
from calorifuge.practice import Concept, Expression, Mistake, Option, Practice

from . import _laws as laws, _ranges as ranges

STATEMENT = Text(
    "A copper pipe of outer radius {r_pipe=} runs through a room at {T_ambient=}. The fluid inside holds it at {T_pipe=}; the copper’s own resistance is negligible. We study a length {length=} in the steady state.\n\n"
    "To save energy, a technician plans to fit a rubber sleeve of conductivity {conductivity=} and outer radius $r_2$. With or without it, the outer surface exchanges heat with the air with a coefficient {h=}. Two sizes are on offer: sleeve A, of radius {r_sleeve_a=}, and sleeve B, of radius {r_sleeve_b=}.",
    "Un tube de cuivre de rayon extérieur {r_pipe=} traverse un local à {T_ambient=}. Le fluide qui y circule le maintient à {T_pipe=} ; la résistance du cuivre est négligeable. On en étudie une longueur {length=} en régime permanent.\n\n"
    "Pour économiser l’énergie, un technicien envisage de poser un manchon de caoutchouc de conductivité {conductivity=} et de rayon extérieur $r_2$. Avec ou sans lui, les échanges entre la surface extérieure et l’air suivent la loi de Newton, de coefficient {h=}. Deux tailles sont proposées : le manchon A, de rayon {r_sleeve_a=}, et le manchon B, de rayon {r_sleeve_b=}.")

T_pipe = Input("T_pipe", "T_1", "66 °C", between=ranges.TEMPERATURE, en="Pipe temperature", fr="Température du tube",
    aliases=["pipe wall temperature", "pipe surface temperature"])
T_ambient = Input("T_ambient", "T_a", "21 °C", between=ranges.TEMPERATURE,
    en="Room temperature", fr="Température du local", aliases=["air temperature", "outside temperature"])
r_pipe = Input("r_pipe", "r_1", "6 mm", between=ranges.RADIUS, en="Pipe radius", fr="Rayon du tube",
    aliases=["pipe outer radius"])
length = Input("length", "L", "1 m", between=ranges.LENGTH, en="Length", fr="Longueur", aliases=["pipe length"])
h = Input("h", "h", "8.64 W/(m2 K)", between=ranges.FILM_COEFFICIENT,
    en="Convection coefficient", fr="Coefficient de convection",
    aliases=["film coefficient", "heat transfer coefficient", "coefficient d’échange"])
conductivity = Input("conductivity", r"\lambda", "0.155 W/(m K)", between=ranges.CONDUCTIVITY,
    en="Sleeve conductivity", fr="Conductivité du manchon", aliases=["insulation conductivity", "rubber conductivity"])
r_sleeve_a = Input("r_sleeve_a", "r_A", "5 cm", between=ranges.RADIUS,
    en="Radius of sleeve A", fr="Rayon du manchon A")
r_sleeve_b = Input("r_sleeve_b", "r_B", "10 cm", between=ranges.RADIUS,
    en="Radius of sleeve B", fr="Rayon du manchon B")

IMPOSSIBLE = [
    When(radius < r_pipe,
        en=f"the sleeve’s radius, {{{radius.name}}}, is smaller than the pipe’s (r_pipe), {{r_pipe}}.",
        fr=f"le rayon du manchon, {{{radius.name}}}, est inférieur à celui du tube (r_pipe), {{r_pipe}}.")
    for radius in (r_sleeve_a, r_sleeve_b)]

# --- Question 1: the bare pipe ----------------------------------------------------------------------------------------

loss_bare = Step("loss_bare", r"\Phi_0", h * cylinder_area(r_pipe, length) * (T_pipe - T_ambient), "W",
    published="14.66 W", en="Heat loss of the bare pipe", fr="Puissance perdue par le tube nu",
    why=Text(r"The air touches the side of a cylinder, of area $S = 2\pi r_1 L$.",
             r"L’air est au contact de la surface latérale d’un cylindre, d’aire $S = 2\pi r_1 L$."))
question_1 = Question("1",
    Equation(r"\Phi = h\,S\,(T_1 - T_a)",
        en="By Newton’s law of cooling, a surface gives the air a heat flow proportional to its area and to the temperature difference:",
        fr="D’après la loi de Newton, une surface cède à l’air un flux proportionnel à son aire et à l’écart de température :"),
    loss_bare,
    When(T_pipe < T_ambient,
        en="The pipe is colder than the room. A negative loss is a gain: heat flows into the pipe, and the aim is still to make that flow small.",
        fr="Le tube est plus froid que le local. Une perte négative est un gain : la chaleur entre dans le tube, et le but reste de réduire ce flux."),
    When(T_pipe.equals(T_ambient),
        en="Pipe and room are at the same temperature, so no heat flows. The resistances and the critical radius do not depend on temperature and keep their meaning.",
        fr="Le tube et le local sont à la même température : le flux est nul. Les résistances et le rayon critique ne dépendent pas de la température et gardent leur sens."),
    title=Text("Bare pipe", "Tube nu"),
    en="How much heat does the bare pipe give to the room by convection?",
    fr="Quelle puissance le tube nu cède-t-il au local par convection ?")

# --- Question 2: conduction through the sleeve ------------------------------------------------------------------------

r = Variable("r", "r_2", "cm", en="Outer radius of the sleeve", fr="Rayon extérieur du manchon")


def conduction(radius: Formula, material: Formula = conductivity) -> Formula:
    return cylinder_resistance(r_pipe, radius, material, length)


question_2 = Question("2",
    Equation(r"\mathrm{d}R_\mathrm{cond} = \frac{\mathrm{d}r}{\lambda\,S(r)} = \frac{1}{2\pi\lambda L}\,\frac{\mathrm{d}r}{r}",
        en=r"The area that the heat crosses grows with the radius, so cut the sleeve into thin shells. The one between $r$ and $r + \mathrm{d}r$ acts as a flat wall of area $S(r) = 2\pi r L$:",
        fr=r"L’aire traversée croît avec le rayon : découpons le manchon en couches minces. Celle comprise entre $r$ et $r + \mathrm{d}r$ se comporte comme un mur plan d’aire $S(r) = 2\pi r L$ :"),
    Equation(r"R_\mathrm{cond} = \frac{1}{2\pi\lambda L} \int_{r_1}^{r_2} \frac{\mathrm{d}r}{r}",
        en="In the steady state the same flow crosses every shell. They are in series, and their resistances add up:",
        fr="En régime permanent, le même flux traverse toutes les couches. Elles sont en série et leurs résistances s’ajoutent :"),
    Equation(r"R_\mathrm{cond} =", conduction(r),
        en=r"An antiderivative of $1/r$ is $\ln r$:", fr=r"Une primitive de $1/r$ est $\ln r$ :"),
    title=Text("Conduction", "Conduction"),
    en=r"Find the conduction resistance of a sleeve of outer radius $r_2 \ge r_1$.",
    fr=r"Déterminer la résistance de conduction d’un manchon de rayon extérieur $r_2 \ge r_1$.")

# --- Three sleeves: questions 3 and 4 draw them, and questions 5 and 6 work them out ----------------------------------


def convection(radius: Formula) -> Formula:
    return film_resistance(h, cylinder_area(radius, length))


def total(radius: Formula) -> Formula:
    return conduction(radius) + convection(radius)


def sleeve(key: str, radius: Input | Step, name: Text, published: tuple[str | Published, ...],
           skip: tuple[When, ...] = ()) -> tuple[Step, Step, Step, Step]:
    """The three resistances and the loss of one sleeve."""
    index = radius.symbol[-1]
    R_cond = Step(f"R_cond_{key}", rf"R_{{\mathrm{{cond}},{index}}}", conduction(radius), "K/W", published=published[0],
        skip=skip, en=f"Conduction resistance, {name.en}", fr=f"Résistance de conduction, {name.fr}",
        why=Text(f"The result of question 2, with an outer radius {{{radius.name}=}}.",
                 f"C’est le résultat de la question 2, pour un rayon extérieur {{{radius.name}=}}."))
    R_conv = Step(f"R_conv_{key}", rf"R_{{\mathrm{{conv}},{index}}}", convection(radius), "K/W", published=published[1],
        skip=skip, en=f"Convection resistance, {name.en}", fr=f"Résistance de convection, {name.fr}",
        why=Text("The air now touches the outside of the sleeve.",
                 "L’air est maintenant au contact de l’extérieur du manchon."))
    R_total = Step(f"R_total_{key}", rf"R_{{\mathrm{{tot}},{index}}}", R_cond + R_conv, "K/W", published=published[2],
        en=f"Total resistance, {name.en}", fr=f"Résistance totale, {name.fr}",
        why=Text("Resistances in series add up.", "Des résistances en série s’ajoutent."))
    loss = Step(f"loss_{key}", rf"\Phi_{index}", (T_pipe - T_ambient) / R_total, "W", published=published[3],
        en=f"Heat loss, {name.en}", fr=f"Puissance perdue, {name.fr}",
        why=Text("The whole temperature difference acts across the total resistance.",
                 "Tout l’écart de température s’applique à la résistance totale."))
    return R_cond, R_conv, R_total, loss


r_critical = Step("r_critical", "r_c", critical_radius(conductivity, h), "cm", published="1.79 cm",
    en="Critical radius", fr="Rayon critique",
    why=Text(r"The derivative has the sign of $h r_2 - \lambda$: negative, then positive. Where it vanishes the total resistance is at its minimum. That radius does not depend on the pipe.",
             r"La dérivée est du signe de $h r_2 - \lambda$ : négative, puis positive. Là où elle s’annule, la résistance totale est minimale. Ce rayon ne dépend pas du tube."))
inside_the_pipe = When(r_critical <= r_pipe,
    en="The critical radius, {r_critical}, does not exceed the pipe’s, {r_pipe}: no sleeve can have it.",
    fr="Le rayon critique, {r_critical}, ne dépasse pas celui du tube, {r_pipe} : aucun manchon ne peut l’avoir.")
critical = sleeve("critical", r_critical, Text("critical radius", "rayon critique"),
    ("1.125 K/W", "1.027 K/W", "2.151 K/W", "20.9 W"), skip=(inside_the_pipe,))
*_, R_total_critical, loss_critical = critical

sum_of_rounded_terms = Published("2.545 K/W", recomputed="2.54551 K/W",
    en="The source added the rounded terms, 2.177 + 0.368.",
    fr="La source a additionné les termes arrondis, 2,177 + 0,368.")
sleeve_a = sleeve("a", r_sleeve_a, Text("sleeve A", "manchon A"),
    ("2.177 K/W", "0.368 K/W", sum_of_rounded_terms, "17.68 W"))
R_cond_a, R_conv_a, R_total_a, loss_a = sleeve_a

sleeve_b = sleeve("b", r_sleeve_b, Text("sleeve B", "manchon B"), ("2.889 K/W", "0.184 K/W", "3.073 K/W", "14.64 W"))
*_, R_total_b, loss_b = sleeve_b
SLEEVE_A, SLEEVE_B = Text("Sleeve A", "Manchon A"), Text("Sleeve B", "Manchon B")

# --- Question 3: the thermal circuit ----------------------------------------------------------------------------------

R_bare = Step("R_bare", "R_0", convection(r_pipe), "K/W",
    en="Resistance of the bare pipe", fr="Résistance du tube nu",
    why=Text("With no sleeve, $r_2 = r_1$: only the air film is left. To help, a sleeve must give a greater total resistance.",
             "Sans manchon, $r_2 = r_1$ : seul reste le film d’air. Pour être utile, un manchon doit donner une résistance totale plus grande."))
question_3 = Question("3",
    Text("Between pipe and room lie the sleeve, whose surface is at $T_2$, and the air film. One flow goes through both, so the two resistances are in series.",
         "Entre le tube et le local se trouvent le manchon, dont la surface est à $T_2$, puis le film d’air. Le même flux les traverse : les résistances sont en série."),
    Circuit(T_pipe, R_cond_a, "T_2", R_conv_a, T_ambient, flow=loss_a,
        en="Thermal circuit, with the values of sleeve A", fr="Schéma thermique, avec les valeurs du manchon A"),
    Equation(r"R_\mathrm{conv} = \frac{T_2 - T_a}{\Phi} =", convection(r),
        en="Newton’s law now applies to the outside of the sleeve:",
        fr="La loi de Newton s’applique maintenant à l’extérieur du manchon :"),
    Equation(r"R_\mathrm{tot} =", total(r), en="Add the two:", fr="On ajoute les deux :"),
    R_bare,
    title=Text("Thermal circuit", "Schéma thermique"),
    en="Draw the thermal circuit, then express the convection resistance and the total resistance between pipe and room.",
    fr="Dessiner le schéma thermique, puis exprimer la résistance de convection et la résistance totale entre le tube et le local.")

# --- Question 4: the resistances against thickness --------------------------------------------------------------------

thickness = Variable("thickness", "e", "cm", en="Sleeve thickness", fr="Épaisseur du manchon")
widest = maximum(maximum(r_sleeve_a, r_sleeve_b), 2 * maximum(r_pipe, r_critical))
thinnest = cases((widest > 30 * r_pipe, r_pipe / 10), otherwise=0)  # above zero, a very long axis can be logarithmic
question_4 = Question("4",
    Text("A thicker sleeve has two opposite effects. Heat has further to go, so conduction resists more. But the surface in contact with the air is larger, so convection resists less.",
         "Épaissir le manchon a deux effets contraires. L’épaisseur à traverser augmente, donc la résistance de conduction aussi. Mais la surface au contact de l’air grandit : la résistance de convection diminue."),
    Chart(
        Curve(total(r_pipe + thickness), en="Total", fr="Totale"),
        Curve(conduction(r_pipe + thickness), en="Conduction", fr="Conduction"),
        Curve(convection(r_pipe + thickness), en="Convection", fr="Convection"),
        Point(r_critical - r_pipe, R_total_critical, en="Minimum", fr="Minimum"),
        Point(r_sleeve_a - r_pipe, R_total_a, label=SLEEVE_A),
        Point(r_sleeve_b - r_pipe, R_total_b, label=SLEEVE_B),
        over=thickness, between=(thinnest, 1.1 * widest - r_pipe), unit="K/W",
        axis=Text("Thermal resistance", "Résistance thermique"),
        en="The three resistances against thickness", fr="Les trois résistances en fonction de l’épaisseur"),
    Verdict(
        When(r_critical > r_pipe,
            en="The total resistance **falls, passes through a minimum, then rises**. A thin sleeve insulates less well than none.",
            fr="La résistance totale **diminue, passe par un minimum, puis augmente**. Avec un manchon mince, le tube est moins bien isolé que s’il était nu."),
        en="With these values conduction wins from the start: the total resistance **only rises**.",
        fr="Avec ces valeurs, la conduction l’emporte d’emblée : la résistance totale **ne fait qu’augmenter**."),
    title=Text("Three resistances", "Trois résistances"),
    en="Plot the three resistances against the thickness $e = r_2 - r_1$.",
    fr="Tracer les trois résistances en fonction de l’épaisseur $e = r_2 - r_1$.")

# --- Question 5: the critical radius ----------------------------------------------------------------------------------

total_slope = (h * r - conductivity) / (2 * pi * conductivity * length * h * r**2)
question_5 = Question("5",
    Equation(r"\frac{\mathrm{d}R_\mathrm{tot}}{\mathrm{d}r_2} = \frac{1}{2\pi\lambda L\,r_2} - \frac{1}{2\pi h L\,r_2^2}",
        en="Differentiate the total resistance term by term:", fr="On dérive la résistance totale terme à terme :"),
    Equation(r"\frac{\mathrm{d}R_\mathrm{tot}}{\mathrm{d}r_2} =", total_slope,
        en="Over a common denominator:", fr="On réduit au même dénominateur :"),
    r_critical,
    Verdict(
        When(r_critical > r_pipe,
            en="The critical radius, {r_critical}, lies **outside the pipe** ({r_pipe}). Up to it, adding material lowers the total resistance: heat passes more easily.",
            fr="Le rayon critique, {r_critical}, **dépasse celui du tube** ({r_pipe}). Tant qu’il n’est pas atteint, épaissir le manchon diminue la résistance totale : la chaleur passe plus facilement."),
        en="The critical radius, {r_critical}, **does not exceed the pipe’s** ({r_pipe}), so any sleeve helps.",
        fr="Le rayon critique, {r_critical}, **ne dépasse pas celui du tube** ({r_pipe}) : tout manchon est donc utile."),
    title=Text("Critical radius", "Rayon critique"),
    en="Find the critical radius: the value of $r_2$ at which the derivative of the total resistance vanishes.",
    fr="Déterminer le rayon critique, valeur de $r_2$ pour laquelle la dérivée de la résistance totale s’annule.")

# --- Question 6: is this material a good choice? ----------------------------------------------------------------------

r_break_even = Step("r_break_even", "r_e",
    root(lambda x: r_pipe / x + r_pipe / r_critical * ln(x / r_pipe), equals=1,
        between=(r_critical, r_pipe * exp(1 + r_critical / r_pipe))),
    "cm",
    skip=[
        When(r_critical <= r_pipe,
            en="Every sleeve does better than the bare pipe, so there is no break-even radius.",
            fr="Tout manchon fait mieux que le tube nu : il n’y a pas de rayon d’équivalence."),
        When(r_critical > ranges.LARGEST_EXPONENT * r_pipe,
            en="The break-even radius is too large to represent: no real sleeve does better than the bare pipe.",
            fr="Le rayon d’équivalence est trop grand pour être représenté : aucun manchon réel ne fait mieux que le tube nu.")],
    en="Break-even radius", fr="Rayon d’équivalence",
    why=Text(r"Beyond the source: from what radius does the sleeve help? Write $R_\mathrm{tot} / R_0 = 1$ and solve numerically, above $r_c$.",
             r"En complément de la source : à partir de quel rayon le manchon est-il utile ? On écrit $R_\mathrm{tot} / R_0 = 1$ et on résout numériquement, au-delà de $r_c$."))
shown_break_even = cases((known(r_break_even), minimum(r_break_even, 3 * widest)), otherwise=r_pipe)
question_6 = Question("6", *critical, *sleeve_a, *sleeve_b,
    Table(
        ("", Text("Critical radius", "Rayon critique"), SLEEVE_A, SLEEVE_B),
        ("$r_2$", r_critical, r_sleeve_a, r_sleeve_b),
        *zip((r"$R_\mathrm{cond}$", r"$R_\mathrm{conv}$", r"$R_\mathrm{tot}$", r"$\Phi$"), critical, sleeve_a,
            sleeve_b, strict=True)),
    r_break_even,
    Chart(
        Curve(abs(T_pipe - T_ambient) / total(r), en="With a sleeve", fr="Avec manchon"),
        Level(abs(loss_bare), en="Bare pipe", fr="Tube nu"),
        Point(r_critical, abs(loss_critical), en="Critical radius", fr="Rayon critique"),
        Point(r_sleeve_a, abs(loss_a), label=SLEEVE_A),
        Point(r_sleeve_b, abs(loss_b), label=SLEEVE_B),
        over=r, between=(r_pipe, 1.2 * maximum(widest, shown_break_even)), unit="W",
        axis=Text("Heat exchanged", "Puissance échangée"),
        en="Heat exchanged against the sleeve’s radius", fr="Puissance échangée en fonction du rayon du manchon"),
    When(T_pipe < T_ambient,
        en="The pipe is colder than the room, so the losses are negative: it gains heat. The chart shows their magnitudes, which a sleeve should reduce.",
        fr="Le tube est plus froid que le local : il reçoit de la chaleur, et les pertes sont négatives. Le graphe montre leur valeur absolue, que le manchon doit réduire."),
    Verdict(
        When(T_pipe.equals(T_ambient),
            en="**No heat flows, with or without a sleeve.** To judge the material, compare the resistances: {R_bare} bare, {R_total_a} with sleeve A and {R_total_b} with sleeve B.",
            fr="**Le flux est nul, avec ou sans manchon.** Pour juger le matériau, comparer les résistances : {R_bare} pour le tube nu, {R_total_a} avec le manchon A et {R_total_b} avec le manchon B."),
        When(r_critical <= r_pipe,
            en="**This material is suitable.** Any sleeve helps, and the thicker the better: the heat flow goes from {loss_bare} bare to {loss_a} with sleeve A and {loss_b} with sleeve B.",
            fr="**Ce matériau convient.** Tout manchon est utile, et d’autant plus qu’il est épais : le flux passe de {loss_bare} pour le tube nu à {loss_a} avec le manchon A et {loss_b} avec le manchon B."),
        When(((R_total_a > R_bare) & (R_total_b > R_bare)) | (r_break_even <= 3 * r_pipe),
            en="**This material helps only if it is thick enough**, beyond a radius of {r_break_even}. The heat flow goes from {loss_bare} bare to {loss_a} with sleeve A and {loss_b} with sleeve B.",
            fr="**Ce matériau n’est utile qu’en épaisseur suffisante**, au-delà d’un rayon de {r_break_even}. Le flux passe de {loss_bare} pour le tube nu à {loss_a} avec le manchon A et {loss_b} avec le manchon B."),
        When(known(r_break_even),
            en="**This material is a poor choice.** The sleeve must reach a radius of {r_break_even} just to equal the bare pipe’s {loss_bare}. Sleeve A gives {loss_a} and sleeve B {loss_b}.",
            fr="**Ce matériau est un mauvais choix.** Le manchon doit atteindre un rayon de {r_break_even} pour seulement ramener le flux à celui du tube nu, {loss_bare}. Le manchon A donne {loss_a} et le manchon B {loss_b}."),
        en="**This material is a poor choice.** No sleeve of any real size does better than the bare pipe.",
        fr="**Ce matériau est un mauvais choix.** Aucun manchon de taille réaliste ne fait mieux que le tube nu."),
    title=Text("A good choice?", "Un bon choix ?"),
    en="Compute the heat loss at the critical radius, if it exceeds the pipe’s, then with sleeves A ({r_sleeve_a}) and B ({r_sleeve_b}). Is this material a good choice?",
    fr="Calculer la puissance perdue au rayon critique, s’il dépasse celui du tube, puis avec les manchons A ({r_sleeve_a}) et B ({r_sleeve_b}). Ce matériau est-il un bon choix ?")

# --- Question 7: a material that always insulates ---------------------------------------------------------------------

conductivity_max = Step("conductivity_max", r"\lambda_m", h * r_pipe, "W/(m K)", published="0.052 W/(m K)",
    en="Highest conductivity that always insulates", fr="Conductivité maximale pour isoler à toute épaisseur",
    why=Text("The limit is reached when the critical radius is the pipe’s own.",
             "La limite est atteinte quand le rayon critique est celui du tube."))
question_7 = Question("7",
    Equation(r"r_c = \frac{\lambda}{h} \le r_1 \iff \lambda \le h\,r_1",
        en="The total resistance rises from the very first layer if the critical radius does not exceed the pipe’s:",
        fr="La résistance totale croît dès la première couche si le rayon critique ne dépasse pas celui du tube :"),
    conductivity_max,
    Verdict(
        When(r_critical <= r_pipe,
            en="The present material, at {conductivity}, **already meets** this condition.",
            fr="Le matériau actuel, de conductivité {conductivity}, **vérifie déjà** cette condition."),
        en="The present material, at {conductivity}, **conducts too well**: choose one of {conductivity_max} at most.",
        fr="Le matériau actuel, de conductivité {conductivity}, est **trop conducteur** : il ne faut pas dépasser {conductivity_max}."),
    title=Text("Highest conductivity", "Conductivité maximale"),
    en=r"What is the highest conductivity $\lambda_m$ for which a sleeve of any thickness helps?",
    fr=r"Quelle est la conductivité maximale $\lambda_m$ pour laquelle un manchon est utile quelle que soit son épaisseur ?")

# --- Question 8: the loss with that material --------------------------------------------------------------------------

R_total_improved = Step("R_total_improved", r"R_{\mathrm{tot},m}", conduction(r_sleeve_a, conductivity_max) + R_conv_a,
    "K/W", en="Total resistance with the new material", fr="Résistance totale avec le nouveau matériau",
    why=Text(r"The outer surface is the same, so only conduction changes. $\lambda_m$ is used unrounded.",
             r"La surface extérieure est la même : seule la conduction change. On garde $\lambda_m$ sans l’arrondir."))
loss_improved = Step("loss_improved", r"\Phi_m", (T_pipe - T_ambient) / R_total_improved, "W", published="6.54 W",
    en="Heat loss with the new material", fr="Puissance perdue avec le nouveau matériau",
    why=Text("As in question 6; the bare pipe’s was {loss_bare}.",
             "Comme à la question 6 ; celle du tube nu valait {loss_bare}."))
question_8 = Question("8", R_total_improved, loss_improved,
    title=Text("New material", "Nouveau matériau"),
    en=r"Compute the heat loss with a sleeve of conductivity $\lambda_m$ and radius {r_sleeve_a}.",
    fr=r"Calculer la puissance perdue avec un manchon de conductivité $\lambda_m$ et de rayon {r_sleeve_a}.")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

R_cond = Expression("R_cond", r"R_\mathrm{cond}", conduction(r), "K/W", question="2",
    en="Conduction resistance", fr="Résistance de conduction",
    why=Text(r"Add up thin shells in series, each a flat wall of area $2\pi r L$.",
             r"On ajoute des couches minces en série, chacune étant un mur plan d’aire $2\pi r L$."))
R_conv = Expression("R_conv", r"R_\mathrm{conv}", convection(r), "K/W", question="3",
    en="Convection resistance", fr="Résistance de convection",
    why=Text("Apply Newton’s law to the outside of the sleeve.", "On applique la loi de Newton à l’extérieur du manchon."))
R_total = Expression("R_total", r"R_\mathrm{tot}", R_cond + R_conv, "K/W", question="3",
    en="Total resistance", fr="Résistance totale",
    why=Text("The same flow crosses the sleeve, then the air film.", "Le même flux traverse le manchon, puis le film d’air."))

SHAPE = Concept("total_resistance",
    Option("dips", r_critical > r_pipe, en="It falls, then rises", fr="Elle diminue, puis augmente",
        why_not=Text("On this pipe, conduction gains more than convection loses from the start.",
                     "Sur ce tube, la conduction gagne d’emblée plus que la convection ne perd.")),
    Option("rises", r_critical <= r_pipe, en="It only rises", fr="Elle ne fait qu’augmenter",
        why_not=Text("The surface grows too. Compare the slopes of the two resistances at $r_2 = r_1$.",
                     "La surface grandit aussi. Comparez les pentes des deux résistances en $r_2 = r_1$.")),
    Option("peaks", False, en="It rises, then falls", fr="Elle augmente, puis diminue",
        why_not=Text("The conduction resistance grows without limit, so the total rises in the end.",
                     "La résistance de conduction croît sans limite : le total finit par augmenter.")),
    question="4", en="What does it do as the sleeve thickens from nothing?",
    fr="Comment varie-t-elle quand l’épaisseur croît à partir de zéro ?")
WHICH_HELP = Concept("sleeves_help",
    Option("both", (loss_a < loss_bare) & (loss_b < loss_bare), en="Both", fr="Les deux",
        why_not=Text("Being past the critical radius is not enough: the loss must also come back below the bare pipe’s.",
                     "Dépasser le rayon critique ne suffit pas : la perte doit aussi repasser sous celle du tube nu.")),
    Option("a_only", (loss_a < loss_bare) & (loss_b >= loss_bare), en="Sleeve A only", fr="Le manchon A seulement",
        why_not=Text("Past the critical radius, the thicker sleeve is the one that loses less.",
                     "Au-delà du rayon critique, c’est le manchon le plus épais qui perd le moins.")),
    Option("b_only", (loss_a >= loss_bare) & (loss_b < loss_bare), en="Sleeve B only", fr="Le manchon B seulement",
        why_not=Text(r"Doing better than the other sleeve is not enough: compare $\Phi_B$ with $\Phi_0$.",
                     r"Faire mieux que l’autre manchon ne suffit pas : comparez $\Phi_B$ à $\Phi_0$.")),
    Option("neither", (loss_a >= loss_bare) & (loss_b >= loss_bare), en="Neither", fr="Aucun des deux",
        why_not=Text(r"Past the critical radius the loss falls again: compare $\Phi_B$ with $\Phi_0$.",
                     r"Au-delà du rayon critique, la perte diminue de nouveau : comparez $\Phi_B$ à $\Phi_0$.")),
    why=Text("A sleeve helps only beyond the radius at which the loss comes back to the bare pipe’s.",
             "Un manchon n’est utile qu’au-delà du rayon où la perte revient à celle du tube nu."),
    en="Which of the sleeves A and B lose less heat than the bare pipe?",
    fr="Lesquels des manchons A et B perdent moins de chaleur que le tube nu ?")

MISTAKES = [
    Mistake(r_critical, h / conductivity,
        en="This is h/λ, the inverse of a length. The critical radius grows with the conductivity.",
        fr="C’est h/λ, l’inverse d’une longueur. Le rayon critique croît avec la conductivité."),
    Mistake(R_total_a, R_cond_a,
        en="This is the conduction alone. The heat must also cross the air film round the sleeve.",
        fr="C’est la conduction seule. La chaleur doit aussi traverser le film d’air autour du manchon."),
    *(Mistake(R_film, convection(r_pipe),
        en="The air film was taken at the pipe’s radius. The air now touches the outside of the sleeve.",
        fr="Le film d’air a été pris au rayon du tube. L’air est maintenant au contact de l’extérieur du manchon.")
        for _, R_film, *_ in (critical, sleeve_a, sleeve_b)),
]
PRACTICE = Practice(
    asked=[loss_bare, r_critical, loss_critical, R_total_a, loss_a, loss_b, conductivity_max, loss_improved],
    formulas=[loss_bare, R_cond, R_conv, R_total, r_critical, conductivity_max],
    concepts=[SHAPE, WHICH_HELP],
    prompts={
        "3": Text("Express the convection resistance, and the total resistance between pipe and room.",
                  "Exprimer la résistance de convection, et la résistance totale entre le tube et le local."),
        "4": Text("Study the total resistance against the thickness $e = r_2 - r_1$.",
                  "Étudier la résistance totale en fonction de l’épaisseur $e = r_2 - r_1$.")},
    mistakes=MISTAKES,
    vary={
        T_pipe: ("50 °C", "90 °C", "1 K"),
        T_ambient: ("15 °C", "24 °C", "1 K"),
        r_pipe: ("4 mm", "9 mm", "1 mm"),
        length: ("1 m", "5 m", "0.5 m"),
        h: (6, 12, 0.5),
        conductivity: (0.13, 0.2, 0.005),
        r_sleeve_a: ("3 cm", "6 cm", "0.5 cm"),
        r_sleeve_b: ("8 cm", "12 cm", "1 cm")},
    # The surprise stays: sleeve A, though well past the critical radius, does clear harm.
    keep=[r_critical > 2 * r_pipe, r_sleeve_a > 1.8 * r_critical, loss_a > 1.1 * loss_bare])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("critical-radius",
        en="Critical radius of a sleeve", fr="Rayon critique d’un manchon",
        summary=Text("A rubber sleeve on a thin copper pipe can lose more heat than the bare pipe. Find out why, and which material to use instead.",
                     "Un manchon de caoutchouc sur un tube de cuivre de petit rayon peut perdre plus de chaleur que le tube nu. Comprendre pourquoi, et quel matériau choisir."),
        source=Text("“Rayon critique d’un manchon isolant”, a French exercise with its solution.",
                    "« Rayon critique d’un manchon isolant », exercice corrigé."),
        chapter="pipes", order=2, level=1, minutes=40,
        laws=[laws.NEWTON, laws.CYLINDER, laws.SERIES, laws.CRITICAL_RADIUS],
        statement=STATEMENT,
        refuse=IMPOSSIBLE,
        live=Live(r_sleeve_a, between=(r_pipe, 1.2 * maximum(r_sleeve_b, 2 * maximum(r_pipe, r_critical))), log=True),
        figure=CrossSection(
            Layer("metal", r_pipe, temperature=T_pipe, show=[r_pipe, T_pipe], en="Copper pipe", fr="Tube de cuivre"),
            Layer("insulation", r_sleeve_a, temperature=(T_pipe, T_ambient + loss_a * R_conv_a),
                show=[r_sleeve_a, conductivity], label=SLEEVE_A),
            Layer("air", temperature=T_ambient, show=[T_ambient, h], en="Room air", fr="Air du local"),
            Mark(r_critical),
            flow=loss_a, en="Cross-section of the pipe in sleeve A", fr="Coupe du tube dans le manchon A"),
        questions=[question_1, question_2, question_3, question_4, question_5, question_6, question_7, question_8],
        answers=[loss_bare, r_critical, loss_a, conductivity_max],
        practice=PRACTICE,
        notes=[Text("The source says that it neglects the copper’s conductivity. What is neglected is its resistance: copper conducts very well.",
                    "La source dit négliger la conductivité du cuivre. C’est sa résistance que l’on néglige : le cuivre conduit très bien.")])
