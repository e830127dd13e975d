"""Drives Streamlit's own views (Explore, Batch, Export) without a browser, through its AppTest.

    dashboard = Dashboard("critical-radius?view=explore").type("explore-from-value", "1")
    assert dashboard.charts

`dashboard.page` is the page above and beside them, as in tests/page. An action goes to whichever has its control.
"""

import json
import re

from streamlit.testing.v1 import AppTest

from core.page.draw import UNEXPECTED
from core.page.messages import Reply
from core.text import LANGUAGES
from tests.page.driver import Page, parsed, spaced
from tests.support import ROOT

_MARKDOWN = {"markdown", "title", "header", "subheader", "info", "caption"}


def _from_markdown(source):
    return spaced(re.sub(r"\\([^\w\s])", r"\1", source))


def _words(node):
    if node.type == "html":
        return parsed(node.proto.body).text
    return _from_markdown(node.value if node.type in _MARKDOWN else getattr(node.proto, "label", ""))


class _HostedPage(Page):
    """Its requests go through Streamlit, as host.js sends them."""

    def __init__(self, dashboard, *arguments):
        self.dashboard = dashboard
        super().__init__(*arguments)

    def exchange(self, request):
        app = self.dashboard.app
        sent = request | {"visit": self.dashboard.sent("page")[0]["visit"], "serial": self.turns}
        app.session_state["page"] = {"request": sent}
        app.run()
        return self.latest()

    def latest(self):
        assert not self.dashboard.app.exception
        return Reply(**self.dashboard.sent("page")[0]["reply"])


class Dashboard:
    """A new visitor at an address such as "critical-radius?view=batch"."""

    _components = None  # one registry, as in a server: AppTest would scan every library for each visitor

    def __init__(self, address, locale="en-GB"):
        self.app = AppTest.from_file(str(ROOT / "dashboard/app.py"), default_timeout=300)
        self.app.context["locale"] = locale
        self.app.context["url"] = f"http://127.0.0.1/{address.partition('?')[0]}"
        self.app._bidi_component_manager = Dashboard._components
        self.app.run()
        Dashboard._components = self.app._bidi_component_manager
        self.page = _HostedPage(self, address, locale)
        self._check()

    def _check(self):
        assert not any(spaced(UNEXPECTED(lang)) in self.notices("error") for lang in LANGUAGES)
        return self

    def run(self):
        """After a change to one of Streamlit's widgets."""
        self.app.run()
        self.page.show(self.page.latest())
        return self._check()

    def elements(self, *types):
        return [node for node in self.app.main if node.type in types]

    def sent(self, component):
        """The data of each component of that name."""
        shown = (node.proto for node in self.elements("bidi_component"))
        return [json.loads(each.json)[0] for each in shown if each.component_name == component]

    @property
    def text(self):
        return " ".join(filter(None, [self.page.main.text, *map(_words, self.app.main)]))

    @property
    def html(self):
        return "".join(node.proto.body for node in self.elements("html"))

    @property
    def charts(self):
        """What each is fed, as text."""
        return [spaced(json.dumps(each["feed"], ensure_ascii=False)) for each in self.sent("chart")]

    def notices(self, tone=None):
        return f"{self.page.notices(tone)} {parsed(self.html).notices(tone)}".strip()

    def widget(self, name):
        """The text field of a link parameter, or None."""
        return next((each for each in self.elements("text_input") if each.key.endswith(f"/{name}")), None)

    def box(self, name):
        return self.widget(name) or self.page.box(name)

    def buttons(self, start=""):
        return [node for node in self.elements("button") if _words(node).startswith(start)]

    def type(self, name, text):
        if self.widget(name):
            self.widget(name).set_value(text)
            return self.run()
        self.page.type(name, text)
        return self._check()

    def click(self, label):
        """The first button, or option of a row of buttons, that has this label."""
        for node in self.elements("button", "button_group"):
            if node.type == "button" and _words(node) == label:
                node.click()
                return self.run()
            if node.type == "button_group" and label in map(_from_markdown, node.options):
                return self._select(node, label)
        self.page.click(label)
        return self._check()

    def pick(self, label, option):
        """In the list that has this label, the shortest option that starts with these words."""
        (widget,) = (node for node in self.elements("selectbox", "multiselect") if _words(node) == label)
        return self._select(widget, option)

    def _select(self, widget, start):
        words = sorted((each for each in widget.options if _from_markdown(each).startswith(start)), key=len)
        widget.select(words[0])
        return self.run()

    def upload(self, name, content):
        self.app.file_uploader[0].set_value((name, content, "application/octet-stream"))
        return self.run()
