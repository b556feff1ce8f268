"""Writing a report harms nothing, whatever goes wrong."""

import os
import signal
from pathlib import Path

import pytest

from hullproof.auditing.manifest import OWN_NAMES
from tests.support import RULE_CASE, golden_text

FIRST, SECOND = (("verify", "-k", keyword, "--out", "out") for keyword in ("wavelength", "vlcc-rule-length"))


def everything():
    return {path: path.is_file() and path.read_bytes() for path in Path("out").rglob("*")}


@pytest.mark.parametrize("name", [*OWN_NAMES, "inputs/mine.csv"])
def test_a_file_of_the_users_is_never_overwritten(hullproof, write, name):
    mine = write(f"out/{name}", "mine")
    before, outcome = everything(), hullproof(*FIRST)
    assert (outcome.status, everything()) == (2, before)
    assert "was not written by hullproof" in outcome.err
    assert "is a file" in hullproof("verify", "--out", mine).err


@pytest.mark.parametrize("name", ["report.md", "manifest.json", "inputs/cases/paik2019/wavelength.toml"])
def test_a_file_that_the_user_has_edited_is_the_users(hullproof, name):
    hullproof(*FIRST)
    with Path("out", name).open("a") as file:
        file.write("# checked\n")
    before, outcome = everything(), hullproof(*SECOND)
    assert (outcome.status, everything(), "has been changed" in outcome.err) == (2, before, True)


def test_a_new_report_replaces_all_of_the_earlier_one_and_nothing_else(hullproof, write):
    hullproof(*FIRST)
    notes = write("out/notes.txt", "mine")
    assert (hullproof(*SECOND).status, notes.read_text()) == (0, "mine")
    assert not [path for path in everything() if "wavelength" in path.name or path.name.startswith(".")]


def test_a_report_without_its_manifest_and_an_empty_folder_may_be_the_users(hullproof, write):
    write("other/report.md", "<!-- Written by hullproof 0.1.0 -->\nRejected")
    assert hullproof("verify", "--out", "other").status == 2
    hullproof(*FIRST)
    Path("out/inputs/mine").mkdir()
    assert (hullproof(*FIRST).status, hullproof("audit", "out").status) == (2, 1)


def test_the_copies_in_a_report_are_not_taken_for_cases(hullproof, write):
    write("rule.toml", RULE_CASE)
    write("rule.golden.csv", golden_text({}))
    assert ["in 1 case." in hullproof("verify", ".").out for _ in range(2)] == [True, True]


@pytest.mark.parametrize("error", [OSError(28, "No space left on device"), KeyboardInterrupt()])
@pytest.mark.parametrize(
    ("action", "calls"), [("write_bytes", 0), ("write_bytes", 6), *(("rename", n) for n in (0, 5, 11))]
)
def test_a_full_disk_or_an_interruption_leaves_the_earlier_report_whole(hullproof, monkeypatch, error, action, calls):
    hullproof(*FIRST)
    before, real, count = everything(), getattr(Path, action), iter(range(100))

    def failing(*arguments):
        if next(count) == calls:
            raise error
        return real(*arguments)

    monkeypatch.setattr(Path, action, failing)
    assert hullproof(*SECOND).status in (2, 130)
    assert everything() == before


def test_ctrl_c_waits_until_the_new_report_is_in_place(hullproof, monkeypatch):
    hullproof(*FIRST)
    rename, handler = Path.rename, signal.signal(signal.SIGINT, signal.default_int_handler)  # a job may ignore it
    with monkeypatch.context() as patch:
        patch.setattr(Path, "rename", lambda *paths: (os.kill(os.getpid(), signal.SIGINT), rename(*paths)))
        assert hullproof(*SECOND).status != 0
    signal.signal(signal.SIGINT, handler)
    assert hullproof("audit", "out").status == 0
    assert "vlcc-rule-length" in Path("out/report.md").read_text("utf-8")
