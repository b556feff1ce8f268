"""``hullproof verify``."""

from collections.abc import Sequence
from pathlib import Path

from rich.progress import track

from hullproof.cli.terminal import console, say, table
from hullproof.report import wording
from hullproof.report.folder import check_folder, write_report
from hullproof.suite.catalogue import load_entries, own_cases, shipped_cases
from hullproof.suite.comparison import Verdict
from hullproof.suite.golden import Basis
from hullproof.suite.verification import Verification, verify_case

_MOST_LINES_A_CASE = 8


def verify_cases(paths: Sequence[Path], keyword: str, out: Path) -> bool:
    """Run the cases, write the report and print a summary. True if the run succeeded."""
    check_folder(out)
    cases = own_cases(paths) if paths else shipped_cases()
    entries = load_entries(cases, keyword)
    screen = console(stderr=True)
    progress = track(entries, "Verifying", console=screen, transient=True, disable=not screen.is_terminal)
    results = [verify_case(entry, shipped=not paths) for entry in progress]
    run = Verification(results, [path.as_posix() for path in paths], keyword, len(cases) - len(entries))
    with screen.status("Writing the report"):
        report = write_report(run, out)
    _summarise(run)
    say(f"Report: {report.resolve()}")
    return run.succeeded


def _summarise(run: Verification) -> None:
    for result in (result for result in run.results if result.bad):
        say(result.entry.case.id, "bold red")
        for check in result.bad[:_MOST_LINES_A_CASE]:
            say(f"  {wording.sentence(check)}")
        if more := result.bad[_MOST_LINES_A_CASE:]:
            say(f"  and {len(more)} more, which the report lists")
        say()
    for result in run.results:
        if not result.entry.rows:
            say(f"{result.entry.case.id} is unverified: there is no {result.entry.case.path.stem}.golden.csv", "yellow")
    rows = [
        [basis if basis.is_evidence else f"{basis} (not evidence)", *(run.count(v, basis=basis) for v in Verdict)]
        for basis in Basis
        if run.count(basis=basis)
    ]
    table(["basis", *Verdict], [*rows, ["all", *map(run.count, Verdict)]], numeric=range(1, len(Verdict) + 1))
    say(wording.scope(run))
    say(f"{wording.outcome(run)}. {wording.headline(run)}", "bold green" if run.succeeded else "bold red")
