"""What a run of a tool covered, method by method, and the causes of its failures."""

from collections import Counter
from typing import NamedTuple

from hullproof.catalogue.comparison import Check, Verdict
from hullproof.verification.results import CaseResult, Verification

VERDICTS = (Verdict.PASS, Verdict.FAIL, Verdict.ERROR, Verdict.KNOWN_DEVIATION, Verdict.NOT_OFFERED)


class Covered(NamedTuple):
    """`resolution` is the smallest error, as a share of every value, that some check is sure to notice."""

    method: str
    cases: int
    counts: Counter[Verdict]
    resolution: float | None

    @property
    def is_offered(self) -> bool:
        return self.counts.total() > self.counts[Verdict.NOT_OFFERED]

    @property
    def cells(self) -> list[str]:
        resolution = "" if self.resolution is None else f"{max(100 * self.resolution, 0.001):.2g} %"
        return [self.method, str(self.cases), *(str(self.counts[verdict]) for verdict in VERDICTS), resolution]


HEADER = ("method", "cases", *VERDICTS, "resolves")


def by_method(run: Verification) -> list[Covered]:
    """Every method of the run, in alphabetical order."""
    results: dict[str, list[CaseResult]] = {}
    for result in run.results:
        results.setdefault(result.entry.case.method.name, []).append(result)
    covered = []
    for method, own in sorted(results.items()):
        checks = [check for result in own for check in result.checks]
        covered.append(Covered(method, len(own), Counter(check.verdict for check in checks), _resolution(checks)))
    return covered


def _resolution(checks: list[Check]) -> float | None:
    rows = [check.row for check in checks if check.row and check.computed is not None]
    return min(((row.tolerance or 0) / abs(row.number) for row in rows if row.number), default=None)


def not_offered(run: Verification) -> str:
    """The methods that the tool does not offer at all, in a sentence."""
    lacking = [covered.method for covered in by_method(run) if not covered.is_offered]
    return f"Not offered: {', '.join(lacking)}." if lacking else ""


def known_deviations(run: Verification) -> list[tuple[CaseResult, str, list[Check]]]:
    """The known deviations, by case and reason."""
    grouped: dict[tuple[CaseResult, str], list[Check]] = {}
    for result, check in run.checks(Verdict.KNOWN_DEVIATION):
        grouped.setdefault((result, check.message), []).append(check)
    return [(result, reason, checks) for (result, reason), checks in grouped.items()]
