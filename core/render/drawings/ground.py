"""The ground from its surface down, with the temperature against depth as a line."""

from core.model.drawings import Ground
from core.render.drawings import paint, svg
from core.render.drawings.footer import THIN_LAYERS, length_text, round_length, with_footer
from core.render.drawings.layout import TILE, callout, named_beside
from core.render.drawings.lettering import SMALL, widest
from core.render.drawings.pen import Pen
from core.render.drawings.scene import Scene
from core.render.drawings.svg import Sketch
from core.text import Text

FURTHER_DOWN = Text("{name}, further down", "{name}, plus bas")

_SURFACE = 40
_LEFT, _RIGHT = 60, 280


def draw_ground(ground: Ground, scene: Scene, pen: Pen) -> Sketch:
    solids, colours, x_dot = scene.solids, scene.colours, _RIGHT - 9
    zoom = (TILE - _SURFACE) / (scene.own.size or 1)
    depths, enlarged = paint.pixel_edges(solids, zoom)
    step = round_length(30 / zoom)
    ruled = [n * step for n in range(1, 7) if n * step < scene.own.size - 4 / zoom and pen.with_physics]
    ruler = [length_text(depth, step, pen.lang) for depth in ruled]
    left = max(_LEFT, widest(ruler) + 7)
    air = next((part for part in scene.parts if part.is_surroundings), None)
    picture, line = [paint.backdrop(air, colours, (left, 0, _RIGHT, _SURFACE + 8))], []
    callouts = [callout(air.layer, (x_dot, 10), scene, pen)] if air else []
    for part, top, bottom in zip(solids, depths, depths[1:], strict=False):
        picture.append(paint.slab(part, colours, (left, _SURFACE + top, _RIGHT, _SURFACE + bottom), "bottom"))
        callouts.append(
            callout(part.layer, (x_dot, _SURFACE + bottom - min(12, (bottom - top) / 2)), scene, pen)
        )
        line += part.profile(_SURFACE + top, _SURFACE + bottom)
    direction = scene.direction([each for part in solids for each in part.temperatures][::-1])
    starts = ((left + (_RIGHT - left) * n / 5, _SURFACE - 3) for n in range(1, 5))
    picture.append(svg.on_colour(svg.heat_arrow(at, (0, -1), scene.strength, direction) for at in starts))
    for mark, at in scene.marks:
        if at > scene.own.size:
            named = callout(mark, (_RIGHT, TILE), scene, pen)
            callouts.append(named._replace(name=FURTHER_DOWN.fill(name=named.name)(pen.lang)))
        else:
            y = _SURFACE + paint.pixel_at(at, solids, depths, zoom)
            picture.append(svg.dashed(f"M{left:.0f} {y:.1f}H{_RIGHT}"))
            callouts.append(callout(mark, (x_dot, y), scene, pen))
    if colours and line:
        points = ((left + 16 + (_RIGHT - left - 40) * colours.share(T), y) for y, T in line)
        picture.append(svg.edged(svg.through(points), 2.2, stroke_linejoin="round"))
    sketch = named_beside(picture, callouts, left=left, right=_RIGHT)
    for depth, text in zip(ruled, ruler, strict=True):
        y = _SURFACE + paint.pixel_at(depth, solids, depths, zoom)
        tick = svg.stroke(f"M{left:.0f} {y:.0f}h-4", width=1)
        sketch.words.append(tick + svg.label(left - 7, y + 5, text, "end", SMALL))
    note = THIN_LAYERS if enlarged else None
    return with_footer(sketch, scene, pen, ground.flow, (0, -direction), note=note)
