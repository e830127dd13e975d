"""What the exports have in common, whatever their format."""

from core.model.inputs import Quantity
from core.practice.variants import SEED
from core.render.sheet import Sheet
from core.render.working import Working
from core.solve.prose import Prose, Span
from core.text import Language, Text
from core.values.printing import localised_latex

COLUMNS = (Text("Quantity", "Grandeur"), Text("Symbol", "Symbole"), Text("Value", "Valeur"))


def variant_name(seed: int | None, lang: Language) -> str:
    return "" if seed is None else f"{SEED(lang)} {seed}"


def dotted(*parts: str) -> str:
    return " · ".join(filter(None, parts))


def symbol_of(quantity: Quantity, lang: Language) -> Prose:
    """A choice, or a result that is a name, has no symbol worth showing."""
    return () if quantity.keys else (Span(localised_latex(quantity.symbol, lang), maths=True),)


def data_rows(sheet: Sheet, lang: Language) -> list[tuple[Prose, ...]]:
    """Under COLUMNS."""
    return [
        ((Span(each.label(lang)),), symbol_of(each, lang), (Span(sheet.narrator(lang).value(each)),))
        for each in sheet.data
    ]


def stacked(working: Working) -> str:
    """The lines of a working, as LaTeX for an `aligned`."""
    return r" \\ ".join(working.lines())
