"""A progress bar on standard error, for a person at a terminal."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 0.5  # work that ends sooner shows no bar
_WIDTH = 30


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[float], None]]:
    """Gives a function to call with the share done, from 0 to 1. The bar is wiped at the end."""
    start, shown = time.monotonic(), ""

    def advance(share: float) -> None:
        nonlocal shown
        share = min(max(share, 0), 1)
        line = f"{label} [{'#' * int(share * _WIDTH):{_WIDTH}}] {share:4.0%}"
        if line != shown and time.monotonic() - start >= _QUIET_SECONDS and sys.stderr.isatty():
            shown = line
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    try:
        yield advance
    finally:
        if shown:
            print(f"\r{' ' * len(shown)}\r", end="", file=sys.stderr, flush=True)
