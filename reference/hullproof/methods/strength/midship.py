"""The inputs that describe a midship section: a table with a row for each panel."""

from typing import Annotated, Any, get_args

from pydantic import model_validator

from hullproof import strength
from hullproof.errors import InputError, inside
from hullproof.methods.declaration.fields import Flag, Inputs, Kind, Length, Measure, Number, Stress, Time
from hullproof.methods.declaration.reuse import computed_once
from hullproof.methods.declaration.tabular import Rows, WholeRow
from hullproof.rules.corrosion import Space
from hullproof.strength.panels import Frames, Side
from hullproof.strength.profiles import Profile
from hullproof.strength.rows import FOR_THE_RULES, panel_from_row, profiles_named
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, UNIT_INTERVAL, scalar

Rate = Annotated[Quantity, Measure("mm/year")]


class NamedProfile(Inputs):
    name: str | None = None
    """As the drawings have it. The dimensions govern."""
    profile: Profile
    """Its shape. A bulb flat is the angle that has its area, centroid and inertia."""
    web_height: Length
    """Clear of the plate and the flange."""
    web_thickness: Length
    """Web thickness."""
    flange_breadth: Length | None = None
    """Flange breadth."""
    flange_thickness: Length | None = None
    """Flange thickness."""


class Plating(WholeRow):
    name: str
    """The panel. In a section with no stiffeners_at and no radius, it should run from one support to the next."""
    y1: Length
    """Where its mid-thickness starts, from the centreline."""
    z1: Length
    """And from the baseline."""
    y2: Length
    """Where it ends."""
    z2: Length
    """And from the baseline."""
    thickness: Length
    """Plate thickness, with any corrosion addition."""
    yield_stress: Stress
    """Of the plating."""
    span: Length
    """Distance between its transverse frames."""
    corrosion_rate: Rate = quantity("0 mm/year")
    """The plating's loss of thickness."""
    radius: Length | None = None
    """Makes it an arc that bulges away from the centreline, or upwards if its ends are level or on both sides of the
    centreline. A negative one bulges the other way."""
    youngs_modulus: Stress | None = None
    """The same for every panel. Without it, 206 GPa."""
    corrosion_addition: Length | None = None
    """The gross thickness less the net one, both faces together."""
    left_space: Space | None = None
    """For the rules' checks: the space on its left, seen from its start to its end with y to the right and z up."""
    right_space: Space | None = None
    """And that on its right."""
    frames: Frames | None = None
    """For UR S11's buckling of plating that is framed transversely: what the frames are. Without it, flat bars."""
    lateral_pressure: Annotated[Quantity, Measure("kPa")] | None = None
    """For UR S11A: the static pressure on its stiffeners, positive on the bare side. Without it, the sea's."""


class PanelRow(Plating):
    never_refused = (
        *("radius", "youngs_modulus", "corrosion_addition"),
        *("stiffeners_at", "profiles", "stiffener_corrosion_addition"),
        *FOR_THE_RULES,
    )

    stiffeners: Number = 0
    """Number of longitudinals. Without stiffeners_at, they leave one more equal width of plating than that."""
    side: Side | None = None
    """Their side, seen from the panel's start to its end with y to the right and z up."""
    profile: Annotated[Profile, Kind("flat or tee or angle, or a name")] | None = None
    """Their shape. Or a name such as HP 320x12, FB 200x15, L 250x90x10x15 or T 400x12+150x20, or a name for each
    stiffener with semicolons between. Names are read into `profiles`."""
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
    stiffener_corrosion_addition: Length | None = None
    """Without it, that of the plating."""
    stiffeners_at: list[Length] | None = None
    """Instead of their number, each one's distance along the plating from its start. One may be at an end."""
    profiles: list[NamedProfile] | None = None
    """Instead of a profile and its dimensions: one size for all the stiffeners, or one for each."""

    @model_validator(mode="before")
    @classmethod
    def _spell_out(cls, row: Any) -> Any:
        """So that a tool is sent the stiffeners' number and dimensions, and need not know how names are written."""
        if not isinstance(row, dict):
            return row
        if isinstance(places := row.get("stiffeners_at"), list):
            row = {"stiffeners": len(places)} | row
        if row.get("profile") and row.get("profiles"):
            raise InputError("is given beside profile. Keep one.", field="profiles")
        for key in ("profiles", "profile"):
            if isinstance(text := row.get(key), str) and text not in get_args(Profile):
                row = {name: value for name, value in row.items() if name != key} | {"profiles": profiles_named(text)}
        return row

    def build(self) -> strength.Panel:
        row = _filled(self) | ({"profiles": [*map(_filled, self.profiles)]} if self.profiles else {})
        return panel_from_row(row)


def _filled(table: Inputs) -> dict[str, Any]:
    return {name: value for name, value in table if value is not None and not (isinstance(value, list) and not value)}


def _built(half: bool, *rows: PanelRow) -> strength.Section:
    panels = []
    for row in rows:
        with inside(f"section.{row.name}"):
            panels.append(row.build())
    return strength.Section(panels=panels, half=half)


class GrossMidship(Inputs):
    section: Annotated[list[PanelRow], Rows()]
    """The panels that carry longitudinal stress."""
    half: Flag
    """Whether they are one side of a symmetric section. One on the centreline then counts once."""

    def as_built(self) -> strength.Section:
        return computed_once(_built, self.half, *self.section, by_identity=True)


class Midship(GrossMidship):
    net_share: Number | None = None
    """The share of each corrosion addition to take off: 1 for net scantlings, or 0.5. Without it, they are gross."""

    def chosen(self) -> strength.Section:
        """The section at the scantlings that are asked for."""
        if self.net_share is None:
            return self.as_built()
        share = scalar(self.net_share, "", "net_share", UNIT_INTERVAL)
        return strength.net_section(section=self.as_built(), share=share)


class AgedMidship(Midship):
    corroded_for: Time = quantity("0 year")
    """How long the members have corroded at their rates: the age less the coating's life."""

    def aged(self) -> strength.Section:
        scalar(self.corroded_for, "year", "corroded_for", NOT_NEGATIVE)
        return strength.corroded(section=self.chosen(), time=self.corroded_for)
