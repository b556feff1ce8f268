"""The choices that turn a height and a period into a directional spectrum, and those of IACS Rec. 34."""

from dataclasses import dataclass

from hullproof.display.reprs import Readable
from hullproof.errors import choose
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import scalar
from hullproof.waves.scatter import Revision, ScatterDiagram, rec34_scatter
from hullproof.waves.spectra import PEAK_ENHANCEMENTS, Normalisation, PeriodRelation
from hullproof.waves.spreading import SPREADING_POWERS


@dataclass(frozen=True, kw_only=True, repr=False)
class SeaModel(Readable):
    """A JONSWAP spectrum (Pierson-Moskowitz at gamma = 1), long-crested unless it has a cos^n spreading."""

    gamma: float = 1.0
    spreading_power: float | None = None
    period_relation: PeriodRelation = "exact"
    normalisation: Normalisation = "exact"

    def __post_init__(self) -> None:
        scalar(self.gamma, "", "gamma", PEAK_ENHANCEMENTS)
        if self.spreading_power is not None:
            scalar(self.spreading_power, "", "spreading_power", SPREADING_POWERS)


@dataclass(frozen=True, kw_only=True, repr=False)
class Rec34Procedure(Readable):
    """A revision's choices. It defines the extreme by a probability or by a return period, not both."""

    scatter: ScatterDiagram
    sea: SeaModel
    speed: Quantity
    probability: float | None
    return_period: Quantity | None


def rec34_procedure(*, revision: Revision) -> Rec34Procedure:
    """The standard wave data of IACS Rec. 34. All headings are equally likely.

                 diagram    spectrum              spreading    speed    extreme
        Rev.1    Tz         Pierson-Moskowitz     cos^2        0        probability 1e-8
        Rev.2    T0m1       JONSWAP, gamma 1.5    cos^3        5 kn     return period 25 years

    Rev.2 takes Tp from its own fitted relation to T0m1. Source: Parunov et al. (2024), Table 1.
    """
    choices = {
        "rec34_rev1": (SeaModel(spreading_power=2), "0 kn", 1e-8, None),
        "rec34_rev2": (SeaModel(gamma=1.5, spreading_power=3, period_relation="fitted"), "5 kn", None, "25 year"),
    }
    sea, speed, probability, years = choose(choices, revision, "revision")
    return Rec34Procedure(
        scatter=rec34_scatter(revision=revision),
        sea=sea,
        speed=quantity(speed),
        probability=probability,
        return_period=quantity(years) if years else None,
    )
