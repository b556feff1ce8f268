"""The checks of the first edition of the review's procedure, which only the audit of a report made by it follows.

It checked bending amidships: yield by UR S11, and collapse with the CSR's factors, whatever the ship.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from hullproof.assessment.findings import Design, Finding
from hullproof.assessment.origins import Input, Moment
from hullproof.assessment.rule_sets.base import RuleSet
from hullproof.assessment.rule_sets.csr import Tanker
from hullproof.assessment.rule_sets.fpso import Fpso
from hullproof.assessment.steps.capacity import Age, midship
from hullproof.assessment.steps.rule_loads import rule_ship, run_rule_length
from hullproof.assessment.steps.still_water import NO_MOMENT, csr_scenarios
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.units import quantity


def run_rule_loads(sheet: Worksheet, rules: RuleSet) -> None:
    """Every ship had UR S11's wave shear force, and the CSR's least moment took UR S11's wave moment."""
    run_rule_length(sheet)
    particulars = rule_ship(sheet)
    rules.run_wave_moment(sheet, particulars)
    sheet.run("rule_shear", "ur_s11_wave_shear", particulars)
    formula = "csr_minimum" if isinstance(rules, Tanker) else "older_class"
    sheet.run("rule_still_water", "still_water_rule_moment", particulars | {"rule": formula})


def run_checks(sheet: Worksheet, rules: RuleSet, designs: Mapping[str, Design], end_of_life: Age) -> list[Finding]:
    """Yield as built, and collapse at the end of the life."""
    findings = [_check_yield(sheet, d, sense, with_minimum=not isinstance(rules, Fpso)) for sense, d in designs.items()]
    findings += _check_minimum_modulus(sheet)
    for sense, design in designs.items():
        moments = None
        if design.wave and design.still_water:
            has_b = isinstance(rules, Tanker) and sense == "sagging"
            moments = csr_scenarios(sheet, design) if has_b else _one_scenario(design)
        findings.append(_check_ultimate(sheet, design, sense, end_of_life.ultimate.get(sense), moments))
    return findings


def _number(run: Run | None, output: str) -> float | None:
    return run.figure(output).value if run and output in run else None


def _check_yield(sheet: Worksheet, design: Design, sense: str, *, with_minimum: bool) -> Finding:
    """The section modulus as built, against the one that keeps the stress permissible."""
    ship, runs = sheet.ship, []
    if design.wave and design.still_water:
        loads = {"still_water": design.still_water.input, "wave_moment": design.wave.input}
        trading = {"ship": rule_ship(sheet)} if with_minimum and sheet.first("rule_shear") else {}
        girders = {sense: midship(ship)} if ship.data.section else {}
        if ship.data.capacity.modulus is not None or not girders:
            stated = ship.under("capacity", "modulus", "yield_stress")
            stated["yield_stress"] = stated["yield_stress"] or Input(
                quantity("315 MPa"), assumption="the steel yields at 315 MPa"
            )
            girders[f"{sense}, as stated" if girders else sense] = stated
        runs = [
            None if _has_460(girder) else sheet.run("yield", "yield_check", loads | girder | trading, label)
            for label, girder in girders.items()
        ]
    worst = max(filter(None, runs), key=lambda run: _number(run, "utilisation") or 0, default=None)
    return Finding(
        name=f"Yield, {sense}",
        step="yield",
        unit="m^3",
        required=_number(worst, "required_modulus"),
        actual=_number(worst, "modulus"),
        asked=bool(ship.data.section) or ship.data.capacity.modulus is not None,
        reservations=[*design.reservations, *(["the yield check was left out"] if None in runs else [])],
        note=_steel_note(worst),
    )


def _has_460(girder: Mapping[str, Any]) -> bool:
    """That steel was refused."""
    rows = girder["section"].value if "section" in girder else []
    steels = [R for row in rows for R in (row.yield_stress, row.stiffener_yield_stress) if R] or [
        girder["yield_stress"].value
    ]
    return any(round(R.m_as("MPa")) == 460 for R in steels)


def _steel_note(run: Run | None) -> str:
    if not run:
        return ""
    source = "as built" if "section" in run.given else "as stated" if "modulus" in run else ""
    return ", ".join(filter(None, [f"{run.figure('yield_stress').value:g} MPa steel", source]))


def _check_minimum_modulus(sheet: Worksheet) -> Iterator[Finding]:
    """The rule's least modulus, if the yield checks were made with it."""
    runs = [run for run in sheet.runs("yield") if "minimum_modulus" in run]
    if worst := max(runs, key=lambda run: _number(run, "minimum_utilisation") or 0, default=None):
        yield Finding(
            name="Minimum modulus",
            step="yield",
            unit="m^3",
            required=_number(worst, "minimum_modulus"),
            actual=_number(worst, "modulus"),
            asked="modulus" in worst,
            reservations=["the yield check was left out"] if sheet.was_refused("yield") else [],
            note=_steel_note(worst),
        )


def _one_scenario(design: Design) -> dict[str, Any]:
    """The design moments as CSR's load scenario A alone."""
    assert design.wave
    assert design.still_water
    moments = {"wave_moment": design.wave.input, "still_water_a": design.still_water.input}
    return moments | {"still_water_b": NO_MOMENT, "wave_factors": {"a": 1.2, "b": 1.2}}


def _check_ultimate(
    sheet: Worksheet, design: Design, sense: str, capacity: Moment | None, moments: Mapping[str, Any] | None
) -> Finding:
    """The ultimate moment, against what the load scenarios in `moments` require, if those are known."""
    data, run = sheet.ship.data, None
    if moments:
        run = sheet.run(
            "ultimate", "csr_ultimate_capacity", {**moments, "capacity": capacity and capacity.input}, sense
        )
    source = "" if not capacity else "as stated" if capacity.input.key else "at the end of the life"
    return Finding(
        name=f"Ultimate, {sense}",
        step="ultimate",
        unit="MN*m",
        required=_number(run, "required"),
        actual=capacity.value if capacity else None,
        asked=bool(data.section) or getattr(data.capacity, sense) is not None,
        reservations=design.reservations,
        note=", ".join(filter(None, [f"scenario {run.word('governing')}" if run else "", source])),
    )
