import re

from tests.dashboard.driver import Page


def test_try_first_gives_no_result_until_each_is_asked_for():
    page = Page("district-heating?solution-try=1&lang=en")
    results = re.compile(r"102\.5|4\.877|1\.385|1\.222|65\.00|2141|2136")
    assert not results.search(page.text + page.html) and not page.charts and not page.formulas
    assert "102.5" in page.click("Show the answer").text
    assert "1.385" not in page.text + page.html
    assert "102.5" in page.reloaded().text
    assert not results.search(page.click("Question 2 →").text)
    assert "1.385" in Page("district-heating?solution-try=1&solution-shown=1;2;3;4;5").answer(
        "thickness_exact"
    )


def test_the_switch_is_kept_in_the_link():
    page = Page("tube-resistance")
    page.app.toggle[0].set_value(True)
    assert "solution-try=1" in page.run().address and page.answer("R_tube") is None
    page.click("Show the answer").app.toggle[0].set_value(False)
    assert "solution-" not in page.run().address and page.answer("R_tube")


def test_the_catalogue_has_a_card_for_each_exercise_and_a_search():
    page = Page("?lang=fr")
    assert page.text.index("Conduites calorifugées") < page.text.index("Résistance thermique d’un tube")
    assert "Découverte · 40 min Rayon critique d’un manchon" in page.text
    page.app.text_input(key="search").set_value("PLATRE")
    cards = "".join(each.value for each in page.run().elements("markdown"))
    assert re.findall(r'data-exercise="(.*?)"', cards) == ["insulation-choice", "hot-water-circuit"]
    assert cards.count("<svg") == 4
    page.app.text_input(key="search").set_value("<b>zzz")
    assert "« <b>zzz »" in page.run().notices("info")
