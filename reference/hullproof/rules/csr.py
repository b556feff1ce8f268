"""The Common Structural Rules: the wave loads along the length, and the hull-girder ultimate-capacity check."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from hullproof.display.reprs import Readable
from hullproof.errors import InputError
from hullproof.rules.particulars import RULE_LENGTHS, rule_block_coefficient, rule_particulars
from hullproof.rules.ur_s11 import HogSag, ShearLimits, moment_distribution, wave_coefficient
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, UNIT_INTERVAL, array, scalar


@dataclass(frozen=True, kw_only=True, repr=False)
class WaveFactors(Readable):
    """The partial safety factor on the wave moment, gamma_W, in load scenarios A and B."""

    a: float
    b: float


CSR_WAVE_FACTORS = WaveFactors(a=1.2, b=1.3)


@dataclass(frozen=True, kw_only=True, repr=False)
class CapacityCheck(Readable):
    """The least ultimate moment that each load scenario requires, as a magnitude."""

    required_a: Quantity
    required_b: Quantity

    @property
    def governing(self) -> Literal["A", "B"]:
        return "A" if self.required_a >= self.required_b else "B"

    @property
    def required(self) -> Quantity:
        return self.required_a if self.governing == "A" else self.required_b

    def utilisation(self, *, capacity: Quantity) -> float:
        """Required over actual ultimate moment. The rule is met at 1 or below."""
        return float(self.required.m_as("MN*m")) / scalar(capacity, "MN*m", "capacity", POSITIVE)


def _sagging_factor(Cb: float) -> float:
    """f_nl,sag, which the moment and the shear force share."""
    return 0.58 * (Cb + 0.7) / Cb


def csr_wave_moment(
    *, length: Quantity, breadth: Quantity, block_coefficient: float, position: ArrayLike = 0.5
) -> HogSag:
    """The wave bending moment for strength assessment at sea (f_p = 1), in kN m with L and B in m.

        M = +/- 0.19 f_nl f_m C L^2 B Cb,    f_nl,hog = 1,    f_nl,sag = 0.58 (Cb + 0.7)/Cb

    f_m and C are those of UR S11, whose sagging moment is 0.18 % lower. So is the floor of 0.6 on Cb; that the CSR
    has it too is unconfirmed. Valid for 90 m <= L <= 500 m.
    Source: CSR (January 2019), Pt 1 Ch 4 Sec 4, 3.1.1, at second hand, from the TensorFEM project's transcription.

    >>> fpso = csr_wave_moment(length=quantity("305 m"), breadth=quantity("60 m"), block_coefficient=0.975)
    >>> round(fpso.sagging.m_as("GN*m"), 3)
    -11.075
    """
    L, B, Cb = rule_particulars(length, breadth, block_coefficient)
    linear = 0.19 * moment_distribution(position) * wave_coefficient(length=length) * L**2 * B * Cb
    return HogSag(hogging=quantity(linear, "kN*m"), sagging=quantity(-_sagging_factor(Cb) * linear, "kN*m"))


def csr_wave_shear(
    *, length: Quantity, breadth: Quantity, block_coefficient: float, position: ArrayLike
) -> ShearLimits:
    """The wave shear force for strength assessment at sea (f_p = 1), in kN with L and B in m.

        Q = +/- 0.52 f_q C L B Cb

        x/L        0    0.2-0.3    0.4-0.6    0.7-0.85    1       linear between
        f_q,pos    0    0.92       0.7        n           0       n = f_nl,sag = 0.58 (Cb + 0.7)/Cb
        f_q,neg    0    0.92 n     0.7        1           0

    The heading factor is not in it. C, the floor on Cb and the valid range are those of the moment.
    Source: CSR (January 2019), Pt 1 Ch 4 Sec 4, 3.2.1, at second hand: from the part of that clause at imorules.com,
    and for f_q,neg from the programs KonstantinosRekoumis/CSR and wjeongx/cls_hull_design.

    >>> vlcc = {"length": quantity("320 m"), "breadth": quantity("60 m"), "block_coefficient": 0.83}
    >>> round(csr_wave_shear(**vlcc, position=0.75).positive.m_as("MN"), 2)
    95.24
    """
    L, B, Cb = rule_particulars(length, breadth, block_coefficient)
    x = array(position, "", "position", UNIT_INTERVAL)
    linear, n = 0.52 * wave_coefficient(length=length) * L * B * Cb, _sagging_factor(Cb)
    corners = [0, 0.2, 0.3, 0.4, 0.6, 0.7, 0.85, 1]
    f_pos = np.interp(x, corners, [0, 0.92, 0.92, 0.7, 0.7, n, n, 0])
    f_neg = np.interp(x, corners, [0, 0.92 * n, 0.92 * n, 0.7, 0.7, 1, 1, 0])
    return ShearLimits(positive=quantity(f_pos * linear, "kN"), negative=quantity(-f_neg * linear, "kN"))


def csr_horizontal_wave_moment(
    *, length: Quantity, draught: Quantity, block_coefficient: float, position: ArrayLike = 0.5
) -> Quantity:
    """The magnitude of the horizontal wave bending moment at sea (f_p = 1), in kN m with L and T in m.

        M = f_nlh (0.31 + L/2800) f_m C L^2 T Cb,    f_nlh = 0.9

    T is the loading condition's draught amidships, and Cb is at the scantling draught. f_m, C and the floor on Cb are
    those of the vertical moment. Valid for 90 m <= L <= 500 m. A draught outside L/100 to L/5 is refused as a slip.
    Source: CSR Pt 1 Ch 4 Sec 4, 3.3.1, at second hand, from the programs KonstantinosRekoumis/CSR and
    wjeongx/cls_hull_design.

    >>> moment = csr_horizontal_wave_moment(length=quantity("320 m"), draught=quantity("21 m"), block_coefficient=0.83)
    >>> round(moment.m_as("GN*m"), 3)
    7.327
    """
    L = scalar(length, "m", "length", RULE_LENGTHS)
    T = scalar(draught, "m", "draught", (L / 100, L / 5))
    Cb = rule_block_coefficient(block_coefficient)
    C = wave_coefficient(length=length)
    return quantity(0.9 * (0.31 + L / 2800) * moment_distribution(position) * C * L**2 * T * Cb, "kN*m")


def csr_ultimate_capacity(
    *,
    still_water_a: Quantity,
    still_water_b: Quantity,
    wave_moment: Quantity,
    wave_factors: WaveFactors = CSR_WAVE_FACTORS,
) -> CapacityCheck:
    """The ultimate moment that a tanker's midship section must have.

        Mu >= gamma_R |gamma_S M_sw + gamma_W f_beta M_wv|

    gamma_S = 1 and f_beta = 1.05. gamma_R = 1.1 gamma_DB, with gamma_DB = 1 in sagging and 1.1 in hogging;
    the sign of the wave moment says which it is. Scenario A takes the permissible seagoing still-water
    moment and gamma_W = 1.2. Scenario B takes that of the homogeneous full load and gamma_W = 1.3.
    Source: Parunov et al. (2024), Eq. 1 and Table 3. gamma_DB is from CSR (January 2019), Pt 1 Ch 5 Sec 2, 2.1.2,
    at second hand, from the TensorFEM project's transcription. UR S11A has other factors (S11A.5.2 and S11A.5.4).

    >>> suezmax = csr_ultimate_capacity(still_water_a=quantity("-2716 MN*m"),
    ...     still_water_b=quantity("-2120 MN*m"), wave_moment=quantity("-5763 MN*m"))
    >>> suezmax.governing, round(suezmax.required.m_as("MN*m"))
    ('B', 10985)
    """
    M_wv = scalar(wave_moment, "MN*m", "wave_moment")
    if M_wv == 0:
        raise InputError("is zero. Give it positive for hogging or negative for sagging.", field="wave_moment")
    gamma_R = 1.1 * (1.1 if M_wv > 0 else 1.0)

    def required(still_water: Quantity, wave_factor: float, scenario: str) -> Quantity:
        M_sw = scalar(still_water, "MN*m", f"still_water_{scenario}")
        gamma_W = scalar(wave_factor, "", f"wave_factors.{scenario}", POSITIVE)
        if M_sw * M_wv < 0:  # most likely a lost minus sign, which would lower the requirement
            raise InputError(
                "has the opposite sign to wave_moment. Give both negative for sagging, or both positive for "
                "hogging. If the ship never bends that way in still water, give zero.",
                field=f"still_water_{scenario}",
            )
        return quantity(gamma_R * abs(M_sw + gamma_W * 1.05 * M_wv), "MN*m")

    return CapacityCheck(
        required_a=required(still_water_a, wave_factors.a, "a"), required_b=required(still_water_b, wave_factors.b, "b")
    )
