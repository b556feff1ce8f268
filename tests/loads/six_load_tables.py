"""Another program's six motions and six loads on two hulls, and how far a method is from them."""

import numpy as np
import pandas as pd

from hullproof import formats, loads
from hullproof.loads.responses import LOADS, MOTIONS
from hullproof.units import quantity as q
from tests.support import ROOT, SHARED

HULLS = {"full_form": ("full-form", 18, 9.643, 18.9), "slender": ("slender", 11, 6.417, 11.2)}
_COLUMNS = {"shear": "vertical_shear", "bending_moment": "vertical_bending", "horizontal_moment": "horizontal_bending"}


def differences(method, program, hull, speed=0):
    """For each response and heading: the largest difference of amplitude, and of the complex value.

    Both are in per cent of the peak over the three cuts. A rotation is over the wave's slope, and a peak is at least 1.
    """
    table = pd.read_csv(SHARED / f"data/{program}-six-loads.csv").rename(columns=lambda name: name.partition(" [")[0])
    table = table[(table.hull == hull) & (table.speed == speed)].sort_values(["heading", "wavelength", "x"])
    (name, draught, KG, gyradius), headings, w = HULLS[hull], table.heading.unique(), table.frequency.unique()
    offsets = formats.read_offsets(ROOT / f"cases/pdstrip/{name}-offsets.csv")
    result = method(
        hull=offsets,
        mass=loads.mass_like_buoyancy(hull=offsets, draught=q(draught, "m")),
        draught=q(draught, "m"),
        frequency=q(w, "rad/s"),
        heading=q(headings[:, None], "deg"),
        stations=q(table.x.unique(), "m"),
        mass_height=q(KG, "m"),
        axis_height=q(KG, "m"),
        roll_gyradius=q(gyradius, "m"),
    )
    for response in MOTIONS | LOADS:
        column, ours = _COLUMNS.get(response, response), result.of(response=response).magnitude
        theirs = (table[column] * np.exp(1j * np.radians(table[f"{column}_phase"]))).to_numpy().reshape(-1, w.size, 3)
        if response in LOADS:
            ours = ours / 1000
        else:
            slope = w[:, None] ** 2 / 9.81 if "rad" in MOTIONS[response] else 1
            ours, theirs = ours[..., None] / slope, theirs / slope
        for heading, own, other in zip(headings, ours, theirs, strict=True):
            per_cent = max(np.abs(other).max(), 1) / 100
            yield (
                response,
                heading,
                np.abs(abs(own) - abs(other)).max() / per_cent,
                np.abs(own - other).max() / per_cent,
            )
