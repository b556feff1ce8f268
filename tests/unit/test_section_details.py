"""Sections small enough to work by hand: their checks, joints, properties, elements and collapse."""

from math import cos, pi, radians, sin, sqrt

import numpy as np
import pytest

from hullproof import strength
from hullproof.errors import InputError
from hullproof.strength import curves
from hullproof.strength.elements import elements_of
from hullproof.strength.joints import held_ends, overlapping
from hullproof.strength.panels import plain
from hullproof.strength.properties import modulus_of_each_steel
from hullproof.units import quantity as q
from tests.unit.specimens import flat_bars, making, outline, panel, said, square, tees

E = 206_000


def section(*panels, half=False):
    return strength.Section(panels=panels, half=half)


def fence(posts, stiffeners=0):
    """Upright panels side by side. The stiffeners are shared out, 500 to a panel."""
    counts = np.clip(stiffeners - 500 * np.arange(posts), 0, 500).tolist()
    return section(
        *(panel((y, 0), (y, 20), stiffeners=flat_bars(count=n) if n else None) for y, n in enumerate(counts))
    )


REFUSALS = {
    "side: 'port' is unknown": lambda: flat_bars(side="port"),
    "corrosion_rate: -1 mm": lambda: flat_bars(corrosion_rate="-1 mm/year"),
    "corrosion_rate: -2 mm": lambda: panel(corrosion_rate="-2 mm/year"),
    "y2: leaves plating narrower": lambda: panel(end=(0.019, 0)),
    "the same name, twice": lambda: square(name="plate"),
    "the same panel": lambda: section(panel(end=(0, 4)), panel((0, 4), (0, 0))),
    "half: is true, but a panel has y < 0": lambda: square(half=True),
    "panels: has over 1,000 panels": lambda: strength.Section(panels=[panel()] * 1001, half=False),
    "panels: has over .* 10,000 stiffeners": lambda: fence(21, 10_001),
    "panels: has no depth": lambda: strength.Section(panels=[panel()] * 1000, half=False),
    "log_a2: does not meet .* 15.333": lambda: strength.SNCurve(m1=3, log_a1=12, m2=5, log_a2=15.3),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()


def test_what_is_exactly_at_a_limit_is_accepted():
    assert plain(panel(end=(0.02, 0))).s == 20
    assert len(fence(20, 10_000).panels) == 20


def test_a_section_does_not_follow_later_changes_to_its_list():
    panels = list(square().panels)
    built = strength.Section(panels=panels, half=False)
    panels.pop()
    assert len(built.panels) == 4


def test_a_panel_without_stiffeners_has_none_of_their_sizes():
    assert plain(panel()) == (4000, 4000, 2000, 10, 315, 0, 0, 0, 0, 0, "")


def test_a_loose_end_is_named_by_its_place():
    assert "'from (0, 0) to (4, 3)' at (4, 3) m" in said(outline, (0, 0), (4, 3))


def test_members_without_a_rate_keep_their_thickness_while_others_corrode():
    new = section(panel(corrosion_rate="0.1 mm/year"), panel(end=(0, 4)))
    old = strength.corroded(section=new, time=q("20 year"))
    assert [p.thickness.m_as("mm") for p in old.panels] == pytest.approx([8, 10])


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


def euler(K, t, width):
    return K * pi**2 * E / (12 * 0.91) * (t / width) ** 2


@pytest.mark.parametrize(("span", "K"), [(1, (1 + 1 / 16) ** 2), (2, 1.25**2), (4, 4)])
def test_a_wide_plate_buckles_across_its_frames(span, K):
    stress = strength.critical_stresses(panel=panel(span=q(span, "m")))["plate"]
    assert stress.m_as("MPa") == pytest.approx(euler(K, 10, 1000 * span), rel=1e-9)


def test_a_slender_flat_bar_buckles_elastically():
    bar = plain(panel(stiffeners=flat_bars(web_height="400 mm")))
    assert curves.web_stress(bar, np.array([0.8, 1, 2])) == pytest.approx([125, 100, 50], rel=1e-9)


def test_however_thin_a_flange_its_web_has_an_effective_width():
    bar = plain(panel(stiffeners=tees(flange_thickness="1 mm")))  # the web's slenderness is 0.78
    assert curves.web_stress(bar, 1.0) == pytest.approx(315)


@pytest.mark.parametrize(("profile", "Iw"), [("flat", 2000 / 9), ("tee", 420_250 / 12), ("angle", 420_250 * 6.2 / 36)])
def test_the_tripping_stress_from_section_constants_worked_by_hand(profile, Iw):
    """A web of 200 by 10 mm and a flange of 100 by 10, on plating of 800 by 10. The constants are in centimetres."""
    bars, flanged = flat_bars() if profile == "flat" else tees(profile=profile), profile != "flat"
    Ip, IT = 20 * 20**2 / 3 + flanged * 10 * 20.5**2, (19.37 + flanged * 9.37) / 3
    eps = 1 + (2000 / pi) ** 2 / 1000 / sqrt(Iw * 0.8)
    expected = E / Ip * (eps * pi**2 * Iw / 200**2 + 0.385 * IT)
    assert curves.elastic_torsional_stress(plain(panel(stiffeners=bars))) == pytest.approx(expected, rel=1e-10)


def test_a_stocky_wide_plate_carries_no_more_than_its_yield_stress():
    assert curves.plate_curve(plain(panel(span="0.1 m")), 1.0) == pytest.approx(315)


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


def test_the_curve_of_a_buckling_box_starts_at_zero_and_runs_in_steps_of_one_per_cent_to_three_times_first_yield():
    box = square(stiffeners=flat_bars())
    curve = strength.moment_curvature(section=box, sense="sagging")
    assert curve.curvature.m_as("1/m") == pytest.approx(-315 / E / 2 * np.arange(301) / 100, rel=1e-9)
    assert curve.moment[0] == q("0 MN*m")
    assert curve.neutral_axis[0].m_as("m") == pytest.approx(2)
    assert curve.neutral_axis[300] < q("1.9 m")  # away from the buckled deck


def test_a_curve_with_no_peak_runs_on_to_a_hundred_times_first_yield_in_a_hundred_steps():
    curve = strength.moment_curvature(section=outline((0, 0), (0, 4)), sense="hogging", buckling=False)
    further = curve.curvature.m_as("1/m")[300:] / (315 / E / 2)
    assert further == pytest.approx(3 * (100 / 3) ** (np.arange(101) / 100))
    assert curve.ultimate_moment.m_as("N*mm") == pytest.approx(315 * 10 * 4000**2 / 4, rel=1e-3)


def test_a_life_that_is_exactly_used_up_is_reported():
    lives = {"tanker_service": "10 year", "tanker_fatigue_life": "20 year", "site_period": "20 year"}
    life = making(strength.remaining_fatigue_life, **lives, site_damage=0.5)
    assert "no fatigue life remains" in said(life, transit_damage=0.5)


def test_a_web_holds_the_middle_of_a_plate_and_a_half_is_held_by_its_mirror_image():
    tee = np.array([(0, 1000), (400, 400 + 900j)])
    assert held_ends(tee, half=False)[1].tolist() == [[False, False], [True, False]]
    assert held_ends(np.array([(500j, 1000 + 900j)]), half=True)[1].tolist() == [[True, False]]


def test_the_ultimate_moment_reports_unsupported_ends_only_if_they_can_buckle():
    bent = making(strength.moment_curvature, section=outline((0, 0), (0, 4)), sense="hogging")
    assert ["No other panel supports" in said(bent, buckling=on) for on in (True, False)] == [True, False]


def test_the_knee_of_the_d_curve():
    knee = strength.dnv_curve(detail="D").knee_range
    assert knee.m_as("MPa") == pytest.approx(10 ** ((12.164 - 7) / 3), rel=1e-12)
