"""Work that is spread over the cores gives what a plain loop gives."""

import os
import sys

import pytest

from hullproof.errors import InputError
from hullproof.verification import parallel

ITEMS = range(50)
forks = pytest.mark.skipif(sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="needs to fork")


@forks
def test_results_come_from_other_processes_and_in_order():
    squares, processes = zip(*parallel.parallel_map(lambda n: (n * n, os.getpid()), ITEMS), strict=True)
    assert (list(squares), os.getpid() in processes) == ([n * n for n in ITEMS], False)


def test_an_error_is_raised_whole():
    def refuse(n):
        if n == 30:
            raise InputError("is wrong.", field="thirty")

    with pytest.raises(InputError, match="thirty: is wrong"):
        list(parallel.parallel_map(refuse, ITEMS))


def test_nothing_is_lost_if_a_worker_dies():
    parent = os.getpid()
    assert list(parallel.parallel_map(lambda n: os._exit(1) if n == 9 and os.getpid() != parent else n, ITEMS)) == [
        *ITEMS
    ]


def test_nothing_is_lost_if_no_worker_starts(monkeypatch):
    def refuse(*arguments):
        raise OSError(38, "Function not implemented")

    monkeypatch.setattr(parallel, "ProcessPoolExecutor", refuse)
    assert list(parallel.parallel_map(str, ITEMS)) == list(map(str, ITEMS))
