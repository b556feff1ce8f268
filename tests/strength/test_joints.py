"""Where panels overlap, touch and support one another."""

from math import radians

import numpy as np
import pytest

from hullproof.strength.joints import held_ends, overlapping


@pytest.mark.parametrize(
    ("other", "overlaps"),
    [
        ((950, 2000), False),
        ((949.5, 2000), True),
        ((-900, 50.5), True),
        ((-900, 49.5), False),
        ((0.9j, 900 + 0.9j), True),
        ((1j, 900 + 1j), False),
        ((0, 900 + 900j), False),
        ((100, 200 + 0.9j), True),  # the long one's far end is 8 mm off the short one's line
    ],
)
def test_panels_overlap_if_they_share_over_50_mm_within_a_millimetre_of_one_line(other, overlaps):
    assert overlapping(np.array([(0, 1000), other], dtype=complex)) == [(0, 1)] * overlaps


@pytest.mark.parametrize(
    ("gap", "angle", "touches", "holds"),
    [(49.5, 0, True, False), (50, 0, False, False), (0, 1.9, True, False), (0, 2.1, True, True), (0, 90, True, True)],
)
def test_a_panel_touches_within_50_mm_and_supports_at_over_two_degrees(gap, angle, touches, holds):
    panels = np.array([(0, 1000), (1000 + gap, 1000 + gap + 1000 * np.exp(1j * radians(angle)))])
    for turned in (panels, 1j * panels):
        touched, held = held_ends(turned, half=False)
        assert (touched[0].tolist(), held[0].tolist()) == ([False, touches], [False, holds])


def test_a_web_holds_the_middle_of_a_plate_and_a_half_is_held_by_its_mirror_image():
    tee = np.array([(0, 1000), (400, 400 + 900j)])
    assert held_ends(tee, half=False)[1].tolist() == [[False, False], [True, False]]
    assert held_ends(np.array([(500j, 1000 + 900j)]), half=True)[1].tolist() == [[True, False]]
