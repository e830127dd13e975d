import pytest

from tests.dashboard.driver import Dashboard


@pytest.mark.slow
@pytest.mark.parametrize(
    "query",
    [
        "explore-family=cladding&explore-vary=steam_pressure",
        "explore-family=pipe&pipe=DN50&steam_pressure=3",
        "explore-family=required_class&explore-results=thickness_for_class",
    ],
)
def test_optional_choices_can_be_explored(query):
    assert Dashboard(f"pipe-insulation?view=explore&{query}").charts


def test_the_export_view_offers_a_note_with_its_references():
    page = Dashboard("pipe-insulation?view=export&export-project=Site *A*")
    assert "A note to file" in page.text and page.box("export-project").value == "Site *A*"
    assert "more than 200" in page.type("export-line", "x" * 201).notices("error")
    assert not Dashboard("critical-radius?view=export").widget("export-project")


@pytest.mark.slow
def test_reset_all_leaves_nothing_that_names_the_last_case():
    page = Dashboard("pipe-insulation?view=export&export-line=HW-1&export-project=A&seed=3&wind=2").click(
        "Reset all"
    )
    assert set(page.page.parameters) == {"view", "lang"} and page.box("export-line").value == ""
    assert (
        not Dashboard("pipe-insulation?view=export&export-line=HW-1")
        .click("Reset all")
        .box("export-line")
        .value
    )


@pytest.mark.slow
def test_a_steam_pressure_that_is_applied_replaces_the_typed_temperature():
    find = "view=explore&explore-tool=find&explore-vary=steam_pressure&explore-result=T_saturation"
    page = Dashboard(f"pipe-insulation?{find}&explore-target-value=170.48&T_fluid=150").click("Apply 7 barg")
    assert not page.notices("error") and page.box("T_fluid").value == "170.48"
