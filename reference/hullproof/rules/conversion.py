"""Converting a tanker to an FPSO by ABS (2015), as Georgiadis and Samuelides state it. The rule was not opened."""

from dataclasses import dataclass
from math import sqrt
from typing import Literal, TypeAlias

from hullproof.display.reprs import Readable
from hullproof.errors import InputError
from hullproof.rules.fpso import Environment
from hullproof.rules.materials import material_factor
from hullproof.rules.particulars import RULE_LENGTHS
from hullproof.rules.ur_s11 import HogSag, ur_s11_wave_moment
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, scalar

LoadParameter: TypeAlias = Literal[
    "vertical_bending_moment",
    "horizontal_bending_moment",
    "external_pressure_port",
    "external_pressure_starboard",
    "vertical_acceleration",
    "transverse_acceleration",
    "longitudinal_acceleration",
    "pitch_motion",
    "roll_motion",
    "relative_vertical_motion",
    "wave_height",
    "vertical_shear_force",
    "horizontal_shear_force",
]
SEVERITIES = (0.01, 3.0)
LONGEST_PERIOD = 28.0


def environment_class(*, length: Quantity, hs: Quantity) -> Environment:
    """Whether a site is benign or harsh, from its 100-year Hs.

        benign if Hs <= 8 m, for 100 m <= L <= 200 m;    benign if Hs <= 10 m, for L > 200 m

    Source: DNV, as Georgiadis and Samuelides give it in Section 3. Our text copy of the paper lacks the signs of
    its inequalities, so which side a limit itself falls on is unconfirmed.

    >>> environment_class(length=quantity("320 m"), hs=quantity("14.4 m"))
    'harsh'
    """
    L, Hs = scalar(length, "m", "length", (100.0, 500.0)), scalar(hs, "m", "hs", POSITIVE)
    return "benign" if round(Hs, 9) <= (8 if round(L, 9) <= 200 else 10) else "harsh"


def wave_period_range(*, hs: Quantity) -> tuple[Quantity, Quantity]:
    """The shortest and the longest wave period to consider, with Hs in m.

        sqrt(13 Hs) <= T <= 28 s

    Valid for Hs up to 30 m. Source: Georgiadis and Samuelides, Table 2.
    """
    return quantity(sqrt(13 * scalar(hs, "m", "hs", (0.1, 30.0))), "s"), quantity(LONGEST_PERIOD, "s")


@dataclass(frozen=True, kw_only=True, repr=False)
class Severity(Readable):
    """A load parameter's extreme on site and in transit, each over that in the North Atlantic."""

    on_site: float
    transit: float

    def __post_init__(self) -> None:
        for name in ("on_site", "transit"):
            scalar(getattr(self, name), "", name, SEVERITIES)

    @property
    def governs(self) -> Literal["on_site", "transit"]:
        return "transit" if self.transit > self.on_site else "on_site"

    @property
    def governing(self) -> float:
        return max(self.on_site, self.transit)


def abs_conversion_wave_moment(
    *, length: Quantity, breadth: Quantity, block_coefficient: float, severity: float
) -> HogSag:
    """The midship wave moment at a probability of 1e-8: UR S11's, times the severity factor.

        M_hog = 0.19 beta_VBM C L^2 B Cb,    M_sag = -0.11 beta_VBM C L^2 B (Cb + 0.7)

    There is no floor here. The 2023 rule, as Kim et al. (2025) state it, has one of 0.85 on beta_VBM.
    Valid for 90 m <= L <= 500 m. Source: Georgiadis and Samuelides, Eqs. 7 to 9.
    """
    rule = ur_s11_wave_moment(length=length, breadth=breadth, block_coefficient=block_coefficient)
    beta = scalar(severity, "", "severity", SEVERITIES)
    return HogSag(hogging=beta * rule.hogging, sagging=beta * rule.sagging)


def required_section_modulus(*, still_water: Quantity, wave_moment: Quantity, yield_stress: Quantity) -> Quantity:
    """The modulus that keeps the bending stress permissible. The two moments have one sign.

        Z = |M_sw + M_wv| / (175/k MPa),    k = 1, 0.78, 0.72, 0.68, 0.62 for 235, 315, 355, 390, 460 MPa

    Source: UR S11 Rev.10, S11.3.1.1, for the midship 0.4 L, with k from UR S4 Rev.4 and UR S33 Rev.3. The rule
    excludes CSR ships and containerships. It gives Table 4 of Georgiadis and Samuelides.
    """
    M_sw, M_wv = scalar(still_water, "MN*m", "still_water"), scalar(wave_moment, "MN*m", "wave_moment")
    if M_sw * M_wv < 0:
        raise InputError("must be positive in hogging and negative in sagging, or zero.", field="still_water")
    return quantity(abs(M_sw + M_wv) / (175 / material_factor(yield_stress)), "m^3")


def renewal_thickness(*, reassessed: Quantity, wastage: float) -> Quantity:
    """The thickness under which a member is renewed, from its reassessed one and its wastage allowance w.

        t_renewal = t_reassessed (1 - w)

    Valid for w up to 0.5; the rule's is about 0.2. Source: Georgiadis and Samuelides, Eq. 1.
    """
    t = scalar(reassessed, "mm", "reassessed", POSITIVE)
    return quantity(t * (1 - scalar(wastage, "", "wastage", (0.0, 0.5))), "mm")


def rule_weibull_shape(*, length: Quantity) -> float:
    """The shape of the long-term Weibull distribution of the wave moment, with L in m.

        k = 1.1 - 0.35 (L - 100) / 300

    The paper prints 0.85 beside it, where it gives 0.843: a loose rounding, or a floor. None is applied here.
    Valid for 90 m <= L <= 500 m. Source: Georgiadis and Samuelides, Eq. 10.
    """
    return 1.1 - 0.35 * (scalar(length, "m", "length", RULE_LENGTHS) - 100) / 300
