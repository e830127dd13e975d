import pytest

from tests.core.render.readers import pages_of, squeezed
from tests.dashboard.driver import Dashboard

pytestmark = pytest.mark.slow
# Variant 42: a pipe of 7 mm and 1 m at 88 °C in a room at 24 °C, with h = 6. Bare, it loses 16.89 W.
PRACTICE = "critical-radius?view=practice&seed=42"


def test_export_gives_the_variant_under_its_number():
    page = Dashboard(PRACTICE).click("Export")
    assert "values of variant 42" in page.text and page.box("h").value == "6 W/(m²·K)"
    first = pages_of(page.click("Prepare the file").app.session_state["export-file"].content)[0]
    assert squeezed("Variant 42") in first and squeezed("88 °C") in first
    assert "values of variant" not in page.click("Class set (PDF)").text
