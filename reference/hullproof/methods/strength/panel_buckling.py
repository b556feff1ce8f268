"""The rules' buckling checks of one plate and its longitudinal, under given stresses."""

from typing import Any

import numpy as np

from hullproof.errors import InputError, inside
from hullproof.methods.declaration.fields import Flag, Inputs, Length, Number, Stress
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, Value
from hullproof.strength import curves, ur_s11a_plates, ur_s11a_stiffeners
from hullproof.strength import ur_s11_buckling as ur_s11
from hullproof.strength.panels import THICKNESSES, YIELD_STRESSES, YOUNGS_MODULUS, Frames, Scantlings, Stiffeners
from hullproof.strength.profiles import Profile
from hullproof.units import quantity
from hullproof.units.arguments import NOT_NEGATIVE, scalar

UR_S11_FORMULAS = [
    ur_s11.elastic_plate_stress,
    ur_s11.elastic_shear_stress,
    ur_s11.elastic_column_stress,
    ur_s11.elastic_tripping_stress,
    ur_s11.elastic_web_stress,
    ur_s11.flange_utilisation,
    ur_s11.critical_stress,
    ur_s11.longitudinal_utilisations,
]
UR_S11A_FORMULAS = [
    ur_s11a_plates.plate_utilisation,
    ur_s11a_plates.slenderness,
    ur_s11a_plates.edge_factor,
    ur_s11a_plates.longitudinal_reduction,
    ur_s11a_plates.transverse_buckling_factor,
    ur_s11a_plates.transverse_reduction,
    ur_s11a_plates.shear_buckling_factor,
    ur_s11a_plates.shear_reduction,
    ur_s11a_plates.curved_plate_utilisation,
    ur_s11a_plates.curved_reductions,
    ur_s11a_stiffeners.stiffener_utilisations,
    ur_s11a_stiffeners.effective_width,
    ur_s11a_stiffeners.with_effective_web,
    ur_s11a_stiffeners.elastic_support,
    ur_s11a_stiffeners.nominal_lateral_load,
    ur_s11a_stiffeners.warping_stress,
    curves.elastic_torsional_stress,
]


class Longitudinal(Inputs):
    profile: Profile
    """Its shape. Give a bulb flat as its equivalent angle."""
    web_height: Length
    """Clear of the plate and the flange."""
    web_thickness: Length
    """Net web thickness."""
    flange_breadth: Length | None = None
    """Flange breadth."""
    flange_thickness: Length | None = None
    """Net flange thickness."""
    yield_stress: Stress | None = None
    """Without it, that of the plating."""


class StressedPanel(Inputs):
    thickness: Length
    """Net plate thickness."""
    width: Length
    """The plate's side in the plane of the section, which is the spacing of any longitudinals."""
    span: Length
    """Its side along the ship. A plate that is wider than this is framed transversely."""
    yield_stress: Stress
    """Of the plating."""
    longitudinal: Longitudinal | None = None
    """The stiffener at each of its long edges."""
    compression: Stress
    """The greatest compressive stress along the ship, as a magnitude. The longitudinal has the same."""
    stress_ratio: Number = 1.0
    """psi, the least over the greatest compression across the width."""
    shear_stress: Stress
    """The shear stress."""

    def scantlings(self) -> Scantlings:
        t, R = (
            scalar(self.thickness, "mm", "thickness", THICKNESSES),
            scalar(self.yield_stress, "MPa", "yield_stress", YIELD_STRESSES),
        )
        s, span = (scalar(getattr(self, name), "mm", name, (2 * t, 50_000.0)) for name in ("width", "span"))
        if not self.longitudinal:
            return Scantlings(s, span, t, R, YOUNGS_MODULUS)
        if s > span:
            raise InputError(
                "is over the span, so the plate is framed transversely. Leave out the longitudinal.", field="width"
            )
        with inside("longitudinal"):
            given: dict[str, Any] = {"yield_stress": self.yield_stress} | {
                name: x for name, x in self.longitudinal if x is not None
            }
            bar = Stiffeners(count=1, side="left", **given)
        profile, hw, tw, bf, tf = bar.size
        return Scantlings(s, span, t, R, YOUNGS_MODULUS, hw, tw, bf, tf, bar.yield_stress.magnitude, profile)

    def stresses(self) -> tuple[float, float]:
        compression = scalar(self.compression, "MPa", "compression", NOT_NEGATIVE)
        return compression, abs(scalar(self.shear_stress, "MPa", "shear_stress"))


class UrS11Panel(StressedPanel):
    frames: Frames = "flat"
    """For a plate that is framed transversely, what the frames are."""


@method(
    outputs={
        "elastic.*": Out(
            "MPa", "The ideal elastic stress of each mode: compression, shear, column, torsional and web."
        ),
        "critical.*": Out("MPa", "The same, corrected for yield."),
        "utilisation.*": Out(
            "", "Working over critical stress, with 1.1 in the column and torsional modes. A flange is taken as given."
        ),
        "largest_utilisation": Out("", "The largest. The rule is met at 1 or below."),
    },
    principal=["critical.*", "largest_utilisation"],
    steps=["elastic.*", "critical.*", "utilisation.*"],
    formulas=UR_S11_FORMULAS,
    unchecked="the correction for yield, transverse framing, and a longitudinal's torsional and web modes",
)
def ur_s11_buckling(inputs: UrS11Panel) -> Answer:
    """The buckling of a plate and its longitudinal by UR S11, on scantlings that have had the standard deduction."""
    p, (stress, shear) = inputs.scantlings(), inputs.stresses()
    psi = scalar(inputs.stress_ratio, "", "stress_ratio", (0.0, 1.0))
    plate = ur_s11.elastic_plate_stress(p, psi, ur_s11.FRAME_FACTORS[inputs.frames])
    modes = {"compression": (plate, p.Rp), "shear": (ur_s11.elastic_shear_stress(p), p.Rp / np.sqrt(3))}
    if p.hw:
        modes["column"] = ur_s11.elastic_column_stress(p), p.Rs
        modes["torsional"] = ur_s11.elastic_tripping_stress(p, stress / plate), p.Rs
        modes["web"] = ur_s11.elastic_web_stress(p), p.Rs
    critical = {mode: float(ur_s11.critical_stress(*pair)) for mode, pair in modes.items()}
    utilisation = {"compression": stress / critical["compression"], "shear": shear / critical["shear"]}
    utilisation |= ur_s11.longitudinal_utilisations(p, p, stress, stress / plate) if p.hw else {}
    outputs: dict[str, Value] = {f"elastic.{mode}": quantity(float(sE), "MPa") for mode, (sE, _) in modes.items()}
    outputs |= {f"critical.{mode}": quantity(sc, "MPa") for mode, sc in critical.items()}
    outputs |= {f"utilisation.{mode}": float(eta) for mode, eta in utilisation.items()}
    return Answer(outputs | {"largest_utilisation": float(max(utilisation.values()))})


class UrS11APanel(StressedPanel):
    pressure: Stress = quantity("0 kPa")
    """The static pressure on the longitudinal, positive on the bare side of the plating."""
    radius: Length | None = None
    """Makes it a curved plate, with the span along its axis and the width along its arc."""
    single_field: Flag = True
    """For a curved plate, whether it lies between flat panels, as a bilge strake does."""
    free_edge: Flag = False
    """Whether one of the plate's edges along the ship is free."""

    def refuse_contradictions(self) -> None:
        if self.free_edge and (self.longitudinal or self.radius is not None):
            raise InputError(
                "is only for a flat plate with no longitudinal. Take out the radius and the longitudinal.",
                field="free_edge",
            )
        if self.pressure.magnitude and not self.longitudinal:
            raise InputError("acts only on a longitudinal. Give one, or take this out.", field="pressure")


@method(
    outputs={
        "reduction_factor": Out("", "Cx, or Cy if the plate is framed transversely. A curved one is laid out flat."),
        "shear_reduction_factor": Out("", "Ctau, likewise."),
        "utilisation.*": Out(
            "",
            "eta in each limit state, under the worse stress combination: plate, overall_panel, stiffener_induced and "
            "plate_induced. A longitudinal that fails with no stress at all has 100.",
        ),
        "largest_utilisation": Out("", "The largest. The rule is met at 1 or below."),
    },
    principal=["utilisation.*"],
    steps=["*reduction_factor", "utilisation.*"],
    formulas=UR_S11A_FORMULAS,
    unchecked="longitudinals, curved plates and free edges",
)
def ur_s11a_buckling(inputs: UrS11APanel) -> Answer:
    """The buckling of a plate and its longitudinal by UR S11A, Annex 2, on net scantlings."""
    inputs.refuse_contradictions()
    p, (stress, shear) = inputs.scantlings(), inputs.stresses()
    psi = np.array(scalar(inputs.stress_ratio, "", "stress_ratio", (-10.0, 1.0)))
    pressure = scalar(inputs.pressure, "MPa", "pressure", (-1.0, 1.0))
    C = ur_s11a_plates.reduction(p, psi, ur_s11a_plates.edge_factor(p, p.t) if p.hw else 1.0, inputs.free_edge)
    Ctau = ur_s11a_plates.shear_reduction(p, inputs.free_edge)
    stresses = np.transpose(ur_s11a_plates.STRESS_COMBINATIONS) * [[stress], [shear]]
    plate = ur_s11a_plates.plate_utilisation(p, stresses[0], stresses[1], C, Ctau)
    if inputs.radius is not None:
        radius = scalar(inputs.radius, "mm", "radius", (2 * p.t, 1e6))
        plate = ur_s11a_plates.curved_plate_utilisation(p, radius, inputs.single_field, stresses[0], stresses[1], plate)
    modes = {"plate": plate}
    if p.hw:
        modes |= ur_s11a_stiffeners.stiffener_utilisations(p, C * p.s, stresses[0], stresses[1], pressure)
    utilisation = {f"utilisation.{mode}": float(eta.max()) for mode, eta in modes.items()}
    factors = {"reduction_factor": float(C), "shear_reduction_factor": float(Ctau)}
    return Answer(factors | utilisation | {"largest_utilisation": max(utilisation.values())})
