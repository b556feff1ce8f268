"""What a plot shows, as data, and the `plot` method of the results that have any."""

import base64
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, TypeAlias

from hullproof.errors import InputError
from hullproof.units.arguments import FloatArray

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Style: TypeAlias = Literal[
    "line",
    "outline",
    "utilisation",
    "joints",
    "points",
    "cloud",
    "golden",
    "bars",
    "histogram",
    "level",
    "mark",
    "band",
]


@dataclass(frozen=True, eq=False)
class Trace:
    """One set of points. A ``level`` spans the plot at one y, a ``mark`` at one x, and a ``band`` between two y.

    An ``outline`` is a line in a drawing, whose two axes have one scale. ``joints`` are small marks on it. A
    ``utilisation`` is an outline whose colour at each point shows one of its `values`.

    Where y is an output, in its order and its unit, `output` names it and the golden values are drawn too.
    """

    label: str
    x: Sequence[float] | Sequence[str] | FloatArray
    y: Sequence[float] | FloatArray
    style: Style = "line"
    output: str | None = None
    values: Sequence[float] | FloatArray = ()


@dataclass(frozen=True, eq=False)
class Plot:
    """A figure. The first trace is the main one: that is the one drawn when cases are overlaid."""

    title: str
    x_label: str
    y_label: str
    traces: Sequence[Trace]
    log_y: bool = False

    def with_traces(self, *more: Trace) -> "Plot":
        return replace(self, traces=[*self.traces, *more])


def embedded(plot: Plot) -> str:
    """A plot as the data of an SVG image in a page."""
    from hullproof.display.drawing import to_svg  # matplotlib is slow to load

    return base64.b64encode(to_svg(plot)).decode()


class Plottable(ABC):
    """A result that draws the plots which a report has of it."""

    @abstractmethod
    def plot_data(self) -> Sequence[Plot]:
        """What the plots show. Internal."""

    def plot(self) -> "Figure":
        """A matplotlib figure with a panel for each plot. A notebook shows it, and a script can call `savefig`."""
        from hullproof.display.drawing import figure_of

        if not (plots := self.plot_data()):
            raise InputError("This result has no plots.")
        return figure_of(plots)
