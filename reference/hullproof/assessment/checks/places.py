"""The places along the rule length at which the hull girder is checked."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from hullproof.assessment.ship.fields import in_metres
from hullproof.assessment.steps.limits import knuckles, places_of, stated_limit
from hullproof.assessment.steps.rule_loads import rule_length
from hullproof.assessment.worksheet import Worksheet
from hullproof.loads.permissible import LIMITS, Envelope
from hullproof.units.arguments import FloatArray, Range

Mask: TypeAlias = NDArray[np.bool_]

_STEPS = 1000
_SAME = 1e-4  # m


@dataclass(frozen=True, eq=False)
class Places:
    """Each has its `x` in the ship file's metres, and its `position` x/L from the aft end of the rule length."""

    aft_end: float
    length: float
    x: FloatArray

    @property
    def position(self) -> FloatArray:
        return np.asarray(np.clip((self.x - self.aft_end) / self.length, 0, 1))

    def stretch(self, extent: Range) -> Range:
        """From x/L to x."""
        return self.aft_end + extent[0] * self.length, self.aft_end + extent[1] * self.length

    def between(self, stretch: Range) -> Mask:
        return (stretch[0] - _SAME <= self.x) & (self.x <= stretch[1] + _SAME)

    def within(self, extent: Range) -> Mask:
        return self.between(self.stretch(extent))

    def stretches(self, chosen: Mask) -> list[Range]:
        """The unbroken runs of the chosen places, each up to the places beside it."""
        edges = np.flatnonzero(np.diff(np.r_[False, chosen, False])).reshape(-1, 2)
        return [(float(self.x[max(a - 1, 0)]), float(self.x[min(b, self.x.size - 1)])) for a, b in edges]


def places_along(sheet: Worksheet) -> Places:
    """Every thousandth of the rule length, which ends at the fore perpendicular (UR S11A, S11A.1.2.2).

    To those are added every knuckle of a load or a limit, each end of a section or a hold, and both sides of amidships.
    """
    ship, data = sheet.ship, sheet.ship.data
    L = rule_length(sheet)
    aft = ship.amidships + float(data.particulars.length.m_as("m")) / 2 - L
    limits = [stated_limit(ship, sense, harbour=harbour) for sense in LIMITS for harbour in (False, True)]
    envelopes = [limit.envelope for limit in limits if limit and limit.envelope]
    envelopes += [least] if isinstance(least := data.still_water.least_hogging, Envelope) else []
    stretches = [further.extent for further in data.sections or []]
    stretches += [
        in_metres(stretch)
        for stretch in (data.section and data.section.range, *(data.cargo.empty_holds or []))
        if stretch
    ]
    x = np.concatenate(
        [
            aft + L * np.r_[np.arange(_STEPS + 1) / _STEPS, 0.5 + 1e-8],
            *map(knuckles, envelopes),
            *(places_of(run, count=2) for run in sheet.runs("still_water")),
            np.ravel(stretches),
        ]
    )
    return Places(aft, L, np.unique(np.clip(x, aft, aft + L)))
