"""Bad input gets one line that names the file and the field, exit status 2, and no traceback."""

import re
import shutil

import pytest

from hullproof.catalogue.entries import catalogue_root
from tests.support import RULE_CASE

FORM = 'method = "form"\n[inputs]\nlimit_state = "{}"\nvariables.x = {{ distribution = "normal", {} }}\n'
EDITS = [
    ("breadth", "bredth", "inputs.bredth: is not a known key. Did you mean 'breadth'"),
    ('breadth = "60 m"', "", "inputs.breadth: is missing"),
    ('"60 m"', '"60 s"', r"inputs.breadth: is a time \(s\), but must be a length"),
    ('"60 m"', "60", "inputs.breadth: has no unit"),
    ('"60 m"', '["60 m"]', "inputs.breadth: must be a single value"),
    ('"60 m"', "60 m", "is not valid TOML: .*line 6"),
    ("0.81", "nan", "inputs.block_coefficient: 'NaN' does not start with a number"),
    ("0.81", "81", "inputs.block_coefficient: 81 is outside the valid range"),
    ("308.363", "600", "inputs.length: 600 m is outside the valid range. It must be from 90 to 500 m"),
    ("wave_moment", "moment", "method: 'ur_s11_moment' is unknown. Did you mean 'ur_s11_wave_moment'"),
    ("title", "titel", "titel: is not a known key"),
    ("[inputs]", "format_version = 2\n[inputs]", "format_version: is 2"),
    ("[inputs]", "[inputs]\npositions = 0.5", "inputs.positions: must be a list"),
    ("[inputs]", '[inputs]\npositions = { file = "x.csv", column = "x" }', "inputs.positions: .*x.csv: no such file"),
]
CASES = {
    **{message: RULE_CASE.replace(old, new) for old, new, message in EDITS},
    "inputs.limit_state: FORM did not converge": FORM.format("1 + x^2", "mean = 1, std = 1"),
    "inputs.limit_state: 'x - 1' combines a length": FORM.format("x - 1", 'mean = "1 m", cov = 1'),
    "inputs.variables.x.sd: is not a known key. Did you mean 'std'": FORM.format("x", "mean = 1, sd = 1"),
    "inputs.variables.x.shape: does not belong here": FORM.format("x", "mean = 1, std = 1, shape = 2"),
    "inputs.variables.x.mean: is missing": FORM.format("x", "std = 1"),
}


def assert_refused(outcome, pattern):
    assert (outcome.status, outcome.out, outcome.err.count("\n")) == (2, "", 1), outcome.err
    assert re.search(pattern, outcome.err), outcome.err


@pytest.mark.parametrize("command", ["run", "verify"])
@pytest.mark.parametrize("message", CASES)
def test_a_bad_case_file(hullproof, write, tmp_path, command, message):
    assert_refused(hullproof(command, write("ship.toml", CASES[message])), f"^error: .*ship.toml: {message}")
    assert not (tmp_path / "hullproof-report").exists()


@pytest.mark.parametrize(
    ("case_id", "file", "old", "new", "message"),
    [
        ("parunov2024/fleet-rev1", "tankers.csv", "mild", "soft", "tankers.csv: line 4: steel: is 'soft', but must be"),
        ("parunov2024/fleet-rev1", "tankers.csv", "length [m]", "length", "line 2: length: has no unit"),
        ("parunov2024/fleet-rev1", "tankers.csv", "VLCC 2", "VLCC 1", "inputs.ships: .*repeated label 'VLCC 1'"),
        (
            "parunov2024/fleet-rev1",
            "tankers.csv",
            "-1279",
            "1279",
            "inputs.ships.Product.wave_moment: must be negative",
        ),
        ("parunov2024/fleet-rev1", "", ", 0.8778", "", "regression.mean_period: must be four numbers"),
        ("parunov2024/fleet-rev1", "", '"tankers.csv"', "[]", "inputs.ships: is empty"),
        ("parunov2024/fleet-rev1", "", '"tankers.csv"', "[{ nam = 1 }]", r"inputs.ships\[1\].nam: .*'name'"),
        ("paik2019/containership-totals", "containership-moments.csv", "s11a", "s11_a", "would be ignored"),
        ("paik2019/vlcc-totals", "vlcc-moments.csv", "-4.8", "4.8", "inputs.ships.VLCC: has moments of both signs"),
        ("paik2019/vlcc-whole-method", "scenarios.csv", "\n7,", "\n7b,", "inputs.loads: .*only one side has '7'"),
        ("paik2019/vlcc-whole-method", "scenario-loads.csv", "\nscenario,", "\ncase,", "has no column 'scenario'"),
        ("paik2019/vlcc-whole-method", "heading-sectors.csv", ",45,75,", ",45,70,", "sectors.end: leaves a gap"),
        ("paik2019/vlcc-whole-method", "", '"rec34_rev1"', '"rec34"', "Did you mean 'rec34_rev"),
        ("paik2019/vlcc-whole-method", "", '"rec34_rev1"', "3", "inputs.scatter: must be the path"),
        ("paik2019/vlcc-whole-method", "", '"3 hour"', '"30 year"', "inputs.sea_state_duration: is longer"),
        ("paik2019/vlcc-exceedance", "", '"-10.186', '"10.186', "inputs.rule_value: must have the sign"),
        ("paik2019/vlcc-exceedance", "", "7.61e-9, ", "", "inputs.band: must be two"),
        ("paik2019/teu9300-still-water-csr", "", "csr_minimum", "older_class", "inputs.wave_rule: has no part"),
        ("synthetic/rec34-rev2", "moment-rao-5kn.csv", ",5\n0.08,0,", ",6\n0.08,0,", "speed: differs between rows"),
        ("synthetic/rec34-rev1", "", '"moment-rao.csv"', '{ file = "moment-rao.csv", block = 1 }', "has no blocks"),
        (
            "synthetic/rec34-rev1",
            "",
            '"moment-rao.csv"',
            '{ fil = "moment-rao.csv" }',
            "inputs.rao.fil: is not a known",
        ),
        ("synthetic/long-term-by-cycles", "", "gamma = 3.3", "", "inputs.gamma: must be given for jonswap"),
        ("synthetic/long-term-by-cycles", "", "gamma =", "probability = 1e-8\ngamma =", "exactly one of: probability"),
        ("synthetic/contour-iform-moments", "", 'estimator = "moments"', "", "inputs.estimator: give a record with"),
        ("synthetic/design-wave-smith", "", 'draught = "16 m"', "", "inputs.draught: is missing"),
        ("synthetic/design-wave-smith", "", '"uniform"', '"even"', "inputs.mass: 'even' is unknown"),
        ("synthetic/design-wave-smith", "", "mass =", 'depth = "30 m"\nmass =', "inputs.depth: goes with offsets"),
        ("kim2025/north-sea-class-rules", "", '"-19.768', '"19.768', "inputs.long_term: must be negative in sagging"),
        (
            "synthetic/box-collapse",
            "box-section.csv",
            "thickness [mm],y",
            "thickness [m],y",
            "section.bottom.thickness: 16000",
        ),
        ("synthetic/box-collapse", "box-section.csv", "9,left,flat", "9,,flat", "section.deck.side: is missing"),
        ("synthetic/box-collapse", "box-section.csv", "9,left,flat", "0,left,flat", "section.deck.stiffeners: must be"),
        ("synthetic/box-collapse", "box-section.csv", "left,flat", "left,tee", "section.deck.flange_thickness: 0 mm"),
        ("synthetic/box-collapse", "box-section.csv", "deck,4,6,-4", "deck,4,6,4", "section.deck.y2: leaves plating"),
        ("synthetic/box-collapse", "box-section.csv", "deck,4,6,-4,6", "deck,4,0,-4,0", "the same panel"),
        ("synthetic/box-collapse", "", "half = false", "half = true", "inputs.half: is true, but"),
        (
            "synthetic/two-flanges",
            "",
            '1 = "5 m"\ny2 = "5 m"\nz2 = "5',
            '1 = "0 m"\ny2 = "6 m"\nz2 = "0',
            "has no depth",
        ),
        ("synthetic/tanker-buckling", "", '"20 year"', '"200 year"', "section.bottom centre.corroded.web_thickness"),
        ("synthetic/tanker-buckling", "", '"-16000', '"16000', "inputs.sagging: .*sagging is negative"),
        ("synthetic/tanker-buckling", "", "side middle", "side midle", "Did you mean 'side middle'"),
        ("synthetic/conversion-modulus", "", '"-2900', '"2900', "inputs.still_water_sagging: "),
        ("synthetic/conversion-modulus", "", "355 MPa", "345 MPa", "inputs.yield_stress: must be that of a hull steel"),
        ("synthetic/fatigue-one-slope", "", "m1 = 3", "m1 = 3, m2 = 5", "inputs.curve.m2: a second slope needs both"),
        ("synthetic/fatigue-one-slope", "", "m1 = 3", "m1 = 3, m2 = 5, log_a2 = 15", "would at 14.812"),
        ("synthetic/fatigue-d-weibull", "", '"D"', '"C"', "inputs.curve.*'C' is not one of D"),
        (
            "georgiadis/north-sea-ballast-cov-01",
            "",
            "share = 1",
            "share = 0.2",
            "conditions: have shares that sum to 0.2",
        ),
        ("georgiadis/north-sea-ballast-cov-01", "ages.csv", "\n25,", "\n15,", "inputs.ages: must be in rising order"),
        ("synthetic/form-correlated", "", '["R", "S"]', '["R"]', "inputs.correlations: must each be between two"),
        ("benchmarks/rp25", "", '"subset"', '"importance"', "inputs.limit_state: FORM did not converge"),
        ("paik2019/new-scenarios-random", "", "count = 500", "count = 5.5", "inputs.count: must be a whole number"),
    ],
)
def test_a_shipped_case_with_one_thing_wrong(hullproof, tmp_path, case_id, file, old, new, message):
    folder, name = case_id.split("/")
    shutil.copytree(catalogue_root() / "cases" / folder, tmp_path / folder)
    path = tmp_path / folder / (file or f"{name}.toml")
    assert old in path.read_text(encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    assert_refused(hullproof("run", f"{case_id}.toml"), f"{name}.toml: .*{message}")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["run", "nothing.toml"], "nothing.toml: no such file"),
        (["verify", "nothing"], "nothing: no such file"),
        (["verify", "."], "holds no case files"),
        (["show", "vlcc-ur-s12"], "Did you mean 'paik2019/vlcc-ur-s11'"),
        (["show", "zzzzzz"], "'hullproof list' names them all"),
    ],
)
def test_a_bad_argument(hullproof, arguments, message):
    assert_refused(hullproof(*arguments), message)
