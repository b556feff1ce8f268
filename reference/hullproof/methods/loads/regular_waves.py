"""Motions and loads in regular waves, by the closed form and by strip theory."""

from math import pi
from typing import Annotated, Any

import numpy as np

from hullproof import loads
from hullproof.display.plots import Plot, Trace
from hullproof.loads.radiation import HeavingSection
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
_LOADS = {"bending_moment": ("MN*m/m", "Bending moment"), "shear": ("MN/m", "Shear force")}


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
        "bending_moment": Out(
            "MN*m/m", "Amplitude of the midship moment per unit wave amplitude.", along("wavelength", "m")
        )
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
        "heave": Out("", "Heave at mid-length over wave amplitude.", along("wavelength", "m")),
        "pitch_per_slope": Out("", "Pitch over wave slope, theta / (k a).", along("wavelength", "m")),
        "pitch_by_length": Out("", "Pitch as theta L / (2 pi a).", along("wavelength", "m")),
        "bending_moment": Out(
            "MN*m/m", "Amplitude of the moment at mid-length, per unit wave amplitude.", along("wavelength", "m")
        ),
        "shear": Out("MN/m", "The same for the shear force.", along("wavelength", "m")),
        "bending_moment.*": Out("MN*m/m", "The moment at each named station.", along("wavelength", "m")),
        "shear.*": Out("MN/m", "The shear force there.", along("wavelength", "m")),
        "phase.*": Out(
            "deg",
            "The lead of heave (up), pitch (bow down) and each load on the crest at mid-length.",
            along("wavelength", "m"),
        ),
        "bias": Out("", "For heave and pitch_by_length, the mean of computed less measured.", by("motion")),
        "scatter": Out("", "The standard deviation of those differences.", by("motion")),
        "largest_miss": Out("", "The largest of them, with its sign.", by("motion")),
    },
    principal=["heave", "pitch_per_slope", "bending_moment", "shear"],
    steps=["heave pitch_*"],
    formulas=[loads.strip_theory, HeavingSection, HeavingSection.potentials, loads.Hull, loads.MassDistribution],
    allowance=PANELS,
)
def strip_theory(inputs: StripWaves) -> Answer:
    """Heave, pitch, shear force and bending moment in regular waves, from the hull's offsets and masses."""
    lengths, x, named = inputs.lengths(), inputs.hull().perpendiculars.magnitude, inputs.stations or {}
    stations = stack([quantity((x[0] + x[-1]) / 2, "m"), *named.values()])
    result = inputs.responses(inputs, **inputs.waves(lengths), stations=stations)
    motions = _motions(result, lengths, np.ptp(x))
    outputs: dict[str, Value] = {name: inputs.curve(values) for name, values in motions.items()}
    complex_values, plots = {"heave": result.heave.magnitude, "pitch": result.pitch.magnitude}, []
    for load, (unit, title) in _LOADS.items():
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
    pitch = np.abs(result.pitch.m_as("rad/m")) / (2 * pi)
    return {"heave": np.abs(result.heave.magnitude), "pitch_per_slope": pitch * lengths, "pitch_by_length": pitch * L}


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
