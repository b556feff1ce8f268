"""Transfer functions: which reader a file needs."""

from hullproof.errors import InputError, inside
from hullproof.formats.hydrostar import read_hydrostar
from hullproof.formats.pdstrip import read_midship_moment
from hullproof.formats.tables import read_table
from hullproof.formats.text import AnyPath, as_path
from hullproof.loads.transfer import TransferFunction, transfer_function_in

REQUIRED = ("heading", "amplitude")


def read_transfer_function(path: AnyPath, block: int | None = None) -> TransferFunction:
    """Read a .rao file, the midship bending moment of PDStrip's .out file, or a table.

    `block` picks one of a .rao file's several, counting from 1.
    """
    path = as_path(path)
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
