import pytest

from hullproof.catalogue.entries import case_files, load_entries
from hullproof.catalogue.lint import lint_entry, orphans
from hullproof.errors import InputError
from tests.support import RULE_CASE, golden_text

CASE, GOLDEN = "cases/x/ship.toml", "golden/x/ship.csv"
GOOD = {CASE: RULE_CASE, GOLDEN: golden_text({}), "cases/x/SOURCE.txt": "A book."}
ERRATUM = {"value": "9.9", "basis": "published", "status": "erratum", "note": "a slip"}
# 0.0005 for the printed digit, and 9.43893 x 0.005 / 0.81 = 0.05827 for Cb.
DERIVED = {"value": "9.438", "rule": "rounding", "tolerance": "0.0588", "basis": "published"}
ROUNDED = 'rounded = ["block_coefficient"]' + RULE_CASE


@pytest.fixture
def lint(write, tmp_path):
    def lint(changes):
        for name, content in (GOOD | changes).items():
            if content is not None:
                write(name, content)
        try:
            entries = load_entries(case_files(tmp_path / "cases"))
        except InputError as error:
            return str(error)
        return "\n".join([*(fault for entry in entries for fault in lint_entry(entry)), *orphans(tmp_path, entries)])

    return lint


@pytest.mark.parametrize(
    "changes", [{}, {GOLDEN: golden_text(ERRATUM, {})}, {CASE: ROUNDED, GOLDEN: golden_text(DERIVED)}]
)
def test_a_sound_catalogue_passes(lint, changes):
    assert lint(changes) == ""


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({CASE: RULE_CASE.replace('source = "A test"', "")}, "ship.toml: has no source"),
        ({CASE: RULE_CASE.replace('title = "A VLCC"', "")}, "has no title"),
        ({"cases/x/SOURCE.txt": None}, "has no SOURCE.txt"),
        ({GOLDEN: golden_text({"reason": ""})}, "ship.csv: line 2: reason: is blank"),
        ({GOLDEN: None}, "no golden row that can pass or fail"),
        ({"golden/x/other.csv": golden_text({})}, "other.csv: no case uses this file"),
        ({"cases/x/table.csv": "x\n1\n"}, "table.csv: no case uses this file"),
        ({"cases/x/ship.golden.csv": golden_text({})}, "has two golden tables"),
        ({GOLDEN: golden_text({"output": "hog"})}, "has no such output"),
        ({GOLDEN: golden_text({}, {})}, "listed twice"),
        ({GOLDEN: golden_text(ERRATUM, {"output": "sagging"})}, "an erratum needs a second row"),
        ({GOLDEN: golden_text(ERRATUM | {"basis": "regression"}, {})}, "another program can be erratum"),
        ({CASE: 'overlay = { title = "t", cases = ["no"] }' + RULE_CASE}, "overlays 'no'"),
        ({CASE: ROUNDED}, "no tolerance is derived"),
        ({CASE: ROUNDED, GOLDEN: golden_text(DERIVED | {"tolerance": "0.07"})}, "the printed digits give 0.0588"),
        ({CASE: 'rounded = ["cb"]' + RULE_CASE, GOLDEN: golden_text(DERIVED)}, "'cb' is not among the inputs"),
    ],
)
def test_a_fault_is_named(lint, changes, message):
    assert message in lint(changes)
