"""The inspection of a file of transfer functions."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from math import pi

import numpy as np

from hullproof.display.plots import Plot, Trace
from hullproof.errors import InputError, warn
from hullproof.formats.seakeeping import Response, Seakeeping
from hullproof.inspection import girder, physics
from hullproof.inspection.findings import Inspection
from hullproof.loads.transfer import WIDEST_HEADING_GAP, heading_gaps
from hullproof.units.arguments import FloatArray

_SHOWN = {"N*m/m": ("MN*m/m", 1e-6), "N/m": ("MN/m", 1e-6), "rad/m": ("deg/m", 180 / pi)}
_PLOTTED_HEADINGS = np.array([180, 150, 120, 90, 45, 0])


def inspect_transfer(data: Seakeeping, given: Mapping[str, float]) -> Inspection:
    """Check and plot the responses. Main particulars that are `given` replace those of the file."""
    ship = {**data.particulars, **given}
    content = {
        "Format": data.format,
        "Frequencies": _span(data.frequency, "rad/s"),
        "Headings": _span(data.heading, "deg"),
        "Speeds": _span(data.speed, "m/s"),
    }
    for response in data.responses:
        unit, factor = _shown(response)
        content[f"Largest {response.name}"] = f"{response.amplitude.max() * factor:.4g} {unit}"
    for name, value in ship.items():
        size = f"{value:.5g}{' m' * (name != 'block_coefficient')}"
        content[name.replace("_", " ").capitalize()] = f"{size} ({'given' if name in given else 'from the file'})"
    _warn_of_heading_gaps(data.heading)
    findings = [
        *(physics.long_wave_limit(data, response, ship.get("length")) for response in data.responses),
        *physics.symmetry(data),
        girder.closure(data, ship.get("draught", 0.0)),
        *girder.blunt_ends(data),
        *physics.coverage(data),
        *girder.moment_checks(data, ship),
    ]
    plots = [*(_response_plot(data, r, ship) for r in physics.excited(data)), *_girder_plots(data)]
    return Inspection(
        kind="transfer function", content=content, conventions=data.conventions, findings=findings, plots=plots
    )


def _span(values: FloatArray, unit: str) -> str:
    if values.size == 1:
        return f"{values[0]:.4g} {unit}"
    return f"{values.size}, from {values[0]:.4g} to {values[-1]:.4g} {unit}"


def _shown(response: Response) -> tuple[str, float]:
    return _SHOWN.get(response.unit, (response.unit, 1.0))


def _warn_of_heading_gaps(beta: FloatArray) -> None:
    if not (np.any((beta > 0) & (beta < 180)) and np.any(beta > 180)):
        beta = np.unique(np.append(beta, 360 - beta) % 360)
    if (gap := heading_gaps(beta).max()) > WIDEST_HEADING_GAP + 1e-6:
        warn(
            f"Headings are up to {gap:g} deg apart. Spreading, and a sum over all headings, need one every "
            f"{WIDEST_HEADING_GAP:g} deg."
        )


def _response_plot(data: Seakeeping, response: Response, ship: Mapping[str, float]) -> Plot:
    unit, factor = _shown(response)
    apart = np.abs((data.heading - _PLOTTED_HEADINGS[:, None] + 180) % 360 - 180)
    rows = list(dict.fromkeys(apart.argmin(axis=1)))
    traces = [Trace(f"{data.heading[i]:g} deg", data.frequency, response.amplitude[0, i] * factor) for i in rows]
    if response.kind == "moment" and set(girder.PARTICULARS) <= set(ship):
        with suppress(InputError):  # the check of the size says why
            moment = girder.closed_form(data, ship, data.heading[rows[:1]])[0]
            traces.append(Trace(f"closed form, {traces[0].label}", data.frequency, moment * factor, "golden"))
    title = f"{response.name[:1].upper()}{response.name[1:]}, at {data.speed[0]:.3g} m/s"
    return Plot(title, "wave frequency [rad/s]", f"amplitude [{unit}]", traces)


def _girder_plots(data: Seakeeping) -> Iterator[Plot]:
    if cuts := data.girder:
        for name, unit, loads in (("bending moment", "MN*m/m", cuts.moment), ("shear force", "MN/m", cuts.shear)):
            largest = np.abs(loads).max(axis=(1, 2)) / 1e6
            traces = [Trace(f"{speed:.3g} m/s", cuts.x, y) for speed, y in zip(data.speed, largest, strict=True)]
            yield Plot(f"Largest {name} along the hull", "x [m]", f"amplitude [{unit}]", traces)
