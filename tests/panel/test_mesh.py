"""The mesh and its integrals, which need no Capytaine."""

from dataclasses import replace

import numpy as np
import pytest

from hullproof.errors import InputError, MethodWarning
from hullproof.formats.hulls import read_offsets
from hullproof.hull.offsets import hull_of
from hullproof.loads.afloat import inertia_of
from hullproof.loads.panels.closure import closure_of, exact_hydrostatics
from hullproof.loads.panels.mesh import HullMesh, check_mesh, mesh_of
from hullproof.loads.panels.surface import leak, mesh_hydrostatics, quadrature, vector_areas
from hullproof.units import quantity as q
from tests.panel.specimens import BARGE, BOX, BULB, CASES, HULLS, TWIN_RUDDERS, floating, ship, tunnel


@pytest.mark.parametrize("trim", [0.0, 1.5])
@pytest.mark.parametrize("name", HULLS)
def test_a_mesh_is_closed_and_has_the_hydrostatics_of_the_sections(name, trim):
    afloat = ship(HULLS[name], 5.0, trim)
    mesh = mesh_of(afloat, 800)
    ours, exact = mesh_hydrostatics(mesh.wetted), exact_hydrostatics(afloat)
    assert leak(mesh.wetted) < 1e-9
    assert (ours.volume, ours.waterplane) == pytest.approx((exact.volume, exact.waterplane), rel=0.01)
    assert len(mesh.wetted) == pytest.approx(800, rel=0.25)
    assert mesh.shell[..., 1].min() >= 0 >= mesh.shell[..., 2].max()


@pytest.mark.parametrize("name", HULLS)
def test_the_lid_faces_down_and_nearly_fills_the_waterplane(name):
    mesh = mesh_of(ship(HULLS[name]), 800)
    downward = -vector_areas(mesh.lid)[:, 2]
    assert downward.min() > 0
    assert not mesh.lid[..., 2].any()
    assert 0.95 < 2 * downward.sum() / mesh_hydrostatics(mesh.wetted).waterplane < 1


def test_a_box_has_its_closed_form_hydrostatics():
    expected = (100 * 20 * 5, 0, -2.5, 100 * 20, 100 * 20**3 / 12, 20 * 100**3 / 12)
    assert mesh_hydrostatics(mesh_of(ship(), 200).wetted) == pytest.approx(expected, abs=1e-6)
    assert exact_hydrostatics(ship()) == pytest.approx(expected, abs=1e-6)


def test_a_containership_with_a_bulb_and_an_overhang_closes_well():
    afloat = ship(read_offsets(CASES / "issc6750/offsets.csv"), 11.98)
    closure = closure_of(mesh_hydrostatics(mesh_of(afloat, 1500).wetted), afloat)
    assert abs(closure.weight) < 0.003
    assert closure.faults == []


@pytest.mark.parametrize("cut", [-50 + 1e-3, -13.7, 0.0, 42.1])
def test_panels_are_parted_exactly_at_a_cut(cut):
    point, area, _ = quadrature(mesh_of(ship(), 200).wetted, np.array([cut, 7.0]))
    aft = point[:, 0] < cut
    assert point[aft, 2] @ area[aft, 2] == pytest.approx((cut + 50) * 20 * 5)


def test_a_mesh_with_a_hole_is_refused():
    mesh = mesh_of(ship(), 200)
    with pytest.raises(InputError, match="do not close"):
        check_mesh(HullMesh(mesh.shell[1:], mesh.lid), ship())


def test_a_keel_that_leaves_the_water_between_two_far_stations_is_refused():
    with pytest.raises(InputError, match="cannot be meshed truly.*more stations"):
        mesh_of(ship(BARGE, 2.0, 4.5), 800)


def test_a_tunnel_that_ends_between_two_far_stations_is_refused():
    with pytest.raises(InputError, match="in waterplane"):
        mesh_of(ship(hull_of({0: tunnel(7), 30: BOX, 100: BOX})), 800)


def test_sections_too_unlike_for_their_spacing_close_poorly():
    afloat = ship(hull_of({0: BOX, 70: BOX, 94: np.array([*BULB, 4j, 2 + 10j]), 100: BULB}))
    assert "displacement" in closure_of(mesh_hydrostatics(mesh_of(afloat, 800).wetted), afloat).faults[0]


def test_twin_rudders_are_left_out_with_a_warning():
    raised = np.array([3j, 10 + 3j, 10 + 10j])
    hull = hull_of({0: TWIN_RUDDERS, 4: TWIN_RUDDERS, 5: raised, 20: BOX, 100: BOX})
    with pytest.warns(MethodWarning, match="leave out 9 m"):
        mesh_of(ship(hull), 400)


def test_a_large_part_that_stands_apart_is_refused():
    with pytest.raises(InputError, match="-4.8% in volume"):
        mesh_of(ship(hull_of({0: TWIN_RUDDERS, 100: TWIN_RUDDERS})), 400)


def test_closure_finds_a_mesh_that_is_too_narrow():
    heights = {"mass_height": q("8 m"), "roll_gyradius": q("7 m"), "axis_height": None, "roll_damping": None}
    afloat = replace(ship(), inertia=inertia_of(ship(), **heights))
    closure = closure_of(mesh_hydrostatics(mesh_of(afloat, 200).wetted * [1, 0.98, 1]), afloat)
    BM, BG = 20**2 / (12 * 5), 8 - 2.5
    assert (closure.weight, closure.heave, closure.pitch) == pytest.approx((-0.02, -0.02, -0.02))
    assert closure.roll == pytest.approx((0.98**3 * BM - 0.98 * BG) / (BM - BG) - 1)
    with pytest.warns(MethodWarning, match="close poorly.*displacement.*roll stiffness"):
        closure.warn_if_poor()


def test_closure_finds_a_mass_that_is_off_centre():
    afloat = ship(mass=floating(BARGE, 5.0, 0.05)["mass"])
    closure = closure_of(mesh_hydrostatics(mesh_of(afloat, 200).wetted), afloat)
    assert closure.centre == pytest.approx(0.05 / (12 * 5))
    assert closure.roll is None
