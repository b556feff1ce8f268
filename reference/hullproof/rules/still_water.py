"""Rule values of the still-water bending moment and shear force. No formula here is confirmed from a rule text."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose
from hullproof.rules.csr import csr_wave_moment
from hullproof.rules.particulars import rule_particulars
from hullproof.rules.ur_s11 import HogSag, ur_s11_wave_moment, wave_coefficient
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, UNIT_INTERVAL, FloatArray, array, scalar

CSR_HARBOUR_MOMENT_FACTOR = 1.25  # the least still-water moment in harbour over that at sea; unconfirmed


@dataclass(frozen=True, kw_only=True, repr=False)
class MinimumShear(Readable):
    """The least permissible still-water shear force, as magnitudes: each holds with either sign."""

    at_sea: Quantity
    in_harbour: Quantity


def csr_still_water_distribution(position: ArrayLike) -> FloatArray:
    """The factor f_sw on the least still-water moment, at `position` = x/L from the aft end.

        x/L     0    0.1     0.3-0.7    0.9     1       linear between
        f_sw    0    0.15    1          0.15    0

    Source: the CSR for Double Hull Oil Tankers, Sec 7, 2.1.2.2, as reprinted in the Korean Register's Rules, Pt 12.
    That CSR Pt 1 Ch 4 Sec 4 has the same is at second hand, from the program KonstantinosRekoumis/CSR.

    >>> csr_still_water_distribution([0.1, 0.2, 0.5]).round(3).tolist()
    [0.15, 0.575, 1.0]
    """
    x = array(position, "", "position", UNIT_INTERVAL)
    return np.asarray(np.interp(x, [0, 0.1, 0.3, 0.7, 0.9, 1], [0, 0.15, 1, 1, 0.15, 0]))


def csr_minimum_still_water_moment(
    *,
    length: Quantity,
    breadth: Quantity,
    block_coefficient: float,
    wave_rule: Literal["ur_s11", "csr"] = "ur_s11",
    position: ArrayLike = 0.5,
    harbour: bool = False,
) -> HogSag:
    """The least still-water moment that CSR lets a designer use, in kN m with L and B in m.

        W = 0.171 C L^2 B (Cb + 0.7)
        M_hog = f_sw (W - M_wv,hog),    M_sag = -0.85 f_sw (W - |M_wv,sag|)

    M_wv is the midship value, and `wave_rule` says whose. With UR S11's, M_sag = -0.05185 C L^2 B (Cb + 0.7) amidships,
    which the tankers of Paik et al. (2019) and Parunov et al. (2024) bear out. CSR's own gives 0.33 % less.
    In harbour the moments are 1.25 times these: that factor is from memory.
    Valid for 90 m <= L <= 500 m. Source: CSR Pt 1 Ch 4 Sec 4, at second hand and unconfirmed.

    >>> vlcc = {"length": quantity("308.363 m"), "breadth": quantity("60 m"), "block_coefficient": 0.81}
    >>> round(csr_minimum_still_water_moment(**vlcc).sagging.m_as("GN*m"), 2)
    -4.8
    """
    L, B, Cb = rule_particulars(length, breadth, block_coefficient)
    wave_moment = choose({"ur_s11": ur_s11_wave_moment, "csr": csr_wave_moment}, wave_rule, "wave_rule")
    wave = wave_moment(length=length, breadth=breadth, block_coefficient=block_coefficient)
    W = quantity(0.171 * wave_coefficient(length=length) * L**2 * B * (Cb + 0.7), "kN*m")
    f = quantity(csr_still_water_distribution(position) * (CSR_HARBOUR_MOMENT_FACTOR if harbour else 1), "")
    return HogSag(hogging=(W - wave.hogging) * f, sagging=-0.85 * (W - abs(wave.sagging)) * f)


def csr_minimum_still_water_shear(
    *,
    breadth: Quantity,
    tank_length: Quantity,
    draught: Quantity,
    centre_volume: Quantity | None = None,
    side_volume: Quantity | None = None,
) -> MinimumShear:
    """The least still-water shear force that CSR lets a tanker's designer use at a cargo tank's ends, in kN.

        V = B_local l_tk T,    V_cargo = 0.98 (V_CT + 2 V_ST),    rho g = 1.025 x 9.81 kN/m^3

                               at sea                                       in harbour
        two tanks abreast      0.4 rho g V                                  0.45 rho g V
        three tanks abreast    rho g max(0.225 V, (V_cargo - 0.7 V)/2)      rho g max(0.275 V, (V_cargo - 0.6 V)/2)

    T is the scantling draught, and B_local the breadth at that draught and the middle of the tank's length l_tk, in m.
    V_CT and V_ST are the volumes of the centre tank and of one side tank, in m^3: give both for three tanks abreast,
    and neither for two. The cargo is no denser than sea water. A bulkhead between two cargo tanks takes the greater of
    their values.
    Source: the CSR for Double Hull Oil Tankers, Sec 7, 2.1.4, as reprinted in the Korean Register's Rules, Pt 12, for
    the symbols and for where it applies. The formulas are from memory, and unconfirmed.

    >>> tank = {"breadth": quantity("60 m"), "tank_length": quantity("50 m"), "draught": quantity("21 m")}
    >>> round(csr_minimum_still_water_shear(**tank).at_sea.m_as("MN"), 2)
    253.39
    """
    B = scalar(breadth, "m", "breadth", POSITIVE)
    V = B * scalar(tank_length, "m", "tank_length", POSITIVE) * scalar(draught, "m", "draught", POSITIVE)
    rho_g = 1.025 * 9.81
    if (centre_volume is None) != (side_volume is None):
        raise InputError(
            "is missing. Give both centre_volume and side_volume for three tanks abreast, or neither for two.",
            field="centre_volume" if centre_volume is None else "side_volume",
        )
    if centre_volume is None or side_volume is None:
        at_sea, in_harbour = 0.4 * V, 0.45 * V
    else:
        V_CT = scalar(centre_volume, "m^3", "centre_volume", POSITIVE)
        V_ST = scalar(side_volume, "m^3", "side_volume", POSITIVE)
        V_cargo = 0.98 * (V_CT + 2 * V_ST)
        at_sea, in_harbour = max(0.225 * V, (V_cargo - 0.7 * V) / 2), max(0.275 * V, (V_cargo - 0.6 * V) / 2)
    return MinimumShear(at_sea=quantity(rho_g * at_sea, "kN"), in_harbour=quantity(rho_g * in_harbour, "kN"))


def older_class_still_water_moment(*, length: Quantity, breadth: Quantity, block_coefficient: float) -> HogSag:
    """The design still-water moment of class rules before CSR, in kN m with L and B in m.

        M_hog = C L^2 B (0.1225 - 0.015 Cb),    M_sag = -0.065 C L^2 B (Cb + 0.7)

    Valid for 90 m <= L <= 500 m. Source: at second hand and unconfirmed. It is sometimes credited to UR S11, but
    Rev.10 has no still-water formula: S11.2.1 takes the moment from the loading conditions.

    >>> ship = {"length": quantity("300 m"), "breadth": quantity("50 m"), "block_coefficient": 0.8}
    >>> round(older_class_still_water_moment(**ship).hogging.m_as("GN*m"), 3)
    5.345
    """
    L, B, Cb = rule_particulars(length, breadth, block_coefficient)
    C = wave_coefficient(length=length)
    return HogSag(
        hogging=quantity(C * L**2 * B * (0.1225 - 0.015 * Cb), "kN*m"),
        sagging=quantity(-0.065 * C * L**2 * B * (Cb + 0.7), "kN*m"),
    )
