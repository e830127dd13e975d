"""Names the parts of a picture: each name and its values stand by the part, with a line to it."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from html import escape
from typing import NamedTuple

from core.model.drawings import Layer, Mark
from core.model.inputs import Quantity
from core.render.drawings import svg
from core.render.drawings.lettering import LINE_HEIGHT, fitted, spread, widest, wrapped
from core.render.drawings.pen import Pen
from core.render.drawings.scene import Scene
from core.render.drawings.svg import Sketch, Spot

TILE = 228  # the side of a picture that has its names beside it
_LEADER = 18  # between a picture and its names
_GAP = 10


class Callout(NamedTuple):
    name: str
    readings: list[str]
    at: Spot  # the point of the picture that it names

    def lines(self, room: float) -> list[str]:
        readings = [line for each in self.readings for line in fitted(each, room)]
        return [*wrapped(escape(self.name), room, bold=True), *readings]


def callout(named: Layer | Mark, at: Spot, scene: Scene, pen: Pen) -> Callout:
    """Under a slider, a long list keeps each layer's first value, and those that move."""
    if isinstance(named, Mark):
        shown = [named.at] if isinstance(named.at, Quantity) else []
    else:
        shown = list(filter(pen.applies, named.show))
        shown[1:] = [each for each in shown[1:] if each not in scene.frame.still]
    return Callout(pen.words(named.label), list(map(pen.reading, shown)), at)


def named_beside(
    picture: list[str],
    callouts: Sequence[Callout],
    aim: Callable[[Spot, Spot], Spot] | None = None,
    left: float = 0,
    right: float = TILE,
) -> Sketch:
    """The names go down the right of the picture, each level with its part.

    With `aim`, they stand together, and it gives the point to draw to, from a name's place and its `at`.
    """
    x = right + _LEADER
    callouts = callouts if aim else sorted(callouts, key=lambda each: each.at[1])
    blocks = [each.lines(svg.WIDTH - x) for each in callouts]
    heights = [len(block) * LINE_HEIGHT for block in blocks]
    wanted = [(TILE - h) / 2 if aim else each.at[1] - 10 for each, h in zip(callouts, heights, strict=True)]
    words, leaders, bottom = [], [], float(TILE)
    for each, block, y in zip(callouts, blocks, spread(wanted, heights, 5, TILE), strict=True):
        words += svg.lines(x, y, block)
        start = (x - 4, y + 10)
        end = aim(start, each.at) if aim else each.at
        slope = (end[1] - start[1]) / (start[0] - end[0]) if aim else (end[1] - start[1]) / (_LEADER - 4)
        leaders.append((start, (right, start[1] + slope * (_LEADER - 4)), end))
        bottom = max(bottom, y + len(block) * LINE_HEIGHT)
    width = max([svg.WIDTH, *(x + widest(block) for block in blocks)])
    return Sketch(picture, (left, 0, right - left, TILE), [_leaders(*leaders), *words], bottom, width=width)


def named_around(
    picture: list[str], height: float, above: Sequence[Callout], below: Sequence[Callout]
) -> Sketch:
    """A picture of the whole width, between two rows of names."""
    words, leaders, top, bottom, width = [], [], 0.0, height, float(svg.WIDTH)
    for callouts, edge, side in ((above, 0.0, -1), (below, height, 1)):
        row = sorted(callouts, key=lambda each: each.at[0])
        blocks = [one_line(row[0])] if len(row) == 1 and side > 0 else _in_a_row(row)
        widths = list(map(widest, blocks))
        wanted = [each.at[0] - size / 2 for each, size in zip(row, widths, strict=True)]
        near = edge + side * (_LEADER - 4)
        lefts = spread(wanted, widths, _GAP, svg.WIDTH)
        for each, block, size, x in zip(row, blocks, widths, lefts, strict=True):
            far = near + side * len(block) * LINE_HEIGHT
            words += svg.lines(x + size / 2, min(near, far), block, "middle")
            start = min(max(each.at[0], x + size / 4), x + size * 3 / 4)
            leaders.append(((start, near - side * 2), (each.at[0], edge), each.at))
            top, bottom, width = min(top, far), max(bottom, far), max(width, x + size)
    return Sketch(picture, (0, 0, svg.WIDTH, height), [_leaders(*leaders), *words], bottom, top, width)


def one_line(each: Callout) -> list[str]:
    """Or two or more, if it is wider than the drawing."""
    name, *values = each.lines(svg.WIDTH)
    ways = (["\u2003".join([name, *values])], [name, "\u2003".join(values)])
    return next((way for way in ways if widest(way) <= svg.WIDTH), [name, *values])


def _in_a_row(row: list[Callout]) -> list[list[str]]:
    """The widest are broken into more lines until they all fit."""
    # A full row starts narrow, or a value that gains a digit along a drag would add a line.
    for room in (115, 95, 75) if len(row) > 3 else (svg.WIDTH, 200, 160, 135, 115):
        blocks = [each.lines(room) for each in row]
        if sum(map(widest, blocks)) + _GAP * (len(row) - 1) <= svg.WIDTH:
            break
    return blocks


@lru_cache(maxsize=64)
def _leaders(*leaders: tuple[Spot, Spot, Spot]) -> str:
    """Each goes from a name to the picture's edge in the page's ink, then on to a dot."""
    points = [[f"{round(x)} {round(y)}" for x, y in leader] for leader in leaders]
    outside = "".join([f"M{name} {edge}" for name, edge, _ in points])
    inside = "".join([f"M{edge} {dot}m-1 0a1 1 0 1 1 0 .1" for _, edge, dot in points])
    return svg.stroke(outside, width=1) + svg.edged(inside, 1)
