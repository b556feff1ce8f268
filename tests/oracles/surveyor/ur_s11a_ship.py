"""A checker's calculation of a containership's hull girder by IACS UR S11A (June 2015).

The ship is a folder with ship.toml, its still-water limits, and its half sections. Places are in m, scantlings in mm,
forces in MN, moments in MN m and stresses in N/mm^2. Every x runs forward from the aft perpendicular.
"""

import csv
import sys
import tomllib
from dataclasses import dataclass
from itertools import pairwise, product
from math import dist, sqrt
from pathlib import Path

import numpy as np

from tests.oracles.surveyor.ur_s11a_collapse import ultimate_moment
from tests.oracles.surveyor.ur_s11a_members import Profile, c_x, f_long, plate_utilisation, stiffener_utilisations

# UR S4, with no fatigue assessment for 390, and UR S33 1.4.1
MATERIAL_FACTOR = {235: 1.0, 315: 0.78, 355: 0.72, 390: 0.68, 460: 0.62}
# S11A.1.3.2, Table 2. Every other space takes 0.5 mm.
ONE_SIDE = {"sea": 1.0, "air": 1.0, "ballast": 1.0, "container_hold": 1.0, "accommodation": 0.0}
RESERVE = 0.5
COMBINATIONS = ((1.0, 0.7), (0.7, 1.0))  # S11A.4.4.1: the shares of the bending and the shear stress


@dataclass
class Strake:
    """A row of a section, net of some share of its corrosion additions."""

    name: str
    start: tuple
    end: tuple
    t: float
    reh: float
    span: float
    count: int
    bar: Profile | None
    side: int  # +1 if the stiffeners are on the left, -1 on the right
    sea: int  # likewise for the sea, and 0 if neither face has it

    def __post_init__(self):
        self.length = dist(self.start, self.end)
        self.slope = (self.end[1] - self.start[1]) / self.length
        self.share = 0.5 if self.start[0] == self.end[0] == 0 else 1.0  # of it that belongs to one half
        self.edges = [self.length * i / (self.count + 1) for i in range(self.count + 2)]
        self.seats = self.edges[1:-1]
        self.bar_area = self.bar_rise = self.bar_inertia = 0.0  # m^2, m above its seat, m^4 about its own centroid
        if self.bar:
            upward = self.side * (self.end[0] - self.start[0]) / self.length
            _, hw, tw, bf, tf = self.bar
            web, flange = hw * tw, bf * tf
            apart = (hw + tf) / 2
            along_web = (web * hw**2 + flange * tf**2) / 12 + web * flange / (web + flange) * apart**2
            along_plate = (web * tw**2 + flange * bf**2) / 12
            self.bar_area = (web + flange) * 1e-6
            self.bar_rise = upward * ((self.t + hw) / 2 + apart * flange / (web + flange)) * 1e-3
            self.bar_inertia = (along_web * upward**2 + along_plate * self.slope**2) * 1e-12

    def z(self, at):
        return self.start[1] + self.slope * at


def net_strake(row, alpha):
    """A row with `alpha` times its corrosion additions taken off, S11A.1.3."""
    faces = {side: ONE_SIDE.get(row[f"{side}_space"], 0.5) for side in ("left", "right")}
    loss = alpha * (faces["left"] + faces["right"] + RESERVE)
    count, bar = int(row["stiffeners"] or 0), None
    if count:
        # S11A.1.3.3, Figure 3: every surface recedes, so the web gains at the plate and at the flange's underside.
        off = alpha * (2 * faces[row["side"]] + RESERVE)
        hw, tw = float(row["web_height [mm]"]) + loss / 2, float(row["web_thickness [mm]"]) - off
        if row["profile"] == "flat":
            bar = Profile("flat", hw - off / 2, tw)
        else:
            bf, tf = float(row["flange_breadth [mm]"]) - off, float(row["flange_thickness [mm]"]) - off
            bar = Profile(row["profile"], hw + off / 2, tw, bf, tf)
    return Strake(
        name=row["name"],
        start=(float(row["y1 [m]"]), float(row["z1 [m]"])),
        end=(float(row["y2 [m]"]), float(row["z2 [m]"])),
        t=float(row["thickness [mm]"]) - loss,
        reh=float(row["yield_stress [MPa]"]),
        span=float(row["span [m]"]),
        count=count,
        bar=bar,
        side=1 if row["side"] == "left" else -1,
        sea=(row["left_space"] == "sea") - (row["right_space"] == "sea"),
    )


class Section:
    """The net properties and the unit shear flow of a symmetric section, from its half."""

    def __init__(self, rows):
        self.strakes = [net_strake(row, 0.5) for row in rows]  # Table 1: for stresses and for collapse
        self.thin = [net_strake(row, 1.0) for row in rows]  # Table 1: for buckling capacity
        parts = []
        for p in self.strakes:  # Annex 1, 4
            area = 2 * p.share * p.length * p.t * 1e-3
            parts.append((area, p.z(p.length / 2), area * (p.slope * p.length) ** 2 / 12))
            parts += [(2 * p.share * p.bar_area, p.z(at) + p.bar_rise, 2 * p.share * p.bar_inertia) for at in p.seats]
        area, z, own = np.array(parts).T
        self.z_n = float(area @ z / area.sum())
        self.inertia = float(area @ (z - self.z_n) ** 2 + own.sum())
        self.start_flow = self._start_flows()

    def _gain(self, p, at, passed):
        """Flow in 1/m that a strake gains from its start to `at`, past its first `passed` stiffeners: Annex 1, 2."""
        plate = p.t * 1e-3 * at * (p.z(at / 2) - self.z_n)
        bars = sum(p.bar_area * (p.z(seat) + p.bar_rise - self.z_n) for seat in p.seats[:passed])
        return -p.share * (plate + bars) / self.inertia

    def _start_flows(self):
        """Flow at the start of each strake for a unit shear force, Annex 1.

        By symmetry none crosses the centreline, and a plate on it has half its thickness in each half.
        """
        strakes = self.strakes
        nodes = {point: i for i, point in enumerate(sorted({point for p in strakes for point in (p.start, p.end)}))}
        leaving, arriving = np.zeros((len(nodes), len(strakes))), np.zeros(len(nodes))
        group, walls, slits = list(range(len(nodes))), [], []
        for j, p in enumerate(strakes):
            i, k = nodes[p.start], nodes[p.end]
            leaving[i, j], leaving[k, j] = 1, -1
            arriving[k] += self._gain(p, p.length, p.count)
            (slits if group[i] == group[k] else walls).append(j)  # a strake that closes a cell is slit at its start
            group = [group[i] if g == group[k] else g for g in group]
        if len(set(group)) > 1:
            raise ValueError("the rows of a section must meet at their ends, in one piece")

        # Annex 1, 2: in the slit section the flows balance at each node.
        determinate = np.zeros(len(strakes))
        determinate[walls] = np.linalg.solve(leaving[1:, walls], arriving[1:])

        # Annex 1, 3: a flow circulates through each slit, such that the integral of q / t round its loop is zero.
        loops = np.eye(len(strakes))[:, slits]
        loops[walls] = np.linalg.solve(leaving[1:, walls], -leaving[1:, slits])
        flexibility = np.array([p.length / (p.share * p.t) for p in strakes])
        slip = flexibility * (determinate + [self._mean_gain(p) for p in strakes])
        circulating = np.linalg.solve(loops.T @ (flexibility[:, None] * loops), -loops.T @ slip)
        return determinate + loops @ circulating

    def _mean_gain(self, p):
        """Mean of the gain over a strake. It is a parabola in each bay, so Simpson's rule is exact."""
        bays = enumerate(pairwise(p.edges))
        total = sum(self._gain(p, a, n) + 4 * self._gain(p, (a + b) / 2, n) + self._gain(p, b, n) for n, (a, b) in bays)
        return total / (6 * (p.count + 1))

    def unit_shear(self, j, at, bay):
        """Shear stress for 1 MN in a bay of strake j, S11A.2.5."""
        p = self.strakes[j]
        return float(self.start_flow[j] + self._gain(p, at, bay)) / (p.share * p.t * 1e-3)

    def unit_compression(self, z):
        """Compressive stress for 1 MN m of hogging, S11A.2.5."""
        return (self.z_n - z) / self.inertia


def _number(quantity):
    return float(quantity.split()[0])


def _table(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


class Ship:
    """The particulars, the loads and the sections of a ship's folder."""

    def __init__(self, folder):
        folder = Path(folder)
        data = tomllib.loads((folder / "ship.toml").read_text())
        given = data["particulars"]
        self.length, self.draught, self.depth = (_number(given[key]) for key in ("rule_length", "draught", "depth"))
        self.aft_end = _number(given["length"]) - self.length  # S11A.1.2.2
        limits = _table(folder / data["still_water"]["limits"])
        self.limits = {key.split()[0]: [float(row[key]) for row in limits] for key in limits[0]}
        self.waves = self._waves(given)
        self.sections = {
            entry.get("name", "midship"): (Section(_table(folder / entry["panels"])), *map(_number, entry["range"]))
            for entry in (data["section"], *data.get("sections", ()))
        }

    def _waves(self, given):
        """Wave loads, each as its knuckles in x / L and its values there: S11A.2.3."""
        length, c_b, c_w = self.length, given["block_coefficient"], given["waterplane_coefficient"]
        bow = {key: _number(value) for key, value in given["bow"].items()}

        def common(reference):
            root = sqrt(length / (reference * c_w**-1.3))
            c = 1 - 1.5 * (1 - root) ** 2.2 if root <= 1 else 1 - 0.45 * (root - 1) ** 1.7  # S11A.2.3.1
            return 0.85 * c * c_w * (_number(given["breadth"]) / length) ** 0.8 * 1e-3

        # S11A.2.3.2
        f_bow = (bow["deck_area"] - bow["waterplane_area"]) / (0.2 * length * bow["deck_height"])
        f_hog = min(0.3 * c_b / c_w * sqrt(self.draught), 1.1)
        f_sag = max(4.5 * (1 + 0.2 * f_bow) / (c_w * sqrt(c_b) * length**0.3), 1.0)
        hog, sag = 1.5 * length**3 * common(315) * f_hog, -1.5 * length**3 * common(315) * f_sag

        # S11A.2.3.3
        force = length**2 * common(330)
        aft_hog, fore_hog = 5.2 * force * (0.3 + 0.7 * f_hog), -5.7 * force * f_hog
        aft_sag, fore_sag = -5.2 * force * (0.3 + 0.7 * f_sag), 5.7 * force * (0.25 + 0.75 * f_sag)
        mid = 4.0 * force
        return {  # Figures 6 and 7
            "hogging": ((0, 0.1, 0.35, 0.55, 0.8, 1), (0, 0.15 * hog, hog, hog, 0.25 * hog, 0)),
            "sagging": ((0, 0.35, 0.6, 1), (0, sag, sag, 0)),
            "positive_shear": (
                (0, 0.15, 0.3, 0.4, 0.55, 0.65, 0.85, 1),
                (0, aft_hog, aft_hog, mid, mid, fore_sag, fore_sag, 0),
            ),
            "negative_shear": (
                (0, 0.15, 0.3, 0.4, 0.5, 0.6, 0.75, 1),
                (0.25 * aft_sag, aft_sag, aft_sag, -mid, -mid, fore_hog, fore_hog, 0),
            ),
        }

    def load(self, kind, x, gamma_w=1.0):
        """Still-water limit plus `gamma_w` times the wave load."""
        wave = np.interp((x - self.aft_end) / self.length, *self.waves[kind])
        return float(np.interp(x, self.limits["x"], self.limits[kind]) + gamma_w * wave)

    def cases(self, aft, fore, step=None):
        """Load cases (x, sense, moment, shear force) in a range, S11A.2.4, within 0.2 L to 0.75 L (S11A.1.1.3).

        The loads are linear between knuckles, so these are the places, with one every `step` m if that is given.
        The shear force changes sides at 0.5 L, where both count.
        """
        aft, fore = max(aft, self.aft_end + 0.2 * self.length), min(fore, self.aft_end + 0.75 * self.length)
        middle = self.aft_end + 0.5 * self.length
        knuckles = {self.aft_end + share * self.length for shares, _ in self.waves.values() for share in shares}
        places = {aft, fore, *knuckles, *self.limits["x"], *(np.arange(aft, fore, step).tolist() if step else ())}
        cases = []
        for x, sense in product(sorted(x for x in places if aft <= x <= fore), ("hogging", "sagging")):
            for is_aft in [True] * (x <= middle) + [False] * (middle <= x < fore or x > middle):
                shear = "positive_shear" if is_aft == (sense == "hogging") else "negative_shear"  # Table 3
                cases.append((x, sense, self.load(sense, x), self.load(shear, x)))
        return cases


def permissible(reh, gamma_2):
    """Permissible equivalent stress, S11A.3.3.1."""
    return reh / (MATERIAL_FACTOR[reh] * reh / 235 * gamma_2)


def _worst(found):
    """The first of the entries that have the largest utilisation."""
    return max(found, key=lambda entry: round(entry[0], 10))


def shear(section, j, cases):
    """Yield in shear at the most stressed point of a strake, S11A.3.3.3."""
    p = section.strakes[j]
    on_axis = (section.z_n - p.start[1]) / p.slope if p.slope else 0.0
    bays = enumerate(pairwise(p.edges))
    unit = max(abs(section.unit_shear(j, at, n)) for n, (a, b) in bays for at in (a, b, min(max(on_axis, a), b)))
    return _worst((sqrt(3) * unit * abs(force) / permissible(p.reh, 1.13), x) for x, _, _, force in cases)


def _bay(section, j, n, moment):
    """Greater compression, psi and Flong of bay n: S11A.4.4.2 and Annex 2, 2.1.4. A strake's end has Flong = 1."""
    p = section.thin[j]
    least, most = sorted(moment * section.unit_compression(p.z(at)) for at in p.edges[n : n + 2])
    flong = sum(f_long(p.bar.shape, p.bar.tw, p.t) if 0 < edge <= p.count else 1.0 for edge in (n, n + 1)) / 2
    return most, least / most if most > 0 else 1.0, flong


def plate_buckling(section, j, cases):
    """Buckling of a strake's worst elementary plate panel, with the shear stress at its middle: S11A.4.4."""
    p, found = section.thin[j], []
    for n, (a, b) in enumerate(pairwise(p.edges)):
        unit = section.unit_shear(j, (a + b) / 2, n)
        sizes = (p.span * 1e3, (b - a) * 1e3, p.t, p.reh)
        for (x, _, moment, force), (of_sigma, of_tau) in product(cases, COMBINATIONS):
            sigma, psi, flong = _bay(section, j, n, moment)
            found.append((plate_utilisation(*sizes, of_sigma * sigma, of_tau * force * unit, psi, flong), x))
    return _worst(found)


def stiffener_buckling(section, j, cases, draught):
    """Buckling of a strake's worst stiffener or overall panel, with the stresses at the stiffener's seat: S11A.4.4."""
    p, found = section.thin[j], []
    s = p.length / (p.count + 1) * 1e3
    for n, at in enumerate(p.seats):
        unit = (section.unit_shear(j, at, n) + section.unit_shear(j, at, n + 1)) / 2  # the flow steps at a stiffener
        pressure = -p.sea * p.side * 1.025 * 9.81 * max(draught - p.z(at), 0)
        for x, _, moment, force in cases:
            bays = (_bay(section, j, bay, moment) for bay in (n, n + 1))
            cx = sum(c_x(s, p.t, p.reh, psi, flong) if most > 0 else 1.0 for most, psi, flong in bays) / 2
            for of_sigma, of_tau in COMBINATIONS:
                sigma, tau = of_sigma * moment * section.unit_compression(p.z(at)), of_tau * force * unit
                modes = stiffener_utilisations(p.bar, p.span * 1e3, s, p.t, p.reh, sigma, tau, pressure, cx)
                found.append((max(modes.values()), x))
    return _worst(found)


def _rows(ship, section, cases):
    for j, p in enumerate(section.strakes):
        yield "shear", p.name, shear(section, j, cases)
        yield "plate buckling", p.name, plate_buckling(section, j, cases)
        if p.count:
            yield "stiffener buckling", p.name, stiffener_buckling(section, j, cases, ship.draught)


def _girder(ship, section, cases):
    """Stiffness, bending and ultimate strength of a section."""
    # S11A.3.2
    yield "stiffness", _worst((1.55e-4 * ship.length * abs(m) / section.inertia, x, None) for x, _, m, _ in cases)
    deck = min(section.strakes, key=lambda p: abs(p.start[1] - ship.depth) + abs(p.end[1] - ship.depth))
    # S11A.3.3.2: the strakes' ends take in the bottom, the deck, the coaming's top and each change of steel.
    unit, row = _worst(
        (abs(section.unit_compression(z)) / permissible(p.reh, 1.24), p.name)
        for p in section.strakes
        for _, z in (p.start, p.end)
    )
    places = sorted({case[0] for case in cases})
    for sense, gamma_db in (("hogging", 1.15), ("sagging", 1.0)):
        yield f"bending {sense}", _worst((unit * abs(ship.load(sense, x)), x, row) for x in places)
        capacity = ultimate_moment(section.strakes, sense == "hogging", section.z_n, ship.depth, deck.reh)
        allowed = capacity / (1.05 * gamma_db)  # S11A.5.4, against the moment of S11A.5.2
        yield f"ultimate {sense}", _worst((abs(ship.load(sense, x, 1.2)) / allowed, x, None) for x in places)


def _assessed(ship, step):
    for name, (section, aft, fore) in ship.sections.items():
        if cases := ship.cases(aft, fore, step):
            yield name, section, cases


def by_row(folder, step=None):
    """{(check, section, row): (utilisation, x, row)} for shear and buckling."""
    ship = Ship(folder)
    return {
        (check, name, row): (*worst, row)
        for name, section, cases in _assessed(ship, step)
        for check, row, worst in _rows(ship, section, cases)
    }


def utilisations(folder, step=None):
    """{(check, section): (utilisation, x, governing row)}. The row is None for stiffness and ultimate strength."""
    ship, result = Ship(folder), {}
    for name, section, cases in _assessed(ship, step):
        result |= {(check, name): worst for check, worst in _girder(ship, section, cases)}
        for check, row, worst in _rows(ship, section, cases):
            entry = (*worst, row)
            result[check, name] = _worst([result.get((check, name), entry), entry])
    return result


if __name__ == "__main__":
    for (check, name), (utilisation, x, row) in utilisations(sys.argv[1]).items():
        print(f"{name:8} {check:19} {utilisation:.4f}  x = {x:6.2f} m  {row or ''}")
