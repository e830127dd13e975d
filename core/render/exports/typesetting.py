"""Writes Typst and compiles it. Words only ever go into strings, so they are never markup."""

import re
from collections.abc import Iterable, Sequence
from importlib.resources import files

from core.render.captions import as_label, runs
from core.render.exports.pictures import Picture
from core.render.exports.typst_maths import fits, string, typst_maths
from core.solve.prose import Items, Prose, Span, blocks
from core.text import Language

_LONGEST_INLINE = 18  # em; longer maths in a sentence gets a line of its own
_SCRIPTS = {"_": "sub", "^": "super"}


class Code(str):
    """A Typst expression. Any other string is words."""


Inline = str | Prose


def code(part: Inline) -> Code:
    if isinstance(part, Code):
        return part
    if isinstance(part, str):
        return Code(string(part))
    parts = list(map(_block, blocks(part)))
    return parts[0] if len(parts) == 1 else flow(parts)


def _block(block: Prose | Items) -> Code:
    if isinstance(block, Items):
        return call(
            "enum" if block.numbered else "list", *block.items, indent="0.8em", tight="false", spacing="0.7em"
        )
    return run(map(_span, block))


def _span(span: Span) -> Code:
    if span.maths:
        return (
            call("box", Code(f"${typst_maths(span.text)}$"))
            if fits(span.text, _LONGEST_INLINE)
            else displayed(span.text)
        )
    words = re.sub(r"[ \n]+", " ", span.text)
    return call("strong", words) if span.bold else code(words)


def call(function: str, *arguments: Inline, **settings: str) -> Code:
    """The settings' values are Typst."""
    named = (f"{name}: {value}" for name, value in settings.items())
    return Code(f"{function}({', '.join([*map(code, arguments), *named])})")


def run(parts: Iterable[Inline]) -> Code:
    """Parts that follow each other on a line."""
    return Code("[" + "".join(f"#({code(part)});" for part in parts if part) + "]")


def flow(parts: Iterable[Inline]) -> Code:
    """Parts one below the other."""
    return Code("[" + "\n\n".join(f"#({code(part)})" for part in parts if part) + "]")


def array(parts: Iterable[Inline]) -> Code:
    return Code("(" + "".join(f"{code(part)}, " for part in parts) + ")")


def heading(words: str) -> Code:
    return call("heading", words, level="2")


def displayed(latex: str) -> Code:
    return call("maths", Code(f"$ {typst_maths(latex)} $"), tall=str("frac" in latex).lower())


def table(header: Sequence[Inline], rows: Iterable[Sequence[Inline]], wide: int | None = None) -> Code:
    """`wide` is the column that takes up the rest of the page's width."""
    cells = array(cell for row in rows for cell in row)
    return call("rows", array(header), cells, wide="none" if wide is None else str(wide))


def picture(figure: Picture, scale: float = 0.6) -> Code:
    """`scale` is in points a pixel."""
    return call(
        "picture",
        figure.svg,
        run(call(_SCRIPTS[mark], text) if mark else text for mark, text in runs(figure.caption)),
        figure.alt or as_label(figure.caption),
        Code(f"{figure.width * scale:.0f}pt"),
    )


def compiled(title: str, lang: Language, parts: Iterable[Inline], tagged: bool = True) -> bytes:
    """Tags let a screen reader follow the document."""
    import typst  # late: it is large

    layout = files(__package__).joinpath("layout.typ").read_text(encoding="utf-8")
    source = f"{layout}\n#{call('paper', title, lang, flow(parts))}"
    # With Typst's own fonts alone, a page is the same on every machine.
    pdf = typst.compile(source.encode(errors="replace"), ignore_system_fonts=True, pdf_tags=tagged)
    assert isinstance(pdf, bytes)
    return pdf
