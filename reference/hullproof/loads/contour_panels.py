"""The wetted contour of a section, as straight panels. A point is y + i z, with z up from the waterline."""

from dataclasses import dataclass
from itertools import pairwise
from math import ceil
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from hullproof.units.arguments import FloatArray

ComplexArray: TypeAlias = NDArray[np.complex128]


@dataclass(frozen=True, eq=False)
class Panels:
    """The panels of one side, from the keel upwards, so that the water is on their right."""

    start: ComplexArray
    end: ComplexArray

    @property
    def middle(self) -> ComplexArray:
        return (self.start + self.end) / 2

    @property
    def length(self) -> FloatArray:
        return np.abs(self.end - self.start)

    @property
    def normal(self) -> ComplexArray:
        """Into the water."""
        return -1j * (self.end - self.start) / self.length

    @property
    def half_breadth(self) -> float:
        """At the waterline. It is zero for a section that is wholly under water."""
        return float(self.end[-1].real) if self.end.size and self.end[-1].imag == 0 else 0.0


def wetted_panels(y: FloatArray, z: FloatArray, draught: float, count: int) -> Panels:
    """Divide a section's offsets, up to the waterline, into about `count` panels.

    The offsets stay corners, and a long side is cut finer towards its ends. What has no breadth is left out, so a
    bulb may stand apart from the hull above it, and a section may vanish.
    """
    outline = np.concatenate([[0], y, [0]]) + 1j * (np.concatenate([z[:1], z, z[-1:]]) - draught)
    outline = outline[np.append(True, np.diff(outline) != 0)]
    if outline.size > 2 * count:
        outline = outline[
            np.unique(np.r_[0, 1, np.linspace(1, outline.size - 2, 2 * count).round(), outline.size - 1]).astype(int)
        ]
    tiny = 1e-6 * max(np.ptp(z), y.max())
    sides = []
    for a, b in pairwise(outline):
        if a.imag < -tiny and max(a.real, b.real) > tiny:
            top = complex((a + (b - a) * a.imag / (a.imag - b.imag)).real if b.imag > 0 else b.real, 0)
            sides.append((a, b if b.imag < -tiny else top))
    girth = sum(abs(b - a) for a, b in sides)
    starts, ends = [], []
    for a, b in sides:
        nodes = a + (b - a) * (1 - np.cos(np.linspace(0, np.pi, ceil(count * abs(b - a) / girth - 1e-6) + 1))) / 2
        starts += [*nodes[:-1]]
        ends += [*nodes[1:-1], b][: nodes.size - 1]
    return Panels(np.array(starts, dtype=complex), np.array(ends, dtype=complex))
