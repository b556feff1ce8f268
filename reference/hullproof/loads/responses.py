"""A ship's motions and sectional loads in regular waves, by whichever method."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, TypeAlias, get_args

import numpy as np

from hullproof.display.frames import frame_of
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose
from hullproof.loads.afloat import Afloat
from hullproof.loads.contour_panels import ComplexArray
from hullproof.loads.transfer import TransferFunction
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import FloatArray, array
from hullproof.units.text import parse_unit

if TYPE_CHECKING:
    import pandas as pd

Response: TypeAlias = Literal[
    "surge", "sway", "heave", "roll", "pitch", "yaw",
    "axial", "horizontal_shear", "shear", "torsion", "bending_moment", "horizontal_moment",
]  # fmt: skip

MOTIONS = {"surge": "m/m", "sway": "m/m", "heave": "m/m", "roll": "rad/m", "pitch": "rad/m", "yaw": "rad/m"}
LOADS = {
    **dict.fromkeys(("axial", "horizontal_shear", "shear"), "N/m"),
    **dict.fromkeys(("torsion", "bending_moment", "horizontal_moment"), "N*m/m"),
}
"""With their SI units. Both are in the order of the axes: along x, y and z, and then about them."""
MOST_WAVES = 20_000


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class ShipResponses(Readable, Plottable):
    """Complex responses per unit wave amplitude, with one value for each pair of frequency and heading.

    The axes are the ship's: x forward, y to port and z up, with right-handed rotations. So pitch is bow down. A phase
    is the lead on the wave's crest at `origin`, which is on the centreline, midway between the perpendiculars. The
    motions are those of the point there at the height of the centre of gravity.

    The loads have a last axis for the stations. They are what the fore part exerts on the aft part, about the
    centreline at `axis_height`. So tension and hogging are positive, as is the shear of a downward resultant aft.

    Without the mass's height and roll gyradius, all but heave, pitch, `shear` and `bending_moment` are None.
    """

    frequency: Quantity
    heading: Quantity
    speed: Quantity
    origin: Quantity
    stations: Quantity
    heave: Quantity
    pitch: Quantity
    shear: Quantity
    bending_moment: Quantity
    axis_height: Quantity | None = None
    surge: Quantity | None = None
    sway: Quantity | None = None
    roll: Quantity | None = None
    yaw: Quantity | None = None
    axial: Quantity | None = None
    horizontal_shear: Quantity | None = None
    torsion: Quantity | None = None
    horizontal_moment: Quantity | None = None

    def of(self, *, response: Response) -> Quantity:
        """One motion or load by its name, or an error if it was not computed."""
        values: Quantity | None = choose(
            {name: getattr(self, name) for name in get_args(Response)}, response, "response"
        )
        if values is None:
            raise InputError(f"is missing, and the {response.replace('_', ' ')} needs it.", field="roll_gyradius")
        return values

    def transfer_function(self, *, response: Response, station: int = 0) -> TransferFunction:
        """One response, if the waves were a grid with a row for each heading and a column for each frequency."""
        w, beta = self.frequency.magnitude, self.heading.magnitude
        if w.ndim != 2 or np.any(w != w[:1]) or np.any(beta != beta[:, :1]):
            raise InputError(
                "must be a column, and the frequencies a row, to make a transfer function.", field="heading"
            )
        values = self.of(response=response)
        H = values.magnitude if values.magnitude.ndim == 2 else values.magnitude[..., station]
        return TransferFunction(
            frequency=quantity(w[0], "rad/s"),
            heading=quantity(beta[:, 0], "deg"),
            amplitude=Quantity(np.abs(H), values.units),
            phase=quantity(np.angle(H, deg=True), "deg"),
            speed=self.speed,
        )

    def to_frame(self) -> "pd.DataFrame":
        """The complex responses, with a row for each wave and each station."""
        by_wave = {"frequency [rad/s]": self.frequency.m_as("rad/s"), "heading [deg]": self.heading.m_as("deg")}
        by_station = {"station [m]": self.stations.m_as("m")}
        for columns, units in ((by_wave, MOTIONS), (by_station, {name: f"M{unit}" for name, unit in LOADS.items()})):
            known = {name: unit for name, unit in units.items() if getattr(self, name) is not None}
            columns |= {f"{name} [{unit}]": getattr(self, name).m_as(unit) for name, unit in known.items()}
        return frame_of({name: np.asarray(values)[..., None] for name, values in by_wave.items()} | by_station)

    def plot_data(self) -> list[Plot]:
        waves = self.to_frame().sort_values("frequency [rad/s]")
        x = self.stations.m_as("m")[np.argmin(np.abs(self.stations - self.origin).magnitude)]
        by_heading = waves[waves["station [m]"] == x].groupby("heading [deg]")
        shown = [group for i, group in enumerate(by_heading) if i in np.linspace(0, len(by_heading) - 1, 5).round()]
        titles = {
            "bending_moment [MN*m/m]": f"Bending moment at x = {x:g} m",
            "heave [m/m]": "Heave",
            "pitch [rad/m]": "Pitch",
        }

        def traces(column: str) -> list[Trace]:
            return [
                Trace(f"{beta:g} deg", rows["frequency [rad/s]"].to_numpy(), rows[column].abs().to_numpy())
                for beta, rows in shown
            ]

        return [
            Plot(title, "Wave frequency [rad/s]", f"Amplitude {name.split()[1]}", traces(name))
            for name, title in titles.items()
        ]


def responses_of(
    ship: Afloat, w: FloatArray, beta: FloatArray, speed: float, found: Mapping[str, ComplexArray]
) -> ShipResponses:
    """From the motions and the loads that were `found`, in SI units, with a row for each of the `wave_pairs`."""
    shapes = dict.fromkeys(MOTIONS, w.shape) | dict.fromkeys(LOADS, (*w.shape, -1))
    return ShipResponses(
        frequency=quantity(w, "rad/s"),
        heading=quantity(beta, "deg"),
        speed=quantity(speed, "m/s"),
        origin=quantity(ship.origin, "m"),
        stations=quantity(ship.cuts, "m"),
        axis_height=quantity(ship.inertia.axis, "m") if ship.inertia else None,
        **{name: Quantity(H.reshape(shapes[name]), parse_unit((MOTIONS | LOADS)[name])) for name, H in found.items()},
    )


def wave_pairs(frequency: Quantity, heading: Quantity) -> tuple[FloatArray, FloatArray]:
    """The two broadcast together, in rad/s and deg."""
    w, beta = array(frequency, "rad/s", "frequency", (1e-3, 1e3)), array(heading, "deg", "heading", (-360.0, 360.0))
    try:
        w, beta = np.broadcast_arrays(np.atleast_1d(w), beta)
    except ValueError:
        raise InputError("must be one heading, one for each frequency, or a column of them.", field="heading") from None
    if not 0 < w.size <= MOST_WAVES:
        raise InputError(f"gives {w.size:,} waves. Take from 1 to {MOST_WAVES:,} at a time.", field="frequency")
    return w, beta
