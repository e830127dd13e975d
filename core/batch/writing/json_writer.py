"""Writes JSON lines: for each row, what `calorifuge solve --json` gives, built a column at a time."""

import json
from collections.abc import Iterable, Sequence
from typing import BinaryIO

import numpy as np

from core.batch.case_file import CaseFile
from core.batch.reading.cells import Cell, text_of
from core.batch.solved_rows import SolvedRows
from core.batch.writing.result_grid import copied
from core.model.inputs import Quantity
from core.model.steps import Step
from core.render.as_json import quantity_json
from core.solve.absence import why_absent
from core.solve.cases import Case
from core.solve.prose import plain
from core.text import Language

_encoded = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode
_GAP = "\0"  # stands for a row's own value in the pattern of a line; no header can hold it


def write_json_lines(
    case_file: CaseFile, solved: Iterable[SolvedRows], doubts: Sequence[str], out: BinaryIO, lang: Language
) -> None:
    exercise = case_file.exercise
    others = [column for column in case_file.columns if column.field is None]
    start = {"row": _GAP, "columns": {column.header.replace(_GAP, " "): _GAP for column in others}}
    failure = _pattern(start | {"error": _GAP})
    success = _pattern(
        start
        | {
            "exercise": exercise.id,
            "inputs": {each.name: _entry(each) for each in exercise.inputs},
            "headers": {
                each.field.name: each.head.text.replace(_GAP, " ") for each in case_file.columns if each.field
            },
            "defaults": [field.name for field in case_file.defaults],
            "results": {each.name: _entry(each) for each in exercise.steps},
            "warnings": _GAP,
        }
    )
    only_doubts = _encoded(list(doubts))
    for rows in solved:
        first = [rows.chunk.rows, *([*map(_cell, copied(case_file, rows, column))] for column in others)]
        values = [_values(rows, each, lang) for each in (*exercise.inputs, *exercise.steps)]
        for index, parts in enumerate(zip(*first, *values, strict=True)):
            if index in rows.errors:
                line = failure % (*parts[: len(first)], _encoded(rows.errors[index]))
            else:
                own = rows.warnings.get(index)
                line = success % (*parts, _encoded([*doubts, *own]) if own else only_doubts)
            # JSON allows these three in a string, but many readers of lines would split at them.
            for odd in "\x85\u2028\u2029":
                line = line.replace(odd, f"\\u{ord(odd):04x}")
            out.write(line.encode())


def _pattern(line: object) -> str:
    return _encoded(line).replace("%", "%%").replace(f": {_encoded(_GAP)}", ": %s") + "\n"


def _entry(quantity: Quantity) -> dict[str, object]:
    return quantity_json(quantity, 0.0) | {"value": _GAP}


def _cell(cell: Cell) -> str:
    return text_of(cell) if isinstance(cell, float) else _encoded(text_of(cell))


def _values(rows: SolvedRows, quantity: Quantity, lang: Language) -> list[str]:
    values = np.atleast_1d(rows.cases.scope[quantity])
    if quantity.keys:
        keys = [_encoded(key) for key in quantity.keys]
        texts = [keys[position] for position in np.nan_to_num(values).astype(int).tolist()]
    else:
        texts = list(map(repr, values.tolist()))
    texts *= len(rows.chunk.rows) // len(texts)
    if absent := rows.where(np.isnan(values)):
        reasons = _reasons(rows, quantity, absent, lang) if isinstance(quantity, Step) else [""] * len(absent)
        for index, reason in zip(absent, reasons, strict=True):
            texts[index] = f"null{reason}"
    return texts


def _reasons(rows: SolvedRows, step: Step, absent: list[int], lang: Language) -> list[str]:
    def worded(case: Case) -> str:
        return f', "reason": {_encoded(plain(why_absent(case, step, lang)))}'

    return rows.about_absence(step, absent, lang, worded)
