"""Shows a chart under its title."""

from __future__ import annotations

import importlib

import streamlit as st

from core.late_imports import one_at_a_time
from core.render.captions import as_label, caption_html
from core.render.charts.plots import BarPlot, LinePlot
from core.render.charts.sensitivity import TornadoPlot
from core.text import Language


def show_chart(plot: LinePlot | BarPlot | TornadoPlot, lang: Language) -> None:
    with one_at_a_time:
        from core.render.charts.layouts import chart_spec, tornado_spec

        for library in ("pyarrow", "pandas"):  # or Streamlit would import them below, out of turn
            importlib.import_module(library)
    spec = tornado_spec(plot, lang) if isinstance(plot, TornadoPlot) else chart_spec(plot, lang)
    with st.container(gap=None):
        st.html(f'<p class="chart-title">{caption_html(plot.title)}</p>')
        st.vega_lite_chart(spec=spec, width="stretch", alt=as_label(plot.title))
