"""What a newcomer writes first either works as meant, or is refused with the way to write it."""

import re

import numpy as np
import pytest

from calorifuge import DeclarationError, Exercise, Input, InputError, Question, Step, Variable, When, solve
from calorifuge.figures import Chart, Circuit, CrossSection, Curve, Layer, Point
from calorifuge.maths import cases, from_kelvin, kelvin, ln, maximum, root
from core.check.draws import check_draws
from core.formulas.plain_maths import plain_maths
from core.render.charts.plots import line_plot
from core.render.drawings import svg
from core.render.working import working
from core.solve.cases import default_case
from tests.calculator import calculate

a = Input("a", "a", "20 cm", between=("1 cm", "1 m"), en="A")
b = Input("b", "b", "5 cm", between=("1 cm", "1 m"), en="B")
gap = Input("gap", "g", None, between=("1 cm", "1 m"), en="Gap")
T = Input("T", "T", "20 °C", between=("0 °C", "50 °C"), en="T")


def step(formula, unit="", name="y"):
    return Step(name, name, formula, unit, en=name)


def exercise(*blocks):
    return Exercise("trial", en="Trial", inputs=[a, b, gap, T], questions=[Question("1", *blocks, en="?")])


def shown(step):
    return working(step, default_case(exercise(step)).scope, "en", latex=False)


def test_an_equation_that_needs_kelvins_is_all_in_kelvins():
    balance = root(lambda x: (x - T) / "10 K" + (kelvin(x) / kelvin(T)) ** 4, equals=4, between=(T, "200 °C"))
    lines = shown(step(balance, "°C"))
    in_kelvins, in_celsius = lines.results
    assert in_kelvins.endswith(" K") and in_celsius.endswith(" °C")
    left, right = lines.numbers.replace("y", in_kelvins.removesuffix(" K")).split("=")
    assert calculate(left) == pytest.approx(calculate(right), rel=1e-3)


def test_an_equation_without_a_solution_says_where_it_was_sought():
    trial = exercise(step(root(lambda x: x, equals=a, between=("1 cm", "50 cm")), "cm"))
    words = "no solution between 1.000\u00a0cm and 50.00\u00a0cm"
    assert words in solve(trial, a="80").warnings[0]
    assert words in check_draws(trial).failures[0]("en")


def test_flat_layers_are_given_by_their_thickness():
    layers = (Layer("solid", size, en="Layer") for size in (a, gap, b))
    wall = CrossSection(*layers, Layer("air", en="Air"), flat=True, en="Wall")
    scope = default_case(exercise(step(a / b), wall)).scope
    np.testing.assert_allclose([scope.value(layer.to) for layer in wall.layers[:3]], [0.2, np.nan, 0.25])


def test_a_list_of_formulas_can_be_summed():
    assert shown(step(sum([a, b]), "m")).formula == "a + b"


def test_bare_numbers_on_an_axis_are_in_its_unit():
    x = Variable("x", "x", "°C", en="X")
    chart = Chart(Curve(x, between=(0, 30)), Point(10, T, en="P"), over=x, between=(-5, 40), en="Chart")
    plot = line_plot(default_case(exercise(step(a / b), chart)), chart, "en")
    assert [*plot.series[0].x[[0, -1]], plot.points[0].x] == pytest.approx([273.15, 303.15, 283.15])


@pytest.mark.parametrize(
    ("declare", "advice"),
    [
        (lambda: (a / b) ^ 4, r"\*\*"),
        (lambda: step(a + 5, "m"), 'as text \\("5 mm"'),
        (lambda: step(T + 273.15, "K"), r"kelvin\(T\)"),
        (lambda: When(a > 5, en="Long"), "as text"),
        (lambda: step(root(lambda x: x, equals=a, between=(0, 1))), "a pure number as `between` is"),
    ],
)
def test_a_refusal_says_what_to_write(declare, advice):
    with pytest.raises(DeclarationError, match=advice):
        declare()


def test_a_quotient_before_a_factor_is_bracketed():
    assert shown(step(a / b * ln(a / b))).formula == "(a / b)·ln(a / b)"
    assert shown(step(2 * (a / b) * a, "m")).formula == "(2·a / b)·a"
    assert plain_maths(r"c\,\ln\frac{T_2}{T_1} + 1") == "c ln(T_2/T_1) + 1"


def test_a_value_that_is_only_picked_is_printed_once():
    assert shown(step(cases((a > b, "35 mm"), otherwise="1 m"), "mm")).lines() == ["y = 35 mm"]
    assert shown(step(cases((a > b, "35 mm"), otherwise="1 m"), "cm")).lines()[-1].endswith("3.500 cm")


def test_a_bare_number_out_of_range_is_quoted_with_the_unit_that_it_was_read_in():
    for typed, quote in (("2000", "“2000” cm is out"), ("2 m", "“2 m” is out")):
        with pytest.raises(InputError, match=quote):
            solve(exercise(step(a / b)), a=typed)


def test_check_catches_resistances_drawn_out_of_order():
    first, second = step(a * "1 K/(W m)", "K/W", "first"), step(b * "1 K/(W m)", "K/W", "second")
    flow = step("10 K" / (first + second), "W", "flow")
    middle, end = step(T - flow * first, "°C", "middle"), step(T - "10 K", "°C", "end")

    def failures(*resistances):
        circuit = Circuit(T, resistances[0], middle, resistances[1], end, flow=flow, en="Wall")
        return [
            each("en") for each in check_draws(exercise(first, second, flow, middle, end, circuit)).failures
        ]

    assert failures(first, second) == []
    assert "the drop from T to middle" in failures(second, first)[0]


def test_a_result_exactly_halfway_does_not_print_every_digit():
    flow = Input("flow", "q", "1 m3/h", between=("0 m3/h", "9 m3/h"), en="Flow")
    mass = step("999.9 kg/m3" * flow, "kg/s")  # 0.27775
    trial = Exercise("trial", en="Trial", inputs=[flow], questions=[Question("1", mass, en="?")])
    assert len(working(mass, default_case(trial).scope, "en", latex=False).numbers) <= len(
        "999.9 × 2.7777778e-4"
    )


def test_a_drawing_raises_and_lowers_a_symbols_scripts():
    scripts = re.findall(r'dy="(-?\d)" font-size="14">([^<]*)', svg.symbol(r"\lambda_{r_1}^*"))
    assert scripts == [("4", "r_1"), ("-5", "*")]


@pytest.mark.parametrize(
    "using",
    [
        lambda cold: cases((cold < T, a), otherwise=b) / a,
        lambda cold: (maximum(T, cold) - T) / "1 K" + 1,
        lambda cold: root(lambda x: kelvin(x) / kelvin(T), equals=1, between=(cold, "50 °C")),
    ],
)
def test_a_temperature_written_in_kelvins_is_refused_with_a_cure_that_works(using):
    with pytest.raises(DeclarationError, match=r'write from_kelvin\("50 K"\)'):
        step(using("50 K"))
    cured = using(from_kelvin("50 K"))
    is_temperature = bool(cured.kind().temperatures)
    solved = solve(exercise(step(cured, "°C" * is_temperature)))
    assert solved["y"] == pytest.approx(293.15 if is_temperature else 1)
