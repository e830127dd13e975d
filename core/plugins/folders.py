"""Imports the plugins of a folder, afresh each time they change."""

import importlib
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from importlib.machinery import FileFinder, ModuleSpec, SourceFileLoader
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import CodeType, ModuleType
from zlib import crc32

_LARGEST_READ = 500_000  # bytes; a larger file is known by its size and date


class _FromSource(SourceFileLoader):
    """Python's bytecode cache misses an edit made within a second that keeps the file's size."""

    def get_code(self, fullname: str) -> CodeType:
        return compile(self.get_data(self.path), self.path, "exec", dont_inherit=True)


class _Finder:
    """Finds the modules of plugin folders, at any depth, and remembers no listing."""

    def __init__(self) -> None:
        self.loaders: dict[str, type[SourceFileLoader]] = {}

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        loader = self.loaders.get(name.partition(".")[0])
        if loader is None:
            return None
        specs = (FileFinder(folder, (loader, [".py"])).find_spec(name) for folder in path or ())
        return next(filter(None, specs), None)


_finder = _Finder()
sys.meta_path.insert(0, _finder)


def fingerprint(folder: Path) -> tuple[tuple[str, object], ...]:
    """Changes whenever a Python file of the folder does, or any file of a plugin or helper folder in it."""
    watched = [path for path in _entries(folder) if path.suffix == ".py"]
    for inner in _entries(folder):
        # Not every folder: this one may be a whole project, with its environment inside.
        is_imported = f"{_package_of(folder)}.{inner.name}" in sys.modules
        if is_imported or inner.name.startswith("_") or _is_package(inner):
            watched += _files_under(inner)
    return tuple((str(path), _state(path)) for path in watched)


def _entries(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*") if _is_authors(path.name))


def _is_authors(name: str) -> bool:
    return not name.startswith(".") and name != "__pycache__"


def _is_package(path: Path) -> bool:
    return os.path.isfile(path / "__init__.py")  # noqa: PTH113 - Path.is_file raises on a forbidden folder


def _files_under(folder: Path) -> Iterator[Path]:
    for parent, folders, files in os.walk(folder):
        folders[:] = sorted(filter(_is_authors, folders))
        yield from (Path(parent, name) for name in sorted(filter(_is_authors, files)))


def _state(path: Path) -> object:
    try:
        stat = path.stat()
        is_small = 0 < stat.st_size <= _LARGEST_READ  # a pipe has no size, and must not be read
        return crc32(path.read_bytes()) if is_small else (stat.st_size, stat.st_mtime_ns)
    except OSError:
        return None  # loading it will say why


def plugins_in(folder: Path, cached: bool = False) -> dict[Path, Callable[[], ModuleType]]:
    """Each plugin, a file or a folder, with the function that imports it.

    The folder becomes a package, so that `from ._shared import x` finds a helper beside a plugin.
    `cached` allows Python's bytecode cache, for a folder that is seldom edited.
    """
    package = _package_of(folder)
    for name in sys.modules.copy():  # another thread may be importing
        if name.partition(".")[0] == package:
            sys.modules.pop(name, None)
    spec = ModuleSpec(package, None, is_package=True)
    spec.submodule_search_locations = [str(folder)]
    sys.modules[package] = module_from_spec(spec)
    _finder.loaders[package] = SourceFileLoader if cached else _FromSource
    return {path: partial(_import, package, path) for path in _entries(folder) if _is_plugin(path)}


def _package_of(folder: Path) -> str:
    return f"calorifuge_plugins_{crc32(bytes(folder)):08x}"


def _is_plugin(path: Path) -> bool:
    if path.name.startswith(("_", "test_")) or path.name == "conftest.py":
        return False
    return path.suffix == ".py" or _is_package(path)


def _import(package: str, path: Path) -> ModuleType:
    stem = path.name.removesuffix(".py")
    if stem.isidentifier():
        return importlib.import_module(f"{package}.{stem}")
    name, source = f"{package}.{stem.replace('.', '-')}", path / "__init__.py" if path.is_dir() else path
    spec = spec_from_file_location(name, source, loader=_FromSource(name, str(source)))
    assert spec is not None and spec.loader is not None
    sys.modules[name] = module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
