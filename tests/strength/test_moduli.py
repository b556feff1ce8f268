"""The levers of UR S5, on half sections 32 m wide and 19 m deep whose neutral axis is taken at 8 m."""

from dataclasses import replace
from itertools import pairwise

import pytest

from hullproof.strength.moduli import deck_at_side, ur_s5_fibres
from tests.strength.specimens import flat_bars, panel, section

pytestmark = pytest.mark.filterwarnings("ignore:Nothing joins")

BOTTOM, SIDE, DECK = panel((0, 0), (16, 0)), panel((16, 0), (16, 19)), panel((16, 19), (0, 19))
CAMBER, KNUCKLED = panel((16, 19), (0, 19.8)), [panel((16, 19), (6, 19.6)), panel((6, 19.6), (0, 19.6))]


def through(*points):
    return [panel(a, b) for a, b in pairwise(points)]


def y_t(x, z):
    return (z - 8) * (0.9 + 0.2 * x / 32)


TOPSIDES = {
    "flat": ([SIDE, DECK], 11),
    "straight camber": ([SIDE, CAMBER], 11),
    "knuckled camber": ([SIDE, *KNUCKLED], 11),
    "curved camber": ([SIDE, panel((16, 19), (0, 19.64), radius="200.32 m")], 11),
    "rounded gunwale": (
        [panel((16, 0), (16, 18)), panel((16, 18), (15, 19), radius="1 m"), panel((15, 19), (0, 19.6))],
        11,
    ),
    "tumblehome": (through((16, 0), (16, 14), (15, 17), (14, 19), (0, 19.6)), 11),
    "flare": (through((16, 0), (14, 10), (16, 19), (0, 19.6)), 11),
    "stiffeners on deck": ([SIDE, panel((16, 19), (0, 19), stiffeners=flat_bars(side="right"))], 11),
    "bulkheads up to the camber": (
        [SIDE, CAMBER, panel((0, 0), (0, 19.8)), *through((14, 0), (14, 19.06), (14, 19.1))],
        11,
    ),
    "trunk deck": ([SIDE, *through((16, 19), (12, 19), (9, 23), (0, 23))], y_t(9, 23)),
    "cambered trunk": ([SIDE, *through((16, 19), (8, 19.4), (8, 22), (0, 22.4))], y_t(8, 22)),
    "coaming with its top inboard": ([SIDE, *through((16, 19), (13, 19), (13, 21), (12, 21))], y_t(13, 21)),
    "coaming with its top outboard": ([SIDE, *through((16, 19), (13, 19.1), (13, 21), (14, 21))], y_t(14, 21)),
    "coaming at the side": ([SIDE, DECK, *through((16, 19), (16, 21), (15, 21))], 13),
    "low coaming": ([SIDE, *through((16, 19), (4, 19.2), (4, 19.7), (4.5, 19.7))], 11),
}


def levers(panels, depth=None, *, half=True):
    fibres = ur_s5_fibres(section(*panels, half=half), 8000, depth)
    return min(f.lever for f in fibres) / 1000, max(f.lever for f in fibres) / 1000


@pytest.mark.parametrize("depth", [None, 19_000])
@pytest.mark.parametrize("name", TOPSIDES)
def test_the_deck_lever(name, depth):
    panels, lever = TOPSIDES[name]
    assert levers([BOTTOM, *panels], depth) == pytest.approx((-8, lever))


@pytest.mark.parametrize("name", ["knuckled camber", "tumblehome", "trunk deck"])
def test_a_whole_section_may_be_measured_from_one_side(name):
    panels, lever = TOPSIDES[name]
    middle = 20 * BOTTOM.y2 / 16
    whole = [
        replace(p, name=f"{p.name} {sign}", y1=middle + sign * p.y1, y2=middle + sign * p.y2)
        for p in (BOTTOM, *panels)
        for sign in (1, -1)
    ]
    assert levers(whole, half=False) == pytest.approx((-8, lever))


@pytest.mark.parametrize(
    ("bottom", "lever"),
    [
        ([BOTTOM, panel((0, -0.4), (0, 0))], -8),
        ([panel((0, -0.01), (16, 0))], -8),
        ([panel((0, 0.01), (16, 0.01))], -8),
        ([panel((0, -0.6), (16, 0))], -8.6),
    ],
    ids=["bar keel", "plate under the moulded line", "plate over it", "heights that are not from the baseline"],
)
def test_the_keel_lever(bottom, lever):
    assert levers([*bottom, SIDE, DECK])[0] == pytest.approx(lever)


def test_a_raised_keel_is_taken_where_it_is():
    assert levers(through((0, 4), (9, 7), (12, 19), (0, 19.3)), 19_000) == pytest.approx((-4, 11))


@pytest.mark.parametrize("depth", [17_000, 21_000], ids=["sheer", "sunken deck"])
def test_a_depth_that_is_not_the_sections_does_not_stand(depth):
    assert deck_at_side(section(BOTTOM, SIDE, CAMBER, half=True), depth) == 19_000


def test_a_topside_slope_is_no_part_of_the_side():
    panels = [*through((0, 0), (16, 0), (16, 15), (15, 19), (7, 19.5)), panel((16, 15), (7, 19.5))]
    assert deck_at_side(section(*panels, half=True)) == 19_000


def test_a_weaker_steel_under_the_deck_keeps_its_own_lever():
    panels = BOTTOM, panel((16, 0), (16, 17), yield_stress="235 MPa"), panel((16, 17), (16, 19)), CAMBER
    fibres = ur_s5_fibres(section(*panels, half=True), 8000)
    assert max(f.lever for f in fibres if f.yield_stress == 235) == 9000
