import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from core.page.draw import reply_to
from core.page.messages import Action, Request
from core.plugins.locations import current_registry
from dashboard.frames import FrameMaker

REQUESTS = [Request("pin-fin", f"h={h}&lang=fr", action=Action("frames")) for h in (11, 12, 13)]


class Counted(list):
    """Says when every request is waiting."""

    full = threading.Event()

    def append(self, request):
        super().append(request)
        if len(self) == len(REQUESTS):
            self.full.set()


def test_one_visitor_starts_no_process():
    maker = FrameMaker()
    assert all(maker.reply_to(each, current_registry(), lambda: None).aside["frames"] for each in REQUESTS)
    assert maker.child is None


@pytest.mark.slow
def test_a_crowd_gets_the_same_frames_from_a_child_even_if_it_dies():
    maker, registry = FrameMaker(), current_registry()
    maker._waiting = Counted()
    with ThreadPoolExecutor(len(REQUESTS)) as threads:
        replies = list(threads.map(lambda each: maker.reply_to(each, registry, Counted.full.wait), REQUESTS))
    assert replies == [reply_to(each, registry) for each in REQUESTS]
    assert maker._from_child(REQUESTS[0]) == replies[0]
    maker.child.kill()
    assert maker.reply_to(REQUESTS[1], registry, lambda: None) == replies[1] and maker.child is None
