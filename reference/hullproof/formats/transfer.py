"""Transfer functions: which reader a file needs, and plain tables."""

from math import pi
from pathlib import Path

import numpy as np

from hullproof.errors import InputError, inside
from hullproof.formats.hydrostar import read_hydrostar
from hullproof.formats.pdstrip import read_midship_moment
from hullproof.formats.tables import Table, read_table
from hullproof.loads.transfer import TransferFunction
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import ANY, NOT_NEGATIVE, POSITIVE, FloatArray, Range, array

REQUIRED = ("heading", "amplitude")
_COLUMNS = ("frequency", "period", *REQUIRED, "phase", "speed")


def read_transfer_function(path: Path, block: int | None = None) -> TransferFunction:
    """Read a .rao file, the midship bending moment of PDStrip's .out file, or a table.

    `block` picks one of a .rao file's several, counting from 1.
    """
    suffix = path.suffix.lower()
    with inside(file=path):
        if suffix == ".rao":
            return read_hydrostar(path).transfer_function(block)
        if suffix == ".re1":
            raise InputError(
                "holds the six motions of VERES and no load, so only 'hullproof inspect' reads it. Give the response "
                "you want as a table of frequency, heading and amplitude, with 180 deg for head seas."
            )
        if block is not None:
            raise InputError("is not a .rao file, and has no blocks. Take 'block' out.")
        return read_midship_moment(path) if suffix == ".out" else transfer_function_in(read_table(path, REQUIRED))


def transfer_function_in(table: Table) -> TransferFunction:
    """A row for each frequency and heading, in any order."""

    def column(name: str, unit: str, valid: Range = ANY) -> FloatArray:
        return array(table.quantity(name, unit, valid), unit, name)

    if ("frequency" in table.names) == ("period" in table.names):
        raise InputError("needs a column 'frequency [rad/s]' or 'period [s]', and not both.", line=table.header_line)
    if "period" in table.names:
        w = 2 * pi / column("period", "s", POSITIVE)
    else:
        w = column("frequency", "rad/s", NOT_NEGATIVE)
    if "/" not in table.units[table.index("amplitude")]:
        raise InputError(
            "must say that it is per unit wave amplitude, as in 'amplitude [kN*m/m]' or 'amplitude [m/m]'.",
            field="amplitude",
            line=table.header_line,
        )
    frequencies, place = np.unique(w, return_inverse=True)
    headings, row = np.unique(column("heading", "deg"), return_inverse=True)
    cell = row * frequencies.size + place
    _, first = np.unique(cell, return_index=True)
    if first.size < cell.size:
        again = table.rows[np.setdiff1d(np.arange(cell.size), first)[0]]
        raise InputError("repeats a frequency and heading. Give one response at one speed in a file.", line=again.line)
    if cell.size < headings.size * frequencies.size:
        i, j = divmod(int(np.setdiff1d(np.arange(cell.size + 1), cell)[0]), frequencies.size)
        raise InputError(f"has no row for {frequencies[j]:g} rad/s at {headings[i]:g} deg. Give every pair.")
    has_speed, has_phase = (table.has_optional(name, _COLUMNS) for name in ("speed", "phase"))
    speeds = np.unique(column("speed", "m/s", NOT_NEGATIVE)) if has_speed else np.zeros(1)
    if speeds.size > 1:
        raise InputError("differs between rows. Give one speed in a file.", field="speed")

    def gridded(values: Quantity) -> Quantity:
        return Quantity(values.magnitude[first].reshape(headings.size, frequencies.size), values.units)

    return TransferFunction(
        frequency=quantity(frequencies, "rad/s"),
        heading=quantity(headings, "deg"),
        amplitude=gridded(table.quantity("amplitude", valid=NOT_NEGATIVE)),
        phase=gridded(table.quantity("phase", "deg")) if has_phase else None,
        speed=quantity(speeds[0], "m/s"),
    )
