"""Environmental contours, by inverse FORM and inverse SORM."""

from dataclasses import dataclass
from math import exp, log, sqrt
from typing import TYPE_CHECKING, Literal, Self, TypeAlias

import numpy as np
from scipy.special import ndtr, ndtri

from hullproof.display.columns import FrameColumns
from hullproof.display.frames import frame_of
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose, warn
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, POSITIVE, scalar, whole
from hullproof.units.headings import column_heading
from hullproof.waves.joint import JointModel, from_standard, to_standard
from hullproof.waves.record import HIGHEST_HS, WaveRecord

if TYPE_CHECKING:
    import pandas as pd

ContourKind: TypeAlias = Literal["iform", "isorm"]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Contour(Readable, Plottable):
    """The sea states on a circle of that `radius` in standard normal space. The angle 0 is the highest."""

    model: JointModel
    radius: float
    sea_state_duration: Quantity
    angle: Quantity
    hs: Quantity
    period: Quantity

    def to_frame(self) -> "pd.DataFrame":
        """A row for each point. The period's column is named after its kind."""
        period = {column_heading(self.model.period_kind, "s"): self.period.m_as("s")}
        return frame_of({"angle [deg]": self.angle.m_as("deg"), "hs [m]": self.hs.m_as("m")} | period)

    @classmethod
    def from_frame(
        cls, frame: "pd.DataFrame", *, model: JointModel, radius: float, sea_state_duration: Quantity
    ) -> Self:
        """From the columns that `to_frame` gives, in any units."""
        columns = FrameColumns(frame, ("angle", "hs", model.period_kind))
        columns.refuse_unknown()
        return cls(
            model=model,
            radius=radius,
            sea_state_duration=sea_state_duration,
            angle=Quantity(columns.quantity("angle", "deg").to("deg")),
            hs=Quantity(columns.quantity("hs", "m", NOT_NEGATIVE).to("m")),
            period=Quantity(columns.quantity(model.period_kind, "s", POSITIVE).to("s")),
        )

    def plot_data(self) -> list[Plot]:
        period, hs = (np.append(values.magnitude, values.magnitude[0]) for values in (self.period, self.hs))
        x_label = f"{self.model.period_kind.capitalize()} [s]"
        return [Plot("Environmental contour", x_label, "Hs [m]", [Trace("contour", period, hs)])]


@dataclass(frozen=True, kw_only=True, repr=False)
class ContourCounts(Readable):
    """How many of a record's sea states lie outside a contour and above its top, and how many the model expects."""

    outside: int
    expected_outside: float
    above: int
    expected_above: float
    below_location: int


def environmental_contour(
    *, model: JointModel, kind: ContourKind, return_period: Quantity, sea_state_duration: Quantity, points: int = 360
) -> Contour:
    """The contour of a return period, at equal angles in standard normal space.

        p = sea_state_duration / return_period
        IFORM: radius = -Phi^-1(p)        ISORM: radius = sqrt(chi2_2^-1(1 - p)) = sqrt(-2 ln p)

    p is the probability beyond any one tangent for IFORM, and of all the outside for ISORM. So ISORM encloses
    IFORM. Valid for p under 0.1. Source: Kim et al. (2025), Section 3.2 and Eq. 5.
    """
    duration = scalar(sea_state_duration, "s", "sea_state_duration", POSITIVE)
    p = duration / scalar(return_period, "s", "return_period", POSITIVE)
    if p >= 0.1:
        raise InputError("must be more than ten times the sea state's duration.", field="return_period")
    radius = choose({"iform": float(-ndtri(p)), "isorm": sqrt(-2 * log(p))}, kind, "kind")
    angle = np.linspace(0, 360, whole(points, "points", (4, 10_000)), endpoint=False)
    hs, period = from_standard(model, radius * np.cos(np.radians(angle)), radius * np.sin(np.radians(angle)))
    if hs.max() > HIGHEST_HS:
        warn(f"The contour reaches an Hs of {hs.max():.3g} m, which no sea has. Check the model's scale and shape.")
    return Contour(
        model=model,
        radius=radius,
        sea_state_duration=quantity(duration, "s"),
        angle=quantity(angle, "deg"),
        hs=quantity(hs, "m"),
        period=quantity(period, "s"),
    )


def count_outside(*, contour: Contour, record: WaveRecord) -> ContourCounts:
    """Set a record of n sea states against a contour.

        expected outside = n exp(-radius^2 / 2),    expected above the top = n Phi(-radius)

    Those at or below the Weibull location are outside too, and are also counted by themselves. Sea states in
    one storm are not independent, so the counts scatter more than Poisson's.
    """
    if record.period_kind != contour.model.period_kind:
        raise InputError(f"has {record.period_kind}, but the model is in {contour.model.period_kind}.", field="record")
    u1, u2 = to_standard(contour.model, record.hs.magnitude, record.period.magnitude)
    counts = ContourCounts(
        outside=int(np.sum(np.hypot(u1, u2) > contour.radius)),
        expected_outside=u1.size * exp(-(contour.radius**2) / 2),
        above=int(np.sum(u1 > contour.radius)),
        expected_above=u1.size * float(ndtr(-contour.radius)),
        below_location=int(np.sum(np.isneginf(u1))),
    )
    if counts.above > 10 * max(counts.expected_above, 0.1):
        warn(
            f"{counts.above} sea states of the record lie above the contour's top, where the model expects "
            f"{counts.expected_above:.2g}. It underestimates the storms."
        )
    return counts
