"""The strength checks, and their verdicts."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from hullproof.assessment.design import Design
from hullproof.assessment.ship.file import Input
from hullproof.assessment.steps.capacity import Age, midship
from hullproof.assessment.steps.rule_loads import rule_ship
from hullproof.assessment.steps.still_water import condition_moments, condition_reservations, loading_moments
from hullproof.assessment.worksheet import Moment, Run, Worksheet, greatest
from hullproof.catalogue.comparison import Verdict

_LEAST_UTILISATION = 0.1


@dataclass(frozen=True, kw_only=True)
class Finding:
    """A demand against what the ship has. `asked` is whether the file gives enough to expect a verdict."""

    name: str
    step: str
    unit: str
    required: float | None = None
    actual: float | None = None
    asked: bool = True
    reservations: Sequence[str] = ()
    note: str = ""
    is_strength: bool = True

    @property
    def utilisation(self) -> float | None:
        """None also for a demand and a value whose ratio means nothing, such as two betas."""
        return self.required / self.actual if self.required is not None and self.actual and self.unit else None

    @property
    def verdict(self) -> Verdict:
        if self.required is None or self.actual is None:
            return Verdict.UNVERIFIED
        if not self.required <= self.actual:
            return Verdict.FAIL
        return Verdict.UNVERIFIED if self.reservations else Verdict.PASS


def run_checks(sheet: Worksheet, designs: Mapping[str, Design], end_of_life: Age) -> list[Finding]:
    """Yield as built, collapse at the end of the life, and the conditions against the permissible moments."""
    data = sheet.ship.data
    if data.type != "tanker":
        sheet.remarks.append(
            "The strength checks use UR S11's stress and CSR's factors, not this ship type's own rule."
        )
    if not data.section and data.capacity.modulus is None:
        sheet.note_missing("yield", "section, or capacity.modulus, for a verdict")
    if not data.section and (data.capacity.hogging is None or data.capacity.sagging is None):
        sheet.note_missing("ultimate", "section, or capacity.hogging and capacity.sagging, for a verdict")
    findings = [_yield(sheet, design, sense) for sense, design in designs.items()]
    findings += _minimum_modulus(sheet)
    findings += [_ultimate(sheet, design, sense, end_of_life.ultimate.get(sense)) for sense, design in designs.items()]
    findings += [finding for sense in designs for finding in _within_limits(sheet, sense)]
    _run_buckling(sheet, designs, end_of_life)
    return list(map(_if_credible, findings))


def _if_credible(finding: Finding) -> Finding:
    if finding.is_strength and finding.utilisation is not None and finding.utilisation < _LEAST_UTILISATION:
        return replace(
            finding,
            reservations=[*finding.reservations, "a capacity is over ten times what is required; check its unit"],
        )
    return finding


def _number(run: Run | None, output: str) -> float | None:
    return run.figure(output).value if run and output in run else None


def _yield(sheet: Worksheet, design: Design, sense: str) -> Finding:
    ship, runs = sheet.ship, []
    if design.wave and design.still_water:
        loads = {"still_water": design.still_water.input, "wave_moment": design.wave.input}
        trading = {"ship": rule_ship(sheet)} if ship.data.type != "fpso" and sheet.first("rule_shear") else {}
        girders = {sense: midship(ship)} if ship.data.section else {}
        if ship.data.capacity.modulus is not None or not girders:
            stated = ship.under("capacity", "modulus", "yield_stress")
            stated["yield_stress"] = stated["yield_stress"] or Input(
                "315 MPa", assumption="the steel yields at 315 MPa"
            )
            girders[f"{sense}, as stated" if girders else sense] = stated
        runs = [sheet.run("yield", "yield_check", loads | girder | trading, label) for label, girder in girders.items()]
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


def _steel_note(run: Run | None) -> str:
    if not run:
        return ""
    source = "as built" if "section" in run.given else "as stated" if "modulus" in run else ""
    return ", ".join(filter(None, [f"{run.figure('yield_stress').value:g} MPa steel", source]))


def _minimum_modulus(sheet: Worksheet) -> Iterator[Finding]:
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


def scenario_moments(sheet: Worksheet, design: Design, sense: str) -> dict[str, Any]:
    """The moments of CSR's two scenarios. B is only for a tanker in sagging, and any full condition counts for it."""
    assert design.wave
    assert design.still_water
    given: dict[str, Any] = {"wave_moment": design.wave.input, "still_water_a": design.still_water.input}
    if sheet.ship.data.type == "tanker" and sense == "sagging":
        assumed = Input(design.still_water.input.written, assumption="the full load has the design sagging moment")
        if not (stated := sheet.ship.given("still_water.full_load")):
            return given | {"still_water_b": assumed}
        named = (moment for name, moment in condition_moments(sheet, sense).items() if "full" in name.lower())
        return given | {"still_water_b": greatest([Moment.stated(stated), *named]).input}
    return given | {"still_water_b": "0 MN*m", "wave_factors": {"a": 1.2, "b": 1.2}}


def _ultimate(sheet: Worksheet, design: Design, sense: str, capacity: Moment | None) -> Finding:
    data, run = sheet.ship.data, None
    if design.wave and design.still_water:
        given = scenario_moments(sheet, design, sense) | {"capacity": capacity and capacity.input}
        run = sheet.run("ultimate", "csr_ultimate_capacity", given, sense)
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


def _within_limits(sheet: Worksheet, sense: str) -> Iterator[Finding]:
    limit, conditions = sheet.ship.given(f"still_water.{sense}"), loading_moments(sheet, sense)
    if limit and conditions:
        worst = max(conditions, key=lambda name: abs(conditions[name].value))
        yield Finding(
            name=f"Still water, {sense}",
            step="still_water" if sheet.first("still_water") else "",
            unit="MN*m",
            required=abs(conditions[worst].value),
            actual=abs(Moment.stated(limit).value),
            note=f"{worst}, against the permissible moment",
            reservations=list(condition_reservations(sheet)),
            is_strength=False,
        )


def _run_buckling(sheet: Worksheet, designs: Mapping[str, Design], age: Age) -> None:
    """It has no safety factor and no confirmed formula, so it gives no verdict; but a reviewer must hear of a miss."""
    totals = {
        sense: Input(
            f"{d.wave.value + d.still_water.value:.8g} MN*m", step="yield", note=f"{sense}, still_water + wave_moment"
        )
        for sense, d in designs.items()
        if d.wave and d.still_water
    }
    if sheet.ship.data.section and len(totals) == len(designs):
        given = midship(sheet.ship) | totals | {"corroded_for": age.corroded_for}
        run = sheet.run("buckling", "buckling_check", given)
        if run and (largest := run.figure("largest_utilisation").value) > 1:
            sheet.remarks.append(
                f"At the end of the life, the design moment is {largest:.2f} times what buckles "
                f"'{run.word('governing_panel')}' ({run.word('governing_mode')}). Buckling has no verdict here."
            )
