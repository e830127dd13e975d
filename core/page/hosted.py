"""The page's part in the views that the dashboard draws itself: the inputs beside them."""

from core.page.answers import adopt_button
from core.page.elements import notice
from core.page.inputs import about_values, inputs_html
from core.page.solution import whose_working
from core.page.values import own_values, values_of
from core.page.visit import View, Visit
from core.text import Text

TABLE_ONLY = Text(
    "A table is solved from its own cells. The inputs or the variant of the other views play no part here.",
    "Un tableau est résolu d’après ses seules cellules. Les données ou la variante des autres vues n’interviennent pas ici.",
)


def explore(visit: Visit, with_recommendation: bool = False) -> View:
    exercise, link, lang = visit.exercise, visit.link, visit.lang
    values = values_of(exercise, link)
    body = about_values(exercise, link, values)
    if with_recommendation and values.case:
        body += whose_working(values.case, lang, adopt_button(values.case, lang))
    return View(body, inputs_html(exercise, link, values))


def batch(visit: Visit) -> View:
    has_values = "seed" in visit.link.values or own_values(visit.exercise, visit.link)
    return View(notice("info", TABLE_ONLY(visit.lang)) if has_values else "")


def export(visit: Visit) -> View:
    kind = visit.link.values.get("export-kind")
    if kind in ("class", "moodle"):  # made of variants, whatever the inputs
        return View()
    return explore(visit, with_recommendation=kind != "statement")
