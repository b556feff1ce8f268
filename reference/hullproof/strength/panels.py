"""A midship section, as straight panels of plating with equally spaced stiffeners."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from math import hypot
from typing import Literal, NamedTuple, TypeAlias, get_args

import numpy as np

from hullproof.errors import InputError, choose, inside, warn
from hullproof.strength.joints import Flags, Points, held_ends, overlapping
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import ANY, NOT_NEGATIVE, Range, scalar, whole

Profile: TypeAlias = Literal["flat", "tee", "angle"]
Side: TypeAlias = Literal["left", "right"]

YOUNGS_MODULUS = 206_000.0  # MPa
THICKNESSES: Range = (0.5, 200.0)  # mm
YIELD_STRESSES: Range = (100.0, 1000.0)  # MPa
_MOST_PANELS, _MOST_STIFFENERS = 1000, 10_000


def _normalise(item: object, unit: str, valid: Range, *names: str) -> None:
    for name in names:
        object.__setattr__(item, name, quantity(scalar(getattr(item, name), unit, name, valid), unit))


@dataclass(frozen=True, kw_only=True)
class Stiffeners:
    """A panel's longitudinals. `web_height` is clear of the plate and the flange. Take a bulb as an angle.

    They stand to the left or the right as seen from the panel's start towards its end, with y to the right
    and z up. `corrosion_rate` is the loss of thickness, both faces together.
    """

    count: int
    side: Side
    profile: Profile
    web_height: Quantity
    web_thickness: Quantity
    flange_breadth: Quantity = field(default_factory=lambda: quantity("0 mm"))
    flange_thickness: Quantity = field(default_factory=lambda: quantity("0 mm"))
    yield_stress: Quantity
    corrosion_rate: Quantity = field(default_factory=lambda: quantity("0 mm/year"))

    def __post_init__(self) -> None:
        whole(self.count, "count", (1, 500))
        choose(dict.fromkeys(get_args(Side)), self.side, "side")
        flanged = choose({name: name != "flat" for name in get_args(Profile)}, self.profile, "profile")
        _normalise(self, "mm", THICKNESSES, "web_thickness")
        _normalise(self, "mm", (2 * self.web_thickness.magnitude, 5000.0), "web_height")
        _normalise(self, "mm", THICKNESSES if flanged else (0.0, 0.0), "flange_thickness")
        _normalise(self, "mm", (self.flange_thickness.magnitude, 2000.0 * flanged), "flange_breadth")
        _normalise(self, "MPa", YIELD_STRESSES, "yield_stress")
        _normalise(self, "mm/year", NOT_NEGATIVE, "corrosion_rate")


@dataclass(frozen=True, kw_only=True)
class Panel:
    """Plating whose mid-thickness runs from (y1, z1) to (y2, z2). `span` is the distance between its frames.

    n stiffeners divide it into n + 1 equal widths. With none, it is framed transversely. Its ends are taken as
    supported, so a panel should run from one supporting member to the next.
    """

    name: str
    y1: Quantity
    z1: Quantity
    y2: Quantity
    z2: Quantity
    thickness: Quantity
    yield_stress: Quantity
    span: Quantity
    stiffeners: Stiffeners | None = None
    corrosion_rate: Quantity = field(default_factory=lambda: quantity("0 mm/year"))

    def __post_init__(self) -> None:
        _normalise(self, "mm", ANY, "y1", "z1", "y2", "z2")
        _normalise(self, "mm", THICKNESSES, "thickness")
        _normalise(self, "mm", (10 * self.thickness.magnitude, 50_000.0), "span")
        _normalise(self, "MPa", YIELD_STRESSES, "yield_stress")
        _normalise(self, "mm/year", NOT_NEGATIVE, "corrosion_rate")
        if plain(self).s < 2 * self.thickness.magnitude:
            raise InputError(
                "leaves plating narrower than twice its thickness. Check the ends and their unit.", field="y2"
            )


class Scantlings(NamedTuple):
    """A panel as plain numbers in mm and MPa, by the rules' symbols. Without stiffeners, theirs are zero."""

    breadth: float
    s: float  # the width between stiffeners
    span: float
    t: float
    Rp: float
    hw: float = 0.0
    tw: float = 0.0
    bf: float = 0.0
    tf: float = 0.0
    Rs: float = 0.0
    profile: str = ""


def plain(panel: Panel) -> Scantlings:
    """The panel's scantlings."""
    breadth = hypot(panel.y2.magnitude - panel.y1.magnitude, panel.z2.magnitude - panel.z1.magnitude)
    plate = panel.span.magnitude, panel.thickness.magnitude, panel.yield_stress.magnitude
    if not (bar := panel.stiffeners):
        return Scantlings(breadth, breadth, *plate)
    sizes = bar.web_height, bar.web_thickness, bar.flange_breadth, bar.flange_thickness, bar.yield_stress
    hw, tw, bf, tf, Rs = (size.magnitude for size in sizes)
    return Scantlings(breadth, breadth / (bar.count + 1), *plate, hw, tw, bf, tf, Rs, bar.profile)


@dataclass(frozen=True, kw_only=True)
class Section:
    """The panels that carry longitudinal stress, of steel with E = 206 GPa. z is up from the baseline.

    A `half` section has only y >= 0, and stands for both sides. A panel on its centreline counts once, with its
    whole thickness.
    """

    panels: Sequence[Panel]
    half: bool

    def __post_init__(self) -> None:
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
