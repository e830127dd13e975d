"""What a person should know of a table's columns: which gives which input, and which inputs have none."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from core.batch.case_file import CaseFile
from core.batch.matching.columns import Column
from core.batch.matching.heads import is_value, naming
from core.batch.matching.lookalikes import meant_for
from core.batch.reading.cells import text_of
from core.errors import quoted, shortened
from core.model.inputs import Choice, Field
from core.text import Language, Text, bilingual

DEFAULTS = Text(
    "These inputs have no column and take their defaults: {values}.",
    "Ces données n’ont pas de colonne et prennent leur valeur par défaut : {values}.",
)
LEFT_EMPTY = Text(
    "These optional inputs have no column and are left empty: {names}.",
    "Ces données facultatives n’ont pas de colonne et restent vides : {names}.",
)
NOT_USED = Text(
    "Column {letters}, {typed}, is not used, and {inputs}.",
    "La colonne {letters}, {typed}, n’est pas utilisée, et {inputs}.",
)
NOT_READ = Text(
    "Row {row}, {typed}, is above the header and is not used, and {inputs}.",
    "La ligne {row}, {typed}, précède l’en-tête et n’est pas utilisée, et {inputs}.",
)
NO_ESSENTIAL = Text(
    "No column gives {inputs}: every row is solved with the default {values}.",
    "Aucune colonne ne fournit {inputs} : toutes les lignes sont calculées avec la valeur par défaut {values}.",
)
UNEXPLAINED = Text(
    "The numbers in column {letters}, {typed}, are not used, and some inputs take their default: {names}.",
    "Les nombres de la colonne {letters}, {typed}, ne sont pas utilisés, et des données prennent leur valeur par défaut : {names}.",
)
BY_ITS_CELLS = Text(
    "Column {letters}, {typed}, is read as {name} on the evidence of its cells alone.",
    "La colonne {letters}, {typed}, est lue comme {name} d’après ses seules cellules.",
)
TAKES_DEFAULT = Text("{name} takes its default, {value}", "{name} prend sa valeur par défaut, {value}")
FOLLOWS = Text("{name} follows from {other} alone", "{name} ne découle que de {other}")
STAYS_EMPTY = Text("{name} is left empty", "{name} reste vide")
UNNAMED = Text(
    "Column {letters} has values but no header, so it is only copied. If they are decimals cut off at a comma, the results are wrong: save the file with semicolons.",
    "La colonne {letters} a des valeurs mais pas d’en-tête ; elle est seulement recopiée. Si ce sont des décimales coupées à la virgule, les résultats sont faux : enregistrez le fichier avec des points-virgules.",
)
METRIC_ASSUMED = Text(
    "Column {letters}, {typed}, has no unit and is read in {unit}, though another column is in {other}. Write its unit in the header.",
    "La colonne {letters}, {typed}, n’a pas d’unité et est lue en {unit}, alors qu’une autre est en {other}. Écrivez son unité dans l’en-tête.",
)
MATCHING_HEADERS = (Text("Column", "Colonne"), Text("Header", "En-tête"), Text("Read as", "Lue comme"))
READ_AS = Text("{label} ({name}){unit}")
IN_UNIT = Text(", in {unit}", ", en {unit}")
IN_USUAL_UNIT = Text(", in {unit} unless a cell says otherwise", ", en {unit} sauf mention dans la cellule")
AFTER_PREFIX = Text(", with “{prefix}” before a bare number", ", avec « {prefix} » devant un nombre seul")
COPIED = Text("not used, only copied", "non utilisée, seulement recopiée")

_MOST_DOUBTS, _MOST_NAMED = 10, 4
_US_UNIT = r"\b(?:ft|yd|mph|fpm|lb|psi[ag]?)\b|°F|Btu|gpm|gal"
_INCH = r"\bin\b"  # no clue in a European file, with semicolons: sizes are in inches there too
_METRIC_UNIT = re.compile(r"\b(?:[kcm]?m|k?g|k?W|k?J|K|L|[kM]?Pa|bar[ag]?)(?![A-Za-z])|°C")
_BARE = re.compile(r"[-+−]?[\d.,]+")
_INCHES = Text("inches", "pouces")  # not “in in”
_SEMICOLON = Text("; ", " ; ")


@dataclass(frozen=True)
class ColumnUse:
    """One line of the matching, as it is shown."""

    letters: str
    header: str
    use: Text
    is_input: bool

    def cells(self, lang: Language) -> list[str]:
        return [self.letters, self.header, self.use(lang)]


def matching(case_file: CaseFile) -> list[ColumnUse]:
    def use(column: Column) -> Text:
        if column.field is None:
            return COPIED
        written = _INCHES if column.unit.written() == "in" else bilingual(column.unit.written)
        unit = (IN_UNIT if column.unit_is_given else IN_USUAL_UNIT).fill(unit=written)
        how = unit if column.unit.terms else AFTER_PREFIX.fill(prefix=column.prefix) if column.prefix else ""
        return READ_AS.fill(label=column.field.label, name=column.field.name, unit=how)

    columns = [*case_file.columns, *(each.part for each in case_file.columns if each.part)]
    return [
        ColumnUse(each.head.letters, shortened(each.head.text), use(each), each.field is not None)
        for each in sorted(columns, key=lambda each: each.position)
    ]


def notes_on_defaults(missing: Sequence[Field]) -> Iterator[Text]:
    if given := [each for each in missing if not _is_empty(each)]:
        yield DEFAULTS.fill(values=_values(given))
    if empty := [each.name for each in missing if _is_empty(each)]:
        yield LEFT_EMPTY.fill(names=", ".join(empty))


def warnings_on_columns(case_file: CaseFile) -> Iterator[Text]:
    header = case_file.header
    for column in case_file.columns:
        is_unnamed = column.field is None and not column.head.header
        if is_unnamed and header.sheet.separator == "," and column.position > min(header.fields):
            yield UNNAMED.fill(letters=column.head.letters)
        is_found = column.position not in case_file.chosen and not column.part
        if column.field and is_found and not naming(head := column.head, case_file.names).fields:
            yield BY_ITS_CELLS.fill(letters=head.letters, typed=quoted(head.text), name=column.field.name)


def _metric_by_default(case_file: CaseFile) -> Iterator[Text]:
    """In a table in feet and °F, a bare 1.5 is hardly 1.5 mm. With no unit at all, inch sizes are the clue."""
    columns = case_file.columns
    clues = {each.unit.written(): each.unit.written() for each in columns if each.unit_is_given} or {
        cue: each.prefix
        for each in columns
        if isinstance(each.field, Choice)
        for cue in each.field.prefixes.get(each.prefix, ())
    }
    pattern = _US_UNIT if case_file.header.sheet.separator == ";" else f"{_US_UNIT}|{_INCH}"
    other = next((clues[each] for each in clues if re.search(pattern, each)), "")
    for column in columns if other else ():
        is_bare = any(_BARE.fullmatch(text_of(cell)) for cell in column.head.sample)
        if is_bare and not column.unit_is_given and _METRIC_UNIT.search(column.unit.written()):
            where = {"letters": column.head.letters, "typed": quoted(column.head.text)}
            yield METRIC_ASSUMED.fill(unit=bilingual(column.unit.written), other=quoted(other), **where)


def doubts(case_file: CaseFile) -> list[Text]:
    """Where a default may stand in for the user's data. Every row of the results repeats them."""
    names, missing = case_file.names, case_file.missing
    needed = [each for each in missing if names.first_set_by(each) not in case_file.typed]
    found: list[Text] = []
    usual = ", ".join(each.name for each in names.usual if each in needed and not each.keys)
    essential = [each for each in case_file.exercise.inputs if each.essential is True]
    if essential and all(each in missing for each in essential):
        ways = dict.fromkeys(way.name for each in essential for way in (each, *each.uses))
        inputs = Text(" or ".join(ways), " ou ".join(ways))
        found.append(NO_ESSENTIAL.fill(inputs=inputs, values=_values(essential)))
    for column in case_file.columns:
        head = column.head
        if column.field or column.position not in case_file.filled or column.position in case_file.chosen:
            continue
        wanted = missing if names.named_by(head.header)[0] else needed
        if meant := meant_for(head, names, wanted + ([] if head.holds_numbers else case_file.set_by_others)):
            inputs = fates(meant, case_file.set_by_others)
            found.append(NOT_USED.fill(letters=head.letters, typed=quoted(head.text), inputs=inputs))
        elif meant is None and usual:
            found.append(UNEXPLAINED.fill(letters=head.letters, typed=quoted(head.text), names=usual))
    for number, cells in case_file.header.above:
        texts = [text_of(cell) for cell in cells if cell != ""]
        parts, line = [part.strip() for text in texts for part in re.split("[:=]", text)], " ".join(texts)
        meant = [each for part in parts for each in names.known_as(part) if each in needed]
        if meant and (re.search(r"\d", line) or any(is_value(part, meant[0]) for part in parts)):
            found.append(NOT_READ.fill(row=number, typed=quoted(line), inputs=fates(meant[:1])))
    return [*_metric_by_default(case_file), *found][:_MOST_DOUBTS]


def _values(fields: Sequence[Field]) -> Text:
    return bilingual(
        lambda lang: _SEMICOLON(lang).join(
            f"{each.name} = {each.in_a_table(each.default, lang)}" for each in fields
        )
    )


def _is_empty(field: Field) -> bool:
    return math.isnan(field.default) or not field.as_typed(field.default, "en")


def fates(fields: Sequence[Field], set_by_others: Sequence[Field] = ()) -> Text:
    def fate(field: Field, lang: Language) -> str:
        if field in set_by_others:
            return FOLLOWS.fill(name=field.name, other=field.uses[0].name)(lang)
        words = STAYS_EMPTY if _is_empty(field) else TAKES_DEFAULT
        return words.fill(name=field.name, value=field.in_a_table(field.default, lang))(lang)

    return bilingual(lambda lang: _SEMICOLON(lang).join(fate(each, lang) for each in fields[:_MOST_NAMED]))
