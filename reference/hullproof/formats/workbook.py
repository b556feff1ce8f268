"""The cells of an xlsx file, as text."""

import io
import re
import warnings
import zipfile
from pathlib import Path
from typing import Any

from hullproof.errors import InputError
from hullproof.formats.limits import LARGEST_FILE, check_cells, check_lines
from hullproof.formats.text import read_bytes

_LARGEST_PART = 10 * 2**20  # of those that openpyxl holds as a whole, such as the styles
_STREAMED = re.compile(r"xl/(worksheets/[^/]*|sharedStrings\.xml|calcChain\.xml|media/.*|pivotCache/.*)")
_IN_PER_CENT = ("%", "%]", "%)")


def is_workbook(path: Path) -> bool:
    """Whether the name is that of an xlsx file."""
    return path.suffix.lower() in (".xlsx", ".xlsm")


def sheet_rows(path: Path) -> list[tuple[int, list[str]]]:
    """The number and the cells of each filled row, of the only sheet that has any."""
    data = read_bytes(path)
    try:
        _check_size(data, path)
        with warnings.catch_warnings(action="ignore"):
            sheets = {sheet.title: _rows(sheet, data, path) for sheet in _opened(data, results=True).worksheets}
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML readers raise
        raise InputError("cannot be read as a workbook. Save it again as xlsx or CSV.", file=path) from None
    filled = [name for name, rows in sheets.items() if rows]
    if len(filled) > 1:
        raise InputError(f"has several sheets ({', '.join(filled)}). Save the one you mean alone.", file=path)
    return sheets[filled[0]] if filled else []


def _check_size(data: bytes, path: Path) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        sizes = [(member.file_size, member.filename) for member in archive.infolist()]
    if sum(size for size, _ in sizes) > LARGEST_FILE:
        raise InputError(f"unpacks to over {LARGEST_FILE >> 20} MiB. Save it as CSV.", file=path)
    if sum(size for size, name in sizes if not _STREAMED.fullmatch(name)) > _LARGEST_PART:
        raise InputError(f"has over {_LARGEST_PART >> 20} MiB of styles and the like. Save it as CSV.", file=path)


def _opened(data: bytes, *, results: bool) -> Any:
    import openpyxl  # slow to import, and seldom needed

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)
    sheets: list[Any] = book.worksheets
    for sheet in sheets:
        sheet.reset_dimensions()  # some programs state a wrong size
    return book


def _rows(sheet: Any, data: bytes, path: Path) -> list[tuple[int, list[str]]]:
    rows, count = [], 0
    empty: dict[int, list[int]] = {}
    in_per_cent: set[int] = set()
    for line, cells in enumerate(sheet.rows, start=1):
        count += len(cells)
        check_lines(line, path)
        check_cells(count, path)
        texts = [""] * len(cells)
        for i, cell in enumerate(cells):
            if cell.value is None:
                if cell.data_type == "n" and hasattr(cell, "row"):  # not one of openpyxl's own fillers
                    empty.setdefault(line, []).append(i)
                continue
            texts[i] = str(cell.value).strip()
            if texts[i].endswith(_IN_PER_CENT):
                in_per_cent.add(i)
            elif i in in_per_cent and cell.data_type == "n" and "%" in cell.number_format:
                raise InputError(
                    f"shows {texts[i]} as a percentage, under a heading in %. Give the column a plain number format, "
                    "and check its values.",
                    file=path,
                    line=line,
                )
        if any(texts):
            rows.append((line, texts))
    if empty:
        _check_formulas(_opened(data, results=False)[sheet.title], empty, path)
    return rows


def _check_formulas(sheet: Any, empty: dict[int, list[int]], path: Path) -> None:
    """A script can save a formula without its result, which must not pass for a blank."""
    for line, written in enumerate(sheet.values, start=1):
        if any(written[i] for i in empty.get(line, [])):
            raise InputError("has a formula with no result. Open and save it in a spreadsheet.", file=path, line=line)
