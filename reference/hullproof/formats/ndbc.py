"""NDBC's standard meteorological files, as tables. Internal."""

from hullproof.errors import InputError
from hullproof.formats.grid import NDBC_HEADER, Grid, Row
from hullproof.formats.limits import HEAD
from hullproof.formats.tables import Table
from hullproof.waves.times import PARTS

_WAVES = {"wvht": "hs", "apd": "tz", "dpd": "tp"}


def ndbc_header(grid: Grid) -> Row | None:
    """The row of NDBC's names, if the file has one."""
    head = sorted(grid.comments[:HEAD] + grid.rows[:HEAD])
    return next((row for row in head if NDBC_HEADER.match(" ".join(row.cells))), None)


def ndbc_table(grid: Grid, header: Row) -> Table:
    """WVHT is Hs, APD is Tz and DPD is Tp. The oldest files have no row of units, and are in metres and seconds."""
    written = _words(header)
    clock = 5 if written[4] == "mm" else 4
    names = [*PARTS[:clock], *(_WAVES.get(name, name) for name in written[clock:])]
    stated: dict[str, list[str]] = {written[0]: written}
    for row in (row for row in grid.comments if row.line > header.line):
        words = _words(row)
        if words[:1] in (["yr"], ["yy"], ["yyyy"]):
            _check_width(grid, Row(row.line, words), len(names))
            first = stated.setdefault(words[0], words)
            if any(name in _WAVES and one != other for name, one, other in zip(written, first, words, strict=True)):
                raise InputError("changes the columns or their units. Split the file.", file=grid.path, line=row.line)
    rows = [row for row in grid.rows if row.line > header.line and row.cells != header.cells]
    for row in rows:
        _check_width(grid, row, len(names))
    return Table(grid, header.line, names, stated.get("yr", ["m" if name == "hs" else "s" for name in names]), rows)


def _words(row: Row) -> list[str]:
    return " ".join(row.cells).lstrip("# ").lower().split()


def _check_width(grid: Grid, row: Row, width: int) -> None:
    if len(row.cells) != width:
        raise InputError(
            f"has {len(row.cells)} values, but the header has {width}. Complete the row, or take it out.",
            file=grid.path,
            line=row.line,
        )
