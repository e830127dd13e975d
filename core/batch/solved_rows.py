"""Solves a chunk of rows at once, and words what is wrong with any of them."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from core.batch.case_file import CaseFile, Chunk
from core.batch.matching.input_names import is_marked_default
from core.batch.reading.cell_reader import CellReader
from core.batch.reading.cells import Cell
from core.batch.remarks import fates
from core.errors import Problem
from core.formulas.scope import Array, Flags, Mask, Value, any_of
from core.formulas.tree import Symbol
from core.model.inputs import Choice, Field
from core.model.proposals import Proposal, left_out, proposal_of
from core.solve.cases import Cases, completed
from core.solve.each_case import EachCase, add_refusals, add_warnings
from core.text import Language, Text
from core.values.number_reader import EMPTY

TOO_MANY_CELLS = Text(
    "this row has {found} cells and the header has {expected}.{advice}",
    "cette ligne a {found} cellules et l’en-tête en a {expected}.{advice}",
)
NOT_SET = Text(
    "{name}: {setter} is empty in this row, so it takes its default, {value}.",
    "{name} : {setter} est vide dans cette ligne ; la valeur par défaut s’applique, {value}.",
)
NOT_GIVEN = Text(
    "The table gives {other} and not {name}: {fate}.", "Le tableau donne {other} sans {name} : {fate}."
)
DECIMAL_COMMA = Text(
    " A comma inside a number or a text cuts it in two: put that cell in quotes, or save the file with semicolons.",
    " Une virgule dans un nombre ou un texte le coupe en deux : mettez cette cellule entre guillemets, ou enregistrez le fichier avec des points-virgules.",
)


@dataclass(frozen=True)
class SolvedRows(EachCase):
    """Rows go by their index in the chunk."""

    chunk: Chunk
    refused: dict[int, dict[int, Text]]  # by column position, the cells that could not be read
    not_needed: dict[int, list[int]]  # by column position, the empty cells that their row does without

    def on_default(self, missing: Collection[Field]) -> Proposal | None:
        """A recommendation, if the other main results are for the default of the input that it is about."""
        proposal = proposal_of(self.cases.exercise)
        is_made = proposal and proposal.field in missing and not np.isnan(self.result(proposal.step)).all()
        return proposal if is_made else None


def solve_rows(case_file: CaseFile, lang: Language) -> Iterator[SolvedRows]:
    exercise = case_file.exercise
    heads = {column.position: column.head for column in case_file.columns}
    marks = case_file.marks.mark, bool(case_file.marks.thousands_because)
    inputs = ((each.position, each.field, each.unit) for each in case_file.columns)
    readers = {position: CellReader(field, unit, *marks) for position, field, unit in inputs if field}
    conditions = {position: reader.field.when for position, reader in readers.items()}
    for chunk in case_file.chunks():
        values: dict[Symbol, Value | float] = {}
        refused, empty = {}, {}
        for position, reader in sorted(readers.items(), key=lambda each: each[1].field.set_by is not None):
            field, cells = reader.field, chunk.cells(position)
            parts = [at for at, when in conditions.items() if when is not None and field in when.symbols()]
            if parts and field.default == 0 and not field.keys:
                rows = zip(cells, *map(chunk.cells, parts), strict=True)  # a layer left wholly empty is none
                cells = tuple(row[0] if any(row) else 0.0 for row in rows)
            read, refused[position] = reader.read(cells)
            if field.set_by is not None:
                others = completed(exercise, values)
                is_set = field.is_set(others) & _untyped(field, heads[position].header, cells, read)
                read = np.where(is_set, field.untyped(others), read)
                for index in np.flatnonzero(is_set).tolist():
                    refused[position].pop(index, None)
            if field.when is not None or isinstance(field, Choice):
                empty[position] = [index for index in refused[position] if cells[index] == ""]
                read[empty[position]] = field.default
            values[field] = read
            if is_marked_default(heads[position].header):
                values[left_out(field)] = (read == field.default).astype(float)
        cases = Cases(exercise, completed(exercise, values), (len(chunk.rows),))
        solved = SolvedRows(cases, {}, {}, chunk, refused, {})
        for position, indices in empty.items():
            solved.not_needed[position] = _doing_without(readers[position].field, cases, indices)
            for index in solved.not_needed[position]:
                del refused[position][index]
        _add_unreadable(solved, case_file, lang)
        _add_unnamed(solved, case_file, lang)
        add_refusals(solved, lang)
        add_warnings(solved, lang)
        _add_unset(solved, case_file, lang)
        yield solved


def _untyped(field: Field, header: str, cells: tuple[Cell, ...], read: Array) -> Flags:
    """An empty cell, or a default that earlier results spelt out."""
    empty = np.array([cell == "" for cell in cells])
    return np.asarray(empty | (is_marked_default(header) & (read == field.default)))


def _doing_without(field: Field, cases: Cases, indices: list[int]) -> list[int]:
    """An input is required only in the rows that use it."""
    if field.when is not None:
        used = np.broadcast_to(field.arises(cases.scope), cases.shape)
        return [index for index in indices if not used[index]]
    # A choice that is always shown may still change no result, like the material of a layer of no thickness.
    rows = np.array(indices, dtype=np.intp)
    for option in range(len(field.keys)):
        if option == field.default or not rows.size:
            continue
        kept = cases.scope.at(rows, cases.shape)
        other = kept.varying({field: option})
        same = np.ones(rows.shape, dtype=bool)
        for step in cases.exercise.steps:
            if field in step.needs and same.any():
                same &= np.isclose(kept[step], other[step], rtol=1e-9, atol=0, equal_nan=True)
        rows = rows[same]
    return [int(index) for index in rows]


def _add_unreadable(solved: SolvedRows, case_file: CaseFile, lang: Language) -> None:
    for column in case_file.columns:
        if field := column.field:
            for index, cause in solved.refused[column.position].items():
                message = Problem(field.name, cause, field.label).message(lang)
                solved.errors[index] = f"{solved.errors.get(index, '')} {message}".lstrip()
    advice = DECIMAL_COMMA if case_file.header.sheet.separator == "," else Text()
    for index, cells in solved.chunk.overflowing.items():
        counts = {"found": len(cells), "expected": len(case_file.header.heads)}
        solved.errors[index] = TOO_MANY_CELLS.fill(advice=advice, **counts)(lang)


def _add_unnamed(solved: SolvedRows, case_file: CaseFile, lang: Language) -> None:
    """Where the table has a column that tells its cases apart, a row cannot do without it."""
    essential = [each for each in case_file.exercise.inputs if each.essential is True]
    given = (each for each in case_file.given if each in case_file.typed)
    if sources := [each for each in given if each in essential or any(map(each.sets, essential))]:
        message = Problem(sources[0].name, EMPTY, sources[0].label).message(lang)
        named = any_of(~np.isnan(solved.cases.scope[each]) for each in sources)
        solved.errors.update(dict.fromkeys(solved.where(~named), message))


def _add_unset(solved: SolvedRows, case_file: CaseFile, lang: Language) -> None:
    """The defaults that only some rows should be warned of."""
    scope, missing, given = solved.cases.scope, case_file.missing, case_file.typed
    unset: list[tuple[Text, Mask]] = []
    for field in case_file.set_by_others:
        setters = ", ".join(each.name for each in field.uses)
        words = NOT_SET.fill(name=field.name, setter=setters, value=field.as_typed(field.default, lang))
        unset.append((words, ~field.is_set(scope) & field.arises(scope)))
    for field in missing if len(given) > 1 else ():  # a table of one input is a sweep
        ways = (field.essential, *field.essential.uses) if isinstance(field.essential, Field) else ()
        if (other := next((each for each in ways if each in given), None)) and (field.keys or field.default):
            words = NOT_GIVEN.fill(other=other.name, name=field.name, fate=fates([field]))
            mask: Mask = (np.abs(scope[other]) + bool(other.keys) > 0) & field.arises(scope)
            proposal = solved.on_default([field])  # a row that seeks this input need not give it
            unset.append((words, mask & np.isnan(scope[proposal.step]) if proposal else mask))
    for words, mask in unset:
        for index in solved.where(mask):
            solved.warnings.setdefault(index, []).append(words(lang))
