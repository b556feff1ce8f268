"""Plots as SVG, with the golden values drawn over the computed ones."""

import base64
import io
import textwrap
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullLocator

from hullproof.report.wording import printable
from hullproof.suite.comparison import position
from hullproof.suite.golden import Basis, Status
from hullproof.suite.plots import Plot, Trace
from hullproof.suite.verification import CaseResult
from hullproof.units import quantity
from hullproof.units.text import parse_unit

_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")  # colour-blind safe
_DASHES = ("-", "--", "-.", ":")  # so that lines differ in print, too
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
_MOST_POINTS = 1000  # a larger cloud becomes one picture


def case_plots(result: CaseResult, by_id: Mapping[str, CaseResult], of_a_tool: bool) -> list[Plot]:
    """A case's plots, and its overlay with the other cases that were run. A tool's values go over the reference's."""
    marks = _tool_traces if of_a_tool else _golden_traces
    plots = [replace(plot, traces=[*plot.traces, *marks(plot, result)]) for plot in result.solution.plots]
    case = result.entry.case
    if plots and not of_a_tool and (overlay := case.written.overlay):
        folder = case.id[: case.id.rfind("/") + 1]
        members = [by_id.get(folder + name) for name in overlay.cases] + [result]
        traces = [
            replace(member.solution.plots[0].traces[0], label=member.entry.case.title, output=None)
            for member in members
            if member and member.solution.plots
        ]
        if len(traces) > 1:
            traces += [
                replace(trace, output=None) for trace in plots[0].traces if trace.label in ("record", "published")
            ]
            plots.append(replace(plots[0], title=overlay.title, traces=traces))
    return plots


def _golden_traces(plot: Plot, result: CaseResult) -> Iterator[Trace]:
    """For each trace of an output, the golden values of the first basis that has any."""
    for trace in plot.traces:
        checks = [c for c in result.checks if c.output == trace.output and isinstance(c.computed, float)]
        rows = [c.row for c in checks if c.row and c.row.status is not Status.ERRATUM and c.row.number is not None]
        for basis in (Basis.PUBLISHED, Basis.CALIBRATED, Basis.INDEPENDENT, Basis.ANALYTIC):
            if chosen := [row for row in rows if row.basis is basis]:
                output = result.solution.outputs[chosen[0].output]
                x: list[Any] = [trace.x[position(output, row.at)] for row in chosen]
                y = [quantity(row.number or 0.0, row.unit).m_as(parse_unit(output.unit)) for row in chosen]
                yield Trace(basis.value, x, y, "golden", trace.output)
                break


def _tool_traces(plot: Plot, result: CaseResult) -> Iterator[Trace]:
    for trace in plot.traces:
        if given := [
            (c, c.computed) for c in result.checks if c.output == trace.output and isinstance(c.computed, float)
        ]:
            output = result.solution.outputs[given[0][0].output]
            x: list[Any] = [trace.x[position(output, check.at)] for check, _ in given]
            y = [quantity(value, check.unit).m_as(parse_unit(output.unit)) for check, value in given]
            yield Trace("the tool", x, y, "golden", trace.output)


def embedded(plot: Plot) -> str:
    """A plot as the data of an image in a page."""
    return base64.b64encode(to_svg(plot)).decode()


def to_svg(plot: Plot) -> bytes:
    """Draw a plot. The same plot gives the same bytes."""
    with mpl.rc_context(_STYLE), warnings.catch_warnings(action="ignore"):  # glyphs are the browser's business
        figure = Figure(figsize=(4.6, 3.3))
        axes = figure.add_axes((0.16, 0.15, 0.81, 0.7))
        legend = _draw(axes, plot)
        if plot.log_y:
            axes.set_yscale("log", nonpositive="mask")
            axes.yaxis.set_major_formatter(
                FuncFormatter(lambda y, _: f"{y:.0e}".replace("e-0", "e-").replace("e+00", ""))
            )
            axes.yaxis.set_minor_locator(NullLocator())
        axes.set(xlabel=printable(plot.x_label), ylabel=printable(plot.y_label))
        axes.xaxis.set_label_coords(0.5, -0.13)  # placing them by the ticks takes a third of the time
        axes.yaxis.set_label_coords(-0.155, 0.5)
        axes.grid(axis="y")
        if len(legend) > 1:
            columns = max(1, min(3, 72 // (max(map(len, legend)) + 5)))
            figure.legend(legend.values(), legend, loc="upper center", ncols=columns, frameon=False, labelspacing=0.2)
        svg = io.BytesIO()
        figure.savefig(
            svg, format="svg", dpi=150, metadata={"Date": None, "Creator": None, "Type": None, "Format": None}
        )
    return svg.getvalue()


def _draw(axes: Axes, plot: Plot) -> dict[str, Any]:
    """Draw the traces, and return the legend's entries."""
    names = list(dict.fromkeys(x for trace in plot.traces for x in trace.x if isinstance(x, str)))
    bars = [trace for trace in plot.traces if trace.style == "bars"]
    width = 0.8 / max(1, len(bars))
    shifts = {bar.output or bar.label: (i - (len(bars) - 1) / 2) * width for i, bar in enumerate(bars)}
    legend = {}
    for i, trace in enumerate(plot.traces):
        shift = shifts.get(trace.output or trace.label, 0.0)  # golden values sit on their own bars
        x = [names.index(str(name)) + shift for name in trace.x] if names else trace.x
        artist = _draw_trace(axes, trace, np.asarray(x, dtype=float), i, width)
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
        case "outline":
            axes.set_aspect("equal", adjustable="datalim")
    style: dict[str, Any] = {"color": colour, "linestyle": "none" if "marker" in lines[trace.style] else "-"} | lines[
        trace.style
    ]
    return axes.plot(x, y, **style)[0]
