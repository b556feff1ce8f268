"""A false pass is the worst fault, so each way of being wrong has a test."""

import pytest

from hullproof.catalogue.comparison import judge
from hullproof.catalogue.golden import read_golden
from hullproof.errors import InputError
from hullproof.methods.declaration.outputs import Abscissa, Output
from tests.support import golden_text

ROW = {"value": "8", "tolerance": "0.5"}
WORD = {"value": "floor", "unit": "", "tolerance": "", "rule": "exact"}
ERRATUM = {"status": "erratum", "note": "a slip", "basis": "published"}
MISSING = {"status": "not reproducible", "note": "no inputs", "basis": "published"}
CURVE = Output((1.0, 8.0), "GN*m", Abscissa("x", (100.0, 200.0), "m"))


@pytest.mark.parametrize(
    ("row", "output", "verdict"),
    [
        ({}, Output(8.5, "GN*m"), "pass"),
        ({}, Output(7500.0, "MN*m"), "pass"),
        ({}, Output(8.500001, "GN*m"), "fail"),
        ({}, Output(7.499999, "GN*m"), "fail"),
        ({}, Output(-8.0, "GN*m"), "fail"),
        ({}, Output(8.0, "MN*m"), "fail"),
        ({}, Output(8.0, "GN"), "fail"),
        ({}, Output(8.0, ""), "fail"),
        ({}, Output(8.0, "furlong"), "fail"),
        ({}, Output(float("nan"), "GN*m"), "fail"),
        ({}, Output(float("inf"), "GN*m"), "fail"),
        ({}, Output("8", "GN*m"), "fail"),
        ({}, None, "fail"),
        ({}, CURVE, "fail"),
        ({"at": "0.2 km"}, CURVE, "pass"),
        ({"at": "100 m"}, CURVE, "fail"),
        ({"at": "199 m"}, CURVE, "fail"),
        ({"at": "200"}, CURVE, "fail"),
        ({"at": "200 m"}, Output(8.0, "GN*m"), "fail"),
        ({"at": "a"}, Output((8.0, 1.0), "GN*m", Abscissa("ship", ("a", "b"), "")), "pass"),
        ({"at": "a"}, Output((8.0, 1.0), "GN*m", Abscissa("ship", ("a", "a"), "")), "fail"),
        ({"at": "a"}, Output((8.0,), "GN*m", Abscissa("ship", ("a", "b"), "")), "fail"),
        (WORD, Output("Floor", ""), "pass"),
        (WORD, Output("calculation", ""), "fail"),
        (WORD, Output(0.0, ""), "fail"),
        (MISSING, Output(8.0, "GN*m"), "not reproducible"),
        (MISSING, None, "not reproducible"),
    ],
)
def test_verdict(write, row, output, verdict):
    (check,) = judge(read_golden(write("g.csv", golden_text(ROW | row))), {"hogging": output} if output else {})
    assert check.verdict == verdict


@pytest.mark.parametrize(
    ("recomputed", "computed", "verdicts"),
    [
        ({"value": "9000", "unit": "MN*m"}, 9.0, ["erratum", "pass"]),
        ({"value": "9"}, 8.0, ["erratum", "fail"]),  # a tool that repeats the misprint
        ({"value": "8.4"}, 8.4, ["fail", "pass"]),  # no erratum after all
        ({"value": "9", "unit": "m"}, 9.0, ["fail", "fail"]),
        ({"value": "9", "basis": "published"}, 9.0, ["fail", "pass"]),
    ],
)
def test_an_erratum_stands_or_falls_by_its_recomputed_row(write, recomputed, computed, verdicts):
    rows = read_golden(write("g.csv", golden_text(ROW | ERRATUM, recomputed)))
    assert [check.verdict for check in judge(rows, {"hogging": Output(computed, "GN*m")})] == verdicts


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"reason": ""}, "reason: is blank. Give the reason for the tolerance"),
        ({"source": ""}, "source: is blank"),
        ({"value": ""}, "value: is blank"),
        ({"value": "nan"}, "value: 'nan' is not a number"),
        ({"tolerance": ""}, "tolerance: is blank"),
        ({"tolerance": "inf"}, "tolerance: 'inf' is not a number"),
        ({"tolerance": "-1"}, "tolerance: must be zero or more"),
        ({"rule": "exact"}, "tolerance: .*zero for an exact row"),
        ({"basis": "publish"}, "basis: .*Did you mean 'published'"),
        ({"status": "erratum"}, "note: is blank"),
        ({"unit": "ton"}, "unit: "),
    ],
)
def test_a_row_that_cannot_be_judged_is_refused(write, row, message):
    with pytest.raises(InputError, match=f"g.csv: line 3: {message}"):
        read_golden(write("g.csv", golden_text({}, row)))


def test_a_table_from_a_later_release_is_refused(write):
    with pytest.raises(InputError, match="format_version: is 2.*Upgrade"):
        read_golden(write("g.csv", "# format_version = 2,,,\n" + golden_text({})))
