"""The files of VERES: motions (.re1), offsets (.mgf) and hydrostatics (.hyd). Internal."""

import re
from dataclasses import dataclass
from itertools import dropwhile
from pathlib import Path

import numpy as np

from hullproof.errors import InputError, inside
from hullproof.formats.fortran import Lines, numbers_in
from hullproof.formats.seakeeping import MOTIONS, SI_UNITS, Response, Seakeeping
from hullproof.formats.text import read_lines
from hullproof.hull.offsets import Hull
from hullproof.units import quantity
from hullproof.units.arguments import FloatArray

_TITLE_LINES = 6
_EXPONENT = re.compile(r"[ed][-+]\d\d", re.IGNORECASE)
_HYDROSTATICS = {
    "length": "Length between perpendiculars (m)",
    "breadth": "Breadth (m)",
    "draught": "Draught, midship (m)",
    "displacement": "Displacement (tonnes)",
    "lcb": "LCB",
    "lcg": "LCG",
    "block_coefficient": "Cb",
    "prismatic_coefficient": "Cp",
    "midship_coefficient": "Cm",
    "gm": "GMt",
}


def read_veres(path: Path) -> Seakeeping:
    """Six lines of text; rho and g; Lpp, B and T; LCG and VCG; four counts; then speeds, headings, waves and modes."""
    with inside(file=path):
        lines = Lines(list(dropwhile(lambda line: not line[1], enumerate(read_lines(path), start=1)))[_TITLE_LINES:])
        (rho, g), size = lines.numbers(2), lines.numbers(3)
        if min(size) <= 0:
            raise InputError("must give a length, breadth and draught above zero. Check the run.", line=lines.line)
        lines.numbers(2)
        counts = lines.numbers(4)
        if any(count < 1 or count % 1 for count in counts) or counts[2] < 2 or counts[3] != len(MOTIONS):
            raise InputError(
                "must count its speeds, headings, two or more frequencies and 6 modes. Check the run.", line=lines.line
            )
        shape = int(counts[0]), int(counts[1]), int(counts[2])
        waves = np.reshape(_waves(lines, *shape), (*shape, -1))
        lines.finish()
        if len(_EXPONENT.findall(lines.text)) == 1:
            raise InputError("ends inside a number, so it was cut short. Write it again.", line=lines.line)

        speed, heading, frequency = waves[:, 0, 0, 0], (180 - waves[0, :, 0, 1]) % 360, waves[0, 0, :, 2]
        if np.any(waves[..., 1] != waves[:1, :, :1, 1]) or np.any(waves[..., 2] != frequency):
            raise InputError("does not have the same headings and frequencies throughout. Write it again.")
        if frequency.min() <= 0 or np.unique(frequency).size < frequency.size:
            raise InputError("has a frequency twice, or one that is not above zero. Check the run.")
        order = [np.argsort(axis) for axis in (speed, heading, frequency)]
        amplitude: FloatArray = waves[np.ix_(*order)][..., 3:]
        return Seakeeping(
            format="VERES .re1",
            conventions={
                "Heading": "the file has 0 deg for head seas; it is turned here, so that 180 deg is head seas",
                "Frequency": "of the waves, in rad/s",
                "Amplitude": "real and imaginary parts per unit wave amplitude, in m/m and rad/m",
                "Axes": "x points aft",
                "Water": f"{rho:g} kg/m^3 and g = {g:.4g} m/s^2; taken as deep",
            },
            speed=np.sort(speed),
            heading=np.sort(heading),
            frequency=np.sort(frequency),
            responses=[Response(kind, kind, SI_UNITS[kind], amplitude[..., i]) for i, kind in enumerate(MOTIONS)],
            particulars=dict(zip(("length", "breadth", "draught"), size, strict=True)),
        )


def _waves(lines: Lines, speeds: int, headings: int, frequencies: int) -> list[list[float]]:
    """For each wave: the speed, the heading, the frequency and the six amplitudes."""
    waves = []
    for _ in range(speeds):
        speed = lines.numbers(5)[0]
        for _ in range(headings):
            (heading,) = lines.numbers(1)
            for _ in range(frequencies):
                waves.append([speed, heading, *lines.numbers(1)])
                for expected in range(1, len(MOTIONS) + 1):
                    mode, real, imaginary = lines.numbers(3)
                    if mode != expected:
                        raise InputError(f"should have mode {expected} here. Write it again.", line=lines.line)
                    waves[-1].append(abs(complex(real, imaginary)))
    return waves


def read_geometry(path: Path) -> Hull:
    """Four lines of text and Lpp; then for each section its number, x, count of points, and y z pairs, in metres.

    Its x runs aft from amidships, and is turned to run forward from the aft perpendicular.
    """
    with inside(file=path):
        lines = Lines(enumerate(read_lines(path)[4:], start=5))
        (Lpp,), offsets = lines.numbers(1), []
        while lines.has_more:
            _, (x,) = lines.numbers(1), lines.numbers(1)
            offsets += [(Lpp / 2 - x, *lines.numbers(2)) for _ in range(lines.count())]
        x_all, y, z = np.reshape(offsets, (-1, 3)).T
        return Hull(x=quantity(x_all, "m"), z=quantity(z, "m"), half_breadth=quantity(y, "m"))


@dataclass(frozen=True, kw_only=True)
class Hydrostatics:
    """Lengths in m, with the centres forward of the aft perpendicular, and the displacement in t."""

    length: float
    breadth: float
    draught: float
    displacement: float
    lcb: float
    lcg: float
    block_coefficient: float
    prismatic_coefficient: float
    midship_coefficient: float
    gm: float


def read_hydrostatics(path: Path) -> Hydrostatics:
    """Each line has a label, and a specified value, a calculated one or both. The last of them is taken."""
    values = {}
    with inside(file=path):
        lines = [" ".join(["", *line.replace("*", " ").split(), ""]) for line in read_lines(path)]
        for name, label in _HYDROSTATICS.items():
            found = [(number, line) for number, line in enumerate(lines, start=1) if f" {label} " in line]
            if len(found) != 1:
                raise InputError(f"should have one line with '{label}'. Write the file again from VERES.")
            number, line = found[0]
            values[name] = numbers_in(line.split()[-1], 1, number)[0]
            if values[name] <= 0 and name not in ("lcb", "lcg", "gm"):
                raise InputError(f"should have '{label}' above zero. Check the run.", line=number)
    return Hydrostatics(**values)
