"""Shows a chart under its title in Streamlit's own views, with the page's script and layouts."""

from pathlib import Path

import streamlit as st

from core.late_imports import one_at_a_time
from core.page import elements
from core.render.captions import as_label, caption_html
from core.render.charts.feed import feed_of
from core.render.charts.plots import NOTHING_TO_DRAW, Plot
from core.text import Language
from dashboard.elements import notice
from dashboard.host import library

_MOUNT = """
export default function ({ data: [{ feed, label, layouts, vega }], parentElement }) {
  const element = parentElement.querySelector(".plot");
  element.ariaLabel = label;
  const vegaEmbed = async () => (await (await import(new URL(vega, document.baseURI))).t()).embed;
  showChart(element, feed, { vegaEmbed, layouts: () => layouts });
}
"""
_SCRIPT = (Path(elements.__file__).with_name("assets") / "charts.js").read_text("utf-8")
_chart = st.components.v2.component(
    "chart", html='<div class="plot" role="img"></div>', js=_SCRIPT + _MOUNT, isolate_styles=False
)


def show_chart(plot: Plot, lang: Language, place: int = 0) -> None:
    """`place` tells apart the charts of one view. After an edit, the chart in that place is fed again."""
    if plot.is_empty:
        notice("info", NOTHING_TO_DRAW.fill(title=as_label(plot.title))(lang))
        return
    with one_at_a_time:
        from core.render.charts.layouts import layouts

    data = {
        "feed": feed_of(plot, lang),
        "label": as_label(plot.title),
        "layouts": layouts(),
        "vega": library("loadVegaEmbed"),
    }
    with st.container(gap=None):
        st.html(f'<p class="chart-title">{caption_html(plot.title)}</p>')
        # In a list, because Streamlit would import pandas to look for tables in a dictionary.
        _chart(key=f"chart-{place}", data=[data])
