"""Transfer functions: HydroStar's .rao, and plain tables."""

import re
from math import pi
from pathlib import Path

import numpy as np

from hullproof.errors import InputError, inside, warn
from hullproof.formats.grid import Grid, Row
from hullproof.formats.tables import Table, read_table
from hullproof.formats.text import read_text
from hullproof.loads.transfer import TransferFunction
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, array
from hullproof.units.text import parse_number, parse_unit

_COLUMNS = ("frequency", "period", "heading", "amplitude", "phase", "speed")


def read_transfer_function(path: Path, block: int | None = None) -> TransferFunction:
    """Read a .rao file, or a table. `block` picks one of a .rao file's several, counting from 1."""
    with inside(file=path):
        if path.suffix.lower() == ".rao":
            return read_hydrostar(path, block)
        if path.suffix.lower() in (".out", ".re1"):
            raise InputError(
                "is in a format that only 'hullproof inspect' reads. Give a HydroStar .rao file, or a table."
            )
        if block is not None:
            raise InputError("is a table, and has no blocks. Take 'block' out.")
        return _from_table(read_table(path, ["heading", "amplitude"]))


def _from_table(table: Table) -> TransferFunction:
    """A row for each frequency and heading, in any order."""
    if ("frequency" in table.names) == ("period" in table.names):
        raise InputError("needs a column 'frequency [rad/s]' or 'period [s]', and not both.", line=table.header_line)
    if "period" in table.names:
        w = 2 * pi / array(table.quantity("period"), "s", "period", POSITIVE)
    else:
        w = array(table.quantity("frequency"), "rad/s", "frequency")
    if "/" not in table.units[table.index("amplitude")]:
        raise InputError(
            "must say that it is per unit wave amplitude, as in 'amplitude [kN*m/m]' or 'amplitude [m/m]'.",
            field="amplitude",
            line=table.header_line,
        )
    frequencies, column = np.unique(w, return_inverse=True)
    headings, row = np.unique(array(table.quantity("heading"), "deg", "heading"), return_inverse=True)
    cell = row * frequencies.size + column
    _, first = np.unique(cell, return_index=True)
    if first.size < cell.size:
        again = table.rows[np.setdiff1d(np.arange(cell.size), first)[0]]
        raise InputError("repeats a frequency and heading. Give one response at one speed in a file.", line=again.line)
    if cell.size < headings.size * frequencies.size:
        i, j = divmod(int(np.setdiff1d(np.arange(cell.size + 1), cell)[0]), frequencies.size)
        raise InputError(f"has no row for {frequencies[j]:g} rad/s at {headings[i]:g} deg. Give every pair.")
    has_speed, has_phase = (table.has_optional(name, _COLUMNS) for name in ("speed", "phase"))
    speeds = np.unique(array(table.quantity("speed"), "m/s", "speed")) if has_speed else np.zeros(1)
    if speeds.size > 1:
        raise InputError("differs between rows. Give one speed in a file.", field="speed")

    def gridded(name: str) -> Quantity:
        values = table.quantity(name)
        return Quantity(values.magnitude[first].reshape(headings.size, frequencies.size), values.units)

    return TransferFunction(
        frequency=quantity(frequencies, "rad/s"),
        heading=quantity(headings, "deg"),
        amplitude=gridded("amplitude"),
        phase=gridded("phase") if has_phase else None,
        speed=quantity(speeds[0], "m/s"),
    )


def read_hydrostar(path: Path, block: int | None) -> TransferFunction:
    """A ``#`` header, then rows of omega in rad/s, the amplitude at each heading, and the phase at each."""
    text = read_text(path)
    header = "\n".join(line for line in map(str.strip, text.split("\n")) if line.startswith("#"))

    def stated(key: str) -> str:
        if found := re.search(rf"^#\s*{key}\b[ \t:]*(\S.*)", header, re.MULTILINE | re.IGNORECASE):
            return found[1]
        raise InputError(f"has no '{key}' in its header. Check that it is a HydroStar transfer function.")

    headings = stated("HEADING").split()
    _check_hydrostar_layout(header)
    speed = quantity(stated("Forward speed"))
    if speed.magnitude and not re.search(r"Waterdepth\s*:\s*Inf", header, re.IGNORECASE):
        warn(f"{path.name} is for a finite depth. Its encounter frequencies are taken as in deep water.")

    rows, grid = _hydrostar_block(text, block), Grid(path, [], [], None)
    for row in rows:
        if len(row.cells) != 1 + 2 * len(headings):
            raise InputError(
                f"has {len(row.cells)} values, but {len(headings)} headings need {1 + 2 * len(headings)}.",
                line=row.line,
            )
    data = np.array([[float(grid.number_text(cell, row.line)) for cell in row.cells] for row in rows])
    data = data[np.argsort(data[:, 0])]
    return TransferFunction(
        frequency=quantity(data[:, 0], "rad/s"),
        heading=quantity([parse_number(heading) for heading in headings], "deg"),
        amplitude=Quantity(data[:, 1 : 1 + len(headings)].T, parse_unit(stated("UNIT"))),
        phase=quantity(data[:, 1 + len(headings) :].T, "deg"),
        speed=speed,
    )


def _check_hydrostar_layout(header: str) -> None:
    """HydroStar can also write real and imaginary parts, or against periods, in a file that looks the same."""
    if not re.search(r"AMP\s*/\s*PHASE", header, re.IGNORECASE) or not re.search(r"w\s*\(r/s\)", header, re.IGNORECASE):
        raise InputError("does not state both 'AMP/PHASE' and 'w(r/s)'. Export amplitude and phase against omega.")
    if "#ENDFILE" not in header.upper():
        raise InputError("has no '#ENDFILE', so it may have been cut short. Export it again.")


def hydrostar_blocks(text: str) -> list[list[Row]]:
    """The rows of values in each block of a .rao file."""
    groups: list[list[Row]] = [[]]
    for number, line in enumerate(map(str.strip, text.split("\n")), start=1):
        if line.upper().startswith("#LINPARVALUE"):
            groups.append([])
        elif line and not line.startswith("#"):
            groups[-1].append(Row(number, line.split()))
    return [rows for rows in groups if rows]


def _hydrostar_block(text: str, block: int | None) -> list[Row]:
    blocks = hydrostar_blocks(text)
    if not 1 <= (1 if block is None else block) <= len(blocks) or (block is None and len(blocks) > 1):
        raise InputError(f'holds {len(blocks)} blocks of values. Pick one with {{ file = "...", block = 1 }}.')
    return blocks[(block or 1) - 1]
