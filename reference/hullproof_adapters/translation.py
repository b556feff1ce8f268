"""From a request's quantities to plain numbers, and from plain numbers to a reply."""

from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

import numpy as np

from hullproof.units import quantity

Json: TypeAlias = dict[str, Any]
Handler: TypeAlias = Callable[[Json, Json], Json | None]
"""From a request's inputs and wanted outputs to the outputs, or to None if an option is not offered."""


def number(given: Json, unit: str) -> Any:
    """A quantity's value, or values, in that unit."""
    return quantity(given["value"], given["unit"]).m_as(unit)


def base_factor(unit: str) -> float:
    """One of that unit, in SI base units."""
    return float(quantity(1.0, unit).to_base_units().magnitude)


def output(value: Any, unit: str = "") -> Json:
    """One value, or a list in the order wanted."""
    return {"value": np.asarray(value, dtype=float).tolist(), "unit": unit}


def reply(request: Json, *handlers: Handler) -> Json:
    """The answer of the handler that is named after the request's method."""
    handler = next((handler for handler in handlers if handler.__name__ == request["method"]), None)
    outputs = handler(request["inputs"], request["outputs"]) if handler else None
    wanted = {name: value for name, value in (outputs or {}).items() if name in request["outputs"]}
    return {"outputs": wanted} if wanted else {"not_offered": True}


def variables(inputs: Json) -> tuple[dict[str, float], dict[str, Json]]:
    """A limit state's constants, and its random variables with each spread as `std`, all in SI base units."""

    def plain(value: Any) -> Any:
        return value["value"] * base_factor(value["unit"]) if isinstance(value, dict) else value

    constants = {name: plain(x) for name, x in inputs["variables"].items() if "distribution" not in x}
    random = {
        name: {k: plain(v) for k, v in x.items()} for name, x in inputs["variables"].items() if name not in constants
    }
    for x in random.values():
        if "cov" in x:
            x["std"] = x["cov"] * abs(x["mean"])
    return constants, random


def form_outputs(
    wanted: Json, point: Mapping[str, float], alpha: Mapping[str, float], importance: Mapping[str, float]
) -> Json:
    """FORM's outputs for each variable, from a design point in SI base units."""
    outputs = {
        key: output(x / base_factor(wanted[key]["unit"]), wanted[key]["unit"])
        for name, x in point.items()
        if (key := f"design_point.{name}") in wanted
    }
    tables = {key: table for key, table in {"alpha": alpha, "importance": importance}.items() if key in wanted}
    return outputs | {
        key: output([table[name] for name in wanted[key]["at"]["value"]]) for key, table in tables.items()
    }


def all_round(rao: Json) -> tuple[Any, Any, Any, str]:
    """A transfer function's frequencies, headings all round, and amplitudes, with the response's unit."""
    headings, amplitude = np.round(number(rao["heading"], "deg"), 9) % 360, np.array(rao["amplitude"]["value"])
    if headings.max() <= 180:
        headings, amplitude = np.append(headings, -headings % 360), np.vstack([amplitude, amplitude])
    headings, rows = np.unique(headings, return_index=True)
    return number(rao["frequency"], "rad/s"), headings, amplitude[rows], rao["amplitude"]["unit"].removesuffix("/m")
