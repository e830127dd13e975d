"""Polyurethane or plaster: a worked solution to part of CCP MP 2015."""

from calorifuge import Exercise, Text
from calorifuge.figures import Live
from calorifuge.practice import Expression, Practice

from .. import _laws as laws
from . import curves, lagged_pipe as pipe, reasoning

comparison = curves.comparison(reading="4.2",
    published={"x_min": "4.2", "x_break_even": "60", "conductivity_from_reading": "0.25 W/(m K)"})
conductivity_from_reading, _ = comparison.from_reading

FORMULAS = reasoning.formulas(str)
x_minimum = Expression("x_minimum", "x_m", 1 / FORMULAS[-1], question="5c",
    en="Position of the minimum", fr="Position du minimum",
    why=Text("Look for where the derivative of $f$ vanishes.", "On cherche où la dérivée de $f$ s’annule."))

# The plaster's conductivity is an answer here, so nothing is asked that would need it given.
PRACTICE = Practice(
    asked=[pipe.loss_bare, pipe.T_surface_foam, pipe.loss_foam, pipe.ratio_foam, conductivity_from_reading],
    formulas=[*FORMULAS, x_minimum, conductivity_from_reading],
    concepts=reasoning.concepts(str, comparison.reading),
    given=comparison.chart,
    prompts={
        "3b": reasoning.CONDUCTED,
        "3c": reasoning.FOURIER,
        "3f": Text("Express the surface temperature $T_e$. Compute it with polyurethane (1), then the heat loss.",
                   "Exprimer la température de surface $T_e$. La calculer avec le polyuréthane (1), puis calculer la puissance perdue."),
        "4": Text(r"The ratio of the bare to the insulated loss is $f = P_0 / P = 1/x + \alpha \ln x$. Identify $x$ and $\alpha$, then compute $f$ for polyurethane.",
                  r"Le rapport des pertes sans et avec isolant s’écrit $f = P_0 / P = 1/x + \alpha \ln x$. Identifier $x$ et $\alpha$, puis calculer $f$ pour le polyuréthane."),
        "5a": reasoning.VARIATIONS},
    mistakes=pipe.MISTAKES,
    vary=comparison.vary,
    keep=curves.THE_POINT)

EXERCISE = Exercise("insulation-choice",
    en="Polyurethane or plaster?", fr="Polyuréthane ou plâtre ?",
    summary=Text("Derive the temperature in a layer of insulation, then see why one material always helps and another may never do.",
                 "Établir la température dans une couche d’isolant, puis voir pourquoi un matériau est toujours utile et un autre presque jamais."),
    source=Text("“Devoir non surveillé n°03”, a French worked solution to an extract from the CCP MP 2015 examination.",
                "« Devoir non surveillé n°03 », corrigé d’un extrait du concours CCP MP 2015."),
    chapter="pipes", order=4, level=2, minutes=50,
    laws=[laws.NEWTON, laws.FOURIER, laws.CRITICAL_RADIUS],
    statement=pipe.STATEMENT,
    inputs=comparison.inputs,
    refuse=pipe.IMPOSSIBLE,
    live=Live(pipe.r_insulation, between=(pipe.r_pipe, 8 * pipe.r_pipe)),
    figure=pipe.CROSS_SECTION,
    questions=[*pipe.QUESTIONS, *comparison.questions],
    answers=[*comparison.answers, comparison.from_reading],
    practice=PRACTICE,
    notes=[curves.CURVE_NOTE])
