"""The rules' buckling checks of a whole section under the hull girder's loads."""

from typing import Annotated, Literal

import numpy as np

from hullproof.errors import InputError, warn
from hullproof.methods.declaration.allowances import Allowance
from hullproof.methods.declaration.fields import Inputs, Length, Moment
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, Series, Value, by, keyed
from hullproof.methods.declaration.tabular import Rows
from hullproof.methods.strength.midship import GrossMidship
from hullproof.methods.strength.panel_buckling import UR_S11_FORMULAS, UR_S11A_FORMULAS
from hullproof.methods.strength.rule_section import millimetres
from hullproof.methods.strength.rule_stresses import Force
from hullproof.methods.strength.section_strength import SECTION_FORMULAS
from hullproof.rules.corrosion import ur_s11_standard_deduction
from hullproof.strength.section import warn_of_unsupported_ends
from hullproof.strength.section_buckling import ur_s11_section_buckling, ur_s11a_section_buckling
from hullproof.strength.shear_flow import unit_shear_flow
from hullproof.strength.spaces import less_standard_deductions
from hullproof.units.arguments import scalar


class LoadCase(Inputs):
    name: str
    """The load case."""
    moment: Moment
    """The still-water moment plus the wave moment, hogging positive."""
    shear: Force
    """The shear force that goes with it."""


class LoadedGirder(GrossMidship):
    rule: Literal["ur_s11", "ur_s11a"]
    """UR S11 takes its standard deductions by each panel's spaces. UR S11A takes off the corrosion additions, so
    a section that has none is taken to be net already."""
    load_cases: Annotated[list[LoadCase], Rows()]
    """The hull girder's loads."""
    draught: Length | None = None
    """For UR S11A, the scantling draught, which gives the sea's static pressure. Without it, there is none."""


@method(
    outputs={
        "largest_utilisation": Out("", "The largest of all utilisations. The rule is met at 1 or below."),
        "utilisation.*": Out(
            "",
            "Each panel's largest, in each mode. UR S11 has compression, shear, column, torsional, web and flange. "
            "UR S11A has plate, overall_panel, stiffener_induced and plate_induced.",
            by("panel"),
        ),
        "case_utilisation.*": Out("", "Each load case's largest, in each mode.", by("load_case")),
    },
    principal=["largest_utilisation", "utilisation.*"],
    steps=["utilisation.*"],
    allowance=Allowance(0.005, "how a plate and its stiffeners are idealised, and where their stresses are taken"),
    formulas=[
        ur_s11_section_buckling,
        less_standard_deductions,
        ur_s11_standard_deduction,
        *UR_S11_FORMULAS,
        ur_s11a_section_buckling,
        *UR_S11A_FORMULAS,
        unit_shear_flow,
        *SECTION_FORMULAS,
    ],
)
def rule_buckling(inputs: LoadedGirder) -> Answer:
    """The buckling of every plate and longitudinal of a section, by UR S11 or by UR S11A."""
    section, cases = inputs.as_built(), inputs.load_cases
    moments = np.array([scalar(case.moment, "N*mm", "load_cases.moment") for case in cases])
    shears = np.array([scalar(case.shear, "N", "load_cases.shear") for case in cases])
    warn_of_unsupported_ends(section, free=False)
    if inputs.rule == "ur_s11a":
        _warn_of_dry_hull(inputs)
        found = ur_s11a_section_buckling(section, moments, shears, millimetres(inputs.draught, "draught") or 0.0)
    elif inputs.draught is None:
        found = ur_s11_section_buckling(section, moments, shears)
    else:
        raise InputError("has no part in UR S11's check. Take it out.", field="draught")
    plates = [{strip.strake.panel.name for strip in plate.strips} for plate in found.members.plates]
    stiffeners = [{bar.panel.name} for bar in found.members.stiffeners]
    outputs: dict[str, Value] = {}
    for modes, owners in ((found.plates, plates), (found.stiffeners, stiffeners)):
        for mode, utilisation in modes.items():
            worst = utilisation.max(axis=0)
            by_panel = {name: float(worst[i]) for i in np.argsort(worst) for name in owners[i]}
            outputs[f"utilisation.{mode}"] = keyed(
                {p.name: by_panel[p.name] for p in section.panels if p.name in by_panel}
            )
            outputs[f"case_utilisation.{mode}"] = Series([case.name for case in cases], utilisation.max(axis=1))
    largest = max(float(utilisation.max()) for utilisation in (found.plates | found.stiffeners).values())
    return Answer({"largest_utilisation": largest, **outputs})


def _warn_of_dry_hull(inputs: LoadedGirder) -> None:
    if inputs.draught is not None and not any("sea" in (row.left_space, row.right_space) for row in inputs.section):
        warn("No panel faces the sea, so the draught puts no pressure on any. Give each left_space and right_space.")
