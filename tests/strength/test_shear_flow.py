from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from hullproof import strength
from hullproof.errors import InputError, MethodWarning
from hullproof.strength.shear_flow import unit_shear_flow
from hullproof.units import quantity as q
from tests.strength.specimens import flat_bars, outline, panel, section

pytestmark = pytest.mark.filterwarnings("ignore::hullproof.errors.MethodWarning")

BOTTOM = panel((0, 0), (20, 0), thickness="20 mm")
SIDE = panel((20, 0), (20, 20), thickness="15 mm")
DECK = panel((20, 20), (0, 20), thickness="16 mm")


def bulkhead(start=(8, 0), end=(8, 20)):
    return panel(start, end, thickness="12 mm")


def largest_flows(*panels):
    """Of a half, in 1e-6/mm."""
    half = section(*panels, half=True)
    flow = unit_shear_flow(half)
    return [1e6 * flow.largest(strake) for strake in half.strakes[: len(panels)]]


@pytest.mark.parametrize(
    ("more", "wall", "flows", "share"),
    [
        ([], 1, [22.651, 26.564, 21.205], 0.5),
        ([bulkhead()], 1, [10.052, 13.727, 8.9877], 0.24627),
        ([bulkhead()], 3, [10.877, 13.818, 10.026], 0.25373),
    ],
)
def test_walls_of_a_box_agree_with_a_second_calculation(more, wall, flows, share):
    """At the bottom, the neutral axis and the deck."""
    box = section(BOTTOM, SIDE, DECK, *more, half=True)
    flow, strake = unit_shear_flow(box), box.strakes[wall]
    found = [flow.at(strake, 0), flow.largest(strake), flow.at(strake, 20_000)]
    assert 1e6 * np.array(found) == pytest.approx(flows, rel=1e-4)
    assert flow.share(strake) == pytest.approx(share, rel=1e-4)


def test_flow_is_positive_along_the_line():
    box = outline((-2, 0), (2, 0), (2, 4), (-2, 4), (-2, 0))
    flow, (_, up, _, down) = unit_shear_flow(box), box.strakes
    assert flow.at(up, 1000) == pytest.approx(-flow.at(down, 3000))
    assert flow.at(up, 1000) > 0


def test_at_a_step_the_larger_side_counts_but_a_stretch_has_only_its_own():
    box = section(replace(BOTTOM, stiffeners=flat_bars(count=1)), SIDE, DECK, half=True)
    flow, bottom = unit_shear_flow(box), box.strakes[0]
    before, after = flow.at(bottom, 9999.9), flow.at(bottom, 10_000.1)
    assert after / before == pytest.approx(1.01, abs=2e-4)
    assert flow.at(bottom, 10_000) == flow.largest(bottom, 10_000, 10_000) == pytest.approx(after, rel=1e-4)
    assert flow.largest(bottom, 0, 10_000) == flow.largest(bottom, 10_000, 0) == pytest.approx(before, rel=1e-4)


def test_stretch_has_the_peak_only_if_it_holds_the_neutral_axis():
    box = section(BOTTOM, SIDE, DECK, half=True)
    flow, side = unit_shear_flow(box), box.strakes[1]
    assert flow.largest(side, 5000, 15_000) == flow.largest(side)
    assert flow.largest(side, 12_000) == flow.at(side, 12_000)


def test_strake_of_a_thinned_copy_is_known():
    gross = outline((0, 0), (4, 0), (4, 4), (0, 4), half=True, corrosion_addition="2 mm")
    flow, net = unit_shear_flow(gross), strength.net_section(section=gross)
    assert [*map(flow.largest, net.strakes)] == [*map(flow.largest, gross.strakes)]


@pytest.mark.parametrize("miss", [-0.049, -0.01, 0.01, 0.049])
def test_ends_that_miss_within_reach_are_joined(miss):
    side = panel((20, miss), (20, 20), thickness="15 mm")
    deck = panel((20 - miss, 20), (0, 20), thickness="16 mm")
    found = largest_flows(BOTTOM, side, deck, bulkhead((8, miss), (8, 20 - miss)))
    assert found == pytest.approx(largest_flows(BOTTOM, SIDE, DECK, bulkhead()), rel=0.005)


@pytest.mark.parametrize("rows", [1, 5])
def test_short_rows_carry_the_whole_flow(rows):
    heights = [0, *(9.2 + 0.021 * np.arange(rows + 1)), 20]
    sides = [panel((20, a), (20, b), thickness="2 mm" if b - a < 1 else "15 mm") for a, b in pairwise(heights)]
    assert largest_flows(*sides, BOTTOM, DECK)[: rows + 2] == pytest.approx([26.564] * (rows + 2), rel=1e-3)


def test_bulkhead_that_crosses_a_deck_is_the_same_as_two_that_end_on_it():
    others = BOTTOM, SIDE, DECK, panel((0, 3), (20, 3))
    crossing = largest_flows(*others, bulkhead())
    for out_of_line in (0, 0.02):
        ending = largest_flows(*others, bulkhead((8, 3)), bulkhead((8 + out_of_line, 0), (8 + out_of_line, 3)))
        assert ending[:5] == pytest.approx(crossing, rel=0.003)


def test_arc_is_joined_to_a_plate_that_it_crosses_twice():
    side = panel((4, 0), (4, 8), radius="5 m")
    others = side, panel((0, 0), (4, 0)), panel((4, 8), (0, 8))
    crossing = largest_flows(*others, panel((5, 0.5), (5, 7.5)))
    parts = [panel((5, a), (5, b)) for a, b in pairwise([0.5, 1, 7, 7.5])]
    assert crossing[3] == pytest.approx(largest_flows(*others, *parts)[4], rel=1e-3)


def test_longitudinal_at_a_seam_may_belong_to_either_row():
    def flows(lower, upper):
        sides = panel((20, 0), (20, 4), stiffeners=lower), panel((20, 4), (20, 20), stiffeners=upper)
        return largest_flows(*sides, BOTTOM, DECK)

    at_end, at_start = (flat_bars(count=1, at=[q(at, "m")]) for at in (4, 0))
    assert flows(at_end, None) == pytest.approx(flows(None, at_start))


def test_lone_web_has_one_and_a_half_times_its_mean_flow():
    assert largest_flows(panel((0, 0), (0, 3))) == pytest.approx([1e6 * 1.5 / 3000])


def test_unsymmetric_section_carries_no_sideways_force():
    """So the upright leg of an angle has all the force, and the flow in the level one reverses."""
    angle = outline((3, 0), (0, 0), (0, 4))
    with pytest.warns(MethodWarning, match="shear centre is 1.50 m from the middle"):
        flow = unit_shear_flow(angle)
    start, middle, end = (flow.at(angle.strakes[0], station) for station in (0, 1500, 3000))
    assert start + 4 * middle + end == pytest.approx(0, abs=1e-12)
    assert flow.share(angle.strakes[1]) == pytest.approx(1)


@pytest.mark.parametrize(
    ("panels", "half", "words"),
    [
        ([BOTTOM, SIDE, DECK, panel((3, 9), (7, 9), name="flat")], True, "nothing joins 'flat' to the rest"),
        ([BOTTOM, SIDE, panel((19.94, 20), (0, 20), name="deck")], True, "nothing joins 'deck' to the rest"),
        ([SIDE, panel((1, 0), (20, 0))], True, "does not reach the centreline"),
        ([SIDE, panel((-20, 0), (-20, 10), name="port")], False, "nothing joins 'port'"),
        ([panel((0, 0), (3, 4))], False, "one sloping plane"),
    ],
)
def test_section_that_cannot_pass_shear_is_refused(panels, half, words):
    with pytest.raises(InputError, match=words):
        unit_shear_flow(section(*panels, half=half))
