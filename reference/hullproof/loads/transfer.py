"""Transfer functions: a linear response per unit wave amplitude."""

from dataclasses import dataclass, field

import numpy as np

from hullproof.errors import InputError
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, FloatArray, array, own, rising, scalar
from hullproof.units.registry import customary, spell
from hullproof.units.text import parse_unit
from hullproof.waves.headings import degrees

WIDEST_HEADING_GAP = 45.0
_MOST_FREQUENCIES, _MOST_HEADINGS = 5000, 721


@dataclass(frozen=True, kw_only=True, eq=False)
class TransferFunction:
    """A response per unit wave amplitude (not height), with a row for each heading and a column for each frequency.

    Frequencies are those of the waves, not of encounter, and rise. 180 deg is head seas. The phase is a lead.
    Between frequencies the amplitude is linear, and beyond them it is zero. Headings that all lie on one side
    of the ship stand for both.
    """

    frequency: Quantity
    heading: Quantity
    amplitude: Quantity
    phase: Quantity | None = None
    speed: Quantity = field(default_factory=lambda: quantity("0 m/s"))

    def __post_init__(self) -> None:
        w, beta = rising(self.frequency, "rad/s", "frequency", NOT_NEGATIVE), degrees(self.heading, "heading")
        if w.size > _MOST_FREQUENCIES or beta.size > _MOST_HEADINGS:
            raise InputError(f"has over {_MOST_FREQUENCIES:,} frequencies or {_MOST_HEADINGS} headings. Give fewer.")
        unit = customary(own(self.amplitude, "amplitude").units * parse_unit("m")) / parse_unit("m")
        amplitude = array(self.amplitude, spell(unit), "amplitude", NOT_NEGATIVE)
        phase = amplitude if self.phase is None else array(self.phase, "deg", "phase")
        if not amplitude.shape == phase.shape == (beta.size, w.size) or not amplitude.any():
            raise InputError(f"must have {beta.size} rows of {w.size} values, not all zero.", field="amplitude")
        headings, first, same = np.unique(beta, return_index=True, return_inverse=True)  # 0 and 360 deg are one
        if not np.allclose(amplitude, amplitude[first][same], rtol=0, atol=1e-3 * amplitude.max()):
            raise InputError("has one direction twice, with different amplitudes. Keep one.", field="heading")
        for name, value in {
            "frequency": quantity(w, "rad/s"),
            "heading": quantity(headings, "deg"),
            "amplitude": Quantity(amplitude[first], unit),
            "phase": None if self.phase is None else quantity(phase[first], "deg"),
            "speed": quantity(scalar(self.speed, "m/s", "speed", NOT_NEGATIVE), "m/s"),
        }.items():
            object.__setattr__(self, name, value)

    @property
    def response_unit(self) -> str:
        """The unit of the response itself: that of the amplitude, times a metre."""
        return spell(self.amplitude.units * parse_unit("m"))


def both_sides(rao: TransferFunction) -> tuple[FloatArray, FloatArray]:
    """The headings in deg and their amplitudes, mirrored about the centreline if only one side is given."""
    beta, amplitude = rao.heading.magnitude, rao.amplitude.magnitude
    if np.any((beta > 0) & (beta < 180)) and np.any(beta > 180):
        return beta, amplitude
    headings, first = np.unique(np.round(np.append(beta, 360 - beta) % 360, 9), return_index=True)
    return headings, np.vstack([amplitude, amplitude])[first]


def heading_gaps(beta: FloatArray) -> FloatArray:
    """The angle from each heading to the next, round the circle."""
    return np.diff(beta, append=beta[0] + 360)


def between_headings(beta: FloatArray, wanted: FloatArray) -> FloatArray:
    """Weights that interpolate linearly: a row for each wanted heading, and a column for each given one."""
    gaps = heading_gaps(beta)
    below = np.searchsorted(beta, wanted, side="right") - 1
    share = (wanted - beta[below]) % 360 / gaps[below]
    if np.any(far := (share > 0) & (gaps[below] > WIDEST_HEADING_GAP)):
        raise InputError(
            f"has no heading of {wanted[far][0]:g} deg, and those on either side are more than "
            f"{WIDEST_HEADING_GAP:g} deg apart. Add it.",
            field="rao",
        )
    weights, rows = np.zeros((wanted.size, beta.size)), np.arange(wanted.size)
    weights[rows, below] = 1 - share
    weights[rows, (below + 1) % beta.size] += share
    return weights
