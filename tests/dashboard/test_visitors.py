import asyncio
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.socket_visitor import SocketVisitor
from tests.support import serving


@pytest.mark.slow
def test_simultaneous_visitors_see_only_their_own_values():
    async def edit(url, number):
        visitor = await SocketVisitor(url, "tube-resistance").arrive()
        seen = []
        for turn in range(3):
            await visitor.type("length", f"{number}{turn}")
            seen.append(visitor.changed_inputs())
        await visitor.leave()
        return seen

    async def together(url):
        return await asyncio.gather(*(edit(url, number) for number in range(1, 7)))

    # In a thread of its own: Playwright may already have an event loop in this one.
    with serving() as server, ThreadPoolExecutor(1) as thread:
        seen = thread.submit(asyncio.run, together(server.url)).result()
    assert seen == [[f"Length = {number}{turn} m" for turn in range(3)] for number in range(1, 7)]


# Holds each heavy library half imported for a while, as a slow disk would.
SLOW_IMPORTS = """
import sys, time

class Slow:
    def find_spec(self, name, path, target=None):
        if name in ("pandas.compat", "altair.vegalite", "scipy.special._ufuncs"):
            time.sleep(1.5)

sys.meta_path.insert(0, Slow())
"""


@pytest.mark.slow
def test_visitors_who_arrive_while_libraries_load_all_get_their_page(tmp_path):
    (tmp_path / "slow_start.py").write_text(
        SLOW_IMPORTS + "from calorifuge.cli import main; main(sys.argv[1:])"
    )
    ids = ["critical-radius", "frost-depth", "pin-fin", "transient-conduction", "black-body", "ground-wave"]

    async def together(url):
        visitors = [SocketVisitor(url, id, question="all") for id in ids]
        await asyncio.gather(*(each.arrive() for each in visitors))
        replies = await asyncio.gather(*(each.ask("layouts") for each in visitors))
        assert all(each["aside"] for each in replies)
        await asyncio.gather(*(each.leave() for each in visitors))
        return visitors

    program = [sys.executable, tmp_path / "slow_start.py"]
    with serving(program=program) as server, ThreadPoolExecutor(1) as thread:
        visitors = thread.submit(asyncio.run, together(server.url)).result()
        assert "Traceback" not in server.log()
    assert all("data-feed" in each.html for each in visitors)
