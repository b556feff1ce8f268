"""HydroStar's .rao files. Internal."""

import re
from dataclasses import dataclass
from functools import cached_property
from math import inf
from pathlib import Path

import numpy as np

from hullproof.errors import InputError
from hullproof.formats.grid import Grid, Row
from hullproof.formats.limits import check_cells
from hullproof.formats.seakeeping import warn_of_depth
from hullproof.formats.text import read_lines
from hullproof.loads.transfer import TransferFunction
from hullproof.units import Quantity, quantity
from hullproof.units.text import parse_number, parse_unit

_MOST_BLOCKS = 100


@dataclass(frozen=True)
class HydroStar:
    """The lines of the ``#`` header, each once and with its first number, and the rows of each block."""

    path: Path
    header: dict[str, int]
    blocks: list[list[Row]]

    def stated(self, key: str) -> str:
        """What follows a key of the header, or nothing."""
        pattern = re.compile(rf"#\s*+{key}(?![a-z])[\s:(]*+(.*)", re.IGNORECASE)
        values = {found[1]: line for text, line in self.header.items() if (found := pattern.match(text))}
        if len(values) > 1:
            raise InputError(f"states another '{key}'. Give one response in a file.", line=max(values.values()))
        return next(iter(values), "")

    def first_word(self, key: str) -> str:
        """The same, as far as the first space or bracket."""
        return re.split(r"[\s)]", self.stated(key))[0]

    def _required(self, key: str) -> str:
        if text := self.stated(key):
            return text
        raise InputError(f"has no '{key}' in its header. Check that it is a HydroStar transfer function.")

    @cached_property
    def depth(self) -> float:
        """The water's, in m."""
        text = self.first_word("Waterdepth")
        return inf if not text or text.lower().startswith("inf") or parse_number(text) <= 0 else parse_number(text)

    def transfer_function(self, block: int | None) -> TransferFunction:
        """A row has omega in rad/s, the amplitude at each heading, and the phase at each."""
        count = len(self.blocks)
        if (block is None and count > 1) or (block is not None and not 1 <= block <= count):
            raise InputError(f'holds {count} blocks of values. Pick one with {{ file = "...", block = 1 }}.')
        headings, speed = self._required("HEADING").split(), quantity(self._required("Forward speed"))
        warn_of_depth(self.path, speed.magnitude, self.depth)
        rows, grid, width = self.blocks[(block or 1) - 1], Grid(self.path, [], [], None), 1 + 2 * len(headings)
        for row in rows:
            if len(row.cells) != width:
                raise InputError(
                    f"has {len(row.cells)} values, but {len(headings)} headings need {width}. Export it again.",
                    line=row.line,
                )
        data = np.array([[float(grid.number_text(cell, row.line)) for cell in row.cells] for row in rows])
        data = data[np.argsort(data[:, 0])]
        return TransferFunction(
            frequency=quantity(data[:, 0], "rad/s"),
            heading=quantity([parse_number(heading) for heading in headings], "deg"),
            amplitude=Quantity(data[:, 1 : 1 + len(headings)].T, parse_unit(self._required("UNIT"))),
            phase=quantity(data[:, 1 + len(headings) :].T, "deg"),
            speed=speed,
        )


def read_hydrostar(path: Path) -> HydroStar:
    """Split a file into its header and its blocks, each of which ``#LINPARVALUE`` opens."""
    header: dict[str, int] = {}
    groups: list[list[Row]] = [[]]
    count = 0
    for number, cells in enumerate(map(str.split, read_lines(path)), start=1):
        count += len(cells)
        check_cells(count, path)
        if cells and cells[0].upper().startswith("#LINPARVALUE"):
            groups.append([])
        elif cells and cells[0].startswith("#"):
            header.setdefault(" ".join(cells), number)
        elif cells:
            groups[-1].append(Row(number, cells))
    blocks = [rows for rows in groups if rows]
    if not 1 <= len(blocks) <= _MOST_BLOCKS:
        raise InputError(f"holds {len(blocks):,} blocks of values. Export from 1 to {_MOST_BLOCKS}.")
    _check_layout("\n".join(header).upper().replace(" ", ""))
    return HydroStar(path, header, blocks)


def _check_layout(header: str) -> None:
    """HydroStar can also write real and imaginary parts, or against periods, in a file that looks the same."""
    if "AMP/PHASE" not in header or "W(R/S)" not in header:
        raise InputError("does not state both 'AMP/PHASE' and 'w(r/s)'. Export amplitude and phase against omega.")
    if "#ENDFILE" not in header:
        raise InputError("has no '#ENDFILE', so it may have been cut short. Export it again.")
