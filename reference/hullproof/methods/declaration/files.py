"""The files that one case, or one ship file, refers to."""

from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from hullproof.errors import InputError
from hullproof.formats.tables import Table, read_table

Content = TypeVar("Content")


@dataclass
class CaseFiles:
    """Finds a case's files beside it, reads each once, and remembers which it used.

    With `copies`, a name stands for its copy, and no other file is read.
    """

    folder: Path
    copies: Mapping[str, Path] | None = None
    used: dict[str, Path] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    contents: dict[Hashable, Any] = field(default_factory=dict)

    def locate(self, name: object) -> Path:
        """The path that `name` stands for. Either kind of slash is accepted."""
        if not isinstance(name, str) or not name.strip() or "\0" in name:
            raise InputError("must be the path of a file, in quotes and relative to this one.")
        if self.copies is not None and name not in self.copies:
            raise InputError(f"names '{name}', of which the report has no copy.")
        self.used[name] = self.folder / name.replace("\\", "/") if self.copies is None else self.copies[name]
        return self.used[name]

    def table(self, name: str, required: Collection[str]) -> Table:
        if name not in self.tables:
            self.tables[name] = read_table(self.locate(name), required)
        return self.tables[name]

    def read(self, reader: Callable[..., Content], name: object, *options: Hashable) -> Content:
        """What `reader` makes of the file."""
        path = self.locate(name)
        if (key := (reader, path, options)) not in self.contents:
            self.contents[key] = reader(path, *options)
        content: Content = self.contents[key]
        return content
