"""A plate and its boundary layer: along a stream, or upright in a still fluid."""

from collections.abc import Callable

from core.model.drawings import Plate
from core.render.drawings import paint, svg
from core.render.drawings.footer import with_footer
from core.render.drawings.layout import TILE, callout, named_around, named_beside
from core.render.drawings.pen import Pen
from core.render.drawings.scene import Scene
from core.render.drawings.svg import Sketch, Spot
from core.text import Text

ENLARGED = Text("boundary layer not to scale", "couche limite hors échelle")

_HEIGHT, _EDGE, _FACE, _LENGTH = 140, 62, 120, 366  # along a stream
_UPRIGHT_FACE, _UPRIGHT_LENGTH = 52, 204
_THICKEST = 84
_ISOTHERMS = 7
_SKETCHED = (0, 1, 2, 4, 6, 8, 11, 14, 17, 20, 23, 26, 29, 32)  # of 33: the layer bends most near its edge

Placing = Callable[[float, float], Spot]  # from pixels along the plate and away from it


def draw_plate(plate: Plate, scene: Scene, pen: Pen) -> Sketch:
    fluid = next((part for part in scene.parts if part.is_surroundings), None)
    sheet = next(iter(scene.solids), None)
    known = [*(sheet.temperatures[:1] if sheet else ()), *(fluid.temperatures if fluid else ())]
    direction = scene.direction(known)
    box = (0, 0, TILE, TILE) if plate.vertical else (0, 0, svg.WIDTH, _HEIGHT)
    picture = [paint.backdrop(fluid, scene.colours, box)]
    zoom = scene.zoom(_UPRIGHT_LENGTH if plate.vertical else _LENGTH)
    length = scene.own.size * zoom

    def place(along: float, away: float) -> Spot:
        if not plate.vertical:
            return (_EDGE + along, _FACE - away)
        # The fluid rises along a warm plate and sinks along a cold one.
        return (_UPRIGHT_FACE + away, 12 + along if direction < 0 else 12 + _UPRIGHT_LENGTH - along)

    thickness = _thickness(plate, scene)
    # On a sheet, a layer that thickens upwards would say that the fluid rises.
    if sheet and (direction or not plate.vertical):
        edge = [(length * n / 32, thickness[n]) for n in (range(33) if scene.boundary_layer else _SKETCHED)]
        picture += _boundary_layer(plate, scene, known, edge, place)
    (x0, y0), (x1, y1) = place(0, 0), place(length, -11)
    if sheet:
        picture.append(paint.slab(sheet, scene.colours, (min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))))
    away = (1, 0) if plate.vertical else (0, -1)
    spots = [place(length * share, 3) for share in (0.2, 0.5, 0.8)]
    picture.append(svg.on_colour(svg.heat_arrow(at, away, scene.strength, direction) for at in spots))
    marks = []
    for mark, at in scene.marks:
        end = place(at * zoom, TILE - _UPRIGHT_FACE - 9 if plate.vertical else _FACE - 9)
        picture.append(svg.dashed(svg.through([place(at * zoom, 0), end])))
        marks.append(callout(mark, end, scene, pen))
    solid = [callout(sheet.layer, place(length * 0.65, -5), scene, pen)] if sheet else []
    fluid_at = (TILE - 12, TILE * (0.15 if direction < 0 else 0.7)) if plate.vertical else (30, 9)
    others = [*([callout(fluid.layer, fluid_at, scene, pen)] if fluid else []), *marks]
    if plate.vertical:
        picture.append(_currents([(place(20, 112), place(70, 112))] if direction else []))
        sketch = named_beside(picture, [*solid, *others])
    else:
        picture.append(_currents([((8, y), (_EDGE - 10, y)) for y in range(30, _FACE, 25)]))
        sketch = named_around(picture, _HEIGHT, others, solid)
    heading = (direction * away[0], direction * away[1])
    note = ENLARGED if pen.with_physics or not plate.vertical else None
    return with_footer(sketch, scene, pen, plate.flow, heading, zoom=zoom, note=note)


def _thickness(plate: Plate, scene: Scene) -> list[float]:
    """In pixels, at 33 places. Without a formula, it grows as a laminar layer does."""
    if scene.boundary_layer and (thickest := scene.own.thickness):
        pixels = _THICKEST * (0.35 + 0.65 * thickest / scene.frame.thickness)
        return [pixels * each / thickest for each in scene.boundary_layer]
    return [_THICKEST * (n / 32) ** (0.25 if plate.vertical else 0.5) for n in range(33)]


def _boundary_layer(
    plate: Plate, scene: Scene, known: list[float], edge: list[Spot], place: Placing
) -> list[str]:
    """Its colours follow the polynomial profiles of the integral method."""

    def outline(share: float) -> str:
        return "M" + " ".join(
            [f"{round(x)} {round(y)}" for x, y in (place(at, away * share) for at, away in edge)]
        )

    drawn = []
    if scene.colours and len(known) == 2:
        foot = "L{:.0f} {:.0f}z".format(*place(edge[-1][0], 0))
        for isotherm in range(_ISOTHERMS, 0, -1):
            depth = (isotherm - 0.5) / _ISOTHERMS
            left = (1 - depth) ** 2 if plate.vertical else 1 - 1.5 * depth + 0.5 * depth**3
            colour = scene.colours.colour(known[1] + (known[0] - known[1]) * left)
            drawn.append(svg.shape("path", d=outline(isotherm / _ISOTHERMS) + foot, fill=colour))
    ink = svg.INK if drawn else "currentColor"
    return [*drawn, svg.stroke(outline(1), ink, 1, stroke_dasharray="2 3")]


def _currents(arrows: list[tuple[Spot, Spot]]) -> str:
    """The fluid's own motion, in thinner and paler arrows than the heat's."""
    return svg.group((svg.arrow(start, end, 1.5) for start, end in arrows), fill="#6b7580")
