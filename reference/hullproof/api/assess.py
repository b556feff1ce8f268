"""`hullproof.assess`."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from hullproof.api.result import Result, records_frame
from hullproof.assessment.procedure import review_ship
from hullproof.assessment.review import Review
from hullproof.assessment.ship.file import load_ship
from hullproof.auditing.contents import AssessmentContents
from hullproof.display.plots import Plot, Plottable
from hullproof.formats.text import AnyPath, as_path
from hullproof.report.assessment import results, summary
from hullproof.report.assessment.flags import flags
from hullproof.report.assessment.plots import plots
from hullproof.report.records import CHECK_KEYS

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False, repr=False)
class AssessmentResult(Result, Plottable):
    """The design review of a ship. Its tables have the columns of results.json. `details` is internal."""

    details: Review
    _contents: AssessmentContents

    @property
    def succeeded(self) -> bool:
        return self.details.succeeded

    @property
    def outcome(self) -> str:
        return self.details.outcome

    @property
    def headline(self) -> str:
        return summary.headline(self.details)

    @property
    def checks(self) -> "pd.DataFrame":
        """A row for each check, and for each of the designer's claims."""
        return records_frame(results.check_records(self.details), CHECK_KEYS)

    @property
    def routes(self) -> "pd.DataFrame":
        """A row for each route to the midship wave moment."""
        records = [{"route": name} | record for name, record in results.route_records(self.details).items()]
        return records_frame(records, ["route", "hogging", "sagging"])

    @property
    def betas(self) -> "pd.DataFrame":
        """A row for each reliability index."""
        columns = ["limit_state", "sense", "reference_period", "form", "sampled"]
        return records_frame(results.beta_records(self.details), columns)

    @property
    def figures(self) -> "pd.DataFrame":
        """A row for each value of each step."""
        return records_frame(results.figure_records(self.details), ["case", "output", "at", "value", "unit"])

    @property
    def flags(self) -> "pd.DataFrame":
        """What the first page of the report must not let a reviewer miss."""
        return records_frame([flag._asdict() for flag in flags(self.details)], ["label", "text"])

    def plot_data(self) -> list[Plot]:
        return [plot for plot, _ in plots(self.details)]

    def write(self, folder: AnyPath, *, command_line: Sequence[str] = ("hullproof.assess()",)) -> str:
        """Write the report folder, and return the SHA-256 of its manifest, which records the `command_line`."""
        return self._contents.write(as_path(folder, "folder"), self.details, command_line)


def assess(path: AnyPath) -> AssessmentResult:
    """Review the design in a ship file, by every method that its data allow."""
    ship = load_ship(as_path(path))
    contents = AssessmentContents(ship)
    return AssessmentResult(review_ship(ship), contents)
