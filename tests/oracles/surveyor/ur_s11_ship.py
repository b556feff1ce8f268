"""A ship's hull girder by IACS UR S11 Rev.10, with UR S4, S5 and S7, and the shear flow of UR S11A Annex 1.

Lengths are in m, forces in MN and stresses in N/mm2. Thicknesses and a profile's sizes are in mm. Each section is the
half y >= 0 of a symmetric one. Working stresses are those of the as-built section, and only the buckling stresses
take the standard deductions.
"""

import csv
import math
import sys
import tomllib
from itertools import pairwise
from pathlib import Path

import numpy as np

from tests.oracles.surveyor import ur_s11_members as members

WET = ("ballast", "cargo_tank")  # S11.5.2.1.1 names ballast and liquid cargo: not the sea, fuel or fresh water


def read_table(path):
    """The rows of a CSV file, with the units taken off the headings."""
    with path.open(newline="") as file:
        return [{key.split(" [")[0]: cell for key, cell in line.items()} for line in csv.DictReader(file)]


def metres(text):
    """The number in a length such as "157 m"."""
    return float(text.removesuffix(" m"))


class Row:
    """Straight plating between two supports, with its longitudinals."""

    def __init__(self, cells):
        self.name, self.profile = cells["name"], cells["profile"]
        self.y1, self.z1, self.y2, self.z2 = (float(cells[key]) for key in ("y1", "z1", "y2", "z2"))
        self.t, self.fy, self.span = (float(cells[key]) for key in ("thickness", "yield_stress", "span"))
        sizes = ("web_height", "web_thickness", "flange_breadth", "flange_thickness")
        self.hw, self.tw, self.bf, self.tf = (float(cells[key] or 0) for key in sizes)
        self.n = int(cells["stiffeners"] or 0)
        self.k = members.material_factor(self.fy)
        self.length = math.hypot(self.y2 - self.y1, self.z2 - self.z1)
        self.cos, self.sin = (self.y2 - self.y1) / self.length, (self.z2 - self.z1) / self.length
        self.width = self.length / (self.n + 1)
        self.edges = np.linspace(self.z1, self.z2, self.n + 2)  # the heights of its panels' edges
        self.share = 0.5 if self.y1 == self.y2 == 0 else 1.0  # of the row, that belongs to this half
        self.rise = self.cos if cells["side"] == "left" else -self.cos  # height gained per unit length of a web

        # S11.5.2.1.1. A longitudinal has both faces in one space, with its web square to the plating
        slope = math.degrees(math.atan2(abs(self.sin), abs(self.cos)))
        self.t_net = net(self.t, [cells["left_space"], cells["right_space"]], slope)
        if self.n:
            around = [cells[cells["side"] + "_space"]] * 2
            self.tw_net = net(self.tw, around, 90 - slope)
            self.tf_net = net(self.tf, around, slope) if self.tf else 0.0

    def longitudinal(self, foot):
        """The area, height and own inertia of the web and the flange that stand on the plating at the height `foot`."""
        t, hw, tw, bf, tf = (size / 1000 for size in (self.t, self.hw, self.tw, self.bf, self.tf))
        # The table does not say which way an angle's flange points, so it is centred on the web
        return [
            (hw * tw, foot + self.rise * (t + hw) / 2, hw * tw * ((hw * self.cos) ** 2 + (tw * self.sin) ** 2) / 12),
            (
                bf * tf,
                foot + self.rise * (t / 2 + hw + tf / 2),
                bf * tf * ((bf * self.sin) ** 2 + (tf * self.cos) ** 2) / 12,
            ),
        ]

    def parts(self):
        """The area, height and own inertia of the plating and of every web and flange."""
        area = self.length * self.t / 1000
        plating = (area, (self.z1 + self.z2) / 2, area * (self.z2 - self.z1) ** 2 / 12)  # S11A Annex 1, 4
        return [plating, *(part for foot in self.edges[1:-1] for part in self.longitudinal(foot))]

    def fibres(self):
        """The heights of the plating's ends and of the longitudinals' tips."""
        return [self.z1, self.z2, *(self.edges[1:-1] + self.rise * (self.t / 2 + self.hw + self.tf) / 1000)]


def net(thickness, spaces, slope):
    """A thickness less the standard deduction for the spaces on its two faces (S11.5.2.1.1)."""
    wet = sum(space in WET for space in spaces)
    return thickness - members.standard_deduction(thickness, wet, slope, "bulk_hold" in spaces)


class Section:
    """A cross-section's rows, neutral axis and inertia, with every row taken as continuous (S5)."""

    def __init__(self, path):
        self.rows = [Row(cells) for cells in read_table(path)]
        parts = [(2 * row.share * a, z, 2 * row.share * own) for row in self.rows for a, z, own in row.parts()]
        area, height, own = np.array(parts).T
        self.area = area.sum()
        self.axis = area @ height / self.area
        self.inertia = area @ (height - self.axis) ** 2 + own.sum()

    def keel(self):
        """The distance to the baseline (S5), and the weakest of the lowest rows."""
        return self.axis, min(self.rows, key=lambda row: (max(row.z1, row.z2), row.fy))

    def deck(self, breadth, depth):
        """The distance for the deck modulus (S5), and the row that sets it."""
        ends = [(y, z, row) for row in self.rows for y, z in ((row.y1, row.z1), (row.y2, row.z2))]
        _, _, at_side = min(ends, key=lambda end: (math.hypot(end[0] - breadth / 2, end[1] - depth), end[2].fy))
        tops = [((z - self.axis) * (0.9 + 0.2 * y / breadth), row) for y, z, row in ends if z > depth]
        return max([(depth - self.axis, at_side), *tops], key=lambda top: (top[0], -top[1].fy))

    def flow_along(self, row):
        """The determinate flow in a row that starts with none, per unit shear force (S11A Annex 1, 2).

        It gives each panel's flows at the points where they can peak, the flow at the row's end, and the integral of
        the flow along the row. The flow steps at each longitudinal by that member's first moment.
        """
        factor = row.share * row.t / 1000 / self.inertia
        flow, integral, panels = 0.0, 0.0, []
        for i, (a, b) in enumerate(pairwise(row.edges - self.axis)):
            if i:
                moment = sum(area * (z - self.axis) for area, z, _ in row.longitudinal(row.edges[i]))
                flow -= row.share * moment / self.inertia
            points = [flow, flow - factor * row.width * (a + b) / 2]
            if a * b < 0:  # the parabola turns at the neutral axis
                points.append(flow - factor * row.width * a / (a - b) * a / 2)
            integral += flow * row.width - factor * row.width**2 * (2 * a + b) / 6
            panels.append(np.array(points))
            flow = points[1]
        return panels, flow, integral

    def unit_flows(self):
        """For each row, its panels' flows per unit shear force, from start to end (S11A Annex 1).

        By symmetry no flow crosses the centreline, so only the cells that close within the half have a circulation.
        """
        nodes = {}
        ends = [
            [nodes.setdefault((round(y, 3), round(z, 3)), len(nodes)) for y, z in ((r.y1, r.z1), (r.y2, r.z2))]
            for r in self.rows
        ]
        panels, gains, integrals = zip(*(self.flow_along(row) for row in self.rows), strict=True)
        routes, slit = open_section(ends)

        # Annex 1, 2: what each row gathers drains from its end through the open section
        determinate = sum(gain * routes[end] for gain, (_, end) in zip(gains, ends, strict=True))

        # Annex 1, 3: each slit closes one circuit, round which the integral of q / t is zero
        unit = np.eye(len(ends))
        circuits = np.array([unit[i] + routes[ends[i][1]] - routes[ends[i][0]] for i in slit]).reshape(-1, len(ends))
        lengths = np.array([row.length for row in self.rows])
        walls = np.array([row.share * row.t for row in self.rows])
        slip = (determinate * lengths + integrals) / walls
        circulating = np.linalg.solve(circuits * (lengths / walls) @ circuits.T, -circuits @ slip)
        starts = determinate + circulating @ circuits
        return [[start + points for points in row] for start, row in zip(starts, panels, strict=True)]


def open_section(ends):
    """Slit the cells: each node's route to the first node, as a sign for every row, and the rows that are slit."""
    routes, slit, waiting = {0: np.zeros(len(ends))}, [], list(range(len(ends)))
    while waiting:
        i = next((i for i in waiting if routes.keys() & ends[i]), None)
        if i is None:
            raise ValueError("the section's rows are not all joined at their ends")
        waiting.remove(i)
        start, end = ends[i]
        if start in routes and end in routes:
            slit.append(i)
            continue
        new, old, sign = (end, start, -1) if start in routes else (start, end, 1)
        routes[new] = routes[old].copy()
        routes[new][i] = sign
    return routes, slit


class Ship:
    """The particulars, the sections with their ranges, and the design loads along the length."""

    def __init__(self, folder):
        folder = Path(folder)
        file = tomllib.loads((folder / "ship.toml").read_text())
        given = file["particulars"]
        self.length, self.breadth, self.depth = (metres(given[key]) for key in ("rule_length", "breadth", "depth"))
        self.aft_end = metres(given["length"]) - self.length
        self.cb = max(given["block_coefficient"], 0.6)  # S11.2.2.1
        self.c = 10.75 - (max(300 - self.length, 0) / 100) ** 1.5 - (max(self.length - 350, 0) / 150) ** 1.5
        limits = read_table(folder / file["still_water"]["limits"])
        self.limits = {key: [float(line[key]) for line in limits] for key in limits[0]}
        self.sections = {
            entry["name"]: (Section(folder / entry["panels"]), *map(metres, entry["range"]))
            for entry in [{"name": "midship", **file["section"]}, *file.get("sections", [])]
        }

    def at(self, share):
        """The x of a share of the rule length."""
        return self.aft_end + share * self.length

    def greatest(self, sense, start, end):
        """The greatest magnitude of the still-water and wave loads in one sense, and the aftmost x that has it."""
        ratio = 190 * self.cb / (110 * (self.cb + 0.7))
        sagging = 110 * self.c * self.length**2 * self.breadth * (self.cb + 0.7) * 1e-6  # S11.2.2.1
        shear = 30 * self.c * self.length * self.breadth * (self.cb + 0.7) * 1e-5  # S11.2.2.2
        knees = [0, 0.2, 0.3, 0.4, 0.6, 0.7, 0.85, 1]
        wave, shares, factors = {
            "hogging": (ratio * sagging, [0, 0.4, 0.65, 1], [0, 1, 1, 0]),  # Fig. 2
            "sagging": (-sagging, [0, 0.4, 0.65, 1], [0, 1, 1, 0]),
            "positive_shear": (shear, knees, [0, 0.92 * ratio, 0.92 * ratio, 0.7, 0.7, 1, 1, 0]),  # Fig. 3
            "negative_shear": (-shear, knees, [0, 0.92, 0.92, 0.7, 0.7, ratio, ratio, 0]),  # Fig. 4
        }[sense]
        places = [self.at(share) for share in shares]
        # Both loads are straight between their knees, so the sum peaks at a knee or at an end of the range
        xs = sorted(x for x in {start, end, *places, *self.limits["x"]} if start <= x <= end)
        loads = abs(np.interp(xs, self.limits["x"], self.limits[sense]) + wave * np.interp(xs, places, factors))
        return float(loads.max()), xs[loads.argmax()]

    def greatest_shear(self, start, end):
        """The greatest shear force of either sense, and its x."""
        return max(self.greatest(sense, start, end) for sense in ("positive_shear", "negative_shear"))

    def amidships(self, start, end):
        """The part of a range that lies from 0.3 L to 0.7 L, or None."""
        start, end = max(start, self.at(0.3)), min(end, self.at(0.7))
        return (start, end) if start <= end else None


def girder_checks(ship, section, start, end):
    """Yield (check, utilisation, x, row's name) for the section as a whole, over a range within 0.4 L amidships."""
    deck, keel = section.deck(ship.breadth, ship.depth), section.keel()
    moments = {sense: ship.greatest(sense, start, end) for sense in ("hogging", "sagging")}
    modulus = ship.c * ship.length**2 * ship.breadth * (ship.cb + 0.7) * 1e-6  # S7.1, new ship, k = 1, in m3
    middle = ship.at(0.5)
    for distance, row in (deck, keel):
        for sense, (moment, x) in moments.items():  # S11.3.1.1 (i)
            yield f"bending {sense}", moment * distance / section.inertia / (175 / row.k), x, row.name
        # S7.2 carries the midship scantlings through the 0.4 L
        yield "minimum modulus", modulus * row.k * distance / section.inertia, min(max(middle, start), end), row.name
    if start <= middle <= end:  # S11.3.1.2
        yield "minimum inertia", 3 * ship.length * modulus * 1e-2 / section.inertia, middle, ""

    # Steel weaker than the deck's above the axis, or than the keel's below it, has its own 175 / k
    moment, x = max(moments.values())
    for row in section.rows:
        for z in row.fibres():
            if row.fy < (deck if z > section.axis else keel)[1].fy:
                yield "lower steel", moment * abs(z - section.axis) / section.inertia / (175 / row.k), x, row.name


def compression_checks(row, stresses):
    """Yield (check, utilisation) for a row's panels and longitudinals, from sigma_a at the panels' edges."""
    plating = []
    for pair in pairwise(stresses):
        plating.append(members.plate_compression_elastic(row.t_net, row.width, row.span, min(pair) / max(pair)))
        yield "plate compression", max(pair) / members.critical_compression(plating[-1], row.fy)  # S11.5.5.1
    for stress, beside in zip(stresses[1:-1], pairwise(plating), strict=True):
        sizes = (row.hw, row.tw_net, row.bf, row.tf_net, row.t_net, row.width, row.span)
        torsional = members.torsional_elastic(row.profile, *sizes, stress / min(beside))
        for check, beta, elastic in (  # S11.5.5.1
            ("longitudinal column", members.BETA_STIFFENER, members.column_elastic(*sizes)),
            ("longitudinal torsional", members.BETA_STIFFENER, torsional),
            ("longitudinal web", 1.0, members.web_elastic(row.hw, row.tw_net)),
        ):
            yield check, beta * stress / members.critical_compression(elastic, row.fy)


def row_checks(ship, section, start, end):
    """Yield (check, utilisation, x, row's name) for shear over a range, and for buckling in its part amidships."""
    inner = ship.amidships(start, end)
    for row, panels in zip(section.rows, section.unit_flows(), strict=True):
        # A row's panels are alike, so the worst point of the row governs both shear checks
        unit_stress = max(abs(points).max() for points in panels) / (row.share * row.t / 1000)
        force, x = ship.greatest_shear(start, end)
        yield "shear", force * unit_stress / (110 / row.k), x, row.name  # S11.4.1
        if inner is None:
            continue
        force, x = ship.greatest_shear(*inner)
        critical = members.critical_shear(members.plate_shear_elastic(row.t_net, row.width, row.span), row.fy)
        yield "plate shear", force * unit_stress / critical, x, row.name  # S11.5.4.2 and S11.5.5.1
        for sense, sign in (("sagging", 1), ("hogging", -1)):
            moment, x = ship.greatest(sense, *inner)
            linear = sign * moment * (row.edges - section.axis) / section.inertia
            if linear.max() >= 0:
                # S11.5.4.1. psi is a ratio of two values of sigma_a, so the least stress holds at both edges
                for check, utilisation in compression_checks(row, np.maximum(linear, 30 / row.k)):
                    yield check, utilisation, x, row.name
        if row.n and row.profile != "flat":
            yield "longitudinal flange", members.flange_utilisation(row.profile, row.bf, row.tf), inner[0], row.name


def worst(findings):
    """The first of the greatest findings under each key, from (key, utilisation, x, row's name)."""
    result = {}
    for key, utilisation, x, row in findings:
        if key not in result or utilisation > result[key][0]:
            result[key] = (float(utilisation), float(x), row)
    return result


def by_row(folder):
    """{(check, section, row): (utilisation, x, row)} for the shear and buckling checks."""
    ship = Ship(folder)
    return worst(
        ((check, name, row), utilisation, x, row)
        for name, (section, start, end) in ship.sections.items()
        for check, utilisation, x, row in row_checks(ship, section, start, end)
    )


def utilisations(folder):
    """{(check, section): (utilisation, x, governing row)}, the worst over each section's range."""
    ship = Ship(folder)
    findings = []
    for name, (section, start, end) in ship.sections.items():
        inner = ship.amidships(start, end)
        checks = [*(girder_checks(ship, section, *inner) if inner else []), *row_checks(ship, section, start, end)]
        findings += [((check, name), *rest) for check, *rest in checks]
    return worst(findings)


if __name__ == "__main__":
    for (check, name), (utilisation, x, row) in utilisations(sys.argv[1]).items():
        print(f"{name:8} {check:23} {utilisation:.4f}  x = {x:6.2f} m  {row}")
