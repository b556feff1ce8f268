"""What a review finds: the routes to the wave moment, the design moments, and the checks with their verdicts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from hullproof.assessment.origins import Moment
from hullproof.catalogue.comparison import Verdict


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


@dataclass(frozen=True, kw_only=True)
class Finding:
    """A demand against what the ship has. `asked` is whether the file gives enough to expect a verdict."""

    name: str
    step: str
    unit: str
    required: float | None = None
    actual: float | None = None
    asked: bool = True
    reservations: Sequence[str] = ()
    note: str = ""
    is_strength: bool = True

    @property
    def utilisation(self) -> float | None:
        """None also for a demand and a value whose ratio means nothing, such as two betas."""
        return self.required / self.actual if self.required is not None and self.actual and self.unit else None

    @property
    def verdict(self) -> Verdict:
        if self.required is None or self.actual is None:
            return Verdict.UNVERIFIED
        if not self.required <= self.actual:
            return Verdict.FAIL
        return Verdict.UNVERIFIED if self.reservations else Verdict.PASS
