"""Tables with named columns, whose units stand in the header or in the row under it."""

import difflib
import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from hullproof.errors import InputError, suggestion, warn
from hullproof.formats.grid import Grid, Row, read_grid
from hullproof.units import Quantity
from hullproof.units.registry import Unit
from hullproof.units.text import parse_unit

TOTALS = ("total", "totals", "sum", "all")

_HEADING = re.compile(r"(?P<name>.*?)\s*(?:\[(?P<square>[^\]]*)\]|\((?P<round>.*)\))?", re.DOTALL)


def column_name(text: str) -> str:
    """A name as it is matched: "Block coefficient" is ``block_coefficient``."""
    return re.sub(r"[\s_-]+", "_", text.strip().lower())


def split_heading(cell: str) -> tuple[str, str]:
    """The name and the unit of a heading such as "Hs [m]" or "Hs (m)"."""
    parts = _HEADING.fullmatch(cell[:200])
    assert parts is not None  # every part of the pattern is optional
    return column_name(parts["name"]), (parts["square"] or parts["round"] or "").strip()


def is_total(cell: str) -> bool:
    """Whether a row or a column with this label holds totals."""
    return cell.lower().rstrip(":") in TOTALS


@dataclass(frozen=True)
class Table:
    """The rows under a header, each with one cell for every column."""

    grid: Grid
    header_line: int
    names: list[str]
    units: list[str]
    rows: list[Row]

    @property
    def path(self) -> Path:
        return self.grid.path

    def index(self, name: str) -> int:
        """Where the column is."""
        count = self.names.count(column_name(name))
        if count != 1:
            remedy = "Rename one." if count else suggestion(name, filter(None, self.names))
            problem = f"has {count or 'no'} column{'s' if count else ''} named '{name}'. {remedy}"
            raise InputError(problem, file=self.path, line=self.header_line)
        return self.names.index(column_name(name))

    def has_optional(self, name: str, known: Collection[str]) -> bool:
        """Whether the column is there. Under another name it would be ignored, which must not happen in silence."""
        if name in self.names:
            return True
        others = sorted(set(self.names) - set(known))
        if near := difflib.get_close_matches(name, others, n=1, cutoff=0.8):
            raise InputError(
                f"has a column '{near[0]}', which would be ignored. Did you mean '{name}'?",
                file=self.path,
                line=self.header_line,
            )
        for other in others:
            if set(other.split("_")) & set(name.split("_")):
                warn(f"The column '{other}' of {self.path.name} was ignored, and there is no '{name}'.")
        return False

    def texts(self, name: str) -> list[str]:
        column = self.index(name)
        return [row.cells[column] for row in self.rows]

    def number_texts(self, name: str) -> list[str]:
        column = self.index(name)
        return [self.grid.number_text(row.cells[column], row.line, name) for row in self.rows]

    def unit(self, name: str, default: str = "") -> Unit:
        text = self.units[self.index(name)] or default
        try:
            return parse_unit(text)
        except InputError as error:
            raise InputError(error.problem, file=self.path, line=self.header_line, field=name) from None

    def quantity(self, name: str) -> Quantity:
        """A column of numbers, in the header's unit."""
        return Quantity(np.array(self.number_texts(name), dtype=float), self.unit(name))


def read_table(path: Path, required: Collection[str]) -> Table:
    """Read the table whose header has the `required` columns. Titles above it and totals below are skipped."""
    table = table_in(read_grid(path), required)
    for name in required:
        table.index(name)
    return table


def table_in(grid: Grid, likely: Collection[str]) -> Table:
    """The table under the row that has most of the `likely` column names."""
    path, wanted = grid.path, {column_name(name) for name in likely}

    def likeness(row: Row) -> tuple[int, bool]:
        return len(wanted & {split_heading(cell)[0] for cell in row.cells}), len(row.cells) > 1

    header = max(grid.rows[:50], key=likeness)
    names, units = (list(part) for part in zip(*map(split_heading, header.cells), strict=True))
    body = [row for row in grid.rows if row.line > header.line]
    if (
        body
        and len(body[0].cells) <= len(names)
        and (second := _unit_row(body[0].cells + [""] * (len(names) - len(body[0].cells))))
        and units in ([""] * len(names), second)
    ):
        units, body = second, body[1:]
    body = [row for row in body if row.cells != header.cells]
    if body and is_total(next(filter(None, body[-1].cells))):
        body.pop()
    for comment in grid.comments:
        if comment.line > header.line and len(comment.cells) == len(names) > 1:
            warn(f"Line {comment.line} of {path.name} looks like a row, but starts with '#' and was skipped.")
    if not body:
        raise InputError("has no rows under its header.", file=path, line=header.line)
    return Table(grid, header.line, names, units, [_padded(row, len(names), path) for row in body])


def _unit_row(cells: list[str]) -> list[str] | None:
    """The units, if every cell is one and none is a number."""
    units = [cell[1:-1] if cell[:1] + cell[-1:] in ("[]", "()") else cell for cell in cells]
    try:
        for unit in units:
            parse_unit(unit)
    except InputError:
        return None
    return None if "1" in cells else units


def _padded(row: Row, width: int, path: Path) -> Row:
    if len(row.cells) > width:
        raise InputError(
            f"has {len(row.cells)} cells, but the header has {width}. Put quotes round text that holds the "
            "separator, and write decimals with a point.",
            file=path,
            line=row.line,
        )
    return row if len(row.cells) == width else Row(row.line, row.cells + [""] * (width - len(row.cells)))
