"""What a whole pass needs, and what the first page says when a review falls short of one."""

import json
import re
from pathlib import Path

import numpy as np
import pytest

from hullproof.errors import InputError
from hullproof.report.assessment import summary
from tests.assessment.ships import finding, flagged, verdicts

SECTION = """\
name,y1 [m],z1 [m],y2 [m],z2 [m],thickness [mm],yield_stress [MPa],span [m],stiffeners,side,profile,corrosion_addition [mm],left_space,right_space
bottom,0,0,8,0,20,315,2.4,8,left,T 250x12+120x15,2,void,sea
side,8,0,8,10,16,315,2.4,11,left,T 250x12+120x15,2,void,sea
deck,8,10,0,10,20,315,2.4,8,left,T 250x12+120x15,2,void,air
bulkhead,0,0,0,10,14,315,2.4,12,left,T 250x12+120x15,2,void,void
"""  # noqa: E501
HULL = """
type = "other"
[particulars]
length = "120 m"
breadth = "16 m"
depth = "10 m"
block_coefficient = 0.7
"""
BOW = """draught = "6 m"
waterplane_coefficient = 0.85
bow = { deck_area = "280 m^2", waterplane_area = "190 m^2", deck_height = "6 m" }
"""
ENVELOPES = """
[still_water]
hogging = [{ x = "0 m", limit = "0 MN*m" }, { x = "36 m", limit = "300 MN*m" }, { x = "84 m", limit = "300 MN*m" }, { x = "120 m", limit = "0 MN*m" }]
sagging = [{ x = "0 m", limit = "0 MN*m" }, { x = "36 m", limit = "-200 MN*m" }, { x = "84 m", limit = "-200 MN*m" }, { x = "120 m", limit = "0 MN*m" }]
shear = "15 MN"
"""  # noqa: E501
MIDSHIP = '[section]\npanels = "section.csv"\nhalf = true\n'
THROUGHOUT = 'range = ["0 m", "120 m"]\n'
WHOLE = HULL + ENVELOPES + MIDSHIP + THROUGHOUT
CONTAINERSHIP = WHOLE.replace('"other"', '"containership"').replace("= 0.7\n", "= 0.7\n" + BOW)
CRITERIA = '[criteria]\nsource = "A class rule, 2026, Sec 4"\n'
UNCONFIRMED = "Criterion not confirmed as the ship's own"


@pytest.fixture(autouse=True)
def _section(write):
    write("section.csv", SECTION)


def further(where, panels="section.csv"):
    return f'[[sections]]\nname = "frame 20"\npanels = "{panels}"\nhalf = true\n{where}\n'


@pytest.mark.parametrize(
    ("text", "outcome", "strictly"), [(WHOLE, "PASSED", 0), (HULL + ENVELOPES + MIDSHIP, "PASSED IN PART", 1)]
)
def test_only_a_whole_pass_is_a_strict_one(hullproof, write, text, outcome, strictly):
    ship = write("ship.toml", text)
    assert [hullproof("assess", ship, "--out", "out", *flag).status for flag in ([], ["--strict"])] == [0, strictly]
    assert json.loads(Path("out/results.json").read_text())["outcome"] == outcome


@pytest.mark.parametrize(
    ("old", "new", "first", "why"),
    [
        (
            THROUGHOUT,
            "",
            "Checked over part of the length: shear stress.",
            "from x = 0.0 to 36.0 m and 84.0 to 120.0 m",
        ),
        (
            THROUGHOUT,
            'range = ["30 m", "120 m"]\n' + further('position = "12 m"'),
            "Checked over part",
            "0.0 to 12.0 m and 12.0 to 30.0 m",
        ),
        ('shear = "15 MN"', "", "Not checked: shear stress; buckling, plates in shear.", "give still_water.shear"),
        (
            '{ x = "0 m", limit = "0 MN*m" }, { x = "36 m", limit = "300',
            '{ x = "50 m", limit = "300',
            "Checked on assumed data: yield, hogging",
            "to 50.0 m",
        ),
        (
            "[section]",
            '[capacity]\nsagging = "2000 MN*m"\n[section]',
            f"{UNCONFIRMED}: ultimate, sagging.",
            "borrowed from the CSR",
        ),
        (
            "[section]",
            f'{CRITERIA}shear_stress = "120 MPa"\n[section]',
            f"{UNCONFIRMED}: shear stress.",
            "easier than S11.4.1",
        ),
    ],
)
def test_the_first_line_names_what_is_short_of_a_whole_pass(review, old, new, first, why):
    result = review(WHOLE.replace(old, new))
    assert (result.outcome, summary.headline(result)[: len(first)]) == ("PASSED IN PART", first)
    assert why in " ".join(caveat.text for found in result.findings for caveat in found.caveats)


def test_a_section_that_does_not_say_what_it_faces_passes_in_part(review, write):
    write("section.csv", "\n".join(line.rsplit(",", 3)[0] for line in SECTION.splitlines()))
    assert summary.headline(review(WHOLE)).startswith("Checked on assumed data: buckling.")
    assert "guessed from its shape" in flagged(review(CONTAINERSHIP), "Checked on assumed data")


def test_a_tanks_boundary_needs_its_pressure_for_a_whole_pass(review, write):
    write("section.csv", SECTION.replace("void,sea", "ballast,sea"))
    assert "no tank presses on the longitudinals" in flagged(review(CONTAINERSHIP), "Checked on assumed data")


def test_a_load_too_large_for_the_nearest_section_is_no_pass_and_fails_a_section_there(review):
    peak = 'shear = [{ x = "0 m", limit = "15 MN" }, { x = "12 m", limit = "70 MN" }, { x = "30 m", limit = "15 MN" }, { x = "120 m", limit = "15 MN" }]'  # noqa: E501
    text = HULL + ENVELOPES.replace('shear = "15 MN"', peak) + MIDSHIP
    unseen, seen = review(text), review(text + further('position = "12 m"'))
    assert (unseen.outcome, seen.outcome) == ("INCOMPLETE", "FAILED")
    assert "at x = 12.0 m, where no section is given" in flagged(unseen, "No pass is given")
    assert (finding(seen, "Shear stress").x, finding(seen, "Shear stress").note[:18]) == (12, "section 'frame 20'")


def test_where_the_rule_leaves_bending_to_class_a_stated_limit_gives_the_verdict(review, write):
    write("thin.csv", SECTION.replace(",20,315", ",6,235").replace("T 250x12+120x15", "FB 100x8"))
    text = HULL + ENVELOPES + MIDSHIP + further('range = ["0 m", "35 m"]', "thin.csv")
    assert "where the rule leaves the criterion to class" in flagged(review(text), "No pass is given")
    assert verdicts(review(text + CRITERIA + 'bending_stress_at_ends = "125 MPa"'))["Yield, hogging"] == "fail"


def test_a_csr_ship_passes_in_full_only_on_its_classs_own_criteria(review):
    harbour = ENVELOPES.replace("[still_water]", "[still_water.harbour]").replace("300", "330").replace("200", "240")
    text = WHOLE.replace('"other"', '"bulk_carrier"').replace("= 0.7\n", '= 0.7\ndraught = "6 m"\n') + harbour
    stresses = {"bending_stress": (190, 143), "bending_stress_at_ends": (140, 105), "shear_stress": (120, 105)}
    own = "".join(f'{key} = "{sea} MPa"\nharbour_{key} = "{port} MPa"\n' for key, (sea, port) in stresses.items())
    own += "minimum_modulus_factor = 0.9\nminimum_inertia_factor = 0.9\nminimum_still_water_factor = 1\n"
    buckling = "buckling_utilisation = 1\nharbour_buckling_utilisation = 0.8\n"
    built_in, but_buckling, stated = (review(text + more) for more in ("", CRITERIA + own, CRITERIA + own + buckling))
    assert [r.outcome for r in (built_in, but_buckling, stated)] == ["PASSED IN PART", "PASSED IN PART", "PASSED"]
    assert flagged(but_buckling, UNCONFIRMED).startswith("buckling: the CSR's buckling check is not built in")
    assert [f.utilisation for f in stated.findings] == pytest.approx([f.utilisation for f in built_in.findings])
    assert "A class rule, 2026, Sec 4" in flagged(stated, "Stated criteria")


def test_a_missed_criterion_fails_although_it_is_borrowed_and_stated_factors_replace_it(review):
    text = WHOLE + '[capacity]\nsagging = "600 MN*m"\n'
    borrowed = review(text)
    stated = review(text + CRITERIA + "ultimate = { still_water = 1, wave = 1, capacity = 1 }")
    wave = -borrowed.designs["sagging"].wave.value
    assert (borrowed.outcome, "borrowed" in flagged(borrowed, UNCONFIRMED)) == ("FAILED", True)
    assert (stated.outcome, finding(stated, "Ultimate, sagging").required) == (
        "PASSED",
        pytest.approx(200 + 1.05 * wave),
    )


def test_a_containership_that_never_sags_takes_relief_if_its_conditions_keep_to_it(review):
    sagging = ENVELOPES.splitlines()[3]
    text = CONTAINERSHIP.replace(sagging, 'sagging = "0 MN*m"\nleast_hogging = "60 MN*m"').replace(THROUGHOUT, "")
    kept, broken = (review(f'{text}[[conditions]]\nname = "a"\nstill_water = "{M} MN*m"') for M in (100, 50))
    taken = [result.sheet.steps["yield"]["sagging"].case.inputs.still_water.m_as("MN*m") for result in (kept, broken)]
    assert taken == [60, 50]
    assert [verdicts(result)["Still water, least hogging"] for result in (kept, broken)] == ["pass", "fail"]


def test_a_wide_containership_has_more_to_be_checked_by_class(review):
    assert review(CONTAINERSHIP).outcome == "PASSED"
    wide = HULL.replace("120 m", "250 m").replace("16 m", "33 m").replace('"other"', '"containership"')
    assert flagged(review(wide), "Outside this review").startswith("whipping, torsion and local loads: above")


def test_what_no_review_here_can_check_keeps_a_ship_from_a_whole_pass(review, monkeypatch):
    monkeypatch.setattr("hullproof.assessment.rule_sets.ur_s11a._PANAMAX", 15)
    alone, covered = review(CONTAINERSHIP), review(CONTAINERSHIP + CRITERIA + 'checked_elsewhere = "Report 12"')
    assert (alone.outcome, covered.outcome) == ("PASSED IN PART", "PASSED")
    assert summary.headline(alone).startswith("Outside this review: whipping")
    assert summary.headline(covered).startswith("Stated to be checked elsewhere: whipping")


@pytest.mark.parametrize(
    ("old", "new", "doubt"),
    [
        ("[section]", '[still_water.harbour]\nhogging = "3000 MN*m"\n[section]', "in harbour, where the rule has no"),
        ("section.csv", "swapped.csv", "the stiffeners of 'bottom' in the section 'midship' are in the sea"),
        ('hogging = [{ x = "0 m"', 'hogging = [{ x = "-60 m"', "run far outside the hull"),
    ],
)
def test_a_slip_that_could_hide_a_failure_lets_no_check_pass(review, write, old, new, doubt):
    write("swapped.csv", SECTION.replace("void,sea", "sea,void"))
    result = review(WHOLE.replace(old, new))
    assert (result.outcome, doubt in flagged(result, "No pass is given")) == ("INCOMPLETE", True)


def test_a_few_short_tanks_do_not_stand_for_the_cargo_length(review):
    tanks = '[cargo]\ntanks = [{ range = ["50 m", "55 m"] }, { range = ["55 m", "60 m"] }]'
    text = HULL.replace('"other"', '"tanker"') + 'draught = "6 m"' + ENVELOPES + tanks
    assert "cargo.tanks cover only 8 % of the length" in flagged(review(text), "No pass is given")


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (WHOLE, "Aft of 0.3 L and forward of 0.7 L, the rule leaves bending and buckling to class."),
        (HULL + '[still_water.harbour]\nhogging = "900 MN*m"', "only tried against those at sea"),
        (CONTAINERSHIP + further('position = "110 m"'), "'frame 20' lies where the rule has no criterion"),
        (HULL.replace('"16 m"', '"26 m"'), "With L/B = 4.62 and B/D = 2.60, class may ask for more"),
    ],
)
def test_the_first_page_says_where_the_rule_stops(review, text, note):
    assert note in flagged(review(text), "Note")


def test_a_loose_plate_leaves_the_shear_unverified_and_the_bending_checked(review, write):
    write("section.csv", SECTION + "shelf,2,5,3,5,12,315,2.4,,,,2,void,void\n")
    result = review(WHOLE)
    assert (result.outcome, verdicts(result)["Shear stress"]) == ("INCOMPLETE", "unverified")
    assert (verdicts(result)["Yield, hogging"], "shelf" in flagged(result, "Left out")) == ("pass", True)


@pytest.mark.parametrize(
    ("figure", "run"),
    [
        ("yield.required_modulus", "hogging"),
        ("yield.minimum_modulus", "hogging"),
        ("ultimate.required_a", "sagging"),
        ("buckling.largest_utilisation", ""),
        ("ultimate_moment.sagging", ""),
        ("section.deck_modulus", ""),
    ],
)
def test_a_claim_on_a_figure_of_the_first_procedure_is_still_recomputed(review, figure, run):
    (judged,) = review(f'{WHOLE}[[claims]]\nfigure = "{figure}"\nrun = "{run}"\nvalue = "1e9"').claims
    assert (judged.check.verdict, judged.check.row.number > 0) == ("fail", True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HULL + further('position = "9 m"'), r"sections: go beside the midship one"),
        (HULL + MIDSHIP + further(""), r"sections\[1\].range: give exactly one of"),
        (HULL + MIDSHIP + further('position = "200 m"'), r"sections\[1\]: lies outside the hull"),
        (HULL + MIDSHIP + 'range = ["0 m", "50 m"]', "section.range: must have amidships in it"),
        (HULL + MIDSHIP + 'range = ["90 m", "30 m"]', "section.range: must be the x of its aft end"),
        (
            HULL + '[still_water]\nsagging = "-9 MN*m"\nleast_hogging = "9 MN*m"',
            "least_hogging: is for a ship that never",
        ),
        (HULL + '[criteria]\nshear_stress = "100 MPa"', "criteria.source: is missing"),
        (HULL + CRITERIA + 'shear_stress = "1100 MPa"', "criteria.shear_stress: 1100 MPa is outside"),
        (HULL + CRITERIA + "ultimate = { still_water = 1, wave = 0.12, capacity = 1 }", "wave: 0.12 is outside"),
        (HULL + '[cargo]\nnotation = "BC-B"\nempty_holds = [["9 m", "20 m"]]', "empty_holds: are only for a BC-A"),
        (HULL + '[[conditions]]\nname = "a"\nstill_water = "9 MN*m"\nrole = "full"', "role"),
    ],
)
def test_bad_input_names_the_file_and_the_key(review, text, message):
    with pytest.raises(InputError, match=f"ship.toml: .*{message}"):
        review(text)


BULK = HULL.replace('"other"', '"bulk_carrier"')
CAPACITY = '[capacity]\nyield_stress = "315 MPa"\n'
NO_BOW = WHOLE.replace('"other"', '"containership"')


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        (BULK + CAPACITY + 'modulus = "3 m^3"', "is a rule value"),
        (HULL + '[capacity]\ninertia = "30 m^4"', "is a rule value"),
        (WHOLE.replace('"15 MN"', '"15 kN"'), "shear force is under a fifth of the wave's"),
        (WHOLE.replace('"15 MN"', '"0 MN"'), "shear force is under a fifth of the wave's"),
    ],
)
def test_a_doubt_on_the_loads_is_no_pass_although_the_check_that_it_bears_on_is_only_partly_made(review, text, doubt):
    result = review(text)
    assert (result.outcome, doubt in flagged(result, "No pass is given")) == ("INCOMPLETE", True)


def test_the_load_does_not_vanish_where_an_envelope_stops_short(review):
    rows = '[{ x = "36 m", limit = "15 MN" }, { x = "84 m", limit = "15 MN" }]'
    (girder,) = review(WHOLE.replace('"15 MN"', rows)).girders
    x, load = girder.places.x, girder.loads.still_water["positive_shear"].values
    assert np.interp([0, 18, 60, 111], x, load) == pytest.approx([0, 7.5, 15, 3.75], abs=0.3)


@pytest.mark.parametrize(("moment", "outcome"), [(-300, "INCOMPLETE"), (-2000, "PASSED IN PART")])
def test_a_light_condition_that_is_called_the_full_load_is_no_pass(review, moment, outcome):
    text = (Path(__file__).parent / "misjudged/04-name-full/ship.toml").read_text()
    text = re.sub(r"(?m)^full_load = .*", "", text).replace('"8500 MN*m"', '"12000 MN*m"')
    result = review(text.replace('"-2250 MN*m"', f'"{moment} MN*m"\nrole = "full_load"'))
    assert result.outcome == outcome


def test_an_fpso_that_does_not_say_what_it_faces_is_taken_to_hold_oil(review, write):
    write("section.csv", "\n".join(line.rsplit(",", 3)[0] for line in SECTION.splitlines()))
    dry, oil = (
        finding(review(WHOLE.replace("other", kind)), "Buckling, plates in compression") for kind in ("other", "fpso")
    )
    assert oil.utilisation > 1.02 * dry.utilisation


@pytest.mark.parametrize(("modulus", "outcome"), [("1.9", "INCOMPLETE"), ("1.2", "FAILED")])
def test_ur_s11s_wave_moment_fails_a_containership_only_if_half_of_it_would(review, modulus, outcome):
    result = review(NO_BOW.partition("[section]")[0] + f'{CAPACITY}modulus = "{modulus} m^3"\nnet = true')
    assert (result.outcome, finding(result, "Yield, hogging").utilisation > 1) == (outcome, True)


@pytest.mark.parametrize(
    ("conditions", "verdict"), [("", "fail"), ('[[conditions]]\nname = "a"\nstill_water = "150 MN*m"', "unverified")]
)
def test_a_usual_sagging_moment_does_not_fail_a_ship_whose_conditions_all_hog(review, conditions, verdict):
    sagging = finding(review(f'{HULL}{CAPACITY}modulus = "1.9 m^3"\n{conditions}'), "Yield, sagging")
    assert (sagging.verdict, sagging.utilisation > 1) == (verdict, True)


def test_a_gross_modulus_beside_the_section_takes_nothing_from_its_pass(review):
    required = finding(review(CONTAINERSHIP), "Yield, hogging").required
    results = [review(f'{CONTAINERSHIP}{CAPACITY}modulus = "{k * required} m^3"') for k in (1.05, 0.95)]
    assert [verdicts(result)["Yield, hogging"] for result in results] == ["pass", "fail"]


def test_a_condition_with_no_mass_leaves_its_shear_force_not_checked(review):
    result = review(WHOLE + '[[conditions]]\nname = "a"\nstill_water = "100 MN*m"')
    assert (result.outcome, summary.headline(result)[:33]) == ("PASSED IN PART", "Not checked: still water, positiv")
