"""A vendor's list of the failures that it knows of, each with its reason."""

from collections.abc import Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator

from hullproof.catalogue.comparison import Check, Verdict
from hullproof.errors import InputError
from hullproof.formats.versions import DEVIATIONS_FORMAT
from hullproof.methods.declaration.fields import Inputs
from hullproof.verification.results import CaseResult


def _filled(text: str) -> str:
    if not text.strip():
        raise InputError("is blank. Say why the tool differs.")
    return " ".join(text.split())


class Deviation(Inputs):
    """`case` and `output` may hold the wildcards * and ?."""

    case: str
    output: str = "*"
    reason: Annotated[str, AfterValidator(_filled)]

    def covers(self, result: CaseResult, check: Check) -> bool:
        named = fnmatchcase(result.entry.case.id, self.case) and fnmatchcase(check.output, self.output)
        return named and check.verdict is Verdict.FAIL


class _DeviationsFile(Inputs):
    format_version: int = DEVIATIONS_FORMAT.version
    deviation: list[Deviation] = []  # noqa: RUF012 (pydantic copies defaults)


def read_deviations(path: Path) -> list[Deviation]:
    """Read a file of ``[[deviation]]`` tables."""
    return DEVIATIONS_FORMAT.load(path, _DeviationsFile).deviation


def declared(result: CaseResult, deviations: Sequence[Deviation]) -> CaseResult:
    """The result, with each failure that an entry covers made a known deviation. An error stays an error."""

    def judged(check: Check) -> Check:
        if entry := next((entry for entry in deviations if entry.covers(result, check)), None):
            return replace(check, verdict=Verdict.KNOWN_DEVIATION, message=f"{entry.reason} {check.message}".strip())
        return check

    return replace(result, checks=list(map(judged, result.checks)))


def stale(deviations: Sequence[Deviation], results: Sequence[CaseResult], left_out: Sequence[str]) -> list[str]:
    """The entries that cover no failure. One that names a case which was left out is not among them."""
    return [
        f"case '{entry.case}', output '{entry.output}': {entry.reason}"
        for entry in deviations
        if not any(entry.covers(result, check) for result in results for check in result.checks)
        and not any(fnmatchcase(case_id, entry.case) for case_id in left_out)
    ]
