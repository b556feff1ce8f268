"""Ultimate bending moment by the incremental-iterative method of IACS UR S11A (June 2015), Annex 3.

Scantlings are net and in mm, heights in m, stresses in N/mm^2 and moments in MN m. Shortening is positive, and
`eps` is the strain over the yield strain. A stiffener is of its plate's steel, so ReHA = ReHB = ReH. The curves take
numbers or arrays. Clause numbers are those of Annex 3.
"""

from math import ceil

import numpy as np
from scipy.optimize import brentq

from tests.oracles.surveyor.ur_s11a_members import E, Profile, torsional_stress, with_plating

STRIP = 0.25  # m: the widest strip of a stiffened plate element that is given one strain


def _effective_share(beta):
    """Effective share of a plate's width or a web's height, 2.3.3 and 2.3.5."""
    beta = np.maximum(beta, 1.25)
    return 2.25 / beta - 1.25 / beta**2


def _critical(euler, reh, eps):
    """Critical stress from an elastic one: sigma_C1, sigma_C2 and sigma_C4."""
    return np.where(euler <= reh * eps / 2, euler / eps, reh * (1 - reh * eps / (4 * euler)))


def stiffener_curve(eps, reh, span, s, tp, hw, tw, bf, tf, sigma_et):
    """Average stress in a shortened stiffener element: the least of 2.3.3 to 2.3.6. A flat bar has bf = 0."""
    bar = Profile("", hw, tw, bf, tf)
    a_s, a_p = bar.area, s * tp
    root = np.sqrt(eps * reh / E)
    beta_e = s / tp * root
    a_pe = _effective_share(beta_e) * a_p
    _, inertia = with_plating(bar, s / np.maximum(beta_e, 1), tp)
    euler = np.pi**2 * E * inertia / ((a_s + a_pe) * span**2)
    column = _critical(euler, reh, eps) * (a_s + a_pe)  # 2.3.3
    torsion = a_s * _critical(sigma_et, reh, eps) + a_pe * reh  # 2.3.4
    flanged_web = (a_pe + _effective_share(hw / tw * root) * hw * tw + bf * tf) * reh  # 2.3.5
    flat_web = a_pe * reh + a_s * _critical(160_000 * (tw / hw) ** 2, reh, eps)  # 2.3.6
    force = np.minimum(np.minimum(column, torsion), np.where(bf > 0, flanged_web, flat_web))
    return np.minimum(eps, 1) * force / (a_s + a_p)


def plate_curve(eps, reh, s, length, t):
    """Average stress in a shortened plate, `length` wide between transverse frames that are `s` apart: 2.3.7."""
    beta_e = s / t * np.sqrt(eps * reh / E)
    share = s / length * (2.25 / beta_e - 1.25 / beta_e**2) + 0.1 * (1 - s / length) * (1 + 1 / beta_e**2) ** 2
    return np.minimum(eps, 1) * reh * np.clip(share, 0, 1)


def elements(strakes):
    """Hard corners, stiffener elements and stiffened plate elements of a half section, 2.2.2.

    Each kind is an array with an element in each column: its area in m^2 on both sides of the ship, its height,
    its yield stress, and then the other arguments of its curve. Both ends of every strake are hard corners.
    """
    corners, stiffeners, plates = [], [], []
    for p in strakes:
        per_metre = 2 * p.share * p.t * 1e-3
        s = p.length / (p.count + 1)
        leg = s / 2 if p.count or p.length <= p.span else min(20e-3 * p.t, s / 2)
        corners += [(per_metre * leg, p.z(at), p.reh) for at in (leg / 2, p.length - leg / 2)]
        for at in p.seats:
            a_p, a_s = per_metre * s, 2 * p.share * p.bar.area * 1e-6
            sizes = (p.span * 1e3, s * 1e3, p.t)
            z = p.z(at) + p.bar_rise * a_s / (a_p + a_s)
            stiffeners.append((a_p + a_s, z, p.reh, *sizes, *p.bar[1:], torsional_stress(p.bar, *sizes)))
        if not p.count and (between := p.length - 2 * leg) > 0:
            n = ceil(between / STRIP)
            sizes = (p.span * 1e3, p.length * 1e3, p.t)  # the curve takes the whole width, 2.3.1
            plates += [(per_metre * between / n, p.z(leg + (i + 0.5) * between / n), p.reh, *sizes) for i in range(n)]
    return [np.array(kind).reshape(-1, n).T.copy() for kind, n in ((corners, 3), (stiffeners, 11), (plates, 6))]


def ultimate_moment(strakes, hogging, z_n, z_deck, reh_deck):
    """Magnitude of the peak of the moment-curvature curve, 2.2.1. `z_n` is the elastic neutral axis."""
    corners, stiffeners, plates = elements(strakes)
    area, z, reh = np.hstack([corners[:3], stiffeners[:3], plates[:3]])
    first, second = corners.shape[1], corners.shape[1] + stiffeners.shape[1]
    sense = -1 if hogging else 1

    def forces(curvature, axis):
        eps = sense * curvature * (z - axis) * E / reh  # step 4
        shortening = np.maximum(eps, 1e-9)
        stress = np.clip(eps, -1, 1) * reh  # 2.3.2
        buckled = stress.copy()
        buckled[first:second] = stiffener_curve(shortening[first:second], *stiffeners[2:])
        buckled[second:] = plate_curve(shortening[second:], *plates[2:])
        return area * np.where(eps > 0, buckled, stress)

    def balance(curvature, guess):
        """Neutral axis, step 5: by secants from the last one, or else by a search of the whole depth."""
        old, new = guess + 0.01, guess
        f_old = forces(curvature, old).sum()
        for _ in range(10):
            force = forces(curvature, new)
            f_new = force.sum()
            if abs(f_new) < 1e-6 * np.abs(force).sum():
                return new, force
            old, new, f_old = new, new - f_new * (new - old) / (f_new - f_old), f_new
        new = brentq(lambda axis: forces(curvature, axis).sum(), z.min(), z.max())
        return new, forces(curvature, new)

    step = 0.01 * reh_deck / E / (z_deck - z_n)  # step 3
    axis, peak = z_n, 0.0
    for i in range(1, 2001):
        axis, force = balance(i * step, axis)
        moment = sense * force @ (z - axis)  # step 6
        peak = max(peak, moment)
        if moment < 0.98 * peak:  # step 7
            return float(peak)
    raise ValueError("the moment has no peak within 20 times the deck's yield strain")
