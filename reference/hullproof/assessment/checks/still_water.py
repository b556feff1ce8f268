"""The least still-water loads: those that the rule sets for the limits, and a ship's own for its conditions."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullproof.assessment.checks.criteria import Criterion, stated
from hullproof.assessment.checks.loads import along, condition_curves, least_hogging, permissible
from hullproof.assessment.checks.places import Places
from hullproof.assessment.checks.trials import Girder, worst_place
from hullproof.assessment.findings import Caveat, Finding, Gap
from hullproof.assessment.origins import Input
from hullproof.assessment.ship.fields import in_metres
from hullproof.assessment.steps.limits import stated_limit
from hullproof.assessment.steps.still_water import ROUNDING
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.loads.permissible import LEAST_LIMIT, SHEARS
from hullproof.strength.smith import SIGNS
from hullproof.units import quantity

_LEAST_CARGO_LENGTH = 0.5  # of the rule length. It is our own judgement


def minimum_still_water(girder: Girder, criterion: Criterion) -> Iterator[Finding]:
    """The two moments, and a tanker's shear force."""
    sheet, harbour = girder.sheet, girder.loads.harbour
    factor = stated(sheet.ship, "minimum_still_water_factor")
    criterion, scale = criterion.as_stated(sheet.ship, [factor], eases=False), factor.value if factor else 1.0
    step = "harbour_still_water" if harbour else "rule_still_water"
    findings = [_moment(girder, sense, run, scale) for sense in SIGNS if (run := sheet.first(step))]
    findings += [_shear(girder, scale)] if girder.criteria.has_cargo_tanks else []
    for finding in findings:
        unconfirmed = [Caveat(Gap.UNCONFIRMED, criterion.unconfirmed)] * bool(criterion.unconfirmed and finding.asked)
        caveats = [*finding.caveats, *unconfirmed]
        yield replace(finding, clause=criterion.clause, caveats=caveats, rounding=ROUNDING, is_strength=False)


def _lacking(finding: Finding, key: str) -> Finding:
    return replace(finding, asked=False, caveats=[Caveat(Gap.NOT_CHECKED, f"give {key}")])


def _moment(girder: Girder, sense: str, run: Run, scale: float) -> Finding:
    least, limit = scale * along(run, f"{sense}_along", sense, girder.places), girder.loads.still_water[sense].limit
    finding = Finding(name=girder.named("Minimum still water", sense), step=run.step, unit="MN*m", required=least.max())
    if limit is None or np.isnan(limit).all():
        return _lacking(finding, f"still_water{'.harbour' * girder.loads.harbour}.{sense}")
    least = np.where(least > LEAST_LIMIT * least.max(), least, 0)
    i = worst_place(least / np.maximum(np.nan_to_num(limit), 1e-9), ~np.isnan(limit), girder.places)
    return replace(finding, required=least[i], actual=limit[i], x=girder.places.x[i], note="the permissible moment")


def _shear(girder: Girder, scale: float) -> Finding:
    """At each bulkhead between cargo tanks, for each of the two tanks."""
    sheet, harbour = girder.sheet, girder.loads.harbour
    finding = Finding(name=girder.named("Minimum still water", "shear force"), step="rule_still_water_shear", unit="MN")
    tanks, limits = sheet.ship.data.cargo.tanks, [stated_limit(sheet.ship, sense, harbour=harbour) for sense in SHEARS]
    if not (tanks and sheet.ship.data.particulars.draught is not None and all(limits)):
        return _lacking(finding, f"cargo.tanks, particulars.draught and still_water{'.harbour' * harbour}.shear")
    ends, found = np.array([in_metres(tank.range) for tank in tanks]), []
    for number, own in enumerate(ends, start=1):
        if not (run := _tank(sheet, number, own[1] - own[0])):
            return replace(finding, reservations=["the least shear force of a cargo tank was left out"])
        bulkheads = replace(girder.places, x=own[(ends.min() < own) & (own < ends.max())])
        least = scale * run.figure("in_harbour" if harbour else "at_sea").m_as("MN")
        allowed = np.min([permissible(limit, bulkheads) for limit in limits if limit], axis=0)
        found += [(least, limit, x) for limit, x in zip(allowed, bulkheads.x, strict=True)]
    if not found or any(np.isnan(limit) for _, limit, _ in found):
        return _lacking(finding, "a permissible shear force at each bulkhead between the cargo tanks")
    if (share := np.ptp(ends, axis=1).sum() / girder.places.length) < _LEAST_CARGO_LENGTH:
        finding = replace(
            finding, reservations=[f"cargo.tanks cover only {100 * share:.0f} % of the length; give them all"]
        )
    least, limit, x = max(found, key=lambda item: item[0] / max(item[1], 1e-9))
    return replace(finding, required=least, actual=limit, x=x, note="the permissible shear force at a bulkhead")


def _tank(sheet: Worksheet, number: int, length: float) -> Run | None:
    ship, key = sheet.ship, f"cargo.tanks.{number}"
    ship.given(f"{key}.range")
    given = {
        "breadth": ship.given(f"{key}.breadth") or ship.given("particulars.breadth"),
        "tank_length": Input(quantity(length, "m"), key=f"{key}.range"),
        "draught": ship.given("particulars.draught"),
        **ship.under(key, "centre_volume", "side_volume"),
    }
    return sheet.run("rule_still_water_shear", "csr_minimum_still_water_shear", given, f"tank {number}")


def check_least_hogging(sheet: Worksheet, places: Places) -> Iterator[Finding]:
    """The condition that comes nearest to the least hogging moment, if the ship file states one."""
    least, conditions = least_hogging(sheet, places), condition_curves(sheet, places, "sagging")
    if least and conditions and least.values.any():
        shortfalls = {name: least.values + curve.values for name, curve in conditions.items()}
        name = max(shortfalls, key=lambda name: shortfalls[name][least.values > 0].max())
        i = worst_place(shortfalls[name], least.values > 0, places)
        yield Finding(
            name="Still water, least hogging",
            step="still_water" if sheet.first("still_water") else "",
            unit="MN*m",
            required=least.values[i],
            actual=max(-conditions[name].values[i], 0.0),
            clause="its limits",
            x=places.x[i],
            note=name,
            is_strength=False,
        )
