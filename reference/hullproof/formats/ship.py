"""A ship's offsets and its mass distribution."""

from pathlib import Path

import numpy as np

from hullproof.errors import InputError, inside
from hullproof.formats.grid import Grid, Row
from hullproof.formats.tables import read_table
from hullproof.formats.text import read_text
from hullproof.loads.hull import Hull, MassDistribution
from hullproof.units import quantity


def read_offsets(path: Path) -> Hull:
    """Read a VERES .mgf file, or a table with the columns x, z and half_breadth."""
    with inside(file=path):
        if path.suffix.lower() == ".mgf":
            return _read_veres(path)
        columns = ("x", "z", "half_breadth")
        table = read_table(path, columns)
        return Hull(**{name: table.quantity(name) for name in columns})


def _read_veres(path: Path) -> Hull:
    """Four lines of text and Lpp; then for each section its number, x, count of points, and y z pairs, in metres.

    Its x runs aft from amidships, and is turned to run forward from the aft perpendicular.
    """
    lines = enumerate(read_text(path).split("\n"), start=1)
    rows, grid = iter([Row(i, line.split()) for i, line in lines if i > 4 and line.strip()]), Grid(path, [], [], None)

    def numbers(row: Row | None, count: int) -> list[float]:
        if row is None or len(row.cells) != count:
            raise InputError(
                f"should have {count} number{'s' * (count > 1)} {'here' if row else 'more at its end'}. Check each "
                "section's count of points.",
                line=row.line if row else None,
            )
        return [float(grid.number_text(cell, row.line)) for cell in row.cells]

    (Lpp,), offsets = numbers(next(rows, None), 1), []
    for section_number in rows:
        _, (x,), (points,) = numbers(section_number, 1), numbers(next(rows, None), 1), numbers(next(rows, None), 1)
        offsets += [(Lpp / 2 - x, *numbers(next(rows, None), 2)) for _ in range(int(points))]
    x_all, y, z = np.reshape(offsets, (-1, 3)).T
    return Hull(x=quantity(x_all, "m"), z=quantity(z, "m"), half_breadth=quantity(y, "m"))


def read_mass(path: Path) -> MassDistribution:
    """Read a table with the columns x and mass_per_length."""
    table = read_table(path, ("x", "mass_per_length"))
    with inside(file=path):
        return MassDistribution(x=table.quantity("x"), mass_per_length=table.quantity("mass_per_length"))
