"""A drawing's numbers for one case: its layers, their temperatures, and which way the heat goes."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from core.caching import cached_property
from core.formulas.tree import Formula
from core.model.diagrams import Circuit, Exchanger
from core.model.drawings import Body, CrossSection, Drawing, Fin, Ground, Layer, Mark, Plate, Radiation
from core.model.inputs import Choice, Quantity
from core.render.drawings.colours import ColourScale, colour_scale
from core.render.drawings.pen import Frame, Pen
from core.values.units import CELSIUS, Unit

_EVEN = np.linspace(0, 1, 33)
_INSIDE = np.clip(_EVEN, 1e-9, 1)  # a formula such as sin(r)/r has no value on the axis itself
_FURTHEST_MARK = 3  # times the body's size: one further out would shrink the body to a dot
THICKER = 1 + 1e-12  # more than rounding, which can give a layer of 0 mm a thickness
_LEAST_FILLING = 0.6
_SAME = 1e-9  # kelvins


@dataclass(frozen=True)
class Part:
    """A layer in one case. The surroundings have no thickness."""

    layer: Layer
    start: float
    end: float
    temperatures: list[float]  # at even steps from start to end; none if they are not known
    share: float = 1

    @property
    def is_surroundings(self) -> bool:
        return self.start == self.end

    def profile(self, first: float, last: float, every: int = 1) -> list[tuple[float, float]]:
        """Its temperatures, each with its place between two pixels."""
        values = self.temperatures[::every] if len(self.temperatures) > 2 else (self.temperatures * 2)[:2]
        return [(first + (last - first) * n / (len(values) - 1), T) for n, T in enumerate(values)]


@dataclass(frozen=True)
class Scene:
    own: Frame  # of this case alone
    unit: Unit
    temperatures: list[float]  # along the heat's path
    flow: float  # NaN if it is not known
    parts: list[Part] = field(default_factory=list)
    marks: list[tuple[Mark, float]] = field(default_factory=list)
    boundary_layer: list[float] = field(default_factory=list)
    shared: Frame = field(default_factory=Frame)  # with the other positions of a slider

    @cached_property
    def frame(self) -> Frame:
        return self.own | self.shared

    def zoom(self, pixels: float) -> float:
        """Pixels per metre. The view draws back as a body is dragged larger, so it grows but is never small."""
        return pixels * filling(self.own.size, self.frame.size) / (self.own.size or 1)

    @cached_property
    def solids(self) -> list[Part]:
        return [part for part in self.parts if not part.is_surroundings and part.layer.share is None]

    @cached_property
    def colours(self) -> ColourScale | None:
        """Shared along a drag, as far as leaves this case a third of the scale."""
        own, frame = self.own, self.frame
        span = own.hottest - own.coldest
        ends = max(frame.coldest, own.coldest - span), min(frame.hottest, own.hottest + span)
        return colour_scale(*ends, self.unit) if self.temperatures else None

    @property
    def strength(self) -> float:
        """How large the arrows are, from 0 to 1."""
        return (
            0.5 if math.isnan(self.flow) or not self.frame.flow else min(abs(self.flow) / self.frame.flow, 1)
        )

    def direction(self, temperatures: list[float] | None = None) -> int:
        """1 if heat goes along the path where it ends, -1 if against it, 0 if there is no arrow to draw.

        The temperatures say so rather than the flow, which may be a magnitude.
        """
        path = self.temperatures if temperatures is None else temperatures
        if self.flow == 0:
            return 0
        if len(path) < 2:
            return 0 if math.isnan(self.flow) else int(math.copysign(1, self.flow))
        drops = (before - after for after, before in pairwise(reversed(path)))
        return next((int(math.copysign(1, drop)) for drop in drops if abs(drop) > _SAME), 0)


def filling(size: float, largest: float) -> float:
    """The share of its room that something takes, when a slider can make it as large as `largest`."""
    return _LEAST_FILLING + (1 - _LEAST_FILLING) * math.sqrt(size / largest) if largest else 1


def scene_of(drawing: Drawing, pen: Pen) -> Scene:
    if isinstance(drawing, Body):
        return _body(drawing, pen)
    if isinstance(drawing, Circuit):
        nodes = drawing.present(pen.applies)[0]
    elif isinstance(drawing, Exchanger):
        nodes = [drawing.hot.inlet, drawing.hot.outlet, drawing.cold.outlet, drawing.cold.inlet]
    else:
        return Scene(Frame(), CELSIUS, [], math.nan)
    known = [
        node for node in nodes if isinstance(node, Quantity) and not math.isnan(node_temperature(node, pen))
    ]
    temperatures = [pen.case[node] for node in known]
    flow = pen.number(drawing.flow) if pen.with_physics else math.nan
    return Scene(_frame(temperatures, flow), known[0].unit if known else CELSIUS, temperatures, flow)


def node_temperature(node: Quantity | str, pen: Pen) -> float:
    is_temperature = isinstance(node, Quantity) and node.unit.absolute
    return pen.number(node) if is_temperature and pen.with_physics and pen.applies(node) else math.nan


def shape_of(body: Body, pen: Pen) -> str:
    if not isinstance(body, CrossSection) or body.flat:
        return "flat"
    return body.shape.keys[int(pen.case[body.shape])] if isinstance(body.shape, Choice) else body.shape


def _frame(temperatures: list[float], flow: float, size: float = 0, thickness: float = 0) -> Frame:
    coldest, hottest = min(temperatures, default=math.inf), max(temperatures, default=-math.inf)
    return Frame(coldest, hottest, size, thickness, 0 if math.isnan(flow) else abs(flow))


def _body(body: Body, pen: Pen) -> Scene:
    parts = _parts(body, pen)
    size = max((part.end for part in parts), default=0)
    thickness = pen.number(body.thickness) if isinstance(body, Fin) else 0
    if not pen.with_physics:
        return Scene(Frame(size=size), body.unit, [], math.nan, parts)
    reach = size * (_FURTHEST_MARK if isinstance(body, Fin) or shape_of(body, pen) != "flat" else 1)
    marks = [(mark, at) for mark in body.marks if (at := pen.number(mark.at)) >= 0]
    marks = [
        (mark, at) for mark, at in marks if at <= reach or isinstance(body, Ground)
    ]  # which goes on down
    boundary_layer = []
    if isinstance(body, Plate) and body.boundary_layer is not None:
        boundary_layer = [max(each, 0) for each in _along(body.boundary_layer, body, 0, size, pen)]
    path = [each for part in parts if part.layer.share is None for each in part.temperatures]
    held = [each for part in parts for each in part.temperatures]
    held += [value for each in body.scale if not math.isnan(value := pen.number(each))]
    flow = pen.number(body.flow)
    frame = _frame(held, flow, size, max([0, thickness, *boundary_layer]))
    return Scene(frame, body.unit, path, flow, parts, marks, boundary_layer)


def _parts(body: Body, pen: Pen) -> list[Part]:
    """Leaves out the layers that have no thickness or do not apply."""
    parts: list[Part] = []
    edge, shape = 0.0, shape_of(body, pen)
    for before, layer in zip((None, *body.layers), body.layers, strict=False):
        if not pen.case.meets(layer.when):
            continue
        start, end, share = edge, edge if layer.to is None else pen.number(layer.to), 1.0
        if layer.share is not None:
            share = min(pen.number(layer.share), 1)
            if not (parts and parts[-1].layer is before and share > 0):
                continue
            start = parts[-1].start
        elif layer.to is not None and not end > start * THICKER:
            continue
        temperatures = _temperatures(layer, body, start, end, shape, pen) if pen.with_physics else []
        parts.append(Part(layer, start, end, temperatures, share))
        edge = end
    return parts


def _temperatures(layer: Layer, body: Body, start: float, end: float, shape: str, pen: Pen) -> list[float]:
    if len(layer.temperatures) == 1 and end > start and not isinstance(body, Plate | Radiation):
        formula = layer.temperatures[0]
        if any(each is body.over or body.over in each.needs for each in formula.symbols()):
            return _along(formula, body, start, end, pen)
    faces = [pen.number(each) for each in layer.temperatures]
    if any(map(math.isnan, faces)):
        return []
    if len(faces) < 2 or shape == "flat" or (shape == "wall" and start > 0):
        return faces
    if start == 0:  # a core is level at its centre, as with a uniform source
        fallen = _EVEN**2
    elif end / start < 1.001:
        return faces
    else:
        radii = 1 + (end / start - 1) * _EVEN
        fallen = np.log(radii) if shape == "cylinder" else 1 - 1 / radii
    values: list[float] = (faces[0] + (faces[1] - faces[0]) * fallen / fallen[-1]).tolist()
    return values


def _along(formula: Formula, body: Body, start: float, end: float, pen: Pen) -> list[float]:
    assert body.over is not None
    values = pen.case.scope.varying({body.over: start + (end - start) * _INSIDE}).value(formula)
    listed: list[float] = np.broadcast_to(values, _INSIDE.shape).tolist()
    return listed if np.isfinite(values).all() else []
