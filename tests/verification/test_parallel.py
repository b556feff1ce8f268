"""Work that is spread over the cores gives what a plain loop gives."""

import os
import pickle
import subprocess
import sys

import joblib
import pytest

from hullproof.catalogue.case import Case
from hullproof.errors import InputError
from hullproof.units import quantity
from hullproof.verification.parallel import parallel_map
from tests.support import catalogue

ITEMS = range(50)
several_cores = pytest.mark.skipif(joblib.cpu_count() < 2, reason="there is one core")


@several_cores
def test_results_come_from_other_processes_and_in_order():
    squares, processes = zip(*parallel_map(lambda n: (n * n, os.getpid()), ITEMS), strict=True)
    assert (list(squares), os.getpid() in processes) == ([n * n for n in ITEMS], False)


@several_cores
def test_a_case_of_every_method_goes_to_a_worker_and_back():
    """A case that could not would be solved here, and only the time would show it."""
    cases = list({entry.case.method.name: entry.case for entry in catalogue().values()}.values())
    returned, processes = zip(*parallel_map(lambda case: (case, os.getpid()), cases), strict=True)
    assert os.getpid() not in processes
    assert all(copy.method is case.method for copy, case in zip(returned, cases, strict=True))


def test_a_worker_solves_a_case_as_this_process_does():
    case = catalogue()["synthetic/spreading"].case
    assert [solution.outputs for solution in parallel_map(Case.solve, [case] * 50)] == [case.solve().outputs] * 50


def test_a_pickled_quantity_keeps_its_registry():
    assert pickle.loads(pickle.dumps(quantity("1 Hz"))).m_as("rad/s") == pytest.approx(6.283185307)


def test_the_first_error_is_raised_whole():
    def refuse(n):
        if n >= 30:
            raise InputError("is wrong.", field=f"item {n}")

    with pytest.raises(InputError, match="item 30: is wrong"):
        list(parallel_map(refuse, ITEMS))


def test_nothing_is_lost_if_a_worker_dies():
    parent = os.getpid()
    assert list(parallel_map(lambda n: os._exit(1) if n == 9 and os.getpid() != parent else n, ITEMS)) == [*ITEMS]


def test_nothing_is_lost_if_no_worker_starts(monkeypatch):
    def refuse(*arguments, **options):
        raise OSError(38, "Function not implemented")

    monkeypatch.setattr(joblib, "Parallel", refuse)
    assert list(parallel_map(str, ITEMS)) == list(map(str, ITEMS))


@several_cores
@pytest.mark.skipif(os.name != "posix", reason="only there can a worker tell that its parent is gone")
def test_the_workers_end_when_their_parent_is_killed():
    code = """if True:
        import os
        from hullproof.verification.parallel import parallel_map
        print(os.getpid() in parallel_map(lambda n: os.getpid(), range(50)), flush=True)
        os.kill(os.getpid(), 9)
    """
    # The pipe stays open for as long as any worker lives.
    assert (
        subprocess.run([sys.executable, "-c", code], capture_output=True, timeout=60, check=False).stdout == b"False\n"
    )
