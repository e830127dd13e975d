"""Words an exception for the author of the plugin that raised it: what, where, and what to write."""

import linecache
import traceback
from pathlib import Path

import pluggy

from core.errors import DeclarationError
from core.plugins.cures import cure_for
from core.text import Text

WITH_CURE = Text("{cause}. {cure}")

_NOT_THE_AUTHORS = (
    str(Path(__file__).parents[1]),
    str(Path(pluggy.__file__).parent),
    str(Path(traceback.__file__).parent / "contextlib.py"),
    "<frozen",
)
_LIBRARIES = {"importlib", "numpy", "scipy"}


def explained(error: BaseException) -> Text:
    """The cause, the line of the author's code where it arose, and the cure if one is known."""
    if isinstance(error, SyntaxError) and error.filename:
        cause, code = f"SyntaxError: {error.msg}{_place(error.filename, error.lineno)}", error.text or ""
    else:
        cause = str(error) if isinstance(error, DeclarationError) else _in_pythons_words(error)
        frames = [each for each in traceback.extract_tb(error.__traceback__) if _is_authors(each.filename)]
        cause += _place(frames[-1].filename, frames[-1].lineno) if frames else ""
        code = _statement(frames[-1]) if frames else ""
    cure = cure_for(error, cause, code)
    return WITH_CURE.fill(cause=cause, cure=cure) if cure else Text(cause)


def _in_pythons_words(error: BaseException) -> str:
    try:
        return f"{type(error).__name__}: {error}"
    except Exception:  # the plugin's own exception class is at fault too
        return type(error).__name__


def _is_authors(filename: str) -> bool:
    return not filename.startswith(_NOT_THE_AUTHORS) and _LIBRARIES.isdisjoint(Path(filename).parts[:-1])


def _place(filename: str, line: int | None) -> str:
    return f" ({Path(filename).name}, line {line})"


def _statement(frame: traceback.FrameSummary) -> str:
    first = frame.lineno or 1
    linecache.cache.pop(frame.filename, None)  # the file may just have been edited
    return "".join(linecache.getlines(frame.filename)[first - 1 : frame.end_lineno or first])
