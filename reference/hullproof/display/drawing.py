"""Drawing plots with matplotlib: as SVG for a report, or as a figure for a notebook."""

import io
import math
import textwrap
import warnings
from collections.abc import Sequence
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure, SubFigure
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullLocator

from hullproof.display.plots import Plot, Trace
from hullproof.display.text import printable
from hullproof.errors import InputError

_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")  # colour-blind safe
_DASHES = ("-", "--", "-.", ":")  # so that lines differ in print, too
_MARKERS = "os^v"
_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "hullproof",
    "text.parse_math": False,  # a user's "$" is text
    "font.family": "sans-serif",
    "font.size": 8,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titley": 1.0,
    "axes.axisbelow": True,
    "axes.formatter.limits": (-3, 6),
    "axes.formatter.useoffset": False,
    "grid.color": "#e4e4e4",
}
_WIDTH, _HEIGHT = 4.6, 3.3  # of one plot, in inches
_COLUMNS, _MOST_PANELS = 3, 60
_UTILISATIONS = (0.0, 0.4, 0.6, 0.7, 0.8, 0.9, 1.0)
_MOST_POINTS = 1000  # a larger cloud becomes one picture


def to_svg(plot: Plot) -> bytes:
    """Draw a plot. The same plot gives the same bytes."""
    with mpl.rc_context(_STYLE), warnings.catch_warnings(action="ignore"):  # glyphs are the browser's business
        figure, svg = Figure(figsize=(_WIDTH, _HEIGHT)), io.BytesIO()
        _draw_plot(figure, plot, (0.16, 0.15, 0.81, 0.7), legend_top=1.0)
        figure.savefig(
            svg, format="svg", dpi=150, metadata={"Date": None, "Creator": None, "Type": None, "Format": None}
        )
    return svg.getvalue()


class _NotebookFigure(Figure):
    """It shows itself without pyplot, which would keep every figure open and may start a window system."""

    def _repr_png_(self) -> bytes:
        png = io.BytesIO()
        self.savefig(png, format="png")
        return png.getvalue()


def figure_of(plots: Sequence[Plot]) -> Figure:
    """The plots side by side, each under its title."""
    if len(plots) > _MOST_PANELS:
        raise InputError(f"There are {len(plots)} plots, and a figure holds {_MOST_PANELS}. Choose fewer cases.")
    columns = min(len(plots), _COLUMNS)
    rows = math.ceil(len(plots) / columns)
    with mpl.rc_context(_STYLE):
        figure = _NotebookFigure(figsize=(columns * _WIDTH, rows * 1.1 * _HEIGHT))
        for panel, plot in zip(figure.subfigures(rows, columns, squeeze=False).flat, plots, strict=False):
            panel.suptitle(printable(plot.title), y=0.99, fontsize=8, fontweight="bold")
            _draw_plot(panel, plot, (0.18, 0.14, 0.79, 0.63), legend_top=0.92).tick_params(labelsize=8)
    return figure


def _draw_plot(
    panel: Figure | SubFigure, plot: Plot, box: tuple[float, float, float, float], legend_top: float
) -> Axes:
    axes: Axes = panel.add_axes(box)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 2.5, 5, 10]))  # ticks are most of the cost
    legend = _draw(axes, plot)
    if plot.log_y:
        axes.set_yscale("log", nonpositive="mask")
        axes.yaxis.set_major_formatter(FuncFormatter(lambda y, _: f"{y:.0e}".replace("e-0", "e-").replace("e+00", "")))
        axes.yaxis.set_minor_locator(NullLocator())
    axes.set(xlabel=printable(plot.x_label), ylabel=printable(plot.y_label))
    axes.xaxis.set_label_coords(0.5, -0.13)  # placing them by the ticks takes a third of the time
    axes.yaxis.set_label_coords(-0.155, 0.5)
    axes.grid(axis="y")
    if len(legend) > 1:
        columns = max(1, min(3, 72 // (max(map(len, legend)) + 5)))
        place: dict[str, Any] = {"loc": "upper center", "bbox_to_anchor": (0.5, legend_top)}
        panel.legend(legend.values(), legend, **place, ncols=columns, frameon=False, labelspacing=0.2)
    return axes


def _draw(axes: Axes, plot: Plot) -> dict[str, Any]:
    """Draw the traces, and return the legend's entries."""
    names = list(dict.fromkeys(x for trace in plot.traces for x in trace.x if isinstance(x, str)))
    bars = [trace for trace in plot.traces if trace.style == "bars"]
    width = 0.8 / max(1, len(bars))
    shifts = {bar.output or bar.label: (i - (len(bars) - 1) / 2) * width for i, bar in enumerate(bars)}
    legend, sources = {}, list(dict.fromkeys(trace.label for trace in plot.traces if trace.style == "golden"))
    for i, trace in enumerate(plot.traces):
        shift = shifts.get(trace.output or trace.label, 0.0)  # golden values sit on their own bars
        x = [names.index(str(name)) + shift for name in trace.x] if names else trace.x
        artist = _draw_trace(axes, trace, np.asarray(x, dtype=float), i, width)
        if trace.style == "golden":
            artist.set_marker(_MARKERS[sources.index(trace.label) % len(_MARKERS)])
        if trace.label:
            legend[printable(trace.label)] = artist
    if names:
        crowded = len(names) > 8
        labels = [textwrap.fill(printable(name)[:40], max(8, 64 // len(names))) for name in names]
        axes.set_xticks(range(len(names)), labels, rotation=90 * crowded, fontsize=6 if crowded else 8)
    return legend


def _draw_trace(axes: Axes, trace: Trace, x: Any, index: int, bar_width: float) -> Any:
    y, colour = np.asarray(trace.y, dtype=float), _COLOURS[index % len(_COLOURS)]
    lines: dict[str, dict[str, Any]] = {
        "line": {"linestyle": _DASHES[index % len(_DASHES)], "linewidth": 1.4},
        "outline": {"linewidth": 0.7},
        "joints": {"marker": "o", "markersize": 1.6, "mew": 0, "color": "black", "zorder": 3},
        "points": {"marker": "D", "markersize": 3.5, "zorder": 4},
        "cloud": {"marker": ".", "markersize": 2, "color": "#999999", "zorder": 1, "rasterized": x.size > _MOST_POINTS},
        "golden": {"marker": "o", "markersize": 4, "color": "black", "fillstyle": "none", "mew": 0.6, "zorder": 3},
    }
    match trace.style:
        case "bars":
            return axes.bar(x, y, 0.92 * bar_width, color=colour, alpha=0.8)
        case "histogram":
            return axes.bar(x, y, 0.96 * (np.gradient(x) if x.size > 1 else x), color="#cfcfcf")
        case "level":
            return axes.axhline(y[0], color=colour, linestyle="--", linewidth=1)
        case "mark":
            return axes.axvline(x[0], color=colour, linestyle="--", linewidth=1)
        case "band":
            return axes.axhspan(y.min(), y.max(), color=colour, alpha=0.2, linewidth=0)
        case "utilisation":
            return _draw_utilisation(axes, np.column_stack([x, y]), np.asarray(trace.values, dtype=float))
        case "outline":
            axes.set_aspect("equal", adjustable="datalim")
    style: dict[str, Any] = {"color": colour, "linestyle": "none" if "marker" in lines[trace.style] else "-"} | lines[
        trace.style
    ]
    return axes.plot(x, y, **style)[0]


def _draw_utilisation(axes: Axes, points: Any, values: Any) -> Any:
    """From light to dark up to 1, so that it reads in print too. What is over 1 is red, and thicker."""
    colours = mpl.colormaps["viridis_r"].resampled(len(_UTILISATIONS) - 1).with_extremes(over="#e4002b")
    drawn = ~np.isnan(points[:-1, 0] + points[1:, 0])
    segments, values = np.stack([points[:-1], points[1:]], axis=1)[drawn], values[:-1][drawn]
    norm, widths = BoundaryNorm(np.nextafter(_UTILISATIONS, 2), colours.N), np.where(values > 1, 3.2, 2.0)
    lines = LineCollection(list(segments), cmap=colours, norm=norm, linewidths=widths, capstyle="round", array=values)
    axes.add_collection(lines)
    axes.set_aspect("equal", adjustable="datalim")
    axes.autoscale()
    scale = axes.inset_axes((0.1, 1.11, 0.8, 0.04))
    axes.figure.colorbar(lines, cax=scale, orientation="horizontal", extend="max", format="%.1f")
    return lines
