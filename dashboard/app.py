"""The Streamlit script: `streamlit run dashboard/app.py`."""

from dashboard.host import show_site

show_site()
