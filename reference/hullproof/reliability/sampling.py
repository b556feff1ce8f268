"""Failure probabilities by sampling, each with a confidence interval. The same seed gives the same result."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import sqrt

import numpy as np
from scipy import stats
from scipy.special import log_ndtr, softmax

from hullproof.display.reprs import Readable
from hullproof.errors import InputError, warn
from hullproof.reliability.first_order import FormResult
from hullproof.reliability.limit_state import LimitState
from hullproof.units.arguments import SEEDS, FloatArray, scalar, whole

SAMPLES = (100, 100_000_000)
_MOST_DRAWS = 2_000_000_000
_BATCH = 100_000  # numbers at a time, which keeps the work in the cache and the memory flat
_NOISY = 0.1


@dataclass(frozen=True, kw_only=True, repr=False)
class SampledProbability(Readable):
    """An estimate with its two-sided interval. `cov` is its standard error over itself: infinite with no failure."""

    failure_probability: float
    lower: float
    upper: float
    confidence: float
    cov: float
    evaluations: int

    def __post_init__(self) -> None:
        if self.cov > _NOISY:
            seen = (
                f"has a CoV of {self.cov:.0%}"
                if self.failure_probability
                else "saw no failure, so only its upper bound counts"
            )
            warn(f"The sampled probability {seen}. Take more samples, or another method.")


def generator(seed: int) -> np.random.Generator:
    """The random numbers of that seed."""
    return np.random.default_rng(whole(seed, "seed", SEEDS))


def tail_share(confidence: float) -> float:
    """What a two-sided interval leaves out on each side."""
    return (1 - scalar(confidence, "", "confidence", (0.5, 0.999999))) / 2


def margins(limit_state: LimitState, u: FloatArray) -> FloatArray:
    """The values of g at sampled points. One that is not a number must not be counted as safe."""
    g = limit_state.at(u)
    if np.isnan(g).any():
        point = ", ".join(f"{name} = {x:.4g~}" for name, x in limit_state.point(u[np.argmax(np.isnan(g))]).items())
        raise InputError(
            f"has no value at a sampled point ({point[:200]}). Make it hold everywhere.", field="limit_state"
        )
    return g


def check_draws(samples: int, variables: int, most: int) -> None:
    """Refuse more random numbers than `most`."""
    if samples * variables > most:
        raise InputError(
            f"times the {variables} random variables is over {most:,}. Take {most // variables:,} or fewer.",
            field="samples",
        )


def _batches(rng: np.random.Generator, samples: int, dimensions: int) -> Iterator[FloatArray]:
    rows = max(2000, _BATCH // dimensions)
    check_draws(whole(samples, "samples", SAMPLES), dimensions, _MOST_DRAWS)
    for start in range(0, samples, rows):
        yield rng.standard_normal((dimensions, min(rows, samples - start))).T


def monte_carlo(*, limit_state: LimitState, samples: int, seed: int, confidence: float = 0.95) -> SampledProbability:
    """Crude Monte Carlo: the share of n samples that fail.

        cov = sqrt((1 - Pf) / (n Pf))

    The interval is Clopper and Pearson's, which holds for any count, zero included. It assumes nothing of the
    limit state, but needs about 400 / Pf samples for a CoV of 5 %.
    """
    tail, n = tail_share(confidence), samples
    failures = sum(
        int(np.sum(margins(limit_state, u) < 0)) for u in _batches(generator(seed), n, len(limit_state.names))
    )
    return SampledProbability(
        failure_probability=failures / n,
        lower=float(stats.beta.ppf(tail, failures, n - failures + 1)) if failures else 0.0,
        upper=float(stats.beta.isf(tail, failures + 1, n - failures)) if failures < n else 1.0,
        confidence=confidence,
        cov=sqrt(1 / failures - 1 / n) if failures else np.inf,
        evaluations=n,
    )


def importance_sampling(*, design: FormResult, samples: int, seed: int, confidence: float = 0.95) -> SampledProbability:
    """Sample unit normals centred on the design points u_j of a converged FORM result, and weigh each failure.

        Pf = mean of 1(g < 0) / sum(c_j exp(u . u_j - |u_j|^2 / 2))

    Half of the samples are shared out by the points' own probabilities, and half equally, which gives the c_j.
    The interval is from the central limit theorem. It cannot show a failure region that is far from every
    design point. It needs a positive beta.
    """
    if design.beta <= 0:
        raise InputError("needs a positive beta. Failure is not rare here, so use monte_carlo.", field="sampling")
    points = [point for point in (design, *design.others) if point.beta > 0]
    centres = np.array([[point.beta * cosine for cosine in point.alpha.values()] for point in points])
    shares = (softmax([log_ndtr(-point.beta) for point in points]) + 1 / len(points)) / 2
    offsets = np.log(shares) - np.sum(centres**2, axis=1) / 2
    rng, total, squares = generator(seed), 0.0, 0.0
    for u in _batches(rng, samples, centres.shape[1]):
        u += np.repeat(centres, rng.multinomial(len(u), shares), axis=0)
        failed = u[margins(design.limit_state, u) < 0]
        weights = np.exp(-np.logaddexp.reduce(failed @ centres.T + offsets, axis=1))
        total, squares = total + weights.sum(), squares + weights @ weights
    if not total:
        raise InputError("saw no failure near the design point. Use monte_carlo or subset.", field="sampling")
    p = total / samples
    error = sqrt(max(squares / samples - p * p, 0) / (samples - 1))
    return normal_interval(p, error, float(stats.norm.isf(tail_share(confidence))), confidence, samples)


def normal_interval(p: float, error: float, quantile: float, confidence: float, evaluations: int) -> SampledProbability:
    """An estimate with the interval p +/- quantile x standard error."""
    return SampledProbability(
        failure_probability=float(p),
        lower=max(0.0, float(p - quantile * error)),
        upper=min(1.0, float(p + quantile * error)),
        confidence=confidence,
        cov=float(error / p),
        evaluations=evaluations,
    )
