"""Exported problems, and answer sheets read back."""

import csv
import json

import openpyxl
import pytest

from hullproof.methods import METHODS
from hullproof.verification.variation import varied
from tests.support import RULE_CASE
from tests.verification.stand_ins import Rule, problems

NOT_VARIED = ("fit_wave_distributions", "heading_shares", "rec34_response", "wave_model_uncertainty")
NOT_VARIED += ("corrosion_additions",)  # its answers come in steps, from words and zones
FIRST = 6  # the index of the first question's row


@pytest.fixture
def exported(hullproof, tmp_path):
    """Export, and return the sheet's rows with the hogging and sagging moments filled in from the problems."""

    def export(*options):
        assert hullproof("export", "set", *options).status == 0
        rows = list(csv.reader((tmp_path / "set/answers.csv").read_text("utf-8-sig").splitlines()))
        rows[3][1], rows[4][1] = "Desk tool", "7.10"
        for row in (row for row in rows[FIRST:] if row[1] == "ur_s11_wave_moment"):
            problem = json.loads((tmp_path / "set/problems" / row[0].lstrip("'") / "problem.json").read_text("utf-8"))
            given = Rule().solve(problem)["outputs"].get(row[2], {"value": "not offered", "unit": ""})
            row[4:] = given["value"], given["unit"]
        return rows

    return export


@pytest.fixture
def verify(hullproof, tmp_path):
    def verify(rows, *options, delimiter=","):
        with (tmp_path / "filled.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, delimiter=delimiter).writerows(rows)
        return hullproof("verify", "--results", "filled.csv", *options)

    return verify


def test_a_filled_sheet_passes_and_a_blank_method_is_not_offered(exported, verify):
    outcome = verify(exported("-k", "vlcc-ur"))
    assert outcome.status == 0, outcome.out
    assert "Under test: Desk tool 7.10" in outcome.out
    assert "It offers 1 of 2 methods" in outcome.out


def test_a_blank_sheet_is_no_success(hullproof):
    hullproof("export", "set", "-k", "rule_length")
    for name in ("answers.csv", "answers.xlsx"):
        outcome = hullproof("verify", "--results", f"set/{name}")
        assert (outcome.status, "NOTHING COMPARED" in outcome.out) == (1, True)


def test_a_formula_that_was_never_calculated_is_not_a_blank(hullproof, tmp_path):
    hullproof("export", "set", "-k", "rule_length")
    book = openpyxl.load_workbook(tmp_path / "set/answers.xlsx")
    book.active["E7"] = "=1*2"
    book.save(tmp_path / "filled.xlsx")
    outcome = hullproof("verify", "--results", "filled.xlsx")
    assert (outcome.status, "filled.xlsx: line 7: has a formula" in outcome.err) == (2, True)


def test_units_are_read_as_typed(exported, verify):
    rows = exported("-k", "vlcc-ur-s11")
    hogging, sagging = (next(row for row in rows if row[2:3] == [name]) for name in ("hogging", "sagging"))
    hogging[4:], sagging[4] = (
        [f"{hogging[4] / 9.80665:.2f}".replace(".", ","), "tf m"],
        f"{sagging[4] / 1e3:.4f}MNm".replace(".", ","),
    )
    assert verify(rows, delimiter=";").status == 0


@pytest.mark.parametrize("how", ["cells", "rows", "one case's declaration"])
def test_taking_out_what_failed_does_not_turn_a_run_green(exported, verify, how):
    rows = exported("-k", "ur-s11")
    wrong = [row for row in rows if row[1:3] == ["ur_s11_wave_moment", "sagging"]]
    for row in wrong if how != "one case's declaration" else wrong[:1]:
        row[4] = "" if how == "cells" else "not offered"
    assert verify([row for row in rows if how != "rows" or row not in wrong]).status == 1


@pytest.mark.parametrize(
    ("column", "cell", "status", "message"),
    [
        (4, "#DIV/0!", 1, "is not a number"),
        (4, "NaN", 1, "is not a number"),
        (5, "s", 1, "does not convert"),
        (5, "", 2, "line 7: has no unit"),
        (5, "kNx", 2, "filled.csv: line 7: "),
        (0, "another", 2, "line 7: 'another' is not one of the cases"),
        (2, "hog", 2, "line 7: 'hog' is not asked for"),
        (3, "5 m", 2, "is not asked for at '5 m'"),
    ],
)
def test_a_bad_cell(exported, verify, column, cell, status, message):
    rows = exported("-k", "vlcc-ur-s11")
    rows[FIRST:] = sorted(rows[FIRST:], key=lambda row: row[2] != "hogging")
    rows[FIRST][column] = cell
    outcome = verify(rows)
    assert (outcome.status, message in outcome.out + outcome.err) == (status, True), outcome


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda rows: [*rows, rows[FIRST]], "again"),
        (lambda rows: [*rows, ["synthetic/spreading", "", "density", "0 deg", "9", ""]], "keep the filter"),
        (lambda rows: [["# format_version", "2"], *rows[1:]], "Upgrade hullproof"),
        (lambda rows: [*rows[:2], ["# seed", "x"], *rows[3:]], "seed: must be the whole number"),
    ],
)
def test_a_bad_sheet(exported, verify, change, message):
    outcome = verify(change(exported("-k", "vlcc-ur-s11")))
    assert (outcome.status, message in outcome.err) == (2, True), outcome


def test_with_a_seed_the_answers_are_in_no_table(exported, verify, tmp_path):
    rows = exported("-k", "vlcc-ur-s11", "--seed", 7)
    outcome = verify(rows)
    assert (outcome.status, "varied by seed 7 and judged against the reference" in outcome.out) == (0, True)
    next(row for row in rows if row[2:3] == ["hogging"])[4:] = "9.4389", "GN*m"
    assert verify(rows).status == 1


def test_a_seed_gives_the_same_inputs_in_every_release():
    problem = next(p for p in problems("ur_s11_wave_moment") if p.case.id == "paik2019/vlcc-ur-s11")
    assert varied(problem, 7).case.written.inputs["length"] == "284.13 m"


@pytest.mark.parametrize("method", METHODS)
def test_every_method_can_be_varied_unless_it_has_no_number_of_its_own(method):
    assert any(varied(problem, 1) for problem in problems(method)) == (method not in NOT_VARIED)


def test_a_sample_that_is_too_small_judges_no_tool():
    for seed in range(6):
        problem = varied(problems("sampled_reliability")[0], seed)
        cov = problem.solution.outputs.get("cov")
        assert ("failure_probability" in problem.by_output) == (cov is not None and cov.value <= 0.05)


def test_a_varied_table_is_exported_as_varied(hullproof, tmp_path):
    hullproof("export", "set", "-k", "renewal_scantlings", "--seed", 3)
    (table,) = (tmp_path / "set/problems").rglob("1-members.csv")
    sent = json.loads(table.with_name("problem.json").read_text("utf-8"))["inputs"]["members"][0]["reassessed"]
    written = float(next(csv.DictReader(table.read_text("utf-8-sig").splitlines()))["reassessed [mm]"])
    assert sent == {"value": pytest.approx(written / 1000), "unit": "m"}
    assert written != problems("renewal_scantlings")[0].case.inputs.members[0].reassessed.m_as("mm")


def test_a_problem_states_its_inputs_and_conventions_and_no_answer(hullproof, tmp_path):
    hullproof("export", "set", "-k", "short-term-head-seas")
    folder = tmp_path / "set/problems/synthetic/short-term-head-seas"
    text = (folder / "problem.txt").read_text("utf-8")
    assert all(words in text for words in ("hs = 9 m", "180 deg is head seas", "std [MN*m]", "1-triangle-rao.csv"))
    assert (folder / "1-triangle-rao.csv").exists()
    std = problems("short_term_response")[1].solution.outputs["std"].value
    assert f"{std:.3f}"[:-1] not in text + (folder / "problem.json").read_text("utf-8")


def test_a_users_text_is_no_formula(exported, verify, write, tmp_path):
    case = write("own/=1+1.toml", RULE_CASE)
    rows = exported(case)
    assert rows[FIRST][0] == "'=1+1"
    cell = openpyxl.load_workbook(tmp_path / "set/answers.xlsx").active.cell(FIRST + 1, 1)
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert verify(rows, case).status == 0


def test_export_overwrites_nothing(hullproof, write):
    sheet = write("set/answers.csv", "a week's work")
    assert hullproof("export", "set", "-k", "rule_length").status == 2
    assert sheet.read_text() == "a week's work"
    assert hullproof("export", "other", "-k", "no such case").status == 2
