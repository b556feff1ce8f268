"""Writing a report folder, whole or not at all, and without harm to what is already there."""

import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from hullproof.auditing.manifest import OWN_NAMES, BrokenManifestError, Manifest, manifest_bytes, read_manifest
from hullproof.auditing.provenance import sha256
from hullproof.errors import InputError
from hullproof.formats.own_files import MANIFEST, STAGING, is_signed
from hullproof.report.single_page import writing

_REMEDY = "Move it, or give --out another folder."


def held_under(folder: Path) -> Iterator[Path]:
    """The files and the empty folders at and under the names that a report uses. No link is followed."""

    def under(path: Path) -> Iterator[Path]:
        if path.is_dir() and not path.is_symlink() and any(path.iterdir()):
            for inner in sorted(path.iterdir()):
                yield from under(inner)
        elif os.path.lexists(path):
            yield path

    for name in OWN_NAMES:
        yield from under(folder / name)


def file_hash(path: Path) -> str | None:
    """None for a link, or anything else that is not an ordinary file."""
    return sha256(path.read_bytes()) if path.is_file() and not path.is_symlink() else None


def check_folder(folder: Path) -> None:
    """Refuse a folder in which the report would replace anything but a file just as hullproof wrote it."""
    with writing(folder, "folder"):
        if folder.exists() and not folder.is_dir():
            raise InputError("is a file. Give --out a folder.", file=folder)
        written = _earlier_hashes(folder)
        for path in held_under(folder):
            name = path.relative_to(folder).as_posix()
            if name in written:
                if file_hash(path) != written[name]:
                    raise InputError(f"has been changed since hullproof wrote it. {_REMEDY}", file=path)
            elif name != MANIFEST or not written:
                raise InputError(f"was not written by hullproof, or has lost its manifest. {_REMEDY}", file=path)


def _earlier_hashes(folder: Path) -> Mapping[str, str]:
    try:
        return read_manifest(folder).files if is_signed(folder / MANIFEST) else {}
    except BrokenManifestError as error:
        raise InputError(f"has been changed since hullproof wrote it. {_REMEDY}", file=error.file) from None


def write_folder(folder: Path, contents: Mapping[str, bytes], manifest: Manifest) -> str:
    """Write the files and their manifest, and return the manifest's hash.

    An earlier report makes way only once all of the new one is on the disk.
    """
    hashes = {name: sha256(content) for name, content in sorted(contents.items())}
    listing = manifest_bytes(manifest.model_copy(update={"files": hashes}))
    with writing(folder, "folder"):
        folder.mkdir(parents=True, exist_ok=True)
        staging = Path(tempfile.mkdtemp(prefix=STAGING, dir=folder))
        try:
            for name, content in {**contents, MANIFEST: listing}.items():
                (staging / name).parent.mkdir(parents=True, exist_ok=True)
                (staging / name).write_bytes(content)
            check_folder(folder)
            with _uninterrupted():
                _exchange(staging, folder)
        finally:
            if not any((staging / "earlier").glob("*")):  # else it could not be put back, and this is its only copy
                shutil.rmtree(staging, ignore_errors=True)
    return sha256(listing)


def _exchange(staging: Path, folder: Path) -> None:
    """Move the earlier report aside and the new one in. If a move fails, undo the others."""
    earlier = staging / "earlier"
    earlier.mkdir()
    moves = [(folder / name, earlier / name) for name in reversed(OWN_NAMES) if (folder / name).exists()]
    moves += [(staging / name, folder / name) for name in OWN_NAMES if (staging / name).exists()]
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            source.rename(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.rename(source)
        raise
    shutil.rmtree(earlier, ignore_errors=True)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold back Ctrl-C and a request to stop until the end."""
    held: list[int] = []
    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    handlers = {number: signal.signal(number, lambda received, _: held.append(received)) for number in numbers}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for received in held:
            signal.raise_signal(received)
