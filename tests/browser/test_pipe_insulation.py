import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.slow

EVERYTHING = (
    "flow_rate=2&wind=2&T_ambient=-5&thickness_2=10&thickness_3=5&max_loss=10&max_surface_temperature=22&humidity=80"
    "&min_outlet_temperature=69&heat_price=1&insulation_price=800&hours_per_year=6000&lifetime=20&discount_rate=4"
)


def test_every_step_and_figure_is_drawn_in_french(visit):
    visitor = visit(f"pipe-insulation?lang=fr&question=all&{EVERYTHING}")
    expect(visitor.step("T_surface_stock").locator(".katex-display")).to_be_visible()
    expect(visitor.main.locator(".plot svg.marks")).to_have_count(6)
    expect(visitor.main.locator("figure.drawing")).to_have_count(2)
    expect(visitor.main).not_to_contain_text("Sans objet")


def test_a_pipe_is_typed_into_its_list_and_the_first_criterion_is_in_view(visit):
    visitor = visit("pipe-insulation?lang=en")
    expect(visitor.field("required_class")).to_be_in_viewport()
    expect(visitor.box("wind")).to_be_hidden()
    visitor.box("pipe").click()
    visitor.page.keyboard.type('2" sch 80\n')
    expect(visitor.body).to_contain_text("60.3 × 5.54 mm")  # and not 1/2" sch 80, which is listed first
    visitor.box("pipe").fill("DN100")
    visitor.page.keyboard.press("Tab")
    expect(visitor.body).to_contain_text("114.3 × ")
    expect(visitor.page.locator("#side .field:not(#field-pipe) :focus")).to_have_count(1)


def test_a_folded_group_opens_and_keeps_the_focus_through_its_first_edit(visit):
    visitor = visit("pipe-insulation?lang=en")
    visitor.page.get_by_text("Cladding, wind or soil").click()
    visitor.type("wind", "3")
    expect(visitor.field("wind")).to_contain_text("Read as 3")
    expect(visitor.settled().box("wind")).to_be_focused()
    visitor.field("wind").locator("button").click()
    expect(visitor.box("wind")).to_have_value("0")
    expect(visitor.box("wind")).to_be_visible()
