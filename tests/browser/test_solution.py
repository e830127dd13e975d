import re

import pytest
from playwright.sync_api import expect

from core.model.charts import Bars, Chart
from core.render.report import answer
from core.solve.cases import default_case
from tests.support import EXERCISES, free_port, mostly_slow, serving

# KaTeX paints an unknown command red without raising.
UNKNOWN_COMMAND = '.katex [style*="cc0000"]'
PROSE = "main => { const copy = main.cloneNode(true); copy.querySelectorAll('.katex, style, script, details, .live-data').forEach(x => x.remove()); return copy.textContent }"


@pytest.mark.parametrize("id", mostly_slow(EXERCISES))
def test_every_question_is_typeset_and_every_chart_drawn_within_a_phone(visit, id):
    exercise = EXERCISES[id]
    case = default_case(exercise)
    visitor = visit(f"{id}?question=all&lang=fr", width=390, color_scheme="dark")
    for lang in ("fr", "en"):
        if lang == "en":
            visitor.click("English")
            expect(visitor.main.get_by_role("link", name="All exercises")).to_be_visible()
        main = visitor.settled().main
        expect(main.locator("h1")).to_have_text(exercise.title(lang))
        expect(main.locator("h2")).to_have_count(len(exercise.questions))
        expect(main.locator(".katex-display").last).to_be_visible()
        items = [item for each in exercise.questions for item in answer(case, each, lang)]
        charts = sum(isinstance(item, Chart | Bars) for item in items) + 1  # the live panel's
        empty = main.get_by_text(re.compile("nothing to draw|rien à tracer")).count()
        expect(main.get_by_test_id("stVegaLiteChart").locator("svg.marks, canvas")).to_have_count(
            charts - empty
        )
        expect(main.locator(".drawing:visible:not(:has(svg))")).to_have_count(0)
        expect(main.locator(UNKNOWN_COMMAND)).to_have_count(0)
        # Stray marks mean broken markup.
        assert not re.search(r"[$*\\]|\bnan\b|\binf\b|&\w+;|&#", main.evaluate(PROSE))
        assert main.evaluate("main => main.scrollWidth") <= 390
        visitor.assert_no_fault()


def test_the_catalogue_leads_to_an_exercise_and_back(visit):
    visitor = visit(locale="fr-CA")
    expect(visitor.page.locator(".st-key-card-critical-radius")).to_contain_text(
        "15 conformes, 1 écart d’arrondi"
    )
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
    expect(visitor.main.locator("h2")).to_have_text("Question 5")


@pytest.mark.slow
def test_the_back_button_undoes_an_edit(visit):
    visitor = visit("critical-radius?r_pipe=8&lang=en")
    visitor.type("r_pipe", "12")
    expect(visitor.page).to_have_url(re.compile("r_pipe=12"))
    visitor.reload().page.go_back()  # without the reload, a Back this quick is taken for a late browser
    expect(visitor.box("r_pipe")).to_have_value("8")
    expect(visitor.answer("loss_bare")).to_contain_text("19.54")


def test_typed_markup_stays_text(visit):
    visitor = visit("critical-radius?<b>x</b>=1")
    for typed in ["<img src=x onerror=alert(1)>", "**a** $x^2$ [b](c) :red[d]"]:
        visitor.type("r_pipe", typed)
        expect(visitor.field("r_pipe").locator(".refused")).to_contain_text(typed)
        expect(visitor.main.locator(".notice.error")).to_contain_text(typed)
    expect(visitor.main.locator(".notice.warning")).to_contain_text("<b>x</b>")


@pytest.mark.slow
def test_french_charts_have_decimal_commas_units_and_tooltips(visit):
    visitor = visit("critical-radius?question=4&lang=fr")
    chart = visitor.main.get_by_test_id("stVegaLiteChart").nth(1)
    expect(chart).to_contain_text("Résistance thermique (K/W)")
    expect(chart.locator("text", has_text=re.compile(r"^\d,5$")).first).to_be_visible()
    chart.locator(".mark-symbol.role-mark").last.locator("path").first.hover()
    expect(visitor.page.locator("#vg-tooltip-element")).to_contain_text("2,151")


@pytest.mark.slow
def test_a_server_restart_loses_no_input(visit):
    port = free_port()
    with serving(port=port) as first:
        visitor = visit("critical-radius", at=first)
        visitor.type("r_pipe", "8")
        expect(visitor.answer("loss_bare")).to_contain_text("19.54")
    with serving(port=port):
        expect(visitor.page.locator('[data-test-connection-state="CONNECTED"]')).to_be_attached(
            timeout=90_000
        )
        visitor.settled().type("length", "2")
        expect(visitor.answer("loss_bare")).to_contain_text("39.09")


@pytest.mark.slow
def test_a_mistyped_exercise_leads_to_the_catalogue(visit):
    visitor = visit("critical-radus?lang=fr")
    expect(visitor.main).to_contain_text("Vouliez-vous dire critical-radius")
    expect(visitor.page.get_by_role("dialog")).to_have_count(0)


@pytest.mark.slow
def test_a_phone_offers_the_inputs_only_where_there_are_some(visit):
    visitor = visit("district-heating", width=390)
    opener = visitor.page.get_by_test_id("stExpandSidebarButton")
    expect(opener).to_be_visible()
    visitor.click("Batch")
    expect(opener).to_be_hidden()
    visitor.click("Solution")
    opener.click()
    expect(visitor.box("length")).to_be_in_viewport()


@pytest.mark.slow
def test_a_wide_formula_shrinks_to_fit_a_phone(visit):
    visitor = visit("district-heating?question=5&lang=fr", width=390)
    formula = visitor.page.locator(".st-key-step-R_with_plane .katex-display")
    expect(formula).to_have_attribute("data-scale", re.compile(r"^0\.[789]"))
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


@pytest.mark.slow
def test_a_run_that_lasts_fades_what_it_has_not_redrawn(visit):
    visitor = visit("critical-radius")
    page = visitor.page
    held = []

    def hold_the_deltas(route):
        remote = route.connect_to_server()
        remote.on_message(lambda data: held.append(lambda: route.send(data)) if held else route.send(data))

    page.route_web_socket("**/stream", hold_the_deltas)
    visitor.reload().ready_to_drag()
    held.append(lambda: None)
    visitor.type("h", "4")
    for _ in range(600):
        page.wait_for_timeout(100)
        if len(held) > 20:
            break
    for send in held[:5]:  # they start the run
        send()
    step = page.locator('[data-testid="stElementContainer"]:has(.st-key-step-loss_bare)')
    expect(step).to_have_css("opacity", "0.33")
    for send in held[5:]:
        send()
    held.clear()
    expect(step).to_have_css("opacity", "1")
    expect(page.locator("body")).not_to_have_attribute("data-run", "slow")


def test_a_note_that_appears_under_a_field_leaves_the_next_one_being_typed_in(visit):
    visitor = visit("critical-radius")
    visitor.box("r_pipe").fill("-1")
    visitor.box("r_pipe").press("Tab")
    visitor.box("length").fill("3")
    expect(visitor.field("r_pipe").locator(".refused")).to_be_visible()
    visitor.settled()
    expect(visitor.box("length")).to_be_focused()
    expect(visitor.box("length")).to_have_value("3")
    frames = visitor.page.get_by_test_id("stTextInputRootElement")
    expect(frames.filter(has=visitor.page.locator('input[value="-1"]'))).to_have_css(
        "border-top-width", "2px"
    )
    widths = frames.evaluate_all("all => all.map(each => getComputedStyle(each).borderTopWidth)")
    assert widths.count("2px") == 1
