"""The words and digits that every form of the report shares."""

import math
import re
from typing import NamedTuple

from hullproof import __version__
from hullproof.suite.comparison import Check, Verdict
from hullproof.suite.golden import Basis
from hullproof.suite.verification import Verification

BASES = {
    Basis.PUBLISHED: "a paper, rule or experiment, with the digits as printed",
    Basis.ANALYTIC: "a closed form or high-precision arithmetic that shares no code with the reference",
    Basis.INDEPENDENT: "another program",
    Basis.CALIBRATED: "a published value, reached with an input solved back from it or assumed; not evidence",
    Basis.REGRESSION: "the reference's own output; not evidence",
}
VERDICTS = {
    Verdict.PASS: "inside the tolerance",
    Verdict.FAIL: "outside the tolerance, missing, not a number, or of the wrong dimension",
    Verdict.ERROR: "the calculation crashed or refused the case",
    Verdict.ERRATUM: "the printed value contradicts its own source; a second row checks the recomputed one",
    Verdict.NOT_REPRODUCIBLE: "the source lacks the inputs, or its value holds an effect that the method leaves out",
    Verdict.UNVERIFIED: "there is nothing to compare with",
    Verdict.NOT_OFFERED: "the tool lacks the method, the output or the option, in every case alike",
    Verdict.KNOWN_DEVIATION: "a failure that the vendor has declared, with a reason",
}
CONVENTIONS = (
    "Hogging is positive and sagging negative. A capacity is a magnitude.",
    "180 deg is head seas. x runs forward from the aft end, and z up from the baseline.",
    "A transfer function is per unit wave amplitude, against the wave's own frequency.",
    "Its amplitude is linear between frequencies, and zero beyond them. Its square is linear between headings.",
    "Tz is the zero-crossing period, Tp the peak period and T0m1 the energy period. A year is 365.25 days.",
    "A distribution is given by the variable's own mean and deviation. Failure is g < 0.",
    "Take every input as exact.",
)

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """`text` with control characters spelt out, so that it cannot steer a terminal or break an XML file."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def counted(count: int, noun: str) -> str:
    """A count with its noun: "1 case", "2 cases"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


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


class Cells(NamedTuple):
    """A check as a table row."""

    output: str
    expected: str
    computed: str
    error: str
    tolerance: str
    unit: str
    verdict: str
    remark: str


def cells(check: Check) -> Cells:
    """The computed value and the error are shown to a hundredth of the tolerance. results.json has every digit."""
    row, error = check.row, check.error
    tolerance = row.tolerance if row else None
    decimals = 2 - math.floor(math.log10(tolerance)) if tolerance else None
    computed = check.computed
    if isinstance(computed, float):
        computed = f"{computed:.5g}" if tolerance is None else _rounded(computed, decimals, 10)
    return Cells(
        output=check.name,
        expected=row.printed if row else "",
        computed=computed or "",
        error="" if error is None or tolerance is None else _rounded(error, decimals, 3),
        tolerance="" if tolerance is None else f"{tolerance:g}" if tolerance else "exact",
        unit=check.unit,
        verdict=check.verdict.value,
        remark=" ".join(filter(None, [check.message, row.note if row else ""])),
    )


def _rounded(value: float, decimals: int | None, digits: int) -> str:
    return f"{(value if decimals is None else round(value, decimals - 1)) + 0.0:.{digits}g}"


def sentence(check: Check) -> str:
    """A check on one line."""
    row = cells(check)
    values = {"expected": row.expected, "computed": row.computed, "tolerance": row.tolerance}
    shown = ", ".join(
        f"{name} {value} {row.unit if value != 'exact' else ''}".strip() for name, value in values.items() if value
    )
    return printable(f"{row.verdict}: {row.output}: {shown}. {row.remark}".strip())
