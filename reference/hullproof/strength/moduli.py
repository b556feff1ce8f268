"""The section moduli as the rules define them. Lengths are in mm."""

from typing import NamedTuple

import numpy as np

from hullproof.strength.joints import REACH
from hullproof.strength.lines import Line, Points
from hullproof.strength.properties import rectangles
from hullproof.strength.section import Section
from hullproof.strength.strakes import Strake

_CAMBER = np.sin(np.radians(15))


class Fibre(NamedTuple):
    """The highest or the lowest part of a panel's plating or stiffeners. Its lever is positive above the axis."""

    panel: str
    lever: float
    yield_stress: float
    is_plating: bool


def _points(section: Section) -> Points:
    return np.concatenate([strake.line.points for strake in section.strakes])


def _is_flat(line: Line) -> bool:
    return bool(np.ptp(line.points.imag) < _CAMBER * line.length)


def _highest(points: Points) -> complex:
    return complex(points[points.imag.argmax()])


def deck_at_side(section: Section, depth: float | None = None) -> float:
    """The height of the deck at side: the moulded `depth`, or else the top of the side shell.

    The side shell runs up from the greatest breadth for as long as it slopes at over 15 deg, and so through tumblehome
    and a rounded gunwale. A depth is not this section's if it is under the top of the greatest breadth, as where there
    is sheer, or if it is over all the plating. The top of the side shell then stands.
    """
    points = _points(section)
    middle = (points.real.min() + points.real.max()) / 2
    off_centre = np.abs(points.real - middle)
    top = _highest(points[off_centre > off_centre.max() - REACH])
    if depth and top.imag - REACH <= depth <= points.imag.max() + REACH:
        return depth
    steep = [(strake.line, _highest(strake.line.points)) for strake in section.strakes if not _is_flat(strake.line)]
    while higher := [end for line, end in steep if end.imag > top.imag and line.distance(top) < REACH]:
        top = max(higher, key=lambda end: abs(end.real - middle))
    return top.imag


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
    is plating that runs on from the deck at side at under 15 deg. All plating above the deck is a trunk or a coaming,
    so leave out any that longitudinal bulkheads or deep girders do not carry. Leave out large openings too.

    The baseline is z = 0, and a bar keel may hang under it. Where the bottom is over 50 mm from it, as at the ends of
    a ship, the lowest plating stands for it. A fibre that is nearer to the axis keeps its own lever, so that a weaker
    steel under the deck is seen. Source: UR S5 Corr.1. The earlier CSR for tankers has the same levers, in Sec 8/1.2.2.
    """
    height, points = deck_at_side(section, depth), _points(section)
    bottom, B = points.imag.min(), np.ptp(points.real)
    keel = _baseline(section) - neutral_axis
    highest = dict.fromkeys((panel.name for panel in section.panels), height - neutral_axis)
    for strake in _trunks(section, height):
        x, y = strake.line.points.real - points.real.min() - B / 2, strake.line.points.imag - neutral_axis
        highest[strake.panel.name] = max(highest[strake.panel.name], float(np.max(y * (0.9 + 0.2 * np.abs(x) / B))))

    def lever(fibre: Fibre) -> float:
        is_lowest = np.isclose(fibre.lever + neutral_axis, bottom, atol=1)
        return keel if is_lowest else float(np.clip(fibre.lever, keel, highest[fibre.panel]))

    return [fibre._replace(lever=lever(fibre)) for fibre in furthest_fibres(section, neutral_axis)]


def _baseline(section: Section) -> float:
    lowest = float(_points(section).imag.min())
    lines = [strake.line.points for strake in section.strakes]
    bottom = min((points.imag.min() for points in lines if np.ptp(points.real) > REACH), default=lowest)
    return 0.0 if abs(bottom) < REACH else lowest


def _trunks(section: Section, height: float) -> list[Strake]:
    """The plating that stands above the deck, whose height at side is given."""
    lines = [strake.line for strake in section.strakes]
    flat = {i for i, line in enumerate(lines) if _is_flat(line) and line.points.imag.max() > height + REACH}
    camber = {i for i in flat if lines[i].points.imag.min() <= height + REACH}
    touches = section.joints.distance.min(axis=1) < REACH
    while more := {i for i in flat - camber if touches[i, list(camber)].any()}:
        camber |= more
    decks = [np.sort(lines[i].points) for i in camber]

    def is_above(points: Points) -> bool:
        under = [points.imag <= np.interp(points.real, deck.real, deck.imag, height, height) + REACH for deck in decks]
        return not np.any([points.imag <= height + REACH, *under], axis=0).all()

    return [strake for strake in section.strakes if is_above(strake.line.points)]
