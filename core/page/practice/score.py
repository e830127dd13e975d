"""How a student stands: in Practice, and on the catalogue's cards."""

from collections import Counter
from collections.abc import Iterable
from html import escape

from core.page.elements import hints
from core.page.practice.entries import Entry, entries
from core.practice.progress import Work
from core.practice.saved import summary
from core.text import Language, Text

THIS_VARIANT = Text(
    "This variant: {right} of {count} right", "Réponses justes : {right} sur {count} dans cette variante"
)
IN_ALL = Text(
    "In all: {right} right of {tried} tried, {first} at the first attempt",
    "En tout : {right} sur {tried}, dont {first} du premier coup",
)
FOLLOWING = Text("; {follows} more with the right method", " ; {follows} de plus avec la bonne méthode")
_STATES = {
    "finished": Text("✓ Finished: {right} of {count} right", "✓ Terminé : {right} sur {count}"),
    "begun": Text("In progress: {right} of {count} right", "En cours : {right} sur {count}"),
}


def score(work: Work, others: Iterable[Entry], lang: Language) -> str:
    here = THIS_VARIANT.fill(right=work.score()["right"], count=len(work.answers))(lang)
    total = sum(filter(None, (summary(each.work) for each in others)), work.score())
    counts = {name: total[name] for name in ("right", "tried", "first", "follows")}
    in_all = IN_ALL.fill(**counts)(lang) + (FOLLOWING.fill(**counts)(lang) if total["follows"] else "")
    return f'<div class="score"><b>{escape(here)}</b>{hints(in_all)}</div>'


def standings(saved: dict[str, object] | None, lang: Language) -> dict[str, tuple[str, str]]:
    """By exercise, "begun" or "finished", and its words: for the best finished variant, or else the latest."""
    by_exercise: dict[str, list[Counter[str]]] = {}
    for (id, _), entry in entries(saved).items():
        if found := summary(entry.work):
            by_exercise.setdefault(id, []).append(found)
    return {id: _standing(summaries, lang) for id, summaries in by_exercise.items()}


def _standing(summaries: list[Counter[str]], lang: Language) -> tuple[str, str]:
    finished = [each for each in summaries if each["settled"] == each["count"]]
    best = max(finished, key=lambda each: each["right"], default=summaries[0])
    state = "finished" if finished else "begun"
    return state, _STATES[state].fill(right=best["right"], count=best["count"])(lang)
