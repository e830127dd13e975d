import pytest

from tests.page.driver import Page, parsed, spaced
from tests.support import EXERCISES, mostly_slow


def test_a_release_goes_into_the_field_and_the_link_and_the_working_follows():
    page = Page("critical-radius?lang=fr&question=6").drag("1,8 cm")
    assert page.box("r_sleeve_a").value == "1,8"
    assert "r_sleeve_a=1%2C8" in page.address
    assert "20,92 W" in page.answer("loss_a")  # the source prints 20.9 W at the critical radius
    assert "20,92" in page.step("loss_critical")
    assert "r_sleeve_a" not in page.drag("5 cm").address


def test_a_result_is_added_when_no_main_answer_follows_the_slider():
    assert Page("critical-radius").answer("loss_b") is None
    page = Page("critical-radius?solution-drag=r_sleeve_b").drag("5 cm")
    assert "17.68 W" in page.answer("loss_b")  # as published for sleeve A, which has that radius


def test_a_link_that_names_no_input_to_drag_is_reported():
    page = Page("critical-radius?solution-drag=colour")
    assert "colour" in page.notices("warning")
    assert page.find(id="slider")["name"] == "r_sleeve_a"


def token(page):
    return page.find(id="live")["data-token"]


def position(page):
    return spaced(page.stops["labels"][int(page.find(id="slider").value)])


def test_a_release_keeps_the_positions_and_their_frames_and_an_edit_renews_the_frames():
    page = Page("critical-radius?r_sleeve_a=23.45")
    first = page.stops, token(page)
    assert position(page) == "23.45 cm"
    assert (page.drag("3 cm").stops, token(page)) == first == (page.drag("10 cm").stops, token(page))
    assert token(page.type("h", "5")) != first[1]
    assert position(page.type("r_sleeve_a", "4.13")) == "4.13 cm"


@pytest.mark.parametrize("value", ["nan", "1e400", "0.0301", "x", ""])
def test_only_a_stop_can_be_released_at(value):
    page = Page("critical-radius", memo={"dragged-from/r_sleeve_a": value})
    assert page.act("drag", "r_sleeve_a", value if value != "0.0301" else "0.0302").parameters == {}


def test_the_input_to_drag_is_kept_in_the_link():
    page = Page("critical-radius").pick("dragged", "Pipe temperature")
    assert "solution-drag=T_pipe" in page.address
    assert page.shared().drag("80 °C").box("T_pipe").value == "80"


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_a_frame_shows_what_the_page_does_once_it_is_released_there(id):
    page = Page(f"{id}?lang=fr")
    frames, stops = page.frames(), page.stops
    assert [not each["refusal"] for each in frames] == stops["accepted"]
    accepted = [place for place, each in enumerate(frames) if not each["refusal"]]
    for place in (accepted[0], accepted[len(accepted) // 3], accepted[-1]):
        panel = page.act("drag", page.find(id="slider")["name"], stops["values"][place]).find(id="live")
        values = [each.text for each in parsed(frames[place]["answers"]).all(".value")]
        assert values and values == [each.text for each in panel.all(".value")]


def test_a_choice_can_be_dragged_and_an_empty_input_cannot():
    page = Page("pipe-insulation?solution-drag=max_loss")
    assert (page.find(id="slider")["name"], page.notices("warning")) == ("thickness_1", "")
    page.pick("dragged", "Material of layer 1")
    assert "material_1=" in page.drag(spaced(page.stops["labels"][1])).address
