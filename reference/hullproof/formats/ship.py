"""A ship's offsets and its mass distribution."""

from pathlib import Path

from hullproof.errors import inside
from hullproof.formats.tables import read_table
from hullproof.loads.hull import Hull, MassDistribution


def read_offsets(path: Path) -> Hull:
    """Read a table with the columns x, z and half_breadth."""
    columns = ("x", "z", "half_breadth")
    table = read_table(path, columns)
    with inside(file=path):
        return Hull(**{name: table.quantity(name) for name in columns})


def read_mass(path: Path) -> MassDistribution:
    """Read a table with the columns x and mass_per_length."""
    table = read_table(path, ("x", "mass_per_length"))
    with inside(file=path):
        return MassDistribution(x=table.quantity("x"), mass_per_length=table.quantity("mass_per_length"))
