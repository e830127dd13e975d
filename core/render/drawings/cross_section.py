"""Concentric layers: a cylinder, a sphere, or a wall that is alike on its two sides."""

import math

from core.model.drawings import CrossSection, Layer, Mark
from core.render.drawings import paint, svg
from core.render.drawings.footer import THIN_LAYERS, with_footer
from core.render.drawings.layout import TILE, callout, named_beside
from core.render.drawings.pen import Pen
from core.render.drawings.scene import Part, Scene, shape_of
from core.render.drawings.svg import Sketch, Spot

_CENTRE = TILE / 2
_RADIUS = 90
_FURTHEST = _CENTRE - 12  # of a mark
_HALF_HEIGHT = 100  # of a wall
_RAYS = [(math.cos(math.radians(angle)), math.sin(math.radians(angle))) for angle in range(22, 360, 45)]


def draw_cross_section(section: CrossSection, scene: Scene, pen: Pen) -> Sketch:
    shape, solids, colours = shape_of(section, pen), scene.solids, scene.colours
    zoom = min([scene.zoom(_RADIUS), *(_FURTHEST / at for _, at in scene.marks if at)])
    edges, enlarged = paint.pixel_edges(solids, zoom)
    extents = list(zip(solids, edges, edges[1:], strict=False))
    outside = scene.parts[-1] if scene.parts and scene.parts[-1].is_surroundings else None
    marks = [paint.pixel_at(at, solids, edges, zoom) for _, at in scene.marks]
    starts: list[tuple[Spot, Spot]]  # of the arrows, with their directions
    if shape == "wall":
        drawn = [
            paint.slab(part, colours, (left, -_HALF_HEIGHT, right, _HALF_HEIGHT), towards)
            for part, inner, outer in extents
            for left, right, towards in ((inner, outer, "right"), (-outer, -inner, "left"))
        ]
        lines = "".join(f"M{svg.short(side * x)} -106v212" for x in marks for side in (-1, 1))
        starts = [((side * (edges[-1] + 2), y), (side, 0.0)) for side in (-1, 1) for y in (-80, 80)]
    else:
        drawn = [paint.ring(part, colours, inner, outer) for part, inner, outer in reversed(extents)]
        lines = "".join(f"M{r:.1f} 0a{r:.1f} {r:.1f} 0 1 1 0-.1" for r in marks)
        starts = [(((edges[-1] + 2) * x, (edges[-1] + 2) * y), (x, y)) for x, y in _RAYS]
    if shape == "sphere":
        drawn.append(_globe(edges[-1]))
    if lines:
        drawn.append(svg.dashed(lines))
    if colours and solids and len(solids[0].temperatures) > 1:
        drawn.append(_profile(scene, extents, outside))
    strength, direction = scene.strength, scene.direction()
    drawn.append(svg.on_colour(svg.heat_arrow(at, ray, strength, direction, 25) for at, ray in starts))
    picture = [
        paint.backdrop(outside, colours, (0, 0, TILE, TILE)),
        svg.group(drawn, transform=f"translate({_CENTRE:.0f} {_CENTRE:.0f})"),
    ]

    def aim(name: Spot, at: Spot) -> Spot:
        """Towards the centre, so that no two lines cross, as far as the radius `at[0]`."""
        x, y = name[0] - _CENTRE, name[1] - _CENTRE
        share = at[0] / (x if shape == "wall" else math.hypot(x, y))
        share = min(share, (_CENTRE - 5) / max(x, abs(y)))
        return (_CENTRE + share * x, _CENTRE + share * y)

    radii = {part.layer: (inner + outer) / 2 for part, inner, outer in extents}
    named: list[tuple[Layer | Mark, float]] = [
        *((part.layer, radii.get(part.layer, TILE * (part is outside))) for part in scene.parts),
        *((mark, radius) for (mark, _), radius in zip(scene.marks, marks, strict=True)),
    ]
    callouts = [callout(each, (radius, 0), scene, pen) for each, radius in named]
    sketch = named_beside(picture, callouts, aim)
    note = THIN_LAYERS if enlarged else None
    return with_footer(sketch, scene, pen, section.flow, (direction, 0), zoom=zoom, note=note, radial=True)


def _globe(radius: float) -> str:
    """An equator and a meridian tell a sphere from a cylinder."""
    r, flat = svg.short(radius), svg.short(radius / 3)
    arcs = f"M-{r} 0A{r} {flat} 0 0 0 {r} 0M0-{r}A{flat} {r} 0 0 0 0 {r}"
    return svg.stroke(arcs, svg.INK, 0.8, opacity=0.5)


def _profile(scene: Scene, extents: list[tuple[Part, float, float]], outside: Part | None) -> str:
    """The temperature along a diameter, as a curve: higher is hotter."""
    assert scene.colours
    share = scene.colours.share
    points = [point for part, inner, outer in extents for point in part.profile(inner, outer, 2)]
    if outside and outside.temperatures:
        (edge, surface), far = points[-1], outside.temperatures[0]
        points += [(edge + x, far + (surface - far) * left) for x, left in ((3, 0.5), (7, 0.2), (13, 0.04))]
        points.append((_CENTRE - 4, far))
    half = [(x, 50 - 100 * share(T)) for x, T in points]
    return svg.edged(svg.through([*((-x, y) for x, y in half[:0:-1]), *half]), stroke_linejoin="round")
