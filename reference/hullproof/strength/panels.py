"""The panels of a midship section: straight plating with equally spaced stiffeners."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from math import hypot
from typing import Any, Literal, NamedTuple, TypeAlias, get_args

from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import ANY, NOT_NEGATIVE, Range, scalar, whole

Profile: TypeAlias = Literal["flat", "tee", "angle"]
Side: TypeAlias = Literal["left", "right"]

YOUNGS_MODULUS = 206_000.0  # MPa
THICKNESSES: Range = (0.5, 200.0)  # mm
YIELD_STRESSES: Range = (100.0, 1000.0)  # MPa


def _normalise(item: object, unit: str, valid: Range, *names: str) -> None:
    for name in names:
        object.__setattr__(item, name, quantity(scalar(getattr(item, name), unit, name, valid), unit))


@dataclass(frozen=True, kw_only=True, repr=False)
class Stiffeners(Readable):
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


@dataclass(frozen=True, kw_only=True, repr=False)
class Panel(Readable):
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


ROW_UNITS: dict[str, str | None] = {
    "name": None,
    **dict.fromkeys(("y1", "z1", "y2", "z2", "thickness"), "mm"),
    "yield_stress": "MPa",
    "span": "mm",
    "corrosion_rate": "mm/year",
    "stiffeners": "",
    "side": None,
    "profile": None,
    **dict.fromkeys(("web_height", "web_thickness", "flange_breadth", "flange_thickness"), "mm"),
    "stiffener_yield_stress": "MPa",
    "stiffener_corrosion_rate": "mm/year",
}
"""The columns of a section's table, with their units. That of a word is None."""

_NEEDED = ("name", "y1", "z1", "y2", "z2", "thickness", "yield_stress", "span")
_NEEDED_IF_STIFFENED = ("side", "profile", "web_height", "web_thickness")
_SHARED = ("yield_stress", "corrosion_rate")  # the stiffeners have the plating's, unless the row gives their own


def panel_from_row(row: Mapping[str, Any]) -> Panel:
    """The panel that the filled cells of a row describe."""
    count = row.get("stiffeners", 0)
    plating = {name: row[name] for name in (*_NEEDED, "corrosion_rate") if name in row}
    bars = {name.removeprefix("stiffener_"): row[name] for name in row.keys() - plating.keys() - {"stiffeners"}}
    described = any(getattr(value, "magnitude", value) for value in bars.values())
    if count % 1 != 0 or (described and not count):
        raise InputError("must be a whole number, above zero if a stiffener is described.", field="stiffeners")
    for name in (*_NEEDED, *(_NEEDED_IF_STIFFENED if count else ())):
        if name not in row:
            raise InputError(f"is missing. A {'panel' if name in _NEEDED else 'stiffened panel'} needs it.", field=name)
    shared = {name: plating[name] for name in _SHARED if name in plating}
    return Panel(**plating, stiffeners=Stiffeners(count=round(count), **shared | bars) if count else None)


def panel_as_row(panel: Panel) -> dict[str, Any]:
    """The filled cells of a panel's row."""
    bars = dict(vars(panel.stiffeners)) if panel.stiffeners else {"count": 0}
    row = vars(panel) | {"stiffeners": bars.pop("count")}
    return row | {f"stiffener_{name}" if name in _SHARED else name: value for name, value in bars.items()}


class Scantlings(NamedTuple):
    """A panel as plain numbers in mm and MPa, by the rules' symbols. Without stiffeners, theirs are zero.

    s is the width of plating between two stiffeners, t its thickness and l the span. hw and tw are the web's height and
    thickness, and bf and tf the flange's breadth and thickness. Rp and Rs are the yield stresses of the plating and of
    the stiffener.
    """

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
