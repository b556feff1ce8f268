"""The points from which FORM starts."""

from math import radians

import numpy as np
import pytest

from hullproof.reliability.starts import nudged, ray_crossings, spread_out


def test_each_ray_gives_its_first_quarter_step_past_zero_within_a_radius_of_ten():
    radii = np.linalg.norm(ray_crossings(lambda u: 2 - np.linalg.norm(u, axis=1).round(9), 3), axis=1)
    assert radii == pytest.approx([2.25] * (6 + 200))
    assert ray_crossings(lambda u: 0.9 - np.linalg.norm(u, axis=1), 2)[:4].tolist() == [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
    ]
    assert [len(ray_crossings(lambda u, r=r: r - np.abs(u[:, 0]), 1)) for r in (0.1, 9.9, 10.1)] == [202, 202, 0]


def test_starts_are_thirty_degrees_apart_and_at_most_eight():
    def kept(angles):
        points = np.array([(np.cos(radians(a)), np.sin(radians(a))) for a in angles])
        return [np.degrees(np.arctan2(y, x)) % 360 for x, y in spread_out(points)]

    assert kept([0, 29.5, 30.5, 90]) == pytest.approx([0, 30.5, 90])
    assert kept(range(0, 360, 36)) == pytest.approx(range(0, 8 * 36, 36))


def test_a_nudge_is_half_a_unit_long():
    assert np.linalg.norm(nudged(np.ones(3)) - 1) == pytest.approx(0.5)
