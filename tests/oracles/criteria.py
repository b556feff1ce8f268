"""The rules' criteria, clause by clause. Loads are in N and m, and sections in mm.

A section's deck, trunk and keel are known by their rows' names, as from a drawing, and not by their shapes.
"""

from itertools import pairwise
from math import ceil, degrees

import numpy as np
from mpmath import mpf, sqrt

from tests.oracles.reading import Table, oracle
from tests.oracles.rules import base
from tests.oracles.sections import elastic, feet, panel_of, strips
from tests.oracles.shear_flow import slit_cells

K = {235: 1, 315: mpf("0.78"), 355: mpf("0.72"), 390: mpf("0.68"), 460: mpf("0.62")}  # UR S4, and UR S33 for 460
S11A_TABLE_2 = {"sea": 10, "air": 10, "ballast": 10, "container_hold": 10, "accommodation": 0}  # tenths of a mm


def k_of(yield_stress):
    return K[round(yield_stress / 10**6)]


def csr_one_side(space, z, tilt, ship):
    """In tenths of a mm. `tilt` is the angle in degrees between the face's normal and the upward vertical."""
    D, T = ship.depth, ship.draught
    if space == "sea":
        return 15 if 0.3 * T < z < T else 10
    if space == "air":
        return 17 if tilt < 20 else 10
    if space == "cargo_tank" and tilt < 20 and z < D / 2:
        return 21
    if space in ("ballast", "cargo_tank"):
        return 17 if D - z < 3001 else {"ballast": 12, "cargo_tank": 10}[space]
    if space == "bulk_hold":
        is_upper = z > D * 2 / 3 or (z > D / 2 and tilt > 115)
        column = (37, 24) if tilt < 65 and z < D / 2 else (18, 10) if is_upper else (20, 12)
        return column[ship.light_bulk]
    return 7 if space in ("void", "fuel", "fresh_water") else 5


@oracle
def corrosion_additions(inputs):
    """A straight row is cut at the zones' limits, and takes the worst of its pieces."""
    panels = list(map(panel_of, inputs.section))
    D = max(point.imag for p in panels if "deck" in p.name for point in (p.start, p.end))
    T = 1e3 * float(inputs.get("draught", 0)) or 0.75 * D
    ship = Table(depth=D, draught=T, light_bulk=inputs.get("light_bulk", False))

    def addition(z, *faces):
        if inputs.rule == "ur_s11a":
            return (sum(S11A_TABLE_2.get(space, 5) for space, _ in faces) + 5) / 1e4
        return (ceil(sum(csr_one_side(space, z, tilt, ship) for space, tilt in faces) / 5) + 1) / 2e3

    outputs = {"plating": {}, "stiffeners": {}}
    for row, p in zip(inputs.section, panels, strict=True):
        low, high = sorted((a + 50 * (b - a) / abs(b - a)).imag for a, b in ((p.start, p.end), (p.end, p.start)))
        cuts = sorted([low, high, *(z for z in (0.3 * T, T, D / 2, D * 2 / 3, D - 3000) if low < z < high)])
        tilt = abs(degrees(np.angle(p.end - p.start)))  # of the left face
        faces = (row.left_space, tilt), (row.right_space, 180 - tilt)
        outputs["plating"][p.name] = max(addition((a + b) / 2, *faces) for a, b in pairwise(cuts))
        if p.n:
            space, own = faces[row.side == "right"]
            face = space, max(own, 90)  # it is no part of a floor's plating
            outputs["stiffeners"][p.name] = max(addition(foot.imag, face, face) for foot in feet(p))
    return outputs


def net_panels(inputs):
    panels, share = list(map(panel_of, inputs.section)), 1e3 * float(inputs.get("net_share", 0))
    for row, p in zip(inputs.section, panels, strict=True):
        plate = float(row.get("corrosion_addition", 0))
        bar = share * float(row.get("stiffener_corrosion_addition", plate))
        p.t, p.tw, p.tf = p.t - share * plate, p.tw - bar, p.tf and p.tf - bar
    return panels


def s5_limits(panels, axis, depth):
    """UR S5: the distance to the base line, and for each row that to the deck line at side, or its y_t."""
    named = {p.name: (p.start, p.end) for p in panels}
    B = 2 * max(point.real for ends in named.values() for point in ends)
    deck = (depth or max(named["deck"], key=lambda point: point.real).imag) - axis
    tops = {
        name: max(deck, *((z.imag - axis) * (0.9 + 0.2 * abs(z.real) / B) for z in ends)) if "coaming" in name else deck
        for name, ends in named.items()
    }
    is_on_base_line = named["bottom"][0].imag == 0
    return (0 if is_on_base_line else min(z.imag for ends in named.values() for z in ends)) - axis, tops


@oracle
def rule_section_modulus(inputs):
    panels, fibres = net_panels(inputs), []
    _, axis, inertia = elastic(panels, inputs.half)
    keel, tops = s5_limits(panels, axis, 1e3 * float(inputs.get("depth", 0)))
    for p in panels:
        for number, (*ends, _, R, _) in enumerate(strips([p], False)):
            for y in (point.imag - axis for point in ends):
                lever = y if inputs.rule == "ur_s11a" else sorted([keel, y, tops[p.name]])[1]
                usage = abs(lever) * float(K[round(R)])
                fibres.append(Table(panel=p.name, lever=lever, R=R, usage=usage, is_plate=number == 0))
    plates, worst = [f for f in fibres if f.is_plate], max(fibres, key=lambda f: f.usage)
    outputs = {"neutral_axis": axis / 1e3, "inertia": inertia / 1e12}
    for name, pick in (("deck", max), ("bottom", min)):
        lever = pick(f.lever for f in plates)
        outputs[f"{name}_modulus"] = inertia / abs(lever) / 1e9
        outputs[f"{name}_yield_stress"] = 1e6 * min(f.R for f in plates if abs(f.lever - lever) < 0.5)
    relative = {p.name: max(f.usage for f in fibres if f.panel == p.name) / worst.usage for p in panels}
    return outputs | {
        "modulus": inertia / abs(worst.lever) / 1e9,
        "yield_stress": 1e6 * worst.R,
        "relative_utilisation": relative,
    }


def wave_share(inputs):
    return {"csr": 0 if inputs.get("harbour") else mpf("1.05")}.get(inputs.rule, 1)


def s11a_permissible(yield_stress, gamma_2):
    """S11A.3.3.1."""
    gamma_1 = k_of(yield_stress) * yield_stress / 235e6
    return yield_stress / (gamma_1 * mpf(gamma_2))


def permissible_bending(inputs):
    R, from_an_end = inputs.yield_stress, min(x := inputs.get("position", mpf("0.5")), 1 - x)
    if inputs.get("limit") or inputs.rule == "ur_s11":
        return inputs.get("limit", 175e6) / k_of(R)
    if inputs.rule == "ur_s11a":
        return s11a_permissible(R, "1.24")
    ends, amidships = (105e6, 143e6) if inputs.get("harbour") else (140e6, 190e6)
    return (ends + (amidships - ends) * sorted([0, 5 * from_an_end - mpf("0.5"), 1])[1]) / k_of(R)


@oracle
def rule_bending_stress(inputs):
    M, allowed = inputs.still_water + wave_share(inputs) * inputs.wave_moment, permissible_bending(inputs)
    outputs = {"material_factor": k_of(inputs.yield_stress), "permissible_stress": allowed, "moment": M}
    if Z := inputs.get("modulus"):
        outputs |= {"modulus": Z, "stress": abs(M) / Z, "utilisation": abs(M) / Z / allowed}
    return outputs | {"yield_stress": inputs.yield_stress, "required_modulus": abs(M) / allowed}


def permissible_shear(inputs, yield_stress):
    """UR S11A holds the equivalent stress, sqrt(3) tau, to its limit."""
    if inputs.rule == "ur_s11a" and not inputs.get("limit"):
        return s11a_permissible(yield_stress, "1.13") / sqrt(3)
    mild = 110e6 if inputs.rule == "ur_s11" else 105e6 if inputs.get("harbour") else 120e6
    return inputs.get("limit", mild) / k_of(yield_stress)


@oracle
def rule_shear_stress(inputs):
    F, panels = inputs.still_water + wave_share(inputs) * inputs.wave_shear, net_panels(inputs)
    flows = slit_cells(panels, inputs.half)[0]
    stresses = [
        (1e6 * abs(F) * q / p.t, permissible_shear(inputs, 1e6 * p.Rp)) for p, q in zip(panels, flows, strict=True)
    ]
    tau, allowed = max(stresses, key=lambda pair: pair[0] / pair[1])
    return {
        "force": F,
        "panel_utilisation": {p.name: a / b for p, (a, b) in zip(panels, stresses, strict=True)},
        "stress": tau,
        "permissible_stress": allowed,
        "utilisation": tau / allowed,
        "capacity": abs(F) * allowed / tau,
    }


@oracle
def rule_minima(ship):
    """S11A.3.2; or S11.3.1.2 and S7.1, in cm^4 and cm^3."""
    share = ship.get("factor", mpf("0.9") if ship.rule == "csr" else 1)
    if ship.rule == "ur_s11a":
        return {"minimum_inertia": share * mpf("1.55") * ship.length * abs(ship.moment / 1000) / 10**7}
    W, Cb = base(ship)
    mild = share * W / 1000 * (Cb + mpf("0.7"))
    outputs = {"minimum_inertia": 3 * ship.length * mild / 10**8}
    if steel := ship.get("yield_stress"):
        least = outputs["minimum_modulus"] = mild * k_of(steel) / 10**6
        outputs |= {"minimum_utilisation": least / ship.modulus} if ship.get("modulus") else {}
    return outputs


def ultimate_factors(inputs):
    """gamma_M, gamma_DB in hogging, the factor on the wave moment, and (gamma_S, gamma_W, Ms) of each scenario."""
    Ms, Mw = inputs.still_water, inputs.wave_moment
    if inputs.rule == "ur_s11a":
        return "1.05", "1.15", 1, [(1, "1.2", Ms)]
    if inputs.rule == "kr_fpso":
        return "1.15", 1, 1, [(1, "1.2" if 1 <= Mw / (Ms or Mw / 5) <= 4 else "1.3", Ms)]
    if inputs.rule == "dnv_fpso":
        return "1.15", 1, 1, [("1.2", "0.7", Ms), (1, "1.15", Ms)]
    scenarios = [(1, "1.2", Ms), *[(1, "1.3", inputs.get("full_load"))] * hasattr(inputs, "full_load")]
    return "1.1", "1.25" if inputs.get("empty_hold") else "1.1", "0.4" if inputs.get("harbour") else "1.05", scenarios


@oracle
def rule_ultimate_check(inputs):
    (gamma_M, gamma_DB, f, scenarios), own = ultimate_factors(inputs), inputs.get("factors", Table())
    gamma_DB = max(mpf(own.get("double_bottom", gamma_DB)), mpf(gamma_DB if inputs.get("empty_hold") else 0))
    gamma_R = mpf(own.get("capacity", gamma_M)) * (gamma_DB if inputs.wave_moment > 0 else 1)
    required = {}
    for name, keys, (gamma_S, gamma_W, Ms) in zip(
        "ab", (("still_water", "wave"), ("", "wave_b")), scenarios, strict=False
    ):
        M = mpf(own.get(keys[0], gamma_S)) * Ms + mpf(own.get(keys[1], gamma_W)) * mpf(f) * inputs.wave_moment
        required[name] = gamma_R * abs(M)
    governing = max(required, key=required.get)
    outputs = {f"required_{name}": M for name, M in required.items()}
    outputs |= {"utilisation": required[governing] / inputs.capacity} if inputs.get("capacity") else {}
    return outputs | {"required": required[governing], "governing": governing.upper()}
