"""The cells of a CSV or xlsx file as text, and how that file writes its numbers."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from hullproof.errors import InputError
from hullproof.formats.text import LARGEST_FILE, read_bytes, read_text
from hullproof.units.text import plain_number

_DELIMITERS = ("\t", ";", ",")
_ROWS_SEARCHED = 5000
_PUNCTUATED = re.compile(r"[-+−–]?\d*[.,][\d.,]*(?:[eEdD][-+−–]?\d+)?")
_GROUPED = {
    mark: re.compile(rf"[-+−–]?[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+(?:[{other}]\d+)?") for mark, other in (",.", ".,")
}
_GROUPING_SPACE = re.compile(r"(?<=\d)[\u00a0\u202f\u2009'](?=\d{3}(?!\d))")
_OTHER_MARK = {".": ",", ",": "."}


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
    def _decimal_marks(self) -> set[str]:
        """The marks that some cell proves to be decimal, as "1,5" does and "1,500" does not."""
        proven = set()
        for row in self.rows[:_ROWS_SEARCHED]:
            for cell in row.cells:
                if _PUNCTUATED.fullmatch(cell):
                    mark = "." if cell.rfind(".") > cell.rfind(",") else ","
                    if not _GROUPED[mark].fullmatch(cell):
                        proven.add(mark)
        return proven

    def number_text(self, cell: str, line: int, field: str | None = None) -> str:
        """A cell's number with a decimal point and no grouping, and with its digits kept."""
        try:
            if not cell:
                raise InputError("is blank. Fill it in, or take the row out.")
            return plain_number(self._with_decimal_point(_GROUPING_SPACE.sub("", cell)))
        except InputError as error:
            raise InputError(error.problem, file=self.path, line=line, field=field) from None

    def _with_decimal_point(self, cell: str) -> str:
        if "," not in cell and (self.delimiter in (",", None) or "." not in cell):
            return cell
        grouping = next((mark for mark in ",." if _GROUPED[mark].fullmatch(cell)), None)
        if grouping is None:
            return cell.replace(",", ".")
        if _OTHER_MARK[grouping] in cell or self._decimal_marks == {_OTHER_MARK[grouping]}:
            return cell.replace(grouping, "").replace(",", ".")
        if self._decimal_marks == {grouping} or (grouping == "." and self.delimiter != ";" and not self._decimal_marks):
            return cell.replace(",", ".")
        raise InputError(
            f"'{cell}' is ambiguous: '{grouping}' may mark decimals or thousands. Save the file with commas "
            "between cells, decimal points and no thousands separators."
        )


def read_grid(path: Path) -> Grid:
    """Read the only filled sheet of an xlsx file, or text with tabs, semicolons or commas between cells."""
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        delimiter, lines = None, _sheet_rows(path)
    else:
        text = read_text(path)
        delimiter = _delimiter(text)
        lines = _text_rows(text, delimiter, path)
    rows: list[Row] = []
    comments: list[Row] = []
    for line, cells in lines:
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            (comments if cells[0].startswith("#") else rows).append(Row(line, cells))
    if not rows:
        raise InputError("holds no table. Check that it is the right file.", file=path)
    return Grid(path, rows, comments, delimiter)


def _delimiter(text: str) -> str:
    """The first delimiter that most lines hold. A comma comes last, since it may be a decimal mark."""
    unquoted = re.sub(r'"[^"]*"', "", text[:20_000])
    lines = [line for line in unquoted.split("\n") if line.strip() and not line.startswith("#")]
    return next((mark for mark in _DELIMITERS if sum(mark in line.strip() for line in lines) > 0.6 * len(lines)), ",")


def _text_rows(text: str, delimiter: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for cells in reader:
            yield reader.line_num, [cell.strip() for cell in cells]
    except csv.Error as error:
        raise InputError(
            f"cannot be read as a table ({error}). Check its quotation marks.", file=path, line=reader.line_num
        ) from None


def _sheet_rows(path: Path) -> Iterator[tuple[int, list[str]]]:
    import openpyxl  # slow to import, and seldom needed

    data = io.BytesIO(read_bytes(path))
    try:
        with zipfile.ZipFile(data) as archive:
            if sum(member.file_size for member in archive.infolist()) > LARGEST_FILE:
                raise InputError(f"unpacks to over {LARGEST_FILE >> 20} MiB. Save it as CSV.", file=path)
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (openpyxl.load_workbook(data, read_only=True, data_only=only) for only in (True, False))
            sheets = {sheet.title: _cell_texts(sheet, formulas[sheet.title], path) for sheet in values.worksheets}
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML readers raise
        raise InputError("cannot be read as a workbook. Save it again as xlsx or CSV.", file=path) from None
    filled = [name for name, rows in sheets.items() if any(map(any, rows))]
    if len(filled) > 1:
        raise InputError(f"has several sheets ({', '.join(filled)}). Save the one you mean alone.", file=path)
    return enumerate(sheets[filled[0]] if filled else [], start=1)


def _cell_texts(values: Any, formulas: Any, path: Path) -> list[list[str]]:
    """A script can save a formula without its result, which must not pass for a blank."""
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs state a wrong size
    rows = []
    for line, (cells, written) in enumerate(zip(values.rows, formulas.values, strict=True), start=1):
        if any(
            cell.value is None and cell.data_type == "n" and text for cell, text in zip(cells, written, strict=True)
        ):
            raise InputError("has a formula with no result. Open and save it in a spreadsheet.", file=path, line=line)
        rows.append(["" if cell.value is None else str(cell.value).strip() for cell in cells])
    return rows
