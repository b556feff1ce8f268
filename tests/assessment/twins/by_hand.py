"""Every utilisation of a twin, from the rules' formulas and the second calculations. It imports nothing of hullproof.

The CSR's and the FPSOs' factors are at second hand or from memory, so these check the arithmetic and not the rule.
"""

from functools import cache, partial
from itertools import chain
from math import sqrt
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np

from tests.assessment.twins.ships import BOW, CB, CW, POSITIONS, TANK, TAPER, B, D, L, T
from tests.oracles import rules
from tests.oracles.reading import Table
from tests.oracles.surveyor import ur_s11_ship, ur_s11a_ship
from tests.oracles.surveyor.ur_s11a_collapse import ultimate_moment
from tests.oracles.surveyor.ur_s11a_ship import MATERIAL_FACTOR

SENSES, SHEARS = ("hogging", "sagging"), ("positive_shear", "negative_shear")
S7_MODULUS = (10.75 - ((300 - L) / 100) ** 1.5) * L**2 * B * (CB + 0.7) * 1e-6  # m^3, for mild steel
S11A_SHEAR = 235 / (1.13 * sqrt(3))
_FINE = np.arange(1001) / 1000  # for the ultimate check, since KR's wave factor steps between the loads' knuckles


class Rule(NamedTuple):
    """The permissible stresses of mild steel, the factor on the wave loads, and the x/L over which bending is ruled."""

    name: str
    amidships: float
    at_ends: float
    shear: float
    wave_factor: float
    extent: tuple[float, float]
    buckling: float = 1


UR_S11 = Rule("ur_s11", 175, 175, 110, 1, (0.3, 0.7))
UR_S11A = Rule("ur_s11a", 235 / 1.24, 235 / 1.24, S11A_SHEAR, 1, (0.2, 0.75))
CSR = Rule("csr", 190, 140, 120, 1.05, (0, 1))
CSR_IN_HARBOUR = Rule("csr", 143, 105, 105, 0, (0, 1), buckling=0.8)
RULES = {"other": UR_S11, "fpso": UR_S11, "containership": UR_S11A, "tanker": CSR, "bulk_carrier": CSR}


def _hull(**more):
    form = {"block_coefficient": CB, "waterplane_coefficient": CW, "bow": Table(**BOW)}
    return Table(length=L, breadth=B, draught=T, positions=POSITIONS.tolist(), **form, **more)


@cache
def _rule_waves(rule):
    moments, forces = (getattr(rules, f"{rule}_wave_{load}")(_hull()) for load in ("moment", "shear"))
    curves = [moments["hogging_along"], moments["sagging_along"], forces["positive"], forces["negative"]]
    return {
        sense: np.abs([float(value) for value in curve.values()]) / 1e6
        for sense, curve in zip(SENSES + SHEARS, curves, strict=True)
    }


def waves(ship):
    """The magnitude of each wave load along the length."""
    return {sense: (ship.site or 1) * load for sense, load in _rule_waves(RULES[ship.type].name).items()}


def _within(start, end, positions=POSITIONS):
    return (start - 1e-9 <= positions) & (positions <= end + 1e-9)


def _finely(load):
    return np.interp(_FINE, POSITIONS, load)


class _Loads:
    """Those at sea, or those in harbour, where a ship may also be loaded as it is at sea."""

    def __init__(self, ship, *, harbour):
        self.harbour, self.rule, self.wave = harbour, CSR_IN_HARBOUR if harbour else RULES[ship.type], waves(ship)
        self.limits = ship.harbour if harbour else ship.sea
        self.still = {sense: np.maximum(ship.sea.along(sense), self.limits.along(sense)) for sense in self.wave}
        self.total = {sense: self.still[sense] + self.rule.wave_factor * self.wave[sense] for sense in self.wave}

    def name(self, check, detail=""):
        return check + " in harbour" * self.harbour + f", {detail}" * bool(detail)


def _required_ultimate(ship, loads, sense):
    """The ultimate moment that the rule requires at each place."""
    still, wave, hogging = _finely(loads.still[sense]), _finely(loads.wave[sense]), sense == "hogging"
    if ship.type == "containership":
        return 1.05 * (1.15 if hogging else 1) * (still + 1.2 * wave)
    if ship.society == "dnv":
        return 1.15 * np.maximum(1.2 * still + 0.7 * wave, still + 1.15 * wave)
    if ship.type == "fpso":  # 1.2 if the still-water moment is 20 to 50 % of the total
        return 1.15 * (still + np.where((wave / 4 <= still) & (still <= wave), 1.2, 1.3) * wave)
    wave = (0.4 if loads.harbour else 1.05) * wave
    load = still + 1.2 * wave
    if hogging:
        return 1.1 * (np.where(_within(*ship.empty_hold, _FINE), 1.25, 1.1) if ship.empty_hold else 1.1) * load
    if ship.full_load and not loads.harbour:
        load = np.maximum(load, ship.full_load * _finely(TAPER) + 1.3 * wave)
    return 1.1 * load


@cache
def _analysed(section):
    """The section by the two second calculations: as built, and net."""
    with TemporaryDirectory() as folder:
        (path := Path(folder, "section.csv")).write_text(section.csv)
        return ur_s11_ship.Section(path), ur_s11a_ship.Section(ur_s11a_ship._table(path))


@cache
def _collapse(section, sense):
    _, net = _analysed(section)
    return ultimate_moment(net.strakes, sense == "hogging", net.z_n, D, section.steel)


def _girders(ship, rule):
    """Each section's range, steel, modulus and inertia; and those of the stated capacities."""
    for section, *stretch in ship.sections.values():
        gross, net = _analysed(section)
        axis, inertia = (gross.axis, gross.inertia) if rule is UR_S11 else (net.z_n, net.inertia)
        yield _within(*stretch), section.steel, inertia / max(axis, D - axis), inertia
    if ship.stated:
        yield _within(0.3, 0.7), ship.stated.steel, ship.stated.modulus, ship.stated.inertia


def bending(ship, loads):
    """Yield, and the least modulus and inertia."""
    rule = loads.rule
    limit = np.interp(POSITIONS, [0.1, 0.3, 0.7, 0.9], [rule.at_ends, rule.amidships, rule.amidships, rule.at_ends])
    for where, steel, modulus, inertia in _girders(ship, rule):
        k, ruled = MATERIAL_FACTOR[steel], where & _within(*rule.extent)
        for sense in SENSES:
            yield loads.name("Yield", sense), max((loads.total[sense] / modulus / (limit / k))[ruled], default=0)
        if rule is UR_S11A:
            yield "Minimum inertia", 1.55e-4 * L * max(loads.total[sense][ruled].max() for sense in SENSES) / inertia
        elif not loads.harbour and where[POSITIONS.size // 2]:
            least = (0.9 if rule is CSR else 1) * S7_MODULUS
            yield "Minimum modulus", k * least / modulus
            yield "Minimum inertia", 0.03 * L * least / inertia


def ultimate(ship, loads):
    """UR S11 has no such check, so there only a stated capacity is judged, by the CSR's factors."""
    for sense in SENSES:
        name = loads.name("Ultimate", sense)
        required = _required_ultimate(ship, loads, sense) * _within(*loads.rule.extent, _FINE)
        if ship.stated:
            yield name, required[_within(0.3, 0.7, _FINE)].max() / getattr(ship.stated, sense)
        for section, *stretch in ship.sections.values() if ship.type != "other" else ():
            yield name, required[_within(*stretch, _FINE)].max() / _collapse(section, sense)


def still_water(ship, loads):
    """The CSR's least permissible loads."""
    if loads.rule.name != "csr":
        return
    share = ship.least_still_water or 1
    least = rules.still_water_rule_moment(_hull(rule="csr_minimum", wave_rule="csr", harbour=loads.harbour))
    for sense in SENSES:
        ratios = abs(float(least[sense])) / 1e6 * TAPER[1:-1] / loads.limits.along(sense)[1:-1]
        yield loads.name("Minimum still water", sense), share * ratios.max()
    if ship.type == "tanker":
        force = (0.45 if loads.harbour else 0.4) * 1.025e-3 * 9.81 * B * TANK * T
        yield loads.name("Minimum still water", "shear force"), share * force / loads.limits.shear


class _UnderLoads(ur_s11_ship.Ship):
    """The second calculation of UR S11, under a twin's loads."""

    aft_end, length = 0, L

    def __init__(self, loads):
        self.loads = loads

    def greatest(self, sense, start, end):
        load = self.loads.total[sense] * _within(start / L, end / L)
        return load.max(), L * POSITIONS[load.argmax()]


def _gross_members(section, loads, start, end):
    names = {
        "shear": "Shear stress",
        "plate compression": "Buckling, plates in compression",
        "plate shear": "Buckling, plates in shear",
    }
    for check, utilisation, *_ in ur_s11_ship.row_checks(_UnderLoads(loads), _analysed(section)[0], L * start, L * end):
        yield names.get(check, "Buckling, longitudinals"), utilisation


def _load_cases(loads, where):
    """Those of S11A.2.4, less any that another of its sense exceeds in both moment and shear force."""
    for sense, sign, aft, fore in (("hogging", 1, *SHEARS), ("sagging", -1, *reversed(SHEARS))):
        pairs = [
            (loads.total[sense][i], loads.total[shear][i])
            for shear, half in ((aft, _within(0, 0.5)), (fore, _within(0.5, 1)))
            for i in np.flatnonzero(where & half)
        ]
        largest = -1
        for moment, force in sorted(pairs, reverse=True):
            if force > largest:
                largest = force
                yield None, sense, sign * float(moment), float(force)


@cache
def _by_ur_s11a(section, cases):
    """The worst row's utilisation in shear, in plate buckling and in stiffener buckling."""
    net = _analysed(section)[1]
    checks = (ur_s11a_ship.shear, ur_s11a_ship.plate_buckling, partial(ur_s11a_ship.stiffener_buckling, draught=T))
    return [max(check(net, row, cases)[0] for row in range(len(net.strakes))) for check in checks]


def _net_members(section, loads, start, end):
    rule = loads.rule
    cases = tuple(_load_cases(loads, _within(start, end) & _within(*rule.extent)))
    shear, plates, longitudinals = _by_ur_s11a(section, cases)
    yield loads.name("Shear stress"), shear * S11A_SHEAR / rule.shear
    yield loads.name("Buckling", "plates"), plates / rule.buckling
    yield loads.name("Buckling", "longitudinals"), longitudinals / rule.buckling


def members(ship, loads):
    """Shear stress and buckling."""
    for section, start, end in ship.sections.values():
        yield from (_gross_members if loads.rule is UR_S11 else _net_members)(section, loads, start, end)


_CHECKS = {
    bending: ("Yield", "Minimum modulus", "Minimum inertia"),
    members: ("Shear", "Buckling"),
    ultimate: ("Ultimate",),
    still_water: ("Minimum still water",),
}


def utilisations(ship, wanted=None):
    """By the names of the review's findings. If only one is `wanted`, those of other kinds are left out."""
    checks, found = [check for check, names in _CHECKS.items() if not wanted or wanted.startswith(names)], {}
    for harbour in (False, True) if ship.harbour else (False,):
        loads = _Loads(ship, harbour=harbour)
        for name, utilisation in chain.from_iterable(check(ship, loads) for check in checks):
            found[name] = max(found.get(name, 0), float(utilisation))
    return found
