"""Starts Streamlit on the dashboard."""

from __future__ import annotations

import gc
import importlib
import os
import re
import socket
import threading
import time
import webbrowser
from contextlib import suppress
from pathlib import Path

from core.errors import InputError, Problem
from core.late_imports import one_at_a_time
from core.plugins.locations import current_registry
from core.text import Language, Text

LOCAL_HOST = "127.0.0.1"
_USUAL_PORTS = range(8501, 8601)
_FIRST_PAGE_SECONDS = 2.5
_APP = Path(__file__).with_name("app.py")

BAD_PORT = Text("a port is between 1 and 65535.", "un port est compris entre 1 et 65535.")
BAD_PATH = Text(
    "write a path such as /calorifuge, with letters, digits, - and _.",
    "écrivez un chemin comme /calorifuge, fait de lettres, de chiffres, de - et de _.",
)
CANNOT_LISTEN = Text(
    "cannot listen on {host}, port {port}: {cause}.",
    "impossible d’écouter sur {host}, port {port} : {cause}.",
)
READY = Text(
    "Calorifuge is at {url} (Ctrl+C stops it).", "Calorifuge est à l’adresse {url} (Ctrl+C pour l’arrêter)."
)
EXPOSED = Text(
    "It listens on {host} and has no login: anyone who can reach this computer can use it.",
    "Il écoute sur {host}, sans authentification : quiconque atteint cet ordinateur peut l’utiliser.",
)


def serve(host: str, port: int | None, open_browser: bool, lang: Language, base_path: str = "") -> None:
    """Returns when the server is stopped."""
    base_path = base_path.strip("/")
    if not re.fullmatch(r"([\w-]+(/[\w-]+)*)?", base_path, re.ASCII):
        raise InputError([Problem("--base-path", BAD_PATH)])
    port = _free_port(host, port)
    from streamlit.web import cli  # late, so that `--help` and a refused port are instant

    keep_offline()
    threading.Thread(target=_announce, args=(host, port, base_path, open_browser, lang), daemon=True).start()
    cli.main(["run", str(_APP), *streamlit_flags(host, port, base_path)], standalone_mode=False)


def streamlit_flags(host: str, port: int, base_path: str = "") -> list[str]:
    """The other settings are in .streamlit/config.toml."""
    flags = {
        "server.address": host,
        "server.port": port,
        "server.headless": "true",
        "logger.hideWelcomeMessage": "true",
        "logger.level": "warning",
        "client.allowedOrigins": "",  # Streamlit's cloud, which the browser would check for at every edit
    }
    if base_path:
        flags["server.baseUrlPath"] = base_path
    return [f"--{name}={value}" for name, value in flags.items()]


def keep_offline() -> None:
    """Streamlit looks up this computer's public address when a request has an unknown Origin."""
    from streamlit import net_util

    for look_up in ("get_external_ip", "get_internal_ip"):
        setattr(net_util, look_up, lambda: None)


def _free_port(host: str, wanted: int | None) -> int:
    if wanted is not None and not 0 < wanted < 65536:
        raise InputError([Problem("--port", BAD_PORT)])
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    cause = ""
    for port in _USUAL_PORTS if wanted is None else [wanted]:
        try:
            socket.create_server((host, port), family=family).close()
        except (OSError, TypeError) as error:
            number = getattr(error, "errno", None) or 0
            cause = os.strerror(number) if number > 0 else str(error)
        else:
            return port
    where = CANNOT_LISTEN.fill(host=host, port=wanted or _USUAL_PORTS[0], cause=cause)
    raise InputError([Problem("--host, --port", where)])


def _announce(host: str, port: int, base_path: str, open_browser: bool, lang: Language) -> None:
    address = {"0.0.0.0": LOCAL_HOST, "::": "::1"}.get(host, host)
    for _ in range(1200):
        try:
            socket.create_connection((address, port), timeout=1).close()
        except OSError:
            time.sleep(0.05)
            continue
        url = f"http://{f'[{address}]' if ':' in address else address}:{port}"
        url += f"/{base_path}/" if base_path else ""
        print(READY.fill(url=url)(lang), flush=True)
        if host not in (LOCAL_HOST, "localhost", "::1"):
            print(EXPOSED.fill(host=host)(lang), flush=True)
        if open_browser:
            webbrowser.open(url)
        _warm_up(catalogue_first=open_browser)
        return


def _warm_up(catalogue_first: bool) -> None:
    """Load what the first page needs while the browser is still loading its own scripts."""
    for module in (".host", "streamlit.emojis", "PIL.Image"):
        with suppress(ImportError):  # the last two are Streamlit's own late imports, and may go
            importlib.import_module(module, __package__)
    if not catalogue_first:  # a link to one exercise may come first, and has the processors meanwhile
        time.sleep(_FIRST_PAGE_SECONDS)
    current_registry()  # one plugin at a time: a page that needs only one does not wait for the rest
    with one_at_a_time:
        from core.render.charts.layouts import layouts

        layouts()
    gc.freeze()  # all this stays, and searching it for garbage would stall every visitor for a tenth of a second
