"""Motions and loads in regular waves, by the closed form and by strip theory."""

from math import pi
from typing import Annotated, Any

import numpy as np

from hullproof import loads
from hullproof.display.plots import Plot, Trace
from hullproof.loads import strip_loads
from hullproof.loads.afloat import added_roll_damping
from hullproof.loads.radiation import RadiatingSection
from hullproof.loads.responses import LOADS, MOTIONS
from hullproof.methods.declaration.allowances import PANELS
from hullproof.methods.declaration.fields import Angle, Inputs, Length, Number, Speed, Water, stack
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, Series, Value, along, by, keyed
from hullproof.methods.declaration.tabular import Lengths, Rows
from hullproof.methods.declaration.trends import scales
from hullproof.methods.loads.load_models import CLOSED_FORM_UNCONFIRMED, ClosedFormShip, StripShip
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, FloatArray, g_of, vector

_X_LABEL = "Wavelength [m]"
_UNITS = {load: f"M{unit}" for load, unit in LOADS.items()}
_TITLES = {
    "bending_moment": "Bending moment",
    "shear": "Shear force",
    "horizontal_moment": "Horizontal bending moment",
    "horizontal_shear": "Horizontal shear force",
    "torsion": "Torsional moment",
    "axial": "Axial force",
}
_BY_WAVELENGTH = along("wavelength", "m")


class RegularWaves(Water):
    speed: Speed
    """The ship's speed."""
    heading: Angle
    """Wave heading; 180 deg is head seas."""
    wavelengths: Lengths
    """Lengths of the waves, in deep water."""

    def lengths(self) -> FloatArray:
        return vector(self.wavelengths.values, "m", "wavelengths", POSITIVE)

    def waves(self, lengths: FloatArray) -> dict[str, Any]:
        frequency = quantity(np.sqrt(2 * pi * g_of(self.gravity) / lengths), "rad/s")
        return {"frequency": frequency, "heading": self.heading, "speed": self.speed}

    def curve(self, values: Quantity | FloatArray) -> Series:
        return Series(quantity(self.lengths(), "m"), values)


class ClosedFormWaves(RegularWaves, ClosedFormShip):
    pass


@method(
    outputs={
        "bending_moment": Out("MN*m/m", "Amplitude of the midship moment per unit wave amplitude.", _BY_WAVELENGTH)
    },
    principal=["bending_moment"],
    formulas=[loads.closed_form_moment],
    unconfirmed=CLOSED_FORM_UNCONFIRMED,
    trends=[scales("bending_moment", "breadth")],
    unchecked="the block factor, the speed and the effective decay",
)
def closed_form(inputs: ClosedFormWaves) -> Answer:
    """The transfer function of the midship bending moment, from main particulars."""
    lengths = inputs.lengths()
    M = loads.closed_form_moment(**inputs.pick(ClosedFormShip), **inputs.pick(Water), **inputs.waves(lengths))
    trace = Trace("closed form", lengths, M.m_as("MN*m/m"), output="bending_moment")
    return Answer(
        {"bending_moment": inputs.curve(M)}, [Plot("Midship moment", _X_LABEL, "Amplitude [MN*m/m]", [trace])]
    )


class ModelTest(Inputs):
    wavelength: Length
    """The wave's length."""
    heave: Number
    """Measured heave over wave amplitude."""
    pitch_by_length: Number
    """Measured pitch, as that output."""


class StripWaves(RegularWaves, StripShip):
    stations: dict[str, Length] | None = None
    """More places to give the loads at, as name = x."""
    measured: Annotated[list[ModelTest], Rows()] | None = None
    """Model tests to set the motions beside."""


@method(
    outputs={
        "heave": Out("", "Heave at mid-length over wave amplitude.", _BY_WAVELENGTH),
        "pitch_per_slope": Out("", "Pitch over wave slope, theta / (k a).", _BY_WAVELENGTH),
        "pitch_by_length": Out("", "Pitch as theta L / (2 pi a).", _BY_WAVELENGTH),
        "surge": Out("", "With six loads: surge of the centre of gravity over wave amplitude.", _BY_WAVELENGTH),
        "sway": Out("", "Sway at mid-length and at the height of that centre, over wave amplitude.", _BY_WAVELENGTH),
        "roll_per_slope": Out("", "Roll over wave slope.", _BY_WAVELENGTH),
        "yaw_per_slope": Out("", "Yaw over wave slope.", _BY_WAVELENGTH),
        "axis_height": Out("m", "With six loads: the height above the baseline about which they are taken."),
        **{
            load: Out(_UNITS[load], f"{title} at mid-length, as an amplitude per unit wave amplitude.", _BY_WAVELENGTH)
            for load, title in _TITLES.items()
        },
        **{f"{load}.*": Out(_UNITS[load], "The same at each named station.", _BY_WAVELENGTH) for load in _TITLES},
        "phase.*": Out("deg", "The lead of each motion and load on the crest at mid-length.", _BY_WAVELENGTH),
        "bias": Out("", "For heave and pitch_by_length, the mean of computed less measured.", by("motion")),
        "scatter": Out("", "The standard deviation of those differences.", by("motion")),
        "largest_miss": Out("", "The largest of them, with its sign.", by("motion")),
    },
    principal=["heave", "pitch_per_slope", "bending_moment", "shear"],
    steps=["heave pitch_*"],
    formulas=[
        loads.strip_theory,
        strip_loads.vertical,
        strip_loads.lengthwise,
        strip_loads.lateral,
        added_roll_damping,
        RadiatingSection,
        RadiatingSection.potentials,
        loads.Hull,
        loads.MassDistribution,
    ],
    allowance=PANELS,
)
def strip_theory(inputs: StripWaves) -> Answer:
    """Motions and sectional loads in regular waves, from the hull's offsets and masses."""
    lengths, x, named = inputs.lengths(), inputs.hull().perpendiculars.magnitude, inputs.stations or {}
    stations = stack([quantity((x[0] + x[-1]) / 2, "m"), *named.values()])
    result = inputs.responses(inputs, **inputs.waves(lengths), stations=stations)
    motions = _motions(result, lengths, np.ptp(x))
    outputs: dict[str, Value] = {name: inputs.curve(values) for name, values in motions.items()}
    complex_values = {name: motion.magnitude for name in MOTIONS if (motion := getattr(result, name)) is not None}
    outputs |= {} if result.axis_height is None else {"axis_height": result.axis_height}
    plots = []
    for load in (load for load in _TITLES if getattr(result, load) is not None):
        unit, title = _UNITS[load], _TITLES[load]
        traces = []
        for i, place in enumerate(["", *named]):
            name = f"{load}.{place}".rstrip(".")
            complex_values[name] = getattr(result, load).m_as(unit)[:, i]
            outputs[name] = inputs.curve(quantity(np.abs(complex_values[name]), unit))
            traces.append(Trace(place or "mid-length", lengths, np.abs(complex_values[name]), output=name))
        plots.append(Plot(title, _X_LABEL, f"Amplitude [{unit}]", traces))
    outputs |= {
        f"phase.{name}": inputs.curve(quantity(np.angle(H, deg=True), "deg")) for name, H in complex_values.items()
    }
    if inputs.measured:
        statistics, plots = _beside_tests(inputs, inputs.measured, motions, np.ptp(x))
        return Answer(outputs | statistics, plots)
    traces = [Trace(name, lengths, motions[name], output=name) for name in ("heave", "pitch_per_slope")]
    return Answer(outputs, [*plots, Plot("Motions", _X_LABEL, "Amplitude", traces)])


def _motions(result: loads.ShipResponses, lengths: FloatArray, L: float) -> dict[str, FloatArray]:
    found = {name: np.abs(motion.magnitude) for name in MOTIONS if (motion := getattr(result, name)) is not None}
    rotations = {name: found.pop(name) / (2 * pi) for name in ("roll", "pitch", "yaw") if name in found}
    per_slope = {f"{name}_per_slope": values * lengths for name, values in rotations.items()}
    return found | per_slope | {"pitch_by_length": rotations["pitch"] * L}


def _beside_tests(
    inputs: StripWaves, tests: list[ModelTest], curves: dict[str, FloatArray], L: float
) -> tuple[dict[str, Value], list[Plot]]:
    lengths = vector(stack([test.wavelength for test in tests]), "m", "measured.wavelength", POSITIVE)
    computed, misses, plots = _motions(inputs.responses(inputs, **inputs.waves(lengths)), lengths, L), {}, []
    for name in ("heave", "pitch_by_length"):
        measured = np.array([getattr(test, name) for test in tests])
        misses[name] = computed[name] - measured
        traces = [Trace("strip theory", inputs.lengths(), curves[name]), Trace("measured", lengths, measured, "points")]
        plots.append(Plot(name.replace("_", " ").capitalize(), _X_LABEL, "Amplitude", traces))
    statistics: dict[str, Value] = {
        "bias": keyed({name: float(miss.mean()) for name, miss in misses.items()}),
        "scatter": keyed({name: float(miss.std()) for name, miss in misses.items()}),
        "largest_miss": keyed({name: float(miss[np.argmax(np.abs(miss))]) for name, miss in misses.items()}),
    }
    return statistics, plots
