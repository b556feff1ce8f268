"""A report folder stands alone, and `audit` and `diff` find whatever has changed."""

import hashlib
import json
import shutil
import sys
from pathlib import Path

import pytest

from hullproof.auditing.manifest import manifest_bytes, read_manifest
from tests.assessment.ships import SOUND
from tests.support import RULE_CASE, golden_text

OUT = Path("out")
TOOL = """
import json, pathlib, sys
pathlib.Path("it-ran").touch()
outputs = {"hogging": {"value": float(sys.argv[1]), "unit": "GN*m"}}
print(json.dumps({"tool": {"name": "Tool", "version": sys.argv[1]}, "outputs": outputs}))
"""
ADAPTER = """
name, version = "Adapter", "1"
def solve(request):
    return {"outputs": {"hogging": {"value": float("nan"), "unit": "GN*m"}}}
"""


@pytest.fixture
def own(write, tmp_path):
    """Cases with a golden table, and with data in another folder and by an absolute path."""
    write("mine/rule.toml", RULE_CASE)
    write("mine/rule.golden.csv", golden_text({}))
    write("mine/SOURCE.txt", "A note")
    write("data/periods.csv", "period [s]\n8\n")
    for name, path in (("near", "../data/periods.csv"), ("far", write("far/periods.csv", "period [s]\n9\n"))):
        periods = f"{{ file = '{path}', column = 'period' }}"
        write(f"mine/{name}.toml", f'method = "wavelength"\n[inputs]\nperiods = {periods}')
    write("ship/ship.toml", SOUND + '[[conditions]]\nname = "a"\nmass = "mass.csv"')
    write("ship/mass.csv", "x [m],mass_per_length [t/m]\n0,500\n263,500\n")
    write("tool.py", TOOL)
    write("known.toml", '[[deviation]]\ncase = "rule"\nreason = "An older rule"')
    return lambda: [shutil.rmtree(tmp_path / name) for name in ("mine", "data", "far", "ship")]


def with_tool(value, *more):
    return "verify", "mine", "-k", "rule", "--command", f"'{sys.executable}' tool.py {value}", *more


def files(folder=OUT):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def forge(name, old, new):
    """Change a file, and make the manifest agree, as anyone can."""
    content = (OUT / name).read_bytes()
    assert old.encode() in content
    (OUT / name).write_bytes(content.replace(old.encode(), new.encode()))
    rewrite_manifest(lambda m: m.files.update({name: hashlib.sha256((OUT / name).read_bytes()).hexdigest()}))


def rewrite_manifest(change):
    manifest = read_manifest(OUT)
    change(manifest)
    (OUT / "manifest.json").write_bytes(manifest_bytes(manifest))


RUNS = {
    "own cases": ("verify", "mine"),
    "catalogue": ("verify", "-k", "paik2019/vlcc-exceedance"),
    "program": with_tool(9.5, "--deviations", "known.toml", "--seed", 3),
    "ship": ("assess", "ship/ship.toml"),
}


@pytest.mark.parametrize("run", RUNS)
def test_a_moved_folder_passes_alone_and_any_one_change_is_named(hullproof, own, run):
    printed = hullproof(*RUNS[run], "--out", "first").out
    own()
    Path("it-ran").unlink(missing_ok=True)
    Path("first").rename(OUT)
    outcome = hullproof("audit", OUT)
    assert (outcome.status, "documents were written again" in outcome.out) == (0, True), outcome.out
    digest = hashlib.sha256((OUT / "manifest.json").read_bytes()).hexdigest()
    assert (digest in printed, digest in outcome.out) == (True, True)
    cited = [name for name in files() if name.startswith("catalogue/")]
    for name in set(files()) - set(cited[1:]):
        content = (OUT / name).read_bytes()
        (OUT / name).write_bytes(content + b"\n")
        outcome = hullproof("audit", OUT)
        assert (outcome.status, name in outcome.out.partition("\n\n")[0]) == (1, True), name
        (OUT / name).write_bytes(content)
    assert not Path("it-ran").exists()


def test_a_table_that_two_cases_reach_by_different_paths(hullproof, own, write):
    write("mine/again.toml", Path("mine/near.toml").read_text().replace("../data", "../far/../data"))
    hullproof("verify", "mine", "--out", OUT)
    assert hullproof("audit", OUT).status == 0


def test_the_manifest_says_how_the_report_was_made(hullproof):
    hullproof("verify", "-k", "new-scenarios-centred", "--out", OUT)
    manifest = json.loads((OUT / "manifest.json").read_text())
    assert manifest["command_line"] == ["hullproof", "verify", "-k", "new-scenarios-centred", "--out", "out"]
    assert manifest["seeds"] == {"paik2019/new-scenarios-centred": 2019}
    assert {"time", "code", "catalogue", "python", "libraries"} <= manifest["environment"].keys()
    assert "paik2019/wavelength" in manifest["selection"]["cases_left_out"]
    hashes = {name: hashlib.sha256((OUT / name).read_bytes()).hexdigest() for name in files()}
    assert manifest["files"] == {name: digest for name, digest in hashes.items() if name != "manifest.json"}


@pytest.mark.parametrize("run", RUNS)
def test_the_same_inputs_give_the_same_results_but_for_one_block(hullproof, own, run):
    def results(folder):
        hullproof(*RUNS[run], "--out", folder)
        before, _, rest = Path(folder, "results.json").read_text().partition('"environment": {')
        return before + rest.partition("\n },\n")[2]

    assert '"checks"' in results("a")
    assert results("a") == results("b")
    assert hullproof("diff", "a", "b/results.json").status == 0


@pytest.mark.parametrize(
    ("run", "name", "old", "new", "message"),
    [
        ("own cases", "inputs/mine/rule.toml", "60 m", "61 m", "rule: hogging (analytic): verdict pass -> fail"),
        ("own cases", "inputs/mine/rule.toml", "60 m", "60 kg", "cannot be recomputed"),
        ("own cases", "results.json", '"output": "hogging"', '"output": "other"', "results.json lacks rule: hogging"),
        ("own cases", "report.html", "PASSED", "PERFECT", "report.html is not what the results give"),
        ("program", "results.json", '"succeeded": false', '"succeeded": true', "succeeded True -> False"),
        ("program", "replies.json", '"value": "9.5"', '"value": "x"', "computed 9.5 GN*m -> none"),
        ("ship", "inputs/ship.toml", "263 m", "264 m", "rule: hogging: figure"),
        ("ship", "results.json", '"governs": "rule"', '"governs": "iform"', "design: governs[hogging]"),
        ("catalogue", "inputs/golden/paik2019/vlcc-exceedance.csv", "Paik", "Pike", "is not the catalogue's"),
    ],
)
def test_a_change_with_fresh_hashes_is_found_by_recomputing(hullproof, own, run, name, old, new, message):
    hullproof(*RUNS[run], "--out", OUT)
    forge(name, old, new)
    outcome = hullproof("audit", OUT, "--all")
    assert (outcome.status, message in outcome.out) == (1, True), outcome.out


def test_a_file_that_has_no_copy_is_not_read_from_outside_the_folder(hullproof, own):
    hullproof("verify", "mine", "--out", OUT)
    rewrite_manifest(lambda manifest: manifest.cases["far"].data.clear())
    outcome = hullproof("audit", OUT)
    assert (outcome.status, "of which the report has no copy" in outcome.out) == (1, True)


def test_a_case_cannot_be_dropped_from_the_catalogue_in_silence(hullproof):
    hullproof(*RUNS["catalogue"], "--out", OUT)
    rewrite_manifest(lambda manifest: manifest.selection.cases_left_out.remove("paik2019/wavelength"))
    assert "The case paik2019/wavelength is in only one" in hullproof("audit", OUT).out


def test_an_adapter_is_not_imported_and_a_sheet_is_read_from_its_copy(hullproof, own, write):
    write("audited_adapter.py", ADAPTER)
    assert hullproof("verify", "mine", "-k", "rule", "--tool", "audited_adapter:", "--out", "a").status == 1
    del sys.modules["audited_adapter"]
    sheet = write("answers.csv", "case,output,at,value,unit\nrule,hogging,,9.4389,GN*m\n")
    hullproof("verify", "mine", "-k", "rule", "--results", sheet, "--out", "b")
    sheet.unlink()
    assert [hullproof("audit", folder).status for folder in "ab"] == [0, 0]
    assert "audited_adapter" not in sys.modules


def test_missing_added_and_linked_files(hullproof, own, write):
    hullproof("verify", "mine", "--out", OUT)
    write("out/notes.txt", "mine")
    outcome = hullproof("audit", OUT)
    assert (outcome.status, "not checked: notes.txt" in outcome.out) == (0, True)
    write("out/inputs/more.toml", "")
    (OUT / "junit.xml").unlink()
    (OUT / "inputs/mine/rule.toml").unlink()
    (OUT / "inputs/mine/rule.toml").symlink_to(Path("mine/rule.toml").resolve())
    out = hullproof("audit", OUT).out
    for fault in ("more.toml is not in the manifest", "junit.xml is missing", "rule.toml is not an ordinary file"):
        assert fault in out
    assert "Nothing was recomputed" in out
    (OUT / "manifest.json").unlink()
    assert (hullproof("audit", OUT).status, hullproof("audit", "mine").status) == (1, 2)


@pytest.mark.parametrize("place", ["../mine/rule.toml", "inputs/../../mine/rule.toml", "/etc/hostname"])
def test_a_manifest_cannot_point_out_of_its_folder(hullproof, own, place):
    hullproof("verify", "mine", "--out", OUT)
    rewrite_manifest(lambda manifest: setattr(manifest.cases["rule"], "file", place))
    outcome = hullproof("audit", OUT)
    assert (outcome.status, "is not a place in a report folder" in outcome.out) == (1, True)


def test_a_folder_from_another_build_passes_and_says_what_was_not_checked(hullproof, own):
    hullproof("verify", "mine", "--out", OUT)
    rewrite_manifest(lambda manifest: manifest.environment.update(code="other", catalogue="other"))
    outcome = hullproof("audit", OUT)
    assert (outcome.status, "by their hashes only" in outcome.out, "on trust" in outcome.out) == (0, True, True)
    rewrite_manifest(lambda manifest: setattr(manifest, "format_version", 2))
    assert "Upgrade hullproof" in hullproof("audit", OUT).err


@pytest.mark.parametrize(("case", "status"), [("near", 0), ("rule", 1)])
def test_a_later_build_may_give_more_values_but_no_more_verdicts(hullproof, own, case, status):
    hullproof("verify", "mine", "--out", OUT)
    text = (OUT / "results.json").read_text()
    results = json.loads(text)
    results["checks"] = [check for check in results["checks"] if check["case"] != case]
    forge("results.json", text, json.dumps(results))
    assert hullproof("audit", OUT).status == 1
    rewrite_manifest(lambda manifest: manifest.environment.update(code="earlier"))
    assert hullproof("audit", OUT).status == status


def test_diff_shows_what_moved_between_two_versions_of_a_tool(hullproof, own):
    for folder, value in {"a": 9.4389, "b": 9.53329, "c": 9.4389000001}.items():
        hullproof(*with_tool(value), "--out", folder)
    moved, drifted = hullproof("diff", "a", "b"), hullproof("diff", "a", "c")
    assert (moved.status, drifted.status) == (1, 0)
    for line in ("B: b: Tool 9.53329", "verdict pass -> fail", "computed 9.4389 GN*m -> 9.53329 GN*m (1 %)"):
        assert line in moved.out
    assert "is 1.1e-11: rule: hogging" in drifted.out
    hullproof("verify", "mine", "-k", "near", "--out", "d")
    outcome = hullproof("diff", "a", "d")
    assert (outcome.status, "Only in B: 1" in outcome.out, "more, which --all" in outcome.out) == (1, True, True)
    assert "Nothing was compared" in outcome.out
    assert hullproof("diff", "a", "mine").status == 2
