"""Slips in LaTeX, which would show on the page in red, or as something else than was meant."""

import re
from collections.abc import Iterator
from functools import lru_cache

from core.errors import quoted, suggestion
from core.text import Text

UNKNOWN_COMMAND = Text(
    "{command} is not a LaTeX command that Calorifuge knows.{advice}",
    "{command} n’est pas une commande LaTeX connue de Calorifuge.{advice}",
)
UNPAIRED = Text(
    "{opening} and {closing} do not pair up in {latex}.",
    "{opening} et {closing} ne vont pas par paires dans {latex}.",
)
TWO_SCRIPTS = Text(
    "{latex} has two {sign} in a row. Group them in braces, as in T_{{a,b}}.",
    "{latex} a deux {sign} de suite. Groupez-les entre accolades, comme T_{{a,b}}.",
)
NOT_RAW = Text(
    'Python read the \\n of \\n{rest} as a new line. LaTeX needs a raw string: r"...".',
    'Python a lu le \\n de \\n{rest} comme un retour à la ligne. Le LaTeX demande une chaîne brute : r"...".',
)
COMMENTED = Text(
    "LaTeX drops what follows % in {latex}. Write \\%.",
    "LaTeX ignore ce qui suit % dans {latex}. Écrivez \\%.",
)
ONE_CHARACTER = Text(
    "in the symbol {symbol}, only the first character after _ is lowered. Write {cure}.",
    "dans le symbole {symbol}, seul le premier caractère après _ est en indice. Écrivez {cure}.",
)
SPELT_OUT = Text(
    'the symbol {symbol} is shown spelt out. For the Greek letter, write r"\\{name}".',
    'le symbole {symbol} s’affiche en toutes lettres. Pour la lettre grecque, écrivez r"\\{name}".',
)

_GREEK = (
    "alpha", "beta", "gamma", "delta", "epsilon", "varepsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu",
    "nu", "xi", "pi", "rho", "sigma", "tau", "phi", "varphi", "chi", "psi", "omega", "Gamma", "Delta", "Theta",
    "Lambda", "Sigma", "Phi", "Psi", "Omega",
)  # fmt: skip
_COMMON = (*_GREEK, "frac", "dfrac", "sqrt", "mathrm", "text", "times", "cdot", "infty", "partial", "approx")
_STRUCTURE = {"left", "right", "middle", "begin", "end", "limits", "nolimits", "hline"}
_COMMAND = re.compile(r"\\(?:([a-zA-Z]+)|.)", re.DOTALL)


def faults_in_latex(latex: str) -> Iterator[Text]:
    names = [name for name in _COMMAND.findall(latex) if name]
    for name in filter(lambda each: not _is_known(each), names):
        yield UNKNOWN_COMMAND.fill(command=f"\\{name}", advice=_nearest(name))
    bare = _COMMAND.sub("x", latex)
    if bare.count("{") != bare.count("}"):
        yield UNPAIRED.fill(opening="{", closing="}", latex=quoted(latex))
    for opening, closing in (("left", "right"), ("begin", "end")):
        if names.count(opening) != names.count(closing):
            yield UNPAIRED.fill(opening=f"\\{opening}", closing=f"\\{closing}", latex=quoted(latex))
    if twice := re.search(r"([_^])(?:[^\W_]|\{[^{}]*\})\1", bare):
        yield TWO_SCRIPTS.fill(latex=quoted(latex), sign=twice[1])
    if mangled := re.search(r"\n(u|abla|eq)(?![a-zA-Z])", latex):
        yield NOT_RAW.fill(rest=mangled[1])
    if "%" in bare:
        yield COMMENTED.fill(latex=quoted(latex))


def faults_in_symbol(symbol: str) -> Iterator[Text]:
    """In a formula, r_1h may be a product; in a symbol it is a slip."""
    if re.search(r"_[^\W_]{2,}$", symbol):
        yield ONE_CHARACTER.fill(symbol=symbol, cure=re.sub(r"_([^\W_]+)$", r"_{\1}", symbol))
    if (name := re.split(r"[\W_]", symbol)[0]) in _GREEK:
        yield SPELT_OUT.fill(symbol=symbol, name=name)


@lru_cache(maxsize=512)
def _is_known(name: str) -> bool:
    if name in _COMMON or name in _STRUCTURE:
        return True
    from latex2mathml.converter import convert_to_element  # late: it is slow to import

    try:
        # The typesetter passes on a command that it does not know as it stands.
        return f"\\{name}" not in convert_to_element(f"\\{name}{{1}}{{1}}{{1}}").itertext()
    except Exception:  # it knows the command, and wanted other arguments
        return True


def _nearest(name: str) -> Text:
    same_case = (each for each in _COMMON if each[0].isupper() == name[0].isupper())
    return suggestion(f"\\{name}", (f"\\{each}" for each in same_case))
