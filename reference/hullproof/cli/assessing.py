"""``hullproof assess``."""

from hullproof.assessment.review import Review
from hullproof.cli.terminal import say, table
from hullproof.report.assessment import summary
from hullproof.report.assessment.flags import flags


def print_review(review: Review) -> None:
    """The first page of the report."""
    for grid in summary.tables(review):
        say(grid.title, "bold")
        table(grid.header, [[cell.text for cell in row] for row in grid.rows], grid.numeric)
    for flag in flags(review):
        say(f"{flag.label}: {flag.text}", "yellow")
    for missing in review.missing_data:
        say(f"{missing.title}: needs {missing.needs}.")
    colour = "green" if review.outcome == "PASSED" else "yellow" if review.succeeded else "red"
    say(f"\n{review.outcome}. {summary.headline(review)}", f"bold {colour}")
