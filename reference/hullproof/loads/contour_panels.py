"""The wetted contour of a section, as straight panels. A point is y + i z, with z up from the waterline."""

from dataclasses import dataclass
from itertools import pairwise
from math import ceil
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from hullproof.hull.outlines import closed, is_plating
from hullproof.units.arguments import FloatArray

ComplexArray: TypeAlias = NDArray[np.complex128]

HEAVE, SWAY, ROLL = range(3)

_SLIGHTEST_CORNER = 1e-4  # of the wetted area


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
    def modes(self) -> FloatArray:
        """A row of normal velocities for heave, for sway, and for roll about the middle of the waterline."""
        return np.array([self.normal.imag, self.normal.real, (self.middle.conj() * self.normal).imag])

    @property
    def waterlines(self) -> FloatArray:
        """A row for each stretch of the waterline that is inside the section: its inner and its outer y."""
        outer, inner = (np.sort(ends.real[ends.imag == 0]) for ends in (self.end, self.start))
        return np.column_stack([np.append(np.zeros(max(outer.size - inner.size, 0)), inner)[: outer.size], outer])

    @property
    def half_breadth(self) -> float:
        """At the waterline, less any tunnel. It is zero for a section that is wholly under water."""
        return float(np.diff(self.waterlines).sum())


def wetted_panels(y: FloatArray, z: FloatArray, draught: float, count: int) -> Panels:
    """Divide a section's outline, up to the waterline, into about `count` panels.

    The offsets stay corners, and a long side is cut finer towards its ends. What has no breadth is left out, so a
    bulb may stand apart from the hull above it, and a section may vanish.
    """
    outline, tiny = closed(y + 1j * (z - draught)), 1e-6 * max(np.ptp(z), y.max())

    def wetted(end: complex, other: complex) -> complex:
        if end.imag < -tiny:
            return end
        return complex(
            (other + (end - other) * other.imag / (other.imag - end.imag)).real if end.imag > 0 else end.real
        )

    sides = [
        (wetted(a, b), wetted(b, a))
        for (a, b), is_shell in zip(pairwise(outline), is_plating(outline), strict=True)
        if is_shell and min(a.imag, b.imag) < -tiny and max(a.real, b.real) > tiny
    ]
    sides = _fewer(sides, 2 * count)
    girth = sum(abs(b - a) for a, b in sides)
    starts, ends = [], []
    for a, b in sides:
        nodes = a + (b - a) * (1 - np.cos(np.linspace(0, np.pi, ceil(count * abs(b - a) / girth - 1e-6) + 1))) / 2
        starts += [*nodes[:-1]]
        ends += [*nodes[1:-1], b][: nodes.size - 1]
    return Panels(np.array(starts, dtype=complex), np.array(ends, dtype=complex))


def _fewer(sides: list[tuple[complex, complex]], most: int) -> list[tuple[complex, complex]]:
    """Straighten the corner that encloses least, until there are that few sides or the shape would change."""
    area = sum((a.real + b.real) * (b.imag - a.imag) for a, b in sides) / 2
    while len(sides) > most:
        a, b = np.array(sides).T
        enclosed = np.abs(((b - a)[:-1].conj() * (b - a)[1:]).imag) / 2
        enclosed[(b[:-1] != a[1:]) | (b[:-1].imag == 0) | (a[:-1].real + b[1:].real == 0)] = np.inf
        if enclosed[i := int(enclosed.argmin())] > _SLIGHTEST_CORNER * area:
            break
        sides[i : i + 2] = [(sides[i][0], sides[i + 1][1])]
    return sides
