"""What goes under a picture: the colours' legend, the heat flow, a scale bar, and what is not to scale."""

import math
from dataclasses import replace
from functools import lru_cache
from html import escape

from core.formulas.tree import Formula
from core.model.inputs import Quantity
from core.render.drawings import svg
from core.render.drawings.colours import LEGEND_WIDTH
from core.render.drawings.lettering import LINE_HEIGHT, SMALL, width_of
from core.render.drawings.pen import Pen
from core.render.drawings.scene import Scene
from core.render.drawings.svg import Sketch, Spot
from core.text import Language, Text
from core.values.printing import exact
from core.values.unit_reader import read_unit

THIN_LAYERS = Text("thin layers enlarged", "couches minces agrandies")

_ROW, _DESCENT = 26, 2  # the second is for a subscript on the last line
_METRE = read_unit("m")


def with_footer(
    sketch: Sketch, scene: Scene, pen: Pen, flow: Formula | str | None = None, heading: Spot = (0, 0),
    *, zoom: float = 0, note: Text | None = None, radial: bool = False, legend: bool = True,
) -> Sketch:  # fmt: skip
    """`heading` is the way that the heat goes in the picture, and `zoom` its pixels per metre."""
    reading = flow_reading(flow, scene, pen) if pen.with_physics or any(heading) else ""
    colours = scene.colours if legend else None
    zoom = zoom if pen.with_physics else 0  # on a sheet, a scale bar would measure an answer
    first, second = _ROW * bool(colours or reading), LINE_HEIGHT * bool(zoom or note) + _DESCENT
    y = max(sketch.bottom, scene.frame.bottom - first - second)
    words, width = [colours.legend(y + 20, pen.lang)] if colours else [], sketch.width
    if reading:
        x, (across, down) = LEGEND_WIDTH + 26, heading
        if across or down:
            words.append(
                svg.arrow((x - 9 * across, y + 15 - 9 * down), (x + 9 * across, y + 15 + 9 * down), 4)
            )
            words.append(svg.shape("circle", cx=x - 15, cy=y + 15, r=4) if radial else "")
        words.append(svg.label(x + 14, y + 20, reading))
        width = max(width, x + 14 + width_of(reading))
    y += first
    if zoom:
        step = round_length(28 / zoom)
        words.append(svg.stroke(f"M1 {y + 5:.0f}v7h{step * zoom:.1f}v-7", width=1))
        words.append(svg.label(step * zoom + 7, y + 14, length_text(step, step, pen.lang), size=SMALL))
    if note:
        words.append(svg.label(svg.WIDTH - 1, y + 14, escape(note(pen.lang)), "end", SMALL))
    return replace(sketch, words=[*sketch.words, *words], bottom=y + second, width=width)


def flow_reading(flow: Formula | str | None, scene: Scene, pen: Pen) -> str:
    """Its magnitude if it is negative, since the arrow beside it has already turned round."""
    if not (isinstance(flow, Quantity | str) and pen.applies(flow)):
        return ""
    symbol, negative, value = pen.reading(flow).partition(" = −")
    return f"|{symbol}| = {value}" if negative and scene.flow < 0 else symbol + negative + value


def round_length(least: float) -> float:
    decade = 10.0 ** math.floor(math.log10(least))
    return next(each * decade for each in (1, 2, 5, 10) if each * decade >= least)


@lru_cache(maxsize=128)
def length_text(length: float, step: float, lang: Language) -> str:
    """In a unit that suits the `step` of its scale."""
    return escape(exact(length, _METRE.suited_to(step)).written(lang))
