import pytest

from tests.core.batch.tables import workbook
from tests.dashboard.driver import Dashboard

PAGE = "critical-radius?view=batch"


@pytest.mark.slow
def test_an_empty_file_then_a_choice_of_sheets():
    def add_sheet(book):
        sheet = book.create_sheet("<b>North")
        for row in (["r_pipe"], [6], [7]):
            sheet.append(row)

    page = Dashboard(PAGE).upload("other.csv", b"\n")
    assert "other.csv: it has no row" in page.notices("error")
    page.upload("two.xlsx", workbook([["r_pipe"], [6]], edit=add_sheet))
    assert "Rows solved: 2 of 2." in page.pick("Several sheets have inputs. Which one?", "<b>North").text


def test_the_matching_is_corrected_before_solving():
    page = Dashboard(PAGE).upload("mine.csv", b"tag,Size,pipe_length_m\na,0.8,1\n")
    assert "Rows solved" not in page.text and "no other gives: Pipe radius" in page.text
    role = next(each for each in page.elements("selectbox") if "Size" in each.label)
    role.select("r_pipe")
    unit = next(each for each in page.run().elements("text_input") if each.key.endswith("-1-unit-r_pipe"))
    unit.set_value("kg")
    assert "a length is needed" in page.run().notices("error")
    page.app.text_input(unit.key).set_value("cm")
    assert "19.54" in page.run().click("Solve").text  # as for a radius of 8 mm
    assert "B Size Pipe radius (r_pipe), in cm" in page.text
    assert "B Size Rayon du tube (r_pipe), en cm" in page.click("Français").text


def test_with_nothing_recognised_the_columns_can_be_matched():
    page = Dashboard(PAGE).upload("other.csv", b"a,b\nx,8")
    assert "No column gives an input yet" in page.notices("warning")
    next(each for each in page.elements("selectbox") if "B · b" in each.label).select("r_pipe")
    assert "19.54" in page.run().click("Solve").text


@pytest.mark.slow
def test_the_link_keeps_the_matching_for_the_mended_list():
    def field(page, words):
        return next(each for each in page.elements("selectbox") if words in each.label)

    table = "Rev;T_fluid\nB;70\nTag;Calibre;Chaud\nA;25;70\n"
    page = Dashboard("pipe-insulation?view=batch&batch-header-row=3").upload("list.csv", table.encode())
    field(page, "B · Calibre").select("pipe")
    field(page.run(), "A bare number is").select("DN")
    assert "10.32" in page.run().click("Solve").text
    assert page.page.parameters["batch-columns"] == "Calibre=pipe (DN)"

    reloaded = Dashboard("pipe-insulation?view=batch&batch-header-row=3&batch-columns=Calibre%3Dpipe+(DN)")
    assert "Send the file again" in reloaded.click("Solution").click("Batch").text
    mended = "Rev;T_fluid\nC;70\nTag;Zone;Calibre\nA;north;300\n"
    assert "59.69" in reloaded.upload("mended.csv", mended.encode()).click("Solve").text


def test_two_columns_cannot_give_one_input():
    page = Dashboard(f"{PAGE}&batch-columns=a%3Dh%0Ab%3Dh%0Anonsense").upload("mine.csv", b"a,b\n5,6")
    assert "column A already gives h" in page.notices("error") and "Rows solved" not in page.text


def test_finished_results_outlast_a_visit_to_another_view():
    page = Dashboard(PAGE).upload("mine.csv", b"tag,r_pipe\na,8\n")
    assert "19.54" in page.text
    assert page.click("Solution").page.answer("loss_bare")
    assert "your last file, mine.csv" in page.click("Batch").text
    assert "19.54" in page.text
