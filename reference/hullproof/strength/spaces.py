"""The spaces that a section's members face, and what the rules take off their thickness for that. Lengths are in mm."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hullproof.errors import InputError
from hullproof.rules.corrosion import Face, Space, ur_s11_standard_deduction
from hullproof.strength.joints import REACH
from hullproof.strength.lines import Line, Values
from hullproof.strength.moduli import deck_at_side
from hullproof.strength.panels import Panel, Side, Stiffeners
from hullproof.strength.section import Section, thinned

_TURNS: dict[Side, complex] = {"left": 1j, "right": -1j}
_STEEP = np.sin(np.radians(25))
_NEAR_DECK = 3000.0
_FLOOR, _HOPPER = np.cos(np.radians([20, 65]))
_QUAY = (0.3, 1.0)  # of the scantling draught. The lower end stands for the ballast draught
_USUAL_DRAUGHT = 0.75  # of the depth
_CARGO_SPACE = 1 / 3  # of the depth: a space that is narrower is taken for a ballast tank


class Additions(NamedTuple):
    """The corrosion additions of a panel's plating, and of its stiffeners if it has any."""

    plating: float
    stiffeners: float | None


def _normal(panel: Panel, side: Side) -> complex:
    line = panel.line
    return complex(_TURNS[side] * line.direction(line.length / 2))


def _spaces(panel: Panel) -> dict[Side, Space]:
    if not panel.spaces:
        raise InputError(
            "is missing. Give the space on each face of every panel.", field=f"section.{panel.name}.left_space"
        )
    return panel.spaces


def _between(line: Line, heights: list[float]) -> Values:
    """A station in each piece into which those heights cut the line, and in each facet of an arc."""
    order = line.points.imag.argsort()
    cuts = np.sort([*line.stations, *np.interp(heights, line.points.imag[order], line.stations[order])])
    cuts = cuts.clip(REACH, line.length - REACH)
    return (cuts[:-1] + cuts[1:]) / 2


def corrosion_additions(
    section: Section, by_rule: Callable[[tuple[Face, Face]], float], draught: float | None = None
) -> dict[str, Additions]:
    """Each panel's additions, from the spaces on its faces. A stiffener has both of its faces in the space on its side.

    Plating takes the greatest addition anywhere but within 50 mm of its ends, and stiffeners the greatest at their
    feet. The CSR's zones are those of the drawings. Here we judge them from the height D of the deck at side:

        near the deck           at or above D - 3 m
        meets a quay            from 0.3 to 1 times the draught. Without a draught, that is 0.75 D
        floor                   looks upwards, and slopes at under 20 deg. In a hold or a tank, it is under D/2
        hopper                  looks upwards, slopes at under 65 deg, and is under D/2
        a hold's upper part     above 2 D/3; or above D/2 and looking downwards, as a topside tank's slope does
    """
    depth = deck_at_side(section)
    low, high = np.multiply(_QUAY, draught or _USUAL_DRAUGHT * depth)
    near_deck, middle, upper = depth - _NEAR_DECK - 1, depth / 2, 2 * depth / 3

    def faces(panel: Panel, side: Side, stations: Values) -> list[Face]:
        space, line = _spaces(panel)[side], panel.line
        z, up = line.point(stations).imag, (_TURNS[side] * line.direction(stations)).imag
        is_low = z < middle
        zones = {
            "is_near_deck": z > near_deck,
            "is_floor": (up > _FLOOR) & (is_low | (space == "air")),
            "meets_quay": (low < z) & (z < high),
            "is_hopper": (up > _HOPPER) & is_low,
            "is_upper_part": (z > upper) | (~is_low & (up < -_HOPPER)),
        }
        return [Face(space, *flags) for flags in np.transpose([zones[name] for name in Face._fields[1:]]).tolist()]

    def of_plating(panel: Panel) -> float:
        stations = _between(panel.line, [low, high, near_deck, middle, upper])
        left, right = (faces(panel, side, stations) for side in _TURNS)
        return max(map(by_rule, set(zip(left, right, strict=True))))

    def of_stiffeners(panel: Panel) -> float | None:
        if not panel.stiffeners:
            return None
        at_feet = faces(panel, panel.stiffeners.side, np.array([station for station, _ in panel.feet()]))
        return max(by_rule((face, face)) for face in {f._replace(is_floor=False, is_hopper=False) for f in at_feet})

    return {panel.name: Additions(of_plating(panel), of_stiffeners(panel)) for panel in section.panels}


def less_standard_deductions(section: Section) -> Section:
    """The section that UR S11 checks for buckling.

    A web stands square to its plating, and a flange lies parallel to it, both in the space on their side. A panel whose
    spaces are not given loses the least deduction of the rule's table, as if it were in a hold for dry bulk.
    """

    def deduction(panel: Panel, member: Panel | Stiffeners, name: str) -> float:
        spaces, normal = panel.spaces or {"left": "bulk_hold", "right": "bulk_hold"}, _normal(panel, "left")
        sides: tuple[Side, Side] = ("left", "right") if isinstance(member, Panel) else (member.side, member.side)
        rise = normal.imag if name == "web_thickness" else normal.real
        faces = spaces[sides[0]], spaces[sides[1]]
        return ur_s11_standard_deduction(getattr(member, name).magnitude, faces, is_steep=abs(rise) > _STEEP)

    return thinned(section, deduction, "net")


def usual_spaces(section: Section, cargo: Space) -> dict[str, dict[Side, Space]]:
    """A guess at each panel's spaces, from how far one can see straight out from the middle of each face.

    A face that sees no plating is in the sea; or, if it looks upwards, in the open air above half the depth and in the
    `cargo` space under that. Otherwise the space is measured along that line of sight, and across the middle of it. If
    it is over a third of the depth both ways, it is the cargo space. A narrower one is a ballast tank, or the open air
    if it is above the deck and open to one side. It is our own judgement of a usual double hull.
    """
    depth = deck_at_side(section)
    points = [strake.line.points for strake in section.strakes]
    starts, ends = np.concatenate([p[:-1] for p in points]), np.concatenate([p[1:] for p in points])

    def sight(eye: complex, direction: complex) -> float:
        a, b = (starts - eye) / direction, (ends - eye) / direction
        across = (a.imag * b.imag <= 0) & (a.imag != b.imag)
        seen = a[across].real - a[across].imag * (b - a)[across].real / (b - a)[across].imag
        return float(seen[seen > 1].min(initial=np.inf))

    def space(panel: Panel, side: Side) -> Space:
        normal = _normal(panel, side)
        eye = panel.line.point(0.499 * panel.line.length) + normal * panel.thickness.magnitude / 2
        if np.isinf(ahead := sight(eye, normal)):
            if eye.imag > depth or (normal.imag > _STEEP and eye.imag > depth / 2):
                return "air"
            return cargo if normal.imag > _STEEP else "sea"
        middle = eye + normal * ahead / 2
        width = sight(middle, 1j * normal) + sight(middle, -1j * normal)
        if min(ahead, width) > _CARGO_SPACE * depth:
            return cargo
        return "air" if np.isinf(width) and middle.imag > depth else "ballast"

    return {panel.name: {side: space(panel, side) for side in _TURNS} for panel in section.panels}
