"""Where a transfer function comes from: a file, the closed form or strip theory."""

from math import sqrt
from typing import Annotated, Any

import numpy as np
from pydantic import ValidationInfo, WrapValidator

from hullproof import formats, loads
from hullproof.errors import InputError, inside, warn
from hullproof.loads.afloat import imbalance
from hullproof.loads.closed_form import Decay
from hullproof.loads.responses import LOADS, Response
from hullproof.loads.strip import DiffractionFrequency
from hullproof.methods.declaration.fields import Inputs, Kind, Length, Number, Speed, Water, Whole, files_of, one_of
from hullproof.methods.declaration.reuse import computed_once
from hullproof.methods.declaration.sources import options_of
from hullproof.methods.hull.loaded_hull import HullAndMass
from hullproof.reliability.tanker import LoadMethod
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, g_of, rho_of, scalar, vector

CLOSED_FORM_UNCONFIRMED = (
    "public programs differ on the closed form's decay and block factors, and its paper was not opened."
)
AT_REST = quantity("0 m/s")

_SAME_DRAUGHT = 0.05
_INERTIA = ("mass_height", "roll_gyradius", "axis_height", "roll_damping")
_FREQUENCIES = np.arange(3, 161) / 10  # times sqrt(g/L): waves from 70 to 1/40 ship lengths


class ClosedFormShip(Inputs):
    length: Length
    """Length between perpendiculars."""
    breadth: Length
    """Waterline breadth."""
    draught: Length
    """Draught."""
    block_coefficient: Number
    """Block coefficient."""
    decay: Decay = "effective"
    """Whether the pressure decays as exp(-k |cos(heading)| T), or in full as exp(-k T)."""


class StripShip(HullAndMass):
    draught: Length | None = None
    """The draught at mid-length. The hull floats on an even keel at it, if the mass balances that. Otherwise, and
    without it, the hull floats at the mass's own draught and trim."""
    mass_height: Length | None = None
    """The height of the mass above the baseline, KG. With `roll_gyradius`, it brings all six motions and loads. A
    weight list's own VCG stands in for it."""
    roll_gyradius: Length | None = None
    """The mass's radius of gyration in roll, about its centre."""
    axis_height: Length | None = None
    """The height above the baseline about which the six loads are taken. Without it, that of the centre of buoyancy."""
    roll_damping: Number | None = None
    """The roll damping beyond that of the waves, as a share of the critical. Without it, none."""
    diffraction_frequency: DiffractionFrequency = "encounter"
    """Under way, the frequency of the diffraction problem: as Salvesen, Tuck and Faltinsen have it, or as PDStrip."""
    panels: Whole = 20
    """About how many panels each side of a section gets."""
    sections: Whole = 61
    """How many of the stations are used, at the least. More are, where those do not keep the shape within 0.1 %."""

    def responses(self, water: Water, **waves: Any) -> loads.ShipResponses:
        hull = self.hull()
        mass = self.masses(hull, water.density)
        return loads.strip_theory(
            hull=hull,
            mass=mass,
            **self._floating(hull, mass, water),
            **{name: getattr(self, name) for name in (*_INERTIA, "diffraction_frequency", "panels", "sections")},
            **water.pick(Water),
            **waves,
        )

    def _floating(self, hull: loads.Hull, mass: loads.MassDistribution, water: Water) -> dict[str, Any]:
        """The draught and the trim. A stated draught that the mass is far from giving is left to be refused."""
        stated = None if self.draught is None else scalar(self.draught, "m", "draught")
        if stated is not None and not imbalance(hull, mass, stated, 0.0, rho_of(water.density)):
            return {"draught": self.draught}
        still = loads.still_water_balance(hull=hull, mass=mass, **water.pick(Water))
        if stated is not None:
            T, trim = still.draught.m_as("m"), still.trim.m_as("m")
            if abs(T - stated) > _SAME_DRAUGHT * stated:
                return {"draught": self.draught}
            warn(f"The mass floats the hull at {T:.3f} m with a trim of {trim:.3f} m, and that was used.")
        return {"draught": still.draught, "trim": still.trim}


class StripResponse(StripShip):
    response: Response = "bending_moment"
    """Which response."""
    station: Length | None = None
    """Where a load is taken. Without it, at mid-length."""


class LoadModel(Inputs):
    closed_form: ClosedFormShip | None = None
    """The midship moment from main particulars."""
    strip_theory: StripResponse | None = None
    """Or a response by strip theory."""
    speed: Speed | None = None
    """The ship's speed. Without it, zero."""

    @property
    def load_method(self) -> LoadMethod:
        return "closed_form" if self.closed_form else "strip_theory"

    @property
    def is_vertical_bending(self) -> bool:
        return not self.strip_theory or self.strip_theory.response == "bending_moment"

    def speed_or(self, default: Quantity) -> Quantity:
        return default if self.speed is None else self.speed

    def response(self, water: Water, frequency: Quantity, heading: Quantity, speed: Quantity = AT_REST) -> Quantity:
        """Per unit wave amplitude, for each pair of frequency and heading. Strip theory's is complex."""
        one_of(self, "closed_form", "strip_theory")
        waves: dict[str, Any] = {"frequency": frequency, "heading": heading, "speed": self.speed_or(speed)}
        with inside(self.load_method):
            if ship := self.strip_theory:
                values = ship.responses(water, **waves, stations=ship.station).of(response=ship.response)
                return Quantity(values.magnitude[..., 0], values.units) if ship.response in LOADS else values
            warn(f"Unconfirmed formula: {CLOSED_FORM_UNCONFIRMED}")
            return loads.closed_form_moment(**dict(self.closed_form or {}), **waves, **water.pick(Water))

    def loads_along(self, water: Water, frequency: Quantity, heading: Quantity, x: Quantity) -> Quantity:
        """The same at each of the places `x`, which are along the last axis. An error calls them `along`."""
        if not (ship := self.strip_theory) or ship.response not in LOADS:
            raise InputError("needs a sectional load by strip theory. Leave it out.", field="along")
        ends = ship.hull().x.m_as("m")
        vector(x, "m", "along", (ends[0], ends[-1]))
        found = ship.responses(water, frequency=frequency, heading=heading, speed=self.speed_or(AT_REST), stations=x)
        return found.of(response=ship.response)

    def transfer_function(self, water: Water, speed: Quantity) -> loads.TransferFunction:
        """On 158 frequencies, and every 5 deg (the closed form, which has a cusp in beam seas) or 15 deg."""
        one_of(self, "closed_form", "strip_theory")
        with inside(self.load_method):
            ship: Any = self.closed_form or self.strip_theory
            length = ship.length if self.closed_form else quantity(np.ptp(ship.hull().perpendiculars.magnitude), "m")
            L = scalar(length, "m", "length", POSITIVE)
        w = quantity(_FREQUENCIES * sqrt(g_of(water.gravity) / L), "rad/s")
        beta = np.arange(0, 181, 15 if self.strip_theory else 5)
        H = self.response(water, w, quantity(beta[:, None], "deg"), speed)
        return loads.TransferFunction(
            frequency=w,
            heading=quantity(beta, "deg"),
            amplitude=abs(H),
            speed=self.speed_or(speed),
        )


class _RaoFile(Inputs):
    file: Any
    block: Whole | None = None


def _file_or_model(value: object, as_model: Any, info: ValidationInfo) -> Any:
    if isinstance(value, dict) and not value.keys() & _RaoFile.model_fields.keys():
        return as_model(value)
    options = options_of(_RaoFile, value, info)
    return files_of(info).read(formats.read_transfer_function, options.file, options.block)


class WithTransferFunction(Water):
    rao: Annotated[LoadModel, WrapValidator(_file_or_model), Kind("a file, { file, block }, or a table")]
    """The transfer function per unit wave amplitude: read with its speed, or computed. It is zero beyond its
    frequencies. A computed one has them from 0.3 to 16 times sqrt(g/L), in steps of 0.1, and headings every 5 deg
    by the closed form, or every 15 deg by strip theory."""

    def transfer_function(self, speed: Quantity = AT_REST) -> loads.TransferFunction:
        """`speed` is for a computed one that states none."""
        given: LoadModel | loads.TransferFunction = self.rao
        if isinstance(given, loads.TransferFunction):
            return given
        with inside("rao"):
            return computed_once(LoadModel.transfer_function, given, Water(**self.pick(Water)), speed.to("m/s"))
