"""The load in a wave scenario, from the transfer function at that scenario's regular wave."""

from typing import Literal, TypeAlias

import numpy as np

from hullproof.errors import InputError, choose
from hullproof.units import Quantity
from hullproof.units.arguments import POSITIVE, same_length, scalar, vector
from hullproof.units.text import parse_unit

Peak: TypeAlias = Literal["amplitude", "four_phases"]


def scenario_amplitudes(
    *, response: Quantity, hs: Quantity, amplitude_factor: float = 0.5, peak: Peak = "amplitude"
) -> Quantity:
    """The magnitude of the linear load in each scenario, from its response H per unit wave amplitude.

        "amplitude":     x = amplitude_factor Hs |H|
        "four_phases":   x = amplitude_factor Hs max(|Re H|, |Im H|)

    The second is the paper's largest of four positions of the crest, a quarter of a wavelength apart. It can be
    29 % under the amplitude, and needs a complex H. The paper does not define its wave amplitude, so Hs/2 is an
    assumption. Source: Paik et al. (2019), Section 2.
    """
    H, Hs = np.atleast_1d(response.magnitude), vector(hs, "m", "hs", POSITIVE)
    same_length(hs=Hs, response=H)
    if peak == "four_phases" and not np.iscomplexobj(H):
        raise InputError("needs a load method that gives phases. Use 'amplitude', or strip theory.", field="peak")
    size = choose({"amplitude": np.abs(H), "four_phases": np.maximum(np.abs(H.real), np.abs(H.imag))}, peak, "peak")
    return Quantity(
        scalar(amplitude_factor, "", "amplitude_factor", POSITIVE) * Hs * size, response.units * parse_unit("m")
    )
