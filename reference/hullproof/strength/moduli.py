"""The section moduli as the rules define them. Lengths are in mm."""

from typing import NamedTuple

import numpy as np

from hullproof.strength.joints import REACH
from hullproof.strength.properties import rectangles
from hullproof.strength.section import Section
from hullproof.strength.strakes import Strake

_AT_SIDE = 0.02  # of the half breadth
_CAMBER = np.sin(np.radians(15))
_KEEL = 1000.0  # plating that is no further under z = 0 is a keel, and the baseline is still at zero


class Fibre(NamedTuple):
    """The highest or the lowest part of a panel's plating or stiffeners. Its lever is positive above the axis."""

    panel: str
    lever: float
    yield_stress: float
    is_plating: bool


def deck_at_side(section: Section, depth: float | None = None) -> float:
    """The height of the deck at side: the highest plating within 2 % of the half breadth of the ship's side.

    A rounded gunwale or tumblehome hides it. So a moulded `depth` stands instead, if it is no lower and there is
    plating as high.
    """
    points = np.concatenate([strake.line.points for strake in section.strakes])
    off_centre = np.abs(points.real - (points.real.min() + points.real.max()) / 2)
    found = float(points.imag[off_centre >= (1 - _AT_SIDE) * off_centre.max()].max())
    return depth if depth and found - REACH <= depth <= points.imag.max() + REACH else found


def furthest_fibres(section: Section, neutral_axis: float) -> list[Fibre]:
    """For each panel's plating and for its stiffeners, the highest and the lowest fibre, at mid-thickness."""
    r, fibres = rectangles(section), []
    for member in np.unique(r.member).astype(int).tolist():
        own = r.member == member
        name, R = section.panels[member // 2].name, float(r.yield_stress[own][0])
        heights = (r.z + r.reach)[own].max(), (r.z - r.reach)[own].min()
        fibres += [Fibre(name, float(z - neutral_axis), R, member % 2 == 0) for z in heights]
    return fibres


def ur_s5_fibres(section: Section, neutral_axis: float, depth: float | None = None) -> list[Fibre]:
    """The same fibres, with the levers that UR S5 gives the deck and the keel.

        keel:                 to the baseline
        deck:                 to the deck at side, whatever its camber
        trunk or coaming:     the greatest y (0.9 + 0.2 x/B) of its plating, if that is more than the deck's

    y is a point's height over the neutral axis, x its distance from the centreline, and B the section's breadth. Camber
    is plating that runs on from the deck at side at under 15 deg. All other plating above the deck at side is a trunk
    or a coaming, so leave out any that longitudinal bulkheads or deep girders do not carry. Leave out large openings
    too. Source: UR S5 Corr.1.
    """
    height = deck_at_side(section, depth)
    points = np.concatenate([strake.line.points for strake in section.strakes])
    lowest, B = float(points.imag.min()), np.ptp(points.real)
    keel = (0.0 if -_KEEL < lowest < REACH else lowest) - neutral_axis
    highest = dict.fromkeys((panel.name for panel in section.panels), height - neutral_axis)
    for strake in _trunks(section, height):
        x, y = strake.line.points.real - points.real.min() - B / 2, strake.line.points.imag - neutral_axis
        highest[strake.panel.name] = max(highest[strake.panel.name], float(np.max(y * (0.9 + 0.2 * np.abs(x) / B))))
    return [
        fibre._replace(
            lever=keel
            if fibre.lever + neutral_axis <= lowest + 1
            else float(np.clip(fibre.lever, keel, highest[fibre.panel]))
        )
        for fibre in furthest_fibres(section, neutral_axis)
    ]


def _trunks(section: Section, height: float) -> list[Strake]:
    above = {i for i, strake in enumerate(section.strakes) if strake.line.points.imag.max() > height + REACH}
    flat = {i for i in above if np.ptp(section.strakes[i].line.points.imag) < _CAMBER * section.strakes[i].line.length}
    camber = {i for i in flat if section.strakes[i].line.points.imag.min() <= height + REACH}
    touches = section.joints.distance.min(axis=1) < REACH
    while more := {i for i in flat - camber if touches[i, list(camber)].any()}:
        camber |= more
    ends_under = {
        i
        for i in above - camber
        if (section.joints.distance[i, section.joints.ends[i].imag.argmax(), list(camber)] < REACH).any()
    }
    return [section.strakes[i] for i in sorted(above - camber - ends_under)]
