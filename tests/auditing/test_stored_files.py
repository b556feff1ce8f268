"""What users stored with a release opens whole in every later one. Add files to version-1/, and change none."""

import doctest
from pathlib import Path

from hullproof.assessment.procedure import review_ship
from hullproof.assessment.ship.file import load_ship
from hullproof.auditing import recheck
from hullproof.report.assessment.flags import flags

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
