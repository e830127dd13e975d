"""Turns an author's LaTeX into plain text, for the terminal and for labels."""

import re
import unicodedata
from functools import lru_cache

_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\s+|.", re.DOTALL)
_SIGNS = {
    "times": " × ", "cdot": "·", "approx": " ≈ ", "simeq": " ≈ ", "sim": " ~ ", "le": " ≤ ", "leq": " ≤ ",
    "ge": " ≥ ", "geq": " ≥ ", "ne": " ≠ ", "neq": " ≠ ", "ll": " ≪ ", "gg": " ≫ ", "pm": "±",
    "to": " → ", "Rightarrow": " ⇒ ", "implies": " ⇒ ", "iff": " ⇔ ", "Leftrightarrow": " ⇔ ",
    "infty": "∞", "int": "∫", "iint": "∬", "oint": "∮", "sum": "Σ", "partial": "∂", "nabla": "∇",
    "circ": "°", "ell": "ℓ", "prime": "′", "dots": "…", "propto": " ∝ ", "in": " ∈ ",
    "quad": "  ", "qquad": "  ", ",": " ", ";": " ", ":": " ", " ": " ", "\\": "; ", "!": "",
    "leqslant": " ≤ ", "geqslant": " ≥ ", "lt": " < ", "gt": " > ", "equiv": " ≡ ", "rightarrow": " → ",
    "ldots": "…", "cdots": "…", "degree": "°", "langle": "⟨", "rangle": "⟩", "lvert": "|", "rvert": "|",
    "left": "", "right": "", "big": "", "Big": "", "displaystyle": "",
}  # fmt: skip
_WRAPPERS = {"mathrm", "text", "mathcal", "mathbf", "mathit", "operatorname", "boxed", "textrm"}
_WRAPPERS |= {"textbf", "textit", "boldsymbol", "mathsf"}
_FUNCTIONS = {"ln", "log", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh"}
_ACCENTS = {"dot": "\u0307", "bar": "\u0304", "hat": "\u0302", "vec": "\u20d7", "overrightarrow": "\u20d7"}
_ACCENTS |= {"overline": "\u0304", "underline": "\u0332", "tilde": "\u0303", "ddot": "\u0308"}
_SCRIPTS = {"_": "_{}", "^": "^{}"}  # tokens that no LaTeX gives
_SIMPLE = re.compile(r"(?:[\w.,'′∂\u0300-\u036f]|(?<=_)\{[^{}]*\})+")
_PRODUCT = re.compile(r"[\d.,]+[^\W\d]")


@lru_cache(maxsize=2048)
def plain_maths(latex: str) -> str:
    return _written(_TOKEN.findall(latex)[::-1])


@lru_cache(maxsize=2048)
def scripted_maths(latex: str) -> str:
    """The same, with each subscript as `_{...}` and each exponent as `^{...}`, for a medium that can set them."""
    return _written([_SCRIPTS.get(each, each) for each in reversed(_TOKEN.findall(latex))])


def _written(tokens: list[str]) -> str:
    parts = []
    while tokens:
        parts.append(_next(tokens))
    return re.sub(r"(?<=\() | (?=\))", "", re.sub(" +", " ", "".join(parts))).strip()


def _next(tokens: list[str]) -> str:
    """Take one item from the end of the list: a character, a group or a command."""
    token = tokens.pop()
    if token == "{":
        parts = []
        while tokens and tokens[-1] != "}":
            parts.append(_next(tokens))
        del tokens[-1:]
        return "".join(parts)
    if token in ("^", "_"):
        script = _argument(tokens)
        return (
            script
            if script == "°"
            else token
            + (f"({script})" if "_" in script else _held_whole(script) if token == "^" else _held(script))
        )
    if token in _SCRIPTS.values():
        script = re.sub(r"([_^])\{(.*?)\}", r"\1\2", _argument(tokens))  # one level only
        return script if script == "°" else f"{token[0]}{{{script}}}"
    if token.startswith("\\"):
        return _command(token[1:], tokens)
    return " " if token.isspace() or token == "~" else token.replace("&", "")


def _argument(tokens: list[str]) -> str:
    while tokens and tokens[-1].isspace():
        tokens.pop()
    return _next(tokens).strip() if tokens else ""


def _held(text: str) -> str:
    return text if _SIMPLE.fullmatch(text) else f"({text})"


def _held_whole(text: str) -> str:
    """Below a bar or in an exponent, where 2π would come apart."""
    return f"({text})" if _PRODUCT.match(text) else _held(text)


def _fraction(tokens: list[str]) -> str:
    return f"{_held(_argument(tokens))}/{_held_whole(_argument(tokens))}"


def _root(tokens: list[str]) -> str:
    if tokens[-1:] != ["["] or "]" not in tokens:
        return f"√({_argument(tokens)})"
    index = "".join(iter(tokens.pop, "]"))[1:]
    return f"({_argument(tokens)})^(1/{index})"


def _following(tokens: list[str]) -> str:
    return next((each for each in reversed(tokens) if each.strip() not in ("", r"\,")), "=")


def _command(name: str, tokens: list[str]) -> str:
    if name in ("frac", "dfrac", "tfrac"):
        fraction, following = _fraction(tokens), _following(tokens)
        ends = following in "=+-<>,;)]}" or (following[1:] in _SIGNS and following != r"\left")
        return f" {fraction}" if ends else f" ({fraction}) "
    if name in _FUNCTIONS and _following(tokens).endswith("frac"):
        while not tokens[-1].endswith("frac"):
            tokens.pop()
        tokens.pop()
        return f" {name}({_fraction(tokens)}) "
    if name == "sqrt":
        return _root(tokens)
    if name in ("Delta", "partial") and tokens[-1:] == [" "] and _following(tokens)[-1].isalpha():
        tokens.pop()  # the space only ends the command: ΔT is one quantity
    if name in _WRAPPERS:
        return _next(tokens) if tokens else ""
    if name in _ACCENTS:
        return _argument(tokens) + _ACCENTS[name]
    if name in _SIGNS:
        return _SIGNS[name]
    return _greek(name) or (f" {name} " if name.isalpha() and tokens[-1:] != [r"\left"] else name)


def _greek(name: str) -> str:
    letter = name.removeprefix("var").upper().replace("LAMBDA", "LAMDA")  # Unicode's spelling
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name[:1].isupper() else 'SMALL'} LETTER {letter}")
    except KeyError:
        return ""
