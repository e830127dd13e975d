"""Shows the page of core/page as one Streamlit component, and under it the views that are Streamlit's own."""

from __future__ import annotations

import hashlib
import importlib
import logging
import secrets
import threading
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import streamlit as st
from streamlit.components.v1 import declare_component

from core.model.exercise import Exercise
from core.page import draw
from core.page.frame import REMOVE, about_the_link
from core.page.messages import Reply, Request
from core.plugins.locations import current_registry
from core.plugins.registry import Registry
from core.text import language_of
from dashboard.elements import notice
from dashboard.link import WidgetLink
from dashboard.server import keep_offline
from dashboard.visit import WidgetVisit

OWN_VIEWS = ("explore", "batch", "export")  # modules of dashboard.views, imported when first opened

_HERE = Path(__file__).parent
_ASSETS = Path(draw.__file__).with_name("assets")
_ICON, _SCRIPT, _STYLE = ((_HERE / name).read_text("utf-8") for name in ("icon.svg", "host.js", "host.css"))
_component = st.components.v2.component("page", js=_SCRIPT, css=_STYLE, isolate_styles=False)
_frames_turn = threading.Lock()


@dataclass
class _Session:
    """Nothing here is a loss if the server stops: the browser then sends its request again."""

    visit: str = field(default_factory=lambda: secrets.token_hex(4))
    serial: object = None  # of the browser's last request
    link: WidgetLink | None = None  # as Streamlit's own widgets have left it
    reply: Reply | None = None
    queries: list[str] = field(default_factory=list)  # all that the link has been since that request
    edits: int = 0  # by the visitor, in those widgets. Each is a step of the browser's history


def show_site() -> None:
    keep_offline()
    session: _Session = st.session_state.setdefault("session", _Session())
    if session.link and session.link.query != session.queries[-1]:
        session.edits += 1
    request, serial = _request(session)
    registry = current_registry(
        wanted=request.page or None
    )  # one exercise opens before the others are loaded
    # Only the browser has the saved work, so only its own request can redraw what is not Streamlit's.
    if session.reply is None or serial != session.serial or _own_view(session.link):
        session.reply = _reply_in_turn(request, registry)
    session.queries = [*(session.queries if serial == session.serial else []), session.reply.query]
    reply, session.serial = session.reply, serial
    link = session.link = WidgetLink.read(request.page, reply.query, reply.memo, language_of(request.locale))

    st.set_page_config(page_title=reply.title, page_icon=_ICON, layout="wide")
    data = {"visit": session.visit, "serial": serial, "edits": session.edits, "reply": vars(reply)}
    # In a list, because Streamlit would import pandas to look for tables in a dictionary.
    _component(key="page", data=[data | {"files": _files()}], on_request_change=lambda: None)
    if (view := _own_view(link)) and (exercise := registry.exercises.get(link.page)):
        _show_own_view(view, exercise, link)
        if link.query != reply.query:  # the view has completed it
            session.queries.append(link.query)
            st.rerun()


def _request(session: _Session) -> tuple[Request, object]:
    """The browser's, if it has sent a new one. Or else the link as it stands, at first that of the address."""
    sent, link = st.session_state.get("page", {}).get("request"), session.link
    if isinstance(sent, dict) and sent.get("visit") == session.visit and sent.get("serial") != session.serial:
        request = Request.read(sent)
        # The browser may not have heard of a widget's edit yet. After a restart, it is we who are behind.
        if link and request.action.do and request.page == link.page and request.query in session.queries:
            request = replace(request, query=link.query) if _own_view(link) else request
        return request, sent.get("serial")
    if link:
        return Request(link.page, link.query, link.memo, link.browser_lang), session.serial
    query = urlencode([(name, each) for name in st.query_params for each in st.query_params.get_all(name)])
    page = urlsplit(st.context.url or "").path.rpartition("/")[2]
    base = st.get_option("server.baseUrlPath").strip("/").rpartition("/")[2]
    return Request("" if page == base else page, query, locale=st.context.locale or ""), None


def _reply_in_turn(request: Request, registry: Registry) -> Reply:
    """A slider's frames cost as much as ten edits. Made for all visitors at once, they would hold every edit up."""
    if request.action.do != "frames":
        return draw.reply_to(request, registry)
    with _frames_turn:
        st.session_state.get("page")  # Streamlit stops the run here if the visitor has moved on
        return draw.reply_to(request, registry)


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


def _own_view(link: WidgetLink | None) -> str | None:
    return next((each for each in OWN_VIEWS if link and link.values.get("view") == each), None)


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
