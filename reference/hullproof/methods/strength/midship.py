"""The inputs that describe a midship section: a table with a row for each panel."""

from typing import Annotated

import numpy as np

from hullproof import strength
from hullproof.display.plots import Plot, Trace
from hullproof.errors import InputError, inside
from hullproof.methods.declaration.fields import Flag, Inputs, Length, Measure, Number, Stress, Time
from hullproof.methods.declaration.tabular import Rows
from hullproof.strength.panels import Profile, Side
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, scalar

_GAP = complex(np.nan, np.nan)  # lifts the pen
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
        given = {name: value for name, value in self if name not in Plating.model_fields and value is not None}
        count = given.pop("stiffeners")
        described = any(getattr(value, "magnitude", value) for value in given.values())
        if count != round(count) or (described and not count):
            raise InputError("must be a whole number, above zero if a stiffener is described.", field="stiffeners")
        if not count:
            return strength.Panel(**self.pick(Plating))
        for name in {"side", "profile", "web_height", "web_thickness"} - given.keys():
            raise InputError("is missing. A stiffened panel needs it.", field=name)
        own = {name.removeprefix("stiffener_"): value for name, value in given.items()}
        bars = {"count": round(count), "yield_stress": self.yield_stress, "corrosion_rate": self.corrosion_rate} | own
        return strength.Panel(**self.pick(Plating), stiffeners=strength.Stiffeners(**bars))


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


def section_plot(section: strength.Section, neutral_axis: Quantity) -> Plot:
    """The plating and the stiffeners' webs, to scale, so that a wrong end or side can be seen."""
    plating, webs = [], []
    for panel in section.panels:
        start, end = (complex(y.m_as("m"), z.m_as("m")) for y, z in ((panel.y1, panel.z1), (panel.y2, panel.z2)))
        plating += [start, end, _GAP]
        if bar := panel.stiffeners:
            web = (1j if bar.side == "left" else -1j) * (end - start) / abs(end - start) * bar.web_height.m_as("m")
            webs += [
                point for foot in np.linspace(start, end, bar.count + 2)[1:-1] for point in (foot, foot + web, _GAP)
            ]
    lines = {"plating": np.array(plating), "webs": np.array(webs)}
    traces = [Trace(name, points.real, points.imag, "outline") for name, points in lines.items() if points.size]
    traces.append(Trace("neutral axis", [], [neutral_axis.m_as("m")], "level"))
    return Plot("The section", "y [m]", "z [m]", traces)
