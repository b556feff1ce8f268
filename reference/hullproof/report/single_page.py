"""Writing a single page, without harm to what is already there."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hullproof.errors import InputError
from hullproof.formats.own_files import STAGING, is_signed


@contextmanager
def writing(path: Path, what: str) -> Iterator[None]:
    """Turn a failure to write into a message. `what` is "file" or "folder"."""
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot take the report ({error.strerror}). Give --out another {what}.", file=path) from None


def write_page(text: str, path: Path) -> None:
    """Write one file, whole or not at all. It may replace only a file that hullproof wrote."""
    with writing(path, "file"):
        if os.path.lexists(path) and not is_signed(path):
            raise InputError("was not written by hullproof. Move it, or give --out another file.", file=path)
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=STAGING, dir=path.parent) as staging:
            Path(staging, "page").write_text(text, encoding="utf-8", newline="\n")
            Path(staging, "page").replace(path)
