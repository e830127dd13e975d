"""Where plugins are looked for."""

import os
from collections.abc import Iterable
from pathlib import Path

from core.plugins.registry import Registry, load_registry

PLUGINS_VARIABLE = "CALORIFUGE_PLUGINS"
BUILT_IN_FOLDER = Path(__file__).parents[2] / "exercises"

Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def plugin_folders(extra: Folders = ()) -> list[Path]:
    given = [extra] if isinstance(extra, str | os.PathLike) else extra
    from_variable = filter(None, os.environ.get(PLUGINS_VARIABLE, "").split(os.pathsep))
    return [Path(folder).expanduser().resolve() for folder in (*given, *from_variable)]


def current_registry(extra: Folders = (), wanted: str | None = None) -> Registry:
    """Every exercise there is now, or at least the one wanted. Nothing is loaded again unless a file has changed."""
    return load_registry(BUILT_IN_FOLDER, plugin_folders(extra), wanted)
