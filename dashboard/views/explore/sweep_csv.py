"""A sweep as a CSV file that a spreadsheet of the same language opens as it is."""

import io
import math
from collections.abc import Iterator

import numpy as np

from core.batch.matching.input_names import header_text
from core.batch.writing.csv_writer import write_csv
from core.batch.writing.result_grid import Cells, Heading, ResultGrid
from core.explore.inherited_warnings import why_missing
from core.explore.sweep import Sweep
from core.model.inputs import Quantity
from core.text import Language, Text
from core.values.printing import exact

REMARKS = Text("Remarks", "Remarques")


def sweep_csv(sweep: Sweep, lang: Language) -> bytes:
    """One row for each point of each curve."""
    inputs = [sweep.span.field, *([sweep.family.field] if sweep.family else [])]
    values: dict[Quantity, list[float]] = {
        each: np.broadcast_to(sweep.cases.scope[each], sweep.cases.shape).ravel().tolist() for each in inputs
    }
    values |= {each: sweep.values(each).ravel().tolist() for each in sweep.results}
    titles = [*(header_text(each.label(lang), each.unit, lang) for each in values), REMARKS(lang)]
    columns = [*(_cells(each, column, lang) for each, column in values.items()), list(_remarks(sweep, lang))]
    file = io.BytesIO()
    write_csv(ResultGrid([Heading(title) for title in titles], [columns]), file, lang)
    return file.getvalue()


def _cells(quantity: Quantity, values: list[float], lang: Language) -> Cells:
    if quantity.keys:
        return ["" if math.isnan(each) else quantity.labels[int(each)](lang) for each in values]
    return np.array(
        [each if math.isnan(each) else exact(each, quantity.unit).number for each in values], float
    )


def _remarks(sweep: Sweep, lang: Language) -> Iterator[str]:
    missing = {result: np.isnan(sweep.values(result)) for result in sweep.results}
    warned = [each for found in sweep.inherited_warnings.values() for each in found.items()]
    for place in np.ndindex(sweep.cases.shape):
        absent = [result for result, where in missing.items() if where[place]]
        warnings = dict.fromkeys(warning for warning, where in warned if where[place])
        case = sweep.case_at(*place)
        remarks = [
            *(why_missing(case, each, lang) for each in absent),
            *(d.words(case, lang) for d in warnings),
        ]
        yield " ".join(dict.fromkeys(remarks))
