import json

import pytest

from tests.dashboard.driver import Page


def test_a_release_goes_into_the_field_and_the_link_and_the_working_follows():
    page = Page("critical-radius?lang=fr&question=6").drag("1,8 cm")
    assert page.box("r_sleeve_a").value == "1,8"
    assert "r_sleeve_a=1%2C8" in page.address
    assert "20,92 W" in page.answer("loss_a")  # the source prints 20.9 W at the critical radius
    assert "20,92" in page.step("loss_critical")
    assert "r_sleeve_a" not in page.drag("5 cm").address


def test_a_release_keeps_the_positions_and_their_frames_and_an_edit_renews_the_frames():
    page = Page("critical-radius?r_sleeve_a=23.45")
    first = page.panel
    assert first["labels"][first["index"]] == "23.45\u00a0cm"
    dragged = page.drag("3 cm").panel
    assert (dragged["values"], dragged["token"]) == (first["values"], first["token"])
    assert page.type("h", "5").panel["token"] != first["token"]


def test_a_typed_value_is_not_undone_by_an_earlier_release():
    page = Page("critical-radius").drag("3 cm").type("r_sleeve_a", "4.13").type("h", "5")
    assert page.panel["labels"][page.panel["index"]] == "4.13\u00a0cm"
    page.ask_panel(field="r_sleeve_a", value=0.03, session="before the server was restarted")
    assert page.box("r_sleeve_a").value == "4.13"


def test_the_input_to_drag_is_kept_in_the_link():
    page = Page("critical-radius").ask_panel(field="T_pipe")
    assert "solution-drag=T_pipe" in page.address
    assert page.reloaded().drag("80 °C").box("T_pipe").value == "80"


def test_a_result_is_added_when_no_main_answer_follows_the_slider():
    assert Page("critical-radius").answer("loss_b") is None
    page = Page("critical-radius?solution-drag=r_sleeve_b").drag("5 cm")
    assert "17.68 W" in page.answer("loss_b")  # as published for sleeve A, which has that radius


def test_a_link_that_names_no_input_to_drag_is_reported():
    page = Page("critical-radius?solution-drag=colour")
    assert "colour" in page.notices("warning")
    assert page.panel["field"] == "r_sleeve_a"


def test_an_edit_sends_one_position_and_leaves_the_chart_as_it_was_built():
    def chart(page):
        return page.part("live").elements("vega_lite_chart")[0].proto.spec

    page = Page("critical-radius")
    before = chart(page)
    assert chart(page.type("length", "1.7")) == before
    assert len(json.dumps(page.panel)) < 40_000
    assert "http" not in before.replace(json.loads(before)["$schema"], "")


@pytest.mark.slow
def test_a_choice_can_be_dragged_and_an_empty_input_cannot():
    page = Page("pipe-insulation?solution-drag=max_loss")
    assert (page.panel["field"], page.notices("warning")) == ("thickness_1", "")
    page.ask_panel(field="material_1")
    assert "material_1=" in page.ask_panel(field="material_1", value=1).address
