"""A small browser for the page of core/page. It needs no Streamlit.

    page = Page("critical-radius?lang=fr").type("r_pipe", "8 mm")
    assert "19,54" in page.answer("loss_bare")

Each action sends what the page's own element says, as the script does, and checks the reply for faults.
Typesetting, layout, the keyboard and the script itself need a real browser: see tests/browser.
"""

import json
from collections import Counter
from html.parser import HTMLParser
from urllib.parse import parse_qsl

from core.page.draw import UNEXPECTED, reply_to
from core.page.messages import Request
from core.plugins.locations import current_registry
from core.text import LANGUAGES

_VOID = {"input", "br", "img"}
_INLINE = {"strong", "sub", "sup", "code", "b"}
_IN_DRAWINGS = {"lineargradient", "radialgradient", "pattern", "clippath", "marker"}


def spaced(words):
    """Any run of spaces, breaking or not, is one plain space."""
    return " ".join(words.split())


class Element:
    def __init__(self, tag="", attributes=()):
        self.tag, self.attributes, self.children = tag, dict(attributes), []

    def __getitem__(self, name):
        return self.attributes[name]

    def __iter__(self):
        """Every element inside it."""
        for child in self.children:
            if isinstance(child, Element):
                yield child
                yield from child

    def all(self, kind="", **attributes):
        """`kind` is a tag, classes, or both: "div.notice.error". `data_do="set"` asks for data-do="set"."""
        tag, *classes = kind.split(".")
        return [
            each
            for each in self
            if tag in ("", each.tag)
            and {*classes} <= {*each.attributes.get("class", "").split()}
            and all(
                each.attributes.get(name.replace("_", "-")) == value for name, value in attributes.items()
            )
        ]

    def find(self, kind="", **attributes):
        """The first one, or None."""
        return next(iter(self.all(kind, **attributes)), None)

    def _words(self):
        inside = "".join(each if isinstance(each, str) else each._words() for each in self.children)
        if "tex" in self.attributes.get("class", "").split():
            return f" ${inside.replace('{,}', ',')}$ "
        return "" if self.tag in ("select", "style") else inside if self.tag in _INLINE else f" {inside} "

    @property
    def text(self):
        """What is written, folded or not, with formulas in LaTeX. It leaves out charts and what fields hold."""
        return spaced(self._words())

    @property
    def value(self):
        """What a field holds, or the key of a list's option."""
        chosen = [each["value"] for each in self.all("option") if "selected" in each.attributes]
        return chosen[0] if self.tag == "select" else self.attributes.get("value", "")

    @property
    def headers(self):
        return [each.text for each in self.all("h2")]

    @property
    def formulas(self):
        """The displayed ones, in LaTeX."""
        return ["".join(each.children) for each in self.all(".tex.display")]

    @property
    def charts(self):
        """What each is fed."""
        return [json.loads(each["data-feed"]) for each in self.all(".plot")]

    def notices(self, tone=None):
        """The words of the boxes of one tone, or of all."""
        return " ".join(each.text for each in self.all(f".notice.{tone}" if tone else ".notice"))

    def buttons(self, start=""):
        return [each for each in self.all("button") if each.text.startswith(start)]


class _Parser(HTMLParser):
    def __init__(self, root):
        super().__init__()
        self.open = [root]

    def handle_starttag(self, tag, attributes):
        self.open[-1].children.append(element := Element(tag, attributes))
        if tag not in _VOID:
            self.open.append(element)

    def handle_endtag(self, tag):
        assert tag in _VOID or self.open.pop().tag == tag

    def handle_data(self, data):
        self.open[-1].children.append(data)


def parsed(html):
    parser = _Parser(root := Element())
    parser.feed(html)
    parser.close()
    assert parser.open == [root]
    return root


class Page(Element):
    """A new visitor at an address such as "critical-radius?h=10". "" is the catalogue."""

    def __init__(self, address="", locale="en-GB", memo=None):
        super().__init__()
        self.id, _, self.query = address.partition("?")
        self.locale, self.memo, self.turns = locale, memo or {}, 0
        self.act()

    def saved(self):
        """What saved.js would send. This browser keeps no work."""
        return {}

    def store(self, change):
        """What saved.js would do with a reply's."""

    def ask(self, do="", name="", value=""):
        self.turns += 1
        sent = {"page": self.id, "query": self.query, "memo": self.memo, "locale": self.locale}
        sent |= {
            "action": {"do": do, "name": name, "value": value},
            "saved": self.saved(),
            "chance": self.turns,
        }
        return self.exchange(json.loads(json.dumps(sent)))

    def exchange(self, request):
        """Both ways through JSON, as with a real host."""
        reply = reply_to(Request.read(request), current_registry(wanted=self.id or None))
        return type(reply)(**json.loads(json.dumps(vars(reply), allow_nan=False)))

    def act(self, do="", name="", value=""):
        return self.show(self.ask(do, name, value))

    def show(self, reply):
        self.reply = reply
        self.query, self.memo, self.html = reply.query, reply.memo, reply.html
        if reply.store:
            self.store(reply.store)
        page = parsed(reply.html).find(".page")
        self.children = [each for each in page.children if each.attributes.get("id") != "no-server"]
        assert not any(spaced(UNEXPECTED(lang)) in self.notices("error") for lang in LANGUAGES)
        ids = Counter(each["id"] for each in self if "id" in each.attributes and each.tag not in _IN_DRAWINGS)
        assert [id for id, count in ids.items() if count > 1] == []
        assert not reply.focus or reply.focus in ids
        return self

    def use(self, element, value=None):
        """Press it, or give it this value."""
        sent = element.attributes.get("value", "") if value is None else value
        return self.act(element["data-do"], element.attributes.get("data-name", ""), sent)

    @property
    def address(self):
        return f"{self.id}?{self.query}"

    @property
    def parameters(self):
        return dict(parse_qsl(self.query, keep_blank_values=True))

    @property
    def main(self):
        return self.find(id="body")

    @property
    def side(self):
        return self.find(id="side")

    def reloaded(self):
        return self.act()

    def shared(self):
        """What someone else sees, who is sent the link."""
        return Page(self.address, self.locale)

    def answer(self, name):
        """The words on a main answer's card, or None."""
        return (card := self.find(".answer", data_result=name)) and card.text

    def step(self, name):
        """The words and working of a step, or None."""
        return (step := self.find(".step", data_step=name)) and step.text

    def field(self, name):
        """With what is said of it, or None."""
        return self.find(id=f"field-{name}")

    def box(self, name):
        return self.field(name).find("input") or self.field(name).find("select")

    def type(self, name, text):
        """Type in a field, then press Enter."""
        return self.use(self.box(name), text)

    def click(self, label, field=None):
        """The first button that has this label; in one field if named."""
        for button in (self.field(field) if field else self).all("button"):
            if label in (button.text, button.attributes.get("aria-label")):
                return self.use(button)
        raise LookupError(f"no button is labelled {label}")

    def pick(self, name, start):
        """In a field's list, the shortest option that starts with these words."""
        listed = self.field(name).find("select") if self.field(name) else self.find("select", id=name)
        options = {spaced("".join(each.children)): each["value"] for each in listed.all("option")}
        return self.use(listed, options[min((each for each in options if each.startswith(start)), key=len)])

    @property
    def stops(self):
        """The slider's `values`, `labels` and `accepted`."""
        return json.loads(self.find(id="live")["data-stops"])

    def drag(self, label):
        """Release the slider at the position that has this label."""
        values = dict(zip(map(spaced, self.stops["labels"]), self.stops["values"], strict=True))
        return self.act("drag", self.find(id="slider")["name"], values[label])

    def frames(self):
        """One for each position of the slider."""
        sent, whole = self.ask("frames").aside, []
        assert sent["token"] == self.find(id="live")["data-token"]
        for item in sent["shelf"]:
            whole.append({key: whole[at] for key, at in item.items()} if isinstance(item, dict) else item)
        return [whole[place] for place in sent["frames"]]
