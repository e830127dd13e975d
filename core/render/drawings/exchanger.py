"""Two streams on either side of a wall, coloured along their length."""

import math
from itertools import product

from core.model.diagrams import Exchanger, Stream
from core.render.drawings import svg
from core.render.drawings.footer import with_footer
from core.render.drawings.layout import Callout, one_line
from core.render.drawings.lettering import LINE_HEIGHT
from core.render.drawings.pen import Pen
from core.render.drawings.scene import Scene, node_temperature
from core.render.drawings.svg import Sketch

_LEFT, _RIGHT = 34, svg.WIDTH - 34
_TOP, _WALL, _BOTTOM = 28, 84, 140
_STEPS = 20
_FAINT = 0.01  # of the largest difference across the wall: no arrow stands for less
_PLAIN = ("#e9a57c", "#8dbde3")


def draw_exchanger(exchanger: Exchanger, scene: Scene, pen: Pen) -> Sketch:
    hot, cold, parallel = exchanger.hot, exchanger.cold, exchanger.parallel
    same_way = parallel if isinstance(parallel, bool) else bool(pen.case.scope.holds(parallel))
    ends = (hot.inlet, hot.outlet, *((cold.inlet, cold.outlet) if same_way else (cold.outlet, cold.inlet)))
    upper, lower = _profiles(*(node_temperature(end, pen) for end in ends))
    colours = scene.colours if upper else None
    picture = []
    for values, top, bottom, plain in ((upper, _TOP, _WALL, _PLAIN[0]), (lower, _WALL, _BOTTOM, _PLAIN[1])):
        for start, colour in colours.bands(values) if colours else [(0, plain)]:
            box = svg.rectangle(_LEFT + start * (_RIGHT - _LEFT), top, _RIGHT, bottom)
            picture.append(svg.shape("path", d=box, fill=colour))
    picture.append(svg.stroke(f"M{_LEFT} {_TOP}H{_RIGHT}M{_LEFT} {_BOTTOM}H{_RIGHT}", width=4))
    picture.append(svg.stroke(f"M{_LEFT} {_WALL}H{_RIGHT}", svg.INK, 2))
    for y, rightwards in (((_TOP + _WALL) / 2, True), ((_WALL + _BOTTOM) / 2, same_way)):
        for x in (2, _RIGHT + 4):
            tail, head = (x, x + 28) if rightwards else (x + 28, x)
            picture.append(svg.arrow((tail, y), (head, y), 2.5))
    picture.append(svg.on_colour(_heat(scene, upper, lower)))
    above, below = _name(hot, pen), _name(cold, pen)
    top, bottom = -LINE_HEIGHT * len(above), _BOTTOM + 28
    words = [
        *svg.lines(svg.WIDTH / 2, top, above, "middle"),
        *svg.lines(svg.WIDTH / 2, bottom, below, "middle"),
    ]
    corners = product((_TOP - 11, _BOTTOM + 20), ((1, "start"), (svg.WIDTH - 1, "end")))
    words += [
        svg.label(x, y, pen.reading(end), side) for end, (y, (x, side)) in zip(ends, corners, strict=True)
    ]
    bounds = (0, _TOP - 10, svg.WIDTH, _BOTTOM - _TOP + 20)
    sketch = Sketch(picture, bounds, words, bottom + LINE_HEIGHT * len(below), top)
    down = scene.direction([sum(upper), sum(lower)]) if upper else 1
    return with_footer(sketch, scene, pen, exchanger.flow, (0, down), legend=bool(colours))


def _name(stream: Stream, pen: Pen) -> list[str]:
    shown = [pen.reading(each) for each in stream.show if pen.applies(each)]
    return one_line(Callout(pen.words(stream.label), shown, (0, 0)))


def _profiles(*ends: float) -> tuple[list[float], list[float]]:
    """From the two streams' left and right ends. With a uniform U, their difference is exponential."""
    if any(map(math.isnan, ends)):
        return [], []
    left, right = ends[0] - ends[2], ends[1] - ends[3]
    passed = [step / _STEPS for step in range(_STEPS + 1)]  # the share of the heat, from the left
    if left * right >= 0 and not math.isclose(left, right, rel_tol=1e-6, abs_tol=1e-9):
        ratio = max(abs(right), 1e-9) / max(abs(left), 1e-9)
        passed = [(1 - ratio**x) / (1 - ratio) for x in passed] if ratio != 1 else passed
    upper, lower = (
        [first + (last - first) * share for share in passed] for first, last in (ends[:2], ends[2:])
    )
    return upper, lower


def _heat(scene: Scene, upper: list[float], lower: list[float]) -> list[str]:
    """Arrows through the wall, each as large as the difference across it."""
    differences = [a - b for a, b in zip(upper, lower, strict=True)] or [1.0] * (_STEPS + 1)
    largest = max(map(abs, differences))
    arrows = []
    for step in range(2, _STEPS, 4) if largest > 1e-9 and scene.flow != 0 else ():
        size = abs(differences[step]) / largest * (0.4 + 0.6 * scene.strength)
        x, half = _LEFT + (_RIGHT - _LEFT) * step / _STEPS, math.copysign(7 + 20 * size, differences[step])
        if abs(differences[step]) > _FAINT * largest:
            arrows.append(svg.arrow((x, _WALL - half), (x, _WALL + half), 1 + 8 * size))
    return arrows
