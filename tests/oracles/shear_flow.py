"""Shear flow by closed forms, and by slitting the cells as UR S11A, Annex 1, does. Lengths are in mm."""

from itertools import combinations, pairwise
from math import pi

import numpy as np

from tests.oracles.reading import Table, oracle
from tests.oracles.sections import feet, panels_of, strips


def box(bottom, side, deck):
    """The half's flanges each bring the side their own first moment, and the side adds its own up to the axis."""
    b, h = bottom.s, side.s
    axis = (deck.t * b * h + side.t * h**2 / 2) / (b * (bottom.t + deck.t) + h * side.t)
    low, high = b * bottom.t * axis, b * deck.t * (h - axis)
    inertia = 2 * (low * axis + high * (h - axis) + side.t * (axis**3 + (h - axis) ** 3) / 3)
    return [low / inertia, (low + side.t * axis**2 / 2) / inertia, high / inertia], [0, 1, 0]


def open_u(bottom, side):
    flows, shares = box(bottom, side, Table(t=0))
    return flows[:2], shares[:2]


def i_section(bottom, web, top):
    """Of like flanges. Each half of one has the first moment b t h / 2, where b is the half breadth."""
    half, h = bottom.s * bottom.t * web.s / 2, web.s
    inertia = 2 * half * h + web.t * h**3 / 12
    return [half / inertia, (2 * half + web.t * h**2 / 8) / inertia, half / inertia], [0, 1, 0]


def tube(*arcs):
    """At the angle a from the keel, q = sin(a) / (pi r). Its upward part sums to (a - sin(2 a) / 2) / pi."""
    r = arcs[-1].end.imag / 2
    ends = [[np.arctan2(point.real, r - point.imag) for point in (arc.start, arc.end)] for arc in arcs]
    flows = [np.sin(np.clip(pi / 2, a, b)) / (pi * r) for a, b in ends]
    return flows, [(b - a - (np.sin(2 * b) - np.sin(2 * a)) / 2) / pi for a, b in ends]


CLOSED_FORMS = {"shear-box": box, "shear-open-u": open_u, "shear-i-section": i_section, "shear-tube": tube}


def place(point):
    return round(point.real, 3), round(point.imag, 3)


def crossings(panels):
    for p, other in combinations(panels, 2):
        a, b = ((point - p.start) / (p.end - p.start) for point in (other.start, other.end))
        if a.imag * b.imag < 0 and 0 < (share := (a + (b - a) * a.imag / (a - b).imag).real) < 1:
            yield p.start + share * (p.end - p.start)


def walls_and_bars(panels, half):
    """Straight walls between the joints and the longitudinals' feet. A half has half of what is on its centreline."""
    corners, walls, bars = [point for p in panels for point in (p.start, p.end)], [], []
    for number, p in enumerate(panels):
        part = 0.5 if half and not (p.start.real or p.end.real) else 1
        shares = [(point - p.start) / (p.end - p.start) for point in (*corners, *crossings(panels), *feet(p))]
        cuts = sorted({round(s.real, 12) for s in shares if abs(s.imag) < 1e-9 and -1e-9 < s.real < 1 + 1e-9})
        for a, b in pairwise(p.start + s * (p.end - p.start) for s in cuts):
            walls.append(Table(panel=number, a=a, b=b, l=abs(b - a), t=part * p.t))
        pieces = [(abs(b - a) * t, (a + b).imag / 2) for a, b, t, *_ in strips([p], False)][1:]
        for foot, own in zip(feet(p), np.reshape(pieces, (p.n, 2 if p.tf else 1, 2)), strict=True):
            area, z = own.T
            bars.append(Table(panel=number, foot=foot, area=part * area.sum(), z=area @ z / area.sum()))
    return walls, bars


def spanning_tree(walls):
    """For each node, the way to it from the first: +1 for a wall that is followed, and -1 for one that is opposed."""
    ways, steps, slit = {place(walls[0].a): np.zeros(len(walls))}, np.eye(len(walls)), set(range(len(walls)))
    while reachable := [i for i in sorted(slit) if (place(walls[i].a) in ways) != (place(walls[i].b) in ways)]:
        i = reachable[0]
        a, b = place(walls[i].a), place(walls[i].b)
        ways |= {b: ways[a] + steps[i]} if a in ways else {a: ways[b] - steps[i]}
        slit.remove(i)
    return ways, [ways[place(walls[i].a)] + steps[i] - ways[place(walls[i].b)] for i in sorted(slit)]


def slit_cells(panels, half):
    """The determinate flow of the slit section, plus a flow round each cell that leaves it with no twist."""
    walls, bars = walls_and_bars(panels, half)
    t, length, za, zb = np.array([(w.t, w.l, w.a.imag, w.b.imag) for w in walls]).T
    area, z = np.array([(bar.area, bar.z) for bar in bars]).reshape(-1, 2).T
    axis = (t * length @ (za + zb) / 2 + area @ z) / (t @ length + area.sum())
    da, db, sides = za - axis, zb - axis, 2 if half else 1
    inertia = sides * (t * length @ (da**2 + da * db + db**2) / 3 + area @ (z - axis) ** 2)
    ways, cells = spanning_tree(walls)
    lost, taken = t * length * (da + db) / (2 * inertia), area * (z - axis) / inertia
    # Each wall's loss is fed through its start, so q is the flow at the walls' starts.
    q = sum(loss * ways[place(w.a)] for w, loss in zip(walls, lost, strict=True)) + lost
    q = q + sum(drawn * ways[place(bar.foot)] for bar, drawn in zip(bars, taken, strict=True))
    fall = t * length * (2 * da + db) / (6 * inertia)  # from the start to the mean
    if cells:
        weighted = np.array(cells) * length / t
        q = q + np.linalg.solve(weighted @ np.transpose(cells), -weighted @ (q - fall)) @ np.array(cells)
    flows, shares = np.zeros(len(panels)), np.zeros(len(panels))
    for i, w in enumerate(walls):
        peak = q[i] - w.t * w.l * da[i] ** 2 / (2 * inertia * (da[i] - db[i])) if da[i] * db[i] < 0 else 0
        whole = panels[w.panel].t / w.t
        flows[w.panel] = max(flows[w.panel], *(whole * abs(flow) for flow in (q[i], q[i] - lost[i], peak)))
        shares[w.panel] += sides * (q[i] - fall[i]) * (zb[i] - za[i])
    for bar, drawn in zip(bars, taken, strict=True):
        shares[bar.panel] += sides * drawn * (bar.z - bar.foot.imag)
    return flows, shares


@oracle
def shear_flow(inputs):
    """Of a symmetric section. But for the tube, its rows are straight, and meet exactly."""
    panels, closed_form = panels_of(inputs), CLOSED_FORMS.get(inputs.case_name)
    flows, shares = closed_form(*panels) if closed_form else slit_cells(panels, inputs.half)
    outputs = {
        "unit_flow": {p.name: 1e3 * q for p, q in zip(panels, flows, strict=True)},
        "share": {p.name: share for p, share in zip(panels, shares, strict=True)},
    }
    if force := abs(inputs.get("shear_force", 0)):
        stresses = {p.name: 1e6 * force * q / p.t for p, q in zip(panels, flows, strict=True)}
        outputs |= {"shear_stress": stresses, "largest_shear_stress": max(stresses.values())}
    return outputs
