"""How a command meets the system: its signals and its output."""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, redirect_stdout
from pathlib import Path

_ENDING = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
_AFTER_A_SIGNAL = 128  # a shell's convention


class _Killed(KeyboardInterrupt):
    """After a plain KeyboardInterrupt inside `exec`, as in a dataclass, Python would exit as if by Ctrl+C."""


@contextmanager
def signals_as_interruptions() -> Iterator[None]:
    """Being killed then unwinds as Ctrl+C does, which removes unfinished files."""

    def interrupt(number: int, frame: object) -> None:
        raise _Killed(number)

    with ExitStack() as afterwards:
        for number in _ENDING if threading.current_thread() is threading.main_thread() else ():
            if signal.getsignal(number) == signal.SIG_DFL:  # not one that nohup ignores
                afterwards.callback(signal.signal, number, signal.signal(number, interrupt))
        yield


def status_after(interruption: KeyboardInterrupt) -> int:
    return _AFTER_A_SIGNAL + int(next(iter(interruption.args), signal.SIGINT))


@contextmanager
def flushing_output() -> Iterator[None]:
    """Output that cannot be written raises here, and not once more as Python exits."""
    if sys.stdout is None:  # the caller closed it
        with Path(os.devnull).open("w", encoding="utf-8") as nowhere, redirect_stdout(nowhere):
            yield
        return
    try:
        yield
    finally:
        try:
            sys.stdout.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            raise
