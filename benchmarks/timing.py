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


def best_time(job: Callable[[], ArrayLike], seconds: float = 2.0) -> float:
    """The shortest of five or more runs, after one that warms the caches."""
    job()
    times: list[float] = []
    while len(times) < 5 or sum(times) < seconds:
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return min(times)


def run(race: Race) -> bool:
    """Print a line for each peer. True if the results agree, and the target is met against the fastest."""
    ours, result, met = best_time(race.ours), np.asarray(race.ours()), True
    for peer, job in race.peers.items():
        theirs, difference = best_time(job), np.abs(np.asarray(job()) / result - 1).max()
        good = theirs / ours >= race.target and difference <= race.agreement
        met &= bool(good)
        print(
            f"{race.name}: {1e3 * ours:.2f} ms; {peer}: {1e3 * theirs:.2f} ms; {theirs / ours:.1f} times faster "
            f"(target {race.target:g}); results differ by {difference:.1e} (allowed {race.agreement:g}): "
            f"{'met' if good else 'MISSED'}"
        )
    return met
