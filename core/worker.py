"""Both ends of a child process that does one job. It needs no Streamlit, so it starts quickly.

multiprocessing would not do: it runs the main script again, which under Streamlit is the page.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from typing import Any, BinaryIO, TypeVar

from core.broken_pipe import ignoring_broken_pipe
from core.errors import InputError, UnreadableError
from core.plugins.locations import current_registry

Result = TypeVar("Result")

BEAT_SECONDS = 0.2
_NICENESS = 10  # pages come first


def in_child_process(
    work: Callable[..., Result], id: str, arguments: Sequence[object], watch: Callable[[float], None]
) -> Result:
    """`watch` gets the share done several times a second. If it raises, the child is ended."""
    share = 0.0

    def converse() -> tuple[str, Any]:
        nonlocal share
        assert child.stdin and child.stdout
        # An exercise goes by its id: a folder's plugin is not importable until the registry loads it.
        pickle.dump((work, id, arguments), child.stdin)
        child.stdin.flush()
        while (message := pickle.load(child.stdout))[0] == "progress":
            share = message[1]
        return message[0], message[1]

    child = start_child(__name__)
    with ignoring_broken_pipe(), child, ThreadPoolExecutor(1) as thread:
        try:
            answer = thread.submit(converse)
            while wait([answer], BEAT_SECONDS).not_done:
                watch(share)
        finally:
            child.kill()
    if answer.exception():
        raise ChildProcessError(f"{work.__name__} stopped without a result") from answer.exception()
    kind, content = answer.result()
    if kind == "problems":
        raise InputError(*content)
    if kind == "unreadable":
        raise UnreadableError(content)
    result: Result = content
    return result


def start_child(module: str) -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-P", "-m", module],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"},
    )


def become_child() -> BinaryIO:
    """Gives the pipe for its answers."""
    if sys.platform != "win32":
        os.nice(_NICENESS)
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # a stray print must not reach the pipe
    return answers


def _do_one_job() -> None:
    answers = become_child()

    def send(kind: str, content: object) -> None:
        pickle.dump((kind, content), answers)
        answers.flush()

    work, id, arguments = pickle.load(sys.stdin.buffer)
    try:
        exercise = current_registry(wanted=id).get(id)
        send("result", work(exercise, *arguments, progress=lambda share: send("progress", share)))
    except InputError as error:
        send("problems", (error.problems, error.lang))
    except UnreadableError as error:
        send("unreadable", error.cause)


if __name__ == "__main__":
    with ignoring_broken_pipe(), suppress(KeyboardInterrupt):  # the server has stopped
        _do_one_job()
