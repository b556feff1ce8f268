"""Made-up ships that a check of bending amidships, with a tanker's criteria, gets wrong. Each value is a hand one."""

import shutil
from functools import cache
from pathlib import Path

import pytest

from hullproof.assessment.procedure import review_ship
from hullproof.assessment.ship.file import load_ship
from hullproof.report.assessment import summary
from tests.assessment.ships import finding, flagged, route, verdicts

SHIPS = Path(__file__).parent / "misjudged"


@cache
def reviewed(name):
    return review_ship(load_ship(SHIPS / name if name.endswith(".toml") else SHIPS / name / "ship.toml"))


@pytest.mark.parametrize(
    ("ship", "outcome", "check", "required", "available"),
    [
        ("01-shear", "FAILED", "Shear stress", 280, 152.8),
        ("02-buckling", "FAILED", "Buckling, plates in compression", 1.716, 1),
        ("02-buckling/no-rates.toml", "FAILED", "Buckling, plates in compression", 1.716, 1),
        ("03-inertia", "FAILED", "Minimum inertia", 153.9, 131.3),
        ("04-name-full", "FAILED", "Ultimate, sagging", 8733, 8500),
        ("04-name-full/renamed.toml", "FAILED", "Ultimate, sagging", 8733, 8500),
        ("06-net-scantlings", "FAILED", "Yield, hogging", (1600 + 1.05 * 1306) / 263.9, 10.18),
        ("09-linear-sagging", "FAILED", "Yield, sagging", (900 + 1.254 * 1844) / 224.4, 12.9),
        ("09-linear-sagging", "FAILED", "Ultimate, sagging", 1.1 * (900 + 1.26 * 1.254 * 1844), 3700),
        ("11-camber", "PASSED IN PART", "Yield, hogging", 0.966 * 19.65, 19.65),
        ("12-containership-factors", "PASSED IN PART", "Ultimate, sagging", 5084, 5300),
        ("12-containership-factors", "PASSED IN PART", "Ultimate, hogging", 5905, 7000),
        ("13-steel-460", "PASSED IN PART", "Yield, hogging", 14.64, 19),
    ],
)
def test_the_outcome_and_the_governing_value(ship, outcome, check, required, available):
    review = reviewed(ship)
    found = finding(review, check)
    assert (review.outcome, found.verdict) == (outcome, "fail" if outcome == "FAILED" else "pass")
    assert (found.required, found.actual) == pytest.approx((required, available), rel=3e-3)


def test_the_side_that_shears_also_buckles_at_the_end_of_a_loaded_hold():
    review = reviewed("01-shear")
    assert verdicts(review)["Buckling, plates in shear"] == "fail"
    assert finding(review, "Shear stress").x == pytest.approx(0.59 * 220)
    assert summary.headline(review).startswith("Failed: shear stress; buckling, plates in shear.")


@pytest.mark.parametrize(("role", "outcome"), [("full_load", "FAILED"), ("other", "PASSED IN PART")])
def test_a_conditions_role_is_its_key(review, role, outcome):
    text = (SHIPS / "04-name-full/renamed.toml").read_text()
    result = review(text.replace("[[conditions]]", f'[[conditions]]\nrole = "{role}"'))
    assert (result.outcome, "no role" in flagged(result, "Note")) == (outcome, False)
    assert "no role is assumed to be a homogeneous full load" in flagged(reviewed("04-name-full"), "Note")


@pytest.mark.parametrize(
    ("cargo", "required"),
    [
        ("", 16298),
        ('notation = "BC-A"\nempty_holds = [["125 m", "155 m"]]', 16298),
        ('empty_holds = [["20 m", "45 m"]]', 14343),
        ('notation = "BC-B"', 14343),
        (
            '[criteria]\nsource = "a"\nultimate = { still_water = 1, wave = 1.2, capacity = 1.1, double_bottom = 1.1 }',
            16298,
        ),
    ],
)
def test_a_bulk_carrier_has_its_own_factor_at_an_empty_hold(review, cargo, required):
    text = (SHIPS / "05-bulk-carrier-hogging/ship.toml").read_text().replace('"other"', '"bulk_carrier"')
    hogging = finding(review(f"{text}[cargo]\n{cargo}"), "Ultimate, hogging")
    assert (hogging.required, hogging.verdict == "fail") == (pytest.approx(required, abs=1), required > 14800)


def test_a_bulk_carrier_that_is_not_called_one_is_told_of_that_factor():
    result = reviewed("05-bulk-carrier-hogging")
    assert result.outcome == "PASSED IN PART"
    assert 'type = "bulk_carrier"' in flagged(result, "Criterion not confirmed as the ship's own")


def test_a_peak_far_aft_of_a_midship_limit_gets_no_pass():
    review = reviewed("07-peak-aft")
    hogging, vertical = (
        finding(review, "Still water, hogging"),
        review.sheet.first("still_water").figure("vertical_hogging"),
    )
    assert (review.outcome, hogging.verdict, vertical.value) == ("INCOMPLETE", "unverified", pytest.approx(1364, abs=2))
    assert hogging.x / 220 == pytest.approx(0.20, abs=0.01)
    assert hogging.actual == pytest.approx(1650 * (0.15 + 0.85 * (hogging.x / 220 - 0.1) / 0.2))
    assert hogging.required >= vertical.value  # the lengthwise pressure adds to it


@pytest.mark.parametrize(
    ("old", "new", "doubt"),
    [
        ("", "", "leaves a freeboard of only 0.20 m"),
        ('draught = "13 m"', "", "leaves a freeboard of only 0.20 m"),
        ('mass = "like_buoyancy"', 'still_water = "100 MN*m"', "leaves a freeboard of only 0.20 m"),
        ('"17.8 m"', '"18.5 m"', "could not be balanced"),
    ],
)
def test_no_freeboard_is_no_pass(review, old, new, doubt):
    result = review((SHIPS / "08-freeboard/ship.toml").read_text().replace(old, new))
    assert (result.outcome, doubt in flagged(result, "No pass is given")) == ("INCOMPLETE", True)


def test_a_direct_moment_well_over_the_rules_is_in_the_first_line():
    review = reviewed("10-direct-moment")
    on_it = {found.name: found.utilisation for found in review.direct.findings}
    assert (review.outcome, review.direct.ratios["hogging"]) == ("PASSED IN PART", pytest.approx(1.515, abs=0.005))
    assert on_it["Yield, hogging"] == pytest.approx((2700 + 1.05 * 5874) / (190 / 0.78) / 31, rel=1e-3)
    assert "A direct wave moment is 1.52 times the design one, and would give" in summary.headline(review)
    assert "1.18 in yield" in flagged(review, "Direct wave moment")


def test_a_trimmed_condition_has_its_long_term_moment():
    assert route(reviewed("14-trim"), "north_atlantic")["hogging"] == pytest.approx(14450, rel=0.01)


def test_a_tankers_beta_has_the_waves_of_the_condition_that_sags():
    review = reviewed("15-beta-mixed-conditions")
    annual = review.betas[0]
    assert (annual.form.value, annual.sampled) == pytest.approx((4.48, 4.43), abs=0.02)
    assert verdicts(review)["Annual beta"] == "pass"


@pytest.mark.parametrize("shares", [("", ""), ("share = 0.5", "share = 0.5")])
def test_another_ships_beta_has_each_conditions_own_waves(review, tmp_path, shares):
    """The condition that sags has a designer's transfer function that is 0.8 times the other's."""
    shutil.copy(SHIPS / "09-linear-sagging/rao.csv", tmp_path)
    lines = (tmp_path / "rao.csv").read_text().splitlines()
    scaled = (f"{head},{0.8 * float(last)}" for head, _, last in (line.rpartition(",") for line in lines[2:]))
    (tmp_path / "low.csv").write_text("\n".join([*lines[:2], *scaled]))
    text = (
        (SHIPS / "09-linear-sagging/ship.toml")
        .read_text()
        .replace('name = "designer"', 'name = "b"\ncondition = "ballast"')
    )
    text += '[[transfer_functions]]\nname = "f"\ncondition = "full"\nfile = "low.csv"\nload_method = "panel_method"\n'
    for name, moment, share in zip(("full", "ballast"), (-850, 950), shares, strict=True):
        text += f'[[conditions]]\nname = "{name}"\nstill_water = "{moment} MN*m"\n{share}\n'
    taken = review(text).sheet.steps["life_beta"]["sagging"].case.inputs.conditions
    expected = [(-850, 0.8), (0, 1)] if all(shares) else [(-900, 0.8)]
    assert [(c.still_water.m_as("MN*m"), round(c.wave_ratio, 6)) for c in taken] == expected
