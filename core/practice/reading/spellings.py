"""The ways in which a student may type a symbol, and how a run of them comes apart: `2πλL`, `hr_1`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import product

from core.caching import cached_property
from core.errors import DID_YOU_MEAN, UnreadableError, quoted, suggestion
from core.formulas.plain_maths import plain_maths
from core.formulas.tree import Symbol
from core.practice.reading.function_names import RESERVED_WORDS, WORDS
from core.practice.reading.notations import tidied
from core.text import Text

UNKNOWN_SYMBOL = Text(
    "{typed} is not a symbol of this question.{advice}",
    "{typed} n’est pas un symbole de cette question.{advice}",
)
FOR_THE_EXPONENTIAL = Text(" For an exponential, write exp(…).", " Pour une exponentielle, écrivez exp(…).")
TWO_PRODUCTS = Text(
    "{typed} can be read in two ways. Type the one that you mean: {first}, or {second}.",
    "{typed} peut se lire de deux façons. Tapez celle que vous voulez : {first}, ou bien {second}.",
)

NUMBER = re.compile(r"(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)(?P<exponent>[eE][-+]?[0-9]+)?")
PI = ("pi", "π", "Pi", "PI")

_MISREAD = str.maketrans("IoO", "l00")  # in print, In and To look like ln and T0
_ACCENTS = {"\u0307": "dot", "\u0304": "bar", "\u0302": "hat", "\u0303": "tilde", "\u0308": "ddot"}
_AS_HEARD = {
    "lambda": ("lamda", "lanbda", "landa", "lambda_"),
    "theta": ("teta", "thêta", "théta", "téta"),
    "rho": ("ro", "rhô"),
    "epsilon": ("eps",),
    "omega": ("oméga",),
    "beta": ("bêta", "béta"),
    "eta": ("êta",),
    "phi": ("fi",),
    "Delta": ("Delta_", "delta_", "Δ_", "d", "D"),
    "∞": ("inf", "infini", "infty", "oo"),
}
# What a keyboard without Greek, or another textbook, has for a letter.
_STAND_INS = {
    "ω": "w", "ν": "v", "ρ": "p", "ε": "e Ɛ", "β": "ß B",
    "λ": "k", "a": "α alpha", "S": "A", "c": "cp c_p", "R": "Rth R_th",
}  # fmt: skip
# Of two readings of a run, the cheaper wins. A symbol as printed costs 2, and a dot nothing.
_COST_OF_LOOSE = 30
_COST_OF_BARRED = 100
_LONGEST_MENDED = 20
_MOST_RUNS_KEPT = 500

Pieces = tuple[str, ...]


def keyboard_spelling(symbol: Symbol) -> str:
    """As in `lambda_g`."""
    return "_".join(map(_spelt_out, _parts(symbol)))


@lru_cache(maxsize=2048)
def _parts(symbol: Symbol) -> list[str]:
    """The letter, then each of its indices. T(r) is T."""
    plain = re.sub(r"(?<=[^_^])\([^()]*\)$", "", plain_maths(symbol.symbol))
    return re.findall(r"[^_,()^]+", tidied(plain).replace(" ", ""))


def _spelt_out(part: str) -> str:
    def name(char: str) -> str:
        greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(char, ""))
        if not greek:
            return _ACCENTS.get(char, char)
        word = greek[2].lower().replace("lamda", "lambda")
        return word.capitalize() if greek[1] == "CAPITAL" else word

    return unicodedata.normalize("NFC", "".join(map(name, unicodedata.normalize("NFD", part))))


def _spellings(symbol: Symbol) -> Iterator[tuple[int, str]]:
    """Each with how far it is from the symbol as printed, so that `Re` is Re before it is R_e."""
    parts = _parts(symbol)
    for form in (parts, [*map(_spelt_out, parts)]) if parts else ():
        letter, *indices = form
        small = letter[0].lower() + letter[1:] if letter != parts[0] else letter  # phi for Φ
        for first, gap, between in product((letter, small), ("_", ""), (",", "_", "")):
            spelling = first + (gap + between.join(indices) if indices else "")
            yield 3 if first != letter else int(bool(indices) and not gap), spelling
    yield 2, symbol.name
    yield 3, symbol.name.replace("_", "")


def _loose_spellings(symbol: Symbol) -> Iterator[str]:
    """With the capitals of an index or of a Greek letter changed, or with that letter spelt by ear."""
    letter, *indices = _parts(symbol) or [""]
    letters = {letter, "ell"} if letter == "l" else {letter}
    if (spelt := _spelt_out(letter)) != letter:
        letters |= {spelt, spelt.lower(), spelt.upper(), spelt.capitalize()} | _as_heard(spelt)
        letters |= {letter.swapcase()} if len(letter) == 1 else set()
    for between in (",", "_", ""):
        index = between.join(indices)
        forms = {index, index.lower(), index.upper(), index.capitalize()} | _as_heard(index)
        yield from (
            first + (gap + last if last else "") for first, gap, last in product(letters, ("_", ""), forms)
        )


def _guessed_spellings(symbol: Symbol) -> Iterator[tuple[bool, str]]:
    """With a stand-in for its letter, or an o for a nought; then, marked as less likely, with its other case."""
    letter, *indices = _parts(symbol) or [""]
    index = "".join(indices)
    letters = [*_STAND_INS.get(letter, "").split(), letter, letter.swapcase()]
    for first, gap, last in product(letters, ("_", ""), {index, index.lower(), index.replace("0", "o")}):
        yield first == letter.swapcase(), first + (gap + last if last else "")


def _as_heard(spelt: str) -> set[str]:
    return {
        each + spelt[len(name) :]
        for name, heard in _AS_HEARD.items()
        if name in (spelt[: len(name)], spelt.lower())
        for each in heard
    }


@dataclass(frozen=True)
class Vocabulary:
    """What each spelling stands for. `barred` symbols are known only so that a refusal can name them."""

    symbols: Mapping[str, Symbol]
    barred: frozenset[Symbol]
    words: frozenset[str]  # functions and π
    loose: frozenset[str]  # spellings and words that are read only where nothing else fits
    unknown: Text = UNKNOWN_SYMBOL
    _runs: dict[tuple[str, str], list[Pieces]] = field(default_factory=dict, init=False)

    @classmethod
    def of(
        cls, usable: Iterable[Symbol], barred: Iterable[Symbol], functions: Iterable[str] = ()
    ) -> Vocabulary:
        """Where two symbols are spelt alike, the earlier one has the spelling."""
        groups, reserved = (tuple(usable), tuple(barred)), frozenset({*RESERVED_WORDS, *functions, *PI})
        symbols: dict[str, Symbol] = {}
        for group in groups:
            found = [(far, spelling, each) for each in group for far, spelling in _spellings(each)]
            for _, spelling, each in sorted(found, key=lambda item: item[0]):
                if spelling not in reserved:
                    symbols.setdefault(spelling, each)
        words = reserved | (WORDS - symbols.keys())
        meanings: dict[str, set[Symbol]] = {}
        for each in dict.fromkeys(groups[0]):
            for spelling in set(_loose_spellings(each)) - words - symbols.keys() - {""}:
                meanings.setdefault(spelling, set()).add(each)
        loose = {
            spelling: its.pop()
            for spelling, its in meanings.items()
            if len(its) == 1 and spelling.translate(_MISREAD) not in symbols  # ro may be r0
        }
        return cls(
            symbols | loose, frozenset(groups[1]) - set(groups[0]), words, (words - reserved).union(loose)
        )

    @cached_property
    def with_guesses(self) -> Vocabulary:
        """Also knows H for h, or w for ω, where these spell nothing else that the student could mean."""
        usable = dict.fromkeys(each for each in self.symbols.values() if each not in self.barred)
        found = [(rank, spelling, each) for each in usable for rank, spelling in _guessed_spellings(each)]
        guesses: dict[str, Symbol] = {}
        for _, spelling, each in sorted(found, key=lambda item: item[0]):
            other = self.symbols.get(spelling)
            is_free = other is None or (other in self.barred and other.unit.dimension != each.unit.dimension)
            if is_free and spelling and spelling not in self.words:
                guesses.setdefault(spelling, each)
        return replace(self, symbols={**self.symbols, **guesses}, loose=self.loose.union(guesses))

    def is_usable(self, spelling: str) -> bool:
        return spelling in self.symbols and self.symbols[spelling] not in self.barred

    def split(self, run: str, then: str) -> list[Pieces]:
        """A run of letters and digits as numbers, symbols, functions, commas and dots.

        The likeliest reading comes first, then another if there is one.
        `then` is "^" or "π" if that comes next: a last e may be the exponential's, and a last 2 a factor.
        """
        if known := self._runs.get((run, then)):
            return known
        if not (readings := self._readings(run, then)):
            raise self._unknown(run, then)
        (cost, pieces), *others = readings
        if others and others[0][0] == cost and cost < _COST_OF_BARRED:
            first, second = ("*".join(each).replace("*.*", "*") for _, each in readings)
            raise UnreadableError(TWO_PRODUCTS.fill(typed=quoted(run), first=first, second=second))
        found = [pieces, *(each for _, each in others)]
        if len(self._runs) < _MOST_RUNS_KEPT:  # each reading of a formula asks again
            self._runs[run, then] = found
        return found

    def _readings(self, run: str, then: str) -> list[tuple[int, Pieces]]:
        # For each place, the cheapest readings of the run up to it. Two are enough to tell a tie.
        best: dict[int, list[tuple[int, Pieces]]] = {0: [(0, ())]}
        for start in range(len(run)):
            for cost, pieces in best.get(start, []):
                before = pieces[-1] if pieces else ""
                for piece in self._pieces_at(run[start:], before, then):
                    readings = best.setdefault(start + len(piece), [])
                    readings.append((cost + self._cost(piece, before), (*pieces, piece)))
                    readings[:] = sorted(readings)[:2]
        return best.get(len(run), [])

    def _cost(self, piece: str, before: str) -> int:
        if piece in self.loose or (piece in ("x", "X") and not self.is_usable(piece)):
            return _COST_OF_LOOSE
        if self.symbols.get(piece) in self.barred:
            return _COST_OF_BARRED
        if before in self.symbols and piece[0].isdigit():
            return 3  # so that r1.2π is r₁·2π, even beside a symbol r
        return 0 if piece == "." else 2

    @cached_property
    def _longest(self) -> int:
        return max(map(len, (*self.symbols, *self.words)))

    def _pieces_at(self, rest: str, before: str, then: str) -> set[str]:
        starts = (rest[:length] for length in range(1, min(len(rest), self._longest) + 1))
        pieces = {each for each in starts if each in self.symbols or each in self.words}
        number = NUMBER.match(rest)
        if number and not NUMBER.fullmatch(before) and not (before and rest[0] == "."):
            digits = number[0]
            if (
                number["exponent"] in self.symbols and number["exponent"] not in self.loose
            ):  # 2e1 is twice e_1
                digits = digits.removesuffix(number["exponent"])
            # After a symbol, a digit is a mistyped index, except in h2πrL.
            after = then if rest in ("2", "4") else rest[len(digits) :].lstrip(".")
            if before not in self.symbols or before == "x" or after.startswith(PI):
                pieces.add(digits)
        if rest[0] == "," or (rest[0] == "." and before and not (number and before.isdigit())):
            pieces.add(rest[0])
        if (rest == "e" and then == "^") or rest[0] in "xX":
            pieces.add(rest[0])  # e^x, and x as a multiplication sign
        return pieces

    def _unknown(self, run: str, then: str) -> UnreadableError:
        word = run.lstrip("0123456789.,") or run
        return UnreadableError(self.unknown.fill(typed=quoted(word), advice=self._advice(word, then)))

    def _advice(self, word: str, then: str) -> Text:
        """Only for a misread letter, a wrong capital, a lost power, or a long name nearly right: dT is not duty."""
        if word == "e":
            return FOR_THE_EXPONENTIAL
        if len(word) > _LONGEST_MENDED:
            return Text()
        recased = (word[:place] + char.swapcase() + word[place + 1 :] for place, char in enumerate(word))
        for mended in (word.translate(_MISREAD), *recased):
            if any(cost < _COST_OF_LOOSE for cost, _ in self._readings(mended, then)):
                return DID_YOU_MEAN.fill(name=mended)
        if word[-1] in "234" and self._readings(word[:-1], ""):
            return DID_YOU_MEAN.fill(name=f"{word[:-1]}^{word[-1]}")
        known = (each for each in (*self.symbols, *sorted(self.words)) if each not in self.loose)
        names = [each for each in known if len(each) > 3 and self.symbols.get(each) not in self.barred]
        return suggestion(word, names) if len(word) > 3 else Text()
