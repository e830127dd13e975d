"""A question, and the parts of its answer other than steps and figures."""

from collections.abc import Iterable, Sequence

from core.errors import DeclarationError, declaring
from core.formulas.tree import Formula
from core.model.charts import AnyChart
from core.model.declared import Declared, When, required_text, several
from core.model.drawings import Drawing
from core.model.inputs import Quantity
from core.model.steps import Step
from core.text import Text, as_text


class Equation(Declared):
    """One line of a derivation, after the words that say why it follows.

    The parts are LaTeX and formulas, side by side: `Equation("T(r) =", profile)`.
    """

    def __init__(self, *parts: str | Formula, en: str = "", fr: str = "") -> None:
        self.parts: tuple[str | Formula, ...] = several(parts, (str, Formula), "Equation(...)")
        self.why = Text(en, fr)
        if not parts or any(isinstance(p, str) and ("$" in p or not p.isprintable()) for p in parts):
            raise DeclarationError('an equation is LaTeX in a raw string, without $: r"\\frac{a}{b}"')


class Verdict(Declared):
    """A conclusion: the first `When` that holds, or else the words given as `en` and `fr`."""

    def __init__(self, *branches: When, en: str = "", fr: str = "") -> None:
        self.branches: tuple[When, ...] = several(branches, When, "Verdict(...)")
        self.otherwise = Text(en, fr)


class Table(Declared):
    """Rows of words and quantities. The first row is the header."""

    def __init__(self, *rows: Sequence[Quantity | Text | str]) -> None:
        if len(rows) < 2 or len({len(row) for row in rows}) != 1:
            raise DeclarationError("a table has a header, then rows of the same length")
        self.rows = tuple(tuple(_cell(cell) for cell in row) for row in rows)


def _cell(cell: Quantity | Text | str) -> Text:
    if isinstance(cell, Quantity):
        return Text(f"{{{cell.name}}}")
    several(cell, (Text, str), "a table")
    return as_text(cell)


Block = Text | When | Equation | Step | Verdict | Table | AnyChart | Drawing


class Question(Declared):
    """What is asked (`en`, `fr`), then the parts of its answer in order. `title` names it in a few words."""

    def __init__(
        self, id: str, *blocks: Block | str, en: str = "", fr: str = "", title: Text | str = ""
    ) -> None:
        with declaring(f"question {id}"):
            if not isinstance(id, str) or not id.strip():
                raise DeclarationError('its first argument is its number, as text: "1" or "2a"')
            self.id = id
            self.prompt = required_text(en, fr, "it")
            several([title], (Text, str), "title")
            self.title = as_text(title)
            parts: Iterable[Block] = (as_text(b) if isinstance(b, str) else b for b in blocks)
            self.blocks: tuple[Block, ...] = several(parts, Block.__args__, "its answer")

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(block for block in self.blocks if isinstance(block, Step))
