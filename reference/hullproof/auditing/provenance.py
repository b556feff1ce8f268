"""When, and with what, a report was made."""

import hashlib
import platform
from collections.abc import Iterable
from datetime import UTC, datetime
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from hullproof.catalogue.entries import catalogue_root

_LIBRARIES = ("numpy", "scipy", "pint", "pandas", "pydantic", "openpyxl", "matplotlib", "jinja2")
_CODE = (".py", ".html", ".md", ".css", ".csv", ".json")


def sha256(content: bytes) -> str:
    """As sha256sum prints it."""
    return hashlib.sha256(content).hexdigest()


def _digest(root: Path, paths: Iterable[Path]) -> str:
    """Of the files' names and contents. Line ends do not count, since a checkout on Windows may change them."""
    contents = {path.relative_to(root).as_posix(): path.read_bytes().replace(b"\r\n", b"\n") for path in paths}
    return sha256("".join(f"{sha256(contents[name])}  {name}\n" for name in sorted(contents)).encode())


@cache
def code_digest() -> str:
    """Tells two builds of hullproof apart, even if they have one version number."""
    package = Path(__file__).resolve().parents[1]
    paths = (path for path in package.rglob("*") if path.suffix in _CODE)
    return _digest(package, (path for path in paths if not path.is_relative_to(package / "data")))


@cache
def catalogue_digest() -> str:
    """The version of the shipped cases and golden tables."""
    root = catalogue_root()
    return _digest(root, (path for part in ("cases", "golden") for path in (root / part).glob("*/[!.]*")))


def current_environment() -> dict[str, Any]:
    """The only part of results.json that differs between equal runs."""
    return {
        "time": datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "code": code_digest(),
        "catalogue": catalogue_digest(),
        "python": platform.python_version(),
        "system": f"{platform.system()} {platform.machine()}",
        "libraries": {name: metadata.version(name) for name in _LIBRARIES},
    }
