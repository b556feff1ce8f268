"""The transfer functions of the midship moment: the designer's, and those that are computed."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from hullproof.assessment.origins import Input
from hullproof.assessment.steps.equilibrium import loaded_hulls
from hullproof.assessment.worksheet import Worksheet
from hullproof.errors import InputError
from hullproof.hull.mass import MassDistribution
from hullproof.inspection.data_file import inspect
from hullproof.inspection.girder import ORDER, PARTICULARS
from hullproof.loads.afloat import imbalance
from hullproof.units import Quantity
from hullproof.units.arguments import rho_of

CLOSED_FORM = "closed form"


@dataclass(frozen=True, eq=False)
class Rao:
    """A transfer function of the midship moment, as a step takes it. `fault` is why it may be too low."""

    given: Any
    load_method: Input | None = None  # a computed one knows its own
    fault: str = ""
    condition: str | None = None  # the loading condition that it is for, if that is known


def transfer_functions(sheet: Worksheet) -> dict[str, Rao]:
    """The designer's, and strip theory's in each condition. Without strip theory, the closed form's."""
    ship, raos = sheet.ship, {}
    for i, file in enumerate(ship.data.transfer_functions or [], start=1):
        given = ship.under(f"transfer_functions.{i}", "file", "block", "load_method")
        method = given.pop("load_method")
        sheet.faulty[f"transfer_functions.{i}.file"] = fault = _fault_of(sheet, file.file)
        raos[f"file, {file.name}"] = Rao(given, method, fault, file.condition)
    names = {condition.name for condition in ship.conditions().values()}
    for name, hull in loaded_hulls(sheet).items() if ship.data.offsets else ():
        if sheet.procedure > 1 and isinstance(hull["mass"].value, MassDistribution):
            raos[f"strip theory, {name}"] = Rao(
                {"strip_theory": hull | {"draught": None}}, condition=name
            )  # it finds its own
        elif hull["draught"] and (sheet.procedure > 1 or _floats_level(sheet, name, hull["draught"].value)):
            raos[f"strip theory, {name}"] = Rao({"strip_theory": hull}, condition=name if name in names else None)
        else:
            sheet.remarks.append(f"The condition '{name}' has no draught, so it has no transfer function.")
    if all(rao.load_method for rao in raos.values()) and ship.data.particulars.draught is not None:
        particulars = ship.under("particulars", "length", "breadth", "draught", "block_coefficient")
        raos[CLOSED_FORM] = Rao({"closed_form": particulars}, fault="the closed form is an estimate, and reads low")
    return raos


def _floats_level(sheet: Worksheet, name: str, draught: Quantity) -> bool:
    if not (run := sheet.steps.get("still_water", {}).get(name)):
        return True
    inputs: Any = run.case.inputs
    hull, T = inputs.hull(), draught.m_as("m")
    return not imbalance(hull, inputs.masses(hull, inputs.density), T, 0.0, rho_of(inputs.density))


def reservation_about(raos: Mapping[str, Rao]) -> str:
    """Why the largest of them may be too low. Strip theory leaves no doubt, and nor do files without a fault."""
    if any(not rao.load_method and not rao.fault for rao in raos.values()):
        return ""
    files = [rao for rao in raos.values() if rao.load_method]
    return next((rao.fault for rao in files or raos.values() if rao.fault), "")


def _fault_of(sheet: Worksheet, name: str) -> str:
    """What `inspect` finds wrong with the designer's file."""
    known = {name: getattr(sheet.ship.data.particulars, name) for name in PARTICULARS}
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
