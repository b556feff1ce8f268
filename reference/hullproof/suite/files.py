"""The files that one case refers to."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from hullproof.errors import InputError
from hullproof.formats.tables import Table, read_table


@dataclass
class CaseFiles:
    """Finds a case's files beside it, and remembers which it used and the tables that it read."""

    folder: Path
    used: dict[str, Path] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)

    def locate(self, name: object) -> Path:
        """The path that `name` stands for. Either kind of slash is accepted."""
        if not isinstance(name, str) or not name.strip() or "\0" in name:
            raise InputError("must be the path of a file, in quotes and relative to the case file.")
        self.used[name] = self.folder / name.replace("\\", "/")
        return self.used[name]

    def table(self, name: str, required: Collection[str]) -> Table:
        if name not in self.tables:
            self.tables[name] = read_table(self.locate(name), required)
        return self.tables[name]
