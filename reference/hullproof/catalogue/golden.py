"""Golden tables: the expected values of a case, each with its tolerance and its origin."""

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import TypeVar

from hullproof.errors import InputError, choose, inside
from hullproof.formats.grid import Grid
from hullproof.formats.tables import read_table
from hullproof.formats.versions import GOLDEN_FORMAT
from hullproof.units.text import parse_unit

COLUMNS = ("output", "at", "value", "unit", "tolerance", "rule", "reason", "basis", "source", "status", "note")

Word = TypeVar("Word", bound=StrEnum)


class Basis(StrEnum):
    """Where an expected value comes from."""

    PUBLISHED = "published"
    ANALYTIC = "analytic"
    INDEPENDENT = "independent"
    CALIBRATED = "calibrated"
    REGRESSION = "regression"

    @property
    def is_evidence(self) -> bool:
        return self not in (Basis.CALIBRATED, Basis.REGRESSION)


class Rule(StrEnum):
    """How a tolerance was reached."""

    ROUNDING = "rounding"  # derived from printed digits; the linter derives it again
    ALLOWANCE = "allowance"  # stated, with a reason
    EXACT = "exact"  # a count or a word


class Status(StrEnum):
    """Whether a row is an ordinary check."""

    CHECK = ""
    ERRATUM = "erratum"
    NOT_REPRODUCIBLE = "not reproducible"


@dataclass(frozen=True, kw_only=True)
class GoldenRow:
    """One expected value. `printed` keeps its digits; `number` is None for a word, or if there is no value."""

    line: int
    output: str
    at: str
    printed: str
    number: float | None
    unit: str
    tolerance: float | None
    rule: Rule | None
    reason: str
    basis: Basis
    source: str
    status: Status
    note: str

    @property
    def name(self) -> str:
        return f"{self.output}[{self.at}]" if self.at else self.output


def read_golden(path: Path) -> list[GoldenRow]:
    """Read a golden table, and refuse any row that could not be judged or traced."""
    table = read_table(path, COLUMNS)
    GOLDEN_FORMAT.check(table.grid)
    rows = []
    for row in table.rows:
        try:
            rows.append(_row(dict(zip(table.names, row.cells, strict=True)), row.line, table.grid))
        except InputError as error:
            raise InputError(error.problem, field=error.field, file=path, line=row.line) from None
    return rows


def _row(cells: dict[str, str], line: int, grid: Grid) -> GoldenRow:
    status = _word(Status, cells, "status")
    judged = status is not Status.NOT_REPRODUCIBLE
    rule = _word(Rule, cells, "rule") if judged else None
    needed = ["output", "source", *(["value", "reason"] if judged else []), *(["note"] if status else [])]
    if blank := next((name for name in needed if not cells[name]), None):
        raise InputError(f"is blank. {_WHY_NEEDED[blank]}", field=blank)
    with inside("unit"):
        parse_unit(cells["unit"])

    printed, number = cells["value"], None
    if printed and not (printed[0].isalpha() and rule in (Rule.EXACT, None)):
        printed = grid.number_text(printed, line, "value")
        number = float(printed)
    return GoldenRow(
        line=line,
        output=cells["output"],
        at=cells["at"],
        printed=printed,
        number=number,
        unit=cells["unit"],
        tolerance=None if rule is None else _tolerance(cells["tolerance"], rule, grid, line),
        rule=rule,
        reason=cells["reason"],
        basis=_word(Basis, cells, "basis"),
        source=cells["source"],
        status=status,
        note=cells["note"],
    )


_WHY_NEEDED = {
    "output": "Name the output.",
    "source": "Say where the value comes from.",
    "value": "Give the expected value.",
    "reason": "Give the reason for the tolerance.",
    "note": "Say why the printed value is wrong, or which inputs are missing.",
}


def _word(words: type[Word], cells: dict[str, str], column: str) -> Word:
    return choose({word.value: word for word in words}, cells[column].lower(), column)


def _tolerance(cell: str, rule: Rule, grid: Grid, line: int) -> float:
    tolerance = float(grid.number_text(cell or ("0" if rule is Rule.EXACT else ""), line, "tolerance"))
    if tolerance < 0 or (rule is Rule.EXACT and tolerance):
        raise InputError("must be zero or more, in the row's unit, and zero for an exact row.", field="tolerance")
    return tolerance
