"""A tanker's reliability in sagging, by the model of Parunov et al. (2024)."""

from collections.abc import Mapping, Sequence
from math import inf
from typing import Any

from hullproof.assessment.findings import Design
from hullproof.assessment.origins import Input, Moment
from hullproof.assessment.steps.betas import ONE_YEAR, Beta, beta_of
from hullproof.assessment.steps.capacity import Age, flange_steel
from hullproof.assessment.steps.pairing import Pair, pairs
from hullproof.assessment.steps.still_water import LEAST_OF_DESIGN, condition_moments, csr_scenarios
from hullproof.assessment.steps.transfer_functions import CLOSED_FORM, Rao
from hullproof.assessment.steps.wave_loads import largest
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.units import quantity


def tanker_betas(
    sheet: Worksheet, design: Design, raos: Mapping[str, Rao], ages: Sequence[Age]
) -> tuple[list[Beta], list[str]]:
    """The annual beta at each age, and beta from new to each age with the capacity at its end; and any reservations."""
    if not (all("sagging" in age.ultimate for age in ages) and design.wave and design.still_water):
        sheet.note_missing(
            "life_beta", "a sagging capacity" if design.wave and design.still_water else "the design moments"
        )
        return [], []
    pair = _worst_pair(sheet, design, raos, ages[-1])
    if not (waves := _waves(sheet, design, raos, pair.waves if pair else largest(sheet.runs("north_atlantic")))):
        sheet.note_missing("life_beta", "a long-term moment in the North Atlantic")
        return [], []
    method, given, fault = waves
    given |= _terms(sheet, pair.still_water.input if pair else _loading_manual(sheet, design))
    if pair:
        sheet.remark(f"Beta takes the still-water moment and the waves of '{pair.name}'.")
    betas = []
    for step in ("annual_beta", "life_beta"):
        runs: dict[float, Run | None] = {}
        for age in ages if step == "annual_beta" else ages[1:]:
            period = ONE_YEAR if step == "annual_beta" else age.since_new
            at_age = {"capacity": age.ultimate["sagging"].input, "reference_period": period}
            runs[age.years] = sheet.run(step, method, given | at_age, age.label)
        if last := runs[ages[-1].years]:
            by_year = {years: run.figure("beta").value for years, run in runs.items() if run}
            betas.append(beta_of(sheet, last, "beta", "ultimate.sagging", {"": 1.0}, by_year))
    return betas, [fault] if fault else []


def _terms(sheet: Worksheet, still_water: Input) -> dict[str, Any]:
    return {"loading_manual_moment": still_water, "steel": _steel(sheet), **sheet.ship.under("reliability", "exposure")}


def _worst_pair(sheet: Worksheet, design: Design, raos: Mapping[str, Rao], age: Age) -> Pair | None:
    """Of the conditions that sag more than they hog, the one with the lowest annual beta. The model is for those."""
    hogging = condition_moments(sheet, "hogging")
    found = pairs(sheet, "sagging", sheet.runs("north_atlantic"), raos, Moment(_loading_manual(sheet, design)))
    sagging = [pair for pair in found if -pair.still_water.value > hogging[pair.name].value] or [
        pair for pair in found if pair.still_water.value
    ]

    def beta(pair: Pair) -> float:
        rao, at_age = raos[pair.waves.label], {"capacity": age.ultimate["sagging"].input, "reference_period": ONE_YEAR}
        given = _of_rao(sheet, rao) | _terms(sheet, pair.still_water.input) | at_age
        run = sheet.scratch().run("annual_beta", "rec34_reliability", given)
        return run.figure("beta").value if run else -inf

    return min(sagging, key=beta) if len(sagging) > 1 else next(iter(sagging), None)


def _of_rao(sheet: Worksheet, rao: Rao) -> dict[str, Any]:
    return {"rao": rao.given, "load_method": rao.load_method, "revision": sheet.ship.given("rec34")}


def _waves(
    sheet: Worksheet, design: Design, raos: Mapping[str, Rao], worst: Run | None
) -> tuple[str, dict[str, Any], str] | None:
    """The method and its inputs for that long-term run. The regression stands for the closed form behind it."""
    ship = sheet.ship
    missing = "a transfer function was left out" if sheet.was_refused("north_atlantic") else ""
    if worst and not (worst.label == CLOSED_FORM and sheet.first("regression")):
        rao = raos[worst.label]
        return "rec34_reliability", _of_rao(sheet, rao), missing or (rao.fault if rao.load_method else "")
    if not sheet.first("regression"):
        return None
    given = ship.under("particulars", "length", "breadth", "block_coefficient") | csr_scenarios(sheet, design)
    return "tanker_reliability", given | {"regression": ship.given("rec34"), "load_method": "closed_form"}, missing


def _loading_manual(sheet: Worksheet, design: Design) -> Input:
    """The worst loading, unless the conditions given are too mild to be the whole manual."""
    assert design.still_water
    worst = min(design.loadings.values(), key=lambda moment: moment.value, default=None)
    stated = sheet.ship.data.still_water.loading_manual is not None
    if worst and (stated or worst.value < LEAST_OF_DESIGN * design.still_water.value):
        return worst.input
    return design.still_water.input.assumed("the loading manual has the design sagging moment")


def _steel(sheet: Worksheet) -> Input:
    if stated := sheet.ship.given("reliability.steel"):
        return stated
    if deck := flange_steel(sheet.ship, "deck"):
        return Input("mild" if deck.value < quantity("265 MPa") else "high_tensile", key=deck.key, note=deck.note)
    return Input("high_tensile", assumption="the deck is of high-tensile steel")
