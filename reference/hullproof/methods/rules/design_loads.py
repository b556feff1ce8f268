"""The rule length, and the wave loads of the class rules."""

from hullproof import rules
from hullproof.errors import inside
from hullproof.methods.declaration.fields import Area, Inputs, Length, Number
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, along
from hullproof.methods.declaration.tabular import Numbers
from hullproof.methods.declaration.trends import rises, scales
from hullproof.methods.rules.along_length import (
    MIDSHIP_MOMENTS,
    MOMENTS_ALONG,
    SHEAR_ALONG,
    shear_along,
    stations,
    with_curves,
    with_moments_along,
)
from hullproof.rules.particulars import RULE_LENGTHS, rule_block_coefficient, rule_particulars
from hullproof.rules.ur_s11 import moment_distribution
from hullproof.rules.ur_s11a import wave_parameter
from hullproof.units import Quantity
from hullproof.units.arguments import scalar


class TwoLengths(Inputs):
    length_between_perpendiculars: Length
    """From the stem to the after side of the rudder post, or with no post, to the centre of the rudder stock."""
    waterline_length: Length
    """Extreme length on the waterline at the scantling draught."""


@method(outputs={"length": Out("m", "Rule length.")}, principal=["length"], formulas=[rules.rule_length])
def rule_length(inputs: TwoLengths) -> Answer:
    """The rule length from the waterline length."""
    return Answer({"length": rules.rule_length(**dict(inputs))})


class RuleShip(Inputs):
    length: Length
    """Rule length, not the length between perpendiculars."""
    breadth: Length
    """Moulded breadth."""
    block_coefficient: Number
    """Block coefficient at the scantling draught."""


class RuleShipAlong(RuleShip):
    positions: Numbers | None = None
    """Positions x/L from the aft end. Without them, every 0.05 L."""


@method(
    outputs=MIDSHIP_MOMENTS | {"wave_coefficient": Out("", "C.")} | MOMENTS_ALONG,
    principal=["hogging", "sagging"],
    steps=["wave_coefficient", "hogging sagging"],
    formulas=[rules.ur_s11_wave_moment, rules.wave_coefficient],
    trends=[scales("hogging", "breadth"), rises("sagging", "length")],
)
def ur_s11_wave_moment(inputs: RuleShipAlong) -> Answer:
    """The wave bending moment of IACS UR S11, amidships and along the length."""
    ship, x = inputs.pick(RuleShip), stations(inputs.positions)
    midship = vars(rules.ur_s11_wave_moment(**ship)) | {
        "wave_coefficient": rules.wave_coefficient(length=inputs.length)
    }
    return with_moments_along(midship, x, rules.ur_s11_wave_moment(**ship, position=x))


@method(
    outputs=MIDSHIP_MOMENTS | MOMENTS_ALONG,
    principal=["hogging", "sagging"],
    steps=["hogging sagging"],
    formulas=[rules.csr_wave_moment, rules.wave_coefficient, rule_particulars],
    trends=[scales("sagging", "breadth")],
    unchecked="sagging, or any place but amidships",
)
def csr_wave_moment(inputs: RuleShipAlong) -> Answer:
    """The wave bending moment of the Common Structural Rules, amidships and along the length."""
    ship, x = inputs.pick(RuleShip), stations(inputs.positions)
    return with_moments_along(vars(rules.csr_wave_moment(**ship)), x, rules.csr_wave_moment(**ship, position=x))


@method(
    outputs=SHEAR_ALONG,
    principal=["positive", "negative"],
    formulas=[rules.ur_s11_wave_shear],
    trends=[scales("positive", "breadth")],
)
def ur_s11_wave_shear(inputs: RuleShipAlong) -> Answer:
    """The wave shear force of IACS UR S11 along the length."""
    x = stations(inputs.positions)
    return shear_along(x, rules.ur_s11_wave_shear(**inputs.pick(RuleShip), position=x))


@method(
    outputs=SHEAR_ALONG,
    principal=["positive", "negative"],
    formulas=[rules.csr_wave_shear, rules.wave_coefficient, rule_particulars],
    trends=[scales("positive", "breadth")],
)
def csr_wave_shear(inputs: RuleShipAlong) -> Answer:
    """The wave shear force of the Common Structural Rules along the length."""
    x = stations(inputs.positions)
    return shear_along(x, rules.csr_wave_shear(**inputs.pick(RuleShip), position=x))


class LoadedShip(Inputs):
    length: Length
    """Rule length, not the length between perpendiculars."""
    draught: Length
    """Draught amidships in the loading condition."""
    block_coefficient: Number
    """Block coefficient at the scantling draught."""


class LoadedShipAlong(LoadedShip):
    positions: Numbers | None = None
    """Positions x/L from the aft end. Without them, every 0.05 L."""


@method(
    outputs={
        "moment": Out("GN*m", "Horizontal moment amidships, as a magnitude."),
        "moment_along": Out("GN*m", "Horizontal moment at each position.", along("position")),
    },
    principal=["moment"],
    steps=["moment"],
    formulas=[rules.csr_horizontal_wave_moment, moment_distribution, rules.wave_coefficient, rule_block_coefficient],
    trends=[scales("moment", "draught")],
    unchecked="any place but amidships",
)
def csr_horizontal_wave_moment(inputs: LoadedShipAlong) -> Answer:
    """The horizontal wave bending moment of the Common Structural Rules, amidships and along the length."""
    ship, x = inputs.pick(LoadedShip), stations(inputs.positions)
    midship = {"moment": rules.csr_horizontal_wave_moment(**ship)}
    curve = {"moment_along": rules.csr_horizontal_wave_moment(**ship, position=x)}
    return with_curves(midship, x, curve, "Horizontal wave bending moment", "Moment", "GN*m")


class Bow(Inputs):
    deck_area: Area
    """Projected area of the uppermost deck forward of 0.8 L."""
    waterplane_area: Area
    """Waterplane area forward of 0.8 L."""
    deck_height: Length
    """Height of that deck above the waterline, at the fore end."""

    def flare(self, length: Quantity) -> float:
        scalar(length, "m", "length", RULE_LENGTHS)  # here, lest a bad length be blamed on the bow
        with inside("bow"):
            return rules.bow_flare_coefficient(length=length, **dict(self))


class ContainershipHull(RuleShip):
    draught: Length
    """Scantling draught."""
    waterplane_coefficient: Number
    """Waterplane coefficient at the scantling draught."""


class Containership(ContainershipHull):
    bow: Bow | None = None
    """The bow's flare. Without it there is no sagging moment."""
    positions: Numbers | None = None
    """Positions x/L from the aft end. Without them, the moments are given amidships only."""


@method(
    outputs=MIDSHIP_MOMENTS
    | {
        "reference_length": Out("m", "Lref."),
        "wave_parameter": Out("", "C."),
        "hogging_factor": Out("", "f_NL in hogging."),
        "sagging_factor": Out("", "f_NL in sagging."),
        "bow_flare": Out("", "f_Bow."),
    }
    | MOMENTS_ALONG,
    principal=["hogging", "sagging"],
    steps=["reference_length bow_flare", "wave_parameter *_factor", "hogging sagging"],
    formulas=[rules.ur_s11a_wave_moment, wave_parameter, rules.bow_flare_coefficient],
    trends=[scales("hogging", "breadth", power=0.8)],
)
def ur_s11a_wave_moment(inputs: Containership) -> Answer:
    """The wave bending moment of a containership by IACS UR S11A, amidships and along the length."""
    ship = inputs.pick(ContainershipHull)
    flare = inputs.bow.flare(inputs.length) if inputs.bow else None
    midship = vars(rules.ur_s11a_wave_moment(**ship, bow_flare=flare)) | {"bow_flare": flare}
    if inputs.positions is None:
        return Answer(midship)
    x = stations(inputs.positions)
    return with_moments_along(midship, x, rules.ur_s11a_wave_moment(**ship, bow_flare=flare, position=x))


class ContainershipWithBow(ContainershipHull):
    bow: Bow
    """The bow's flare."""
    positions: Numbers | None = None
    """Positions x/L from the aft end. Without them, every 0.05 L."""


@method(
    outputs=SHEAR_ALONG,
    principal=["positive", "negative"],
    formulas=[rules.ur_s11a_wave_shear, rules.ur_s11a_wave_moment, wave_parameter, rules.bow_flare_coefficient],
    trends=[scales("positive", "breadth", power=0.8)],
)
def ur_s11a_wave_shear(inputs: ContainershipWithBow) -> Answer:
    """The wave shear force of a containership by IACS UR S11A, along the length."""
    x, flare = stations(inputs.positions), inputs.bow.flare(inputs.length)
    return shear_along(x, rules.ur_s11a_wave_shear(**inputs.pick(ContainershipHull), bow_flare=flare, position=x))
