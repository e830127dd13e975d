"""Results along one input, optionally for several values of a second one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from core.caching import cached_property
from core.explore.inherited_warnings import InheritedWarning, inherited_warnings, source_of_gap, why_missing
from core.explore.ranges import InputRange, middle
from core.explore.sampling import landmarks
from core.explore.varying import (
    ROUNDING,
    Effort,
    changes,
    is_costly,
    refined,
    regimes,
    runs,
    switches,
    varied,
    with_value,
)
from core.formulas.scope import Array, Flags
from core.model.inputs import Field
from core.model.steps import Step
from core.solve.cases import Case, Cases
from core.text import Language

_THOROUGH, _SPARING = Effort(4, 4000, 0), Effort(3, 150, 0)
_SAMPLES = {_THOROUGH: 161, _SPARING: 81}


@dataclass(frozen=True)
class Family:
    """A second input, with one curve for each of its values."""

    field: Field
    values: Sequence[float]


@dataclass(frozen=True)
class Region:
    """A stretch of one curve that has no value or, if its cause is an InheritedWarning, carries a warning."""

    start: float
    end: float
    cause: object  # equal for regions that have one reason

    @property
    def warns(self) -> bool:
        return isinstance(self.cause, InheritedWarning)


@dataclass(frozen=True)
class Sweep:
    """`cases` has a row for each curve of the family, or one row, and a column for each `x`."""

    case: Case
    span: InputRange
    results: Sequence[Step]
    family: Family | None
    x: Array
    cases: Cases
    at_edge: Flags  # for each x: it was added to place an edge
    switched: Flags  # for each cell: an edge lies in it

    @property
    def members(self) -> range:
        return range(self.cases.shape[0])

    @cached_property
    def inherited_warnings(self) -> dict[Step, dict[InheritedWarning, Flags]]:
        return {result: inherited_warnings(self.cases, result) for result in self.results}

    def values(self, result: Step) -> Array:
        return np.asarray(self.cases[result])

    def case_at(self, member: int, position: int) -> Case:
        return self.cases.at(member * self.x.size + position)

    def regions(self, result: Step, member: int) -> Iterator[Region]:
        missing = runs(np.isnan(self.values(result)[member]), cut=self.switched)
        # A gap is cut wherever its reason might change; pieces that touch and agree are put together.
        pieces = [
            (first, last, source_of_gap(self.case_at(member, (first + last) // 2), result))
            for first, last in missing
        ]
        passed = np.cumsum(~np.isnan(self.values(result)[member]))
        for (_, cause), alike in groupby(pieces, key=lambda piece: (passed[piece[0]], piece[2])):
            ends = [end for first, last, _ in alike for end in (first, last)]
            yield Region(float(self.x[ends[0]]), float(self.x[ends[-1]]), cause)
        for warning, warned in self.inherited_warnings[result].items():
            for first, last in runs(warned[member]):
                yield Region(float(self.x[first]), float(self.x[last]), warning)

    def reason(self, region: Region, result: Step, member: int, lang: Language) -> tuple[float, str]:
        """A value inside the region, and the reason in words there, which may quote numbers."""
        at = middle(self.span.field, region.start, region.end)
        case = with_value(self.case_at(member, 0), {self.span.field: at})
        cause = region.cause
        return at, cause.words(case, lang) if isinstance(cause, InheritedWarning) else why_missing(
            case, result, lang
        )


def sweep(case: Case, span: InputRange, results: Sequence[Step], family: Family | None = None) -> Sweep:
    field = span.field
    tests = switches(case.exercise, results, field)
    others = {family.field: np.array(family.values)[:, None]} if family else {}
    latest: Case | Cases = case
    places: dict[InheritedWarning, int] = {}

    def look(x: Array) -> Array:
        nonlocal latest
        latest = varied(latest, {field: x[None, :], **others})
        rows: list[Array | Flags] = [*regimes(latest, tests)]
        for result in results:
            # One row, whichever warnings this look meets: each has its own power of two.
            met = inherited_warnings(latest, result).items()
            warned = (where * 2.0 ** places.setdefault(warning, len(places)) for warning, where in met)
            rows += [np.isnan(latest[result]), np.sum([np.zeros(latest.shape), *warned], axis=0)]
        return np.vstack(rows).astype(float)

    effort = _SPARING if is_costly(results, field) else _THOROUGH
    even = span.spread(_SAMPLES[effort])
    marks = landmarks(case, field)
    marks = marks[(span.low <= marks) & (marks <= span.high)]
    # A landmark replaces the sample that differs from it only by rounding.
    grid = np.union1d(even[~np.isclose(even[:, None], marks, rtol=ROUNDING, atol=0).any(axis=1)], marks)
    x, seen = refined(grid, look, lambda x, seen, depth: changes(seen).astype(float), effort)
    beside = np.pad(changes(seen), 1)
    on_grid = np.isin(x, grid)
    kept = on_grid | beside[1:] | beside[:-1]
    cases = varied(latest, {field: x[None, kept], **others})
    return Sweep(case, span, results, family, x[kept], cases, ~on_grid[kept], changes(seen[:, kept]))
