"""The rules' buckling checks, where the cases cannot show them: odd sections, and members that cannot stand."""

from dataclasses import replace

import numpy as np
import pytest

from hullproof.errors import InputError
from hullproof.formats.validation import validate
from hullproof.methods import METHODS
from hullproof.strength import ur_s11a_plates, ur_s11a_stiffeners
from hullproof.strength.members import members_of
from hullproof.strength.panels import Scantlings
from hullproof.strength.section_buckling import ur_s11_section_buckling, ur_s11a_section_buckling
from hullproof.units import quantity as q
from tests.oracles.buckling import LIMIT_STATES
from tests.oracles.surveyor import ur_s11a_members as surveyor
from tests.strength.specimens import E, flat_bars, outline, panel, section, square, tees

PLATE = {"thickness": "12 mm", "width": "800 mm", "span": "2.4 m", "yield_stress": "315 MPa"}
STRESSES = {"compression": "100 MPa", "shear_stress": "40 MPa"}
both_rules = pytest.mark.parametrize("rule", ["ur_s11", "ur_s11a"])


def checked(rule, hull, moments=(20, -20), shear=2, draught=0):
    """Under moments in MN m and a force in MN, with the draught in m."""
    loads = 1e9 * np.array(moments, dtype=float), np.full(len(moments), 1e6 * shear)
    if rule == "ur_s11":
        return ur_s11_section_buckling(hull, *loads)
    return ur_s11a_section_buckling(hull, *loads, 1e3 * draught)


def largest(found):
    return {mode: used.max() for mode, used in (found.plates | found.stiffeners).items()}


def solved(method, **inputs):
    return METHODS[method].solve(validate(METHODS[method].inputs, inputs, None))


def at(*places):
    return {"count": len(places), "at": [q(place, "m") for place in places]}


def test_longitudinals_agree_with_the_surveyor_in_tension_and_compression_under_any_pressure():
    """Among them are stresses that turn back, and members that cannot stand."""
    random, n = np.random.default_rng(1), 300
    shape = random.choice(["flat", "tee", "angle"], n)
    s, span, t, tw, height, tf, breadth, stress, shear, pressure = random.uniform(
        [450, 1000, 6, 7, 6, 8, 3, -100, 5, -0.3], [1000, 6000, 30, 25, 35, 25, 14, 250, 130, 0.3], (n, 10)
    ).T
    tf *= shape != "flat"
    p = Scantlings(s, span, t, 355.0, E, height * tw, tw, breadth * tf, tf, 235.0, shape)
    Cx = ur_s11a_plates.longitudinal_reduction(p, np.ones(n), 1.0)
    ours = ur_s11a_stiffeners.stiffener_utilisations(p, Cx * s, stress, shear, pressure)
    for i in range(n):
        bar = surveyor.Profile(shape[i], p.hw[i], tw[i], p.bf[i], tf[i])
        loads = stress[i], shear[i], 1e3 * pressure[i]
        for state, eta in surveyor.stiffener_utilisations(bar, span[i], s[i], t[i], 355, *loads, Cx[i], 235).items():
            assert ours[LIMIT_STATES[state]][i] == pytest.approx(min(eta, 100), rel=1e-6, abs=1e-6)
    assert {0, 100} < set(ours["plate_induced"].round(6))


@pytest.mark.parametrize(
    ("web", "plating", "pressure"),
    [((600, 24), 9, 0), ((400, 5), 25, 0), ((60, 8), 12, 500)],
    ids=["no effective web", "trips unloaded", "yields under the pressure"],
)
def test_a_flat_bar_that_cannot_stand_fails_under_the_least_stress(web, plating, pressure):
    bar = {"profile": "flat", "web_height": f"{web[0]} mm", "web_thickness": f"{web[1]} mm"}
    loads = {"compression": "1 MPa", "shear_stress": "0 MPa", "pressure": f"{pressure} kPa"}
    found = solved("ur_s11a_buckling", **PLATE | {"thickness": f"{plating} mm"}, longitudinal=bar, **loads)
    assert found.outputs["largest_utilisation"].value == pytest.approx(100)


def test_a_long_tube_in_shear():
    Ctau = ur_s11a_plates.curved_reductions(Scantlings(500, 30_000, 2, 315, E), 200, True)[1]
    assert Ctau == pytest.approx(surveyor.c_tau_curved(30_000, 200, 2, 315))
    assert Ctau < 0.9


@both_rules
def test_foil_fails_with_finite_figures(rule):
    bars = tees(web_height="900 mm", web_thickness="1.5 mm", flange_breadth="900 mm", flange_thickness="1.5 mm")
    found = largest(checked(rule, square(thickness="1.5 mm", span="40 m", stiffeners=bars)))
    assert all(1 < used < np.inf for mode, used in found.items() if mode not in ("column", "overall_panel"))


@both_rules
def test_a_section_may_have_no_longitudinals(rule):
    found = checked(rule, square(span="0.6 m"))
    assert not found.stiffeners
    assert all(0 < used < np.inf for used in largest(found).values())


def test_no_load_leaves_only_ur_s11s_least_stress():
    hull = square(stiffeners=tees())
    assert set(largest(checked("ur_s11a", hull, [0], 0)).values()) == {0}
    elastic = 0.9 * 4 * E * (9.5 / 800) ** 2
    assert checked("ur_s11", hull, [0], 0).plates["compression"] == pytest.approx(30 / 0.78 / elastic)


def test_a_longitudinal_on_the_neutral_axis_has_the_least_stress_under_either_moment():
    found = checked("ur_s11", square(stiffeners=tees(count=5)))
    on_axis = [abs(bar.foot.imag - 2000) < 1 for bar in found.members.stiffeners]
    (hogging, _), (sagging, _) = found.stiffeners["column"][:, on_axis]
    assert hogging == sagging > 0


@both_rules
def test_a_half_with_a_longitudinal_on_the_centreline_is_the_whole(rule):
    def hull(start, bottom, deck):
        rows = [
            panel((start, 0), (2, 0), stiffeners=tees(**bottom)),
            panel((2, 4), (start, 4), stiffeners=tees(**deck)),
        ]
        sides = [((2, 0), (2, 4)), ((-2, 4), (-2, 0))][: 2 if start else 1]
        return section(*rows, *(panel(*ends, stiffeners=tees()) for ends in sides), half=not start)

    half = hull(0, at(0, 0.6, 1.4), at(0.5, 1.5))
    whole = hull(-2, at(0.6, 1.4, 2, 2.6, 3.4), at(0.5, 1.5, 2.5, 3.5))
    assert largest(checked(rule, half)) == pytest.approx(largest(checked(rule, whole)))


def with_bottom(*rows):
    walls = outline((2, 0), (2, 4), (-2, 4), (-2, 0), thickness="30 mm", stiffeners=tees(**at(1, 2, 3)))
    return section(*rows, *walls.panels)


@both_rules
def test_a_seam_changes_nothing(rule):
    one = with_bottom(panel((-2, 0), (2, 0), stiffeners=tees(**at(0.7, 1.5, 2.5, 3.2))))
    two = with_bottom(
        panel((-2, 0), (-0.2, 0), stiffeners=tees(**at(0.7, 1.5))),
        panel((-0.2, 0), (2, 0), stiffeners=tees(**at(0.7, 1.4))),
    )
    assert largest(checked(rule, two)) == pytest.approx(largest(checked(rule, one)))


@pytest.mark.parametrize(("span", "width"), [("5 m", 1000 + 3000 / 8), ("3 m", 4000)])
def test_a_thicker_strake_narrows_only_a_plate_that_is_framed_longitudinally(span, width):
    hull = with_bottom(panel((-2, 0), (-1, 0), span=span), panel((-1, 0), (2, 0), span=span, thickness="40 mm"))
    (plate,) = (plate for plate in members_of(hull).plates if len(plate.strips) == 2)
    assert (plate.scantlings.s, plate.scantlings.t) == pytest.approx((width, 10))


@pytest.mark.parametrize("count", [0, 1])
def test_only_a_bilge_with_no_longitudinal_is_a_single_field(count):
    bilge = panel((1, 0), (3, 2), radius="2 m", stiffeners=tees(count=count) if count else None)
    hull = section(bilge, panel((0, 0), (1, 0)), *outline((3, 2), (3, 4), (0, 4)).panels, half=True)
    found = checked("ur_s11a", hull, [20], 0)
    lowest = next(i for i, plate in enumerate(found.members.plates) if plate.radius and plate.heights[0] < 1)
    bottom = next(i for i, plate in enumerate(found.members.plates) if plate.heights[1] < 1)
    stress = found.plates["plate"][0, bottom] * 315 * surveyor.c_x(2000, 10, 315)
    Ca = surveyor.c_axial_curved(2000, 2000, 10, 315, single_field=not count)
    assert found.plates["plate"][0, lowest] == pytest.approx(stress / (315 * Ca))


@both_rules
def test_a_free_edge_weakens_a_plate_in_compression_and_in_shear(rule):
    def coaming(*more, **loads):
        found = checked(rule, section(*square().panels, panel((2, 4), (2, 4.6), name="coaming"), *more), **loads)
        i = next(i for i, plate in enumerate(found.members.plates) if plate.panel.name == "coaming")
        return found.plates.get("plate", found.plates.get("shear" if loads["shear"] else "compression"))[0, i]

    lip = panel((2, 4.6), (2.06, 4.6), thickness="2 mm")
    for loads in ({"moments": [-20], "shear": 0}, {"moments": [0], "shear": 2}):
        assert coaming(**loads) > 1.15 * coaming(lip, **loads)


@both_rules
def test_a_longitudinal_on_the_edge_of_a_coaming_holds_it_whichever_way_the_row_runs(rule):
    up, down = (
        checked(rule, section(*square().panels, panel(*ends, stiffeners=flat_bars(side=side, **at(place)))))
        for ends, side, place in ((((2, 4), (2, 4.6)), "left", 0.6), (((2, 4.6), (2, 4)), "right", 0))
    )
    assert not any(plate.has_free_edge for plate in up.members.plates + down.members.plates)
    assert largest(up) == pytest.approx(largest(down))


@pytest.mark.parametrize(("spaces", "sign"), [(("void", "sea"), 1), (("sea", "void"), -1)])
def test_the_sea_presses_on_the_face_that_it_wets(spaces, sign):
    bottom = panel((-2, 0), (2, 0), stiffeners=flat_bars(), left_space=spaces[0], right_space=spaces[1])
    stated = replace(bottom, lateral_pressure=q(sign * 1.025 * 9.81 * 3, "kPa"))
    wet, pressed = checked("ur_s11a", with_bottom(bottom), draught=3), checked("ur_s11a", with_bottom(stated))
    assert wet.stiffeners["plate_induced"] == pytest.approx(pressed.stiffeners["plate_induced"])


def test_ur_s11_names_the_panel_whose_steel_has_no_material_factor():
    with pytest.raises(InputError) as refusal:
        checked("ur_s11", with_bottom(panel((-2, 0), (2, 0), name="bottom", yield_stress="300 MPa")))
    assert refusal.value.field == "section.bottom.yield_stress"


BAR = {"profile": "flat", "web_height": "200 mm", "web_thickness": "12 mm"}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"free_edge": True, "radius": "2 m"}, "free_edge"),
        ({"free_edge": True, "longitudinal": BAR}, "free_edge"),
        ({"pressure": "50 kPa"}, "pressure"),
        ({"width": "3 m", "longitudinal": BAR}, "width"),
        ({"longitudinal": BAR | {"profile": "tee"}}, "longitudinal.flange_thickness"),
    ],
)
def test_a_panel_that_contradicts_itself_is_refused(changes, field):
    with pytest.raises(InputError) as refusal:
        solved("ur_s11a_buckling", **PLATE | STRESSES | changes)
    assert refusal.value.field == field


def girder(**changes):
    ends = {"bottom": (0, 0, 2, 0), "side": (2, 0, 2, 4), "deck": (2, 4, 0, 4), "bulkhead": (0, 0, 0, 4)}
    plate = {"thickness": "12 mm", "yield_stress": "315 MPa", "span": "0.7 m"}
    rows = [
        {"name": name, **{key: f"{x} m" for key, x in zip(("y1", "z1", "y2", "z2"), own, strict=True)}, **plate}
        for name, own in ends.items()
    ]
    cases = [{"name": "hogging", "moment": "20 MN*m", "shear": "2 MN"}]
    return solved("rule_buckling", **{"section": rows, "half": True, "load_cases": cases} | changes)


def test_a_draught_that_has_no_part_is_not_passed_over():
    assert "No panel faces the sea" in " ".join(girder(rule="ur_s11a", draught="3 m").warnings)
    with pytest.raises(InputError, match="draught: has no part"):
        girder(rule="ur_s11", draught="3 m")


@pytest.mark.parametrize("count", [0, 2])
def test_load_cases_are_needed_and_each_has_its_own_name(count):
    with pytest.raises(InputError, match="load_cases"):
        girder(rule="ur_s11", load_cases=[{"name": "full", "moment": "20 MN*m", "shear": "2 MN"}] * count)
