"""What an inspection found."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias, get_args

from hullproof.display.plots import Plot

Outcome: TypeAlias = Literal["pass", "fail", "not checked"]


@dataclass(frozen=True)
class Finding:
    """One check: what was measured, or why nothing was, and the rule with its threshold."""

    check: str
    verdict: Outcome
    found: str
    rule: str


@dataclass(frozen=True)
class Rule:
    """A check's name, and what it asks for."""

    check: str
    text: str

    def judge(self, holds: object, found: str) -> Finding:
        return Finding(self.check, "pass" if holds else "fail", found, self.text)

    def skip(self, why: str) -> Finding:
        return Finding(self.check, "not checked", why, self.text)

    def worst(self, measured: Iterable[tuple[float, str]], limit: float, otherwise: str) -> Finding:
        """Judge the largest of some shares, each with a text that has a place for it at its start."""
        shares = sorted(measured, reverse=True)
        if not shares:
            return self.skip(otherwise)
        return self.judge(all(share <= limit for share, _ in shares), f"{percent(shares[0][0])} {shares[0][1]}")


def percent(share: float) -> str:
    """A share as text.

    >>> percent(0.0123)
    '1.23 %'
    """
    return f"{100 * share:.2f} %"


@dataclass(frozen=True, kw_only=True)
class Inspection:
    """What a file holds, the conventions it was read with, the checks and the plots."""

    kind: str
    content: dict[str, str]
    conventions: dict[str, str]
    findings: Sequence[Finding]
    plots: Sequence[Plot]
    file: str = ""
    warnings: Sequence[str] = field(default_factory=list)

    @property
    def counts(self) -> dict[str, int]:
        return {verdict: sum(f.verdict == verdict for f in self.findings) for verdict in get_args(Outcome)}

    @property
    def succeeded(self) -> bool:
        """Whether something was checked, and nothing failed."""
        return self.counts["pass"] > 0 and not self.counts["fail"]

    @property
    def outcome(self) -> str:
        return "No fault found" if self.succeeded else "FAILED"

    @property
    def tally(self) -> str:
        passed, failed, skipped = self.counts.values()
        return f"{passed} passed, {failed} failed, {skipped} not checked"

    @property
    def summary(self) -> str:
        return f"{self.outcome}: {self.tally}"

    def as_json(self) -> dict[str, Any]:
        names = ("file", "kind", "content", "conventions", "succeeded", "counts", "warnings")
        checks = [vars(finding) for finding in self.findings]
        return {"format_version": 1, **{name: getattr(self, name) for name in names}, "checks": checks}
