"""Every check that a rule set's criteria ask for, at sea and in harbour."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from hullproof.assessment.checks import minima, still_water, stresses
from hullproof.assessment.checks.buckling import buckling
from hullproof.assessment.checks.criteria import WHOLE_LENGTH, Criteria
from hullproof.assessment.checks.loads import Curve, Load, girder_loads, wave_loads
from hullproof.assessment.checks.places import places_along
from hullproof.assessment.checks.sections import cross_sections
from hullproof.assessment.checks.trials import Girder, Requirement, finding_of
from hullproof.assessment.checks.ultimate import Capacities, capacities, ultimate
from hullproof.assessment.findings import Caveat, Design, DirectMoment, Finding, Gap, Route
from hullproof.assessment.origins import Input
from hullproof.assessment.steps.capacity import Age
from hullproof.assessment.steps.limits import in_words, stated_limit
from hullproof.assessment.worksheet import Worksheet
from hullproof.loads.permissible import LIMITS
from hullproof.strength.smith import SIGNS

_PARALLEL_BODY = 0.8  # of the length, at the most
WELL_OVER = 1.1
"""The ratio to the design wave moment at which a direct one is on the first page. It is our own judgement."""


@dataclass(frozen=True, eq=False)
class Checked:
    """The hull girder at sea and, if it was checked there, in harbour; with what was found."""

    girders: Sequence[Girder]
    capacity_of: Capacities
    findings: Sequence[Finding]


def check_girder(sheet: Worksheet, criteria: Criteria, designs: Mapping[str, Design], end_of_life: Age) -> Checked:
    """Make the checks."""
    places, capacity_of = places_along(sheet), capacities(sheet, criteria, end_of_life)
    sea = Girder(
        sheet, criteria, cross_sections(sheet, criteria, places), girder_loads(sheet, criteria, designs, places)
    )
    girders, findings = [sea], list(_findings(sea, capacity_of))
    has_harbour = sheet.ship.conditions(harbour=True) or any(stated_limit(sheet.ship, s, harbour=True) for s in LIMITS)
    if criteria.rule == "ur_s11a":
        findings += still_water.check_least_hogging(sheet, places)
    if criteria.minimum_still_water:
        if has_harbour:
            girders.append(replace(sea, loads=girder_loads(sheet, criteria, designs, places, sea.loads)))
            findings += _findings(girders[-1], capacity_of)
        else:
            lacking = Caveat(Gap.NOT_CHECKED, "give the permissible loads in [still_water.harbour]")
            findings.append(
                Finding(
                    name="Harbour strength", step="", unit="", asked=False, caveats=[lacking], clause="CSR Pt 1 Ch 5"
                )
            )
    elif has_harbour:
        findings += _harbour_by_the_limits_at_sea(sea, designs)
    _remark_on_scope(sea, findings)
    return Checked(girders, capacity_of, findings)


def _harbour_by_the_limits_at_sea(sea: Girder, designs: Mapping[str, Design]) -> Iterator[Finding]:
    """Where the rule has no criterion in harbour, still-water loads there must not exceed what it allows with waves."""
    sea.sheet.remark("The rule has no criterion in harbour. The loads there were only tried against those at sea.")
    calm = {sense: Load(sense, [Curve(0 * sea.places.x, Input(None))]) for sense in LIMITS}
    loads = replace(girder_loads(sea.sheet, sea.criteria, designs, sea.places, sea.loads), harbour=False, waves=calm)
    girder = replace(sea, sheet=sea.sheet.scratch(), loads=loads)
    requirements = [*(stresses.bending(girder, sense) for sense in SIGNS), stresses.shear(girder), *buckling(girder)]
    worst = _worst_first(girder, requirements)[:1]
    for finding in (finding for finding in worst if (finding.utilisation or 0) > 1):
        doubt = (
            f"in harbour, where the rule has no criterion, the still-water loads alone would give a utilisation of "
            f"{finding.utilisation:.2f} by that at sea ({finding.name.lower()})"
        )
        yield Finding(name="Harbour strength", step="", unit="", x=finding.x, reservations=[doubt])


def _worst_first(girder: Girder, requirements: Sequence[Requirement]) -> list[Finding]:
    """Those of the rule's own checks that have a utilisation, where the sections hold."""
    findings = [finding_of(girder, requirement, look_beyond=False) for requirement in requirements]
    judged = [finding for finding in findings if finding.is_strength and finding.utilisation]
    return sorted(judged, key=lambda finding: -(finding.utilisation or 0))


def _remark_on_scope(girder: Girder, findings: Sequence[Finding]) -> None:
    """A reader must not take a pass for more of the length than the rule has criteria for."""
    (aft, fore), drawn = girder.criteria.buckling.extent, [section for section in girder.sections if section.drawn]
    if drawn and (aft, fore) != WHOLE_LENGTH:
        girder.sheet.remark(
            f"Aft of {aft:g} L and forward of {fore:g} L, the rule leaves bending and buckling to class."
        )
    for section in drawn:
        if section.stretch[1] - section.stretch[0] > _PARALLEL_BODY * girder.places.length:
            stretch = in_words([section.stretch])
            girder.sheet.remark(f"Though a hull narrows, the section '{section.name}' is taken to hold {stretch}.")
        if not any(section.name in finding.sections or finding.reservations for finding in findings):
            girder.sheet.remark(
                f"The section '{section.name}' lies where the rule has no criterion, so it has no verdict."
            )


def _findings(girder: Girder, capacity_of: Capacities) -> Iterator[Finding]:
    criteria, requirements = girder.criteria, [stresses.bending(girder, sense) for sense in SIGNS]
    requirements.append(stresses.shear(girder))
    if not girder.loads.harbour:
        requirements += [minima.minimum_modulus(girder, criteria.minimum_modulus)] if criteria.minimum_modulus else []
        requirements.append(minima.minimum_inertia(girder))
    requirements += [*buckling(girder), *(ultimate(girder, capacity_of, sense) for sense in SIGNS)]
    yield from (finding_of(girder, requirement) for requirement in requirements)
    if criteria.minimum_still_water:
        yield from still_water.minimum_still_water(girder, criteria.minimum_still_water)


def direct_moment(checked: Checked, designs: Mapping[str, Design], routes: Sequence[Route]) -> DirectMoment | None:
    """The largest of some direct routes, if it is well over the design moment; and the checks in bending on it."""

    def ratios(route: Route) -> dict[str, float]:
        return {
            sense: route.moments[sense].value / d.wave.value for sense, d in designs.items() if d.wave and d.wave.value
        }

    route = max(routes, key=lambda route: max(ratios(route).values(), default=0), default=None)
    if not route or max(ratios(route).values(), default=0) <= WELL_OVER:
        return None
    sea, on_it = checked.girders[0], {sense: replace(d, wave=route.moments[sense]) for sense, d in designs.items()}
    waves = wave_loads(sea.sheet, sea.criteria, on_it, sea.places)
    girder = replace(sea, sheet=sea.sheet.scratch(), loads=replace(sea.loads, waves=waves))
    requirements: list[Requirement] = [stresses.bending(girder, sense) for sense in SIGNS]
    requirements += [*buckling(girder), *(ultimate(girder, checked.capacity_of, sense) for sense in SIGNS)]
    return DirectMoment(route, ratios(route), _worst_first(girder, requirements))
