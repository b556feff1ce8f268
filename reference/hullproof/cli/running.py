"""``hullproof run``."""

import sys

from hullproof.api.run import RunResult
from hullproof.cli.terminal import complain, say, table
from hullproof.methods.declaration.outputs import Abscissa, Output
from hullproof.report.records import to_json


def print_run(result: RunResult, *, as_json: bool) -> None:
    """The outputs. Warnings go to standard error."""
    if as_json:
        outputs = {name: output.as_json() for name, output in result.outputs.items()}
        sys.stdout.write(to_json({"outputs": outputs, "warnings": result.warnings}))
    else:
        say(f"{result.title} ({result.method})\n", "bold")
        _print_outputs(dict(result.outputs))
    for warning in result.warnings:
        complain(f"warning: {warning}")


def _print_outputs(outputs: dict[str, Output]) -> None:
    """Single values in one table, and one more for each abscissa."""
    if singles := [(name, _digits(o.value), o.unit) for name, o in outputs.items() if o.at is None]:
        table(["output", "value", "unit"], singles, numeric=[1])
    curves: dict[Abscissa, dict[str, Output]] = {}
    for name, output in outputs.items():
        if output.at:
            curves.setdefault(output.at, {})[f"{name} [{output.unit}]" if output.unit else name] = output
    for at, columns in curves.items():
        points = zip(*(output.points() for output in columns.values()), strict=True)
        rows = [[row[0][0], *(_digits(value) for _, value in row)] for row in points]
        table([at.name, *columns], rows, numeric=range(1, len(columns) + 1))


def _digits(value: object) -> str:
    return f"{value:.7g}" if isinstance(value, float) else str(value)
