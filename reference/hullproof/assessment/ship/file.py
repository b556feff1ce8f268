"""A ship file, read, and each of its values with where it came from."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from hullproof.assessment.origins import Input
from hullproof.assessment.ship.geometry import amidships, check_geometry, has_perpendiculars
from hullproof.assessment.ship.loading import summed_conditions
from hullproof.assessment.ship.schema import Condition, ShipFile
from hullproof.errors import collecting_warnings, inside
from hullproof.formats.validation import validate
from hullproof.formats.versions import SHIP_FORMAT
from hullproof.hull.mass import MassDistribution
from hullproof.methods.declaration.files import CaseFiles
from hullproof.methods.hull.hull_file import Drawing

_ABOUT = (
    "format_version",
    "type",
    "name",
    "description",
    "claims",
    "read_out_points",
    "particulars.draught",
    "particulars.depth",
)
"""Keys that describe the ship, whether or not a step takes them."""
_ABOUT_A_ROW = re.compile(r".*\.\d+\.(?:name|harbour|includes_lightship|role|condition)")


@dataclass(frozen=True, eq=False)
class Ship:
    """`content` is the file as it stands. `taken` are the keys that the review has taken a value from.

    `sums` has the mass of each condition that is the lightship and its own items.
    """

    path: Path
    content: dict[str, Any]
    data: ShipFile
    files: CaseFiles
    warnings: list[str]
    sums: Mapping[str, MassDistribution] = field(default_factory=dict)
    taken: set[str] = field(default_factory=set)

    @property
    def name(self) -> str:
        return self.data.name or self.path.stem

    @property
    def has_perpendiculars(self) -> bool:
        return has_perpendiculars(self.data)

    @property
    def amidships(self) -> float:
        """Its x in m."""
        return amidships(self.data)

    def given(self, key: str) -> Input | None:
        """The value at a dotted key, in which a list counts from 1. A default comes as an assumption."""
        self.taken.add(key)
        content: Any = self.content
        data: Any = self.data
        for part in key.split("."):
            if part.isdigit():
                content, data = content[int(part) - 1], data[int(part) - 1]
            else:
                content, data = (content or {}).get(part), getattr(data, "society" if part == "class" else part, None)
        if content is not None:
            return Input(data, key=key, shown=content)
        return None if data is None else Input(data, assumption=f"{key} is {Input(data).as_shown}")

    def under(self, table: str, *names: str) -> dict[str, Input | None]:
        """Several values of one table, by name."""
        return {name: self.given(f"{table}.{name}") for name in names}

    def conditions(self, *, harbour: bool = False) -> dict[str, Condition]:
        """The seagoing conditions, or else those in harbour, by their keys."""
        numbered = enumerate(self.data.conditions or [], start=1)
        return {f"conditions.{i}": condition for i, condition in numbered if condition.harbour == harbour}

    def whole_mass(self, key: str, condition: Condition) -> Input | None:
        """The mass of the condition at that key, in whichever way it is given."""
        if condition.name not in self.sums:
            return self.given(f"{key}.mass")
        parts = [given for given in map(self.given, ("lightship", f"{key}.items")) if given]
        entries = [entry for part in parts for entry in (part.shown if isinstance(part.shown, list) else [part.shown])]
        shown = [entry for entry in entries if isinstance(entry, str)]
        shown += [f"{len(entries) - len(shown)} in the ship file"] * (len(shown) < len(entries))
        return Input(self.sums[condition.name], key=" + ".join(part.key for part in parts), shown=" + ".join(shown))

    def unused(self) -> list[str]:
        """The keys of the file that had no part in the review."""

        def walk(content: Any, key: str) -> Iterator[str]:
            if key in self.taken or key in _ABOUT or key in Drawing.model_fields or _ABOUT_A_ROW.fullmatch(key):
                return
            if key and not any(taken.startswith(f"{key}.") for taken in self.taken):
                yield key
                return
            for name, item in content.items() if isinstance(content, dict) else enumerate(content, start=1):
                yield from walk(item, f"{key}.{name}".lstrip("."))

        return list(walk(self.content, ""))


def load_ship(path: Path, copies: Mapping[str, Path] | None = None) -> Ship:
    """Read and validate a ship file, and the files that it names or else their `copies`."""
    files = CaseFiles(path.parent, copies)
    with collecting_warnings() as said:
        content = SHIP_FORMAT.read(path)
        with inside(file=path):
            data = validate(ShipFile, content, files)
            check_geometry(data)
            sums = summed_conditions(data)
    return Ship(path, content, data, files, said, sums)
