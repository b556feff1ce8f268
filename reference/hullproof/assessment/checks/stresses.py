"""The bending stress and the shear stress along the length."""

from dataclasses import replace

import numpy as np

from hullproof.assessment.checks.criteria import WHOLE_LENGTH, Criterion, stated
from hullproof.assessment.checks.places import Mask
from hullproof.assessment.checks.sections import CrossSection
from hullproof.assessment.checks.trials import Girder, Requirement, Trial, on_gross, worst_place
from hullproof.assessment.origins import Input
from hullproof.assessment.worksheet import Worksheet
from hullproof.loads.permissible import SHEARS
from hullproof.rules.stresses import StressLimits, stress_limits
from hullproof.units import quantity
from hullproof.units.arguments import FloatArray

USUAL_STEEL = Input(quantity("315 MPa"), assumption="the steel yields at 315 MPa")


def limits_of(girder: Girder) -> StressLimits:
    """The rule's own, at sea or in harbour."""
    return stress_limits(girder.criteria.rule, harbour=girder.loads.harbour)


def permissible_bending(girder: Girder) -> tuple[Criterion, FloatArray, Input | None]:
    """The criterion, the permissible stress of mild steel at each place in MPa, and any stated limit behind it."""
    ship, own, criterion = girder.sheet.ship, limits_of(girder), girder.criteria.bending
    middle, ends = (
        stated(ship, key, harbour=girder.loads.harbour) for key in ("bending_stress", "bending_stress_at_ends")
    )
    limits = own._replace(amidships=middle.value.m_as("MPa")) if middle else own
    if ends:
        limits = limits._replace(at_ends=ends.value.m_as("MPa"))
    elif criterion.extent != WHOLE_LENGTH:
        limits = limits._replace(at_ends=limits.amidships)
    position, ruled = girder.places.position, girder.places.within(criterion.extent)
    eases = bool((limits.bending(position) > own.bending(position))[ruled].any())
    criterion = criterion.as_stated(ship, [middle, ends], eases=eases)
    return replace(criterion, extent=WHOLE_LENGTH) if ends else criterion, limits.bending(position), middle or ends


def bending(girder: Girder, sense: str) -> Requirement:
    """The modulus of the fibre that yields first, against the one that keeps its stress permissible."""
    loads, (criterion, permissible, own_limit) = girder.loads, permissible_bending(girder)

    def attempt(sheet: Worksheet, section: CrossSection, where: Mask) -> Trial | None:
        if section.panels and not section.bending:
            return None
        i = worst_place(np.abs(loads.total(sense, limits_of(girder).wave_factor)) / permissible, where, girder.places)
        given = {
            "rule": girder.criteria.rule,
            "harbour": loads.harbour or None,
            "limit": own_limit and replace(own_limit, value=quantity(permissible[i], "MPa"), shown=None),
            "position": float(girder.places.position[i]),
            "still_water": loads.still_water[sense].at(i),
            "wave_moment": loads.waves[sense].at(i),
            **(section.bending or {"yield_stress": sheet.ship.given("capacity.yield_stress") or USUAL_STEEL}),
        }
        if not (run := sheet.run("yield", "rule_bending_stress", given, section.labelled(sense, girder.where))):
            return None
        required, steel = run.figure("required_modulus").value, f"{run.figure('yield_stress').value:g} MPa steel"
        if "modulus" not in run:
            return Trial(i, required, None)
        stresses = f"{run.figure('stress').value:.1f} against {run.figure('permissible_stress').value:.1f} MPa"
        modulus, utilisation = run.figure("modulus").value, run.figure("utilisation").value
        capacity = modulus * permissible / run.figure("material_factor").value
        panels = {name: share * utilisation for name, share in section.relative_utilisation.items()}
        return on_gross(
            Trial(i, required, modulus, f"{stresses} in {steel}", capacity=capacity, panels=panels), section
        )

    return Requirement(
        name=girder.named("Yield", sense),
        step="yield",
        unit="m^3",
        criterion=criterion,
        senses=[sense],
        attempt=attempt,
        applies=lambda section: section.panels or section.bending,
        needs="the section, or capacity.modulus",
    )


def shear(girder: Girder) -> Requirement:
    """The greatest shear stress in any plate, under the greater of the two shear forces."""
    loads, own = girder.loads, limits_of(girder)
    limit = stated(girder.sheet.ship, "shear_stress", harbour=loads.harbour)

    def attempt(sheet: Worksheet, section: CrossSection, where: Mask) -> Trial | None:
        totals = {sense: loads.total(sense, own.wave_factor) for sense in SHEARS}
        i = worst_place(np.maximum(*totals.values()), where, girder.places)
        sense = max(totals, key=lambda sense: totals[sense][i])
        given = {**section.panels, **section.net, "rule": girder.criteria.rule, "harbour": loads.harbour or None}
        given |= {"limit": limit, "still_water": loads.still_water[sense].at(i), "wave_shear": loads.waves[sense].at(i)}
        if not (run := sheet.run("shear", "rule_shear_stress", given, girder.label_of(section))):
            return None
        note = f"'{run.word('governing_panel')}' under {run.figure('force').value:.1f} MN"
        stress, permissible, capacity = (
            run.figure(name).value for name in ("stress", "permissible_stress", "capacity")
        )
        twists = [
            f"the section '{section.name}' twists under a vertical force"
            for text in run.solution.warnings
            if "shear centre" in text
        ]
        return Trial(
            i, stress, permissible, note, capacity=capacity, panels=run.table("panel_utilisation"), reservations=twists
        )

    eases = bool(limit and limit.value.m_as("MPa") > own.shear)
    return Requirement(
        name=girder.named("Shear stress"),
        step="shear",
        unit="MPa",
        criterion=girder.criteria.shear.as_stated(girder.sheet.ship, [limit], eases=eases),
        senses=SHEARS,
        attempt=attempt,
        applies=lambda section: section.panels,
        needs="the section",
        shows_required=False,
    )
