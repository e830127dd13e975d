"""Plates that face each other across a vacuum, or one body that glows."""

from dataclasses import replace
from itertools import pairwise

from core.model.drawings import Radiation
from core.render.drawings import paint, svg
from core.render.drawings.colours import Stops, blend
from core.render.drawings.footer import with_footer
from core.render.drawings.layout import TILE, callout, named_around, named_beside
from core.render.drawings.pen import Pen
from core.render.drawings.scene import Scene
from core.render.drawings.svg import Sketch

_HEIGHT = 150
_PLATE, _SHIELD = 34, 9
_NIGHT = "#1c2029"
# An impression of a hot body's light, by its temperature in kelvins. Below about 800 K there is none to see.
_GLOW: Stops = (
    (700, (74, 76, 84)),
    (900, (140, 30, 18)),
    (1200, (232, 72, 16)),
    (1900, (255, 146, 42)),
    (3000, (255, 204, 130)),
    (4500, (255, 236, 206)),
    (6000, (255, 252, 248)),
    (10000, (200, 218, 255)),
)


def draw_radiation(radiation: Radiation, scene: Scene, pen: Pen) -> Sketch:
    if len(radiation.layers) == 1:
        return _glowing(radiation, scene, pen)
    count = len(scene.parts)
    middles = [_PLATE / 2 + (svg.WIDTH - _PLATE) * n / max(count - 1, 1) for n in range(count)]
    halves = [(_PLATE if n in (0, count - 1) else _SHIELD) / 2 for n in range(count)]
    faces = [(middle - half, middle + half) for middle, half in zip(middles, halves, strict=True)]
    picture = [svg.shape("path", d=svg.rectangle(1, 0, svg.WIDTH - 1, _HEIGHT), fill=_NIGHT)]
    for part, (left, right) in zip(scene.parts, faces, strict=True):
        picture.append(paint.slab(replace(part, end=1), scene.colours, (left, 0, right, _HEIGHT)))
    direction = scene.direction()
    for (_, start), (end, _) in pairwise(faces) if direction else ():
        x, turn = (start + 8, 0) if direction > 0 else (end - 8, 180)
        rays = (
            _ray(end - start - 16, scene.strength, f"translate({x:.0f} {y})rotate({turn})")
            for y in (30, 75, 120)
        )
        picture.append(_light(list(rays), "#ffc46b", scene.strength))
    names = [callout(part.layer, (x, 8), scene, pen) for part, x in zip(scene.parts, middles, strict=True)]
    below = [each._replace(at=(each.at[0], _HEIGHT - 8)) for each in names[1::2]] if count > 3 else []
    sketch = named_around(picture, _HEIGHT, names[::2] if below else names, below)
    return with_footer(sketch, scene, pen, radiation.flow, (direction, 0))


def _glowing(radiation: Radiation, scene: Scene, pen: Pen) -> Sketch:
    temperature = scene.temperatures[0] if scene.temperatures else 0
    colour = blend(_GLOW, temperature)
    drawn = [
        svg.shape("circle", r=r, fill=colour, opacity="0.09") for r in range(50, 86, 7) if temperature > 800
    ]
    drawn.append(svg.shape("circle", r=44, fill=colour))
    if temperature:
        length = 26 + 38 * scene.strength
        rays = [_ray(length, scene.strength, f"rotate({angle})translate(50)") for angle in range(22, 360, 45)]
        drawn.append(_light(rays, blend(_GLOW, max(temperature, 1100)), scene.strength * 0.6))
    picture = [
        svg.shape("rect", width=TILE, height=TILE, rx=8, fill=_NIGHT),
        svg.group(drawn, transform=f"translate({TILE // 2} {TILE // 2})"),
    ]
    names = [callout(part.layer, (TILE / 2 + 26, TILE / 2), scene, pen) for part in scene.parts]
    sketch, heading = named_beside(picture, names), (bool(temperature), 0)
    return with_footer(sketch, scene, pen, radiation.flow, heading, radial=True, legend=False)


def _ray(length: float, strength: float, transform: str) -> str:
    """A wavy arrow from the origin along x."""
    waves, head = max(1, int((length - 12) / 10)), 4 + 3 * strength
    barbs = f"m{-head:.0f} {-head:.0f}l{head:.0f} {head:.0f} {-head:.0f} {head:.0f}"
    path = f"M0 0q5 {-3 - 7 * strength:.0f} 10 0{'t10 0' * (waves - 1)}H{length:.0f}{barbs}"
    return f'<path d="{path}" transform="{transform}"/>'


def _light(rays: list[str], colour: str, strength: float) -> str:
    pen = f'stroke="{colour}" stroke-width="{0.8 + 4 * strength:.1f}" stroke-linecap="round"'
    return f'<g fill="none" {pen} stroke-linejoin="round">{"".join(rays)}</g>'
