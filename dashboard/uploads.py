"""The batch view's work, as the child process does it. It imports no Streamlit, so that the child starts quickly."""

import io
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from core.batch import limits
from core.batch.case_file import sheets_of
from core.batch.matching.header_row import Instructions, SeveralSheetsError, find_header
from core.batch.matching.heads import ColumnHead
from core.batch.matching.input_names import InputNames
from core.batch.reading.cells import OnProgress
from core.batch.run import BatchFormat, Summary, run_batch
from core.errors import UnreadableError
from core.model.exercise import Exercise
from core.text import Language, Text

MOST_UPLOADED = 50 * limits.MEGABYTE
MOST_SERVED = 2000 * limits.MEGABYTE  # results on the disk, before they are compressed

RESULTS_TOO_LARGE = Text(
    "its results would take more than {most} MB. Choose CSV, split the file, or use the command calorifuge batch.",
    "ses résultats occuperaient plus de {most} Mo. Choisissez le CSV, découpez le fichier, ou utilisez la commande calorifuge batch.",
)


@dataclass(frozen=True)
class UploadColumns:
    """A table's columns, or why the file is refused, or the sheets to choose from."""

    heads: list[ColumnHead] = field(default_factory=list)
    header_row: int | None = None
    refusal: Text = Text()
    sheets: list[str] = field(default_factory=list)
    sheets_have_inputs: bool = True


@dataclass(frozen=True)
class UploadResult:
    """Results, or why the file is refused."""

    summary: Summary | None = None
    file: Path | None = None
    refusal: Text = Text()


def read_columns(
    exercise: Exercise, upload: bytes, told: Instructions, progress: OnProgress
) -> UploadColumns:
    """Reads only the top of the file, so that the matching can be corrected before solving."""
    try:
        header = find_header(sheets_of(io.BytesIO(upload))[0], InputNames(exercise), told)
    except SeveralSheetsError as error:
        return UploadColumns(sheets=error.names, sheets_have_inputs=error.have_inputs)
    except UnreadableError as error:
        return UploadColumns(refusal=error.cause)
    return UploadColumns(header.heads, header.number)


def solve_upload(
    exercise: Exercise,
    upload: bytes,
    told: Instructions,
    format: BatchFormat,
    lang: Language,
    folder: Path,
    progress: OnProgress,
) -> UploadResult:
    def advance(share: float) -> None:
        if sum(each.stat().st_size for each in folder.rglob("*")) > MOST_SERVED:
            raise limits.past_limit(RESULTS_TOO_LARGE, MOST_SERVED // limits.MEGABYTE)
        progress(share)

    tempfile.tempdir = str(folder)  # the server removes it, even if this process is cut short
    path = folder / f"{exercise.id}.{format}"
    try:
        with path.open("wb") as out:
            summary = run_batch(exercise, io.BytesIO(upload), out, format, lang, told=told, progress=advance)
    except UnreadableError as error:
        return UploadResult(refusal=error.cause)
    if format == "xlsx" or path.stat().st_size <= MOST_UPLOADED:
        return UploadResult(summary, path)
    # Streamlit holds a download in memory, and results are many times larger than their inputs.
    with ZipFile(path.with_suffix(".zip"), "w", ZIP_DEFLATED, compresslevel=3) as archive:
        archive.write(path, path.name)
    path.unlink()
    return UploadResult(summary, path.with_suffix(".zip"))
