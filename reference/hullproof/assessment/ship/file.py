"""A ship file, read, and each of its values with where it came from."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from hullproof.assessment.origins import Input
from hullproof.assessment.ship.geometry import check_geometry
from hullproof.assessment.ship.schema import ShipFile
from hullproof.errors import collecting_warnings, inside
from hullproof.formats.validation import validate
from hullproof.formats.versions import SHIP_FORMAT
from hullproof.methods.declaration.files import CaseFiles

_ABOUT = ("format_version", "type", "name", "description", "claims", "particulars.draught", "particulars.depth")
"""Keys that describe the ship, whether or not a step takes them."""


@dataclass(frozen=True, eq=False)
class Ship:
    """`content` is the file as it stands. `taken` are the keys that the review has taken a value from."""

    path: Path
    content: dict[str, Any]
    data: ShipFile
    files: CaseFiles
    warnings: list[str]
    taken: set[str] = field(default_factory=set)

    @property
    def name(self) -> str:
        return self.data.name or self.path.stem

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

    def unused(self) -> list[str]:
        """The keys of the file that had no part in the review."""

        def walk(content: Any, key: str) -> Iterator[str]:
            if key in self.taken or key in _ABOUT or key.endswith(".name"):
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
    return Ship(path, content, data, files, said)
