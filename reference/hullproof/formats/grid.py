"""The cells of a CSV or xlsx file as text, and how that file writes its numbers."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from hullproof.errors import InputError
from hullproof.formats.limits import HEAD, check_cells
from hullproof.formats.text import read_lines
from hullproof.formats.workbook import is_workbook, sheet_rows
from hullproof.units.text import NUMBER, plain_number

_DELIMITERS = ("\t", ";", ",")
_ROWS_SEARCHED = 5000
_NARROW = 4
_GROUPED = {
    mark: re.compile(rf"[-+−–]?[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+(?:[{other}]\d+)?") for mark, other in (",.", ".,")
}
_GROUPING_SPACE = re.compile(r"(?<=\d)[\u00a0\u202f\u2009'\u2019](?=\d{3}(?!\d))")
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|NV|[A-ZÄÖÜ/0]+[!?])")


class Row(NamedTuple):
    """A line's number in its file, and its cells without the blank ones at the end."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class Grid:
    """The rows of a file that hold anything. Those that start with ``#`` are kept apart as comments."""

    path: Path
    rows: list[Row]
    comments: list[Row]
    delimiter: str | None  # None for a spreadsheet

    @cached_property
    def _proven_marks(self) -> tuple[set[str], set[str]]:
        """The marks that some cell proves to be decimal, as "1,5" does, and those that one proves to group."""
        decimal, grouping = set(), set()
        for cell in {cell for row in self.rows[:_ROWS_SEARCHED] for cell in row.cells}:
            marks = set(cell) & {",", "."}
            if mark := _grouping_mark(cell):
                if _proves_grouping(cell):
                    grouping.add(mark)
                    decimal |= marks - {mark}
            elif _is_number(cell):
                decimal |= marks
        return decimal, grouping

    def number_text(self, cell: str, line: int, field: str | None = None) -> str:
        """A cell's number with a decimal point and no grouping, and with its digits kept."""
        try:
            if not cell:
                raise InputError("is blank. Fill it in, or take the row out.")
            return plain_number(self._with_decimal_point(_GROUPING_SPACE.sub("", cell)))
        except InputError as error:
            raise InputError(error.problem, file=self.path, line=line, field=field) from None

    def _with_decimal_point(self, cell: str) -> str:
        """A decimal point elsewhere does not make "1,234" a thousand: the comma may be a slip of habit."""
        if not (mark := _grouping_mark(cell)):
            return cell.replace(",", ".") if "," in cell and _is_number(cell) else cell
        decimal, grouping = self._proven_marks
        if _proves_grouping(cell) or (self.delimiter and mark in grouping - decimal):
            return cell.replace(mark, "").replace(",", ".")
        usual = mark == "." and (self.delimiter in (",", None) or (self.delimiter != ";" and not decimal))
        if mark not in grouping and (usual or decimal == {mark}):
            return cell.replace(",", ".")
        raise InputError(
            f"'{cell}' is ambiguous: '{mark}' may mark decimals or thousands. Save the file with commas "
            "between cells, decimal points and no thousands separators."
        )


def _grouping_mark(cell: str) -> str:
    """The mark that could be grouping the cell's digits, if any."""
    return "," if _GROUPED[","].fullmatch(cell) else "." if _GROUPED["."].fullmatch(cell) else ""


def _proves_grouping(grouped: str) -> bool:
    return grouped.count(",") + grouped.count(".") > 1


def _is_number(cell: str) -> bool:
    return NUMBER.fullmatch(cell.replace(",", ".")) is not None


def read_grid(path: Path) -> Grid:
    """Read the only filled sheet of an xlsx file, or text with tabs, semicolons or commas between cells."""
    numbered: Iterable[tuple[int, list[str]]]
    if is_workbook(path):
        delimiter, numbered = None, sheet_rows(path)
    else:
        lines = read_lines(path)
        delimiter = _delimiter(lines)
        numbered = enumerate(map(str.split, lines), start=1) if delimiter == " " else _split(lines, delimiter, path)
    rows, comments = _sorted_out(numbered, path)
    if not rows:
        raise InputError("holds no table. Check that it is the right file.", file=path)
    return Grid(path, rows, comments, delimiter)


def _sorted_out(numbered: Iterable[tuple[int, list[str]]], path: Path) -> tuple[list[Row], list[Row]]:
    """The rows and the comments."""
    rows: list[Row] = []
    comments: list[Row] = []
    shared: dict[str, str] = {}  # a long, wide table repeats few values, so each is held once
    count = 0
    for line, cells in numbered:
        count += len(cells)
        check_cells(count, path)
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            is_comment = cells[0].startswith("#") and not _SPREADSHEET_ERROR.fullmatch(cells[0])
            kept = list(map(shared.setdefault, cells, cells)) if len(cells) > _NARROW else cells
            (comments if is_comment else rows).append(Row(line, kept))
    return rows, comments


def _delimiter(lines: list[str]) -> str:
    """The first delimiter that sets off a number in most lines. A comma comes last, since it may be a decimal mark.

    So neither titles nor the punctuation of a column of text have a say. NDBC's files alone have spaces.
    """
    head = list(islice(filter(None, map(str.strip, lines)), 4 * HEAD))
    if any(NDBC_HEADER.match(line) and "\t" not in line for line in head):
        return " "
    head = [line for line in head if not line.startswith("#")]
    counts = {mark: sum(_sets_off_a_number(mark, line) for line in head) for mark in _DELIMITERS}
    if not any(counts.values()):
        counts = {mark: sum(mark in line for line in head) for mark in _DELIMITERS}
    return next((mark for mark in _DELIMITERS if counts[mark] > 0.6 * max(counts.values())), ",")


def _sets_off_a_number(mark: str, line: str) -> bool:
    cells = re.sub(r'"([^"]*)"', lambda quoted: "0" if _is_number(quoted[1]) else "", line).split(mark)
    stripped = (_GROUPING_SPACE.sub("", cell.strip()) for cell in cells)
    return len(cells) > 1 and any(_is_number(cell) or _grouping_mark(cell) for cell in stripped)


def _split(lines: list[str], delimiter: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    # Not pandas.read_csv: it does not say which line a row came from, which every error here must name, and it takes
    # neither rows of unequal length nor the titles and comments that stand among them.
    check_cells(sum(line.count(delimiter) for line in lines), path)
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=True, strict=True)
    start = 1
    try:
        for cells in reader:
            # Two stray quotation marks, such as dittos, would join whole rows into one cell.
            if reader.line_num > start and any("\n" in c and c.count(delimiter) >= len(cells) - 1 for c in cells):
                raise csv.Error("a quoted cell runs on over another row")
            yield start, list(map(str.strip, cells))
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            f"cannot be read as a table ({error}). Check its quotation marks.", file=path, line=start
        ) from None


NDBC_HEADER = re.compile(r"#?\s*(YY|YYYY)\s+MM\s+DD\s+hh\s", re.IGNORECASE)
