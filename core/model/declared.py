"""The base of everything that an author declares."""

import copy
from collections.abc import Iterable
from typing import Any, Self

from core.errors import DeclarationError
from core.formulas.conditions import Condition, as_condition
from core.text import Text


class Declared:
    """Frozen once built, because all the visitors of a dashboard share one declaration."""

    def __setattr__(self, name: str, value: object) -> None:
        if name in self.__dict__:
            raise AttributeError(f"{type(self).__name__}.{name} cannot be changed")
        super().__setattr__(name, value)

    def but(self, **changes: object) -> Self:
        """A copy with some attributes changed."""
        changed = copy.copy(self)
        vars(changed).update(changes)
        return changed


class When(Declared):
    """Words that apply when a condition holds: a remark, a warning, a reason or a refusal.

    `redraw=False`: as a warning, a remark or a verdict's branch, it rules out no practice variant.
    """

    def __init__(self, condition: Condition, *, en: str = "", fr: str = "", redraw: bool = True) -> None:
        self.redraw = redraw
        self.condition = as_condition(condition)
        self.condition.check()  # here, so that the line reported is the condition's
        self.text = required_text(en, fr, "When(...)")


def required_text(en: str, fr: str, what: str) -> Text:
    if not isinstance(en, str) or not isinstance(fr, str) or not (en or fr):
        raise DeclarationError(f'{what} needs its words, as en="..." or fr="..." or both')
    return Text(en, fr)


def several(items: object, kind: type | tuple[type, ...], what: str) -> tuple[Any, ...]:
    """One item or a list of them, as a tuple whose members are of the expected type."""
    listed = tuple(items) if isinstance(items, Iterable) and not isinstance(items, str) else (items,)
    for item in listed:
        if not isinstance(item, kind):
            names = " or ".join(each.__name__ for each in (kind if isinstance(kind, tuple) else [kind]))
            raise DeclarationError(f"{what} takes {names}, not {item!r}")
    return listed
