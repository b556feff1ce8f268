"""How a comparison is timed and judged."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike


@dataclass(frozen=True)
class Race:
    """One job, done by the reference and by its peers. Each returns the results that must agree."""

    name: str
    ours: Callable[[], ArrayLike]
    peers: Mapping[str, Callable[[], ArrayLike]]
    agreement: float
    target: float


def best_times(*jobs: Callable[[], ArrayLike], seconds: float = 4.0) -> list[float]:
    """The shortest of five or more turns of each job. They take turns, so that a slow spell falls on all alike.

    A turn is two runs, since the first may find the caches full of the other job.
    """
    times: list[list[float]] = [[] for _ in jobs]
    while len(times[0]) < 10 or sum(map(sum, times)) < seconds:
        for job, own in zip(jobs, times, strict=True):
            for _ in range(2):
                start = time.perf_counter()
                job()
                own.append(time.perf_counter() - start)
    return list(map(min, times))


def run(race: Race) -> bool:
    """Print a line for each peer. True if the results agree, and the target is met against the fastest."""
    result, met = np.asarray(race.ours()), True
    for peer, job in race.peers.items():
        (ours, theirs), difference = best_times(race.ours, job), np.abs(np.asarray(job()) / result - 1).max()
        good = theirs / ours >= race.target and difference <= race.agreement
        met &= bool(good)
        print(
            f"{race.name}: {1e3 * ours:.2f} ms; {peer}: {1e3 * theirs:.2f} ms; {theirs / ours:.1f} times faster "
            f"(target {race.target:g}); results differ by {difference:.1e} (allowed {race.agreement:g}): "
            f"{'met' if good else 'MISSED'}"
        )
    return met
