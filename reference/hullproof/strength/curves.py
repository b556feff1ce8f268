"""The load-shortening curves of a section's elements, in mm and MPa, for a relative strain e >= 0 in compression.

e is the strain over the element's yield strain. Each function takes arrays, of e or of scantlings.
Source: UR S11A (June 2015), Annex 3, 2.3. That the CSR has the same curves is unconfirmed.
"""

import numpy as np

from hullproof.strength.lines import Values
from hullproof.strength.panels import YOUNGS_MODULUS, Scantlings


def effective_share(slenderness: Values) -> Values:
    """g(b) = 2.25/b - 1.25/b^2 above b = 1.25, and else 1: the share of a plate's width that carries load."""
    b = np.maximum(slenderness, 1.25)
    return 2.25 / b - 1.25 / b**2


def johnson_ostenfeld(elastic: Values, R: Values, e: Values) -> Values:
    """J = sE/e if sE <= R e/2, and else R (1 - R e/(4 sE)): an elastic buckling stress, corrected for yield."""
    return np.where(elastic <= R * e / 2, elastic / np.maximum(e, 1e-300), R * (1 - R * e / (4 * elastic)))


def plate_slenderness(width: Values, t: Values, R: Values, E: Values, e: Values) -> Values:
    """The slenderness b = (width/t) sqrt(e R/E), where e is the strain over the yield strain.

    bE is that of the plating, with s, t and Rp. bw is that of a web, with hw, tw and Rs.
    """
    return width / t * np.sqrt(e * R / E)


def areas(p: Scantlings) -> tuple[Values, Values]:
    """Ap of the attached plating, and As of the stiffener."""
    return p.s * p.t, p.hw * p.tw + p.bf * p.tf


def mean_yield_stress(p: Scantlings) -> Values:
    """RA = (Rp Ap + Rs As) / (Ap + As). Source: UR S11A (June 2015), Annex 3, 2.3.2."""
    Ap, As = areas(p)
    return (p.Rp * Ap + p.Rs * As) / (Ap + As)


def centroid(p: Scantlings, width: Values) -> Values:
    """The height above the plate's mid-thickness of the centroid of a stiffener with that width of plating."""
    moment = p.hw * p.tw * (p.t + p.hw) / 2 + p.bf * p.tf * (p.hw + (p.t + p.tf) / 2)
    return moment / (width * p.t + areas(p)[1])


def stiffener_inertia(p: Scantlings, width: Values) -> Values:
    """The moment of inertia of a stiffener with that width of plating, about their centroid."""
    c = centroid(p, width)
    parts = (width, p.t, 0), (p.tw, p.hw, (p.t + p.hw) / 2), (p.bf, p.tf, p.hw + (p.t + p.tf) / 2)
    return sum(b * h * (h**2 / 12 + (z - c) ** 2) for b, h, z in parts)


def column_stress(p: Scantlings, e: Values) -> Values:
    """J(sE1, RB), the critical stress of a stiffener as a column.

        sE1 = pi^2 E IE / (AE l^2),    AE = As + g(bE) Ap,    RB = (Rp b1 t lp + Rs As ls) / (b1 t lp + As ls)

    IE is that of the stiffener with plating b1 = s/bE wide (s if bE <= 1). lp and ls run from its neutral axis to
    the plate's outer face and to the stiffener's top. Source: UR S11A (June 2015), Annex 3, 2.3.3.
    """
    (Ap, As), bE = areas(p), plate_slenderness(p.s, p.t, p.Rp, p.E, e)
    b1 = p.s / np.maximum(bE, 1)
    c, IE = centroid(p, b1), stiffener_inertia(p, b1)
    lp, ls = c + p.t / 2, p.t / 2 + p.hw + p.tf - c
    RB = (p.Rp * b1 * p.t * lp + p.Rs * As * ls) / (b1 * p.t * lp + As * ls)
    return johnson_ostenfeld(np.pi**2 * p.E * IE / ((As + effective_share(bE) * Ap) * p.span**2), RB, e)


def elastic_torsional_stress(p: Scantlings) -> Values:
    """The elastic tripping stress, with Ip and IT in cm^4 and Iw in cm^6.

        sET = (E/Ip) (eps pi^2 Iw 100 / l^2 + 0.385 IT)
        eps = 1 + (l/pi)^2 1e-3 / sqrt(Iw (0.75 s/t^3 + hw/tw^3))
        Ip = (Aw hw^2 / 3 + Af ef^2) 1e-4,    Aw = hw tw,    Af = bf tf,    ef = hw + tf/2
        IT = (tw^3 (hw - 0.63 tw) + tf^3 (bf - 0.63 tf)) / 3e4
        Iw = hw^3 tw^3 / 36e6 for a flat bar,    bf^3 tf ef^2 / 12e6 for a tee,
             Af ef^2 bf^2 (Af + 2.6 Aw) / (12e6 (Af + Aw)) for an angle

    The scantlings and l are in mm. Source: UR S11A (June 2015), Annex 2, 4.4.4 and Table 4.

    Two other rules have other formulas, which both choose a number of half waves: UR S35 Corr.1 (2024), Sec 5, 2.3.4,
    and UR S11 Rev.10, S11.5.2.2. In UR S11's, the plating restrains the stiffener less as the load rises.
    """
    Aw, Af, ef = p.hw * p.tw, p.bf * p.tf, p.hw + p.tf / 2
    Ip = (Aw * p.hw**2 / 3 + Af * ef**2) * 1e-4
    IT = (p.tw**3 * (p.hw - 0.63 * p.tw) + p.tf**3 * (p.bf - 0.63 * p.tf)) / 3e4
    Iw = np.select(
        [np.asarray(p.profile) == "flat", np.asarray(p.profile) == "tee"],
        [p.hw**3 * p.tw**3 / 36e6, p.bf**3 * p.tf * ef**2 / 12e6],
        Af * ef**2 * p.bf**2 * (Af + 2.6 * Aw) / (12e6 * (Af + Aw)),
    )
    eps = 1 + (p.span / np.pi) ** 2 * 1e-3 / np.sqrt(Iw * (0.75 * p.s / p.t**3 + p.hw / p.tw**3))
    return p.E / Ip * (eps * np.pi**2 * Iw * 100 / p.span**2 + 0.385 * IT)


def web_stress(p: Scantlings, e: Values) -> Values:
    """The mean stress that a web carries: g(bw) Rs under a flange, and J(160,000 (tw/hw)^2, Rs) as a flat bar.

    The 160,000 MPa is for E = 206 GPa, and is scaled with E. Source: UR S11A (June 2015), Annex 3, 2.3.5 and 2.3.6.
    """
    flanged = effective_share(plate_slenderness(p.hw, p.tw, p.Rs, p.E, e)) * p.Rs
    elastic = 160_000 * (p.E / YOUNGS_MODULUS) * (p.tw / p.hw) ** 2
    return np.where(p.tf > 0, flanged, johnson_ostenfeld(elastic, p.Rs, e))


def stiffener_curves(p: Scantlings, e: Values, sET: Values = None) -> dict[str, Values]:
    """The mean stress in a stiffener with its plating, in each mode. The lowest holds. Phi is e, up to 1.

    beam-column:  Phi J(sE1, RB) (As + g(bE) Ap) / (As + Ap)
    torsional:    Phi (As J(sET, Rs) + Ap g(bE) Rp) / (As + Ap)
    web:          Phi (hw tw (the web's stress) + bf tf Rs + Ap g(bE) Rp) / (As + Ap)

    sET does not depend on the strain, so a caller may give it. Source: UR S11A (June 2015), Annex 3, 2.3.3 to 2.3.6.
    """
    sET = elastic_torsional_stress(p) if sET is None else sET
    (Ap, As), g = areas(p), effective_share(plate_slenderness(p.s, p.t, p.Rp, p.E, e))
    forces = {
        "beam_column": column_stress(p, e) * (As + g * Ap),
        "torsional": As * johnson_ostenfeld(sET, p.Rs, e) + Ap * g * p.Rp,
        "web": p.hw * p.tw * web_stress(p, e) + p.bf * p.tf * p.Rs + Ap * g * p.Rp,
    }
    return {mode: np.minimum(e, 1) * force / (As + Ap) for mode, force in forces.items()}


def plate_curve(p: Scantlings, e: Values) -> Values:
    """The mean stress in plating with no stiffener of its own.

        Phi Rp min(1, r g(bE) + 0.1 (1 - r) (1 + 1/bE^2)^2),    r = frame spacing / width, at most 1

    bE is that of the shorter of the two, so a plate that is longer than it is wide keeps g(bE) of its width.

    Source: UR S11A (June 2015), Annex 3, 2.3.7, which is for transverse framing. It sets the upper limit, Phi Rp, as
    an exponent, which is read here as a misprint. And it has 2.25/bE - 1.25/bE^2 at any bE, where g is 1 under 1.25.
    That expression falls under 1 below bE = 1, and is negative below 0.56. So the two curves are the same above
    bE = 1.25, and below bE = 1 this one can be the higher: by up to 47 MPa for a 1,600 by 800 by 40 mm plate of
    315 MPa steel, and 1.3 MPa for one of 6,000 by 800 by 14 mm.
    """
    r = np.minimum(p.span / p.s, 1)
    bE = np.maximum(plate_slenderness(np.minimum(p.span, p.s), p.t, p.Rp, p.E, e), 1e-3)
    return np.minimum(e, 1) * p.Rp * np.minimum(1, r * effective_share(bE) + 0.1 * (1 - r) * (1 + 1 / bE**2) ** 2)


def round_plate_stress(p: Scantlings, radius: float) -> float:
    """The critical stress of a round bilge or gunwale, compressed along the ship between frames l apart.

        min(Rp, 0.65 K pi^2 E / (12 (1 - 0.3^2)) (t/l)^2),    v = l^2 / (r t),    u = (l/r) sqrt(t/r)
        K = 1 + 2 v/3 up to u = 0.5, and above that v max(0.4, 0.267 (3 - u))

    It is used for a radius r of up to 10 m. Source: UR S35 Corr.1 (2024), Sec 5, 2.2, for a bilge strake between flat
    panels, at second hand.
    """
    v, u = p.span**2 / (radius * p.t), p.span / radius * np.sqrt(p.t / radius)
    K = 1 + 2 * v / 3 if u <= 0.5 else v * max(0.4, 0.267 * (3 - u))
    return float(min(p.Rp, 0.65 * K * np.pi**2 * p.E / (12 * (1 - 0.3**2)) * (p.t / p.span) ** 2))
