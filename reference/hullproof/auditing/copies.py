"""The copies of a run's inputs."""

import os
import re
from collections.abc import Iterable
from itertools import takewhile
from pathlib import Path

from hullproof.auditing.manifest import Source
from hullproof.formats.own_files import INPUTS
from hullproof.formats.text import read_bytes
from hullproof.methods.declaration.files import CaseFiles


def _absolute(path: Path) -> Path:
    return Path(os.path.abspath(path))  # noqa: PTH100 (resolving would follow a link to another name)


class Copies:
    """Files as they are now, under names that keep their places among each other."""

    def __init__(self) -> None:
        self.contents: dict[str, bytes] = {}
        self.names: dict[Path, str] = {}

    def add(self, paths: Iterable[Path], under: str = INPUTS) -> None:
        """Copy files that belong together."""
        places = {path: _absolute(path).parts for path in paths}
        levels = zip(*(parts[:-1] for parts in places.values()), strict=False)
        shared = len(list(takewhile(lambda names: len(set(names)) == 1, levels)))
        for path, parts in places.items():
            content, own = read_bytes(path), [re.sub(r"[\\/:]", "_", part) for part in parts[shared:]]
            name = "/".join([under, *own])
            while self.contents.setdefault(name, content) != content:  # two files, by way of a link
                own.insert(0, "_")
                name = "/".join([under, *own])
            self.names[path] = name

    def name(self, path: Path | None) -> str | None:
        return self.names[path] if path else None

    def source(self, path: Path, files: CaseFiles, golden: Path | None = None) -> Source:
        data = {name: self.names[used] for name, used in files.used.items()}
        return Source(file=self.names[path], golden=self.name(golden), data=data)
