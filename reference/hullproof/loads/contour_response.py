"""The largest response along an environmental contour."""

from dataclasses import dataclass
from math import pi

import numpy as np

from hullproof.display.frames import Tabular
from hullproof.errors import InputError
from hullproof.loads.short_term import extreme_over_std, peak_periods
from hullproof.loads.spectral import check_frequencies, response_moments
from hullproof.loads.transfer import TransferFunction, between_headings, both_sides
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import GRAVITY, POSITIVE, FloatArray, g_of, scalar
from hullproof.waves.contours import Contour
from hullproof.waves.headings import degrees
from hullproof.waves.sea import SeaModel


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class ContourResponse(Tabular):
    """The largest response (a magnitude), the sea state and heading that give it, and the largest at each point."""

    design_value: Quantity
    hs: Quantity
    period: Quantity
    heading: Quantity
    along: Quantity

    _headings = ("along [any]",)


def _headings(rao: TransferFunction, headings: Quantity | None) -> FloatArray:
    return rao.heading.magnitude if headings is None else degrees(headings, "headings")


def _largest(x: FloatArray, beta: FloatArray, contour: Contour, unit: str) -> ContourResponse:
    """`x` has a row for each heading and a column for each point. Of mirrored headings, the first is named."""
    if not x.any():
        raise InputError("has no response along this contour. Check its headings and frequencies.", field="rao")
    row, point = np.argwhere(x >= x.max() * (1 - 1e-12))[0]
    return ContourResponse(
        design_value=quantity(x.max(), unit),
        hs=quantity(contour.hs.magnitude[point], "m"),
        period=quantity(contour.period.magnitude[point], "s"),
        heading=quantity(beta[row], "deg"),
        along=quantity(x.max(axis=0), unit),
    )


def contour_short_term_extreme(
    *,
    contour: Contour,
    rao: TransferFunction,
    sea: SeaModel,
    fractile: float,
    headings: Quantity | None = None,
    gravity: Quantity = GRAVITY,
) -> ContourResponse:
    """The largest, over the contour's points and the headings, of the short-term extreme at a fractile.

        x = sqrt(-2 m0 ln(1 - fractile^(1/N))),    N = the sea state's duration / the response's mean period

    A contour leaves out the scatter of the extreme within a sea state, and a fractile above the median makes
    up for that. Without `headings`, all of the transfer function's are tried.
    """
    beta, g = _headings(rao, headings), g_of(gravity)
    moments = response_moments(rao, sea, peak_periods(contour.period, contour.model.period_kind, sea), beta, g)
    N = np.maximum(contour.sea_state_duration.m_as("s") * moments.cycle_rate, 1)
    x = contour.hs.magnitude * np.sqrt(moments.m0) * extreme_over_std(N, fractile)
    largest = _largest(x, beta, contour, rao.response_unit)
    check_frequencies(rao, moments, (x == x.max()) / np.sum(x == x.max()))
    return largest


def contour_regular_waves(
    *, contour: Contour, rao: TransferFunction, headings: Quantity | None = None, height_factor: float = 1.0
) -> ContourResponse:
    """The largest response to a regular design wave taken from each point of the contour.

        x = (height_factor Hs / 2) |H(2 pi / T, heading)|

    T is the contour's own period. The paper takes Hs itself for the wave's height, which is well under the
    highest wave in that sea state; `height_factor` scales it. The paper's loads come from a load program, and
    these from the linear transfer function. Source: Kim et al. (2025), Sections 3.2 and 3.3.
    """
    beta, (given, amplitude) = _headings(rao, headings), both_sides(rao)
    knots, w = rao.frequency.magnitude, 2 * pi / contour.period.magnitude
    H = between_headings(given, beta) @ np.array([np.interp(w, knots, row) for row in amplitude])
    x = scalar(height_factor, "", "height_factor", POSITIVE) * contour.hs.magnitude / 2 * H
    covered = (w >= knots[0]) & (w <= knots[-1])
    if x.any() and not covered[np.argmax(x.max(axis=0))]:  # found with the end values held
        raise InputError("does not reach the frequency of the wave that may govern. Extend it.", field="rao")
    return _largest(x * covered, beta, contour, rao.response_unit)
