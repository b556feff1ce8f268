"""The inspection of a scatter diagram or a wave record."""

from math import pi

import numpy as np

from hullproof.inspection.findings import Finding, Inspection, Rule, percent
from hullproof.inspection.physics import G
from hullproof.units.arguments import FloatArray
from hullproof.waves.names import PeriodKind
from hullproof.waves.record import HIGHEST_HS, HOURS_IN_A_YEAR, WaveRecord, tally, warn_if_short
from hullproof.waves.scatter import ScatterDiagram

# The symbol, the meaning, and the period over Tz in a JONSWAP sea with a gamma of 3.3.
_PERIODS: dict[PeriodKind, tuple[str, str, float]] = {
    "tz": ("Tz", "the zero-crossing period", 1.0),
    "tp": ("Tp", "the peak period", 1.29),
    "t0m1": ("T0m1", "the energy period", 1.16),
}
_SCALES = np.array([1, 100, 1000, HOURS_IN_A_YEAR, 1e4, 1e5, 1e6])

_HEIGHTS = Rule("size of the heights", f"The mean Hs is 0.2 to 6 m, and none is above {HIGHEST_HS:g} m.")
_MEAN_PERIOD = Rule("size of the periods", "The mean period, as Tz, is 2 to 14 s.")
_STEEPNESS = Rule(
    "steepness",
    "At most 0.1 % of the sea states have 2 pi Hs / (g Tz^2) above 0.1, where waves break. Tz is Tp / 1.29 or "
    "T0m1 / 1.16, and a cell counts by its gentlest corner.",
)
_TOP = Rule("closure at the highest Hs", "The last row holds at most 0.1 % of the sea states, or storms are cut off.")
_SIDES = Rule("closure at the ends of the periods", "The first and the last column each hold at most 2 %.")
_TOTAL = Rule(
    "total",
    "A total within 20 % of 1, 100, 1,000, 8,760, 10,000, 100,000 or 1,000,000 is within 1 % of it, unless it counts.",
)
_SPIKE = Rule("spikes", "The largest Hs is at most twice that which 0.5 % of the sea states exceed.")


def inspect_scatter(diagram: ScatterDiagram) -> Inspection:
    """Check and plot a diagram."""
    hs, period, p = diagram.hs.magnitude, diagram.period.magnitude, diagram.probabilities
    symbol, meaning, _ = _PERIODS[diagram.period_kind]
    rows, columns = np.nonzero(p)
    gentlest = np.maximum(hs - np.gradient(hs) / 2, 0)[rows], (period + np.gradient(period) / 2)[columns]
    by_hs, by_period = p.sum(axis=1), p.sum(axis=0)
    findings = [
        *_sizes(hs[rows], period[columns], p[rows, columns], diagram.period_kind),
        _steepness(*gentlest, p[rows, columns], diagram.period_kind),
        _TOP.judge(by_hs[-1] <= 0.001, f"{percent(by_hs[-1])} at {hs[-1]:g} m."),
        _SIDES.worst([(by_period[i], f"at {period[i]:g} s.") for i in (0, -1)], 0.02, ""),
        _total(diagram.occurrences),
    ]
    return Inspection(
        kind="scatter diagram",
        content={
            "Heights": f"{hs.size}, from {hs[0]:g} to {hs[-1]:g} m",
            "Periods": f"{period.size}, from {period[0]:g} to {period[-1]:g} s",
            "Total": f"{diagram.occurrences.sum():.7g}",
        },
        conventions={
            "Period": f"{symbol}, {meaning}",
            "Labels": "the centres of the cells; a range stands for its middle",
            "Occurrences": "scaled so that they sum to one",
        },
        findings=findings,
        plots=diagram.plot_data(),
    )


def inspect_record(record: WaveRecord) -> Inspection:
    """Check and plot a record."""
    hs, period = record.hs.magnitude, record.period.magnitude
    symbol, meaning, _ = _PERIODS[record.period_kind]
    weights = np.full(hs.size, 1 / hs.size)
    warn_if_short(record)
    if hs.size < 400:
        spikes = _SPIKE.skip("There are fewer than 400 sea states.")
    else:
        high = np.quantile(hs, 0.995)
        spikes = _SPIKE.judge(hs.max() <= 2 * high, f"{hs.max():.3g} m against {high:.3g} m.")
    kind = record.period_kind
    return Inspection(
        kind="wave record",
        content={
            "Sea states": f"{hs.size:,}",
            "Dropped": tally(record.dropped) or "none",
            "Heights": f"from {hs.min():.3g} to {hs.max():.3g} m",
            "Periods": f"from {period.min():.3g} to {period.max():.3g} s",
        },
        conventions={"Period": f"{symbol}, {meaning}", "Weights": "every row counts alike, whatever its time"},
        findings=[*_sizes(hs, period, weights, kind), _steepness(hs, period, weights, kind), spikes],
        plots=record.plot_data(),
    )


def _sizes(hs: FloatArray, period: FloatArray, p: FloatArray, kind: PeriodKind) -> list[Finding]:
    mean, tz = hs @ p, period @ p / _PERIODS[kind][2]
    return [
        _HEIGHTS.judge(
            0.2 <= mean <= 6 and hs.max() <= HIGHEST_HS, f"A mean of {mean:.3g} m; at most {hs.max():.3g} m."
        ),
        _MEAN_PERIOD.judge(2 <= tz <= 14, f"{tz:.3g} s."),
    ]


def _steepness(hs: FloatArray, period: FloatArray, p: FloatArray, kind: PeriodKind) -> Finding:
    steepness = 2 * pi * hs / (G * (period / _PERIODS[kind][2]) ** 2)
    share = p[steepness > 0.1].sum()
    return _STEEPNESS.judge(share <= 0.001, f"{percent(share)} are too steep. The steepest has {steepness.max():.3f}.")


def _total(occurrences: FloatArray) -> Finding:
    total = occurrences.sum()
    scale = _SCALES[np.abs(total / _SCALES - 1).argmin()]
    error = abs(total / scale - 1)
    if error > 0.2 or (error > 0.01 and not np.any(occurrences % 1)):
        return _TOTAL.skip(f"The total of {total:.7g} is a count, or on no usual scale, so a lost row would not show.")
    return _TOTAL.judge(error <= 0.01, f"{total:.7g} of {scale:,.0f}.")
