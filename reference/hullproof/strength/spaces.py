"""The spaces that a section's members face, and what the rules take off their thickness for that. Lengths are in mm."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hullproof.errors import InputError
from hullproof.rules.corrosion import Face, Space, ur_s11_standard_deduction
from hullproof.strength.moduli import deck_at_side
from hullproof.strength.panels import Panel, Side, Stiffeners
from hullproof.strength.section import Section, thinned

_TURNS: dict[Side, complex] = {"left": 1j, "right": -1j}
_STEEP = np.sin(np.radians(25))
_NEAR_DECK = 3000.0
_FLOOR = np.cos(np.radians(65))  # so that a hopper counts
_QUAY = (0.3, 1.0)  # of the scantling draught. The lower end stands for the ballast draught
_USUAL_DRAUGHT = 0.75  # of the depth
_CARGO_SPACE = 0.4  # of the depth: a space that is narrower is taken for a ballast tank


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


def corrosion_additions(
    section: Section, by_rule: Callable[[tuple[Face, Face]], float], draught: float | None = None
) -> dict[str, Additions]:
    """Each panel's additions, from the spaces on its faces. A stiffener has both of its faces in the space on its side.

    A panel that reaches to within 3 m of the deck at side, or into the sea between 0.3 and 1 times the draught, has
    that zone's addition throughout. Without a draught, it is 0.75 of the depth. A face is a floor if it looks upwards
    and slopes at under 65 deg; in a hold or a tank, it must also be in the lower half of the depth.
    """
    depth = deck_at_side(section)
    low, high = np.multiply(_QUAY, draught or _USUAL_DRAUGHT * depth)

    def of(panel: Panel) -> Additions:
        z, spaces = panel.line.points.imag, _spaces(panel)
        is_near_deck, meets_quay = bool(z.max() > depth - _NEAR_DECK + 1), bool(z.max() > low and z.min() < high)
        left, right = (
            Face(
                space,
                is_near_deck,
                _normal(panel, side).imag > _FLOOR and (space == "air" or z.max() < depth / 2),
                meets_quay,
            )
            for side, space in spaces.items()
        )
        inside = Face(spaces[panel.stiffeners.side], is_near_deck) if panel.stiffeners else None
        return Additions(by_rule((left, right)), by_rule((inside, inside)) if inside else None)

    return {panel.name: of(panel) for panel in section.panels}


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
    `cargo` space under that. One that sees further than 0.4 of the depth is in the cargo space, and any other in a
    ballast tank. It is our own judgement of a usual double hull.
    """
    depth = deck_at_side(section)
    points = [strake.line.points for strake in section.strakes]
    starts, ends = np.concatenate([p[:-1] for p in points]), np.concatenate([p[1:] for p in points])

    def space(panel: Panel, side: Side) -> Space:
        middle, normal = panel.line.point(0.499 * panel.line.length), _normal(panel, side)
        a, b = (starts - middle) / normal, (ends - middle) / normal
        across = (a.imag * b.imag <= 0) & (a.imag != b.imag)
        seen = a[across].real - a[across].imag * (b - a)[across].real / (b - a)[across].imag
        if (seen := seen[seen > panel.thickness.magnitude]).size:
            return cargo if seen.min() > _CARGO_SPACE * depth else "ballast"
        if middle.imag >= depth - 1:
            return "air"
        return "sea" if normal.imag < _STEEP else "air" if middle.imag > depth / 2 else cargo

    return {panel.name: {side: space(panel, side) for side in _TURNS} for panel in section.panels}
