"""Classes of 30, 100 and 300 that type and drag at once. About seven minutes."""

import asyncio
import random
import statistics
import time
from contextlib import suppress
from itertools import cycle

import psutil

from core.plugins.registry import FIRST_IDS
from tests.socket_visitor import SocketVisitor
from tests.support import EXERCISES, serving

SECONDS = 120
CLASSES = {30: 3, 100: 10, 300: 10}  # visitors, and the seconds from one of their changes to the next
IDS = sorted(FIRST_IDS)  # each has a length to edit


def megabytes(server):
    process = psutil.Process(server.pid)
    return sum(each.memory_info().rss for each in (process, *process.children(recursive=True))) / 1e6


async def student(url, id, number, pause, waits, all_here):
    """Types a value, and points at the slider, which asks for its positions. Drags it; then all over again."""
    chance, length = random.Random(number), EXERCISES[id].fields["length"]
    visitor = await SocketVisitor(url, id).arrive()
    await visitor.ask("layouts")
    await visitor.ask("frames")
    # Spread out only now: those held up together by a cold server would stay in step for good.
    await all_here.wait()
    end = time.perf_counter() + SECONDS
    await asyncio.sleep(chance.uniform(0, 2 * pause))

    async def timed(kind, request):
        start = time.perf_counter()
        try:
            await request
        finally:  # positions that are given up count for as long as they were waited for
            waits[kind].append(time.perf_counter() - start)

    for turn in range(SECONDS):
        if (start := time.perf_counter()) > end:
            break
        if turn % 2:
            await timed("changes", visitor.release_slider(chance))
        else:
            own = f"{number % 30 + 1}.{number:03}{turn % 100:02}1"
            await timed("changes", visitor.type("length", own))
            assert f'value="{own}"' in visitor.html and f"{length.label('en')} = {own}" in visitor.html, (
                visitor.query
            )
            with suppress(TimeoutError):  # the next change does not wait for them
                await asyncio.wait_for(timed("positions", visitor.ask("frames")), pause)
        await asyncio.sleep(max(0, start + pause - time.perf_counter()))
    await visitor.leave()


def spread(waits):
    percentiles = statistics.quantiles(waits, n=100)
    return f"median {percentiles[49] * 1e3:.0f} ms, 95 % within {percentiles[94] * 1e3:.0f} ms"


async def classroom(server, size, pause):
    waits, peak, all_here = {"changes": [], "positions": []}, 0, asyncio.Barrier(size)
    everyone = asyncio.gather(
        *(student(server.url, id, n, pause, waits, all_here) for n, id in zip(range(size), cycle(IDS)))
    )
    while not everyone.done():
        peak = max(peak, megabytes(server))
        await asyncio.sleep(1)
    await everyone
    late = sum(each >= 0.99 * pause for each in waits["positions"])
    return (
        f"{size} visitors, each changing a value every {pause} s for {SECONDS} s",
        f"{len(waits['changes'])} changes: {spread(waits['changes'])}. "
        f"{len(waits['positions'])} sets of positions: {spread(waits['positions'])}, {late} given up. {peak:.0f} MB",
        "no error; 95 % within 0.4 s" if size == min(CLASSES) else "",
    )


def measure():
    for size, pause in CLASSES.items():
        with serving() as server:
            yield asyncio.run(classroom(server, size, pause))
