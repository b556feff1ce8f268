"""The ship afloat: its hull and loading conditions, their still-water loads, and their transfer functions."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from hullproof.errors import InputError
from hullproof.suite.assessment.ship import Input, Ship
from hullproof.suite.assessment.steps import Worksheet
from hullproof.suite.inspection import inspect
from hullproof.suite.inspection.girder import ORDER

CLOSED_FORM = "closed form"


def _hull(ship: Ship) -> dict[str, Any] | None:
    offsets, depth = ship.data.offsets, ship.data.particulars.depth
    if offsets:
        ends_lower = depth is not None and depth.m_as("m") > offsets.z.m_as("m").max()
        return {"offsets": ship.given("offsets"), "depth": ship.given("particulars.depth") if ends_lower else None}
    if depth is None:
        return None
    return {"particulars": ship.under("particulars", "length", "breadth", "depth", "block_coefficient")}


def _loadings(ship: Ship) -> dict[str, dict[str, Any]]:
    """The mass and the draught of each condition that has a mass."""
    return {
        condition.name: ship.under(f"conditions.{i}", "mass", "draught")
        for i, condition in enumerate(ship.data.conditions or [], start=1)
        if condition.mass is not None
    }


def loaded_hulls(ship: Ship) -> dict[str, dict[str, Any]]:
    """The hull in each condition that has a mass; or else at the scantling draught, with a mass that is assumed."""
    hull, loadings = _hull(ship), _loadings(ship)
    if not loadings and (draught := ship.given("particulars.draught")):
        mass = Input("like_buoyancy", assumption="for wave loads, the mass is spread like the buoyancy")
        loadings = {"scantling draught": {"mass": mass, "draught": draught}}
    return {name: hull | loading for name, loading in loadings.items()} if hull else {}


def run_still_water(sheet: Worksheet) -> None:
    """Balance each loading condition that has a mass."""
    hull, loadings = _hull(sheet.ship), _loadings(sheet.ship)
    if not (hull and loadings):
        sheet.lacks("still_water", "offsets or particulars.depth" if loadings else "conditions with a mass")
        return
    for name, loading in loadings.items():
        sheet.run("still_water", "still_water_loads", hull | loading, name)


@dataclass(frozen=True, eq=False)
class Rao:
    """A transfer function of the midship moment, as a step takes it. `fault` is why it may be too low."""

    given: Any
    load_method: Input | None = None  # a computed one knows its own
    fault: str = ""


def transfer_functions(sheet: Worksheet) -> dict[str, Rao]:
    """The designer's, and strip theory's in each condition. Without strip theory, the closed form's."""
    ship, raos = sheet.ship, {}
    for i, file in enumerate(ship.data.transfer_functions or [], start=1):
        given = ship.under(f"transfer_functions.{i}", "file", "block", "load_method")
        method = given.pop("load_method")
        sheet.faulty[f"transfer_functions.{i}.file"] = fault = _fault_of(sheet, file.file)
        raos[f"file, {file.name}"] = Rao(given, method, fault)
    for name, hull in loaded_hulls(ship).items() if ship.data.offsets else ():
        if hull["draught"]:
            raos[f"strip theory, {name}"] = Rao({"strip_theory": hull})
        else:
            sheet.remarks.append(f"The condition '{name}' has no draught, so it has no transfer function.")
    if all(rao.load_method for rao in raos.values()) and ship.data.particulars.draught is not None:
        particulars = ship.under("particulars", "length", "breadth", "draught", "block_coefficient")
        raos[CLOSED_FORM] = Rao({"closed_form": particulars}, fault="the closed form is an estimate, and reads low")
    return raos


def doubt_about(raos: Mapping[str, Rao]) -> str:
    """Why the largest of them may be too low. Strip theory leaves no doubt, and nor do files without a fault."""
    if any(not rao.load_method and not rao.fault for rao in raos.values()):
        return ""
    files = [rao for rao in raos.values() if rao.load_method]
    return next((rao.fault for rao in files or raos.values() if rao.fault), "")


def _fault_of(sheet: Worksheet, name: str) -> str:
    """What `inspect` finds wrong with the designer's file."""
    particulars = sheet.ship.content["particulars"]
    known = {key: str(particulars.get(key, "")) for key in ("length", "breadth", "draught", "block_coefficient")}
    try:
        findings = inspect(sheet.ship.files.locate(name), known).findings
        failed = [f"fails the check '{finding.check}'" for finding in findings if finding.verdict == "fail"]
        if not any(finding.check.startswith(ORDER.check) and finding.verdict != "not checked" for finding in findings):
            failed.append("cannot be shown to hold the vertical bending moment amidships")
    except InputError as error:
        failed = [f"cannot be inspected ({error.problem})"]
    if failed:
        sheet.remarks.append(f"{name} {' and '.join(failed)}. Look at it with 'hullproof inspect'.")
    return f"{name} {failed[0]}" if failed else ""
