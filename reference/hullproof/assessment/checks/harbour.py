"""The hull girder in harbour, where it has no checks of its own: for want of loads, or of a criterion."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from hullproof.assessment.checks import stresses
from hullproof.assessment.checks.buckling import buckling
from hullproof.assessment.checks.loads import Curve, Load, girder_loads
from hullproof.assessment.checks.trials import Girder, worst_first
from hullproof.assessment.findings import Caveat, Design, Finding, Gap
from hullproof.assessment.origins import Input
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.steps.limits import stated_limit
from hullproof.loads.permissible import LIMITS
from hullproof.strength.smith import SIGNS

_STRENGTH = Finding(name="Harbour strength", step="", unit="")
NOT_GIVEN = replace(
    _STRENGTH,
    asked=False,
    caveats=[Caveat(Gap.NOT_CHECKED, "give the permissible loads in [still_water.harbour]")],
    clause="CSR Pt 1 Ch 5",
)


def is_given(ship: Ship) -> bool:
    """Whether the ship file has a condition or a limit in harbour."""
    return bool(ship.conditions(harbour=True)) or any(stated_limit(ship, sense, harbour=True) for sense in LIMITS)


def by_the_limits_at_sea(sea: Girder, designs: Mapping[str, Design]) -> Iterator[Finding]:
    """Where the rule has no criterion in harbour, still-water loads there must not exceed what it allows with waves."""
    sea.sheet.remark("The rule has no criterion in harbour. The loads there were only tried against those at sea.")
    calm = {sense: Load(sense, [Curve(0 * sea.places.x, Input(None))]) for sense in LIMITS}
    loads = girder_loads(sea.sheet, sea.criteria, designs, sea.places, sea.loads)
    girder = sea.under(replace(loads, harbour=False, waves=calm))
    requirements = [*(stresses.bending(girder, sense) for sense in SIGNS), stresses.shear(girder), *buckling(girder)]
    for finding in worst_first(girder, requirements)[:1]:
        if (finding.utilisation or 0) > 1:
            doubt = (
                "in harbour, where the rule has no criterion, the still-water loads alone would give a utilisation of "
                f"{finding.utilisation:.2f} by that at sea ({finding.name.lower()})"
            )
            yield replace(_STRENGTH, x=finding.x, reservations=[doubt])
