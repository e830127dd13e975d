"""The patched page, against one drawn afresh."""

from playwright.sync_api import expect

SHOWN = """() => [...document.querySelectorAll(':is(#side, #reading) *:not(.plot *)')].map(each => [
  each.namespaceURI, each.nodeName, [...each.childNodes].map(child => child.data), Object.fromEntries([...each.attributes].map(one => [one.name, one.value]))
])"""


def test_edited_working_is_that_of_a_page_drawn_afresh(visit):
    visitor = visit("district-heating?question=all&lang=fr")
    before = visitor.page.evaluate(SHOWN)
    for name, typed, result in [("flow_rate", "0,05", "569,6"), ("flow_rate", "18", "205,1")]:
        visitor.type(name, typed)  # the first is laminar, so other steps and warnings come and go
        expect(visitor.step("loss")).to_contain_text(result)
    edited = visitor.settled().page.evaluate(SHOWN)
    expect(visitor.reload().main.locator(".small-print")).to_be_visible()
    assert before != edited == visitor.page.evaluate(SHOWN)


def test_no_working_is_left_behind_by_a_refusal_or_another_view(visit):
    visitor = visit("critical-radius")
    visitor.type("h", "x")
    expect(visitor.main.locator(".prose")).to_have_count(0)
    visitor.type("h", "4")
    expect(visitor.step("loss_bare")).to_have_count(1)
    visitor.click("Batch")
    expect(visitor.page.get_by_test_id("stFileUploader")).to_be_visible()
    expect(visitor.main.locator(".prose")).to_have_count(0)
