"""The saved work that comes with a request. saved.js holds it, as one entry for each variant."""

import re
from dataclasses import dataclass
from itertools import islice

from core.page.practice.moves import Move
from core.practice.progress import MOST_VARIANTS, Work
from core.practice.saved import from_saved
from core.solve.cases import Case

_NAME = re.compile(r"([a-z0-9-]{1,60})/([0-9]{1,15})")
_MOST_MOVES = 200


@dataclass(frozen=True)
class Entry:
    at: object = None  # when it was written. The script refuses work that was not made from its latest
    work: object = ""  # for `from_saved`
    is_abridged: bool = False  # it has no answers, since the script did not know that they were wanted
    later: tuple[Move, ...] = ()  # made while another tab was changing the work, and not yet part of it

    def opened(self, case: Case) -> Work:
        work = from_saved(self.work) or Work()
        work.open(case)
        for move in self.later:
            move.make(case, work)
            work.open(case)
        return work


def entries(saved: dict[str, object] | None) -> dict[tuple[str, int], Entry]:
    """By exercise and seed, the latest first."""
    found: dict[tuple[str, int], Entry] = {}
    sent = (saved or {}).get("entries")
    for entry in sent[:MOST_VARIANTS] if isinstance(sent, list) else ():
        match entry:
            case {"name": str(name), "at": int() | float() | None as at, "work": str(work)} if (
                named := _NAME.fullmatch(name)
            ):
                later = entry.get("later")
                moves = filter(None, map(Move.read, later if isinstance(later, list) else ()))
                read = Entry(at, work, "abridged" in entry, tuple(islice(moves, _MOST_MOVES)))
                found.setdefault((named[1], int(named[2])), read)
    return found
