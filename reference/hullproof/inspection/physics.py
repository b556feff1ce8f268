"""The checks that any transfer function can have: long-wave limits, symmetry and coverage."""

from collections.abc import Iterator
from math import inf, pi

import numpy as np
from scipy.optimize import brentq

from hullproof.formats.seakeeping import Response, Seakeeping
from hullproof.inspection.findings import Finding, Rule, percent
from hullproof.units.arguments import FloatArray

G = 9.81
LONGEST_SHIP = 400.0
_LONG_WAVE = 8  # ship lengths: a box then heaves 0.97 of the wave, and bends about an eighth of its most
_BELOW_ROLL_RESONANCE = 0.125  # rad/s: a natural period of 30 s then magnifies the roll 1.55 times
_ANTISYMMETRIC = ("sway", "roll", "yaw")
_SAME_ANGLE = 0.01

_LIMITS = {
    "surge": "the water's own motion along the ship",
    "sway": "the water's own motion across the ship",
    "heave": "the wave amplitude",
    "roll": "the wave slope across the ship",
    "pitch": "the wave slope along the ship",
}
_MIRROR = Rule("port-starboard symmetry", "Amplitudes at mirrored headings differ by at most 2 % of the peak.")
_CENTRELINE = Rule(
    "symmetry in head and following seas", "Sway, roll and yaw at 0 and 180 deg are at most 2 % of their peaks."
)
_RANGE = Rule(
    "frequency coverage",
    "If the amplitudes at both ends went on unchanged, at most 5 % of the response's variance would lie beyond them, "
    "in Pierson-Moskowitz seas with Tz from 6 to 14 s from all the headings.",
)
_STEPS = Rule(
    "frequency steps",
    "At most 50 % of the energy of a sea with Tz = 10 s lies between two neighbouring frequencies, or beyond an end.",
)
_DEGREES = Rule("heading unit", "Three or more headings do not all lie within 6.3 deg, as radians would.")


def wave_length(w: float, depth: float) -> float:
    """The length of a wave of that frequency, from w^2 = g k tanh(k h)."""
    if w == 0:
        return inf
    k = w**2 / G
    if k * depth < 10:
        k = brentq(lambda k: G * k * np.tanh(k * depth) - w**2, 0.5 * k, 2 * (k + w / np.sqrt(G * depth)))
    return 2 * pi / k


def off_centreline(heading: FloatArray) -> FloatArray:
    """How far each heading is from head or following seas, from 0 to 90 deg."""
    return np.asarray(90 - np.abs(heading % 180 - 90))


def excited(data: Seakeeping) -> list[Response]:
    """The responses, without those that are only rounding errors because no heading of the file excites them."""
    oblique = np.any(off_centreline(data.heading) > _SAME_ANGLE)
    return [r for r in data.responses if oblique or r.kind not in _ANTISYMMETRIC or len(data.responses) == 1]


def long_wave_limit(data: Seakeeping, response: Response, length: float | None) -> Finding:
    """In a very long wave a ship moves with the water, and nothing bends it."""
    name, kind = f"long-wave limit: {response.name}", response.kind
    if kind in ("yaw", "other"):
        return Rule(name, "None.").skip("This response has no limit that holds for every ship.")
    rule = Rule(name, f"In the longest wave, if it is {_LONG_WAVE} ship lengths or more, {_limit_text(kind)}.")
    j = int(np.argmax(data.frequency > 0))
    w, amplitude = data.frequency[j], response.amplitude[..., j]
    longest, needed = wave_length(w, data.depth), _LONG_WAVE * (length or LONGEST_SHIP)
    if longest < needed:
        hint = "" if length else f", for a ship of {LONGEST_SHIP:g} m. Give --length"
        return rule.skip(f"The longest wave is {longest:,.0f} m, and {needed:,.0f} m is needed{hint}.")
    if kind in ("shear", "moment"):
        share = amplitude.max(axis=1) / np.maximum(response.amplitude.max(axis=(1, 2)), 1e-300)
        return rule.judge(share.max() <= 0.2, f"{percent(share.max())} of the peak at {w:.3g} rad/s.")
    k = 2 * pi / longest
    scale = k if response.unit == "rad/m" else 1 / np.tanh(k * data.depth) if kind in ("surge", "sway") else 1.0
    return _motion_limit(rule, data, kind, w, amplitude / scale)


def _limit_text(kind: str) -> str:
    if kind in ("shear", "moment"):
        return "the load is at most 20 % of its peak"
    if kind == "roll":
        return f"and below {_BELOW_ROLL_RESONANCE} rad/s, the largest roll is 0.5 to 2 times {_LIMITS[kind]}"
    if kind in _LIMITS:
        return f"it is {_LIMITS[kind]} at every heading, within 0.1 + 2 w U / g, where 1 is that of the whole wave"
    wave = "amplitude" if kind == "translation" else "slope"
    return f"an unnamed motion passes within 10 % of the wave {wave}, and fails above 5 times it"


def _motion_limit(rule: Rule, data: Seakeeping, kind: str, w: float, ratio: FloatArray) -> Finding:
    """`ratio` is by speed and heading, and is 1 for a ship that follows the water in the wave's direction."""
    if kind not in _LIMITS:
        found = f"{ratio.max():.3g} times the wave's at {w:.3g} rad/s"
        if abs(ratio.max() - 1) <= 0.1 or ratio.max() > 5:
            return rule.judge(ratio.max() <= 5, f"{found}.")
        return rule.skip(f"It is {found}, which may be right: the file does not name the motion.")
    beta = np.radians(data.heading)
    limit = np.abs(np.ones_like(beta) if kind == "heave" else np.sin(beta) if kind in _ANTISYMMETRIC else np.cos(beta))
    if limit.max() < 0.49:
        return rule.skip("No heading of the file excites it enough.")
    if kind == "roll":
        if w > _BELOW_ROLL_RESONANCE:
            return rule.skip(f"The lowest frequency, {w:.3g} rad/s, may be near the roll resonance.")
        times = ratio.max(axis=1) / limit.max()
        worst = times[np.abs(times - 1.25).argmax()]
        return rule.judge(0.5 <= worst <= 2, f"{worst:.3g} times the slope at {w:.3g} rad/s.")
    excess = np.abs(ratio - limit) - (0.1 + 2 * w * np.abs(data.speed[:, None]) / G)
    s, h = np.unravel_index(excess.argmax(), excess.shape)
    where = f"{w:.3g} rad/s, {data.heading[h]:g} deg and {data.speed[s]:.3g} m/s"
    return rule.judge(excess.max() <= 0, f"{ratio[s, h]:.3g} against {limit[h]:.3g} at worst, at {where}.")


def symmetry(data: Seakeeping) -> Iterator[Finding]:
    """A symmetric ship answers waves from either side alike, and waves along it move it in its own plane."""
    beta, oblique = data.heading, off_centreline(data.heading) > _SAME_ANGLE
    one, other = np.nonzero((np.abs(beta[:, None] + beta - 360) < _SAME_ANGLE) & oblique & (beta > 180))
    mirrored, along = [], []
    for r in data.responses:
        peak = np.maximum(r.amplitude.max(axis=(1, 2), keepdims=True), 1e-300)
        if one.size:
            gap = (np.abs(r.amplitude[:, one] - r.amplitude[:, other]) / peak).max(axis=(0, 2))
            pair = f"{beta[one[gap.argmax()]]:g} and {beta[other[gap.argmax()]]:g} deg"
            mirrored.append((gap.max(), f"at worst: {r.name} at {pair}."))
        if r.kind in _ANTISYMMETRIC and oblique.any() and not oblique.all():
            along.append(((r.amplitude[:, ~oblique] / peak).max(), f"at worst: {r.name}."))
    yield _MIRROR.worst(mirrored, 0.02, "No heading has its mirror image in the file.")
    yield _CENTRELINE.worst(along, 0.02, "It needs sway, roll or yaw, both along the ship and off it.")


def _energy_below(w: FloatArray, tz: float) -> FloatArray:
    """The share of a Pierson-Moskowitz spectrum's energy below each frequency."""
    return np.asarray(np.exp(-((2 * pi / tz / np.maximum(w, 1e-3)) ** 4) / pi))


def coverage(data: Seakeeping) -> Iterator[Finding]:
    """A transfer function is zero beyond its ends, so what lies there is lost from every statistic."""
    w, lost = data.frequency, []
    span = f"The file runs from {w[0]:.3g} to {w[-1]:.3g} rad/s."
    for r in excited(data):
        squares = (r.amplitude**2).sum(axis=1)
        for tz in range(6, 15):
            below = _energy_below(w, tz)
            beyond = squares[:, 0] * below[0] + squares[:, -1] * (1 - below[-1])
            share = beyond / np.maximum(beyond + np.trapezoid(squares, below, axis=1), 1e-300)
            if squares.any():
                lost.append((share.max(), f"at worst: {r.name} at Tz = {tz} s. {span}"))
    yield _RANGE.worst(lost, 0.05, "Every response is zero.")
    shares, edges = np.diff(_energy_below(w, 10), prepend=0, append=1), [0, *w, inf]
    i = int(shares.argmax())
    yield _STEPS.judge(shares[i] <= 0.5, f"{percent(shares[i])} lies from {edges[i]:.3g} to {edges[i + 1]:.3g} rad/s.")
    if data.heading.size < 3:
        yield _DEGREES.skip("There are fewer than three headings.")
    else:
        spread = np.ptp((data.heading + 180) % 360), np.ptp(data.heading)
        yield _DEGREES.judge(min(spread) > 6.3, f"They run from {data.heading[0]:g} to {data.heading[-1]:g} deg.")
