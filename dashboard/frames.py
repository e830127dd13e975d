"""Makes sliders' frames, one slider at a time. They cost as much as ten edits, and would hold a class's edits up.

So once several visitors have wanted some together, a child process makes them all. One visitor alone never starts it.
"""

from __future__ import annotations

import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress

from core.broken_pipe import ignoring_broken_pipe
from core.page.draw import reply_to
from core.page.messages import Reply, Request
from core.plugins.locations import current_registry
from core.plugins.registry import Registry
from core.worker import pipe_to_parent, start_child

_CROWD = 2  # requests already there. One may be the same visitor's, for values since changed


class FrameMaker:
    def __init__(self) -> None:
        self.child: subprocess.Popen[bytes] | None = None
        self._turn = threading.Lock()
        self._waiting: list[Request] = []

    def reply_to(self, request: Request, registry: Registry, when_called: Callable[[], object]) -> Reply:
        """`when_called` may raise, to give up the turn."""
        is_crowded = len(self._waiting) >= _CROWD
        self._waiting.append(request)
        try:
            with self._turn:
                when_called()
                if is_crowded and self.child is None:
                    self.child = start_child(__name__)
                return self._from_child(request) or reply_to(request, registry)
        finally:
            self._waiting.remove(request)

    def _from_child(self, request: Request) -> Reply | None:
        if not (self.child and self.child.stdin and self.child.stdout):
            return None
        try:
            with ignoring_broken_pipe():
                pickle.dump(request, self.child.stdin)
                self.child.stdin.flush()
            reply: Reply = pickle.load(self.child.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            with suppress(OSError), self.child:
                self.child.kill()
            self.child = None
            return None
        return reply


if __name__ == "__main__":
    answers = pipe_to_parent()
    with ignoring_broken_pipe(), suppress(KeyboardInterrupt, EOFError):  # the server has stopped
        while asked := pickle.load(sys.stdin.buffer):
            pickle.dump(reply_to(asked, current_registry(wanted=asked.page)), answers)
            answers.flush()
