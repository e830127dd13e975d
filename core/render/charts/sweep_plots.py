"""A sweep as charts, each with the notes that explain its shaded stretches."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from core.explore.inverse import CLOSE
from core.explore.inverse_words import FROM_TO
from core.explore.sweep import Region, Sweep
from core.explore.varying import runs
from core.formulas.scope import Array
from core.model.steps import Step
from core.render.charts.plots import Axis, LinePlot, Marker, Series, Stretch, axis_for, plottable
from core.solve.prose import spaced, value_text
from core.text import Language, Text
from core.values.printing import Printed, rounded
from core.values.units import Unit

AGAINST = Text("“{result}” against “{input}”", "« {result} » en fonction de « {input} »")
ALL_AGAINST = Text("Results against “{input}”", "Résultats en fonction de « {input} »")
FOR_EACH = Text("{title}, for each “{family}”", "{title}, selon « {family} »")
SEVERAL = Text("Results", "Résultats")
NOW = Text("Current values", "Valeurs actuelles")
NO_VALUE = Text("No value", "Pas de valeur")
DOUBTFUL = Text("To be doubted", "Sous réserve")
STRETCH = Text(
    "{what} from {start} to {end}{curves}. For example, at {at} — {reason}",
    "{what} entre {start} et {end}{curves}. Par exemple, pour {at} — {reason}",
)
POINT = Text("{what} at {at}{curves} — {reason}", "{what} pour {at}{curves} — {reason}")
FLAT = Text(
    "“{result}” does not change with “{input}” here.", "« {result} » ne varie pas avec « {input} » ici."
)
NOT_POSITIVE = Text(
    "A logarithmic axis cannot show zero or negative values, so part of the curve is left out.",
    "Un axe logarithmique ne peut montrer ni zéro ni valeur négative : une partie de la courbe est omise.",
)

_LOG_BEYOND = 1e3  # the ratio of values past which a linear axis would flatten most of a curve
_VISIBLE_JUMP = 0.002  # of the chart's height


@dataclass(frozen=True)
class SweepPlot:
    plot: LinePlot
    band_notes: list[str]  # one for each band, in order
    remarks: list[str]


@dataclass(frozen=True)
class _Curve:
    result: Step
    member: int
    label: str


def sweep_plots(sweep: Sweep, log_y: bool | None, lang: Language) -> list[SweepPlot]:
    """Results of one kind share a chart, unless a family fills it. None lets the values choose the scale."""
    groups: dict[object, list[Step]] = {}
    for result in (each for each in sweep.results if not each.keys):
        groups.setdefault(result if sweep.family else result.kind(), []).append(result)
    return [_chart(sweep, results, log_y, lang) for results in groups.values()]


def outcome_rows(sweep: Sweep, result: Step, lang: Language) -> list[list[str]]:
    """For a result that is a name, not a number: a header, then the stretch over which each name holds."""
    field, family = sweep.span.field, sweep.family
    header = [family.field.label(lang)] if family else []
    rows = [[*header, field.label(lang), result.label(lang)]]
    for member in sweep.members:
        values = sweep.values(result)[member]
        stretches = [
            (float(sweep.x[first]), float(sweep.x[last]), value_text(result, values[first], lang))
            for first, last in runs(~np.isnan(values), cut=values[1:] != values[:-1])
        ]
        for gap in (region for region in sweep.regions(result, member) if not region.warns):
            at, reason = sweep.reason(gap, result, member, lang)
            words = POINT.fill(what=NO_VALUE, at=short(at, field.unit, lang), curves="", reason=reason)
            stretches.append((gap.start, gap.end, words(lang)))
        for start, end, name in sorted(stretches):
            stretch = FROM_TO.fill(low=short(start, field.unit, lang), high=short(end, field.unit, lang))
            rows.append([*(_label(sweep, result, member, lang) for _ in header), stretch(lang), name])
    return rows


def short(value: float, unit: Unit, lang: Language) -> str:
    """To four digits, without trailing zeros."""
    shown = rounded(value, unit.suited_to(value))
    return Printed(shown.number.normalize() + 0, shown.unit).written(lang)


def _chart(sweep: Sweep, results: list[Step], log_y: bool | None, lang: Language) -> SweepPlot:
    field, unit = sweep.span.field, results[0].unit
    curves = [_Curve(each, n, _label(sweep, each, n, lang)) for each in results for n in sweep.members]
    values = np.array([_steadied(sweep.values(curve.result)[curve.member]) for curve in curves])
    shown = unit.from_si(plottable(values, False))
    usual = shown[:, ~sweep.at_edge][np.isfinite(shown[:, ~sweep.at_edge])]
    if log_y is None:
        log_y = bool(not unit.absolute and usual.size and usual.max() > _LOG_BEYOND * usual.min() > 0)
    heights = _heights(sweep, shown, log_y)
    series = [
        _series(sweep, curve.label, values[tone], heights[tone], tone)
        for tone, curve in enumerate(curves)
        if np.isfinite(heights[tone]).any()
    ]
    name = results[0].label(lang) if len(results) == 1 else SEVERAL(lang)
    title = (AGAINST if len(results) == 1 else ALL_AGAINST).fill(result=name, input=field.label)
    if sweep.family:
        title = FOR_EACH.fill(title=title, family=sweep.family.field.label)
    bands = list(dict.fromkeys(_bands(sweep, curves, lang)))  # two paths may lead to one warning
    plot = LinePlot(
        spaced(title(lang), lang),
        Axis(field.label(lang), field.unit, sweep.span.log),
        axis_for(name, unit, [each.y for each in series], log_y),
        series,
        list(_current_points(sweep, results, log_y, lang)),
        [],
        tuple(band for band, _ in bands),
        is_sweep=True,
    )
    remarks = [
        FLAT.fill(result=result.label, input=field.label)(lang)
        for result in results
        if _is_flat(values[[curve.result is result for curve in curves]])
    ]
    remarks += [NOT_POSITIVE(lang)] * bool(log_y and (usual <= 0).any())
    return SweepPlot(plot, [note for _, note in bands], [spaced(each, lang) for each in remarks])


def _label(sweep: Sweep, result: Step, member: int, lang: Language) -> str:
    family = sweep.family
    return value_text(family.field, family.values[member], lang) if family else result.label(lang)


def _steadied(y: Array) -> Array:
    """An axis would blow a constant's rounding noise up to the chart's height."""
    known = y[~np.isnan(y)]
    if known.size and known.max() - known.min() <= CLOSE * abs(known[0]):
        return np.where(np.isnan(y), np.nan, known[0])
    return y


def _is_flat(rows: Array) -> bool:
    known = [row[~np.isnan(row)] for row in rows if not np.isnan(row).all()]
    return bool(known) and all(row.size > 1 and row.min() == row.max() for row in known)


def _heights(sweep: Sweep, shown: Array, log: bool) -> Array:
    """Up the chart, from about 0 to 1; NaN for what is not drawn."""
    heights = np.log(plottable(shown, True)) if log else shown
    usual = heights[:, ~sweep.at_edge]
    if np.isnan(usual).all() or np.nanmax(usual) == np.nanmin(usual):
        return heights
    heights = (heights - np.nanmin(usual)) / (np.nanmax(usual) - np.nanmin(usual))
    # Right beside a pole, one point would flatten all the others.
    return np.where(np.abs(heights - 0.5) <= 1, heights, np.nan)


def _series(sweep: Sweep, label: str, y: Array, heights: Array, tone: int) -> Series:
    """A jump breaks the line: the result never takes the values in between."""
    jumps = 1 + np.flatnonzero(sweep.switched & (np.abs(np.diff(heights)) > _VISIBLE_JUMP))
    drawn = np.where(np.isnan(heights), np.nan, y)
    return Series(label, np.insert(sweep.x, jumps, sweep.x[jumps]), np.insert(drawn, jumps, np.nan), tone)


def _current_points(sweep: Sweep, results: list[Step], log: bool, lang: Language) -> Iterator[Marker]:
    x = sweep.case[sweep.span.field]
    for result in results:
        y = sweep.case[result]
        if sweep.span.low <= x <= sweep.span.high and np.isfinite(plottable(result.unit.from_si(y), log)):
            yield Marker(NOW(lang), x, y, moves=True)


def _bands(sweep: Sweep, curves: Sequence[_Curve], lang: Language) -> Iterator[tuple[Stretch, str]]:
    sharing: dict[Region, list[_Curve]] = {}
    for curve in curves:
        for region in sweep.regions(curve.result, curve.member):
            sharing.setdefault(region, []).append(curve)
    unit = sweep.span.field.unit
    for region, owners in sorted(sharing.items(), key=lambda item: (item[0].start, item[0].end)):
        at, reason = sweep.reason(region, owners[0].result, owners[0].member, lang)
        start, end = short(region.start, unit, lang), short(region.end, unit, lang)
        what = (DOUBTFUL if region.warns else NO_VALUE)(lang)
        labels = Text("; ", " ; ")(lang).join(curve.label for curve in owners)
        note = (POINT if start == end else STRETCH).fill(
            what=what,
            start=start,
            end=end,
            curves="" if len(owners) == len(curves) else f" ({labels})",
            at=short(at, unit, lang),
            reason=reason,
        )
        yield Stretch(what, region.start, region.end, region.warns), spaced(note(lang), lang)
