"""Helpers for keeping what has been computed."""

import functools
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Generic, TypeVar

_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Keyed(Generic[_Value]):
    """An argument that `lru_cache` knows by its key alone."""

    key: Hashable
    value: _Value = field(compare=False)


# Without Python 3.11's lock, which serves every instance: a visitor's slow result would hold up all the
# others, and two properties that use each other could deadlock. Python 3.12 dropped it for that reason.
if TYPE_CHECKING:
    cached_property = functools.cached_property
else:

    class cached_property(functools.cached_property):
        def __get__(self, instance, owner=None):
            if instance is None:
                return self
            return instance.__dict__.setdefault(self.attrname, self.func(instance))
