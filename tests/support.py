"""Helpers that several test files share."""

import os
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import pytest

from core.plugins.locations import BUILT_IN_FOLDER
from core.plugins.registry import load_registry

ROOT = Path(__file__).parents[1]
EXERCISES = load_registry(BUILT_IN_FOLDER).exercises
CALORIFUGE = [sys.executable, "-m", "calorifuge"]
QUICK_EXERCISES = ("critical-radius", "tube-resistance", "insulation-choice")

_without_proxy = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def mostly_slow(cases):
    """Parameters for a costly test of every exercise, of which the quick run keeps a fixed few.

    A case is an exercise, its id, or a tuple that starts with either. A test's own sample stays quick.
    """
    parameters = []
    for case in cases:
        values = case if isinstance(case, tuple) else (case,)
        id = getattr(values[0], "id", values[0])
        is_slow = id in EXERCISES and id not in QUICK_EXERCISES
        name = "-".join(map(str, (id, *values[1:])))
        parameters.append(pytest.param(*values, id=name, marks=[pytest.mark.slow] if is_slow else []))
    return parameters


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def running(command, port, cwd=ROOT, env=None):
    """A server on 127.0.0.1, once it answers. The process has `url` and `log()`."""
    environment = {name: value for name, value in os.environ.items() if name != "CALORIFUGE_PLUGINS"}
    with tempfile.TemporaryDirectory() as folder, (Path(folder) / "log").open("wb") as log:
        process = subprocess.Popen(
            [*map(str, command)], cwd=cwd, env=environment | (env or {}), stdout=log, stderr=log
        )
        process.url = f"http://127.0.0.1:{port}"
        process.log = lambda: Path(log.name).read_text(encoding="utf-8", errors="replace")
        try:
            _wait_for(process)
            yield process
        finally:
            process.terminate()
            try:
                process.wait(15)
            except subprocess.TimeoutExpired:
                process.kill()


def serving(*arguments, program=CALORIFUGE, port=None, **settings):
    port = port or free_port()
    return running([*program, "serve", "--no-browser", "--port", port, *arguments], port, **settings)


def _wait_for(process):
    for _ in range(6000):
        assert process.poll() is None, process.log()
        try:
            _without_proxy.open(f"{process.url}/_stcore/health", timeout=5).close()
            return
        except OSError as error:
            if getattr(error, "code", None) == 404:  # it serves under a path
                return
            time.sleep(0.02)
    raise TimeoutError(process.log())
