"""The ultimate moment along the length."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any, TypeAlias

import numpy as np

from hullproof.assessment.checks.criteria import Criteria, stated
from hullproof.assessment.checks.places import Mask
from hullproof.assessment.checks.sections import CrossSection
from hullproof.assessment.checks.trials import Girder, Requirement, Trial, worst_place
from hullproof.assessment.findings import Caveat, Gap
from hullproof.assessment.origins import Moment
from hullproof.assessment.steps.capacity import NET_SHARE, Age
from hullproof.assessment.worksheet import Worksheet
from hullproof.methods.rules.ultimate import ClassFactors, required_by_scenario
from hullproof.strength.section import Section, has_additions, has_rates
from hullproof.strength.smith import SIGNS
from hullproof.units.arguments import FloatArray

Capacities: TypeAlias = Callable[[CrossSection], Mapping[str, Moment]]
"""A section's ultimate moments, as magnitudes, in each sense that is known."""


def capacities(sheet: Worksheet, criteria: Criteria, end_of_life: Age) -> Capacities:
    """Each section is analysed once, when it is first asked for.

    A rule with net scantlings takes those. Any other takes the section at the end of its life: net by its additions, or
    corroded at its rates, whichever is the weaker.
    """

    @cache
    def of(section: CrossSection) -> Mapping[str, Moment]:
        if not section.drawn:
            return {sense: Moment(given) for sense, given in sheet.ship.under("capacity", *SIGNS).items() if given}
        if criteria.is_net:
            states = {"": section.net}
        elif section.key == "section":
            return end_of_life.ultimate
        else:
            states = _worn(section.drawn, end_of_life)
        runs = [
            sheet.run(
                "rule_ultimate_moment",
                "ultimate_moment",
                {**section.panels, **state},
                ", ".join(filter(None, [section.name, name])),
            )
            for name, state in states.items()
        ]
        if None in runs:
            return {}
        return {
            sense: min((Moment.of(run.figure(sense)) for run in runs if run), key=lambda M: M.value) for sense in SIGNS
        }

    return of


def _worn(section: Section, end_of_life: Age) -> dict[str, Mapping[str, Any]]:
    states: dict[str, Mapping[str, Any]] = {"net": {"net_share": NET_SHARE}} if has_additions(section) else {}
    states |= {"corroded": {"corroded_for": end_of_life.corroded_for}} if has_rates(section) else {}
    return states or {"": {}}


def required_along(girder: Girder, sense: str, factors: ClassFactors | None) -> FloatArray:
    """What the worst load scenario requires at each place, in MN m."""
    loads, moments = girder.loads, {}
    moments["still_water"], moments["wave_moment"] = loads.still_water[sense].values, loads.waves[sense].values
    if loads.full_load and sense == "sagging":
        moments["full_load"] = loads.full_load.values
    each = required_by_scenario(
        girder.criteria.ultimate_rule,
        moments,
        factors,
        hogging=sense == "hogging",
        harbour=loads.harbour,
        empty_hold=_in_empty_hold(girder),
    )
    return np.asarray(np.max(each, axis=0))


def _in_empty_hold(girder: Girder) -> Mask:
    holds = girder.criteria.empty_holds.value if girder.criteria.empty_holds else []
    return np.asarray(np.any([0 * girder.places.x, *map(girder.places.between, holds)], axis=0))


def ultimate(girder: Girder, capacity_of: Capacities, sense: str) -> Requirement:
    """The ultimate moment, against what the rule's partial safety factors require."""
    ship, loads, criteria = girder.sheet.ship, girder.loads, girder.criteria
    factors = stated(ship, "ultimate")
    own = factors.value if factors else None

    def attempt(sheet: Worksheet, section: CrossSection, where: Mask) -> Trial | None:
        if not (capacity := capacity_of(section).get(sense)) and section.drawn:
            return None
        i = worst_place(required_along(girder, sense, own), where, girder.places)
        is_empty = criteria.empty_holds and sense == "hogging" and _in_empty_hold(girder)[i]
        given = {
            "rule": criteria.ultimate_rule,
            "still_water": loads.still_water[sense].at(i),
            "wave_moment": loads.waves[sense].at(i),
            "full_load": loads.full_load.at(i) if loads.full_load and sense == "sagging" else None,
            "harbour": loads.harbour or None,
            "empty_hold": replace(criteria.empty_holds, value=True, shown=None)
            if is_empty and criteria.empty_holds
            else None,
            "factors": factors,
            "capacity": capacity and capacity.input,
        }
        if not (run := sheet.run("ultimate", "rule_ultimate_check", given, section.labelled(sense, girder.where))):
            return None
        actual = capacity.value if capacity else None
        notes = [f"scenario {run.word('governing')}"] * ("required_b" in run) + ["at an empty hold"] * bool(is_empty)
        unworn = section.drawn and not (criteria.is_net or has_additions(section.drawn) or has_rates(section.drawn))
        caveats = [
            Caveat(Gap.ASSUMED, f"the section '{section.name}' does not corrode; give its corrosion additions or rates")
        ]
        return Trial(i, run.figure("required").value, actual, ", ".join(notes), caveats * bool(unworn), actual)

    eases = bool(
        own
        and sense in loads.waves
        and np.any(required_along(girder, sense, own) < required_along(girder, sense, None) - 1e-6)
    )
    criterion = criteria.ultimate.as_stated(ship, [factors], eases=eases)
    is_stated = getattr(ship.data.capacity, sense) is not None
    return Requirement(
        name=girder.named("Ultimate", sense),
        step="ultimate",
        unit="MN*m",
        criterion=replace(criterion, is_comparison=criterion.is_comparison and not (factors or is_stated)),
        senses=[sense],
        attempt=attempt,
        applies=lambda section: section.drawn or is_stated,
        needs=f"the section, or capacity.{sense}",
    )
