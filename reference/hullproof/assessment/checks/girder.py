"""Every check that a rule set's criteria ask for, at sea and in harbour."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from hullproof.assessment.checks import harbour, minima, still_water, stresses
from hullproof.assessment.checks.buckling import buckling
from hullproof.assessment.checks.criteria import WHOLE_LENGTH, Criteria
from hullproof.assessment.checks.loads import girder_loads
from hullproof.assessment.checks.places import places_along
from hullproof.assessment.checks.sections import cross_sections
from hullproof.assessment.checks.trials import Girder, Requirement, finding_of
from hullproof.assessment.checks.ultimate import Capacities, capacities, ultimate
from hullproof.assessment.findings import Design, Finding
from hullproof.assessment.steps.capacity import Age
from hullproof.assessment.steps.limits import in_words
from hullproof.assessment.worksheet import Worksheet
from hullproof.catalogue.comparison import Verdict
from hullproof.strength.smith import SIGNS

_PARALLEL_BODY = 0.8  # of the length, at the most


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
    if criteria.rule == "ur_s11a":
        findings += still_water.check_least_hogging(sheet, places)
    if not harbour.is_given(sheet.ship):
        findings += [harbour.NOT_GIVEN] if criteria.minimum_still_water else []
    elif criteria.minimum_still_water:
        girders.append(replace(sea, loads=girder_loads(sheet, criteria, designs, places, sea.loads)))
        findings += _findings(girders[-1], capacity_of)
    else:
        findings += harbour.by_the_limits_at_sea(sea, designs)
    _remark_on_scope(sea, findings)
    return Checked(girders, capacity_of, findings)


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
    findings = [finding_of(girder, requirement) for requirement in _requirements(girder, capacity_of)]
    if girder.loads.has_stand_ins and any(finding.verdict is Verdict.FAIL for finding in findings):
        sure = girder.under(girder.loads.at_least())
        trials = (finding_of(sure, requirement, look_beyond=False) for requirement in _requirements(sure, capacity_of))
        findings = list(map(_unless_on_a_stand_in, findings, trials))
    yield from findings
    if least := girder.criteria.minimum_still_water:
        yield from still_water.minimum_still_water(girder, least)


def _requirements(girder: Girder, capacity_of: Capacities) -> Iterator[Requirement]:
    yield from (stresses.bending(girder, sense) for sense in SIGNS)
    yield stresses.shear(girder)
    if not girder.loads.harbour:
        if criterion := girder.criteria.minimum_modulus:
            yield minima.minimum_modulus(girder, criterion)
        yield minima.minimum_inertia(girder)
    yield from buckling(girder)
    yield from (ultimate(girder, capacity_of, sense) for sense in SIGNS)


def _unless_on_a_stand_in(finding: Finding, on_sure_loads: Finding) -> Finding:
    """A load that is not the ship's own can fail nothing."""
    if finding.verdict is not Verdict.FAIL or on_sure_loads.verdict is Verdict.FAIL:
        return finding
    doubt = f"a load that only stands in for the ship's own would fail it ({finding.name.lower()}); give the ship's own"
    return replace(finding, is_estimate=True, reservations=[*finding.reservations, doubt])
