"""Computing a costly part once, where several methods are run on one ship."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

import joblib

from hullproof.errors import collecting_warnings, warn

Result = TypeVar("Result")

_kept: ContextVar[dict[str, tuple[Any, list[str]]] | None] = ContextVar("kept", default=None)


@contextmanager
def reusing_results() -> Iterator[None]:
    """Keep what `computed_once` computes, until the end of the block."""
    token = _kept.set({})
    try:
        yield
    finally:
        _kept.reset(token)


def computed_once(compute: Callable[..., Result], *arguments: object) -> Result:
    """``compute(*arguments)``, or what that gave before for arguments with the same content.

    Its warnings are given each time, since every result that rests on it needs them.
    """
    if (kept := _kept.get()) is None:
        return compute(*arguments)
    if (key := joblib.hash((compute, arguments))) not in kept:
        with collecting_warnings() as said:
            kept[key] = compute(*arguments), said
    for message in kept[key][1]:
        warn(message)
    result: Result = kept[key][0]
    return result
