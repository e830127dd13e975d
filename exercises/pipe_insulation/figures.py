"""The drawings and charts."""

from calorifuge import Step, Text, Variable
from calorifuge.figures import Band, Bar, Bars, Chart, Circuit, CrossSection, Curve, Layer, Level, Point
from calorifuge.laws import cylinder_temperature
from calorifuge.maths import Condition, Formula, cases, known, maximum, minimum, supposing

from .balance import R_outer, T_inner_wall, T_outer_wall, T_surface, d_surface, layers, loss_per_length
from .cost import insulation_cost, present_worth_factor, priced, total_cost, yearly_heat_cost
from .inputs import (T_ambient, T_fluid, buried, d_outer, depth, emissivity, emissivity_bare, h_outer, max_loss,
    max_surface_temperature, soil_conductivity, thickness_1, wall_thickness, wind)
from .inside import R_inner, R_wall, d_inner
from .layers import Insulation
from .moisture import T_dew
from .recommended import T_surface_stock, loss_per_length_stock
from .sizing import CRITERIA, sized, thickest, thickness_economic, thickness_stock

_TEMPERATURE = Text("Temperature", "Température")
_PRESENT = Text("This calculation", "Ce calcul")
_STOCK = Text("Recommended", "Épaisseur conseillée")
_AMBIENT = Level(T_ambient, en="Ambient", fr="Ambiance")
_DEW = Level(T_dew)


def _name(layer: Insulation) -> Text:
    return Text(f"Layer {layer.n}", f"Couche {layer.n}")


def _drawn(layer: Insulation) -> tuple[Layer, Layer]:
    """Named after its material, unless its conductivity is not that material's."""
    radius, given = layer.d_outside / 2, layer.given_conductivity
    faces = (layer.T_inside, layer.T_outside)
    return (
        Layer("insulation", radius, temperature=faces, show=layer.thickness, when=~known(given),
            label=f"{{{layer.material.name}}}"),
        Layer("insulation", radius, temperature=faces, show=[layer.thickness, given], when=known(given),
            label=_name(layer)))


CROSS_SECTION = CrossSection(
    Layer("fluid", d_inner / 2, temperature=T_fluid, show=T_fluid, en="Fluid", fr="Fluide"),
    Layer("metal", d_outer / 2, temperature=(T_inner_wall, T_outer_wall), show=[d_outer, wall_thickness],
        en="Wall", fr="Paroi"),
    *(drawn for layer in layers for drawn in _drawn(layer)),
    Layer("air", temperature=T_ambient, show=[T_ambient, T_surface, wind, emissivity, emissivity_bare, h_outer], when=~buried,
        en="Air", fr="Air"),
    Layer("soil", temperature=T_ambient, show=[T_ambient, T_surface, depth, soil_conductivity], when=buried,
        en="Soil", fr="Sol"),
    flow=loss_per_length, en="Cross-section of the pipe", fr="Coupe du tube")
CIRCUIT = Circuit(T_fluid, R_inner, T_inner_wall, R_wall, T_outer_wall,
    *(each for layer in layers for each in (layer.resistance, layer.T_outside)), R_outer, T_ambient,
    flow=loss_per_length, en="Thermal circuit of one metre of pipe", fr="Circuit thermique d’un mètre de tube")

_r = Variable("r", "r", "mm", en="Distance from the axis", fr="Distance à l’axe")


def _across(inner: Formula, outer: Formula, T_inner: Formula, T_outer: Formula, label: Text) -> tuple[Curve, Band]:
    profile = cylinder_temperature(2 * _r, inner, outer, T_inner, T_outer)
    return Curve(profile, between=(inner / 2, outer / 2), label=_TEMPERATURE), Band(inner / 2, outer / 2, label=label)


PROFILE = Chart(*_across(d_inner, d_outer, T_inner_wall, T_outer_wall, Text("Wall", "Paroi")),
    *(mark for layer in layers
        for mark in _across(layer.d_inside, layer.d_outside, layer.T_inside, layer.T_outside, _name(layer))),
    _AMBIENT, _DEW,
    Point(d_inner / 2, T_fluid, en="Fluid", fr="Fluide"),
    Point(d_surface / 2, T_surface, en="Surface", fr="Surface"),
    over=_r, between=(d_inner / 2, d_surface / 2), unit="°C", axis=_TEMPERATURE, when=d_surface > d_inner,
    en="Temperature across the pipe", fr="Température à travers le tube")


def _against_thickness(*marks: Curve | Point | Level, of_interest: Step, unit: str, axis: Text, title: Text,
                       log_y: bool = False, when: Condition | None = None) -> Chart:
    furthest = maximum(thickness_1, cases((known(of_interest), of_interest), otherwise=0))
    top = minimum(maximum("100 mm", 2 * furthest), maximum(thickest, thickness_1))
    return Chart(*marks, over=thickness_1, between=(0, top), unit=unit, axis=axis, log_y=log_y, when=when,
        en=title.en, fr=title.fr)


LOSS_CHART = _against_thickness(
    Curve(abs(loss_per_length), en="Loss or gain", fr="Perte ou gain"),
    Level(max_loss),
    Point(thickness_1, abs(loss_per_length), label=_PRESENT),
    Point(thickness_stock, abs(loss_per_length_stock), label=_STOCK),
    of_interest=thickness_stock, unit="W/m", log_y=True,  # or the bare pipe would flatten the rest
    axis=Text("Heat flow per metre", "Flux par mètre"),
    title=Text("Heat flow against the thickness of layer 1", "Flux selon l’épaisseur de la couche 1"))
SURFACE_CHART = _against_thickness(
    Curve(T_surface),
    _AMBIENT, _DEW,
    Level(max_surface_temperature),
    Point(thickness_1, T_surface, label=_PRESENT),
    Point(thickness_stock, T_surface_stock, label=_STOCK),
    of_interest=thickness_stock, unit="°C", axis=_TEMPERATURE,
    title=Text("Surface temperature against the thickness of layer 1",
               "Température de surface selon l’épaisseur de la couche 1"))
COST_CHART = _against_thickness(
    Curve(total_cost, en="Total", fr="Total"),
    Curve(insulation_cost, en="Insulation", fr="Isolant"),
    Curve(present_worth_factor * yearly_heat_cost, en="Heat, discounted", fr="Chaleur, actualisée"),
    Point(thickness_1, total_cost, label=_PRESENT),
    Point(thickness_economic, supposing(total_cost, {thickness_1: thickness_economic}),
        en="Least cost", fr="Coût minimal"),
    of_interest=thickness_economic, unit="EUR/m", axis=Text("Cost per metre", "Coût par mètre"), when=priced,
    title=Text("Lifetime cost against the thickness of layer 1", "Coût global selon l’épaisseur de la couche 1"))
NEEDS_CHART = Bars(*(Bar(step, label=label) for step, label in CRITERIA.values()), Bar(thickness_1, label=_PRESENT),
    axis=Text("Thickness of layer 1", "Épaisseur de la couche 1"), when=sized,
    en="What each criterion needs", fr="Ce que demande chaque critère")
