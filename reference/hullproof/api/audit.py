"""`hullproof.audit`."""

from collections.abc import Sequence
from dataclasses import dataclass

from hullproof.api.result import Result
from hullproof.auditing.difference import read_results
from hullproof.auditing.recheck import recheck
from hullproof.formats.text import AnyPath, as_path
from hullproof.verification.parallel import Progress, no_progress


@dataclass(frozen=True, eq=False, repr=False)
class AuditResult(Result):
    """Any of the `differences` fails the audit. `notes` say what was checked, and what could not be.

    A sound report of a failed run passes its audit. `run_succeeded` is the run's own verdict, or None if the folder
    cannot be trusted for it.
    """

    differences: Sequence[str]
    notes: Sequence[str]
    run_succeeded: bool | None

    @property
    def succeeded(self) -> bool:
        return not self.differences

    @property
    def outcome(self) -> str:
        return "AUDIT PASSED" if self.succeeded else "AUDIT FAILED"

    @property
    def headline(self) -> str:
        if not self.succeeded:
            return "The folder is not as hullproof wrote it, or its inputs now give other results."
        verdict = "succeeded" if self.run_succeeded else "did NOT succeed"
        return f"The folder is whole, and its inputs give its results. The run itself {verdict}."


def audit(folder: AnyPath, *, progress: Progress = no_progress) -> AuditResult:
    """Check a report folder's hashes, and recompute it from its own copies of the inputs."""
    folder = as_path(folder, "folder")
    found = recheck(folder, progress)
    return AuditResult(found.differences, found.notes, None if found.differences else read_results(folder).succeeded)
