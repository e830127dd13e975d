import math
import re

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.slow

RADIUS = "critical-radius?view=explore"


def chart(visitor):
    return visitor.main.locator(".plot")


def pick(visitor, label, option):
    """By keyboard alone."""
    box = visitor.main.get_by_role("combobox", name=label)
    box.focus()
    box.press("Control+a")
    box.press_sequentially(option)
    expect(visitor.page.get_by_role("option", name=option).first).to_be_visible()
    box.press("Enter")


@pytest.mark.parametrize("id", ["district-heating", "pipe-insulation"])
def test_each_tool_opens_on_a_chart_that_fits_a_phone(visit, id):
    visitor = visit(f"{id}?view=explore&lang=fr", width=390, color_scheme="dark")
    for tool, words in [
        (None, "Valeurs actuelles"),
        ("Comparer l’influence des données", "Donnée augmentée"),
        ("Atteindre une cible", "Cible, "),
    ]:
        if tool:
            visitor.click(tool)
        expect(chart(visitor).filter(has_text=words)).to_be_visible()
        assert visitor.main.evaluate("main => main.scrollWidth") <= 390
        visitor.assert_no_fault()


def test_a_sweep_is_built_shared_and_downloaded(visit):
    visitor = visit(f"{RADIUS}&explore-from-value=0,5&lang=fr")
    expect(visitor.main.locator(".notice:visible")).to_contain_text("inférieur à celui du tube")
    visitor.type("explore-to-value", "1,125 m")
    expect(visitor.page).to_have_url(re.compile("explore-to-value"))
    pick(visitor, "Une courbe par valeur de", "Coefficient de convection")
    expect(chart(visitor)).to_contain_text("17,28")
    visitor.type("explore-family-value", "4,125; 10")
    expect(chart(visitor)).to_contain_text("4,125")
    _, content = visitor.settled().download("Télécharger les points (CSV)")
    radius, h, loss, _ = content.decode("utf-8-sig").splitlines()[-1].split(";")
    assert (radius, h) == ("112,5", "10")
    expected = 2 * math.pi * 45 / (math.log(1.125 / 0.006) / 0.155 + 1 / 11.25)
    assert float(loss.replace(",", ".")) == pytest.approx(expected)

    visitor.click("English")
    expect(chart(visitor)).to_contain_text("4.125")
    expect(visitor.main.get_by_role("combobox", name="Input to vary")).to_have_value("Radius of sleeve A")
    pick(visitor, "Results", "Total resistance, sleeve A")
    expect(chart(visitor)).to_have_count(2)
    expect(visitor.page).to_have_url(re.compile("R_total_a"))
    expect(chart(visitor.reload())).to_have_count(2)
    expect(visitor.box("explore-to-value")).to_have_value("1.125 m")

    pick(visitor, "Input to vary", "Pipe temperature")
    expect(visitor.box("explore-to-value")).to_have_value("116")
