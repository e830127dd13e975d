"""The one hook that a plugin implements."""

from collections.abc import Iterable

import pluggy

from core.model.exercise import Exercise

PROJECT = "calorifuge"

hookspec = pluggy.HookspecMarker(PROJECT)
hookimpl = pluggy.HookimplMarker(PROJECT)


@hookspec
def calorifuge_exercises() -> Exercise | Iterable[Exercise]:
    """Return the plugin's exercise, or a list of them."""
    raise NotImplementedError
