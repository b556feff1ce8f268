"""Scatter diagrams: a grid of occurrences, whose corner cell says what runs down and what runs across."""

import re

import numpy as np

from hullproof.errors import InputError, inside
from hullproof.formats.grid import Grid, Row, read_grid
from hullproof.formats.headings import is_total, split_corner, unit_row
from hullproof.formats.limits import HEAD
from hullproof.formats.tables import Table, rows_under
from hullproof.formats.text import AnyPath, as_path
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray
from hullproof.waves.names import HEIGHTS, PERIODS
from hullproof.waves.scatter import ScatterDiagram, check_size

_LARGEST_COUNT = 1e15
_SHARE_SUFFIX = re.compile(r"\|\s*+[\d.,]++\s*+%$")  # metocean-stats adds each row's and column's share
_RANGE = re.compile(r"(?P<low>[\d.,]{1,30})\s*+(?:-|–|−|to|\.\.)\s*+(?P<high>[\d.,]{1,30})", re.IGNORECASE)


def read_scatter(path: AnyPath) -> ScatterDiagram:
    """Read a diagram whose corner cell is like "Hs [m] / Tz [s]": the rows' variable, then the columns'.

    Labels are the cells' centres, or ranges such as "1-2", in any order. Occurrences are on any scale, and
    a blank is zero. Totals are skipped.
    """
    return scatter_in(read_grid(as_path(path)))


def scatter_in(grid: Grid) -> ScatterDiagram:
    """The diagram in a file's cells."""
    header, names, units = _header(grid)
    columns = [i for i, label in enumerate(header.cells) if i and not is_total(label)]
    body = [row for row in rows_under(grid, header) if not is_total(row.cells[0])]
    if body and not any(units + body[0].cells[1:]) and (second := _corner_units(body[0].cells[0])):
        units, body = second, body[1:]
    with inside(file=grid.path):
        check_size(len(body), len(columns))
    down = _centres(grid, [(row.cells[0], row.line) for row in body])
    across = _centres(grid, [(header.cells[i], header.line) for i in columns])
    occurrences = np.array([_occurrences(grid, row, columns, len(header.cells)) for row in body])
    occurrences = occurrences.reshape(down.size, across.size)[np.ix_(np.argsort(down), np.argsort(across))]

    corner, centres = Table(grid, header.line, names, units, []), dict(zip(names, (down, across), strict=True))
    height, period = names if names[0] in HEIGHTS else names[::-1]
    with inside(file=grid.path):
        return ScatterDiagram(
            hs=Quantity(np.sort(centres[height]), corner.unit(height, "m")),
            period=Quantity(np.sort(centres[period]), corner.unit(period, "s")),
            period_kind=PERIODS[period],
            occurrences=occurrences if height == names[0] else occurrences.T,
        )


def _header(grid: Grid) -> tuple[Row, list[str], list[str]]:
    """The row with the corner cell, and that cell's two names and units."""
    cornered = [(row, dict(split_corner(row.cells[0]))) for row in grid.rows[:HEAD] if len(row.cells) > 1]
    for row, axes in cornered:
        if len(axes) == 2 and axes.keys() & HEIGHTS and axes.keys() & PERIODS:
            if _SHARE_SUFFIX.search(row.cells[1]):  # that program writes no units, and always uses these
                axes = {name: unit or ("m" if name in HEIGHTS else "s") for name, unit in axes.items()}
            return row, list(axes), list(axes.values())
    raise InputError(
        "has no corner cell that names both axes and the kind of period. Write 'Hs [m] / Tz [s]' above the "
        "heights, with Tz, Tp or T0m1.",
        file=grid.path,
        line=next((row for row, axes in cornered if axes.keys() & HEIGHTS), grid.rows[0]).line,
    )


def _corner_units(cell: str) -> list[str] | None:
    """The units in a cell such as "m / s" under the corner."""
    parts = [part.strip() for part in re.split(r"[/\\]", cell)]
    return unit_row(parts, strict=True) if len(parts) == 2 else None


def _centres(grid: Grid, labels: list[tuple[str, int]]) -> FloatArray:
    centres: dict[float, None] = {}
    for label, line in labels:
        if (centre := _centre(grid, label, line)) in centres or centre <= 0:
            raise InputError(
                f"has the label '{label}' twice, or not above zero. Label each cell by its centre or its range.",
                file=grid.path,
                line=line,
            )
        centres[centre] = None
    return np.array(list(centres))


def _centre(grid: Grid, label: str, line: int) -> float:
    label = _SHARE_SUFFIX.sub("", label).strip()
    ends = _RANGE.fullmatch(label)
    return float(np.mean([float(grid.number_text(end, line)) for end in (ends.groups() if ends else [label])]))


def _occurrences(grid: Grid, row: Row, columns: list[int], width: int) -> FloatArray:
    if len(row.cells) > width:
        raise InputError("has more cells than the header. Give each column a label.", file=grid.path, line=row.line)
    cells = row.cells + [""] * (width - len(row.cells))
    counts = np.array([0.0 if cells[i] in ("", "-") else float(grid.number_text(cells[i], row.line)) for i in columns])
    if np.any(counts < 0):
        raise InputError("has a negative occurrence. Leave an empty cell blank.", file=grid.path, line=row.line)
    if np.any(counts > _LARGEST_COUNT):
        raise InputError(
            f"has an occurrence over {_LARGEST_COUNT:g}, such as a fill value. Leave an empty cell blank.",
            file=grid.path,
            line=row.line,
        )
    return counts
