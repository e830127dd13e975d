"""Any declared drawing, as SVG."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache, reduce
from operator import or_

from core.formulas.tree import Formula
from core.model.diagrams import Circuit, Exchanger
from core.model.drawings import CrossSection, Drawing, Fin, Ground, Plate, Radiation
from core.model.exercise import Exercise
from core.model.images import Image
from core.model.inputs import Field
from core.model.references import parts_of
from core.model.steps import Step
from core.render.drawings import svg
from core.render.drawings.circuit import draw_circuit
from core.render.drawings.cross_section import draw_cross_section
from core.render.drawings.exchanger import draw_exchanger
from core.render.drawings.fin import draw_fin
from core.render.drawings.ground import draw_ground
from core.render.drawings.image import draw_image
from core.render.drawings.pen import Frame, Pen
from core.render.drawings.plate import draw_plate
from core.render.drawings.radiation import draw_radiation
from core.render.drawings.scene import Scene, scene_of
from core.render.drawings.wall import draw_wall
from core.solve.cases import Case, default_case, same
from core.text import Language

_LONG_LIST = 11  # lines of names and values


def drawing_svg(
    case: Case, drawing: Drawing, lang: Language, with_results: bool = True, frame: Frame | None = None
) -> str:
    """With the `frame` of several cases, it is drawn on the scales that they share."""
    pen = _pen(case, drawing, lang, with_results)
    scene = _framed(drawing, pen, frame)
    sketch = _sketch(drawing, scene, pen)
    top, bottom = min(sketch.top, scene.frame.top), max(sketch.bottom, scene.frame.bottom)
    body = [*sketch.picture, *sketch.words]
    body = [svg.group(body, transform=f"translate(0 {-top:.0f})")] if top else body
    description = pen.words(drawing.alt if isinstance(drawing, Image) else drawing.title)
    return svg.document(body, (0, 0, sketch.width, bottom - top), description)


def frame_of(cases: Iterable[Case], drawing: Drawing, lang: Language) -> Frame:
    """The scales that hold all these cases, so that only what differs between them moves."""
    pens = [_pen(case, drawing, lang) for case in cases]
    scenes = [scene_of(drawing, pen) for pen in pens]
    quantities = [part for part in parts_of(drawing) if isinstance(part, Field | Step)]
    is_long = any(sum(1 + len(part.layer.show) for part in scene.parts) > _LONG_LIST for scene in scenes)
    still = frozenset(
        each
        for each in quantities
        if is_long and all(same(pen.case[each], pens[0].case[each]) for pen in pens)
    )
    frame = reduce(or_, (scene.own for scene in scenes), Frame(still=still))
    # Cases with the same lines of text have the same height, so only one of them is drawn.
    sketches: dict[object, svg.Sketch] = {}
    for pen, scene in zip(pens, scenes, strict=True):
        layers, marks = (part.layer for part in scene.parts), (mark for mark, _ in scene.marks)
        lines = (*layers, *marks, bool(scene.colours), *map(pen.applies, quantities))
        if lines not in sketches:
            sketches[lines] = _sketch(drawing, replace(scene, shared=frame), pen)
    return reduce(or_, (Frame(top=each.top, bottom=each.bottom) for each in sketches.values()), frame)


def thumbnail_svg(case: Case, drawing: Drawing) -> str:
    """The picture alone, with no words. Its proportions depend on the kind of drawing."""
    pen = _pen(case, drawing, "en")
    sketch = _sketch(drawing, _framed(drawing, pen, None), pen)
    return svg.document(sketch.picture, sketch.box, "").replace(
        'role="img" aria-label=""', 'aria-hidden="true"'
    )


def _pen(case: Case, drawing: Drawing, lang: Language, with_results: bool = True) -> Pen:
    return Pen(case, lang, with_results, with_results and not drawing.discreet)


def _framed(drawing: Drawing, pen: Pen, frame: Frame | None) -> Scene:
    """Alone, a case has arrows of half the full size for the flow of the exercise's defaults."""
    scene = scene_of(drawing, pen)
    flow = getattr(drawing, "flow", None)
    if frame is None and scene.own.flow and isinstance(flow, Formula):
        frame = Frame(flow=scene.own.flow + (_usual(pen.case.exercise, flow) or scene.own.flow))
    return replace(scene, shared=frame) if frame else scene


@lru_cache(maxsize=64)
def _usual(exercise: Exercise, flow: Formula) -> float:
    value = abs(float(default_case(exercise).scope.value(flow)))
    return value if math.isfinite(value) else 0


def _sketch(drawing: Drawing, scene: Scene, pen: Pen) -> svg.Sketch:
    match drawing:
        case CrossSection():
            return (draw_wall if drawing.flat else draw_cross_section)(drawing, scene, pen)
        case Ground():
            return draw_ground(drawing, scene, pen)
        case Fin():
            return draw_fin(drawing, scene, pen)
        case Plate():
            return draw_plate(drawing, scene, pen)
        case Radiation():
            return draw_radiation(drawing, scene, pen)
        case Image():
            return draw_image(drawing.files[pen.lang])
        case Circuit():
            return draw_circuit(drawing, scene, pen)
    assert isinstance(drawing, Exchanger)
    return draw_exchanger(drawing, scene, pen)
