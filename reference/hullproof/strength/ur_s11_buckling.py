"""The buckling of plates and longitudinals by UR S11 Rev.10, S11.5, in mm and MPa.

Thicknesses are those after the standard deduction. Each function takes arrays, of stresses or of scantlings.
"""

import numpy as np

from hullproof.strength.curves import johnson_ostenfeld, stiffener_inertia
from hullproof.strength.lines import Values
from hullproof.strength.panels import Scantlings
from hullproof.strength.ur_s11a_plates import shear_buckling_factor

FRAME_FACTORS = {"floors": 1.3, "tee": 1.21, "angle": 1.21, "bulb": 1.10, "flat": 1.05}
"""c, by what the transverse frames are. Deep girders count as floors."""
LEAST_STRESS = 30.0
"""The working stress is at least this over k (S11.5.4.1)."""
STIFFENER_MARGIN = 1.1
"""On the working stress, for a longitudinal's column and torsional modes (S11.5.5.1)."""


def elastic_plate_stress(p: Scantlings, psi: Values, c: Values, has_free_edge: Values = False) -> Values:
    """The ideal elastic buckling stress of a plate of shorter side s and longer side l, under compression.

        sE = 0.9 m E (t/s)^2
        m = 8.4/(psi + 1.1) if it is framed longitudinally, and c (1 + (s/l)^2)^2 2.1/(psi + 1.1) if transversely

    psi is the least over the greatest compression, from 0 to 1.
    Source: UR S11 Rev.10, S11.5.2.1. The rule has no plate with a free edge. One of width b between frames a apart is
    given plate theory's sE = 0.9 (0.425 + (b/a)^2) E (t/b)^2.
    """
    shorter, longer = np.minimum(p.s, p.span), np.maximum(p.s, p.span)
    m = np.where(p.s <= p.span, 8.4, c * (1 + (shorter / longer) ** 2) ** 2 * 2.1) / (psi + 1.1)
    outstand = (0.425 + (p.s / p.span) ** 2) * (p.t / p.s) ** 2
    return 0.9 * p.E * np.where(has_free_edge, outstand, m * (p.t / shorter) ** 2)


def elastic_shear_stress(p: Scantlings, has_free_edge: Values = False) -> Values:
    """The same in shear.

        tauE = 0.9 kt E (t/s)^2,    kt = 5.34 + 4 (s/l)^2

    Source: UR S11 Rev.10, S11.5.2.1. A plate with a free edge is given UR S11A's kt for one.
    """
    return 0.9 * shear_buckling_factor(p, has_free_edge) * p.E * (p.t / np.minimum(p.s, p.span)) ** 2


def elastic_column_stress(p: Scantlings) -> Values:
    """Of a longitudinal with plating as wide as its spacing, with Ia in cm^4, A in cm^2 and l in m.

        sE = 0.001 E Ia/(A l^2)

    Source: UR S11 Rev.10, S11.5.2.2, item 1.
    """
    Ia, A = stiffener_inertia(p, p.s) / 1e4, (p.s * p.t + p.hw * p.tw + p.bf * p.tf) / 100
    return 0.001 * p.E * Ia / (A * (p.span / 1000) ** 2)


def elastic_tripping_stress(p: Scantlings, plate_usage: Values) -> Values:
    """The torsional mode of a longitudinal, with s and l in m, It and Ip in cm^4, and Iw in cm^6.

        sE = pi^2 E Iw (m^2 + K/m^2)/(1e4 Ip l^2) + 0.385 E It/Ip,    K = 1e6 C l^4/(pi^4 E Iw)
        C = 1e-3 kp E t^3/(3 s (1 + 1.33 kp hw t^3/(1000 s tw^3))),    kp = 1 - sa/sEp
        It = (hw tw^3 + bf tf^3 (1 - 0.63 tf/bf))/3e4,    Ip = (hw^3 tw/3 + hw^2 bf tf)/1e4
        Iw = hw^3 tw^3/36e6 for a flat bar,    tf bf^3 hw^2/12e6 for a tee,
             bf^3 hw^2 (tf (bf^2 + 2 bf hw + 4 hw^2) + 3 tw bf hw)/(12e6 (bf + hw)^2) for an angle or a bulb

    m is the number of half waves, with (m - 1)^2 m^2 < K <= m^2 (m + 1)^2. `plate_usage` is sa/sEp, the working stress
    over the plating's elastic buckling stress. kp is at least 0, and at least 0.1 under a flange.
    Source: UR S11 Rev.10, S11.5.2.2, item 2.
    """
    hw, tw, bf, tf, s, span = p.hw, p.tw, p.bf, p.tf, p.s / 1000, p.span / 1000
    It = (hw * tw**3 + tf**3 * (bf - 0.63 * tf)) / 3e4
    Ip = (hw**3 * tw / 3 + hw**2 * bf * tf) / 1e4
    Iw = np.select(
        [np.asarray(p.profile) == "flat", np.asarray(p.profile) == "tee"],
        [hw**3 * tw**3 / 36e6, tf * bf**3 * hw**2 / 12e6],
        bf**3 * hw**2 * (tf * (bf**2 + 2 * bf * hw + 4 * hw**2) + 3 * tw * bf * hw) / (12e6 * (bf + hw) ** 2),
    )
    kp = np.maximum(1 - plate_usage, np.where(tf > 0, 0.1, 0))
    C = 1e-3 * kp * p.E * p.t**3 / (3 * s * (1 + 1.33 * kp * hw * p.t**3 / (1000 * s * tw**3)))
    K = 1e6 * C * span**4 / (np.pi**4 * p.E * Iw)
    m = np.floor(np.sqrt(0.25 + np.sqrt(K)) + 0.5)
    return np.pi**2 * p.E * Iw * (m**2 + K / m**2) / (1e4 * Ip * span**2) + 0.385 * p.E * It / Ip


def elastic_web_stress(p: Scantlings) -> Values:
    """Of a longitudinal's web.

        sE = 3.8 E (tw/hw)^2

    Source: UR S11 Rev.10, S11.5.2.2, item 3.
    """
    return 3.8 * p.E * (p.tw / p.hw) ** 2


def flange_utilisation(as_built: Scantlings) -> Values:
    """The outstand over 15 thicknesses. It is an angle's breadth, or half a tee's; a flat bar has none.

    Source: UR S11 Rev.10, S11.5.2.2, item 3.
    """
    p = as_built
    return np.where(np.asarray(p.profile) == "tee", p.bf / 2, p.bf) / (15 * np.where(p.tf > 0, p.tf, 1))


def critical_stress(elastic: Values, R: Values) -> Values:
    """The elastic stress, corrected for yield. In shear, R is the yield stress over sqrt(3).

        sc = sE up to R/2, and above that R (1 - R/(4 sE))

    Source: UR S11 Rev.10, S11.5.3.
    """
    return johnson_ostenfeld(elastic, R, 1.0)


def longitudinal_utilisations(
    p: Scantlings, as_built: Scantlings, stress: Values, plate_usage: Values
) -> dict[str, Values]:
    """The working stress over the critical one in each mode, times 1.1 in the first two (S11.5.5.1)."""
    return {
        "column": STIFFENER_MARGIN * stress / critical_stress(elastic_column_stress(p), p.Rs),
        "torsional": STIFFENER_MARGIN * stress / critical_stress(elastic_tripping_stress(p, plate_usage), p.Rs),
        "web": stress / critical_stress(elastic_web_stress(p), p.Rs),
        "flange": np.broadcast_to(flange_utilisation(as_built), np.shape(stress)),
    }
