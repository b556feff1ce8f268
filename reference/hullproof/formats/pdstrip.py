"""The motions and girder loads in PDStrip's pdstrip.out. Internal."""

import re
from dataclasses import dataclass
from itertools import product
from math import inf, pi, sqrt, tanh
from pathlib import Path

import numpy as np

from hullproof.errors import InputError, inside, warn
from hullproof.formats.fortran import numbers_in
from hullproof.formats.seakeeping import MOTIONS, SI_UNITS, Girder, Response, Seakeeping, warn_of_depth
from hullproof.formats.text import read_lines
from hullproof.loads.transfer import TransferFunction
from hullproof.units import quantity
from hullproof.units.arguments import FloatArray

_BLOCK = re.compile(r"(?=^[ \t]*wave circ\. frequency)", re.IGNORECASE | re.MULTILINE)
_ROW = re.compile(r"\s*(Translation|Rotation/k|Force|Moment)(?![a-z])(.*)")
_AGAIN = "Write the file again from PDStrip."
_NUMBER = r"[ \t]+(\d+\.\d+)"
_DEEP = 1e4
_AMIDSHIPS = 0.01  # of the length


@dataclass(frozen=True)
class _Text:
    """A part of the file, and the number of its first line."""

    text: str
    line: int

    def every(self, label: str) -> list[float]:
        values, line, start = [], self.line, 0
        for found in re.finditer(rf"{label}[ \t]*(\S+)", self.text, re.IGNORECASE):
            line, start = line + self.text.count("\n", start, found.start(1)), found.start(1)
            values += numbers_in(found[1], 1, line)
        return values

    def stated(self, label: str) -> float:
        if values := self.every(re.escape(label)):
            return values[0]
        raise InputError(f"has no '{label}' from here on. Check that it is a whole pdstrip.out.", line=self.line)


@dataclass(frozen=True)
class _Wave:
    """One block: its speed, heading and frequency, six motions, and x and three loads at each cut."""

    line: int
    key: tuple[float, float, float]
    motions: list[float]
    x: list[float]
    loads: list[tuple[complex, complex, complex]]


def read_pdstrip(path: Path) -> Seakeeping:
    """The echo of the input, then a block for each frequency, wave angle and speed, in either style of header."""
    with inside(file=path):
        parts, line = [], 1
        for text in _BLOCK.split("\n".join(read_lines(path)).replace("\xa0", " ")):
            parts.append(_Text(text, line))
            line += text.count("\n")
        echo, *blocks = parts
        if not blocks:
            raise InputError("has no 'Wave circ. frequency'. Give a pdstrip.out of a run with transfer functions.")
        g, rho = echo.stated("Gravity acceleration"), echo.stated("Water density")
        depth = echo.stated("z of still waterline") - echo.stated("z of water bottom")
        if not (9.7 <= g <= 10 and (0.95 <= rho <= 1.3 or 950 <= rho <= 1300) and depth > 0):
            raise InputError(
                f"has g = {g:g}, a density of {rho:g} and a depth of {depth:g}. Run it in metres, with tonnes or kg."
            )
        waves = [_wave(block, g, depth) for block in blocks]
        (speed, heading, frequency), ordered = _gridded(waves)
        shape = speed.size, heading.size, frequency.size
        motions = np.reshape([wave.motions for wave in ordered], (*shape, -1))
        responses = [Response(kind, kind, SI_UNITS[kind], motions[..., i]) for i, kind in enumerate(MOTIONS)]
        sections, girder = echo.every(r"Section no\.\s*\d+ at x="), None
        if len(set(sections)) < 2:
            raise InputError(f"does not list its sections. {_AGAIN}")
        sizes, ends = _section_sizes(echo.text), (min(sections), max(sections))
        if x := waves[0].x:
            loads = np.reshape([wave.loads for wave in ordered], (*shape, len(x), 3)) * (1000 if rho < 2 else 1)
            aft, fore = sizes[[0, -1], 0] <= 0.2 * sizes[:, 0].max() if len(sizes) == len(sections) else (False, False)
            girder = Girder(np.array(x), ends, (aft, fore), loads[..., 0], loads[..., 1], loads[..., 2])
            responses = _girder_responses(girder) + responses
        if riding := sum("SURFRIDING" in block.text for block in blocks):
            warn(f"PDStrip marks {riding} of the {len(blocks)} waves as surf-riding, where its results do not hold.")
        return Seakeeping(
            format="PDStrip output",
            conventions={
                "Heading": "180 deg is head seas",
                "Frequency": "of the waves, in rad/s",
                "Amplitude": "per unit wave amplitude; the file's rotations are per wave slope, and are converted",
                "Phase": "the real part is the value with a trough at the origin",
                "Axes": "forward, starboard and down; shear is Force 3, and bending is Moment 2 about z = 0",
                "Water": f"density {rho:g}, so forces are in {'kN' if rho < 2 else 'N'}; g = {g:g} m/s^2; "
                + ("deep" if depth > _DEEP else f"{depth:g} m deep"),
            },
            speed=speed,
            heading=heading,
            frequency=frequency,
            responses=responses,
            depth=inf if depth > _DEEP else depth,
            particulars=_particulars(echo.text, sizes, ends[1] - ends[0], rho),
            girder=girder,
        )


def read_midship_moment(path: Path) -> TransferFunction:
    """The vertical bending moment at the cut midway between the end sections, of a run at one speed."""
    data = read_pdstrip(path)
    if data.girder is None:
        raise InputError("has no sectional loads. Run PDStrip with the masses of the sections.", file=path)
    if data.speed.size > 1:
        speeds = ", ".join(f"{speed:g}" for speed in data.speed)
        raise InputError(f"holds several speeds ({speeds} m/s). Run PDStrip for one.", file=path)
    moment, (aft, fore) = data.responses[0], data.girder.ends
    if moment.from_midship > _AMIDSHIPS * (fore - aft):
        raise InputError(
            f"has no cut amidships: the nearest is {moment.from_midship:g} m away, over {_AMIDSHIPS:.0%} of the "
            f"length. Run PDStrip with two sections equally far from x = {(aft + fore) / 2:g} m.",
            file=path,
        )
    warn(
        f"From {path.name}, the {moment.name} was taken. It is about z = 0 of PDStrip's input, and not about the "
        "neutral axis."
    )
    warn_of_depth(path, data.speed[0], data.depth)
    with inside(file=path):
        return TransferFunction(
            frequency=quantity(data.frequency, "rad/s"),
            heading=quantity(data.heading, "deg"),
            amplitude=quantity(moment.amplitude[0], moment.unit),
            speed=quantity(data.speed[0], "m/s"),
        )


def _wave(block: _Text, g: float, depth: float) -> _Wave:
    """The frequency is taken from the wave length, which has more digits."""
    length = block.stated("wave length")
    k = 2 * pi / length if length > 0 else inf
    w = sqrt(g * k * tanh(k * depth))
    if not abs(w - (printed := block.stated("wave circ. frequency"))) <= 0.001 + 0.005 * printed:
        raise InputError(f"has a frequency that does not match its wave length. {_AGAIN}", line=block.line)
    names, x, rows = [], [], []
    for line, text in enumerate(block.text.split("\n"), start=block.line):
        if found := _ROW.match(text):
            values = numbers_in(found[2], 9 + (found[1] == "Force"), line)
            real, imaginary, modulus = np.reshape(values[-9:], (3, 3)).T
            if np.any(np.abs(np.hypot(real, imaginary) - modulus) > 0.002 + 0.001 * modulus):
                raise InputError(f"has a modulus that does not match its two parts. {_AGAIN}", line=line)
            names.append(found[1])
            x += values[:-9]
            rows.append(real + 1j * imaginary)
    if names != ["Translation", "Rotation/k", *["Force", "Moment"] * len(x)]:
        raise InputError(f"starts a block that lacks rows, as if cut short. {_AGAIN}", line=block.line)
    return _Wave(
        block.line,
        (block.stated("speed"), block.stated("wave angle") % 360, w),
        [*np.abs(rows[0]), *np.abs(rows[1]) * k],
        x,
        [(force[0], force[2], moment[1]) for force, moment in zip(rows[2::2], rows[3::2], strict=True)],
    )


def _gridded(waves: list[_Wave]) -> tuple[list[np.ndarray], list[_Wave]]:
    """The speeds, headings and frequencies, and the wave of each combination."""
    by_key: dict[tuple[float, ...], _Wave] = {}
    for wave in waves:
        if wave.x != waves[0].x or wave.x != sorted(set(wave.x)):
            raise InputError(f"starts a block whose cuts are missing or out of order. {_AGAIN}", line=wave.line)
        first = by_key.setdefault(wave.key, wave)
        if not np.allclose(first.motions, wave.motions, atol=0.002) or not np.allclose(
            first.loads, wave.loads, rtol=0.001, atol=0.1
        ):
            raise InputError(f"repeats the wave of line {first.line} with other values. Give one run.", line=wave.line)
    axes = [np.unique(axis) for axis in zip(*by_key, strict=True)]
    for key in product(*axes):
        if key not in by_key:
            raise InputError(
                "has no block for {:g} m/s, {:g} deg and {:.3f} rad/s, as if cut short. ".format(*key) + _AGAIN,
                line=waves[-1].line,
            )
    if axes[2].size < 2:
        raise InputError("has only one frequency. Run it with more wave lengths.", line=waves[0].line)
    return axes, [by_key[key] for key in product(*axes)]


def _girder_responses(girder: Girder) -> list[Response]:
    """The moment at the cut nearest to mid-length, and the shear at that nearest to the forward quarter point."""
    aft, fore = girder.ends
    middle, quarter = (int(np.abs(girder.x - aft - share * (fore - aft)).argmin()) for share in (0.5, 0.75))
    moment, shear = np.abs(girder.moment[..., middle]), np.abs(girder.shear[..., quarter])
    away = np.abs(girder.x - (aft + fore) / 2)
    return [
        Response(f"bending moment at x = {girder.x[middle]:g} m", "moment", "N*m/m", moment, away[middle]),
        Response(f"shear force at x = {girder.x[quarter]:g} m", "shear", "N/m", shear, away[quarter]),
    ]


def _section_sizes(echo: str) -> FloatArray:
    """The breadth and the draught of each section, from the table of drag coefficients. Empty without that table."""
    rows = re.findall(rf"^[ \t]*\d+{_NUMBER * 4}[ \t]*$", echo.partition("CD vertical")[2], re.MULTILINE)
    return np.array(rows, dtype=float).reshape(-1, 4)[:, :2]


def _particulars(echo: str, sizes: FloatArray, length: float, rho: float) -> dict[str, float]:
    """The length between the end sections, and the others if the file gives them."""
    mass = re.search(rf"Mass data of total ship.*\n.*\n.*\n\s*0{_NUMBER}", echo)
    B, T = map(float, sizes.max(axis=0, initial=0))
    if not (mass and B and T):
        return {"length": length}
    fullness = round(float(mass[1]) / (rho * length * B * T), 3)
    return {"length": length, "breadth": B, "draught": T, "block_coefficient": fullness}
