"""Flat layers from left to right, with the temperature across them as a line."""

from itertools import pairwise

from core.model.drawings import CrossSection
from core.render.drawings import paint, svg
from core.render.drawings.colours import ColourScale
from core.render.drawings.footer import THIN_LAYERS, with_footer
from core.render.drawings.layout import Callout, callout, named_around
from core.render.drawings.lettering import width_of
from core.render.drawings.pen import Pen
from core.render.drawings.scene import Scene
from core.render.drawings.svg import Sketch, Spot

_HEIGHT, _THICKNESS = 132, 280
_MARGIN = 24  # above and below the line
_DOT = 7  # how far a name's line goes into the picture
# Pixels from a face, and the share of the drop left.
_FILM = ((0, 1), (4, 0.55), (10, 0.24), (18, 0.07), (30, 0))
_UNTOLD_SHARE = 0.2
_MOST_IN_A_ROW = 4


def draw_wall(section: CrossSection, scene: Scene, pen: Pen) -> Sketch:
    solids, colours, zoom = scene.solids, scene.colours, scene.zoom(_THICKNESS)
    widths, enlarged = paint.pixel_edges(solids, zoom)
    edges = [(svg.WIDTH - widths[-1]) / 2 + each for each in widths]
    spans = {part.start: (left, right) for part, left, right in zip(solids, edges, edges[1:], strict=False)}
    around, inside, above = [], [], []
    below: list[Callout] = []
    taken: list[paint.Box] = []  # what no temperature may be written over
    for part in scene.parts:
        if part.is_surroundings:
            left, right = (0, edges[0] + 8) if part.start == 0 else (edges[-1] - 8, svg.WIDTH)
            around.append(paint.backdrop(part, colours, (left, 0, right, _HEIGHT)))
            above.append(callout(part.layer, (36 if part.start == 0 else svg.WIDTH - 36, _DOT), scene, pen))
            continue
        (left, right), is_whole = spans[part.start], part.layer.share is None
        share = part.share if pen.with_physics or is_whole else _UNTOLD_SHARE
        box = (left, 0, right, max(share * _HEIGHT, paint.THINNEST))
        if not part.temperatures:  # it may be see-through
            inside.append(svg.shape("path", d=svg.rectangle(*box), fill="#f2f2f2"))
        inside.append(paint.slab(part, colours, box))
        if is_whole and (len(solids) <= _MOST_IN_A_ROW or solids.index(part) % 3 != 1):
            below.append(callout(part.layer, ((left + right) / 2, _HEIGHT - _DOT), scene, pen))
        else:
            above.append(callout(part.layer, ((left + right) / 2, min(_DOT, box[3] / 2)), scene, pen))
        if not is_whole and box[3] > _HEIGHT - _DOT:  # none of the layer that it shares is left to point at
            below = [each for each in below if not left < each.at[0] < right]
        elif not is_whole and box[3] < 2 * _MARGIN:
            taken.append(box)
    direction = scene.direction()
    # Each arrow is in the corner that the line leaves free.
    near, far = (_HEIGHT - _MARGIN, _MARGIN + 4)[:: direction or 1]
    arrows = [
        svg.heat_arrow((edges[0] - 4, near), (-1, 0), scene.strength, -direction, 52),
        svg.heat_arrow((edges[-1] + 4, far), (1, 0), scene.strength, direction, 52),
    ]
    picture, tags = [*around, *inside, svg.on_colour(arrows)], []
    taken += [(x, y - 9, x + 56, y + 9) for x, y in ((edges[0] - 56, near), (edges[-1], far))]
    for mark, at in scene.marks:
        x = edges[0] + paint.pixel_at(at, solids, widths, zoom)
        picture.append(svg.dashed(f"M{x:.1f} 0V{_HEIGHT}"))
        above.append(callout(mark, (x, _DOT), scene, pen))
        taken.append((x, 0, x, _HEIGHT))
    if colours and solids and all(part.temperatures for part in solids):
        line, faces = _profile(scene, colours, edges)
        picture.append(svg.edged(svg.through(line), 2.2, stroke_linejoin="round"))
        taken += [(x - 2, y - 2, x + 2, y + 2) for x, y in (each.at for each in (*above, *below))]
        tags = _readings(faces, line, taken, colours, pen)
    sketch = named_around(picture, _HEIGHT, above, below)
    sketch.words.extend(tags)
    return with_footer(
        sketch, scene, pen, section.flow, (direction, 0), zoom=zoom, note=THIN_LAYERS if enlarged else None
    )


def _height(temperature: float, colours: ColourScale) -> float:
    return _HEIGHT - _MARGIN - (_HEIGHT - 2 * _MARGIN) * colours.share(temperature)


def _profile(scene: Scene, colours: ColourScale, edges: list[float]) -> tuple[list[Spot], list[Spot]]:
    """The line in pixels, and the x and temperature of each face."""
    points, faces = [], []
    for part, left, right in zip(scene.solids, edges, edges[1:], strict=False):
        points += part.profile(left, right)
        faces += [(left, part.temperatures[0]), (right, part.temperatures[-1])]
    for part, side in ((scene.parts[0], -1), (scene.parts[-1], 1)):
        if part.is_surroundings and part.temperatures:
            (edge, face), far = faces[0 if side < 0 else -1], part.temperatures[0]
            film = [(edge + side * x, far + (face - far) * left) for x, left in _FILM]
            film.append((svg.WIDTH / 2 + side * (svg.WIDTH / 2 - 6), far))
            points = film[::-1] + points if side < 0 else points + film
    return [(x, _height(T, colours)) for x, T in points], list(dict.fromkeys(faces))


def _readings(
    faces: list[Spot], line: list[Spot], taken: list[paint.Box], colours: ColourScale, pen: Pen
) -> list[str]:
    """Each face's temperature, in a corner by its dot that is free, if any. The outer faces come first."""
    dots, tags = [], []
    for x, temperature in (faces[0], faces[-1], *faces[1:-1]):
        y, text = _height(temperature, colours), colours.written(temperature, pen.lang)
        dots.append(svg.shape("circle", cx=x, cy=y, r=3.5, fill=svg.INK, stroke="#fff"))
        width = width_of(text)
        is_outer = x in (faces[0][0], faces[-1][0])  # it then looks outwards first, and the others inwards
        lefts = (x + 4, x - 4 - width)[:: -1 if (x < svg.WIDTH / 2) == is_outer else 1]
        corners = ((left, top, left + width, top + 17) for left in lefts for top in (y - 23, y + 6))
        if box := next((each for each in corners if _is_free(each, line, taken)), None):
            taken.append(box)
            tags.append(svg.tag(box[0], box[1], width, text))
    return [*dots, *tags]


def _is_free(box: paint.Box, line: list[Spot], taken: list[paint.Box]) -> bool:
    left, top, right, bottom = box[0] - 2, box[1] - 2, box[2] + 2, box[3] + 2
    if box[0] < 0 or box[2] > svg.WIDTH:
        return False
    for (x0, y0), (x1, y1) in pairwise(line):
        if x0 <= right and x1 >= left:
            ends = (
                [y0 + (y1 - y0) * (x - x0) / (x1 - x0) for x in (max(x0, left), min(x1, right))]
                if x1 > x0
                else [y0, y1]
            )
            if min(ends) < bottom and max(ends) > top:
                return False
    return not any(a < right and c > left and b < bottom and d > top for a, b, c, d in taken)
