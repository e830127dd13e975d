import pytest

from tests.page.driver import Page


def test_only_the_inputs_that_apply_are_shown_and_none_loses_its_value():
    page = Page("pipe-insulation?wind=3")
    assert page.box("wind").value == "3"
    assert not any(map(page.field, ("depth", "h_outer", "material_2")))
    assert page.type("thickness_2", "10").field("material_2")
    assert page.pick("outside", "Soil").box("depth").value == "1"
    assert not page.field("wind")
    assert "“Wind speed” is given but not used" in page.main.text
    assert not page.pick("outside", "Air").field("depth")
    assert page.box("wind").value == "3"


def test_a_hidden_input_that_is_refused_comes_into_view():
    assert "not a number" in Page("pipe-insulation?depth=deep").field("depth").text


def test_a_named_pipe_fills_in_its_fields_and_refuses_another_diameter():
    page = Page("pipe-insulation?d_outer=50").pick("pipe", "DN100")
    assert (page.box("d_outer").value, page.box("wall_thickness").value) == ("114.3", "4.5")
    assert "From “Named pipe”" in page.field("d_outer").text and "d_outer" not in page.address
    assert "not the outer diameter" in page.type("d_outer", "60.3").field("d_outer").text
    assert page.click("↺ Reset to 114.3 mm").answer("loss_per_length")
    assert page.pick("pipe", "Not given").box("d_outer").value == "60.3"


def test_a_link_spells_its_pipe_freely():
    page = Page("pipe-insulation?pipe=cuivre 20/22&steam_pressure=7&lang=fr")
    assert (page.box("d_outer").value, page.box("T_fluid").value) == ("22", "170,48")
    assert "DN50" in Page("pipe-insulation?pipe=DN55").field("pipe").text


def test_a_folded_group_opens_on_what_matters_in_it():
    def opened(page):
        return [each.find("summary").text for each in page.side.all("details") if "open" in each.attributes]

    assert opened(Page("pipe-insulation?max_loss=12")) == []
    page = Page("pipe-insulation?flow_speed=fast&outside=buried")
    assert opened(page) == ["Flow", "Cladding, wind or soil"]


def test_a_criterion_adds_its_answers():
    page = Page("pipe-insulation")
    assert page.answer("loss_per_length")
    assert not page.answer("thickness_stock")
    assert "50 mm" in page.type("max_loss", "12").answer("thickness_stock")
    assert "Heat loss" in page.answer("governing_criterion")
    assert "default thickness, 30 mm, would not do" in page.find(id="problem").text
    assert "see the warning" in page.type("max_loss", "1").answer("thickness_stock")
    assert "cannot be met" in page.notices("warning")


@pytest.mark.parametrize("view", ["solution", "export"])
def test_one_button_adopts_the_recommendation(view):
    page = Page(f"pipe-insulation?view={view}&max_loss=12")
    assert "at 30 mm (default), not at the recommended 50 mm" in page.main.text
    page.click("Adopt the recommended 50 mm")
    assert page.box("thickness_1").value == "50 mm" and "not at the recommended" not in page.main.text


def test_the_default_typed_back_counts_as_entered():
    page = Page("pipe-insulation?max_loss=12&thickness_1=40").type("thickness_1", "30")
    assert "entered, 30 mm, misses" in page.notices("warning")
    assert "misses" not in page.click("↺ Reset to 30 mm").main.text


def test_the_button_stands_beside_the_recommended_figures():
    page = Page("pipe-insulation?max_loss=12")
    assert page.find(id="live").find(".answers-heading").find(id="adopt")


def test_an_engineer_s_pipe_is_not_compared_with_the_default_one():
    page = Page("pipe-insulation?pipe=DN300&T_fluid=180&question=all")
    assert not any(each.text for each in page.all(".remark")) and "At the defaults" not in page.text
    assert "▲" in Page("critical-radius?h=12").answer("loss_bare")


def test_a_typed_pipe_goes_to_its_reader():
    page = Page("pipe-insulation").type("pipe", "dn 100")
    assert page.box("d_outer").value == "114.3" and page.box("pipe").value.startswith("DN100")
    assert page.type("pipe", page.box("pipe").value).box("d_outer").value == "114.3"
    assert page.type("pipe", "DN55").box("pipe").value == "DN55" and page.notices("error")
    assert "pipe" not in page.type("pipe", "").parameters
