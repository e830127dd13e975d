"""A fin on its wall. The arrows along it say how much each stretch exchanges."""

from core.model.drawings import Fin
from core.render.drawings import paint, svg
from core.render.drawings.footer import with_footer
from core.render.drawings.layout import callout, named_around
from core.render.drawings.pen import Pen
from core.render.drawings.scene import Part, Scene, filling
from core.render.drawings.svg import Sketch
from core.text import Text

THICKENED = Text("thickness not to scale", "épaisseur hors échelle")

_HEIGHT, _BASE, _LENGTH = 140, 40, 384
_AXIS = _HEIGHT / 2
_THINNEST, _THICKEST = 26, 56
_ARROW_GAP = 46


def draw_fin(fin: Fin, scene: Scene, pen: Pen) -> Sketch:
    colours, zoom, direction, note = scene.colours, scene.zoom(_LENGTH), 0, None
    fluid = next((part for part in scene.parts if part.is_surroundings), None)
    picture, below = [paint.backdrop(fluid, colours, (_BASE - 8, 0, svg.WIDTH, _HEIGHT))], []
    above = [callout(fluid.layer, (_BASE + _ARROW_GAP, 9), scene, pen)] if fluid else []
    for rod in scene.solids:
        length, to_scale = rod.end * zoom, scene.own.thickness * zoom
        share = filling(scene.own.thickness, scene.frame.thickness)
        half = min(max(to_scale, _THINNEST * share), _THICKEST * share) / 2
        note = THICKENED if 2 * half != to_scale else None
        wall = Part(rod.layer, 0, 1, rod.temperatures[:1])
        picture.append(paint.slab(wall, colours, (0, 0, _BASE, _HEIGHT)))
        picture.append(paint.slab(rod, colours, (_BASE, _AXIS - half, _BASE + length, _AXIS + half)))
        below.append(callout(rod.layer, (_BASE + 4 * _ARROW_GAP, _AXIS + half / 2), scene, pen))
        if fluid and fluid.temperatures and rod.temperatures:
            direction = scene.direction([rod.temperatures[0], fluid.temperatures[0]])
            picture.append(_arrows(scene, rod, fluid.temperatures[0], length, half, direction))
        for mark, at in (each for each in scene.marks if each[1] * zoom <= _LENGTH):
            x, tip = _BASE + at * zoom, _BASE + length
            if at > rod.end:  # the outline of the rod that would reach it
                picture.append(
                    svg.dashed(f"M{tip:.1f} {_AXIS - half:.1f}H{x:.1f}m0 {2 * half:.1f}H{tip:.1f}", 1)
                )
            picture.append(svg.dashed(f"M{x:.1f} 9V{_HEIGHT - 9}"))
            above.append(callout(mark, (x, 9), scene, pen))
    sketch = named_around(picture, _HEIGHT, above, below)
    return with_footer(sketch, scene, pen, fin.flow, (direction, 0), zoom=zoom, note=note)


def _arrows(scene: Scene, rod: Part, T_fluid: float, length: float, half: float, direction: int) -> str:
    arrows = [svg.heat_arrow((_BASE - 4, _AXIS), (-1, 0), scene.strength, -direction)]  # through the base
    for x in range(_ARROW_GAP // 2, round(length), _ARROW_GAP) if direction else ():
        excess = rod.temperatures[round(x / length * (len(rod.temperatures) - 1))] - T_fluid
        local = excess / (rod.temperatures[0] - T_fluid)
        for side in (-1, 1) if local > 0.02 else ():
            start = (_BASE + x, _AXIS + side * (half + 3))
            arrows.append(
                svg.heat_arrow(start, (0, side), min(local, 1) * (0.4 + 0.6 * scene.strength), direction, 38)
            )
    return svg.on_colour(arrows)
