"""What moved between two results.json files."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel

from hullproof.formats.versions import RESULTS_FORMAT

DRIFT = 1e-6
"""Libraries and processors differ in their last digits. A value that moves by less than this share has not moved."""

_NEGLIGIBLE = 1e-9  # in any unit that a result has: rounding about zero, such as the trim of a level ship

Value = bool | float | str | None


class _Check(BaseModel):
    case: str
    output: str
    at: str = ""
    basis: str | None
    verdict: str
    expected: Value = None
    computed: Value = None
    tolerance: Value = None
    unit: str = ""


class _Figure(BaseModel):
    case: str
    output: str
    at: str
    value: Value
    unit: str


class _Tool(BaseModel):
    name: str
    version: str


class _Design(BaseModel):
    governs: Value
    wave_moment: Value
    still_water: Value


class _Beta(BaseModel):
    limit_state: str
    sense: str
    reference_period: str
    form: Value
    sampled: Value


class Results(BaseModel):
    """What is compared of a results.json. Only an assessment has more than `checks`."""

    tool: _Tool
    succeeded: bool
    checks: list[_Check]
    outcome: str = ""
    design: dict[str, _Design] = {}
    betas: list[_Beta] = []
    figures: list[_Figure] = []


def read_results(path: Path) -> Results:
    """Read a results.json, or that of a folder."""
    return RESULTS_FORMAT.load(path / "results.json" if path.is_dir() else path, Results)


class Place(NamedTuple):
    """One verdict or value. `repeat` tells apart rows that are alike in all the rest."""

    case: str
    output: str
    at: str
    basis: str
    what: str
    repeat: int = 0

    def __str__(self) -> str:
        name = f"{self.output}[{self.at}]" if self.at else self.output
        return f"{self.case}: {name}{f' ({self.basis})' if self.basis else ''}"


class Reading(NamedTuple):
    """A value, and the size that a change in it is a share of."""

    value: Value
    unit: str = ""
    size: float = 0.0


class Move(NamedTuple):
    """`share` is how far a number moved, and is infinite for anything else."""

    place: Place
    before: Reading
    after: Reading
    share: float

    def __str__(self) -> str:
        shown = [f"{_text(reading.value)} {reading.unit}".strip() for reading in (self.before, self.after)]
        share = f" ({100 * self.share:.3g} %)" if math.isfinite(self.share) else ""
        return f"{self.place}: {self.place.what} {shown[0]} -> {shown[1]}{share}"


def _text(value: Value) -> str:
    return f"{value:.8g}" if isinstance(value, float) else "none" if value is None else str(value)


@dataclass(frozen=True)
class Difference:
    """`changes` has every verdict and value that is not the same to its last digit, in the first run's order."""

    compared: int
    changes: list[Move]
    only_before: dict[Place, Reading]
    only_after: dict[Place, Reading]

    @property
    def moves(self) -> list[Move]:
        return [move for move in self.changes if move.share > DRIFT]

    @property
    def drift(self) -> Move | None:
        """The largest of the changes that are too small to count."""
        return max((move for move in self.changes if move.share <= DRIFT), key=lambda move: move.share, default=None)

    @property
    def is_none(self) -> bool:
        return not (self.moves or self.only_before or self.only_after)


def difference(before: Results, after: Results) -> Difference:
    """Pair the checks and the figures of two runs by their names."""
    a, b = _readings(before), _readings(after)
    both = [place for place in a if place in b]
    changes = [Move(place, a[place], b[place], _share(a[place], b[place])) for place in both]

    def only(one: Mapping[Place, Reading], other: Mapping[Place, Reading]) -> dict[Place, Reading]:
        return {place: one[place] for place in one if place not in other and place.what in ("verdict", "figure")}

    compared = sum(place.what in ("verdict", "figure") for place in both)
    return Difference(compared, [move for move in changes if move.share], only(a, b), only(b, a))


def _share(a: Reading, b: Reading) -> float:
    if isinstance(a.value, float) and isinstance(b.value, float) and a.unit == b.unit and a.value != b.value:
        share = abs(b.value - a.value) / max(a.size or b.size, _NEGLIGIBLE / DRIFT if a.unit else math.ulp(0.0))
        return math.inf if math.isnan(share) else share
    return 0.0 if (a.value, a.unit) == (b.value, b.unit) else math.inf


def _readings(results: Results) -> dict[Place, Reading]:
    readings, seen = {Place("the run", "outcome", "", "", "succeeded"): Reading(results.succeeded)}, Counter[Place]()
    for place, reading in _each(results):
        readings[place._replace(repeat=seen[place])] = reading
        seen[place] += 1
    return readings


def _each(results: Results) -> Iterator[tuple[Place, Reading]]:
    """A change is a share of the value; or of its tolerance or its curve's peak, where it is rounding about zero."""
    for check in results.checks:
        place = Place(check.case, check.output, check.at, check.basis or "", "verdict")
        yield place, Reading(check.verdict)
        for what in ("computed", "expected", "tolerance"):
            value = getattr(check, what)
            size = max(_magnitude(value), _magnitude(check.tolerance))
            yield place._replace(what=what), Reading(value, check.unit, size)
    yield from _summary(results)
    peaks: dict[tuple[str, str], float] = {}
    for figure in results.figures:
        peaks[figure.case, figure.output] = max(peaks.get((figure.case, figure.output), 0), _magnitude(figure.value))
    for figure in results.figures:
        place = Place(figure.case, figure.output, figure.at, "", "figure")
        yield place, Reading(figure.value, figure.unit, peaks[figure.case, figure.output])


def _summary(results: Results) -> Iterator[tuple[Place, Reading]]:
    if results.outcome:
        yield Place("the review", "outcome", "", "", "verdict"), Reading(results.outcome)
    values = {("design", name, sense): value for sense, design in results.design.items() for name, value in design}
    for beta in results.betas:
        at = f"{beta.limit_state}, {beta.sense}, {beta.reference_period}"
        values |= {("beta", "form", at): beta.form, ("beta", "sampled", at): beta.sampled}
    for place, value in values.items():
        yield Place(*place, "", "figure"), Reading(value, "", _magnitude(value))


def _magnitude(value: Any) -> float:
    return abs(value) if isinstance(value, float) else 0.0
