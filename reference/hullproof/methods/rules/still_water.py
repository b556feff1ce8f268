"""The still-water loads that the class rules set."""

from typing import Annotated, Literal

from hullproof import rules
from hullproof.errors import InputError
from hullproof.methods.declaration.fields import Flag, Inputs, Length, Measure
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer
from hullproof.methods.declaration.tabular import Numbers
from hullproof.methods.declaration.trends import scales
from hullproof.methods.rules.along_length import MIDSHIP_MOMENTS, MOMENTS_ALONG, stations, with_moments_along
from hullproof.methods.rules.design_loads import RuleShip
from hullproof.rules.particulars import rule_particulars
from hullproof.rules.still_water import csr_still_water_distribution
from hullproof.units import Quantity

Volume = Annotated[Quantity, Measure("m^3")]


class StillWater(RuleShip):
    rule: Literal["csr_minimum", "older_class"]
    """Which formula."""
    wave_rule: Literal["ur_s11", "csr"] | None = None
    """For the CSR minimum, whose wave moment it subtracts. Without it, ur_s11."""
    positions: Numbers | None = None
    """For the CSR minimum, positions x/L from the aft end. Without them, the moments are given amidships only."""
    harbour: Flag | None = None
    """For the CSR minimum, whether it is that in harbour, whose factor is from memory. Without it, that at sea."""


@method(
    outputs=MIDSHIP_MOMENTS | MOMENTS_ALONG,
    principal=["hogging", "sagging"],
    steps=["hogging sagging"],
    formulas=[
        rules.csr_minimum_still_water_moment,
        csr_still_water_distribution,
        rules.older_class_still_water_moment,
        rules.ur_s11_wave_moment,
        rules.csr_wave_moment,
        rules.wave_coefficient,
        rule_particulars,
    ],
    unconfirmed="the still-water rule values are at second hand. The CSR was not opened, and UR S11 has no formula.",
    trends=[scales("sagging", "breadth")],
)
def still_water_rule_moment(inputs: StillWater) -> Answer:
    """A rule value of the still-water bending moment, amidships and along the length."""
    ship = inputs.pick(RuleShip)
    if inputs.rule == "older_class":
        for name in ("wave_rule", "positions", "harbour"):
            if getattr(inputs, name) is not None:
                raise InputError("has no part in the older class formula. Take it out.", field=name)
        return Answer(vars(rules.older_class_still_water_moment(**ship)))
    ship |= {"wave_rule": inputs.wave_rule or "ur_s11", "harbour": bool(inputs.harbour)}
    midship = vars(rules.csr_minimum_still_water_moment(**ship))
    if inputs.positions is None:
        return Answer(midship)
    x = stations(inputs.positions)
    moments = rules.csr_minimum_still_water_moment(**ship, position=x)
    return with_moments_along(midship, x, moments, "Least still-water bending moment")


class CargoTank(Inputs):
    breadth: Length
    """The ship's breadth at the middle of the tank's length, at the scantling draught."""
    tank_length: Length
    """Length of the cargo tank."""
    draught: Length
    """Scantling draught."""
    centre_volume: Volume | None = None
    """With three tanks abreast, the volume of the centre tank. Without the volumes, there are two tanks abreast."""
    side_volume: Volume | None = None
    """With three tanks abreast, the volume of one side tank."""


@method(
    outputs={
        "at_sea": Out("MN", "Least permissible shear force at sea, as a magnitude."),
        "in_harbour": Out("MN", "Least permissible shear force in harbour and sheltered water, as a magnitude."),
    },
    principal=["at_sea", "in_harbour"],
    formulas=[rules.csr_minimum_still_water_shear],
    unconfirmed="the coefficients of the least still-water shear force are from memory. The CSR was not opened.",
)
def csr_minimum_still_water_shear(inputs: CargoTank) -> Answer:
    """The least still-water shear force that the Common Structural Rules set at the ends of a tanker's cargo tank."""
    return Answer(vars(rules.csr_minimum_still_water_shear(**dict(inputs))))
