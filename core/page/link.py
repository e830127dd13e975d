"""A page's address, which holds its state."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from typing import Self
from urllib.parse import parse_qsl, urlencode

from core.errors import Problem, quoted
from core.model.inputs import NOT_AN_OPTION
from core.text import LANGUAGES, Language


@dataclass
class Link:
    """Parameters are kept as typed, readable or not, so that nothing typed is ever lost."""

    page: str  # an exercise's id, or nothing for the catalogue
    values: dict[str, str] = field(default_factory=dict)
    repeated: dict[str, str] = field(default_factory=dict)  # the other value of a name that is given twice
    memo: dict[str, str] = field(default_factory=dict)  # kept in the tab's history, and not when it is shared
    browser_lang: Language = "en"
    ignored: list[Problem] = field(default_factory=list)  # what the page being drawn cannot use

    @classmethod
    def read(cls, page: str, query: str, memo: dict[str, str], browser_lang: Language) -> Self:
        pairs = parse_qsl(query, keep_blank_values=True)
        values = dict(pairs)
        repeated = {name: value for name, value in pairs if value != values[name]}
        return cls(page, values, repeated, dict(memo), browser_lang)

    @property
    def query(self) -> str:
        """Numbers are read in a language, so an address that has any names its language too."""
        lang = [("lang", self.lang)] if self.values and "lang" not in self.values else []
        return urlencode([*self.repeated.items(), *self.values.items(), *lang])

    @property
    def lang(self) -> Language:
        asked = self.values.get("lang", "").lower()
        return next((each for each in LANGUAGES if each == asked), self.browser_lang)

    def set(self, name: str, value: str | None) -> None:
        """None removes the parameter, which then has its default."""
        self.repeated.pop(name, None)
        if value is None:
            self.values.pop(name, None)
        else:
            self.values[name] = value

    def remove(self, names: Iterable[str]) -> None:
        for name in list(names):
            self.set(name, None)

    def check(self, name: str, asked: Iterable[str], options: Collection[str]) -> None:
        """Note what a parameter asks for that is not an option."""
        for key in asked:
            if key not in options:
                cause = NOT_AN_OPTION.fill(typed=quoted(key), options=", ".join(filter(None, options)))
                self.ignored.append(Problem(name, cause))

    def option(self, name: str, options: Collection[str], default: str) -> str:
        """An unknown one is noted, and gives way to the default."""
        asked = self.values.get(name, default)
        self.check(name, [asked], options)
        return asked if asked in options else default
