"""`hullproof.run`."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from hullproof.api.result import records_frame
from hullproof.catalogue.case import load_case
from hullproof.catalogue.entries import shipped_cases
from hullproof.display.plots import Plot, Plottable
from hullproof.display.text import printable
from hullproof.errors import suggestion
from hullproof.formats.text import AnyPath, as_path
from hullproof.methods.declaration.outputs import Output
from hullproof.units import Quantity, quantity

if TYPE_CHECKING:
    import pandas as pd

_MOST_SHOWN = 12


@dataclass(frozen=True, eq=False, repr=False)
class RunResult(Plottable):
    """The reference's outputs for one case. Nothing was compared, so it has no verdict."""

    title: str
    method: str
    outputs: Mapping[str, Output]
    warnings: Sequence[str]
    _plots: Sequence[Plot]

    def __getitem__(self, name: str) -> Quantity | str:
        """An output as a quantity, or as a word. ``outputs[name].to_frame()`` also has the places of a curve."""
        if name not in self.outputs:
            raise KeyError(f"There is no output '{name}'. {suggestion(str(name), self.outputs)}")
        value, unit = self.outputs[name].value, self.outputs[name].unit
        return value if isinstance(value, str) else quantity(value, unit)

    def __iter__(self) -> Iterator[str]:
        return iter(self.outputs)

    def __repr__(self) -> str:
        lines = [output.summary for output in self.outputs.values()]
        if len(lines) > _MOST_SHOWN:
            lines[_MOST_SHOWN:] = [f"and {len(lines) - _MOST_SHOWN} more"]
        lines += [f"warning: {warning}" for warning in self.warnings]
        return printable("\n  ".join([f"<RunResult: {self.title} ({self.method})", *lines]) + ">")

    def to_frame(self) -> "pd.DataFrame":
        """A row for each value. They differ in their units, so those have a column."""
        records = [
            {"output": name, "at": at, "value": value, "unit": output.unit}
            for name, output in self.outputs.items()
            for at, value in output.points()
        ]
        return records_frame(records, ["output", "at", "value", "unit"])

    def plot_data(self) -> Sequence[Plot]:
        return self._plots


def run(path: AnyPath) -> RunResult:
    """Run a case file, or the shipped case with that id, through the reference."""
    file = as_path(path)
    case = load_case(file if os.path.lexists(file) else shipped_cases().get(file.as_posix(), file))
    solution = case.solve()
    return RunResult(case.title, case.method.name, solution.outputs, solution.warnings, solution.plots)
