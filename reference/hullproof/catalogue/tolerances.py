"""Tolerances derived from printed digits.

A printed value is known to half a unit of its last digit, and so is each printed input. The tolerance is
the first, plus the sum over the inputs of the largest change that the second makes, one input at a time.

The result is stored in the golden table, and the linter derives it again. `verify` never does, so a fault
in the reference cannot widen the tolerance that it is judged by.
"""

from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from decimal import ROUND_CEILING, Context, Decimal
from functools import partial, reduce
from operator import getitem
from typing import Any

from hullproof.catalogue.case import Case
from hullproof.catalogue.comparison import value_for
from hullproof.catalogue.golden import GoldenRow
from hullproof.errors import InputError, choose, inside
from hullproof.formats.grid import Row
from hullproof.formats.validation import validate
from hullproof.methods.declaration.fields import Inputs
from hullproof.units.text import split_quantity

Nudge = Callable[[int], Inputs]  # from a sign to the inputs with one of them moved that way


def half_unit(digits: str) -> Decimal:
    """Half a unit of the last digit. A value known to the nearest ten is written with an exponent.

    >>> [float(half_unit(digits)) for digits in ("9.438", "0.80", "9.38e-8", "6e1")]
    [0.0005, 0.005, 5e-11, 5.0]
    """
    return Decimal(5).scaleb(int(Decimal(digits).as_tuple().exponent) - 1)


def rounding_tolerances(case: Case, rows: Sequence[GoldenRow]) -> list[float]:
    """The tolerance of each row, from its own digits and those of the case's `rounded` inputs.

    It is rounded up to three digits.
    """

    def values(inputs: Inputs) -> list[float]:
        outputs = case.method.solve(inputs).outputs
        return [float(value_for(row, outputs)) for row in rows]

    nominal = values(case.inputs)
    totals = [float(half_unit(row.printed)) for row in rows]
    with inside("rounded", file=case.path):
        for nudge in (nudge for name in case.written.rounded for nudge in _nudges(case, name)):
            moved = zip(totals, nominal, values(nudge(-1)), values(nudge(1)), strict=True)
            totals = [total + max(abs(down - x), abs(up - x)) for total, x, down, up in moved]
    upwards = Context(prec=3, rounding=ROUND_CEILING)
    return [float(upwards.create_decimal(f"{total:.9g}")) for total in totals]


def _nudges(case: Case, name: str) -> Iterator[Nudge]:
    """One for each number that `name` covers: ``file.csv:column``, or a dotted key and all that is under it."""
    if ":" in name:
        file, _, column = name.rpartition(":")
        for index in range(len(choose(case.files.tables, file, name).rows)):
            yield partial(_with_cell_moved, case, file, column, index)
        return
    keys = tuple(name.split("."))
    places = [place for place in _places(case.written.inputs) if place[: len(keys)] == keys]
    if not places:
        raise InputError(f"'{name}' is not among the inputs. Name a key, or a column as 'file.csv:column'.")
    for place in places:
        yield partial(_with_value_moved, case, place)


def _places(value: Any) -> Iterator[tuple[Any, ...]]:
    """The path of keys and indices to each single value."""
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from ((key, *rest) for rest in _places(item))
    else:
        yield ()


def _moved(text: str, sign: int) -> str:
    digits, unit = split_quantity(text)
    return f"{Decimal(digits) + sign * half_unit(digits)} {unit}".strip()


def _with_value_moved(case: Case, place: tuple[Any, ...], sign: int) -> Inputs:
    written = deepcopy(case.written.inputs)
    parent = reduce(getitem, place[:-1], written)
    parent[place[-1]] = _moved(str(parent[place[-1]]), sign)
    return validate(case.method.inputs, written, case.files)


def _with_cell_moved(case: Case, file: str, column: str, index: int, sign: int) -> Inputs:
    table = case.files.tables[file]
    rows = list(table.rows)
    line, cells = rows[index].line, list(rows[index].cells)
    cells[table.index(column)] = _moved(table.grid.number_text(cells[table.index(column)], line), sign)
    rows[index] = Row(line, cells)
    files = replace(case.files, tables=case.files.tables | {file: replace(table, rows=rows)})
    return validate(case.method.inputs, case.written.inputs, files)
