"""A drawing as a sheet has it: no size, texture or layer in it tells a result."""

import math
from collections.abc import Callable

from core.formulas.conditions import Condition, Known, Not
from core.formulas.tree import Number, Symbol
from core.model.diagrams import Exchanger
from core.model.drawings import Body, CrossSection, Drawing, Ground, Layer
from core.render.drawings.scene import THICKER
from core.solve.cases import Case
from core.text import Text

NOT_TO_SCALE = Text("{title} (not to scale)", "{title} (sans échelle)")

_STAND_IN = 1.4  # a layer of unknown size is drawn this much larger than the one inside it
_FLUIDS = ("fluid", "air", "vacuum")


def discreet_drawing(case: Case, is_telling: Callable[[Symbol], bool]) -> Drawing | None:
    """None for a chart, off which answers could be read, and for a drawing whose parts depend on an answer."""
    figure = case.exercise.figure
    if not isinstance(figure, Drawing):
        return None
    if isinstance(figure, Body) and _textures_tell(figure):
        figure = figure.but(layers=tuple(map(_plain, figure.layers)))
    if any(is_telling(symbol) for condition in _choices(figure) for symbol in _compared(condition)):
        return None
    if isinstance(figure, CrossSection | Ground):
        layers = drawn_layers(figure, case)
        sizes = [each.to for each in layers if each.to is not None]
        has_a_scale = len(sizes) > 1  # a single layer fills the picture, whatever its size
        if has_a_scale and any(is_telling(symbol) for size in sizes for symbol in size.symbols(case.scope)):
            figure = figure.but(layers=_stand_ins(layers), title=NOT_TO_SCALE.fill(title=figure.title))
    return figure.but(discreet=True)


def drawn_layers(body: Body, case: Case) -> list[Layer]:
    """Those that this case has, and that have a thickness if they should."""
    layers, inner = [], 0.0
    for layer in (each for each in body.layers if case.meets(each.when)):
        size = math.nan if layer.to is None else float(case.scope.value(layer.to))
        if layer.to is None or size > inner * THICKER:
            layers.append(layer)
            inner = inner if layer.to is None else size
    return layers


def _textures_tell(body: Body) -> bool:
    """Wool among a wall's bricks says which layer insulates. So does any texture that the numbers choose."""
    solids = [each for each in body.layers if each.material not in _FLUIDS]
    if len({each.material for each in solids}) < 2:
        return False
    chosen = any(
        first.label == other.label and first.material != other.material
        for first in solids
        for other in solids
    )
    return chosen or (isinstance(body, CrossSection) and body.flat)


def _plain(layer: Layer) -> Layer:
    is_solid = layer.material not in _FLUIDS and (layer.to is not None or layer.share is not None)
    return layer.but(material="solid") if is_solid else layer


def _choices(drawing: Drawing) -> list[Condition]:
    """What decides how it looks. Between two layers that look alike, there is nothing to tell."""
    if isinstance(drawing, Exchanger):
        return [] if isinstance(drawing.parallel, bool) else [drawing.parallel]
    layers = drawing.layers if isinstance(drawing, Body) else ()
    looks = [(each.label, each.material) for each in layers]
    return [
        each.when
        for each in layers
        if each.when is not None and looks.count((each.label, each.material)) == 1
    ]


def _compared(condition: Condition) -> tuple[Symbol, ...]:
    """The quantities that it tests. That a result exists at all is part of the problem."""
    if isinstance(condition, Not):
        return _compared(condition.condition)
    return () if isinstance(condition, Known) else condition.symbols()


def _stand_ins(layers: list[Layer]) -> tuple[Layer, ...]:
    sized = [each for each in layers if each.to is not None]
    return tuple(
        each.but(to=Number(_STAND_IN ** sized.index(each))) if each in sized else each for each in layers
    )
