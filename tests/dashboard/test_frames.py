import pytest

from core.page.draw import reply_to
from core.page.messages import Action, Request
from core.plugins.locations import current_registry
from dashboard.frames import FrameMaker

REQUESTS = [Request("pin-fin", f"h={h}&lang=fr", action=Action("frames")) for h in (11, 12, 13)]


def test_one_visitor_starts_no_process():
    frames = FrameMaker()
    assert all(frames.reply_to(each, current_registry(), lambda: None).aside["frames"] for each in REQUESTS)
    assert not any(each.child for each in frames.makers)


@pytest.mark.slow
def test_a_crowd_gets_the_same_frames_from_a_child_even_if_it_dies():
    frames, registry = FrameMaker(), current_registry()
    frames._free.empty = lambda: True  # as if every maker were busy

    def asked(request):
        return frames.reply_to(request, registry, lambda: None)

    expected = [reply_to(each, registry) for each in REQUESTS]
    assert list(map(asked, REQUESTS)) == expected
    (maker,) = (each for each in frames.makers if each.child)
    maker.child.kill()
    assert asked(REQUESTS[0]) == expected[0] and maker.child is None
