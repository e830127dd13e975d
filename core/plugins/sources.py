"""Each place that may hold a plugin. It is loaded when first needed, and alone if it fails."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout, suppress
from dataclasses import dataclass
from importlib.metadata import entry_points
from pathlib import Path

import pluggy

from core.errors import DeclarationError
from core.model.declared import several
from core.model.exercise import Exercise
from core.plugins import hooks
from core.plugins.folders import plugins_in
from core.text import Text

_HOOK = hooks.calorifuge_exercises.__name__

loading = threading.RLock()


@dataclass(frozen=True)
class Loaded:
    hooks: tuple[object, ...]  # its functions, which another plugin may have too
    exercises: tuple[Exercise, ...] = ()
    error: Text = Text()


class PluginSource:
    def __init__(self, origin: str, load: Callable[[], object], path: Path | None = None) -> None:
        self.origin, self.path, self._load = origin, path, load
        self._loaded: Loaded | None = None

    def loaded(self) -> Loaded:
        if self._loaded is None:
            with loading:
                self._loaded = self._loaded or self._try()
        return self._loaded

    def _try(self) -> Loaded:
        functions: tuple[object, ...] = ()
        try:
            with redirect_stdout(sys.stderr):  # a plugin's print must not end up in JSON output
                plugin = self._load()
                manager = _registered(plugin)
                functions = tuple(each.function for each in manager.hook.calorifuge_exercises.get_hookimpls())
                may_be_helper = self.path is not None and self.path.is_dir()
                return Loaded(functions, _exercises_of(manager, plugin, may_be_helper))
        except (Exception, SystemExit) as error:
            from core.plugins.causes import explained  # late: most runs have no error to explain

            return Loaded(functions, error=explained(error))

    def is_named_after(self, id: str) -> bool:
        return self.path is not None and self.path.stem == id.replace("-", "_")

    def mentions(self, id: str) -> bool:
        """Whether its code has that id in quotes."""
        if self.path is None:
            return False
        with suppress(OSError):  # loading it will say why
            files = self.path.rglob("*.py") if self.path.is_dir() else [self.path]
            return any(f'"{id}"' in file.read_text(encoding="utf-8", errors="replace") for file in files)
        return False


def installed() -> Iterator[PluginSource]:
    for point in sorted(entry_points(group=hooks.PROJECT), key=lambda each: each.name):
        package = f"{point.dist.name} {point.dist.version}" if point.dist else point.name
        yield PluginSource(f"{package} ({point.value})", point.load)


def in_folder(folder: Path, cached: bool = False) -> Iterator[PluginSource]:
    if not folder.is_dir():
        yield PluginSource(str(folder), _no_such_folder)
    for path, load in plugins_in(folder, cached).items():
        yield PluginSource(str(path), load, path)


def _no_such_folder() -> object:
    raise DeclarationError("there is no such folder")


def _registered(plugin: object) -> pluggy.PluginManager:
    manager = pluggy.PluginManager(hooks.PROJECT)
    manager.add_hookspecs(hooks)
    manager.register(plugin)
    try:
        manager.check_pending()
    except pluggy.PluginValidationError:
        misspelt = ", ".join(name for name in vars(manager.hook) if name != _HOOK)
        raise DeclarationError(
            f"unknown hook {misspelt}: the hook is named {_HOOK}. "
            f'A second function keeps its own name, and is marked @hookimpl(specname="{_HOOK}")'
        ) from None
    return manager


def _exercises_of(manager: pluggy.PluginManager, plugin: object, may_be_helper: bool) -> tuple[Exercise, ...]:
    returned = manager.hook.calorifuge_exercises()[::-1]  # pluggy calls the last function first
    if not any(returned):
        # One that has the hook, unmarked or returning None, did mean to declare something.
        if may_be_helper and (returned or not hasattr(plugin, _HOOK)):
            return ()
        raise DeclarationError(
            f"it gives no exercise: a function {_HOOK}, marked @hookimpl, must return one. "
            "If the file is a helper, start its name with _"
        )
    return tuple(each for its in returned for each in several(its, Exercise, f"the result of {_HOOK}"))
