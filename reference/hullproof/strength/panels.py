"""The panels of a midship section: strakes of plating, straight or curved, with their stiffeners."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias, get_args

import numpy as np

from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose
from hullproof.rules.corrosion import Space
from hullproof.strength.lines import Line
from hullproof.strength.profiles import Profile, Size
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import ANY, NOT_NEGATIVE, Range, scalar, whole

Side: TypeAlias = Literal["left", "right"]
Frames: TypeAlias = Literal["floors", "tee", "angle", "bulb", "flat"]

YOUNGS_MODULUS = 206_000.0  # MPa
THICKNESSES: Range = (0.5, 200.0)  # mm
YIELD_STRESSES: Range = (100.0, 1000.0)  # MPa
ROUNDING = 10.0  # mm, by which a stiffener's place or a radius may miss what is meant
_ADDITIONS: Range = (0.0, 10.0)  # mm
_LARGEST_ROUND = 10_000.0  # mm, the radius of a bilge or a gunwale
_ALIKE = ("side", "yield_stress", "corrosion_rate", "corrosion_addition")


def _normalise(item: object, unit: str, valid: Range, *names: str) -> None:
    for name in names:
        object.__setattr__(item, name, quantity(scalar(getattr(item, name), unit, name, valid), unit))


def _normalise_if_given(item: object, unit: str, valid: Range, name: str) -> None:
    _normalise(item, unit, valid, *[name] * (getattr(item, name) is not None))


@dataclass(frozen=True, kw_only=True, repr=False)
class Stiffeners(Readable):
    """A panel's longitudinals of one size. `web_height` is clear of the plate and the flange.

    They stand square to the plating, on its left or its right as seen from the panel's start towards its end, with y
    to the right and z up. They are equally spaced, or else `at` their distances along the plating from its start.
    `corrosion_rate` and `corrosion_addition` are losses of thickness, both faces together.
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
    at: Sequence[Quantity] | None = None
    corrosion_addition: Quantity | None = None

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
        _normalise_if_given(self, "mm", _ADDITIONS, "corrosion_addition")
        if self.at is not None:
            object.__setattr__(self, "at", tuple(quantity(scalar(at, "mm", "at"), "mm") for at in self.at))
        if self.at is not None and len(self.at) != self.count:
            raise InputError(f"has {len(self.at)} places for {self.count} stiffeners. Give one for each.", field="at")

    @property
    def size(self) -> Size:
        sizes = self.web_height, self.web_thickness, self.flange_breadth, self.flange_thickness
        return Size(self.profile, *(float(size.magnitude) for size in sizes))


@dataclass(frozen=True, kw_only=True, repr=False)
class Panel(Readable):
    """Plating whose mid-thickness runs from (y1, z1) to (y2, z2). `span` is the distance between its frames.

    With a `radius` it is the shorter arc between its ends, and bulges away from the centreline, as a bilge, a gunwale
    and a cambered deck do. If its ends are level, or on both sides of the centreline, it bulges upwards. A negative
    radius bulges the other way.

    n equally spaced stiffeners divide it into n + 1 equal widths. With none, it is framed transversely.
    `more_stiffeners` are those of other sizes. Thicknesses are gross, and include the `corrosion_addition`.
    Without a `youngs_modulus`, E = 206 GPa.

    The rules' checks also take the space on each face, what the `frames` are, and the static `lateral_pressure` on the
    stiffeners, which is positive on the bare side of the plating.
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
    radius: Quantity | None = None
    more_stiffeners: Sequence[Stiffeners] = ()
    youngs_modulus: Quantity | None = None
    corrosion_addition: Quantity | None = None
    left_space: Space | None = None
    right_space: Space | None = None
    frames: Frames | None = None
    lateral_pressure: Quantity | None = None

    def __post_init__(self) -> None:
        _normalise(self, "mm", ANY, "y1", "z1", "y2", "z2")
        _normalise(self, "mm", THICKNESSES, "thickness")
        _normalise(self, "mm", (10 * self.thickness.magnitude, 50_000.0), "span")
        _normalise(self, "MPa", YIELD_STRESSES, "yield_stress")
        _normalise(self, "mm/year", NOT_NEGATIVE, "corrosion_rate")
        _normalise_if_given(self, "mm", ANY, "radius")
        _normalise_if_given(self, "MPa", (60_000.0, 250_000.0), "youngs_modulus")
        _normalise_if_given(self, "mm", _ADDITIONS, "corrosion_addition")
        _normalise_if_given(self, "kPa", (-1000.0, 1000.0), "lateral_pressure")
        for name, words in (("left_space", Space), ("right_space", Space), ("frames", Frames)):
            if getattr(self, name) is not None:
                choose(dict.fromkeys(get_args(words)), getattr(self, name), name)
        if (self.left_space is None) != (self.right_space is None):
            raise InputError("goes with right_space. Give the spaces on both faces, or on neither.", field="left_space")
        object.__setattr__(self, "more_stiffeners", tuple(self.more_stiffeners))
        _check_layout(self)

    @property
    def all_stiffeners(self) -> list[Stiffeners]:
        return [bars for bars in (self.stiffeners, *self.more_stiffeners) if bars]

    @property
    def line(self) -> Line:
        """Its mid-thickness, in mm."""
        start, end = complex(self.y1.m, self.z1.m), complex(self.y2.m, self.z2.m)
        if self.radius is None or not self.radius.magnitude:
            return Line(start, end)
        right = -1j * (end - start)  # the side to which a line bulges if it turns left
        is_crown = start.real * end.real < 0 or abs(right.real) < 1e-6
        bulge = right.imag if is_crown else right.real * (start + end).real
        return Line(start, end, float(np.copysign(1, bulge) / self.radius.magnitude))

    @property
    def is_round(self) -> bool:
        """Whether it is curved like a bilge, and not only like a cambered deck."""
        return self.radius is not None and 0 < abs(self.radius.magnitude) <= _LARGEST_ROUND

    @property
    def spaces(self) -> dict[Side, Space]:
        """The space on each face, if they are given."""
        return {"left": self.left_space, "right": self.right_space} if self.left_space and self.right_space else {}

    @property
    def E(self) -> float:
        """Young's modulus in MPa."""
        return YOUNGS_MODULUS if self.youngs_modulus is None else float(self.youngs_modulus.magnitude)

    def feet(self) -> list[tuple[float, Stiffeners]]:
        """Each stiffener's distance from the start in mm, in rising order. One that is all but at an end is on it."""
        length, feet = self.line.length, []
        for bars in self.all_stiffeners:
            given = np.array([at.magnitude for at in bars.at or ()])
            given[np.abs(given) <= ROUNDING], given[np.abs(given - length) <= ROUNDING] = 0, length
            stations = given if bars.at else np.linspace(0, length, bars.count + 2)[1:-1]
            feet += [(station, bars) for station in stations.tolist()]
        return sorted(feet, key=lambda foot: foot[0])


def _check_layout(panel: Panel) -> None:
    line, groups, t = panel.line, panel.all_stiffeners, panel.thickness.magnitude
    chord, widths = abs(line.end - line.start), 1 + sum(bars.count for bars in groups if not bars.at)
    if line.curvature and chord / 2 > 1 / abs(line.curvature) + ROUNDING:
        raise InputError(
            f"is less than half the distance between the ends, which is {chord / 1000:.4g} m. Check it and its unit.",
            field="radius",
        )
    if line.length / widths < 2 * t:
        raise InputError("leaves plating narrower than twice its thickness. Check the ends and their unit.", field="y2")
    if panel.more_stiffeners and not (
        panel.stiffeners
        and all(bars.at and all(getattr(bars, key) == getattr(groups[0], key) for key in _ALIKE) for bars in groups)
    ):
        raise InputError(
            f"go beside stiffeners. Give every size its places, and the same {', '.join(_ALIKE)}.",
            field="more_stiffeners",
        )
    stations = np.array([station for station, bars in panel.feet() if bars.at])
    if (outside := stations[(stations < 0) | (stations > line.length)]).size:
        raise InputError(
            f"puts a stiffener at {outside[0] / 1000:g} m, but the plating runs from 0 to {line.length / 1000:.5g} m. "
            "Measure along it from its start, and check the unit.",
            field="stiffeners_at",
        )
    if np.any(np.diff(stations) < 2 * t):
        raise InputError(
            "puts two stiffeners at one place. Give each one's distance from the start, and check the unit.",
            field="stiffeners_at",
        )


class Scantlings(NamedTuple):
    """Plating and its stiffener as plain numbers in mm and MPa, by the rules' symbols. Without one, its are zero.

    s is the width of plating between two stiffeners, t its thickness and l the span. hw and tw are the web's height and
    thickness, and bf and tf the flange's breadth and thickness. Rp and Rs are the yield stresses of the plating and of
    the stiffener, and E is Young's modulus.
    """

    s: float
    span: float
    t: float
    Rp: float
    E: float
    hw: float = 0.0
    tw: float = 0.0
    bf: float = 0.0
    tf: float = 0.0
    Rs: float = 0.0
    profile: str = ""
