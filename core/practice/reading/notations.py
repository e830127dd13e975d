"""Rewrites LaTeX, code and a word processor's signs as the plain text that the formula reader reads."""

import re
import unicodedata

from core.values.spelling import FRACTION_SIGNS, plain_characters

# Each table lists patterns and what replaces them, in the order in which they are applied.
_GROUP = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_WRAPPER = (
    rf"\\(?:math(?:rm|it|bf|sf|cal)|text(?:rm|it)?|operatorname|mbox|boxed|num|si|unit) ?{_GROUP}",
    r"\1",
)
_LATEX = (
    (r"^\$(.*)\$$", r"\1"),
    (r"\\(?:left|right|[bB]igg?[lr]?|displaystyle|q?quad|rm)(?![a-zA-Z])|\\[,;:! ]|(?<=[^ =])~", " "),
    (r"^\\[(\[](.*)\\[)\]]$", r"\1"),
    (r"\{,\}", ","),
    (rf"\\(?:SI|qty){_GROUP}{_GROUP}", r"\1 \2"),
    _WRAPPER,
    _WRAPPER,  # one within another
    (r"\\cdotp? ?", "·"),
    (r"\\times", "×"),
    (r"\\ast", "*"),
    (r"\\div", "/"),
    (r"\\(?:approx|simeq)", "≈"),
    (r"\\[lr]?vert", "|"),
    (r"\^ ?\\circ|\^\{\\circ ?\}|\\degree", "°"),
    (r"\^ ?\\prime|\^\{(?:\\prime ?|')\}", "'"),
    (r"\\mu(?![a-z]) ?", "µ"),
    (r"\\infty", "∞"),
    (r"\\partial", "∂"),
    (r"\\ell", " l"),
    (r"\\overline", r"\\bar"),
    (r"\\(d?dot|bar|hat|tilde) ?\{(\\?\w+)\}", r"\2\1"),
    (r"\{\}", ""),
    (r"\\([%{}|])", r"\1"),
    (r"\{([^{}]*)\\over(?![a-z])([^{}]*)\}", r"{{\1}/{\2}}"),
    (r"\\[dtc]frac", r"\\frac"),
    (r"\\frac ?([0-9]) ?([0-9])", r"\\frac{\1}{\2}"),
    (r"\\sqrt ?\[([0-9]+)\]", r" radical{\1}"),
)
_LIBRARY = r"(?<![^\W\d])(?:np|numpy|[mM]ath|sp|sympy|(?:scipy\.)?special|scipy(?:\.constants)?)\."
_CODE = (
    (rf"{_LIBRARY}log(?= ?\([^,]*\))", "ln"),  # in a program, log is always natural
    (rf"{_LIBRARY}power", "pow"),
    (rf"{_LIBRARY}[eE]\b", "%e"),
    (rf"{_LIBRARY}(?=[a-zA-Z])", ""),
    (r"\*\*|\^\^", "^"),
    (r"%e ?\^", " exp^"),
    (r"%e\b", " exp(1)"),
    (r"%pi", " π"),
    (r"(?i)pi ?\( ?\)", "π"),
    (r"(?<=[^ ]) ?\.(?=[*/^)+])", ""),  # 2.*x
    (r"(?i)racine carr[ée]e(?: de)?|racine de|square root of", "√"),
    (r" (?:sur|over) ", "/"),
    (r"[ ;.$]+$|\$", " "),  # the end of a sentence, or of a statement
)
_SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉʰⁱᵏᵐⁿᵖʳˢᵗᵘˣᶻᴸ"
_SCRIPTS = (
    (r"\^?⁻(?=[0-9])", "^-"),  # 10⁻8
    (r"(?<![\w)])³√", "∛"),
    (r"(?<![\w)])⁴√", "∜"),
    (r"(?<![\w)])([¹²³⁴⁵⁶⁷⁸⁹])/([₁₂₃₄₅₆₇₈₉])", r"(\1/\2)"),
    (r"(\^(?:\{[^{}]*\}|[0-9]))(_(?:\{[^{}]*\}|\w))", r"\2\1 "),  # r^2_0
    (rf"([{_SUPERSCRIPTS}]+)([{_SUBSCRIPTS}]+)", r"\2\1"),  # r²₀
    (r"_[{(]([\w,\\∞ ]+)[})]", lambda index: f"_{index[1].replace(' ', '')} "),
    (r"_\\", "_"),
    (r"\\(?:var(?=[a-z]))?", " "),
    (r"(Δ|∆|[Dd]elta) +", r"\1"),
)
_FRACTION_SIGN = re.compile(rf"(?:(?<![\w.,^])([0-9]+) ?)?([{''.join(FRACTION_SIGNS)}])")
_SMALL_FRACTION = re.compile(r"\(([¹²³⁴⁵⁶⁷⁸⁹])/([₁₂₃₄₅₆₇₈₉])\)")
# A raised slash or dot counts only between raised digits: Pr¹ᐟ³, Re⁰·⁸.
_RAISED = re.compile(rf"\^?[{_SUPERSCRIPTS}]+(?:[ᐟ/·˙.,'][{_SUPERSCRIPTS}]+)*")
_RAISED_SIGNS = str.maketrans("⁻ᐟ·˙'", "-/...")
_LOOKALIKES = (
    str.maketrans("µϕɸϵɛϑϱ∆△Ø∏Πп`", "μφφεεθρΔΔΦπππ'")
    | str.maketrans("÷➗:[]{}〖〗【】", "///()()()()")
    | str.maketrans("ΑΒΕΗΚΜΝΡΤ", "ABEHKMNPT")  # Greek capitals
    | str.maketrans("АВСЕНКМРТФ", "ABCEHKMPTΦ")  # Cyrillic ones
    | str.maketrans(_SUBSCRIPTS, unicodedata.normalize("NFKC", _SUBSCRIPTS))
)


def without_latex(typed: str) -> str:
    """Commands that name a symbol or a function keep their backslash."""
    text = plain_characters(typed)
    for old, new in _LATEX:
        text = re.sub(old, new, text)
    return text.strip()


def tidied(typed: str) -> str:
    """With one way left of writing each bracket, power, index and division."""
    text = without_latex(re.sub("[ℯⅇ]", "%e", unicodedata.normalize("NFC", typed)))
    for old, new in (*_CODE, *_SCRIPTS):
        text = re.sub(old, new, text)
    text = _SMALL_FRACTION.sub(lambda small: unicodedata.normalize("NFKC", small[0]), text)
    text = _FRACTION_SIGN.sub(_one_number, _RAISED.sub(_as_a_power, text))
    return " ".join(text.translate(_LOOKALIKES).split())


def _as_a_power(raised: re.Match[str]) -> str:
    lowered = unicodedata.normalize("NFKC", raised[0].lstrip("^").translate(_RAISED_SIGNS))
    return f"^({lowered})"


def _one_number(fraction: re.Match[str]) -> str:
    whole, sign = fraction.groups()
    return f"({whole}+{FRACTION_SIGNS[sign]})" if whole else f"({FRACTION_SIGNS[sign]})"
