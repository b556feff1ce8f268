"""The buckling of longitudinals by UR S11A (June 2015), Annex 2, 3 and 4, on net scantlings in mm and MPa.

A longitudinal is continuous, and so fixed at both ends. Compression is positive. Each function takes arrays.
"""

from collections.abc import Callable

import numpy as np

from hullproof.strength.curves import areas, centroid, elastic_torsional_stress, stiffener_inertia
from hullproof.strength.lines import Values
from hullproof.strength.panels import Scantlings
from hullproof.strength.ur_s11a_plates import CANNOT_STAND, utilisation_at_limit

_STEP = 1e-7  # a share of the factor on the stresses


def effective_width(p: Scantlings, b1: Values) -> Values:
    """The width beff of the attached plating. b1 is the mean of Cx b of the two plates.

        beff = min(b1, chi s),    le = l/sqrt(3)
        chi = min(1, 1.12/(1 + 1.75/(le/s)^1.6)), or 0.407 le/s if le < s

    Source: 4.3.1 to 4.3.3.
    """
    ratio = p.span / np.sqrt(3) / p.s
    return np.minimum(b1, p.s * np.where(ratio >= 1, np.minimum(1, 1.12 / (1 + 1.75 / ratio**1.6)), 0.407 * ratio))


def with_effective_web(p: Scantlings, b1: Values) -> Scantlings:
    """A flat bar's web loses stiffness as its plating buckles. It may lose all.

        tw (1 - (2 pi^2/3) (hw/s)^2 (1 - b1/s))

    Source: 4.3.5.
    """
    share: Values = np.maximum(1 - 2 * np.pi**2 / 3 * (p.hw / p.s) ** 2 * (1 - b1 / p.s), 1e-6)
    tw: Values = np.where(p.tf > 0, p.tw, share * p.tw)
    return p._replace(tw=tw)


def elastic_support(p: Scantlings, inertia: Values) -> Values:
    """cf, the lateral load that the stiffened panel can bear, in MPa.

        cf = FE (pi/l)^2 (1 + 1/(1 + 0.91 (12 I/(s t^3) - 1)/cxa)),    FE = pi^2 E I/l^2
        cxa = (l/(2 s) + 2 s/l)^2 if l >= 2 s, and else (1 + (l/(2 s))^2)^2

    Source: 4.4.3.
    """
    ratio = p.span / (2 * p.s)
    cxa = np.where(ratio >= 1, (ratio + 1 / ratio) ** 2, (1 + ratio**2) ** 2)
    return (np.pi / p.span) ** 4 * p.E * inertia * (1 + 1 / (1 + 0.91 * (12 * inertia / (p.s * p.t**3) - 1) / cxa))


def nominal_lateral_load(p: Scantlings, stress: Values, shear: Values) -> Values:
    """Pz, in MPa, by which the stresses in the plating push the longitudinal sideways.

        Pz = (t/s) (max(0, sx) (1 + As/(s t)) (pi s/l)^2 + sqrt(2) max(0, |tau| - t sqrt(R E (m1/l^2 + m2/s^2))))

    m1, m2 = 1.47, 0.49 if l >= 2 s, and else 1.96, 0.37. Source: 4.4.3.
    """
    (Ap, As), is_long = areas(p), p.span >= 2 * p.s
    m1, m2 = np.where(is_long, 1.47, 1.96), np.where(is_long, 0.49, 0.37)
    excess = np.maximum(0, np.abs(shear) - p.t * np.sqrt(p.Rp * p.E * (m1 / p.span**2 + m2 / p.s**2)))
    return p.t / p.s * (np.maximum(stress, 0) * (1 + As / Ap) * (np.pi * p.s / p.span) ** 2 + np.sqrt(2) * excess)


def warping_stress(p: Scantlings) -> Values:
    """sw, from the longitudinal's twist.

        sw = E yw (hw + tf/2) (l/(1000 hw)) (pi/l)^2 (1/(1 - 0.4 Rs/sET) - 1)
        yw = tw/2 for a flat bar, bf/2 for a tee, and bf - (hw tw^2 + tf bf^2)/(2 As) for an angle or a bulb

    It grows without bound as sET falls to 0.4 Rs, and is taken as infinite under that. Source: 4.4.4.
    """
    yw = np.select(
        [np.asarray(p.profile) == "flat", np.asarray(p.profile) == "tee"],
        [p.tw / 2, p.bf / 2],
        p.bf - (p.hw * p.tw**2 + p.tf * p.bf**2) / (2 * areas(p)[1]),
    )
    margin = 1 - 0.4 * p.Rs / elastic_torsional_stress(p)
    growth = np.where(margin > 0, 1 / np.maximum(margin, 1e-12) - 1, np.inf)
    return p.E * yw * (p.hw + p.tf / 2) * p.span / (1000 * p.hw) * (np.pi / p.span) ** 2 * growth


def stiffener_utilisations(
    p: Scantlings, b1: Values, stress: Values, shear: Values, pressure: Values
) -> dict[str, Values]:
    """The utilisation 1/g in each limit state, where g multiplies the two stresses and not the static pressure P.

        overall panel:       Pz = cf
        stiffener induced:   g sa + (M0 + M1)/Z + sw = Rs, with Z at the flange's top and Ci = -1
        plate induced:       g sa + (M0 + M1)/Z = Rp, with Z at the plate's outer face and Ci = 1
        sa = sx (s t + As)/(b1 t + As),    M1 = Ci P s l^2/24,    M0 = FE Pz (l/1000 + Ci P s l^4/(384 E I))/(cf - Pz)

    P is positive on the bare side of the plating, and sx is negative in tension. I and Z are with beff. The last two
    states are sought only up to the first, and lapse if the left side is not above zero at g = 1. A longitudinal that
    reaches one of them at g = 0 is given 100 in it. One whose I is under s t^3/12 is given 100 in all three.
    Source: 3, 4.3.6, 4.3.7 and 4.4.
    """
    sw, p = warping_stress(p), with_effective_web(p, b1)
    (Ap, As), width, least = areas(p), effective_width(p, b1), p.s * p.t**3 / 12
    inertia, axis = np.maximum(stiffener_inertia(p, width), least), centroid(p, width)
    cf, FE = elastic_support(p, inertia), (np.pi / p.span) ** 2 * p.E * inertia
    sa = stress * (Ap + As) / (b1 * p.t + As)

    def Pz(g: Values) -> Values:
        return nominal_lateral_load(p, g * stress, g * shear)

    def induced(R: Values, lever: Values, Ci: int, warping: Values) -> Values:
        M1 = Ci * pressure * p.s * p.span**2 / 24
        w = p.span / 1000 + Ci * pressure * p.s * p.span**4 / (384 * p.E * inertia)

        def total(g: Values) -> Values:
            load = Pz(g)
            M0 = FE * load * w / np.maximum(cf - load, 1e-12)
            return g * sa + (M0 + M1) * lever / inertia + warping

        has_lapsed = (total(1.0) <= 0) & (Pz(1.0) < cf)
        eta = _first_reached(total, R, lambda g: Pz(g) >= cf, turns_back=w < 0)
        return np.select([total(0.0) >= R, has_lapsed], [CANNOT_STAND, 0.0], eta)

    found = {
        "overall_panel": utilisation_at_limit(lambda g: Pz(g) >= cf),
        "stiffener_induced": induced(p.Rs, p.t / 2 + p.hw + p.tf - axis, -1, sw),
        "plate_induced": induced(p.Rp, axis + p.t / 2, 1, 0.0),
    }
    return {mode: np.where(inertia > least, eta, CANNOT_STAND) for mode, eta in found.items()}


def _first_reached(
    stress: Callable[[Values], Values], R: Values, has_buckled: Callable[[Values], Values], turns_back: Values
) -> Values:
    """1/g where the stress first reaches R, or 0 if it does not before the panel has buckled.

    Where the pressure bends a longitudinal against its imperfection, the stress rises to one peak and turns back.
    """

    def is_past(g: Values) -> Values:
        now = stress(g)
        return (now >= R) | has_buckled(g) | (turns_back & (stress(g * (1 + _STEP)) < now))

    eta = utilisation_at_limit(is_past)
    is_short = turns_back & (stress((1 + _STEP) / np.maximum(eta, 1e-12)) < R)
    return np.where(is_short, 0.0, eta)
