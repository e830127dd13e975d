"""Records the README's animation, a real drag in Chromium: `python -m docs.record_drag`."""

import io
from pathlib import Path

from PIL import Image
from playwright.sync_api import expect, sync_playwright

from tests.browser.driver import QUIET, Visitor, find_chromium
from tests.support import serving

ANIMATION = Path(__file__).with_name("drag.gif")
WINDOW = {"width": 1280, "height": 900}
STEP, PAUSE = 80, 1300  # milliseconds
# Positions: down to the bare pipe, up to the critical radius, on to the widest sleeve, and back to 3 cm.
STRETCHES = [range(30, -1, -3), range(1, 17), range(17, 46), range(43, 22, -2)]

# A screenshot has no pointer.
POINTER = """() => {
  const pointer = document.body.appendChild(document.createElement("div"));
  pointer.style = "position: fixed; z-index: 1000000; pointer-events: none";
  pointer.innerHTML = '<svg width="18" height="24"><path d="M1 1v18l5-4l3 8l3-1l-3-8h7z" stroke="#fff"/></svg>';
  addEventListener("pointermove", (to) => Object.assign(pointer.style, {left: `${to.x}px`, top: `${to.y}px`}));
}"""


def record(visitor):
    """Each picture, and how long it is shown."""
    page = visitor.open("critical-radius?lang=en").ready_to_drag().page

    def picture():
        return Image.open(io.BytesIO(page.screenshot())).convert("RGB")

    page.evaluate(POINTER)
    visitor.hold(int(visitor.slider.input_value()))
    yield picture(), PAUSE
    for stretch in STRETCHES:
        for position in stretch:
            page.mouse.move(*visitor.place_of(position))
            yield picture(), PAUSE if position == stretch[-1] else STEP
    page.mouse.up()
    expect(visitor.box("r_sleeve_a")).to_have_value("3")
    visitor.settled()
    yield picture(), 2 * PAUSE


def save(pictures, durations):
    """With one palette, each frame need only hold the pixels that changed."""
    samples = pictures[:: -(len(pictures) // 6)]
    sheet = Image.new("RGB", (WINDOW["width"], WINDOW["height"] * len(samples)))
    for row, sample in enumerate(samples):
        sheet.paste(sample, (0, row * WINDOW["height"]))
    palette = sheet.quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=1)
    first, *others = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in pictures)
    first.save(ANIMATION, save_all=True, append_images=others, duration=durations, loop=0, optimize=True)


if __name__ == "__main__":
    with serving() as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)
        frames = list(record(Visitor(browser.new_context(viewport=WINDOW), server.url)))
    save(*map(list, zip(*frames, strict=True)))
    print(f"{ANIMATION}: {len(frames)} frames, {ANIMATION.stat().st_size // 1000} kB")
