"""Scatter diagrams: a grid of occurrences, whose corner cell says what runs down and what runs across."""

import re
from pathlib import Path

import numpy as np

from hullproof.errors import InputError, inside
from hullproof.formats.grid import Grid, Row, read_grid
from hullproof.formats.names import HEIGHTS, PERIODS
from hullproof.formats.tables import is_total, split_heading
from hullproof.units import quantity
from hullproof.units.arguments import FloatArray
from hullproof.waves.scatter import ScatterDiagram

_SHARE_SUFFIX = re.compile(r"\s*\|\s*[\d.,]+\s*%$")  # metocean-stats adds each row's and column's share
_RANGE = re.compile(r"(?P<low>[\d.,]+)\s*(?:-|–|to|\.\.)\s*(?P<high>[\d.,]+)")


def read_scatter(path: Path) -> ScatterDiagram:
    """Read a diagram whose corner cell is like "Hs [m] / Tz [s]": the rows' variable, then the columns'.

    Labels are the cells' centres, or ranges such as "1-2", in any order. Occurrences are on any scale, and
    a blank is zero. Totals are skipped.
    """
    grid = read_grid(path)
    header, axes = _header(grid)
    columns = [i for i, label in enumerate(header.cells) if i and not is_total(label)]
    body = [row for row in grid.rows if row.line > header.line and not is_total(row.cells[0])]
    down = np.array([_centre(grid, row.cells[0], row.line) for row in body])
    across = np.array([_centre(grid, header.cells[i], header.line) for i in columns])
    occurrences = np.array([_occurrences(grid, row, columns, len(header.cells)) for row in body])
    occurrences = occurrences.reshape(down.size, across.size)[np.ix_(np.argsort(down), np.argsort(across))]

    with inside(file=path):
        labelled = [(name, quantity(np.sort(x), unit)) for (name, unit), x in zip(axes, (down, across), strict=True)]
        if labelled[0][0] not in HEIGHTS:
            labelled, occurrences = labelled[::-1], occurrences.T
        (_, hs), (period_name, period) = labelled
        return ScatterDiagram(hs=hs, period=period, period_kind=PERIODS[period_name], occurrences=occurrences)


def _header(grid: Grid) -> tuple[Row, list[tuple[str, str]]]:
    for row in grid.rows[:50]:
        axes = [split_heading(part.strip()) for part in re.split(r"[/\\]", row.cells[0])]
        names = {name for name, _ in axes}
        if len(axes) == 2 and len(row.cells) > 1 and names & set(HEIGHTS) and names & set(PERIODS):
            if _SHARE_SUFFIX.search(row.cells[1]):  # that program writes no units, and always uses these
                axes = [(name, unit or ("m" if name in HEIGHTS else "s")) for name, unit in axes]
            return row, axes
    raise InputError(
        "has no corner cell that names both axes and the kind of period. Write 'Hs [m] / Tz [s]' above the "
        "heights, with Tz, Tp or T0m1.",
        file=grid.path,
        line=grid.rows[0].line,
    )


def _centre(grid: Grid, label: str, line: int) -> float:
    label = _SHARE_SUFFIX.sub("", label)
    ends = _RANGE.fullmatch(label)
    return float(np.mean([float(grid.number_text(end, line)) for end in (ends.groups() if ends else [label])]))


def _occurrences(grid: Grid, row: Row, columns: list[int], width: int) -> FloatArray:
    if len(row.cells) > width:
        raise InputError("has more cells than the header. Give each column a label.", file=grid.path, line=row.line)
    cells = row.cells + [""] * width
    counts = np.array([0.0 if cells[i] in ("", "-") else float(grid.number_text(cells[i], row.line)) for i in columns])
    if np.any(counts < 0):
        raise InputError("has a negative occurrence. Leave an empty cell blank.", file=grid.path, line=row.line)
    return counts
