"""The value of an input at which a result is least."""

from dataclasses import dataclass

import numpy as np

from core.formulas.definition import Wording
from core.formulas.kinds import Kind
from core.formulas.scope import Array, Flags, Mask, Scope
from core.formulas.solvers import scanning
from core.formulas.solvers.numerics import RowFunction, Rows, lowest
from core.formulas.solvers.scanning import Spots, lowest_of_each, picked
from core.formulas.solvers.search import Chosen, Search, search_bounds, searched_input
from core.formulas.tree import Formula, Operand, Symbol, as_formula
from core.formulas.writer import Piece, Writer
from core.text import Text

_ASIDE = 2e-5  # of a dip's width: the bottom of a smooth dip is lower than the points this far from it
_APPROACH = np.array([1e-4, 1e-7, 1e-10])  # of the range: ever closer to the lowest point
_BESIDE = 1e-12  # of the range

BOTTOMLESS = Text(
    "There is no least value: the result keeps falling as “{label}” comes near {at}.",
    "Il n’y a pas de minimum : le résultat ne cesse de baisser quand « {label} » approche de {at}.",
)
_IS_LEAST_AT = Text("is least at", "est minimal pour")


@dataclass(frozen=True, eq=False)
class Minimising(Search):
    result: Formula

    called = "minimising"
    reason_quotes_values = True

    @property
    def watched(self) -> Formula:
        return self.result

    def kind(self) -> Kind:
        self.result.kind()
        return super().kind()

    def write(self, writer: Writer) -> Piece:
        there = writer.relation(self.over.write(writer), "=", writer.name(writer.sought), aligned=True)
        return writer.phrase(self.result.write(writer), _IS_LEAST_AT, there)

    def is_missing(self, scope: Scope) -> Mask:
        bottomless: Mask = ~np.isnan(scope[self._found["bottomless"]])
        return super().is_missing(scope) | bottomless

    def why_no_value(self, step: Symbol, scope: Scope, wording: Wording) -> Text:
        at = float(scope[self._found["bottomless"]])
        if np.isnan(at):
            return super().why_no_value(step, scope, wording)
        return BOTTOMLESS.fill(label=wording.label(self.over), at=wording.value(step, at))

    def _quickly(self, f: RowFunction, rows: Rows, x: Array, y: Array) -> Array:
        """Every dip is followed down: the lowest point of the scan may not be in the deepest."""
        line, last = np.arange(rows.size), x.shape[1] - 1
        best, least = x[line, y.argmin(axis=1)], y.min(axis=1)
        walled = np.pad(y, ((0, 0), (1, 1)), constant_values=np.inf)
        cases, dips = np.nonzero((y < walled[:, :-2]) & (y <= walled[:, 2:]))
        low, high = (x[cases, np.clip(dips + side, 0, last)] for side in (-1, 1))
        bottom = lowest(f, rows[cases], low, high)
        found = ~np.isnan(bottom)
        rough = cases[~found & (dips > 0) & (dips < last)]
        if found.any():
            cases, bottom, aside = cases[found], bottom[found], _ASIDE * (high - low)[found]
            around = scanning.scanned(f, rows[cases], bottom[:, None] + aside[:, None] * [0, -1, 1])
            depth = around[:, 0]
            rough = np.append(rough, cases[~(depth - self._noise * np.abs(depth) <= around.min(axis=1))])
            np.minimum.at(least, cases, depth)
            best[cases[depth == least[cases]]] = bottom[depth == least[cases]]
        best[rough] = np.nan
        return np.asarray(best)

    def _closely(self, f: RowFunction, rows: Rows, x: Array, y: Array) -> Chosen:
        """No point tried is lower than the answer."""

        def may_go_lower(spots: Spots) -> Array:
            rise = np.maximum(spots.before, spots.after) - spots.y
            is_dip = (spots.y <= spots.before) & (spots.y <= spots.after)
            return np.where(
                (is_dip & (rise > self._noise * np.abs(spots.y))) | spots.at_edge, spots.y, np.nan
            )

        line, at, height = scanning.zoomed(f, rows, x, y, may_go_lower)
        deepest = lowest_of_each(line, height, rows.size)
        best, least = picked(at, deepest), picked(height, deepest)
        for end in (0, -1):  # rounding must not move the answer off an end
            near = np.abs(best - x[:, end]) <= _APPROACH[1] * (x[:, -1] - x[:, 0])
            best = np.where(near & (y[:, end] <= least + self._noise * np.abs(least)), x[:, end], best)
        low, high = x[:, :1], x[:, -1:]
        beside = np.isnan(height) & (np.abs(at - best[line]) <= _BESIDE * np.abs(x).max(axis=1)[line])
        at_edge = np.bincount(line[beside], minlength=rows.size) > 0
        bottomless = self._is_bottomless(f, rows, best[:, None], low, high)
        place = np.where(np.abs(best) <= _BESIDE * (high - low)[:, 0], 0, best)
        return Chosen(
            np.where(bottomless, np.nan, best),
            np.where(at_edge, 1, np.nan),
            np.where(bottomless, place, np.nan),
        )

    def _is_bottomless(self, f: RowFunction, rows: Rows, best: Array, low: Array, high: Array) -> Flags:
        """Towards a true minimum, each step a thousand times closer gains far less than the one before."""
        x = best + (high - low) * np.concatenate([-_APPROACH, _APPROACH])
        y = np.where((x < low) | (x > high), np.nan, scanning.scanned(f, rows, np.clip(x, low, high)))
        far, near, nearest = np.fmin(*np.hsplit(y, 2)).T
        gains: Flags = (near - nearest > (far - near) / 2) & (
            far - near > scanning.REACH * self._noise * np.abs(far)
        )
        return gains


def minimising(result: Formula, *, over: Symbol, between: tuple[Operand, Operand]) -> Formula:
    """The value of an input, between two bounds, at which a result is least. It is a step's whole formula."""
    result = as_formula(result)
    return Minimising(searched_input(over, result.symbols()), *search_bounds(over, between), result)
