"""``hullproof verify``."""

from collections.abc import Sequence
from pathlib import Path

from hullproof.cli.terminal import console, progress, say, table
from hullproof.cli.tools import ToolOptions, verify_tool
from hullproof.report import coverage, wording
from hullproof.report.folder import check_folder, write_report
from hullproof.suite.catalogue import chosen_cases, load_entries
from hullproof.suite.comparison import Verdict
from hullproof.suite.golden import Basis
from hullproof.suite.verification import Verification, verify_case

_MOST_LINES_A_CASE = 8


def verify_cases(paths: Sequence[Path], keyword: str, out: Path, options: ToolOptions) -> bool:
    """Run the cases, write the report and print a summary. True if the run succeeded."""
    check_folder(out)
    tool = options.tool()
    run = verify_tool(tool, options, paths, keyword) if tool else _verify_reference(paths, keyword)
    with console(stderr=True).status("Writing the report"):
        report = write_report(run, out)
    _summarise(run)
    say(f"Report: {report.resolve()}")
    return run.succeeded


def _verify_reference(paths: Sequence[Path], keyword: str) -> Verification:
    cases = chosen_cases(paths)
    entries = load_entries(cases, keyword)
    results = [verify_case(entry, shipped=not paths) for entry in progress(entries, "Verifying")]
    return Verification(results, [path.as_posix() for path in paths], keyword, len(cases) - len(entries))


def _list_failures(run: Verification) -> None:
    for result in (result for result in run.results if result.bad):
        say(result.entry.case.id, "bold red")
        if result.cause:
            say(f"  Likely cause: {result.cause}", "bold")
        for check in result.bad[:_MOST_LINES_A_CASE]:
            say(f"  {wording.sentence(check)}")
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
    say(f"Under test: {wording.under_test(run)}. {wording.scope(run)}")
    say(f"{wording.outcome(run)}. {wording.headline(run)}", "bold green" if run.succeeded else "bold red")
