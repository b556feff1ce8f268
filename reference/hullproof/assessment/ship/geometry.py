"""Where a ship file has amidships, and whether its particulars, offsets and sections can be of one ship."""

from hullproof import loads
from hullproof.assessment.ship.fields import in_metres
from hullproof.assessment.ship.schema import FurtherSection, Particulars, Section, ShipFile
from hullproof.errors import InputError, inside
from hullproof.hull.offsets import spans
from hullproof.units.arguments import SEA_WATER_DENSITY, Range

_REACH = 0.6  # of the length, from amidships to the end of an overhang


def has_perpendiculars(data: ShipFile) -> bool:
    """Whether the offsets' x runs from the aft perpendicular. A table of half_breadth may have another origin."""
    x = data.offsets.x.m_as("m") if data.offsets else None
    return x is not None and spans(x[0], x[-1], data.particulars.length.m_as("m"))


def amidships(data: ShipFile) -> float:
    """Its x in m."""
    if data.offsets and not has_perpendiculars(data):
        return float(data.offsets.x.magnitude[[0, -1]].mean())
    return float(data.particulars.length.m_as("m") / 2)


def check_geometry(data: ShipFile) -> None:
    """Refuse sizes that disagree, since the rule moment follows from one and the capacity from another."""
    ship, middle = data.particulars, amidships(data)
    if data.offsets:
        with inside("offsets"):
            _check_hull(data.offsets, ship)
    stretches = {f"cargo.empty_holds[{i}]": in_metres(hold) for i, hold in enumerate(data.cargo.empty_holds or [], 1)}
    stretches |= {f"cargo.tanks[{i}]": in_metres(tank.range) for i, tank in enumerate(data.cargo.tanks or [], 1)}
    if data.section:
        with inside("section"):
            _check_section(data.section, ship, (0.95, 1.05), (0.95, 1.2))  # with a coaming
        aft, fore = stretches["section.range"] = (
            in_metres(data.section.range) if data.section.range else (middle, middle)
        )
        if not aft <= middle <= fore:
            raise InputError(
                f"must have amidships in it, at x = {middle:g} m. Check its origin.", field="section.range"
            )
    for i, further in enumerate(data.sections or [], start=1):
        stretches[f"sections[{i}]"] = further.extent
        with inside(f"sections[{i}]"):
            _check_section(further, ship, (0.05, 1.05), (0.3, 1.6))
    reach = _REACH * ship.length.m_as("m")
    for key, (aft, fore) in stretches.items():
        if aft < middle - reach or fore > middle + reach:
            raise InputError("lies outside the hull. Measure x forward from the aft perpendicular.", field=key)


def _check_section(section: Section | FurtherSection, ship: Particulars, breadths: Range, depths: Range) -> None:
    points = [point / 1000 for row in section.panels for point in row.build().line.points]
    y, z = [point.real for point in points], [point.imag for point in points]
    _compare("a breadth in m", 2 * max(y) if section.half else max(y) - min(y), ship.breadth.m_as("m"), breadths)
    if ship.depth is not None:
        _compare("a depth in m", max(z) - min(z), ship.depth.m_as("m"), depths)


def _check_hull(hull: loads.Hull, ship: Particulars) -> None:
    L, B = ship.length.m_as("m"), ship.breadth.m_as("m")
    _compare("a length in m", hull.length.m_as("m"), L, (0.9, 1.2))
    _compare("a breadth in m", 2 * hull.half_breadth.m_as("m").max(), B, (0.95, 1.05))
    if ship.draught is not None and (T := ship.draught.m_as("m")) <= hull.z.m_as("m").max():
        mass = loads.mass_like_buoyancy(hull=hull, draught=ship.draught, density=SEA_WATER_DENSITY).total
        volume = (mass / SEA_WATER_DENSITY).m_as("m^3")
        _compare("a block coefficient", volume / (L * B * T), ship.block_coefficient, (0.94, 1.04))


def _compare(what: str, size: float, particular: float, ratios: Range) -> None:
    if not ratios[0] <= size / particular <= ratios[1]:
        raise InputError(f"gives {what} of {size:.4g}, but the particulars say {particular:g}. Check both.")
