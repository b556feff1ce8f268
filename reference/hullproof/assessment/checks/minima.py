"""The least section modulus and the least moment of inertia."""

from typing import Any

import numpy as np

from hullproof.assessment.checks.criteria import Criterion, stated
from hullproof.assessment.checks.places import Mask
from hullproof.assessment.checks.sections import CrossSection
from hullproof.assessment.checks.stresses import USUAL_STEEL
from hullproof.assessment.checks.trials import Girder, Requirement, Trial, on_gross, worst_place
from hullproof.assessment.origins import Input
from hullproof.assessment.steps.rule_loads import rule_ship
from hullproof.assessment.worksheet import Worksheet
from hullproof.strength.smith import SIGNS
from hullproof.units import quantity


def _terms(girder: Girder, criterion: Criterion, key: str) -> tuple[Criterion, dict[str, Any]]:
    factor = stated(girder.sheet.ship, key)
    criterion = criterion.as_stated(girder.sheet.ship, [factor], eases=bool(factor and factor.value < 1))
    return criterion, rule_ship(girder.sheet) | {"rule": girder.criteria.rule, "factor": factor}


def minimum_modulus(girder: Girder, criterion: Criterion) -> Requirement:
    """At the deck and at the keel, each with its own steel."""
    criterion, terms = _terms(girder, criterion, "minimum_modulus_factor")

    def attempt(sheet: Worksheet, section: CrossSection, where: Mask) -> Trial | None:
        if section.panels and not section.flanges:
            return None
        i, trials = worst_place(np.ones(where.size), where, girder.places), []
        unknown = {"": {"yield_stress": sheet.ship.given("capacity.yield_stress") or USUAL_STEEL}}
        for flange, fibre in (section.flanges or unknown).items():
            if not (run := sheet.run("minimum_modulus", "rule_minima", {**terms, **fibre}, section.labelled(flange))):
                return None
            modulus = fibre["modulus"].value.m_as("m^3") if "modulus" in fibre else None
            note = ", ".join(filter(None, [flange, f"{fibre['yield_stress'].value.m_as('MPa'):g} MPa steel"]))
            trials.append(Trial(i, run.figure("minimum_modulus").value, modulus, note))
        return on_gross(max(trials, key=lambda trial: trial.utilisation), section)

    return Requirement(
        name="Minimum modulus",
        step="minimum_modulus",
        unit="m^3",
        criterion=criterion,
        senses=[],
        attempt=attempt,
        applies=lambda section: section.panels or section.flanges,
        needs="the section, or capacity.modulus",
    )


def minimum_inertia(girder: Girder) -> Requirement:
    """UR S11A's follows from the total moment, and the others' from the main particulars."""
    criterion, terms = _terms(girder, girder.criteria.minimum_inertia, "minimum_inertia_factor")
    senses = list(SIGNS) if girder.criteria.rule == "ur_s11a" else []

    def attempt(sheet: Worksheet, section: CrossSection, where: Mask) -> Trial | None:
        totals = {sense: np.abs(girder.loads.total(sense)) for sense in senses}
        i = worst_place(np.maximum(*totals.values()) if totals else np.ones(where.size), where, girder.places)
        given, sense = dict(terms), max(totals, key=lambda sense: totals[sense][i], default="")
        if sense:
            given["moment"] = Input(quantity(SIGNS[sense] * totals[sense][i], "MN*m"), note="still water plus wave")
        run = sheet.run("minimum_inertia", "rule_minima", given, section.name)
        if not run or (section.panels and not section.inertia):
            return None
        actual = section.inertia.value.m_as("m^4") if section.inertia else None
        return on_gross(Trial(i, run.figure("minimum_inertia").value, actual, sense), section)

    return Requirement(
        name="Minimum inertia",
        step="minimum_inertia",
        unit="m^4",
        criterion=criterion,
        senses=senses,
        attempt=attempt,
        applies=lambda section: section.panels or section.inertia,
        needs="the section, or capacity.inertia",
    )
