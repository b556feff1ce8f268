"""OpenTURNS, run again: the golden rows are its results, and the reference agrees with it directly."""

import pytest

from tests.peers import with_openturns
from tests.support import assert_rows_come_from, cases_with, catalogue, result_of

TANKERS = ("suezmax", "product", "vlcc1", "vlcc2", "aframax")


def from_openturns(row):
    return row.source.startswith("OpenTURNS")


@pytest.mark.parametrize("case_id", cases_with(from_openturns))
def test_golden_rows_come_from_openturns(case_id):
    entry = catalogue()[case_id]
    rows = list(filter(from_openturns, entry.rows))
    assert_rows_come_from(with_openturns.solve(entry.case.path), rows, share_of_tolerance=0.1)


@pytest.mark.parametrize("run", ["rev1", "rev2", "rev2-new-factors"])
@pytest.mark.parametrize("tanker", TANKERS)
def test_beta_within_a_thousandth(tanker, run):
    result = result_of(f"parunov2024/{tanker}-beta-{run}")
    theirs = with_openturns.solve(result.entry.case.path)["beta", ""]
    assert result.solution.outputs["beta"].value == pytest.approx(theirs, abs=0.001)
