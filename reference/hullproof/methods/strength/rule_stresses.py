"""The hull girder's bending and shear stress against a rule's permissible ones."""

from typing import Annotated

from hullproof.errors import InputError
from hullproof.methods.declaration.fields import Flag, Inputs, Measure, Modulus, Moment, Number, Stress
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, by, keyed
from hullproof.methods.strength.midship import Midship
from hullproof.methods.strength.rule_section import material_factor_in
from hullproof.methods.strength.section_strength import SECTION_FORMULAS
from hullproof.rules.materials import material_factor
from hullproof.rules.stresses import Rule, StressLimits, stress_limits
from hullproof.strength.shear_flow import unit_shear_flow
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, UNIT_INTERVAL, scalar

Force = Annotated[Quantity, Measure("MN")]


class StressCriterion(Inputs):
    rule: Rule
    """Whose limit."""
    harbour: Flag = False
    """For the CSR, the limit in harbour, where no wave load counts."""
    limit: Stress | None = None
    """A class society's own permissible stress for mild steel, in place of the rule's."""

    @property
    def limits(self) -> StressLimits:
        return stress_limits(self.rule, harbour=self.harbour)

    def mild_steel_limit(self, by_rule: float) -> float:
        """In MPa."""
        return by_rule if self.limit is None else scalar(self.limit, "MPa", "limit", POSITIVE)


def refuse_lost_sign(rule: str, still_water: float, wave: float) -> None:
    """Only UR S11A takes relief from a still-water moment of the other sense."""
    if still_water * wave < 0 and rule != "ur_s11a":
        raise InputError(
            "has the opposite sign to wave_moment. Give both negative for sagging, or both positive for hogging. "
            "If the ship never bends that way in still water, give zero.",
            field="still_water",
        )


class BendingLoads(StressCriterion):
    still_water: Moment
    """The still-water moment, hogging positive. By UR S11A it may be of the other sense than the wave's."""
    wave_moment: Moment
    """The seagoing wave moment."""
    position: Number = 0.5
    """x/L from the aft end."""
    yield_stress: Stress
    """Of the steel at the fibre that is checked."""
    modulus: Modulus | None = None
    """The section modulus there: gross for UR S11, and else net."""


@method(
    outputs={
        "yield_stress": Out("MPa", "The steel."),
        "material_factor": Out("", "Its k."),
        "permissible_stress": Out("MPa", "The permissible stress in it."),
        "moment": Out("MN*m", "The still-water moment plus the rule's factor times the wave moment."),
        "required_modulus": Out("m^3", "The modulus that keeps the stress permissible."),
        "modulus": Out("m^3", "The modulus that was given."),
        "stress": Out("MPa", "The stress at it, as a magnitude."),
        "utilisation": Out("", "The stress over the permissible one. The rule is met at 1 or below."),
    },
    principal=["permissible_stress", "required_modulus"],
    steps=["material_factor", "permissible_stress moment", "required_modulus stress"],
    formulas=[stress_limits, material_factor],
    unchecked="the limits of UR S11A and the CSR",
)
def rule_bending_stress(inputs: BendingLoads) -> Answer:
    """The hull girder's bending stress at one place, by UR S11, UR S11A or the CSR."""
    Ms, Mw = scalar(inputs.still_water, "MN*m", "still_water"), scalar(inputs.wave_moment, "MN*m", "wave_moment")
    refuse_lost_sign(inputs.rule, Ms, Mw)
    position, k = scalar(inputs.position, "", "position", UNIT_INTERVAL), material_factor(inputs.yield_stress)
    permissible = inputs.mild_steel_limit(float(inputs.limits.bending(position))) / k
    M = Ms + inputs.limits.wave_factor * Mw
    stress = None if inputs.modulus is None else abs(M) / scalar(inputs.modulus, "m^3", "modulus", POSITIVE)
    return Answer(
        {
            "yield_stress": inputs.yield_stress,
            "material_factor": k,
            "permissible_stress": quantity(permissible, "MPa"),
            "moment": quantity(M, "MN*m"),
            "required_modulus": quantity(abs(M) / permissible, "m^3"),
            "modulus": inputs.modulus,
            "stress": None if stress is None else quantity(stress, "MPa"),
            "utilisation": None if stress is None else stress / permissible,
        }
    )


class ShearedSection(StressCriterion, Midship):
    still_water: Force
    """The still-water shear force."""
    wave_shear: Force
    """The seagoing wave shear force, with its sign."""


@method(
    outputs={
        "force": Out("MN", "The still-water force plus the rule's factor times the wave force."),
        "panel_utilisation": Out("", "Each panel's greatest shear stress over its permissible one.", by("panel")),
        "governing_panel": Out("", "The panel with the highest."),
        "stress": Out("MPa", "Its greatest shear stress."),
        "permissible_stress": Out("MPa", "And its permissible one."),
        "utilisation": Out("", "Their ratio. The rule is met at 1 or below."),
        "capacity": Out("MN", "The force at which it is 1."),
    },
    principal=["utilisation", "capacity"],
    steps=["force", "panel_utilisation"],
    formulas=[stress_limits, material_factor, unit_shear_flow, *SECTION_FORMULAS],
    unchecked="the permissible stress, which the other program is handed",
)
def rule_shear_stress(inputs: ShearedSection) -> Answer:
    """The hull girder's shear stress, from the shear flow of its section, by UR S11, UR S11A or the CSR."""
    section, limits = inputs.chosen(), inputs.limits
    Fs, Fw = scalar(inputs.still_water, "MN", "still_water"), scalar(inputs.wave_shear, "MN", "wave_shear")
    F = Fs + limits.wave_factor * Fw
    flow, mild = unit_shear_flow(section), inputs.mild_steel_limit(limits.shear)
    per_MN = {
        s.panel.name: 1e6 * flow.largest(s) / s.panel.thickness.magnitude
        for s in section.strakes[: len(section.panels)]
    }
    permissible = {panel.name: mild / material_factor_in(panel.name, panel.yield_stress) for panel in section.panels}
    name = max(per_MN, key=lambda name: per_MN[name] / permissible[name])
    return Answer(
        {
            "force": quantity(F, "MN"),
            "panel_utilisation": keyed({name: abs(F) * per_MN[name] / permissible[name] for name in per_MN}),
            "governing_panel": name,
            "stress": quantity(abs(F) * per_MN[name], "MPa"),
            "permissible_stress": quantity(permissible[name], "MPa"),
            "utilisation": abs(F) * per_MN[name] / permissible[name],
            "capacity": quantity(permissible[name] / per_MN[name], "MN"),
        }
    )
