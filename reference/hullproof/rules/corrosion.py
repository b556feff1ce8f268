"""What the rules take off a member's thickness, by the spaces on its two faces. Thicknesses are in mm."""

from math import ceil
from typing import Literal, NamedTuple, TypeAlias

Space: TypeAlias = Literal[
    "sea", "air", "ballast", "cargo_tank", "bulk_hold", "container_hold", "fuel", "fresh_water", "void", "accommodation"
]

_RESERVE = 0.5
_LIQUIDS = ("ballast", "cargo_tank")


class Face(NamedTuple):
    """One face of a member, with what the CSR asks about its place.

    `is_near_deck` is within 3 m of the weather deck. `is_floor` is plating that looks upwards, within 20 deg of the
    horizontal: a weather deck, or the bottom of a hold or a tank. `is_hopper` is the slope beside such a bottom.
    `is_upper_part` is a hold's, from the foot of its topside tanks. `meets_quay` is side shell between the ballast
    and the scantling draught.
    """

    space: Space
    is_near_deck: bool = False
    is_floor: bool = False
    meets_quay: bool = False
    is_hopper: bool = False
    is_upper_part: bool = False


def ur_s11_standard_deduction(t: float, spaces: tuple[Space, Space], *, is_steep: bool) -> float:
    """What is taken off a thickness t for buckling. A surface is steep at over 25 deg to the horizontal.

        faces in ballast or liquid cargo     steep                  not steep
        one                                  0.05 t, 0.5 to 1 mm    0.10 t, 2 to 3 mm
        both                                 0.10 t, 2 to 3 mm      0.15 t, 2 to 4 mm

    With none, it is 0.05 t, 0.5 to 1 mm, in a hold for dry bulk, and else nothing. Source: UR S11 Rev.10, S11.5.2.1.
    """
    wet = sum(space in _LIQUIDS for space in spaces)
    row = wet + (not is_steep) if wet else int("bulk_hold" in spaces)
    share, least, most = ((0.0, 0.0, 0.0), (0.05, 0.5, 1.0), (0.10, 2.0, 3.0), (0.15, 2.0, 4.0))[row]
    return min(max(share * t, least), most)


def ur_s11a_corrosion_addition(faces: tuple[Face, Face]) -> float:
    """The corrosion addition of a containership's member.

        tc = tc1 + tc2 + 0.5

    A face takes 1.0 in sea water, the open air, a ballast tank or a container hold; nothing in accommodation; and 0.5
    in any other space. Source: UR S11A (June 2015), S11A.1.3.2 and Table 2.
    """
    one_side = {"sea": 1.0, "air": 1.0, "ballast": 1.0, "container_hold": 1.0, "accommodation": 0.0}
    return sum(one_side.get(face.space, 0.5) for face in faces) + _RESERVE


def csr_corrosion_addition(faces: tuple[Face, Face], *, light_bulk: bool = False) -> float:
    """The corrosion addition of a tanker's or a bulk carrier's member.

        tc = (tc1 + tc2, rounded up to 0.5 mm) + 0.5

        ballast tank         1.2; 1.7 within 3 m of the weather deck
        cargo tank           1.0; 1.7 within 3 m of the weather deck; 2.1 on its bottom plating
        hold for dry bulk    2.0; 1.8 in its upper part; 3.7 on the inner bottom and the hopper
          with light_bulk    1.2; 1.0; 2.4. That is for a BC-C ship, or one under 150 m
        open air             1.0; 1.7 on the weather deck
        sea                  1.0; 1.5 where the side meets a quay
        fuel, fresh water, void    0.7
        any other space      0.5

    Heated cargo or fuel, and the tops of fuel and water tanks, ask for more: state those additions yourself. So does
    a bulk carrier's plating between two dry spaces, which takes at least 2 mm.
    Source: the sum is from CSR (January 2019), Pt 1 Ch 3 Sec 3, at second hand. The table is that of the earlier CSRs,
    as the Korean Register reprints them: Table 12.1.2 of that for tankers (Pt 12), and Ch 3 Sec 3, Table 1 of that for
    bulk carriers (Pt 11). That today's is the same is unconfirmed.
    """
    return ceil(round(2 * sum(_csr_one_side(face, light_bulk) for face in faces), 9)) / 2 + _RESERVE


def _csr_one_side(face: Face, light_bulk: bool) -> float:
    match face.space:
        case "ballast":
            return 1.7 if face.is_near_deck else 1.2
        case "cargo_tank":
            return 2.1 if face.is_floor else 1.7 if face.is_near_deck else 1.0
        case "bulk_hold":
            floor, top, other = (2.4, 1.0, 1.2) if light_bulk else (3.7, 1.8, 2.0)
            return floor if face.is_floor or face.is_hopper else top if face.is_upper_part else other
        case "air":
            return 1.7 if face.is_floor else 1.0
        case "sea":
            return 1.5 if face.meets_quay else 1.0
    return 0.7 if face.space in ("fuel", "fresh_water", "void") else 0.5
