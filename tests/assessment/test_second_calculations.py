"""Two whole reviews, against calculations that were made from the rules' originals without sight of this code."""

from pathlib import Path

import pytest

from hullproof.assessment.procedure import review_ship
from hullproof.assessment.ship.file import load_ship
from tests.oracles import surveyor
from tests.oracles.surveyor import ur_s11_ship, ur_s11a_ship

BENDING = {"Yield, hogging": ["bending hogging"], "Yield, sagging": ["bending sagging"], "Shear stress": ["shear"]}
UR_S11 = BENDING | {
    "Minimum modulus": ["minimum modulus"],
    "Minimum inertia": ["minimum inertia"],
    "Buckling, plates in compression": ["plate compression"],
    "Buckling, plates in shear": ["plate shear"],
    "Buckling, longitudinals": [f"longitudinal {mode}" for mode in ("column", "torsional", "web", "flange")],
}
UR_S11A = BENDING | {
    "Minimum inertia": ["stiffness"],
    "Buckling, plates": ["plate buckling"],
    "Buckling, longitudinals": ["stiffener buckling"],
    "Ultimate, hogging": ["ultimate hogging"],
    "Ultimate, sagging": ["ultimate sagging"],
}


@pytest.mark.parametrize(
    ("name", "calculation", "checks"), [("multipurpose", ur_s11_ship, UR_S11), ("containership", ur_s11a_ship, UR_S11A)]
)
def test_every_utilisation_of_every_section_is_within_one_per_cent(name, calculation, checks):
    folder = Path(surveyor.__file__).parent / name
    theirs = {key: found[0] for key, found in calculation.utilisations(folder).items()}
    expected = {
        (check, section): max(theirs[part, section] for part in parts)
        for check, parts in checks.items()
        for section in ("aft", "midship", "fore")
        if (parts[0], section) in theirs
    }
    review = review_ship(load_ship(folder / "ship.toml"))
    ours = {(f.name, section): eta for f in review.findings if f.asked for section, eta in f.sections.items()}
    assert len(expected) > 20
    assert ours == pytest.approx(expected, rel=0.01)
    assert {finding.verdict for finding in review.findings if finding.asked} == {"pass"}
