"""What the user says of a column, which overrules its header."""

from collections.abc import Sequence
from dataclasses import dataclass

from core.batch.matching.heads import ColumnHead
from core.batch.matching.input_names import InputNames
from core.batch.matching.words import folded
from core.errors import UnreadableError, quoted, shortened, suggestion
from core.text import Text

NOT_A_CHOICE = Text(
    '{typed} is not HEADER=NAME. Write "B={name}", with a unit in brackets if needed, or "B=" to ignore column B.',
    '{typed} n’est pas de la forme EN-TÊTE=NOM. Écrivez "B={name}", au besoin avec une unité entre parenthèses, ou "B=" pour ignorer la colonne B.',
)
NOT_AN_INPUT = Text(
    "{typed} is not an input.{advice} The inputs are: {names}.",
    "{typed} n’est pas une donnée.{advice} Les données sont : {names}.",
)
NO_SUCH_COLUMN = Text(
    "it has no column {typed}.{advice} Its columns are: {columns}.",
    "il n’a pas de colonne {typed}.{advice} Ses colonnes sont : {columns}.",
)
SAME_HEADER = Text(
    "columns {letters} are all headed {typed}. Name the one you mean by its letter.",
    "les colonnes {letters} ont le même en-tête, {typed}. Désignez la bonne par sa lettre.",
)
CHOSEN_TWICE = Text("column {letters} is matched twice.", "la colonne {letters} est associée deux fois.")

_MOST_LISTED = 40


@dataclass(frozen=True)
class ColumnChoice:
    column: str  # its header or its letter
    name: str = ""  # an input's. With none, the column is ignored: copied, with no warning
    unit: str = ""  # or a choice's prefix. With none, the header's

    def quotes(self, head: ColumnHead) -> bool:
        return bool(head.header) and folded(self.column) in (folded(head.header), folded(head.text))


def read_choice(typed: str, names: InputNames) -> ColumnChoice:
    """From `HEADER=NAME`, `HEADER=NAME (UNIT)` or `HEADER=`."""
    header, _, name = (part.strip() for part in typed.rpartition("="))
    if not header:
        raise UnreadableError(NOT_A_CHOICE.fill(typed=quoted(typed), name=names.exercise.inputs[0].name))
    fields, unit = names.named_by(name)
    if len(fields) == 1:
        return ColumnChoice(header, fields[0].name, unit)
    if name.lower() in ("", "-", "ignore", "ignorer"):
        return ColumnChoice(header)
    inputs = names.exercise.fields
    advice = suggestion(name, inputs)
    raise UnreadableError(NOT_AN_INPUT.fill(typed=quoted(name), advice=advice, names=", ".join(inputs)))


def by_position(choices: Sequence[ColumnChoice], heads: Sequence[ColumnHead]) -> dict[int, ColumnChoice]:
    chosen: dict[int, ColumnChoice] = {}
    for choice in choices:
        head = _head_of(choice, heads)
        if chosen.setdefault(head.position, choice) != choice:
            raise UnreadableError(CHOSEN_TWICE.fill(letters=head.letters))
    return chosen


def listed(heads: Sequence[ColumnHead]) -> str:
    named = [shortened(head.text) for head in heads if head.header]
    return " | ".join(named[:_MOST_LISTED] + ["…"] * (len(named) > _MOST_LISTED))


def _head_of(choice: ColumnChoice, heads: Sequence[ColumnHead]) -> ColumnHead:
    typed = choice.column
    found = (
        [head for head in heads if head.text == typed]
        or [head for head in heads if choice.quotes(head)]
        or [head for head in heads if head.letters == typed.upper()]
    )
    if len(found) > 1:
        letters = ", ".join(head.letters for head in found)
        raise UnreadableError(SAME_HEADER.fill(letters=letters, typed=quoted(typed)))
    if not found:
        advice = suggestion(typed, [shortened(head.text) for head in heads])
        raise UnreadableError(NO_SUCH_COLUMN.fill(typed=quoted(typed), advice=advice, columns=listed(heads)))
    return found[0]
