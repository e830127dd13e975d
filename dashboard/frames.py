"""Makes sliders' frames. They cost as much as ten edits, and would hold a class's edits up.

So once several visitors have wanted some together, child processes make them all.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from queue import LifoQueue

from core.broken_pipe import ignoring_broken_pipe
from core.page.draw import reply_to
from core.page.messages import Reply, Request
from core.plugins.locations import current_registry
from core.plugins.registry import Registry
from core.worker import become_child, start_child


class FrameMaker:
    def __init__(self) -> None:
        # Two at least: one may still be busy for values that its visitor has since changed.
        self.makers = [_Maker() for _ in range(min(4, max(2, os.cpu_count() or 1)))]
        self._free: LifoQueue[_Maker] = LifoQueue()
        self._is_crowded = False
        for maker in self.makers:
            self._free.put(maker)

    def reply_to(self, request: Request, registry: Registry, when_called: Callable[[], object]) -> Reply:
        """`when_called` may raise, to give up the turn."""
        self._is_crowded |= self._free.empty()
        maker = self._free.get()
        try:
            when_called()
            return (maker.from_child(request) if self._is_crowded else None) or reply_to(request, registry)
        finally:
            self._free.put(maker)


class _Maker:
    child: subprocess.Popen[bytes] | None = None

    def from_child(self, request: Request) -> Reply | None:
        """None if it has died. The next request starts another."""
        self.child = self.child or start_child(__name__)
        assert self.child.stdin and self.child.stdout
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
    answers = become_child()
    with ignoring_broken_pipe(), suppress(KeyboardInterrupt, EOFError):  # the server has stopped
        while asked := pickle.load(sys.stdin.buffer):
            pickle.dump(reply_to(asked, current_registry(wanted=asked.page)), answers)
            answers.flush()
