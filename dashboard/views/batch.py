"""The batch view: a table of cases goes in, and comes back with its results."""

from __future__ import annotations

import io
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

import streamlit as st

from core.batch import limits
from core.batch.matching.header_row import Instructions
from core.batch.matching.input_names import InputNames
from core.batch.remarks import MATCHING_HEADERS
from core.batch.run import FORMATS, SOLVING, BatchFormat, Summary, accepted_values, write_template
from core.errors import Problem, quoted
from core.model.exercise import Exercise
from core.solve.prose import value_text
from core.text import Language, Text
from dashboard.elements import literal, notice, text_table
from dashboard.jobs import run_job
from dashboard.link import WidgetLink
from dashboard.uploads import MOST_UPLOADED, UploadColumns, UploadResult, read_columns, solve_upload
from dashboard.views.batch_columns import PARAMETER, confirmed_choices
from dashboard.visit import WidgetVisit

if TYPE_CHECKING:
    from streamlit.runtime.uploaded_file_manager import UploadedFile

INTRODUCTION = Text(
    "Solve many cases at once, one a row. Start from the template, or from a table of your own: you can check and correct which column gives which input. Other columns are copied to the results.",
    "Résolvez de nombreux cas d’un coup, un par ligne. Partez du modèle, ou d’un tableau à vous : vous pourrez vérifier et corriger le rôle de chaque colonne. Les autres colonnes sont recopiées dans les résultats.",
)
TEMPLATE = Text("Template ({format})", "Modèle ({format})")
TEMPLATE_FILE = Text("{id}-template.{format}", "{id}-modele.{format}")
RESULTS_FILE = Text("{stem}-results{suffix}", "{stem}-resultats{suffix}")
COLUMNS = Text("The inputs that a table can give", "Les données qu’un tableau peut fournir")
HOW_TO_HEAD = Text(
    "A header is a name, a label or a usual wording, then a unit if you wish. A cell may have its own unit. An input with no column takes its default.",
    "Un en-tête est un nom, un libellé ou une appellation courante, suivi au besoin d’une unité. Une cellule peut avoir sa propre unité. Une donnée sans colonne prend sa valeur par défaut.",
)
INPUT_HEADERS = (
    Text("Name", "Nom"),
    Text("Label", "Libellé"),
    Text("Unit if none is given", "Unité sous-entendue"),
    Text("Default", "Par défaut"),
    Text("Accepted values", "Valeurs admises"),
)
UPLOAD = Text(
    "Your table: CSV or xlsx, up to {size} MB and {rows} rows",
    "Votre tableau : CSV ou xlsx, jusqu’à {size} Mo et {rows} lignes",
)
UPLOADER = {
    "choose": Text("Choose a file", "Choisir un fichier"),
    "drop": Text("or drop it here", "ou déposez-le ici"),
    "refused": Text(
        "This file was not received. If it is under {size} MB, try again, then tell whoever runs this site: a proxy may have a lower limit. If it is larger, split it or use the command calorifuge batch.",
        "Ce fichier n’a pas été reçu. S’il fait moins de {size} Mo, réessayez, puis prévenez le responsable du site : un proxy a peut-être une limite plus basse. Sinon, découpez-le ou utilisez la commande calorifuge batch.",
    ),
}
SHEET = Text(
    "Several sheets have inputs. Which one?", "Plusieurs feuilles contiennent des données. Laquelle ?"
)
ANY_SHEET = Text("Which sheet has the table?", "Quelle feuille contient le tableau ?")
HEADER_ROW = Text("Row of the headers", "Ligne des en-têtes")
FOUND_ROW = Text("{row}, found automatically", "{row}, détectée automatiquement")
NOT_A_ROW = Text("{typed} is not a row’s number.", "{typed} n’est pas un numéro de ligne.")
SEND_AGAIN = Text(
    "The link keeps how your columns are matched, but not your file. Send the file again, mended or not, and the same matching applies.",
    "Le lien conserve la correspondance de vos colonnes, mais pas votre fichier. Renvoyez le fichier, corrigé ou non : la même correspondance s’appliquera.",
)
FORGET = Text("Forget this matching", "Oublier cette correspondance")
READING = Text("Reading the headers", "Lecture des en-têtes")
MATCHING = Text("How the columns were read", "Lecture des colonnes")
CHOOSE = Text("Choose a sheet", "Choisissez une feuille")
FORMAT = Text("Format of the results", "Format des résultats")
FORMAT_NAMES = {"xlsx": Text("Excel"), "csv": Text("CSV"), "jsonl": Text("JSON lines", "Lignes JSON")}
LAST_FILE = Text("Results of your last file, {name}", "Résultats de votre dernier fichier, {name}")
DOWNLOAD = Text("Download the results", "Télécharger les résultats")
ROW = Text("Row", "Ligne")
ERRORS = (Text("Rows in error", "Lignes en erreur"), Text("Error", "Erreur"))
WARNINGS = (Text("Rows with a warning", "Lignes avec avertissement"), Text("Warning", "Avertissement"))
MAIN_RESULTS = Text("Main results", "Résultats principaux")
FIRST_ONLY = Text(
    "The first {shown} of {count}. The download has them all.",
    "Les {shown} premières sur {count}. Le fichier à télécharger les contient toutes.",
)

_SHEET, _HEADER_ROW = "batch-sheet", "batch-header-row"
_MATCHING = (_SHEET, _HEADER_ROW, PARAMETER)
_MEGABYTES = MOST_UPLOADED // limits.MEGABYTE
# Streamlit words its uploader in English only, and hides a refusal in a tooltip.
_UPLOADER_STYLE = """<style>
[data-testid="stFileUploaderDropzone"] button p {{ font-size: 0; position: absolute; }}
[data-testid="stFileUploaderDropzoneInstructions"] span {{ display: none; }}
[data-testid="stFileUploaderDropzone"] button [data-testid="stMarkdownContainer"]::after {{ content: "{choose}"; }}
[data-testid="stFileUploaderDropzoneInstructions"]::after {{ content: "{drop}"; font-size: 0.875rem; }}
[data-testid="stFileUploader"]:has([aria-invalid="true"])::after {{
  content: "{refused}"; display: block; margin-top: 0.5rem; padding-left: 0.5rem; border-left: 3px solid #e0443e; font-weight: 600;
}}
</style>"""


@dataclass
class _Batch:
    """A visitor's last batch. Its folder is removed with it."""

    asked: tuple[object, ...]
    exercise: Exercise
    name: str
    folder: TemporaryDirectory[str] = field(default_factory=partial(TemporaryDirectory, prefix="calorifuge-"))
    outcome: UploadResult = field(default_factory=UploadResult)


def show(visit: WidgetVisit) -> None:
    exercise, lang = visit.exercise, visit.lang
    st.markdown(literal(INTRODUCTION(lang)))
    _show_templates(exercise, lang)
    st.html(
        _UPLOADER_STYLE.format(**{key: words.fill(size=_MEGABYTES)(lang) for key, words in UPLOADER.items()})
    )
    label = UPLOAD.fill(size=_MEGABYTES, rows=limits.counted(limits.MOST_ROWS))
    upload = st.file_uploader(
        label(lang), key=f"batch-file-{exercise.id}", max_upload_size=_MEGABYTES, on_change=_forget_upload
    )
    if upload is None:
        visit.link.check("batch-format", [visit.link.values.get("batch-format", "csv")], FORMAT_NAMES)
        if any(name in visit.link.values for name in _MATCHING):
            notice("info", SEND_AGAIN(lang))
            st.button(FORGET(lang), on_click=visit.link.remove, args=(_MATCHING,))
        # Streamlit empties the uploader when another view is opened; the results need not go with it.
        last: _Batch | None = st.session_state.get("batch")
        if last and last.exercise is exercise and last.outcome.summary:
            notice("info", LAST_FILE.fill(name=last.name)(lang))
            _show_outcome(last.outcome, last.name, lang)
        return
    names = {key: name(lang) for key, name in FORMAT_NAMES.items()}
    like_upload = "xlsx" if upload.name.lower().endswith((".xlsx", ".xlsm")) else "csv"
    chosen = visit.link.choose(
        st.segmented_control, FORMAT(lang), "batch-format", names, like_upload, required=True
    )
    format = next(each for each in FORMATS if each == chosen)
    if told := _instructions(exercise, upload, visit.link):
        _show_outcome(_solved(exercise, upload, told, format, lang), upload.name, lang)


def _instructions(exercise: Exercise, upload: UploadedFile, link: WidgetLink) -> Instructions | None:
    """Asks for the sheet, the header's row and the columns. None until they are settled."""
    lang, told = link.lang, Instructions()
    columns = _columns_of(exercise, upload, told, lang)
    if columns.sheets:
        label = SHEET if columns.sheets_have_inputs else ANY_SHEET
        sheets = {"": CHOOSE(lang)} | {name: name for name in columns.sheets}
        if not (sheet := link.choose(st.selectbox, label(lang), _SHEET, sheets, "")):
            return None
        told = Instructions(sheet)
        columns = _columns_of(exercise, upload, told, lang)
    if columns.heads:
        found = FOUND_ROW.fill(row=columns.header_row)(lang)
        typed = link.text(
            HEADER_ROW(lang), _HEADER_ROW, "", placeholder=found, max_chars=7, width=260
        ).strip()
        if typed and not (typed.isdecimal() and len(typed) <= 7):
            notice("error", NOT_A_ROW.fill(typed=quoted(typed))(lang))
            return None
        told = replace(told, header_row=int(typed) if typed else None)
        columns = _columns_of(exercise, upload, told, lang)
    if columns.refusal:
        notice("error", Problem(upload.name, columns.refusal).message(lang))
        return None
    key = f"batch-{upload.file_id}-{told.sheet}-{columns.header_row}"
    choices = confirmed_choices(InputNames(exercise), columns.heads, link, key)
    # The same row as was shown: a correction must not move the header.
    return None if choices is None else Instructions(told.sheet, columns.header_row, choices)


def _columns_of(
    exercise: Exercise, upload: UploadedFile, told: Instructions, lang: Language
) -> UploadColumns:
    known: dict[tuple[object, ...], UploadColumns] = st.session_state.setdefault("batch-heads", {})
    asked = (exercise, upload.file_id, told)
    if asked not in known:
        known[asked] = run_job(read_columns, exercise, upload.getvalue(), told, label=READING, lang=lang)
    return known[asked]


def _show_outcome(outcome: UploadResult, uploaded: str, lang: Language) -> None:
    if outcome.summary and outcome.file:
        name = RESULTS_FILE.fill(stem=Path(uploaded).stem[:80], suffix=outcome.file.suffix)
        _show_results(outcome.summary, outcome.file, name(lang), lang)
    else:
        notice("error", Problem(uploaded, outcome.refusal).message(lang))


def _solved(
    exercise: Exercise, upload: UploadedFile, told: Instructions, format: BatchFormat, lang: Language
) -> UploadResult:
    asked = (exercise, upload.file_id, told, format, lang)
    batch: _Batch | None = st.session_state.get("batch")
    if batch is None or batch.asked != asked:
        _forget_batch()
        batch = _Batch(asked, exercise, upload.name)
        arguments = (upload.getvalue(), told, format, lang, Path(batch.folder.name))
        try:
            batch.outcome = run_job(solve_upload, exercise, *arguments, label=SOLVING, lang=lang)
        except BaseException:  # which includes Streamlit's interruptions
            batch.folder.cleanup()
            raise
        st.session_state["batch"] = batch
    return batch.outcome


def _forget_upload() -> None:
    st.session_state.pop("batch-heads", None)
    _forget_batch()


def _forget_batch() -> None:
    if batch := st.session_state.pop("batch", None):
        batch.folder.cleanup()


def _show_templates(exercise: Exercise, lang: Language) -> None:
    def template(format: BatchFormat) -> bytes:
        write_template(exercise, out := io.BytesIO(), format, lang)
        return out.getvalue()

    with st.container(horizontal=True):
        for format in FORMATS[:2]:
            st.download_button(
                TEMPLATE.fill(format=FORMAT_NAMES[format])(lang),
                partial(template, format),
                TEMPLATE_FILE.fill(id=exercise.id, format=format)(lang),
                on_click="ignore",
            )
    with st.expander(COLUMNS(lang)):
        st.markdown(literal(HOW_TO_HEAD(lang)))
        rows = [
            [
                each.name,
                each.label(lang),
                each.unit.written(lang),
                value_text(each, each.default, lang),
                accepted_values(each)(lang),
            ]
            for each in exercise.inputs
        ]
        text_table([header(lang) for header in INPUT_HEADERS], rows)


def _show_results(summary: Summary, file: Path, name: str, lang: Language) -> None:
    is_doubtful = summary.warned or summary.doubts
    notice("error" if summary.failed else "warning" if is_doubtful else "info", summary.counts(lang))
    if warnings := [*summary.doubts, *summary.warnings]:
        notice("warning", *(warning(lang) for warning in warnings))
    st.download_button(DOWNLOAD(lang), file.read_bytes, name, on_click="ignore", type="primary")
    if summary.notes:
        notice("info", *(note(lang) for note in summary.notes))
    for (title, header), rows, count in (
        (ERRORS, summary.row_errors, summary.failed),
        (WARNINGS, summary.row_warnings, summary.warned),
    ):
        _show_rows(title, [header(lang)], [(row, [words]) for row, words in rows], count, lang)
    if summary.failed < summary.rows:
        _show_rows(MAIN_RESULTS, summary.preview_headers, summary.preview, summary.rows, lang)
    st.header(MATCHING(lang), anchor=False)
    text_table([header(lang) for header in MATCHING_HEADERS], [use.cells(lang) for use in summary.matching])


def _show_rows(
    title: Text, headers: list[str], rows: Sequence[tuple[int, list[str]]], count: int, lang: Language
) -> None:
    if not rows:
        return
    st.header(title(lang), anchor=False)
    text_table([ROW(lang), *headers], [[str(row), *cells] for row, cells in rows])
    if count > len(rows):
        st.markdown(literal(FIRST_ONLY.fill(shown=len(rows), count=limits.counted(count))(lang)))
