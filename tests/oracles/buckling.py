"""The rules' buckling checks, by the second calculations in surveyor/. Lengths are in mm, and stresses in MPa."""

from collections import defaultdict
from math import sqrt
from unittest.mock import patch

import numpy as np

from tests.oracles.reading import oracle
from tests.oracles.surveyor import ur_s11_members as s11
from tests.oracles.surveyor import ur_s11_ship as s11_ship
from tests.oracles.surveyor import ur_s11a_members as s11a
from tests.oracles.surveyor import ur_s11a_ship as s11a_ship

FRAMES = {"floors": 1.3, "tee": 1.21, "angle": 1.21, "bulb": 1.1, "flat": 1.05}
LIMIT_STATES = {"overall": "overall_panel", "SI": "stiffener_induced", "PI": "plate_induced"}
CANNOT_STAND = 100


def mm(table, *names):
    return [1e3 * float(table.get(name, 0)) for name in names]


def megapascals(table, *names):
    return [float(table.get(name, 0)) / 1e6 for name in names]


def profile_of(bar):
    return s11a.Profile(bar.profile, *mm(bar, "web_height", "web_thickness", "flange_breadth", "flange_thickness"))


def family(name, values, scale=1):
    return {f"{name}.{key}": scale * value for key, value in values.items()}


@oracle
def ur_s11_buckling(inputs):
    (t,), s, span = mm(inputs, "thickness"), float(inputs.width), float(inputs.span)
    R, sigma, tau = megapascals(inputs, "yield_stress", "compression", "shear_stress")
    psi, c = float(inputs.get("stress_ratio", 1)), FRAMES[inputs.get("frames", "flat")]
    plate, shear = s11.plate_compression_elastic(t, s, span, psi, c), s11.plate_shear_elastic(t, s, span)
    elastic = {"compression": plate, "shear": shear}
    critical = {"compression": s11.critical_compression(plate, R), "shear": s11.critical_shear(shear, R)}
    used = {"compression": sigma / critical["compression"], "shear": abs(tau) / critical["shear"]}
    if bar := inputs.get("longitudinal"):
        shape, hw, tw, bf, tf = profile_of(bar)
        for mode, beta, stress in (
            ("column", s11.BETA_STIFFENER, s11.column_elastic(hw, tw, bf, tf, t, s, span)),
            ("torsional", s11.BETA_STIFFENER, s11.torsional_elastic(shape, hw, tw, bf, tf, t, s, span, sigma / plate)),
            ("web", 1, s11.web_elastic(hw, tw)),
        ):
            elastic[mode] = stress
            critical[mode] = s11.critical_compression(stress, megapascals(bar, "yield_stress")[0] or R)
            used[mode] = beta * sigma / critical[mode]
        used["flange"] = s11.flange_utilisation(shape, bf, tf) if tf else 0
    stresses = family("elastic", elastic, 1e6) | family("critical", critical, 1e6)
    return stresses | family("utilisation", used) | {"largest_utilisation": max(used.values())}


def outstand_factors(span, width, t, R):
    """Cases 3 and 18 of Annex 2's Table 2 if the free edge is a long one, and else cases 6 and 19."""
    alpha, b = max(span / width, width / span), min(span, width)
    if span >= width:
        normal, shear = 0.425 + 1 / alpha**2, sqrt(3) * (0.6 + 4 / alpha**2)
    else:
        normal, shear = (0.425 + alpha**2) / alpha**2, 8
    lam = s11a.slenderness(normal, b, t, R)
    return 1 if lam <= 0.7 else 1 / (lam**2 + 0.51), min(1, 0.84 / s11a.slenderness(shear, b, t, R))


@oracle
def ur_s11a_buckling(inputs):
    t, s, span, radius = mm(inputs, "thickness", "width", "span", "radius")
    R, sigma, tau, pressure = megapascals(inputs, "yield_stress", "compression", "shear_stress", "pressure")
    psi, bar, flong = float(inputs.get("stress_ratio", 1)), inputs.get("longitudinal"), 1
    if bar:
        profile, (Rs,) = profile_of(bar), megapascals(bar, "yield_stress")
        is_bulb = profile.shape == "angle" and profile.bf < 3 * profile.tf
        flong = s11a.f_long("bulb" if is_bulb else profile.shape, profile.tw, t)
    C = s11a.c_x(s, t, R, psi, flong) if span >= s else s11a.c_y(s, span, t, R, psi)
    Ctau = s11a.c_tau(max(s, span), min(s, span), t, R)
    used = defaultdict(float)
    for of_sigma, of_tau in s11a_ship.COMBINATIONS:
        pair = of_sigma * sigma, of_tau * tau
        if inputs.get("free_edge"):
            (C, Ctau), power = outstand_factors(span, s, t, R), 2 / (min(s, span) / t * sqrt(R / s11a.E)) ** 0.25
            found = {"plate": np.linalg.norm([pair[0] / C, sqrt(3) * pair[1] / Ctau], power) / R}
        elif radius:
            is_single = inputs.get("single_field", True)
            found = {"plate": s11a.curved_plate_utilisation(span, s, radius, t, R, *pair, psi, flong, is_single)}
        else:
            found = {"plate": s11a.plate_utilisation(span, s, t, R, *pair, psi, flong)}
        if bar:
            states = s11a.stiffener_utilisations(profile, span, s, t, R, *pair, 1e3 * pressure, C, Rs)
            found |= {LIMIT_STATES[state]: min(eta, CANNOT_STAND) for state, eta in states.items()}
        for mode, eta in found.items():
            used[mode] = max(used[mode], eta)
    factors = {"reduction_factor": C, "shear_reduction_factor": Ctau}
    return factors | family("utilisation", used) | {"largest_utilisation": max(used.values())}


def cells_of(row):
    """A row as the surveyors' tables have it, under each heading with and without its unit."""
    cells = {name: row.get(name, "") for name in ("name", "side", "profile", "left_space", "right_space")}
    for unit, scale, names in (
        ("m", 1, "y1 z1 y2 z2 span"),
        ("mm", 1e3, "thickness web_height web_thickness flange_breadth flange_thickness"),
        ("MPa", 1e-6, "yield_stress"),
    ):
        for name in names.split():
            cells[name] = cells[f"{name} [{unit}]"] = float(scale * row.get(name, 0))
    return cells | {"stiffeners": row.get("stiffeners", 0)}


def ur_s11_rows(rows, moment, force):
    """Yield (mode, row, utilisation). Transverse frames are floors."""
    with patch.object(s11_ship, "read_table", list):
        section = s11_ship.Section(rows)
    for row, flows in zip(section.rows, section.unit_flows(), strict=True):
        tau = abs(force) * np.abs(np.concatenate(flows)).max() / (row.share * row.t / 1000)
        yield (
            "shear",
            row.name,
            tau / s11.critical_shear(s11.plate_shear_elastic(row.t_net, row.width, row.span), row.fy),
        )
        linear = moment * (section.axis - row.edges) / section.inertia
        if linear.max() >= 0:
            for check, used in s11_ship.compression_checks(row, np.maximum(linear, 30 / row.k)):
                yield check.split()[1], row.name, used
        if row.n and row.tf:
            yield "flange", row.name, s11.flange_utilisation(row.profile, row.bf, row.tf)


def ur_s11a_rows(rows, moment, force, draught):
    """The same. The corrosion additions are those of the rows' spaces, and the surveyor gives only the worst state."""
    section, cases = s11a_ship.Section(rows), [(0, "", moment, force)]
    for j, strake in enumerate(section.strakes):
        yield "plate", strake.name, s11a_ship.plate_buckling(section, j, cases)[0]
        if strake.count:
            yield "longitudinal", strake.name, s11a_ship.stiffener_buckling(section, j, cases, draught)[0]


@oracle
def rule_buckling(inputs):
    """For a half section of straight rows that are supported at their ends, with equally spaced stiffeners."""
    rows, found = [*map(cells_of, inputs.section)], defaultdict(dict)
    for case in inputs.load_cases:
        loads = megapascals(case, "moment", "shear")
        is_net = inputs.rule == "ur_s11a"
        for mode, row, used in (
            ur_s11a_rows(rows, *loads, float(inputs.draught)) if is_net else ur_s11_rows(rows, *loads)
        ):
            found[mode][row] = max(found[mode].get(row, 0), used)
    largest = max(max(by_row.values()) for by_row in found.values())
    return {f"utilisation.{mode}": by_row for mode, by_row in found.items()} | {"largest_utilisation": largest}
