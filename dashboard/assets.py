"""The dashboard's own style sheets, scripts and markup."""

from __future__ import annotations

from functools import cache
from pathlib import Path


@cache
def assets(*names: str) -> str:
    """The text of these files, one after the other."""
    return "".join((Path(__file__).parent / name).read_text(encoding="utf-8") for name in names)
