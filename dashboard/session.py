"""Keeps the browser's link and that of Streamlit's own widgets in step.

Nothing here is a loss if the server stops: the browser then sends its request again.
"""

import secrets
from dataclasses import dataclass, field, replace
from urllib.parse import urlencode, urlsplit

import streamlit as st

from core.page.messages import Reply, Request
from core.text import language_of
from dashboard.link import WidgetLink

OWN_VIEWS = ("explore", "batch", "export")  # modules of dashboard.views, imported when first opened


@dataclass
class Session:
    visit: str = field(default_factory=lambda: secrets.token_hex(4))
    files: dict[str, str] = field(default_factory=dict)  # the addresses of the scripts
    serial: object = None  # of the browser's last request
    reply: Reply | None = None
    link: WidgetLink | None = None  # that reply's, as the widgets have left it
    queries: list[str] = field(default_factory=list)  # all that the link has been since that request
    edits: int = 0  # by the visitor, in the widgets. Each is a step of the browser's history

    @property
    def own_view(self) -> str | None:
        return next((each for each in OWN_VIEWS if self.link and self.link.values.get("view") == each), None)

    def next_request(self, sent: object) -> tuple[Request, object]:
        """With its serial: the browser's, if it has sent a new one, or else the link as it stands."""
        link = self.link
        if link is None:
            return _first_request(), None
        self.edits += link.query != self.queries[-1]
        if not isinstance(sent, dict) or sent.get("visit") != self.visit or sent.get("serial") == self.serial:
            return Request(link.page, link.query, link.memo, link.browser_lang), self.serial
        request = Request.read(sent)
        # The browser may not have heard of a widget's edit yet. After a restart, it is we who are behind.
        if (
            self.own_view
            and request.action.do
            and request.page == link.page
            and request.query in self.queries
        ):
            request = replace(request, query=link.query)
        return request, sent.get("serial")

    def reply_that_stands(self, serial: object) -> Reply | None:
        """Only the browser has the saved work, so only its own request can redraw what is not Streamlit's."""
        return self.reply if serial == self.serial and not self.own_view else None

    def note(self, request: Request, serial: object, reply: Reply) -> WidgetLink:
        self.queries = [*(self.queries if serial == self.serial else []), reply.query]
        self.serial, self.reply = serial, reply
        self.link = WidgetLink.read(request.page, reply.query, reply.memo, language_of(request.locale))
        return self.link


def _first_request() -> Request:
    """From the address, so that the page need not wait for its own script."""
    query = urlencode([(name, each) for name in st.query_params for each in st.query_params.get_all(name)])
    page = urlsplit(st.context.url or "").path.rpartition("/")[2]
    base = st.get_option("server.baseUrlPath").strip("/").rpartition("/")[2]
    return Request("" if page == base else page, query, locale=st.context.locale or "")
