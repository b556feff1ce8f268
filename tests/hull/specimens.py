"""Small valid inputs of `hullproof.hull`, each of which a test changes in one respect."""

import numpy as np

from hullproof import loads
from hullproof.units import quantity as q
from tests.calls import making

box_hull = making(loads.hull_from_particulars, length="100 m", breadth="20 m", depth="10 m", block_coefficient=1)


def mass(x=(0, 100), tonnes_per_metre=(102.5, 102.5)):
    """By default, what floats `box_hull` level at 5 m."""
    return loads.MassDistribution(x=q(x, "m"), mass_per_length=q(tonnes_per_metre, "t/m"))


def hull(x, z, y):
    return loads.Hull(
        x=q(np.array(x, float), "m"), z=q(np.array(z, float), "m"), half_breadth=q(np.array(y, float), "m")
    )


def prism(z, y, ends=(0, 100)):
    return hull(np.repeat(ends, len(z)), np.tile(z, len(ends)), np.tile(y, len(ends)))


def floating_at(aft, fore):
    """The mass that gives a box 20 m wide those draughts."""
    return mass(tonnes_per_metre=(20.5 * aft, 20.5 * fore))
