"""A finished review, and what it amounts to."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from hullproof.assessment.checks.trials import Girder
from hullproof.assessment.citations import Cited, verifying_cases
from hullproof.assessment.claims import JudgedClaim
from hullproof.assessment.findings import Design, DirectMoment, Finding, Omission, Route
from hullproof.assessment.origins import leaves
from hullproof.assessment.steps.betas import Beta
from hullproof.assessment.worksheet import MissingData, Run, Worksheet
from hullproof.catalogue.comparison import Verdict
from hullproof.methods.declaration.method import Method

_MINIMA = ("minimum_modulus", "minimum_inertia")  # the steps of checks that cannot stand for the others


@dataclass(frozen=True, eq=False)
class Review:
    """The steps that were run, and what was made of them."""

    sheet: Worksheet
    rule_set: str
    routes: Sequence[Route]
    designs: Mapping[str, Design]
    girders: Sequence[Girder]
    findings: Sequence[Finding]
    omissions: Sequence[Omission]
    direct: DirectMoment | None
    betas: Sequence[Beta]
    claims: Sequence[JudgedClaim]

    @property
    def missing_data(self) -> Sequence[MissingData]:
        return self.sheet.missing_data

    @property
    def runs(self) -> Iterator[Run]:
        return (run for runs in self.sheet.steps.values() for run in runs.values())

    @property
    def methods(self) -> dict[str, Method]:
        return {method.name: method for run in self.runs for method in run.methods}

    @property
    def assumptions(self) -> list[str]:
        """What was taken for granted, since the file is silent."""
        inputs = (given for run in self.runs for _, given in leaves(run.given))
        return list(dict.fromkeys(given.assumption for given in inputs if given.assumption))

    @cached_property
    def cited(self) -> dict[str, list[Cited]]:
        return verifying_cases(self.methods)

    @property
    def cited_files(self) -> list[str]:
        return [file for cases in self.cited.values() for case in cases for file in (case.case_file, case.golden_file)]

    @property
    def verdicts(self) -> list[Verdict]:
        """Those of all that the file asks to have checked."""
        return [f.verdict for f in self.findings if f.asked] + [judged.check.verdict for judged in self.claims]

    @property
    def checked_elsewhere(self) -> str:
        """The document that the ship file names for the omissions, if any."""
        given = self.sheet.ship.given("criteria.checked_elsewhere")
        return str(given.value) if given else ""

    @property
    def outcome(self) -> str:
        strength = [finding for finding in self.findings if finding.is_strength]
        if Verdict.FAIL in self.verdicts:
            return "FAILED"
        if Verdict.UNVERIFIED in self.verdicts:
            return "INCOMPLETE"
        if not any(finding.asked for finding in strength):
            return "CLAIMS AGREE, NO VERDICT ON STRENGTH" if self.claims else "NO VERDICT ON STRENGTH"
        under_load = [finding for finding in strength if finding.step not in _MINIMA]
        if any(finding.reservations for finding in under_load) and not any(finding.asked for finding in under_load):
            return "INCOMPLETE"
        is_whole = all(finding.asked for finding in strength) and not any(finding.caveats for finding in self.findings)
        is_open = (self.omissions and not self.checked_elsewhere) or (self.direct and self.direct.would_fail)
        return "PASSED" if is_whole and not is_open else "PASSED IN PART"

    @property
    def succeeded(self) -> bool:
        """A capacity or a claim passed, and so did all else that the file asks to have checked."""
        return self.outcome.startswith(("PASSED", "CLAIMS AGREE"))
