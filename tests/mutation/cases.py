"""The golden rows as one test for each case, since collecting a test for each row would take longer than most kills."""

import pytest

from hullproof.catalogue.comparison import Verdict
from hullproof.catalogue.golden import Status
from tests.support import catalogue, result_of


@pytest.mark.parametrize("case_id", catalogue())
def test_case(case_id):
    for check in result_of(case_id).checks:
        expected = Verdict.ERRATUM if check.row.status is Status.ERRATUM else Verdict.PASS
        assert check.verdict in (expected, Verdict.NOT_REPRODUCIBLE), check
