import re

import pytest
from playwright.sync_api import expect

from core.model.charts import Bars, Chart
from core.render.report import answer
from core.solve.cases import default_case
from tests.support import EXERCISES, mostly_slow, serving

# KaTeX paints an unknown command red without raising.
UNKNOWN_COMMAND = '.katex [style*="cc0000"]'
PROSE = "main => { const copy = main.cloneNode(true); copy.querySelectorAll('.katex, style, script, details').forEach(x => x.remove()); return copy.textContent }"
CUT = "all => all.filter(each => each.scrollWidth > each.clientWidth + 1 || each.scrollHeight > each.clientHeight + 3).map(each => each.textContent)"


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_every_question_is_typeset_and_every_chart_drawn_within_a_phone(visit, id):
    exercise = EXERCISES[id]
    case = default_case(exercise)
    visitor = visit(f"{id}?question=all&lang=fr", width=390, color_scheme="dark")
    for lang in ("fr", "en"):
        if lang == "en":
            visitor.click("EN")
        main = visitor.settled().body
        expect(main.locator("h1")).to_have_text(exercise.title(lang))
        expect(main.locator("h2")).to_have_count(len(exercise.questions))
        expect(main.locator(".katex-display").last).to_be_visible()
        items = [item for each in exercise.questions for item in answer(case, each, lang)]
        charts = sum(isinstance(item, Chart | Bars) for item in items) + 1  # the live panel's
        empty = main.get_by_text(re.compile("nothing to draw|rien à tracer")).count()
        expect(main.locator(".plot svg.marks")).to_have_count(charts - empty)
        expect(main.locator(".drawing:visible:not(:has(svg))")).to_have_count(0)
        expect(main.locator(UNKNOWN_COMMAND)).to_have_count(0)
        # Stray marks mean broken markup.
        assert not re.search(r"[$*\\]|\bnan\b|\binf\b|&\w+;|&#", main.evaluate(PROSE))
        assert visitor.main.evaluate("main => main.scrollWidth") <= 390
        assert main.locator(".answer .label").evaluate_all(CUT) == []
        visitor.assert_no_fault()


def test_the_catalogue_leads_to_an_exercise_and_back(visit):
    visitor = visit(locale="fr-CA")
    expect(visitor.page.locator("#card-critical-radius")).to_contain_text("15 conformes, 1 écart d’arrondi")
    visitor.page.get_by_role("link", name="Rayon critique").click()
    expect(visitor.answer("r_critical")).to_contain_text("1,794")
    visitor.type("h", "4")
    expect(visitor.answer("r_critical")).to_contain_text("3,875")
    visitor.page.get_by_role("link", name="Tous les exercices").click()
    visitor.page.get_by_role("link", name="Polyuréthane ou plâtre").click()
    expect(visitor.box("h")).to_have_value("3")


@pytest.mark.slow
def test_links_change_page_without_loading_again_and_open_in_a_new_tab_too(visit):
    visitor = visit("critical-radius?h=4&lang=fr")
    page = visitor.page
    home = page.get_by_role("link", name="Tous les exercices")
    assert home.evaluate("link => link.href") == f"{visitor.base_url}/?lang=fr"
    page.evaluate("window.loadedOnce = true")
    home.click()
    page.get_by_label("Chercher un exercice").press_sequentially("colburn")
    expect(page.locator("[data-exercise]")).to_have_count(1)
    page.locator("[data-exercise]").click()
    expect(visitor.box("flow_rate")).to_have_value("9")
    expect(visitor.main.locator("h1")).to_contain_text("chauffage urbain")
    page.go_back()
    expect(visitor.main.locator("h1")).to_have_text("Calorifuge")
    page.go_forward()
    expect(page).to_have_title(re.compile("chauffage urbain"))
    assert page.evaluate("window.loadedOnce")


@pytest.mark.slow
def test_next_opens_at_the_top_of_the_question(visit):
    visitor = visit("district-heating?question=4")
    visitor.click("Question 5 →")
    heading = visitor.main.locator("h2", has_text="Question 5")
    expect(heading).to_be_focused()
    assert 0 < heading.bounding_box()["y"] < 200


@pytest.mark.slow
def test_switching_language_rewrites_the_fields(visit):
    visitor = visit("district-heating?lang=fr&length=1,125&question=5")
    expect(visitor.field("length")).to_contain_text("1125")
    visitor.click("English")
    expect(visitor.field("length")).to_contain_text("Read as 1.125")
    expect(visitor.box("conductivity_water")).to_have_value("0.64")
    expect(visitor.body.locator("h2")).to_have_text("Question 5")


@pytest.mark.slow
def test_the_back_button_undoes_an_edit(visit):
    visitor = visit("critical-radius?r_pipe=8&lang=en")
    visitor.type("r_pipe", "12")
    expect(visitor.page).to_have_url(re.compile("r_pipe=12"))
    visitor.page.go_back()
    expect(visitor.box("r_pipe")).to_have_value("8")
    expect(visitor.answer("loss_bare")).to_contain_text("19.54")
    visitor.reload().page.go_forward()
    expect(visitor.box("r_pipe")).to_have_value("12")


def test_typed_markup_stays_text(visit):
    visitor = visit("critical-radius?<b>x</b>=1")
    for typed in ["<img src=x onerror=alert(1)>", "**a** $x^2$ [b](c) :red[d]"]:
        visitor.type("r_pipe", typed)
        expect(visitor.field("r_pipe").locator(".refused")).to_contain_text(typed)
        expect(visitor.body.locator(".notice.error")).to_contain_text(typed)
    expect(visitor.body.locator(".notice.warning")).to_contain_text("<b>x</b>")


@pytest.mark.slow
def test_french_charts_have_decimal_commas_units_and_tooltips(visit):
    visitor = visit("critical-radius?question=4&lang=fr")
    chart = visitor.main.locator(".plot").nth(1)
    expect(chart).to_contain_text("Résistance thermique (K/W)")
    expect(chart.locator("text", has_text=re.compile(r"^\d,5$")).first).to_be_visible()
    chart.locator(".mark-symbol.role-mark").last.locator("path").first.hover()
    expect(chart.locator(".plot-tip")).to_contain_text("2,151")


@pytest.mark.slow
def test_a_mistyped_exercise_leads_to_the_catalogue(visit):
    visitor = visit("critical-radus?lang=fr")
    expect(visitor.main).to_contain_text("Vouliez-vous dire critical-radius")
    expect(visitor.page.get_by_role("dialog")).to_have_count(0)


@pytest.mark.slow
def test_a_wide_formula_shrinks_to_fit_a_phone(visit):
    visitor = visit("district-heating?question=5&lang=fr", width=390)
    formula = visitor.step("R_with_plane").locator(".katex-display")
    expect(formula).to_have_attribute("style", re.compile(r"font-size: 0\.[789]"))
    visitor.page.wait_for_function("box => box.scrollWidth <= box.clientWidth", arg=formula.element_handle())


@pytest.mark.slow
def test_a_folders_plugin_that_breaks_while_served_is_reported_at_its_address(cli, tmp_path, visit):
    cli("new", "wall", "--dir", tmp_path)
    path = tmp_path / "wall.py"
    with serving("--plugins", tmp_path) as server:
        visitor = visit("wall", at=server)
        expect(visitor.answer("loss")).to_contain_text("600.0")
        path.write_text(path.read_text(encoding="utf-8").replace("(k * area)", "k"), encoding="utf-8")
        expect(visitor.reload().main).to_contain_text("step R: dimensions disagree")
        expect(visitor.main).to_contain_text("Critical radius of a sleeve")
