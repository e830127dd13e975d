"""LaTeX as Typst maths, by way of MathML, with long formulas broken into lines.

Every character is written as an escape or inside a string, so none of it can become Typst code.
"""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from html import unescape
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from core.formulas.plain_maths import plain_maths

# Widths are estimates, in em. The layout scales down whatever is still too wide.
LINE_WIDTH = 38.0
_CHARACTER, _OPERATOR, _SCRIPT = 0.53, 1.25, 0.7

_BREAKS = ("=≈≤≥<>⇒⟹⇔⟺", "+−", "×")  # where a line may end, best first
_RESPELT = (
    (r"\\mathrm\s*\{", r"{\\rm "),  # the converter leaves a lone letter in italics
    (r"\^\s*(\\circ(?![a-z])|\{\\circ\})", r"{\\degree}"),
    (r"(?<=\d)\{,\}(?=\d)", "\u066b"),  # a decimal comma takes no space after it
    (r"\\not\s*=", r"\\neq "),
    (r"\\begin\{pmatrix\}(.*?)\\end\{pmatrix\}", r"\\left(\\begin{matrix}\1\\end{matrix}\\right)"),
    (r"\\begin\{bmatrix\}(.*?)\\end\{bmatrix\}", r"\\left[\\begin{matrix}\1\\end{matrix}\\right]"),
    (r"^\s*\\begin\{aligned\}((?:(?!aligned).)*)\\end\{aligned\}\s*$", r"\1"),
)
_SIGNS = {"·": "⋅", "\u066b": ","}
_VARIANTS = {
    "normal": "upright", "bold": "bold", "bold-italic": "bold", "italic": "italic",
    "double-struck": "bb", "script": "cal", "fraktur": "frak", "sans-serif": "sans", "monospace": "mono",
}  # fmt: skip
_OVER = {
    "→": "arrow", "˙": "dot", "¨": "dot.double", "^": "hat", "~": "tilde", "¯": "macron",
    "―": "overline", "⏞": "overbrace",
}  # fmt: skip
_UNDER = {"―": "underline", "⏟": "underbrace"}
_SCRIPTS = {"msub": "b", "msup": "t", "msubsup": "bt", "munder": "b", "mover": "t", "munderover": "bt"}
_FUNCTION = re.compile(r"\\?([A-Za-z][A-Za-z ]+)")  # a command that is unknown shows as its name
_LEADING_SIGN = re.compile(r"^\\u\{(2b|2212)\}")
_NOTHING = '""'


@dataclass(frozen=True)
class _Piece:
    code: str
    width: float = 0


_ALIGN, _NEW_LINE = _Piece("&"), _Piece("\\\n")


def string(words: str) -> str:
    """A Typst string that holds these words, whatever they are."""
    return '"' + re.sub(r'["\\\x00-\x1f\x7f]', lambda found: _escape(found[0]), words) + '"'


def typst_maths(latex: str) -> str:
    """What goes between Typst's dollars. LaTeX that cannot be read is given as plain text."""
    return _converted(latex, LINE_WIDTH).code


@lru_cache(maxsize=4096)
def _converted(latex: str, room: float) -> _Piece:
    respelt = latex
    for pattern, replacement in _RESPELT:
        respelt = re.sub(pattern, replacement, respelt)
    try:
        return _lines(_pieces(convert_to_element(respelt)[0], room), room)
    except Exception:  # the converter's errors share no base class
        return _Piece(string(plain_maths(latex)), _CHARACTER * len(latex))


def fits(latex: str, room: float) -> bool:
    return _converted(latex, math.inf).width <= room


def _escape(character: str) -> str:
    return f"\\u{{{ord(character):x}}}"


def _call(name: str, *arguments: _Piece, width: float) -> _Piece:
    return _Piece(f"{name}({', '.join(each.code for each in arguments)})", width)


def _joined(pieces: Iterable[_Piece]) -> _Piece:
    listed = list(pieces)  # with no space between: Typst would print those beside a string
    return _Piece("".join(each.code for each in listed) or _NOTHING, sum(each.width for each in listed))


def _pieces(row: Iterable[Element], room: float) -> list[_Piece]:
    return [_piece(node, room) for node in row]


def _piece(node: Element, room: float) -> _Piece:
    if node.tag in ("mi", "mn", "mo", "mtext"):
        return _token(node)
    if node.tag == "mspace":
        return _space(node)
    if node.tag in _SCRIPTS:
        return _scripted(node, room)
    if node.tag == "mfrac":
        above, below = _pieces(node, room)
        width = max(above.width, below.width) + 0.3
        if node.get("linethickness") == "0":
            return _Piece(f"vec(delim: #none, {above.code}, {below.code})", width)
        return _call("frac", above, below, width=width)
    if node.tag == "mroot":
        inside, index = _pieces(node, room - 1)
        return _call("root", index, inside, width=inside.width + 1)
    if node.tag == "mtable":
        return _table(node, room)
    inside = _row(list(node), room)
    if node.tag == "mstyle" and node.get("displaystyle"):
        return _call(
            "display" if node.get("displaystyle") == "true" else "inline", inside, width=inside.width
        )
    if node.tag == "menclose":
        return _call(
            "cancel" if "strike" in node.get("notation", "") else "boxed", inside, width=inside.width
        )
    if name := {"msqrt": "sqrt", "mphantom": "phantom"}.get(node.tag):
        return _call(name, inside, width=inside.width + 1)
    return inside


def _text(node: Element) -> str:
    return re.sub(r"&#x\w+;", lambda found: unescape(found[0]), node.text or "")


def _token(node: Element) -> _Piece:
    if node.text == "&":
        return _ALIGN
    text = _text(node)
    if node.tag == "mtext":
        text = re.sub(r"\\([%&_#$])", r"\1", text).replace("\u066b", ",")
        code = string(text)
    elif name := _FUNCTION.fullmatch(text):
        code = f"op({string(name[1])}, limits: #{str(text == 'lim').lower()})"
    elif node.tag == "mn" or not text:
        code = string(text)
    else:
        code = "".join(_escape(_SIGNS.get(each, each)) for each in text)
        if text in ("\u066b", "/", "°") or (text == "|" and not node.get("fence")):
            code = f'class("normal", {code})'
        if size := node.get("minsize"):
            code = f"stretch({code}, size: #{float(size.removesuffix('em'))}em)"
    if variant := _VARIANTS.get(node.get("mathvariant", "")):
        code = f"{variant}({code})"
    return _Piece(code, _OPERATOR if len(text) == 1 and text in "".join(_BREAKS) else _CHARACTER * len(text))


def _space(node: Element) -> _Piece:
    if node.get("linebreak"):
        return _NEW_LINE
    size = re.fullmatch(r"(\d*\.?\d+)em", node.get("width", ""))
    width = float(size[1]) if size else 0
    return _Piece(f"#h({width}em)", width)


def _scripted(node: Element, room: float) -> _Piece:
    base, *scripts = _pieces(node, room)
    accents = {"mover": _OVER, "munder": _UNDER}.get(node.tag, {})
    if accent := accents.get(_text(node[1])):
        return _call(accent, base, width=base.width)
    held = f"limits({base.code})" if node.tag in ("mover", "munder", "munderover") else base.code
    placed = (f"{place}: {each.code}" for place, each in zip(_SCRIPTS[node.tag], scripts, strict=True))
    width = base.width + _SCRIPT * max(each.width for each in scripts)
    return _Piece(f"attach({held}, {', '.join(placed)})", width)


def _table(node: Element, room: float) -> _Piece:
    rows = [_pieces(row, room) for row in node]
    align = "left" if any(cell.get("columnalign") == "left" for cell in node.iter("mtd")) else "center"
    return _grid(rows, align)


def _grid(rows: list[list[_Piece]], align: str) -> _Piece:
    cells = "; ".join(", ".join(f"display({cell.code})" for cell in row) for row in rows)
    width = max(sum(cell.width + 0.5 for cell in row) for row in rows)
    return _Piece(f"mat(delim: #none, align: #{align}, row-gap: #0.6em, {cells})", width)


def _row(nodes: list[Element], room: float) -> _Piece:
    """A group, which is stacked in several lines if it is too wide."""
    if nodes and nodes[0].get("form") == "prefix":
        closed = len(nodes) > 1 and nodes[-1].get("form") == "postfix"
        inside = _row(nodes[1:-1] if closed else nodes[1:], room - 2)
        whole = _joined([_token(nodes[0]), inside, *([_token(nodes[-1])] if closed else [])])
        return _call("lr", whole, width=whole.width)
    pieces = _pieces(nodes, room)
    if _ALIGN in pieces or _NEW_LINE in pieces:
        rows = [list(map(_joined, _split(line, _ALIGN))) for line in _split(pieces, _NEW_LINE)]
        return _grid(rows, "left")
    if len(nodes) == 1 and nodes[0].tag == "mo":  # braces round a sign remove the space beside it
        return _Piece(f'class("normal", {pieces[0].code})', _CHARACTER)
    lines = _broken(pieces, room)
    return lines[0] if len(lines) == 1 else _grid([[line] for line in lines], "left")


def _lines(pieces: list[_Piece], room: float) -> _Piece:
    """Lines that are aligned on their `&`, or else on the left."""
    written = []
    for line in _split(pieces, _NEW_LINE):
        cut = line.index(_ALIGN) + 1 if _ALIGN in line else 0
        left = _joined(line[:cut] or [_ALIGN])
        parts = _broken(line[cut:], max(room - left.width, room / 2))
        written.append(f"{left.code} " + " \\\n& quad ".join(part.code for part in parts))
    code = " \\\n".join(written)
    is_single = "\n" not in code and _ALIGN not in pieces
    return replace(_joined(pieces), code=code.removeprefix("& ") if is_single else code)


def _split(pieces: list[_Piece], separator: _Piece) -> Iterator[list[_Piece]]:
    line: list[_Piece] = []
    for piece in pieces:
        if piece == separator:
            yield line
            line = []
        else:
            line.append(piece)
    yield line


def _broken(pieces: list[_Piece], room: float, breaks: tuple[str, ...] = _BREAKS) -> list[_Piece]:
    """As few lines as fit the room, each starting with the sign at which it was broken."""
    whole = _joined(pieces)
    if whole.width <= room or not breaks:
        return [whole]
    signs = set(map(_escape, breaks[0]))
    starts = [0, *(place for place, piece in enumerate(pieces) if place > 1 and piece.code in signs)]
    lines: list[_Piece] = []
    for start, end in zip(starts, [*starts[1:], len(pieces)], strict=True):
        first, *rest = _broken(pieces[start:end], room, breaks[1:])
        if lines and not rest and lines[-1].width + first.width <= room:
            first = _joined([lines.pop(), first])
        lines += [first, *rest]
    # A + or − that leads a line would be set as the sign of a number.
    operator = r'class("binary", \g<0>)'
    return [lines[0], *(replace(line, code=_LEADING_SIGN.sub(operator, line.code)) for line in lines[1:])]
