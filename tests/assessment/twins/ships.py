"""A made-up box-shaped ship, the figures in which its twins differ from it, and its ship file.

Loads are magnitudes in MN and MN m, places and spans are in m, and scantlings in mm.
"""

from dataclasses import astuple, dataclass

import numpy as np

L, B, D, T, CB, CW = 160, 22, 14, 9, 0.7, 0.82
BOW = {"deck_area": 500, "waterplane_area": 300, "deck_height": 8}
TANK = 20  # the length of each of a tanker's cargo tanks, of which there are two abreast
BULKHEADS = range(40, 121, TANK)
AFT_SECTION = 0.25  # the x/L at which an aft section ends

POSITIONS = np.arange(21) / 20
"""Every load and every limit is straight between these x/L."""
TAPER = np.interp(POSITIONS, [0, 0.1, 0.3, 0.7, 0.9, 1], [0, 0.15, 1, 1, 0.15, 0])
"""The shape of the CSR's least still-water moment, which every ship's permissible one has too."""

_COLUMNS = (
    "name,y1 [m],z1 [m],y2 [m],z2 [m],thickness [mm],stiffeners,span [m],profile,web_height [mm],web_thickness [mm],"
    "flange_breadth [mm],flange_thickness [mm],left_space,right_space,side,yield_stress [MPa],corrosion_addition [mm]"
)


@dataclass(frozen=True)
class Tee:
    web_height: float
    web_thickness: float
    flange_breadth: float
    flange_thickness: float


USUAL_TEE = Tee(250, 14, 120, 16)


@dataclass(frozen=True)
class Section:
    """A box with a centreline bulkhead, longitudinals all round, and ballast inside it.

    The bulkhead can buckle without bringing the hull girder down, so the `span` and the `tee` are its own. Every row
    ends at a corner, since the second calculation of the ultimate moment puts a hard corner there.
    """

    steel: int = 315
    bottom: float = 24
    side: float = 20
    deck: float = 24
    bulkhead: float = 20
    span: float = 3
    tee: Tee = USUAL_TEE

    @property
    def csv(self):
        """The corrosion addition is what UR S11A gives for these spaces."""
        y, usual, own = B / 2, (3, "tee", *astuple(USUAL_TEE)), (self.span, "tee", *astuple(self.tee))
        rows = [
            ("bottom", 0, 0, y, 0, self.bottom, 10, *usual, "ballast", "sea"),
            ("side", y, 0, y, D, self.side, 13, *usual, "ballast", "sea"),
            ("deck", y, D, 0, D, self.deck, 10, *usual, "ballast", "air"),
            ("bulkhead", 0, D, 0, 0, self.bulkhead, 13, *own, "ballast", "ballast"),
        ]
        return "\n".join([_COLUMNS, *(",".join(map(str, [*row, "left", self.steel, 2.5])) for row in rows)]) + "\n"


@dataclass(frozen=True)
class Stated:
    """Capacities in place of a section, in m^3, m^4 and MN m, at the scantlings that the rule checks."""

    steel: int = 355
    modulus: float = 12
    inertia: float = 80
    hogging: float = 4000
    sagging: float = 4000


@dataclass(frozen=True)
class Limits:
    """The permissible still-water loads. A moment is that amidships, and its `aft_` factor scales it up to 0.2 L."""

    hogging: float
    sagging: float
    shear: float
    aft_hogging: float = 1
    aft_sagging: float = 1

    def along(self, sense):
        if "shear" in sense:
            return np.full(POSITIONS.size, self.shear)
        return getattr(self, sense) * TAPER * np.where(POSITIONS <= 0.2, getattr(self, f"aft_{sense}"), 1)

    def toml(self, table):
        def envelope(sense, sign):
            rows = zip(L * POSITIONS, sign * self.along(sense), strict=True)
            return f"{sense} = [" + ", ".join(f'{{ x = "{x} m", limit = "{M} MN*m" }}' for x, M in rows) + "]"

        return [f"[{table}]", envelope("hogging", 1), envelope("sagging", -1), f'shear = "{self.shear} MN"']


@dataclass(frozen=True)
class Ship:
    """`site` is an FPSO's wave moment over UR S11's, and `empty_hold` the x/L of a BC-A ship's.

    `least_still_water` is the share of the CSR's least still-water loads that its class asks for.
    """

    type: str
    sea: Limits
    harbour: Limits | None = None
    full_load: float | None = None
    site: float | None = None
    society: str | None = None
    empty_hold: tuple[float, float] | None = None
    least_still_water: float | None = None
    section: Section | None = None
    aft: Section | None = None
    stated: Stated | None = None

    @property
    def sections(self):
        """Each one's name, and its range in x/L."""
        found = {"midship": (self.section, AFT_SECTION if self.aft else 0, 1), "aft": (self.aft, 0, AFT_SECTION)}
        return {name: entry for name, entry in found.items() if entry[0]}

    def write(self, folder, site_moments):
        """Write the ship file and its sections, and return its path."""
        lines = [f'type = "{self.type}"', *_particulars(), *self.sea.toml("still_water")]
        lines += [f'full_load = "{-self.full_load} MN*m"'] if self.full_load else []
        lines += self.harbour.toml("still_water.harbour") if self.harbour else []
        if self.site:
            hogging, sagging = site_moments
            lines += ["[wave_moment]", f'hogging = "{hogging} MN*m"', f'sagging = "{-sagging} MN*m"']
        lines += ["[class]", f'society = "{self.society}"'] if self.society else []
        if self.least_still_water:
            lines += ["[criteria]", 'source = "made up"', f"minimum_still_water_factor = {self.least_still_water}"]
        lines += self._cargo()
        for name, (section, start, end) in self.sections.items():
            (folder / f"{name}.csv").write_text(section.csv)
            lines += ["[section]"] if name == "midship" else ["[[sections]]", f'name = "{name}"']
            lines += [f'panels = "{name}.csv"', "half = true", f"range = {_range(L * start, L * end)}"]
        if stated := self.stated:
            lines += ["[capacity]", "net = true", f'yield_stress = "{stated.steel} MPa"']
            lines += [f'modulus = "{stated.modulus} m^3"', f'inertia = "{stated.inertia} m^4"']
            lines += [f'hogging = "{stated.hogging} MN*m"', f'sagging = "{stated.sagging} MN*m"']
        (path := folder / "ship.toml").write_text("\n".join(lines))
        return path

    def _cargo(self):
        if self.type == "tanker":
            return [f"[[cargo.tanks]]\nrange = {_range(x, x + TANK)}" for x in BULKHEADS[:-1]]
        if self.empty_hold:
            return ["[cargo]", 'notation = "BC-A"', f"empty_holds = [{_range(*(L * x for x in self.empty_hold))}]"]
        return ["[cargo]", 'notation = "BC-B"'] if self.type == "bulk_carrier" else []


def _particulars():
    lengths = {"length": L, "rule_length": L, "breadth": B, "depth": D, "draught": T}
    return [
        "[particulars]",
        *(f'{key} = "{value} m"' for key, value in lengths.items()),
        f"block_coefficient = {CB}",
        f"waterplane_coefficient = {CW}",
        *(f'bow.{key} = "{value} {"m^2" if "area" in key else "m"}"' for key, value in BOW.items()),
    ]


def _range(start, end):
    return f'["{start} m", "{end} m"]'
