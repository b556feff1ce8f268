"""Buckling of one plate or one stiffener by IACS UR S11A (June 2015), Annex 2.

Lengths are in mm, stresses in N/mm^2 and pressures in kPa. Scantlings are net, and compression is positive.
A utilisation is 1 / gamma_c (S11A.4.3). Clause numbers are those of Annex 2.
"""

from math import inf, pi, sqrt
from typing import NamedTuple

from scipy.optimize import brentq

E = 206_000.0
NU = 0.3


class Profile(NamedTuple):
    """A "flat", "tee" or "angle". The web's height is clear of the plate and the flange."""

    shape: str
    hw: float
    tw: float
    bf: float = 0.0
    tf: float = 0.0

    @property
    def area(self):
        return self.hw * self.tw + self.bf * self.tf


def slenderness(k, width, t, reh):
    """Reference degree of slenderness, 2.1.2, with sigma_E from the list of symbols."""
    sigma_e = pi**2 * E / (12 * (1 - NU**2)) * (t / width) ** 2
    return sqrt(reh / (k * sigma_e))


def f_long(shape, tw, tp):
    """Correction factor of one long edge, held by a stiffener that is fixed at both ends: Table 1."""
    return 1 + {"flat": 0.1, "bulb": 0.3, "angle": 0.4, "tee": 0.3}[shape] * min(tw / tp, 1) ** 3


def _c_and_limit(psi):
    c = min(1.25 - 0.12 * psi, 1.25)
    return c, c / 2 * (1 + sqrt(1 - 0.88 / c))


def k_x(psi, flong=1.0):
    """Buckling factor for stress along the long edge: Table 2, case 1."""
    if psi >= 0:
        return flong * 8.4 / (psi + 1.1)
    if psi > -1:
        return flong * (7.63 - psi * (6.26 - 10 * psi))
    return flong * 5.975 * (1 - psi) ** 2


def c_x(b, t, reh, psi=1.0, flong=1.0):
    """Reduction factor for stress along the long edge: Table 2, case 1."""
    lam = slenderness(k_x(psi, flong), b, t, reh)
    c, lam_c = _c_and_limit(psi)
    return 1.0 if lam <= lam_c else c * (1 / lam - 0.22 / lam**2)


def k_y(alpha, psi):
    """Buckling factor for stress along the short edge: Table 2, case 2."""
    if psi >= 0:
        if alpha <= 6:
            f1 = (1 - psi) * (alpha - 1)
        else:
            f1 = min(0.6 * (1 - 6 * psi / alpha) * (alpha + 14 / alpha), 14.5 - 0.35 / alpha**2)
        return 2 * (1 + 1 / alpha**2) ** 2 / (1 + psi + (1 - psi) / 100 * (2.4 / alpha**2 + 6.9 * f1))
    beta = (1 - psi) / alpha
    if psi < 1 - 4 * alpha / 3:
        f5 = 9 / 16 * (1 + max(-1, psi)) ** 2
        return 5.972 * beta**2 / (1 - f5 * (f5 / 1.81 + (1 + 3 * psi) / 5.24))
    omega = min(3, alpha)  # Annex 2 leaves omega undefined. This is an assumption, with which Ky is continuous.
    f4 = (1.5 - min(1.5, alpha)) ** 2
    f1 = f2 = f3 = 0.0
    if alpha > 6 * (1 - psi):
        f1 = min(0.6 * (1 / beta + 14 * beta), 14.5 - 0.35 * beta**2)
    elif alpha >= 3 * (1 - psi):
        f1 = 1 / beta - 1
    elif alpha >= 1.5 * (1 - psi):
        f1 = 1 / beta - (2 - omega * beta) ** 4 - 9 * (omega * beta - 1) * (2 / 3 - beta)
    elif alpha >= 1 - psi and alpha > 1.5:
        f1 = 2 * (1 / beta - 16 * (1 - omega / 3) ** 4) * (1 / beta - 1)
        f2 = 3 * beta - 2
    elif alpha >= 1 - psi and alpha > 1:
        f1 = 2 * (1.5 / (1 - psi) - 1) * (1 / beta - 1)
        f2 = psi * (1 - 16 * f4**2) / (1 - alpha)
    else:
        f2 = 1 + 2.31 * (beta - 1) - 48 * (4 / 3 - beta) * f4**2
        f3 = 3 * f4 * (beta - 1) * (f4 / 1.81 - (alpha - 1) / 1.31)
    return 200 * (1 + beta**2) ** 2 / ((1 - f3) * (100 + 2.4 * beta**2 + 6.9 * f1 + 23 * f2))


def c_y(a, b, t, reh, psi=1.0):
    """Reduction factor for stress along the short edge: Table 2, case 2."""
    k = k_y(a / b, psi)
    lam = slenderness(k, b, t, reh)
    c, lam_c = _c_and_limit(psi)
    r = lam * (1 - lam / c) if lam < lam_c else 0.22
    lam_p2 = min(max(lam**2 - 0.5, 1), 3)
    f = max((1 - (k / 0.91 - 1) / lam_p2) * max(1 - b / a, 0), 0)
    big_t = lam + 14 / (15 * lam) + 1 / 3
    h = max(lam - 2 * lam / (c * (big_t + sqrt(big_t**2 - 4))), r)
    return c * (1 / lam - (r + f**2 * (h - r)) / lam**2)


def c_tau(a, b, t, reh):
    """Reduction factor in shear: Table 2, case 15."""
    lam = slenderness(sqrt(3) * (5.34 + 4 * (b / a) ** 2), b, t, reh)
    return min(1.0, 0.84 / lam)


def plate_utilisation(length, width, t, reh, sigma, tau, psi=1.0, flong=1.0):
    """Utilisation of a simply supported flat plate, 2.1.1.

    The stress acts along `length` and falls from `sigma` to `psi * sigma` across `width`. A plate that is wider than
    it is long is transversely framed, and takes no `flong`. Tension counts as no normal stress.
    """
    a, b = max(length, width), min(length, width)
    normal = 0.0
    if sigma > 0:
        normal = sigma / (reh * (c_x(b, t, reh, psi, flong) if length >= width else c_y(a, b, t, reh, psi)))
    shear = abs(tau) * sqrt(3) / (reh * c_tau(a, b, t, reh))  # 2.1.3
    power = 2 / (b / t * sqrt(reh / E)) ** 0.25
    return (normal**power + shear**power) ** (1 / power)


def c_axial_curved(d, radius, t, reh, single_field=False):
    """Reduction factor of a curved plate under axial stress: Table 3, case 1."""
    z = d**2 / (radius * t)
    if d / radius <= 0.5 * sqrt(radius / t):
        k = 1 + 2 / 3 * z
    else:
        k = max(0.267 * z * (3 - d / radius * sqrt(t / radius)), 0.4 * z)
    lam = slenderness(k, d, t, reh)
    if single_field:
        return min(0.65 / lam**2, 1.0)
    if lam <= 0.25:
        return 1.0
    if lam <= 1:
        return 1.233 - 0.933 * lam
    return 0.3 / lam**3 if lam <= 1.5 else 0.2 / lam**2


def c_tau_curved(d, radius, t, reh):
    """Reduction factor of a curved plate in shear: Table 3, case 2."""
    if d / radius <= 8.7 * sqrt(radius / t):
        k = sqrt(3) * sqrt(28.3 + 0.67 * d**3 / (radius * t) ** 1.5)
    else:
        k = sqrt(3) * 0.28 * d**2 / (radius * sqrt(radius * t))
    lam = slenderness(k, d, t, reh)
    if lam <= 0.4:
        return 1.0
    return 1.274 - 0.686 * lam if lam <= 1.2 else 0.65 / lam**2


def curved_plate_utilisation(d, arc, radius, t, reh, sigma, tau, psi=1.0, flong=1.0, single_field=False):
    """Utilisation of a curved plate that is `d` long on its axis and `arc` wide, 2.2.

    `single_field` is for a strake between flat panels, such as a bilge. `psi` and `flong` act only on the plate
    laid out flat, whose utilisation is an upper bound.
    """
    flat = plate_utilisation(d, arc, t, reh, sigma, tau, psi, flong)
    if radius / t > 2500 or flat == 0:
        return flat
    normal = max(sigma, 0) / (reh * c_axial_curved(d, radius, t, reh, single_field))
    shear = abs(tau) * sqrt(3) / (reh * c_tau_curved(d, radius, t, reh))
    scale = normal + shear
    gamma = brentq(lambda g: (g * normal / scale) ** 1.25 + (g * shear / scale) ** 2 - 1, 0, 3)
    return min(flat, scale / gamma)


def with_plating(profile, width, tp):
    """Neutral axis above the plate's far face (mm) and inertia (mm^4) of a stiffener on `width` of plating."""
    _, hw, tw, bf, tf = profile
    plate, web, flange = width * tp, hw * tw, bf * tf
    z_plate, z_web, z_flange = tp / 2, tp + hw / 2, tp + hw + tf / 2
    area = plate + web + flange
    axis = (plate * z_plate + web * z_web + flange * z_flange) / area
    own = (plate * tp**2 + web * hw**2 + flange * tf**2) / 12
    return axis, own + plate * z_plate**2 + web * z_web**2 + flange * z_flange**2 - area * axis**2


def torsional_stress(profile, span, s, tp):
    """Reference stress for torsional buckling, sigma_ET: 4.4.4, with the inertias of Table 4 in cm^4 and cm^6."""
    shape, hw, tw, bf, tf = profile
    ef, aw, af = hw + tf / 2, hw * tw, bf * tf
    i_p = (aw * hw**2 / 3 + af * ef**2) * 1e-4
    i_t = hw * tw**3 / 3e4 * (1 - 0.63 * tw / hw)
    if shape == "flat":
        i_w = hw**3 * tw**3 / 36e6
    else:
        i_t += bf * tf**3 / 3e4 * (1 - 0.63 * tf / bf)
        i_w = af * ef**2 * bf**2 / 12e6 * (1 if shape == "tee" else (af + 2.6 * aw) / (af + aw))
    fixation = 1 + (span / pi) ** 2 * 1e-3 / sqrt(i_w * (0.75 * s / tp**3 + hw / tw**3))
    return E / i_p * (fixation * pi**2 * i_w / span**2 * 1e2 + 0.385 * i_t)


def warping_stress(profile, span, s, tp, reh):
    """Stress from torsional deformation, sigma_w, 4.4.4. It is infinite once sigma_ET is down to 0.4 ReH."""
    shape, hw, tw, bf, tf = profile
    y_w = {"flat": tw / 2, "tee": bf / 2, "angle": bf - (hw * tw**2 + tf * bf**2) / (2 * profile.area)}[shape]
    margin = 1 - 0.4 * reh / torsional_stress(profile, span, s, tp)
    if margin <= 0:
        return inf
    return E * y_w * (tf / 2 + hw) * (span / hw * 1e-3) * (pi / span) ** 2 * (1 / margin - 1)


def _overall_factor(slope_sigma, slope_tau, threshold, c_f):
    """Factor at which Pz = gamma * slope_sigma + max(gamma * slope_tau - threshold, 0) reaches c_f: clause 3."""
    without_shear = c_f / slope_sigma if slope_sigma > 0 else inf
    with_shear = (c_f + threshold) / (slope_sigma + slope_tau) if slope_tau > 0 else inf
    return min(without_shear, with_shear)


def stiffener_utilisations(profile, span, s, tp, reh, sigma, tau, pressure=0.0, cx=None, reh_stiffener=None):
    """Utilisations {"overall", "SI", "PI"} of a continuous stiffener that is fixed at both ends: clauses 3 and 4.

    `pressure` is positive on the plate's face away from the stiffener. `cx` is the mean of case 1's factor over the
    two plates beside it, by default that of uniform compression between like stiffeners. `reh` is the plate's, and
    the stiffener's too unless given. A mode that 4.4.1 exempts gets 0, and a stiffener that fails unloaded gets inf.
    """
    reh_s = reh_stiffener or reh
    if cx is None:
        cx = c_x(s, tp, reh, 1.0, f_long(profile.shape, profile.tw, tp))
    b_eff1 = cx * s  # 4.3.2
    ratio = span / sqrt(3) / s  # 4.3.1
    chi = min(1.12 / (1 + 1.75 / ratio**1.6), 1) if ratio >= 1 else 0.407 * ratio
    b_eff = min(b_eff1, chi * s)  # 4.3.3
    bar = profile
    if profile.shape == "flat":  # 4.3.5
        bar = profile._replace(tw=profile.tw * (1 - 2 * pi**2 / 3 * (profile.hw / s) ** 2 * (1 - cx)))
    axis, inertia = with_plating(bar, b_eff, tp)
    if bar.tw <= 0 or inertia < s * tp**3 / 12:  # 4.3.7
        return dict.fromkeys(("overall", "SI", "PI"), inf)
    sigma_a = sigma * (s * tp + bar.area) / (b_eff1 * tp + bar.area)  # 4.4.2

    # 4.4.3, with the inertia in mm^4 and the moduli in mm^3
    f_e = (pi / span) ** 2 * E * inertia
    c_xa = (span / (2 * s) + 2 * s / span) ** 2 if span >= 2 * s else (1 + (span / (2 * s)) ** 2) ** 2
    c_p = 1 / (1 + 0.91 / c_xa * (12 * inertia / (s * tp**3) - 1))
    c_f = f_e * (pi / span) ** 2 * (1 + c_p)
    m1, m2 = (1.47, 0.49) if span >= 2 * s else (1.96, 0.37)
    slope_sigma = tp / s * max(sigma, 0) * (1 + bar.area / (s * tp)) * (pi * s / span) ** 2
    slope_tau = tp / s * sqrt(2) * abs(tau)
    threshold = tp / s * sqrt(2) * tp * sqrt(reh * E * (m1 / span**2 + m2 / s**2))
    overall = _overall_factor(slope_sigma, slope_tau, threshold, c_f)

    def utilisation(c_i, modulus, sigma_w, limit):
        line_load = c_i * pressure * 1e-3 * s
        m_1 = line_load * span**2 / 24
        w = span * 1e-3 + line_load * span**4 / (384 * E * inertia)

        def stress(gamma):
            p_z = gamma * slope_sigma + max(gamma * slope_tau - threshold, 0)
            return gamma * sigma_a + (f_e * p_z * w / (c_f - p_z) + m_1) / modulus + sigma_w

        if stress(0) >= limit:
            return inf
        if overall == inf or (overall > 1 and stress(1) <= 0):  # the condition of 4.4.1, at the applied stresses
            return 0.0
        # With w < 0 the stress turns back before the overall limit, so its first crossing has to be looked for.
        tops = [1 - 1e-12] if w > 0 else [i / 1000 for i in range(1, 1000)]
        top = next((share * overall for share in tops if stress(share * overall) > limit), None)
        return 1 / brentq(lambda gamma: stress(gamma) - limit, 0, top, rtol=1e-8) if top else 0.0

    z_flange, z_plate = inertia / (tp + bar.hw + bar.tf - axis), inertia / axis  # 4.3.6
    return {
        "overall": 1 / overall,
        "SI": utilisation(-1, z_flange, warping_stress(profile, span, s, tp, reh_s), reh_s),
        "PI": utilisation(1, z_plate, 0.0, reh),
    }
