"""What users stored with a release opens whole in every later one. Add files to version-1/, and change none."""

import doctest
from functools import partial
from pathlib import Path

from hullproof.api import verify
from hullproof.assessment.procedure import review_ship
from hullproof.assessment.ship.file import load_ship
from hullproof.auditing import manifest, recheck
from hullproof.formats.json_text import read_json
from hullproof.report.assessment.flags import flags
from hullproof.verification.parallel import no_progress
from tests.support import ROOT

STORED = Path(__file__).parent / "version-1"


def test_a_stored_report_of_a_seeded_tool_passes_its_audit(hullproof):
    outcome = hullproof("audit", STORED / "report")
    assert (outcome.status, "The run itself succeeded" in outcome.out) == (0, True), outcome.out


def test_a_stored_report_passes_when_a_later_release_records_more_of_its_environment(hullproof, monkeypatch):
    later = recheck.current_environment() | {"processor": "any"}
    monkeypatch.setattr(recheck, "current_environment", lambda: later)
    outcome = hullproof("audit", STORED / "report")
    assert outcome.status == 0, outcome.out


def test_every_key_of_a_stored_ship_file_still_counts():
    review = review_ship(load_ship(STORED / "ship.toml"))
    assert [flag for flag in flags(review) if flag.label in ("Not used", "Left out")] == []
    assert [judged.check.verdict for judged in review.claims] == ["pass"]


def test_a_program_written_against_version_1_still_runs(hullproof):
    hullproof("example", "containership")
    result = doctest.testfile(str(STORED / "tutorial.txt"), module_relative=False)
    assert (result.failed, result.attempted > 15) == (0, True)


def test_a_stored_review_is_recomputed_with_the_eight_digits_that_its_steps_handed_on(hullproof):
    outcome = hullproof("audit", STORED / "review")
    assert outcome.status == 0, outcome.out
    hullproof("assess", STORED / "review/inputs/ship.toml", "--out", "today")
    moved = hullproof("diff", STORED / "review", "today").out  # today's procedure checks more, by the ship's own rule
    assert ("Values that moved" in moved, "PASSED IN PART" in moved) == (True, True)


def test_a_report_without_the_later_terms_is_judged_without_them(tmp_path, monkeypatch):
    """Its tool only echoed an input, which version 1 passed."""
    with monkeypatch.context() as as_version_1:
        as_version_1.setattr(verify, "ToolTerms", partial(verify.ToolTerms, judges_scope=False))
        verify.verify(results=ROOT / "tests/verification/sheets/undeserved/echo.csv", strict=True).write(tmp_path)
    content = read_json(tmp_path / "manifest.json")
    del content["seal"], content["tool"]["strict"], content["tool"]["judges_scope"], content["tool"]["fresh_seed"]
    (tmp_path / "manifest.json").write_bytes(manifest._sealed(content))
    assert (recheck.recheck(tmp_path, no_progress).differences, read_json(tmp_path / "results.json")["succeeded"]) == (
        [],
        True,
    )
