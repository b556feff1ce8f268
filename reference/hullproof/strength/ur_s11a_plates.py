"""The buckling of plates by UR S11A (June 2015), Annex 2, 2, on net scantlings in mm and MPa.

A plate has the sides a >= b. Compression is positive, and psi is the least over the greatest. Its edges are simply
supported, which is the rule's default, but that one along the ship may be free. Each function takes arrays.
"""

from collections.abc import Callable

import numpy as np

from hullproof.strength.lines import Values
from hullproof.strength.panels import Scantlings

STRESS_COMBINATIONS = ((1.0, 0.7), (0.7, 1.0))
"""The factors on the bending and on the shear stress (S11A.4.4.1)."""
CANNOT_STAND = 100.0
"""The utilisation of a member that fails with no stress at all, and the most that a search gives."""
_EDGE_FACTORS = {"flat": 0.1, "tee": 0.3, "angle": 0.4}
_BULB = 0.3
_FLAT_FROM = 2500  # thicknesses of radius
_HALVINGS = 40
_LEAST_UTILISATION = 1e-6


def edge_factor(stiffener: Scantlings, t: float) -> float:
    """Flong of a long edge of plating t thick, at a stiffener that is fixed at both ends.

        Flong = 1 + c min(1, tw/t)^3,    c = 0.1 for a flat bar, 0.3 for a bulb or a tee, and 0.4 for an angle

    An angle whose flange is under three thicknesses broad stands for a bulb flat. A plate has the mean of its two
    edges. An edge at a girder is given 1, since the rule's 1.4 is only for one of high rigidity. Source: 2.1.4.
    """
    is_bulb = stiffener.profile == "angle" and stiffener.bf < 3 * stiffener.tf
    return 1 + (_BULB if is_bulb else _EDGE_FACTORS[stiffener.profile]) * min(1.0, stiffener.tw / t) ** 3


def _sides(p: Scantlings) -> tuple[Values, Values]:
    return np.maximum(p.s, p.span), np.minimum(p.s, p.span)


def slenderness(p: Scantlings, K: Values, width: Values) -> Values:
    """The reference degree of slenderness, for a buckling factor K. The width is b, or a curved plate's length d.

        lambda = sqrt(R/(K sE)),    sE = pi^2 E (t/width)^2/(12 (1 - 0.3^2))

    Source: 2.1.2.
    """
    return np.sqrt(p.Rp / (K * np.pi**2 * p.E * (p.t / width) ** 2 / (12 * (1 - 0.3**2))))


def _c_and_limit(psi: Values) -> tuple[Values, Values]:
    c = np.minimum(1.25, 1.25 - 0.12 * psi)
    return c, c / 2 * (1 + np.sqrt(1 - 0.88 / c))


def longitudinal_reduction(p: Scantlings, psi: Values, Flong: Values, has_free_edge: Values = False) -> Values:
    """Cx, for compression along the span of a plate of width s.

        Cx = 1 up to lambda_c, and then c (1/lambda - 0.22/lambda^2)
        c = min(1.25, 1.25 - 0.12 psi),    lambda_c = (c/2) (1 + sqrt(1 - 0.88/c))
        K/Flong = 8.4/(psi + 1.1) down to psi = 0, 7.63 - psi (6.26 - 10 psi) down to -1, and then 5.975 (1 - psi)^2

    With a free edge, the greatest compression is taken to act throughout:

        Cx = 1 up to lambda = 0.7, and then 1/(lambda^2 + 0.51),    K = 0.425 + (s/l)^2

    Source: Table 2, case 1. With a free edge, cases 3 and 6 at psi = 1, which come to the same.
    """
    K = np.select(
        [psi >= 0, psi > -1], [8.4 / (np.abs(psi) + 1.1), 7.63 - psi * (6.26 - 10 * psi)], 5.975 * (1 - psi) ** 2
    )
    lam, (c, limit) = slenderness(p, Flong * K, p.s), _c_and_limit(psi)
    outstand = np.minimum(1.0, 1 / (slenderness(p, 0.425 + (p.s / p.span) ** 2, p.s) ** 2 + 0.51))
    return np.where(has_free_edge, outstand, np.where(lam <= limit, 1.0, c * (1 / lam - 0.22 / lam**2)))


def transverse_buckling_factor(alpha: Values, psi: Values) -> Values:
    """Ky, for compression across the longer side, with alpha = a/b, beta = (1 - psi)/alpha and w = min(3, alpha).

        psi >= 0:  Ky = 2 (1 + 1/alpha^2)^2/(1 + psi + (1 - psi) (2.4/alpha^2 + 6.9 f1)/100)
                   f1 = (1 - psi) (alpha - 1) up to alpha = 6, and then
                   min(0.6 (1 - 6 psi/alpha) (alpha + 14/alpha), 14.5 - 0.35/alpha^2)
        psi < 0:   Ky = 200 (1 + beta^2)^2/((1 - f3) (100 + 2.4 beta^2 + 6.9 f1 + 23 f2)), where an f not given is 0
          beta under 1/6       f1 = min(0.6 (1/beta + 14 beta), 14.5 - 0.35 beta^2)
          to 1/3               f1 = 1/beta - 1
          to 2/3               f1 = 1/beta - (2 - w beta)^4 - 9 (w beta - 1) (2/3 - beta)
          to 1, alpha > 1.5    f1 = 2 (1/beta - 16 (1 - w/3)^4) (1/beta - 1),    f2 = 3 beta - 2
          to 1, alpha <= 1.5   f1 = 2 (1.5/(1 - psi) - 1) (1/beta - 1),    f2 = psi (1 - 16 f4^2)/(1 - alpha)
          to 4/3               f2 = 1 + 2.31 (beta - 1) - 48 (4/3 - beta) f4^2,    f4 = (1.5 - min(1.5, alpha))^2
                               f3 = 3 f4 (beta - 1) (f4/1.81 - (alpha - 1)/1.31)
          over 4/3             Ky = 5.972 beta^2/(1 - f5 (f5/1.81 + (1 + 3 psi)/5.24)),
                               f5 = (9/16) (1 + max(-1, psi))^2

    Source: Table 2, case 2. It does not define w, which is from UR S35 Corr.1 (2024), Sec 5, at second hand.
    """
    return np.vectorize(_transverse_buckling_factor, otypes=[float])(alpha, psi)


def _transverse_buckling_factor(alpha: float, psi: float) -> float:
    beta, w, f4 = (1 - psi) / alpha, min(3.0, alpha), (1.5 - min(1.5, alpha)) ** 2
    if psi >= 0:
        long = min(0.6 * (1 - 6 * psi / alpha) * (alpha + 14 / alpha), 14.5 - 0.35 / alpha**2)
        f1 = (1 - psi) * (alpha - 1) if alpha <= 6 else long
        return 2 * (1 + 1 / alpha**2) ** 2 / (1 + psi + (1 - psi) * (2.4 / alpha**2 + 6.9 * f1) / 100)
    f1 = f2 = f3 = 0.0
    if beta < 1 / 6:
        f1 = min(0.6 * (1 / beta + 14 * beta), 14.5 - 0.35 * beta**2)
    elif beta <= 1 / 3:
        f1 = 1 / beta - 1
    elif beta <= 2 / 3:
        f1 = 1 / beta - (2 - w * beta) ** 4 - 9 * (w * beta - 1) * (2 / 3 - beta)
    elif beta <= 1 and alpha > 1.5:
        f1, f2 = 2 * (1 / beta - 16 * (1 - w / 3) ** 4) * (1 / beta - 1), 3 * beta - 2
    elif beta <= 1:
        f1, f2 = 2 * (1.5 / (1 - psi) - 1) * (1 / beta - 1), psi * (1 - 16 * f4**2) / (1 - alpha)
    elif beta <= 4 / 3:
        f2 = 1 + 2.31 * (beta - 1) - 48 * (4 / 3 - beta) * f4**2
        f3 = 3 * f4 * (beta - 1) * (f4 / 1.81 - (alpha - 1) / 1.31)
    else:
        f5 = 9 / 16 * (1 + max(-1.0, psi)) ** 2
        return 5.972 * beta**2 / (1 - f5 * (f5 / 1.81 + (1 + 3 * psi) / 5.24))
    return 200 * (1 + beta**2) ** 2 / ((1 - f3) * (100 + 2.4 * beta**2 + 6.9 * f1 + 23 * f2))


def transverse_reduction(p: Scantlings, psi: Values) -> Values:
    """Cy, for compression across the longer side, with c and lambda_c as for Cx.

        Cy = c (1/lambda - (Q + F^2 (H - Q))/lambda^2),    Q = lambda (1 - lambda/c) under lambda_c, and else 0.22
        H = max(Q, lambda - 2 lambda/(c (T + sqrt(T^2 - 4)))),    T = lambda + 14/(15 lambda) + 1/3
        F = max(0, (1 - (Ky/0.91 - 1)/lp) (1 - 1/alpha)),    lp = lambda^2 - 0.5, held between 1 and 3

    Source: Table 2, case 2.
    """
    a, b = _sides(p)
    K = transverse_buckling_factor(a / b, psi)
    lam, (c, limit) = slenderness(p, K, b), _c_and_limit(psi)
    Q, T = np.where(lam < limit, lam * (1 - lam / c), 0.22), lam + 14 / (15 * lam) + 1 / 3
    H = np.maximum(Q, lam - 2 * lam / (c * (T + np.sqrt(T**2 - 4))))
    F = np.maximum(0, (1 - (K / 0.91 - 1) / np.clip(lam**2 - 0.5, 1, 3)) * (1 - b / a))
    return c * (1 / lam - (Q + F**2 * (H - Q)) / lam**2)


def reduction(p: Scantlings, psi: Values, Flong: Values, has_free_edge: Values = False) -> Values:
    """Cy of a plate that is wider than its span and has no free edge, and Cx of any other."""
    C = np.array(longitudinal_reduction(p, psi, Flong, has_free_edge))
    if np.any(is_wide := np.broadcast_to((p.s > p.span) & ~np.asarray(has_free_edge), C.shape)):
        wide = Scantlings._make(np.broadcast_to(field, C.shape)[is_wide] for field in p)
        C[is_wide] = transverse_reduction(wide, np.broadcast_to(psi, C.shape)[is_wide])
    return C


def shear_buckling_factor(p: Scantlings, has_free_edge: Values = False) -> Values:
    """kt, which is the rule's Ktau over sqrt(3).

        kt = 5.34 + 4 (b/a)^2;    with a long edge free, 0.6 + 4 (b/a)^2;    with a short edge free, 8/sqrt(3)

    Source: Table 2, cases 15, 18 and 19.
    """
    a, b = _sides(p)
    outstand = np.where(p.s > p.span, 8 / np.sqrt(3), 0.6 + 4 * (b / a) ** 2)
    return np.where(has_free_edge, outstand, 5.34 + 4 * (b / a) ** 2)


def shear_reduction(p: Scantlings, has_free_edge: Values = False) -> Values:
    """Ctau = min(1, 0.84/lambda), with K = sqrt(3) kt. Source: Table 2, cases 15, 18 and 19."""
    return np.minimum(1.0, 0.84 / slenderness(p, np.sqrt(3) * shear_buckling_factor(p, has_free_edge), _sides(p)[1]))


def plate_utilisation(p: Scantlings, stress: Values, shear: Values, C: Values, Ctau: Values) -> Values:
    """eta, the inverse of the factor on both stresses that reaches the limit state. C is Cx or Cy.

        eta = ((s/(C R))^n + (sqrt(3) |tau|/(Ctau R))^n)^(1/n),    n = 2/bp^0.25,    bp = (b/t) sqrt(R/E)

    Tension counts as no stress, which is our reading. Source: 2.1.1 and 2.1.3.
    """
    n = 2 / (_sides(p)[1] / p.t * np.sqrt(p.Rp / p.E)) ** 0.25
    normal, tangential = np.maximum(stress, 0) / (C * p.Rp), np.sqrt(3) * np.abs(shear) / (Ctau * p.Rp)
    return (normal**n + tangential**n) ** (1 / n)


def curved_reductions(p: Scantlings, radius: Values, is_single_field: Values) -> tuple[Values, Values]:
    """Ca and Ctau of a plate of radius r and length d. A single field lies between flat panels, as a bilge strake does.

        Ca = min(1, 0.65/lambda^2) for a single field
        Ca = 1 up to lambda = 0.25, 1.233 - 0.933 lambda up to 1, 0.3/lambda^3 up to 1.5, and then 0.2/lambda^2
             K = 1 + 2 v/3 up to u = 0.5, and then v max(0.4, 0.267 (3 - u)),    u = (d/r) sqrt(t/r),    v = d^2/(r t)
        Ctau = 1 up to lambda = 0.4, 1.274 - 0.686 lambda up to 1.2, and then 0.65/lambda^2
               K = sqrt(3 (28.3 + 0.67 v^1.5)) up to u = 8.7, and then 0.28 sqrt(3) d^2/(r sqrt(r t))

    Source: Table 3.
    """
    r, d = radius, p.span
    u, v = d / r * np.sqrt(p.t / r), d**2 / (r * p.t)
    Ka = np.where(u <= 0.5, 1 + 2 * v / 3, v * np.maximum(0.4, 0.267 * (3 - u)))
    Kt = np.sqrt(3) * np.where(u <= 8.7, np.sqrt(28.3 + 0.67 * v**1.5), 0.28 * d**2 / (r * np.sqrt(r * p.t)))
    la, lt = slenderness(p, Ka, d), slenderness(p, Kt, d)
    general = np.select([la <= 0.25, la <= 1, la <= 1.5], [1.0, 1.233 - 0.933 * la, 0.3 / la**3], 0.2 / la**2)
    Ca = np.where(is_single_field, np.minimum(1.0, 0.65 / la**2), general)
    return Ca, np.select([lt <= 0.4, lt <= 1.2], [1.0, 1.274 - 0.686 * lt], 0.65 / lt**2)


def curved_plate_utilisation(
    p: Scantlings, radius: Values, is_single_field: Values, stress: Values, shear: Values, as_flat: Values
) -> Values:
    """The utilisation eta of a curved plate. `as_flat` is its utilisation when it is laid out flat.

        (s/(eta Ca R))^1.25 + (sqrt(3) |tau|/(eta Ctau R))^2 = 1

    The flat plate's holds if it is lower, or if the radius is over 2500 t. Tension counts as no stress. Source: 2.2.
    """
    Ca, Ctau = curved_reductions(p, radius, is_single_field)
    normal, tangential = np.maximum(stress, 0) / (Ca * p.Rp), np.sqrt(3) * np.abs(shear) / (Ctau * p.Rp)
    eta = utilisation_at_limit(lambda g: (g * normal) ** 1.25 + (g * tangential) ** 2 >= 1)
    return np.where(radius <= _FLAT_FROM * p.t, np.minimum(eta, as_flat), as_flat)


def utilisation_at_limit(has_failed: Callable[[Values], Values]) -> Values:
    """1/g for the least factor g on the stresses from which on a member has failed, by bisection of log g."""
    low: Values = 1 / CANNOT_STAND
    high: Values = 1 / _LEAST_UTILISATION
    for _ in range(_HALVINGS):
        g = np.sqrt(low * high)
        failed = has_failed(g)
        low, high = np.where(failed, low, g), np.where(failed, g, high)
    return np.where(high < 1 / _LEAST_UTILISATION, 1 / low, 0.0)
