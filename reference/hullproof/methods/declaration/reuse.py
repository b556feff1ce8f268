"""Computing a costly part once, where several methods are run on one ship."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

import joblib

from hullproof.errors import collecting_warnings, warn

Result = TypeVar("Result")

_kept: ContextVar[dict[object, tuple[Any, list[str], object]] | None] = ContextVar("kept", default=None)


@contextmanager
def reusing_results() -> Iterator[None]:
    """Keep what `computed_once` computes, until the end of the block."""
    token = _kept.set({})
    try:
        yield
    finally:
        _kept.reset(token)


def computed_once(compute: Callable[..., Result], *arguments: object, by_identity: bool = False) -> Result:
    """``compute(*arguments)``, or what that gave before for arguments with the same content.

    For frozen arguments that are slow to hash, being the same objects may stand for that. Its warnings are given each
    time, since every result that rests on it needs them.
    """
    if (kept := _kept.get()) is None:
        return compute(*arguments)
    key = (compute, *map(id, arguments)) if by_identity else joblib.hash((compute, arguments))
    if key not in kept:
        with collecting_warnings() as said:
            kept[key] = compute(*arguments), said, arguments  # which are held, so that no other object gets their ids
    for message in kept[key][1]:
        warn(message)
    result: Result = kept[key][0]
    return result
