"""What a view is given."""

from dataclasses import dataclass

from core.model.exercise import Exercise
from core.page.link import Link
from core.page.messages import Reply, Request
from core.text import Language


@dataclass(frozen=True)
class Visit:
    """A view may change the link, and fill in the reply's `focus`, `personal` and `store`."""

    exercise: Exercise
    link: Link
    request: Request
    reply: Reply

    @property
    def lang(self) -> Language:
        return self.link.lang


@dataclass(frozen=True)
class View:
    """As HTML."""

    body: str = ""
    side: str = ""  # beside the body; on a phone, behind the Inputs button
