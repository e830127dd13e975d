"""The value of an input from which a requirement is met."""

from dataclasses import dataclass

import numpy as np

from core.caching import cached_property
from core.errors import DeclarationError
from core.formulas.conditions import LAST_BITS, Comparison
from core.formulas.definition import Wording
from core.formulas.kinds import Kind
from core.formulas.scope import Array, Flags, Mask, Scope, Value
from core.formulas.solvers import scanning
from core.formulas.solvers.numerics import RowFunction, Rows, narrowed
from core.formulas.solvers.scanning import Points, Spots, lowest_of_each, picked
from core.formulas.solvers.search import Chosen, Search, search_bounds, searched_input
from core.formulas.tree import Formula, Operand, Symbol
from core.formulas.writer import Piece, Writer
from core.text import Text

_PRECISION = 1e-9  # relative; finer would only follow the noise of a nested solver
_TRIED_FOR_WORDS = 101  # before saying that a limit cannot be met, in case it is met on the way

NEVER_MET = Text(
    "This cannot be met: even where “{label}” reaches {top}, the end of the search, {given}.",
    "C’est irréalisable : même quand « {label} » atteint {top}, la borne de la recherche, {given}.",
)
MET_AT_FIRST = Text(
    "The limit is met where “{label}” is {low}, but it does not keep holding as that grows: "
    "at {top}, the end of the search, {given}. So no value is recommended.",
    "La limite est tenue quand « {label} » vaut {low}, mais ne le reste pas au-delà : "
    "à {top}, la borne de la recherche, {given}. Aucune valeur n’est donc conseillée.",
)
UNDECIDED = Text(
    "Where “{label}” is {top}, the end of the search, the comparison cannot be computed. So no value is recommended.",
    "Quand « {label} » vaut {top}, la borne de la recherche, la comparaison n’est pas calculable. Aucune valeur n’est donc conseillée.",
)
_FOR = Text("for every", "pour tout")


@dataclass(frozen=True, eq=False)
class Least(Search):
    condition: Comparison

    called = "least"
    reason_quotes_values = True

    @property
    def requirement(self) -> Comparison:
        return self.condition

    def why_no_value(self, step: Symbol, scope: Scope, wording: Wording) -> Text:
        if step.failed(scope):
            return super().why_no_value(step, scope, wording)
        top, low = self.at_top.trial(scope), float(scope.value(self.low))
        parts = {
            "label": wording.label(self.over),
            "top": wording.value(step, float(top[self.over])),
            "given": wording.given(self.condition.symbols(), top),
        }
        if np.isnan(top.value(self.watched)):
            return UNDECIDED.fill(**parts)
        tried = np.linspace(low, float(top[self.over]), _TRIED_FOR_WORDS)
        holds = np.broadcast_to(scope.varying({self.over: tried}).holds(self.condition), tried.shape)
        if holds.any():
            return MET_AT_FIRST.fill(low=wording.value(self.over, float(tried[holds][0])), **parts)
        return NEVER_MET.fill(**parts)

    @cached_property
    def watched(self) -> Formula:
        """By how much the condition fails."""
        left, right = self.condition.formulas
        return left - right if "<" in self.condition.relation else right - left

    def kind(self) -> Kind:
        self.condition.check()
        return super().kind()

    def is_missing(self, scope: Scope) -> Mask:
        return ~self.at_top.trial(scope).holds(self.condition)

    def write(self, writer: Writer) -> Piece:
        onwards = writer.relation(self.over.write(writer), ">=", writer.name(writer.sought))
        left, right = (side.write(writer) for side in self.condition.formulas)
        return writer.phrase(
            writer.relation(left, self.condition.relation, right, aligned=True), _FOR, onwards
        )

    def _measured(self, trial: Scope) -> Value:
        # Sides that are equal but for rounding meet the condition, as they do anywhere else.
        excess = self.watched.evaluate(trial)
        return np.where(np.abs(excess) < LAST_BITS * np.abs(self.condition.right.evaluate(trial)), 0, excess)

    def _has_no_answer(self, y: Array) -> Flags:
        return super()._has_no_answer(y) | (y[:, -1] > 0)

    def _quickly(self, f: RowFunction, rows: Rows, x: Array, y: Array) -> Array:
        def may_fail(spots: Spots) -> Array:
            inside = (spots.x_before < spots.x) & (spots.x < spots.x_after)
            return np.where(inside & _could_peak_above_zero(spots, reach=1), -spots.y, np.nan)

        return _after_last_failure(f, rows, scanning.zoomed(f, rows, x, y, may_fail))[0]

    def _closely(self, f: RowFunction, rows: Rows, x: Array, y: Array) -> Chosen:
        def may_fail(spots: Spots) -> Array:
            return np.where(_could_peak_above_zero(spots, scanning.REACH) | spots.at_edge, -spots.x, np.nan)

        line, at, excess = scanning.zoomed(f, rows, x, y, may_fail)
        # A formula such as 1/(1 − x) has no value at the top itself, but has one all the way to it.
        kept = ~(np.isnan(excess) & (at >= x[line, -1] - _PRECISION * (x[:, -1] - x[:, 0])[line]))
        value, at_edge = _after_last_failure(f, rows, Points(line[kept], at[kept], excess[kept]))
        return Chosen(value, np.where(at_edge, 1, np.nan), np.full(rows.size, np.nan))


def _could_peak_above_zero(spots: Spots, reach: float) -> Flags:
    """A peak can fail between two points that both pass."""
    fall = spots.y - np.minimum(spots.before, spots.after)
    is_peak = (spots.y >= spots.before) & (spots.y >= spots.after)
    return is_peak & (spots.y <= 0) & (spots.y + reach * fall > 0)


def _after_last_failure(f: RowFunction, rows: Rows, points: Points) -> tuple[Array, Flags]:
    """The condition holds at the answer, and at every point tried above it. It holds where y ≤ 0.

    Also gives the cases in which it has no value just below the answer.
    """
    line, x, y = points
    failing = lowest_of_each(line, np.where(y <= 0, np.nan, -x), rows.size)
    start, at_start = picked(x, failing), picked(y, failing)
    passing = lowest_of_each(line, np.where(x <= start[line], np.nan, x), rows.size)
    end, at_end = picked(x, passing), picked(y, passing)
    met, _ = narrowed(f, rows, (start, end), (at_start, at_end), _PRECISION)
    at_edge = (failing >= 0) & np.isnan(at_start)
    return np.where((failing < 0) | at_edge, end, met), at_edge


def least(over: Symbol, *, such_that: Comparison, between: tuple[Operand, Operand]) -> Formula:
    """The least value of an input from which a comparison keeps holding, up to the second bound.

    It is a step's whole formula. If the comparison fails at that bound, the step says so.
    """
    if not isinstance(such_that, Comparison) or such_that.relation not in ("<=", ">="):
        raise DeclarationError("such_that takes one comparison, with <= or >=")
    return Least(searched_input(over, such_that.symbols()), *search_bounds(over, between), such_that)
