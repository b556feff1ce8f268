"""What a review must never pass, and what it must tell the reviewer."""

import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

from hullproof.errors import InputError
from tests.assessment.ships import (
    BOXSHIP,
    CONTOUR,
    DESIGNERS,
    FPSO,
    SITE,
    SOUND,
    STILL_WATER,
    STRONG,
    flagged,
    verdicts,
)
from tests.formats.specimens import hydrostar
from tests.support import SUEZMAX

OWN_FPSO = BOXSHIP.replace("containership", "fpso") + STILL_WATER + STRONG + DESIGNERS


def test_main_particulars_alone_give_the_required_capacity_and_no_verdict(hullproof, write):
    outcome = hullproof("assess", write("ship.toml", SUEZMAX), "--out", "out")
    results = json.loads(Path("out/results.json").read_text())
    assert (outcome.status, results["outcome"]) == (1, "NO VERDICT ON STRENGTH")
    assert {check["verdict"] for check in results["checks"]} == {"unverified"}
    assert all(check["computed"] is None for check in results["checks"])
    required = {check["case"].partition(",")[0] for check in results["checks"] if check["expected"]}
    assert required == {"Yield", "Minimum modulus", "Minimum inertia", "Ultimate", "Minimum still water"}
    assert {"long_term", "iform", "design_wave", "ultimate_moment", "life_beta"} <= {
        n["step"] for n in results["needs"]
    }
    assert "IFORM: needs site.record or site.model." in outcome.out
    assert ElementTree.parse("out/junit.xml").getroot().get("failures") == "1"


@pytest.mark.parametrize(
    ("old", "new", "check"),
    [
        ('sagging = "20000', 'sagging = "12000', "Ultimate, sagging"),
        ('hogging = "20000', 'hogging = "13000', "Ultimate, hogging"),
        ('"60 m^3"', '"40 m^3"', "Yield, hogging"),
        ('"-3000', '"-1000', "Minimum still water, sagging"),
        ("[capacity]", '[[conditions]]\nname = "a"\nstill_water = "-3001 MN*m"\n[capacity]', "Still water, sagging"),
        ("[capacity]", 'loading_manual = "-3900 MN*m"\n[capacity]', "Still water, sagging"),
        ("[capacity]", "[reliability]\ntarget_life_beta = 6\n[capacity]", "Life beta"),
        ("[capacity]", "[reliability]\ntarget_annual_beta = 7\n[capacity]", "Annual beta"),
    ],
)
def test_one_miss_fails_the_review(review, old, new, check):
    result = review(SOUND.replace(old, new))
    assert [name for name, verdict in verdicts(result).items() if verdict == "fail"] == [check]
    assert (result.outcome, result.succeeded) == ("FAILED", False)


VLCC = (SUEZMAX + STRONG).replace("263 m", "320 m").replace('"48 m"', '"60 m"\ndepth = "30 m"')
CALM = '[[conditions]]\nname = "a"\nstill_water = "1 MN*m"\nshare = 1\n'
DOUBTFUL = {
    "is a rule value, and not this ship's": SUEZMAX + STRONG,
    "would fall short with the usual corrosion": SOUND.replace("60 m^3", "42 m^3"),
    "is 15.7 % under the rule's": SOUND + '[wave_moment]\nsagging = "-5000 MN*m"',
    "could not be balanced": SOUND + '[[conditions]]\nname = "a"\nmass = "tanker/ballast.csv"',
    "'Long term, site' may govern, but is missing": FPSO,
    "the closed form is an estimate": FPSO + SITE,
    "'Class value' may govern, but is missing": OWN_FPSO + SITE + '[class]\nsociety = "bv"',
    "under the 100 years": OWN_FPSO + SITE + 'return_period = "10 year"',
    "stated as benign": OWN_FPSO + SITE + CONTOUR + '[class]\nsociety = "dnv"\nenvironment = "benign"',
    "'IFORM' may govern, but is missing": 'design_routes = ["iform"]' + SOUND,
    "no rule wave moment in sagging": BOXSHIP.partition("bow =")[0] + STILL_WATER + STRONG,
    "no rule wave moment in hogging": BOXSHIP.replace('"48.2 m"', '"30 m"') + STILL_WATER + STRONG,
    "hogging still-water moment is far under": BOXSHIP + STILL_WATER.replace("4000 MN", "4000 kN") + STRONG,
    "sagging still-water moment is far under": BOXSHIP + STILL_WATER.replace("000 MN", "00 MN") + STRONG,
    "still_water.full_load is under half": SOUND.replace("[capacity]", 'full_load = "-2900 kN*m"\n[capacity]'),
    "still_water.loading_manual is under": SOUND.replace("[capacity]", 'loading_manual = "-1 MN*m"\n[capacity]'),
    "over ten times what is required": SOUND.replace("20000 MN", "20000 GN"),
    "floats the ship at 6.": VLCC + '[[conditions]]\nname = "a"\nmass = "light.csv"\ndraught = "10 m"',
    "floats the ship at 0.00": VLCC + '[[conditions]]\nname = "a"\nmass = "slip.csv"',
    "its waves make it harsh": OWN_FPSO + SITE + '[class]\nsociety = "dnv"\nenvironment = "benign"',
    "conditions' moments are far under": OWN_FPSO + SITE + CALM + "[reliability]\ntarget_life_beta = 2",
    "site.scatter fails the check 'closure at the highest Hs'": OWN_FPSO + '[site]\nscatter = "cut-off.csv"',
    "site.record has under 14,600": OWN_FPSO + '[site]\nrecord = "short.csv"',
    "has no draught, and so no transfer": 'offsets = "containership/offsets.csv"'
    + OWN_FPSO.replace('draught = "14 m"', 'depth = "25 m"').replace('"4000 MN', '"6000 MN')
    + SITE
    + '[[conditions]]\nname = "a"\nmass = "containership/homogeneous.csv"',
    "the yield check was left out": SOUND.replace("315 MPa", "275 MPa"),
}


@pytest.mark.parametrize("doubt", DOUBTFUL)
def test_a_load_that_may_be_too_low_lets_no_check_pass(review, write, tmp_path, doubt):
    write("cut-off.csv", "Hs [m] / Tz [s],6,8,10,12\n1,0,50,30,0\n3,0,10,10,0\n")
    write("short.csv", "".join((tmp_path / "fpso/record.csv").read_text().splitlines(keepends=True)[:3000]))
    for name, unit in (("light", "t/m"), ("slip", "kg/m")):
        write(f"{name}.csv", f"x [m],mass_per_length [{unit}]\n0,330\n320,330\n")
    result = review(DOUBTFUL[doubt].replace("20000", "40000").replace("60 m^3", "120 m^3"))
    assert (result.outcome, result.succeeded) == ("INCOMPLETE", False)
    assert doubt in flagged(result, "No pass is given")


def test_a_designers_file_that_fails_its_inspection_lets_no_check_pass(review, tmp_path):
    text = (OWN_FPSO + SITE).replace("20000", "40000").replace("60 m^3", "120 m^3")
    assert review(text).outcome == "PASSED IN PART"
    path = tmp_path / "containership/designer-rao.csv"
    path.write_text(path.read_text().replace("MN*m/m", "kN*m/m"))
    result = review(text)
    assert "designer-rao.csv fails the check" in flagged(result, "No pass is given")
    value = result.sheet.steps["long_term"]["file, own"].figure("design_value").value
    (judged,) = review(text + claim("long_term.design_value", f"{value} MN*m", 'run = "file, own"')).claims
    assert judged.check.verdict == "unverified"


@pytest.mark.parametrize(("change", "doubted"), [({}, False), ({"component": 6}, True), ({"x": 30}, True)])
def test_a_designers_file_must_hold_the_vertical_moment_amidships(review, write, change, doubted):
    write("own.rao", hydrostar(**change))
    result = review(OWN_FPSO.replace("containership/designer-rao.csv", "own.rao"))
    assert ("cannot be shown to hold" in flagged(result, "Note")) == doubted


def test_one_loading_condition_does_not_stand_for_the_other_sense(review):
    result = review(BOXSHIP + STRONG + '[[conditions]]\nname = "ballast"\nstill_water = "2500 MN*m"')
    assert result.designs["sagging"].still_water.input.step == "rule_still_water"
    assert "beta.ultimate.sagging" not in result.sheet.steps["life_beta"]["hogging"]


def test_scenario_b_takes_a_full_condition_that_is_worse_than_stated(review):
    more = 'full_load = "-2000 MN*m"\n[[conditions]]\nname = "Full load"\nstill_water = "-2950 MN*m"\n[capacity]'
    assert review(SOUND.replace("[capacity]", more)).sheet.steps["ultimate"]["sagging"].case.inputs.full_load.m == -2950


def test_a_stated_capacity_does_not_stand_in_for_a_section_that_has_corroded_away(review, tmp_path):
    path = tmp_path / "containership/section.csv"
    path.write_text(path.read_text().replace("mm/year", "m/year"))
    section = '[section]\npanels = "containership/section.csv"\nhalf = true'
    result = review(BOXSHIP.replace("containership", "other") + STILL_WATER + STRONG + section)
    assert (result.outcome, verdicts(result)["Ultimate, sagging"], result.betas) == ("INCOMPLETE", "unverified", [])
    assert "Ultimate moment" in flagged(result, "Left out")


def test_a_capacity_in_one_sense_passes_only_in_part(review):
    result = review(SUEZMAX + STILL_WATER + '[capacity]\nsagging = "20000 MN*m"')
    assert (result.outcome, verdicts(result)["Ultimate, hogging"]) == ("PASSED IN PART", "not checked")


def test_a_target_that_cannot_be_checked_is_no_pass(review):
    assert review(BOXSHIP + STILL_WATER + STRONG + "[reliability]\ntarget_annual_beta = 1").outcome == "INCOMPLETE"


def test_a_ship_outside_the_valid_ranges_is_flagged_and_gets_no_pass(review):
    result = review(SOUND.replace('"263 m"', '"80 m"').replace('"48 m"', '"14 m"'))
    assert "Rule wave moment: length: 80 m is outside the valid range" in flagged(result, "Left out")
    assert "Regression" in flagged(result, "Left out")
    assert "pass" not in verdicts(result).values()


def test_each_unconfirmed_formula_that_was_used_is_flagged(review):
    text = flagged(review(SUEZMAX + 'draught = "17 m"'), "Unconfirmed formula")
    assert ("still-water rule values" in text, "closed form" in text, "buckling" in text) == (True, True, False)


def claim(figure, value, more=""):
    return f'[[claims]]\nfigure = "{figure}"\nvalue = {json.dumps(value)}\n{more}\n'


@pytest.mark.parametrize(
    ("value", "more", "verdict", "cause"),
    [
        ("-5.93 GN*m", "", "pass", ""),
        ("-5.931e6 kN*m", "", "pass", ""),
        ("-5990 MN*m", "", "fail", "unexplained"),
        ("-5990 MN*m", 'tolerance = "2 %"\nreason = "an older rule"', "pass", ""),
        ("-1e4 MN*m", "", "fail", "unexplained"),  # rounding so coarse is not allowed for
        ("5931 MN*m", "", "fail", "a flipped sign"),
        ("-5931 kN*m", "", "fail", "a unit factor"),
        ("-5578 MN*m", "", "fail", "hogging and sagging swapped"),
        ("-5931 MN", "", "fail", ""),
        (-5931, "", "fail", ""),
        ("nan", "", "fail", ""),
    ],
)
def test_a_claim_is_judged_and_a_miss_is_diagnosed(review, value, more, verdict, cause):
    result = review(SUEZMAX + claim("rule.sagging", value, more))
    (judged,) = result.claims
    assert (judged.check.verdict, judged.cause[: len(cause) or None]) == (verdict, cause)
    assert result.outcome == ("FAILED" if verdict == "fail" else "CLAIMS AGREE, NO VERDICT ON STRENGTH")


def test_a_claim_made_with_the_ships_own_lpp_is_diagnosed(review):
    (judged,) = review(SUEZMAX + 'rule_length = "259.5 m"\n' + claim("rule.sagging", "-5931 MN*m")).claims
    assert judged.cause.startswith("Lpp for the rule length")


def test_claims_on_a_run_a_curve_and_a_word(review):
    text = claim("ultimate.governing", "B", 'run = "sagging"') + claim("rule.hogging_along", "2789 MN*m", 'at = "0.2"')
    assert [judged.check.verdict for judged in review(SOUND + text).claims] == ["pass", "pass"]


def test_a_claim_that_was_not_recomputed_is_no_pass(review):
    result = review(SOUND + claim("iform.design_value", "5000 MN*m"))
    assert (result.claims[0].check.verdict, result.outcome) == ("unverified", "INCOMPLETE")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SOUND + claim("rules.sagging", "1 m"), r"claims\[1\].figure: 'rules' is unknown. Did you mean 'rule'"),
        (SOUND + claim("rule.saging", "1 m"), "Did you mean 'sagging'"),
        (SOUND + claim("ultimate.required", "1 MN*m"), "run: must be one of 'hogging', 'sagging'"),
        (SOUND + claim("rule.sagging", "1 m", 'run = "x"'), "run: does not apply"),
        (SOUND + claim("rule.sagging", "1 m", 'at = "0.5"'), "at: does not apply"),
        (SOUND + claim("rule.sagging_along", "1 m"), "at: must be one of the output's places"),
        (SOUND + claim("rule.sagging", "1 furlongg"), "value"),
        (SOUND + claim("rule.sagging", "1 m", "tolerance = 0.1"), "reason: is missing"),
        (SOUND.replace('"-3000', '"3000'), "still_water.sagging: .*sagging is negative"),
        (SOUND.replace('"263 m"', "263"), "particulars.length"),
        (SOUND.replace("[capacity]", "[capacities]"), "Did you mean 'capacity'"),
        (SOUND + '[class]\nsocity = "abs"', "Did you mean 'society'"),
        (SOUND.replace('yield_stress = "315 MPa"', ""), "capacity.yield_stress: is missing"),
        ("format_version = 2\n" + SOUND, "reads versions up to 1"),
        ('offsets = "tanker/offsets.csv"' + SOUND, "offsets: gives a length in m of 320, but .* say 263"),
        (SOUND + '[section]\npanels = "tanker/section.csv"\nhalf = false', "section: gives a breadth in m of 30"),
        (VLCC.replace("30 m", "22 m") + '[section]\npanels = "tanker/section.csv"\nhalf = true', "gives a depth"),
        (
            'offsets = "tanker/offsets.csv"' + VLCC.replace("0.84", '0.68\ndraught = "21 m"'),
            "block coefficient of 0.83",
        ),
        (SUEZMAX.replace("0.84", "0.48"), "block_coefficient: is under 0.6"),
        (SUEZMAX + 'waterline_length = "26.8 m"', "waterline_length: 26.8 m is outside"),
        (SOUND + "[reliability]\ntarget_annual_beta = 1e-4", "target_annual_beta: 0.0001 is outside"),
        (SOUND + '[site]\nrecord = "none.csv"', "site.record: .*no such file"),
        (SOUND + '[site]\nspectrum = "jonswap"', "site.gamma: must be given"),
        (SOUND + '[[conditions]]\nname = "a"\nstill_water = "1 MN*m"\nshare = 0.5', "must sum to 1"),
        (SOUND + '[[conditions]]\nname = "a"', "exactly one of: mass, still_water"),
        (SUEZMAX + 'rule_length = "237 m"', "rule_length: 237 m is outside"),
        (SUEZMAX + 'rule_length = "260 m"\nwaterline_length = "268 m"', "Give only one"),
        (SUEZMAX + 'draught = "20 m"\ndepth = "17 m"', "less than the depth"),
    ],
    ids=lambda value: "" if "\n" in value else value[:30],
)
def test_bad_input_names_the_file_and_the_key(review, text, message):
    with pytest.raises(InputError, match=f"ship.toml: .*{message}"):
        review(text)
