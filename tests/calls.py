"""Calling a function with one argument changed, and checking what it says or refuses."""

from math import inf

import numpy as np
import pytest

from hullproof.errors import InputError, collecting_warnings
from hullproof.units import quantity as q

TURN = (-360, 360, "deg")


def said(function, *arguments, **keywords):
    """The warnings of a call, as one text."""
    with collecting_warnings() as messages:
        function(*arguments, **keywords)
    return " ".join(messages)


def making(function, **defaults):
    """`function` with those arguments, unless others are given. Text that starts with a number is a quantity."""

    def make(**changes):
        given = defaults | changes
        return function(**{k: q(v) if isinstance(v, str) and v[0] in "-0123456789" else v for k, v in given.items()})

    return make


def arguments_of(ranges):
    return [(name, key) for name, (_, keys) in ranges.items() for key in keys]


def assert_range(function, ranges, argument):
    """`ranges` has the least and the greatest value of each argument, and their unit. The refusal must state them."""
    low, high, unit = (*ranges[argument], "")[:3]
    stated = f"at least {low:g}" if high == inf else "0" if high == 0 else f"from {low:g} to {high:g}"
    for value in filter(np.isfinite, (low - 1e-9 * (abs(low) or 1), high + 1e-9 * (high or 1))):
        with pytest.raises(InputError) as refusal:
            function(**{argument: q(value, unit) if unit else value})
        assert refusal.value.field == argument
        assert refusal.value.problem.endswith(f"It must be {stated} {unit}".strip() + ".")


def assert_count(function, low, high, name):
    """The first word of `name` is the argument."""
    argument = name.split()[0]
    for value in (low - 1, high + 1):
        with pytest.raises(InputError, match=f"{argument}: is {value}. .* from {low} to {high:,}\\."):
            function(**{argument: value})
