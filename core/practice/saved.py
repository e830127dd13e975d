"""A student's work as text, which their browser keeps. What comes back from it is not trusted."""

import json
import math
import re
from collections import Counter
from typing import Any

from core.practice.progress import Answer, Help, Work
from core.practice.reading.formula_reader import LONGEST_FORMULA
from core.text import LANGUAGES

VERSION = 1
LONGEST_TEXT = 50_000
_MOST_ANSWERS = 200
_MOST_ATTEMPTS = 9999
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_.]{0,99}")


def as_saved(work: Work) -> str:
    """Nothing if the work is untouched. It must have been opened, so that it has every task."""
    answers = {
        name: {
            "typed": as_kept(each.typed),
            "lang": each.lang,
            "checked": each.mark is not None,
            "attempts": each.attempts,
            "help": int(each.help),
            "shown": each.shown,
            "earned": each.earned,
            "first_time": each.first_time,
            "counted": each.counted,
            "previewed": each.previewed,
        }
        for name, each in work.answers.items()
        if each.touched
    }
    saved = {"version": VERSION, "numbers": work.numbers, **_counts(work), "answers": answers}
    return json.dumps(saved) if answers else ""


def _counts(work: Work) -> dict[str, int]:
    settled = sum(each.settled for each in work.answers.values())
    return {"count": len(work.answers), "settled": settled, **work.score()}


def summary(text: object) -> Counter[str] | None:
    """The score, the `count` of tasks and how many are `settled`. It needs neither the variant nor the answers."""
    saved = _parsed(text)
    if "tried" not in saved and (work := from_saved(text)):  # the first release counted less
        saved = {**work.score(), **saved}
    counts = {name: saved.get(name, -1) for name in _counts(Work())}
    if not all(type(each) is int and 0 <= each <= _MOST_ANSWERS for each in counts.values()):
        return None
    is_sound = counts["right"] <= counts["settled"] <= counts["count"] and counts["count"] > 0
    return Counter(counts) if is_sound else None


def _parsed(text: object) -> dict[str, Any]:
    if not isinstance(text, str) or len(text) > LONGEST_TEXT:
        return {}
    try:
        saved = json.loads(text)
    except (ValueError, RecursionError):
        return {}
    return saved if isinstance(saved, dict) and saved.get("version") == VERSION else {}


def from_saved(text: object) -> Work | None:
    """None for another version, or for what is not saved work. A damaged answer alone is left out."""
    saved = _parsed(text)
    answers, numbers = saved.get("answers"), saved.get("numbers")
    if not isinstance(answers, dict) or len(answers) > _MOST_ANSWERS or not isinstance(numbers, str):
        return None
    read = {name: _answer(each) for name, each in answers.items() if _NAME.fullmatch(name)}
    return Work({name: each for name, each in read.items() if each}, numbers)


def as_kept(typed: str) -> str:
    """Cut short, since a longer text is refused all the same. Half of a surrogate pair could not be written out."""
    return typed[: LONGEST_FORMULA + 1].encode(errors="ignore").decode()


def _answer(saved: Any) -> Answer | None:
    """A mark is never read back: the answer is marked again."""
    match saved:
        case {
            "typed": str(typed),
            "lang": str(lang),
            "checked": bool(checked),
            "attempts": int(attempts),
            "help": int(level),
            "shown": bool(shown),
            "earned": "right" | "follows" | None as earned,
            "first_time": bool(first_time),
            "counted": float() | str() | None as counted,
        } if lang in LANGUAGES and 0 <= attempts <= _MOST_ATTEMPTS and 0 <= level <= max(Help):
            if isinstance(counted, float) and not math.isfinite(counted):
                return None
            return Answer(
                typed=as_kept(typed),
                lang=lang,
                attempts=max(int(attempts), int(earned is not None)),
                help=Help(level),
                shown=shown,
                earned=earned,
                first_time=first_time and earned == "right",
                counted=counted,
                previewed=saved.get("previewed") is True,
                to_mark_again=checked,
            )
    return None
