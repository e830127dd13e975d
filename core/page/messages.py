"""What a browser asks, and what it is told. A host carries both as JSON."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Action:
    """One thing that the visitor did. An element of the page gives it as `data-do`, `data-name` and a value."""

    do: str = ""  # nothing, to draw the page as its link stands
    name: str = ""
    value: str = ""


@dataclass(frozen=True)
class Request:
    page: str = ""
    query: str = ""
    memo: dict[str, str] = field(default_factory=dict)
    locale: str = ""
    action: Action = field(default_factory=Action)
    saved: dict[str, Any] | None = None  # from saved.js. None until the browser knows that the page needs it
    chance: int = 0  # seeds whatever is picked at random, so that one request has one reply

    @classmethod
    def read(cls, sent: object) -> Request:
        """Nothing from a browser is trusted: a part of the wrong type counts as missing."""
        parts = sent if isinstance(sent, dict) else {}
        words, action = _words(parts), _words(parts.get("action"))
        saved, chance = parts.get("saved"), parts.get("chance")
        return cls(
            words.get("page", ""),
            words.get("query", ""),
            _words(parts.get("memo")),
            words.get("locale", ""),
            Action(*(action.get(part, "") for part in ("do", "name", "value"))),
            saved if isinstance(saved, dict) else None,
            chance if isinstance(chance, int) else 0,
        )


@dataclass
class Reply:
    query: str = ""  # the link, once the action is done
    memo: dict[str, str] = field(default_factory=dict)
    title: str = ""
    html: str = ""
    focus: str = ""  # the id of an element to bring into view, from which the keyboard goes on
    personal: bool = False  # the page shows saved work, so its requests must carry it
    store: Any = None  # for saved.js: how the saved work changes
    aside: Any = None  # in place of a page: a slider's frames, or the charts' layouts


def _words(sent: object) -> dict[str, str]:
    """Half of a surrogate pair, which JSON can carry, could not be written out again."""
    items = sent.items() if isinstance(sent, dict) else ()
    return {key: text.encode(errors="replace").decode() for key, text in items if isinstance(text, str)}
