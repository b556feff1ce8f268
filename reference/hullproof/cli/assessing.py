"""``hullproof assess``."""

from collections.abc import Sequence
from pathlib import Path

from hullproof.audit.filing import AssessmentFile
from hullproof.audit.folder import check_folder
from hullproof.cli.terminal import console, say, say_where, table
from hullproof.report import summary
from hullproof.report.flags import flags
from hullproof.suite.assessment import assess
from hullproof.suite.assessment.ship import load_ship


def assess_ship(path: Path, out: Path, command_line: Sequence[str]) -> bool:
    """Review the ship, write the report and print its first page. True if the review succeeded."""
    check_folder(out)
    ship = load_ship(path)
    file = AssessmentFile(ship)
    with console(stderr=True).status("Assessing"):
        review = assess(ship)
        digest = file.write(out, review, command_line)
    for grid in summary.tables(review):
        say(grid.title, "bold")
        table(grid.header, [[cell.text for cell in row] for row in grid.rows], grid.numeric)
    for flag in flags(review):
        say(f"{flag.label}: {flag.text}", "yellow")
    for gap in review.gaps:
        say(f"{gap.title}: needs {gap.needs}.")
    say(f"\n{review.outcome}. {summary.headline(review)}", "bold green" if review.succeeded else "bold red")
    say_where(out, digest)
    return review.succeeded
