"""Calibration of the CSR wave load factor gamma_W towards a target failure probability."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from operator import itemgetter
from typing import Literal

import numpy as np
from scipy import optimize
from scipy.special import ndtr, ndtri

from hullproof.display.reprs import Readable
from hullproof.errors import ConvergenceError, InputError, choose, warn
from hullproof.loads.extremes import GumbelExtreme
from hullproof.reliability.tanker import LoadMethod, Steel, TankerReliability, sagging_magnitude, tanker_reliability
from hullproof.rules.csr import CSR_WAVE_FACTORS, CapacityCheck, WaveFactors, csr_ultimate_capacity
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import PROBABILITY, FloatArray, scalar

SEARCH_RANGE = (0.5, 2.5)


@dataclass(frozen=True, kw_only=True, repr=False)
class CsrTanker(Readable):
    """A tanker's characteristic sagging moments (negative), and the random model of its loads."""

    still_water_a: Quantity
    still_water_b: Quantity
    wave_moment: Quantity
    loading_manual_moment: Quantity
    extreme_wave_moment: GumbelExtreme
    steel: Steel
    load_method: LoadMethod

    def __post_init__(self) -> None:
        names = ("wave_moment", "still_water_a", "still_water_b", "loading_manual_moment")
        *_, full_load, largest = (sagging_magnitude(getattr(self, name), name) for name in names)
        if largest < 0.99 * full_load:  # allowing for rounding
            raise InputError(
                "is smaller than still_water_b, though the full load is one of the manual's conditions. Check both.",
                field="loading_manual_moment",
            )

    def capacity_check(self, *, wave_factors: WaveFactors) -> CapacityCheck:
        """The capacity that the rule requires of this ship with these factors."""
        return csr_ultimate_capacity(
            still_water_a=self.still_water_a,
            still_water_b=self.still_water_b,
            wave_moment=self.wave_moment,
            wave_factors=wave_factors,
        )

    def reliability(self, *, capacity: Quantity) -> TankerReliability:
        """The reliability of this ship if it has that ultimate moment."""
        return tanker_reliability(
            capacity=capacity,
            loading_manual_moment=self.loading_manual_moment,
            extreme_wave_moment=self.extreme_wave_moment,
            steel=self.steel,
            load_method=self.load_method,
        )


@dataclass(frozen=True, kw_only=True, repr=False)
class Calibration(Readable):
    """The best factors, each ship's beta with them, and the objective's value."""

    wave_factors: WaveFactors
    betas: tuple[float, ...]
    penalty: float


def calibrate_wave_factors(
    *,
    fleet: Sequence[CsrTanker],
    target_probability: float,
    objective: Literal["probability", "beta"] = "probability",
    vary: Literal["together", "separately"] = "together",
) -> Calibration:
    """The gamma_W that brings a fleet, each ship built to the rule minimum, nearest to the target.

        "probability": minimise sum((Pf_i / Pf_target - 1)^2)
        "beta":        minimise sum((beta_i - beta_target)^2)

    "together" keeps scenario B's factor 0.1 above A's, as in the rule and in the paper's result;
    "separately" frees that gap. A ship changes its governing scenario at one value of the gap, where the
    objective has a kink, so each stretch between kinks is searched by itself. Scenario A's factor is sought
    from 0.5 to 2.5. The target has the reference period of the ships' extreme wave moments.
    Source: Parunov et al. (2024), Section 5, which states the aim but no objective function.
    """
    target = scalar(target_probability, "", "target_probability", PROBABILITY)
    objectives: dict[str, Callable[[FloatArray], FloatArray]] = {
        "probability": lambda beta: ndtr(-beta) / target - 1,
        "beta": lambda beta: beta + ndtri(target),
    }
    miss = choose(objectives, objective, "objective")
    separately = choose({"together": False, "separately": True}, vary, "vary")
    if len({round(ship.extreme_wave_moment.reference_period.m_as("s")) for ship in fleet}) != 1:
        raise InputError("needs one or more ships, all with the same reference period.", field="fleet")

    @cache
    def beta(ship: int, capacity: float) -> float:
        return fleet[ship].reliability(capacity=quantity(capacity, "MN*m")).form.beta

    def betas(factors: WaveFactors) -> list[float]:
        checks = [ship.capacity_check(wave_factors=factors) for ship in fleet]
        return [beta(ship, check.required.m_as("MN*m")) for ship, check in enumerate(checks)]

    def misses(factors: WaveFactors) -> FloatArray:
        return miss(np.array(betas(factors)))

    kinks = sorted(set(map(_kink, fleet))) if separately else [CSR_WAVE_FACTORS.b - CSR_WAVE_FACTORS.a]
    stretches = list(pairwise(kinks)) or [(kinks[0], kinks[0])]
    scanned = np.linspace(*SEARCH_RANGE, 5).tolist()  # beta rises smoothly with the factor
    mean_betas = [np.mean(betas(WaveFactors(a=a, b=a + kinks[0]))) for a in scanned]
    start = float(np.interp(-ndtri(target), mean_betas, scanned))
    penalty, best = min((_least_squares(misses, start, *gaps) for gaps in stretches), key=itemgetter(0))
    if not SEARCH_RANGE[0] + 1e-3 < best.a < SEARCH_RANGE[1] - 1e-3:
        raise ConvergenceError(
            "no factor from 0.5 to 2.5 is best for this target. Check the target and the ships' moments.",
            field="target_probability",
        )
    idle = [name for name, kink in (("B", kinks[0]), ("A", kinks[-1])) if abs(best.b - best.a - kink) < 1e-4]
    if separately and idle:
        warn(f"Not unique: scenario {' or '.join(idle)} could take a lower factor, as it then governs no ship.")
    return Calibration(wave_factors=best, betas=tuple(betas(best)), penalty=penalty)


def _kink(ship: CsrTanker) -> float:
    """The gap gamma_B - gamma_A above which scenario B governs. The required capacity is linear in each."""
    equal, apart = (ship.capacity_check(wave_factors=WaveFactors(a=1, b=b)) for b in (1, 2))
    return float((equal.required_a - equal.required_b) / (apart.required_b - equal.required_b))


def _least_squares(
    misses: Callable[[WaveFactors], FloatArray], start: float, least_gap: float, greatest_gap: float
) -> tuple[float, WaveFactors]:
    """The least sum of squares for gaps in that range, and its factors. `start` is a first guess at A's."""

    def factors(x: Sequence[float] | FloatArray) -> WaveFactors:
        return WaveFactors(a=float(x[0]), b=float(x[0] + least_gap + x[1] * (greatest_gap - least_gap)))

    low, high = SEARCH_RANGE

    def residuals(x: Sequence[float] | FloatArray) -> FloatArray:
        return misses(factors(x))

    found = optimize.least_squares(residuals, [start, 0.5], bounds=([low, 0], [high, 1]), method="dogbox", ftol=1e-12)
    if not found.success:
        raise ConvergenceError("the search for the best factor did not converge.", field="target_probability")
    return 2 * float(found.cost), factors(found.x)
