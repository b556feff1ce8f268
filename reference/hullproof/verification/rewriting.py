"""A case with some of its inputs changed, wherever they lie among its tables."""

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any, TypeAlias

from hullproof.catalogue.case import Case
from hullproof.methods.declaration.fields import Inputs
from hullproof.methods.declaration.tabular import Column
from hullproof.units import Quantity

Change: TypeAlias = Callable[[str, Any], Any]
"""From an input's name and value to its new value. Returning the same object leaves it alone."""


def rewritten(case: Case, change: Change) -> Case | None:
    """The changed case, or None if the change applies to none of its inputs."""
    inputs = _rewrite("", case.inputs, change)
    return None if inputs is case.inputs else replace(case, inputs=inputs)


def _rewrite(name: str, value: Any, change: Change) -> Any:
    if value is None or (changed := change(name, value)) is not value:
        return value if value is None else changed
    if isinstance(value, list):
        items = [_rewrite(name, item, change) for item in value]
        return value if all(new is old for new, old in zip(items, value, strict=True)) else items
    if isinstance(value, Inputs | dict):
        fields = dict(value)
        update = {key: new for key, old in fields.items() if (new := _rewrite(key, old, change)) is not old}
        if update:
            return fields | update if isinstance(value, dict) else value.model_copy(update=update)
    return value


def of_numbers(names: Collection[str], function: Callable[[Any], Any]) -> Change:
    """The change that passes every number, quantity or column with one of those names through `function`."""

    def change(name: str, value: Any) -> Any:
        if name in names and isinstance(value, Column):
            return replace(value, values=function(value.values))
        return function(value) if name in names and isinstance(value, (float, Quantity)) else value  # type: ignore[misc]

    return change


def times(factor: float, *names: str) -> Change:
    """The change that multiplies those inputs."""
    return of_numbers(names, lambda value: value * factor)
