"""The two kinds of mistake: a user's bad value, and an author's bad declaration."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches

from core.text import Language, Text

NAMED_CAUSE = Text("{field}: {cause}", "{field} : {cause}")
LABEL_AND_NAME = Text("{label} ({name})")
DID_YOU_MEAN = Text(" Did you mean {name}?", " Vouliez-vous dire {name} ?")
QUOTED = Text("“{typed}”", "« {typed} »")
LONGEST_QUOTE = 40


class UnreadableError(ValueError):
    """A value is refused; the caller knows which field it was for."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause("en"))
        self.cause = cause


@dataclass(frozen=True)
class Problem:
    """Why one field is refused. The cause is plain text, and may quote what was typed."""

    field: str
    cause: Text
    label: Text = Text()

    def message(self, lang: Language) -> str:
        name = shortened(self.field)
        field = LABEL_AND_NAME.fill(label=self.label, name=name) if self.label else name
        return NAMED_CAUSE.fill(field=field, cause=self.cause)(lang)


class InputError(ValueError):
    """One or more values are refused. `problems` has one entry for each."""

    def __init__(self, problems: Iterable[Problem], lang: Language = "en") -> None:
        self.problems = tuple(problems)
        self.lang = lang
        super().__init__(self.problems, lang)

    def __str__(self) -> str:
        return "\n".join(problem.message(self.lang) for problem in self.problems)


class DeclarationError(ValueError):
    """An exercise is declared wrongly."""


@contextmanager
def declaring(what: str) -> Iterator[None]:
    """Name the thing being declared in any mistake found inside."""
    try:
        yield
    except (DeclarationError, UnreadableError) as mistake:
        raise DeclarationError(f"{what}: {mistake}") from None


def shortened(typed: str) -> str:
    """Users' text, made fit for a one-line message."""
    visible = "".join(char if char.isprintable() else " " for char in typed[: LONGEST_QUOTE + 1])
    return visible if len(visible) <= LONGEST_QUOTE else visible[:LONGEST_QUOTE] + "…"


def quoted(typed: str) -> Text:
    return QUOTED.fill(typed=shortened(typed))


def suggestion(name: str, known: Iterable[str]) -> Text:
    """A sentence that offers the nearest known name, or nothing."""
    by_lower_case = {each.lower(): each for each in known}
    close = get_close_matches(name[:100].lower(), by_lower_case, n=1)
    return DID_YOU_MEAN.fill(name=by_lower_case[close[0]]) if close else Text()
