import re

import pytest

from tests.page.driver import Page


def test_a_question_leads_with_its_answer_table_and_chart_and_folds_its_repeats():
    main = Page("critical-radius?question=6").find(id="answer-6")
    order = [
        main.text.index(words) for words in ("poor choice", "Sleeve A Sleeve B", "Working", "8 more steps")
    ]
    assert order == sorted(order)
    [repeats] = main.all("details", id="repeats-R_cond_a")
    assert "open" not in repeats.attributes
    assert repeats.find(data_step="R_total_a") and not repeats.find(data_step="R_total_critical")
    assert "rounding" in Page("critical-radius?question=all").step("R_total_a")


def test_the_page_has_no_noise():
    page = Page("hot-water-circuit?question=II.4.c&lang=fr&length=2")
    assert page.text.count("Lu :") == 1
    assert page.text.count("illustrati") <= 4
    refused = Page("critical-radius?r_sleeve_a=0,1&lang=fr")
    assert "inférieur à celui du tube, 6 mm" in refused.field("r_sleeve_a").text
    assert not re.search("r_pipe|r_sleeve", refused.text)


@pytest.mark.parametrize(
    "address", ["tube-resistance?T_inner=90&question=2b", "hot-water-circuit?T_hot_in=200"]
)
def test_a_default_is_not_credited_to_the_source(address):
    text = Page(f"{address}&lang=fr").text
    assert "valeurs de la source" not in text and "par défaut" in text
