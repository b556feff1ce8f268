"""How a case's inputs and checks are arranged, in HTML and in Markdown alike."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pydantic import BaseModel

from hullproof.suite.case import Case
from hullproof.suite.comparison import Check, Verdict
from hullproof.suite.verification import CaseResult, Verification
from hullproof.units import Quantity
from hullproof.units.registry import spell

LONG_TABLE = 10
LONGEST_INPUT = 500
_FEW = 7
_QUIET = (Verdict.PASS, Verdict.UNVERIFIED, Verdict.NOT_OFFERED)


@dataclass(frozen=True)
class Group:
    """The checks of a case that share a basis, a source and a reason for their tolerance."""

    basis: str
    source: str
    reason: str
    checks: list[Check]

    @property
    def is_long(self) -> bool:
        return len(self.checks) > LONG_TABLE

    @property
    def exceptions(self) -> list[Check]:
        """The checks that stay in sight when a long table is folded."""
        return [check for check in self.checks if check.verdict not in _QUIET]

    @property
    def summary(self) -> str:
        passed = [check for check in self.checks if check.verdict is Verdict.PASS]
        text = f"{len(self.checks)} rows, of which {len(passed)} pass"
        shares = [abs(c.error) / c.row.tolerance for c in passed if c.error is not None and c.row and c.row.tolerance]
        return f"{text}; their largest error is {max(shares):.0%} of its tolerance" if shares else text


def groups(result: CaseResult) -> list[Group]:
    """A case's checks, grouped in the order of their golden table."""
    grouped: dict[tuple[str, str, str], list[Check]] = {}
    for check in result.checks:
        row = check.row
        grouped.setdefault((row.basis.value, row.source, row.reason) if row else ("", "", ""), []).append(check)
    return [Group(*key, checks) for key, checks in grouped.items()]


@dataclass(frozen=True)
class Remark:
    """Checks of one case, all with the same verdict, source and note, as the opening pages list them."""

    result: CaseResult
    source: str
    note: str
    checks: list[Check]

    @property
    def shown(self) -> list[Check]:
        """All of a few rows; of many, the two that are furthest off."""
        if len(self.checks) <= _FEW:
            return self.checks
        return sorted(self.checks, key=lambda check: -abs(check.error or 0))[:2]

    @property
    def explanation(self) -> str:
        more = len(self.checks) - len(self.shown)
        return f"{self.note} The case has {more} more such rows." if more else self.note


def remarks(run: Verification, verdict: Verdict) -> list[Remark]:
    """The errata, or what is not reproducible, with each explanation given once."""
    grouped: dict[tuple[CaseResult, str, str], list[Check]] = {}
    for result, check in run.checks(verdict):
        if check.row:
            grouped.setdefault((result, check.row.source, check.row.note), []).append(check)
    return [Remark(*key, checks) for key, checks in grouped.items()]


def input_lines(case: Case) -> list[tuple[str, str]]:
    """Each input as it was written, then each default that applied."""
    assumed = [(name, f"{text} (default)") for name, text in defaults(case.inputs)]
    return [*_flattened(case.written.inputs), *assumed]


def defaults(inputs: BaseModel) -> list[tuple[str, str]]:
    """The inputs that were not given, and have a value all the same."""
    return [(name, as_text(x)) for name, x in inputs if name not in inputs.model_fields_set and x is not None]


def _flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in table.items():
        if isinstance(value, list) and any(isinstance(item, dict) for item in value):
            yield from ((f"{prefix}{key}[{i}]", as_text(item)) for i, item in enumerate(value, start=1))
        elif isinstance(value, dict) and any(isinstance(item, dict | list) for item in value.values()):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", as_text(value)


def as_text(value: Any) -> str:
    """An input's value on one line."""
    if isinstance(value, dict | BaseModel):
        return ", ".join(f"{key} = {as_text(item)}" for key, item in dict(value).items() if item is not None)
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(as_text, value))}]"
    if isinstance(value, Quantity):  # type: ignore[misc]
        return f"{value.magnitude:g} {spell(value.units)}".strip()
    return str(value).lower() if isinstance(value, bool | Decimal) else str(value)
