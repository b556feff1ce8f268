"""Hulls, masses and their balance, on boxes and wedges that have closed forms."""

from math import exp, pi

import numpy as np
import pytest
from scipy import integrate

from hullproof import loads
from hullproof.errors import ConvergenceError, InputError
from hullproof.hull.offsets import Sections
from hullproof.loads.integration import AlongTheHull
from hullproof.units import quantity as q
from tests.unit.specimens import box_hull, making, mass, on_wave, said

still = making(loads.still_water_balance, hull=box_hull())


def hull(x, z, y):
    return loads.Hull(
        x=q(np.array(x, float), "m"), z=q(np.array(z, float), "m"), half_breadth=q(np.array(y, float), "m")
    )


def prism(z, y, ends=(0, 100)):
    return hull(np.repeat(ends, len(z)), np.tile(z, len(ends)), np.tile(y, len(ends)))


def floating_at(aft, fore):
    """The mass that gives a box 20 m wide those draughts."""
    return mass(tonnes_per_metre=(20.5 * aft, 20.5 * fore))


REFUSALS = {
    "half_breadth: has 1 values": lambda: hull([0, 9], [0, 1], [1]),
    "mass_per_length: has 1 values": lambda: mass(tonnes_per_metre=[1]),
    "the station at 2 m has only one offset": lambda: hull([0, 1, 1, 2, 3], [0, 0, 1, 0, 1], [1] * 5),
    "has over 2,000 stations": lambda: prism([0, 1], [1, 1], range(2001)),
    "or 1,000 offsets at one": lambda: hull([0, 0] + [9] * 1001, range(1003), [1] * 1003),
    "mass: runs from -0.001 to 100 m": lambda: still(mass=mass((-0.001, 100))),
    "mass: runs from 0 to 100.001 m": lambda: still(mass=mass((0, 50, 100.001), (99, 99, 99))),
    "displaces only 20,500 t": lambda: still(mass=floating_at(10.02, 10.02)),
    "finds no balance": lambda: still(mass=floating_at(10.005, 10.005)),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()


def test_a_hull_may_have_two_thousand_stations_or_a_thousand_offsets_at_one():
    assert prism([0, 1], [1, 1], range(2000)).length == q("1999 m")
    assert prism(range(1000), [1] * 1000).length == q("100 m")


def test_offsets_in_any_order_are_sorted_and_those_at_one_height_keep_theirs():
    assert prism([1, 0, 2], [5, 4, 6]).half_breadth.magnitude.tolist() == [4, 5, 6] * 2
    assert hull([0, 0, 9, 9], [0, 0, 0, 1], [1, 2, 3, 4]).half_breadth.magnitude.tolist() == [1, 2, 3, 4]


def test_a_wall_side_adds_one_offset_above_the_top_of_each_station():
    raised = prism([0, 2], [1, 3], (0, 0.5)).wall_sided_to(depth=q("5 m"))
    assert (raised.z.magnitude.tolist(), raised.half_breadth.magnitude.tolist()) == ([0, 2, 5] * 2, [1, 3, 3] * 2)


def test_a_uniform_mass_runs_from_end_to_end_however_light_the_hull():
    even = loads.uniform_mass(hull=hull([0, 0.1, 0.1], [0, 0, 0.1], [0, 0.01, 0.01]), draught=q("0.1 m"))
    assert even.x.m_as("m").tolist() == [0, 0.1]
    assert even.total.m_as("kg") == pytest.approx(1025 * 0.02 * 0.1 * 0.1 / 2)


@pytest.mark.parametrize("level", [0.5, 2, 4.5])
def test_the_decayed_area_of_a_flared_section_against_quadrature(level):
    z, y = [1, 3, 4, 5], [1, 4, 4.5, 6]
    found = Sections.of(prism(z, y)).decayed_area(np.full(2, level), 0.2)
    strip = lambda at: 2 * np.interp(at, z, y) * exp(-0.2 * (level - at))  # noqa: E731
    assert found == pytest.approx([integrate.quad(strip, 1, max(level, 1), points=z)[0]] * 2, rel=1e-9)


def test_the_integration_has_two_hundred_cells_is_exact_for_a_cubic_and_has_no_mass_beyond_the_given():
    cuts = np.array([0.0, 50, 100])
    along = AlongTheHull(Sections.of(prism([0, 1], [1, 1])), mass((20, 70), (0.002, 0.002)), cuts)
    assert along.dx == pytest.approx([0.25] * 400)
    assert np.all(np.diff(along.x) > 0)
    assert along.integral(along.x**3, cuts) == pytest.approx(cuts**4 / 4, rel=1e-12)
    assert along.integral(along.mass, cuts) == pytest.approx([0, 60, 100])


def test_a_mass_may_overhang_by_rounding_error_only():
    far = prism([0, 10], [10, 10], (1000, 1100))
    assert still(hull=far, mass=mass((1000 - 5e-8, 1100 + 5e-8))).draught.m_as("m") == pytest.approx(5)
    for ends in ((1000 - 2e-7, 1100), (1000, 1100 + 2e-7)):
        with pytest.raises(InputError, match="mass: runs from"):
            still(hull=far, mass=mass(ends))


def test_the_water_level_is_the_trimmed_waterline_plus_the_wave():
    result, x = on_wave(mass=floating_at(6, 4), wave_height="2 m"), np.linspace(0, 100, 201)
    assert result.still_water.water_level.m_as("m") == pytest.approx(6 - x / 50)
    assert result.on_wave[0].water_level.m_as("m") == pytest.approx(6 - x / 50 - np.cos(2 * pi * x / 100))


@pytest.mark.parametrize(("aft", "fore"), [(22, 1), (1, 22)])
def test_a_trim_of_over_a_fifth_of_the_length_is_refused(aft, fore):
    deep = box_hull(depth="30 m")
    with pytest.raises(ConvergenceError, match="a fifth of its length"):
        still(hull=deep, mass=floating_at(aft, fore))
    assert still(hull=deep, mass=floating_at(0.9 * aft, 0.9 * fore)).trim.m_as("m") == pytest.approx(0.9 * (aft - fore))


def test_a_hull_just_awash_floats_and_is_not_reported():
    assert still(mass=floating_at(9.995, 9.995)).draught.m_as("m") == pytest.approx(9.995)
    assert said(still, mass=floating_at(9.995, 9.995)) == ""


@pytest.mark.parametrize(("aft", "submerged"), [(8.005, False), (8.02, True), (3, False)])
def test_the_deck_is_submerged_where_the_water_is_a_thousandth_of_the_depth_above_it(aft, submerged):
    """The deck is at 8 m aft and 12 m forward. The keel is at 2 m, so the depth is 10 m."""
    x = np.repeat([0, 50, 50.5, 100], 3)
    stepped = hull(x, [2, 2.5, 8] * 2 + [2, 2.5, 12] * 2, [10] * 12)
    assert ("deck is under water" in said(still, hull=stepped, mass=floating_at(aft - 2, 5))) == submerged


def test_one_phase_with_a_dry_keel_or_a_wet_deck_is_enough_for_a_warning():
    """Under the crest amidships the trough is at the ends, where the shallower one has a draught of 1 m."""
    light, deep = ({"mass": floating_at(*draughts), "wave_height": "2.4 m"} for draughts in ((1, 5), (9, 5)))
    assert [b.keel_is_dry for b in on_wave(**light).on_wave[::2]] == [True, False]
    assert [b.deck_is_submerged for b in on_wave(**deep).on_wave[::2]] == [False, True]
    assert "keel comes out" in said(on_wave, **light)
    assert "deck is under water" in said(on_wave, **deep)


@pytest.mark.parametrize(("phases", "few"), [(23, True), (24, False)])
def test_fewer_than_24_phases_are_reported(phases, few):
    assert ("Take 24 or more" in said(on_wave, phases=phases)) == few


def test_the_wave_moves_five_degrees_at_a_time_by_default():
    result = loads.design_wave_loads(hull=prism([0, 10], [10, 10]), mass=mass(), wave_height=q("1 m"))
    assert result.phase.m_as("deg") == pytest.approx(np.arange(0, 360, 5))


@pytest.mark.parametrize("decks", [(8, 12), (12, 8)])
def test_between_two_stations_the_higher_deck_counts(decks):
    sheered = hull(np.repeat([0, 100], 3), [0, 1, decks[0], 0, 1, decks[1]], [10] * 6)
    balance = still(hull=sheered, mass=loads.mass_like_buoyancy(hull=sheered, draught=q("9 m")))
    assert (balance.draught.m_as("m"), balance.deck_is_submerged) == (pytest.approx(9), False)


def test_a_mass_may_have_ten_thousand_points_and_no_more():
    assert mass(range(10_000), [1] * 10_000).total.m_as("t") == pytest.approx(9999)
    with pytest.raises(InputError, match="10,000"):
        mass(range(10_001), [1] * 10_001)
