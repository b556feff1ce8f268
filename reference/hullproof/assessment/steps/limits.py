"""The permissible still-water loads that a ship file gives, and each condition's loads along the length."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from hullproof.assessment.origins import Input, Moment
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.worksheet import Run
from hullproof.hull.mass import MassDistribution
from hullproof.loads.between_points import load_between_points
from hullproof.loads.permissible import LIMITS, SHEARS, Envelope
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import FloatArray, Range

MIDSHIP_REGION = 0.2
"""Of the length, on each side of amidships: the midship 0.4 L of the rules."""
_END = 0.1  # of the length
_OUTSIDE = 0.75  # of the length, from amidships
_MOST_RANGES = 4
_PLACES = 10_001
_BESIDE = 1e-6  # m from a row of an envelope, to see both sides of a step


@dataclass(frozen=True, eq=False)
class Limit:
    """A permissible load in one sense: one value or an envelope, with the key that gave it."""

    sense: str
    given: Input

    @property
    def envelope(self) -> Envelope | None:
        return self.given.value if isinstance(self.given.value, Envelope) else None

    def over(self, extent: Range) -> Envelope:
        """The envelope, or else the one value from end to end."""
        return self.envelope or Envelope(x=quantity(extent, "m"), limit=self.given.value * np.ones(2))


def stated_limit(ship: Ship, sense: str, *, harbour: bool = False) -> Limit | None:
    """The limit at sea or in harbour, under whichever key the ship file gives it."""
    stated = ship.data.still_water
    table = "still_water.harbour" if harbour else "still_water"
    offers = {f"{table}.{key}": limit for key, limit in (stated.harbour if harbour else stated).offers(sense).items()}
    if harbour and stated.limits and (beside := getattr(stated.limits.harbour, sense, None)):
        offers["still_water.limits"] = beside
    for key, limit in offers.items():
        if given := ship.given(key):
            return Limit(sense, replace(given, value=limit))
    return None


def over_midship_region(ship: Ship, envelope: Envelope) -> FloatArray:
    """The limit's magnitudes, in N m, at each knuckle and end of as much of the midship region as it covers."""
    reach = MIDSHIP_REGION * ship.data.particulars.length.m_as("m")
    ends = ship.amidships + np.array([-reach, reach])
    rows = (ends[0] <= envelope.x.magnitude) & (envelope.x.magnitude <= ends[1])
    limits = np.abs(np.r_[envelope.limit.magnitude[rows], envelope.at(quantity(ends, "m")).magnitude])
    return np.asarray(limits[~np.isnan(limits)])


def permissible_moment(ship: Ship, sense: str) -> Moment | None:
    """The seagoing limit that the section is checked with. Of an envelope, it is the largest in the midship region."""
    if not (limit := stated_limit(ship, sense)):
        return None
    if not limit.envelope:
        return Moment(limit.given)
    if not (limits := over_midship_region(ship, limit.envelope)).size:
        return None
    largest = quantity(LIMITS[sense][0] * limits.max() / 1e6, "MN*m")
    return Moment(Input(largest, key=limit.given.key, note="the largest in the midship 0.4 L"))


def midship_reservations(ship: Ship, sense: str) -> Iterator[str]:
    """Why that may be too low."""
    limit = stated_limit(ship, sense)
    if limit and limit.envelope and np.isnan(limit.envelope.at(quantity(ship.amidships, "m")).magnitude):
        yield f"the permissible {sense} moments do not reach amidships, at x = {ship.amidships:g} m; check their x"
    elif limit and limit.envelope:
        reach = np.abs(limit.envelope.x.magnitude - ship.amidships).max() / ship.data.particulars.length.m_as("m")
        if reach > _OUTSIDE:
            yield f"the permissible {sense} moments run far outside the hull; check the origin of their x"


def load_along(run: Run, sense: str, x: FloatArray) -> Quantity:
    """A balanced condition's load at each x, with its sign, as it is set against the limit in that sense.

    The lengthwise pressure counts where it adds to the moment, and gives no relief. It is left out near the ends, where
    a limit that was drawn for vertical forces goes to zero, but the thrust on a flat end does not.
    """
    if sense in SHEARS:
        return _curve(run, "vertical_shear" if "vertical_shear" in run else "shear", x)
    whole, (aft, fore) = _curve(run, "moment", x), extent_of(run)
    vertical = _curve(run, "vertical_moment", x) if "vertical_moment" in run else whole
    adds = (LIMITS[sense][0] * (whole - vertical).magnitude > 0) & (
        np.minimum(x - aft, fore - x) >= _END * (fore - aft)
    )
    return Quantity(np.where(adds, whole.magnitude, vertical.magnitude), whole.units)


def _curve(run: Run, name: str, x: FloatArray) -> Quantity:
    output = run.solution.outputs[name]
    return load_between_points(
        x=quantity(_points(run), "m"),
        load=quantity(np.array(output.value), output.unit),
        mass=_mass(run),
        gravity=dict(run.case.inputs)["gravity"],
        places=quantity(x, "m"),
    )


def _points(run: Run) -> FloatArray:
    at = run.solution.outputs["moment"].at
    assert at
    return np.array(at.value, dtype=float)


def _mass(run: Run) -> MassDistribution | None:
    mass: Any = dict(run.case.inputs)["mass"]
    return mass if isinstance(mass, MassDistribution) else None


def extent_of(run: Run) -> Range:
    """The x of the hull's two ends, in m."""
    points = _points(run)
    return float(points[0]), float(points[-1])


def knuckles(envelope: Envelope) -> FloatArray:
    """The x of its rows, and just beside each."""
    return np.asarray(np.add.outer(envelope.x.magnitude, [-_BESIDE, 0, _BESIDE]).ravel())


def in_words(ranges: Sequence[Range]) -> str:
    """Some stretches of the length, for a sentence."""
    named = " and ".join(f"{start:.1f} to {end:.1f} m" for start, end in ranges[:_MOST_RANGES])
    more = f", and in more places up to {ranges[-1][1]:.1f} m" if ranges[_MOST_RANGES:] else ""
    return f"from x = {named}{more}"


def places_of(run: Run, *envelopes: Envelope, count: int = _PLACES) -> FloatArray:
    """Where to look for the worst: evenly along the hull, and at every knuckle of the load and of the limits."""
    (aft, fore), mass = extent_of(run), _mass(run)
    rows = map(knuckles, envelopes)
    x = np.unique(np.concatenate([np.linspace(aft, fore, count), mass.x.magnitude if mass else [], *rows]))
    return np.asarray(x[(aft <= x) & (x <= fore)])
