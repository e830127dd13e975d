"""The page says when the server is gone, keeps what is typed meanwhile, and carries on."""

import re
from contextlib import ExitStack, contextmanager
from math import log, pi

import pytest
from playwright.sync_api import Error, expect

from tests.browser.network import Network
from tests.support import free_port, serving

pytestmark = pytest.mark.slow

# After a long cut, Streamlit has forgotten the visitor.
FORGETFUL = {"STREAMLIT_SERVER_DISCONNECTED_SESSION_TTL": "0"}


@pytest.fixture(params=["restart", "long cut", "short cut", "silence"])
def outage(request, server):
    """A place to visit, and a context in which it does not answer."""
    port = free_port()
    with ExitStack() as running:

        @contextmanager
        def restart():
            running.close()
            yield
            running.enter_context(serving(port=port))

        if request.param == "restart":
            yield running.enter_context(serving(port=port)), restart
            return
        if request.param == "long cut":
            server = running.enter_context(serving(env=FORGETFUL))
        network = running.enter_context(Network(server))
        yield network, network.silent if request.param == "silence" else network.cut


def test_solution_and_explore_carry_on(visit, outage):
    place, gone = outage
    solution = visit("critical-radius?lang=fr", at=place)
    explore = visit("critical-radius?view=explore&lang=en", at=place)
    explore.type("explore-to-value", "20")
    explore.page.wait_for_url("**explore-to-value=20**")
    for visitor in (solution, explore):
        visitor.settled().type("r_pipe", "8")
        visitor.settled()

    with gone():
        for visitor, said in [
            (solution, "Le serveur ne répond pas"),
            (explore, "The server is not answering"),
        ]:
            visitor.type("length", "2")
            visitor.box("h").fill("4")  # and no Enter
            expect(visitor.page.locator("#no-server").get_by_text(said)).to_be_in_viewport()
        expect(solution.page.locator("#view-solution")).to_have_css("opacity", "0.45")

    expect(solution.answer("loss_bare")).to_contain_text("39,09")  # 8.64 × 2π × 0.008 × 2 × 45
    for visitor in (solution, explore):
        expect(visitor.settled().page.locator("#no-server")).to_be_hidden()
        expect(visitor.box("h")).to_be_focused()
        visitor.page.keyboard.press("Enter")
        expect(visitor.page).to_have_url(re.compile("r_pipe=8&length=2&h=4"))
    expect(solution.page.locator("#view-solution")).to_have_css("opacity", "1")
    solution.ready_to_drag().hold(int(solution.slider.input_value()) + 1)
    solution.page.mouse.up()
    expect(solution.box("r_sleeve_a")).not_to_have_value("5")
    expect(explore.box("explore-to-value")).to_have_value("20")
    last = explore.settled().download("Download the data (CSV)")[1].decode().splitlines()[-1].split(",")
    loss = 2 * pi * 2 * 45 / (log(20 / 0.8) / 0.155 + 1 / (4 * 0.2))
    assert (float(last[0]), float(last[1])) == pytest.approx((20, loss))


def test_streamlit_s_dialog_never_stops_the_typing(visit, server):
    with Network(server) as network:
        visitor = visit("critical-radius", at=network).ready_to_drag()
        visitor.page.evaluate("""new MutationObserver(() => { window.wasThere ||= !!document.querySelector('[role="dialog"]') })
          .observe(document.documentElement, { childList: true, subtree: true })""")
        with network.cut():
            visitor.box("length").fill("1")
            visitor.page.wait_for_function("window.wasThere")
            expect(visitor.page.get_by_role("dialog")).to_have_count(0)
            visitor.page.keyboard.type("0\n")
            expect(visitor.box("length")).to_have_value("10")
        expect(visitor.answer("loss_bare")).to_contain_text("146.6")


def test_a_drag_needs_no_server_and_is_sent_when_it_returns(visit, server):
    with Network(server) as network:
        visitor = visit("critical-radius", at=network).ready_to_drag()
        with network.cut():
            visitor.hold(16)
            expect(visitor.answer("loss_a")).to_contain_text("20.92")
            visitor.page.mouse.up()
        expect(visitor.box("r_sleeve_a")).to_have_value("1.8")


def test_a_chart_whose_library_failed_to_come_is_drawn_later(visit):
    visitor = visit()
    visitor.page.route("**/embed.*.js", lambda route: route.abort())
    with visitor.page.expect_event("requestfailed", lambda request: "/embed." in request.url):
        visitor.page.locator("#card-critical-radius a").click()
    visitor.settled().page.unroute_all()
    expect(visitor.page.locator("#live svg.marks")).to_be_visible()


def test_a_reload_during_a_cut_loses_nothing_typed(visit, server):
    with Network(server) as network:
        visitor = visit("critical-radius", at=network).ready_to_drag()
        with network.cut():
            visitor.type("length", "2")
            visitor.box("r_pipe").fill("8")
            with pytest.raises(Error, match="net::ERR"):
                visitor.page.reload()
            visitor.page.wait_for_selector(".neterror")
        expect(visitor.reload().answer("loss_bare")).to_contain_text("39.09")


def test_an_edit_of_streamlit_s_own_field_is_taken_after_a_restart(visit):
    with serving(port=(port := free_port())) as first:
        visitor = visit("critical-radius?view=explore", at=first)
        expect(visitor.main.locator(".plot svg.marks")).to_be_visible()
        visitor.box("explore-to-value").fill("20")
    notice = visitor.page.locator("#no-server")
    expect(notice).to_be_visible()
    with serving(port=port):
        expect(notice).to_be_hidden()
        visitor.settled().box("explore-to-value").press("Enter")
        visitor.page.wait_for_url("**explore-to-value=20**")
