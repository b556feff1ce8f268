"""How the panels of a section meet. A point is y + i z, and a panel is a row of its start and its end."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Points: TypeAlias = NDArray[np.complex128]
Flags: TypeAlias = NDArray[np.bool_]

REACH = 50.0  # mm, within which two panels touch
_IN_LINE = np.sin(np.radians(2))


def overlapping(panels: Points) -> list[tuple[int, int]]:
    """The pairs of panels that lie along one another, further than their reach."""
    place, length = _places(panels, panels)
    shared = np.minimum(place.real.max(axis=1), length) - np.maximum(place.real.min(axis=1), 0)
    along = np.all(np.abs(place.imag) < 1, axis=1) & (shared > REACH)
    return [(int(i), int(j)) for i, j in np.argwhere(np.triu(along | along.T, 1))]


def held_ends(panels: Points, half: bool) -> tuple[Flags, Flags]:
    """For each end, whether another panel touches it, and whether one does so at an angle."""
    others = np.concatenate([panels, -panels[panels.real.any(axis=1)].conj()]) if half else panels
    place, length = _places(panels, others)
    touches = np.abs(place - np.clip(place.real, 0, length)) < REACH
    touches &= ~np.eye(len(panels), len(others), dtype=bool)[:, None, :]
    direction = np.diff(place, axis=1)
    return np.any(touches, axis=2), np.any(touches & (np.abs(direction.imag) > _IN_LINE * np.abs(direction)), axis=2)


def _places(panels: Points, others: Points) -> tuple[Points, NDArray[np.float64]]:
    """Each end's distance along and across each of the others, on the axes (panel, end, other), and their lengths."""
    run = others[:, 1] - others[:, 0]
    return (panels[:, :, None] - others[:, 0]) * run.conj() / np.abs(run), np.abs(run)
