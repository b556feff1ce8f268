"""A midship section, as built and as it corrodes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from hullproof.display.columns import FrameColumns
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import InputError, inside, warn
from hullproof.strength.joints import Flags, Points, held_ends, overlapping
from hullproof.strength.panels import ROW_UNITS, Panel, panel_as_row, panel_from_row
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, scalar
from hullproof.units.headings import column_heading

if TYPE_CHECKING:
    import pandas as pd


_GAP = complex(np.nan, np.nan)  # lifts the pen
_MOST_PANELS, _MOST_STIFFENERS = 1000, 10_000


@dataclass(frozen=True, kw_only=True, repr=False)
class Section(Readable, Plottable):
    """The panels that carry longitudinal stress, of steel with E = 206 GPa. z is up from the baseline.

    A `half` section has only y >= 0, and stands for both sides. A panel on its centreline counts once, with its
    whole thickness.
    """

    panels: Sequence[Panel]
    half: bool

    def __post_init__(self) -> None:
        if self.half not in (True, False):
            raise InputError(f"is {self.half!r}, but must be True or False.", field="half")
        object.__setattr__(self, "panels", tuple(self.panels))
        stiffeners = sum(panel.stiffeners.count for panel in self.panels if panel.stiffeners)
        if len(self.panels) > _MOST_PANELS or stiffeners > _MOST_STIFFENERS:
            raise InputError(
                f"has over {_MOST_PANELS:,} panels or {_MOST_STIFFENERS:,} stiffeners. Give fewer.", field="panels"
            )
        ends = [frozenset([(p.y1.magnitude, p.z1.magnitude), (p.y2.magnitude, p.z2.magnitude)]) for p in self.panels]
        points = [point for pair in ends for point in pair]
        if len({z for _, z in points}) < 2:
            raise InputError("has no depth. Give panels at two or more heights.", field="panels")
        if len(set(ends)) < len(ends) or len({panel.name for panel in self.panels}) < len(ends):
            raise InputError("has the same panel, or the same name, twice. Give each once.", field="panels")
        if self.half and min(y for y, _ in points) < 0:
            raise InputError("is true, but a panel has y < 0 and would count twice.", field="half")
        if pairs := overlapping(_ends(self)):
            one, other = (self.panels[i].name for i in pairs[0])
            raise InputError(f"'{one}' and '{other}' overlap, and would count twice. Check their ends.", field="panels")
        if loose := _named_ends(self, ~held_ends(_ends(self), self.half)[0]):
            warn(f"Nothing joins {loose}. Check those ends.")

    def copies(self, panel: Panel) -> int:
        """How many times the panel occurs in the whole section."""
        return 2 if self.half and (panel.y1.magnitude or panel.y2.magnitude) else 1

    def to_frame(self) -> "pd.DataFrame":
        """A row for each panel, as a file has them. Those without stiffeners have gaps."""
        import pandas as pd

        rows = [panel_as_row(panel) for panel in self.panels]
        return pd.DataFrame(
            {
                column_heading(name, unit or ""): [
                    row[name].m_as(unit) if unit and name in row else row.get(name) for row in rows
                ]
                for name, unit in ROW_UNITS.items()
                if any(name in row for row in rows)
            }
        )

    @classmethod
    def from_frame(cls, frame: "pd.DataFrame", *, half: bool) -> Self:
        """From the columns that `to_frame` gives, in any units."""
        columns = FrameColumns(frame, ROW_UNITS)
        columns.refuse_unknown()
        rows: list[dict[str, Any]] = [{} for _ in columns.index]
        for name in columns.names:
            unit, cells = ROW_UNITS[name], columns.cells(name)
            values: Any = map(str, cells) if unit is None else columns.with_gaps(name, unit)
            for row, value, is_missing in zip(rows, values, cells.isna(), strict=True):
                row |= {} if is_missing else {name: value.m_as("") if unit == "" else value}
        panels = []
        for position, row in enumerate(rows):
            try:
                panels.append(panel_from_row(row))
            except InputError as error:
                raise columns.refusal(error.problem, row=position, field=error.field) from None
        return cls(panels=panels, half=half)

    def plot_data(self) -> list[Plot]:
        """The plating and the stiffeners' webs, to scale, so that a wrong end or side can be seen."""
        plating, webs = [], []
        for panel in self.panels:
            start, end = (complex(y.m_as("m"), z.m_as("m")) for y, z in ((panel.y1, panel.z1), (panel.y2, panel.z2)))
            plating += [start, end, _GAP]
            if bar := panel.stiffeners:
                web = (1j if bar.side == "left" else -1j) * (end - start) / abs(end - start) * bar.web_height.m_as("m")
                feet = np.linspace(start, end, bar.count + 2)[1:-1]
                webs += [point for foot in feet for point in (foot, foot + web, _GAP)]
        lines = {"plating": np.array(plating), "webs": np.array(webs)}
        traces = [Trace(name, points.real, points.imag, "outline") for name, points in lines.items() if points.size]
        return [Plot("The section", "y [m]", "z [m]", traces)]


def warn_of_unsupported_ends(section: Section) -> None:
    """For what depends on buckling: strakes in line, or a half and its mirror image, do not hold one another."""
    if unsupported := _named_ends(section, ~held_ends(_ends(section), section.half)[1]):
        warn(
            f"No other panel supports {unsupported}. The plating is taken as supported there, which overstates its "
            "strength unless a stiffener holds it."
        )


def _ends(section: Section) -> Points:
    return np.array([[complex(p.y1.m, p.z1.m), complex(p.y2.m, p.z2.m)] for p in section.panels])


def _named_ends(section: Section, chosen: Flags) -> str:
    places = zip(np.nonzero(chosen)[0].tolist(), _ends(section)[chosen] / 1000, strict=True)
    return ", ".join(f"'{section.panels[i].name}' at ({end.real:g}, {end.imag:g}) m" for i, end in places)


def corroded(*, section: Section, time: Quantity) -> Section:
    """The section after every plate, web and flange has corroded at its own rate for that time."""
    years, panels = scalar(time, "year", "time", NOT_NEGATIVE), []
    members = [member for panel in section.panels for member in (panel, panel.stiffeners) if member]
    if years and not any(member.corrosion_rate.magnitude for member in members):
        raise InputError("is to corrode, but no member has a corrosion_rate. Give the rates.", field="section")

    def thinned(thickness: Quantity, rate: Quantity) -> Quantity:
        return quantity(thickness.magnitude - years * rate.magnitude if thickness.magnitude else 0.0, "mm")

    for panel in section.panels:
        with inside(f"section.{panel.name}.corroded"):
            if bar := panel.stiffeners:
                web, flange = (thinned(t, bar.corrosion_rate) for t in (bar.web_thickness, bar.flange_thickness))
                bar = replace(bar, web_thickness=web, flange_thickness=flange)
            panels.append(replace(panel, thickness=thinned(panel.thickness, panel.corrosion_rate), stiffeners=bar))
    return replace(section, panels=panels)
