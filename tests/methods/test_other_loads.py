"""The methods that take a transfer function take any of the six loads, but a beta only the vertical moment."""

import numpy as np
import pytest

from hullproof.catalogue.case import load_case
from hullproof.errors import InputError

OFFSETS = "x [m],z [m],half_breadth [m]\n" + "".join(
    f"{x},{z},{y}\n" for x, y in ((0, 4), (25, 8), (75, 8), (100, 0)) for z in (0, 10)
)
WEIGHTS = "item,mass [t],aft end [m],fore end [m],VCG [m]\nhull,3000,0,96,5\ncargo,4000,20,76,4\n"
SHIP = 'offsets = "offsets.csv", mass = "weights.csv", roll_gyradius = "5.6 m", roll_damping = 0.08, panels = 8'
SEA = 'hs = "5 m"\nperiod = "8 s"\nperiod_kind = "tz"\nheading = "120 deg"\n'
SEA += 'spectrum = "pierson_moskowitz"\nduration = "3 h"\nfractile = 0.9\n'


@pytest.fixture
def solve(write):
    write("offsets.csv", OFFSETS)
    write("weights.csv", WEIGHTS)

    def solved(method, response, inputs, more=""):
        rao = f'rao.strip_theory = {{ {SHIP}, response = "{response}"{more} }}'
        return load_case(write("case.toml", f'method = "{method}"\n[inputs]\n{rao}\n{inputs}')).solve().outputs

    return solved


def test_a_storms_torsion_has_the_weight_lists_own_height_unless_another_is_given(solve):
    heights = ("", f', mass_height = "{31 / 7} m"', ', mass_height = "6 m"')
    own, same, higher = (solve("short_term_response", "torsion", SEA, height)["std"] for height in heights)
    assert (own.unit, own.value) == ("MN*m", pytest.approx(same.value))
    assert not np.isclose(higher.value, own.value, rtol=0.05)


@pytest.mark.parametrize("response", ["torsion", "horizontal_moment"])
def test_another_moment_is_not_taken_for_the_vertical_one(solve, response):
    tanker = 'revision = "rec34_rev1"\ncapacity = "900 MN*m"\nloading_manual_moment = "-200 MN*m"\nsteel = "mild"\n'
    with pytest.raises(InputError, match="rao: must be that of a bending moment, in the vertical plane"):
        solve("rec34_reliability", response, tanker + 'reference_period = "1 year"\nexposure = 0.425')
