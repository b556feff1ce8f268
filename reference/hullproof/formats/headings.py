"""What a header says: the names of the columns, their units, and which labels stand for totals."""

import re

from hullproof.errors import InputError
from hullproof.units.headings import split_heading
from hullproof.units.registry import Unit
from hullproof.units.text import parse_unit

_TOTAL = re.compile(r"(?:(?:grand |sub-? ?)?totals?|sums?|all|∑|Σ) ?(?:\(.*\)|\[.*\])?:?", re.IGNORECASE)
NO_UNIT = ("", "-")


def split_corner(cell: str) -> list[tuple[str, str]]:
    """The names and the units in a scatter diagram's corner, such as "Hs [m] / Tz [s]"."""
    return [split_heading(part) for part in re.split(r"[/\\]", cell)]


def is_total(cell: str) -> bool:
    """Whether a row or a column with this label holds totals."""
    return _TOTAL.fullmatch(cell) is not None


def unit_or_none(text: str) -> Unit | None:
    """The unit, if the text is one."""
    try:
        return parse_unit(text)
    except InputError:
        return None


def unit_row(cells: list[str], *, strict: bool) -> list[str] | None:
    """The units, if the cells are a row of them.

    Unless it is `strict`, the row may also have words, such as "UTC", beside a unit. It never has a number.
    """
    units = [cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()") else cell for cell in cells]
    others = {unit for unit in units if unit_or_none(unit) is None}
    has_unit = bool(set(units) - others - set(NO_UNIT))
    if "1" in cells or (others and (strict or not has_unit or re.search(r"\d", "".join(others)))):
        return None
    return units
