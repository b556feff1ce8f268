"""A problem as the JSON object that a tool is sent. protocol.schema.json and docs/protocol.md describe it."""

from collections.abc import Mapping, Sequence
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np

from hullproof.loads import TransferFunction
from hullproof.methods.declaration.fields import Inputs
from hullproof.methods.declaration.tabular import Column
from hullproof.units import Quantity, quantity
from hullproof.units.registry import describe, spell
from hullproof.units.text import parse_unit
from hullproof.verification.problems import Problem

PROTOCOL = 1

Units = Sequence[str]
SI: Units = (
    *("", "m", "m^2", "m^3", "m^4", "m^6", "s", "deg", "rad/s", "m/s", "m/s^2"),
    *("kg", "kg/m", "kg/m^3", "N", "N*m", "Pa"),
)


def request(problem: Problem, units: Units = SI) -> dict[str, Any]:
    """Each quantity is in the first of `units` that fits it, or else in its own."""
    return {
        "protocol": PROTOCOL,
        "case": problem.case.id,
        "method": problem.case.method.name,
        "inputs": _plain(problem.case.inputs, units),
        "outputs": {name: _wanted(problem, name, units) for name in problem.by_output},
    }


def _wanted(problem: Problem, output: str, units: Units) -> dict[str, Any]:
    declared, questions = problem.declared(output), problem.by_output[output]
    row = questions[0].row
    if row.number is None:
        return {"dimension": "a word", "unit": ""}
    unit = spell(parse_unit(row.unit)) if declared.unit is None else declared.unit
    wanted: dict[str, Any] = {"dimension": describe(parse_unit(unit)), "unit": unit}
    if axis := declared.axis:
        places: list[Any] = [question.place for question in questions]
        where = {"value": places, "unit": ""} if axis.unit is None else _quantity(quantity(places, axis.unit), units)
        wanted["at"] = {"name": axis.named_for(problem.case.inputs), **where}
    return wanted


def _plain(value: Any, units: Units) -> Any:
    if isinstance(value, Quantity):  # type: ignore[misc]
        return _quantity(value, units)
    if isinstance(value, Column):
        return _quantity(value.values, units) | {"labels": list(value.labels)}
    if isinstance(value, Inputs | Mapping):
        return {name: _plain(item, units) for name, item in dict(value).items() if item is not None}
    if is_dataclass(value):
        table = _plain({field.name: getattr(value, field.name) for field in fields(value)}, units)
        table.pop("dropped", None)
        if isinstance(value, TransferFunction):  # a moment per metre is not a force
            response = _quantity(value.amplitude * quantity("1 m"), units)
            table["amplitude"] = {"value": response["value"], "unit": f"{response['unit'] or '1'}/m"}
        return table
    if isinstance(value, list | tuple):
        return [_plain(item, units) for item in value]
    return value.tolist() if isinstance(value, np.ndarray) else value


def unit_for(value: Quantity, units: Units) -> str:
    """The first of `units` that has the value's dimension, or else its own."""
    return next((unit for unit in units if parse_unit(unit).dimensionality == value.dimensionality), spell(value.units))


def _quantity(value: Quantity, units: Units) -> dict[str, Any]:
    unit = unit_for(value, units)
    return {"value": np.asarray(value.m_as(parse_unit(unit)), dtype=float).tolist(), "unit": unit}
