"""The ultimate moment that each rule requires of the hull girder."""

from collections.abc import Mapping

import numpy as np

from hullproof.errors import InputError, warn
from hullproof.methods.declaration.fields import Flag, Inputs, Moment, Number
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer
from hullproof.methods.strength.rule_stresses import refuse_lost_sign
from hullproof.rules import ultimate
from hullproof.rules.ultimate import PartialFactors, UltimateRule, Values
from hullproof.units import quantity
from hullproof.units.arguments import POSITIVE, scalar


class ClassFactors(Inputs):
    """A class society's own partial safety factors, in place of the rule's."""

    still_water: Number
    """gamma_S in scenario A."""
    wave: Number
    """gamma_W in scenario A, without the CSR's heading factor."""
    capacity: Number
    """gamma_M."""
    double_bottom: Number | None = None
    """gamma_DB in hogging. Without it, the rule's. An empty hold keeps the CSR's 1.25, if that is more."""
    wave_b: Number | None = None
    """gamma_W in scenario B, if the rule has one. Without it, the rule's."""

    def applied_to(
        self, scenarios: list[PartialFactors], *, hogging: bool, empty_hold: Values = False
    ) -> list[PartialFactors]:
        own = {name: scalar(value, "", f"factors.{name}", (0.5, 2.0)) for name, value in self if value is not None}
        both: dict[str, Values] = {"capacity": own["capacity"]}
        if hogging and "double_bottom" in own:
            both["double_bottom"] = np.maximum(
                own["double_bottom"], np.where(empty_hold, ultimate.CSR_EMPTY_HOLD_FACTOR, 0)
            )
        a, *others = (factors._replace(**both) for factors in scenarios)
        return [
            a._replace(still_water=own["still_water"], wave=own["wave"]),
            *(b._replace(wave=own.get("wave_b", b.wave)) for b in others),
        ]


def required_by_scenario(
    rule: UltimateRule,
    moments: Mapping[str, Values],
    own: ClassFactors | None,
    *,
    hogging: bool,
    harbour: bool = False,
    empty_hold: Values = False,
) -> list[Values]:
    """What scenario A requires, and B if there is one: the CSR's with a `full_load`, or DNV's second combination.

    `moments` are the `still_water`, the `wave_moment` and any `full_load`, all positive in the sense of the wave's.
    """
    Ms, Mw = moments["still_water"], moments["wave_moment"]
    scenarios = {
        "ur_s11a": lambda: ultimate.ur_s11a_factors(hogging=hogging),
        "csr": lambda: ultimate.csr_factors(hogging=hogging, harbour=harbour, empty_hold=empty_hold),
        "kr_fpso": lambda: ultimate.kr_fpso_factors(Ms, Mw),
        "dnv_fpso": ultimate.dnv_fpso_factors,
    }[rule]()
    scenarios = own.applied_to(scenarios, hogging=hogging, empty_hold=empty_hold) if own else scenarios
    loadings = [Ms, moments.get("full_load") if rule == "csr" else Ms]
    return [
        ultimate.required_ultimate_moment(loading, Mw, factors)
        for loading, factors in zip(loadings, scenarios, strict=False)
        if loading is not None
    ]


class UltimateLoads(Inputs):
    rule: UltimateRule
    """Whose factors: UR S11A's, the CSR's, or for an FPSO the Korean Register's or DNV's."""
    still_water: Moment
    """The permissible still-water moment, hogging positive. By UR S11A it may be of the other sense than the wave's."""
    wave_moment: Moment
    """The seagoing wave moment, or an FPSO's on its site. Its sign says whether this is hogging or sagging."""
    full_load: Moment | None = None
    """For the CSR's scenario B: a tanker's sagging moment at sea in the homogeneous full load."""
    harbour: Flag = False
    """For the CSR, the check in harbour."""
    empty_hold: Flag = False
    """For the CSR, whether the section is in a hold that a BC-A bulk carrier may leave empty."""
    factors: ClassFactors | None = None
    """A class society's own factors."""
    capacity: Moment | None = None
    """The section's ultimate moment, as a magnitude."""


@method(
    outputs={
        "required_a": Out("MN*m", "The ultimate moment that scenario A requires, as a magnitude."),
        "required_b": Out("MN*m", "The same for scenario B, if there is one."),
        "required": Out("MN*m", "The larger."),
        "governing": Out("", "A or B."),
        "utilisation": Out("", "Required over actual capacity. The rule is met at 1 or below."),
    },
    principal=["required"],
    unchecked="hogging, the harbour, and every rule but the CSR",
    steps=["required_?", "required governing"],
    formulas=[
        ultimate.required_ultimate_moment,
        ultimate.ur_s11a_factors,
        ultimate.csr_factors,
        ultimate.kr_fpso_factors,
        ultimate.dnv_fpso_factors,
    ],
)
def rule_ultimate_check(inputs: UltimateLoads) -> Answer:
    """The hull-girder ultimate moment that UR S11A, the CSR or an FPSO's rule requires at one place."""
    given = {name: getattr(inputs, name) for name in ("still_water", "wave_moment", "full_load")}
    moments = {name: scalar(M, "MN*m", name) for name, M in given.items() if M is not None}
    if not (Mw := moments["wave_moment"]):
        raise InputError("is zero. Give it positive for hogging or negative for sagging.", field="wave_moment")
    refuse_lost_sign(inputs.rule, moments["still_water"], Mw)
    if inputs.rule != "csr" and (inputs.harbour or inputs.empty_hold or inputs.full_load is not None):
        raise InputError("must be csr, for full_load, harbour or empty_hold.", field="rule")
    if inputs.full_load is not None and (inputs.harbour or max(Mw, moments["full_load"]) > 0):
        raise InputError("is only for sagging at sea, and is negative.", field="full_load")
    if inputs.factors and inputs.factors.wave_b is not None and inputs.rule in ("ur_s11a", "kr_fpso"):
        warn("factors.wave_b has no part in this rule, which has one scenario.")
    towards_wave = {name: M if Mw > 0 else -M for name, M in moments.items()}
    a, *others = required_by_scenario(
        inputs.rule, towards_wave, inputs.factors, hogging=Mw > 0, harbour=inputs.harbour, empty_hold=inputs.empty_hold
    )
    required = float(max([a, *others]))
    capacity = None if inputs.capacity is None else scalar(inputs.capacity, "MN*m", "capacity", POSITIVE)
    return Answer(
        {
            "required_a": quantity(float(a), "MN*m"),
            "required_b": quantity(float(others[0]), "MN*m") if others else None,
            "required": quantity(required, "MN*m"),
            "governing": "A" if a >= required else "B",
            "utilisation": None if capacity is None else required / capacity,
        }
    )
