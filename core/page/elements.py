"""Small parts of pages. An argument is plain text, safe for anything that a user typed, unless it is named `html`."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Literal
from urllib.parse import urlencode

Tone = Literal["info", "success", "warning", "error"]

_TONE_SIGNS: dict[Tone, str] = {"info": "i", "success": "✓", "warning": "⚠\ufe0e", "error": "✕"}
_VOID = {"input"}


def tag(element: str, /, *html: str, **attributes: object) -> str:
    """`aria_label="x"` gives aria-label="x", and `class_` gives class. True stands alone; False and None are left out."""
    written = "".join(
        f" {name.rstrip('_').replace('_', '-')}" + ("" if value is True else f'="{escape(str(value))}"')
        for name, value in attributes.items()
        if value is not None and value is not False
    )
    return f"<{element}{written}>" + ("" if element in _VOID else f"{''.join(html)}</{element}>")


def button(html: str, do: str, name: str = "", value: str | None = None, **attributes: object) -> str:
    """Pressing it sends that action. Give it an `id` if it must keep the focus while the page changes."""
    return tag("button", html, type="button", data_do=do, data_name=name or None, value=value, **attributes)


def text_field(id: str, do: str, name: str, text: str, **attributes: object) -> str:
    """Enter sends the action, with the text as its value. So does leaving it changed, unless `data_leave` names another."""
    off = {"autocomplete": "off", "autocapitalize": "off", "autocorrect": "off", "spellcheck": "false"}
    return tag("input", id=id, data_do=do, data_name=name, value=text, **{"type": "text"} | off | attributes)


def select(id: str, do: str, name: str, options: Mapping[str, str], chosen: str, **attributes: object) -> str:
    listed = (
        f'<option value="{escape(key)}"{" selected" * (key == chosen)}>{escape(label)}</option>'
        for key, label in options.items()
    )
    return tag("select", *listed, id=id, data_do=do, data_name=name, **attributes)


def page_link(words: str, page: str, parameters: Mapping[str, str], **attributes: object) -> str:
    """To an exercise, or with no page to the catalogue. The script follows it without loading anything again."""
    return tag("a", escape(words), href=f"./{page}?{urlencode(parameters)}", data_page=page, **attributes)


def fold(id: str, summary_html: str, *html: str, opened: bool = False) -> str:
    """Once it is open, only the visitor closes it."""
    return tag("details", tag("summary", summary_html), tag("div", *html), id=id, class_="fold", open=opened)


def notice(tone: Tone, *lines: str, html: str = "") -> str:
    """`html` follows the lines: a button, or an author's prose."""
    body = "".join(f"<p>{escape(line)}</p>" for line in lines)
    role = "alert" if tone == "error" else "status"
    sign = f'<span aria-hidden="true">{_TONE_SIGNS[tone]}</span>'
    return f'<div class="notice {tone}" role="{role}">{sign}<div>{body}{html}</div></div>'


def hints(*lines: str) -> str:
    """Small print."""
    return "".join(f'<p class="hint">{escape(line)}</p>' for line in lines)


def refusal(cause: str) -> str:
    """Why the field above is refused."""
    return f'<p class="echo refused" role="alert">✕ {escape(cause[0].upper() + cause[1:])}</p>'


def text_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    head = "".join(f'<th scope="col">{escape(cell)}</th>' for cell in header)
    body = "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)
    return f'<div class="plain-table" tabindex="0"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'


def tex(latex: str, display: bool = False) -> str:
    """The script typesets it."""
    return f'<span class="tex{" display" * display}">{escape(latex, quote=False)}</span>'
