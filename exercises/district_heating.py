"""Sizing the lagging of a district-heating main from the temperature that the water may lose."""

from calorifuge import (Equation, Exercise, Input, Law, Published, Question, Step, Text, Variable, Verdict, When,
    hookimpl)
from calorifuge.figures import Band, Bar, Bars, Chart, Circuit, CrossSection, Curve, Layer, Level, Live, Point
from calorifuge.laws import (colburn_nusselt, cylinder_resistance, cylinder_temperature, film_resistance, heat_given_up,
    outlet_temperature, plane_resistance, prandtl_number, reynolds_number)
from calorifuge.maths import Formula, cases, exp, known, maximum, minimum, pi
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _ranges as ranges

STATEMENT = Text(
    "A plant sends {flow_rate=} of water at {T_supply=} to buildings {length=} away, where it must arrive at {T_delivery=}. The outside is at {T_ambient=}. The steel main has an outer diameter {d_outer=}, a wall {wall_thickness=} thick and a conductivity {conductivity_steel=}. It is to be lagged with glass wool of conductivity {conductivity_insulation=}, whose outer surface is taken to be at the outside temperature.\n\n"
    "For the water, take a density {density=}, a specific heat capacity {heat_capacity=}, a viscosity {viscosity=} and a conductivity {conductivity_water=}.",
    "Une usine envoie {flow_rate=} d’eau à {T_supply=} vers des immeubles distants de {length=}, où elle doit arriver à {T_delivery=}. L’extérieur est à {T_ambient=}. La conduite en acier a un diamètre extérieur {d_outer=}, une épaisseur {wall_thickness=} et une conductivité {conductivity_steel=}. On veut la calorifuger avec de la laine de verre de conductivité {conductivity_insulation=}, dont la surface est supposée à la température extérieure.\n\n"
    "Pour l’eau, on prend une masse volumique {density=}, une capacité thermique massique {heat_capacity=}, une viscosité {viscosity=} et une conductivité {conductivity_water=}.")

SERVICE = Text("Service", "Service")
PIPE = Text("Pipe and lagging", "Conduite et calorifuge")
WATER = Text("Water", "Eau")
T_supply = Input("T_supply", "T_0", "70 °C", between=ranges.TEMPERATURE, group=SERVICE,
    en="Supply temperature", fr="Température de départ",
    aliases=["inlet temperature", "fluid temperature", "water temperature"])
T_delivery = Input("T_delivery", "T_L", "60 °C", between=ranges.TEMPERATURE, group=SERVICE,
    en="Delivery temperature", fr="Température d’arrivée", aliases=["outlet temperature"])
T_ambient = Input("T_ambient", "T_a", "15 °C", between=ranges.TEMPERATURE, group=SERVICE,
    en="Outside temperature", fr="Température extérieure", aliases=["air temperature"])
flow_rate = Input("flow_rate", "q_v", "9 m3/h", between=("0.001 L/h", "100 m3/s"), group=SERVICE,
    en="Flow rate", fr="Débit volumique", aliases=["flow", "water flow", "débit d’eau"])
length = Input("length", "L", "2 km", between=ranges.LENGTH, group=PIPE, en="Length", fr="Longueur",
    aliases=["pipe length"])
d_outer = Input("d_outer", "D_e", "100 mm", between=("0.1 mm", "10 m"), group=PIPE,
    en="Outer diameter", fr="Diamètre extérieur", aliases=["pipe outer diameter"])
wall_thickness = Input("wall_thickness", "e_t", "10 mm", between=("0.01 mm", "1 m"), group=PIPE,
    en="Wall thickness", fr="Épaisseur de la paroi", aliases=["pipe thickness", "pipe wall thickness", "WT"])
conductivity_steel = Input("conductivity_steel", r"\lambda_t", "46 W/(m K)", between=ranges.CONDUCTIVITY, group=PIPE,
    en="Steel conductivity", fr="Conductivité de l’acier", aliases=["pipe conductivity", "wall conductivity"])
conductivity_insulation = Input("conductivity_insulation", r"\lambda_\mathrm{iso}", "0.04 W/(m K)",
    between=ranges.CONDUCTIVITY, group=PIPE, en="Lagging conductivity", fr="Conductivité du calorifuge")
density = Input("density", r"\rho", "980 kg/m3", between=("0.01 kg/m3", "20000 kg/m3"), group=WATER,
    en="Density", fr="Masse volumique", aliases=["water density", "masse volumique de l’eau"])
heat_capacity = Input("heat_capacity", "c", "4185 J/(kg K)", between=ranges.HEAT_CAPACITY, group=WATER,
    en="Specific heat capacity", fr="Capacité thermique massique", aliases=["specific heat", "cp", "chaleur massique"])
viscosity = Input("viscosity", r"\mu", "5.5e-4 Pa s", between=("1e-6 Pa s", "100 Pa s"), group=WATER,
    en="Dynamic viscosity", fr="Viscosité dynamique", aliases=["viscosité"])
conductivity_water = Input("conductivity_water", r"\lambda", "0.64 W/(m K)", between=ranges.CONDUCTIVITY, group=WATER,
    en="Water conductivity", fr="Conductivité de l’eau")

IMPOSSIBLE = [
    When(2 * wall_thickness >= d_outer,
        en="a wall of {wall_thickness} leaves no bore in an outer diameter (d_outer) of {d_outer}.",
        fr="une paroi de {wall_thickness} ne laisse aucun passage dans un diamètre extérieur (d_outer) de {d_outer}."),
    When((T_delivery > maximum(T_supply, T_ambient)) | (T_delivery < minimum(T_supply, T_ambient)),
        en="water can only drift from its supply temperature (T_supply), {T_supply}, towards the outside’s (T_ambient), {T_ambient}; {T_delivery} is not between them.",
        fr="l’eau ne peut évoluer que de sa température de départ (T_supply), {T_supply}, vers celle de l’extérieur (T_ambient), {T_ambient} ; {T_delivery} n’est pas entre les deux.")]

# --- Question 1: the heat lost ----------------------------------------------------------------------------------------

mass_flow = Step("mass_flow", "q_m", density * flow_rate, "kg/s", published="2.45 kg/s",
    en="Mass flow rate", fr="Débit massique",
    why=Text("The mass of water that passes each second; the flow rate is taken in m³/s.",
             "C’est la masse d’eau qui passe chaque seconde ; le débit est pris en m³/s."))
loss = Step("loss", r"\Phi", heat_given_up(mass_flow, heat_capacity, T_supply, T_delivery), "kW", published="102.5 kW",
    en="Heat lost on the way", fr="Puissance perdue en route",
    why=Text(r"A mass $m$ that goes from $T_0$ to $T_L$ gives up the energy $m\,c\,(T_0 - T_L)$. Each second, that mass is $q_m$.",
             r"Une masse $m$ qui passe de $T_0$ à $T_L$ cède l’énergie $m\,c\,(T_0 - T_L)$. Chaque seconde, cette masse vaut $q_m$."))
question_1 = Question("1", mass_flow, loss,
    When(T_supply < T_delivery,
        en="The loss is negative: this is a chilled main, whose water gains heat on the way.",
        fr="La perte est négative : c’est un réseau de froid, dont l’eau reçoit de la chaleur en route."),
    When((minimum(T_supply, T_delivery) < "0 °C") | (maximum(T_supply, T_delivery) > "100 °C"),
        en="At atmospheric pressure, plain water is liquid only from 0 to 100 °C. The calculation assumes that the fluid neither freezes nor boils, and has the properties given.",
        fr="Sous la pression atmosphérique, l’eau pure n’est liquide que de 0 à 100 °C. Le calcul suppose que le fluide ne change pas d’état et qu’il a les propriétés données."),
    title=Text("Heat lost", "Puissance perdue"),
    en="How much heat does the water lose on the way?", fr="Quelle puissance l’eau perd-elle en route ?")

# --- Question 2: the total resistance ---------------------------------------------------------------------------------

T_mean = Step("T_mean", "T_m", (T_supply + T_delivery) / 2, "°C",
    en="Mean water temperature", fr="Température moyenne de l’eau",
    why=Text("The whole main is treated as if its water were at one temperature.",
             "On traite toute la conduite comme si son eau était à une seule température."))
delta_T = Step("delta_T", r"\Delta T", T_mean - T_ambient, "K", published="50 K",
    en="Driving temperature difference", fr="Écart de température moteur",
    why=Text("The difference in temperature between the water and the outside drives the heat through the wall. Do not confuse it with the change along the pipe.",
             "C’est l’écart de température entre l’eau et l’extérieur qui provoque le transfert à travers la paroi. À ne pas confondre avec la variation de température le long de la conduite."))
drifts_far = abs(T_delivery - T_ambient) < abs(T_supply - T_ambient) / 2
R_total = Step("R_total", r"R_\mathrm{tot}", delta_T / loss, "K/W", published="4.88e-4 K/W",
    skip=[
        When(T_supply.equals(T_ambient),
            en="The water is at the outside temperature. No heat flows whatever the resistance, so no lagging is needed.",
            fr="L’eau est à la température extérieure. Le flux est nul, quelle que soit la résistance : aucun calorifuge n’est nécessaire."),
        When(T_supply.equals(T_delivery),
            en="No change of temperature is allowed on the way. That would take an infinite resistance: no lagging can do it.",
            fr="Aucune variation de température n’est admise en route. Il faudrait une résistance infinie : aucun calorifuge n’y suffit.")],
    warn=When(drifts_far,
        en="The difference in temperature between water and outside falls by more than half on the way. The arithmetic mean then overstates the resistance needed, by about 4 % or more.",
        fr="L’écart de température entre l’eau et l’extérieur diminue de plus de moitié en route. La moyenne arithmétique surestime alors la résistance nécessaire, d’environ 4 % ou davantage."),
    en="Total resistance needed", fr="Résistance totale nécessaire",
    why=Text(r"The thermal Ohm’s law, $\Delta T = R_\mathrm{tot}\,\Phi$, links the cause to its effect.",
             r"La loi d’Ohm thermique, $\Delta T = R_\mathrm{tot}\,\Phi$, relie la cause à son effet."))
question_2 = Question("2", T_mean, delta_T, R_total,
    title=Text("Total resistance", "Résistance totale"),
    en="Taking the water at its mean temperature, find the total thermal resistance of the lagged main.",
    fr="En prenant l’eau à sa température moyenne, déterminer la résistance thermique totale de la conduite calorifugée.")

# --- Question 3: the water film ---------------------------------------------------------------------------------------

d_inner = Step("d_inner", "D_i", d_outer - 2 * wall_thickness, "mm", published="80 mm",
    en="Inner diameter", fr="Diamètre intérieur",
    why=Text("A diameter crosses the wall twice.", "L’épaisseur de la paroi compte deux fois dans un diamètre."))
velocity = Step("velocity", "V", flow_rate / (pi * d_inner**2 / 4), "m/s",
    en="Mean velocity", fr="Vitesse moyenne",
    why=Text("The flow rate divided by the area of the bore.", "C’est le débit divisé par la section de passage."))
reynolds = Step("reynolds", r"\mathrm{Re}", reynolds_number(density, velocity, d_inner, viscosity),
    en="Reynolds number", fr="Nombre de Reynolds",
    why=Text("It compares inertia with viscosity, and tells whether the flow is turbulent.",
             "Il compare l’inertie à la viscosité, et dit si l’écoulement est turbulent."))
prandtl = Step("prandtl", r"\mathrm{Pr}", prandtl_number(viscosity, heat_capacity, conductivity_water),
    en="Prandtl number", fr="Nombre de Prandtl",
    why=Text("It compares the diffusion of momentum with that of heat, and depends only on the fluid.",
             "Il compare la diffusion de la quantité de mouvement à celle de la chaleur, et ne dépend que du fluide."))
nusselt = Step("nusselt", r"\mathrm{Nu}", colburn_nusselt(reynolds, prandtl),
    en="Nusselt number", fr="Nombre de Nusselt",
    why=Text("Colburn’s correlation sums up experiments on turbulent flow in pipes.",
             "La corrélation de Colburn résume les expériences sur l’écoulement turbulent en conduite."))
h_inner = Step("h_inner", "h", nusselt * conductivity_water / d_inner, "W/(m2 K)",
    published=Published("2136 W/(m2 K)", recomputed="2140.96 W/(m2 K)",
        en="2136 is what Nu = 267 gives; unrounded, Nu is 267.6.",
        fr="2136 correspond à Nu = 267 ; sans arrondi, Nu vaut 267,6."),
    en="Convection coefficient", fr="Coefficient de convection",
    why=Text(r"By definition $\mathrm{Nu} = h D_i / \lambda$.", r"Par définition, $\mathrm{Nu} = h D_i / \lambda$."))
R_conv = Step("R_conv", r"R_\mathrm{conv}", film_resistance(h_inner, pi * d_inner * length), "K/W",
    published=Published("9.33e-7 K/W", recomputed="9.29225e-7 K/W",
        en="The source’s value is that of Nu near 266.5, which an exponent of 0.33 in place of 1/3 gives.",
        fr="La valeur de la source correspond à Nu voisin de 266,5, que donne un exposant 0,33 au lieu de 1/3."),
    en="Resistance of the water film", fr="Résistance du film d’eau",
    why=Text(r"Newton’s law, on the wetted area $\pi D_i L$.",
             r"C’est la loi de Newton, sur la surface mouillée $\pi D_i L$."))
drop_film = Step("drop_film", r"\Delta T_\mathrm{conv}", R_conv * loss, "K", published="0.10 K",
    skip=When(R_conv > R_total,
        en="The water film alone resists more than is needed: the flow $\\Phi$ is never reached, so it cannot give the wall’s temperatures.",
        fr="Le film d’eau résiste à lui seul plus qu’il ne faut : le flux $\\Phi$ n’est jamais atteint et ne peut donner les températures de la paroi."),
    en="Temperature drop across the film", fr="Chute de température dans le film",
    why=Text("The whole heat flow crosses this film.", "Tout le flux traverse ce film."))
T_wall_inner = Step("T_wall_inner", r"T_{pi}", T_mean - drop_film, "°C", published="64.9 °C",
    en="Inner wall temperature", fr="Température de la paroi intérieure",
    why=Text("Take that drop from the water’s mean temperature.",
             "On retranche cette chute de la température moyenne de l’eau."))
question_3 = Question("3",
    Text("The coefficient comes from a correlation between three pure numbers: Reynolds and Prandtl give Nusselt, which gives $h$.",
         "Le coefficient s’obtient par une corrélation entre trois nombres sans dimension : les nombres de Reynolds et de Prandtl donnent celui de Nusselt, d’où l’on tire $h$."),
    d_inner, velocity, reynolds,
    Verdict(
        When(reynolds < 2300,
            en="**The flow is laminar** (Re below 2300). Colburn’s correlation does not describe it: what follows applies the source’s method, but the true coefficient differs.",
            fr="**L’écoulement est laminaire** (Re inférieur à 2300). La corrélation de Colburn ne le décrit pas : la suite applique la méthode de la source, mais le vrai coefficient diffère."),
        When(reynolds < 10_000,
            en="**The flow is transitional** (Re between 2300 and 10 000): Colburn’s correlation is only a rough guide.",
            fr="**L’écoulement est en transition** (Re entre 2300 et 10 000) : la corrélation de Colburn n’est qu’indicative."),
        en="**The flow is turbulent**, as Colburn’s correlation requires.",
        fr="**L’écoulement est turbulent**, comme le demande la corrélation de Colburn."),
    prandtl, nusselt, h_inner, R_conv, drop_film, T_wall_inner,
    When(drop_film < 0,
        en="The drop is negative: in a chilled main, the temperature rises from the water outwards.",
        fr="La chute est négative : dans un réseau de froid, la température augmente de l’eau vers l’extérieur."),
    title=Text("Water film", "Film d’eau"),
    en="Compute the convection coefficient between water and pipe, then the mean temperature of the inner wall.",
    fr="Calculer le coefficient de convection entre l’eau et le tuyau, puis la température moyenne de la paroi intérieure.")

# --- Question 4: the steel wall ---------------------------------------------------------------------------------------

R_wall_exact = Step("R_wall_exact", r"R_{t,\mathrm{cyl}}",
    cylinder_resistance(d_inner, d_outer, conductivity_steel, length), "K/W",
    en="Wall resistance, as a cylinder", fr="Résistance de la paroi, modèle cylindrique",
    why=Text("The ratio of the radii is that of the diameters.", "Le rapport des rayons est celui des diamètres."))
R_wall_plane = Step("R_wall_plane", "R_t",
    plane_resistance(wall_thickness, conductivity_steel, pi * ((d_inner + d_outer) / 2) * length), "K/W",
    published="3.84e-7 K/W",
    warn=When(d_outer > 2 * d_inner,
        en="This wall is too thick to pass for a plane: the cylinder gives {R_wall_exact}.",
        fr="Cette paroi est trop épaisse pour être assimilée à un mur plan : le modèle cylindrique donne {R_wall_exact}."),
    en="Wall resistance, as a plane", fr="Résistance de la paroi, modèle plan",
    why=Text("Unroll the wall into a plate, whose area is taken at the mean diameter. As the source does, we go on with this value.",
             "On déroule la paroi en une plaque, dont l’aire est prise au diamètre moyen. Comme la source, on poursuit avec cette valeur."))
R_pipe = R_conv + R_wall_plane
drop_wall = Step("drop_wall", r"\Delta T_t", R_wall_plane * loss, "K", published="0.04 K",
    skip=When(R_pipe > R_total,
        en="Film and wall resist more than is needed: the flow $\\Phi$ is never reached, so it cannot give the outer wall’s temperature.",
        fr="Le film et la paroi résistent plus qu’il ne faut : le flux $\\Phi$ n’est jamais atteint et ne peut donner la température de la paroi extérieure."),
    en="Temperature drop across the steel", fr="Chute de température dans l’acier",
    why=Text("The same flow crosses the steel.", "Le même flux traverse l’acier."))
T_wall_outer = Step("T_wall_outer", r"T_{pe}", T_wall_inner - drop_wall, "°C",
    published=Published("64.86 °C", recomputed="64.8653 °C",
        en="The source subtracted rounded values, 64.9 − 0.04.",
        fr="La source a soustrait des valeurs arrondies, 64,9 − 0,04."),
    en="Outer wall temperature", fr="Température de la paroi extérieure",
    why=Text("Take that drop from the inner wall’s temperature.",
             "On retranche cette chute de la température de la paroi intérieure."))
question_4 = Question("4",
    Equation(r"\Phi = -\lambda_t S\,\frac{\mathrm{d}T}{\mathrm{d}x} \implies T_{pi} - T_{pe} = \frac{e_t}{\lambda_t S}\,\Phi",
        en="In a flat wall the area $S$ is constant, and Fourier’s law integrates at once:",
        fr="Dans une paroi plane, l’aire $S$ est constante et la loi de Fourier s’intègre aussitôt :"),
    Equation(r"\Phi = -\lambda_t\,2\pi r L\,\frac{\mathrm{d}T}{\mathrm{d}r} \implies \mathrm{d}T = -\frac{\Phi}{2\pi\lambda_t L}\,\frac{\mathrm{d}r}{r}",
        en="In a cylinder the area grows with the radius, while the flow stays the same:",
        fr="Dans un cylindre, l’aire croît avec le rayon tandis que le flux se conserve :"),
    Equation(r"T_{pi} - T_{pe} = \frac{\ln(D_e / D_i)}{2\pi\lambda_t L}\,\Phi",
        en="Integrate from the inner face to the outer:", fr="On intègre de la face intérieure à la face extérieure :"),
    Equation(r"S = \pi L\,\frac{D_e - D_i}{\ln(D_e / D_i)} \approx \pi L\,\frac{D_i + D_e}{2}",
        en="The two formulas agree if $S$ is the logarithmic mean of the faces’ areas. For a thin wall the ordinary mean is close to it:",
        fr="Les deux formules coïncident si $S$ est la moyenne logarithmique des aires des faces. Pour une paroi mince, la moyenne ordinaire en est proche :"),
    R_wall_exact, R_wall_plane, drop_wall, T_wall_outer,
    title=Text("Steel wall", "Paroi d’acier"),
    en="Compute the resistance of the steel wall, which may be treated as flat, then the temperature of its outer face.",
    fr="Calculer la résistance de la paroi d’acier, que l’on pourra traiter comme plane, puis la température de sa face extérieure.")

# --- Question 5: the lagging ------------------------------------------------------------------------------------------

R_insulation = Step("R_insulation", r"R_\mathrm{iso}", R_total - R_conv - R_wall_plane, "K/W", published="4.86e-4 K/W",
    skip=When(R_pipe >= R_total,
        en="No lagging is needed: film and wall already give the resistance required, {R_total}.",
        fr="Aucun calorifuge n’est nécessaire : le film et la paroi donnent déjà la résistance requise, {R_total}."),
    en="Resistance of the lagging", fr="Résistance du calorifuge",
    why=Text("Film, steel and lagging are in series: the lagging must supply what the other two do not.",
             "Le film, l’acier et le calorifuge sont en série : le calorifuge doit apporter le reste de la résistance."))
area_outer = Step("area_outer", "S_e", pi * d_outer * length, "m2", published="628 m2",
    en="Outer area of the steel", fr="Surface extérieure de l’acier",
    why=Text("The source treats the lagging as a flat layer laid on this area.",
             "La source traite le calorifuge comme une couche plane posée sur cette surface."))
thickness_plane = Step("thickness_plane", "e_p", conductivity_insulation * area_outer * R_insulation, "cm",
    published="1.2 cm", en="Lagging thickness, as a plane", fr="Épaisseur du calorifuge, modèle plan",
    why=Text(r"Solve $R = e / (\lambda S)$ for the thickness.", r"On tire l’épaisseur de $R = e / (\lambda S)$."))
log_of_diameters = 2 * pi * conductivity_insulation * length * R_insulation
round_thickness = d_outer / 2 * (exp(log_of_diameters) - 1)
UNBUILDABLE = "1 m"
thickness_exact = Step("thickness_exact", r"e_\mathrm{cyl}", round_thickness, "cm",
    skip=When(log_of_diameters > ranges.LARGEST_EXPONENT,
        en="The thickness is too large to represent: no real layer of this material is enough.",
        fr="L’épaisseur est trop grande pour être représentée : aucune couche réelle de ce matériau ne suffit."),
    warn=When(round_thickness > UNBUILDABLE,
        en="So thick a layer is not practical: its thickness grows exponentially with the resistance required.",
        fr="Une couche aussi épaisse n’est pas réaliste : l’épaisseur croît exponentiellement avec la résistance demandée."),
    en="Lagging thickness, as a cylinder", fr="Épaisseur du calorifuge, modèle cylindrique",
    why=Text(r"Beyond the source: solve the cylinder’s formula, with diameters $D_e$ and $D_e + 2e$. The area grows outwards, so each added layer resists less and more is needed.",
             r"En complément de la source : on inverse la formule du cylindre, de diamètres $D_e$ et $D_e + 2e$. L’aire croît vers l’extérieur : chaque couche ajoutée résiste moins, et il en faut davantage."))
undersizing = Step("undersizing", r"\varepsilon", 1 - thickness_plane / thickness_exact, "%",
    en="Thickness missed by the shortcut", fr="Épaisseur manquante avec le modèle plan",
    why=Text("The plane formula’s error, as a share of the cylinder’s thickness.",
             "C’est l’erreur de la formule plane, rapportée à l’épaisseur du modèle cylindrique."))
R_with_plane = Step("R_with_plane", "R_p",
    R_pipe + cylinder_resistance(d_outer, d_outer + 2 * thickness_plane, conductivity_insulation, length), "K/W",
    en="Resistance obtained with the plane thickness", fr="Résistance obtenue avec l’épaisseur du modèle plan",
    why=Text("Suppose that the thickness $e_p$ is fitted. Round a pipe, it forms a cylinder.",
             "Supposons que l’on pose l’épaisseur $e_p$. Autour d’un tuyau, elle forme un cylindre."))
T_delivery_with_plane = Step("T_delivery_with_plane", "T_{L,p}",
    outlet_temperature(T_supply, T_ambient, mass_flow, heat_capacity, R_with_plane), "°C",
    en="Delivery temperature with the plane thickness", fr="Température d’arrivée avec l’épaisseur du modèle plan",
    why=Text(r"A slice $\mathrm{d}x$ has the resistance $R_p L / \mathrm{d}x$, so $q_m c\,\mathrm{d}T = -(T - T_a)\,\mathrm{d}x / (R_p L)$: the difference from the outside decays exponentially.",
             r"Une tranche $\mathrm{d}x$ a pour résistance $R_p L / \mathrm{d}x$, donc $q_m c\,\mathrm{d}T = -(T - T_a)\,\mathrm{d}x / (R_p L)$ : l’écart avec l’extérieur décroît exponentiellement."))

r = Variable("r", "r", "mm", en="Distance from the axis", fr="Distance à l’axe")
x = Variable("x", "x", "km", en="Distance from the plant", fr="Distance depuis l’usine")
r_inner, r_outer, r_lagging = d_inner / 2, d_outer / 2, d_outer / 2 + thickness_exact
TEMPERATURE = Text("Temperature", "Température")
STEEL, LAGGING = Text("Steel", "Acier"), Text("Lagging", "Calorifuge")


def along_the_main(resistance: Formula) -> Formula:
    return outlet_temperature(T_supply, T_ambient, mass_flow, heat_capacity, resistance * length / x)


T_delivery_bare = outlet_temperature(T_supply, T_ambient, mass_flow, heat_capacity, R_pipe)
question_5 = Question("5",
    Circuit(T_mean, R_conv, T_wall_inner, R_wall_plane, T_wall_outer, R_insulation, T_ambient, flow=loss,
        en="Water film, steel and lagging in series", fr="Le film d’eau, l’acier et le calorifuge en série"),
    R_insulation,
    Bars(Bar(R_conv / R_total, en="Water film", fr="Film d’eau"),
        Bar(R_wall_plane / R_total, label=STEEL), Bar(R_insulation / R_total, label=LAGGING),
        unit="%", axis=Text("Share", "Part"),
        en="Each resistance’s share of the total needed", fr="Part de chaque résistance dans le total nécessaire"),
    area_outer, thickness_plane, thickness_exact, undersizing,
    Chart(
        Curve(T_mean, between=(r_inner / 2, r_inner), label=TEMPERATURE),
        Curve(cylinder_temperature(r, r_inner, r_outer, T_wall_inner, T_wall_outer), between=(r_inner, r_outer),
            label=TEMPERATURE),
        Curve(cylinder_temperature(r, r_outer, r_lagging, T_wall_outer, T_ambient), between=(r_outer, r_lagging),
            label=TEMPERATURE),
        Band(0, r_inner, en="Water", fr="Eau"),
        Band(r_inner, r_outer, label=STEEL),
        Band(r_outer, r_lagging, label=LAGGING),
        Point(r_inner, T_wall_inner, en="Inner wall", fr="Paroi intérieure"),
        Point(r_outer, T_wall_outer, en="Outer wall", fr="Paroi extérieure"),
        over=r, between=(r_inner / 2, cases((known(thickness_exact), r_lagging), otherwise=r_outer)), unit="°C",
        axis=TEMPERATURE, en="Temperature across the wall", fr="Température à travers la paroi"),
    R_with_plane, T_delivery_with_plane,
    Chart(
        Curve(along_the_main(R_total), when=known(thickness_exact),
            en="Cylinder thickness", fr="Modèle cylindrique"),
        Curve(along_the_main(R_with_plane), en="Plane thickness", fr="Modèle plan"),
        Curve(along_the_main(R_pipe), when=~known(thickness_exact), en="No lagging", fr="Sans calorifuge"),
        Level(T_delivery, en="Required on delivery", fr="Requise à l’arrivée"),
        Point(length, T_delivery_with_plane, en="Delivery", fr="Arrivée"),
        over=x, between=(0, length), unit="°C", axis=TEMPERATURE,
        en="Water temperature along the main, with no outer air film",
        fr="Température de l’eau le long de la conduite, sans film d’air extérieur"),
    Verdict(
        When(T_supply.equals(T_ambient) | (R_pipe >= R_total),
            en="**No lagging is needed**: without it, the water’s temperature changes no more than is allowed.",
            fr="**Aucun calorifuge n’est nécessaire** : sans lui, la température de l’eau ne varie pas plus qu’il n’est admis."),
        When(T_supply.equals(T_delivery),
            en="**No lagging can meet this requirement.** Some change of temperature must be allowed.",
            fr="**Aucun calorifuge ne peut satisfaire cette exigence.** Il faut admettre une variation de température."),
        When(abs(T_delivery_bare - T_ambient) >= abs(T_delivery - T_ambient),
            en="**The bare main already meets the requirement.** This method asks for lagging only because the mean temperature overstates the resistance needed.",
            fr="**La conduite nue satisfait déjà l’exigence.** La méthode ne demande un calorifuge que parce que la température moyenne fait surestimer la résistance nécessaire."),
        When(drifts_far & (~known(thickness_exact) | (thickness_exact > UNBUILDABLE)),
            en="**This method cannot conclude.** It gives no practical thickness, but the water’s temperature changes too much for its mean to stand for it.",
            fr="**Cette méthode ne permet pas de conclure.** Elle ne donne aucune épaisseur réaliste, mais la température de l’eau varie trop pour être remplacée par sa moyenne."),
        When(~known(thickness_exact),
            en="**No real layer of this material is enough**, with the outer air film neglected. Allow a larger change of temperature, or raise the flow rate.",
            fr="**Aucune épaisseur réaliste de ce matériau ne suffit**, le film d’air extérieur étant négligé. Il faut admettre une plus grande variation de température, ou augmenter le débit."),
        When(thickness_exact > UNBUILDABLE,
            en="**This requirement is out of reach in practice**: with the outer air film neglected, it would take {thickness_exact} of lagging. The plane shortcut, at {thickness_plane}, hides this. Allow a larger change of temperature, or raise the flow rate.",
            fr="**Cette exigence est hors d’atteinte en pratique** : le film d’air extérieur étant négligé, il faudrait {thickness_exact} de calorifuge. Le modèle plan, qui donne {thickness_plane}, ne le montre pas. Il faut admettre une plus grande variation de température, ou augmenter le débit."),
        When(abs(T_delivery_with_plane - T_ambient) < abs(T_delivery - T_ambient),
            en="**With the outer air film neglected, this method calls for {thickness_exact} of lagging.** The plane shortcut gives {thickness_plane}, which falls short by {undersizing}: still with no such film, the water would arrive at {T_delivery_with_plane} instead of {T_delivery}. A real film adds resistance, and may make up the difference.",
            fr="**Le film d’air extérieur étant négligé, cette méthode demande {thickness_exact} de calorifuge.** Le modèle plan donne {thickness_plane}, soit {undersizing} de moins : toujours sans ce film, l’eau arriverait à {T_delivery_with_plane} au lieu de {T_delivery}. Un film réel ajoute de la résistance, et peut combler cet écart."),
        en="**With the outer air film neglected, this method calls for {thickness_exact} of lagging.** The plane shortcut gives {thickness_plane}. Here that is enough, since the mean temperature errs on the safe side: the water would arrive at {T_delivery_with_plane}.",
        fr="**Le film d’air extérieur étant négligé, cette méthode demande {thickness_exact} de calorifuge.** Le modèle plan donne {thickness_plane}. Ici cela suffit, car la température moyenne va dans le sens de la sécurité : l’eau arriverait à {T_delivery_with_plane}."),
    title=Text("Lagging", "Calorifuge"),
    en="Deduce the resistance that the lagging must have, then its thickness: as a flat layer on the steel’s outer area, and as a cylinder.",
    fr="En déduire la résistance que doit avoir le calorifuge, puis son épaisseur : en couche plane sur la surface extérieure de l’acier, et en cylindre.")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

GROWING_AREA = Text("The area grows outwards, so each added millimetre resists less than it would on a flat wall.",
                    "L’aire croît vers l’extérieur : chaque millimètre ajouté résiste moins que sur une paroi plane.")
SHORTCUT = Concept("plane_shortcut",
    Option("too_thin", thickness_plane < thickness_exact, en="Too little lagging", fr="Trop peu de calorifuge",
        why_not=Text("Compare the two thicknesses.", "Comparez les deux épaisseurs.")),
    Option("too_thick", thickness_plane > thickness_exact, en="Too much lagging", fr="Trop de calorifuge",
        why_not=GROWING_AREA),
    Option("exact", False, en="The right thickness", fr="La bonne épaisseur",
        why_not=Text("That holds only for a layer much thinner than the pipe’s radius.",
                     "Ce n’est vrai que pour une couche bien plus mince que le rayon de la conduite.")),
    why=GROWING_AREA, en="What does the plane formula give?", fr="Que donne la formule de la paroi plane ?")
REGIME = Concept("regime",
    Option("laminar", reynolds < 2300, en="Laminar", fr="Laminaire",
        why_not=Text("That needs a Reynolds number below 2300.", "Il faudrait un nombre de Reynolds inférieur à 2300.")),
    Option("transitional", (reynolds >= 2300) & (reynolds < 10_000), en="Transitional", fr="De transition",
        why_not=Text("That needs a Reynolds number between 2300 and 10 000.", "Il faudrait un nombre de Reynolds entre 2300 et 10 000.")),
    Option("turbulent", reynolds >= 10_000, en="Turbulent", fr="Turbulent",
        why_not=Text("That needs a Reynolds number of 10 000 or more.", "Il faudrait un nombre de Reynolds d’au moins 10 000.")),
    en="What kind of flow is it?", fr="Quel est le régime de l’écoulement ?")

MISTAKES = [
    Mistake(delta_T, T_supply - T_ambient, en="The water cools on its way: take its mean temperature, not the supply’s.",
        fr="L’eau se refroidit en chemin : prenez sa température moyenne, et non celle du départ."),
    Mistake(reynolds, reynolds_number(density, velocity, d_outer, viscosity),
        en="The Reynolds number was built on the outer diameter, but the water flows in the bore.",
        fr="Le nombre de Reynolds a été calculé avec le diamètre extérieur, alors que l’eau coule à l’intérieur."),
    Mistake(d_inner, d_outer - wall_thickness, en="A diameter crosses the wall twice: its thickness was taken off only once.",
        fr="Un diamètre traverse deux fois la paroi : son épaisseur n’a été retranchée qu’une fois."),
    Mistake(thickness_exact, thickness_plane, en="This is the plane-wall thickness. Round a pipe, the area grows with the radius.",
        fr="C’est l’épaisseur du mur plan. Autour d’un tube, l’aire traversée croît avec le rayon.")]

PRACTICE = Practice(
    asked=[loss, R_total, reynolds, h_inner, T_wall_inner, T_wall_outer, thickness_plane, thickness_exact],
    formulas=[loss, R_wall_exact, thickness_plane],
    concepts=[REGIME, SHORTCUT],
    prompts={
        "4": Text("Express the resistance of the steel wall as a cylinder. Then compute the temperature of its outer face; for that, it may be treated as flat.",
                  "Exprimer la résistance de la paroi d’acier, en cylindre. Calculer ensuite la température de sa face extérieure ; on peut pour cela la supposer plane."),
        "5": Text("Deduce the lagging’s thickness: as a flat layer on the steel’s outer area, then as a cylinder.",
                  "En déduire l’épaisseur du calorifuge : en couche plane sur la surface extérieure de l’acier, puis en cylindre.")},
    mistakes=MISTAKES,
    # The water's properties do not vary, so its mean temperature stays near the source's.
    vary={
        T_supply: ("65 °C", "78 °C", "1 K"), T_delivery: ("55 °C", "66 °C", "1 K"), T_ambient: ("0 °C", "15 °C", "1 K"),
        flow_rate: (6, 16, 0.5), length: ("1 km", "3 km", "0.1 km"),
        d_outer: ("80 mm", "140 mm", "10 mm"), wall_thickness: ("6 mm", "12 mm", "1 mm"),
        conductivity_steel: (42, 54, 2), conductivity_insulation: (0.032, 0.046, 0.002)},
    keep=[
        T_supply - T_delivery >= "5 K", (velocity > "0.3 m/s") & (velocity < "2 m/s"),
        minimum(drop_film, drop_wall) > "0.03 K",  # so that water and both faces can be told apart
        (thickness_exact > "1 cm") & (thickness_exact < "6 cm"), undersizing > 0.08])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("district-heating",
        en="Lagging a district-heating main", fr="Calorifuger une conduite de chauffage urbain",
        summary=Text("How thick must the glass wool be for the water to arrive hot enough? An energy balance, forced convection and resistances in series.",
                     "Quelle épaisseur de laine de verre pour que l’eau arrive assez chaude ? Bilan d’énergie, convection forcée et résistances en série."),
        source=Text("“Problème de Thermique”, a French problem with its solution.",
                    "« Problème de Thermique », problème corrigé."),
        chapter="pipes", order=3, level=2, minutes=45,
        laws=[laws.STREAM, laws.NEWTON, laws.CYLINDER, laws.SERIES,
            Law(r"\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^{1/3}",
                en="Colburn’s correlation", fr="Corrélation de Colburn",
                limits=Text("Developed turbulent flow in a smooth pipe: Re above 10 000, and Pr from 0.7 to 160.",
                            "Écoulement turbulent établi dans un tube lisse : Re supérieur à 10 000, et Pr de 0,7 à 160."))],
        statement=STATEMENT,
        refuse=IMPOSSIBLE,
        live=Live(T_delivery, between=(T_supply + 0.37 * (T_ambient - T_supply), T_supply + 0.05 * (T_ambient - T_supply))),
        figure=CrossSection(
            Layer("fluid", r_inner, temperature=T_mean, show=[d_inner, T_mean], en="Water", fr="Eau"),
            Layer("metal", r_outer, temperature=(T_wall_inner, T_wall_outer), show=[d_outer, wall_thickness],
                label=STEEL),
            Layer("insulation", r_lagging, temperature=(T_wall_outer, T_ambient),
                show=[thickness_exact, conductivity_insulation], en="Glass wool", fr="Laine de verre"),
            Layer("air", temperature=T_ambient, show=T_ambient, en="Outside", fr="Extérieur"),
            flow=loss, en="Cross-section of the main", fr="Coupe de la conduite"),
        questions=[question_1, question_2, question_3, question_4, question_5],
        answers=[loss, R_total, thickness_plane, thickness_exact],
        practice=PRACTICE,
        notes=[
            Text("The source prints 4.185 J/(kg·°C) and 2.136 W/(m²·°C) with a dot as thousands mark: read 4185 and 2136.",
                 "La source écrit 4.185 J/(kg·°C) et 2.136 W/(m²·°C) avec un point pour séparer les milliers : il faut lire 4185 et 2136."),
            Text("It has no air film outside the lagging, whose surface is taken to be at the outside temperature. A real film adds resistance.",
                 "Elle ne compte pas de film d’air autour du calorifuge, dont la surface est supposée à la température extérieure. Un film réel ajoute de la résistance."),
            Text("Our copy has lost its formulas, and the value of the cylindrical wall’s resistance. They are rebuilt from its text and its numbers.",
                 "Notre exemplaire a perdu ses formules, ainsi que la valeur de la résistance cylindrique de la paroi. Elles sont reconstituées d’après son texte et ses nombres.")])
