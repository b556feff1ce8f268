"""The long-term sum beside Snoopy, and contours beside virocon. Files are read before the clock starts."""

import logging
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.timing import Race
from hullproof import formats, loads, waves
from hullproof.units import quantity
from tests.oracles.reading import ROOT, read_rows
from tests.peers import with_snoopy, with_virocon


def long_term() -> Race:
    """Rec. 34 Rev.1's 17 x 18 sea states, 24 mean headings and 100 frequencies. Both sides skip the empty cells."""
    logging.getLogger("Snoopy").setLevel(logging.WARNING)
    path = ROOT / "cases/synthetic/moment-rao.csv"
    rao, their_rao = formats.read_transfer_function(path), with_snoopy.snoopy_rao(read_rows(path))
    scatter, sea = waves.rec34_scatter(revision="rec34_rev1"), waves.SeaModel(spreading_power=2)
    cells = np.array(
        [
            (scatter.hs.magnitude[i], scatter.period.magnitude[j], heading, p / 24)
            for (i, j), p in np.ndenumerate(scatter.probabilities)
            for heading in range(0, 360, 15)
            if p > 0
        ]
    )

    rosette = waves.Rosette(heading=quantity(np.arange(0, 360, 15), "deg"), weight=np.ones(24))

    def ours() -> float:
        response = loads.long_term_response(
            rao=rao, scatter=scatter, sea=sea, rosette=rosette, weight_by_cycle_rate=True
        )
        return response.design_value(probability=1e-8).m_as("N*m")

    def theirs() -> float:
        return with_snoopy.long_term(their_rao, cells, "tz", 1.0, 2).pcycle_to_x(1e-8)

    return Race("long term", ours, {"Snoopy": theirs}, agreement=1e-3, target=30)


def contours(path: Path) -> Race:
    """The fit by moments, and the 20-year IFORM and ISORM contours of 180 points."""
    record = formats.read_record(path)
    data = np.column_stack([record.hs.magnitude, record.period.magnitude])
    level = {"return_period": quantity("20 year"), "sea_state_duration": quantity("1 hour"), "points": 180}

    def ours() -> list[np.ndarray]:
        model = waves.fit_joint_model(record=replace(record), estimator="moments")
        both = (waves.environmental_contour(model=model, kind=kind, **level) for kind in with_virocon.CONTOURS)
        return [np.column_stack([contour.hs.magnitude, contour.period.magnitude]) for contour in both]

    def theirs() -> list[np.ndarray]:
        model = with_virocon.fitted(data, "moments")
        return [kind(model, 1 / (20 * 365.25 * 24), 180).coordinates for kind in with_virocon.CONTOURS.values()]

    return Race(f"fit and contours on {path.name}", ours, {"virocon": theirs}, agreement=1e-3, target=2)
