"""The least section modulus and moment of inertia by each rule."""

from hullproof.errors import InputError, warn
from hullproof.methods.declaration.fields import Modulus, Moment, Number, Stress
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer
from hullproof.methods.rules.design_loads import RuleShip
from hullproof.rules import minima
from hullproof.rules.materials import material_factor
from hullproof.rules.particulars import rule_particulars
from hullproof.rules.stresses import Rule
from hullproof.rules.ur_s11 import wave_coefficient
from hullproof.units.arguments import POSITIVE, scalar


class Girder(RuleShip):
    rule: Rule
    """Whose minima. Those of UR S11 and UR S7 are gross, and the others net."""
    yield_stress: Stress | None = None
    """For the least modulus, the steel at the deck or the keel. UR S11A has no least modulus."""
    modulus: Modulus | None = None
    """With it, the actual modulus there."""
    moment: Moment | None = None
    """For UR S11A, the still-water moment plus the wave moment."""
    factor: Number | None = None
    """A class society's own share of the minima of UR S7 and UR S11, or of UR S11A's. The CSR's is 0.9."""


@method(
    outputs={
        "minimum_inertia": Out("m^4", "The least moment of inertia."),
        "minimum_modulus": Out("m^3", "The least section modulus, for that steel."),
        "minimum_utilisation": Out("", "That, over the actual modulus."),
    },
    principal=["minimum_inertia", "minimum_modulus"],
    unchecked="UR S11A's least inertia. The other program has only the CSR's minima",
    formulas=[
        minima.minimum_inertia,
        minima.minimum_section_modulus,
        minima.ur_s11a_minimum_inertia,
        material_factor,
        wave_coefficient,
        rule_particulars,
    ],
)
def rule_minima(inputs: Girder) -> Answer:
    """The least moment of inertia and section modulus of a hull girder, by UR S11 and UR S7, UR S11A or the CSR."""
    by_rule = minima.CSR_NET_SHARE_OF_MINIMA if inputs.rule == "csr" else 1.0
    factor = by_rule if inputs.factor is None else scalar(inputs.factor, "", "factor", POSITIVE)
    if (inputs.rule == "ur_s11a") != (inputs.moment is not None):
        raise InputError("must be given for UR S11A, and not for the other rules.", field="moment")
    if inputs.moment is not None:
        if unused := [name for name in ("yield_stress", "modulus") if getattr(inputs, name) is not None]:
            raise InputError("has no part in UR S11A, which has no least modulus. Take it out.", field=unused[0])
        return Answer(
            {"minimum_inertia": factor * minima.ur_s11a_minimum_inertia(length=inputs.length, moment=inputs.moment)}
        )
    ship, modulus, utilisation = inputs.pick(RuleShip), None, None
    if inputs.yield_stress is not None:
        modulus = factor * minima.minimum_section_modulus(**ship, yield_stress=inputs.yield_stress)
        if inputs.rule == "csr" and inputs.block_coefficient < 0.7:
            warn("The CSR may take the block coefficient as 0.7 in the least modulus, which would then be higher.")
    if inputs.modulus is not None:
        if modulus is None:
            raise InputError("is missing. The modulus needs it.", field="yield_stress")
        utilisation = modulus.m_as("m^3") / scalar(inputs.modulus, "m^3", "modulus", POSITIVE)
    inertia = factor * minima.minimum_inertia(**ship)
    return Answer({"minimum_inertia": inertia, "minimum_modulus": modulus, "minimum_utilisation": utilisation})
