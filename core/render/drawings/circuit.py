"""A thermal circuit, drawn downwards so that any number of resistances fits a phone."""

import math
from html import escape

from core.model.diagrams import Branches, Circuit, Element
from core.model.inputs import Quantity
from core.render.drawings import svg
from core.render.drawings.footer import flow_reading, with_footer
from core.render.drawings.lettering import LINE_HEIGHT, fitted, widest, wrapped
from core.render.drawings.pen import Pen
from core.render.drawings.scene import Scene, node_temperature
from core.render.drawings.svg import Sketch

_FORK = 20  # from a node to where its branches part
_TOP = 12
_ZIGZAG = "l9 3.5-18 7 18 7-18 7 18 7-18 7 9 3.5"  # 42 high


def draw_circuit(circuit: Circuit, scene: Scene, pen: Pen) -> Sketch:
    nodes, stages = circuit.present(pen.applies)
    flow = fitted(flow_reading(circuit.flow, scene, pen), 80)
    wide = any(len(branches) > 1 for branches in stages)
    x = max(widest(flow) + 44, 0 if wide else 124)
    colours, levels, wires, words = scene.colours, [float(_TOP)], "", []
    for branches in stages:
        wire, labels, bottom = _stage(branches, x, levels[-1], pen)
        wires += wire
        words += labels
        levels.append(bottom)
    picture = [svg.stroke(wires, width=1.8, stroke_linejoin="round")]
    for node, y in zip(nodes, levels, strict=True):
        temperature = node_temperature(node, pen)
        if colours and not math.isnan(temperature):
            fill = colours.colour(temperature)
            picture.append(svg.shape("circle", cx=x, cy=y, r=10, fill=fill, stroke="currentColor"))
        else:
            picture.append(svg.shape("circle", cx=x, cy=y, r=5))
        words.append(svg.label(x + 18, y + 5, pen.reading(node)))
    middle, half = (_TOP + levels[-1]) / 2, 16 + 22 * scene.strength
    is_known = len(scene.temperatures) > 1 or not math.isnan(scene.flow)
    ends = scene.temperatures[:1] + scene.temperatures[1:][-1:]
    if direction := scene.direction(ends) if is_known else 1:  # unknown: the way in which it is counted
        tail, head = ((x - 28, middle + side * direction * half) for side in (-1, 1))
        picture.append(svg.arrow(tail, head, 1 + 7 * scene.strength))
    words += svg.lines(x - 42, middle - LINE_HEIGHT * len(flow) / 2, flow, "end")
    height = levels[-1] + _TOP + 2
    box = (x - 50, 0, svg.WIDTH - x if wide else 100, height)
    return with_footer(Sketch(picture, box, words, height), scene, pen)


def _stage(branches: Branches, left: float, top: float, pen: Pen) -> tuple[str, list[str], float]:
    """The wires and labels from one node to the next, and the height of that node."""
    fork = _FORK if len(branches) > 1 else 0
    spacing = (svg.WIDTH - left + 12) / len(branches)
    blocks = [[_label(each, round(spacing - 30), pen) for each in branch] for branch in branches]
    tallest = max(2, *(len(block) for branch in blocks for block in branch)) * LINE_HEIGHT
    height = (tallest + (22 if fork else 42)) * max(map(len, branches))
    bottom = top + height + 2 * fork
    wires, labels = "", []
    for column, branch in enumerate(blocks):
        x = left + column * spacing
        wires += f"M{left:.0f} {top:.0f}v{fork}H{x:.0f}"
        for row, block in enumerate(branch):
            middle = top + fork + height * (row + 0.5) / len(branch)
            wires += f"V{middle - 21:.0f}{_ZIGZAG}"
            labels += svg.lines(x + 16, middle - LINE_HEIGHT * len(block) / 2, block)
        wires += f"V{bottom - fork:.0f}H{left:.0f}v{fork}"
    return wires, labels, bottom


def _label(resistor: Element, room: float, pen: Pen) -> list[str]:
    name = wrapped(escape(resistor.label(pen.lang)), room) if isinstance(resistor, Quantity) else ()
    return [*fitted(pen.reading(resistor), room), *name]
