"""Turns a Vega-Lite chart into SVG, with vl-convert."""

import subprocess
import sys
from functools import cache

from core.errors import UnreadableError
from core.text import Text

UNDER_A_LIMIT = Text(
    "The charts cannot be drawn under this limit on memory (ulimit -v or -d). Their converter reserves about 70 GB of addresses, although it uses little. Raise the limit, or remove it.",
    "Les graphes ne peuvent pas être tracés avec cette limite de mémoire (ulimit -v ou -d). Leur convertisseur réserve environ 70 Go d’adresses, même s’il en utilise peu. Relevez la limite, ou retirez-la.",
)
_TRIAL = "import vl_convert; vl_convert.vegalite_to_svg({'mark': 'point'})"


def as_svg(spec: str) -> str:
    if _would_abort():
        raise UnreadableError(UNDER_A_LIMIT)
    import vl_convert  # late: it is large

    return vl_convert.vegalite_to_svg(spec, allowed_base_urls=[])


@cache
def _would_abort() -> bool:
    """Short of addresses, the converter ends the whole process. So under a limit, another one tries it first."""
    if sys.platform == "win32":
        return False
    import resource

    limits = (resource.getrlimit(each)[0] for each in (resource.RLIMIT_AS, resource.RLIMIT_DATA))
    if all(limit == resource.RLIM_INFINITY for limit in limits):
        return False
    return subprocess.run([sys.executable, "-P", "-c", _TRIAL], capture_output=True).returncode < 0
