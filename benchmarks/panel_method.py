"""The panel method's time over that of Capytaine alone, on the same mesh and the same waves."""

import time
from importlib.util import find_spec

import numpy as np

from hullproof import loads
from hullproof.formats.hulls import read_offsets
from hullproof.loads.afloat import afloat
from hullproof.loads.panels import DEFAULT_PANELS, panel_method
from hullproof.loads.panels.mesh import mesh_of
from hullproof.loads.panels.potentials import SOLUTIONS, symmetric_mesh
from hullproof.units import quantity
from hullproof.units.arguments import GRAVITY, SEA_WATER_DENSITY
from tests.oracles.reading import ROOT

TARGET, TURNS = 1.3, 4
FREQUENCIES, HEADINGS = np.linspace(0.3, 0.9, 6), np.arange(0, 181, 15)


def ours(ship: dict) -> None:
    """From the offsets to the six loads at 21 stations, with no solution kept from before."""
    SOLUTIONS.clear()
    panel_method(
        **ship,
        mass_height=quantity("12 m"),
        roll_gyradius=quantity("18.9 m"),
        frequency=quantity(FREQUENCIES, "rad/s"),
        heading=quantity(HEADINGS[:, None], "deg"),
        stations=quantity(np.linspace(0, 300, 21), "m"),
    )


def capytaine_alone(shell: np.ndarray, lid: np.ndarray) -> None:
    """From the finished panels to the solved radiation and diffraction problems."""
    import capytaine

    dofs = capytaine.rigid_body_dofs(rotation_center=(0, 0, 0))
    body = capytaine.FloatingBody(symmetric_mesh(shell), dofs, lid_mesh=symmetric_mesh(lid))
    solver = capytaine.BEMSolver(method="direct")
    for w in FREQUENCIES:
        for dof in body.dofs:
            solver.solve(capytaine.RadiationProblem(body=body, omega=w, radiating_dof=dof))
        for heading in np.radians(HEADINGS):
            solver.solve(capytaine.DiffractionProblem(body=body, omega=w, wave_direction=heading))


def run() -> bool:
    """Print the shortest time of each, which take turns. True if the target is met, or there is no Capytaine."""
    if not find_spec("capytaine"):
        print('panel method: not run, since Capytaine is missing. Install it with: pip install "hullproof[panel]"')
        return True
    hull, draught = read_offsets(ROOT / "cases/pdstrip/full-form-offsets.csv"), quantity("18 m")
    ship = {"hull": hull, "draught": draught, "mass": loads.mass_like_buoyancy(hull=hull, draught=draught)}
    mesh = mesh_of(afloat(**ship, trim=None, stations=None, density=SEA_WATER_DENSITY, gravity=GRAVITY), DEFAULT_PANELS)
    times = np.empty((TURNS, 2))
    for turn in times:
        for i, job in enumerate((lambda: ours(ship), lambda: capytaine_alone(mesh.shell, mesh.lid))):
            start = time.perf_counter()
            job()
            turn[i] = time.perf_counter() - start
    seconds, alone = times.min(axis=0)
    met = bool(seconds / alone <= TARGET)
    print(
        f"panel method, {len(mesh.wetted):,} panels: {seconds:.1f} s; Capytaine alone: {alone:.1f} s; "
        f"{seconds / alone:.2f} times as long (target {TARGET}): {'met' if met else 'MISSED'}"
    )
    return met
