"""Using every core for work that is the same for many items, and showing its progress."""

import gc
import os
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any, TypeAlias, TypeVar

import joblib

Item = TypeVar("Item")
Result = TypeVar("Result")

_FEWEST_ITEMS = 40  # a worker takes seconds to import the libraries, and fewer items are done sooner without one
_MOST_WORKERS = 8
_IDLE_SECONDS = 20  # long enough to go from the cases to their plots, and short enough not to linger in a notebook

Progress: TypeAlias = Callable[[Sequence[Any], str], Iterable[Any]]
"""Gives back the items, and may show how far it has got with doing something to them."""


def no_progress(items: Sequence[Item], doing: str) -> Iterable[Item]:
    """The `Progress` that shows nothing."""
    return items


def parallel_map(function: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Result]:
    """As `map`, in other processes.

    After any failure there, the rest is done here. So a bad item raises its own error, in its turn, and nothing is
    lost where a worker dies or a sandbox allows none.
    """
    done, workers = 0, min(joblib.cpu_count(), _MOST_WORKERS)
    if workers > 1 and len(items) >= _FEWEST_ITEMS:
        with suppress(Exception):
            pool = joblib.Parallel(
                workers,
                return_as="generator",
                max_nbytes=None,
                idle_worker_timeout=_IDLE_SECONDS,
                initializer=_start_worker,
                initargs=(os.getpid(),),
            )
            for result in pool(map(joblib.delayed(function), items)):
                yield result
                done += 1
    yield from map(function, items[done:])


def _start_worker(parent: int) -> None:
    """Joblib's workers would outlive a parent that is killed, and hold its terminal or its pipe open."""

    def end_with_parent() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    gc.set_threshold(200_000)  # as the command line does for its own process
    if os.name == "posix":  # elsewhere, an orphan keeps its parent's number
        threading.Thread(target=end_with_parent, daemon=True).start()
