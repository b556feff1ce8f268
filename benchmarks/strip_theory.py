"""Strip theory against its budget of time and memory. No peer can be installed beside it."""

import time
import tracemalloc

import numpy as np

from hullproof import loads
from hullproof.loads.radiation import radiating_section
from hullproof.units import quantity

SECONDS, MEGABYTES = 5, 500


def job(knots: float) -> None:
    """41 sections, no two alike, by 60 frequencies by 13 headings, with six loads at every section."""
    radiating_section.cache_clear()
    u, v = np.meshgrid(np.linspace(-0.98, 0.99, 41), np.linspace(1, 0, 21), indexing="ij")
    x, z, y, draught = 150 * (1 + u), 18 * (1 - v), 27 * (1 - u**6) * (1 - 0.05 * u) * (1 - v**12), quantity("18 m")
    hull = loads.Hull(x=quantity(x.ravel(), "m"), z=quantity(z.ravel(), "m"), half_breadth=quantity(y.ravel(), "m"))
    loads.strip_theory(
        hull=hull,
        mass=loads.mass_like_buoyancy(hull=hull, draught=draught),
        draught=draught,
        speed=quantity(knots, "kn"),
        frequency=quantity(np.linspace(0.1, 1.8, 60), "rad/s"),
        heading=quantity(np.arange(0, 181, 15)[:, None], "deg"),
        mass_height=quantity("16 m"),
        roll_gyradius=quantity("19 m"),
        roll_damping=0.05,
        stations=quantity(x[:, 0], "m"),
    )


def run(knots: float) -> bool:
    """Print the time of one run and the peak of memory allocated in another. True if both are inside the budget."""
    start = time.perf_counter()
    job(knots)
    seconds = time.perf_counter() - start
    tracemalloc.start()
    job(knots)
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    met = seconds < SECONDS and megabytes < MEGABYTES
    print(
        f"strip theory at {knots:g} kn: {seconds:.1f} s (target {SECONDS}); {megabytes:.0f} MB (target {MEGABYTES}): "
        f"{'met' if met else 'MISSED'}"
    )
    return met
