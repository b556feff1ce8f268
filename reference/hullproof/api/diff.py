"""`hullproof.diff`."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from hullproof.api.result import Result, records_frame
from hullproof.auditing.difference import Difference, Place, Reading, difference, read_results
from hullproof.display.text import counted
from hullproof.formats.text import AnyPath, as_path

if TYPE_CHECKING:
    import pandas as pd

_COLUMNS = ("case", "output", "at", "basis", "what", "before", "after", "unit", "share")


@dataclass(frozen=True, eq=False, repr=False)
class DiffResult(Result):
    """What moved between two runs, whose `tools` are named with their versions. `details` is internal."""

    details: Difference
    tools: tuple[str, str]

    @property
    def succeeded(self) -> bool:
        return self.details.is_none and self.details.compared > 0

    @property
    def outcome(self) -> str:
        if not self.details.compared:
            return "Nothing was compared"
        return "Nothing moved" if self.succeeded else "The runs differ"

    @property
    def headline(self) -> str:
        return f"The two have {counted(self.details.compared, 'result')} in common."

    @property
    def moves(self) -> "pd.DataFrame":
        """A row for each verdict or value that moved, or that only one run has. `share` is how far a number moved."""
        moved, absent = self.details, Reading(None)
        records = [_record(*move) for move in moved.moves]
        records += [_record(place, reading, absent) for place, reading in moved.only_before.items()]
        records += [_record(place, absent, reading) for place, reading in moved.only_after.items()]
        return records_frame(records, _COLUMNS)


def _record(place: Place, before: Reading, after: Reading, share: float | None = None) -> dict[str, Any]:
    names = (place.case, place.output, place.at, place.basis, place.what)
    return dict(zip(_COLUMNS, (*names, before.value, after.value, after.unit or before.unit, share), strict=True))


def diff(first: AnyPath, second: AnyPath) -> DiffResult:
    """Compare two report folders, or their results.json files. It succeeds if nothing moved."""
    a, b = read_results(as_path(first, "first")), read_results(as_path(second, "second"))
    return DiffResult(difference(a, b), (f"{a.tool.name} {a.tool.version}", f"{b.tool.name} {b.tool.version}"))
