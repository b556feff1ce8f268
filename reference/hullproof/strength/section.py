"""A midship section: as built, at its net scantlings, and as it corrodes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self, TypeAlias

import numpy as np

from hullproof.display.columns import FrameColumns
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import InputError, inside, warn
from hullproof.strength import bays
from hullproof.strength.consistency import Defect, defects_of, named_ends, refuse_doubles
from hullproof.strength.joints import REACH, Joints
from hullproof.strength.panels import Panel, Stiffeners
from hullproof.strength.rows import ROW_UNITS, panel_as_row, panel_from_row
from hullproof.strength.strakes import Strake, strakes_of
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, UNIT_INTERVAL, scalar
from hullproof.units.headings import column_heading, column_unit

if TYPE_CHECKING:
    import pandas as pd


_GAP = complex(np.nan, np.nan)  # lifts the pen
_MOST_PANELS, _MOST_STIFFENERS = 1000, 10_000
_IN_LINE = 2.0  # deg

Loss: TypeAlias = Callable[[Panel, Panel | Stiffeners, str], float]
"""From a panel, its plating or stiffeners, and the name of one of their thicknesses, to what is lost of that in mm."""


@dataclass(frozen=True, kw_only=True, repr=False)
class Section(Readable, Plottable):
    """The panels that carry longitudinal stress, all with one Young's modulus. z is up from the baseline.

    A `half` section has only y >= 0, and stands for both sides. A panel or a stiffener on its centreline counts once,
    with its whole thickness.
    """

    panels: Sequence[Panel]
    half: bool

    def __post_init__(self) -> None:
        if self.half not in (True, False):
            raise InputError(f"is {self.half!r}, but must be True or False.", field="half")
        object.__setattr__(self, "panels", tuple(self.panels))
        stiffeners = sum(bars.count for panel in self.panels for bars in panel.all_stiffeners)
        if len(self.panels) > _MOST_PANELS or stiffeners > _MOST_STIFFENERS:
            raise InputError(
                f"has over {_MOST_PANELS:,} panels or {_MOST_STIFFENERS:,} stiffeners. Give fewer.", field="panels"
            )
        lines = [panel.line for panel in self.panels]
        points = [point for line in lines for point in line.points]
        if len({point.imag for point in points}) < 2:
            raise InputError("has no depth. Give panels at two or more heights.", field="panels")
        places = {frozenset(line[:2]) for line in lines}
        if len(places) < len(lines) or len({panel.name for panel in self.panels}) < len(lines):
            raise InputError("has the same panel, or the same name, twice. Give each once.", field="panels")
        if self.half and min(point.real for point in points) < 0:
            raise InputError("is true, but a panel has y < 0 and would count twice.", field="half")
        if odd := [panel.name for panel in self.panels if not np.isclose(panel.E, self.panels[0].E)]:
            raise InputError(
                f"'{self.panels[0].name}' and '{odd[0]}' differ in youngs_modulus, where a blank is 206 GPa. A section "
                "is of one material, so give every panel the same.",
                field="panels",
            )
        refuse_doubles(self.strakes, self.joints, len(self.panels))
        for defect in self.defects:
            warn(defect.message)

    def copies(self, panel: Panel) -> int:
        """How many times the panel occurs in the whole section."""
        return len(strakes_of([panel], self.half))

    @cached_property
    def strakes(self) -> list[Strake]:
        """The plating on both sides of the ship. Internal."""
        return strakes_of(self.panels, self.half)

    @cached_property
    def joints(self) -> Joints:
        """How those strakes meet. Internal."""
        return Joints([strake.line for strake in self.strakes])

    @cached_property
    def defects(self) -> list[Defect]:
        """What the section's warnings say. Internal."""
        return defects_of(self.strakes, self.joints, len(self.panels), self.half)

    @cached_property
    def net_sections(self) -> dict[float, "Section"]:
        """Those that have been made from it so far, by the share of the additions that is off. Internal."""
        return {}

    @property
    def has_seams(self) -> bool:
        """Whether its rows are strakes, and not panels from one supporting member to the next. Internal."""
        return any(p.line.curvature or any(bars.at for bars in p.all_stiffeners) for p in self.panels)

    @cached_property
    def runs(self) -> list[bays.Run]:
        """Its plating, with the supports. Internal."""
        if self.has_seams:
            return bays.runs_across_seams(self.strakes, self.joints)
        return bays.runs_of_panels(self.strakes)

    @cached_property
    def plating(self) -> dict[str, bays.Plating]:
        """Each panel's bays and stiffeners. Internal."""
        return bays.plating_by_panel(self.runs)

    def to_frame(self) -> "pd.DataFrame":
        """A row for each panel, as a file has them. Those without stiffeners have gaps."""
        import pandas as pd

        rows = [panel_as_row(panel) for panel in self.panels]
        return pd.DataFrame(
            {
                column_heading(name, unit or ""): [_cell(row.get(name), unit) for row in rows]
                for name, unit in ROW_UNITS.items()
                if any(name in row for row in rows)
            }
        )

    @classmethod
    def from_frame(cls, frame: "pd.DataFrame", *, half: bool) -> Self:
        """From the columns that `to_frame` gives, in any units. A profile may be given by name."""
        columns = FrameColumns(frame, ROW_UNITS)
        columns.refuse_unknown()
        rows: list[dict[str, Any]] = [{} for _ in columns.index]
        for name in columns.names:
            for row, value, is_missing in zip(rows, _values(columns, name), columns.cells(name).isna(), strict=True):
                row |= {} if is_missing else {name: value}
        panels = []
        for position, row in enumerate(rows):
            try:
                panels.append(panel_from_row(row))
            except InputError as error:
                raise columns.refusal(error.problem, row=position, field=error.field) from None
        return cls(panels=panels, half=half)

    def plot_data(self) -> list[Plot]:
        """The plating, its ends and its stiffeners, to scale, so that a wrong end, side or bulge can be seen."""
        plating, ends, stiffeners = [], [], []
        for _, _, line, bars in self.strakes[: len(self.panels)]:
            plating += [*line.points, _GAP]
            ends += [line.start, line.end]
            for _, foot, web, kind in bars:
                top, flange = foot + web * kind.size.web_height, 1j * web * kind.size.flange_breadth
                heel = top - flange / 2 if kind.profile == "tee" else top
                stiffeners += [foot, top, heel, heel + flange, _GAP]
        traces = [
            Trace(name, np.real(points) / 1000, np.imag(points) / 1000, "joints" if points is ends else "outline")
            for name, points in {"plating": plating, "stiffeners": stiffeners, "ends of panels": ends}.items()
            if points
        ]
        return [Plot("The section", "y [m]", "z [m]", traces)]


def _cell(value: Any, unit: str | None) -> Any:
    if isinstance(value, list):
        return " ".join(repr(float(item.m_as(unit))) for item in value)
    return value.m_as(unit) if unit and value is not None else value


def _values(columns: FrameColumns, name: str) -> Any:
    """A frame's column, as `panel_from_row` takes its cells."""
    unit, cells = ROW_UNITS[name], columns.cells(name)
    if unit == "":
        return columns.with_gaps(name, unit).m_as("")
    if name != "stiffeners_at":
        return map(str, cells) if unit is None else columns.with_gaps(name, unit)
    try:
        own = column_unit(name, columns.units[columns.names.index(name)], unit)
        texts = cells.astype(object).where(cells.notna(), "").map(str)
        return [[Quantity(float(word), own) for word in text.replace(";", " ").split()] or None for text in texts]
    except InputError as error:
        raise columns.refusal(error.problem, field=name) from None
    except ValueError:
        raise columns.refusal("must hold numbers with spaces between them.", field=name) from None


def unsupported_ends(section: Section, *, free: bool = True) -> str:
    """In words, the ends that nothing holds: strakes in line, or a half and its mirror image, do not hold one another.

    The `free` ones meet no plate at all.
    """
    joints = section.joints
    unheld = ~joints.held(bays.SUPPORTING_ANGLE if section.has_seams else _IN_LINE)
    for end in joints.seams(bays.SUPPORTING_ANGLE) if section.has_seams else ():
        unheld[end] = False
    for row, strake in zip(unheld, section.strakes, strict=True):
        row &= [all(bar.station != end for bar in strake.longitudinals) for end in (0, strake.line.length)]
    unheld &= free | (joints.distance.min(axis=2) < REACH)
    return named_ends(section.strakes, joints, unheld[: len(section.panels)])


def warn_of_unsupported_ends(section: Section, *, free: bool = True) -> None:
    """For what depends on buckling. A method that knows a `free` edge for what it is need not warn of one."""
    remedy = " Give stiffeners_at, and plating is taken to run on across its seams."
    if unsupported := unsupported_ends(section, free=free):
        warn(
            f"No other panel supports {unsupported}. The plating is taken as supported there, which overstates its "
            f"strength unless a stiffener holds it.{remedy * (not section.has_seams)}"
        )


def corroded(*, section: Section, time: Quantity) -> Section:
    """The section after every plate, web and flange has corroded at its own rate for that time."""
    years = scalar(time, "year", "time", NOT_NEGATIVE)
    if years and not has_rates(section):
        raise InputError("is to corrode, but no member has a corrosion_rate. Give the rates.", field="section")
    if not years:
        return section
    return thinned(section, lambda _, member, __: years * member.corrosion_rate.magnitude, "corroded")


def net_section(*, section: Section, share: float = 1.0) -> Section:
    """The section with a share of its corrosion addition tc taken off every plate, web and flange.

        t = t_gross - share tc

    A share of 1 gives the net scantlings. The CSR takes 0.5 for the hull girder's properties and ultimate moment (at
    second hand). A plate keeps its mid-thickness, a web its height and a flange its breadth. Take it off only once.
    """
    share = scalar(share, "", "share", UNIT_INTERVAL)
    if share and not has_additions(section):
        raise InputError("is to be net, but no member has a corrosion_addition. Give the additions.", field="section")
    if share not in section.net_sections:
        section.net_sections[share] = thinned(section, lambda _, member, __: share * corrosion_addition(member), "net")
    return section.net_sections[share]


def has_additions(section: Section) -> bool:
    """Whether its net scantlings differ from its gross ones."""
    return any(map(corrosion_addition, _members(section)))


def has_rates(section: Section) -> bool:
    """Whether any member corrodes."""
    return any(member.corrosion_rate.magnitude for member in _members(section))


def corrosion_addition(member: Panel | Stiffeners) -> float:
    """In mm. One that is not given is zero."""
    return float(getattr(member.corrosion_addition, "magnitude", 0.0))


def _members(section: Section) -> list[Panel | Stiffeners]:
    return [*section.panels, *(bars for panel in section.panels for bars in panel.all_stiffeners)]


def thinned(section: Section, loss: Loss, state: str) -> Section:
    """Each plate, web and flange less its own loss of thickness. An error names the `state` that it was to be in."""

    def less(panel: Panel, member: Panel | Stiffeners, *names: str) -> dict[str, Any]:
        sizes = {name: getattr(member, name).magnitude for name in names}
        return {name: quantity(t - loss(panel, member, name), "mm") for name, t in sizes.items() if t}

    panels = []
    for panel in section.panels:
        with inside(f"section.{panel.name}.{state}"):
            bars = [
                replace(own, **less(panel, own, "web_thickness", "flange_thickness")) for own in panel.all_stiffeners
            ]
            first = next(iter(bars), None)
            panels.append(replace(panel, **less(panel, panel, "thickness"), stiffeners=first, more_stiffeners=bars[1:]))
    return replace(section, panels=panels)
