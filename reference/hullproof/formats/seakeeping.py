"""All that a seakeeping program's file holds, in one shape for every format. Internal."""

from dataclasses import dataclass, field
from math import inf
from pathlib import Path
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from hullproof.errors import warn
from hullproof.units.arguments import FloatArray

Kind: TypeAlias = Literal[
    "surge", "sway", "heave", "roll", "pitch", "yaw", "shear", "moment", "translation", "rotation", "other"
]
MOTIONS: tuple[Kind, ...] = ("surge", "sway", "heave", "roll", "pitch", "yaw")
SI_UNITS: dict[Kind, str] = {
    **dict.fromkeys(("surge", "sway", "heave", "translation"), "m/m"),
    **dict.fromkeys(("roll", "pitch", "yaw", "rotation"), "rad/m"),
    "shear": "N/m",
    "moment": "N*m/m",
}


@dataclass(frozen=True, eq=False)
class Response:
    """Amplitudes by speed, heading and frequency, in the SI unit of their kind if it has one.

    `from_midship` is how far the section of a load is from the middle of the ship, in m.
    """

    name: str
    kind: Kind
    unit: str
    amplitude: FloatArray
    from_midship: float = 0.0


@dataclass(frozen=True, eq=False)
class Girder:
    """Complex loads in SI units by speed, heading, frequency and cut, and the x of the cuts and of the hull's ends.

    An end is `pointed` if its section is known to be at most a fifth as wide as the widest.
    """

    x: FloatArray
    ends: tuple[float, float]
    pointed: tuple[bool, bool]
    axial: NDArray[np.complex128]
    shear: NDArray[np.complex128]
    moment: NDArray[np.complex128]


@dataclass(frozen=True, kw_only=True, eq=False)
class Seakeeping:
    """Speeds in m/s, headings in deg with 180 for head seas, and wave frequencies in rad/s, all rising.

    `particulars` holds those of length, breadth, draught (in m) and block_coefficient that the file gives.
    """

    format: str
    conventions: dict[str, str]
    speed: FloatArray
    heading: FloatArray
    frequency: FloatArray
    responses: list[Response]
    depth: float = inf
    particulars: dict[str, float] = field(default_factory=dict)
    girder: Girder | None = None


def warn_of_depth(path: Path, speed: float, depth: float) -> None:
    """A transfer function does not carry its depth, which matters only under way."""
    if speed and depth < inf:
        warn(f"{path.name} is for a finite depth. Its encounter frequencies are taken as in deep water.")
