"""Buckling of one plate panel and of one longitudinal by IACS UR S11 Rev.10, S11.5, with the factor k of UR S4.

The units are the rule's: stresses in N/mm2, thicknesses and a profile's sizes in mm, spacings and spans in m.
A thickness is net of the standard deduction, unless it is said to be as built. A profile is "flat", "tee" or "angle".
"""

import math

E = 2.06e5  # S11.5.2.1.1
BETA_STIFFENER = 1.1  # S11.5.5.1, which has 1 for plating and for webs


def material_factor(yield_stress):
    """The factor k of UR S4. Steel of 390 N/mm2 is taken to have no fatigue assessment."""
    return {235: 1.0, 315: 0.78, 355: 0.72, 390: 0.68}[round(yield_stress)]


def standard_deduction(thickness, wet_faces, slope, dry_bulk=False):
    """The deduction from an as-built thickness, by the table of S11.5.2.1.1.

    `wet_faces` counts the faces in ballast or liquid cargo, and `slope` is in degrees from the horizontal.
    A member that the table does not list has none. A slope of just 25 deg, which it leaves open, counts as level.
    """
    if wet_faces:
        line = wet_faces - 1 if slope > 25 else wet_faces
    elif dry_bulk:
        line = 0
    else:
        return 0.0
    share, least, most = [(0.05, 0.5, 1.0), (0.10, 2.0, 3.0), (0.15, 2.0, 4.0)][line]
    return min(max(share * thickness, least), most)


def plate_compression_elastic(thickness, width, span, psi=1.0, c=1.3):
    """The elastic stress of a panel that is `width` across the stress and `span` along it (S11.5.2.1.1).

    A panel wider than it is long is stiffened transversely, and only then does `c` count: 1.3 for floors or deep
    girders, 1.21 for angles or tees, 1.10 for bulb flats and 1.05 for flat bars.
    """
    if not 0 <= psi <= 1:
        raise ValueError(f"S11.5.2.1.1 holds for psi from 0 to 1, not {psi}")
    short, long = sorted((width, span))
    m = 8.4 / (psi + 1.1) if width <= span else c * (1 + (short / long) ** 2) ** 2 * 2.1 / (psi + 1.1)
    return 0.9 * m * E * (thickness / (1000 * short)) ** 2


def plate_shear_elastic(thickness, width, span):
    """The elastic shear stress of a panel (S11.5.2.1.2)."""
    short, long = sorted((width, span))
    kt = 5.34 + 4 * (short / long) ** 2
    return 0.9 * kt * E * (thickness / (1000 * short)) ** 2


def column_elastic(hw, tw, bf, tf, tp, spacing, span):
    """The elastic column stress, with plating as wide as the spacing (S11.5.2.2.1). A flat bar has bf = tf = 0."""
    # Each rectangle's area, the height of its centre over the plating's face, and its depth
    parts = [(1000 * spacing * tp, -tp / 2, tp), (hw * tw, hw / 2, hw), (bf * tf, hw + tf / 2, tf)]
    area = sum(a for a, _, _ in parts)
    centre = sum(a * h for a, h, _ in parts) / area
    inertia = sum(a * ((h - centre) ** 2 + d**2 / 12) for a, h, d in parts)
    return 0.001 * E * (inertia * 1e-4) / (area * 1e-2 * span**2)


def torsion_constants(profile, hw, tw, bf, tf):
    """It and Ip in cm4, and Iw in cm6 (S11.5.2.2.2)."""
    if profile == "flat":
        return hw * tw**3 / 3 * 1e-4, hw**3 * tw / 3 * 1e-4, hw**3 * tw**3 / 36 * 1e-6
    it = (hw * tw**3 + bf * tf**3 * (1 - 0.63 * tf / bf)) / 3
    ip = hw**3 * tw / 3 + hw**2 * bf * tf
    iw = {
        "tee": tf * bf**3 * hw**2 / 12,
        "angle": bf**3 * hw**2 / (12 * (bf + hw) ** 2) * (tf * (bf**2 + 2 * bf * hw + 4 * hw**2) + 3 * tw * bf * hw),
    }[profile]
    return it * 1e-4, ip * 1e-4, iw * 1e-6


def torsional_elastic(profile, hw, tw, bf, tf, tp, spacing, span, eta):
    """The elastic torsional stress (S11.5.2.2.2). `eta` is the working stress over the plating's elastic stress."""
    it, ip, iw = torsion_constants(profile, hw, tw, bf, tf)
    kp = max(1 - eta, 0.0 if profile == "flat" else 0.1)
    spring = kp * E * tp**3 / (3 * spacing * (1 + 1.33 * kp * hw * tp**3 / (1000 * spacing * tw**3))) * 1e-3
    big_k = spring * span**4 / (math.pi**4 * E * iw) * 1e6
    m = 1
    while big_k > m**2 * (m + 1) ** 2:
        m += 1
    # The rule prints Lw here, which it never defines: Iw is meant
    return math.pi**2 * E * iw / (1e4 * ip * span**2) * (m**2 + big_k / m**2) + 0.385 * E * it / ip


def web_elastic(hw, tw):
    """The elastic stress of a longitudinal's web (S11.5.2.2.3)."""
    return 3.8 * E * (tw / hw) ** 2


def flange_utilisation(profile, bf, tf):
    """A flange's outstand over 15 times its as-built thickness (S11.5.2.2.3). `bf` is the whole breadth."""
    return {"angle": bf, "tee": bf / 2}[profile] / tf / 15


def critical_compression(elastic, yield_stress):
    """The critical compressive stress (S11.5.3.1)."""
    return elastic if elastic <= yield_stress / 2 else yield_stress * (1 - yield_stress / (4 * elastic))


def critical_shear(elastic, yield_stress):
    """The critical shear stress (S11.5.3.2): the same curve, to the yield stress in shear."""
    return critical_compression(elastic, yield_stress / math.sqrt(3))
