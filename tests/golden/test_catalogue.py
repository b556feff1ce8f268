"""The shipped catalogue keeps the linter's rules, and its evidence is what it says it is."""

import ast
import re
from collections import Counter
from dataclasses import replace

import pytest

from hullproof.catalogue.comparison import Verdict, judge
from hullproof.catalogue.entries import catalogue_root
from hullproof.catalogue.golden import Basis, Status
from hullproof.catalogue.lint import lint_entry, orphans
from hullproof.methods import METHODS
from hullproof.report.verification import standing
from hullproof.verification.evidence import standings
from hullproof.verification.results import Verification
from tests import oracles
from tests.support import ROOT, assert_rows_come_from, cases_with, catalogue, result_of

pytestmark = pytest.mark.whole_catalogue


@pytest.mark.parametrize("case_id", catalogue())
def test_case_passes_the_linter(case_id):
    assert lint_entry(catalogue()[case_id], result_of(case_id).solution.outputs) == []


def test_no_file_is_an_orphan():
    assert orphans(catalogue_root(), list(catalogue().values())) == []


def is_of_an_oracle(row):
    """Our own sum on another program's results is run with that program, in tests/peers."""
    return row.basis is Basis.ANALYTIC and "(tests/peers/" not in row.source


@pytest.mark.parametrize("case_id", cases_with(is_of_an_oracle))
def test_analytic_rows_come_from_the_oracle(case_id):
    entry = catalogue()[case_id]
    rows = list(filter(is_of_an_oracle, entry.rows))
    assert_rows_come_from(oracles.solve(entry.case.path), rows, share_of_tolerance=1e-3)


def test_oracles_and_peers_share_no_code_with_the_reference():
    paths = [*(ROOT / "tests/oracles").rglob("*.py"), *(ROOT / "tests/peers").glob("with_*.py")]
    nodes = [node for path in paths for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]
    imported = {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    imported |= {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    assert "mpmath" in imported
    assert not [name for name in imported if name.startswith(("hullproof", "tests.support"))]


def whole_run():
    return Verification(list(map(result_of, catalogue())))


def test_the_readme_has_the_totals_of_the_evidence():
    assert standing.totals(whole_run()) in " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())


def test_the_manual_lists_the_few_methods_with_no_outside_evidence():
    lacking = [s.method for s in standings(whole_run().results) if not (s.best and s.best.is_outside)]
    section = (ROOT / "docs/evidence.md").read_text(encoding="utf-8").partition("## Methods with no outside")[2]
    assert re.findall(r"(?m)^\| `(\w+)`", section.partition("\n## ")[0]) == lacking
    rules_with_no_program = {"csr_minimum_still_water_shear", "rule_buckling", "ur_s11a_wave_shear"}
    assert len(set(lacking) - rules_with_no_program) <= 8


def test_the_errata_are_those_that_have_been_proved():
    """An erratum is an accusation, so a new one is added here on purpose."""
    errata = Counter(result.entry.case.id for result, _ in whole_run().checks(Verdict.ERRATUM))
    assert errata == {
        "kim2025/dimension-ratios": 1,
        "paik2019/containership-totals": 1,
        "paik2019/scenario-probabilities": 4,
        **{f"paik2019/teu{size}-ur-s11": 1 for size in (22000, 25000)},
        "parunov2024/failure-probabilities-rev1": 1,
        "parunov2024/failure-probabilities-rev2-new-factors": 1,
        "parunov2024/suezmax-required-capacity": 1,
    }


@pytest.mark.parametrize(
    "method", [name for name in METHODS if name != "wave_model_uncertainty"]
)  # which computes nothing
def test_method_has_evidence_that_notices_one_per_cent(method):
    def too_high(output):
        if isinstance(output.value, str):
            return output
        scaled = tuple(1.01 * x for x in output.value) if output.at else 1.01 * output.value
        return replace(output, value=scaled)

    verdicts = set()
    for case_id, entry in catalogue().items():
        if entry.case.method.name == method:
            outputs = {name: too_high(output) for name, output in result_of(case_id).solution.outputs.items()}
            evidence = [row for row in entry.rows if row.basis.is_evidence and row.status is Status.CHECK]
            verdicts |= {check.verdict for check in judge(evidence, outputs)}
    assert Verdict.FAIL in verdicts
