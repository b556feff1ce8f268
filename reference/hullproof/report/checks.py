"""A check as the cells of a table, and as a sentence."""

import math
from typing import NamedTuple

from hullproof.catalogue.comparison import Check
from hullproof.display.text import printable


class Cells(NamedTuple):
    """A check as a table row."""

    output: str
    expected: str
    computed: str
    error: str
    tolerance: str
    unit: str
    verdict: str
    remark: str


def cells(check: Check) -> Cells:
    """The computed value and the error are shown to a hundredth of the tolerance. results.json has every digit."""
    row, error = check.row, check.error
    tolerance = row.tolerance if row else None
    decimals = 2 - math.floor(math.log10(tolerance)) if tolerance else None
    computed = check.computed
    if isinstance(computed, float):
        computed = f"{computed:.5g}" if tolerance is None else _rounded(computed, decimals, 10)
    return Cells(
        output=check.name,
        expected=row.printed if row else "",
        computed=computed or "",
        error="" if error is None or tolerance is None else _rounded(error, decimals, 3),
        tolerance="" if tolerance is None else f"{tolerance:g}" if tolerance else "exact",
        unit=check.unit,
        verdict=check.verdict.value,
        remark=" ".join(filter(None, [check.message, row.note if row else ""])),
    )


def _rounded(value: float, decimals: int | None, digits: int) -> str:
    return f"{(value if decimals is None else round(value, decimals - 1)) + 0.0:.{digits}g}"


def sentence(check: Check) -> str:
    """A check on one line."""
    row = cells(check)
    values = {"expected": row.expected, "computed": row.computed, "tolerance": row.tolerance}
    shown = ", ".join(
        f"{name} {value} {row.unit if value != 'exact' else ''}".strip() for name, value in values.items() if value
    )
    return printable(f"{row.verdict}: {row.output}: {shown}. {row.remark}".strip())
