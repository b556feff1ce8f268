"""Calibration of the CSR wave load factor gamma_W towards a target failure probability."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Literal

import numpy as np
from scipy import optimize
from scipy.special import ndtr, ndtri

from hullproof.errors import ConvergenceError, InputError, choose, warn
from hullproof.loads.extremes import GumbelExtreme
from hullproof.reliability.tanker import LoadMethod, Steel, TankerReliability, sagging_magnitude, tanker_reliability
from hullproof.rules.csr import CSR_WAVE_FACTORS, CapacityCheck, WaveFactors, csr_ultimate_capacity
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import PROBABILITY, FloatArray, scalar

SEARCH_RANGE = (0.5, 2.5)


@dataclass(frozen=True, kw_only=True)
class CsrTanker:
    """A tanker's characteristic sagging moments (negative), and the random model of its loads."""

    still_water_a: Quantity
    still_water_b: Quantity
    wave_moment: Quantity
    loading_manual_moment: Quantity
    extreme_wave_moment: GumbelExtreme
    steel: Steel
    load_method: LoadMethod

    def capacity_check(self, *, wave_factors: WaveFactors) -> CapacityCheck:
        """The capacity that the rule requires of this ship with these factors."""
        sagging_magnitude(self.wave_moment, "wave_moment")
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


@dataclass(frozen=True, kw_only=True)
class Calibration:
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
    "separately" frees both. A grid over 0.5 to 2.5 finds the basin, and Nelder-Mead the minimum in it. The
    target has the reference period of the ships' extreme wave moments.
    Source: Parunov et al. (2024), Section 5, which states the aim but no objective function.
    """
    target = scalar(target_probability, "", "target_probability", PROBABILITY)
    misses: dict[str, Callable[[FloatArray], FloatArray]] = {
        "probability": lambda beta: ndtr(-beta) / target - 1,
        "beta": lambda beta: beta + ndtri(target),
    }
    miss = choose(misses, objective, "objective")
    unknowns = choose({"together": 1, "separately": 2}, vary, "vary")
    if len({round(ship.extreme_wave_moment.reference_period.m_as("s")) for ship in fleet}) != 1:
        raise InputError("needs one or more ships, all with the same reference period.", field="fleet")

    def factors(x: Sequence[float] | FloatArray) -> WaveFactors:
        b = x[1] if unknowns == 2 else x[0] + CSR_WAVE_FACTORS.b - CSR_WAVE_FACTORS.a
        return WaveFactors(a=float(x[0]), b=float(b))

    @cache
    def beta(ship: int, capacity: float) -> float:
        return fleet[ship].reliability(capacity=quantity(capacity, "MN*m")).form.beta

    def betas(x: Sequence[float] | FloatArray) -> list[float]:
        checks = [ship.capacity_check(wave_factors=factors(x)) for ship in fleet]
        return [beta(ship, check.required.m_as("MN*m")) for ship, check in enumerate(checks)]

    best, penalty = _minimise(lambda x: float(np.sum(miss(np.array(betas(x))) ** 2)), unknowns)
    governing = {ship.capacity_check(wave_factors=factors(best)).governing for ship in fleet}
    if unknowns == 2 and len(governing) == 1:
        warn(f"Scenario {governing.pop()} governs every ship, so the other factor is not determined.")
    return Calibration(wave_factors=factors(best), betas=tuple(betas(best)), penalty=penalty)


def _minimise(penalty: Callable[[FloatArray], float], unknowns: int) -> tuple[FloatArray, float]:
    low, high = SEARCH_RANGE
    grid = [np.array(x) for x in product(np.linspace(low, high, 21), repeat=unknowns)]
    found = optimize.minimize(
        penalty,
        min(grid, key=penalty),
        method="Nelder-Mead",
        bounds=[SEARCH_RANGE] * unknowns,
        options={"xatol": 1e-5, "fatol": np.inf},
    )
    if not found.success or not low + 1e-3 < found.x.max() < high - 1e-3:
        raise ConvergenceError(
            f"no factor between {low} and {high} is best for this target. Check the target and the ships' moments.",
            field="target_probability",
        )
    return found.x, float(found.fun)
