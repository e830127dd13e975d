"""Does the request's action to the saved work, then draws the variant."""

import random
from contextlib import suppress
from dataclasses import astuple, replace
from functools import lru_cache
from html import escape

from core.errors import InputError
from core.model.asking import Concept
from core.model.exercise import Exercise
from core.model.inputs import Choice, Quantity
from core.model.markup import placeholders
from core.model.steps import Step
from core.page.elements import button, hints, notice, page_link, tag, tex, text_field
from core.page.practice.boxes import NumberBox
from core.page.practice.entries import Entry, entries
from core.page.practice.moves import Move, target, task_named
from core.page.practice.reasoning import ConceptBox, FormulaBox
from core.page.practice.score import score
from core.page.visit import View, Visit
from core.page.writer import PageWriter
from core.practice.formulas import formula_questions
from core.practice.new_numbers import fresh_seed
from core.practice.progress import MOST_VARIANTS, Work
from core.practice.saved import as_saved
from core.practice.tasks import Task
from core.practice.variants import SEED, NoVariantError, read_seed, variant
from core.render.as_text import INPUTS
from core.render.html import box
from core.render.sheet import Sheet
from core.text import Language, Text

NEW_NUMBERS = Text("New numbers", "Nouvelles valeurs")
LABELLED = Text("{label}: {value}", "{label}\u00a0: {value}")
ALSO_GIVEN = Text("Also given", "On donne aussi")
HOW_TO_ANSWER = Text(
    "Type a number or a calculation, with any unit if you wish, then Enter. A hint costs nothing; an answer earns no point once it is shown.",
    "Tapez un nombre ou un calcul, avec l’unité de votre choix si besoin, puis Entrée. Un indice ne coûte rien ; une réponse qui a été montrée ne rapporte plus de point.",
)
HOW_TO_TYPE = Text(
    "Type a formula as you would write it, such as 3 pi a^2/(b + sqrt(c)). You see how it is read before it is marked.",
    "Tapez une formule comme vous l’écririez, par exemple 3 pi a^2/(b + sqrt(c)). Vous voyez comment elle est lue avant qu’elle soit corrigée.",
)
KEPT = Text(
    "Your answers are kept in this browser. The server stores nothing.",
    "Vos réponses sont conservées dans ce navigateur. Le serveur n’enregistre rien.",
)
NOT_KEPT = Text(
    "This browser’s storage is full or forbidden, so your new answers are not kept. You can go on, but they will be lost when you reload or close this page.",
    "Le stockage de ce navigateur est plein ou interdit : vos nouvelles réponses ne sont pas conservées. Vous pouvez continuer, mais elles seront perdues si vous rechargez ou fermez cette page.",
)
CLEAR = Text("Clear my answers", "Effacer mes réponses")
CLEARS = Text(
    "This erases your answers and your progress in every exercise.",
    "Ceci efface vos réponses et votre progression dans tous les exercices.",
)
CLEAR_ALL = Text("Erase everything", "Tout effacer")
CANCEL = Text("Cancel", "Annuler")
WHOLE_SOLUTION = Text("Whole solution for these numbers", "Corrigé complet pour ces valeurs")


def show(visit: Visit) -> View:
    exercise, request, reply, lang = visit.exercise, visit.request, visit.reply, visit.lang
    reply.personal, reply.store = True, {}
    if request.saved is None and "seed" not in visit.link.values:
        return View()  # the saved work says which variant to open
    saved = {} if request.action.do == "clear-answers" else entries(request.saved)
    typed = _choose_seed(visit, [seed for id, seed in saved if id == exercise.id])
    changed = _act(visit, saved)
    try:
        seed = read_seed(typed)
        sheet = _sheet(exercise, seed)
    except InputError as error:
        return View(_page(_top(typed, lang), notice("error", error.problems[0].message(lang))))
    except NoVariantError as error:
        return View(_page(_top(typed, lang), notice("error", error.cause(lang))))

    entry = saved.pop((exercise.id, seed), Entry())
    work = changed.get(seed) or entry.opened(sheet)
    if entry.later and not changed:
        _keep(visit, seed, entry, work)
    reply.store |= {"open": f"{exercise.id}/{seed}", "again": entry.is_abridged}
    scores = "" if request.saved is None or entry.is_abridged else score(work, saved.values(), lang)
    is_kept = (request.saved or {}).get("kept") is not False
    writer = PageWriter(sheet, lang)
    side, also_given = _data(sheet, writer)
    how_to = hints(HOW_TO_ANSWER(lang), *([HOW_TO_TYPE(lang)] if formula_questions(sheet) else []))
    problem = writer.statement(sheet.drawing) + also_given + tag("div", how_to)
    body = [
        _top(typed, lang, scores),
        "" if is_kept else tag("div", notice("warning", NOT_KEPT(lang)), id="not-kept"),
        tag("div", problem, id="given", class_="stack"),
    ]
    for question, tasks in sheet.tasks.items():
        boxes = (_box(sheet, seed, task, work, writer) for task in tasks)
        prompt = writer.prompt(sheet.worded(question))
        body.append(tag("section", prompt, *boxes, id=f"tasks-{question.id}", class_="stack"))
    body.append(_end(sheet, seed, work, scores, lang))
    if request.saved is not None:
        body.append(_offer_to_clear(visit, is_kept))
    return View(_page(*body), side)


@lru_cache(maxsize=128)
def _sheet(exercise: Exercise, seed: int) -> Sheet:
    return Sheet.of(variant(exercise, seed))


def _choose_seed(visit: Visit, begun: list[int]) -> str:
    """As typed. Without one in the link: this tab's last variant, or the last one begun, or a new one."""
    link, chance = visit.link, random.Random(visit.request.chance)
    if visit.request.action.do == "new-numbers":
        last = None
        with suppress(InputError):
            last = read_seed(link.values.get("seed", ""))
        link.set("seed", str(fresh_seed(visit.exercise, last, chance)))
        visit.reply.focus = "new-numbers"
    elif "seed" not in link.values:
        known = link.memo.get("seed") or next(map(str, begun), "")
        link.set("seed", known or str(fresh_seed(visit.exercise, None, chance)))
    return link.values["seed"]


def _act(visit: Visit, saved: dict[tuple[str, int], Entry]) -> dict[int, Work]:
    """The work that the action changes, by seed. If it has waited for the server, the link may have another."""
    action, id = visit.request.action, visit.exercise.id
    if action.do == "clear-answers":
        visit.reply.store["clear"] = True
    if not (found := target(action)):
        return {}
    seed, name = found
    try:
        sheet = _sheet(visit.exercise, seed)
    except NoVariantError:
        return {}
    entry = saved.get((id, seed), Entry())
    if entry.is_abridged or not (task := task_named(sheet, name)):
        return {}
    work = entry.opened(sheet)
    move = Move.meant(action.do, task, action.value, work[task], visit.lang)
    move.make(sheet, work)
    work.open(sheet)
    saved[id, seed] = replace(entry, work=as_saved(work))
    _keep(visit, seed, entry, work, move)
    return {seed: work}


def _keep(visit: Visit, seed: int, entry: Entry, work: Work, *moves: Move) -> None:
    """The browser is given the moves too, in case another tab has been quicker."""
    visit.reply.store["change"] = {
        "name": f"{visit.exercise.id}/{seed}",
        "after": entry.at,
        "work": as_saved(work),
        "moves": [list(astuple(move)) for move in moves],
        "most": MOST_VARIANTS,
    }


def _page(*html: str) -> str:
    return box("stack practice", *html)


def _top(typed: str, lang: Language, scores: str = "") -> str:
    field = text_field("seed", "set", "seed", typed, inputmode="numeric")
    seed = tag("div", tag("label", escape(SEED(lang)), for_="seed"), field, id="field-seed", class_="entry")
    new_numbers = button(escape(NEW_NUMBERS(lang)), "new-numbers", id="new-numbers")
    return tag("div", seed, new_numbers, scores, id="practice-top", class_="row")


def _box(sheet: Sheet, seed: int, task: Task, work: Work, writer: PageWriter) -> str:
    if isinstance(task, Step):
        return NumberBox(sheet, seed, task, work, writer).html()
    if isinstance(task, Concept):
        return ConceptBox(sheet, seed, task, work, writer).html()
    return FormulaBox(sheet, seed, task, work, writer).html()


def _data(sheet: Sheet, writer: PageWriter) -> tuple[str, str]:
    """All of it for the side, which stays in view; and for the page, what the statement leaves out."""
    lang = writer.lang
    data = {each.name: (escape(each.label(lang)), _datum(sheet, each, writer)) for each in sheet.data}
    aids = [(writer.inline(aid.why), tex(aid.latex)) for aid in sheet.aids(lang)]
    listed = "".join(f"<dt>{label}</dt><dd>{value}</dd>" for label, value in (*data.values(), *aids))
    side = f'<h2>{INPUTS(lang)}</h2><dl class="given" tabindex="0">{listed}</dl>'
    told = placeholders(sheet.statement(lang))
    others = [*(datum for name, datum in data.items() if name not in told), *aids]
    items = "".join(f"<li>{LABELLED.fill(label=label, value=value)(lang)}</li>" for label, value in others)
    heading = f"<p>{writer.strong(ALSO_GIVEN(lang))}</p>"
    return side, items and box("also-given prose", heading, f"<ul>{items}</ul>")


def _datum(sheet: Sheet, quantity: Quantity, writer: PageWriter) -> str:
    equals = "" if isinstance(quantity, Choice) else "="
    return writer.inline(sheet.narrator(writer.lang).say(Text(f"{{{quantity.name}{equals}}}")))


def _end(sheet: Sheet, seed: int, work: Work, scores: str, lang: Language) -> str:
    solution = note = ""
    if all(each.settled for each in work.answers.values()):
        parameters = {"seed": str(seed), "question": "all", "lang": lang}
        solution = page_link(WHOLE_SOLUTION(lang), sheet.exercise.id, parameters, id="whole-solution")
        note = hints(sheet.numbering.note(lang)) if sheet.numbering.note else ""
    row = box("row", button(escape(NEW_NUMBERS(lang)), "new-numbers", id="more-numbers"), solution, scores)
    return tag("div", row, note, id="practice-end", class_="stack")


def _offer_to_clear(visit: Visit, is_kept: bool) -> str:
    lang, do = visit.lang, visit.request.action.do
    offer = button(escape(CLEAR(lang)), "ask-to-clear", id="clear", class_="plain")
    parts = [box("row", hints((KEPT if is_kept else NOT_KEPT)(lang)), offer)]
    if do == "ask-to-clear":
        buttons = box(
            "row",
            button(escape(CLEAR_ALL(lang)), "clear-answers", id="clear-all", class_="primary"),
            button(escape(CANCEL(lang)), "clear-nothing", id="clear-nothing"),
        )
        question = notice("warning", CLEARS(lang), html=buttons)
        parts.append(tag("div", question, id="clearing", role="group", aria_label=CLEARS(lang), tabindex=-1))
        visit.reply.focus = "clearing"
    elif do in ("clear-answers", "clear-nothing"):
        visit.reply.focus = "clear"
    return tag("div", *parts, id="practice-clear", class_="stack")
