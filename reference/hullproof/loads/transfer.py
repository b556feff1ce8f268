"""Transfer functions: a linear response per unit wave amplitude."""

from dataclasses import dataclass, field
from math import pi
from typing import TYPE_CHECKING

import numpy as np

from hullproof.display.columns import Columns, FrameColumns, grid_of
from hullproof.display.frames import frame_of
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable, brief
from hullproof.errors import InputError
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import ANY, NOT_NEGATIVE, POSITIVE, FloatArray, Range, array, own, rising, scalar
from hullproof.units.registry import customary, spell
from hullproof.units.text import parse_unit
from hullproof.waves.headings import degrees

if TYPE_CHECKING:
    import pandas as pd

WIDEST_HEADING_GAP = 45.0
_ROUNDED = 0.03  # deg
_COLUMNS = ("frequency", "period", "heading", "amplitude", "phase", "speed")
_MOST_FREQUENCIES, _MOST_HEADINGS = 5000, 721


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class TransferFunction(Readable, Plottable):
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
        along = (
            np.abs((beta + 90) % 180 - 90) < _ROUNDED
        )  # 3.1416 rad is head seas, and not a heading on the other side
        beta = np.where(along, np.round(beta) % 360, beta)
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

    def _brief(self, name: str) -> str:
        """The amplitude is shown per metre of wave: pint cancels that metre, and makes a moment look like a force."""
        per_metre = f"{self.response_unit or 1}/m"
        return brief(self.amplitude.magnitude, per_metre) if name == "amplitude" else super()._brief(name)

    def to_frame(self) -> "pd.DataFrame":
        """A row for each heading and frequency, as a file has them."""
        columns = {
            "frequency [rad/s]": self.frequency.magnitude,
            "heading [deg]": self.heading.magnitude[:, None],
            f"amplitude [{self.response_unit or 1}/m]": self.amplitude.magnitude,
        }
        phase = {} if self.phase is None else {"phase [deg]": self.phase.magnitude}
        return frame_of(columns | phase | {"speed [m/s]": self.speed.magnitude})

    @classmethod
    def from_frame(cls, frame: "pd.DataFrame") -> "TransferFunction":
        """From the columns that `to_frame` gives, in any units. Phase and speed are optional, and a period will do."""
        columns = FrameColumns(frame, _COLUMNS)
        columns.refuse_unknown()
        return transfer_function_in(columns)

    def plot_data(self) -> list[Plot]:
        beta = self.heading.magnitude
        rows = dict.fromkeys(int(np.argmin(np.abs(beta - wanted))) for wanted in (180, 135, 90, 0))
        traces = [Trace(f"{beta[i]:g} deg", self.frequency.magnitude, self.amplitude.magnitude[i]) for i in rows]
        return [Plot("Transfer function", "Wave frequency [rad/s]", f"Amplitude [{self.response_unit}/m]", traces)]


def transfer_function_in(table: Columns) -> TransferFunction:
    """A row for each frequency and heading, in any order."""

    def column(name: str, unit: str, valid: Range = ANY) -> FloatArray:
        return array(table.quantity(name, unit, valid), unit, name)

    if ("frequency" in table.names) == ("period" in table.names):
        raise table.refusal("needs a column 'frequency [rad/s]' or 'period [s]', and not both.")
    if "period" in table.names:
        w = 2 * pi / column("period", "s", POSITIVE)
    else:
        w = column("frequency", "rad/s", NOT_NEGATIVE)
    if "amplitude" in table.names and "/" not in table.units[table.names.index("amplitude")]:
        raise table.refusal(
            "must say that it is per unit wave amplitude, as in 'amplitude [kN*m/m]' or 'amplitude [m/m]'.",
            field="amplitude",
        )
    has_speed, has_phase = (table.has_optional(name, _COLUMNS) for name in ("speed", "phase"))
    speeds = np.unique(column("speed", "m/s", NOT_NEGATIVE)) if has_speed else np.zeros(1)
    if speeds.size > 1:
        raise table.refusal("differs between rows. Give one speed in a table.", field="speed")
    axes = {"heading": quantity(column("heading", "deg"), "deg"), "frequency": quantity(w, "rad/s")}
    (headings, frequencies), rows = grid_of(table, axes)
    amplitude = table.quantity("amplitude", valid=NOT_NEGATIVE)
    return TransferFunction(
        frequency=quantity(frequencies, "rad/s"),
        heading=quantity(headings, "deg"),
        amplitude=Quantity(amplitude.magnitude[rows], amplitude.units),
        phase=quantity(column("phase", "deg")[rows], "deg") if has_phase else None,
        speed=quantity(speeds[0], "m/s"),
    )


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
