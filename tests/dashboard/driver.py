"""Drives the dashboard without a browser, through Streamlit's AppTest.

    page = Page("critical-radius?lang=fr").type("r_pipe", "8 mm")
    assert "19,54" in page.answer("loss_bare")

Each action redraws the page, checks it for faults and returns it. Typesetting, layout, the keyboard,
downloads and the page's scripts need Chromium: see tests/browser.
"""

import html
import json
import re
from urllib.parse import parse_qs, urlencode

import pyarrow
from streamlit.testing.v1 import AppTest
from streamlit.testing.v1.element_tree import Block

from core.text import LANGUAGES
from dashboard.routing import UNEXPECTED
from tests.support import ROOT

_MARKDOWN = {"markdown", "title", "header", "subheader", "info", "caption"}


def _spaced(words):
    """Any run of spaces, breaking or not, is one plain space."""
    return " ".join(words.split())


def _from_html(source):
    source = re.sub(
        r'<span class="tex[^>]*>([^<]*)</span>', lambda tex: f"${tex[1].replace('{,}', ',')}$", source
    )
    untagged = re.sub(r"(?s)<(style|script)\b.*?</\1>|<[^>]*>", " ", re.sub("</?strong>", "", source))
    return _spaced(html.unescape(untagged))


def _from_markdown(source):
    if source.startswith(("<figure", '<div class="catalogue"')):
        return _from_html(source)
    source = source.replace("{,}", ",")  # LaTeX's decimal comma
    return _spaced(re.sub(r"\\([^\w\s])", r"\1", source))


def _panel_data(node):
    found = re.fullmatch('<div class="live-data" hidden>([^<]*)</div>', node.proto.body)
    return found and json.loads(html.unescape(found[1]))


def _html(node):
    if data := _panel_data(node):
        return data["frame"]["drawing"] + data["frame"]["cards"]  # the current position
    return node.proto.body


def _words(node):
    if node.type == "html":
        return _from_html(_html(node))
    return _from_markdown(node.value if node.type in _MARKDOWN else getattr(node.proto, "label", ""))


def _chart_words(proto):
    tables = [each.data.data for each in (*proto.datasets, proto) if each.data.data]
    rows = [pyarrow.ipc.open_stream(table).read_all().to_pylist() for table in tables]
    return _spaced(json.dumps([json.loads(proto.spec), rows], ensure_ascii=False, default=str))


class Part:
    """Some of a page, as it was when asked for."""

    def __init__(self, *children):
        self.children = children

    def _nodes(self):
        return (node for child in self.children for node in child)

    def elements(self, *types):
        return [node for node in self._nodes() if node.type in types]

    @property
    def text(self):
        """What is written, with formulas in LaTeX. It leaves out charts and what fields hold."""
        return " ".join(filter(None, map(_words, self._nodes())))

    @property
    def html(self):
        return "".join(map(_html, self.elements("html")))

    @property
    def headers(self):
        return [_words(node) for node in self.elements("header")]

    @property
    def formulas(self):
        """The displayed ones, in LaTeX."""
        in_prose = map(html.unescape, re.findall(r'<span class="tex display">([^<]*)', self.html))
        return [
            *in_prose,
            *(each for node in self.elements("markdown") for each in node.value.split("$$")[1::2]),
        ]

    @property
    def charts(self):
        """Each one's specification and data, as text. The live panel's is left out: see `panel`."""
        charts = (node.proto for node in self.elements("vega_lite_chart"))
        return [_chart_words(proto) for proto in charts if "st-key-live" not in proto.spec]

    @property
    def panel(self):
        """What the live panel is sent."""
        return _panel_data(self.part("live").elements("html")[0])

    def notices(self, tone=r"\w+"):
        """The words of the boxes of one tone, or of all."""
        return _from_html(" ".join(re.findall(rf'(?s)<div class="notice {tone}".*?</div></div>', self.html)))

    def answer(self, name):
        """The words on a main answer's card, or None."""
        card = re.search(rf'(?s)<div class="answer" data-result="{name}">.*?</div>', self.html)
        return card and _from_html(card[0])

    def step(self, name):
        """The words and working of a step, or None."""
        found = re.search(rf'(?s)<div class="step st-key-step-{name}">.*?</div>', self.html)
        return found and _from_html(found[0])

    def part(self, key):
        """The container of that key, or None."""
        return next(
            (
                Part(*node.children.values())
                for node in self._nodes()
                if isinstance(node, Block) and node.key == key
            ),
            None,
        )

    def field(self, name):
        """With what is said of it, or None."""
        widgets = (each for each in self.elements("text_input", "selectbox") if each.key)
        if loose := [each for each in widgets if each.key.endswith(f"/{name}")]:
            loose += (self.part(f"notes-{name}") or Part()).children
        return self.part(f"field-{name}") or (Part(*loose) if loose else None)

    def box(self, name):
        (box,) = self.field(name).elements("text_input")
        return box

    def buttons(self, start=""):
        return [node for node in self.elements("button") if _words(node).startswith(start)]

    def labelled(self, label):
        """The list that has this label."""
        (widget,) = (node for node in self.elements("selectbox", "multiselect") if _words(node) == label)
        return widget


class Page(Part):
    """A new visitor at an address such as "critical-radius?h=10". "" is the catalogue."""

    _components = None  # one registry, as in a server: AppTest would scan every library for each visitor

    def __init__(self, address="", locale="en-GB"):
        self.id, _, query = address.partition("?")
        self.locale = locale
        self.app = AppTest.from_file(str(ROOT / "dashboard/app.py"), default_timeout=300)
        self.app.context["locale"] = locale
        self.app._bidi_component_manager = Page._components
        if self.id:  # AppTest can only switch to a page that is a file
            pages = self.app.run()._registered_pages
            self.app._page_hash = {each["url_pathname"]: key for key, each in pages.items()}[self.id]
        self.go_to(query)
        Page._components = self.app._bidi_component_manager

    @property
    def children(self):
        return self.app.main.root.children.values()

    @property
    def main(self):
        return Part(*self.app.main.children.values())

    @property
    def address(self):
        return f"{self.id}?{urlencode(self.app.query_params, doseq=True)}"

    def run(self):
        self.app.run()
        assert not self.app.exception
        assert not any(_spaced(UNEXPECTED(lang)) in self.notices("error") for lang in LANGUAGES)
        return self

    def go_to(self, query):
        """Change the address within the visit, as Back and Forward do."""
        self.app.query_params = parse_qs(query, keep_blank_values=True)
        return self.run()

    def reloaded(self):
        return Page(self.address, self.locale)

    def fill(self, name, text):
        """Type in a field, then leave it."""
        self.box(name).set_value(text)
        return self.run()

    def type(self, name, text):
        """Type in a field, then press Enter, which in Practice also checks the answer."""
        self.fill(name, text)
        for check in (each for each in self.field(name).buttons() if each.key.endswith("/check")):
            check.click()
            self.run()
        return self

    def click(self, label, field=None):
        """The first button, or option of a row of buttons, that has this label; in one field if named."""
        for node in (self.field(field) if field else self).elements("button", "button_group"):
            if node.type == "button" and _words(node) == label:
                node.click()
                return self.run()
            if node.type == "button_group" and label in map(_from_markdown, node.options):
                return self._select(node, label)
        raise LookupError(f"no button is labelled {label}")

    def pick(self, label, option):
        """In the list that has this label, the shortest option that starts with these words."""
        return self._select(self.labelled(label), option)

    def _select(self, widget, start):
        words = sorted((each for each in widget.options if _from_markdown(each).startswith(start)), key=len)
        widget.select(words[0])
        return self.run()

    def unfold(self, group):
        """Open a folded group of inputs, on an English page."""
        self.app.session_state[f"fold/{self.id}/en/{group}"] = True
        return self.run()

    def drag(self, label):
        """Release the slider at the position that has this label."""
        panel = self.panel
        values = dict(zip(map(_spaced, panel["labels"]), panel["values"], strict=True))
        return self.ask_panel(field=panel["field"], value=values[label])

    def ask_panel(self, **request):
        """Send a request as panel.js does."""
        request = {"session": self.panel["session"], "serial": f"after {self.panel['served']}"} | request
        self.app.session_state[f"live/{self.id}"] = {"request": request}
        return self.run()

    def upload(self, name, content):
        self.app.file_uploader[0].set_value((name, content, "application/octet-stream"))
        return self.run()
