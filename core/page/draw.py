"""From a request to its reply. The same request always has the same reply."""

import logging
from collections.abc import Callable

from core.late_imports import one_at_a_time
from core.page import hosted, practice, solution
from core.page.catalogue import catalogue
from core.page.edits import act
from core.page.elements import notice
from core.page.frame import VIEWS, exercise_html, page_html
from core.page.link import Link
from core.page.messages import Reply, Request
from core.page.visit import View, Visit
from core.plugins.registry import Registry
from core.text import Text, language_of

UNEXPECTED = Text(
    "Something went wrong in Calorifuge while drawing this page. Your values are kept in the address bar; the details are in the server’s log.",
    "Calorifuge a rencontré une erreur en affichant cette page. Vos valeurs sont conservées dans la barre d’adresse ; le détail est dans le journal du serveur.",
)
_SHOW: dict[str, Callable[[Visit], View]] = {
    "solution": solution.show,
    "practice": practice.show,
    "explore": hosted.explore,
    "batch": hosted.batch,
    "export": hosted.export,
}


def reply_to(request: Request, registry: Registry) -> Reply:
    link = Link.read(request.page, request.query, request.memo, language_of(request.locale))
    exercise, reply = registry.exercises.get(link.page), Reply(title="Calorifuge")
    name, view = "solution", View()
    try:
        act(request.action, exercise, link)
        if request.action.do == "layouts":
            reply.aside = _layouts()
        elif exercise is None:
            view = View(catalogue(registry, link, request, reply))
        elif request.action.do == "frames":
            reply.aside = solution.frames(Visit(exercise, link, request, reply))
        else:
            name = link.option("view", VIEWS, "solution")
            view = _SHOW[name](Visit(exercise, link, request, reply))
    except Exception:
        logging.getLogger(__name__).exception("The page could not be drawn")
        view = View(notice("error", UNEXPECTED(link.lang)))
    if exercise:
        reply.title = f"{exercise.title(link.lang)} · Calorifuge"
    if reply.aside is None:
        reply.html = exercise_html(exercise, link, name, view) if exercise else page_html(link, view.body)
    reply.query, reply.memo = link.query, link.memo
    return reply


def _layouts() -> object:
    with one_at_a_time:
        from core.render.charts.layouts import layouts  # late: Altair takes half a second to import

        return layouts()
