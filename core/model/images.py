"""An author's own picture, read and checked when the plugin loads."""

import inspect
import re
import struct
import zlib
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, fromstring, tostring

from core.errors import DeclarationError, declaring
from core.formulas.conditions import Condition
from core.model.drawings import Drawing
from core.text import LANGUAGES, Text, as_text

_LARGEST = 1_000_000  # bytes: every question of a Moodle file carries its own copy
_PNG = b"\x89PNG\r\n\x1a\n"
_SVG, _XLINK = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}"
_STILL = frozenset({
    "svg", "g", "defs", "symbol", "use", "path", "rect", "circle", "ellipse", "line", "polyline", "polygon",
    "text", "tspan", "textPath", "title", "desc", "style", "image", "marker", "pattern", "clipPath", "mask",
    "linearGradient", "radialGradient", "stop", "filter",
})  # fmt: skip
_INSIDE = re.compile(r"#|data:image/(png|jpeg);base64,")
# A backslash could spell either word in another way.
_FETCHES = re.compile(r"url\((?!\s*['\"]?#)|@import|image-set|src\(|\\", re.IGNORECASE)
_PIXELS = {"": 1, "px": 1, "pt": 4 / 3, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}


@dataclass(frozen=True)
class ImageFile:
    content: bytes
    is_svg: bool
    width: float  # pixels
    height: float


class Image(Drawing):
    """A PNG or SVG file, found from the Python file that declares it. A `Text` gives a file for each language.

    `alt` describes it to those who cannot see it; by default, the caption does.
    """

    def __init__(
        self,
        file: str | PathLike[str] | Text,
        *,
        alt: Text | str = "",
        when: Condition | None = None,
        en: str = "",
        fr: str = "",
    ) -> None:
        super().__init__(en, fr, when)
        self.alt = as_text(alt) or self.title
        frame = inspect.currentframe()
        folder = Path(frame.f_back.f_code.co_filename).parent if frame and frame.f_back else Path()
        names = file if isinstance(file, Text) else Text(str(file))
        read = {name: _read(folder / name) for name in set(map(names, LANGUAGES))}
        self.files = {lang: read[names(lang)] for lang in LANGUAGES}


def _read(path: Path) -> ImageFile:
    with declaring(f"image {path.name}"):
        try:
            with path.open("rb") as opened:
                content = opened.read(_LARGEST + 1)
        except OSError as error:
            raise DeclarationError(f"{path} cannot be read: {error.strerror}") from None
        if len(content) > _LARGEST:
            raise DeclarationError("it is larger than 1 MB")
        return _png(content) if content.startswith(_PNG) else _svg(content)


def _png(content: bytes) -> ImageFile:
    """Each chunk is a length, a name, its data and a checksum."""
    place, name = len(_PNG), b""
    while name != b"IEND":
        end = place + 8 + int.from_bytes(content[place : place + 4])
        name = content[place + 4 : place + 8]
        if zlib.crc32(content[place + 4 : end]).to_bytes(4) != content[end : end + 4]:
            raise DeclarationError("this PNG file is damaged")
        place = end + 4
    if content[12:16] != b"IHDR" or not all(size := struct.unpack(">II", content[16:24])):
        raise DeclarationError("this PNG file is damaged")
    return ImageFile(content, False, *size)


def _svg(content: bytes) -> ImageFile:
    """Written out again, so that only the elements and attributes that were checked remain."""
    if b"<!ENTITY" in content.replace(b"\0", b""):
        raise DeclarationError("an SVG may not declare entities: save it as plain SVG")
    try:
        root = fromstring(content)
    except (ParseError, ValueError, LookupError):
        raise DeclarationError("it is neither a PNG nor a well-formed SVG file") from None
    if root.tag != f"{_SVG}svg":
        raise DeclarationError(f'an SVG starts with <svg xmlns="{_SVG[1:-1]}">')
    width, height = _size(root)
    _keep_still(root)
    root.set("xmlns", _SVG[1:-1])
    root.attrib.setdefault("viewBox", f"0 0 {width:g} {height:g}")
    root.attrib |= {"width": f"{width:g}", "height": f"{height:g}"}
    return ImageFile(tostring(root, encoding="unicode").encode(), True, width, height)


def _keep_still(node: Element) -> None:
    """Refuses what could run, move or fetch. An editor's own notes are dropped."""
    name = node.tag = node.tag.removeprefix(_SVG)
    if name not in _STILL and not re.fullmatch("fe[A-Z][A-Za-z]+", name):
        raise DeclarationError(f"an SVG may not hold <{name}>, since it must be a still picture")
    attributes = {key.removeprefix(_XLINK): value for key, value in node.attrib.items()}
    node.attrib = {
        key: value for key, value in attributes.items() if "{" not in key or key.endswith("}space")
    }
    for key, value in node.attrib.items():
        if key.lower().startswith("on"):
            raise DeclarationError(f"an SVG may not run a script, as its attribute {key} would")
        if not _INSIDE.match(value) if key == "href" else _FETCHES.search(value):
            raise DeclarationError(f"an SVG may not refer to another file or address, as {value[:60]!r} does")
    if name == "style" and (len(node) or _FETCHES.search(node.text or "")):
        raise DeclarationError("an SVG may not refer to another file or address, as its <style> may")
    node[:] = [child for child in node if child.tag.startswith(_SVG) and child.tag != f"{_SVG}metadata"]
    for child in node:
        _keep_still(child)


def _size(root: Element) -> tuple[float, float]:
    sides = [
        re.fullmatch(r"(\d+\.?\d*)(px|pt|pc|mm|cm|in|)", root.get(key, "")) for key in ("width", "height")
    ]
    size = [float(side[1]) * _PIXELS[side[2]] for side in sides if side]
    if len(size) < 2:
        size = [float(each) for each in re.findall(r"-?\d*\.?\d+(?:e-?\d)?", root.get("viewBox", ""))[2:]]
    if len(size) != 2 or min(size) <= 0:
        raise DeclarationError("an SVG needs a viewBox, or a width and a height")
    return size[0], size[1]
