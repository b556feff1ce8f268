"""IACS UR S11A (June 2015): the wave bending moment and shear force of a containership, along the length."""

from dataclasses import dataclass
from math import sqrt
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from hullproof.display.reprs import Readable
from hullproof.errors import InputError
from hullproof.rules.particulars import RULE_LENGTHS
from hullproof.rules.ur_s11 import ShearLimits
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, POSITIVE, UNIT_INTERVAL, array, scalar

_OPERATIONAL_FACTOR = 0.85  # f_R, of S11A.2.3.2


@dataclass(frozen=True, kw_only=True, repr=False)
class ContainershipMoment(Readable):
    """UR S11A's moments and the steps to them. Sagging needs the bow flare, and is None without it."""

    hogging: Quantity
    sagging: Quantity | None
    reference_length: Quantity
    wave_parameter: float
    hogging_factor: float
    sagging_factor: float | None


@dataclass(frozen=True)
class _Hull:
    """The particulars, with lengths in m, and the nonlinear factors that the moment and the shear force share."""

    L: float
    B: float
    T: float
    Cb: float
    Cw: float

    @classmethod
    def within_scope(
        cls,
        length: Quantity,
        breadth: Quantity,
        draught: Quantity,
        block_coefficient: float,
        waterplane_coefficient: float,
    ) -> Self:
        L = scalar(length, "m", "length", RULE_LENGTHS)
        B = scalar(breadth, "m", "breadth", (L / 9, L / 5))
        T = scalar(draught, "m", "draught", (B / 6, B / 2))
        Cb = scalar(block_coefficient, "", "block_coefficient", (0.55, 0.9))
        Cw = scalar(waterplane_coefficient, "", "waterplane_coefficient", (0.55, 1.0))
        return cls(L, B, T, Cb, Cw)

    def hogging_factor(self) -> float:
        return min(1.1, 0.3 * self.Cb / self.Cw * sqrt(self.T))

    def sagging_factor(self, bow_flare: float) -> float:
        f_bow = scalar(bow_flare, "", "bow_flare", NOT_NEGATIVE)
        return max(1.0, float(4.5 * (1 + 0.2 * f_bow) / (self.Cw * sqrt(self.Cb) * self.L**0.3)))


def bow_flare_coefficient(
    *, length: Quantity, deck_area: Quantity, waterplane_area: Quantity, deck_height: Quantity
) -> float:
    """The bow flare shape coefficient.

        f_Bow = (A_DK - A_WL) / (0.2 L z_f)

    A_DK and A_WL are the projected areas of the uppermost deck and of the waterplane forward of 0.8 L, and
    z_f is the height of that deck above the waterline, at the fore end. The waterline is at the scantling draught.
    A forecastle deck counts, and a bulwark does not. Source: UR S11A (June 2015), S11A.2.3.2.

    >>> bow_flare_coefficient(length=quantity("250 m"), deck_area=quantity("2000 m^2"),
    ...                       waterplane_area=quantity("1000 m^2"), deck_height=quantity("10 m"))
    2.0
    """
    L = scalar(length, "m", "length", RULE_LENGTHS)
    A_DK = scalar(deck_area, "m^2", "deck_area", POSITIVE)
    A_WL = scalar(waterplane_area, "m^2", "waterplane_area", POSITIVE)
    z_f = scalar(deck_height, "m", "deck_height", POSITIVE)
    if A_DK < A_WL:
        raise InputError("is smaller than waterplane_area. Check that they are not swapped.", field="deck_area")
    return (A_DK - A_WL) / (0.2 * L * z_f)


def wave_parameter(L: float, Lref: float) -> float:
    """The wave parameter.

        C = 1 - 1.50 (1 - sqrt(L/Lref))^2.2     L <= Lref
        C = 1 - 0.45 (sqrt(L/Lref) - 1)^1.7     L > Lref

    Source: UR S11A (June 2015), S11A.2.3.1.
    """
    if Lref >= L:
        return float(1 - 1.50 * (1 - sqrt(L / Lref)) ** 2.2)
    return float(1 - 0.45 * (sqrt(L / Lref) - 1) ** 1.7)


def ur_s11a_wave_moment(
    *,
    length: Quantity,
    breadth: Quantity,
    draught: Quantity,
    block_coefficient: float,
    waterplane_coefficient: float,
    bow_flare: float | None = None,
    position: ArrayLike = 0.5,
) -> ContainershipMoment:
    """The wave bending moment at `position` = x/L from the aft end, in kN m with L, B and the scantling draught T in m.

        M = +/- 1.5 f_m f_R L^3 C Cw (B/L)^0.8 f_NL,    f_R = 0.85,    Lref = 315 Cw^-1.3
        f_NL,hog = 0.3 (Cb/Cw) sqrt(T), at most 1.1
        f_NL,sag = 4.5 (1 + 0.2 f_Bow) / (Cw sqrt(Cb) L^0.3), at least 1

        x/L        0    0.1     0.35-0.55    0.8     1       linear between
        f_m,hog    0    0.15    1            0.25    0

        x/L        0    0.35-0.6    1
        f_m,sag    0    1           0

    Valid for L of 90 to 500 m, L/B of 5 to 9, B/T of 2 to 6 and Cb of 0.55 to 0.9. The rule sets no
    limit on Cw; under 0.55 it would be below the least Cb, and is refused.
    Source: UR S11A (June 2015), S11A.2.3.1, S11A.2.3.2 and Fig. 6; the limits are those of S11A.1.1.2.

    >>> ship = ur_s11a_wave_moment(length=quantity("282.852 m"), breadth=quantity("48.2 m"),
    ...     draught=quantity("14 m"), block_coefficient=0.69, waterplane_coefficient=0.88)
    >>> round(ship.hogging.m_as("GN*m"), 3)
    5.337
    """
    hull = _Hull.within_scope(length, breadth, draught, block_coefficient, waterplane_coefficient)
    L, B, Cw = hull.L, hull.B, hull.Cw
    x = array(position, "", "position", UNIT_INTERVAL)

    Lref = 315 * Cw**-1.3
    C = wave_parameter(L, Lref)
    linear = 1.5 * _OPERATIONAL_FACTOR * L**3 * C * Cw * (B / L) ** 0.8
    f_hog = hull.hogging_factor()
    f_sag = None if bow_flare is None else hull.sagging_factor(bow_flare)
    f_m_hog = np.interp(x, [0, 0.1, 0.35, 0.55, 0.8, 1], [0, 0.15, 1, 1, 0.25, 0])
    f_m_sag = np.interp(x, [0, 0.35, 0.6, 1], [0, 1, 1, 0])
    return ContainershipMoment(
        hogging=quantity(linear * f_hog * f_m_hog, "kN*m"),
        sagging=None if f_sag is None else quantity(-linear * f_sag * f_m_sag, "kN*m"),
        reference_length=quantity(Lref, "m"),
        wave_parameter=C,
        hogging_factor=f_hog,
        sagging_factor=f_sag,
    )


def ur_s11a_wave_shear(
    *,
    length: Quantity,
    breadth: Quantity,
    draught: Quantity,
    block_coefficient: float,
    waterplane_coefficient: float,
    bow_flare: float,
    position: ArrayLike,
) -> ShearLimits:
    """The wave shear force at `position` = x/L from the aft end, in kN with L and B in m.

        G = f_R L^2 C Cw (B/L)^0.8,    f_R = 0.85,    Lref = 330 Cw^-1.3,    F_mid = 4 G
        F_hog,aft = +5.2 G (0.3 + 0.7 f_NL,hog),    F_hog,fore = -5.7 G f_NL,hog
        F_sag,aft = -5.2 G (0.3 + 0.7 f_NL,sag),    F_sag,fore = +5.7 G (0.25 + 0.75 f_NL,sag)

        x/L         0                 0.15-0.3     0.4-0.55    0.65-0.85     1       linear between
        positive    0                 F_hog,aft    F_mid       F_sag,fore    0

        x/L         0                 0.15-0.3     0.4-0.5     0.6-0.75      1
        negative    0.25 F_sag,aft    F_sag,aft    -F_mid      F_hog,fore    0

    The factors f_NL and the valid range are those of the moment. Lref, and so C, is not.
    Source: UR S11A (June 2015), S11A.2.3.1, S11A.2.3.3 and Fig. 7.

    >>> shear = ur_s11a_wave_shear(length=quantity("282.852 m"), breadth=quantity("48.2 m"), draught=quantity("14 m"),
    ...     block_coefficient=0.69, waterplane_coefficient=0.88, bow_flare=2.2137, position=0.7)
    >>> round(shear.positive.m_as("MN"), 1), round(shear.negative.m_as("MN"), 2)
    (119.4, -71.25)
    """
    hull = _Hull.within_scope(length, breadth, draught, block_coefficient, waterplane_coefficient)
    L, B, Cw = hull.L, hull.B, hull.Cw
    x = array(position, "", "position", UNIT_INTERVAL)

    C = wave_parameter(L, 330 * Cw**-1.3)
    G = _OPERATIONAL_FACTOR * L**2 * C * Cw * (B / L) ** 0.8
    f_hog, f_sag = hull.hogging_factor(), hull.sagging_factor(bow_flare)
    hog_aft, hog_fore = 5.2 * G * (0.3 + 0.7 * f_hog), -5.7 * G * f_hog
    sag_aft, sag_fore = -5.2 * G * (0.3 + 0.7 * f_sag), 5.7 * G * (0.25 + 0.75 * f_sag)
    mid = 4 * G
    positive = np.interp(
        x, [0, 0.15, 0.3, 0.4, 0.55, 0.65, 0.85, 1], [0, hog_aft, hog_aft, mid, mid, sag_fore, sag_fore, 0]
    )
    negative = np.interp(
        x, [0, 0.15, 0.3, 0.4, 0.5, 0.6, 0.75, 1], [0.25 * sag_aft, sag_aft, sag_aft, -mid, -mid, hog_fore, hog_fore, 0]
    )
    return ShearLimits(positive=quantity(positive, "kN"), negative=quantity(negative, "kN"))
