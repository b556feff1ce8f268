"""How far a tool may be from the reference where there is no golden table. docs/judging.md lists these."""

from collections.abc import Mapping
from fnmatch import fnmatchcase
from typing import NamedTuple

import numpy as np

from hullproof.methods.declaration.outputs import Output


class Allowance(NamedTuple):
    """A share of the value, or of a curve's peak, and the honest choices that it covers."""

    share: float
    reason: str


USUAL = Allowance(0.001, "the inputs are exact, and a grid or an iteration may leave this much")

_SAMPLED = Allowance(0.25, "two samples, each with a CoV of up to 5 %")
_SPECTRAL = Allowance(0.005, "the grid of frequencies and headings")
_PANELS = Allowance(0.04, "the panels and sections of a strip theory")
_STATIONS = Allowance(0.005, "the stations along the hull")

ALLOWANCES = {  # the first pattern that matches "method/output" holds
    "sampled_reliability/failure_probability": _SAMPLED,
    "sampled_reliability/lower": _SAMPLED,
    "sampled_reliability/upper": _SAMPLED,
    "strip_theory/*": _PANELS,
    "ultimate_moment/*": Allowance(0.02, "the division into elements, and the steps of curvature"),
    "*_response/*": _SPECTRAL,
    "rec34_reliability/*": _SPECTRAL,
    "regression_cross_check/closed_form": _SPECTRAL,
    "site_severity/*": _SPECTRAL,
    "contour_short_term_extreme/*": _SPECTRAL,
    "design_wave*/*": _STATIONS,
    "still_water_loads/*": _STATIONS,
}
OWN_TO_A_TOOL = ("sampled_reliability/cov", "sampled_reliability/form_error", "wave_scenarios/hs", "wave_scenarios/tz")
"""Outputs that follow from a tool's own random numbers, so that the reference's say nothing about them."""

_NEGLIGIBLE = 1e-9


def allowance(method: str, output: str, outputs: Mapping[str, Output]) -> Allowance | None:
    """The stated allowance, or None for an output that the reference's `outputs` cannot judge."""
    name = f"{method}/{output}"
    stated = next((value for pattern, value in ALLOWANCES.items() if fnmatchcase(name, pattern)), USUAL)
    cov = outputs["cov"].value if "cov" in outputs else None
    too_few_samples = stated is _SAMPLED and not (isinstance(cov, float) and cov <= 0.05)
    return None if too_few_samples or name in OWN_TO_A_TOOL else stated


def size(output: Output, value: float) -> float:
    """What an allowance is a share of: the value, or the peak of a dimensional curve, which may cross zero."""
    if output.at and output.at.unit and output.unit:
        value = float(np.nanmax(np.abs(output.value)))
    return max(abs(value), 1e3 * _NEGLIGIBLE if output.unit else 0.0)
