"""Section properties, on sections small enough to work by hand."""

import pytest

from hullproof import strength
from hullproof.strength.properties import modulus_of_each_steel
from tests.strength.specimens import outline, panel, section


@pytest.mark.parametrize("start", [(0, 1), (0.08, 1.06)], ids=["upwards", "downwards"])
def test_a_thick_inclined_plate(start):
    """100 mm by 40 mm, at a sine of 0.6: I = A (b^2 sin^2 + t^2 cos^2) / 12, and its ends are 30 mm from the axis."""
    end = (0.08, 1.06) if start == (0, 1) else (0, 1)
    found = strength.section_properties(section=outline(start, end, thickness="40 mm"))
    inertia = 4000 * (60**2 + 32**2) / 12
    assert found.inertia.m_as("mm^4") == pytest.approx(inertia)
    assert [found.deck_modulus.m_as("mm^3"), found.bottom_modulus.m_as("mm^3")] == pytest.approx([inertia / 30] * 2)
    assert found.first_yield_moment.m_as("N*mm") == pytest.approx(315 * inertia / 30)


def test_two_flanges_of_different_steels():
    """A deck of 80,000 mm^2 and a bottom of 40,000, 3 m apart: the axis is 2 m up."""
    flanges = section(panel(yield_stress="235 MPa"), panel((0, 3), (4, 3), thickness="20 mm"))
    inertia = 40e3 * (2000**2 + 10**2 / 12) + 80e3 * (1000**2 + 20**2 / 12)
    moduli = {R.m_as("MPa"): Z.m_as("mm^3") for R, Z in modulus_of_each_steel(section=flanges)}
    assert moduli == pytest.approx({235: inertia / 2000, 315: inertia / 1000})
    found = strength.section_properties(section=flanges)
    assert found.first_yield_moment.m_as("N*mm") == pytest.approx(235 * inertia / 2000)


def test_the_plastic_axis_may_lie_in_the_top_half_of_the_deck():
    """The bottom's force is balanced by the deck's middle 2 mm, and the 9 mm on either side make a couple."""
    flanges = section(panel(end=(0.8, 0)), panel((0, 3), (4, 3), thickness="20 mm"))
    plastic = strength.section_properties(section=flanges).plastic_moment
    assert plastic.m_as("N*mm") == pytest.approx(315 * (8000 * 3000 + 4000 * 9 * 11), rel=1e-9)
