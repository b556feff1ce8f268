"""The plots of the checks: each total load along the length inside its limits, and each section by its utilisation."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from hullproof.assessment.checks.criteria import stated
from hullproof.assessment.checks.sections import CrossSection
from hullproof.assessment.checks.stresses import limits_of
from hullproof.assessment.checks.trials import Girder
from hullproof.assessment.checks.ultimate import required_along
from hullproof.assessment.findings import Finding
from hullproof.assessment.review import Review
from hullproof.display.plots import Plot, Trace
from hullproof.loads.permissible import LIMITS, SHEARS
from hullproof.strength.smith import SIGNS
from hullproof.units.arguments import FloatArray

_GAP = complex(np.nan, np.nan)  # lifts the pen


def strength_plots(review: Review) -> Iterator[tuple[Plot, list[str]]]:
    """Each plot with the steps that it shows."""
    findings = {finding.name: finding for finding in review.findings}
    for girder in review.girders:
        where, loads = girder.where or "at sea", girder.loads
        if all(sense in loads.waves for sense in SIGNS):
            capacities = {sense: findings[girder.named("Yield", sense)] for sense in SIGNS}
            yield _total(girder, f"Bending moment {where}", "Moment [MN m]", capacities), ["yield"]
            capacities = {sense: findings[girder.named("Ultimate", sense)] for sense in SIGNS}
            yield _ultimate(girder, f"Ultimate moment {where}", capacities), ["ultimate"]
        if all(sense in loads.waves for sense in SHEARS):
            capacities = dict.fromkeys(SHEARS, findings[girder.named("Shear stress")])
            yield _total(girder, f"Shear force {where}", "Shear force [MN]", capacities), ["rule_shear", "shear"]
    for section in review.girders[0].sections if review.girders else ():
        if plot := _section(section, review.findings):
            yield plot, ["yield", "shear", "rule_buckling"]


def _both(label: str, girder: Girder, curves: Mapping[str, FloatArray | None]) -> list[Trace]:
    """Both senses as one line, with the pen lifted between them. A value at one place alone is drawn as a point."""
    known = [np.r_[LIMITS[sense][0] * values, np.nan] for sense, values in curves.items() if values is not None]
    if not known:
        return []
    x, y = np.tile(np.r_[girder.places.x, np.nan], len(known)), np.concatenate(known)
    alone = ~np.isnan(y) & np.isnan(np.roll(y, 1)) & np.isnan(np.roll(y, -1))
    return [Trace(label, x, y), *[Trace(f"{label}, at a section", x[alone], y[alone], "points")] * bool(alone.any())]


def _total(girder: Girder, title: str, y_label: str, findings: Mapping[str, Finding]) -> Plot:
    loads, factor = girder.loads, limits_of(girder).wave_factor
    traces = _both("permissible", girder, {sense: finding.capacity_along for sense, finding in findings.items()})
    traces += _both(
        "total" if factor else "still water", girder, {sense: loads.total(sense, factor) for sense in findings}
    )
    if factor:
        traces += _both("still water", girder, {sense: loads.still_water[sense].values for sense in findings})
    return Plot(title, "x [m]", y_label, traces)


def _ultimate(girder: Girder, title: str, findings: Mapping[str, Finding]) -> Plot:
    factors = stated(girder.sheet.ship, "ultimate")
    required = {sense: required_along(girder, sense, factors.value if factors else None) for sense in findings}
    capacities = {sense: finding.capacity_along for sense, finding in findings.items()}
    return Plot(
        title, "x [m]", "Moment [MN m]", _both("capacity", girder, capacities) + _both("required", girder, required)
    )


def _section(section: CrossSection, findings: Sequence[Finding]) -> Plot | None:
    """A panel's colour is its highest utilisation in yield, shear or buckling, with its stiffeners."""
    shown = [finding for finding in findings if finding.panels.get(section.name)]
    each = [finding.panels[section.name] for finding in shown]
    if not (section.drawn and each):
        return None
    points: list[complex] = []
    values: list[float] = []
    for strake in section.drawn.strakes:
        points += [*strake.line.points, _GAP]
        values += [max(panels.get(strake.panel.name, 0.0) for panels in each)] * (len(points) - len(values))
    y, z = np.real(points) / 1000, np.imag(points) / 1000
    checks = ", ".join(dict.fromkeys(finding.name.split()[0].rstrip(",").lower() for finding in shown))
    title = f"Utilisation of the section '{section.name}' ({checks})"
    return Plot(title, "y [m]", "z [m]", [Trace("", y, z, "utilisation", values=values)])
