"""The checks of hull-girder loads: closure at the ends, and the place and size of the bending moment's peak."""

from collections.abc import Iterator, Mapping

import numpy as np

from hullproof.errors import InputError
from hullproof.formats.seakeeping import Response, Seakeeping
from hullproof.inspection.findings import Finding, Rule
from hullproof.inspection.physics import G, off_centreline, wave_length
from hullproof.loads.closed_form import closed_form_moment
from hullproof.units import quantity
from hullproof.units.arguments import FloatArray

PARTICULARS = ("length", "breadth", "draught", "block_coefficient")
_RHO = 1025.0
_NEAR_THE_CENTRELINE = 30.01
_NEAR_MIDSHIP = 0.15
_WAVE_IN_CUTS = 10  # a straight line through two cuts follows only a wave that is much longer than their spacing

_CLOSURE = Rule(
    "closure at the ends",
    "Carried in a straight line from the last two cuts to each end, the shear and the moment are at most 10 % of their "
    f"peaks, in waves of {_WAVE_IN_CUTS} cut spacings or more. The moment is allowed the axial force times "
    "the draught.",
)
_PEAK = Rule(
    "wave length at the peak",
    "Within 30 deg of head or following seas, the moment first peaks in a wave of 0.5 to 2 ship lengths, or of 15 to "
    "800 m without a length or away from amidships. Hz taken for rad/s moves it 39 times.",
)
ORDER = Rule(
    "order of magnitude",
    "That peak is 0.0002 to 0.02 times rho g times its wave length cubed: a ship's 0.002, within a factor of 10.",
)
_SIZE = Rule(
    "size against the closed form",
    "Within 30 deg of head or following seas, the largest moment is within a factor of 1.5 of the largest that the "
    "closed form of Jensen and Mansour gives for the same waves, at the lowest speed.",
)


def closure(data: Seakeeping, draught: float) -> Finding:
    """Nothing holds the ends of a free ship, so its loads vanish there.

    Under way, strip theory puts a point force on a blunt end, where the added mass jumps. That end is judged at rest.
    """
    girder = data.girder
    if girder is None or girder.x.size < 4:
        return _CLOSURE.skip("It needs loads at four or more cuts along the hull, as PDStrip gives them.")
    x, (aft, fore) = girder.x, girder.ends
    if max(x[0] - aft, fore - x[-1]) > 0.05 * (fore - aft):
        return _CLOSURE.skip("The outermost cuts are more than 5 % of the length from the ends.")
    lengths = np.array([wave_length(w, data.depth) for w in data.frequency])
    resolved = lengths >= _WAVE_IN_CUTS * max(x[1] - x[0], x[-1] - x[-2])
    residuals = []
    note = " A blunt end is judged only at rest." * bool(data.speed.any() and not all(girder.pointed))
    for name, loads, lever in (("shear", girder.shear, 0.0), ("moment", girder.moment, draught)):
        peak = np.abs(loads[..., x.size // 4 : -(x.size // 4)]).max(axis=(1, 2, 3))
        for side, end, last, inner in (("aft", aft, 0, 1), ("fore", fore, -1, -2)):
            judged = (data.speed == 0) | girder.pointed[last]
            at_end = loads[..., last] + (loads[..., last] - loads[..., inner]) * (end - x[last]) / (x[last] - x[inner])
            left = np.maximum(np.abs(at_end) - lever * np.abs(girder.axial[..., last]), 0)
            if resolved.any() and judged.any() and peak.all():
                share = (left[..., resolved].max(axis=(1, 2)) / peak)[judged].max()
                residuals.append((share, f"at worst: the {name} at the {side} end.{note}"))
    if len(residuals) < 4 and all(share <= 0.1 for share, _ in residuals):
        return _CLOSURE.skip(f"An end has no wave that is long enough for its cuts, or no load to judge.{note}")
    return _CLOSURE.worst(residuals, 0.1, "")


def blunt_ends(data: Seakeeping) -> Iterator[Finding]:
    """What `closure` leaves out, as a finding of its own, so that its pass does not cover it."""
    if data.girder and data.speed.any() and not all(data.girder.pointed):
        yield Rule("closure at a blunt end under way", "None.").skip(
            "Strip theory puts a point force on an end that is over a fifth of the breadth wide. See the plots."
        )


def closed_form(data: Seakeeping, ship: Mapping[str, float], heading: FloatArray) -> FloatArray:
    """The closed form in N m/m at the file's lowest speed, with a row for each heading."""
    moment = closed_form_moment(
        length=quantity(ship["length"], "m"),
        breadth=quantity(ship["breadth"], "m"),
        draught=quantity(ship["draught"], "m"),
        block_coefficient=ship["block_coefficient"],
        speed=quantity(data.speed[0], "m/s"),
        frequency=quantity(np.maximum(data.frequency, 1e-3), "rad/s"),
        heading=quantity(heading[:, None], "deg"),
    )
    return np.asarray(moment.magnitude)


def moment_checks(data: Seakeeping, ship: Mapping[str, float]) -> Iterator[Finding]:
    """A wave about as long as the ship bends it most, by an amount that its main particulars nearly fix."""
    moments = [response for response in data.responses if response.kind == "moment"]
    along = off_centreline(data.heading) <= _NEAR_THE_CENTRELINE
    if not moments or not along.any():
        why = "No heading is within 30 deg of the centreline." if moments else "There is no vertical bending moment."
        yield from (rule.skip(why) for rule in (_PEAK, ORDER, _SIZE))
        return
    for response in moments:
        for finding in _moment_checks(data, response, along, ship):
            suffix = f": {response.name}" * (len(moments) > 1)
            yield Finding(finding.check + suffix, finding.verdict, finding.found, finding.rule)


def _first_peak(curve: FloatArray) -> int | None:
    """The first summit of some height, so that springing is passed over. None if it is at an end."""
    summits = np.flatnonzero((curve >= np.append(curve[1:], 0)) & (curve >= 0.4 * curve.max()))
    return int(summits[0]) if 0 < summits[0] < curve.size - 1 else None


def _moment_checks(
    data: Seakeeping, response: Response, along: np.ndarray, ship: Mapping[str, float]
) -> Iterator[Finding]:
    curve, length = response.amplitude[0, along].max(axis=0), ship.get("length")
    j = _first_peak(curve)
    wave = None if j is None else wave_length(data.frequency[j], data.depth)
    amidships = response.from_midship <= _NEAR_MIDSHIP * (length or wave or np.inf)
    if j is None or wave is None:
        yield _PEAK.judge(False, "The moment is largest at an end of the frequencies, so its peak is not in the file.")
    else:
        low, high = (0.5 * length, 2 * length) if length and amidships else (15, 800)
        lengths = f", or {wave / length:.2f} ship lengths" if length else ""
        yield _PEAK.judge(low <= wave <= high, f"{wave:,.1f} m{lengths}, at {data.frequency[j]:.3g} rad/s.")
    if not amidships:
        measure = "the length" if length else "the peak's wave length"
        why = f"The section is {response.from_midship:.3g} m from amidships: over 15 % of {measure}."
        yield from (ORDER.skip(why), _SIZE.skip(why))
        return
    if j is None or wave is None:
        yield ORDER.skip("There is no peak.")
    else:
        order = curve[j] / (_RHO * G * wave**3)
        yield ORDER.judge(2e-4 <= order <= 2e-2, f"{order:.2g}, from {curve[j] / 1e6:.4g} MN*m/m.")
    yield _size(data, curve.max(), data.heading[along], ship)


def _size(data: Seakeeping, largest: float, heading: FloatArray, ship: Mapping[str, float]) -> Finding:
    if missing := [f"--{name.replace('_', '-')}" for name in PARTICULARS if name not in ship]:
        return _SIZE.skip(f"It needs the main particulars. Give {', '.join(missing)}.")
    try:
        expected = closed_form(data, ship, heading).max()
    except InputError as error:
        return _SIZE.skip(f"The closed form does not hold for this ship: {error}")
    ratio = largest / max(expected, 1e-9)
    found = f"{ratio:.3g} times the closed form: {largest / 1e6:.4g} against {expected / 1e6:.4g} MN*m/m."
    return _SIZE.judge(1 / 1.5 <= ratio <= 1.5, found)
