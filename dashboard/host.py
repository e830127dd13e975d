"""Shows the page of core/page as one Streamlit component, and under it the views that are Streamlit's own."""

from __future__ import annotations

import hashlib
import importlib
import logging
from functools import cache
from pathlib import Path

import streamlit as st
from streamlit.components.v1 import declare_component

from core.model.exercise import Exercise
from core.page import draw
from core.page.frame import REMOVE, about_the_link
from core.page.messages import Reply, Request
from core.plugins.locations import current_registry
from core.plugins.registry import Registry
from dashboard.elements import notice
from dashboard.frames import FrameMaker
from dashboard.link import WidgetLink
from dashboard.server import keep_offline
from dashboard.session import Session
from dashboard.visit import WidgetVisit

_HERE = Path(__file__).parent
_ASSETS = Path(draw.__file__).with_name("assets")
_ICON, _SCRIPT, _STYLE = ((_HERE / name).read_text("utf-8") for name in ("icon.svg", "host.js", "host.css"))
_component = st.components.v2.component("page", js=_SCRIPT, css=_STYLE, isolate_styles=False)
_frames = FrameMaker()


def show_site() -> None:
    keep_offline()
    session: Session = st.session_state.setdefault("session", Session())
    request, serial = session.next_request(st.session_state.get("page", {}).get("request"))
    # A link to one exercise opens before the others are loaded.
    registry = current_registry(wanted=request.page or None)
    reply = session.reply_that_stands(serial) or _reply(request, registry)
    if serial is None:  # once the browser asks, the page's script keeps the title
        st.set_page_config(page_title=reply.title, page_icon=_ICON, layout="wide")
    session.files = session.files or _files()
    _stop_if_overtaken()
    link = session.note(request, serial, reply)

    data = {"visit": session.visit, "serial": serial, "edits": session.edits, "reply": vars(reply)}
    # In a list, because Streamlit would import pandas to look for tables in a dictionary.
    _component(key="page", data=[data | {"files": session.files}], on_request_change=lambda: None)
    if session.own_view and (exercise := registry.exercises.get(link.page)):
        _show_own_view(session.own_view, exercise, link)
        if link.query != reply.query:  # the view has completed it
            session.queries.append(link.query)
            st.rerun()


def _reply(request: Request, registry: Registry) -> Reply:
    if request.action.do != "frames":
        return draw.reply_to(request, registry)
    return _frames.reply_to(request, registry, when_called=_stop_if_overtaken)


def _stop_if_overtaken() -> None:
    """Reading its state is where Streamlit stops a run, if the visitor has sent another request."""
    st.session_state.get("page")


def _files() -> dict[str, str]:
    """The addresses of the page's own scripts, and of the libraries that come with Streamlit."""
    served = declare_component(f"page-{_assets_version()}", path=_ASSETS)
    return {
        "page": f"component/{served.name}",
        "katex": library("rehype-katex"),
        "vega": library("loadVegaEmbed"),
    }


@cache
def _assets_version() -> str:
    """In their address, so that a browser never mixes two releases."""
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(_ASSETS.iterdir()))).hexdigest()[:8]


@cache
def library(name: str) -> str:
    (path,) = (Path(st.__file__).parent / "static/static/js").glob(f"{name}.*.js")
    return f"static/js/{path.name}"


def _show_own_view(view: str, exercise: Exercise, link: WidgetLink) -> None:
    about = st.empty()  # filled last: each widget checks its own parameter as it is drawn
    try:
        importlib.import_module(f".views.{view}", __package__).show(WidgetVisit(exercise, link))
    except Exception:
        logging.getLogger(__name__).exception("The page could not be drawn")
        notice("error", draw.UNEXPECTED(link.lang))
    if problems := [each for each in link.ignored if each.field.startswith(f"{view}-")]:
        with about.container():
            st.html(about_the_link(problems, link.lang))
            st.button(REMOVE(link.lang), on_click=link.remove, args=([each.field for each in problems],))
