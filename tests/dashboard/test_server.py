import inspect
import re

from streamlit import net_util
from streamlit.web.server import server_util

from dashboard.server import keep_offline


def test_an_unknown_origin_makes_streamlit_look_up_no_address(monkeypatch):
    # Read from the source, because keep_offline would also set a name that Streamlit no longer has.
    look_ups = {"get_external_ip", "get_internal_ip"}
    assert look_ups <= set(re.findall(r"(?m)^def (\w+)", inspect.getsource(net_util)))
    assert set(re.findall(r"net_util\.(\w+)", inspect.getsource(server_util))) == look_ups

    called = []
    for name in look_ups:
        monkeypatch.setattr(net_util, name, lambda name=name: called.append(name))
    assert not server_util.is_url_from_allowed_origins("http://unknown.invalid")
    assert set(called) == look_ups
    called.clear()
    keep_offline()
    assert not server_util.is_url_from_allowed_origins("http://unknown.invalid")
    assert called == []
