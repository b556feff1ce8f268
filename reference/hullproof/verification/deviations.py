"""A vendor's list of the failures that it knows of, each with its reason."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator

from hullproof.catalogue.comparison import Check, Verdict
from hullproof.errors import InputError
from hullproof.formats.versions import DEVIATIONS_FORMAT
from hullproof.methods.declaration.fields import Inputs, Number
from hullproof.units.arguments import FRACTION, scalar
from hullproof.verification.engineering import relative_errors
from hullproof.verification.results import CaseResult, by_method
from hullproof.verification.scope import telling

_TOO_MUCH = "Known deviations cannot cover more of a method's principal values than pass."


def _filled(text: str) -> str:
    if not text.strip():
        raise InputError("is blank. Say why the tool differs.")
    return " ".join(text.split())


def _share(value: float) -> float:
    return scalar(value, "", "", FRACTION)


class Deviation(Inputs):
    """`case` and `output` may hold the wildcards * and ?. `largest_error` is a share of the value or a curve's peak."""

    case: str
    output: str = "*"
    reason: Annotated[str, AfterValidator(_filled)]
    largest_error: Annotated[Number, AfterValidator(_share)] | None = None

    def names(self, result: CaseResult, check: Check) -> bool:
        """Whether it is about that failure, of whatever size."""
        named = fnmatchcase(result.entry.case.id, self.case) and fnmatchcase(check.output, self.output)
        return named and check.verdict is Verdict.FAIL


class _DeviationsFile(Inputs):
    format_version: int = DEVIATIONS_FORMAT.version
    deviation: list[Deviation] = []  # noqa: RUF012 (pydantic copies defaults)


def read_deviations(path: Path) -> list[Deviation]:
    """Read a file of ``[[deviation]]`` tables."""
    return DEVIATIONS_FORMAT.load(path, _DeviationsFile).deviation


def excused(
    results: Sequence[CaseResult], deviations: Sequence[Deviation], *, by_output: bool = False
) -> list[CaseResult]:
    """As `declared`, but where that would cover most of a method, or `by_output` of a principal output, it is void."""
    judged = {result: declared(result, deviations) for result in results}
    for own in by_method(results).values():
        checks = [check for result in own for check in telling(judged[result])]
        counts = Counter((check.output if by_output else "", check.verdict) for check in checks)
        if any(counts[output, Verdict.KNOWN_DEVIATION] > counts[output, Verdict.PASS] for output, _ in counts):
            judged |= {result: _not_excused(result, judged[result]) for result in own}
    return list(judged.values())


def _not_excused(result: CaseResult, as_declared: CaseResult) -> CaseResult:
    checks = [
        replace(check, message=f"{check.message} {_TOO_MUCH}".strip())
        if other.verdict is Verdict.KNOWN_DEVIATION
        else other
        for check, other in zip(result.checks, as_declared.checks, strict=True)
    ]
    return replace(result, checks=checks)


def declared(result: CaseResult, deviations: Sequence[Deviation]) -> CaseResult:
    """The result, with each failure that an entry covers made a known deviation. An error stays an error."""
    errors = relative_errors(result) if deviations and result.bad else {}

    def judged(check: Check) -> Check:
        entries = [entry for entry in deviations if entry.names(result, check)]
        for entry in entries:
            if entry.largest_error is None or errors.get(check, math.inf) <= entry.largest_error:
                return replace(
                    check, verdict=Verdict.KNOWN_DEVIATION, message=f"{entry.reason} {check.message}".strip()
                )
        if entries:
            largest = 100 * max(entry.largest_error or 0.0 for entry in entries)
            return replace(check, message=f"{check.message} Its known deviation covers only {largest:g} %.".strip())
        return check

    return replace(result, checks=list(map(judged, result.checks)))


def stale(deviations: Sequence[Deviation], results: Sequence[CaseResult], left_out: Sequence[str]) -> list[str]:
    """The entries that cover no failure. One that names a case which was left out is not among them."""
    return [
        f"case '{entry.case}', output '{entry.output}': {entry.reason}"
        for entry in deviations
        if not any(entry.names(result, check) for result in results for check in result.checks)
        and not any(fnmatchcase(case_id, entry.case) for case_id in left_out)
    ]
