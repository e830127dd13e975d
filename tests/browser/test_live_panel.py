"""critical-radius's slider has 0.6 cm at position 0, 1.8 cm at 16, 2 cm at 18, then steps of 0.2 cm to 5 cm at 33."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.network import Network
from tests.support import EXERCISES, ROOT, serving

TICKS = "() => [...document.querySelectorAll('#live .role-axis text')].map(each => each.textContent + each.getBoundingClientRect().x + each.getBoundingClientRect().y)"
MARKS = "() => [...document.querySelectorAll('#live .role-mark')].map(each => each.innerHTML).join()"
DRAWN = "() => [...document.querySelectorAll('.live-drawing *, .live-answers *')].map(each => [each.nodeName, each.textContent, Object.fromEntries([...each.attributes].map(one => [one.name, one.value]))])"
WORKING_OPACITY = "() => getComputedStyle(document.querySelector('#reading')).opacity"


def test_everything_follows_a_drag_and_the_working_follows_the_release(visit):
    visitor = visit("critical-radius?lang=fr").ready_to_drag()
    page = visitor.page
    ticks, marks = page.evaluate(TICKS), page.evaluate(MARKS)
    visitor.hold(16)
    expect(visitor.answer("loss_a")).to_contain_text("20,92")
    expect(page.locator(".live-drawing")).to_contain_text("1,8")
    assert page.evaluate(MARKS) != marks
    dragged = page.evaluate(DRAWN)
    assert page.evaluate(TICKS) == ticks != []
    expect(page.locator(".live-behind")).to_contain_text("il vaut encore pour 5")
    assert page.evaluate(WORKING_OPACITY) != "1"
    expect(visitor.box("r_sleeve_a")).to_have_value("5")

    page.mouse.up()
    expect(visitor.box("r_sleeve_a")).to_have_value("1,8")
    expect(page).to_have_url(re.compile("r_sleeve_a=1%2C8"))
    expect(page.locator(".live-behind")).to_be_hidden()
    expect(visitor.settled().slider).to_be_focused()
    assert (visitor.slider.input_value(), page.evaluate(WORKING_OPACITY)) == ("16", "1")
    assert page.evaluate(TICKS) == ticks
    assert visitor.reload().ready_to_drag().page.evaluate(DRAWN) == dragged  # patched, or drawn afresh


@pytest.mark.slow
def test_quick_drags_and_key_repeats_lose_nothing_and_resend_no_frames(visit):
    visitor = visit("critical-radius")
    visitor.page.clock.install()
    page, sizes = visitor.page, []
    page.on("websocket", lambda socket: socket.on("framereceived", lambda data: sizes.append(len(data))))
    visitor.reload().ready_to_drag()
    frames = max(sizes)
    sizes.clear()
    for position in (40, 3, 33, 44, 33, 21):
        visitor.hold(position)
        page.mouse.up()
    for pause in (0, 0, 200, 20, 250, 0, 190, 0, 0, 300):
        page.keyboard.press("ArrowRight")
        page.clock.run_for(pause)  # round the pause after which a value is sent
    expect(visitor.box("r_sleeve_a")).to_have_value("4.6")
    expect(page).to_have_url(re.compile(r"r_sleeve_a=4\.6"))
    assert visitor.settled().slider.input_value() == "31"
    assert max(sizes) < frames / 3

    visitor.click("Reset all")
    expect(visitor.slider).to_have_value("33")
    visitor.type("h", "4")
    expect(visitor.answer("r_critical")).to_contain_text("3.875")
    expect(visitor.box("r_sleeve_a")).to_have_value("5")
    visitor.hold(0)
    expect(visitor.answer("loss_a")).to_contain_text("6.786")  # the bare pipe's, with the new h


@pytest.mark.slow
def test_back_at_once_after_a_drag_loses_no_step_of_history(visit):
    visitor = visit("critical-radius")
    visitor.type("length", "2")
    visitor.ready_to_drag().hold(16)
    visitor.page.mouse.up()
    visitor.page.wait_for_url(re.compile("r_sleeve_a"))
    visitor.page.go_back()
    expect(visitor.settled().slider).to_have_value("33")
    expect(visitor.box("length")).to_have_value("2")
    visitor.page.go_forward()
    expect(visitor.slider).to_have_value("16")
    visitor.page.evaluate("history.go(-2)")
    expect(visitor.box("length")).to_have_value("1")


@pytest.mark.slow
def test_back_undoes_a_drag_that_is_not_answered_yet(visit, server):
    with Network(server) as network:
        visitor = visit("critical-radius", at=network)
        visitor.type("length", "2")
        visitor.ready_to_drag()
        with network.silent():
            visitor.hold(16)
            visitor.page.mouse.up()
            visitor.page.go_back()
        expect(visitor.settled().slider).to_have_value("33")
        expect(visitor.box("r_sleeve_a")).to_have_value("5")
        expect(visitor.box("length")).to_have_value("2")


@pytest.mark.slow
def test_own_values_outlast_a_glance_at_practice_a_drag_and_a_reload(visit):
    visitor = visit("critical-radius")
    visitor.type("length", "2")
    visitor.click("Practice")
    expect(visitor.box("loss_bare")).to_be_visible()
    visitor.click("Solution")
    visitor.ready_to_drag().hold(16)
    visitor.page.mouse.up()
    for look in (visitor.settled, visitor.reload):
        expect(look().box("r_sleeve_a")).to_have_value("1.8")
        expect(visitor.box("length")).to_have_value("2")
        expect(visitor.answer("loss_bare")).to_contain_text("29.31")
        expect(visitor.body).not_to_contain_text("values of variant")


@pytest.mark.slow
def test_a_refused_position_says_so_and_is_not_kept(visit):
    visitor = visit("critical-radius?r_sleeve_a=1.2&solution-drag=r_pipe").ready_to_drag()
    visitor.page.clock.install()
    visitor.slider.press("End")
    expect(visitor.page.locator(".live-refusal")).to_contain_text("is smaller than the pipe’s")
    expect(visitor.answer("loss_a")).to_be_hidden()
    visitor.page.clock.run_for(600)  # longer than the pause after which a value is sent
    expect(visitor.settled().box("r_pipe")).to_have_value("6")
    for _ in range(14):  # of 0.5 mm, from 18 mm
        visitor.page.keyboard.press("ArrowLeft")
    expect(visitor.box("r_pipe")).to_have_value("11")


@pytest.mark.slow
def test_another_input_can_be_picked_and_a_doubtful_position_says_so(visit):
    visitor = visit("district-heating?viscosity=0.002").ready_to_drag()
    visitor.page.get_by_label("Input to drag").select_option("flow_rate")
    expect(visitor.page).to_have_url(re.compile("solution-drag=flow_rate"))
    expect(visitor.slider).to_have_attribute("aria-valuetext", re.compile(r"^9\sm³/h$"))
    visitor.hold(0)
    expect(visitor.page.locator(".live-doubt")).to_contain_text("outside its range")


@pytest.mark.slow
def test_on_a_phone_a_finger_drags_and_a_typed_edit_shows_its_result(visit):
    visitor = visit("critical-radius", width=390, has_touch=True).ready_to_drag()
    screen = visitor.page.context.new_cdp_session(visitor.page)
    for kind, position in [("touchStart", 33), ("touchMove", 24), ("touchMove", 16)]:
        x, y = visitor.place_of(position)
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    expect(visitor.answer("loss_a")).to_contain_text("20.92")
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    expect(visitor.page).to_have_url(re.compile(r"r_sleeve_a=1\.8"))

    visitor.page.locator("#open-side").click()
    visitor.type("r_sleeve_a", "10")
    visitor.box("r_sleeve_b").scroll_into_view_if_needed()
    expect(visitor.page.locator(".answer-strip dd", has_text="14.64")).to_be_in_viewport(ratio=1)


@pytest.mark.slow
@pytest.mark.parametrize(("width", "height", "lang"), [(1280, 800, "en"), (390, 844, "fr")])
def test_the_whole_panel_is_on_the_first_screen(visit, width, height, lang):
    with serving("--plugins", ROOT / "tests/released/v1/plugins") as server:
        visitor = visit(at=server)
        visitor.page.set_viewport_size({"width": width, "height": height})
        for id in (*EXERCISES, "cooling-ball", "sunny-roof", "oven-wall"):
            visitor.open(f"{id}?lang={lang}").ready_to_drag()
            for part in (".live-control", ".live-answers", "#live svg.marks"):
                box = visitor.page.locator(part).bounding_box()
                assert box["y"] + box["height"] <= height, (id, part)


def test_an_edit_rescales_the_bars_without_building_the_chart_again(visit):
    visitor = visit("composite-wall").ready_to_drag()
    chart = visitor.page.locator("#live svg.marks")
    ticks = chart.locator(".role-axis-label").first
    before = ticks.text_content()
    chart.evaluate("chart => chart.dataset.seen = 'before'")
    visitor.type("T_inside", "200")
    expect(ticks).not_to_have_text(before)
    expect(visitor.settled().page.locator("svg.marks[data-seen]")).to_be_visible()


def test_a_label_has_no_tooltip_of_raw_columns(visit):
    visitor = visit("critical-radius?lang=fr").ready_to_drag()
    chart, tooltip = visitor.page.locator("#live svg.marks"), visitor.page.locator("#live .plot-tip")
    chart.locator(".mark-symbol path").last.hover(force=True)
    expect(tooltip).to_be_visible()
    chart.locator(".role-mark.mark-text text").first.hover(force=True)
    expect(tooltip).to_be_hidden()
