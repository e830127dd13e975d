"""The export view: the solution as a PDF, a class set, or a question bank for Moodle."""

from dataclasses import dataclass

import streamlit as st

from core.errors import InputError, UnreadableError
from core.model.exercise import Exercise
from core.render.exports.request import (
    COUNT,
    FIRST_SEED,
    LINE,
    MOST_VARIANTS,
    PROJECT,
    ExportFormat,
    ExportRequest,
    exported,
    read_request,
    with_references,
)
from core.text import Text, bilingual
from core.values.printing import rounded
from core.values.units import NO_UNIT
from dashboard.elements import hints, literal, notice
from dashboard.jobs import run_job
from dashboard.visit import WidgetVisit


@dataclass(frozen=True)
class ExportOption:
    name: Text
    about: Text
    format: ExportFormat
    file: Text  # the end of the file's name


KINDS = {
    "solution": ExportOption(
        Text("Solution (PDF)", "Corrigé (PDF)"),
        Text(
            "The whole working at the current inputs, with its drawings and charts. It opens on the main results, any warnings and the inputs, so it also serves as a calculation note.",
            "Tout le corrigé aux données actuelles, avec ses schémas et ses courbes. Il commence par les principaux résultats, les éventuels avertissements et les données : il sert aussi de note de calcul.",
        ),
        "pdf",
        Text("solution.pdf", "corrige.pdf"),
    ),
    "statement": ExportOption(
        Text("Statement (PDF)", "Énoncé (PDF)"),
        Text(
            "The data and every question at the current inputs, derivations included, with no answer.",
            "Les données actuelles et toutes les questions, démonstrations comprises, sans les réponses.",
        ),
        "statement",
        Text("statement.pdf", "enonce.pdf"),
    ),
    "class": ExportOption(
        Text("Class set (PDF)", "Sujets pour une classe (PDF)"),
        Text(
            "One numbered sheet for each student, each with its own values, then the answer key. Print on one side of the paper.",
            "Un sujet numéroté par élève, chacun avec ses propres valeurs, puis le corrigé des variantes. À imprimer en recto seul.",
        ),
        "pdf",
        Text("class-set.pdf", "sujets.pdf"),
    ),
    "moodle": ExportOption(
        Text("Moodle (XML)"),
        Text(
            "One cloze question for each variant, with feedback on the usual slips and the worked solution. Import the file into a question bank as Moodle XML, then add a random question from its category to your quiz.",
            "Une question cloze par variante, avec un commentaire sur les erreurs courantes et le corrigé. Importez le fichier dans une banque de questions au format XML Moodle, puis ajoutez à votre test une question aléatoire de sa catégorie.",
        ),
        "moodle",
        Text("moodle.xml"),
    ),
}
NOTE = ExportOption(
    Text("Calculation note (PDF)", "Note de calcul (PDF)"),
    Text(
        "A note to file, at the current inputs: the main results, any warnings, the inputs and the assumptions, then the whole calculation.",
        "Une note à classer, aux données actuelles : les principaux résultats, les éventuels avertissements, les données et les hypothèses, puis tout le calcul.",
    ),
    "pdf",
    Text("note.pdf"),
)
_TYPES: dict[ExportFormat, str] = {
    "pdf": "application/pdf",
    "statement": "application/pdf",
    "moodle": "application/xml",
}
_CLASS_SIZE = 30

WHAT = Text("What to export", "Que voulez-vous exporter ?")
HOW_MANY = Text("{label} (1 to {most})", "{label} (1 à {most})").fill(label=COUNT, most=MOST_VARIANTS)
FIRST = Text("Number of the first variant", "Numéro de la première variante")
SEEDS = Text(
    "Variants {first} to {last}. A number gives the same values in the Practice view, which shows its answers on request.",
    "Variantes {first} à {last}. Un numéro redonne les mêmes valeurs dans la vue S’entraîner, qui en montre les réponses sur demande.",
)
PREPARE = Text("Prepare the file", "Préparer le fichier")
PREPARING = Text("Preparing the file…", "Préparation du fichier…")
READY = Text("{name} is ready ({size} MB).", "{name} est prêt ({size} Mo).")
DOWNLOAD = Text("Download", "Télécharger")


@dataclass(frozen=True)
class Prepared:
    exercise: Exercise
    request: ExportRequest
    content: bytes


def show(visit: WidgetVisit) -> None:
    lang = visit.lang
    kinds = KINDS | {"solution": NOTE} if visit.exercise.calculation_note else KINDS
    names = {key: kind.name(lang) for key, kind in kinds.items()}
    chosen = visit.link.choose(
        st.pills, WHAT(lang), "export-kind", names, "solution", required=True, wrap=True
    )
    kind = kinds[chosen]
    st.markdown(literal(kind.about(lang)))
    request = (_current_values if chosen in ("solution", "statement") else _variants)(visit, kind.format)
    # A visitor holds one file at most, and only while it is the one that the page describes.
    prepared: Prepared | None = st.session_state.pop("export-file", None)
    if request is None:
        return
    if prepared and (prepared.exercise, prepared.request) != (visit.exercise, request):
        prepared = None
    if st.button(PREPARE(lang), key="export-prepare") and not prepared:
        prepared = _prepare(visit, request)
    if prepared:
        st.session_state["export-file"] = prepared
        _offer(prepared, kind)


def _current_values(visit: WidgetVisit, format: ExportFormat) -> ExportRequest | None:
    values = visit.values()
    if values.case is None:
        return None
    request = ExportRequest(format, visit.lang, values.typed)
    if format != "pdf" or not visit.exercise.calculation_note:
        seed = values.seed  # so that the file bears the variant's number
        return request if seed is None else ExportRequest(format, visit.lang, seed=seed)
    references = []
    with st.container(horizontal=True):
        for name, label in (("export-project", PROJECT), ("export-line", LINE)):
            with st.container(key=f"field-{name}", width=320):
                references.append(visit.link.text(label(visit.lang), name, ""))
    try:
        return with_references(visit.exercise, request, *references)
    except InputError as error:
        notice("error", *(problem.message(visit.lang) for problem in error.problems))
        return None


def _variants(visit: WidgetVisit, format: ExportFormat) -> ExportRequest | None:
    lang = visit.lang
    with st.container(horizontal=True):
        with st.container(key="field-export-variants", width=260):
            count = visit.link.text(HOW_MANY(lang), "export-variants", str(_CLASS_SIZE))
        with st.container(key="field-export-seed", width=260):
            seed = visit.link.text(FIRST(lang), "export-seed", str(FIRST_SEED))
    try:
        request = read_request(format, lang, {}, seed, count)
    except InputError as error:
        notice("error", *(problem.message(lang) for problem in error.problems))
        return None
    hints(SEEDS.fill(first=request.seeds[0], last=request.seeds[-1])(lang))
    return request


def _prepare(visit: WidgetVisit, request: ExportRequest) -> Prepared | None:
    try:
        content = run_job(exported, visit.exercise, request, label=PREPARING, lang=visit.lang)
    except UnreadableError as error:
        notice("error", error.cause(visit.lang))
        return None
    return Prepared(visit.exercise, request, content)


def _offer(prepared: Prepared, kind: ExportOption) -> None:
    lang = prepared.request.lang
    name = f"{prepared.exercise.id}-{kind.file(lang)}"
    size = bilingual(rounded(len(prepared.content) / 1e6, NO_UNIT, 2).written)
    notice("info", READY.fill(name=name, size=size)(lang))
    st.download_button(
        DOWNLOAD(lang),
        prepared.content,
        name,
        _TYPES[kind.format],
        key="export-download",
        on_click="ignore",
        type="primary",
    )
