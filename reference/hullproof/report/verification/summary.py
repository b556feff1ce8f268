"""The outcome of a verification, in words."""

from hullproof import __version__
from hullproof.catalogue.comparison import Verdict
from hullproof.catalogue.golden import Basis
from hullproof.display.text import counted
from hullproof.verification.results import Verification


def outcome(run: Verification) -> str:
    """One word for the whole run."""
    if run.count(Verdict.FAIL, Verdict.ERROR):
        return "FAILED"
    if run.count(Verdict.KNOWN_DEVIATION):
        return "PASSED, WITH KNOWN DEVIATIONS" if run.succeeded else "FAILED, BY KNOWN DEVIATIONS"
    return "PASSED" if run.succeeded else "NOTHING COMPARED"


def under_test(run: Verification) -> str:
    """The tool's name and version."""
    if run.tool:
        return f"{run.tool.name} {run.tool.version or '(version not stated)'}"
    return f"the reference implementation of hullproof {__version__}"


def headline(run: Verification) -> str:
    """The run in two or three sentences."""
    offered = run.offered
    cases = counted(len(offered or run.results), "case")
    if not run.count(Verdict.PASS, Verdict.FAIL, Verdict.ERROR, Verdict.KNOWN_DEVIATION):
        return f"No value of {cases} had anything to pass or fail against."
    text = (
        f"{counted(run.count(Verdict.PASS), 'check')} passed, {run.count(Verdict.FAIL):,} failed and "
        f"{run.count(Verdict.ERROR):,} erred, in {cases}. Passes that count as evidence: {run.evidence:,}."
    )
    if unverified := run.count(Verdict.UNVERIFIED):
        text += f" {counted(unverified, 'value')} had nothing to be compared with."
    if deviations := run.count(Verdict.KNOWN_DEVIATION):
        text += f" Known deviations: {deviations:,}."
    if run.tool:
        methods = counted(len({result.entry.case.method.name for result in run.results}), "method")
        some = len({result.entry.case.method.name for result in offered})
        text += f" It offers {some} of {methods}; checks not offered: {run.count(Verdict.NOT_OFFERED):,}."
        if by_reference := run.count(Verdict.PASS, Verdict.FAIL, Verdict.KNOWN_DEVIATION, basis=Basis.REGRESSION):
            text += f" The reference supplied the expected value of {counted(by_reference, 'check')}."
    return text


def scope(run: Verification) -> str:
    """Which cases were run, and which were not."""
    text = f"The cases under {', '.join(run.paths)}" if run.paths else "The shipped catalogue"
    text += f", filtered by '{run.keyword}'" if run.keyword else ", unfiltered"
    if run.tool and run.tool.seed is not None:
        text += f", with inputs varied by seed {run.tool.seed} and judged against the reference"
    return (
        f"{text}, which left out {counted(run.cases_left_out, 'case')}."
        if run.keyword or run.cases_left_out
        else f"{text}."
    )
