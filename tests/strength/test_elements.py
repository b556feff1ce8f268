"""Dividing a section into stiffeners, plate strips and hard corners."""

from math import cos, radians, sin

import numpy as np
import pytest

from hullproof.strength.elements import elements_of
from tests.strength.specimens import flat_bars, outline, panel, section, square


def groups(of):
    return {group.kind: group for group in elements_of(of)}


def corner_area(of):
    return sum(group.area.sum() for group in elements_of(of) if group.kind == "corner")


def test_a_stiffener_element_yields_at_the_mean_of_its_steels():
    stiffened = groups(outline((0, 0), (0, 4), stiffeners=flat_bars(yield_stress="235 MPa")))["stiffener"]
    assert stiffened.stress(np.full(4, -1.0), buckling=True) == pytest.approx([-(0.8 * 315 + 0.2 * 235)] * 4)


@pytest.mark.parametrize("ends", [((5, 1), (5, 7)), ((5, 7), (5, 1))])
def test_an_upright_plate_is_cut_into_sixty_equal_strips(ends):
    (plate,) = elements_of(outline(*ends))
    assert np.sort(plate.z) == pytest.approx(np.arange(1050, 7000, 100))
    assert plate.area == pytest.approx([1000] * 60)


def test_a_strip_is_never_higher_than_a_sixtieth_of_the_depth():
    """The ends of 250 mm take three strips each, and the 5.5 m between them 55. A level plate needs no cutting."""
    (plate,) = elements_of(section(panel((5, 1), (5, 7), thickness="12.5 mm"), panel((0, 3), (4, 3))))
    assert plate.z.size == 3 + 55 + 3 + 3


def test_a_hard_corner_reaches_twenty_thicknesses_or_half_way_across():
    assert corner_area(square()) == pytest.approx(8 * 200 * 10)
    assert corner_area(outline((0, 0), (4, 0), (4, 0.3))) == pytest.approx((200 + 150) * 10)


@pytest.mark.parametrize(("angle", "hard"), [(29, False), (30, False), (30.5, True), (90, True)])
def test_a_knuckle_is_hard_at_over_thirty_degrees(angle, hard):
    knuckle = outline((1, 1), (4, 1), (4 + 3 * cos(radians(angle)), 1 + 3 * sin(radians(angle))))
    assert corner_area(knuckle) == pytest.approx(4000 * hard)


@pytest.mark.parametrize(
    ("foot", "hard"), [((6, 1.009), True), ((6, 1.011), False), ((12, 1), False), ((0.5, 1), False)]
)
def test_a_web_is_joined_if_it_stands_within_a_thousandth_of_the_sections_size_of_the_plating(foot, hard):
    joint = section(panel((1, 1), (11, 1)), panel(foot, (foot[0], 3)))
    assert corner_area(joint) == pytest.approx(2000 * hard)


@pytest.mark.parametrize(("rise", "hard"), [(0.8, False), (1.2, True)])
def test_a_half_section_meets_its_mirror_image_at_twice_the_deadrise(rise, hard):
    """The deadrise is 11 or 17 degrees."""
    assert corner_area(outline((0, 1), (4, 1 + rise), half=True)) == pytest.approx(4000 * hard)


def test_a_flange_on_one_side_has_no_mirror_image_on_its_own_side():
    assert corner_area(section(panel((1, 1), (2, 1)), panel((4, 0), (4, 2)), half=True)) == 0
