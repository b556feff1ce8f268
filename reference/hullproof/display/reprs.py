"""Short, readable reprs."""

from collections.abc import Mapping, Sequence
from dataclasses import fields
from typing import Any

import numpy as np
from pint.facets.plain import PlainQuantity

from hullproof.units.registry import spell

_MOST_ITEMS = 4
_LONGEST_PART = 90


class Readable:
    """A base for a dataclass with ``repr=False``. Numbers show five digits, and arrays their size and their range."""

    def __repr__(self) -> str:
        shown = (field for field in fields(self) if field.repr)  # type: ignore[arg-type]
        names = (field.name for field in shown if field.default is not None or getattr(self, field.name) is not None)
        return f"{type(self).__name__}({', '.join(f'{name}={self._brief(name)}' for name in names)})"

    def _brief(self, name: str) -> str:
        return brief(getattr(self, name))


def brief(value: Any, unit: str = "") -> str:
    """A value in a few words. Bare numbers are shown with `unit`.

    >>> from hullproof.units import quantity
    >>> brief(quantity("9.438927 GN*m")), brief(quantity([0, 150, 300], "m"))
    ('9.4389 GN*m', '<3 values, 0 to 300 m>')
    """
    if isinstance(value, PlainQuantity):
        return _numbers(np.asarray(value.magnitude), spell(value.units))
    if isinstance(value, np.ndarray | float):
        return _numbers(np.asarray(value), unit)
    if isinstance(value, Mapping):
        text = "{" + ", ".join(f"{key!r}: {brief(item)}" for key, item in value.items()) + "}"
        return text if len(text) <= _LONGEST_PART else f"<{len(value)} items>"
    if isinstance(value, Sequence) and not isinstance(value, str):
        return f"[{', '.join(map(brief, value))}]" if len(value) <= _MOST_ITEMS else f"<{len(value)} items>"
    text = repr(value)
    return f"<{type(value).__name__}>" if isinstance(value, Readable) and len(text) > _LONGEST_PART else text


def _numbers(values: np.ndarray, unit: str) -> str:
    values, unit = values + 0.0, f" {unit}" if unit else ""  # no negative zero
    if not values.ndim:
        return f"{values:.5g}{unit}"
    size = " x ".join(map(str, values.shape))
    if np.iscomplexobj(values) or not values.size:
        return f"<{size} {'complex ' * np.iscomplexobj(values)}values>"
    return f"<{size} values, {values.min():.5g} to {values.max():.5g}{unit}>"
