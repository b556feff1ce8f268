"""The buckling of a whole section under the hull girder's loads, by UR S11 or by UR S11A, in N, mm and MPa.

A utilisation is an array with a row for each load case, and a column for each plate or each longitudinal.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hullproof.errors import inside
from hullproof.rules.materials import material_factor
from hullproof.strength import ur_s11_buckling as ur_s11
from hullproof.strength import ur_s11a_plates, ur_s11a_stiffeners
from hullproof.strength.members import Members, Plate, Stiffener, members_of, stacked
from hullproof.strength.panels import Panel, Stiffeners
from hullproof.strength.properties import section_properties
from hullproof.strength.section import Section, corrosion_addition, has_additions, net_section
from hullproof.strength.shear_flow import unit_shear_flow
from hullproof.strength.spaces import less_standard_deductions
from hullproof.strength.strakes import Strake
from hullproof.units import quantity
from hullproof.units.arguments import GRAVITY, SEA_WATER_DENSITY, FloatArray

_SEA = float((SEA_WATER_DENSITY * GRAVITY).m_as("MPa/mm"))
_LEAST_PSI = -1e3  # of a plate with next to no compression, or none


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

    def across(self, plates: list[Plate]) -> tuple[FloatArray, FloatArray]:
        """The least and the greatest compression in each plate."""
        edges = np.array([self.compression(list(z)) for z in zip(*(plate.heights for plate in plates), strict=True)])
        return edges.min(axis=0), edges.max(axis=0)

    def thickness(self, strake: Strake) -> float:
        return float(self.section.panels[strake.number].thickness.magnitude)

    def shear_at_feet(self, bars: list[Stiffener]) -> FloatArray:
        unit = [self.flow.at(bar.strake, bar.station) / self.thickness(bar.strake) for bar in bars]
        return np.outer(self.shears, np.abs(unit))

    def shear_at_middles(self, plates: list[Plate]) -> FloatArray:
        unit = [self.flow.at(*plate.middle) / self.thickness(plate.thinnest) for plate in plates]
        return np.outer(self.shears, np.abs(unit))

    def greatest_shear(self, plates: list[Plate]) -> FloatArray:
        unit = [max(self.flow.largest(*s) / self.thickness(s.strake) for s in plate.strips) for plate in plates]
        return np.outer(self.shears, unit)


def ur_s11_section_buckling(section: Section, moments: FloatArray, shears: FloatArray) -> Buckling:
    """Each working stress over its critical one, with 1.1 on a longitudinal's column and torsional modes.

    The stresses are those of the gross section, and the capacities those after the standard deduction. A plate takes
    its greatest compression and its greatest shear stress, and a longitudinal the compression at its foot. Compression
    is at least 30/k, at both edges of a plate. The modes do not interact. The rule has no curved plate, so a round
    bilge is checked as a flat one, or by UR S11A's curved plate if that is the stronger.
    Source: UR S11 Rev.10, S11.5.4 and S11.5.5.
    """
    girder, members = _Girder(section, moments, shears), members_of(less_standard_deductions(section))
    plates, bars = members
    floors = _least_stresses(section)
    p, is_free = stacked([plate.scantlings for plate in plates]), np.array([plate.has_free_edge for plate in plates])
    (least, greatest), floor = girder.across(plates), np.array([floors[plate.scantlings.Rp] for plate in plates])
    stress, shear = _working_stress(greatest, floor), girder.greatest_shear(plates)
    psi = np.maximum(least, floor) / np.maximum(greatest, floor)
    c = np.array([ur_s11.FRAME_FACTORS[plate.panel.frames or "flat"] for plate in plates])
    elastic, none = ur_s11.elastic_plate_stress(p, psi, c, is_free), np.zeros(stress.shape)
    critical_shear = ur_s11.critical_stress(ur_s11.elastic_shear_stress(p, is_free), p.Rp / np.sqrt(3))
    of_plates = {
        "compression": _or_curved(stress / ur_s11.critical_stress(elastic, p.Rp), plates, stress, none),
        "shear": _or_curved(shear / critical_shear, plates, none, shear),
    }
    if not bars:
        return Buckling(members, of_plates, {})
    p, as_built = (stacked([bar.scantlings for bar in own]) for own in (bars, members_of(section).stiffeners))
    floor = np.array([floors[bar.scantlings.Rs] for bar in bars])
    stress = _working_stress(girder.compression([bar.foot.imag for bar in bars]), floor)
    plate_usage = stress / elastic[:, [bar.plates for bar in bars]].min(axis=2)
    return Buckling(members, of_plates, ur_s11.longitudinal_utilisations(p, as_built, stress, plate_usage))


def _least_stresses(section: Section) -> dict[float, float]:
    """30/k, under each yield stress that the section has."""
    found = {}
    for panel in section.panels:
        with inside(f"section.{panel.name}"):
            for R in (panel.yield_stress, *(bars.yield_stress for bars in panel.all_stiffeners)):
                found[R.magnitude] = ur_s11.LEAST_STRESS / material_factor(R)
    return found


def _working_stress(compression: FloatArray, floor: FloatArray) -> FloatArray:
    """None in tension. What is on the neutral axis, within rounding, is in compression under either moment."""
    return np.where(compression > -1e-6, np.maximum(compression, floor), 0)


def _or_curved(flat: FloatArray, plates: list[Plate], stress: FloatArray, shear: FloatArray) -> FloatArray:
    """With each round plate's utilisation in place of the flat one's. It is a single field if nothing divides it."""
    found = flat.copy()
    for i, plate in enumerate(plates):
        if plate.radius:
            found[:, i] = ur_s11a_plates.curved_plate_utilisation(
                plate.scantlings, plate.radius, plate.is_whole_run, stress[:, i], shear[:, i], flat[:, i]
            )
    return found


def ur_s11a_section_buckling(section: Section, moments: FloatArray, shears: FloatArray, draught: float) -> Buckling:
    """Each member's utilisation under the worse of (s, 0.7 tau) and (0.7 s, tau).

    The stresses are those with half of each corrosion addition off, and the capacities those with all of it off every
    surface. A plate takes the bending stress at its edges and the shear stress at its middle, and a longitudinal both
    at its foot. Its static pressure is its panel's, or else that of the sea up to the draught: a tank's is not
    added. A plate in tension is wholly effective.
    Source: UR S11A (June 2015), S11A.1.3 and S11A.4.4.
    """
    girder = _Girder(net_section(section=section, share=0.5) if has_additions(section) else section, moments, shears)
    members = members_of(_net_of_every_surface(section))
    plates, bars = members
    p, is_free = stacked([plate.scantlings for plate in plates]), np.array([plate.has_free_edge for plate in plates])
    (least, greatest), shear = girder.across(plates), girder.shear_at_middles(plates)
    psi = np.maximum(least / np.maximum(greatest, 1e-9), _LEAST_PSI)
    Flong = np.array([_mean_edge_factor(plate) for plate in plates])
    C, Ctau = ur_s11a_plates.reduction(p, psi, Flong, is_free), ur_s11a_plates.shear_reduction(p, is_free)
    pairs = [(on_s * greatest, on_tau * shear) for on_s, on_tau in ur_s11a_plates.STRESS_COMBINATIONS]
    each = [_or_curved(ur_s11a_plates.plate_utilisation(p, *pair, C, Ctau), plates, *pair) for pair in pairs]
    of_plates = {"plate": np.maximum.reduce(each)}
    if not bars:
        return Buckling(members, of_plates, {})
    Cx = np.where(greatest > 0, ur_s11a_plates.longitudinal_reduction(p, psi, Flong, is_free), 1.0)
    b1 = (Cx * [plate.width for plate in plates])[:, [bar.plates for bar in bars]].mean(axis=2)
    p, pressure = stacked([bar.scantlings for bar in bars]), np.array([_pressure(bar, draught) for bar in bars])
    stress, shear = girder.compression([bar.foot.imag for bar in bars]), girder.shear_at_feet(bars)
    first, second = (
        ur_s11a_stiffeners.stiffener_utilisations(p, np.minimum(b1, p.s), on_s * stress, on_tau * shear, pressure)
        for on_s, on_tau in ur_s11a_plates.STRESS_COMBINATIONS
    )
    return Buckling(members, of_plates, {mode: np.maximum(first[mode], second[mode]) for mode in first})


def _mean_edge_factor(plate: Plate) -> float:
    return sum(ur_s11a_plates.edge_factor(bar, plate.scantlings.t) if bar else 1 for bar in plate.edges) / 2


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
