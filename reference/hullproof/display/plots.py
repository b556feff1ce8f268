"""What a plot shows, as data. The report decides how it looks."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from hullproof.units.arguments import FloatArray


@dataclass(frozen=True, eq=False)
class Trace:
    """One set of points. A ``level`` spans the plot at one y, a ``mark`` at one x, and a ``band`` between two y.

    An ``outline`` is a line in a drawing, whose two axes have one scale.

    Where y is an output, in its order and its unit, `output` names it and the golden values are drawn too.
    """

    label: str
    x: Sequence[float] | Sequence[str] | FloatArray
    y: Sequence[float] | FloatArray
    style: Literal["line", "outline", "points", "cloud", "golden", "bars", "histogram", "level", "mark", "band"] = (
        "line"
    )
    output: str | None = None


@dataclass(frozen=True, eq=False)
class Plot:
    """A figure. The first trace is the main one: that is the one drawn when cases are overlaid."""

    title: str
    x_label: str
    y_label: str
    traces: Sequence[Trace]
    log_y: bool = False
