"""An FPSO's site as class sees it, and the design wave moment by its society's rule."""

from typing import Any

from hullproof.assessment.origins import Input
from hullproof.assessment.steps.rule_loads import rule_ship
from hullproof.assessment.steps.wave_loads import largest
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.strength.smith import SIGNS
from hullproof.units import quantity

_NORTH_ATLANTIC = "the long-term moment in the North Atlantic"
_ARGUMENTS = {
    _NORTH_ATLANTIC: "north_atlantic",
    "class.hogging_factor": "nonlinear_factor",
    "class.sagging_factor": "nonlinear_factor",
}


def run_class(sheet: Worksheet) -> None:
    """The class value in each sense, from the largest long-term moment on site."""
    ship, site = sheet.ship, largest(sheet.runs("long_term"))
    given: dict[str, Any]
    if hs := _highest_sea(sheet):
        sheet.run("environment", "site_environment", {"length": ship.given("particulars.length"), "hs": hs})
    if site:
        given = {**site.given, "return_period": None, "probability": 1e-8, "revision": "rec34_rev1"}
        sheet.run("severity", "site_severity", given, site.label)
    if not (ship.data.society and site):
        sheet.note_missing("class", "the long-term moment on site" if ship.data.society else "class.society")
        return
    ship.given("class.society")
    society, reference = ship.data.society.society, None
    if society == "abs":
        given = {**site.given, "scatter": "rec34_rev1", "rosette": None}
        reference = sheet.run("class_reference", "long_term_response", given, site.label)
    for sense, sign in SIGNS.items():
        terms = _terms(sheet, society, sense, reference)
        if missing := [name for name, value in terms.items() if value is None]:
            sheet.note_missing("class", " and ".join(missing))
            continue
        rule = {_ARGUMENTS.get(key, key.removeprefix("class.")): value for key, value in terms.items()}
        given = {"sense": sense, "long_term": site.figure("design_value").as_input(sign), society: rule}
        sheet.run("class", "fpso_class_moments", rule_ship(sheet) | given, sense)


def _highest_sea(sheet: Worksheet) -> Input | None:
    """For DNV, the contour's 100-year Hs. To check a stated class by, the scatter diagram's highest will do."""
    society, scatter = sheet.ship.data.society, sheet.ship.data.site.scatter
    if not society or society.society != "dnv":
        return None
    heights = [run.figure("max_hs").as_input() for run in sheet.runs("iform_contour")]
    if scatter and (heights or society.environment):
        highest = scatter.hs.m_as("m")[scatter.occurrences.any(axis=1)].max()
        heights.append(Input(quantity(highest, "m"), key="site.scatter", note="its highest Hs"))
    return max(heights, key=lambda height: height.value.m_as("m"), default=None)


def _terms(sheet: Worksheet, society: str, sense: str, reference: Run | None) -> dict[str, Any]:
    """What the society's rule needs, by the name that the user would look for."""
    ship = sheet.ship
    if society == "abs":
        return {_NORTH_ATLANTIC: reference and reference.figure("design_value").as_input(SIGNS[sense])}
    if society != "dnv":
        keys = ["class.navigation"] if society == "bv" else ["class.combination_factor", "class.environmental_factor"]
        return {key: ship.given(key) for key in keys}
    environment, found = ship.given("class.environment"), sheet.first("environment")
    if found and not environment:
        environment = Input(found.word("environment"), step="environment")
    terms = {"class.environment": environment}
    if environment and environment.value == "harsh":
        factor = ship.given(key := f"class.{sense}_factor")
        terms |= {key: factor} if factor or sense == "hogging" else {}
    return terms
