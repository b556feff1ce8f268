"""The inputs that describe a midship section: a table with a row for each panel."""

from typing import Annotated

from hullproof import strength
from hullproof.errors import inside
from hullproof.methods.declaration.fields import Flag, Inputs, Length, Measure, Number, Stress, Time
from hullproof.methods.declaration.tabular import Rows
from hullproof.strength.panels import Profile, Side, panel_from_row
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, scalar

Rate = Annotated[Quantity, Measure("mm/year")]


class Plating(Inputs):
    name: str
    """The panel. It should run from one supporting member to the next."""
    y1: Length
    """Where its mid-thickness starts, from the centreline."""
    z1: Length
    """And from the baseline."""
    y2: Length
    """Where it ends."""
    z2: Length
    """And from the baseline."""
    thickness: Length
    """Plate thickness."""
    yield_stress: Stress
    """Of the plating."""
    span: Length
    """Distance between its transverse frames."""
    corrosion_rate: Rate = quantity("0 mm/year")
    """The plating's loss of thickness."""


class PanelRow(Plating):
    stiffeners: Number = 0
    """Number of equally spaced longitudinals, which leave one more width of plating than that."""
    side: Side | None = None
    """Their side, seen from the panel's start to its end with y to the right and z up."""
    profile: Profile | None = None
    """Their shape. Take a bulb as an angle."""
    web_height: Length | None = None
    """Clear of the plate and the flange."""
    web_thickness: Length | None = None
    """Web thickness."""
    flange_breadth: Length | None = None
    """Flange breadth."""
    flange_thickness: Length | None = None
    """Flange thickness."""
    stiffener_yield_stress: Stress | None = None
    """Without it, that of the plating."""
    stiffener_corrosion_rate: Rate | None = None
    """Without it, that of the plating."""

    def build(self) -> strength.Panel:
        return panel_from_row({name: value for name, value in self if value is not None})


class Midship(Inputs):
    section: Annotated[list[PanelRow], Rows()]
    """The panels that carry longitudinal stress."""
    half: Flag
    """Whether they are one side of a symmetric section. One on the centreline then counts once."""

    def as_built(self) -> strength.Section:
        panels = []
        for row in self.section:
            with inside(f"section.{row.name}"):
                panels.append(row.build())
        return strength.Section(panels=panels, half=self.half)


class AgedMidship(Midship):
    corroded_for: Time = quantity("0 year")
    """How long the members have corroded at their rates: the age less the coating's life."""

    def aged(self) -> strength.Section:
        scalar(self.corroded_for, "year", "corroded_for", NOT_NEGATIVE)
        return strength.corroded(section=self.as_built(), time=self.corroded_for)
