"""The results of a run, and what they amount to."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from hullproof.catalogue.comparison import Check, Verdict
from hullproof.catalogue.entries import Entry
from hullproof.catalogue.golden import Basis
from hullproof.methods.declaration.method import Solution


@dataclass(frozen=True, eq=False)
class CaseResult:
    """One case's checks, with the reference's solution and, for a tool's failures, their likely cause."""

    entry: Entry
    solution: Solution
    checks: Sequence[Check]
    cause: str = ""

    @property
    def counts(self) -> dict[Verdict, int]:
        """How many checks got each verdict, leaving out those that none got."""
        counts = Counter(check.verdict for check in self.checks)
        return {verdict: counts[verdict] for verdict in Verdict if counts[verdict]}

    @property
    def bad(self) -> list[Check]:
        """The checks that failed or erred."""
        return [check for check in self.checks if check.verdict in (Verdict.FAIL, Verdict.ERROR)]


@dataclass(frozen=True)
class UnderTest:
    """The tool of a run. `seed` is what varied its problems, and `stale` are known deviations that cover nothing."""

    name: str
    version: str
    seed: int | None = None
    stale: Sequence[str] = ()
    deviations_allowed: bool = False


@dataclass(frozen=True, eq=False)
class Verification:
    """The results of a run, and what it covered: `paths` are the user's own, `keyword` is the filter."""

    results: Sequence[CaseResult]
    paths: Sequence[str] = ()
    keyword: str = ""
    cases_left_out: int = 0
    tool: UnderTest | None = None  # None is the reference

    @property
    def verdicts(self) -> list[Verdict]:
        """Those that such a run can give."""
        of_a_tool = (Verdict.NOT_OFFERED, Verdict.KNOWN_DEVIATION)
        others = (Verdict.ERRATUM, Verdict.NOT_REPRODUCIBLE, Verdict.UNVERIFIED) if self.tool else of_a_tool
        return [verdict for verdict in Verdict if verdict not in others]

    def checks(self, *verdicts: Verdict) -> Iterator[tuple[CaseResult, Check]]:
        """The checks with any of those verdicts, or all of them."""
        for result in self.results:
            yield from ((result, check) for check in result.checks if check.verdict in verdicts or not verdicts)

    def count(self, *verdicts: Verdict, basis: Basis | None = None) -> int:
        return sum(1 for _, check in self.checks(*verdicts) if not basis or (check.row and check.row.basis is basis))

    @property
    def offered(self) -> list[CaseResult]:
        """The results, without the cases that a tool declined."""
        return [result for result in self.results if result.counts.keys() != {Verdict.NOT_OFFERED}]

    @property
    def citations(self) -> list[str]:
        """The full references of the cases' sources."""
        return list(dict.fromkeys(filter(None, (result.entry.citation for result in self.offered))))

    @property
    def evidence(self) -> int:
        """The passes that count as evidence."""
        return sum(self.count(Verdict.PASS, basis=basis) for basis in Basis if basis.is_evidence)

    @property
    def succeeded(self) -> bool:
        """Something passed, and nothing failed or erred. A known deviation is a failure unless they were allowed."""
        if self.count(Verdict.KNOWN_DEVIATION) and not (self.tool and self.tool.deviations_allowed):
            return False
        return self.count(Verdict.PASS) > 0 and not self.count(Verdict.FAIL, Verdict.ERROR)
