"""The closed form written a second time, the scenario method on it, and strip theory's long-wave limits."""

from mpmath import cbrt, cos, cospi, exp, mpf, pi, sin, sqrt

from tests.oracles.reading import Table, at, oracle
from tests.oracles.scenarios import design_values, scenario_probabilities


def closed_form_moment(ship, water, w, heading, speed):
    L, T, along = ship.length, ship.draught, abs(cospi(mpf(heading) / 180))
    if not along:
        return 0
    k, v = mpf(w) ** 2 / water.gravity, 5 * (1 - max(ship.block_coefficient, mpf("0.6"))) / 2
    half = k * along * L / 2
    box = abs(1 - k * T) * abs(2 - 2 * cos(half) - half * sin(half)) / (8 * half**2)
    decay = exp(-k * T * (along if ship.decay == "effective" else 1))
    factors = (1 + 3 * speed**2 / (water.gravity * L)) * (1 - mpf("0.4") * v * (2 - v)) * cbrt(along)
    return water.density * water.gravity * ship.breadth * L**2 * decay * box * factors


@oracle
def closed_form(inputs):
    frequencies = {at(length, "m"): sqrt(2 * pi * inputs.gravity / length) for length in inputs.wavelengths}
    return {
        "bending_moment": {
            x: closed_form_moment(inputs, inputs, w, inputs.heading, inputs.speed) for x, w in frequencies.items()
        }
    }


@oracle
def hull_scenario_design_value(inputs):
    factor = inputs.amplitude_factor * (inputs.hogging_factor if inputs.sense == "hogging" else -inputs.sagging_factor)
    loads = {
        row.scenario: factor
        * row.hs
        * closed_form_moment(inputs.ship.closed_form, inputs, 2 * pi / row.tz, row.heading, inputs.ship.speed)
        for row in inputs.scenarios
    }
    return design_values(Table(**vars(inputs), loads=loads), scenario_probabilities(inputs)["probability"]) | {
        "load": loads
    }


@oracle
def strip_theory(inputs):
    """In a very long wave the ship follows the surface."""
    places, slope = [at(length, "m") for length in inputs.wavelengths], cospi(inputs.heading / 180)
    return {
        "heave": dict.fromkeys(places, 1),
        "pitch_per_slope": dict.fromkeys(places, abs(slope)),
        "phase.heave": dict.fromkeys(places, 0),
        "phase.pitch": dict.fromkeys(places, 90 if slope > 0 else -90),
    }
