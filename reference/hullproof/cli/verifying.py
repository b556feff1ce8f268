"""``hullproof verify``."""

from collections.abc import Sequence
from pathlib import Path

from hullproof.auditing.contents import VerificationContents
from hullproof.auditing.folder import check_folder
from hullproof.catalogue.comparison import Verdict
from hullproof.catalogue.golden import Basis
from hullproof.cli.terminal import progress, say, say_where, table
from hullproof.cli.tools import ToolOptions
from hullproof.report.checks import sentence
from hullproof.report.verification import coverage, summary
from hullproof.verification.deviations import read_deviations
from hullproof.verification.results import Verification
from hullproof.verification.runs import ToolTerms, select, verify_reference, verify_tool
from hullproof.verification.tools.sheet import SheetTool
from hullproof.verification.tools.transcript import Recorder

_MOST_LINES_A_CASE = 8


def verify_cases(
    paths: Sequence[Path], keyword: str, out: Path, options: ToolOptions, command_line: Sequence[str]
) -> bool:
    """Run the cases, write the report and print a summary. True if the run succeeded."""
    check_folder(out)
    tool, seed, narrowed = options.tool(), options.seed, bool(keyword)
    if isinstance(tool, SheetTool):
        seed, keyword = tool.seed, keyword or tool.keyword
    elif tool:
        tool = Recorder(tool)
    deviations = read_deviations(options.deviations) if options.deviations else []
    terms, selection = ToolTerms(seed, deviations, options.allow_deviations, narrowed), select(paths, keyword)
    file = VerificationContents(selection, options.results, options.deviations)
    run = verify_tool(selection, tool, terms, progress) if tool else verify_reference(selection, progress)
    replies = tool.transcript() if isinstance(tool, Recorder) else None
    digest = file.write(out, run, command_line, terms if tool else None, replies)
    _summarise(run)
    say_where(out, digest)
    return run.succeeded


def _list_failures(run: Verification) -> None:
    for result in (result for result in run.results if result.bad):
        say(result.entry.case.id, "bold red")
        if result.cause:
            say(f"  Likely cause: {result.cause}", "bold")
        for check in result.bad[:_MOST_LINES_A_CASE]:
            say(f"  {sentence(check)}")
        if more := result.bad[_MOST_LINES_A_CASE:]:
            say(f"  and {len(more)} more, which the report lists")
        say()


def _summarise(run: Verification) -> None:
    _list_failures(run)
    if run.tool:
        offered = [covered.cells for covered in coverage.by_method(run) if covered.is_offered]
        table(coverage.HEADER, offered, numeric=range(1, len(coverage.HEADER)))
        for entry in run.tool.stale:
            say(f"A known deviation is stale: {entry}", "yellow")
    for result in run.results:
        if Verdict.UNVERIFIED in result.counts:
            say(f"{result.entry.case.id} is unverified: there is no {result.entry.case.path.stem}.golden.csv", "yellow")
    rows = [
        [basis if basis.is_evidence else f"{basis} (not evidence)", *(run.count(v, basis=basis) for v in run.verdicts)]
        for basis in Basis
        if run.count(basis=basis)
    ]
    table(["basis", *run.verdicts], [*rows, ["all", *map(run.count, run.verdicts)]], numeric=range(1, len(Verdict)))
    say(f"Under test: {summary.under_test(run)}. {summary.scope(run)}")
    say(f"{summary.outcome(run)}. {summary.headline(run)}", "bold green" if run.succeeded else "bold red")
