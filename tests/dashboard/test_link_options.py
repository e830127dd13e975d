from urllib.parse import urlencode

import pytest

from tests.dashboard.driver import Dashboard


@pytest.mark.parametrize(
    ("link", "told"),
    [
        ({"view": "batch", "batch-format": "x"}, "batch-format: “x” is not one of: xlsx"),
        ({"view": "export", "export-kind": "x"}, "export-kind: “x” is not one of: solution"),
        ({"view": "explore", "explore-vary": "x"}, "explore-vary: “x” is not one of: length"),
        ({"view": "explore", "explore-results": "R_tube,x"}, "explore-results: “x” is not one of"),
        ({"view": "explore", "explore-vari": "length"}, "Did you mean explore-vary?"),
    ],
)
def test_what_a_link_cannot_use_is_told_once_and_can_be_removed(link, told):
    dashboard = Dashboard(f"tube-resistance?{urlencode(link)}")
    assert dashboard.text.count(told) == 1
    assert told not in dashboard.click("Remove it from the link").text
