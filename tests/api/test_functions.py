"""The commands as Python functions."""

import json
import shutil
import subprocess
import sys
from types import SimpleNamespace

import pandas as pd
import pytest

import hullproof as hp
from hullproof import formats
from hullproof.errors import InputError
from hullproof.methods.declaration.outputs import Output
from hullproof.units import quantity
from tests.assessment.ships import SOUND
from tests.support import ROOT, RULE_CASE, SUEZMAX, golden_text
from tests.verification.stand_ins import Rule, Unsigned

SHIPS = ROOT / "examples/ships"
CLAIM = '[[claims]]\nfigure = "rule.sagging"\nvalue = "-5.93 GN*m"\n'


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def stored(folder):
    content = json.loads((folder / "results.json").read_text("utf-8"))
    return {key: value for key, value in content.items() if key != "environment"}


@pytest.mark.parametrize(
    ("call", "command"),
    [
        (lambda: hp.verify(keyword="vlcc-ur"), ["verify", "-k", "vlcc-ur"]),
        (
            lambda: hp.verify("case.toml", tool=Unsigned()),
            ["verify", "case.toml", "--tool", f"{Rule.__module__}:Unsigned"],
        ),
        (lambda: hp.assess("ship.toml"), ["assess", "ship.toml"]),
    ],
    ids=["the reference", "a tool", "a ship"],
)
def test_a_function_is_silent_and_gives_what_its_command_writes(hullproof, write, tmp_path, capfd, call, command):
    inputs = {write("case.toml", RULE_CASE), write("ship.toml", SOUND + CLAIM)}
    result = call()
    checks = result.checks
    assert (capfd.readouterr(), set(tmp_path.iterdir())) == (("", ""), inputs)

    outcome, digest = hullproof(*command, "--out", "by-command"), result.write("by-function")
    assert (result.succeeded, bool(result)) == (outcome.status == 0,) * 2
    assert f"{result.outcome}. " in outcome.out
    assert stored(tmp_path / "by-function") == stored(tmp_path / "by-command")
    pd.testing.assert_frame_equal(checks, pd.DataFrame(stored(tmp_path / "by-command")["checks"]))
    audited = hp.audit("by-function")
    assert (audited.succeeded, audited.run_succeeded, digest in audited.notes[0]) == (True, result.succeeded, True)
    assert result.outcome in repr(result)
    assert len(repr(result)) < 800


def test_a_run_of_no_cases_fails_and_has_the_same_columns():
    nothing, some = hp.verify(keyword="no such case"), hp.verify(keyword="rule_length")
    assert (bool(nothing), nothing.outcome, len(nothing.checks)) == (False, "NOTHING COMPARED", 0)
    assert list(nothing.checks.columns) == list(some.checks.columns)
    with pytest.raises(InputError, match="has no plots"):
        nothing.plot()


@pytest.mark.parametrize(
    ("tool", "named"),
    [
        (Rule(), ["=Rule <b>", "2.10"]),
        (Rule, ["=Rule <b>", "2.10"]),
        (f"{Rule.__module__}:Rule", ["=Rule <b>", "2.10"]),
        (SimpleNamespace(solve=Rule().solve), ["SimpleNamespace", ""]),
    ],
    ids=["an object", "a class", "a name", "only solve"],
)
def test_a_tool_is_a_name_or_anything_with_solve(tmp_path, tool, named):
    hp.verify(keyword="vlcc-ur-s11", tool=tool).write("out")
    assert [stored(tmp_path / "out")["tool"][key] for key in ("name", "version")] == named
    assert stored(tmp_path / "out")["succeeded"]


def test_a_tool_that_is_false_is_still_the_one_under_test():
    class EmptyCache(Unsigned, dict):
        pass

    result = hp.verify(keyword="vlcc-ur-s11", tool=EmptyCache())
    assert result.outcome == "FAILED"
    assert result.cases["likely_cause"].dropna().str.startswith("a flipped sign").tolist() == [True]


def test_paths_are_one_or_many_and_text_or_not(write, tmp_path):
    for name in "ab":
        write(f"own/{name}.toml", RULE_CASE)
        write(f"own/{name}.golden.csv", golden_text({}))
    for paths in ("own", tmp_path / "own", ["own/a.toml", tmp_path / "own/b.toml"], (tmp_path / "own").glob("*.toml")):
        assert sorted(hp.verify(paths=paths).checks["case"]) == ["a", "b"]


def test_a_report_holds_what_was_read_whatever_has_happened_since(write, tmp_path, monkeypatch):
    write("own/a.toml", RULE_CASE)
    write("own/a.golden.csv", golden_text({}))
    write("own/SOURCE.txt", "A yard's own note.")
    write("own/ship.tml", SUEZMAX)
    results = hp.verify("own"), hp.assess("own/ship.tml")
    shutil.rmtree(tmp_path / "own")
    monkeypatch.chdir(write("elsewhere/file", "").parent)
    for result in results:
        result.write("out")
        assert list(hp.audit("out").differences) == []


def test_writing_harms_no_file_of_the_users(write):
    own = write("out/report.md", "a week's work")
    with pytest.raises(InputError, match="was not written by hullproof"):
        hp.verify(keyword="rule_length").write("out")
    assert own.read_text() == "a week's work"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: hp.assess("none.toml"), "none.toml: no such file"),
        (lambda: hp.assess(None), "path: must be a path"),
        (lambda: hp.verify(paths=""), "paths: must be a path"),
        (lambda: hp.verify(paths=[]), "paths: is empty"),
        (lambda: hp.verify(paths=[3]), "paths: must be a path"),
        (lambda: hp.verify(tool=Rule().solve), "has no attribute 'solve'"),
        (lambda: hp.verify(tool=Rule, command="node"), "Give one of"),
        (lambda: hp.verify(tool=Rule, seed=1.5), "seed: is 1.5"),
        (lambda: hp.inspect(SHIPS / "fpso/record.csv", length=300), "length: has no unit"),
        (lambda: hp.audit("."), "is not a report folder"),
        (lambda: formats.read_offsets(pd.DataFrame()), "path: must be a path"),
    ],
)
def test_bad_arguments(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_every_reader_takes_a_string(write, monkeypatch):
    monkeypatch.chdir(SHIPS)
    assert formats.read_offsets("tanker/offsets.csv").length == quantity("320 m")
    assert formats.read_mass("tanker/ballast.csv").x.max() == quantity("320 m")
    assert formats.read_transfer_function("containership/designer-rao.csv").response_unit == "MN*m"
    assert formats.read_record(str(write("r.csv", "hs [m],tz [s]\n2,7"))).hs.size == 1
    assert formats.read_scatter(str(write("s.csv", "Hs [m] / Tz [s],5,6\n1,1,2\n2,3,4"))).occurrences.sum() == 10


def test_run_gives_quantities_words_and_frames():
    result = hp.run(str(ROOT / "examples/rule-moment.toml"))
    assert result["hogging"].m_as("MN*m") == pytest.approx(9438.9, abs=0.05)
    assert "hogging: 9.4389 GN*m" in repr(result)
    curve = result.outputs["hogging_along"]
    assert list(curve.to_frame().columns) == ["position", "hogging_along [GN*m]"]
    assert Output.from_frame(curve.to_frame()) == curve
    assert result.to_frame().query("output == 'hogging_along' and at == '0.5'")["value"].item() == result["hogging"].m
    assert [axes.get_ylabel() for axes in result.plot().axes] == ["Moment [GN m]"]
    with pytest.raises(KeyError, match="Did you mean 'hogging'"):
        result["hoging"]


def test_run_takes_the_id_of_a_shipped_case():
    result = hp.run("synthetic/form-hull-girder")
    table = result.outputs["importance"]
    assert ("beta" in result, "gamma" in result, Output.from_frame(table.to_frame())) == (True, False, table)
    assert table.to_frame()["importance"].sum() == pytest.approx(1)


def test_inspect_takes_quantities_or_their_text(tmp_path):
    file = str(SHIPS / "containership/designer-rao.csv")
    alone = hp.inspect(file)
    known = hp.inspect(file, length=quantity("286 m"), breadth="48.2 m", draught="14 m", block_coefficient=0.69)
    size = [r.checks.set_index("check").loc["size against the closed form", "verdict"] for r in (alone, known)]
    assert (size, known.succeeded, list(tmp_path.iterdir())) == (["not checked", "pass"], True, [])
    assert (known.kind, known.content["Length"], list(known.warnings)) == ("transfer function", "286 m (given)", [])
    assert "180 deg" in known.conventions["Heading"]
    assert ("No fault found" in repr(known), len(known.plot().axes)) == (True, 1)
    known.write("page.html")
    assert "size against the closed form" in (tmp_path / "page.html").read_text("utf-8")


def test_diff_and_audit_name_what_differs(write, tmp_path):
    hp.assess(write("ship.toml", SOUND)).write("a")
    hp.assess(write("ship.toml", SOUND.replace('"60 m^3"', '"30 m^3"') + CLAIM)).write("b")
    same, moved = hp.diff("a", "a/results.json"), hp.diff("a", "b")
    assert (same.succeeded, same.moves.empty, moved.succeeded, moved.outcome) == (True, True, False, "The runs differ")
    verdicts = moved.moves.query("what == 'verdict'").set_index("case")
    assert verdicts.loc["Yield, hogging", ["before", "after"]].tolist() == ["pass", "fail"]
    assert pd.isna(verdicts.loc["Claim rule.sagging", "before"])

    (tmp_path / "a/report.md").write_text("PASSED")
    audited = hp.audit("a")
    assert (bool(audited), audited.run_succeeded, audited.differences[0]) == (False, None, "report.md has changed.")


def test_a_review_has_its_tables_and_its_plots(write):
    review = hp.assess(write("ship.toml", SOUND))
    rule = review.routes.set_index("route").loc["rule"]
    assert rule["sagging"] == pytest.approx(
        1000 * review.figures.query("case == 'rule' and output == 'sagging'")["value"].item()
    )
    assert review.betas["reference_period"].tolist() == ["1 year", "25 years"]
    assert "Unconfirmed formula" in set(review.flags["label"])
    # As they are read, since matplotlib 3.9 lists them by column.
    panels = sorted(review.plot().subfigs, key=lambda panel: (-round(panel.bbox.y1), panel.bbox.x0))
    titles = [panel.get_suptitle() for panel in panels]
    assert titles[:5] == [
        *("Bending moment at sea", "Ultimate moment at sea", "Shear force at sea"),
        *("Moments along the length", "Beta against years, by FORM"),
    ]


def test_importing_loads_nothing_heavy_and_a_result_loads_pandas_only_for_a_frame():
    code = """if True:
        import sys, hullproof
        assert {"verify", "diff"} <= set(dir(hullproof)) and not hasattr(hullproof, "nothing")
        assert not {"numpy", "pandas"} & set(sys.modules)
        result = hullproof.verify(keyword="rule_length")
        assert not {"matplotlib", "pandas"} & set(sys.modules)
        assert len(result.checks) and "pandas" in sys.modules
    """
    subprocess.run([sys.executable, "-c", code], check=True)
