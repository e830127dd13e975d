"""Fills a layer with the colours of its temperatures, then with the texture of its material."""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate

from core.model.drawings import Material
from core.render.drawings import svg
from core.render.drawings.colours import ColourScale
from core.render.drawings.scene import Part

Box = tuple[float, float, float, float]  # left, top, right, bottom

THINNEST = 4.0  # pixels
# For a layer whose temperature is not known. Beside a legend it is grey, or it would be read as one.
_FILLS: dict[Material, str] = {
    "fluid": "#7db7e8",
    "metal": "#a9a19b",
    "insulation": "#edc562",
    "solid": "#c58f7a",
    "air": "#9fc3d9",
    "soil": "#a58a5c",
    "masonry": "#cf8a6c",
    "wood": "#d2a86e",
    "glass": "#b5dde3",
    "vacuum": "#8a8f98",
}
_UNKNOWN = "#b9b9b9"
_SEE_THROUGH = ("air", "vacuum")
# Lines along a layer: pixels between them, their dashes and their width.
_GRAINS: dict[Material, tuple[float, str, float]] = {
    "insulation": (7, "0 7", 2.2),
    "soil": (15, "4 17 0 12 0 23", 2),
    "fluid": (13, "9 14", 0.8),
    "wood": (4.5, "66 5 29 4", 1.6),
    "masonry": (16, "17 17", 1),
}
_HATCHES: dict[Material, tuple[float, str]] = {"metal": (8, svg.INK), "glass": (26, "#fff")}
_COURSE = 17  # pixels: the height of a brick


def pixel_edges(solids: list[Part], pixels_per_metre: float) -> tuple[list[float], bool]:
    """Where the layers start and end, and whether one had to be widened to be seen."""
    widths = [(part.end - part.start) * pixels_per_metre for part in solids]
    thin = [width for width in widths if width < THINNEST]
    thick = sum(widths) - sum(thin)
    shrink = max(1 - (THINNEST * len(thin) - sum(thin)) / (thick or 1), 0)  # so that the whole keeps its size
    return [0, *accumulate(max(width * shrink, THINNEST) for width in widths)], bool(thin)


def pixel_at(place: float, solids: list[Part], edges: list[float], pixels_per_metre: float) -> float:
    """Where a mark goes, so that it is in the right layer even if some were widened."""
    for part, start, end in zip(solids, edges, edges[1:], strict=False):
        if place <= part.end:
            return start + (end - start) * (place - part.start) / (part.end - part.start)
    return edges[-1] + (place - (solids[-1].end if solids else 0)) * pixels_per_metre


def bands_of(part: Part, colours: ColourScale | None) -> list[tuple[float, str]]:
    if colours and part.temperatures:
        return colours.bands(part.temperatures)
    material = part.layer.material
    faint = part.is_surroundings or material in _SEE_THROUGH
    return [(0, (_UNKNOWN if colours else _FILLS[material]) + ("48" if faint else ""))]


def backdrop(part: Part | None, colours: ColourScale | None, box: Box) -> str:
    if part is None:
        return ""
    left, top, right, bottom = box
    fill = bands_of(part, colours)[0][1]
    tile = svg.shape("rect", x=left, y=top, width=right - left, height=bottom - top, rx=8, fill=fill)
    return tile + (_texture("soil", box, lying=True) if part.layer.material == "soil" else "")


def slab(part: Part, colours: ColourScale | None, box: Box, towards: str = "right") -> str:
    """A flat layer, which runs towards the "right", the "left" or the "bottom"."""
    left, top, right, bottom = box
    rest: dict[str, Callable[[float], Box]] = {
        "right": lambda start: (left + start * (right - left), top, right, bottom),
        "left": lambda start: (left, top, right - start * (right - left), bottom),
        "bottom": lambda start: (left, top + start * (bottom - top), right, bottom),
    }
    fills = (
        f'<path d="{svg.rectangle(*rest[towards](start))}" fill="{colour}"/>'
        for start, colour in bands_of(part, colours)
    )
    lying = towards == "bottom" or part.layer.share is not None
    outline = svg.stroke(svg.rectangle(*box), svg.INK, 0.8 if part.layer.share is None else 2)
    return "".join(fills) + _texture(part.layer.material, box, lying) + outline


def ring(part: Part, colours: ColourScale | None, inner: float, outer: float) -> str:
    """A disc about the origin. The layers inside it are painted over it."""
    bands = bands_of(part, colours)
    ends = [*(start for start, _ in bands[1:]), 1]
    discs = [
        f'<circle r="{svg.short(inner + end * (outer - inner))}" fill="{colour}"/>'
        for end, (_, colour) in zip(ends, bands, strict=True)
    ]
    if len(bands[0][1]) > len(_UNKNOWN):  # it is see-through, and must not show the layer outside it
        discs.append(svg.shape("circle", r=outer, fill="#f2f2f2"))
    outline = f'<circle r="{svg.short(outer)}" fill="none" stroke="{svg.INK}" stroke-width="0.8"/>'
    return (
        "".join(reversed(discs)) + _round_texture(part.layer.material, round(inner), round(outer)) + outline
    )


@lru_cache(maxsize=512)
def _round_texture(material: Material, inner: int, outer: int) -> str:
    if material in _HATCHES:
        levels = _spaced(-outer, outer, _HATCHES[material][0] * 0.8)
        halves = ((math.sqrt(outer**2 - y**2), y) for y in levels)
        chords = "".join(f"M{-half:.0f} {y:.0f}H{half:.0f}" for half, y in halves)
        return _hatch(material, chords, transform="rotate(-45)")
    if material not in _GRAINS or (material == "fluid" and not inner):
        return ""
    return _grain(
        material, "".join(f'<circle r="{r:.0f}"/>' for r in _spaced(inner, outer, _GRAINS[material][0]))
    )


def _spaced(start: float, end: float, gap: float) -> list[float]:
    count = round((end - start) / gap)
    return [start + (end - start) * (line + 0.5) / count for line in range(count)]


@lru_cache(maxsize=128)
def _texture(material: Material, box: Box, lying: bool) -> str:
    left, top, right, bottom = box
    if material in _HATCHES:
        width, height = right - left, bottom - top
        cuts = (
            (each, max(0, each - height), min(width, each))
            for each in _spaced(0, width + height, _HATCHES[material][0] * 1.3)
        )
        lines = (f"M{left + a:.0f} {top + at - a:.0f}l{b - a:.0f}-{b - a:.0f}" for at, a, b in cuts)
        return _hatch(material, "".join(lines))
    if material not in _GRAINS:
        return ""
    gap = _GRAINS[material][0]
    shift = _COURSE if material == "masonry" else 3.5  # every other line, so that the dashes are staggered
    if lying:
        rows = enumerate(_spaced(top, bottom, gap))
        path = "".join(f"M{left + 3 + n * 23 % 31:.0f} {y:.0f}H{right - 2:.0f}" for n, y in rows)
    else:
        columns = enumerate(_spaced(left, right, gap))
        path = "".join(f"M{x:.0f} {top + n % 2 * shift:.0f}V{bottom:.0f}" for n, x in columns)
    courses = ""
    if material == "masonry" and not lying:
        levels = range(round(top) + _COURSE, round(bottom), _COURSE)
        courses = _hatch("metal", "".join(f"M{left:.0f} {y}H{right:.0f}" for y in levels))
    return _grain(material, f'<path d="{path}"/>' if path else "") + courses


def _grain(material: Material, lines: str) -> str:
    _, dashes, width = _GRAINS[material]
    pen = f'stroke="{svg.INK}" stroke-width="{width}" stroke-dasharray="{dashes}" stroke-linecap="round"'
    return f'<g fill="none" opacity="0.3" {pen}>{lines}</g>'


def _hatch(material: Material, path: str, **attributes: str) -> str:
    colour = _HATCHES[material][1]
    width, opacity = (0.9, 0.4) if colour == svg.INK else (3, 0.7)
    return svg.stroke(path, colour, width, opacity=opacity, **attributes) if path else ""
