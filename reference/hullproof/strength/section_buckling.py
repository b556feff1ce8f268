"""The buckling of a whole section under the hull girder's loads, by UR S11 or by UR S11A, in N, mm and MPa.

A utilisation is an array with a row for each load case, and a column for each plate or each longitudinal.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hullproof.rules.materials import material_factor
from hullproof.strength import ur_s11_buckling as ur_s11
from hullproof.strength import ur_s11a_plates, ur_s11a_stiffeners
from hullproof.strength.lines import Values
from hullproof.strength.members import Members, Stiffener, members_of, stacked
from hullproof.strength.panels import Panel, Stiffeners
from hullproof.strength.properties import section_properties
from hullproof.strength.section import Section, corrosion_addition, has_additions, net_section
from hullproof.strength.shear_flow import unit_shear_flow
from hullproof.strength.spaces import less_standard_deductions
from hullproof.strength.strakes import Strake
from hullproof.units import quantity
from hullproof.units.arguments import GRAVITY, SEA_WATER_DENSITY, FloatArray

_SEA = float((SEA_WATER_DENSITY * GRAVITY).m_as("MPa/mm"))


class Buckling(NamedTuple):
    """The utilisations of the members' plates and of their longitudinals, by mode."""

    members: Members
    plates: dict[str, FloatArray]
    stiffeners: dict[str, FloatArray]


class _Girder:
    """The stresses in a section under each load case's moment and shear force."""

    def __init__(self, section: Section, moments: FloatArray, shears: FloatArray) -> None:
        properties = section_properties(section=section)
        self.section, self.flow, self.shears = section, unit_shear_flow(section), np.abs(shears)
        self.axis, self.gradients = properties.neutral_axis.m_as("mm"), moments / properties.inertia.m_as("mm^4")

    def compression(self, heights: list[float]) -> FloatArray:
        return np.outer(self.gradients, self.axis - np.array(heights))

    def across_plates(self, members: Members) -> tuple[FloatArray, FloatArray]:
        """The least and the greatest compression in each plate."""
        edges = np.array([self.compression([plate.heights[i] for plate in members.plates]) for i in (0, 1)])
        return edges.min(axis=0), edges.max(axis=0)

    def thickness(self, strake: Strake) -> float:
        return float(self.section.panels[strake.number].thickness.magnitude)

    def shear_at(self, places: list[tuple[Strake, float]]) -> FloatArray:
        return np.outer(self.shears, [abs(self.flow.at(*place)) / self.thickness(place[0]) for place in places])

    def greatest_shear(self, members: Members) -> FloatArray:
        strips = (plate.strips for plate in members.plates)
        return np.outer(
            self.shears, [max(self.flow.largest(*s) / self.thickness(s.strake) for s in own) for own in strips]
        )


def ur_s11_section_buckling(section: Section, moments: FloatArray, shears: FloatArray) -> Buckling:
    """Each working stress over its critical one, with 1.1 on a longitudinal's column and torsional modes.

    The stresses are those of the gross section, and the capacities those after the standard deduction. A plate takes
    its greatest compression and its greatest shear stress, and a longitudinal the compression at its foot. Compression
    is at least 30/k, at both edges of a plate. The modes do not interact. The rule has no curved plate, so a round
    bilge is checked as a flat one, or by UR S11A's curved plate if that is the stronger.
    Source: UR S11 Rev.10, S11.5.4 and S11.5.5.
    """
    girder, members = _Girder(section, moments, shears), members_of(less_standard_deductions(section))
    p, (least, greatest) = stacked([plate.scantlings for plate in members.plates]), girder.across_plates(members)
    stress, shear = _working_stress(greatest, p.Rp), girder.greatest_shear(members)
    psi = _working_stress(np.maximum(least, 0), p.Rp) / _working_stress(np.maximum(greatest, 0), p.Rp)
    c = np.array([ur_s11.FRAME_FACTORS[plate.panel.frames or "flat"] for plate in members.plates])
    elastic = ur_s11.elastic_plate_stress(p, psi, c, [plate.has_free_edge for plate in members.plates])
    plates = {
        "compression": _or_curved(stress / ur_s11.critical_stress(elastic, p.Rp), members, stress, 0 * shear),
        "shear": _or_curved(
            shear / ur_s11.critical_stress(ur_s11.elastic_shear_stress(p), p.Rp / np.sqrt(3)),
            members,
            0 * stress,
            shear,
        ),
    }
    if not (bars := members.stiffeners):
        return Buckling(members, plates, {})
    p, as_built = (
        stacked([bar.scantlings for bar in bars]),
        stacked([bar.scantlings for bar in members_of(section).stiffeners]),
    )
    stress = _working_stress(girder.compression([bar.foot.imag for bar in bars]), p.Rs)
    plate_usage = stress / elastic[:, [bar.plates for bar in bars]].min(axis=2)
    return Buckling(members, plates, ur_s11.longitudinal_utilisations(p, as_built, stress, plate_usage))


def _working_stress(compression: FloatArray, yield_stress: Values) -> FloatArray:
    k = {R: material_factor(quantity(R, "MPa")) for R in set(yield_stress)}
    return np.where(compression >= 0, np.maximum(compression, [ur_s11.LEAST_STRESS / k[R] for R in yield_stress]), 0)


def _or_curved(flat: FloatArray, members: Members, stress: FloatArray, shear: FloatArray) -> FloatArray:
    """The lesser of the flat and the curved plate's utilisation, for each plate that is round throughout."""
    found = flat.copy()
    for i, plate in enumerate(members.plates):
        if all(strip.strake.panel.is_round for strip in plate.strips):
            radius = 1 / abs(plate.panel.line.curvature)
            curved = ur_s11a_plates.curved_plate_utilisation(plate.scantlings, radius, stress[:, i], shear[:, i])
            found[:, i] = np.minimum(flat[:, i], curved)
    return found


def ur_s11a_section_buckling(section: Section, moments: FloatArray, shears: FloatArray, draught: float) -> Buckling:
    """Each member's utilisation under the worse of (s, 0.7 tau) and (0.7 s, tau).

    The stresses are those with half of each corrosion addition off, and the capacities those with all of it off every
    surface. A plate takes the bending stress at its edges and the shear stress at its middle, and a longitudinal both
    at its foot. Its static pressure is its panel's, or else that of the sea up to the draught.
    Source: UR S11A (June 2015), S11A.1.3 and S11A.4.4.
    """
    girder = _Girder(net_section(section=section, share=0.5) if has_additions(section) else section, moments, shears)
    members = members_of(_net_of_every_surface(section))
    p, (least, greatest) = stacked([plate.scantlings for plate in members.plates]), girder.across_plates(members)
    psi = np.where(greatest > 0, least / np.maximum(greatest, 1e-9), 1.0)
    Flong = [
        np.mean([ur_s11a_plates.edge_factor(e, plate.scantlings.t) if e else 1 for e in plate.edges])
        for plate in members.plates
    ]
    C = ur_s11a_plates.reduction(p, psi, np.array(Flong), [plate.has_free_edge for plate in members.plates])
    shear = girder.shear_at([plate.middle for plate in members.plates])
    pairs = [(on_s * greatest, on_tau * shear) for on_s, on_tau in ur_s11a_plates.STRESS_COMBINATIONS]
    each = [_or_curved(ur_s11a_plates.plate_utilisation(p, *pair, C), members, *pair) for pair in pairs]
    plates = {"plate": np.maximum.reduce(each)}
    if not (bars := members.stiffeners):
        return Buckling(members, plates, {})
    b1 = (C * p.s)[:, [bar.plates for bar in bars]].mean(axis=2)
    p, pressure = stacked([bar.scantlings for bar in bars]), np.array([_pressure(bar, draught) for bar in bars])
    stress, shear = girder.compression([bar.foot.imag for bar in bars]), girder.shear_at([bar[:2] for bar in bars])
    first, second = (
        ur_s11a_stiffeners.stiffener_utilisations(p, np.minimum(b1, p.s), on_s * stress, on_tau * shear, pressure)
        for on_s, on_tau in ur_s11a_plates.STRESS_COMBINATIONS
    )
    return Buckling(members, plates, {mode: np.maximum(first[mode], second[mode]) for mode in first})


def _net_of_every_surface(section: Section) -> Section:
    """A flange also loses breadth, and the web under it gains clear height."""

    def net(panel: Panel) -> Panel:
        def bars(own: Stiffeners) -> Stiffeners:
            tc = quantity(corrosion_addition(own) * (own.profile != "flat"), "mm")
            return replace(own, web_height=own.web_height + tc, flange_breadth=own.flange_breadth - tc)

        groups = [*map(bars, panel.all_stiffeners)]
        return replace(panel, stiffeners=next(iter(groups), None), more_stiffeners=groups[1:])

    if not has_additions(section):
        return section
    return replace(section, panels=[net(panel) for panel in net_section(section=section).panels])


def _pressure(bar: Stiffener, draught: float) -> float:
    """In MPa, and positive on the bare side."""
    panel = bar.panel
    if panel.lateral_pressure is not None:
        return float(panel.lateral_pressure.m_as("MPa"))
    assert panel.stiffeners
    sign = sum((-1 if side == panel.stiffeners.side else 1) for side, space in panel.spaces.items() if space == "sea")
    return sign * _SEA * max(draught - bar.foot.imag, 0)
