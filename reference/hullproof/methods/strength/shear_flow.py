"""How the plating of a midship section shares a vertical shear force."""

from typing import Annotated

from hullproof.display.plots import Plot, Trace
from hullproof.methods.declaration.allowances import Allowance
from hullproof.methods.declaration.fields import Measure
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, Value, by, keyed
from hullproof.methods.declaration.trends import scales
from hullproof.methods.strength.midship import Midship
from hullproof.methods.strength.section_strength import SECTION_FORMULAS
from hullproof.strength.shear_flow import unit_shear_flow
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import scalar

_MEMBERS = Allowance(0.005, "how a plate and its stiffeners are idealised")


class ShearedSection(Midship):
    shear_force: Annotated[Quantity, Measure("MN")] | None = None
    """The vertical shear force on the whole section, of either sign. Without it, there are no stresses."""


@method(
    outputs={
        "unit_flow": Out(
            "1/m",
            "The largest magnitude of the shear flow in each panel, per unit force.",
            by("panel"),
            is_sampled=True,
        ),
        "share": Out(
            "",
            "The part of the force that each panel carries, with its longitudinals and, in a half, its mirror image.",
            by("panel"),
            Allowance(0.002, _MEMBERS.reason, is_absolute=True),
        ),
        "shear_stress": Out(
            "MPa", "With a force: the largest magnitude of the stress in each panel.", by("panel"), is_sampled=True
        ),
        "largest_shear_stress": Out("MPa", "The largest of those."),
    },
    principal=["unit_flow"],
    steps=["share unit_flow", "shear_stress"],
    formulas=[unit_shear_flow, *SECTION_FORMULAS],
    allowance=_MEMBERS,
    trends=[scales("largest_shear_stress", "shear_force")],
)
def shear_flow(inputs: ShearedSection) -> Answer:
    """The shear flow and the shear stress in each panel of a midship section, open or of many cells."""
    section = inputs.chosen()
    flow, names = unit_shear_flow(section), [panel.name for panel in section.panels]
    largest, share = dict.fromkeys(names, 0.0), dict.fromkeys(names, 0.0)
    for strake in section.strakes:
        largest[strake.panel.name] = max(largest[strake.panel.name], flow.largest(strake))
        share[strake.panel.name] += flow.share(strake)
    per_metre = [1000 * largest[name] for name in names]
    outputs: dict[str, Value] = {
        "unit_flow": keyed({name: quantity(q, "1/m") for name, q in zip(names, per_metre, strict=True)}),
        "share": keyed(share),
    }
    if inputs.shear_force is not None:
        force = abs(scalar(inputs.shear_force, "N", "shear_force"))
        stress = {panel.name: force * largest[panel.name] / panel.thickness.m_as("mm") for panel in section.panels}
        outputs["shear_stress"] = keyed({name: quantity(tau, "MPa") for name, tau in stress.items()})
        outputs["largest_shear_stress"] = quantity(max(stress.values()), "MPa")
    bars = Trace("largest flow", names, per_metre, "bars")
    return Answer(outputs, [Plot("Unit shear flow", "Panel", "Flow [1/m]", [bars]), *section.plot_data()])
