import re

from tests.dashboard.driver import Dashboard

RADIUS = "critical-radius?view=explore"


def test_a_correlation_s_range_is_marked():
    page = Dashboard(
        "district-heating?view=explore&explore-from-value=0.9&explore-vary=flow_rate&explore-results=h_inner"
    )
    assert "To be doubted" in page.charts[0]
    assert re.search(r"to 1\.269.*Colburn", page.notices("warning"))


def test_the_ranking_follows_its_steps():
    page = Dashboard(f"{RADIUS}&explore-tool=rank&explore-result=loss_bare")
    assert "1. Pipe temperature" in page.charts[0]
    assert "1. Pipe radius" in page.type("explore-kelvins-value", "1").charts[0]
    (row,) = (row for row in re.findall("<tr>.*?</tr>", page.html) if "Pipe temperature" in row)
    assert "14.98" in row


def test_one_click_applies_a_solution():
    page = Dashboard(f"{RADIUS}&explore-tool=find&lang=fr")
    assert "20,9163" in page.type("explore-target-value", "25").notices("warning")
    first, _ = page.type("explore-target-value", "19,5").buttons("Appliquer ")
    first.click()
    assert "appliqué" in page.run().text
    assert re.fullmatch(r"1,\d+ cm", page.box("r_sleeve_a").value)
    assert "19,50" in page.click("Corrigé").page.answer("loss_a")


def test_bad_settings_are_named_kept_and_stay_text():
    page = Dashboard(f"{RADIUS}&explore-vary=<b>x</b>&explore-from-value=<i>2</i>&explore-famly=h")
    assert "Did you mean explore-family?" in page.notices("warning")
    assert "“<b>x</b>” is not one of" in page.notices("warning")
    assert "From: “<i>2</i>” is not a number" in page.notices("error")
    assert page.box("explore-from-value").value == "<i>2</i>"
    assert "must differ" in page.type("explore-from-value", "50").notices("error")
    page = Dashboard(f"{RADIUS}&explore-vary=T_pipe&explore-from-value=-5&explore-x-scale=log")
    assert "both ends above zero" in page.notices("error")
    assert page.charts == []


def test_a_click_on_the_page_does_not_undo_a_setting_that_was_just_left():
    dashboard = Dashboard(RADIUS)
    dashboard.widget("explore-to-value").set_value("20.5")
    assert dashboard.click("Français").page.parameters["explore-to-value"] == "20,5"
