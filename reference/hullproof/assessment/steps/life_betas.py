"""Reliability over the service life, by the model of Georgiadis and Samuelides."""

from collections.abc import Mapping, Sequence
from typing import Any

from hullproof.assessment.findings import Design
from hullproof.assessment.origins import Input, Moment
from hullproof.assessment.steps.betas import Beta, beta_of
from hullproof.assessment.steps.capacity import Age, built_section, flange_steel, midship
from hullproof.assessment.steps.pairing import Pair, pairs
from hullproof.assessment.steps.rule_loads import rule_ship
from hullproof.assessment.steps.still_water import condition_moments
from hullproof.assessment.steps.transfer_functions import Rao
from hullproof.assessment.steps.wave_loads import largest
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.strength.section import has_rates
from hullproof.strength.smith import SIGNS
from hullproof.units import quantity

_BY_CONDITION = ("north_atlantic", "long_term", "iform", "isorm")  # the routes with a run for each transfer function


def life_betas(
    sheet: Worksheet, designs: Mapping[str, Design], raos: Mapping[str, Rao], ages: Sequence[Age], seas: list[Run]
) -> list[Beta]:
    """Beta from new to each age, at collapse and at first yield, in each sense.

    The largest of the long-term runs in `seas` gives the period and the shape of the wave moment's peaks.
    """
    ship, ages = sheet.ship, ages[1:]
    if not all(age.ultimate.keys() == SIGNS.keys() for age in ages):
        sheet.note_missing("life_beta", "a capacity in hogging and in sagging")
        return []
    if not all(design.wave and design.still_water for design in designs.values()):
        sheet.note_missing("life_beta", "the design moments")
        return []
    steel, moduli = _first_yield(sheet, ages)
    rows = [
        {"service_life": age.since_new}
        | {f"ultimate_{sense}": moment.input for sense, moment in age.ultimate.items()}
        | modulus
        for age, modulus in zip(ages, moduli, strict=True)
    ]
    given = (
        rule_ship(sheet) | _waves(designs, seas) | steel | {"ages": rows} | ship.under("reliability", "still_water_cov")
    )
    betas = []
    for sense, design in designs.items():
        conditions, shares = _conditions(sheet, design, raos, sense)
        if run := sheet.run("life_beta", "fpso_reliability", given | {"conditions": conditions, "sense": sense}, sense):
            for name in (f"{limit}.{sense}" for limit in ("ultimate", "yield") if f"beta.{limit}.{sense}" in run):
                by_year = {age.years: run.figure(f"beta.{name}", i).value for i, age in enumerate(ages)}
                betas.append(beta_of(sheet, run, f"beta.{name}", name, shares, by_year))
    return sorted(betas, key=lambda beta: beta.limit)


def _waves(designs: Mapping[str, Design], seas: list[Run]) -> dict[str, Any]:
    """The governing moments are taken as those at 1e-8, which a 100-year moment is a little beyond."""
    if sea := largest(seas):
        peaks = {name: sea.figure(name).as_input() for name in ("mean_period", "weibull_shape")}
    else:
        peaks = {
            "mean_period": Input(quantity("10 s"), assumption="the mean wave period is 10 s"),
            "weibull_shape": Input("formula"),
        }
    return peaks | {"wave_moments": {sense: design.wave and design.wave.input for sense, design in designs.items()}}


def _first_yield(sheet: Worksheet, ages: Sequence[Age]) -> tuple[dict[str, Any], list[dict[str, Input]]]:
    """The steel, and the modulus at each age, of the deck or the bottom: whichever yields first at the end."""
    ship, run = sheet.ship, None
    if ship.data.section and not has_rates(built_section(ship.data.section.panels, half=ship.data.section.half)):
        sheet.note_missing("corroded_modulus", "the section's corrosion rates, for beta at first yield")
    elif ship.data.section:
        scatter = {
            "cov": ship.given("section.corrosion_cov"),
            "correlation": ship.given("section.corrosion_correlation"),
        }
        times = {"times": [age.corroded_for for age in ages]}
        run = sheet.run("corroded_modulus", "corroded_modulus", midship(ship) | times | scatter)
    if not run:
        return {}, [{} for _ in ages]
    steels = {flange: steel for flange in ("deck", "bottom") if (steel := flange_steel(ship, flange))}
    flange = min(steels, key=lambda f: run.figure(f"{f}_mean").value * steels[f].value.m_as("MPa"))
    moduli = [
        {f"modulus_{moment}": run.figure(f"{flange}_{moment}", i).as_input() for moment in ("mean", "variance")}
        for i in range(len(ages))
    ]
    return {"yield_stress": steels[flange], **ship.under("reliability", "yield_cov")}, moduli


def _conditions(
    sheet: Worksheet, design: Design, raos: Mapping[str, Rao], sense: str
) -> tuple[list[dict[str, Any]], dict[str, float]]:
    """Each condition's largest moment in that sense, with its own waves.

    No relief is taken from one that bends the other way. Without shares, the whole life is spent in the condition with
    the largest total moment.
    """
    assert design.still_water
    assert design.wave
    ship, moments, conditions = sheet.ship, condition_moments(sheet, sense), sheet.ship.conditions()
    if conditions and all(condition.share and condition.name in moments for condition in conditions.values()):
        ratios = {pair.name: ratio for pair, ratio in _wave_ratios(sheet, design, raos, sense)}
        rows = [
            {
                "name": c.name,
                "still_water": moments[c.name].input,
                "share": ship.given(f"{key}.share"),
                "wave_ratio": ratios.get(c.name),
            }
            for key, c in conditions.items()
        ]
        return rows, {condition.name: condition.share or 0.0 for condition in conditions.values()}
    share = Input(1, assumption="the ship has its design still-water moment throughout its life")
    row = {"name": "design", "still_water": design.still_water.input, "share": share}
    if paired := _wave_ratios(sheet, design, raos, sense, design.still_water):
        wave = design.wave.value
        pair, ratio = max(paired, key=lambda item: abs(item[0].still_water.value + item[1].value * wave))
        row |= {"still_water": pair.still_water.input, "wave_ratio": ratio}
    return [row], {"design": 1.0}


def _wave_ratios(
    sheet: Worksheet, design: Design, raos: Mapping[str, Rao], sense: str, stated: Moment | None = None
) -> list[tuple[Pair, Input]]:
    """Each condition's wave moment over the design one, if that is a direct one of the worst condition.

    A class value follows the long-term moment on site. A rule's or a stated one is the same for every condition.
    """
    step = "" if not design.route else "long_term" if design.route.name == "class" else design.route.name
    runs = sheet.runs(step) if step in _BY_CONDITION else []
    most = max((run.figure("design_value").value for run in runs), default=0.0)
    return [
        (
            pair,
            Input(
                pair.waves.figure("design_value").value / most, step=step, note=f"{pair.waves.label}, over the largest"
            ),
        )
        for pair in pairs(sheet, sense, runs, raos, stated)
    ]
