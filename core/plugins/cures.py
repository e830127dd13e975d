"""What to write instead, for the slips of someone who knows physics better than Python."""

import importlib
import inspect
import keyword
import re
import traceback

from core.errors import DeclarationError, suggestion
from core.text import Text, bilingual

NOT_NUMPY = Text(
    "A formula has no value yet: use the functions of calorifuge.maths, not those of numpy, scipy or math.",
    "Une formule n’a pas encore de valeur : utilisez les fonctions de calorifuge.maths, pas celles de numpy, scipy ou math.",
)
MULTIPLY = Text(
    "To multiply, write *, as in k * (a + b) or 2 * r.",
    "Pour multiplier, écrivez *, comme k * (a + b) ou 2 * r.",
)
NUMBER_THEN_NAME = Text(
    'To multiply, write *, as in 2 * r. A value with its unit goes in quotes: "5 mm".',
    'Pour multiplier, écrivez *, comme 2 * r. Une valeur avec son unité se met entre guillemets : "5 mm".',
)
DECIMAL_COMMA = Text(
    'Is a decimal comma outside quotes? Write 0.9 or "0,9".',
    'Une virgule décimale est-elle hors des guillemets ? Écrivez 0.9 ou "0,9".',
)
RESERVED = Text(
    "Python keeps the word {word} for itself: name your variable {word}_ instead.",
    "Python se réserve le mot {word} : nommez plutôt votre variable {word}_.",
)
KEYBOARD = Text(
    'Outside quotes, write - * / ** and straight quotes ("): r**2, not r². A value with its unit goes in quotes: "20 °C".',
    'Hors des guillemets, écrivez - * / ** et des guillemets droits (") : r**2, et non r². Une valeur avec son unité se met entre guillemets : "20 °C".',
)
RAW_STRING = Text(
    r'LaTeX needs a raw string: r"\Upsilon".', r'Le LaTeX demande une chaîne brute : r"\Upsilon".'
)
F_STRING = Text(
    "Remove the f before the quotes: Calorifuge itself puts the value in place of {name}.",
    "Retirez le f devant les guillemets : Calorifuge remplace lui-même {name} par la valeur.",
)
NOT_ROUNDED = Text(
    "Leave out round(...): results are rounded only when they are printed.",
    "Retirez round(...) : les résultats ne sont arrondis qu’à l’affichage.",
)
BY_KEYWORD = Text("Name these arguments: {names}.", "Nommez ces arguments : {names}.")
IMPORT = Text("Write: from {module} import {name}", "Écrivez : from {module} import {name}")

# Named, not imported: they lie above this layer, and matter only once a plugin has failed.
_PUBLIC = ("calorifuge", "calorifuge.maths", "calorifuge.laws", "calorifuge.figures", "calorifuge.practice")
_OTHER_SPELLINGS = {
    "log": "ln", "max": "maximum", "min": "minimum", "arccosh": "acosh", "arcosh": "acosh", "ch": "cosh",
    "th": "tanh", "racine": "sqrt", "π": "pi", "Pi": "pi", "PI": "pi", "minimizing": "minimising",
}  # fmt: skip
_STRING_OR_COMMENT = re.compile(r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|#.*""")
_AS_A_NAME = re.compile(rf"\b({'|'.join(keyword.kwlist)})\s*=(?!=)|\b(lambda)\b(?![\w\s,]*[:=])")
_NUMBER_THEN_NAME = re.compile(r"(?<![\w.])\d+\.?\d*(?:e-?\d+)?+ *(?!if|else|for|and|or|in\b)[^\W\d]")


def cure_for(error: BaseException, cause: str, code: str) -> Text:
    """`code` is the author's statement. Empty if nothing shows what was meant."""
    bare = _STRING_OR_COMMENT.sub('""', code)
    if isinstance(error, NameError | ImportError):
        return _for_a_name(error, cause)
    if isinstance(error, SyntaxError):
        cure = _for_syntax(cause, bare)
    elif isinstance(error, TypeError | AttributeError):
        cure = _for_a_call(cause, bare)
    elif isinstance(error, DeclarationError) and re.search("is not a formula|takes two values", cause):
        cure = Text()
    else:
        return Text()
    if not cure and (extra := re.search(r"(\w+)\(\) takes .* positional argument", cause)):
        cure = _by_keyword(extra[1])
    return cure or (DECIMAL_COMMA if re.search(r"(?<![\w.])\d+,\d", bare) else Text())


def _for_syntax(cause: str, code: str) -> Text:
    if named := _AS_A_NAME.search(code):
        return RESERVED.fill(word=named[1] or named[2])
    if "unicodeescape" in cause:
        return RAW_STRING
    if "invalid character" in cause:
        return KEYBOARD
    return NUMBER_THEN_NAME if _NUMBER_THEN_NAME.search(code) else Text()


def _for_a_call(cause: str, code: str) -> Text:
    if "ufunc" in cause:
        function = re.search(r"\b(?:np|numpy|special)\.(\w+)\(", code)
        how = _import_of(function[1]) if function else Text()
        return bilingual(lambda lang: f"{NOT_NUMPY(lang)} {how(lang)}".strip())
    if "object is not callable" in cause and not re.search("'(module|NoneType|list|dict|tuple)'", cause):
        return MULTIPLY
    if "__round__" in cause:
        return NOT_ROUNDED
    if "unsupported format string" in cause:
        return F_STRING
    if wrong := re.search(r"(\w+)(?:\.__init__)?\(\) got an unexpected keyword argument '(\w+)'", cause):
        module = _public_names().get(wrong[1])
        if module and callable(called := getattr(importlib.import_module(module), wrong[1])):
            return _stripped(suggestion(wrong[2], inspect.signature(called).parameters))
    return Text()


def _by_keyword(function: str) -> Text:
    """The arguments that a public function requires by name, as `minimising` does `over=`."""
    module = _public_names().get(function)
    every = inspect.signature(getattr(importlib.import_module(module), function)).parameters if module else {}
    names = [f"{p.name}=..." for p in every.values() if p.kind is p.KEYWORD_ONLY and p.default is p.empty]
    return BY_KEYWORD.fill(names=", ".join(names)) if names else Text()


def _for_a_name(error: NameError | ImportError, cause: str) -> Text:
    found = re.search(r"name '(\w+)' (?:is not defined|from 'calorifuge)", cause)
    if not found:
        return Text()
    known = list(_public_names())
    if isinstance(error, NameError):
        *_, (frame, _) = traceback.walk_tb(error.__traceback__)
        known = [name for name in (*frame.f_locals, *frame.f_globals) if not name.startswith("__")]
    return _import_of(found[1]) or _stripped(suggestion(found[1], known))


def _import_of(name: str) -> Text:
    public = _public_names()
    name = name if name in public else _OTHER_SPELLINGS.get(name, name)
    return IMPORT.fill(module=public[name], name=name) if name in public else Text()


def _public_names() -> dict[str, str]:
    return {name: module for module in _PUBLIC for name in importlib.import_module(module).__all__}


def _stripped(text: Text) -> Text:
    return bilingual(lambda lang: text(lang).strip())
