"""Using every core for work that is the same for many items, and showing its progress."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from typing import Any, TypeAlias, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_FEWEST_ITEMS = 24
_MOST_WORKERS = 8
_BATCH = 4
_job: list[Any] = []  # in a worker: the function and the items, which it inherits and so need not be pickled


Progress: TypeAlias = Callable[[Sequence[Any], str], Iterable[Any]]
"""Gives back the items, and may show how far it has got with doing something to them."""


def no_progress(items: Sequence[Item], doing: str) -> Iterable[Item]:
    """The `Progress` that shows nothing."""
    return items


def parallel_map(function: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Result]:
    """As `map`. Only Linux forks safely, so elsewhere it is just that.

    A batch that fails in a worker, for whatever reason, is done again here, where its error is raised.
    """
    workers = min(len(os.sched_getaffinity(0)), _MOST_WORKERS) if sys.platform == "linux" else 1
    if workers < 2 or len(items) < _FEWEST_ITEMS:
        yield from map(function, items)
        return
    batches = [slice(start, start + _BATCH) for start in range(0, len(items), _BATCH)]
    pool, futures = None, dict[int, Future[list[Result]]]()
    try:
        try:
            pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _adopt, (function, items))
            futures = {batch.start: pool.submit(_work, batch) for batch in batches}
        except (OSError, RuntimeError):  # some sandboxes allow no processes, or no semaphores
            pass
        for batch in batches:
            future = futures.get(batch.start)
            yield from future.result() if future and not future.exception() else map(function, items[batch])
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


def _adopt(function: Callable[[Any], Any], items: Sequence[Any]) -> None:
    """Leave Ctrl-C to the parent, and end with it however it ends."""

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    _job[:] = function, items
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()


def _work(batch: slice) -> list[Any]:
    function, items = _job
    return list(map(function, items[batch]))
