"""Subset simulation, for a rare failure that has no usable design point."""

from math import sqrt

import numpy as np
from scipy import stats

from hullproof.errors import ConvergenceError
from hullproof.reliability.limit_state import LimitState
from hullproof.reliability.sampling import (
    SampledProbability,
    check_draws,
    generator,
    margins,
    normal_interval,
    tail_share,
)
from hullproof.units.arguments import FloatArray, whole

RUNS = 25
_CHAIN = 10  # each level keeps one sample in this many, and grows a chain of this length from it
_MOST_LEVELS = 20
_MOST_DRAWS = 200_000_000  # in a level, of which one run's are in memory at a time
_ACCEPTANCE = 0.44


def subset_simulation(
    *, limit_state: LimitState, samples: int, seed: int, confidence: float = 0.95
) -> SampledProbability:
    """Reach the failure region through levels of g, each a tenth as likely as the last.

        Pf = product of the shares under each level

    Each level's samples come from Markov chains with the proposal v = sqrt(1 - s^2) u + s (a standard normal),
    where s adapts towards 44 % acceptance. The `samples` of a level are split among 25 independent runs, and the
    interval is Student's over those, so it allows for the chains' correlation. It cannot show a failure region
    that g does not fall towards. It needs 25,000 samples or more, and reaches down to 1e-20.
    """
    rng, per_run = generator(seed), whole(samples, "samples", (25_000, 10_000_000)) // RUNS
    check_draws(samples, len(limit_state.names), _MOST_DRAWS)
    estimates, evaluations = np.array([_one_run(limit_state, per_run, rng) for _ in range(RUNS)]).T
    quantile = float(stats.t.isf(tail_share(confidence), RUNS - 1))
    return normal_interval(
        estimates.mean(), estimates.std(ddof=1) / sqrt(RUNS), quantile, confidence, int(evaluations.sum())
    )


def _one_run(limit_state: LimitState, samples: int, rng: np.random.Generator) -> tuple[float, int]:
    u = rng.standard_normal((samples, len(limit_state.names)))
    g, probability, evaluations, spread = margins(limit_state, u), 1.0, samples, 0.6
    for _ in range(_MOST_LEVELS):
        level = max(0.0, float(np.quantile(g, 1 / _CHAIN)))
        under = g < level
        probability *= under.mean()
        if not under.any():
            break
        if level == 0:
            return probability, evaluations
        u, g, spread = _chains(limit_state, u[under], g[under], level, spread, round(samples / under.sum()), rng)
        evaluations += g.size
    raise ConvergenceError("subset simulation did not reach g < 0. Check that it can.", field="limit_state")


def _chains(
    limit_state: LimitState,
    u: FloatArray,
    g: FloatArray,
    level: float,
    spread: float,
    steps: int,
    rng: np.random.Generator,
) -> tuple[FloatArray, FloatArray, float]:
    """All the states of chains that start at `u` and stay under the level, and the spread that they ended with."""
    states, values = [], []
    for _ in range(steps):
        proposal = sqrt(1 - spread**2) * u + spread * rng.standard_normal(u.shape)
        proposed = margins(limit_state, proposal)
        accepted = proposed < level
        u, g = np.where(accepted[:, None], proposal, u), np.where(accepted, proposed, g)
        states.append(u)
        values.append(g)
        spread = min(1.0, spread * float(np.exp((accepted.mean() - _ACCEPTANCE) / 2)))
    return np.concatenate(states), np.concatenate(values), spread
