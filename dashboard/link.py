"""Streamlit's widgets, each of which edits a parameter of the link."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

import streamlit as st

from core.errors import Problem
from core.page.link import Link
from core.text import Text

TOO_MANY = Text("only the first {most} are shown.", "seuls les {most} premiers sont affichés.")


class WidgetLink(Link):
    def text(self, label: str, name: str, default: str, **settings: Any) -> str:
        """Draw a text field for a parameter."""
        current = self.values.get(name, default)
        self._draw(
            partial(st.text_input, label, current, autocomplete="off", **settings), name, current, default
        )
        return current

    def choose(
        self,
        widget: Callable[..., Any],
        label: str,
        name: str,
        options: Mapping[str, str],
        default: str,
        clears: Iterable[str] = (),
        **settings: Any,
    ) -> str:
        """Draw a selectbox, pills or a segmented control. An unknown option is noted, and shows as the default.

        `clears` are the parameters that lose their meaning when the choice changes.
        """
        current = self.option(name, options, default)
        settings |= (
            {"index": list(options).index(current)} if widget == st.selectbox else {"default": current}
        )
        draw = partial(widget, label, list(options), format_func=options.__getitem__, **settings)
        self._draw(draw, name, current, default, clears)
        return current

    def choose_many(
        self,
        label: str,
        name: str,
        options: Mapping[str, str],
        default: list[str],
        most: int,
        **settings: Any,
    ) -> list[str]:
        """Draw a multiselect, whose keys the link joins with commas. Unknown ones are noted, and left out."""
        asked = self.values[name].split(",") if name in self.values else default
        self.check(name, filter(None, asked), options)
        known = [key for key in dict.fromkeys(asked) if key in options]
        if len(known) > most:
            self.ignored.append(Problem(name, TOO_MANY.fill(most=most)))
        current = known[:most]
        settings |= {"format_func": options.__getitem__, "max_selections": most, "select_all": False}
        self._draw(partial(st.multiselect, label, list(options), current, **settings), name, current, default)
        return current

    def _draw(
        self,
        widget: Callable[..., Any],
        name: str,
        current: object,
        default: object,
        clears: Iterable[str] = (),
    ) -> None:
        # The browser knows an option by its words, so a list in another language is another widget.
        key = f"{self.page}/{self.lang}/{name}"

        def keep() -> None:
            value = st.session_state[key]
            self.remove(clears)
            self.set(
                name, None if value == default else ",".join(value) if isinstance(value, list) else value
            )

        # Only when it differs: setting a field's state overwrites what is being typed in it.
        if st.session_state.get(key, current) != current:
            st.session_state[key] = current
        if widget(key=key, on_change=keep) != current:
            # The first edit after a server restart arrives with no callback to receive it.
            keep()
