"""``hullproof assess``."""

from collections.abc import Sequence
from pathlib import Path

from hullproof.assessment.procedure import review_ship
from hullproof.assessment.ship.file import load_ship
from hullproof.auditing.contents import AssessmentContents
from hullproof.auditing.folder import check_folder
from hullproof.cli.terminal import console, say, say_where, table
from hullproof.report.assessment import summary
from hullproof.report.assessment.flags import flags


def assess_ship(path: Path, out: Path, command_line: Sequence[str]) -> bool:
    """Review the ship, write the report and print its first page. True if the review succeeded."""
    check_folder(out)
    ship = load_ship(path)
    file = AssessmentContents(ship)
    with console(stderr=True).status("Assessing"):
        review = review_ship(ship)
        digest = file.write(out, review, command_line)
    for grid in summary.tables(review):
        say(grid.title, "bold")
        table(grid.header, [[cell.text for cell in row] for row in grid.rows], grid.numeric)
    for flag in flags(review):
        say(f"{flag.label}: {flag.text}", "yellow")
    for missing in review.missing_data:
        say(f"{missing.title}: needs {missing.needs}.")
    say(f"\n{review.outcome}. {summary.headline(review)}", "bold green" if review.succeeded else "bold red")
    say_where(out, digest)
    return review.succeeded
