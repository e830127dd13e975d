"""The few SVG parts that the drawings share.

Ink on the page is `currentColor`, so it follows the theme. Ink on a colour is dark, with a white edge.
Nothing has an id, so any number of drawings can share a page.
"""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from core.formulas.plain_maths import plain_maths
from core.render.drawings.lettering import FONT_SIZE, LINE_HEIGHT, SMALL

WIDTH = 440
INK = "#2b2420"

Spot = tuple[float, float]


@dataclass(frozen=True)
class Sketch:
    """A drawing in two parts, since a thumbnail has only the first."""

    picture: list[str]
    box: tuple[float, float, float, float]  # the picture's left, top, width and height
    words: list[str]
    bottom: float
    top: float = 0  # negative where names stand above the picture
    width: float = WIDTH  # more only if a word would otherwise be cut


def document(body: list[str], box: tuple[float, float, float, float], description: str) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{" ".join(f"{each:.0f}" for each in box)}" role="img" '
        f'aria-label="{escape(description)}" font-size="{FONT_SIZE}" fill="currentColor">{"".join(body)}</svg>'
    )


@lru_cache(maxsize=4096)
def short(number: float) -> str:
    return f"{number + 0.0:.1f}".removesuffix(".0")


def _attributes(attributes: dict[str, str | float]) -> str:
    markup = ""
    for key, value in attributes.items():
        markup += f' {key.replace("_", "-")}="{value if isinstance(value, str) else short(value)}"'
    return markup


def shape(name: str, **attributes: str | float) -> str:
    return f"<{name}{_attributes(attributes)}/>"


def group(parts: Iterable[str], **attributes: str | float) -> str:
    inside = "".join(parts)
    return f"<g{_attributes(attributes)}>{inside}</g>" if inside else ""


def through(points: Iterable[Spot]) -> str:
    """The `d` of a path."""
    return "M" + " ".join([f"{short(x)} {short(y)}" for x, y in points])


def rectangle(left: float, top: float, right: float, bottom: float) -> str:
    return f"M{short(left)} {short(top)}H{short(right)}V{short(bottom)}H{short(left)}z"


def stroke(path: str, colour: str = "currentColor", width: float = 1.5, **attributes: str | float) -> str:
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{_attributes(attributes)}/>'


def edged(path: str, width: float = 2, **attributes: str | float) -> str:
    """A line that shows on any colour."""
    return stroke(path, "#fff", width + 2, opacity=0.7, **attributes) + stroke(path, INK, width, **attributes)


def dashed(path: str, width: float = 1.5) -> str:
    return edged(path, width, stroke_dasharray="5 4")


def on_colour(arrows: Iterable[str]) -> str:
    """Arrows that show on any colour."""
    edge = 'stroke="#fff" stroke-width="2.6" stroke-linejoin="round" paint-order="stroke"'
    return f'<g fill="{INK}" {edge}>{"".join(arrows)}</g>'


@lru_cache(maxsize=512)
def arrow(start: Spot, end: Spot, width: float) -> str:
    """A solid arrow, in the fill of the group that holds it."""
    (x0, y0), (x1, y1) = start, end
    path = _arrow_path(round(math.hypot(x1 - x0, y1 - y0), 1), round(width, 1))
    turn = round(math.degrees(math.atan2(y1 - y0, x1 - x0)))
    return f'<path d="{path}" transform="translate({round(x0)} {round(y0)}){f"rotate({turn})" if turn else ""}"/>'


def heat_arrow(start: Spot, towards: Spot, strength: float, direction: int, longest: float = 34) -> str:
    """It touches `start` and lies along the unit vector `towards`; it points back if `direction` is -1."""
    length = longest * (0.45 + 0.55 * strength)
    far = (start[0] + length * towards[0], start[1] + length * towards[1])
    tail, head = (start, far) if direction > 0 else (far, start)
    return arrow(tail, head, 1.5 + 6 * strength) if direction else ""


@lru_cache(maxsize=256)
def _arrow_path(length: float, width: float) -> str:
    half = width / 2
    barb, neck = 2 + 0.35 * width, max(0, length - 5 - width)
    return (
        f"M0 {short(-half)}H{short(neck)}v{short(-barb)}L{short(length)} 0 "
        f"{short(neck)} {short(half + barb)}v{short(-barb)}H0z"
    )


@lru_cache(maxsize=1024)
def label(x: float, y: float, markup: str, anchor: str = "start", size: int = FONT_SIZE) -> str:
    anchored = "" if anchor == "start" else f' text-anchor="{anchor}"'
    sized = "" if size == FONT_SIZE else f' font-size="{size}"'
    return f'<text x="{x:.0f}" y="{y:.0f}"{anchored}{sized}>{markup}</text>'


def lines(x: float, top: float, block: Iterable[str], anchor: str = "start") -> list[str]:
    return [label(x, top + 14 + n * LINE_HEIGHT, markup, anchor) for n, markup in enumerate(block)]


def tag(left: float, top: float, width: float, markup: str) -> str:
    """A small label on a white ground, which shows on any colour and hides any texture."""
    ground = f'<rect x="{left:.0f}" y="{top:.0f}" width="{width:.0f}" height="17" rx="4" fill="#fff"/>'
    return f'{ground}<g fill="{INK}">{label(left + width / 2, top + 13, markup, "middle", SMALL)}</g>'


@lru_cache(maxsize=1024)
def symbol(latex: str) -> str:
    main, *scripts = re.split(r"([_^])(?![^(]*\))", plain_maths(latex))
    markup = f'<tspan font-style="italic" font-size="{FONT_SIZE + 2}">{escape(main)}</tspan>'
    for mark, script in zip(scripts[::2], scripts[1::2], strict=True):
        down, bare = 4 if mark == "_" else -5, re.sub(r"^\((.*)\)$", r"\1", script)
        markup += (
            f'<tspan dy="{down}" font-size="{SMALL}">{escape(bare)}</tspan><tspan dy="{-down}">\u200b</tspan>'
        )
    return markup
