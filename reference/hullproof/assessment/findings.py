"""What a review finds: the routes to the wave moment, the design moments, and the checks with their verdicts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from hullproof.assessment.origins import Moment
from hullproof.catalogue.comparison import Verdict
from hullproof.units.arguments import FloatArray


@dataclass(frozen=True, eq=False)
class Route:
    """One way to the midship wave moment. `level` says which quantity it is, and `basis` what it was made from."""

    name: str
    title: str
    level: str
    basis: str
    moments: Mapping[str, Moment]
    may_govern: bool = False


@dataclass(frozen=True, eq=False)
class Design:
    """The design moments in one sense. `reservations` are why they may be too low, and let no check pass.

    `loadings` are the still-water moments of the loading conditions, by name.
    """

    route: Route | None
    wave: Moment | None
    still_water: Moment | None
    loadings: Mapping[str, Moment]
    reservations: list[str]


class Gap(StrEnum):
    """A kind of reason why checks that do not fail still fall short of a whole pass."""

    NOT_CHECKED = "Not checked"
    PART_OF_LENGTH = "Checked over part of the length"
    ASSUMED = "Checked on assumed data"
    UNCONFIRMED = "Criterion not confirmed as the ship's own"


class Caveat(NamedTuple):
    """One such reason."""

    gap: Gap
    text: str


@dataclass(frozen=True, kw_only=True)
class Finding:
    """A demand against what the ship has, at the `x` in m where it takes most of it.

    `asked` is whether the file gives enough to expect a verdict. `reservations` let it have no pass, and `caveats` only
    one in part. A demand may be over by its `rounding`, as a share. One that `is_estimate` cannot fail.
    """

    name: str
    step: str
    unit: str
    required: float | None = None
    actual: float | None = None
    asked: bool = True
    reservations: Sequence[str] = ()
    caveats: Sequence[Caveat] = ()
    clause: str = ""
    x: float | None = None
    note: str = ""
    rounding: float = 0.0
    in_harbour: bool = False
    is_strength: bool = True
    is_estimate: bool = False
    has_utilisation: bool = True
    capacity_along: FloatArray | None = field(default=None, compare=False)  # in MN or MN m, at the girder's places
    sections: Mapping[str, float] = field(default_factory=dict)  # the utilisation of each
    panels: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  # each section's, with their utilisations

    @property
    def utilisation(self) -> float | None:
        """None also for a demand and a value whose ratio means nothing, such as two betas."""
        return (
            self.required / self.actual if self.required is not None and self.actual and self.has_utilisation else None
        )

    @property
    def is_comparison(self) -> bool:
        """Whether it is by another rule than the ship's, which neither that rule nor the ship file asks for."""
        return not (self.asked or self.is_strength or self.caveats)

    @property
    def verdict(self) -> Verdict:
        if self.required is None or self.actual is None or not self.asked:
            return Verdict.UNVERIFIED
        if not self.required <= (1 + self.rounding) * self.actual:
            return Verdict.UNVERIFIED if self.is_estimate else Verdict.FAIL
        return Verdict.UNVERIFIED if self.reservations else Verdict.PASS


class Omission(NamedTuple):
    """What the ship's rule asks of its hull girder, and no review here can check."""

    name: str
    why: str


class DirectMoment(NamedTuple):
    """A direct wave moment that is well over the design one, and the checks as they would be on it, the worst first."""

    route: Route
    ratios: Mapping[str, float]
    findings: Sequence[Finding]

    @property
    def would_fail(self) -> bool:
        return any((finding.utilisation or 0) > 1 for finding in self.findings)
