"""The spectrum of a black body, and why a hot filament gives so little light."""

import math

from calorifuge import (Equation, Exercise, Input, Law, Published, PublishedCase, Question, Step, Text, Variable, Verdict,
    When, hookimpl)
from calorifuge.figures import Band, Bar, Bars, Chart, Curve, Layer, Live, Point, Radiation
from calorifuge.laws import band_fraction, emissive_power, peak_wavelength, spectral_emissive_power
from calorifuge.maths import Constant, cases, exp, from_kelvin, kelvin, maximum, minimum, root
from calorifuge.practice import Concept, Mistake, Option, Practice

from . import _laws as laws, _sources as sources

T_body = Input("T_body", "T", "2500 K", between=(1, 1e7), en="Temperature of the body", fr="Température du corps")
low = Input("wavelength_low", r"\lambda_1", "0.4 µm", between=("0 µm", "1000 m"),
    en="Shortest wavelength of the band", fr="Longueur d’onde minimale de la bande")
high = Input("wavelength_high", r"\lambda_2", "0.76 µm", between=("0.001 nm", "1000 m"),
    en="Longest wavelength of the band", fr="Longueur d’onde maximale de la bande")

is_visible = low.equals("0.4 µm") & high.equals("0.76 µm")
STATEMENT: list[Text | When] = [
    Text("Every body radiates because of its temperature: that is how a filament lamp and the Sun shine. We model a source as a black body at {T_body=}: a surface that absorbs all the radiation it receives, and whose emission depends only on its temperature.\n\n",
         "Tout corps rayonne du fait de sa température : c’est ainsi qu’éclairent une lampe à filament ou le Soleil. On modélise une source par un corps noir à {T_body=} : une surface qui absorbe tout le rayonnement reçu, et dont l’émission ne dépend que de la température.\n\n"),
    When(is_visible, en="Only visible light is of use to us: the band from {wavelength_low=} to {wavelength_high=}.",
        fr="Seule la lumière visible nous est utile : c’est la bande comprise entre {wavelength_low=} et {wavelength_high=}."),
    When(~is_visible, en="Only the band from {wavelength_low=} to {wavelength_high=} is of use to us; for comparison, the eye sees from about 0.4 to 0.76 µm.",
        fr="Seule la bande comprise entre {wavelength_low=} et {wavelength_high=} nous est utile ; à titre de comparaison, le visible s’étend de 0,4 à 0,76 µm environ."),
    Text("How much of the emission falls in the useful band?", "Quelle part de l’émission se trouve dans la bande utile ?")]

IMPOSSIBLE = When(high < low,
    en="the band ends (wavelength_high) at {wavelength_high}, before it starts (wavelength_low) at {wavelength_low}.",
    fr="la bande finit (wavelength_high) à {wavelength_high}, avant de commencer (wavelength_low) à {wavelength_low}.")

wavelength = Variable("wavelength", r"\lambda", "µm", en="Wavelength", fr="Longueur d’onde")
spectrum = spectral_emissive_power(wavelength, T_body)
from_zero = low.equals(0)
BAND = Text("Useful band", "Bande utile")
PLANCK = r"M_\lambda = \frac{C_1}{\lambda^5\,\left(e^{C_2/(\lambda T)} - 1\right)}"
PLANCK_IN_LINE = r"$M_\lambda = C_1\,\lambda^{-5}/(e^{C_2/(\lambda T)} - 1)$"

# --- 1. All wavelengths -----------------------------------------------------------------------------------------------

emitted = Step("emissive_power", "M", emissive_power(T_body), "kW/m2", en="Emissive power", fr="Émittance (flux surfacique émis)",
    why=Text("The Stefan–Boltzmann law, with the temperature in kelvins. Twice as hot, a body emits 16 times as much.",
             "C’est la loi de Stefan-Boltzmann, avec la température en kelvins. Deux fois plus chaud, un corps émet 16 fois plus."))

question_1 = Question("1",
    Equation(PLANCK,
        en=r"Between $\lambda$ and $\lambda + \mathrm{d}\lambda$, a square metre emits $M_\lambda\,\mathrm{d}\lambda$. Planck’s law gives it, from two universal constants:",
        fr=r"Entre $\lambda$ et $\lambda + \mathrm{d}\lambda$, un mètre carré émet $M_\lambda\,\mathrm{d}\lambda$. La loi de Planck le donne, à l’aide de deux constantes universelles :"),
    Equation(r"M = \frac{C_1 T^4}{C_2^4} \int_0^\infty \frac{x^3}{e^x - 1}\,\mathrm{d}x",
        en=r"Add up all wavelengths, with the variable $x = C_2/(\lambda T)$:",
        fr=r"Sommons sur toutes les longueurs d’onde, avec la variable $x = C_2/(\lambda T)$ :"),
    Equation(r"M = \sigma T^4, \qquad \sigma = \frac{\pi^4 C_1}{15\,C_2^4}",
        en=r"The integral is a pure number, $\pi^4/15$, so:", fr=r"L’intégrale est un nombre sans dimension, $\pi^4/15$, d’où :"),
    emitted,
    title=Text("Total emission", "Émission totale"),
    en=rf"Planck’s law gives the flux emitted per unit wavelength: {PLANCK_IN_LINE}. Show that the whole emission is $\sigma T^4$, where $\sigma$ is a constant. What power does a square metre emit?",
    fr=rf"La loi de Planck donne le flux surfacique émis par unité de longueur d’onde : {PLANCK_IN_LINE}. Montrer que l’émission totale s’écrit $\sigma T^4$, où $\sigma$ est une constante. Quelle puissance un mètre carré émet-il ?")

# --- 2. The peak ------------------------------------------------------------------------------------------------------

peak = Step("peak_wavelength", r"\lambda_m", peak_wavelength(T_body), "µm", published="1.159 µm",
    en="Wavelength of the peak", fr="Longueur d’onde du maximum",
    why=Text("Wien’s law: the hotter the body, the shorter the wavelength of its peak.",
             "C’est la loi de Wien : plus le corps est chaud, plus son maximum se déplace vers les courtes longueurs d’onde."))
at_peak = spectral_emissive_power(peak, T_body)
ACROSS = (peak / 10, maximum(3 * peak, minimum(6 * high, 12 * peak)))

question_2 = Question("2",
    Equation(r"x = 5\,(1 - e^{-x}) \quad\Rightarrow\quad x \approx 4.965",
        en=r"At a given temperature, $M_\lambda$ goes as $x^5/(e^x - 1)$. Its derivative is zero where:",
        fr=r"À température fixée, $M_\lambda$ varie comme $x^5/(e^x - 1)$. Sa dérivée s’annule pour :"),
    Equation(r"\lambda_m T = \frac{C_2}{4.965} = b", en="The peak is always at that $x$, so:",
        fr="Le maximum correspond toujours à cette valeur de $x$, d’où :"),
    peak,
    Verdict(
        When(peak > "1 mm", en="**The peak is in the microwaves**, far beyond what the eye sees.",
            fr="**Le maximum est dans les micro-ondes**, très loin de ce que voit l’œil."),
        When(peak > "0.76 µm", en="**The peak is in the infrared**, which the eye does not see.",
            fr="**Le maximum est dans l’infrarouge**, que l’œil ne voit pas."),
        When(peak >= "0.4 µm", en="**The peak is in the visible.**", fr="**Le maximum est dans le visible.**"),
        en="**The peak is in the ultraviolet or beyond**, which the eye does not see.",
        fr="**Le maximum est dans l’ultraviolet ou au-delà**, là où l’œil ne voit pas."),
    Chart(Curve(spectrum, en="At T", fr="À T"),
        Curve(spectral_emissive_power(wavelength, from_kelvin(0.8 * kelvin(T_body))), en="At 0.8 T", fr="À 0,8 T"),
        Point(peak, at_peak, en="Peak", fr="Maximum"), over=wavelength, between=(peak / 10, 4 * peak), unit="kW/(m2 µm)",
        axis=Text("Spectral emission", "Émittance spectrale"),
        en="The spectrum, and that of a cooler body", fr="Le spectre, et celui d’un corps moins chaud"),
    title=Text("The peak", "Le maximum"),
    en="At what wavelength is the emission strongest?", fr="À quelle longueur d’onde l’émission est-elle maximale ?")

# --- 3. The band ------------------------------------------------------------------------------------------------------

fraction = Step("band_fraction", "f", cases((from_zero, band_fraction(0, high, T_body)), otherwise=band_fraction(low, high, T_body)), "%",
    published=Published("5.271 %", recomputed="5.1787 %",
        en="The source interpolates in a table: it takes 5.30 % below 0.76 µm, where the integral gives 5.21 %.",
        fr="La source interpole dans une table : elle prend 5,30 % en dessous de 0,76 µm, là où l’intégrale donne 5,21 %."),
    en="Share in the band", fr="Fraction émise dans la bande",
    why=Text(r"The area under the spectrum within the band, over the whole area. It depends only on $\lambda_1 T$ and $\lambda_2 T$.",
             r"C’est l’aire sous le spectre dans la bande, rapportée à l’aire totale. Elle ne dépend que de $\lambda_1 T$ et de $\lambda_2 T$."))
band_power = Step("band_power", "M_b", fraction * emitted, "kW/m2", en="Emission in the band", fr="Flux émis dans la bande",
    why=Text("That share of the total emission.", "C’est cette fraction de l’émission totale."))
SHAPE = Chart(Curve(spectrum / at_peak, en="Share of the peak", fr="Part du maximum"), Band(low, high, label=BAND),
    Point(peak, 1, en="Peak", fr="Maximum"), over=wavelength, between=ACROSS, unit="%",
    en="The spectrum, scaled to its peak", fr="Le spectre, rapporté à son maximum")

question_3 = Question("3",
    Equation(r"f = \frac{1}{\sigma T^4} \int_{\lambda_1}^{\lambda_2} M_\lambda\,\mathrm{d}\lambda",
        en="This is the integral of question 1, between other bounds. It is computed numerically, or read from a table:",
        fr="C’est l’intégrale de la question 1, entre d’autres bornes. On la calcule numériquement, ou on la lit dans une table :"),
    fraction, band_power, SHAPE,
    title=Text("Useful band", "Bande utile"),
    en="By numerical integration, find the share of the emission that falls in the band. What power is that per square metre?",
    fr="Par intégration numérique, déterminer la fraction de l’émission qui se trouve dans la bande. Quelle puissance par mètre carré cela représente-t-il ?")

# --- 4. The rest ------------------------------------------------------------------------------------------------------

shorter = Step("fraction_shorter", "f_1", cases((from_zero, 0), otherwise=band_fraction(0, low, T_body)), "%",
    en="Share at shorter wavelengths", fr="Fraction aux longueurs d’onde plus courtes",
    why=Text(r"The same integral, from $\lambda = 0$ to $\lambda_1$.", r"C’est la même intégrale, de $\lambda = 0$ à $\lambda_1$."))
longer = Step("fraction_longer", "f_2", band_fraction(high, math.inf, T_body), "%",
    en="Share at longer wavelengths", fr="Fraction aux longueurs d’onde plus grandes",
    why=Text(r"All that lies beyond $\lambda_2$. The three shares add up to 100 %.",
             r"C’est tout ce qui est au-delà de $\lambda_2$. La somme des trois fractions vaut 100 %."))

question_4 = Question("4", shorter, longer,
    Verdict(
        When(fraction > 0.5, en="**The band takes most of the emission**: {band_fraction}. Shorter wavelengths take {fraction_shorter}, and longer ones {fraction_longer}.",
            fr="**La bande reçoit plus de la moitié de l’émission** : {band_fraction}. Les longueurs d’onde plus courtes en emportent {fraction_shorter}, et les plus grandes {fraction_longer}."),
        When(longer > shorter, en="**The main loss is at long wavelengths**, which take {fraction_longer} of the emission. The band gets {band_fraction}.",
            fr="**La perte vient surtout des grandes longueurs d’onde**, qui emportent {fraction_longer} de l’émission. La bande en reçoit {band_fraction}."),
        en="**The main loss is at short wavelengths**, which take {fraction_shorter} of the emission. The band gets {band_fraction}.",
        fr="**La perte vient surtout des courtes longueurs d’onde**, qui emportent {fraction_shorter} de l’émission. La bande en reçoit {band_fraction}."),
    Bars(Bar(shorter, en="Shorter", fr="En deçà"), Bar(fraction, label=BAND), Bar(longer, en="Longer", fr="Au-delà"),
        axis=Text("Share of the emission", "Fraction de l’émission"), en="Where the power goes", fr="Répartition de la puissance"),
    title=Text("The rest", "Le reste"),
    en="Where does the rest of the power go?", fr="Où passe le reste de la puissance ?")

# --- 5. The best temperature ------------------------------------------------------------------------------------------

C_2 = Constant("1.438776877e-2 m K", "C_2")
# λM(λ) peaks at x = 3.92, and that peak lies within the band when its two ends balance.
BRACKET = (from_kelvin(C_2 / (4 * high)), from_kelvin(C_2 / (3.9 * low)))
OPEN = When(from_zero, en="This band starts at zero, so its share only rises with the temperature.",
    fr="Cette bande part de zéro : sa fraction ne fait que croître avec la température.")
EMPTY = When(low.equals(high), en="This band has no width, so it gets nothing at any temperature.",
    fr="Cette bande est de largeur nulle : elle ne reçoit rien, quelle que soit la température.")
T_best = Step("T_best", r"T_\mathrm{opt}", root(lambda T: (exp(C_2 / (high * kelvin(T))) - 1) / (exp(C_2 / (low * kelvin(T))) - 1),
    equals=(low / high)**4, between=BRACKET), "K", skip=[OPEN, EMPTY], en="Best temperature", fr="Température optimale",
    why=Text("Put Planck’s law into this balance, and solve numerically.", "On reporte la loi de Planck dans cette égalité, et on résout numériquement."))
fraction_best = Step("fraction_best", r"f_\mathrm{max}", band_fraction(low, high, T_best), "%", en="Largest share", fr="Fraction maximale",
    why=Text("The integral of question 3, at that temperature.", "C’est l’intégrale de la question 3, à cette température."))

question_5 = Question("5",
    Equation(r"\frac{\mathrm{d}f}{\mathrm{d}T} = 0 \iff \lambda_1 M_\lambda(\lambda_1) = \lambda_2 M_\lambda(\lambda_2)",
        en="As the body warms, its spectrum slides towards short wavelengths. The share is largest when as much leaves the band at one end as enters at the other:",
        fr="Quand le corps s’échauffe, son spectre glisse vers les courtes longueurs d’onde. La fraction est maximale quand ce que la bande perd par un bord compense ce qu’elle gagne par l’autre :"),
    T_best, fraction_best,
    Verdict(OPEN, EMPTY,
        When(kelvin(T_best) > "3695 K",
            en="**A tungsten filament would melt first.** The share is largest at {T_best}, where it is {fraction_best}.",
            fr="**Un filament de tungstène fondrait avant.** La fraction est maximale à {T_best}, où elle vaut {fraction_best}."),
        en="**The share is largest at {T_best}**, where it is {fraction_best}. Tungsten is still solid at that temperature.",
        fr="**La fraction est maximale à {T_best}**, où elle vaut {fraction_best}. Le tungstène est encore solide à cette température."),
    Chart(Curve(fraction), Point(T_body, fraction, en="This body", fr="Ce corps"), Point(T_best, fraction_best, en="Best", fr="Optimum"),
        over=T_body, between=(from_kelvin(minimum(kelvin(T_best) / 5, kelvin(T_body))), from_kelvin(maximum(2 * kelvin(T_best), kelvin(T_body)))),
        when=(low > 0) & (low < high), en="Share in the band against temperature", fr="Fraction dans la bande en fonction de la température"),
    Text("A black body’s spectrum is wide at any temperature, so visible light never gets half of it. Diodes do better, because their light does not come from heat. A real surface emits less than a black body, by a factor that depends on the wavelength.",
         "À toute température, le spectre d’un corps noir est large : le visible n’en reçoit jamais la moitié. Les diodes font mieux, car leur lumière n’est pas d’origine thermique. Une surface réelle émet moins qu’un corps noir, d’un facteur qui dépend de la longueur d’onde."),
    title=Text("Best temperature", "Température optimale"),
    en="Find numerically the temperature at which the band would get its largest share. Could a filament of tungsten, which melts at 3695 K, reach it?",
    fr="Déterminer numériquement la température à laquelle la bande recevrait la plus grande fraction. Un filament de tungstène, métal qui fond à 3695 K, pourrait-il l’atteindre ?")

# --- Practice, and the whole exercise ---------------------------------------------------------------------------------

WIEN = Text(r"Compare $\lambda_m = b/T$ with the two ends of the band.", r"Comparez $\lambda_m = b/T$ aux deux bords de la bande.")
SHIFT = Text("The whole emission rises by 46 %, and here the band’s share of it rises too, as the spectrum slides towards short wavelengths.",
             "L’émission totale augmente de 46 %, et la part de la bande augmente ici elle aussi, car le spectre glisse vers les courtes longueurs d’onde.")
SERIES = r"$F \approx \frac{15}{\pi^4}\,(x^3 + 3x^2 + 6x + 6)\,e^{-x}$"
PRACTICE = Practice(
    asked=[emitted, peak, fraction, band_power],
    formulas=[emitted, peak],
    concepts=[
        Concept("peak_and_band",
            Option("shorter", peak < low, en="At a shorter wavelength than the band", fr="En deçà de la bande", why_not=WIEN),
            Option("within", (peak >= low) & (peak <= high), en="Within the band", fr="Dans la bande", why_not=WIEN),
            Option("longer", peak > high, en="At a longer wavelength than the band", fr="Au-delà de la bande", why_not=WIEN),
            question="2", en="Where does this peak lie?", fr="Où se situe ce maximum ?"),
        Concept("a_tenth_hotter",
            Option("linear", False, en="By 10 %", fr="De 10 %", why_not=Text("Emission is not proportional to the temperature.",
                "L’émission n’est pas proportionnelle à la température.")),
            Option("fourth_power", False, en="By 46 %", fr="De 46 %", why_not=SHIFT),
            Option("faster", True, en="By more than 46 %", fr="De plus de 46 %", why_not=SHIFT),
            question="3", why=SHIFT, en="The temperature, in kelvins, rises by 10 %. By how much does the emission in the band rise?",
            fr="La température, en kelvins, augmente de 10 %. De combien le flux émis dans la bande augmente-t-il ?")],
    mistakes=[
        Mistake(emitted, emissive_power(T_body + "273.15 K"), en="The temperature is already in kelvins: do not add 273.",
            fr="La température est déjà en kelvins : il ne faut pas ajouter 273."),
        Mistake(fraction, 1 - fraction, en="This is the share outside the band.", fr="C’est la fraction émise hors de la bande."),
        Mistake(band_power, at_peak * (high - low),
            en="This takes the spectrum to be at its peak all across the band. Use the area under the curve.",
            fr="Le spectre est supposé à son maximum sur toute la bande. Il faut prendre l’aire sous la courbe.")],
    prompts={"1": Text("Express the power that a square metre emits, then compute it.",
                       "Exprimer la puissance émise par un mètre carré, puis la calculer."),
        "3": Text(rf"The share emitted below a wavelength $\lambda$ is {SERIES}, with $x = C_2/(\lambda T)$. This holds for $x > 4$, as here. Find the share that falls in the band, and the power that it carries per square metre.",
                  rf"La fraction émise en dessous d’une longueur d’onde $\lambda$ vaut {SERIES}, avec $x = C_2/(\lambda T)$. Cette expression vaut pour $x > 4$, ce qui est le cas ici. Déterminer la fraction émise dans la bande, et le flux surfacique correspondant.")},
    vary={T_body: ("2200 K", "3300 K", "10 K"), low: ("0.38 µm", "0.5 µm", "0.01 µm"), high: ("0.7 µm", "1.1 µm", "0.01 µm")},
    # The first condition is x > 4, where the prompt's formula holds.
    keep=[high * kelvin(T_body) < "3550 µm K", abs(peak - high) > "0.03 µm"])


@hookimpl
def calorifuge_exercises() -> Exercise:
    return Exercise("black-body", en="The light of a black body", fr="Rayonnement du corps noir",
        summary=Text("A white-hot filament radiates a great deal, but little of it is light. Find how little, and why.",
                     "Un filament chauffé à blanc rayonne beaucoup, mais éclaire peu. Dans quelle proportion, et pourquoi ?"),
        source=sources.values_from("Çengel, Heat and Mass Transfer: A Practical Approach", "12.2"),
        chapter="radiation", order=1, level=2, minutes=35,
        laws=[Law(PLANCK, en="Planck’s law", fr="Loi de Planck",
                limits=Text(r"A black body, radiating into a vacuum or a gas. $C_1 = 3.742 \times 10^{-16}$ W·m² and $C_2$ = 14 388 µm·K.",
                            r"Corps noir rayonnant dans le vide ou dans un gaz. $C_1 = 3.742 \times 10^{-16}$ W·m² et $C_2$ = 14 388 µm·K.")),
            laws.STEFAN,
            Law(r"\lambda_m T = b", en="Wien’s law", fr="Loi de Wien",
                limits=Text("The peak of a black body’s emission per unit wavelength, with $b$ = 2898 µm·K.",
                            "Maximum de l’émission d’un corps noir par unité de longueur d’onde, avec $b$ = 2898 µm·K."))],
        statement=STATEMENT,
        refuse=IMPOSSIBLE,
        live=Live(T_body, between=(from_kelvin(0.29 * kelvin(T_best)), from_kelvin(1.04 * kelvin(T_best))), chart=SHAPE),
        figure=Radiation(Layer("solid", temperature=T_body, show=[T_body, peak], en="Black body", fr="Corps noir"),
            flow=emitted, en="The body and its radiation", fr="Le corps et son rayonnement"),
        questions=[question_1, question_2, question_3, question_4, question_5],
        answers=[fraction, peak, emitted, band_power],
        practice=PRACTICE,
        cases=[
            PublishedCase("dutta-7.3", source=f"Dutta, Heat Transfer: Principles and Applications, example 7.3, {sources.FOSSEE}",
                inputs={"T_body": "5780 K", "wavelength_low": "0.4 µm", "wavelength_high": "0.7 µm"},
                answers={
                    "band_fraction": Published("36.6 %", recomputed="36.675 %", en="The source reads a table of fractions.",
                        fr="La source lit une table de fractions."),
                    "peak_wavelength": Published("0.5014 µm", recomputed="0.50134 µm", en="The source rounds Wien’s constant to 2898 µm·K.",
                        fr="La source arrondit la constante de Wien à 2898 µm·K."),
                    "emissive_power": Published("63.26 MW/m2", recomputed="63.288 MW/m2", en="The source takes σ as 5.668 × 10⁻⁸ W/(m²·K⁴).",
                        fr="La source prend σ = 5,668 × 10⁻⁸ W/(m²·K⁴).")}),
            PublishedCase("sachdeva-9.2", source=f"Sachdeva, Fundamentals of Engineering Heat and Mass Transfer, example 9.2, {sources.FOSSEE}",
                inputs={"T_body": "1000 K", "wavelength_low": "1 µm", "wavelength_high": "5 µm"},
                answers={"band_power": "35.9 kW/m2"})])
